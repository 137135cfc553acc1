"""The market as values: products, options, futures, cycles, sessions and codes. It knows of no question."""
