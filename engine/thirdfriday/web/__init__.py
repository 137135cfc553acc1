"""The rulebook in a browser and over HTTP: parse, call, render."""
