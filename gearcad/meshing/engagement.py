"""How one gear stands and moves beside another, and the rigid motions that put it there."""

from dataclasses import dataclass, fields
from math import cos, pi, sin

import numpy as np

from gearcad.geometry.gear import GearGeometry
from gearcad.numerics import Array, turn


@dataclass(frozen=True, eq=False, kw_only=True)
class Engagement:
    """A second gear in mesh with a first, in the first's frame, with the play shared between both flanks.

    Each family's mesh adds its working geometry to this.
    """

    placement: Array
    speed: float  # of the second: turns, or mm if it slides, for each unit of the first's motion
    circumference: float  # of the second where backlash is measured, in mm for each unit of its motion
    backlash: float
    clearances: tuple[float, float] | None = None  # from each one's roots to the other's tips, where that is known
    bearing: float = 0.0  # the direction from the first's +X in which the second counts as standing
    back_bearing: float = 0.0  # and that of the first, seen from the second

    def bare(self) -> "Engagement":
        """Without a family's working geometry, which holds curves that cannot be pickled."""
        return Engagement(**{each.name: getattr(self, each.name) for each in fields(Engagement)})

    def reversed(self) -> "Engagement":
        """The same mesh, with the second gear driving."""
        return Engagement(
            placement=np.linalg.inv(self.placement),
            speed=1 / self.speed,
            circumference=self.circumference * abs(self.speed),
            backlash=self.backlash,
            bearing=self.back_bearing,
            back_bearing=self.bearing,
        )


def tilt(axis: int, angle: float) -> Array:
    """4×4 matrix that turns about +X (0) or +Y (1)."""
    matrix, (i, j) = np.eye(4), ((1, 2), (2, 0))[axis]
    matrix[[i, i, j, j], [i, j, i, j]] = cos(angle), -sin(angle), sin(angle), cos(angle)
    return matrix


def space_toward_minus_x(teeth: int) -> Array:
    return turn(0.0 if teeth % 2 else pi / teeth)


def across(distance: float, skew: float, widths: tuple[float, float], teeth: int) -> Array:
    """An external gear on +X, mid-face to mid-face, its axis turned by `skew` about the line of centres."""
    return turn(0.0, widths[0] / 2, distance) @ tilt(0, skew) @ turn(0.0, -widths[1] / 2) @ space_toward_minus_x(teeth)


def carried_round(engagement: Engagement, second: GearGeometry, angle: float) -> Array:
    """The second gear's placement once it has been rolled round the first, which stands still, by `angle`."""
    return turn(angle) @ engagement.placement @ second.moved(-engagement.speed * angle / (2 * pi))
