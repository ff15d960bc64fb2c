"""The roll check of a set."""

import json
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import click
import numpy as np

from gearcad.cli import printing
from gearcad.errors import GearError
from gearcad.loading import load_with_record
from gearcad.models.gear_set import GearSet, roll_check
from gearcad.models.placed import Placed
from gearcad.models.product import geometry_of
from gearcad.precision import SAME
from gearcad.record import formatted

_VAST = 1e9  # no set has a size or a ratio of speeds as great as this


def _as_recorded(gears: GearSet, record: dict[str, Any], file: Path) -> list[Placed]:
    """The parts where the file says they are."""
    try:
        layout = [
            replace(part, placement=np.array(held["placement"], float).reshape(4, 4), speed=float(held["speed"]))
            for part, held in zip(gears.layout, record["parts"], strict=True)
        ]
    except (KeyError, TypeError, ValueError, OverflowError):
        layout = []
    if not layout or not all(_is_rigid(part.placement) and 1 / _VAST < abs(part.speed) < _VAST for part in layout):
        raise GearError(f"{file} has damaged placements or speeds. Make it again with `gearcad build`.")
    return layout


def _is_rigid(matrix: Any) -> bool:
    return bool(
        (np.abs(matrix) < _VAST).all()
        and np.allclose(matrix[:, :3].T @ matrix[:, :3], np.eye(3), atol=SAME)
        and np.linalg.det(matrix) > 0.99
    )


@click.command(epilog="Example: gearcad check pair.step")
@click.argument("file", type=Path)
@click.option("--tolerance", metavar="MM", help="Tolerance of the meshes.  [default: 0.005 modules, at most 0.01 mm]")
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON, and nothing else.")
def check(file: Path, tolerance: Any, as_json: bool) -> None:
    """Turn a set through a tooth cycle, and report collision, backlash and transmission error.

    FILE is a spec file, or any file of a set that gearcad wrote. The exit status is 1 on a collision.
    """
    gears, record = load_with_record(file)
    if not isinstance(gears, GearSet):
        raise GearError(f"{file} holds a single {gears.kind} gear. Give the file of a set, such as a pair.")
    layout = gears.layout if record is None else _as_recorded(gears, record, file)
    result = roll_check(geometry_of(gears), layout, tolerance)
    if as_json:
        click.echo(json.dumps(asdict(result), indent=2))
    else:
        rows = [
            [" and ".join(m.parts), *map(formatted, (m.collision, m.penetration, m.backlash, m.transmission_error))]
            for m in result.meshes
        ]
        printing.show_table(["Mesh", "Collision", "Penetration (mm)", "Backlash (mm)", "Transmission error (mm)"], rows)
        click.echo(
            f"{'The parts collide' if result.collision else 'No collision'}, at a mesh tolerance of "
            f"{result.tolerance:g} mm."
        )
    if result.collision:
        raise SystemExit(1)
