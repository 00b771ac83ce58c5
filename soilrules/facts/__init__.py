"""Cells in, facts out: reading values, deriving what follows from them, and saying what is missing."""
