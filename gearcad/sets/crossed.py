"""Helical gears on crossed axes (KHK 4.5, with the exact equations in place of the equivalent spur gears)."""

from dataclasses import replace
from functools import cached_property
from math import cos, degrees
from typing import ClassVar

from gearcad.errors import fault
from gearcad.gears.cylindrical import Cylindrical
from gearcad.gears.involute_teeth import InvoluteTeeth
from gearcad.inputs import fields
from gearcad.inputs.model import Each
from gearcad.numerics import solve_scalar
from gearcad.sets import involute_mesh, shifts
from gearcad.sets.backlash_limits import add_backlash_limits
from gearcad.sets.involute_set import InvoluteSet
from gearcad.sets.placement import Engagement

_STEEPEST = 85.0
_Pair = tuple[InvoluteTeeth, InvoluteTeeth]


class CrossedPair(InvoluteSet):
    """Two helical gears whose axes cross. Helix angles that are left out follow from `shaft_angle`."""

    kind: ClassVar[str] = "crossed-pair"
    _members: ClassVar[tuple[str, ...]] = ("pinion", "wheel")

    helix_angle: Each[fields.CrossedHelixAngle] = None
    shaft_angle: fields.CrossedShaftAngle = None
    center_distance: fields.CenterDistance = None

    def _geometry(self, helices: tuple[float, float]) -> tuple[_Pair, float]:
        """The teeth with their shifts, and the normal working pressure angle. A negative helix has the other hand."""
        pair = self._unshifted(0, abs(helices[0])), self._unshifted(1, abs(helices[1]))
        if self.center_distance is None:
            one, other = self._given_shifts(first_only=False)
            pair = replace(pair[0], shift=one or 0.0), replace(pair[1], shift=other or 0.0)
            return pair, involute_mesh.crossed_working_angle(pair)
        distance = self.center_distance
        return pair, solve_scalar(
            lambda angle: _distance(pair, angle) - distance,
            0.01,
            involute_mesh.steepest_crossed_angle(pair),
            clamp=True,
        )

    def _shaft_angle(self, helices: tuple[float, float]) -> float:
        pair, angle = self._geometry(helices)
        working = [degrees(involute_mesh.working_helix(teeth, angle)) for teeth in pair]
        return sum(size if helix >= 0 else -size for size, helix in zip(working, helices, strict=True))

    @cached_property
    def _helices(self) -> tuple[float, float]:
        """In degrees; negative for the hand opposite to `hand`."""
        one, other = self._each("helix_angle") if self.shaft_angle is None else self._first_only("helix_angle")
        shaft = self.shaft_angle or 90.0
        if one is not None and other is not None:
            found = [abs(self._shaft_angle((one, sign * other))) for sign in (1, -1)]
            if self.shaft_angle is None and found[0] == 0:
                raise fault("helix_angle", "is 0 on both gears, so the axes are parallel. Use pair.")
            if self.shaft_angle is None or abs(found[0] - shaft) < 0.005:
                return one, other
            if abs(found[1] - shaft) < 0.005:
                return one, -other
            raise fault(
                "shaft_angle",
                f"does not fit the helix angles, which give {found[0]:.6g} degrees. "
                "Give only one helix_angle, or no shaft_angle.",
            )

        def helices(free: float) -> tuple[float, float]:
            return free if one is None else one, free if other is None else other

        guess = shaft / 2 if one is None and other is None else shaft - (one or other or 0.0)
        low, high = (min(max(guess + step, -_STEEPEST), _STEEPEST) for step in (-15, 15))
        free = solve_scalar(lambda angle: self._shaft_angle(helices(angle)) - shaft, low, high, clamp=True)
        if abs(self._shaft_angle(helices(free)) - shaft) > 1e-6:
            raise fault(
                "shaft_angle",
                "cannot be reached with these helix angles, shifts and centre distance. Change one of them.",
            )
        return helices(round(free, 10))

    @cached_property
    def _proportioned(self) -> tuple[Cylindrical, ...]:
        pair, angle = self._geometry(self._helices)
        distance, standard = _distance(pair, angle), pair[0].radius + pair[1].radius
        total = involute_mesh.crossed_shift(pair, angle)
        if self.center_distance is not None:
            if abs(distance - self.center_distance) > 1e-6 * self._module or abs(total) > 6 * self._module:
                raise fault(
                    "center_distance", f"is too far from the unshifted {standard:.6g} mm. Change teeth or helix_angle."
                )
            one, other = self._given_shifts(first_only=True)
            one, other = shifts.settle(*pair, total, (one, other))
            pair = replace(pair[0], shift=one), replace(pair[1], shift=other)
        # The play is asked at the wheel's working pitch circle, and each gear gives half of it along the normal.
        normal = self.backlash * cos(involute_mesh.crossed_angles(pair, angle)[1]) * cos(pair[1].pitch.base_helix_angle)
        return tuple(
            self._cylindrical(
                index,
                teeth,
                self.hand if helix >= 0 else self._other_hand(),
                normal / (2 * cos(teeth.pitch.normal_pressure_angle) * cos(teeth.pitch.helix_angle)),
                total - (distance - standard),
            )
            for index, (teeth, helix) in enumerate(zip(pair, self._helices, strict=True))
        )

    @cached_property
    def _gears(self) -> tuple[Cylindrical, ...]:
        gears = list(self._proportioned)
        members = involute_mesh.crossed_members(*gears)
        for index in (0, 1):
            excess = involute_mesh.crossed_overreach(members[index], members[1 - index])
            if excess > 1e-3 * self._module and self._is_free(index):
                gears[index] = self._shortened(index, gears[index], excess + 0.01 * self._module)
        return tuple(gears)

    @cached_property
    def _engagement(self) -> Engagement:
        engagement = involute_mesh.engage_involutes(*self._gears)
        add_backlash_limits(
            engagement.report, involute_mesh.crossed_members(*self._gears), self.center_distance_tolerance
        )
        return engagement


def _distance(pair: _Pair, angle: float) -> float:
    return sum(
        teeth.base_radius / cos(each)
        for teeth, each in zip(pair, involute_mesh.crossed_angles(pair, angle), strict=True)
    )
