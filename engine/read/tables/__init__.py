"""Grids with a row for each source, turned into the same trees that YAML gives."""
