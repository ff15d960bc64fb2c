"""The public classes of single gears."""

from functools import cached_property
from typing import ClassVar

from gearcad.families.cylindrical.geometry.cutting import external_gear, ring_gear
from gearcad.families.cylindrical.geometry.gear import CylinderGeometry
from gearcad.families.cylindrical.geometry.rack import RackGeometry
from gearcad.families.cylindrical.geometry.rack_cutting import rack
from gearcad.families.cylindrical.inputs import ExternalInputs, Helix, RackInputs, RingInputs
from gearcad.families.cylindrical.reports.gear import describe_gear
from gearcad.families.cylindrical.reports.rack import describe_rack
from gearcad.inputs import fields
from gearcad.models.gear import Gear
from gearcad.record import Report


class _External(Gear, ExternalInputs):
    @cached_property
    def _geometry(self) -> CylinderGeometry:
        return external_gear(self)

    def _describe(self) -> Report:
        return describe_gear(self, self._geometry)


class SpurGear(_External):
    """An external gear with straight teeth."""

    kind: ClassVar[str] = "spur"


class HelicalGear(_External, Helix):
    """An external gear with helical or herringbone teeth."""

    kind: ClassVar[str] = "helical"

    helix_angle: fields.HelixAngle


class InternalGear(Gear, RingInputs):
    """A ring with straight, helical or herringbone teeth, cut by a pinion cutter."""

    kind: ClassVar[str] = "internal"

    @cached_property
    def _geometry(self) -> CylinderGeometry:
        return ring_gear(self)

    def _describe(self) -> Report:
        return describe_gear(self, self._geometry)


class Rack(Gear, RackInputs):
    """A rack with straight, helical or herringbone teeth."""

    kind: ClassVar[str] = "rack"

    @cached_property
    def _geometry(self) -> RackGeometry:
        return rack(self)

    def _describe(self) -> Report:
        return describe_rack(self, self._geometry)
