"""The positions of a cutter as it generates one tooth space, for a picture."""

import numpy as np

from gearcad.cutting.envelope import Side, trim
from gearcad.cutting.rack_tool import RackTool
from gearcad.families.cylindrical.geometry.gear import CylinderGeometry
from gearcad.formats.drawing.plan import Generation
from gearcad.numerics import Array
from gearcad.record import formatted

_POSITIONS = 41


def generation(gear: CylinderGeometry) -> Generation:
    """The space is turned to face +Y."""
    tool, wall, scale = gear.flanks.ramped_tool, gear.flanks.wall, gear.flanks.frame.scale
    tip, root = tool.own_levels()
    lever = 1.0 if isinstance(tool, RackTool) else tool.outside_radius
    outline = trim(
        tool.own_curves(), tip, min(root, tip + wall.tip - wall.root + 0.3 * scale.module), scale.sliver, lever
    )
    levels, offsets = _both_sides(outline)
    depth, radius = wall.tip - wall.root, abs(wall.root)
    # Inside a ring, the cutter's teeth stay longer in the space the nearer its size is to the ring's.
    lingering = 1.0 if isinstance(tool, RackTool) else (1 + tool.teeth / tool.gear_teeth) ** -0.5
    reach = min(lingering * (2.4 * depth / radius + scale.half_pitch / 2), 1.2)
    positions = [tool.rolled(levels, offsets, angle) for angle in np.linspace(-reach, reach, _POSITIONS)]
    levels, offsets = _both_sides(wall)
    teeth = np.concatenate(
        [np.abs(levels) * np.exp(1j * (offsets + 2 * step * scale.half_pitch)) for step in (-1, 0, 1)]
    )
    shift = gear.nominal.shift / gear.module
    return Generation(
        [_upright(points) for points in positions],
        _upright(teeth),
        f"module {formatted(gear.module)}, {gear.teeth} teeth, profile shift {formatted(shift)}",
        gear.pitch.transverse_module,
        tip=gear.tip_radius,
        reference=gear.nominal.radius,
        base=gear.nominal.base_radius,
        root_form=abs(gear.flanks.low),
        root=gear.root_radius,
    )


def _both_sides(side: Side) -> tuple[Array, Array]:
    levels, offsets = side.points(24)
    return np.r_[levels[::-1], levels], np.r_[-offsets[::-1], offsets]


def _upright(points: Array) -> Array:
    return np.column_stack([-points.imag, points.real])
