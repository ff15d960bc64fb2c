# mypy: disable-error-code="import-not-found"
"""The editable gear and set. Saved documents name this module, its classes and their properties."""

from __future__ import annotations

import base64
import json
import os
import zlib
from pathlib import Path
from typing import Any

import FreeCAD
import Part

from .client import GearError, ask
from .properties import add_hidden, given_values, update_figures, update_inputs
from .reshaping import compound_of, held_roles, placed, reshape, width_of
from .roles import roles_of


class _Stateless:
    """All state is in properties, where undo reaches it. FreeCAD calls one pair of these or the other, by version."""

    def dumps(self) -> None:
        return None

    def loads(self, state: Any) -> None:
        return None

    __getstate__ = dumps
    __setstate__ = loads


class Gear(_Stateless):
    def execute(self, target: Any) -> None:
        """An error leaves the last shape, and FreeCAD marks the object with the message."""
        try:
            self.refresh(target)
        except GearError as error:
            raise error.with_traceback(None) from None  # FreeCAD prints every frame above the message

    def refresh(self, target: Any) -> None:
        values = given_values(target)
        # Moving the object also recomputes it, and that needs no gearcad.
        if values != json.loads(target.BuiltFrom) or self.is_incomplete(target):
            self.take(target, ask("build", kind=target.Kind, values=values, folder=folder_of(target.Document)))

    def is_incomplete(self, target: Any) -> bool:
        return False

    def take(self, target: Any, built: dict[str, Any]) -> None:
        solids = [_solid(packed) for packed in built["solids"]]
        whole = built.get("set") or built["parts"][0]
        if built["values"].get("name") != json.loads(target.BuiltFrom).get("name"):
            target.Label = whole["label"]
        update_inputs(target, built)
        self.take_shapes(target, built, solids)
        target.BuiltFrom = json.dumps(given_values(target))
        for warning in target.Warnings:
            FreeCAD.Console.PrintWarning(f"{target.Label}: {warning}\n")

    def take_shapes(self, target: Any, built: dict[str, Any], solids: list[Any]) -> None:
        _renew(target, built["parts"][0], solids[0])

    def onDocumentRestored(self, target: Any) -> None:
        # A document that was made without a window has no view proxy.
        if FreeCAD.GuiUp and not isinstance(target.ViewObject.Proxy, View):
            view = View if not isinstance(self, GearSet) else WholeSetView if _has_shape(target) else SetView
            target.ViewObject.Proxy = view()


class GearSet(Gear):
    """Holds the inputs, and the parts in mesh as one shape. The first release made sets with no shape.

    Each part is also a plain solid that links to the set, and so is recomputed after it.
    """

    def refresh(self, target: Any) -> None:
        super().refresh(target)
        for part in parts_of(target):
            part.Placement = target.Placement.multiply(part.PlaceInSet)

    def is_incomplete(self, target: Any) -> bool:
        """A duplicate starts without parts."""
        return not parts_of(target)

    def take_shapes(self, target: Any, built: dict[str, Any], solids: list[Any]) -> None:
        update_figures(target, built["set"]["figures"])
        existing, in_mesh = {part.Role: part for part in parts_of(target)}, []
        roles: dict[int, dict[str, str]] = {}
        for item in built["parts"]:
            is_new, index = item["label"] not in existing, item["solid"]
            part = _new_part(target, item) if is_new else existing.pop(item["label"])
            part.PlaceInSet = FreeCAD.Placement(FreeCAD.Matrix(*item["placement"]))
            part.Placement = target.Placement.multiply(part.PlaceInSet)
            roles[index] = _renew(part, item, solids[index], roles.get(index))
            in_mesh.append((item["label"], placed(solids[index], part.PlaceInSet), roles[index]))
            if is_new:
                part.purgeTouched()  # the recompute that is under way does not know of it
        if _has_shape(target):
            reshape(target, *compound_of(in_mesh), held_roles(target))
        # Emptied, not removed: FreeCAD 0.20 remembers a name that is removed during a recompute, and goes on to delete
        # every later object of that name.
        for spare in existing.values():
            spare.Shape = Part.Shape()
            update_figures(spare, [])
            spare.Warnings, spare.Record = ["The set has no such part at present."], ""


class View(_Stateless):
    def getIcon(self) -> str:
        return str(Path(__file__).with_name("gear.svg"))


class WholeSetView(View):
    """The parts sit under the set in the tree, and are deleted with it."""

    def attach(self, view: Any) -> None:
        self.view = view

    def claimChildren(self) -> list[Any]:
        return parts_of(self.view.Object)

    def onDelete(self, view: Any, elements: Any) -> bool:
        for part in parts_of(view.Object):
            if not _is_in_use(part):
                part.Document.removeObject(part.Name)
        return True


class SetView(WholeSetView):
    """Of a set with no shape, whose parts are what is drawn."""

    def attach(self, view: Any) -> None:
        from pivy import coin

        super().attach(view)
        view.addDisplayMode(coin.SoGroup(), "Parts")  # with no mode, the tree greys the set as if it were hidden

    def getDisplayModes(self, view: Any) -> list[str]:
        return ["Parts"]

    def getDefaultDisplayMode(self) -> str:
        return "Parts"

    def onChanged(self, view: Any, name: str) -> None:
        if name == "Visibility" and not view.Object.Document.Restoring:
            for part in parts_of(view.Object):
                if not _is_in_use(part):
                    part.Visibility = view.Visibility


def _is_in_use(part: Any) -> bool:
    """Whether something is built on it, rather than just holding it as a folder does."""
    return any(user.isDerivedFrom("Part::Feature") or part not in getattr(user, "Group", ()) for user in part.InList)


def parts_of(target: Any) -> list[Any]:
    linked = {each.Name: each for each in target.InList if getattr(each, "GearSet", None) == target}
    return sorted(linked.values(), key=lambda part: part.ID)


def _new_part(target: Any, item: dict[str, Any]) -> Any:
    part = target.Document.addObject("Part::Feature", item["name"])
    part.Label = item["label"]
    for type_name, name in (("Link", "GearSet"), ("String", "Role"), ("Placement", "PlaceInSet")):
        add_hidden(part, type_name, name)
    part.GearSet, part.Role = target, item["label"]
    part.setEditorMode("Placement", ["ReadOnly"])
    part.Visibility = not _has_shape(target)
    container = target.getParentGeoFeatureGroup()
    if container is not None:
        container.addObject(part)
    return part


def _renew(target: Any, item: dict[str, Any], solid: Any, roles: dict[str, str] | None = None) -> dict[str, str]:
    """Give a gear or a part its figures and its solid. Returns the solid's roles, which its copies share."""
    old_roles = held_roles(target)
    update_figures(target, item["figures"])
    roles = roles or roles_of(solid, width_of(target))
    reshape(target, placed(solid, FreeCAD.Placement()), roles, old_roles)
    return roles


def _has_shape(target: Any) -> bool:
    return target.isDerivedFrom("Part::Feature")


def _solid(packed: str) -> Any:
    shape = Part.Shape()
    shape.importBrepFromString(zlib.decompress(base64.b64decode(packed)).decode(), False)
    return shape.Solids[0]


def _attach(target: Any, proxy: Gear) -> None:
    target.Proxy = proxy
    target.Proxy.onDocumentRestored(target)


def revive(document: Any) -> None:
    """Make gears editable again after a FreeCAD without the add-on has saved them, which drops their proxies."""
    for target in document.Objects:
        if {"Kind", "Blanks", "BuiltFrom", "Proxy"} <= set(target.PropertiesList) and target.Proxy is None:
            _attach(target, GearSet() if "parts" in json.loads(target.Record) else Gear())


def folder_of(document: Any) -> str:
    """Where the relative path of a cutter or profile starts."""
    return os.path.dirname(document.FileName) if document and document.FileName else os.getcwd()


def add(kind: str, values: dict[str, Any], document: Any = None) -> Any:
    """A new object from property values, as one step to undo. Bad values leave the document as it was."""
    document = document or FreeCAD.ActiveDocument
    built = ask("build", kind=kind, values=values, folder=folder_of(document))
    document = document or FreeCAD.newDocument()
    is_set = "set" in built
    whole = built["set"] if is_set else built["parts"][0]
    document.openTransaction("Add gear")
    target = document.addObject("Part::FeaturePython", whole["name"])
    target.Label = whole["label"]
    for name in ("Kind", "Blanks", "BuiltFrom"):
        add_hidden(target, "String", name)
    target.Kind, target.BuiltFrom = built["kind"], "{}"
    target.setEditorMode("Kind", ["ReadOnly"])
    _attach(target, GearSet() if is_set else Gear())
    target.Proxy.take(target, built)
    document.recompute()
    document.commitTransaction()
    return target


def create(spec: dict[str, Any], document: Any = None) -> Any:
    """Add the gear or set of a spec, such as {"kind": "spur", "module": 2, "teeth": 20}, and return its object."""
    return add(document=document, **ask("read", spec=spec))


def import_file(path: str | os.PathLike[str], document: Any = None) -> Any:
    """Add the gear or set of a spec file, or of any file that gearcad wrote, and return its object."""
    return add(document=document, **ask("read", path=os.path.abspath(path)))
