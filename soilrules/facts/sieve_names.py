"""Sieves as people name them: "#200", "P200", "% passing 0.075 mm", "75 µm", "3/8 in"."""

import re
import unicodedata
from typing import NamedTuple

from soilrules import units
from soilrules.rulebook.glossary import Glossary

_DECIMAL = r"(?:[0-9]{1,5}(?:[.,][0-9]{1,6})?|[.,][0-9]{1,6})"
_INCH = r"""(?:inch(?:es)?|in\b|"|'')"""
_OPENING = re.compile(
    rf"""(?:\b(?:number|num|no|nr|n°)\.?|\#)[ -]?(?P<number>[0-9]{{1,3}})\b
      | (?P<mesh>[0-9]{{1,3}})[ -]?(?:mesh|\#)
      | (?:(?P<whole>[0-9])[ -])?(?P<top>[0-9]{{1,2}})/(?P<bottom>[1-9][0-9]?)(?:[ -]?{_INCH})?
      | (?P<size>{_DECIMAL})[ -]?(?P<unit>mm\b|cm\b|[uμ]m\b|μ|microns?\b|mic\b|{_INCH})?""",
    re.VERBOSE,
)
_PASSING = {"passing", "pass", "passed", "passes", "finer", "through", "thru", "minus", "<", "≤", "p", "f"}
_RETAINED = {"retained", "ret", "retain", "coarser", "plus", "+", ">", "r"}
_CUMULATIVE = {"cumulative", "cum", "accumulated", "coarser", "plus", "+", ">"}
MASS_WORDS = {"mass", "weight", "wt", "g", "gm", "grams", "kg", "lb"}
_PERCENT = {"%", "percent", "percentage", "pct", "perc"}
_FILLER = {
    "sieve",
    "size",
    "than",
    "on",
    "the",
    "at",
    "total",
    "individual",
    "is",
    "bs",
    "astm",
    "us",
    "mm",
    "-",
    "by",
    "of",
    "soil",
    "each",
}
_KNOWN = _PASSING | _RETAINED | _CUMULATIVE | MASS_WORDS | _PERCENT | _FILLER
# Two names for one sieve, such as "No. 4 (4.76 mm)", may differ by this share.
_AGREE_WITHIN = 0.03


class SieveName(NamedTuple):
    size: float
    """The opening in mm or, if `bare`, the number as written."""
    bare: bool
    """Whether nothing says if the number is an opening or a sieve's number."""
    words: frozenset[str]

    @property
    def passing(self) -> bool:
        """Whether it says that it is percent passing. Most names leave that unsaid."""
        return bool(self.words & _PASSING) and not self.other

    @property
    def other(self) -> bool:
        """Whether it says that it is something else: the share retained, or a mass."""
        return self.retained or self.mass

    @property
    def retained(self) -> bool:
        return bool(self.words & _RETAINED)

    @property
    def mass(self) -> bool:
        return bool(self.words & MASS_WORDS) and not self.words & _PERCENT

    @property
    def cumulative(self) -> bool:
        return bool(self.words & _CUMULATIVE)

    @property
    def measure(self) -> str:
        """What it says was measured, in words that can follow a sieve's name."""
        if not self.other:
            return "passing"
        unit = next((f" ({word})" for word in sorted(self.words & MASS_WORDS) if units.dimension(word)), "")
        words = ["cumulative"] * self.cumulative + ["mass" if self.mass else "%"] + ["retained"] * self.retained
        return " ".join(words) + unit


def words_in(text: str) -> frozenset[str]:
    return frozenset(re.findall(r"[^\W_]+|[^\s\w()\[\].,:;/]", text.lower()))


def is_measure(text: str) -> bool:
    """Whether some text says what was measured on the sieves, and no more: "Cumulative % retained"."""
    words = words_in(text)
    return words <= _KNOWN and any(len(word) > 1 and word in _PASSING | _RETAINED | MASS_WORDS for word in words)


def measure_in(text: str) -> SieveName | None:
    """What a title or a label says of the sieves that it stands over, if anything."""
    words = words_in(text) & _KNOWN
    if is_measure(text) or words & {"passing", "finer", "retained"}:
        return SieveName(0, True, frozenset(word for word in words if len(word) > 1 or word in "%g") - {"mm"})
    return None


def read_sieve_name(heading: str, glossary: Glossary) -> SieveName | None:
    """The sieve that a heading names, if it names one and nothing else."""
    text = _tidied(heading)
    words = words_in(_OPENING.sub(" ", text))
    found = list(_OPENING.finditer(text))
    if not 1 <= len(found) <= 2 or not words <= _KNOWN:
        return None
    sizes = [_millimetres(each, glossary) for each in found]
    bare = [bool(each["size"] and not each["unit"]) for each in found]
    if not all(sizes) or max(sizes) > min(sizes) * (1 + _AGREE_WITHIN) or max(sizes) >= 10_000:
        return None
    if text.startswith("-"):
        words |= {"minus"}
    return SieveName(sizes[bare.index(False) if False in bare else 0], all(bare) and "mm" not in words, words)


def _tidied(heading: str) -> str:
    # Without the space, 1½ would become 11/2.
    text = re.sub(r"(?<=[0-9])(?=[¼-¾⅐-⅞])", " ", heading)
    text = unicodedata.normalize("NFKC", text).lower().translate({0x2044: "/", 0x201D: '"', 0x2032: "'", 0x2212: "-"})
    text = re.sub(r"(?<=[0-9])_(?=[0-9]+_?in)", "/", text)
    text = re.sub(r"(?<=[0-9])[_p](?=[0-9])", ".", text)
    text = re.sub(r"(?<=[a-z])(?=no\.? ?[0-9])", " ", text)
    text = re.sub(r"(?<=[0-9]) ?[(\[](mm|[uμ]m|in)\.?[)\]]", r" \1", text)
    return " ".join(text.replace("_", " ").split())


def _millimetres(found: re.Match[str], glossary: Glossary) -> float:
    """An opening, or 0 for a sieve that does not exist."""
    named = glossary.grading.sieves
    if number := found["number"] or found["mesh"]:
        return named.get(f"no{int(number)}", 0)
    if found["top"]:
        return named.get(f"{int(found['whole'] or 0) + int(found['top']) / int(found['bottom']):g}in", 0)
    size, unit = float(found["size"].replace(",", ".")), found["unit"] or "mm"
    if unit[0] in "i\"'":
        return named.get(f"{size:g}in", units.convert(size, "in", "mm"))
    return round(units.convert(size, unit if unit in ("mm", "cm") else "um", "mm"), 6)
