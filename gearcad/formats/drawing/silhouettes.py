"""The axial section of a round part. Points are complex numbers, in mm."""

from dataclasses import dataclass

import numpy as np
from manifold3d import CrossSection

from gearcad.formats.document import Part
from gearcad.formats.drawing.plan import TurnedViews, complex_loops
from gearcad.formats.drawing.preview import picture_mesh
from gearcad.numerics import Array
from gearcad.precision import SAME
from gearcad.shape.model import Teeth

_ACROSS, _ALONG = np.linspace(0.0, 1.0, 5), np.linspace(0.0, 1.0, 13)


@dataclass(frozen=True)
class AxialSection:
    """Loops of z + ix."""

    hatched: list[Array]
    plain: list[Array]
    behind: list[Array]  # the turned blank, as it is seen through holes and the bore


def axial_section(part: Part, views: TurnedViews) -> AxialSection:
    """In the plane y = 0, which passes through the keyway, a set screw and a hole."""
    # Takes (x, y, z) to (z, x, y).
    cut = picture_mesh(part).manifold().transform(np.eye(4)[[2, 0, 1]]).slice(0.0)
    loop, body, plain = part.geometry.shape().loop, [], []
    for element in loop:
        if isinstance(element, Teeth):
            root, tip = _root_and_tip(element, views)
            body.append(root)
            plain += [np.r_[root, tip[::-1]], np.r_[root, tip[::-1]].conj()]
        else:
            body.append(np.array([complex(element[1], element[0])]))
    half = np.concatenate(body)
    points = np.column_stack([half.real, half.imag])
    upper = CrossSection([points if np.vdot(half, np.roll(half, -1)).imag > 0 else points[::-1]])
    blank = upper + upper.mirror((0, 1))
    everything = np.concatenate([half, *plain[::2]])
    innermost = everything[everything.imag < everything.imag.min() + SAME]
    start, end, radius = innermost.real.min(), innermost.real.max(), innermost.imag.min()
    behind = [np.array([start, end, end, start]) + 1j * radius * np.array([-1, -1, 1, 1])] if radius else []
    for z in (everything.real.min(), everything.real.max()):
        behind.append(z + 1j * everything.imag[np.abs(everything.real - z) < SAME].min() * np.array([-1, 1]))
    if views.hatched_teeth:
        return AxialSection(complex_loops(cut.to_polygons()), [], behind)
    return AxialSection(complex_loops((blank ^ cut).to_polygons()), plain, behind + complex_loops(blank.to_polygons()))


def _root_and_tip(teeth: Teeth, views: TurnedViews) -> tuple[Array, Array]:
    """The lines z + ir that the roots and the tips sweep out, in the order of the bands."""
    roots, tips = [], []
    for band in teeth.bands:
        grid = np.concatenate([strip.patch(_ACROSS, _ALONG) for strip in band.strips if strip])
        points = grid[..., 2] + 1j * np.hypot(grid[..., 0], grid[..., 1])
        height = views.height(points)
        rises, across = band.rise * np.arange(band.copies)[:, None], np.arange(points.shape[1])
        roots.append((points[height.argmin(axis=0), across] + rises).ravel())
        tips.append((points[height.argmax(axis=0), across] + rises).ravel())
    return np.concatenate(roots), np.concatenate(tips)
