"""A PDF's pages as grids: glyphs make runs, runs make lines of pieces, and pieces fall into columns."""
