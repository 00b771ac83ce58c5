"""YAML text to validated rulebooks."""
