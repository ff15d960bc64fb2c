"""Which method rates each part of a mesh whose teeth mostly roll, by what it is made of."""

from collections.abc import Callable, Iterator
from typing import Any

from gearcad.rating.drive import Mesh
from gearcad.rating.jgma import Method
from gearcad.rating.materials import Stock
from gearcad.rating.worksheet import Capacity, Worksheet

_OfSide = Callable[[Worksheet, Mesh[Any], int], Capacity]


def capacities(
    sheet: Worksheet,
    mesh: Mesh[Any],
    metal: type[Method[Any]],
    plastic_bending: _OfSide,
    plastic_surface: _OfSide | str,
) -> Iterator[Capacity]:
    """Where a family has no method for the surface of plastic, `plastic_surface` is the warning that says so."""
    stocks = [Stock(sheet, part) for part in mesh.parts]
    for side, (stock, mate) in enumerate((stocks, stocks[::-1])):
        bending, hertz = (sheet.peek(f"allowable_{each}_stress", stock.part) for each in ("bending", "hertz"))
        method = metal(sheet, mesh, side)
        if stock.is_plastic:
            yield plastic_bending(sheet, mesh, side)
        elif bending or stock.has_bending:
            yield method.bending()
        elif stock.material is not None:
            sheet.ask("allowable_bending_stress", f"the tables have none for {stock.name}.", stock.part)
        else:
            sheet.warn("not_rated", "Bending is not rated. Give material or allowable_bending_stress.", stock.part)
        if stock.is_plastic and isinstance(plastic_surface, str):
            sheet.warn("not_rated", plastic_surface, stock.part)
        elif stock.is_plastic and hertz and callable(plastic_surface):
            yield plastic_surface(sheet, mesh, side)
        elif mate.is_plastic and not stock.is_plastic:
            continue  # plastic does not pit metal
        elif hertz or stock.has_hertz:
            yield method.surface()
        else:
            unknown = any(
                each.material and each.material.modulus is None and not sheet.peek("youngs_modulus", each.part)
                for each in stocks
            )
            needed = "allowable_hertz_stress" + " and youngs_modulus" * unknown
            sheet.warn("not_rated", f"Surface durability is not rated. Give {needed}.", stock.part)
