"""The audit record: a decision with all that it rested on, and its replay."""
