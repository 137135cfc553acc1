"""The rules held against a vendor's chain."""
