"""The Python interface. Only what `soilrules/__init__.py` exports is public."""
