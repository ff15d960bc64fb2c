"""What gearcad adds to the kernel's STEP text: attributes with their units, colours, and the products' owner.

The schema is AUTOMOTIVE_DESIGN of ISO 10303-214, edition 3.
"""

import re
from collections.abc import Iterable, Iterator
from math import pi

# Bytes as written. ISO 10303-21 allows 32,769, but Open CASCADE cannot open a file with a string of 16 KiB.
_LONGEST_STRING = 16_000
_MEASURES = {"mm": "LENGTH_MEASURE", "µm": "LENGTH_MEASURE", "°": "PLANE_ANGLE_MEASURE"}


def quoted(text: str) -> str:
    """A STEP string. Apostrophes are encoded rather than doubled, since some readers stumble on a doubled one."""

    def encoded(match: re.Match[str]) -> str:
        size = 4 if match[1] else 2
        return f"\\X{size}\\{match[0].encode(f'utf-{8 * size}-be').hex().upper()}\\X0\\"

    return "'" + re.sub(r"([\U00010000-\U0010ffff]+)|[^ -&(-\[\]-~\U00010000-\U0010ffff]+", encoded, text) + "'"


def pieces(text: str) -> Iterator[str]:
    """The text, cut where it is too long for one STEP string."""
    while text:
        piece = text[:_LONGEST_STRING]
        while len(quoted(piece)) > _LONGEST_STRING:
            piece = piece[: len(piece) * 3 // 4]
        yield piece
        text = text[len(piece) :]


class Entities:
    """Lines of a data section, numbered on from `last`. Entities are passed about as references, such as "#12"."""

    def __init__(self, last: int) -> None:
        self.lines: list[str] = []
        self._last = last
        self._units: dict[str, str] = {}

    def attribute(self, name: str, value: str | float, unit: str, definition: str, context: str) -> None:
        """A user-defined attribute of a product definition."""
        defined = self._add(f"PROPERTY_DEFINITION('{name}','user defined attribute',{definition})")
        general = self._add(f"GENERAL_PROPERTY('','{name}',$)")
        self._add(f"GENERAL_PROPERTY_ASSOCIATION('',$,{general},{defined})")
        representation = self._add(f"REPRESENTATION('',({self._item(name, value, unit)}),{context})")
        self._add(f"PROPERTY_DEFINITION_REPRESENTATION({defined},{representation})")

    def color(self, solid: str, rgb: Iterable[float], context: str) -> None:
        style = self._add(f"COLOUR_RGB('',{','.join(map(_real, rgb))})")
        style = self._add(f"FILL_AREA_STYLE_COLOUR('',{style})")
        style = self._add(f"FILL_AREA_STYLE('',({style}))")
        style = self._add(f"SURFACE_STYLE_FILL_AREA({style})")
        style = self._add(f"SURFACE_SIDE_STYLE('',({style}))")
        style = self._add(f"SURFACE_STYLE_USAGE(.BOTH.,{style})")
        style = self._add(f"PRESENTATION_STYLE_ASSIGNMENT(({style}))")
        item = self._add(f"STYLED_ITEM('color',({style}),{solid})")
        self._add(f"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',({item}),{context})")

    def owner(self, products: Iterable[str]) -> None:
        """The schema's rule product_requires_id_owner asks for one, which gearcad does not know."""
        organization, role = self._add("ORGANIZATION($,'unspecified',$)"), self._add("ORGANIZATION_ROLE('id owner')")
        self._add(f"APPLIED_ORGANIZATION_ASSIGNMENT({organization},{role},({','.join(products)}))")

    def _add(self, entity: str) -> str:
        self._last += 1
        self.lines.append(f"#{self._last} = {entity};\n")
        return f"#{self._last}"

    def _item(self, name: str, value: str | float, unit: str) -> str:
        if isinstance(value, bool | str):
            text = value if isinstance(value, str) else str(value).lower()
            return self._add(f"DESCRIPTIVE_REPRESENTATION_ITEM('{name}',{quoted(text)})")
        if unit:
            measure = f"{_MEASURES.get(unit, 'NUMERIC_MEASURE')}({_real(value)})"
            return self._add(f"MEASURE_REPRESENTATION_ITEM('{name}',{measure},{self._unit(unit)})")
        measure = f"COUNT_MEASURE({value}.)" if isinstance(value, int) else f"NUMERIC_MEASURE({_real(value)})"
        return self._add(f"VALUE_REPRESENTATION_ITEM('{name}',{measure})")

    def _unit(self, symbol: str) -> str:
        """Written on first use, since the schema forbids a unit that nothing uses."""
        if symbol not in self._units:
            self._units[symbol] = self._add(self._unit_entity(symbol))
        return self._units[symbol]

    def _unit_entity(self, symbol: str) -> str:
        match symbol:
            case "m":
                return "( LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT($,.METRE.) )"
            case "mm":
                return "( LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.) )"
            case "µm":
                # As a LENGTH_UNIT, Open CASCADE would turn its values into mm, under names that end in _um.
                return "SI_UNIT(*,.MICRO.,.METRE.)"
            case "rad":
                return "( NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.) )"
            case "s":
                return "( NAMED_UNIT(*) SI_UNIT($,.SECOND.) TIME_UNIT() )"
            case "in":
                return self._converted("INCH", "LENGTH", 25.4, "mm")
            case "°":
                return self._converted("DEGREE", "PLANE_ANGLE", pi / 180, "rad")
            case "min":
                return self._converted("MINUTE", "TIME", 60, "s")
            case "1/in":
                return self._derived({"in": -1})
            case "rpm":
                return self._derived({"min": -1})
            case "m/s":
                return self._derived({"m": 1, "s": -1})
        # Any other unit, such as one of a new family, is given by its name alone.
        return f"CONTEXT_DEPENDENT_UNIT({self._add('DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.)')},{quoted(symbol)})"

    def _converted(self, name: str, quantity: str, factor: float, base: str) -> str:
        size = self._add(f"{quantity}_MEASURE_WITH_UNIT({quantity}_MEASURE({_real(factor)}),{self._unit(base)})")
        # The parts of a complex entity stand in alphabetical order.
        parts = sorted([f"CONVERSION_BASED_UNIT('{name}',{size})", "NAMED_UNIT(*)", f"{quantity}_UNIT()"])
        return f"( {' '.join(parts)} )"

    def _derived(self, powers: dict[str, int]) -> str:
        elements = [self._add(f"DERIVED_UNIT_ELEMENT({self._unit(base)},{power}.)") for base, power in powers.items()]
        return f"DERIVED_UNIT(({','.join(elements)}))"


def _real(value: float) -> str:
    """With the record's twelve digits."""
    return f"{value:.11E}"
