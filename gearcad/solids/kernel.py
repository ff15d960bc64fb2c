"""The way in to the CAD kernel, which takes seconds to import and can lack a system library."""

import re
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

from gearcad.errors import GearError
from gearcad.shape.model import Shape
from gearcad.shape.size import check_faces

if TYPE_CHECKING:
    import cadquery as cq

_PACKAGES = {"libGL": "libgl1", "libX11": "libx11-6", "libXrender": "libxrender1", "libexpat": "libexpat1"}


def brep() -> ModuleType:
    """The module that builds solids, with the kernel loaded."""
    try:
        return import_module("gearcad.solids.brep")
    except ImportError as error:
        missing = re.search(r"(lib[\w+-]+)[\w.]*\.(?:so|dylib)[\d.]*", str(error))
        if missing is None:
            cure = "Reinstall it with `pip install --force-reinstall cadquery`."
            raise GearError(f"The CAD kernel cannot be loaded: {error}. {cure} Mesh formats work without it.") from None
        package = f" (on Debian or Ubuntu: apt install {_PACKAGES[missing[1]]})" if missing[1] in _PACKAGES else ""
        raise GearError(
            f"The CAD kernel needs the system library {missing[0]}, which is missing. "
            f"Install it{package}. Mesh formats work without it."
        ) from None


def solid_of(shape: Shape) -> "cq.Solid":
    """A valid solid. One that is too large is refused before the kernel is loaded."""
    check_faces(shape)
    return brep().checked_solid(shape)
