"""What a rulebook does for every possible soil: its gaps, its dead rules, and how it differs from another."""
