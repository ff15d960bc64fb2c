"""The wall of a tooth space as the tools leave it, with the tip chamfer and tip relief."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from gearcad import limits
from gearcad.cutting.envelope import Curve, Run, Side, rising_runs, trim
from gearcad.errors import GearError, at_most, fault
from gearcad.gears.tooling import Tooling
from gearcad.numerics import Array, solve_scalar


@dataclass(frozen=True)
class Scale:
    """What turns the levels and offsets of one gear into lengths."""

    module: float
    half_pitch: float  # as an offset
    lever: float  # mm for each unit of offset, at the tips

    @property
    def sliver(self) -> float:
        return limits.SLIVER * self.module


def cut(tooling: Tooling, tip: float, scale: Scale) -> Side:
    curves = tooling.tool.curves()
    if tooling.grinder is not None:
        finished = tooling.grinder.curves()
        curves = {"roughed" if name == "flank" else name: curve for name, curve in curves.items()}
        curves |= {"flank": finished["flank"], "notch": finished["fillet"]}
    return trim(curves, tooling.tool.root, tip, scale.sliver, scale.lever)


def flank_of(side: Side) -> tuple[float, float]:
    """The levels between which the wall is the working flank, relieved or not."""
    flanks = side.named("flank")
    if not flanks:
        raise GearError(
            "The cutter leaves no working flank on these teeth: undercut or the root fillet reaches the tip. "
            "Raise profile_shift, teeth or addendum, or reduce root_radius."
        )
    longest = max(flanks, key=lambda run: run.high - run.low)
    return longest.low, max([longest.high, *(run.high for run in side.named("relief"))])


def semitopped(tooling: Tooling, side: Side, height: float, angle: float, scale: Scale) -> Tooling:
    """The tooling with the ramp that starts the chamfer `height` below the tip."""
    level, room = side.tip - height, side.tip - flank_of(side)[0]
    if height >= 0.9 * room:
        raise fault("semitopping", f"{height:g} mm leaves no flank. A tenth of the module is usual.")
    runs = [
        run for run in rising_runs("", tooling.tool.with_ramp(angle).curves()["chamfer"]) if run.low < level < run.high
    ]
    if not runs:
        raise fault(
            "semitopping", "cannot be cut by this cutter. Reduce it, or change semitopping_angle or the cutter."
        )
    return replace(tooling, tool=tooling.tool.with_ramp(angle, float(side.offset(level) - runs[0].offset(level))))


def relieved(side: Side, height: float, offset: float, roll: Callable[[Array], Array]) -> Side:
    """The wall eased by up to `offset` over the top `height` of its flank, in proportion to the roll length."""
    low, high = flank_of(side)
    if height >= 0.9 * (high - low):
        raise fault(
            "tip_relief_height", f"{height:g} mm leaves no involute. Use at most {at_most(0.9 * (high - low))} mm."
        )
    start, end = roll(np.array([high - height, high]))

    def eased(curve: Curve, share: Callable[[Array], Array | float]) -> Curve:
        def moved(t: Array) -> tuple[Array, Array]:
            level, lateral = curve(t)
            return level, lateral + offset * share(level)

        return moved

    runs: list[Run] = []
    for run in side.runs:
        if run.low >= high - 1e-9 * height:
            runs.append(replace(run, curve=eased(run.curve, lambda _: 1.0)))
        elif run.high == high:
            curve = eased(run.curve, lambda level: (roll(level) - start) / (end - start))
            runs += [
                run.between(low, high - height),
                replace(run.between(high - height, high), name="relief", curve=curve),
            ]
        else:
            runs.append(run)
    return Side(tuple(runs))


def first_point(side: Side, scale: Scale, easing: float = 0.0) -> tuple[float | None, bool]:
    """The lowest level at which the teeth come to a point, if they do; and whether any tooth stands above it."""
    limit = scale.half_pitch - easing - limits.MIN_TIP * scale.module / (2 * scale.lever)
    levels, offsets = side.points(33)
    through = offsets > limit
    first = int(np.argmax(through))
    if not first:
        return (side.root, True) if through[0] else (None, False)
    level = solve_scalar(
        lambda level: float(side.offset(level)) - limit, levels[first - 1], levels[first], 1e-6, clamp=True
    )
    return level, not through[first:].all()


def pointed_level(side: Side, scale: Scale) -> float | None:
    """The level at which the teeth come to a point, if that is below the tip. Severed teeth are refused."""
    level, severed = first_point(side, scale)
    if severed:
        raise GearError("Undercut cuts these teeth off at the root. Raise profile_shift, teeth or pressure_angle.")
    return level


def survives(side: Side, scale: Scale, easing: float) -> bool:
    """Whether the teeth are whole up to their tips when each flank loses `easing`."""
    return first_point(side, scale, easing)[0] is None
