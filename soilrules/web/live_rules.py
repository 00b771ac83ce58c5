"""The rules of a running server, which follow their files."""

import hashlib
import logging
import threading
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from soilrules.errors import SoilrulesError
from soilrules.rulebook.library import Rules, built_in_rules, read_rule_file, rule_paths
from soilrules.rulebook.yaml_text import RuleFile

_LOG = logging.getLogger(__name__)


@dataclass(frozen=True)
class InForce:
    rules: Rules
    fingerprint: str
    """It changes whenever the rules do."""
    error: str | None = None
    """Why the files, as they now stand, are not the rules in force."""


class LiveRules:
    """Broken files at the start are an error. Later, they leave the last good rules in force."""

    def __init__(self, paths: Sequence[Path] = ()) -> None:
        self._paths = tuple(paths)
        self._lock = threading.Lock()
        self._seen: tuple[RuleFile, ...] | None = self._read()
        self._in_force = _built(self._seen)

    def _read(self) -> tuple[RuleFile, ...]:
        # Rule files are small. Reading them catches a quick edit that leaves the size and the time as they were.
        return tuple(map(read_rule_file, rule_paths(self._paths)))

    def current(self) -> InForce:
        with self._lock:
            files = None
            try:
                files = self._read()
                if files != self._seen:
                    self._in_force = _built(files)
            except (SoilrulesError, OSError) as error:
                if str(error) != self._in_force.error:
                    _LOG.warning("The last good rules stay in force. %s", error)
                self._in_force = replace(self._in_force, error=str(error))
            self._seen = files
            return self._in_force


def _built(files: Sequence[RuleFile]) -> InForce:
    rules = Rules(files) if files else built_in_rules()
    # An edit can break a built-in rulebook that depends on the edited one.
    for name in rules.ids():
        rules.get(name)
    return InForce(rules, hashlib.sha256("".join(file.sha256 for file in files).encode()).hexdigest()[:16])
