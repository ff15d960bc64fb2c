"""The file formats, by suffix.

A format's module has `write(document) -> bytes`, and `read(data) -> str | None` if the record can be read back from it
as JSON. One with a sidecar has instead `is_ours(data)`, and `fits(data, document)` to tell whether it is of that gear.
The module is imported on use.
"""

from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Literal

from gearcad.errors import GearError, suggestion


@dataclass(frozen=True)
class Format:
    module_name: str
    options: tuple[str, ...] = ()  # which of tolerance, kerf, reference, view and rating it uses
    file_per_part: bool = False  # a set gives one file for each distinct part
    sidecar: bool = False  # the record goes into a JSON file beside it
    made_of: Literal["solid", "mesh", "picture", ""] = ""  # which of a part's costly forms it takes

    @property
    def module(self) -> ModuleType:
        return import_module(f"gearcad.formats.{self.module_name}")


FORMATS = {
    "step": Format("step", made_of="solid"),
    "stp": Format("step", made_of="solid"),
    "stl": Format("stl", ("tolerance",), file_per_part=True, sidecar=True, made_of="mesh"),
    "3mf": Format("three_mf", ("tolerance",), made_of="mesh"),
    "glb": Format("glb", ("tolerance",), made_of="mesh"),
    "brep": Format("brep", made_of="solid"),
    "dxf": Format("dxf", ("tolerance", "kerf", "reference"), file_per_part=True),
    "svg": Format("svg", ("tolerance", "kerf", "reference"), file_per_part=True),
    "csv": Format("csv_points", ("tolerance", "kerf"), file_per_part=True, sidecar=True),
    "png": Format("png", ("view",), made_of="picture"),
    "pdf": Format("pdf", ("rating",), made_of="picture"),
    "FCMacro": Format("freecad_macro", made_of="solid"),
    "json": Format("json_record"),
}


def format_of(path: Path) -> Format:
    suffix = path.suffix.lower().removeprefix(".")
    for name, found in FORMATS.items():
        if name.lower() == suffix:
            return found
    cause = f"has the unknown suffix .{suffix}" if suffix else "has no suffix to tell its format"
    raise GearError(f"{path} {cause}. {suggestion(suffix, FORMATS)}")
