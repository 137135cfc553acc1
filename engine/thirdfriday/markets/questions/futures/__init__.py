"""Questions about the futures themselves: their terms and rolls, sessions, and price limits."""
