"""The public classes."""

from functools import cached_property
from typing import ClassVar

from gearcad.errors import fault
from gearcad.families.bevel.hypoid.geometry import HypoidGeometry, hypoid_gear
from gearcad.families.bevel.hypoid.inputs import HypoidInputs, PairInputs
from gearcad.families.bevel.hypoid.meshing import HypoidMesh, engage
from gearcad.families.bevel.hypoid.report import describe_gear, describe_mesh
from gearcad.geometry.hands import other_hand
from gearcad.meshing.layout import Pair
from gearcad.models.gear import Gear
from gearcad.models.gear_set import GearSet, Members
from gearcad.models.mating import Inputs, Mating, check_teeth
from gearcad.models.members import Dealer, with_members_inputs
from gearcad.models.product import geometry_of
from gearcad.record import Report, rounded
from gearcad.trouble import use


class HypoidGear(Gear, HypoidInputs):
    """One gear of a hypoid pair: the pinion if it has fewer teeth than `mate_teeth`, and else the wheel."""

    kind: ClassVar[str] = "hypoid"

    @cached_property
    def _geometry(self) -> HypoidGeometry:
        return hypoid_gear(self)

    def _describe(self) -> Report:
        return describe_gear(self._geometry)


@with_members_inputs(settled=("mate_teeth",))
class HypoidPair(GearSet, PairInputs):
    """A wheel with curved teeth, and the pinion that it generates on an axis that passes its own."""

    kind: ClassVar[str] = "hypoid-pair"
    _members: ClassVar[Members] = {"pinion": (HypoidGear,), "wheel": (HypoidGear,)}

    @cached_property
    def _gears(self) -> tuple[HypoidGear, HypoidGear]:
        return _mates(Dealer(self))

    @cached_property
    def _geometry(self) -> Pair[HypoidMesh]:
        mesh = engage(*map(geometry_of, self._gears))
        return Pair((mesh.pinion, mesh.wheel), mesh)

    def _describe(self) -> Report:
        return Report.of(describe_mesh(self._geometry.mesh), self._warnings_of_parts())


def _mates(dealer: Dealer[PairInputs]) -> tuple[HypoidGear, HypoidGear]:
    """They have opposite hands and share the backlash, and the crowning is all on the pinion."""
    pinion, wheel = dealer.each("teeth")
    if pinion > wheel:
        raise fault(
            "teeth", "of a hypoid pair must begin with the pinion's, which are fewer.", use("teeth", (wheel, pinion))
        )
    one, other = (rounded(each) or None for each in dealer.thinnings(dealer.inputs.backlash))
    return (
        dealer.member(0, HypoidGear, mate_teeth=wheel, backlash=one),
        dealer.member(
            1, HypoidGear, mate_teeth=pinion, backlash=other, crowning=None, hand=other_hand(dealer.inputs.hand)
        ),
    )


def mating(gear: HypoidGear, asked: Inputs) -> Mating:
    """It was made for one mate."""
    check_teeth(asked.setdefault("teeth", gear.mate_teeth), gear.mate_teeth, "this gear was made")
    is_wheel = gear.teeth > gear.mate_teeth
    return Mating(HypoidPair, gear, int(is_wheel), asked, {"hand": other_hand(gear.hand)} if is_wheel else {})
