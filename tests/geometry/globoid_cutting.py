"""Globoid worms from their definition, and their wheels from a sweep of the hob. Lengths mm, angles radians."""

from dataclasses import dataclass
from math import asin, atan, cos, pi, radians, sin, sqrt, tan

import numpy as np

from tests.geometry.face_cutting import tooth_centre
from tests.geometry.sweeping import folded, least, polar, rounded_corner, slab


@dataclass(frozen=True)
class Globoid:
    module: float
    teeth: int
    starts: int
    hand: int  # -1 for left
    centres: float
    pressure_angle: float  # normal
    length: float
    addendum: float
    dedendum: float
    round_radius: float
    relief: float
    backlash: float

    @property
    def radius(self):
        """The wheel's."""
        return self.module * self.teeth / 2

    @property
    def tangent_radius(self):
        lead_angle = atan(self.module * self.starts / (2 * (self.centres - self.radius)))
        return self.radius * sin(atan(tan(self.pressure_angle) / cos(lead_angle)) + 0.55 * pi / self.teeth)

    def _section(self, radius, angle, axial):
        """In the worm's axial plane: distance from the wheel's centre, and angle about it from a thread's middle."""
        inward = self.centres - radius
        from_thread = np.arctan2(axial, inward) - self.hand * angle * self.starts / self.teeth
        return np.hypot(inward, axial), folded(from_thread, 2 * pi / self.teeth)

    def _wedge(self, distance, angle, half, facing):
        """Distance from a thread (`facing` -1) or a space (1) that takes the angle 2 `half` on the pitch circle."""
        base, size, end = self.tangent_radius, self.round_radius, self.radius + facing * self.dedendum
        line = half - facing * asin(base / self.radius)
        flank = distance * np.sin(angle - line) - facing * base
        centre = end - facing * size
        local = asin((facing * base - size) / centre)
        angle = angle - line - local
        offset = distance * np.sin(angle), facing * (distance * np.cos(angle) - centre)
        normals = (cos(local), facing * sin(local)), (0, 1)
        return rounded_corner(np.maximum(flank, facing * (distance - end)), offset, normals, size)

    def worm(self, points):
        """The simulation of a worm."""
        radius, angle, z = polar(points)
        axial = z - self.length / 2
        distance, from_thread = self._section(radius, angle, axial)
        pitch = 2 * pi / self.teeth
        whole = max(0.3 * self.length, 0.6 * pi * self.module)
        relief = self.relief * (np.maximum(np.abs(axial) - whole, 0) / (self.length / 2 - whole)) ** 2
        # The relief turns the flank's line so far that it has its depth square to the flank, at the pitch line's end.
        lever = sqrt(self.radius**2 - self.tangent_radius**2)
        slope = lever * self.starts / self.teeth / (self.centres - sqrt(self.radius**2 - self.length**2 / 4))
        half = 0.275 * pitch + self.backlash / (2 * self.radius) + relief * sqrt(1 + slope**2) / lever
        space = self._wedge(distance, pitch / 2 - from_thread, half, 1)
        return np.maximum.reduce([self.radius - self.addendum - distance, slab(z, 0, self.length), -space])

    def wheel_clearance(self, points, turned=0.0):
        """Of points that are measured from the wheel's centre. The hob lies on +X, along Y."""
        radius, angle, z = (each[:, None] for each in polar(points))
        half = 0.225 * 2 * pi / self.teeth + self.backlash / (2 * self.radius)

        def gap(bearing):
            inward, axial = self.centres - radius * np.cos(bearing), radius * np.sin(bearing)
            spun = self.hand * (bearing - angle - turned) * self.teeth / self.starts
            place = self._section(np.hypot(inward, z), np.arctan2(z, inward) + spun, axial)
            return self._wedge(*place, half, -1)

        reach = np.arcsin(self.length / 2 / np.maximum(radius[:, 0], self.length))
        return least(gap, -reach, reach, steps=81, zooms=6)


def globoid_of(gear):
    spec = gear.record()["spec"]
    module = spec["module"]
    return Globoid(
        module=module,
        teeth=spec.get("teeth") or spec["mate_teeth"],
        starts=spec.get("starts", 1),
        hand=-1 if spec.get("hand") == "left" else 1,
        centres=spec["center_distance"],
        pressure_angle=radians(spec.get("pressure_angle", 20)),
        length=spec["length"],
        addendum=spec["addendum"] * module,
        dedendum=spec["dedendum"] * module,
        round_radius=spec["root_radius"] * module,
        relief=spec.get("entry_relief", 0),
        backlash=spec.get("backlash", 0),
    )


def wheel_of(globoid, width):
    """The least distance of points of a wheel from the hob."""
    turned = tooth_centre(globoid.wheel_clearance, globoid.radius, 0, globoid.teeth)
    return lambda points: globoid.wheel_clearance(points - [0, 0, width / 2], turned)
