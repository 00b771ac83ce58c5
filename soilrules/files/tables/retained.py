"""Percent retained, which becomes percent passing only once it is known how it was counted."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import polars as pl

from soilrules.errors import InputError
from soilrules.facts.headers import Heading, is_pan, sieve_sizes
from soilrules.facts.sieve_names import SieveName
from soilrules.files.options import Purpose, ReadOptions
from soilrules.files.tables.naming import Naming

_FIX = (
    "If each figure counts the coarser sieves too, use --retained cumulative."
    " If it is that sieve's own share, and every sieve is listed, use --retained individual."
)


@dataclass(frozen=True)
class Retained:
    headings: Mapping[int, Heading]
    """By position, the percent passing that each column will become, from coarse to fine."""
    cumulative: bool = False

    def as_passing(self, columns: Mapping[str, pl.Series]) -> dict[str, pl.Series]:
        """A cell that is no number is passed on as it is, to be read as not tested or to make its row invalid."""
        passing: dict[str, pl.Series] = {}
        above: pl.Series | float = 0.0
        for name, _ in self.headings.values():
            column = columns[name]
            text = column.dtype == pl.String
            share = (column.str.strip_chars_end("% ") if text else column).cast(pl.Float64, strict=False).fill_nan(None)
            left = (100 - share - above).round(9)
            if not self.cumulative:
                above = share.fill_null(0) + above
                # Shares that were each rounded may add up to a little over 100.
                left = left.set(((left < 0) & (left >= -1)).fill_null(False), 0)
            passing[name] = left.cast(pl.String).fill_null(column) if text else left
        return passing


def find_retained(
    headers: Sequence[str],
    headings: Sequence[Heading | None],
    naming: Naming,
    purpose: Purpose,
    options: ReadOptions,
    place: str,
) -> Retained:
    """The columns of percent retained that are to be read. Where a table has a grading already, none is."""
    glossary = naming.glossary
    said = {at: naming.meaning(header) for at, header in enumerate(headers) if headings[at] is None}
    sieves = {at: each for at, each in said.items() if isinstance(each, SieveName) and each.other}
    if options.retained and not sieves and any(map(is_pan, headers)):
        # Only what is retained has a pan, so beside one the headings need not say so.
        said = {at: naming.meaning(header) for at, header in enumerate(headers)}
        sieves = {at: each for at, each in said.items() if isinstance(each, SieveName) and not each.passing}
    read = {each.fact for each in headings if each} - {"mass_retained_pan"}
    graded = any(fact.startswith(("passing_", "mass_retained_", "fines")) for fact in read)
    if not sieves or (not options.retained and (graded or purpose != "classify")):
        return Retained({})
    shares = {at: each for at, each in sieves.items() if not each.mass}
    if not shares:
        cause = f'"{headers[next(iter(sieves))]}" is neither percent passing nor the mass retained on one sieve'
        raise InputError(cause, place=place, fix='Head each column as in "% passing No. 4" or "No. 4 retained (g)".')
    totals = {at: each for at, each in shares.items() if each.cumulative}
    cumulative = options.retained == "cumulative" if options.retained else bool(totals)
    if not options.retained and not totals and not all("individual" in each.words for each in shares.values()):
        raise InputError(f'"{headers[next(iter(shares))]}" is percent retained, not passing', place=place, fix=_FIX)
    chosen = (totals or shares) if cumulative else {at: each for at, each in shares.items() if at not in totals}
    if not chosen:
        cause = f'"{headers[next(iter(shares))]}" is cumulative, but --retained says individual'
        raise InputError(cause, place=place, fix="Leave --retained out.")
    sizes = sieve_sizes({headers[at]: each for at, each in chosen.items()}, glossary, place)
    if unclear := [headers[at] for at in chosen if headers[at] not in sizes]:
        raise InputError(f'"{unclear[0]}" names no sieve for certain', place=place, fix='Write "No. 10" or "2 mm".')
    order = sorted(chosen, key=lambda at: -sizes[headers[at]])
    return Retained({at: Heading(glossary.sieve(sizes[headers[at]]).name) for at in order}, cumulative)
