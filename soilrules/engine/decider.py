"""Decide a rulebook for whole columns: group the rows by their cells, and ask about each group once."""

import threading
from collections.abc import Hashable
from itertools import islice
from weakref import WeakKeyDictionary, proxy

from soilrules.columns import Coded, Codes, alike, distinct, rows_of, some, take
from soilrules.engine import outcomes
from soilrules.engine.axes import Box, Grid
from soilrules.engine.links import could_be, link_codes, links_of
from soilrules.engine.matchers import Matcher
from soilrules.engine.outcomes import Outcome
from soilrules.engine.scope import Scope
from soilrules.engine.search import MAX_CASES, Asker, Case, cases
from soilrules.rulebook.model import Rulebook

MAX_REMEMBERED = 200_000

LinkCodes = tuple[tuple[int, ...], ...]


class Decider:
    """A rulebook compiled for a matcher, with the answers so far."""

    def __init__(self, book: Rulebook, matcher: type[Matcher]) -> None:
        self.book, self.matcher = book, matcher
        self.grid = Grid(book)
        self.links = list(links_of(self.grid))
        tables = {name: question.rows for name, question in book.questions.items()}
        tables |= {check.name: outcomes.check_rows(check) for check in book.checks}
        self.askers = {name: Asker(rows, self.grid, matcher) for name, rows in tables.items()}
        self._by_key: dict[Hashable, Outcome] = {}
        self._by_content: dict[Hashable, Outcome] = {}

    def codes(self, scope: Scope) -> list[Codes]:
        return [axis.code(scope) for axis in self.grid.axes]

    def decide(self, scope: Scope, key: Codes) -> Coded[Outcome]:
        found: Coded[Outcome] = distinct(key).map(self.outcome).merged()
        if not self.links or not some(unsettled := found.mask(lambda outcome: outcome.needs)):
            return found
        rows = rows_of(unsettled, scope.size)
        keys = take(key, rows)
        tables = [link_codes(self.grid, link, scope, rows) for link in self.links]

        def linked(row: int) -> Outcome:
            codes = tuple(tuple(int(take(code, row)) for code in table) for table in tables)
            return self.outcome(int(take(keys, row)), codes)

        groups = alike([distinct(keys).codes, *(code for table in tables for code in table)])
        return found.replace(rows, groups.map(linked), scope.size).merged()

    def outcome(self, key: int, linked: LinkCodes = ()) -> Outcome:
        name = (key, linked) if linked else key
        outcome = self._by_key.get(name)
        if outcome is None:
            if len(self._by_key) > MAX_REMEMBERED:
                self._by_key, self._by_content = {}, {}
            outcome = self._by_key[name] = self._search(self.grid.box(key), linked)
        return outcome

    def cases(self, box: Box) -> list[Case]:
        """Every way that a box could go, or one more than `MAX_CASES` of them."""
        agenda = self.book.start or tuple(check.name for check in self.book.checks if not check.screens)
        return list(islice(cases(self.askers, agenda, box, outcomes.fails), MAX_CASES + 1))

    def _search(self, box: Box, linked: LinkCodes) -> Outcome:
        found = self.cases(box)
        too_many = len(found) > MAX_CASES
        for link, codes in zip(self.links, linked, strict=False):
            if box[link.axis].bit_count() > 1:
                found = [case for case in found if could_be(self.grid, link, codes, case.box)] or found
        checks = {
            check: frozenset(case.path[0].name for case in cases(self.askers, (check.name,), box))
            for check in self.book.checks
        }
        content = (
            box if too_many else tuple(found) if len(found) > 1 else found[0][1:],
            tuple(checks.values()),
        )
        if content in self._by_content:
            return self._by_content[content]
        book = self.book
        answers = [outcomes.verdict_of(case) if checks else outcomes.outputs_of(book, case) for case in found]
        possible = outcomes.possible_values(book, answers)
        broken = {check.otherwise for check, results in checks.items() if results == {outcomes.NOT_MET}}
        if overriding := [verdict for verdict in ("invalid", "suspect", "fail") if verdict in broken]:
            outcome = Outcome({"verdict": (overriding[0],)}, checks=checks)
        elif too_many:
            unknown = [axis.reads for axis, bits in zip(self.grid.axes, box, strict=True) if bits.bit_count() > 1]
            needs = dict.fromkeys(possible, frozenset[str]().union(*unknown))
            outcome = Outcome(dict.fromkeys(possible, (None,)), needs, checks=checks)
        else:
            paths = () if checks else tuple(dict.fromkeys(case.path for case in found))
            needs = outcomes.deciding_facts(self.grid, found, answers)
            outcome = Outcome(possible, needs, paths, outcomes.notes_of(book, found), checks)
        return self._by_content.setdefault(content, outcome)


_DECIDERS: WeakKeyDictionary[Rulebook, dict[type[Matcher], Decider]] = WeakKeyDictionary()
_LOCK = threading.Lock()


def decider_for(book: Rulebook, matcher: type[Matcher]) -> Decider:
    """The one decider of a rulebook. It goes, with its matcher's memory, when the rulebook does."""
    with _LOCK:
        deciders = _DECIDERS.setdefault(book, {})
        if matcher not in deciders:
            deciders[matcher] = Decider(proxy(book), matcher)
        return deciders[matcher]
