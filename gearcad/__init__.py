"""Exact parametric gears. The names in `__all__` are the public interface; the modules below are private."""

from importlib import import_module as _import_module
from typing import Any as _Any

from gearcad._version import __version__ as __version__
from gearcad.errors import GearError as GearError
from gearcad.kinds import KINDS as _KINDS

# The module of each name that is imported on use. Editors read `__init__.pyi` instead, which is written from this.
_HOMES = {kind.class_name: f"families.{kind.home.partition(':')[0]}" for kind in _KINDS.values()} | {
    "Gear": "models.gear",
    "GearSet": "models.gear_set",
    "Train": "models.train",
    "from_spec": "loading",
    "identify": "identification.ranking",
    "load": "loading",
}

__all__ = sorted([*_HOMES, "GearError", "__version__"])


def __getattr__(name: str) -> _Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'gearcad' has no attribute {name!r}")
    return getattr(_import_module(f"gearcad.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
