"""Warnings about teeth, and their leads, that read alike in every family."""

from gearcad.inputs.model import Model, is_given
from gearcad.record import Report
from gearcad.trouble import Lead, less, more, without

RUNS_IN = 0.005
"""Modules of excess metal that pass without a warning: the default tolerance of a mesh."""


def warn_of_overridden_addendum(report: Report, inputs: Model, diameter: str) -> None:
    """`diameter` is the input that sets the tips by itself."""
    if is_given(inputs, diameter) and is_given(inputs, "addendum"):
        report.warn("addendum_overridden", f"{diameter} overrides addendum.", without("addendum"))


def less_undercut(least_shift: float) -> tuple[Lead, ...]:
    shifted = more("profile_shift", least_shift, words="a profile_shift of {} avoids it")
    return shifted, more("teeth"), more("pressure_angle")


THICKER_TIPS = less("tip_diameter"), less("addendum"), less("profile_shift"), less("semitopping"), more("teeth")
