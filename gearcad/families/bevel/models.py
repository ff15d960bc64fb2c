"""The public classes."""

from functools import cached_property
from typing import ClassVar

from gearcad.errors import fault
from gearcad.families.bevel.geometry import BevelGeometry, bevel_gear
from gearcad.families.bevel.inputs import BevelInputs, PairInputs
from gearcad.families.bevel.meshing import BevelMesh, engage
from gearcad.families.bevel.report import describe_gear, describe_mesh
from gearcad.geometry.hands import other_hand
from gearcad.meshing.layout import Pair
from gearcad.models.gear import Gear
from gearcad.models.gear_set import GearSet, Members
from gearcad.models.mating import Inputs, Mating, check_teeth
from gearcad.models.members import Dealer, with_members_inputs
from gearcad.models.product import geometry_of
from gearcad.precision import ROUNDING
from gearcad.record import Report, rounded


class BevelGear(Gear, BevelInputs):
    """One bevel gear of a pair; `mate_teeth` and `shaft_angle` fix its cone."""

    kind: ClassVar[str] = "bevel"

    @cached_property
    def _geometry(self) -> BevelGeometry:
        return bevel_gear(self)

    def _describe(self) -> Report:
        return describe_gear(self, self._geometry)


@with_members_inputs(settled=("mate_teeth",))
class BevelPair(GearSet, PairInputs):
    """Straight, spiral or zerol bevel gears with a common apex."""

    kind: ClassVar[str] = "bevel-pair"
    _members: ClassVar[Members] = {"pinion": (BevelGear,), "wheel": (BevelGear,)}

    @cached_property
    def _gears(self) -> tuple[BevelGear, ...]:
        return _mates(Dealer(self))

    @cached_property
    def _geometry(self) -> Pair[BevelMesh]:
        mesh = engage(*map(geometry_of, self._gears))
        return Pair(mesh.gears, mesh)

    def _for_first_alone(self) -> list[str]:
        return ["profile_shift"]

    def _describe(self) -> Report:
        return Report.of(describe_mesh(self._geometry.mesh), self._warnings_of_parts())


def _mates(dealer: Dealer[PairInputs]) -> tuple[BevelGear, ...]:
    """The wheel has the opposite of the pinion's shifts and hand, and they share the backlash."""
    inputs, (one, other) = dealer.inputs, dealer.each("profile_shift")
    if one is not None and other is not None and abs(one + other) > ROUNDING:
        raise fault(
            "profile_shift", f"of a bevel pair must add up to 0. Give {one:g} and {-one:g}, or the pinion's alone."
        )
    shift, curved = one if other is None else -other, inputs.zerol or inputs.spiral_angle
    return tuple(
        dealer.member(
            index,
            BevelGear,
            mate_teeth=dealer.each("teeth")[1 - index],
            profile_shift=None if shift is None else sign * shift,
            thickness_shift=sign * inputs.thickness_shift or None,
            backlash=rounded(dealer.thinnings(inputs.backlash)[index]) or None,
            **({"hand": other_hand(inputs.hand)} if curved and index else {}),
        )
        for index, sign in enumerate((1, -1))
    )


def mating(gear: BevelGear, asked: Inputs) -> Mating:
    """Its cone was cut for one mate."""
    check_teeth(asked.setdefault("teeth", gear.mate_teeth), gear.mate_teeth, "this gear's cone was cut")
    if "profile_shift" in asked:
        raise fault("profile_shift", "of a bevel's mate is the opposite of its own. Leave profile_shift out.")
    return Mating(BevelPair, gear, 0, asked)
