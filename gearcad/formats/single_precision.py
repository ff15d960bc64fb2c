"""Mesh formats and their readers hold coordinates to about seven digits."""

import numpy as np

from gearcad import limits
from gearcad.errors import GearError, at_least
from gearcad.formats.document import Part
from gearcad.numerics import Array


def stored_vertices(part: Part, format_name: str) -> Array:
    """The mesh's vertices in single precision, if that keeps them within the tolerance."""
    vertices = part.mesh.vertices.astype("<f4")
    rounding = float(np.spacing(np.abs(vertices).max()))
    if rounding > part.tolerance / 10:
        least = at_least(10 * rounding)
        can_be_raised = float(least) <= limits.COARSEST_MESH * part.geometry.module
        raise GearError(
            f"{format_name} stores too few digits to hold a part this large within {part.tolerance:g} mm. "
            + (f"Raise tolerance to {least} mm." if can_be_raised else "Export STEP.")
        )
    return vertices
