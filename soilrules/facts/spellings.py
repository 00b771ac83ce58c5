"""The ways of writing a fact's name, or a unit."""

import re
import unicodedata
from functools import lru_cache

from soilrules import units
from soilrules.errors import InputError
from soilrules.rulebook.glossary import Glossary
from soilrules.wording import listed, suggestion

NAME = "<name>"
"""Stands for the column that names each row."""

_SAME_WORDS = {
    "mold": "mould",
    "maximum": "max",
    "minimum": "min",
    "optimum": "opt",
    "unit weight": "density",
    "unit wt": "density",
    "moisture content": "water content",
    "weight": "mass",
    "wt": "mass",
    "number": "no",
    "liq": "liquid",
    "plas": "plastic",
    "atterberg": "",
    "of": "",
}
_SAME_WORD = re.compile(rf"\b(?:{'|'.join(_SAME_WORDS)})\b")
# As capitals these are an easting, and a northing or a blow count, far more often than void ratio and porosity.
# G may be gravel or specific gravity, and is not g.
_OTHER_MEANINGS = ("E", "N", "G")


def plain(text: str) -> str:
    """A heading without its case, its punctuation and the differences between spellings."""
    spaced = re.sub(r"(?:[\s_,:*()\[\]-]|\.(?!\d))+", " ", unicodedata.normalize("NFKC", text).lower())
    return _SAME_WORD.sub(lambda word: _SAME_WORDS[word[0]], spaced).replace("#", "no").replace(" ", "")


@lru_cache(maxsize=16)
def spellings(glossary: Glossary) -> dict[str, str]:
    """Each fact by every way of writing it: as the glossary has it, and plain. A fact's own name wins."""
    written = dict.fromkeys(glossary.name_columns, NAME)
    for fact in glossary.facts.values():
        written |= dict.fromkeys((fact.label, *fact.aliases), fact.name)
    written |= {name: name for name in glossary.facts}
    return {plain(text): name for text, name in written.items()} | written


def fact_named(text: str, glossary: Glossary) -> str | None:
    """The fact that some text names, once or twice over: "Liquid limit, LL"."""
    known, text = spellings(glossary), text.strip()
    if text.strip("()[]. ") in _OTHER_MEANINGS:
        return known.get(text)
    if name := known.get(text) or known.get(plain(text)):
        return name
    names = {known.get(part.strip()) or known.get(plain(part)) for part in re.split(r"[,/(\[]", text) if plain(part)}
    return names.pop() if len(names) == 1 else None


def unit_in(text: str) -> str:
    """The unit that some text is, or nothing."""
    unit = units.standard_spelling(re.sub(r"_|\sper\s", "/", text.strip(" ()[]")))
    return unit if units.dimension(unit) else ""


def unknown_fact(name: str, glossary: Glossary, place: str = "") -> InputError:
    """A name such as "S" or "unit weight" could be several facts, so they are offered and none is taken."""
    if len(name) == 1:
        facts = glossary.facts.values()
        symbols = ((alias, fact) for fact in facts for alias in fact.aliases if len(alias) == 2)
        offers = [f"{alias} ({fact.name})" for alias, fact in symbols if alias[0] == name]
    else:
        offers = [each for each in glossary.facts if plain(name) == each.rpartition("_")[2]]
        offers = [each for each in offers if each.startswith("specimen_")] or offers
    fix = 'See the list in "soilrules rules show facts".'
    fix = f"Did you mean {listed(offers[:3], 'or')}? {fix}" if offers else suggestion(name, glossary.facts, fix)
    return InputError(f'"{name}" is not a known fact', place=place, fix=fix)
