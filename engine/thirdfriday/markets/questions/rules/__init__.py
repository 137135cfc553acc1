"""Questions about any Term, and about the contract itself."""
