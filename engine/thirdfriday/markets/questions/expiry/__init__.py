"""Expiry day: fixings, exercise and assignment."""
