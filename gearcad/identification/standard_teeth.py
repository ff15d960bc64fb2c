"""The teeth among which a gear is looked for, each with a handicap for being unusual, in units of misfit."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from math import pi, radians
from typing import Any

from gearcad.geometry.involute_teeth import Pitch
from gearcad.inputs.library import resolved
from gearcad.standards import sizes

# The usual pitches are those of KHK Table 3.3; the others fill its gaps.
_SIZES = (
    ("module", 0, sizes.FINE_FIRST_CHOICE_MODULES + sizes.FIRST_CHOICE_MODULES),
    ("module", 1.5, sizes.FINE_SECOND_CHOICE_MODULES + sizes.SECOND_CHOICE_MODULES),
    ("diametral_pitch", 0.5, (3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 48, 64)),
    (
        "diametral_pitch",
        2,
        (1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3.5, 7, 9, 11, 14, 18, 22, 28, 40, 72, 80, 96, 120),
    ),
    ("circular_pitch", 3, (2.5, 5, 10, 15, 20)),
)
_USUAL_PROFILE = "iso53-a"
_FORMS = (
    (20.0, _USUAL_PROFILE, 0.0),
    (14.5, "full-depth-14.5", 1.0),
    (25.0, "full-depth-25", 2.0),
    (20.0, "stub-20", 3.0),
    (15.0, _USUAL_PROFILE, 4.0),
    (17.5, _USUAL_PROFILE, 4.0),
    (22.5, _USUAL_PROFILE, 4.0),
)

_rack = cache(resolved)


@dataclass(frozen=True)
class Tooth:
    """`size` is the input that names it, with its value. `variant` tells it from the usual one of that size."""

    size: tuple[str, float] = ("module", 1.0)
    pressure_angle: float = 20.0
    profile: str = _USUAL_PROFILE
    system: str = "normal"
    variant: str = ""
    handicap: float = 0.0
    is_standard: bool = True

    @property
    def module(self) -> float:
        name, value = self.size
        return {"module": value, "diametral_pitch": 25.4 / value, "circular_pitch": value / pi}[name]

    @property
    def addendum(self) -> float:
        return _rack(self.profile).addendum

    @property
    def dedendum(self) -> float:
        return _rack(self.profile).dedendum

    def pitch(self, helix: float) -> Pitch:
        return Pitch.of(self.module, radians(self.pressure_angle), helix, self.system)

    def but(self, handicap: float, **changes: Any) -> "Tooth":
        """Another, which is that much less usual."""
        return replace(self, handicap=self.handicap + handicap, **changes)

    @property
    def inputs(self) -> dict[str, Any]:
        """Those that give it; an empty one is at its default."""
        angle = self.pressure_angle != _rack(self.profile).pressure_angle and self.pressure_angle
        profile = self.profile != _USUAL_PROFILE and self.profile
        return {self.size[0]: self.size[1], "profile": profile, "pressure_angle": angle}

    def __str__(self) -> str:
        marks = "stub" * (self.addendum < 1), self.variant, "non-standard" * (not self.is_standard)
        return ", ".join([f"{self.size[0].replace('_', ' ')} {self.size[1]:g}", *filter(None, marks)])


def forms(angle: float | None = None) -> list[Tooth]:
    """The usual ones at module 1, or those with a pressure angle that is known."""
    usual = [Tooth(pressure_angle=own, profile=profile, handicap=handicap) for own, profile, handicap in _FORMS]
    if angle is None:
        return usual
    return [each for each in usual if each.pressure_angle == angle] or [Tooth(pressure_angle=angle)]


def sized(shapes: Iterable[Tooth], least: float, most: float) -> Iterator[Tooth]:
    """Each of those forms at every standard size between two modules."""
    shapes = list(shapes)
    for name, rarity, values in _SIZES:
        for value in values:
            if least <= Tooth((name, value)).module <= most:
                yield from (shape.but(rarity, size=(name, value)) for shape in shapes)


def in_both_systems(shapes: Iterable[Tooth]) -> list[Tooth]:
    return [each for shape in shapes for each in (shape, shape.but(2.0, system="transverse", variant="transverse"))]
