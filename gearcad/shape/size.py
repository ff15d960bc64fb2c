"""How large a shape's solid and mesh would be, so that one that is too large is refused before any work."""

from gearcad import limits
from gearcad.errors import GearError, at_least
from gearcad.shape.model import Shape, Teeth
from gearcad.shape.sampling import triangle_count


def too_large(cause: str) -> GearError:
    return GearError(f"{cause} Use fewer teeth, or a shorter face on which they wind fewer turns.")


def face_count(shape: Shape) -> int:
    """Of the teeth; the body adds few."""
    return sum(
        band.copies * sum(band.strips[column] is not None for column, _ in teeth.slots)
        for teeth in shape.loop
        if isinstance(teeth, Teeth)
        for band in teeth.bands
    )


def check_faces(*shapes: Shape) -> None:
    if (count := sum(map(face_count, shapes))) > limits.MAX_FACES:
        raise too_large(f"These teeth have {count:,} faces, and the limit for solids is {limits.MAX_FACES:,}.")


def mesh_size(shape: Shape, tolerance: float) -> float:
    """About how many triangles the teeth take."""
    return sum(triangle_count(teeth, tolerance) for teeth in shape.loop if isinstance(teeth, Teeth))


def least_tolerance(shape: Shape, start: float, coarsest: float, triangles: float, finer: int = 1) -> float | None:
    """The first from `start` upward at which the mesh has no more than so many triangles, if one does."""
    tolerance = start
    while (count := mesh_size(shape, tolerance / finer)) > triangles:
        if tolerance >= coarsest:
            return None
        tolerance = min(float(at_least(tolerance * max(count / triangles, 1.3))), coarsest)
    return tolerance


def within_limit(shape: Shape, module: float, tolerance: float, finer: int = 1) -> None:
    """Refuse a mesh of too many triangles, with a tolerance that does. It may be made `finer` than the one given."""
    found = least_tolerance(shape, tolerance, limits.COARSEST_MESH * module, limits.MAX_TRIANGLES * finer, finer)
    if found != tolerance:
        cause = f"A mesh within {tolerance:g} mm would have more than the limit of {limits.MAX_TRIANGLES:,} triangles."
        raise GearError(f"{cause} Raise tolerance to {found:g} mm.") if found else too_large(cause)
