"""A progress bar on standard error, for long work and on a terminal only."""

import shutil
import sys
import time

_PATIENCE = 0.5
"""Seconds before the bar appears, so that quick work shows none."""


class Progress:
    def __init__(self, wanted: bool = True) -> None:
        self._start = time.monotonic()
        self._wanted = wanted and sys.stderr.isatty()
        self._drawn = 0

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, *_: object) -> None:
        self.clear()

    def show(self, done: float, rows: int) -> None:
        """`done` is the share of the work, from 0 to 1."""
        if not self._wanted or time.monotonic() - self._start < _PATIENCE:
            return
        words = f" {done:4.0%}  {rows:,} rows"
        width = max(0, min(40, shutil.get_terminal_size().columns - len(words) - 3))
        line = f"[{'#' * round(done * width):<{width}}]{words}"
        self._drawn = len(line)
        print(line, end="\r", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._drawn:
            print(" " * self._drawn, end="\r", file=sys.stderr, flush=True)
            self._drawn = 0


def say(message: str) -> None:
    """Print a message on standard error, over any bar, and without the control codes that a file may hold."""
    text = "".join(each if each.isprintable() else " " for each in message)
    print(text.ljust(min(70, shutil.get_terminal_size().columns - 1)) if sys.stderr.isatty() else text, file=sys.stderr)
