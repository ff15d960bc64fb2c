"""The load model of a worm and its wheel."""

from collections.abc import Iterator
from math import pi
from typing import Any

from gearcad.families.worm import agma, formulas, jgma, plastics
from gearcad.families.worm.globoid.meshing import GloboidMesh
from gearcad.families.worm.meshing import AnyMesh, WormDrive, WormMesh
from gearcad.rating import vdi2736
from gearcad.rating.drive import Drive, Mesh, sliding_drive
from gearcad.rating.load_model import LoadModel, Size
from gearcad.rating.lubrication import Duty, naming
from gearcad.rating.materials import Stock
from gearcad.rating.methods import takes_lewis
from gearcad.rating.result import Lubrication
from gearcad.rating.vdi2736 import Plastic
from gearcad.rating.worksheet import Capacity, Factor, Missing, Worksheet, substitute
from gearcad.standards import oils
from gearcad.standards.friction import worm_friction
from gearcad.standards.worm_factors import BATH_SPEEDS, FRICTION_MULTIPLES

_USUAL_OIL_TEMPERATURE = 55


class WormLoads(LoadModel[WormDrive, WormMesh]):
    also_needs = " for each part, such as 16MnCr5 and bronze"

    def __init__(self, geometry: WormDrive, sheet: Worksheet, is_alone: bool = True) -> None:
        """In a train it is not alone, and that decides which part drives."""
        super().__init__(geometry, sheet)
        self.is_alone, self._is_backward = is_alone, False
        if not isinstance(geometry.mesh, WormMesh):
            what = "a globoid drive" if isinstance(geometry.mesh, GloboidMesh) else "a helical wheel"
            self.unrated = f"The sources have no method for the strength of {what}. Only forces are given."

    @property
    def speed(self) -> float | None:
        own = self.geometry.speed
        return own and own * (abs(self.geometry.mesh.speed) if self.sheet.peek("driver") == "wheel" else 1)

    def drive(self, speed: float) -> Drive[Any]:
        if self.is_alone and self.sheet.given("driver") == "wheel":
            return self.driven_back(speed)
        return self._drive(speed, 0)

    def driven_back(self, speed: float) -> Drive[Any]:
        self._is_backward = True
        return self._drive(speed / abs(self.geometry.mesh.speed), 1)

    def _drive(self, worm_speed: float, driver: int) -> Drive[Any]:
        mesh, thread = self.geometry.mesh, self.geometry.mesh.worm.thread
        friction = self.sheet.factor("friction", lambda: self._friction(formulas.sliding_speed(thread, worm_speed)))
        diameters = 2 * thread.radius, mesh.circumference / pi
        helices, turns = (pi / 2 - thread.lead_angle, thread.lead_angle), (worm_speed, worm_speed * abs(mesh.speed))
        return sliding_drive(self.sheet, mesh, diameters, helices, thread.pressure_angle, turns, friction, driver)

    def capacities(self, mesh: Mesh[WormMesh]) -> Iterator[Capacity]:
        """Of the wheel alone, since the worm's thread is much stronger."""
        sheet, wheel = self.sheet, Stock(self.sheet, 1)
        if wheel.is_plastic and takes_lewis(wheel):
            yield plastics.lewis(sheet, mesh)
        elif wheel.is_plastic:
            sheet.warn("outside_range", "VDI 2736 part 2 is not for worms. The wheel is rated as its equivalent gear.")
            plastics.check_sliding(sheet, mesh)
            yield from Plastic(sheet, mesh, 1, plastics.equivalent(mesh), self.geometry.friction).capacities()
        elif agma.applies(sheet):
            if self._is_backward:
                sheet.warn("outside_range", "AGMA 6034 is stated for a worm that drives.")
            yield agma.wear(sheet, mesh)
        else:
            yield jgma.durability(sheet, mesh)

    def sizes(self, mesh: Mesh[WormMesh]) -> tuple[Size, Size]:
        return Size("reference_diameter", mesh.diameters[0]), Size("reference_diameter", mesh.diameters[1])

    def lubrication(self, mesh: Mesh[WormMesh], duty: Duty) -> Lubrication:
        """KHK Tables 10.30 and 13.8."""
        (fast, too_fast), sliding = BATH_SPEEDS, mesh.sliding_speed or 0.0
        method = Lubrication(
            "splash" if sliding < fast else "forced",
            f"The teeth slide at {sliding:.3g} m/s. An oil bath keeps the full rating under {fast} m/s, "
            f"and forced circulation is needed from {too_fast} m/s.",
        )
        given = None if duty.has_plastic else self.sheet.given("oil_temperature")
        warmest = _USUAL_OIL_TEMPERATURE if given is None else given
        return naming(method, oils.for_worms(sliding, warmest), f"up to {warmest:g} °C (Table 13.8)", duty)

    def _friction(self, sliding: float) -> Factor:
        if self.geometry.friction is not None:
            return Factor(self.geometry.friction, "user", "given with the set")
        materials = [material for part in (0, 1) if (material := Stock(self.sheet, part).material)]
        if any(material.is_plastic for material in materials):
            return vdi2736.friction(self.sheet, (0, 1))
        if sliding > 30:
            raise Missing(f"the table of friction ends at 30 m/s, and the teeth slide at {sliding:.3g} m/s.")
        if self.sheet.peek("speed") is None and self.speed is None:
            raise Missing("give it, or give speed, from which it follows.")
        kinds = sorted(
            "steel" if each.is_steel else "iron" if each.family.endswith("iron") else each.family.partition("-")[0]
            for each in materials
        )
        multiple = FRICTION_MULTIPLES.get((kinds[0], kinds[1]), 1.0) if len(kinds) == 2 else 1.0
        source = "a catalogue's table for mineral oil, for Fig. 10.12"
        return substitute(
            multiple * worm_friction(sliding), source + f", times {multiple:g} (Table 10.27)" * (multiple > 1)
        )


def of_mesh(mesh: AnyMesh, sheet: Worksheet) -> WormLoads:
    return WormLoads(WormDrive((mesh.worm, mesh.wheel), mesh, None, None), sheet, is_alone=False)
