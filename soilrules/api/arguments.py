"""What the public functions take as `rules=` and as a record."""

import os
from collections.abc import Mapping
from typing import TypeAlias

from soilrules.rulebook.library import Rules, built_in_rules, load_rules

RulesLike: TypeAlias = Rules | str | os.PathLike[str] | None
Record: TypeAlias = Mapping[str, object]


def rules_from(rules: RulesLike) -> Rules:
    return built_in_rules() if rules is None else rules if isinstance(rules, Rules) else load_rules(rules)


def pairs_from(record: Record | None, keywords: Record) -> list[tuple[str, object]]:
    return [*(record or {}).items(), *keywords.items()]
