"""Exact parametric gears. The names in `__all__` are the public interface; the modules below are private."""

from importlib import import_module as _import_module
from typing import Any as _Any

from gearcad._version import __version__ as __version__
from gearcad.errors import GearError as GearError
from gearcad.kinds import KINDS as _KINDS
from gearcad.kinds import module_at as _module_at

# The module of each name that is imported on use. Editors read `__init__.pyi` instead, which is written from this.
_HOMES = {kind.class_name: _module_at(kind.home) for kind in _KINDS.values()} | {
    "Gear": "gearcad.models.gear",
    "GearSet": "gearcad.models.gear_set",
    "design": "gearcad.designing.shortlist",
    "from_spec": "gearcad.loading",
    "identify": "gearcad.identification.calipers.identifying",
    "identify_file": "gearcad.identification.files.identifying",
    "load": "gearcad.loading",
}

__all__ = sorted([*_HOMES, "GearError", "__version__"])


def __getattr__(name: str) -> _Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'gearcad' has no attribute {name!r}")
    return getattr(_import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return __all__
