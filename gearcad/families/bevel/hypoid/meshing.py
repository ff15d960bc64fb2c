"""A hypoid pinion in mesh with its wheel."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import atan2, isclose, pi

import numpy as np

from gearcad.cutting.hypoid import GeneratingWheel
from gearcad.cutting.space import BOTH_SIDES
from gearcad.errors import GearError
from gearcad.families.bevel.hypoid.design import Design
from gearcad.families.bevel.hypoid.geometry import HypoidGeometry
from gearcad.meshing.engagement import Engagement, carried_round
from gearcad.numerics import turn
from gearcad.precision import SAME


@dataclass(frozen=True, eq=False, kw_only=True)
class HypoidMesh(Engagement):
    pinion: HypoidGeometry
    wheel: HypoidGeometry

    @cached_property
    def contact_ratios(self) -> tuple[float, float]:
        """At the pinion's mid-face, and over the whole face: how far it turns while a flank touches the wheel's.

        They are of the worse flank, to two decimals, and take no account of crowning.
        """
        teeth, wheel = self.pinion.teeth, self.wheel.teeth
        assert isinstance(teeth.space, GeneratingWheel)
        stations = teeth.across(41)
        root, top = teeth.space.root(stations), teeth.top(stations)
        ratios = []
        for columns, rows in ((slice(20, 21), 400), (slice(None), 41)):
            level = root[columns] + np.linspace(0.0, 1.0, rows)[:, None] * (top - root)[columns]
            sides = BOTH_SIDES[:, None, None]
            offset, moment, on_flank = teeth.space.flank_cut(level, stations[columns], sides)
            height, distance, _ = teeth.space.in_wheel(level, stations[columns], moment)
            touches = on_flank & (wheel.corners[0] <= -distance) & (-distance <= wheel.corners[-1])
            touches &= height <= wheel.blank(-distance)
            turned = (each[on] for each, on in zip(moment - sides * offset, touches, strict=True))
            ratios.append(round(min(float(np.ptp(each)) if len(each) else 0.0 for each in turned) / teeth.pitch, 2))
        return ratios[0], max(ratios)


def engage(pinion: HypoidGeometry, wheel: HypoidGeometry) -> HypoidMesh:
    if pinion.design.cones.teeth != wheel.design.cones.teeth or pinion.member == wheel.member:
        raise GearError("Hypoid gears mesh only as a pair. Set the mate_teeth of each to the teeth of the other.")
    for (name, one), other in zip(_shared(pinion.design).items(), _shared(wheel.design).values(), strict=True):
        if not isclose(one, other, rel_tol=SAME, abs_tol=SAME):
            raise GearError(f"These hypoid gears differ in {name}. Give both the same.")
    if pinion.hand == wheel.hand:
        raise GearError("Hypoid gears need opposite hands. Change the hand of one.")
    cones, mirror = pinion.design.cones, np.diag([1, pinion.hand, 1, 1])
    # The pinion has a space, and the wheel a tooth, at the mean point.
    from_pinion = turn(pi / cones.teeth[0] - pinion.teeth.phase, -pinion.faces.apex)
    from_wheel = turn(-wheel.teeth.phase, -wheel.faces.apex)
    placement = np.linalg.solve(mirror @ cones.pinion_frame @ mirror @ from_pinion, from_wheel)
    mesh = HypoidMesh(
        placement=placement,
        speed=-cones.teeth[0] / cones.teeth[1],
        circumference=pi * cones.teeth[1] * wheel.module,
        backlash=pinion.backlash + wheel.backlash,
        pinion=pinion,
        wheel=wheel,
    )
    # As with bevel gears, the wheel's axis is to run along the pinion's X.
    return replace(mesh, placement=carried_round(mesh, wheel, -atan2(-placement[1, 2], -placement[0, 2])))


def _shared(design: Design) -> dict[str, float]:
    """What mates must have alike, by the names that users know. Each may follow from those before it."""
    return {
        "module": design.module,
        "offset": design.offset,
        "face_width": design.wheel_ends[1] - design.wheel_ends[0],
        "spiral_angle": design.cones.spirals[0],
        "cutter_diameter": design.trace.radius,
        "pressure_angle": design.pressure_angle,
        "limit_angle_factor": design.flank_angles[0],
        "profile_shift": design.shift,
        "thickness_shift": design.thickness,
        "addendum": design.addenda[0],
        "dedendum": design.dedenda[0],
        "addendum_angle": design.addendum_angle,
        "dedendum_angle": design.dedendum_angle,
    }
