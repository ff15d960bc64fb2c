"""Finding a size's band in a table, and rounding as tables do."""

from collections.abc import Sequence
from itertools import pairwise
from math import floor

from gearcad.errors import GearError
from gearcad.precision import ROUNDING

Band = tuple[float, float]


def at_most(value: float, limit: float) -> bool:
    """`value <= limit`, where a computed size such as 3 * 0.1 * 20 may be over by rounding. False for NaN."""
    return value <= limit + ROUNDING


def find_band(value: float, limits: Sequence[float]) -> Band | None:
    """The neighbouring limits that hold `value`, or None. A band includes its upper limit; the first includes both."""
    if not at_most(limits[0], value):
        return None
    return next((band for band in pairwise(limits) if at_most(value, band[1])), None)


def out_of_range(table: str, name: str, value: float, limits: Sequence[float], unit: str = "mm") -> str:
    """The sentence that tells a table's range."""
    return f"{table} covers a {name} from {limits[0]:g} to {limits[-1]:g} {unit}, not {value:.10g} {unit}."


def require_band(table: str, name: str, value: float, limits: Sequence[float], unit: str = "mm") -> Band:
    """As `find_band`, but a value outside the table is an error."""
    band = find_band(value, limits)
    if band is None:
        raise GearError(out_of_range(table, name, value, limits, unit))
    return band


def require_grade(table: str, grade: int, grades: range) -> None:
    """Refuse a grade that the table lacks."""
    if grade not in grades:
        raise GearError(f"{table} has accuracy grades {grades[0]} to {grades[-1]}, not {grade}.")


def round_to(value: float, step: float) -> float:
    """The nearest multiple of `step`; a tie goes up."""
    return round(float(floor(value / step + 0.5 + ROUNDING) * step), 9)
