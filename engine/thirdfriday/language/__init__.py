"""Sentence, syntax tree, checked types, compiled code. Knows no exchange."""
