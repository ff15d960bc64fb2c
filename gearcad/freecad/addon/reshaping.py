# mypy: disable-error-code="import-not-found"
"""Giving an object a new shape, so that what is built on its faces and edges stays on them.

FreeCAD 1.0 follows a shape's named elements through every later feature. Before it, and in a document that was saved
with no names, features hold bare numbers, and those that point at the shape are rewritten here. So is any feature on a
whole outline of teeth, since that gains and loses edges.
"""

from __future__ import annotations

import json
import re
from typing import Any, Iterable

import FreeCAD
import Part

from .properties import add_hidden
from .roles import outlines_in, roles_of


def width_of(target: Any) -> float | None:
    width = getattr(target, "Dimensions_face_width", None)
    return None if width is None else width.Value


def held_roles(target: Any) -> dict[str, str]:
    """Those of the shape that it has now."""
    if target.Shape.isNull():
        return {}
    if "Roles" in target.PropertiesList:
        return json.loads(target.Roles)
    return roles_of(placed(target.Shape, FreeCAD.Placement()), width_of(target))


def placed(solid: Any, placement: Any) -> Any:
    """The same geometry, not a copy of it."""
    shape = solid.Solids[0]
    shape.Placement = placement
    return shape


def compound_of(parts: Iterable[tuple[str, Any, dict[str, str]]]) -> tuple[Any, dict[str, str]]:
    """Of named solids with their roles: the compound, and its roles."""
    solids, roles, before = [], {}, dict.fromkeys(("Face", "Edge", "Vertex"), 0)
    for name, solid, own in parts:
        prefix = re.sub(r"[^A-Za-z0-9]", lambda found: f"_{ord(found[0]):x}_", name)
        for role, element in own.items():
            kind = element.rstrip("0123456789")
            roles[f"{prefix}_{role}"] = f"{kind}{int(element[len(kind) :]) + before[kind]}"
        before = {kind: count + solid.countElement(kind) for kind, count in before.items()}
        solids.append(solid)
    return Part.makeCompound(solids), roles


def reshape(target: Any, shape: Any, roles: dict[str, str], old_roles: dict[str, str]) -> None:
    is_followed = bool(getattr(target.Shape, "ElementMapSize", 0))
    shape.Placement = target.Placement
    renumbered = {element: roles[role] for role, element in old_roles.items() if role in roles}
    before, after = outlines_in(old_roles), outlines_in(roles)
    outlines = [(set(edges), after[face]) for face, edges in before.items() if after[face] and edges[1:]]
    changes = list(_relinked(target, renumbered, outlines, is_followed))
    for joint, name, meanwhile, value in list(_rejoined(target, shape, renumbered)):
        setattr(joint, name, meanwhile)
        changes.append((joint, name, value))
    if hasattr(shape, "ElementMap"):
        shape.Tag = target.ID
        shape.ElementMap = roles
    target.Shape = shape
    if "Roles" not in target.PropertiesList:
        add_hidden(target, "String", "Roles")
    target.Roles = json.dumps(roles)
    if is_followed and changes:  # a new number must be looked up in the new shape
        for copy in (each for each in target.InList if each.isDerivedFrom("PartDesign::FeatureBase")):
            copy.recompute()
    for user, name, value in changes:
        setattr(user, name, value)


def _shows(holder: Any, target: Any) -> bool:
    """Whether its shape is the target's, element for element."""
    while holder is not None and holder != target:
        if holder.isDerivedFrom("PartDesign::FeatureBase"):
            holder = holder.BaseFeature
        elif holder.isDerivedFrom("PartDesign::Body"):
            holder = holder.Tip or holder.BaseFeature
        else:
            holder = getattr(holder, "LinkedObject", None) if holder.isDerivedFrom("App::Link") else None
    return holder is not None


def _element(holder: Any, name: str, target: Any) -> tuple[str, str]:
    """The path and the element that a link names; the second is empty unless it is one of the target's."""
    path, dot, element = name.rpartition(".")
    return (
        (path + dot, element) if _shows(holder.getSubObject(path + dot, 1) if path else holder, target) else (name, "")
    )


def _joints(target: Any) -> list[Any]:
    """Those that may hold it. In FreeCAD 1.0 their links are hidden, so it cannot list them itself."""
    documents = {each.Document.Name: each.Document for each in (target, *target.InListRecursive)}
    return [each for document in documents.values() for each in document.Objects if hasattr(each, "JointType")]


def _rejoined(target: Any, shape: Any, renumbered: dict[str, str]) -> Iterable[tuple[Any, str, Any, Any]]:
    """An assembly joint at the centre of a face's arc counts that arc within the face.

    FreeCAD would renumber it as an edge of the solid. So each gets the face alone while the shape changes, and then its
    new arc.
    """
    for joint in _joints(target):
        for name in ("Reference1", "Reference2"):
            holder, names = getattr(joint, name, None) or (None, ())
            if len(names) != 2:
                continue
            (path, face), (_, edge) = (_element(holder, each, target) for each in names)
            if not (face.startswith("Face") and face in renumbered and edge.startswith("Edge")):
                continue
            arcs = _arcs(target.Shape.getElement(face))
            if int(edge[4:]) in arcs and (new_arcs := _arcs(shape.getElement(renumbered[face]))):
                was = arcs[int(edge[4:])]
                number = min(((center - was).Length, each) for each, center in new_arcs.items())[1]
                yield (
                    joint,
                    name,
                    (holder, [path + face] * 2),
                    (holder, [path + renumbered[face], f"{path}Edge{number}"]),
                )


def _arcs(face: Any) -> dict[int, Any]:
    """By number, the centre of each: from the middle of the face, and as a share of its size."""
    box, centers = face.BoundBox, {}
    for number, edge in enumerate(face.Edges, 1):
        if isinstance(edge.Curve, Part.Circle):
            centers[number] = (edge.Curve.Center - box.Center) / box.DiagonalLength
    return centers


def _relinked(
    target: Any, renumbered: dict[str, str], outlines: list[tuple[set[str], list[str]]], is_followed: bool
) -> Iterable[tuple[Any, str, Any]]:
    """The objects and properties that name the target's elements, each with its new value."""

    def renamed(holder: Any, names: Iterable[str]) -> list[tuple[int, str]]:
        """Each with the place in `names` of the one that it stands for. Empty if FreeCAD is left to follow them."""
        links = [_element(holder, name, target) for name in names]
        elements = [element for _, element in links]
        whole = [(old, new) for old, new in outlines if old <= set(elements)]
        if not any(elements) or (is_followed and not whole):
            return []
        replaced = {element for old, _ in whole for element in old}
        found = [(i, path + renumbered.get(each, each)) for i, (path, each) in enumerate(links) if each not in replaced]
        for old, new in whole:
            place = elements.index(min(old))
            found += [(place, links[place][0] + element) for element in new]
        return found

    for user in {*target.InListRecursive, *_joints(target)}:
        for name in user.PropertiesList:
            kind = user.getTypeIdOfProperty(name)
            if "LinkSub" in kind and name != "EdgeLinks" and (value := getattr(user, name)):
                before = [(holder, list(names)) for holder, names in (value if "List" in kind else [value])]
                after = [(holder, [new for _, new in renamed(holder, names)] or names) for holder, names in before]
                if after != before:
                    yield user, name, after if "List" in kind else after[0]
            # The Part workbench's chamfers and fillets hold a size for each edge, and keep their EdgeLinks to match.
            elif kind == "Part::PropertyFilletEdges" and user.Base is not None:
                sized = user.Edges
                if found := renamed(user.Base, [f"Edge{number}" for number, *_ in sized]):
                    yield user, name, [(int(new[4:]), *sized[place][1:]) for place, new in found]
