"""Templates such as "<prefix> lean clay <with: lesser, stones>".

`<name>` stands for a value. `<with: a, b>` stands for "with a and b", leaving out what is empty.
"""

import re
from collections.abc import Callable

from soilrules.wording import listed

_SLOT = re.compile(r"<(?:([^<>:]*): *)?([a-z][\w.]*(?:, *[a-z][\w.]*)*)>")


def slots(template: str) -> list[str]:
    """The names that a template holds."""
    return [name.strip() for slot in _SLOT.finditer(template) for name in slot[2].split(",")]


def fill(template: str, value: Callable[[str], str]) -> str:
    if "<" not in template:
        return template

    def filled(slot: re.Match[str]) -> str:
        values = [text for name in slot[2].split(",") if (text := value(name.strip()))]
        return f"{slot[1]} {listed(values)}" if slot[1] and values else listed(values)

    return " ".join(_SLOT.sub(filled, template).replace("()", "").split())
