"""Hypoid wheels from the definition of their form, and pinions from a sweep of the wheel. Lengths mm, angles radians.

The wheel is left-handed here, and the pinion right-handed. The other hands are their mirror images.
"""

from dataclasses import dataclass
from functools import cached_property
from math import asin, atan, cos, pi, radians, sin, sqrt, tan

import numpy as np
from scipy.optimize import fsolve

from tests.geometry.face_cutting import tooth_centre
from tests.geometry.sweeping import least, polar, rounded_corner, slab


@dataclass(frozen=True)
class Cone:
    """A pitch cone, whose apex lies above the gear."""

    angle: float
    radius: float  # at the mean point
    spiral_angle: float

    @property
    def distance(self):
        return self.radius / sin(self.angle)

    def place(self, radius, down):
        """Distance along the cone from its apex, and height above it."""
        return radius * sin(self.angle) + down * cos(self.angle), radius * cos(self.angle) - down * sin(self.angle)

    def circle(self, along):
        """Its radius and its depth under the apex."""
        return along * sin(self.angle), along * cos(self.angle)


def _limit(pinion, wheel):
    """ISO 23509's limit pressure angle and limit radius."""
    (t1, r1, b1), (t2, r2, b2) = ((tan(cone.angle), cone.distance, cone.spiral_angle) for cone in (pinion, wheel))
    angle = atan(-t1 * t2 * (r1 * sin(b1) - r2 * sin(b2)) / (cos(b1 - b2) * (r1 * t1 + r2 * t2)))
    bend = 1 / (r1 * cos(b1)) - 1 / (r2 * cos(b2)) - tan(angle) * (tan(b1) / (r1 * t1) + tan(b2) / (r2 * t2))
    return angle, (tan(b1) - tan(b2)) / (cos(angle) * bend)


@dataclass(frozen=True)
class Hypoid:
    """Coefficients are in mean normal modules."""

    module: float
    teeth: tuple[int, int]
    offset: float
    width: float
    spiral_angle: float
    cutter_radius: float
    pressure_angle: float
    limit_factor: float
    addendum: float
    dedendum: float
    shift: float
    thickness_shift: float
    addendum_angle: float
    dedendum_angle: float
    root_radius: float
    crowning: float
    backlash: float

    @cached_property
    def cones(self):
        ratio = self.teeth[1] / self.teeth[0]
        radius = (self.module * self.teeth[1] - self.width * sin(atan(ratio / 1.2))) / 2

        def cones(angle, between):
            spiral = self.spiral_angle - between
            small = radius * cos(spiral) / (ratio * cos(self.spiral_angle))
            return Cone(atan(cos(between) / tan(angle)), small, self.spiral_angle), Cone(angle, radius, spiral)

        def misses(unknowns):
            pinion, wheel = cones(*unknowns)
            offset = sin(unknowns[1]) * (wheel.radius * cos(pinion.angle) + pinion.radius * cos(wheel.angle))
            return offset - self.offset, radius**2 * (1 / _limit(pinion, wheel)[1] - 1 / self.cutter_radius)

        found = fsolve(misses, [atan(ratio), asin(0.9 * self.offset / radius)], xtol=1e-11)
        assert np.abs(misses(found)).max() < 1e-7
        return cones(*found)

    @property
    def unit(self):
        return 2 * self.cones[1].radius * cos(self.cones[1].spiral_angle) / self.teeth[1]

    @property
    def flank_angles(self):
        """Of the wheel's convex flank, and its concave one."""
        limit = self.limit_factor * _limit(*self.cones)[0]
        return self.pressure_angle + limit, self.pressure_angle - limit

    @property
    def outer_distance(self):
        return self.module * self.teeth[1] / (2 * sin(self.cones[1].angle))

    @property
    def apexes(self):
        """How far each apex lies past the other axis. The cones' common normal meets both axes."""
        pinion, wheel = self.cones
        normal = pinion.radius / cos(pinion.angle) + wheel.radius / cos(wheel.angle)
        return [cone.distance / cos(cone.angle) - normal * sin(cone.angle) for cone in self.cones]

    def trace(self, along):
        """The angle about the wheel's axis by which the trace has left the mean point, and its spiral angle."""
        wheel, cutter = self.cones[1], self.cutter_radius
        centre = sqrt(wheel.distance**2 + cutter**2 - 2 * wheel.distance * cutter * sin(wheel.spiral_angle))

        def to_centre(at):
            return np.arccos(np.clip((at**2 + centre**2 - cutter**2) / (2 * at * centre), -1, 1))

        spiral = np.arcsin(np.clip((along**2 + cutter**2 - centre**2) / (2 * along * cutter), -0.999, 0.999))
        return (to_centre(wheel.distance) - to_centre(along)) / sin(wheel.angle), spiral

    def _wedge(self, radius, angle, down, facing, play, end):
        """Distance from the wheel's tooth (`facing` 1) or space (-1), centred at angle 0, rounded at height `end`."""
        wheel, pitch = self.cones[1], 2 * pi / self.teeth[1]
        along, height = wheel.place(radius, down)
        turn, spiral = self.trace(along)
        angle = (angle - turn + pitch / 2) % pitch - pitch / 2
        space = (pi / 2 + 2 * self.shift * tan(self.pressure_angle) + self.thickness_shift) * pitch / pi
        half = (space if facing < 0 else pitch - space) / 2 + self.backlash / (self.module * self.teeth[1])
        lever = along * sin(wheel.angle) * np.cos(spiral)
        size, height, end, sides = self.root_radius * self.unit, facing * height, facing * end(along), []
        for side, slope in zip((-facing, facing), self.flank_angles, strict=True):
            across = (side * angle - half) * lever - play(along, slope)
            sharp = np.maximum(across * cos(slope) + height * sin(slope), height - end)
            offset = across + (end - size) * tan(slope) + size / cos(slope), height - end + size
            sides.append(rounded_corner(sharp, offset, ((cos(slope), sin(slope)), (0, 1)), size))
        return np.maximum(*sides)

    def _wheel_line(self, height, slope):
        return lambda along: height * self.unit + (along - self.cones[1].distance) * tan(slope)

    def wheel_clearance(self, points, turned=0.0):
        """Of points that are measured from the wheel's apex."""
        radius, angle, z = polar(points)
        root = self._wheel_line(-self.dedendum - self.shift, -self.dedendum_angle)
        return self._wedge(radius, angle + turned, -z, -1, lambda *_: 0, root)

    def pinion_clearance(self, points, turned=0.0):
        """Of points that are measured from the pinion's apex. The wheel's axis is +Z, and the pinion lies on +X."""
        radius, angle, z = (each[:, None] for each in polar(points))
        x, middle = -z - self.apexes[0], self.outer_distance - self.width / 2
        tip = self._wheel_line(self.dedendum - self.shift, self.addendum_angle)

        def crowning(along, slope):
            return self.crowning * (2 * (along - middle) / self.width) ** 2 / cos(slope)

        def gap(bearing):
            y, down = self.offset - radius * np.sin(bearing), self.apexes[1] + radius * np.cos(bearing)
            rolled = (bearing - angle - turned) * self.teeth[0] / self.teeth[1]
            return self._wedge(np.hypot(x, y), np.arctan2(y, x) + rolled, down, 1, crowning, tip)

        reach = np.full(len(points), 1.5)
        return least(gap, -reach, reach, steps=161, zooms=6)

    @property
    def pinion_addendum_angle(self):
        """The pinion's tips run along the wheel's root cone."""
        pinion, wheel = self.cones
        root = wheel.angle - self.dedendum_angle
        reach = wheel.distance * cos(self.dedendum_angle) - self.apexes[1] * cos(root)
        return asin(cos(root) * cos(asin(self.offset * sin(root) / reach))) - pinion.angle


def hypoid_of(gear):
    spec = gear.record()["spec"]
    return Hypoid(
        module=spec["module"],
        teeth=tuple(sorted((spec["teeth"], spec["mate_teeth"]))),
        offset=spec["offset"],
        width=spec["face_width"],
        spiral_angle=radians(spec["spiral_angle"]),
        cutter_radius=spec["cutter_diameter"] / 2,
        pressure_angle=radians(spec.get("pressure_angle", 20)),
        limit_factor=spec.get("limit_angle_factor", 1),
        addendum=spec.get("addendum", 1),
        dedendum=spec.get("dedendum", 1.25),
        shift=spec["profile_shift"],
        thickness_shift=spec.get("thickness_shift", 0),
        addendum_angle=radians(spec["addendum_angle"]),
        dedendum_angle=radians(spec["dedendum_angle"]),
        root_radius=spec["root_radius"],
        crowning=spec.get("crowning", 0),
        backlash=spec.get("backlash", 0),
    )


def ends_of(gear, points):
    """How far along the pitch cone `points` of the rim begin and end."""
    hypoid, spec = hypoid_of(gear), gear.record()["spec"]
    is_wheel = spec["teeth"] > spec["mate_teeth"]
    down = spec["mounting_distance"] + hypoid.apexes[is_wheel] - points[:, 2]
    along = hypoid.cones[is_wheel].place(polar(points)[0], down)[0]
    return along.min(), along.max()


def rim_of(gear, points, hypoid=None):
    """The simulation of a toothed rim: it knows the tip, back and front cones, but no flat face or hub.

    A pinion's teeth end where `points` do. Those ends are checked against ISO's sample alone.
    """
    hypoid, spec = hypoid or hypoid_of(gear), gear.record()["spec"]
    is_wheel = spec["teeth"] > spec["mate_teeth"]
    cone, apex = hypoid.cones[is_wheel], spec["mounting_distance"] + hypoid.apexes[is_wheel]
    if is_wheel:
        clearance, slope, shift = hypoid.wheel_clearance, hypoid.addendum_angle, -hypoid.shift
        inner, outer = hypoid.outer_distance - hypoid.width, hypoid.outer_distance
    else:
        clearance, slope, shift = hypoid.pinion_clearance, hypoid.pinion_addendum_angle, hypoid.shift
        inner, outer = ends_of(gear, points)
    mirror = 1 if (spec.get("hand") == "left") == is_wheel else -1
    middle, under = cone.circle((inner + outer) / 2)
    turned = tooth_centre(clearance, middle, -under, spec["teeth"])

    def simulation(points):
        points = points * [1, mirror, 1] - [0, 0, apex]
        along, height = cone.place(polar(points)[0], -points[:, 2])
        tip = height - (hypoid.addendum + shift) * hypoid.unit - (along - cone.distance) * tan(slope)
        return np.maximum.reduce([tip, slab(along, inner, outer), -clearance(points, turned)])

    return simulation
