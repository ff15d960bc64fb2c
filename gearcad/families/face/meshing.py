"""A spur pinion in mesh with a face gear."""

from dataclasses import dataclass
from functools import cached_property
from math import degrees, isclose, pi, sin, sqrt
from typing import Any

import numpy as np

from gearcad.cutting.face_cutter import FaceCutter
from gearcad.cutting.space import BOTH_SIDES, Tabled
from gearcad.errors import GearError
from gearcad.families.face.geometry import FaceGeometry
from gearcad.geometry.wall import flank_of
from gearcad.meshing.engagement import Engagement, tilt
from gearcad.numerics import turn
from gearcad.precision import SAME

_WHOLE = 1e-4  # modules; a flank from which the cutter takes less is still there


@dataclass(frozen=True, eq=False, kw_only=True)
class FaceMesh(Engagement):
    pinion: Any  # a spur gear's geometry, of another family
    wheel: FaceGeometry

    @property
    def is_localised(self) -> bool:
        return self.wheel.shaping.involute.count > self.pinion.teeth

    @property
    def middle(self) -> float:
        """Of the pinion's face, along its axis from the wheel's."""
        return sum(crossed_by_pinion(self.wheel)) / 2

    @cached_property
    def contact_ratio(self) -> float:
        """On the worse flank, to two decimals: how far the cutter turns while a point of both parts is in contact."""
        wheel, shaping, own = self.wheel, self.wheel.shaping, self.pinion.built
        alpha, base = shaping.pressure_angle, shaping.tool.base_radius
        ends = self.middle + np.array([-0.5, 0.5]) * self.pinion.face.width
        reach = np.arccos(np.minimum(shaping.radius * np.cos(alpha) / np.clip(ends, SAME, wheel.outer), 1.0))
        # A smaller pinion touches its cutter, and so the wheel, only on their common line of action.
        angle = np.array([[alpha]]) if self.is_localised else np.linspace(reach[0], reach[1], 60)[:, None]
        first, last = (own.roll(level) for level in flank_of(self.pinion.flanks.wall))
        roll = np.linspace(first, last, 400 if self.is_localised else 60) + (
            shaping.involute.radius - own.radius
        ) * sin(alpha)
        angle, roll = np.broadcast_arrays(angle, roll)
        ratios = []
        for side in (1, -1):
            along, across, level = shaping.flank(angle, roll, side)
            radius = np.hypot(along, across)
            on = (wheel.inner <= radius) & (radius <= wheel.outer) & (level <= wheel.teeth.blank(-radius))
            on &= (reach[0] <= angle) & (angle <= reach[1]) & (roll <= shaping.tool.flank_roll)
            level, station, cutter = level[on], -radius[on], shaping.cutter
            cut = cutter.offset(level, station, side) - cutter.reach(
                level, station, np.asarray(side), across[on] - shaping.offset
            )
            turned = (angle - roll / base)[on][
                (-station * cut < _WHOLE * wheel.module) & (wheel.teeth.thickness(level, station) > 0)
            ]
            ratios.append(np.ptp(turned) * shaping.involute.count / (2 * pi) if len(turned) else 0.0)
        return round(float(min(ratios)), 2)

    def excess_metal(self) -> float:
        """The most that the wheel has in the way of the pinion as that was really cut, along the wheel's circles.

        The play does not count, since a tip that rides on a fillet makes the gears run unevenly even so.
        """
        pinion, wheel, shaping = self.pinion, self.wheel, self.wheel.shaping
        height, tip = wheel.mounting_distance - wheel.pitch_height, pinion.tip_radius
        profile = Tabled.of(
            lambda depth: pi / pinion.teeth - pinion.flanks.wall.offset(tip - depth), tip - pinion.root_radius
        )
        as_cutter = FaceCutter(profile, tip, 0.0, height, shaping.offset, pinion.teeth / shaping.count)
        stations = wheel.teeth.across(17)[:, None]
        lowest, top = max(height - tip, -shaping.wanted.dedendum), wheel.teeth.top(stations)
        levels = lowest + np.linspace(0.0, 1.0, 25)[:, None, None] * np.maximum(top - lowest, 0.0)
        needed, made = (each.offset(levels, stations, BOTH_SIDES) for each in (as_cutter, shaping.cutter))
        return float((-stations * (needed - made + max(self.backlash, 0.0) / (2 * shaping.radius))).max())


def crossed_by_pinion(wheel: FaceGeometry) -> tuple[float, float]:
    """Where the pinion's axis passes over the inner and the outer end of the teeth, from the wheel's axis."""
    return sqrt(wheel.inner**2 - wheel.shaping.offset**2), sqrt(wheel.outer**2 - wheel.shaping.offset**2)


def engage(pinion: Any, wheel: FaceGeometry) -> FaceMesh:
    """The pinion's bottom face is toward the wheel's axis."""
    shaping, own, cutter = wheel.shaping, pinion.built, wheel.shaping.involute
    pairs = {
        "teeth": (pinion.teeth, wheel.mate_count),
        "module": (pinion.module, wheel.module),
        "pressure_angle": (degrees(own.pitch.normal_pressure_angle), degrees(shaping.pressure_angle)),
        "profile_shift": (pinion.nominal.shift / pinion.module, cutter.shift / wheel.module),
    }
    for name, (one, other) in pairs.items():
        if not isclose(one, other, rel_tol=SAME, abs_tol=SAME):
            raise GearError(f"The pinion has {name} {one:g}, and the face gear was cut for {other:g}. Make them equal.")
    start, height = (sum(crossed_by_pinion(wheel)) - pinion.face.width) / 2, wheel.mounting_distance
    in_wheel = turn(0.0, height, start) @ tilt(1, pi / 2)
    in_wheel[1, 3] = shaping.offset
    under_cutter = pi / shaping.count - wheel.teeth.phase
    return FaceMesh(
        placement=np.linalg.solve(in_wheel, turn(under_cutter)),
        speed=pinion.teeth / shaping.count,
        circumference=2 * pi * shaping.radius,
        backlash=cutter.thickness - own.thickness,
        clearances=(
            height - wheel.pitch_height - shaping.wanted.addendum - pinion.root_radius,
            height - wheel.pitch_height + shaping.wanted.dedendum - pinion.tip_radius,
        ),
        pinion=pinion,
        wheel=wheel,
    )
