"""A measuring machine: takes points from solids and meshes, and touches them with rays and balls."""

import tempfile
from collections import Counter
from math import pi
from pathlib import Path

import cadquery as cq
import numpy as np
from OCP.Bnd import Bnd_Box
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepGProp import BRepGProp
from OCP.BRepTools import BRepTools
from OCP.BRepTopAdaptor import BRepTopAdaptor_FClass2d
from OCP.gp import gp_Dir, gp_Lin, gp_Pnt, gp_Pnt2d
from OCP.GProp import GProp_GProps
from OCP.IntCurvesFace import IntCurvesFace_ShapeIntersector
from OCP.TopAbs import TopAbs_OUT
from scipy.optimize import brentq

from tests.geometry.sweeping import polar


def through_step(gear):
    """The gear as another program reads it, which must be one valid solid."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "gear.step"
        gear.export(path)
        (solid,) = cq.importers.importStep(str(path)).solids().vals()
    assert solid.isValid()
    return solid


def _spread(count, seed):
    """Points of the unit square that fill it evenly and fall on no grid, so on none of a spline's knots."""
    return (0.5 + np.arange(seed, seed + count)[:, None] * [0.7548776662466927, 0.5698402909980532]) % 1


def face_points(face, count=24):
    """Points inside a face, along its edges and at its corners."""
    surface, inside = BRepAdaptor_Surface(face.wrapped), BRepTopAdaptor_FClass2d(face.wrapped, 1e-9)
    u0, u1, v0, v1 = BRepTools.UVBounds_s(face.wrapped)
    places = [u0, v0] + _spread(count, 0) * [u1 - u0, v1 - v0]
    points = [surface.Value(u, v).Coord() for u, v in places if inside.Perform(gp_Pnt2d(u, v)) != TopAbs_OUT]
    for edge in face.Edges()[:12]:
        curve = BRepAdaptor_Curve(edge.wrapped)
        first, last = curve.FirstParameter(), curve.LastParameter()
        points += [curve.Value(first + share * (last - first)).Coord() for share in (0, 0.31, 0.83, 1)]
    return np.unique(np.round(points, 10), axis=0)


def _one_of_each(places, teeth):
    """Indices of `places` (n, 3) that leave out repeats from tooth to tooth. Those kept lie all round."""
    radius, angle, z = polar(places)
    keys = np.round(np.column_stack([radius, z, np.cos(angle * teeth), np.sin(angle * teeth)]) + 1e-5 * pi, 4)
    order = np.random.default_rng(0).permutation(len(places))
    order = order[np.lexsort(keys[order].T[::-1])]
    return order[np.r_[True, np.diff(keys[order], axis=0).any(axis=1)]]


def distinct_faces(solid, teeth=1):
    faces, middles = solid.Faces(), []
    for face in faces:
        u0, u1, v0, v1 = BRepTools.UVBounds_s(face.wrapped)
        middles.append(BRepAdaptor_Surface(face.wrapped).Value((u0 + u1) / 2, (v0 + v1) / 2).Coord())
    return [faces[index] for index in _one_of_each(np.array(middles), teeth)]


def surface_points(solid, teeth=1, count=24):
    return np.concatenate([face_points(face, count) for face in distinct_faces(solid, teeth)])


def mesh_points(mesh, teeth=1, most=500):
    """Centres, middles of edges and corners of triangles of a mesh, which must be closed and face outward."""
    assert mesh.is_volume
    chosen = np.random.default_rng(0).permutation(_one_of_each(mesh.triangles_center, teeth))[:most]
    weights = np.array([[2, 2, 2], [3, 3, 0], [0, 3, 3], [3, 0, 3], [6, 0, 0]]) / 6
    return (weights @ mesh.triangles[chosen]).reshape(-1, 3)


def surface_kinds(solid):
    return Counter(face.geomType() for face in solid.Faces())


def corners(shape):
    return np.array([vertex.toTuple() for vertex in shape.Vertices()])


def volume(solid, precision=1e-6):
    """The kernel's adaptive integral is the better one on splines, but the worse on extrusions."""
    if "EXTRUSION" in surface_kinds(solid):
        return solid.Volume()
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(solid.wrapped, properties, precision)
    return properties.Mass()


class Probe:
    def __init__(self, solid):
        self._solid = solid
        self._rays = IntCurvesFace_ShapeIntersector()
        self._rays.Load(solid.wrapped, 1e-7)

    def crossings(self, start, direction):
        """Distances from `start` at which the line crosses the surface, in order; those behind it are negative."""
        self._rays.Perform(gp_Lin(gp_Pnt(*map(float, start)), gp_Dir(*map(float, direction))), -1e5, 1e5)
        found = np.sort([self._rays.WParameter(index + 1) for index in range(self._rays.NbPnt())])
        return found[np.diff(found, prepend=-np.inf) > 1e-5]

    def walls(self, start, direction):
        """The nearest crossing behind `start` and the nearest ahead."""
        found = self.crossings(start, direction)
        return found[found < 0].max(), found[found > 0].min()

    def flank_angles(self, radius, z, inside=0.0):
        """Where the circle about the axis leaves the tooth or space that holds the angle `inside`, on either side."""

        def along_tangent(angle):
            return (radius * np.cos(angle), radius * np.sin(angle), z), (-np.sin(angle), np.cos(angle), 0)

        found = inside + np.arctan(np.array(self.walls(*along_tangent(inside))) / radius)
        for _ in range(4):
            steps = [min(self.crossings(*along_tangent(angle)), key=abs) for angle in found]
            found += np.arctan(np.array(steps) / radius)
        return found

    def seat(self, diameter, start, direction, reach):
        """How far from `start`, which is clear, a ball moves along `direction` until it touches."""
        start, direction = np.array(start, float), np.array(direction, float)
        path = np.array([start, start + reach * direction])
        low, high = path.min(axis=0) - diameter, path.max(axis=0) + diameter
        boxes = [(face, _box(face)) for face in self._solid.Faces()]
        near = [face for face, box in boxes if (box[0] < high).all() and (box[1] > low).all()]
        walls = cq.Compound.makeCompound(near)

        def gap(travel):
            return walls.distance(cq.Vertex.makeVertex(*(start + travel * direction))) - diameter / 2

        return brentq(gap, 0, reach, xtol=1e-7)


def _box(face):
    box = Bnd_Box()
    BRepBndLib.Add_s(face.wrapped, box, False)
    return np.reshape(box.Get(), (2, 3))


def default_tolerance(module):
    return min(0.005 * module, 0.01)


def label(inputs):
    """A test's name for a table of inputs."""
    return "-".join(f"{name}={label(value) if isinstance(value, dict) else value}" for name, value in inputs.items())
