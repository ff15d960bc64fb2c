"""The cutter of a face gear, and the radii between which it leaves whole teeth."""

from dataclasses import dataclass
from functools import cached_property
from math import cos, hypot, pi, radians, sin, tan

import numpy as np

from gearcad import limits
from gearcad.cutting.face_cutter import FaceCutter
from gearcad.cutting.pinion_tool import PinionTool
from gearcad.cutting.rack_tool import RackTool
from gearcad.cutting.space import Tabled
from gearcad.errors import fault
from gearcad.families.face.inputs import FaceInputs
from gearcad.geometry.involute_teeth import InvoluteTeeth, Pitch
from gearcad.geometry.proportions import Proportions, pressure_angle_of, proportions_of, with_tip_round
from gearcad.inputs.library import resolved
from gearcad.numerics import Array, solve_scalar
from gearcad.trouble import FIRST, less, more, without

_STEEPEST = radians(80)  # pressure angle; no face gear has teeth that far out
_LARGER = more("mate_teeth"), more("teeth", member=FIRST)  # the pinion, for a face gear alone and in a pair
_LEAST_CLEARANCE = 0.05  # modules
_RIDGE = 1e-9  # share of a step of the search; the cutter's offsets are no finer


@dataclass(frozen=True, eq=False)
class Shaping:
    """A face gear's blank under its cutter, before the ring is chosen."""

    count: int
    involute: InvoluteTeeth  # the cutter's, thickened by the backlash
    tool: PinionTool
    foot: RackTool  # what would cut the cutter's own roots, and so those of a pinion of its kind
    wanted: Proportions
    offset: float

    @property
    def module(self) -> float:
        return self.involute.pitch.module

    @property
    def pressure_angle(self) -> float:
        return self.involute.pitch.normal_pressure_angle

    @property
    def radius(self) -> float:
        """Along the cutter's axis, to where the teeth have the cutter's own pressure angle."""
        return self.count * self.module / 2

    @property
    def height(self) -> float:
        """Of the cutter's axis above the pitch plane."""
        return self.involute.radius + self.involute.shift

    @cached_property
    def cutter(self) -> FaceCutter:
        """It has the root fillet that a pinion has, so that no pinion's fillet meets the face gear's tips."""
        tool, teeth = self.tool, self.involute
        center, end = tool.outside_radius - tool.tip_radius, hypot(tool.base_radius, tool.flank_roll)
        land = float(tool.own_curves()["fillet"](np.zeros(()))[1])
        levels, spaces = self.foot.curves()["fillet"](np.linspace(0.0, 1.0, 2049))
        if self.foot.flank_depth > teeth.radius * sin(self.pressure_angle) ** 2:  # the rest of it is an undercut
            levels, spaces = levels[levels < tool.base_radius], spaces[levels < tool.base_radius]

        def half_angle(depth: Array) -> Array:
            radius = tool.outside_radius - depth
            roll = np.sqrt(np.maximum((radius / tool.base_radius) ** 2 - 1, 0.0))
            fillet = teeth.half_pitch - np.interp(radius, levels, spaces, right=np.inf)
            chord = np.sqrt(np.maximum(depth * (2 * tool.tip_radius - depth), 0.0) / (radius * center))
            flank = np.maximum(tool.base_angle - roll + np.arctan(roll), fillet)
            return np.where(radius > end, land + 2 * np.arcsin(chord / 2), flank)

        profile = Tabled.of(half_angle, self.wanted.addendum + self.wanted.dedendum)
        ratio = teeth.count / self.count
        return FaceCutter(profile, tool.outside_radius, tool.outside_radius - end, self.height, self.offset, ratio)

    def flank(self, angle: Array | float, roll: Array | float, side: int) -> tuple[Array, Array, Array]:
        """Where the involute's point of that roll length cuts, in the plane in which the pressure angle is `angle`.

        The result is along the cutter's axis, across it from the gear's own, and the level.
        """
        base = self.tool.base_radius
        across = side * (roll * np.cos(angle) - base * np.sin(angle)) + self.offset
        level = self.height - base * np.cos(angle) - roll * np.sin(angle)
        return self.radius * cos(self.pressure_angle) / np.cos(angle), across, level

    def undercut_radius(self, side: int) -> float:
        """Where the flank that the end of the involute generates turns singular, or else has no pressure angle left."""
        roll = self.tool.flank_roll

        def regularity(angle: float) -> float:
            along, across, _ = self.flank(angle, roll, side)
            return float(along**2 * sin(angle) * tan(angle) - side * roll * across)

        angle = solve_scalar(regularity, 0.0, _STEEPEST) if regularity(0.0) < 0 else 0.0
        return float(np.hypot(*self.flank(angle, roll, side)[:2]))

    @property
    def least_radius(self) -> float:
        """Inside it, the gear's circles do not pass right through the cutter."""
        reach = self.tool.outside_radius**2 - (self.height - self.wanted.addendum) ** 2
        return 1.02 * (abs(self.offset) + reach**0.5)

    def tip_thickness(self, radius: Array | float) -> Array:
        return radius * (2 * pi / self.count - self.cutter.width(self.wanted.addendum, -np.asarray(radius)))

    def radius_of_tips(self, thickness: float) -> float | None:
        """The largest at which the tips are that thick."""
        start = max(self.radius * cos(self.pressure_angle), self.least_radius)
        radii = start * np.geomspace(1, 1 / cos(_STEEPEST), 100)
        thick = np.flatnonzero(self.tip_thickness(radii[:-1]) > thickness)
        if not len(thick):
            return None
        low, high = radii[thick[-1] : thick[-1] + 2]
        return solve_scalar(lambda radius: self.tip_thickness(radius) - thickness, low, high, _RIDGE, clamp=True)


def shaping_of(inputs: FaceInputs, module: float) -> Shaping:
    count, wanted, alpha = (
        inputs.cutter_teeth or inputs.mate_teeth,
        proportions_of(inputs, module),
        radians(pressure_angle_of(inputs)),
    )
    if count < inputs.mate_teeth:
        cause = (
            f"must be at least the pinion's {inputs.mate_teeth}, which would not fit the spaces of a smaller cutter."
        )
        raise fault("cutter_teeth", cause, more("cutter_teeth", inputs.mate_teeth), without("cutter_teeth"))
    if inputs.teeth <= count:
        cause = f"must be more on the face gear than the {count} of its pinion or cutter."
        raise fault(("cutter_teeth", "teeth"), cause, without("cutter_teeth"), more("teeth", 2 * count, member=-1))
    shift = inputs.cutter_profile_shift * module
    teeth = InvoluteTeeth(Pitch.of(module, alpha, 0.0, "normal"), count, 1, shift, -inputs.backlash)
    outside = teeth.radius + shift + wanted.dedendum
    tool = PinionTool(
        count, inputs.teeth, 0.0, teeth.radius, teeth.base_radius, teeth.base_half_angle, outside, 0.0, 0.0
    )
    if outside < teeth.base_radius + limits.MIN_DEPTH * module or teeth.radius + shift < wanted.addendum + module:
        leads = more("cutter_profile_shift"), more("profile_shift"), more("cutter_teeth"), less("addendum"), *_LARGER
        raise fault(
            ("cutter_profile_shift", "addendum", "mate_teeth", "teeth"),
            "leaves the cutter no flank or no core.",
            *leads,
        )
    if tool.largest_tip_radius < 0:
        blunter = less("dedendum"), less("cutter_profile_shift"), less("profile_shift"), less("pressure_angle")
        suspects = "dedendum", "cutter_profile_shift", "pressure_angle", "dedendum"
        raise fault(
            suspects,
            "makes the cutter's teeth pointed before they reach the roots.",
            *blunter,
            more("cutter_teeth"),
            *_LARGER,
        )
    radius = wanted.root_radius
    if not wanted.radius_given:  # it stays within the clearance
        radius = min(radius, max(wanted.dedendum - wanted.addendum, _LEAST_CLEARANCE * module) / (1 - sin(alpha)))
    tool = with_tip_round(tool, radius, module, "root_radius" if wanted.radius_given else None)
    return Shaping(inputs.teeth, teeth, tool, _foot(inputs, teeth, wanted), wanted, inputs.offset)


def _foot(inputs: FaceInputs, teeth: InvoluteTeeth, wanted: Proportions) -> RackTool:
    """The basic rack, with its own clearance under the face gear's tips, or the face gear's if that is less."""
    profile, module = resolved(inputs.profile), teeth.pitch.module
    deepest = wanted.addendum + (profile.dedendum - profile.addendum) * module
    depth = min(deepest, max(wanted.dedendum, wanted.addendum + _LEAST_CLEARANCE * module)) - teeth.shift
    half = (pi * module - teeth.thickness) / 2
    return RackTool(
        half, depth, module, teeth.pitch.normal_pressure_angle, profile.root_radius * module, 0.0, teeth.radius
    )
