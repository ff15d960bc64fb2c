"""Warnings about the inputs of teeth that read alike in every family."""

from gearcad.inputs.model import Model, is_given
from gearcad.record import Report


def warn_of_overridden_addendum(report: Report, inputs: Model, diameter: str) -> None:
    """`diameter` is the input that sets the tips by itself."""
    if is_given(inputs, diameter) and is_given(inputs, "addendum"):
        report.warn("addendum_overridden", f"{diameter} overrides addendum.")
