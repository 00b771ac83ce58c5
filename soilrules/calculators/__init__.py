"""The profession's formulas, on whole columns. No limit from any standard, and no input or output."""
