"""What to tell the user about a table's columns. A near miss is pointed out, and never acted on."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from difflib import get_close_matches

from soilrules import units
from soilrules.errors import InputError
from soilrules.facts.headers import LONGEST_HEADING, Heading
from soilrules.facts.sieve_names import SieveName
from soilrules.facts.spellings import NAME, plain, spellings, unit_in
from soilrules.facts.table import Column
from soilrules.files.tables.naming import UNUSED, Naming
from soilrules.rulebook.model import Fact

_MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)"
DATE = rf"^(?:[0-9]{{1,2}}-{_MONTH}(?:-[0-9]{{2}})?|{_MONTH}-[0-9]{{2}}|(?:19|20)[0-9]{{2}}-[01][0-9]-[0-3][0-9])$"
# "Required compaction" is no result, and taking it for one would pass every test.
_ANOTHER_THING = re.compile(
    r"(?i)\b(?:req\w*|target|spec|specified|min|minimum|range|driest|wettest|type|equivalent|method|date)\b"
)
# "Coarse sand" is only part of the sand, and "Gravel (>2 mm)" is split at another size.
_ANOTHER_FRACTION = re.compile(r"(?i)\b(?:coarse|medium|fine)\b|[0-9]")
_MOST_SHOWN = 60


def _quoted(texts: Collection[str]) -> str:
    shown = [text[:LONGEST_HEADING] for text in list(texts)[:_MOST_SHOWN]]
    return ", ".join(shown) + f", and {len(texts) - len(shown)} more" * (len(texts) > len(shown))


def about_columns(columns: Mapping[str, Column], unused: Collection[str], naming: Naming) -> Iterator[str]:
    """A heading that is a fact's own name needs no mention."""
    renamed = [
        f'"{each.header}" as {fact}' + f" in {each.unit}" * (each.unit not in ("", "%"))
        for fact, each in columns.items()
        if each.header not in (fact, f"{fact} ({each.unit})")
    ]
    if renamed:
        yield f"Columns read: {_quoted(renamed)}"
    if unused:
        yield "Columns not used: " + _quoted([f'"{header}"' for header in unused])
    yield from _near_misses(unused, columns, naming)


def _near_misses(headers: Iterable[str], present: Collection[str], naming: Naming) -> Iterator[str]:
    retained = False
    for header in list(headers)[:_MOST_SHOWN]:
        meaning = naming.meaning(header)
        if meaning == UNUSED or len(header) > LONGEST_HEADING:
            continue
        if isinstance(meaning, SieveName) and meaning.other:
            if not retained:
                how = " To use it, add --retained cumulative." * (meaning.cumulative and not meaning.mass)
                yield f'"{header}" is not percent passing, and is not used.{how}'
            retained = True
        elif plain(header) in ("blows", "noblows") and "water_content" in present:
            yield (
                "If these are trials for the liquid limit, put them in one row, under"
                ' "LL blows 1", "LL water content 1", "LL blows 2" and so on.'
            )
        elif re.search(DATE, header):
            yield f'The heading "{header}" is a date. A spreadsheet makes one of a sieve such as 3/8: write "3/8 in".'
        elif (fact := _nearest(header, naming)) and fact not in present:
            yield from _offer(header, naming.glossary[fact])


def _offer(header: str, fact: Fact) -> Iterator[str]:
    """Nothing if the heading shows that it is another quantity, as in "Cu (kPa)"."""
    if fact.name in ("gravel", "sand", "fines") and _ANOTHER_FRACTION.search(header):
        return
    bracket = re.search(r"[(\[]([^()\[\]]*)[)\]]$", header)
    unit = unit_in(bracket[1]) if bracket else ""
    if bracket and (bracket[1].endswith("Pa") or (unit not in ("", "%") and units.factor(unit, fact.unit) is None)):
        return
    assumed = not unit and units.dimension(fact.unit) in ("mass", "volume", "length")
    yield f'If "{header}" is {fact.name}{f" in {fact.unit}" * assumed}, add --column "{header}={fact.name}".'


def _nearest(header: str, naming: Naming) -> str | None:
    """The fact that a heading would name with a word or two fewer, or with a slip of spelling put right."""
    known, words = spellings(naming.glossary), re.findall(r"[^\s_()\[\],]+", header)[:12]
    if _ANOTHER_THING.search(header.replace("_", " ")):
        return None
    if close := get_close_matches(plain(header), [each for each in known if len(each) > 6], n=1, cutoff=0.87):
        return None if known[close[0]] == NAME else known[close[0]]
    for length in range(len(words) - 1, max(0, len(words) - 4), -1):
        for start in range(len(words) - length + 1):
            part = " ".join(words[start : start + length])
            meaning = naming.meaning(part) if len(part) > 1 else None
            if isinstance(meaning, SieveName) and not meaning.other and not meaning.bare:
                return naming.glossary.sieve(meaning.size).name
            if isinstance(meaning, Heading) and meaning.fact not in (NAME, UNUSED.fact):
                return meaning.fact
    return None


def no_known_column(headers: Sequence[str], naming: Naming, place: str) -> InputError:
    found = ", ".join(f'"{header[:40]}"' for header in list(filter(None, headers))[:8])
    fix = 'Name one with --column "HEADING=FACT". For the facts, see "soilrules rules show facts".'
    if len(headers) == 1 and len(headers[0].split()) > 2:
        fix = "Separate the columns with commas, semicolons or tabs."
    else:
        fix = next(_near_misses(headers, (), naming), fix)
    return InputError(f"no column is a known fact (the headings are {found})", place=place, fix=fix)
