"""Which series exist, and when they trade and expire."""
