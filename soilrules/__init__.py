"""Soil classification and compaction control from YAML rules, with the reasons.

What this module exports is public and is kept for good. Everything else is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from soilrules.errors import SoilrulesError
from soilrules.version import __version__

__all__ = [
    "SoilrulesError",
    "__version__",
    "accept",
    "calc",
    "chart",
    "classify",
    "classify_table",
    "load_rules",
    "proctor",
]

if TYPE_CHECKING:
    from soilrules.api.acceptance import accept
    from soilrules.api.calculation import calc
    from soilrules.api.charts import chart
    from soilrules.api.classification import classify, classify_table
    from soilrules.api.proctor import proctor
    from soilrules.rulebook.library import load_rules
else:
    # Each function is imported on first use, so that a command starts with only its own job loaded.
    _HOMES = {
        "accept": "api.acceptance",
        "calc": "api.calculation",
        "chart": "api.charts",
        "classify": "api.classification",
        "classify_table": "api.classification",
        "load_rules": "rulebook.library",
        "proctor": "api.proctor",
    }

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return globals().setdefault(name, getattr(import_module(f"{__name__}.{_HOMES[name]}"), name))

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
