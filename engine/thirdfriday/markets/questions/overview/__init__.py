"""Questions that put the answers of others together."""
