"""Ellipses, statistical tests, blunder search and reliability."""
