"""The cones, heights and tools of a hypoid pair: all that its two gears have in common."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import asin, atan, cos, pi, radians, sin, tan

import numpy as np

from gearcad.cutting.hypoid import ArcTooth, PitchCones, Trace
from gearcad.errors import at_most, fault, refusal
from gearcad.families.bevel import formulas
from gearcad.families.bevel.hypoid import cones as iso
from gearcad.families.bevel.hypoid.inputs import HypoidInputs
from gearcad.families.bevel.teeth import LEAST_CLEARANCE
from gearcad.geometry.body import check_modelled
from gearcad.geometry.proportions import module_of
from gearcad.numerics import cylindrical, solve_scalar
from gearcad.precision import FULL_ROUND, ROUNDING
from gearcad.standards.bevel_proportions import gleason_heights
from gearcad.trouble import Lead, less, more, without

PINION, WHEEL = 0, 1

_USUAL_SPIRAL = radians(35)
_STEEPEST = radians(75)  # the spiral angle up to which the teeth follow their arc
_FLATTEST = radians(5)  # pressure angle of either flank
_LEAST_OFFSET = 0.001  # modules
# In mean normal modules.
_ROOT_RADIUS = 0.38
_LAND = 0.01  # half the flat that the rounds leave on a tool's tip
_PAST = 0.2  # share of the face width by which the generating tooth must be sound past the wheel's ends


@dataclass(frozen=True)
class Design:
    """Pairs of values are the pinion's and the wheel's. Heights are at the mean point."""

    module: float
    offset: float
    cones: PitchCones
    trace: Trace
    wheel_ends: tuple[float, float]  # its inner and outer cone distance
    pressure_angle: float
    flank_angles: tuple[float, float]  # of the pinion's concave flank and the wheel's convex; then of the other two
    addenda: tuple[float, float]
    dedenda: tuple[float, float]
    addendum_angle: float  # the wheel's, as is the next
    dedendum_angle: float
    thickness: float  # of the pinion's teeth before backlash, square to them
    shift: float

    @property
    def normal_module(self) -> float:
        return 2 * self.cones.radii[WHEEL] * cos(self.cones.spirals[WHEEL]) / self.cones.teeth[WHEEL]

    @property
    def clearance(self) -> float:
        return self.dedenda[PINION] - self.addenda[WHEEL]

    def ends(self, member: int) -> tuple[float, float]:
        return self.wheel_ends if member else iso.pinion_ends(self.cones, self.wheel_ends, sum(self.addenda))

    def tip_angle(self, member: int) -> float:
        return (
            self.cones.angles[WHEEL] + self.addendum_angle
            if member
            else iso.facing_angle(self.cones, self.dedendum_angle)
        )

    def root_angle(self, member: int) -> float:
        """A pinion's roots are generated, so this is their slope near the mean point."""
        return (
            self.cones.angles[WHEEL] - self.dedendum_angle
            if member
            else iso.facing_angle(self.cones, -self.addendum_angle)
        )

    def addendum_at(self, member: int, distance: float) -> float:
        slope = tan(self.tip_angle(member) - self.cones.angles[member])
        return self.addenda[member] + slope * (distance - self.cones.distances[member])

    def apex_beyond(self, member: int) -> float:
        """How far its pitch apex lies past the mate's axis."""
        frame = self.cones.pinion_frame
        return float(-frame[2, 3] if member else frame[:3, 3] @ frame[:3, 2])

    @cached_property
    def tip_clearances(self) -> tuple[float, float]:
        """From each gear's tips to the other's roots. Two cones are as far apart as their parallel tangent planes."""
        cones, frame, root = self.cones, self.cones.pinion_frame, self.root_angle(WHEEL)

        def normal(around: float) -> np.ndarray:
            return cylindrical(cos(root), around, sin(root))

        def on_cone(member: int, height: float, around: float) -> np.ndarray:
            angle, distance = cones.angles[member], cones.distances[member]
            return cylindrical(
                cones.radii[member] + height * cos(angle), around, height * sin(angle) - distance * cos(angle)
            )

        opposite = np.arctan2(-frame[1, 2], -frame[0, 2])
        around = solve_scalar(
            lambda each: normal(each) @ frame[:3, 2] + sin(self.tip_angle(PINION)),
            opposite,
            opposite - np.copysign(pi / 2, opposite),
            clamp=True,
        )
        x, y, _ = -normal(around) @ frame[:3, :3]
        tip = frame[:3, :3] @ on_cone(PINION, self.addenda[PINION], np.arctan2(y, x)) + frame[:3, 3]
        gap = normal(around) @ (tip - on_cone(WHEEL, -self.dedenda[WHEEL], around))
        return float(gap), self.clearance * cos(self.addendum_angle)

    def tool(self, member: int, inputs: HypoidInputs) -> ArcTooth:
        """What cuts that gear's spaces. The pinion's is a tooth of the wheel, raised by the clearance."""
        cones, (inner, outer), module = self.cones, self.wheel_ends, self.normal_module
        half = self.thickness / (2 * cones.radii[WHEEL] * cos(cones.spirals[WHEEL]))
        half = (half if member else pi / cones.teeth[WHEEL] - half) + inputs.backlash / (
            self.module * cones.teeth[WHEEL]
        )
        taper = tan(self.dedendum_angle if member else self.addendum_angle)
        crowning = inputs.crowning / ((outer - inner) / 2) ** 2
        tool = ArcTooth(
            self.trace, half, self.flank_angles, self.dedenda[member], taper, 0.0, crowning, (inner + outer) / 2
        )

        past = 0.0 if member else _PAST * (outer - inner)
        distances = np.linspace(inner - past, outer + past, 9)
        lands = tool.flank(tool.height(distances), distances, np.array([[1], [-1]]))[1].sum(axis=0)
        room = float((lands / self.trace.at(distances)[1]).min()) - 2 * _LAND * module
        if room < 0:
            names = (
                "dedendum",
                "pressure_angle",
                "thickness_shift",
                "dedendum_angle",
                "addendum_angle",
                "cutter_diameter",
            )
            leads = less("dedendum_angle" if member else "addendum_angle"), less("pressure_angle"), less("face_width")
            cause = "makes the tooth spaces too deep for their width: the flanks meet before the root."
            raise fault((*names, "dedendum"), cause, *leads, without("thickness_shift"), without("cutter_diameter"))
        largest = room / sum((1 - sin(angle)) / cos(angle) for angle in self.flank_angles)
        if inputs.root_radius is None:  # it stays within the clearance
            height = max(self.tip_clearances[1 - member], LEAST_CLEARANCE * module)
            return replace(tool, round=min(_ROOT_RADIUS * module, height / (1 - sin(min(self.flank_angles))), largest))
        if inputs.root_radius > largest / module + FULL_ROUND:
            cause = f"does not fit the cutter's tip, which has room for {at_most(largest / module)} modules."
            raise fault("root_radius", cause, less("root_radius", largest / module))
        return replace(tool, round=inputs.root_radius * module)


def design_of(inputs: HypoidInputs) -> Design:
    module, (pinion, wheel) = module_of(inputs), sorted((inputs.teeth, inputs.mate_teeth))
    if pinion == wheel:
        raise fault("teeth", "of a hypoid pinion must be fewer than its wheel's. For equal gears use bevel-pair.")
    first, radius = iso.first_angle(wheel / pinion), module * wheel / 2
    width = inputs.face_width or formulas.widest_face(radius / sin(first), module, spiral=True)
    check_modelled("face_width", width, module)
    if width > (most := 0.5 * radius):
        raise fault("face_width", f"{width:g} mm runs too near the apex.", less("face_width", most))
    cones = _cones(inputs, (pinion, wheel), module, radius - width * sin(first) / 2)
    outer, mean = radius / sin(cones.angles[WHEEL]), cones.distances[WHEEL]
    normal = 2 * cones.radii[WHEEL] * cos(cones.spirals[WHEEL]) / wheel

    alpha, limit = radians(inputs.pressure_angle or 20), inputs.limit_angle_factor * iso.limit_pressure_angle(cones)
    if alpha - abs(limit) < _FLATTEST:
        cause = "leaves one flank a pressure angle of under 5 degrees."
        raise fault("offset", cause, more("pressure_angle"), less("limit_angle_factor"), _nearer(inputs))
    shift = (
        gleason_heights(pinion, wheel, pi / 2, spiral=True)[2] if inputs.profile_shift is None else inputs.profile_shift
    )
    if inputs.dedendum < inputs.addendum + LEAST_CLEARANCE - ROUNDING:
        leads = more("dedendum", inputs.addendum + LEAST_CLEARANCE), less("addendum", inputs.dedendum - LEAST_CLEARANCE)
        raise fault(("addendum", "dedendum"), "leaves the tips no clearance.", *leads)
    if abs(shift) > inputs.addendum:
        cause = "moves the teeth off the pitch cone."
        raise fault(("profile_shift", "addendum"), cause, without("profile_shift"), more("addendum", abs(shift)))
    addenda = normal * (inputs.addendum + shift), normal * (inputs.addendum - shift)
    dedenda = normal * (inputs.dedendum - shift), normal * (inputs.dedendum + shift)
    given = inputs.addendum_angle, inputs.dedendum_angle
    tip, root = (
        atan(depth / mean) if angle is None else radians(angle) for angle, depth in zip(given, dedenda, strict=True)
    )
    thickness = normal * (pi / 2 + 2 * shift * tan(alpha) + inputs.thickness_shift)
    trace, ends = _trace(inputs, cones, outer, width), (outer - width, outer)
    flanks = alpha + limit, alpha - limit
    return Design(
        module, inputs.offset, cones, trace, ends, alpha, flanks, addenda, dedenda, tip, root, thickness, shift
    )


def _nearer(inputs: HypoidInputs, limit: float | None = None) -> Lead:
    """To a smaller offset."""
    return less("offset", limit) if inputs.offset > 0 else more("offset", limit and -limit)


def _cones(inputs: HypoidInputs, teeth: tuple[int, int], module: float, radius: float) -> PitchCones:
    if abs(inputs.offset) < _LEAST_OFFSET * module:
        raise fault("offset", "is too small for a hypoid. For axes that meet, use bevel or bevel-pair.")
    if abs(inputs.offset) > (most := module * teeth[WHEEL] / 4) * (1 + ROUNDING):
        raise fault("offset", f"is over {most:g} mm, a quarter of the wheel's diameter.", _nearer(inputs, most))
    spiral = (
        _USUAL_SPIRAL + asin(inputs.offset / radius) / 2
        if inputs.spiral_angle is None
        else radians(inputs.spiral_angle)
    )
    cones = iso.pitch_cones(teeth, radius, inputs.offset, spiral, inputs.cutter_diameter and inputs.cutter_diameter / 2)
    if cones is None:
        leads = without("cutter_diameter"), without("spiral_angle"), _nearer(inputs)
        raise refusal("No pitch cones suit this offset, spiral angle and cutter.", *leads)
    return cones


def _trace(inputs: HypoidInputs, cones: PitchCones, outer: float, width: float) -> Trace:
    mean = cones.distances[WHEEL]
    radius = inputs.cutter_diameter / 2 if inputs.cutter_diameter else mean
    trace = Trace(cones.angles[WHEEL], mean, cones.spirals[WHEEL], radius, (mean, mean))
    # From each end of the face outward.
    steps = np.array([[outer - width], [outer]]) + np.outer([-width, width], np.linspace(0.0, 0.5, 11))
    is_sound = np.logical_and.accumulate(np.abs(trace.sine(steps)) < sin(_STEEPEST), axis=1)
    if not is_sound[:, 0].all():
        cause = f"gives an arc, of {2 * radius:.5g} mm, that does not cross the whole face."
        raise fault("cutter_diameter", cause, without("cutter_diameter"), less("face_width"), without("spiral_angle"))
    return replace(trace, span=(float(steps[0, is_sound[0]][-1]), float(steps[1, is_sound[1]][-1])))
