"""Brute-force cutting of face gears by a pinion cutter. Lengths are mm, angles radians."""

from dataclasses import dataclass
from functools import cached_property
from math import acos, cos, pi, radians, sin, sqrt, tan

import numpy as np
from scipy.interpolate import PchipInterpolator
from scipy.optimize import brentq

from tests.geometry.sweeping import folded, involute, least, polar, rounded_corner, slab


def on_circle(radius, angles, z):
    angles = angles.ravel()
    return np.column_stack([radius * np.cos(angles), radius * np.sin(angles), np.full(len(angles), z)])


def tooth_centre(clearance, radius, z, teeth):
    """The angle of the middle of a tooth that `clearance` leaves on one circle about the axis."""
    step = 2 * pi / teeth / 12
    inside = np.full(2, step * clearance(on_circle(radius, step * np.arange(12), z)).argmax())
    outside = inside + np.array([-6, 6]) * step
    for _ in range(4):
        angles = np.linspace(inside, outside, 17, axis=1)
        cut = (clearance(on_circle(radius, angles, z)).reshape(2, -1) < 0).argmax(axis=1)
        inside, outside = angles[[0, 1], cut - 1], angles[[0, 1], cut]
    return (inside + outside).mean() / 2


@dataclass(frozen=True)
class Shaping:
    module: float
    teeth: int
    cutter_teeth: int
    pressure_angle: float
    offset: float
    shift: float
    addendum: float
    dedendum: float
    tip_round: float
    rack_round: float | None  # of the rack that leaves the cutter's root fillets; None for no fillets
    backlash: float
    inner: float
    outer: float
    axis_height: float

    @property
    def cutter_radius(self):
        return self.module * self.cutter_teeth / 2

    @property
    def base_radius(self):
        return self.cutter_radius * cos(self.pressure_angle)

    @property
    def pitch_height(self):
        return self.axis_height - self.cutter_radius - self.shift

    def _half_angle(self, radius):
        thickness = pi * self.module / 2 + 2 * self.shift * tan(self.pressure_angle) + self.backlash
        local = np.arccos(np.minimum(1, self.base_radius / radius))
        return thickness / (2 * self.cutter_radius) + involute(self.pressure_angle) - involute(local)

    @cached_property
    def _fillet(self):
        """Half the angle of the tooth that the round of a rolling rack leaves, as a function of radius."""
        pitch, angle, size = self.cutter_radius, self.pressure_angle, self.rack_round
        depth = self.dedendum - size
        across = pi * self.module / 4 + self.backlash / 2 + depth * tan(angle) + size / cos(angle)
        height = pitch + self.shift - depth
        lowest = height - size * sin(angle)
        undercut = pitch - lowest > pitch * sin(angle) ** 2
        form = self.base_radius if undercut else np.hypot(lowest, (pitch - lowest) / tan(angle))
        radii = np.linspace(height - size + 0.01 * self.module, form, 200)[:, None]

        def reached(along):
            centre = np.hypot(along, height)
            spread = (radii**2 + centre**2 - size**2) / (2 * radii * centre)
            bearing = np.arctan2(along, height) - (along - across) / pitch
            return np.where(spread <= 1, bearing - np.arccos(np.minimum(spread, 1)), spread)

        far = np.sqrt((radii[:, 0] + size) ** 2 - height**2)
        return PchipInterpolator(radii[:, 0], least(reached, -far, far, steps=801))

    def cutter(self, radius, angle):
        """Distance from the cutter, which has a tooth at angle 0."""
        angle, base = folded(angle, 2 * pi / self.cutter_teeth), self.base_radius
        flank = (angle - self._half_angle(radius)) * np.minimum(radius, base)
        if self.rack_round:
            low = radius < self._fillet.x[-1]
            at = np.maximum(radius[low], self._fillet.x[0])
            fillet = (angle[low] - self._fillet(at)) * at / np.hypot(1, at * self._fillet(at, 1))
            flank[low] = np.minimum(flank[low], fillet)
        tip = self.cutter_radius + self.shift + self.dedendum
        centre = tip - self.tip_round
        angle = angle - self._half_angle(centre) + self.tip_round / base
        local = acos(base / centre)
        offset, normals = (radius * np.sin(angle), radius * np.cos(angle) - centre), ((cos(local), sin(local)), (0, 1))
        return rounded_corner(np.maximum(flank, radius - tip), offset, normals, self.tip_round)

    def clearance(self, points, turned=0.0):
        """The least distance from the cutter, of points that are first turned about the gear's axis."""
        radius, angle, z = (each[:, None] for each in polar(points))
        radius, down = np.maximum(radius, self.module), self.axis_height - z

        def gap(bearing):
            across = radius * np.sin(bearing) - self.offset
            rolled = (bearing - angle - turned) * self.teeth / self.cutter_teeth
            return self.cutter(np.hypot(across, down), np.arctan2(across, down) - rolled)

        tip = self.cutter_radius + self.shift + self.dedendum + 0.1 * self.module
        reach = np.sqrt(np.maximum(tip**2 - down**2, self.module**2))
        low, high = (np.arcsin(np.clip((self.offset + side * reach) / radius, -1, 1))[:, 0] for side in (-1, 1))
        return least(gap, low, high, steps=161, zooms=7)

    def pointed_radius(self, low, high):
        """Where nothing is left of the plane of the tips."""

        def left(radius):
            def cut(angles):
                return -self.clearance(on_circle(radius, angles, self.pitch_height + self.addendum))[None]

            return -least(cut, np.zeros(1), np.full(1, 2.5 * pi / self.teeth), steps=21, basins=2, zooms=7)[0]

        return brentq(left, low, high, xtol=1e-5)

    def last_touch(self, radius, side):
        """The point at `radius` that the very end of the cutter's involute grazes, and how the gap then bends.

        The gap opens before and after on a sound flank. Where it closes, the involute cuts into its own work. `side` is
        1 for the gear's flank that faces counter-clockwise.
        """
        base, step = self.base_radius, 1e-4
        centre = self.cutter_radius + self.shift + self.dedendum - self.tip_round
        end = np.hypot(base, sqrt(centre**2 - base**2) + self.tip_round)

        def gaps(across):
            down, turns = sqrt(end**2 - across**2), step * np.arange(-1, 2)
            across = radius * np.sin(np.arcsin((across + self.offset) / radius) + turns) - self.offset
            angle = np.arctan2(across, down) - turns * self.teeth / self.cutter_teeth
            return -side * angle - self._half_angle(np.hypot(across, down))

        places = -side * end * np.linspace(-0.8, 0.8, 81)
        slopes = np.array([gaps(each) @ [-1, 0, 1] for each in places])
        crossed = np.flatnonzero(slopes[:-1] * slopes[1:] < 0)[0]
        across = brentq(lambda each: gaps(each) @ [-1, 0, 1], *places[crossed : crossed + 2])
        down = sqrt(end**2 - across**2)
        rolled = np.arctan2(across, down) + side * self._half_angle(end)
        angle = np.arcsin((across + self.offset) / radius) - rolled * self.cutter_teeth / self.teeth
        return on_circle(radius, np.array([angle]), self.axis_height - down), gaps(across) @ [1, -2, 1] / step**2


def shaping_of(gear):
    spec = gear.record()["spec"]
    module, cutter_teeth = spec["module"], spec.get("cutter_teeth", spec["mate_teeth"])
    shift, dedendum = spec.get("cutter_profile_shift", 0), spec.get("dedendum", 1.25)
    pinion_height = spec.get("mounting_distance", (spec["mate_teeth"] / 2 + shift + dedendum + 3) * module)
    return Shaping(
        module=module,
        teeth=spec["teeth"],
        cutter_teeth=cutter_teeth,
        pressure_angle=radians(spec.get("pressure_angle", 20)),
        offset=spec.get("offset", 0),
        shift=shift * module,
        addendum=spec.get("addendum", 1) * module,
        dedendum=dedendum * module,
        tip_round=spec["root_radius"] * module,
        rack_round=0.38 * module,
        backlash=spec.get("backlash", 0),
        inner=spec["inner_diameter"] / 2,
        outer=spec["outer_diameter"] / 2,
        axis_height=pinion_height + (cutter_teeth - spec["mate_teeth"]) * module / 2,
    )


def face_gear_of(shaping):
    """The simulation of a face gear with no bore or hub."""
    pitch = shaping.pitch_height
    turned = tooth_centre(shaping.clearance, (shaping.inner + shaping.outer) / 2, pitch, shaping.teeth)

    def simulation(points):
        radius, _, z = polar(points)
        recess = np.minimum(shaping.inner - radius, z - (pitch - shaping.dedendum - shaping.module / 4))
        blank = np.maximum.reduce([radius - shaping.outer, slab(z, 0, pitch + shaping.addendum), recess])
        return np.maximum(blank, -shaping.clearance(points, turned))

    return simulation
