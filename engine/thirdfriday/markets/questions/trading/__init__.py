"""Strikes, prices, hours and the other terms of trading."""
