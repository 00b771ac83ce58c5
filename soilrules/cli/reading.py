"""A command's input: a file, standard input, or one record typed as NAME=VALUE pairs."""

import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import typer

from soilrules.errors import InputError
from soilrules.facts.headers import record_table
from soilrules.facts.table import Table
from soilrules.files.read import Purpose, ReadOptions, Upload, read_pieces, read_table
from soilrules.rulebook.glossary import Glossary


@dataclass(frozen=True)
class Input:
    words: Annotated[
        list[str], typer.Argument(metavar="INPUT", help="A file, - for standard input, or NAME=VALUE pairs.")
    ]

    @property
    def options(self) -> ReadOptions:
        return ReadOptions()

    @property
    def typed(self) -> bool:
        return "=" in self.words[0] and not _is_file(self.words[0])

    @property
    def paths(self) -> list[Path]:
        """The files that it reads, which no output may replace."""
        return [] if self.typed else [Path(word) for word in self.words if word != "-"]

    def table(self, glossary: Glossary, purpose: Purpose) -> Table:
        if self.typed:
            return self._record(glossary)
        return announced(read_table(self._source(), glossary, purpose, self.options))

    def pieces(self, glossary: Glossary, purpose: Purpose) -> Iterator[Table]:
        """The same, a piece at a time, so that a large file need not fit in memory."""
        if self.typed:
            return iter([self._record(glossary)])
        return map(announced, read_pieces(self._source(), glossary, purpose, self.options))

    def _record(self, glossary: Glossary) -> Table:
        for word in self.words:
            if "=" not in word:
                raise InputError(f'"{word}" is not NAME=VALUE', fix='Write a value and its unit together: "115pcf".')
        return record_table([(name, value) for name, _, value in (w.partition("=") for w in self.words)], glossary)

    def _source(self) -> Path | Upload:
        if len(self.words) > 1:
            raise InputError(f'"{self.words[1]}" is one input too many', fix="Give one file, or only NAME=VALUE pairs.")
        return Upload("standard input", sys.stdin.buffer.read()) if self.words[0] == "-" else Path(self.words[0])


def _is_file(word: str) -> bool:
    try:
        return Path(word).is_file()
    except (OSError, ValueError):
        return False


def announced(table: Table) -> Table:
    """Pass on what the reader had to say."""
    for message in table.messages:
        print(message, file=sys.stderr)
    return table
