"""Soil classification and compaction control from YAML rules, with the reasons.

What this module exports is public and is kept for good. Everything else is private.
"""

from soilrules.api.acceptance import accept
from soilrules.api.classification import classify, classify_table
from soilrules.api.proctor import proctor
from soilrules.errors import SoilrulesError
from soilrules.rulebook.library import load_rules
from soilrules.version import __version__

__all__ = ["SoilrulesError", "__version__", "accept", "classify", "classify_table", "load_rules", "proctor"]
