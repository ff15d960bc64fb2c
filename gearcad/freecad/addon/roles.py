# mypy: disable-error-code="import-not-found"
"""Names for the faces, edges and vertices of a part's body, which stay while their numbers change with every edit.

They are read from the solid itself, so they are also found in a document that was saved without them.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from math import atan2, hypot, pi
from typing import Any, Callable, Iterator

import Part

_TEETH = "teeth"  # stands for every face that has no role
_NEAR = 1e-5
_WIDE = 1.5  # radians; a tooth's tip is narrower


def roles_of(solid: Any, width: float | None) -> dict[str, str]:
    """By role, such as "bore_1", the element, such as "Face4". The solid is unmoved, and `width` is its face width."""
    faces, edges = solid.Faces, solid.Edges
    edge_number, vertex_number = _numbering(edges), _numbering(solid.Vertexes)
    kinds = _kinds(faces)
    beside = defaultdict(list)
    for index in kinds:
        for edge in faces[index].Edges:
            beside[edge_number(edge)].append(index)
    outlines = {
        index: {other for edge in faces[index].OuterWire.Edges for other in _others(beside[edge_number(edge)], index)}
        for index, kind in kinds.items()
        if kind in ("top", "bottom")
    }
    names = dict(_named(faces, kinds, outlines, width))
    ranked_faces = dict(_ranked(names, faces))
    edge_names = {number: _edge_name([ranked_faces[each] for each in both]) for number, both in beside.items()}
    ranked_edges = dict(_ranked(edge_names, edges))
    roles = {role: f"Face{index + 1}" for index, role in ranked_faces.items()}
    roles.update({role: f"Edge{index + 1}" for index, role in ranked_edges.items()})
    corners: dict[int, str] = {}
    for index, role in sorted(ranked_edges.items(), key=lambda item: item[1]):
        for end, vertex in enumerate([] if _TEETH in role else edges[index].Vertexes, 1):
            corners.setdefault(vertex_number(vertex), f"{role}_vertex_{end}")
    roles.update({role: f"Vertex{index + 1}" for index, role in corners.items()})
    return roles


def outlines_in(roles: dict[str, str]) -> dict[str, list[str]]:
    """The edges that each face has on the teeth."""
    outlines = defaultdict(list)
    for role, element in roles.items():
        face, is_outline, _ = role.partition(f"_at_{_TEETH}_")
        if is_outline:
            outlines[face].append(element)
    return outlines


def _numbering(elements: list[Any]) -> Callable[[Any], int]:
    by_hash = defaultdict(list)
    for index, element in enumerate(elements):
        by_hash[element.hashCode()].append(index)
    return lambda element: next(each for each in by_hash[element.hashCode()] if elements[each].isSame(element))


def _others(faces: list[int], own: int) -> list[int | None]:
    """Beside an edge of that face; None for the teeth."""
    return [each for each in faces if each != own] or [None]


def _kinds(faces: list[Any]) -> dict[int, str]:
    """Of the faces that are no teeth. Teeth are curved both ways or narrow, or else come many alike."""
    found = {index: kind for index, kind in enumerate(map(_kind, faces)) if kind}
    alike = Counter(found.values())
    return {index: kind for index, (kind, size) in found.items() if size is None or alike[kind, size] < 3}


def _kind(face: Any) -> tuple[str, float | None] | None:
    """With the size by which copies of it are known, if those would be teeth."""
    try:
        surface = face.Surface
    except TypeError:  # one that FreeCAD has no class for
        return None
    if not isinstance(surface, (Part.Plane, Part.Cylinder, Part.Cone)):
        return None
    left, right, low, high = face.ParameterRange
    middle = (left + right) / 2, (low + high) / 2
    normal = face.normalAt(*middle)
    if isinstance(surface, Part.Plane):
        if abs(normal.z) > 1 - _NEAR:
            return "top" if normal.z > 0 else "bottom", round(surface.Position.z, 4) if _is_land(face) else None
        return "wall_" + "_".join(str(round(20 * each)).replace("-", "m") for each in normal), 0.0
    if right - left < _WIDE or abs(surface.Axis.z) < 1 - _NEAR:
        return None
    outward = face.valueAt(*middle) - surface.Center
    is_hollow = normal.x * outward.x + normal.y * outward.y < 0
    if hypot(surface.Center.x, surface.Center.y) > _NEAR:
        return ("hole" if is_hollow else "pin", None) if right - left > 2 * pi - _NEAR else None
    if isinstance(surface, Part.Cone):
        return f"{'countersink' if is_hollow else 'cone'}_{'top' if normal.z > 0 else 'bottom'}", 0.0
    return "bore" if is_hollow else "hub", round(surface.Radius, 4)


def _is_land(face: Any) -> bool:
    """Whether a flat face could be a tip or a root of a face gear."""
    edges = face.Edges
    return len(edges) <= 4 and any(isinstance(edge.Curve, Part.BSplineCurve) for edge in edges)


def _named(
    faces: list[Any], kinds: dict[int, str], outlines: dict[int, set[Any]], width: float | None
) -> Iterator[tuple[int, str]]:
    """A flat face is named for what lies round it, and a cylinder for the flat face round which it lies."""
    ends = _ends(faces, kinds, width)
    for index, kind in kinds.items():
        if index in outlines:
            around = {kinds.get(other, _TEETH).partition("_")[0] for other in outlines[index]}
            # The back of a face gear ends on a cylinder that the teeth notch.
            is_back = kind == "bottom" and around == {"hub"} and any(len(faces[n].Edges) > 8 for n in outlines[index])
            edge = "end" if index in ends or _TEETH in around or is_back else min(around).replace("bore", "web")
            yield index, f"{edge}_{kind}"
        elif kind in ("bore", "hub"):
            closed = sorted(kinds[flat] for flat, around in outlines.items() if index in around)[-1:]
            name = "rim" if any(index in outlines[end] for end in ends) else kind
            yield index, "_".join(["recess" if kind == "bore" and closed else name, *closed, "wall"])
        else:
            yield index, kind


def _ends(faces: list[Any], kinds: dict[int, str], width: float | None) -> list[int]:
    """The largest faces at the two ends of the face width, which on a worm wheel may stop short of the teeth."""
    ends = []
    for kind, height in (("top", width), ("bottom", 0.0)):
        level = [i for i, own in kinds.items() if own == kind and height is not None]
        level = [index for index in level if abs(faces[index].Vertexes[0].Z - height) < _NEAR]
        if not level:
            return []
        ends.append(max(level, key=lambda index: faces[index].BoundBox.DiagonalLength))
    return ends


def _edge_name(faces: list[str]) -> str:
    """A seam has one face, as does an edge on the teeth."""
    return "_at_".join([*sorted(faces), _TEETH][:2])


def _ranked(names: dict[int, str], elements: list[Any]) -> Iterator[tuple[int, str]]:
    """Those of one name are counted from the bottom up, then counter-clockwise from +X. Edges on teeth keep order."""
    groups = defaultdict(list)
    for index, name in names.items():
        groups[name].append(index)

    def place(index: int) -> tuple[float, float, float]:
        points = [vertex.Point for vertex in elements[index].Vertexes]
        x, y, z = (sum(point[axis] for point in points) / len(points) for axis in range(3))
        if names[index] in ("hole", "pin"):
            x, y, _ = elements[index].Surface.Center
        return round(z, 4), round((atan2(y, x) + _NEAR) % (2 * pi), 4), x

    for name, indices in groups.items():
        for rank, index in enumerate(sorted(indices, key=place if indices[1:] and _TEETH not in name else None), 1):
            yield index, f"{name}_{rank}"
