"""Calculation sheets whose labels run down the side, with one source or a column for each."""
