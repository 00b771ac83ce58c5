"""Replay an audit record, and say what in it no longer agrees."""

import json
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from soilrules.audit.entries import entry_of
from soilrules.audit.layout import FORMAT, Basis, Json, digest, plain
from soilrules.audit.record import replay
from soilrules.errors import InputError, SoilrulesError
from soilrules.rulebook.yaml_text import RuleFile, read_yaml

_MAKE_ONE = 'Make one with "soilrules explain INPUT --format json".'
_ABSENT = object()


@dataclass(frozen=True)
class Disagreement:
    subject: str
    """A sample, a lot, a rulebook or the record."""
    detail: str


@dataclass(frozen=True)
class Verification:
    basis: Basis | None
    """None if the record is too damaged to replay."""
    disagreements: tuple[Disagreement, ...]


def read_record(text: str, name: str) -> Json:
    def once_each(pairs: list[tuple[str, Any]]) -> Json:
        # A reader of the text would see the first value, and a program the last.
        if len(found := dict(pairs)) < len(pairs):
            keys = [key for key, _ in pairs]
            repeated = next(key for key in found if keys.count(key) > 1)
            raise InputError(f'"{repeated}" is given twice, so this is not the record as it was made', place=name)
        return found

    try:
        record = json.loads(text, object_pairs_hook=once_each, parse_float=lambda number: plain(float(number)))
    except json.JSONDecodeError as error:
        raise InputError("this is not whole JSON", place=f"{name}, line {error.lineno}", fix=_MAKE_ONE) from None
    except (ValueError, RecursionError):
        record = None
    if not isinstance(record, dict) or "format" not in record or not {"samples", "rulebooks"} & record.keys():
        raise InputError("this is not an audit record", place=name, fix=_MAKE_ONE)
    if record["format"] != FORMAT:
        cause = f"format {_shown(record['format'])} is not one that this version reads"
        raise InputError(cause, place=name, fix="Upgrade soilrules.")
    return record


def verify(record: Json) -> Verification:
    found: list[Disagreement] = []
    basis, edited = None, False
    try:
        basis = Basis.model_validate(record)
        found += _edits(record, basis)
        edited = bool(found)
        found += _replayed(record, basis)
    except ValidationError as error:
        fault = error.errors()[0]
        where = ".".join(map(str, fault["loc"]))
        found.append(Disagreement("the record", f"it cannot be replayed, as {where} is missing or damaged"))
    except SoilrulesError as error:
        basis = None
        found.append(Disagreement("the record", f"it cannot be replayed: {error.cause}"))
    # An edit comes first, since it would explain all the rest. One that is already placed is not said twice.
    if not edited and record.get("sha256") != digest(record):
        found.insert(0, Disagreement("the record", "it was edited after it was made, as its SHA-256 does not match"))
    return Verification(basis, tuple(found))


def subject_of(basis: Basis, position: int) -> str:
    return f"{'test' if basis.job.spec else 'sample'} {basis.samples[position].name or position + 1}"


def _edits(record: Json, basis: Basis) -> Iterator[Disagreement]:
    for each in basis.rulebooks:
        file = RuleFile(each.file, each.text)
        if file.sha256 != each.sha256:
            yield Disagreement(f"rulebook {each.id}", "its text does not match its SHA-256")
        head = read_yaml(file)
        if (head.get("id"), head.get("revision", "1")) != (each.id, each.revision):
            yield Disagreement(f"rulebook {each.id}", "its id or revision is not the one in its text")
    for position, sample in enumerate(record["samples"]):
        if sample.get("sha256") != digest(sample):
            yield Disagreement(subject_of(basis, position), "it was edited, as its SHA-256 does not match")


def _replayed(record: Json, basis: Basis) -> Iterator[Disagreement]:
    tests, lots = replay(basis)
    for position, (recorded, decided) in enumerate(zip(record["samples"], tests, strict=True)):
        yield from _compared(subject_of(basis, position), recorded, entry_of(decided))
    kept = record.get("lots")
    names = [each.get("name") if isinstance(each, dict) else None for each in kept] if isinstance(kept, list) else None
    if names != [lot.name for lot in lots]:
        yield Disagreement("the record", "its lots are not those that its tests make")
        return
    for recorded, lot in zip(record["lots"], lots, strict=True):
        yield from _compared(f"lot {lot.name}".strip(), recorded, entry_of(lot))


def _compared(subject: str, recorded: Json, replayed: Json) -> Iterable[Disagreement]:
    """A later version may derive more facts and say more of a decision, but must give the same result."""
    differences = [
        each
        for key in ("result", "facts", "decisions")
        if key in recorded or key in replayed
        for each in _differences(key, recorded.get(key, _ABSENT), replayed.get(key, _ABSENT), key != "result")
    ]
    extra = len(differences) - 3
    details = [*differences[:3], f"{extra} more values differ"] if extra > 1 else differences
    return (Disagreement(subject, detail) for detail in details)


def _differences(path: str, recorded: object, replayed: object, may_grow: bool) -> Iterator[str]:
    if isinstance(recorded, dict) and isinstance(replayed, dict):
        for key in recorded if may_grow else recorded | replayed:
            yield from _differences(f"{path}.{key}", recorded.get(key, _ABSENT), replayed.get(key, _ABSENT), may_grow)
    elif isinstance(recorded, list) and isinstance(replayed, list) and len(recorded) == len(replayed):
        for position, (old, new) in enumerate(zip(recorded, replayed, strict=True)):
            label = new.get("row", position) if isinstance(new, dict) else position
            yield from _differences(f"{path}[{label}]", old, new, may_grow)
    elif not _same(recorded, replayed):
        yield f"{path} is {_shown(recorded)} in the record, but {_shown(replayed)} on replay"


def _same(recorded: Any, replayed: Any) -> bool:
    if {type(recorded), type(replayed)} <= {int, float} and abs(recorded) < 1e300:
        return math.isclose(recorded, replayed, rel_tol=1e-9, abs_tol=1e-9)
    return type(recorded) is type(replayed) and recorded == replayed


def _shown(value: object) -> str:
    text = "absent" if value is _ABSENT else json.dumps(value, ensure_ascii=False)
    return text if len(text) <= 60 else f"{text[:60]}..."
