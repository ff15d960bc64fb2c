"""The size of the teeth and their heights, from the inputs that every family spells alike."""

from dataclasses import dataclass, replace
from math import pi
from typing import TypeVar

from gearcad import limits
from gearcad.cutting.crown_tool import CrownTool
from gearcad.cutting.pinion_tool import PinionTool
from gearcad.cutting.rack_tool import RackTool
from gearcad.errors import GearError, at_least, at_most, fault
from gearcad.inputs.groups import SIZES, Profiled, Proportioned, Sized
from gearcad.inputs.library import resolved
from gearcad.precision import FULL_ROUND
from gearcad.trouble import Lead, less

Tool = TypeVar("Tool", RackTool, PinionTool, CrownTool)


@dataclass(frozen=True)
class Proportions:
    """Tooth heights and the root radius, in mm."""

    addendum: float
    dedendum: float
    root_radius: float
    radius_given: bool  # a given radius must fit; the profile's shrinks


def module_of(inputs: Sized) -> float:
    """The module in the system that it was given in."""
    given = [name for name in SIZES if getattr(inputs, name) is not None]
    if not given:
        raise fault("module", "is missing. Give the tooth size as module, diametral_pitch or circular_pitch.")
    if len(given) > 1:
        raise fault(given[1], f"and {given[0]} both set the tooth size. Give only one.")
    if inputs.circular_pitch is None:
        return inputs.module or 25.4 / (inputs.diametral_pitch or 0)
    module = inputs.circular_pitch / pi
    if not limits.MIN_MODULE <= module <= limits.MAX_MODULE:
        span = f"{at_least(pi * limits.MIN_MODULE)} to {at_most(pi * limits.MAX_MODULE)}"
        raise fault("circular_pitch", f"must be from {span} mm, not {inputs.circular_pitch:g}.")
    return module


def pressure_angle_of(inputs: Profiled) -> float:
    """The one given, or else the profile's, in degrees."""
    return inputs.pressure_angle or resolved(inputs.profile).pressure_angle


def proportions_of(inputs: Proportioned, module: float) -> Proportions:
    """Those of the profile, except where the inputs give their own."""
    profile = resolved(inputs.profile)
    return Proportions(
        module * (profile.addendum if inputs.addendum is None else inputs.addendum),
        module * (profile.dedendum if inputs.dedendum is None else inputs.dedendum),
        module * (profile.root_radius if inputs.root_radius is None else inputs.root_radius),
        radius_given=inputs.root_radius is not None,
    )


def closed_spaces(shallower: Lead) -> GearError:
    leads = shallower, less("pressure_angle"), less("profile_shift")
    suspects = "dedendum", "pressure_angle", "profile", "profile_shift", "thickness_shift", "dedendum"
    return fault(suspects, "makes the tooth spaces too deep for their slope: the flanks meet before the root.", *leads)


def with_tip_round(tool: Tool, radius: float, module: float, blame: str | None) -> Tool:
    """The tool with a tip round. Where that does not fit, `blame` is the input to refuse; with none it shrinks."""
    largest = tool.largest_tip_radius
    if largest < 0:
        raise closed_spaces(less("dedendum"))
    if blame and radius > largest + FULL_ROUND * module:
        room = largest / module
        raise fault(
            blame, f"does not fit the cutter's tip, which has room for {at_most(room)} modules.", less(blame, room)
        )
    return replace(tool, tip_radius=largest if radius > largest - FULL_ROUND * module else radius)
