"""Planetary sets (KHK 17.1)."""

from dataclasses import replace
from functools import cached_property
from itertools import product
from math import pi, sin
from typing import ClassVar

import numpy as np

from gearcad.errors import GearError, fault
from gearcad.gears.involute_teeth import InvoluteTeeth
from gearcad.inputs import fields
from gearcad.numerics import solve_scalar
from gearcad.record import Report
from gearcad.sets import shifts
from gearcad.sets.involute_mesh import Involute, center_distance
from gearcad.sets.involute_set import RoundSet
from gearcad.sets.placement import Engagement, Placed, carried_round

_Three = tuple[InvoluteTeeth, InvoluteTeeth, InvoluteTeeth]


class PlanetarySet(RoundSet):
    """A sun, evenly spaced planets and a ring; `teeth` is sun, planet, ring."""

    kind: ClassVar[str] = "planetary"
    _members: ClassVar[tuple[str, ...]] = ("sun", "planet", "ring")
    _sides: ClassVar[tuple[int, ...]] = (1, 1, -1)

    planets: fields.Planets = 3
    outer_diameter: fields.OuterDiameter = None

    def _refusal(self, cause: str) -> GearError:
        """With the nearest tooth counts that meet all three conditions unshifted."""
        sun, planet, ring = self._each("teeth")
        working = [
            (a, b, a + 2 * b)
            for a, b in product(
                range(max(sun - self.planets - 6, min(sun, 12)), sun + 6 * self.planets + 6),
                {*range(max(planet - 60, min(planet, 12)), planet + 7), max((ring - sun) // 2, 12)},
            )
            if 2 * (a + b) % self.planets == 0 and (self.planets == 1 or b + 2.2 < (a + b) * sin(pi / self.planets))
        ]
        working.sort(
            key=lambda counts: (2 * abs(counts[0] - sun) + abs(counts[1] - planet) + 2 * abs(counts[2] - ring), counts)
        )
        offers = ", ".join(str(counts) for counts in working[:3] if counts != (sun, planet, ring))
        return fault(
            "teeth", f"{cause} " + (f"For {self.planets} planets, try {offers}." if offers else "Use fewer planets.")
        )

    def _shifted(self) -> _Three:
        """Shifts that give the sun's mesh and the ring's the same centre distance."""
        sun, planet, ring = (self._unshifted(index, self.helix_angle) for index in range(3))
        one, two, three = self._given_shifts(
            first_only=self.center_distance is not None or ring.count != sun.count + 2 * planet.count
        )
        distance = self.center_distance
        if distance is None and two is not None and (one is not None or three is not None):
            planet = replace(planet, shift=two)
            distance = (
                center_distance(replace(sun, shift=one), planet)
                if one is not None
                else center_distance(planet, replace(ring, shift=three or 0.0))
            )
        elif distance is None and one is not None and three is not None:
            least, gap = (
                1.001 * max(sun.base_radius + planet.base_radius, ring.base_radius - planet.base_radius),
                one + three,
            )
            most = max(sun.radius + planet.radius, ring.radius - planet.radius) + 2 * self._module
            distance = solve_scalar(
                lambda a: shifts.shift_for(sun, planet, a) + shifts.shift_for(planet, ring, a) - gap,
                least,
                most,
                clamp=True,
            )
        elif distance is None:
            distance = max(sun.radius + planet.radius, ring.radius - planet.radius)
        outer, inner = shifts.shift_for(sun, planet, distance), shifts.shift_for(planet, ring, distance)
        if two is None and three is not None:
            two = three - inner
        if one is None and two is None and not outer:
            one = 0.0
        one, two = shifts.settle(sun, planet, outer, (one, two))
        _, three = shifts.settle(planet, ring, inner, (two, three))
        return replace(sun, shift=one), replace(planet, shift=two), replace(ring, shift=three)

    @cached_property
    def _proportioned(self) -> tuple[Involute, ...]:
        if not isinstance(self.teeth, tuple):
            raise fault("teeth", "needs three values: sun, planet and ring.")
        counts = self._each("teeth")
        mismatch = counts[2] - counts[0] - 2 * counts[1]
        if (counts[0] + counts[2]) % self.planets:
            raise self._refusal(
                f"of sun and ring add up to {counts[0] + counts[2]}, so {self.planets} planets cannot be spaced evenly."
            )
        if abs(mismatch) > 6 or counts[2] <= counts[1]:
            raise self._refusal(
                f"do not fit: the ring needs about the sun's and twice the planet's, which is {counts[2] - mismatch}."
            )
        try:
            sun, planet, ring = self._shifted()
            distance = center_distance(sun, planet)
            shortened = sun.shift + planet.shift - (distance - sun.radius - planet.radius)
            outer, inner = (
                self.backlash * standard / distance
                for standard in (sun.radius + planet.radius, ring.radius - planet.radius)
            )
            shared, other = min(outer, inner) / 2, self._other_hand()
            return (
                self._cylindrical(0, sun, self.hand, outer - shared, shortened),
                self._cylindrical(1, planet, other, shared, shortened),
                self._cylindrical(2, ring, other, inner - shared),
            )
        except GearError as error:
            if (
                mismatch
                and not self._given("profile_shift")
                and any(name == "profile_shift" for name, _ in error.faults)
            ):
                raise self._refusal(
                    f"are {abs(mismatch)} off the ring's, and the shifts to make that up fail ({error})"
                ) from None
            raise

    @cached_property
    def _meshes(self) -> list[Engagement]:
        """The sun's and the ring's."""
        return [self._engaged(0), self._engaged(1)]

    @cached_property
    def layout(self) -> tuple[Placed, ...]:
        """The gears with their names, placements and speeds; the carrier is held."""
        (sun, planet, ring), (outer, inner) = self._gears, self._meshes
        planets = [
            Placed(
                f"planet-{index + 1}", planet, carried_round(outer, planet, 2 * pi * index / self.planets), outer.speed
            )
            for index in range(self.planets)
        ]
        # The first planet has a space toward the sun. It is turned back to put a tooth toward the ring, and so is that.
        turned = np.arctan2(outer.placement[1, 0], outer.placement[0, 0])
        around = outer.placement @ carried_round(inner, ring, -turned)
        return Placed("sun", sun, np.eye(4), 1.0), *planets, Placed("ring", ring, around, outer.speed * inner.speed)

    @property
    def _circumferences(self) -> dict[tuple[int, int], float]:
        outer, inner = (mesh.circumference for mesh in self._meshes)
        planets = range(1, self.planets + 1)
        return {(0, index): outer for index in planets} | {(index, self.planets + 1): inner for index in planets}

    def _describe(self, report: Report) -> None:
        outer, inner = (mesh.report.dimensions for mesh in self._meshes)
        sun, _, ring = self._each("teeth")
        gap = 2 * outer["center_distance"] * sin(pi / self.planets) - self._gears[1].dimensions.tip_diameter
        if self.planets > 1 and gap < 0.01 * self._module:
            raise self._refusal(f"give planets so large that {self.planets} of them touch each other.")
        report.dimensions |= {
            "planets": self.planets,
            "center_distance": outer["center_distance"],
            "ratio": 1 + ring / sun,
            "ratio_ring_held": 1 + ring / sun,
            "ratio_sun_held": 1 + sun / ring,
            "ratio_carrier_held": -ring / sun,
            "planet_gap": gap if self.planets > 1 else None,
            "working_pressure_angle": outer["working_pressure_angle"],
            **{name: min(outer[name], inner[name]) for name in ("contact_ratio", "overlap_ratio", "backlash")},
        }
        for member, mesh in zip(("sun", "ring"), self._meshes, strict=True):
            report.dimensions |= {
                f"{member}_{name}": value
                for name, value in mesh.report.dimensions.items()
                if name not in ("center_distance", "ratio")
            }
            report.inspection |= {f"{member}_{name}": value for name, value in mesh.report.inspection.items()}
            for notice in mesh.report.warnings:
                report.warn(notice.code, f"{member} and planet: {notice.message}")
        self._add_parts_warnings(report)
