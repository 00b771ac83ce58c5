"""Numbers and lists as an engineer would write them."""

import math
from collections.abc import Iterable
from difflib import get_close_matches


def figure(value: float, places: int | None = None, beside: Iterable[float] = (), digits: int = 4) -> str:
    """Print a number to `places` decimals, or else to some significant `digits`, without trailing zeros.

    It gains decimals until it is on its true side of each limit in `beside`: 94.96 never prints as 95.
    """
    if not math.isfinite(value):
        return str(value)
    if places is None:
        places = min(12, max(0, digits - 1 - math.floor(math.log10(abs(value))))) if value else 0
    for limit in beside:
        gap = value - limit
        if abs(gap) > 1e-9 * max(1.0, abs(limit)):
            while places < 12 and (round(value, places) - limit) / gap < 1e-6:
                places += 1
    text = f"{value * (1 + 1e-13):.{places}f}"  # a decimal tie that floats hold just short goes up
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return "0" if text == "-0" else text


def listed(items: Iterable[str], last: str = "and") -> str:
    """Join items as in "a, b and c"."""
    words = list(items)
    return f"{', '.join(words[:-1])} {last} {words[-1]}" if len(words) > 1 else "".join(words)


def counted(count: int, noun: str) -> str:
    """As in "1 test" and "2 tests"."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def capital(text: str) -> str:
    """Start with a capital, leaving the rest alone."""
    return text[:1].upper() + text[1:]


def suggestion(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """Offer the near miss for a word that is not known."""
    spelt = {option.lower(): option for option in known}
    close = get_close_matches(word.lower()[:80], spelt, n=1, cutoff=0.7)
    return f'Did you mean "{spelt[close[0]]}"?' if close else otherwise


def stated(label: str, value: str) -> str:
    """As in "fines is over 35". A label that is a statement already is affirmed or denied: "lot is not named"."""
    if " is " in label and value in ("yes", "no"):
        return label if value == "yes" else label.replace(" is ", " is not ", 1)
    return f"{label} is {value}"
