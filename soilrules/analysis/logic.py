"""A rulebook's gaps, the rows that no soil reaches, and the checks that no test can pass."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import filterfalse, islice

from soilrules.analysis.regions import MAX_REGIONS, decider_of, describe, enclosed, joined, regions, widest
from soilrules.analysis.soils import Soil, Soils
from soilrules.engine.axes import Box
from soilrules.engine.outcomes import MET, NOT_APPLICABLE, NOT_MET, verdict_of
from soilrules.engine.search import Case
from soilrules.rulebook.library import Rules
from soilrules.rulebook.model import TABLE, Check, Condition, Question, Row, Rulebook
from soilrules.wording import listed

MAX_GAPS = 25
"""For one question. Closing these brings the others to light."""


@dataclass(frozen=True)
class Finding:
    place: object
    kind: str
    """One of "error", "gap", "unreachable" or "never passes". A "note" is no fault."""
    cause: str
    fix: str = ""
    example: Soil | None = None

    def __str__(self) -> str:
        text = f"{self.place}: {self.cause}" if self.place else self.cause
        text = f"{text}. {self.fix}" if self.fix else text
        return f"{text}\n  Example: {self.example}" if self.example else text


def analyse(rules: Rules, book: Rulebook) -> list[Finding]:
    analysis = _Analysis(rules, book)
    found = list(analysis.checklist() if book.checks else analysis.questions())
    return found + (analyse(rules, book.lot) if book.lot else [])


class _Analysis:
    def __init__(self, rules: Rules, book: Rulebook) -> None:
        self.book, self.grid, self.soils = book, decider_of(book).grid, Soils((rules, book))

    def exists(self, cases: Sequence[Case]) -> bool:
        return bool(cases) and bool(len(self.soils.hunt([(box,) for box in joined(case.box for case in cases)])))

    def example(self, box: Box) -> Soil | None:
        hits = self.soils.hunt([(box,)])
        if not len(hits):
            return None
        return self.soils.example(self.soils.plainest(hits, lambda trial: trial.distance([(box,)]) == 0))

    def too_large(self) -> Finding:
        cause = f"{self.book.id} has over {MAX_REGIONS:,} combinations of limits, too many to analyse as a whole"
        return Finding(
            self.book.files[0].name, "error", cause, "Split it into rulebooks that test each other's output."
        )

    def questions(self) -> Iterator[Finding]:
        cases = regions(self.book)
        if cases is None:
            yield self.too_large()
            return
        takers: dict[Row, list[Case]] = {}
        for case in cases:
            for row in case.path:
                takers.setdefault(row, []).append(case)
        reached = {row for row, found in takers.items() if self.exists(found)}
        asked = {*self.book.start, *(name for row in reached for name in row.next)}
        linked = {*self.book.start, *(n for each in self.book.questions.values() for r in each.rows for n in r.next)}
        for question in self.book.questions.values():
            if question.name not in linked:
                cause = f'no row leads to the question "{question.name}", so it can never be reached'
                yield Finding(question.place, "unreachable", cause, 'Name it in a row\'s "next", or remove it.')
            elif question.name in asked:
                yield from self.gaps(question, cases)
                yield from (self.dead(question, row, row in takers) for row in question.rows if row not in reached)

    def gaps(self, question: Question, cases: Sequence[Case]) -> Iterator[Finding]:
        rows = "no row" if question.name == TABLE else f'no row of "{question.name}"'
        stuck = [case.box for case in cases if case.stuck == question.name]
        boxes = widest(self.grid, stuck, (case.box for case in cases if case.stuck != question.name))
        said: list[set[tuple[int, int]]] = []
        for box in sorted(boxes, key=lambda each: len(enclosed(self.grid, each))):
            slivers = set(enclosed(self.grid, box).items())
            # Another piece of the sliver between the same two limits is the same gap.
            if any(known and known <= slivers for known in said):
                continue
            if len(said) == MAX_GAPS:
                yield Finding(question.place, "note", f"only the first {MAX_GAPS} gaps are listed")
                return
            if example := self.example(box):
                said.append(slivers)
                cause = f"gap: {rows} takes a soil where {describe(self.book, box)}"
                yield Finding(self.beside(question, box), "gap", cause, self.closing(box, "row"), example)

    def beside(self, question: Question, box: Box) -> object:
        """The line of the condition that comes nearest to taking a gap."""

        def misses(row: Row) -> list[Condition]:
            return [each for each in row.conditions if any(t.outcome(box) is False for t in self.grid.tests([each]))]

        def remoteness(missed: list[Condition]) -> tuple[int, ...]:
            tests = self.grid.tests(missed)
            apart = sum(not test.bits & (box[test.axis] << 1 | box[test.axis] >> 1) for test in tests)
            at_the_gap = any(test.axis in enclosed(self.grid, box) for test in tests)
            return sum(not each.bounds for each in missed), not at_the_gap, apart, len(missed)

        nearest = min(map(misses, question.rows), key=remoteness)
        nearest.sort(key=lambda each: remoteness([each]))
        return nearest[0].place if nearest else question.place

    def closing(self, box: Box, rule: str) -> str:
        if enclosed(self.grid, box):
            return f'Make the limits meet ("at most" one and "over" the same), or "round" the fact, or add a {rule}.'
        return f"Widen a {rule}, or add one."

    def dead(self, question: Question, row: Row, in_some_region: bool) -> Finding:
        start = f'the row "{row.name}" can never be reached'
        own = self.where(row.conditions)
        if own is None:
            return Finding(row.place, "unreachable", f"{start}: {self.why_not(row.conditions)}", "Correct its limits.")
        if row.conditions and not self.exists([Case(own, ())]):
            cause = f"{start}: a search found no possible soil that meets its conditions"
            return Finding(row.place, "unreachable", cause, "Correct its limits, or remove it.")
        ahead = dict.fromkeys(case.path[0] for case in regions(self.book, own, [question.name]) or () if case.path)
        if row in ahead and not in_some_region:
            cause = f'{start}: no soil that comes to "{question.name}" fits it'
            return Finding(row.place, "unreachable", cause, "Correct its limits, or remove it.")
        names = [f'"{each.name}" (line {each.place.line})' for each in question.rows if each in ahead and each != row]
        if not names:
            cause = f'{start}: a search found no possible soil that comes to "{question.name}" and fits it'
            return Finding(row.place, "unreachable", cause, "Correct its limits, or remove it.")
        soils = "every soil that a search found for it" if in_some_region else "every soil that fits it"
        cause = f"{start}: {soils} is taken first by {listed(names, 'or')}"
        return Finding(row.place, "unreachable", cause, "Move it up, narrow the rows above, or remove it.")

    def where(self, conditions: Sequence[Condition]) -> Box | None:
        """The box in which some conditions all hold, if there is one."""
        box = [(1 << axis.cells) - 1 for axis in self.grid.axes]
        for test in self.grid.tests(conditions):
            box[test.axis] &= test.bits
        return tuple(box) if all(box) else None

    def why_not(self, conditions: Sequence[Condition]) -> str:
        for name in dict.fromkeys(each.fact for each in conditions):
            own = [each for each in conditions if each.fact == name]
            if self.where(own) is None:
                fact = self.book.facts[name]
                text = f"{fact.label} is never {' and '.join(each.text.removeprefix('is ') for each in own)}"
                limits = [f"it is rounded to {self.book.roundings[name].text}"] if name in self.book.roundings else []
                limits += [f"a real value is {fact.valid}"] if fact.valid else []
                return f"{text} ({listed(limits)})" if limits else text
        return "its conditions contradict each other"

    def checklist(self) -> Iterator[Finding]:
        dead = [finding for check in self.book.checks if (finding := self.never_met(check))]
        yield from dead
        deciding = [check for check in self.book.checks if not check.screens]
        if not any(check.otherwise == "fail" for check in deciding):
            return
        cases = regions(self.book, agenda=[check.name for check in deciding])
        if cases is None:
            yield self.too_large()
            return
        place = deciding[0].place
        if not dead and not self.exists([case for case in cases if verdict_of(case)["verdict"] == "pass"]):
            cause = f"{self.book.id} can never pass: no test meets all of its checks at once"
            yield Finding(place, "never passes", cause, "Look for two checks whose limits contradict each other.")
        idle = self.idle(cases)
        for box, example in idle:
            cause = f"no check applies to a test where {describe(self.book, box)}"
            if enclosed(self.grid, box):
                yield Finding(place, "gap", f"gap: {cause}", self.closing(box, "check"), example)
            else:
                yield Finding(place, "note", f"note: {cause}, so it is incomplete", example=example)
        if not any(enclosed(self.grid, box) for box, _ in idle):
            yield from self.unjudged(deciding)

    def idle(self, cases: Sequence[Case]) -> list[tuple[Box, Soil]]:
        """Where none of the checks that were followed applies."""
        judged = {case.box: any(NOT_MET in r.gives or r.gives.get(MET) == "fail" for r in case.path) for case in cases}
        boxes = widest(self.grid, filterfalse(judged.get, judged), filter(judged.get, judged))
        return [(box, example) for box in islice(boxes, MAX_GAPS) if (example := self.example(box))]

    def unjudged(self, deciding: Sequence[Check]) -> Iterator[Finding]:
        """A test between two bands of one requirement would pass on the other checks alone."""
        held_up = [check.name for check in deciding if check.otherwise != "fail"]
        for name in dict.fromkeys(each.fact for check in deciding for each in check.require):
            bands = [check for check in deciding if any(each.fact == name for each in check.require)]
            if len(bands) < 2 or not all(check.only_when for check in bands):
                continue
            cases = regions(self.book, agenda=dict.fromkeys([*held_up, *(check.name for check in bands)])) or []
            for box, example in self.idle(cases):
                if enclosed(self.grid, box):
                    cause = f"gap: {self.book.facts[name].label} is not checked where {describe(self.book, box)}"
                    yield Finding(bands[0].place, "gap", cause, self.closing(box, "check"), example)

    def never_met(self, check: Check) -> Finding | None:
        cases = regions(self.book, agenda=[check.name]) or []
        if self.exists([case for case in cases if case.path[0].name == MET]):
            return None
        applies = self.exists([case for case in cases if case.path[0].name != NOT_APPLICABLE])
        conditions = (*check.only_when, *check.require) if applies else check.only_when
        proved = self.where(conditions) is None
        why = self.why_not(conditions) if proved else "a search found no possible test that meets its conditions"
        cause = f'the check "{check.name}" can never {"pass" if applies else "apply"}: {why}'
        return Finding(check.place, "never passes" if applies else "unreachable", cause, "Correct its limits.")
