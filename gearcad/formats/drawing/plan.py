"""What a family hands over to be drawn. Points in a plane are complex numbers, in mm."""

from collections.abc import Callable
from dataclasses import dataclass
from math import cos, sin
from typing import Literal

import numpy as np

from gearcad.geometry.face import Face
from gearcad.geometry.gear import GearGeometry
from gearcad.numerics import Array, transform
from gearcad.precision import SAME
from gearcad.record import formatted, rounded
from gearcad.shape import contours
from gearcad.shape.model import Teeth
from gearcad.shape.section import Plate, Section, contour_of
from gearcad.shape.sliced import SlicedTeeth

Line = Literal["solid", "chain", "dashed"]
Span = tuple[float, float]

_STEPS = np.linspace(0.0, 1.0, 25)


@dataclass(frozen=True)
class TurnedViews:
    """An end view and an axial section. The body's features are drawn from the geometry."""

    end_view: Callable[[float], list[Array]]  # loops of x + iy seen from +Z, at a tolerance
    reference_diameter: float
    tip_diameter: float
    pitch_line: tuple[complex, complex]  # z + ir; the reference diameter is dimensioned at the second end
    lengths: Callable[[Span], list[Span]]  # from the part's extent along z, the spans to dimension
    diameters: tuple[float, ...] = ()  # others to dimension
    tip_circle: bool = False  # where the end view's outline does not reach it
    hatched_teeth: bool = False  # on any gear drawing they are left plain, except on a worm
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class BarViews:
    """A side view and a cross section. Heights are above the back."""

    side_view: Callable[[float], list[Array]]
    length: float
    width: float
    root: float
    pitch: float
    tip: float
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Level:
    """A circle or a line across the tooth."""

    figure: str  # its name, whose declaration has the callout
    size: float
    height: float  # above the reference line
    line: Line = "solid"


@dataclass(frozen=True)
class ToothForm:
    """One pitch of the outline, as distance along the reference line and height above it."""

    plane: str
    along: Array
    height: Array
    pitch: float
    curvature: float  # of the reference line, as it is drawn
    tip: float  # the height of the tips in this plane
    root: float
    levels: list[Level]


@dataclass(frozen=True)
class Drawing:
    views: TurnedViews | BarViews
    tooth_form: ToothForm | None  # a carrier has none


@dataclass(frozen=True)
class Generation:
    """A cutter's outline at each step of cutting one tooth space, and the teeth that it leaves, as (n, 2) points."""

    cutter_positions: list[Array]
    teeth: Array
    caption: str
    module: float  # in the plane of the picture
    tip: float  # these five are radii
    reference: float
    base: float
    root_form: float
    root: float


def figure(value: float) -> str:
    """A size as a drawing shows it."""
    return formatted(round(rounded(float(value)), 3))


def complex_loops(loops: list[Array]) -> list[Array]:
    return [loop[:, 0] + 1j * loop[:, 1] for loop in loops]


def outline_of(section: Section | Plate) -> Callable[[float], list[Array]]:
    """The view of a part that is its section at mid-face."""
    return lambda tolerance: complex_loops([contours.flatten(each, tolerance) for each in section.contours(tolerance)])


def ends_of(gear: GearGeometry, with_tips: bool = False) -> Callable[[float], list[Array]]:
    """The view of a part whose teeth face along its axis: both their ends, the holes, and each tip's outline."""
    teeth = gear.shape().loop[0]
    assert isinstance(teeth, Teeth)

    def view(tolerance: float) -> list[Array]:
        holes = (contours.flatten(contour_of(opening, tolerance), tolerance) for opening in gear.body.openings)
        return complex_loops(
            [*(_rim_points(teeth, at_top) for at_top in (False, True)), *holes, *(_tips(teeth) if with_tips else ())]
        )

    return view


def _tips(teeth: Teeth) -> list[Array]:
    land = teeth.columns // 2 - 1
    rising, falling = (
        np.concatenate(
            [strip.patch(np.full(1, u), _STEPS)[0] for band in teeth.bands if (strip := band.strips[column])]
        )
        for column, u in ((land - 1, 1.0), (land + 1, 0.0))
    )
    outline = np.concatenate([rising, falling[::-1]])
    return [transform(teeth.placement(tooth, teeth.bands[0], 0), outline) for tooth in range(teeth.standing)]


def form_at(teeth: SlicedTeeth, station: float, plane: str, levels: list[Level], pitch_level: float = 0.0) -> ToothForm:
    """Of one slice, unrolled. `levels` run from the tips to the roots."""
    points, chart = pitch_points(teeth.around(start=station)), teeth.chart
    (angles, radii), (radius, z) = polar(points), map(float, chart.corner(pitch_level, station))
    height = (radii - radius) * cos(chart.cone) + (points[:, 2] - z) * sin(chart.cone)
    ends = levels[0].height, levels[-1].height
    return ToothForm(plane, radius * angles, height, radius * teeth.pitch, cos(chart.cone) / radius, *ends, levels)


def pitch_points(teeth: Teeth) -> Array:
    """Points (n, 3) along one pitch, at the foot of the teeth."""
    strips = teeth.bands[0].strips[: teeth.columns]
    return np.concatenate([strip.patch(_STEPS, np.zeros(1))[:, 0] for strip in strips if strip])


def _rim_points(teeth: Teeth, at_top: bool) -> Array:
    """Points (n, 3) once round one end of the teeth."""
    band = teeth.bands[-at_top]
    v, steps = np.full(1, float(at_top)), [_STEPS] * teeth.columns + [np.linspace(0.0, 1.0, 91)] * teeth.extra
    pieces = {column: strip.patch(steps[column], v)[:, 0] for column, strip in enumerate(band.strips) if strip}
    return np.concatenate([transform(teeth.placement(n, band, 0), pieces[c]) for c, n in teeth.slots if c in pieces])


def polar(points: Array) -> tuple[Array, Array]:
    """The angles about the axis, with no jump, and the radii of points (n, 3)."""
    return np.unwrap(np.arctan2(points[:, 1], points[:, 0])), np.hypot(points[:, 0], points[:, 1])


def chamfer_note(size: float) -> tuple[str, ...]:
    return (f"Tooth ends chamfered {figure(size)} × 45°",) if size else ()


def face_notes(face: Face) -> tuple[str, ...]:
    ends = "both ends" if face.edge_chamfer_side == "both" else f"the {face.edge_chamfer_side}"
    edges = (f"Outline chamfered {figure(face.edge_chamfer)} × 45° at {ends}",) if face.edge_chamfer else ()
    return chamfer_note(face.chamfer) + edges


def cylinder_views(section: Section, radius: float, tip: float, width: float) -> TurnedViews:
    """Of teeth that stand on a cylinder of the reference `radius`, from z = 0 to `width`."""
    return TurnedViews(
        end_view=outline_of(section),
        reference_diameter=2 * radius,
        tip_diameter=2 * tip,
        pitch_line=(complex(0.0, radius), complex(width, radius)),
        lengths=lambda whole: [(0.0, width)] + [whole] * bool(whole[1] - whole[0] > width * (1 + SAME)),
    )


def circle_levels(
    module: float, *, tip: float, tip_form: float, reference: float, base: float | None, root_form: float, root: float
) -> list[Level]:
    """From their radii. A form circle that is just the tip's is left out, as is a base circle far from the tooth."""
    circles: list[tuple[str, float | None, Line]] = [
        ("tip_diameter", tip, "solid"),
        ("tip_form_diameter", None if rounded(tip_form) == rounded(tip) else tip_form, "dashed"),
        ("reference_diameter", reference, "chain"),
        ("base_diameter", base if base and base > min(tip, root) - module / 2 else None, "solid"),
        ("root_form_diameter", root_form, "dashed"),
        ("root_diameter", root, "solid"),
    ]
    return [Level(name, 2 * radius, rounded(radius - reference), line) for name, radius, line in circles if radius]
