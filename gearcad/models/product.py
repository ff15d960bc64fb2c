"""What all gears and sets can do."""

import os
from functools import cached_property
from pathlib import Path
from typing import Any, Protocol, TypeVar

from gearcad._version import __version__
from gearcad.formats import writing
from gearcad.formats.document import Document, Instance
from gearcad.formats.options import ExportOptions
from gearcad.geometry.gear import GearGeometry
from gearcad.inputs import fields
from gearcad.inputs.documented import Documented
from gearcad.inputs.groups import Sized
from gearcad.kinds import KINDS
from gearcad.meshing.layout import SetGeometry
from gearcad.record import FORMAT, Figures, Notice, Report

_Geometry = TypeVar("_Geometry", covariant=True)


class Product(Sized, Documented):
    """A gear or a set: inputs in, geometry, record out.

    A kind supplies `_geometry`, which is made on construction and refuses what cannot be built, and `_describe`, which
    runs only when figures or warnings are asked for.
    """

    name: fields.Name = None

    @cached_property
    def dimensions(self) -> Figures:
        """Sizes of the model as built, in mm and degrees."""
        return Figures(KINDS[self.kind].figures.checked("dimensions", self._report.dimensions))

    @cached_property
    def inspection(self) -> Figures:
        """Measurements and tolerances; None where one cannot be taken."""
        return Figures(KINDS[self.kind].figures.checked("inspection", self._report.inspection))

    @property
    def warnings(self) -> tuple[Notice, ...]:
        """What is unwise or unknown about this model."""
        return tuple(self._report.warnings)

    def record(self) -> dict[str, Any]:
        """Inputs, figures and warnings as plain data: what exported files carry."""
        return {
            "format": FORMAT,
            "generator": f"gearcad {__version__}",
            "spec": self.spec(),
            "dimensions": dict(self.dimensions),
            "inspection": dict(self.inspection),
            "warnings": [{"code": notice.code, "message": notice.message} for notice in self.warnings],
        }

    def export(
        self,
        path: str | os.PathLike[str],
        *,
        tolerance: float | str | None = None,
        kerf: float | str | None = None,
        view: str | None = None,
    ) -> list[Path]:
        """Write a file, and return the files written: some formats add a sidecar, or give one file for each part.

        path: Its suffix names the format: step, stl, 3mf, glb, brep, dxf, svg, csv, png, pdf, FCMacro or json.
        tolerance: Greatest distance of a mesh or an outline from the exact shape, in mm.
        kerf: Width of the cut, in mm. The outlines of dxf, svg and csv files move out by half of it.
        view: What a png shows: "part", or "generation" for the cutter at work.

        Raises GearError for an option that the format does not use, and then writes nothing.
        """
        given: dict[str, Any] = {"tolerance": tolerance, "kerf": kerf, "view": view}
        options = ExportOptions(**given)
        writing.check_options([Path(path)], options.given())
        return writing.export(self._document(options), [Path(path)])

    def _check(self) -> None:
        _ = self._geometry

    @cached_property
    def _geometry(self) -> GearGeometry | SetGeometry:
        raise NotImplementedError

    def _describe(self) -> Report:
        raise NotImplementedError

    def _instances(self, record: dict[str, Any], tolerance: float) -> tuple[Instance, ...]:
        raise NotImplementedError

    @cached_property
    def _report(self) -> Report:
        return self._describe()

    def _document(self, options: ExportOptions) -> Document:
        record, camera = self.record(), KINDS[self.kind].camera
        instances = self._instances(record, options.mesh_tolerance(self._geometry.module))
        return Document(self.name or self.kind, record, instances, options.kerf, options.view, camera=camera)

    def _repr_html_(self) -> str:
        """What a notebook shows."""
        from gearcad.models import notebook

        document = self._document(ExportOptions())
        return notebook.page(document, notebook.key_rows(document.record), self.warnings)


# The rest of the package comes to a model's private side through these two functions alone.


class _Built(Protocol[_Geometry]):
    @property
    def _geometry(self) -> _Geometry: ...


def geometry_of(model: _Built[_Geometry]) -> _Geometry:
    return model._geometry  # noqa: SLF001


def document_of(product: Product, options: ExportOptions) -> Document:
    """What the formats are given to write."""
    return product._document(options)  # noqa: SLF001
