"""Speeds, torques and forces in a set (KHK 12). Loads are for 1 N·m on the driving part."""

from dataclasses import dataclass, replace
from math import cos, inf, pi, sin, tan
from typing import Generic, TypeVar

from gearcad.errors import at_most, fault
from gearcad.geometry.body import Body
from gearcad.precision import ROUNDING
from gearcad.rating.worksheet import Factor, Missing, Worksheet, formula, table
from gearcad.standards.load_factors import LEAST_EFFICIENCY

Two = tuple[float, float]
MeshGeometry = TypeVar("MeshGeometry")


@dataclass(frozen=True)
class Mesh(Generic[MeshGeometry]):
    """Two parts under load. Pairs of values are for the first and the second; a rack's diameter is infinite."""

    geometry: MeshGeometry
    diameters: Two  # of the circles on which the forces act
    turns: Two  # rpm, as the mesh sees them
    tangential: Two
    radial: Two
    axial: Two
    sliding_speed: float | None = None  # m/s
    parts: tuple[int, int] = (0, 1)
    idlers: tuple[int, ...] = ()  # the parts that are loaded on both flanks
    planets: int = 1
    bodies: tuple[Body, Body] | None = None  # of the parts, where those are not the gears' own

    @property
    def speed(self) -> float:
        """Of the first part's circle, in m/s."""
        return rim_speed(self.diameters[0], self.turns[0])

    def cycles(self, side: int, hours: float) -> float:
        """The loads on one flank. A rack's depend on its stroke, so it is given its pinion's."""
        meetings = 1 if self.parts[side] in self.idlers else self.planets
        return 60 * hours * (self.turns[side] or self.turns[0]) * meetings


@dataclass(frozen=True)
class Drive(Generic[MeshGeometry]):
    meshes: tuple[Mesh[MeshGeometry], ...]
    shafts: dict[str, tuple[float | None, float | None]]  # speed in rpm and torque; a rack has neither
    factors: dict[str, Factor]  # efficiency, and what it follows from
    driver: str

    @property
    def ratio(self) -> float:
        """The speed of the fastest shaft over that of the slowest which turns and carries a torque."""
        speeds = [abs(turns) for turns, torque in self.shafts.values() if turns and torque]
        return max(speeds) / min(each for each in speeds if each > ROUNDING * max(speeds))


def rim_speed(diameter: float, turns: float) -> float:
    return pi * diameter * turns / 60_000


def is_reversed(sheet: Worksheet, mesh: Mesh[MeshGeometry], part: int) -> bool:
    """Whether both flanks of that part carry the load in turn."""
    return part in mesh.idlers or sheet.condition("reversing", False)


def mesh_efficiency(sheet: Worksheet) -> Factor:
    """Of teeth that mostly roll."""
    return sheet.factor("efficiency", table(LEAST_EFFICIENCY, "Table 1.1, the low end"))


def rolling_drive(sheet: Worksheet, mesh: Mesh[MeshGeometry]) -> Drive[MeshGeometry]:
    """A pair on parallel or intersecting axes."""
    return _pair(sheet, mesh, {"efficiency": mesh_efficiency(sheet)})


def sliding_drive(
    sheet: Worksheet,
    geometry: MeshGeometry,
    diameters: Two,
    helices: Two,
    alpha: float,
    turns: Two,
    friction: Factor,
    driver: int = 0,
) -> Drive[MeshGeometry]:
    """KHK Table 12.1 for any shaft angle, which is the sum of the helix angles; one of those may be negative."""
    # No friction while it is being asked for, since the stand-in could lock the pair.
    (one, other), driven, mu = helices, 1 - driver, friction.value if friction.source else 0.0
    rub = -mu if driver else mu
    along = cos(alpha) * cos(one) + rub * sin(one), cos(alpha) * cos(other) - rub * sin(other)
    if along[driven] <= 0:
        most = at_most(cos(alpha) / tan(helices[driven]))
        cure = " For the wheel to drive, give the worm more starts." * driver
        raise fault("friction", f"{mu:.3g} locks this pair against its driving part. It turns up to {most}.{cure}")
    normal = 2000 / (diameters[driver] * along[driver])
    axial = cos(alpha) * sin(one) - rub * cos(one), cos(alpha) * sin(other) + rub * cos(other)
    mesh = Mesh(
        geometry,
        diameters,
        turns,
        tangential=(normal * along[0], normal * along[1]),
        radial=(normal * sin(alpha), normal * sin(alpha)),
        axial=(normal * abs(axial[0]), normal * abs(axial[1])),
        sliding_speed=rim_speed(diameters[0], turns[0]) * sin(one + other) / cos(other),
    )
    efficiency = mesh.tangential[driven] * diameters[driven] / 2000 * turns[driven] / turns[driver]
    factors = {"friction": friction, "efficiency": formula(efficiency, "eq. 10.53" if driver else "eq. 12.2")}
    return replace(_pair(sheet, mesh, factors), driver=sheet.members[driver])


def offset_drive(
    sheet: Worksheet, geometry: MeshGeometry, diameters: Two, spirals: Two, alpha: float, turns: Two, driver: int
) -> Drive[MeshGeometry]:
    """Teeth that roll, and slide along each other because their spiral angles differ.

    In the result `radial` is square to the pitch plane, and `axial` lies in it, square to each part's motion. With the
    pinion's concave flank at work, that is positive toward the part's outer end.
    """
    friction = sheet.factor("friction", Missing("no table gives it for offset axes. KHK's crossed gears take 0.05."))
    mu, sign = friction.value * (1 - 2 * driver) if friction.source else 0.0, 1 if spirals[0] > spirals[1] else -1
    drive = sliding_drive(
        sheet, geometry, diameters, (sign * spirals[0], -sign * spirals[1]), alpha, turns, friction, driver
    )
    (mesh,), rolling = drive.meshes, mesh_efficiency(sheet)
    one, other = (mesh.radial[0] * (cos(alpha) * sin(each) - sign * mu * cos(each)) / sin(alpha) for each in spirals)
    efficiency = formula(drive.factors["efficiency"].value * rolling.value, "eq. 12.2, times rolling_efficiency")
    factors = {"friction": friction, "rolling_efficiency": rolling, "efficiency": efficiency}
    return replace(drive, meshes=(replace(mesh, axial=(one, -other)),), factors=factors)


def _pair(sheet: Worksheet, mesh: Mesh[MeshGeometry], factors: dict[str, Factor]) -> Drive[MeshGeometry]:
    shafts: dict[str, tuple[float | None, float | None]] = {
        name: (None, None) if diameter == inf else (turns, force * diameter / 2000)
        for name, diameter, turns, force in zip(sheet.members, mesh.diameters, mesh.turns, mesh.tangential, strict=True)
    }
    return Drive((mesh,), shafts, factors, sheet.members[0])
