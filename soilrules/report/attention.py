"""What a reader must look at first: rows grouped by their cause, with the worst at the top."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from soilrules.facts.remarks import SEPARATOR
from soilrules.jobs.project import LOTS
from soilrules.jobs.sources import Kind
from soilrules.report.listings import Listing
from soilrules.wording import capital

_WORST_FIRST = ("left out", "fail", "suspect", "invalid", "incomplete", "no_peak", "undetermined", "note")
_NOUNS = {Kind.SAMPLES: "samples", Kind.PROCTOR: "Proctor tests", Kind.TESTS: "field tests", LOTS: "lots"}
_ONE = {Kind.PROCTOR: "Proctor test ", LOTS: "Lot "}
_MOST_NAMES = 12
_MOST_NOTES = 12


@dataclass(frozen=True)
class Item:
    state: str
    text: str
    rows: tuple[tuple[str, str], ...] = ()
    """The names of some of its rows, each with the anchor of its sheet."""
    count: str = ""
    more: int = 0


def attention(listings: Sequence[Listing], remarks: Sequence[Item] = ()) -> list[Item]:
    groups: dict[tuple[str, str, str], list[tuple[str, str]]] = defaultdict(list)
    for listing in listings:
        for row in listing.rows:
            name = row.cells[0] or f"row {row.number}"
            if row.attention:
                groups[row.state, listing.kind, row.cause].append((name, row.anchor))
            elif row.cause and row.state != "superseded":
                for note in row.cause.split(SEPARATOR):
                    groups["note", listing.kind, note].append((name, row.anchor))
    items = list(remarks)
    for (state, kind, cause), rows in groups.items():
        shown = [(_ONE.get(kind, "") + name, anchor) for name, anchor in rows] if len(rows) == 1 else rows[:_MOST_NAMES]
        items.append(Item(state, capital(cause), tuple(shown), f"{len(rows)} {_NOUNS[kind]}", len(rows) - len(shown)))
    items.sort(key=lambda item: (*_WORST_FIRST, item.state).index(item.state))
    notes = [item for item in items if item.state == "note"]
    if len(notes) <= _MOST_NOTES:
        return items
    rest = Item("note", f"{len(notes) - _MOST_NOTES} more notes are in the tables below.")
    return [*(item for item in items if item.state != "note"), *notes[:_MOST_NOTES], rest]
