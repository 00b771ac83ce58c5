"""`soilrules verify`."""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from soilrules.audit.layout import Basis, Json
from soilrules.audit.record import replay
from soilrules.audit.today import Today, today
from soilrules.audit.verify import Verification, read_record, verify
from soilrules.cli.explaining import explained
from soilrules.cli.options import RulesOption, with_groups
from soilrules.cli.writing import SOMETHING_IS_WRONG, Format, Output
from soilrules.engine.matchers import matcher_in_use
from soilrules.errors import InputError
from soilrules.files.results import Results
from soilrules.rulebook.library import load_rules
from soilrules.rulebook.yaml_text import decode_text
from soilrules.version import __version__
from soilrules.wording import capital, counted, listed

_COLUMNS = ("finding", "subject", "detail")
_NO_SIGNATURE = "This shows that the record is consistent. It is not a signature, and does not show who made it."


def verify_record(
    path: Annotated[
        Path, typer.Argument(metavar="RECORD", help='From "explain --format json", or - for standard input.')
    ],
    output: Output,
    explain: Annotated[
        bool, typer.Option("--explain", help="Also explain each decision by the record's rules.")
    ] = False,
    rules: RulesOption = None,
) -> None:
    """Replay an audit record, and say whether today's rules would decide otherwise."""
    loaded = load_rules(*rules or ())
    record = read_record(_read(path), str(path))
    found = verify(record)
    # Nothing is worked out from a record that cannot be trusted.
    sound = None if found.disagreements else found.basis
    now = today(sound, loaded) if sound else Today()
    if output.chosen is not Format.TABLE:
        output.results([Results.of_rows(_COLUMNS, _rows(found, now, record))], [path])
    elif sound:
        explanation = [explained(*replay(sound))[0], ""] if explain else []
        closing = [f"Its SHA-256 is {record['sha256']}.", _NO_SIGNATURE]
        output.text("\n".join([*explanation, *_agreement(sound), *_today(now), *closing]), [path])
    else:
        lines = [f"  {capital(each.subject)}: {each.detail}" for each in found.disagreements]
        output.text("\n".join(["The record does NOT agree with itself:", *lines]), [path])
    if found.disagreements:
        raise typer.Exit(SOMETHING_IS_WRONG)


def _read(path: Path) -> str:
    try:
        return decode_text(str(path), sys.stdin.buffer.read() if str(path) == "-" else path.read_bytes())
    except OSError as error:
        raise InputError(f"cannot be read ({error.strerror})", place=path, fix="Check the path.") from None


def _agreement(basis: Basis) -> Iterator[str]:
    job = basis.job
    revisions = {each.id: each.revision for each in reversed(basis.rulebooks)}
    books = listed(f"{name} (revision {revisions[name]})" for name in job.systems or [job.spec])
    rows, engine = counted(len(basis.samples), "test" if job.spec else "sample"), matcher_in_use().name()
    yield f"The record agrees with its replay: {rows}, by {books}."
    yield f"Made by soilrules {basis.soilrules} ({basis.engine}). Replayed by {__version__} ({engine})."


def _today(now: Today) -> Iterator[str]:
    if now.obstacle:
        yield f"Today's rules were not tried, as {now.obstacle}."
        return
    if now.changed_rules:
        yield f"Changed since: {listed(now.changed_rules)}."
    yield "Today's rules would decide otherwise:" if now.changes else "Today's rules decide the same."
    yield from (f"  {capital(each.subject)}: was {each.recorded}, now {each.today}" for each in now.changes)


def _rows(found: Verification, now: Today, record: Json) -> Iterator[tuple[str, str, str | None]]:
    yield from (("disagrees", each.subject, each.detail) for each in found.disagreements)
    if not found.disagreements:
        yield "agrees", "the record", _NO_SIGNATURE
        yield "sha256", "the record", record["sha256"]
    if now.obstacle:
        yield "not tried", "today's rules", now.obstacle
    yield from (("changed since", f"rulebook {name}", None) for name in now.changed_rules)
    yield from (("otherwise today", each.subject, f"was {each.recorded}, now {each.today}") for each in now.changes)


def register(app: typer.Typer) -> None:
    app.command("verify")(with_groups(verify_record))
