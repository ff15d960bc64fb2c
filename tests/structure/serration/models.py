from functools import cached_property
from typing import ClassVar

from gearcad.meshing.engagement import Engagement
from gearcad.meshing.layout import Pair
from gearcad.models.gear import Gear
from gearcad.models.gear_set import GearSet, Members
from gearcad.models.members import Dealer, with_members_inputs
from gearcad.models.product import geometry_of
from gearcad.record import Report

from .geometry import disc, engage
from .inputs import DiscInputs
from .report import describe_disc, describe_mesh


class Disc(Gear, DiscInputs):
    """A serrated disc."""

    kind: ClassVar[str] = "disc"

    @cached_property
    def _geometry(self):
        return disc(self)

    def _describe(self):
        return describe_disc(self._geometry)


@with_members_inputs()
class DiscPair(GearSet):
    """Two serrated discs."""

    kind: ClassVar[str] = "disc-pair"
    _members: ClassVar[Members] = {"near-disc": (Disc,), "far-disc": (Disc,)}

    @cached_property
    def _gears(self):
        dealer = Dealer(self)
        return dealer.member(0, Disc), dealer.member(1, Disc)

    @cached_property
    def _geometry(self) -> Pair[Engagement]:
        gears = tuple(map(geometry_of, self._gears))
        return Pair(gears, engage(*gears))

    def _describe(self):
        return Report.of(describe_mesh(self._geometry.mesh), self._warnings_of_parts())
