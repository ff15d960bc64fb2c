"""What the checks of face, hypoid and globoid gears share: their solids through STEP, and a roll of those solids.

The roll takes the places and speeds from the record. Points of the first gear are carried round the second gear's axis
until they meet a triangle of one of its teeth. Lengths are mm, angles radians.
"""

import json
from math import pi

import numpy as np
import shapely
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepTools import BRepTools
from OCP.BRepTopAdaptor import BRepTopAdaptor_FClass2d
from OCP.gp import gp_Pnt2d
from OCP.TopAbs import TopAbs_OUT, TopAbs_REVERSED

from tests.geometry.probing import distinct_faces, face_points, through_step
from tests.geometry.rolling import moved, solid
from tests.geometry.sweeping import polar
from tests.published import DATA

ACCURACY, ROLL_ACCURACY = 5e-4, 2e-3  # modules

_SOLIDS = {}


def examples(family):
    entries = json.loads((DATA / "crossed_axis_examples.json").read_text(encoding="utf-8"))
    return {entry["id"]: entry for entry in entries if entry["id"].startswith(family)}


def exported(gear):
    """The gear through STEP, read once for the simulations and the roll together."""
    key = repr(gear.record()["spec"])
    if key not in _SOLIDS:
        _SOLIDS[key] = through_step(gear)
    return _SOLIDS[key]


def points_on(gear, teeth, *kinds):
    """Points of one of each of the gear's faces that are of these kinds."""
    faces = distinct_faces(exported(gear), teeth)
    return np.concatenate([face_points(face) for face in faces if face.geomType() in kinds])


def _grid(surface, bounds, counts):
    us, vs = np.linspace(*bounds[:2], counts[0]), np.linspace(*bounds[2:], counts[1])
    return us, vs, np.array([[surface.Value(u, v).Coord() for v in vs] for u in us])


def _flanks(gear, teeth, spacing):
    """Triangles (n, 3, 3) on the curved faces of one tooth, and their outward normals."""
    found = []
    for face in distinct_faces(exported(gear), teeth):
        if face.geomType() in ("BSPLINE", "EXTRUSION"):
            surface, inside = BRepAdaptor_Surface(face.wrapped), BRepTopAdaptor_FClass2d(face.wrapped, 1e-6)
            bounds = BRepTools.UVBounds_s(face.wrapped)
            coarse = _grid(surface, bounds, (9, 9))[2]
            lengths = [8 * np.linalg.norm(np.diff(coarse, axis=axis), axis=2).max() for axis in (0, 1)]
            us, vs, grid = _grid(surface, bounds, [int(np.clip(length / spacing, 8, 70)) for length in lengths])
            grid[np.array([[inside.Perform(gp_Pnt2d(u, v)) == TopAbs_OUT for v in vs] for u in us])] = np.nan
            grid = grid[::-1] if face.wrapped.Orientation() == TopAbs_REVERSED else grid
            found += [grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:]], [grid[1:, 1:], grid[:-1, 1:], grid[:-1, :-1]]
    triangles = np.concatenate([np.stack(corners, axis=2).reshape(-1, 3, 3) for corners in found])
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    sizes = np.linalg.norm(normals, axis=1)
    return triangles[sizes > 1e-10], normals[sizes > 1e-10] / sizes[sizes > 1e-10, None]


def _spun(vectors, angle):
    x, y, z = vectors.T
    return np.column_stack([x * np.cos(angle) - y * np.sin(angle), x * np.sin(angle) + y * np.cos(angle), z])


class _Tooth:
    def __init__(self, triangles, normals, teeth):
        self.pitch = 2 * pi / teeth
        angle = polar(triangles.mean(axis=1))[1]
        facing = _spun(normals, -angle)
        steep = np.abs(facing[:, 1]) > 0.2
        self.angle, self.normals = angle[steep], facing[steep]
        self.corners = np.stack([_spun(triangles[steep, i], -self.angle) for i in range(3)], axis=1)
        x, y, z = self.corners.transpose(2, 0, 1)
        box = x.min(axis=1), z.min(axis=1), np.hypot(x, y).max(axis=1), z.max(axis=1)
        self.bounds = np.min(box[:2], axis=1), np.max(box[2:], axis=1)
        self.tree = shapely.STRtree(shapely.box(*box))

    def play(self, points, normals):
        """How far the teeth can turn clockwise, and counter-clockwise, before they meet a point. Negative in one."""
        radius, angle, z = polar(points)
        places = np.column_stack([radius, z])
        near = np.flatnonzero(((places > self.bounds[0]) & (places < self.bounds[1])).all(axis=1))
        point, triangle = self.tree.query(shapely.points(places[near]))
        point = near[point]
        opposed = (_spun(normals[point], -angle[point]) * self.normals[triangle]).sum(axis=1) < -0.5
        point, triangle = point[opposed], triangle[opposed]
        normal, corners, radius, z = self.normals[triangle], self.corners[triangle], radius[point], z[point]
        side = np.sign(normal[:, 1])
        level = ((normal * corners[:, 0]).sum(axis=1) - normal[:, 2] * z) / (radius * np.hypot(*normal[:, :2].T))
        met = np.arctan2(normal[:, 1], normal[:, 0]) - side * np.arccos(np.clip(level, -1, 1))
        spokes = corners - np.column_stack([radius * np.cos(met), radius * np.sin(met), z])[:, None]
        inside = (np.einsum("ijk,ik->ij", np.cross(spokes, np.roll(spokes, -1, axis=1)), normal) > -1e-12).all(axis=1)
        gaps = ((side * (angle[point] - self.angle[triangle] - met) / self.pitch + 0.05) % 1 - 0.05) * self.pitch
        return [gaps[inside & (side == each)].min() for each in (-1, 1)]


def roll(pair, teeth, module, steps=5, speeding=1.0):
    """The second gear's play either way (steps, 2) over one pitch of the first. `teeth` has a worm's starts."""
    first, second = pair.record()["parts"]
    tooth = _Tooth(*_flanks(pair.parts[1], teeth[1], 0.06 * module), teeth[1])
    triangles, normals = _flanks(pair.parts[0], teeth[0], 0.08 * module)
    points, kept = np.unique(triangles[:, 0], axis=0, return_index=True)
    normals = normals[kept]
    points, normals = (
        np.concatenate([_spun(each, 2 * pi * i / teeth[0]) for i in range(teeth[0])]) for each in (points, normals)
    )
    plays = []
    for time in (np.arange(steps) + 0.3) / (steps * teeth[0]):
        one, other = (moved(first, time), moved(second, second["speed"] * speeding * time))
        turn = other[:, :3].T @ one[:, :3]
        plays.append(tooth.play(points @ turn.T + (one[:, 3] - other[:, 3]) @ other[:, :3], normals @ turn.T))
    return np.array(plays)


def overlaps(pair, times, shifts=((0, 0, 0),), tolerance=None):
    """The volume that the meshes share (times, shifts): after so many turns of the first, with the second shifted."""
    parts, solids = pair.record()["parts"], [solid(part.mesh(tolerance)) for part in pair.parts]
    volumes = []
    for time in times:
        one, other = (
            each.transform(moved(part, part["speed"] * time)) for each, part in zip(solids, parts, strict=True)
        )
        volumes.append([(one ^ other.translate(tuple(shift))).volume() for shift in shifts])
    return np.array(volumes)


def assert_rolls(pair, teeth, module, backlash):
    """The backlash, along the circle of `module`, lies half on each side and stays so; and nothing else meets."""
    plays = roll(pair, teeth, module) * module * teeth[1] / 2
    assert np.abs(plays.sum(axis=1) - backlash).max() < ROLL_ACCURACY * module
    assert np.abs(plays - backlash / 2).max() < ROLL_ACCURACY * module
    assert np.ptp(plays, axis=0).max() < ROLL_ACCURACY * module
    assert overlaps(pair, np.array([0.1, 0.55]) / teeth[0]).max() < 1e-6
