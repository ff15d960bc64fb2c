"""The public classes."""

from functools import cached_property
from typing import Any, ClassVar

from gearcad.families.worm.globoid.geometry import WheelGeometry, WormGeometry, wheel, worm
from gearcad.families.worm.globoid.inputs import PairInputs, WheelInputs, WormInputs, Wrapped
from gearcad.families.worm.globoid.meshing import GloboidMesh, engage
from gearcad.families.worm.globoid.report import describe_mesh, describe_wheel, describe_worm
from gearcad.families.worm.globoid.sizes import supplied_module
from gearcad.families.worm.mesh_report import describe_operation
from gearcad.families.worm.meshing import WormDrive
from gearcad.models.gear import Gear
from gearcad.models.gear_set import GearSet, Members
from gearcad.models.mating import Inputs, Mating, check_teeth
from gearcad.models.members import Dealer, with_members_inputs
from gearcad.models.product import geometry_of
from gearcad.record import Report, rounded


def _sized(inputs: Wrapped, teeth: int) -> dict[str, float]:
    """The module is settled first, since what `fit_for` supplies depends on it."""
    vars(inputs).update(supplied := supplied_module(inputs, teeth))
    return supplied


class GloboidWorm(Gear, WormInputs):
    """A Hindley worm, shaped to wrap round a wheel of `mate_teeth`."""

    kind: ClassVar[str] = "globoid-worm"

    @cached_property
    def _geometry(self) -> WormGeometry:
        return worm(self)

    def _supply(self) -> dict[str, Any]:
        return _sized(self, self.mate_teeth) | super()._supply()

    def _describe(self) -> Report:
        return describe_worm(self._geometry)


class GloboidWheel(Gear, WheelInputs):
    """A wheel cut by a hob of its globoid worm's form and length."""

    kind: ClassVar[str] = "globoid-wheel"

    @cached_property
    def _geometry(self) -> WheelGeometry:
        return wheel(self)

    def _supply(self) -> dict[str, Any]:
        return _sized(self, self.teeth) | super()._supply()

    def _describe(self) -> Report:
        return describe_wheel(self._geometry)


@with_members_inputs(settled=("mate_teeth",))
class GloboidPair(GearSet, PairInputs):
    """A globoid worm and its wheel on square axes; `teeth` is the wheel's."""

    kind: ClassVar[str] = "globoid-pair"
    _members: ClassVar[Members] = {"worm": (GloboidWorm,), "wheel": (GloboidWheel,)}

    @cached_property
    def _gears(self) -> tuple[GloboidWorm, GloboidWheel]:
        dealer = Dealer(self)
        one, other = (rounded(each) or None for each in dealer.thinnings(self.backlash))
        return dealer.member(0, GloboidWorm, mate_teeth=self.teeth, backlash=one), dealer.member(
            1, GloboidWheel, backlash=other
        )

    @cached_property
    def _geometry(self) -> WormDrive:
        mesh = engage(geometry_of(self._gears[0]), geometry_of(self._gears[1]))
        return WormDrive((mesh.worm, mesh.wheel), mesh, self.speed, self.friction)

    def _solve(self) -> dict[str, Any]:
        return supplied_module(self, self.teeth)

    def _for_first_alone(self) -> list[str]:
        return ["chamfer"]

    def _describe(self) -> Report:
        mesh = self._geometry.mesh
        assert isinstance(mesh, GloboidMesh)
        return Report.of(describe_mesh(mesh), self._warnings_of_parts(), describe_operation(self, mesh.worm.thread))


def mating(gear: GloboidWorm | GloboidWheel, asked: Inputs) -> Mating:
    """Each was made for one mate."""
    is_wheel = isinstance(gear, GloboidWheel)
    count = gear.starts if isinstance(gear, GloboidWheel) else gear.mate_teeth
    check_teeth(asked.pop("teeth", count), count, "this gear was made")
    return Mating(GloboidPair, gear, int(is_wheel), asked, {} if is_wheel else {"teeth": count})
