"""Binary STL. Written directly, since importing a mesh library would take longer than making the gear."""

import numpy as np

from gearcad.formats.document import Document
from gearcad.formats.single_precision import stored_vertices

_FACET = np.dtype([("numbers", "<f4", 12), ("attributes", "<u2")])


def write(document: Document) -> bytes:
    (part,) = document.parts
    vertices = stored_vertices(part, "STL")
    # One row for each coordinate, which is several times faster to work on than one for each triangle.
    a, b, c = (np.take(np.ascontiguousarray(vertices.T), corner, axis=1) for corner in part.mesh.triangles.T)
    normals = np.cross(b - a, c - a, axis=0)
    normals /= np.sqrt((normals * normals).sum(axis=0)) + np.finfo(np.float32).tiny
    facets = np.zeros(len(part.mesh.triangles), _FACET)
    facets["numbers"] = np.concatenate([normals, a, b, c]).T
    header = f"gearcad {part.kind}, in mm".encode().ljust(80)
    return header + len(facets).to_bytes(4, "little") + facets.tobytes()
