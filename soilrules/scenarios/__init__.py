"""Gherkin steps, for the scenarios in `features/` and for users' own."""
