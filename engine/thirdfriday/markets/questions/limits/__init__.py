"""How positions stand against the limits."""
