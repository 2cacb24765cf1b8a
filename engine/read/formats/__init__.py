"""Each kind of file, from its bytes to a tree of text or to grids of cells."""
