"""The tip chamfer and the tip relief."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from gearcad.cutting.envelope import Curve, Run, Side, rising_runs
from gearcad.errors import fault
from gearcad.families.cylindrical.geometry.tooling import Tooling
from gearcad.geometry.wall import flank_of
from gearcad.numerics import Array
from gearcad.precision import ROUNDING
from gearcad.trouble import less, without


def semitopped(tooling: Tooling, side: Side, height: float, angle: float) -> Tooling:
    """The tooling with the ramp that starts the chamfer `height` below the tip."""
    level, room = side.tip - height, side.tip - flank_of(side)[0]
    if height >= 0.9 * room:
        raise fault(
            "semitopping", f"{height:g} mm leaves no flank. A tenth of the module is usual.", less("semitopping")
        )
    ramp = tooling.tool.with_ramp(angle).curves()["chamfer"]
    runs = [run for run in rising_runs("chamfer", ramp) if run.low < level < run.high]
    if not runs:
        raise fault(
            "semitopping",
            "cannot be cut by this cutter.",
            less("semitopping"),
            less("semitopping_angle"),
            without("semitopping"),
        )
    return replace(tooling, tool=tooling.tool.with_ramp(angle, float(side.offset(level) - runs[0].offset(level))))


def relieved(side: Side, height: float, offset: float, roll: Callable[[Array], Array]) -> Side:
    """The wall eased by up to `offset` over the top `height` of its flank, in proportion to the roll length."""
    low, high = flank_of(side)
    if height >= 0.9 * (high - low):
        raise fault(
            "tip_relief_height", f"leaves no involute at {height:g} mm.", less("tip_relief_height", 0.9 * (high - low))
        )
    start, end = roll(np.array([high - height, high]))

    def eased(curve: Curve, share: Callable[[Array], Array | float]) -> Curve:
        def moved(t: Array) -> tuple[Array, Array]:
            level, lateral = curve(t)
            return level, lateral + offset * share(level)

        return moved

    runs: list[Run] = []
    for run in side.runs:
        if run.low >= high - ROUNDING * height:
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
