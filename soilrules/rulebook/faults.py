"""Several faults in one rule file, found in one reading."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from soilrules.errors import RuleError


class RuleErrors(RuleError):
    """Reads as the first of its faults. `rules check` lists them all."""

    def __init__(self, cause: str, *, place: object = "", fix: str = "", others: Sequence[RuleError] = ()) -> None:
        super().__init__(cause, place=place, fix=fix)
        self.others = others


def each_fault(error: RuleError) -> list[RuleError]:
    return [error, *error.others] if isinstance(error, RuleErrors) else [error]


def together(faults: Sequence[RuleError]) -> RuleErrors:
    first, *others = faults
    return RuleErrors(first.cause, place=first.place, fix=first.fix, others=others)


class Faults:
    """Gathers the faults of parts that do not depend on each other."""

    def __init__(self) -> None:
        self._found: list[RuleError] = []

    @contextmanager
    def gathering(self) -> Iterator[None]:
        try:
            yield
        except RuleError as error:
            self._found += each_fault(error)

    def raise_any(self) -> None:
        if self._found:
            raise together(self._found)
