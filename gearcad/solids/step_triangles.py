"""The faces of a STEP file as triangles, whose corners lie on the exact surfaces."""

from collections.abc import Callable, Iterator
from io import BytesIO
from math import sqrt
from typing import Any

import numpy as np
from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Tool
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.IFSelect import IFSelect_RetDone
from OCP.STEPControl import STEPControl_Reader
from OCP.TColStd import TColStd_SequenceOfAsciiString
from OCP.TopAbs import TopAbs_FACE, TopAbs_REVERSED, TopAbs_SHAPE, TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS

from gearcad.numerics import Array
from gearcad.solids.step_model import quiet_settings

_UNITS = {"millimetre": 1.0, "centimetre": 10.0, "metre": 1000.0, "inch": 25.4, "foot": 304.8}
_SAG = 4e-4  # of a triangle from its face, as a share of its solid's size
_BEND = 0.25  # radians between neighbouring triangles


def triangles_of(data: bytes, check_count: Callable[[int], None]) -> tuple[Array, float | None]:
    """(n, 3, 3) in mm, and the length in mm of the unit that the file declares."""
    reader = STEPControl_Reader()
    with quiet_settings():
        # The kernel also finds fault with single entities of sound files, so only the whole is judged.
        if reader.ReadStream("gear", BytesIO(data)) != IFSelect_RetDone or reader.Model().GlobalCheck().HasFailed():
            raise ValueError("some of its entities cannot be read")
        reader.TransferRoots()
        if (whole := reader.OneShape()).IsNull():
            return np.empty((0, 3, 3)), None
        for part in [*_each(whole, TopAbs_SOLID), whole]:  # the last for any loose faces
            box = Bnd_Box()
            BRepBndLib.Add_s(part, box, False)
            if not box.IsVoid() and (part is not whole or next(_each(whole, TopAbs_FACE, TopAbs_SOLID), None)):
                BRepMesh_IncrementalMesh(part, _SAG * sqrt(box.SquareExtent()), False, _BEND, True)
    faces, count = [np.empty((0, 3, 3))], 0
    for face in _each(whole, TopAbs_FACE):
        faces.append(_triangles(TopoDS.Face(face)))
        check_count(count := count + len(faces[-1]))
    return np.concatenate(faces), _declared(reader)


def _declared(reader: Any) -> float | None:
    lengths, angles, solid_angles = (TColStd_SequenceOfAsciiString() for _ in range(3))
    reader.FileUnits(lengths, angles, solid_angles)
    return _UNITS.get(lengths.First().ToCString().lower().replace("meter", "metre")) if lengths.Length() else None


def _each(shape: Any, kind: Any, outside: Any = TopAbs_SHAPE) -> Iterator[Any]:
    explorer = TopExp_Explorer(shape, kind, outside)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def _triangles(face: Any) -> Array:
    place = TopLoc_Location()
    if (mesh := BRep_Tool.Triangulation_s(face, place)) is None:
        return np.empty((0, 3, 3))
    motion = place.Transformation()
    points = np.array([mesh.Node(index + 1).Transformed(motion).Coord() for index in range(mesh.NbNodes())])
    corners = np.array([mesh.Triangle(index + 1).Get() for index in range(mesh.NbTriangles())], int).reshape(-1, 3) - 1
    return points[corners[:, ::-1] if face.Orientation() == TopAbs_REVERSED else corners]
