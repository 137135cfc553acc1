"""The parts of tools/benchmark.py. Each yields rows of its table."""
