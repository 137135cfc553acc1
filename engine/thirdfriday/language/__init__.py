"""Turns a sentence into a typed, compiled function, for rules of any field."""
