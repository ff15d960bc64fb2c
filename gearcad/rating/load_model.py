"""What a kind of set supplies to be rated."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, ClassVar, Generic, TypeVar

from gearcad.meshing.engagement import Engagement
from gearcad.meshing.layout import Pair
from gearcad.rating.drive import Drive, Mesh, Two
from gearcad.rating.lubrication import Duty, by_rim_speed, with_oil
from gearcad.rating.result import Lubrication
from gearcad.rating.worksheet import Capacity, Worksheet

_Set = TypeVar("_Set")
_Mesh = TypeVar("_Mesh")
_Engagement = TypeVar("_Engagement", bound=Engagement)


@dataclass(frozen=True)
class Size:
    """The size of a part by which its growth is told."""

    dimension: str
    value: float


class LoadModel(ABC, Generic[_Set, _Mesh]):
    """One rating of one set. `_Set` is the set's geometry, and `_Mesh` that of a mesh in it."""

    unrated: str = ""  # where there is no method for strength, the warning that says so
    also_needs: ClassVar[str] = ""  # what its method asks for beside a material, to go on from "Give material"

    def __init__(self, geometry: _Set, sheet: Worksheet) -> None:
        self.geometry, self.sheet = geometry, sheet

    @property
    def speed(self) -> float | None:
        """In rpm, where the set itself was given one."""
        return None

    @abstractmethod
    def drive(self, speed: float) -> Drive[_Mesh]:
        """The speeds and forces, with the driving part at `speed`."""

    def driven_back(self, speed: float) -> Drive[_Mesh] | None:
        """The same with the second part driving, where friction makes the forces differ."""
        return None

    def capacities(self, mesh: Mesh[_Mesh]) -> Iterator[Capacity]:
        """Each way in which a part of the mesh can fail. Only a model that is `unrated` may leave this out."""
        raise NotImplementedError

    def sizes(self, mesh: Mesh[_Mesh]) -> tuple[Size, Size]:
        """Of the two parts. Only a model that is `unrated` may leave this out."""
        raise NotImplementedError

    def check_growth(self, mesh: Mesh[_Mesh], strains: tuple[float, float]) -> None:
        """Warn where parts that grow by these shares take up the backlash, if the model can tell."""

    def lubrication(self, mesh: Mesh[_Mesh], duty: Duty) -> Lubrication:
        """Of the set whose first mesh that is."""
        return with_oil(by_rim_speed(self.sheet, mesh.speed), max(mesh.turns), duty)


class OffsetLoads(LoadModel[Pair[_Engagement], _Engagement]):
    """Of a pair whose forces depend on which part drives."""

    def drive(self, speed: float) -> Drive[_Engagement]:
        return self._driven((speed, speed * abs(self.geometry.mesh.speed)), 0)

    def driven_back(self, speed: float) -> Drive[_Engagement] | None:
        return self._driven((speed / abs(self.geometry.mesh.speed), speed), 1)

    @abstractmethod
    def _driven(self, turns: Two, driver: int) -> Drive[_Engagement]: ...


Loads = Callable[[Worksheet], LoadModel[Any, Any]]
