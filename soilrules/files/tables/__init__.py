"""From a grid of cells to a table of facts: its layout, its headings and its numbers."""
