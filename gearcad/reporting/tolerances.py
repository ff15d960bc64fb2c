"""Accuracy grades and recommended backlash, from the tables into the record."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from gearcad.errors import GearError
from gearcad.record import Report
from gearcad.standards import accuracy
from gearcad.standards.backlash import backlash_share


@contextmanager
def within_table(report: Report) -> Iterator[None]:
    """Turn a table's refusal into a warning: the model stands, without those figures."""
    try:
        yield
    except GearError as error:
        report.warn("outside_table", str(error))


def add_tolerances(report: Report, grade: int, standard: str, values: accuracy.Tolerances, notes: list[str]) -> None:
    report.inspection |= {"quality": grade, "quality_standard": standard}
    report.inspection |= {f"{name}_tolerance_um": value for name, value in values.items()}
    for note in notes:
        report.warn("outside_table", note)


def add_backlash_share(report: Report, grade: int, module: float, diameter: float, bevel: bool) -> None:
    """A gear's share of the backlash that JIS B 1703, or for bevels B 1705, recommends."""
    with within_table(report):
        least, most = backlash_share(grade, module, diameter, bevel=bevel)
        report.inspection |= {"min_backlash_share_um": least, "max_backlash_share_um": most}


def add_recommended_backlash(report: Report, gears: Iterable[tuple[int, float, float]], bevel: bool) -> None:
    """The sum of the shares of gears that are given as (grade, module, diameter)."""
    try:
        least, most = zip(*(backlash_share(*gear, bevel=bevel) for gear in gears), strict=True)
    except GearError:
        return  # the gear that is outside the table warns of it
    report.dimensions |= {"recommended_min_backlash": sum(least) / 1000, "recommended_max_backlash": sum(most) / 1000}
