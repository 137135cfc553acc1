"""Users' positions, tapes, prices and chains, read into the market's values."""
