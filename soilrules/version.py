"""The package's version. The rule format and the audit record have versions of their own."""

__version__ = "0.1.0"
