"""The audit record's format, and its digests. Every later version must go on reading format 1."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any, Final, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

FORMAT: Final = 1
ABOUT = (
    "A soilrules audit record. 'soilrules verify' shows that it is consistent. "
    "It is not a signature: anyone can make a consistent record."
)

Json = dict[str, Any]
Cell = str | bool | int | float | None


class Part(BaseModel):
    """Only what a replay starts from is typed here. The rest is compared with what the replay gives."""

    model_config = ConfigDict(frozen=True, strict=True, defer_build=True)


class Job(Part):
    """Either some classification systems, or a specification."""

    systems: list[str] = []
    spec: str = ""
    together: bool = False
    """Whether field tests were judged as a whole file, with their retests and lots."""

    @model_validator(mode="after")
    def _one_or_the_other(self) -> Self:
        if bool(self.systems) == bool(self.spec):
            raise ValueError("it should name either systems or a spec")
        return self


class Heading(Part):
    """How a column was read. A replay keeps to this, however later versions read headings."""

    heading: str
    fact: str | None
    unit: str


class RuleText(Part):
    id: str
    revision: str
    file: str
    sha256: str
    text: str


class Sample(Part):
    name: str
    inputs: dict[str, Cell]
    reader_note: str = ""


class Basis(Part):
    """All that a replay needs."""

    format: Literal[1]
    soilrules: str
    engine: str
    job: Job
    columns: list[Heading]
    samples: list[Sample] = Field(min_length=1)
    rulebooks: list[RuleText]
    """With the glossaries. Of two with one id, the first extends the second."""
    calculators: list[str]


def plain(number: float) -> float:
    """A whole number is held as one, since JSON tools disagree on whether to write 34 or 34.0."""
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def digest(part: Mapping[str, Any]) -> str:
    """The SHA-256 of all but its own "sha256". Spacing and the order of keys play no part."""
    content = {key: value for key, value in part.items() if key != "sha256"}
    return hashlib.sha256(json.dumps(content, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def sealed(part: Json) -> Json:
    return {**part, "sha256": digest(part)}
