"""The explanations of many rows, as one text."""

from collections.abc import Iterable

from soilrules.audit.decided import Decided
from soilrules.report.text.explanation import explain
from soilrules.wording import capital


def explained(tests: Iterable[Decided], lots: Iterable[Decided] = ()) -> tuple[str, bool]:
    """The text, and whether any row is invalid or did not pass."""
    texts, wrong = [], False
    for group in (tests, lots):
        for each in group:
            texts.append(_text(each))
            wrong = wrong or each.wrong
    return f"\n\n{'-' * 60}\n".join(texts), wrong


def _text(decided: Decided) -> str:
    reasons = [capital(each) for each in decided.reasons]
    if decided.trace is None:
        return "\n".join([f"Lot {decided.name}: {decided.verdict}", *reasons])
    if not decided.verdict:
        return explain(decided.trace)
    return explain(decided.trace, decided.verdict, [] if decided.trace.faults else reasons)
