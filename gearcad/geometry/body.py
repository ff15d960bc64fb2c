"""The body under the teeth, and its features. What a lathe makes is corners; the rest is prisms cut away."""

from dataclasses import dataclass, replace
from math import cos, pi, sin

from gearcad import limits
from gearcad.errors import fault
from gearcad.geometry.bore import Bore
from gearcad.numerics import Array
from gearcad.shape import contours
from gearcad.shape.model import Corner, Prism
from gearcad.trouble import more


@dataclass(frozen=True)
class Hub:
    diameter: float
    length: float
    below: bool


@dataclass(frozen=True)
class SetScrews:
    count: int
    diameter: float


@dataclass(frozen=True)
class Web:
    """What is left where both faces are recessed between two diameters."""

    thickness: float
    diameter: float
    boss_diameter: float


@dataclass(frozen=True)
class Shaft:
    """Plain ends on both sides of the teeth."""

    diameter: float
    length: float


@dataclass(frozen=True)
class HoleCircle:
    """The first hole is on +X."""

    count: int
    diameter: float
    circle_diameter: float

    def contours(self) -> list[Array]:
        radius, angles = self.circle_diameter / 2, (2 * pi * index / self.count for index in range(self.count))
        return [contours.circle(self.diameter, radius * cos(angle), radius * sin(angle)) for angle in angles]


@dataclass(frozen=True)
class HoleRow:
    count: int
    diameter: float
    first: float  # x of the first
    spacing: float
    height: float

    def contours(self) -> list[Array]:
        places = (self.first + index * self.spacing for index in range(self.count))
        return [contours.circle(self.diameter, x, self.height) for x in places]


@dataclass(frozen=True)
class Ligament:
    """The metal that is left between the roots and a feature."""

    thickness: float
    where: str


@dataclass(frozen=True, eq=False)
class Body:
    """`corners` go on from the top of the teeth: over the top, and back underneath."""

    corners: tuple[Corner, ...] = ()
    cuts: tuple[Prism, ...] = ()
    openings: tuple[Array, ...] = ()  # in the plane outline
    ligaments: tuple[Ligament, ...] = ()
    bore: Bore | None = None
    hub: Hub | None = None
    set_screws: SetScrews | None = None
    web: Web | None = None
    shaft: Shaft | None = None
    outer_diameter: float | None = None
    holes: HoleCircle | HoleRow | None = None


def pierced(body: Body, outlines: list[Array], bottom: float, top: float) -> Body:
    """The body with those contours cut through it."""
    margin = 0.1 * (top - bottom)
    cuts = (Prism(contour, bottom - margin, top + margin) for contour in outlines)
    return replace(body, cuts=(*body.cuts, *cuts), openings=(*body.openings, *outlines))


def check_modelled(name: str, size: float, module: float) -> None:
    if 0 < size < limits.MIN_WALL * module:
        raise fault(name, f"{size:g} mm is too small to model.", more(name, limits.MIN_WALL * module))
