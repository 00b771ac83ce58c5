"""What an AGS file holds for each job."""

from dataclasses import replace

from soilrules.errors import InputError
from soilrules.facts.table import Table
from soilrules.files.ags.compaction import field_table, proctor_table
from soilrules.files.ags.groups import Groups
from soilrules.files.ags.samples import holds_samples, sample_table
from soilrules.files.options import Purpose, ReadOptions
from soilrules.rulebook.glossary import Glossary
from soilrules.wording import listed

_NEEDS: dict[Purpose, str] = {
    "classify": "gradings or limits (groups GRAT and LLPL, or in AGS3 GRAD and CLSS)",
    "proctor": "compaction points (group CMPT)",
    "accept": "in-situ densities (group IDEN)",
}
_DETAILS = {
    "PROJ_NAME": "Project",
    "PROJ_ID": "Project number",
    "PROJ_LOC": "Site",
    "PROJ_CLNT": "Client",
    "PROJ_CONT": "Contractor",
    "PROJ_ENG": "Engineer",
}


def purposes_in(groups: Groups) -> list[Purpose]:
    held = {"classify": holds_samples(groups), "proctor": groups.holds("CMPT"), "accept": groups.holds("IDEN")}
    return [purpose for purpose in _NEEDS if held[purpose]]


def details_in(groups: Groups) -> dict[str, str]:
    records = groups.by_name["PROJ"].records if "PROJ" in groups.by_name else []
    return {label: text for each in records[:1] for heading, label in _DETAILS.items() if (text := each.get(heading))}


def ags_table(groups: Groups, glossary: Glossary, purpose: Purpose, options: ReadOptions) -> Table:
    held = purposes_in(groups)
    if purpose == "calc":
        purpose = held[0] if held else "classify"
    if purpose not in held:
        fix = f"It has data for soilrules {listed(held)}." if held else "Ask the laboratory for its results."
        raise InputError(f"this AGS file has no {_NEEDS[purpose]}", place=groups.place, fix=fix)
    if options.columns or options.keep_columns or options.fractions or options.retained:
        ignored = "--column, --keep-columns, --fractions and --retained do not apply to an AGS file."
        groups = replace(groups, messages=(*groups.messages, ignored))
    if purpose == "classify":
        return sample_table(groups, glossary, options.join_depth)
    return proctor_table(groups, glossary) if purpose == "proctor" else field_table(groups)
