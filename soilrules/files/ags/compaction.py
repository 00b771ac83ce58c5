"""The laboratory compaction tests and the in-situ densities of an AGS file."""

import re
from collections import defaultdict

from soilrules import units
from soilrules.facts.table import Table
from soilrules.files.ags.groups import Groups, Record
from soilrules.files.ags.rows import Row, Sample, depth_text, distinct_names, number, specimen_of, table_of, unit_of
from soilrules.rulebook.glossary import Glossary
from soilrules.rulebook.model import Fact
from soilrules.wording import listed

_DENSITY = "Mg/m3"
_ASSUMED = "#"

_Key = tuple[Sample, tuple[str, str], str]


def _key(record: Record) -> _Key:
    return Sample.of(record), specimen_of(record), record.get("CMPG_TESN")


def proctor_table(groups: Groups, glossary: Glossary) -> Table:
    """One row for each point, which repeats what the laboratory says of its test."""
    point_group = groups.needed("CMPT", "LOCA_ID", "SAMP_TOP", "CMPT_MC", "CMPT_DDEN")
    test_group = groups.needed("CMPG", "LOCA_ID", "SAMP_TOP")
    unit = {
        "water_content": unit_of(groups, point_group, "CMPT_MC", "%"),
        "dry_density": unit_of(groups, point_group, "CMPT_DDEN", _DENSITY),
        "lab_reported_mdd": unit_of(groups, test_group, "CMPG_MAXD", _DENSITY),
    }
    scale = units.convert(1, unit_of(groups, test_group, "CMPG_PDEN", _DENSITY) or _DENSITY, _DENSITY)
    tests = {_key(record): record for record in test_group.records}
    points: dict[_Key, list[Record]] = defaultdict(list)
    for record in point_group.records:
        if record.get("CMPT_MC") or record.get("CMPT_DDEN"):
            points[_key(record)].append(record)
    names = distinct_names(
        [(sample.name, test or specimen[0] or sample.identifier) for sample, specimen, test in points]
    )
    rows = []
    for name, (key, records) in zip(names, points.items(), strict=True):
        said = _test_cells(tests[key], scale, glossary["effort"]) if key in tests else {}
        for record in records:
            cells = {"water_content": record.get("CMPT_MC"), "dry_density": record.get("CMPT_DDEN"), **said}
            rows.append(Row(key[0], name, record.line, cells))
    messages = [f"Compaction tests: {len(points)}."]
    if assumed := sum(tests[key].get("CMPG_PDEN").startswith(_ASSUMED) for key in points if key in tests):
        messages[0] += f" With a particle density that was assumed, not measured: {assumed}."
    if empty := [key[0].name for key in tests if key not in points]:
        messages.append(f"Left out, as the file has no points for them: {listed(empty)}.")
    return table_of(groups, rows, unit, messages)


def _test_cells(test: Record, scale: float, effort: Fact) -> dict[str, object]:
    """A 0 stands for a value that was not reported."""

    def reported(heading: str, times: float = 1) -> float | str | None:
        text = test.get(heading).removeprefix(_ASSUMED).strip()
        return text if (value := number(text)) is None else value * times or None

    return {
        "specific_gravity": reported("CMPG_PDEN", scale),
        "effort": _effort(test, effort),
        "lab_reported_mdd": reported("CMPG_MAXD"),
        "lab_reported_omc": reported("CMPG_MCOP"),
    }


def _effort(test: Record, effort: Fact) -> str | None:
    """The one effort that a test's type and method name. In a method, "standard" alone is no sign of it."""
    found = set()
    for word in effort.words:
        for spelling in (word, *effort.spellings.get(word, ())):
            form = rf"(?i)(?<![\w.]){re.escape(spelling)}(?![a-z0-9])"
            headings = ["CMPG_TYPE"] if spelling.isalpha() else ["CMPG_TYPE", "CMPG_METH"]
            found |= {word for heading in headings if re.search(form, test.get(heading))}
    return found.pop() if len(found) == 1 else None


def field_table(groups: Groups) -> Table:
    """One row for each in-situ density. IDEN_IDEN is a bulk density."""
    group = groups.needed("IDEN", "LOCA_ID", "IDEN_IDEN")
    unit = {
        "wet_density": unit_of(groups, group, "IDEN_IDEN", _DENSITY),
        "water_content": unit_of(groups, group, "IDEN_MC", "%"),
    }
    places = [
        Sample(each.get("LOCA_ID"), depth_text(each.get("IDEN_DPTH")), "", each.get("IDEN_TESN"), "")
        for each in group.records
    ]
    names = distinct_names([(place.name, "") for place in places])
    rows = [
        Row(place, name, each.line, {"wet_density": each.get("IDEN_IDEN"), "water_content": each.get("IDEN_MC")})
        for place, name, each in zip(places, names, group.records, strict=True)
    ]
    message = (
        f"In-situ densities: {len(rows)}. AGS does not tie them to a compaction test, so their reference is"
        " what you give: max_dry_density=VALUE after the file's name, or --proctor."
    )
    return table_of(groups, rows, unit, [message])
