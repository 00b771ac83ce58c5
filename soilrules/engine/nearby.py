"""Which rows a small change in one fact would put in another class."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from soilrules.coded import Coded
from soilrules.columns import Numbers, Rows, Span, both, either, round_to, rows_of, some, take
from soilrules.engine.decisions import Decisions
from soilrules.engine.scope import Altered, Scope
from soilrules.rulebook.model import Near

# A value a whole step from a limit is within a step of it, whichever side the limit itself falls.
_PAST_THE_LIMIT = 1 + 1e-6


class Nearby(NamedTuple):
    """Some rows, and the classes that each could have after a small change in one fact."""

    fact: str
    rows: Rows
    classes: Coded[tuple[str | None, ...]]


def nearby(decisions: Decisions) -> Iterator[Nearby]:
    """Move each fact that the rulebook lists a step each way, and decide again the rows that change cell."""
    book, scope, grid = decisions.book, decisions.scope, decisions.decider.grid
    near, main = book.near, next(iter(book.outputs))
    if near is None:
        return
    for fact in near.facts:
        step = _step(scope, fact, near)
        directions = {fact: 1} | ({near.balance[fact]: -1} if fact in near.balance else {})
        axes = [at for at, axis in enumerate(grid.axes) if not axis.reads.isdisjoint(directions)]
        for sign in (1, -1) if some(step) else ():
            moved = Altered(
                scope, {name: _moved(scope.span(name), step, sign * way) for name, way in directions.items()}
            )
            codes = {at: grid.axes[at].code(moved) for at in axes}
            changed = np.False_
            for at, code in codes.items():
                changed = either(changed, code != decisions.codes[at])
            if some(changed):
                rows = rows_of(changed, scope.size)
                key = take(decisions.key, rows)
                for at, code in codes.items():
                    key = grid.moved_key(key, at, take(decisions.codes[at], rows), take(code, rows))
                yield Nearby(fact, rows, decisions.decider.recall(key).map(lambda each: each.possible[main]).merged())


def _moved(span: Span, step: Numbers, sign: int) -> Span:
    return span.map(lambda values: values + step if sign > 0 else values - step)


def _step(scope: Scope, fact: str, near: Near) -> Numbers:
    """How far a fact moves in each row. Only a measured number moves: not a range, and not a word such as NP."""
    span, rounding = scope.span(fact), scope.book.roundings.get(fact)
    step = max(rounding.step, round_to(near.within, rounding.step, "up")) if rounding else near.within * _PAST_THE_LIMIT
    movable = span.exact
    for value in scope.book.facts[fact].special.values():
        movable = both(movable, span.low != value)
    return movable * step
