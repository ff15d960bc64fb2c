"""STEP, which the CAD kernel reads and meshes."""

from gearcad.formats.foreign.contents import Contents, check_count
from gearcad.solids.kernel import loaded


def read(data: bytes) -> Contents:
    if b"ISO-10303-21" not in data[:4096] or b"END-ISO-10303-21" not in data:
        raise ValueError("it is cut short, or is no STEP file")
    triangles, unit = loaded("gearcad.solids.step_triangles").triangles_of(data, check_count)
    return Contents(unit, triangles / (unit or 1.0))
