"""What a table or a tree gives: its outputs, their kinds and their possible words."""

from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from functools import cache
from itertools import product

from soilrules import units
from soilrules.errors import RuleError
from soilrules.rulebook import templates
from soilrules.rulebook.model import Output, Question, Row
from soilrules.rulebook.names import Names, refuse_cycles
from soilrules.rulebook.schema import OutputText, RowText, RulebookText
from soilrules.rulebook.yaml_text import Place
from soilrules.wording import suggestion

# The most ways to make an output's words that are listed. The class is what other rulebooks test.
MAX_CLASS_WAYS, MAX_WAYS = 5000, 400

Way = tuple[str | None, ...]

VERDICTS = ("pass", "fail", "incomplete", "suspect", "invalid")


def build_outputs(
    text: RulebookText, questions: Mapping[str, Question], start: Sequence[str], names: Names, place: Place
) -> dict[str, Output]:
    """Without a declaration, every key of a row that no template uses is an output."""
    declared, rows = text.outputs, [row for question in questions.values() for row in question.rows]
    values: dict[str, dict[str, Place]] = {}
    for row in rows:
        for key, value in row.gives.items():
            values.setdefault(key, {}).setdefault(value, row.place)
    slots = {key: {slot for value in given for slot in templates.slots(value)} for key, given in values.items()}
    used = set().union(*slots.values())
    if not declared:
        _refuse_slips({key: given for key, given in values.items() if key not in used}, rows)
    declared = declared or {key: OutputText(column=True) for key in values if key not in used}
    for key, given in values.items():
        if key not in declared and key not in used:
            fix = suggestion(key, [*declared, *used, *RowText.model_fields], 'Add it to "outputs".')
            raise RuleError(f'"{key}" is not an output', place=next(iter(given.values())), fix=fix)
        for value, at in given.items():
            for slot in set(templates.slots(value)) - set(values):
                raise RuleError(f'no row gives "{slot}"', place=at, fix=suggestion(slot, values, "Give it in a row."))
    refuse_cycles("templates", slots, lambda key: next(iter(values[key].values())))
    if not declared:
        raise RuleError("no row gives an output", place=place, fix='Give each row one, as in "group: A".')
    outputs: dict[str, Output] = {}
    for key, output in declared.items():
        if key not in values:
            raise RuleError(
                f'no row gives the output "{key}"', place=place, fix=suggestion(key, values, "Give it in a row.")
            )
        # The class is a name even where it is written as a number.
        numeric = bool(outputs) and _is_numeric(values[key], names)
        most = MAX_WAYS if outputs else MAX_CLASS_WAYS
        words = () if numeric else tuple(_words(key, questions, start, slots, most))
        outputs[key] = Output(output.label or f"{text.id} {key}".replace("_", " "), output.column, numeric, words)
    return outputs


def _refuse_slips(values: Mapping[str, Mapping[str, Place]], rows: Sequence[Row]) -> None:
    """Where outputs are not declared, a misspelt key would quietly become one more."""
    for key, given in reversed(list(values.items())):
        place = next(iter(given.values()))
        if key in ("before", "remove"):
            raise RuleError(f'"{key}" is for a rulebook that extends another', place=place, fix="Remove it.")
        givers = [row for row in rows if key in row.gives]
        rivals = [other for other in values if sum(other in row.gives for row in rows) >= len(givers)]
        rivals = [other for other in rivals if not any(other in row.gives for row in givers)]
        earlier = [other for other in rivals if len(givers) == 1]
        if close := get_close_matches(key, [*earlier, *RowText.model_fields], n=1, cutoff=0.8):
            fix = f'Did you mean "{close[0]}"? If it is an output, list it under "outputs".'
            raise RuleError(f'"{key}" is not a key here', place=place, fix=fix)


def _is_numeric(values: Mapping[str, Place], names: Names) -> bool:
    def number(value: str) -> bool:
        quantity = units.split_quantity(value)
        return quantity is not None and not quantity[1]

    def fact(value: str) -> bool:
        found = names.facts.get(value) or names.library.glossary.facts.get(value)
        return found is not None and not found.words

    others = {value: place for value, place in values.items() if value and not number(value)}
    # A misspelt fact among numbers must not quietly turn the whole output into text.
    if all(fact(value) or (value.isidentifier() and "_" in value) for value in others):
        for value, place in others.items():
            names.number(value, place)
        return True
    return False


def _words(
    key: str, questions: Mapping[str, Question], start: Sequence[str], slots: Mapping[str, set[str]], most: int
) -> list[str]:
    """Every text that some way through the questions gives an output, or none if there are too many."""
    keys, inside = [key], cache(templates.slots)
    for each in keys:
        keys += sorted(slots[each] - set(keys))

    # A way is what its rows gave for each of `keys`, with None where they gave nothing.
    def followed(way: Way, names: Sequence[str]) -> list[Way]:
        found = [way]
        for name in names:
            if len(found) * len(ways(name)) > most:
                raise OverflowError
            found = list(dict.fromkeys(tuple(map(_later, old, new)) for old, new in product(found, ways(name))))
        return found

    @cache
    def ways(name: str) -> list[Way]:
        rows = questions[name].rows
        return list(dict.fromkeys(way for row in rows for way in followed(tuple(map(row.gives.get, keys)), row.next)))

    @cache
    def filled(template: str, values: tuple[str, ...]) -> str:
        return templates.fill(template, dict(zip(inside(template), values, strict=True)).__getitem__)

    def text(way: Way, key: str) -> str:
        template = way[keys.index(key)] or ""
        return filled(template, tuple([text(way, slot) for slot in inside(template)])) if "<" in template else template

    try:
        return list(dict.fromkeys(filter(None, (text(way, key) for way in followed((None,) * len(keys), start)))))
    except OverflowError:
        return []


def _later(old: str | None, new: str | None) -> str | None:
    return old if new is None else new
