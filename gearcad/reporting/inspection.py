"""What the measurement of every family shares: the choice of a pin, and the limits that an allowance gives."""

from collections.abc import Callable
from math import pi, sin

import numpy as np

from gearcad.figures.gears import MEASUREMENTS
from gearcad.record import Report
from gearcad.standards.sizes import PIN_DIAMETERS


def gear_report() -> Report:
    """The start of a gear's report: every measurement is there, as None until it is taken."""
    return Report(inspection=dict.fromkeys(each.name for each in MEASUREMENTS))


def add_chord(report: Report, thickness: float, curvature: float, addendum: float) -> None:
    """Across an arc of that length, in the section square to the tooth (KHK Table 5.8, rows 3 to 5)."""
    half = thickness * curvature / 2
    rise = thickness / 2 * sin(half / 2) * float(np.sinc(half / (2 * pi)))
    report.inspection |= {"chordal_thickness": thickness * float(np.sinc(half / pi)), "chordal_height": addendum + rise}


def choose_pin(
    report: Report, given: float | None, ideal: float, objection: Callable[[float], str | None]
) -> float | None:
    """The user's pin, or else the standard size nearest the ideal that can be used; None, with a warning, if it cannot.

    Modules outside the standard series of sizes get a round figure.
    """
    if given is not None and objection(given) is None:
        return given
    standard = sorted((size for size in PIN_DIAMETERS if 0.7 < size / ideal < 1.6), key=lambda size: abs(size - ideal))
    others = (float(f"{ideal * 1.04**step:.3g}") for step in sorted(range(-12, 19), key=abs))
    usable = next((float(size) for sizes in (standard, others) for size in sizes if objection(size) is None), None)
    if given is None and usable is not None:
        return usable
    cause = f"A {given:g} mm pin {objection(given)}" if given else "No pin rests on the working flanks"
    report.warn(
        "no_pin_measurement", f"{cause}, so there is no pin measurement." + (f" Try {usable:g} mm." if usable else "")
    )
    return None


def add_limits(
    report: Report, name: str, measure: Callable[[float], float] | None, limits: tuple[float, float] | None
) -> None:
    """A measurement as built and, with an allowance, its limits. `measure` takes a change of normal thickness."""
    report.inspection[name] = measure and measure(0.0)
    if limits is not None:
        middle = sum(limits) / 2
        ends = sorted(measure(limit - middle) for limit in limits) if measure else [None, None]
        report.inspection |= {
            f"{name}_nominal": measure and measure(-middle),
            f"{name}_max": ends[1],
            f"{name}_min": ends[0],
        }
