"""Answers laid out for people and for other programs. The command line and the web pages share these."""
