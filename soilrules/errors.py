"""Errors that a user can put right. Each names the place, the cause and the fix."""


class SoilrulesError(Exception):
    """A job could not run."""

    def __init__(self, cause: str, *, place: object = "", fix: str = "") -> None:
        super().__init__(cause)
        self.cause = cause
        self.place = place
        self.fix = fix

    def __str__(self) -> str:
        text = f"{self.place}: {self.cause}" if self.place else self.cause
        return f"{text}. {self.fix}" if self.fix else text


class RuleError(SoilrulesError):
    """A rule file is broken, or a rulebook is not there."""


class InputError(SoilrulesError):
    """A file, a table or a typed value cannot be read."""
