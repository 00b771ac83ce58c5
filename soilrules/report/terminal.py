"""Results as an aligned table for the terminal."""

import textwrap
from collections.abc import Iterator

from soilrules.files.results import Results
from soilrules.wording import figure

# Sentences go under their row, so that the columns stay narrow.
_SENTENCES = ("_possible", "missing", "notes", "reasons")
_UNPRINTABLE = dict.fromkeys([*range(32), *range(127, 160)], " ")


def _text(value: object) -> str:
    return "" if value is None else figure(value) if isinstance(value, float) else str(value).translate(_UNPRINTABLE)


def table_lines(results: Results, width: int) -> Iterator[str]:
    values = {name: results.values(name) for name in results.columns}
    cells = {name: [_text(value) for value in column] for name, column in values.items()}
    below = [name for name in cells if name.endswith(_SENTENCES)]
    across = [name for name in cells if name not in below and (any(cells[name]) or not results.size)]
    widths = {name: max(map(len, [name, *cells[name]])) for name in across}
    numeric = {name for name in across if any(isinstance(value, int | float) for value in values[name])}

    def line(texts: dict[str, str]) -> str:
        return "  ".join((str.rjust if name in numeric else str.ljust)(texts[name], widths[name]) for name in across)

    yield line({name: name for name in across}).rstrip()
    yield line({name: "-" * widths[name] for name in across})
    for row in range(results.size):
        yield line({name: cells[name][row] for name in across}).rstrip()
        for name in below:
            if cells[name][row]:
                text = f"{name}: {cells[name][row]}"
                yield from textwrap.wrap(
                    text, width, initial_indent="    ", subsequent_indent="      ", break_on_hyphens=False
                )
