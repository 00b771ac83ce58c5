"""Each kind of file, read into a grid of cells that have no meaning yet."""
