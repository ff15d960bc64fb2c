"""A globoid worm in mesh with its wheel."""

from dataclasses import dataclass
from math import asin, atan2, isclose, pi

import numpy as np

from gearcad.cutting.globoid import GloboidHob
from gearcad.errors import GearError
from gearcad.families.worm.globoid.geometry import WheelGeometry, WormGeometry
from gearcad.meshing.engagement import Engagement, across
from gearcad.precision import SAME


@dataclass(frozen=True, eq=False, kw_only=True)
class GloboidMesh(Engagement):
    worm: WormGeometry
    wheel: WheelGeometry

    @property
    def contact_ratio(self) -> float:
        """The pitches of the wheel that the thread wraps between its reliefs."""
        sizes, relief = self.worm.sizes, self.worm.teeth.space.relief
        half = relief.start if relief.rate else sizes.form.length / 2
        return asin(half / sizes.radius) * sizes.form.wheel_teeth / pi

    def hooking(self) -> float:
        """The most that the wheel's teeth are in the way of the thread's ends while the worm is pushed straight in."""
        worm, teeth, sizes = self.worm, self.wheel.teeth, self.worm.sizes
        thread = sizes.blade(True, -worm.backlash, sizes.addendum)
        stations = np.linspace(-teeth.end, teeth.end, 13)[:, None] * 0.999
        root, top = teeth.space.root(stations), teeth.top(stations)
        levels = root + np.linspace(0.1, 1.0, 10)[:, None, None] * (top - root)
        along, side, walls = (
            np.linspace(-0.5, 0.5, 21) * sizes.form.length,
            np.ones(()),
            teeth.space.offset(levels, stations),
        )
        worst = 0.0
        for away in np.linspace(0.0, 2 * sizes.addendum, 13)[1:]:
            moved = GloboidHob(sizes.form, thread, worm.teeth.space.relief, away)
            meets = moved.past_round(levels, stations, side, along) > 0
            worst = (levels * (moved.reach(levels, stations, side, along) - walls))[meets].max(initial=worst)
        return float(worst)


def engage(worm: WormGeometry, wheel: WheelGeometry) -> GloboidMesh:
    for (name, one), other in zip(_shared(worm).items(), _shared(wheel).values(), strict=True):
        if not isclose(one, other, rel_tol=SAME):
            raise GearError(f"The globoid worm and its wheel differ in {name}. Make them equal.")
    sizes, widths = worm.sizes, (worm.teeth.width, wheel.teeth.width)
    placement = across(sizes.form.center_distance, -worm.teeth.hand * pi / 2, widths, wheel.teeth.count)
    x, y, *_ = np.linalg.solve(placement, [0, 0, widths[0] / 2, 1])  # the worm's middle, seen from the wheel
    return GloboidMesh(
        placement=placement,
        speed=-sizes.form.starts / wheel.teeth.count,
        circumference=2 * pi * sizes.radius,
        backlash=worm.backlash + wheel.backlash,
        back_bearing=atan2(y, x),
        worm=worm,
        wheel=wheel,
    )


def _shared(gear: WormGeometry | WheelGeometry) -> dict[str, float]:
    """What a worm and a wheel must have alike, by the names that users know."""
    sizes = gear.sizes
    return {
        "starts": sizes.form.starts,
        "the wheel's teeth": sizes.form.wheel_teeth,
        "hand": gear.teeth.hand,
        "module": sizes.module,
        "center_distance": sizes.form.center_distance,
        "pressure_angle": sizes.thread.pressure_angle,
        "length": sizes.form.length,
        "addendum": sizes.addendum,
        "dedendum": sizes.dedendum,
    }
