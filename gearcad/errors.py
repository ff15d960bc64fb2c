"""The one exception that bad input raises, and help with its messages."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from math import ceil, floor, isfinite, log10
from reprlib import Repr

from gearcad.precision import SAME


class GearError(ValueError):
    """Input that cannot be built. The message names the input, the cause and the cure.

    `faults` lists (input name, message) when the faults belong to single inputs, and is empty otherwise.
    """

    def __init__(self, message: str, faults: Iterable[tuple[str, str]] = ()) -> None:
        super().__init__(message)
        self.faults = tuple(faults)


def fault(name: str, message: str) -> GearError:
    """The error for one input; `message` goes on from its name."""
    return GearError(f"{name} {message}", [(name, f"{name} {message}")])


@contextmanager
def blaming(name: str) -> Iterator[None]:
    """Name the input behind a table's refusal."""
    try:
        yield
    except GearError as error:
        raise fault(name, f"cannot be used: {error}") from None


def suggestion(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """The cure for an unknown word: the nearest known one, or else all of them."""
    choices = {choice.lower(): choice for choice in sorted(known)}
    close = get_close_matches(word.lower()[:100], choices, n=1)
    return (
        f"Did you mean {choices[close[0]]}?" if close else otherwise or f"Choose from: {', '.join(choices.values())}."
    )


def shown(value: object) -> str:
    """A user's value, short enough for a message."""
    short = Repr()
    short.maxstring = short.maxother = 60
    try:
        return short.repr(value)
    except ValueError:  # an integer with thousands of digits
        return "that"


def at_most(limit: float) -> str:
    """An upper limit to four digits, rounded down so that the figure shown works."""
    step = _step(limit)
    return f"{floor(limit / step - SAME) * step:.10g}" if step else f"{limit:g}"


def at_least(limit: float) -> str:
    """A lower limit to four digits, rounded up so that the figure shown works."""
    step = _step(limit)
    return f"{ceil(limit / step + SAME) * step:.10g}" if step else f"{limit:g}"


def _step(limit: float) -> float:
    return 10.0 ** min(floor(log10(abs(limit))) - 3, -2) if limit and isfinite(limit) else 0.0
