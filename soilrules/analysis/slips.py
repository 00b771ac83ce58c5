"""Rules that load, and are sound in their logic, but are unlikely to be what their writer meant."""

from collections.abc import Iterator
from itertools import product

from soilrules import units
from soilrules.analysis.checklists import DENSITIES
from soilrules.analysis.finding import Finding
from soilrules.jobs.acceptance.field_run import FIELD_CHECKS
from soilrules.jobs.uses import use_of
from soilrules.rulebook.conditions import fraction_error
from soilrules.rulebook.display import conditions_text
from soilrules.rulebook.formulas import Formula, Term
from soilrules.rulebook.library import Rules
from soilrules.rulebook.model import TABLE, Condition, Fact, Rulebook
from soilrules.wording import figure, listed

_LOT = "lot_"


def slips(rules: Rules, book: Rulebook) -> Iterator[Finding]:
    if use_of(book) not in ("classification", "specification"):
        return
    for part in filter(None, (book, book.lot)):
        yield from _fractions(part)
        yield from _mixed_sums(part)
    if book.checks:
        yield from _nothing_to_pass(book)
        yield from _always_suspect(book, rules.get(FIELD_CHECKS))
        yield from _misplaced(book)
    else:
        yield from _bare_rows(book)


def _fractions(book: Rulebook) -> Iterator[Finding]:
    """A limit of 0.95 would let any compaction through."""
    for condition in book.conditions():
        fact = book.facts[condition.fact]
        # An offset of half a point is ordinary.
        if fact.unit != "%" or fact.name.endswith("offset") or fact.name in book.defined:
            continue
        for bound in condition.bounds:
            if isinstance(bound.limit, float) and 0 < bound.limit < 1 and not bound.text.endswith("%"):
                error = fraction_error(fact, condition, bound)
                yield Finding(error.place, "doubtful", error.cause, error.fix)


def _mixed_sums(book: Rulebook) -> Iterator[Finding]:
    """A formula converts no units, so "max_dry_density - 2" does not take off 2 pcf."""
    for defined in book.defined.values():
        if not isinstance(defined.by, Formula):
            continue
        inputs = [book.facts[name] for name in defined.by.inputs]
        for one, other in (pair for terms in _sums(defined.by.term) for pair in product(terms, terms)):
            fact = inputs[one] if type(one) is int else None
            if fact and (cause := _mismatch(book, fact, other, inputs)):
                fix = f"Work in {fact.unit} throughout, since a formula converts no units."
                yield Finding(defined.place, "doubtful" if type(other) is int else "note", cause, fix)
                break


def _sums(term: Term) -> Iterator[tuple[Term, ...]]:
    """The operands of each operation that needs them in one unit."""
    if type(term) is tuple:
        operation, operands = term
        if operation not in ("*", "/"):
            yield operands
        for each in operands:
            yield from _sums(each)


def _mismatch(book: Rulebook, fact: Fact, other: Term, inputs: list[Fact]) -> str:
    if type(other) is int:
        second = inputs[other]
        clash = units.factor(fact.unit, second.unit) not in (None, 1)
        return f"this formula mixes {fact.name} in {fact.unit} with {second.name} in {second.unit}" if clash else ""
    if isinstance(other, float) and other and units.dimension(fact.unit) == "density" and fact.name not in book.columns:
        return f"this formula sees {fact.name} in {fact.unit}, so its {figure(other)} is {figure(other)} {fact.unit}"
    return ""


def _nothing_to_pass(book: Rulebook) -> Iterator[Finding]:
    if not any(check.otherwise == "fail" for check in book.checks):
        cause = f"{book.id} can never pass: a test passes only by meeting a check that could fail it"
        yield Finding(book.checks[0].place, "never passes", cause, 'Take "otherwise" off at least one check.')


def _always_suspect(book: Rulebook, screen: Rulebook) -> Iterator[Finding]:
    """A limit such as "at least 950" is met only by tests that the checks of the data set aside."""
    doubts = [check for check in screen.checks if check.otherwise in ("suspect", "invalid") and not check.only_when]
    for check, doubt in product((check for check in book.checks if not check.screens), doubts):
        for condition, plausible in product(check.require, doubt.require):
            if _apart(condition, plausible):
                cause = (
                    f'the check "{check.name}" can never pass: {screen.id} finds a test {doubt.otherwise} '
                    f"unless {conditions_text(screen, [plausible])}"
                )
                yield Finding(condition.place, "never passes", cause, "Correct its limits.")


def _apart(one: Condition, other: Condition) -> bool:
    bounds = [bound for bound in (*one.bounds, *other.bounds) if not isinstance(bound.limit, str)]
    return one.fact == other.fact and any(
        high.upper and not low.upper and high.edge < low.edge for high, low in product(bounds, bounds)
    )


def _misplaced(book: Rulebook) -> Iterator[Finding]:
    """A lot's fact in a check of each test, or a test's in a check of each lot, would never be known."""
    for each in book.conditions():
        if each.fact.startswith(_LOT) and each.fact not in (*book.columns, *book.defined):
            cause = f"{each.fact} is known for a lot, and not for one test"
            yield Finding(each.place, "doubtful", cause, 'Move this check under "lot".')
    for each in book.lot.conditions() if book.lot else ():
        if each.fact in (*DENSITIES, "moisture_offset"):
            cause = f"{each.fact} is known for one test, and not for a lot"
            yield Finding(each.place, "doubtful", cause, "Use a fact of the lot, such as lot_mean or lot_lowest.")


def _bare_rows(book: Rulebook) -> Iterator[Finding]:
    """A row that is added to another rulebook's table takes nothing from its neighbours."""
    rows = book.questions[TABLE].rows if TABLE in book.questions and len(book.files) > 1 else ()
    for row in (row for row in rows if row.place.file == book.files[0].name and not row.next):
        if lacking := [key for key, output in book.outputs.items() if output.column and key not in row.gives]:
            cause = f'the row "{row.name}" gives no {listed(lacking, "or")}, so results will have none'
            yield Finding(row.place, "note", cause, f'Add "{lacking[0]}:" to it, as in the rows that it stands among.')
