"""Facts in, decisions and their trace out. Nothing here knows about soil."""
