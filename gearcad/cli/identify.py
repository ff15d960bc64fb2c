"""Identifying a gear from measurements."""

import json
from typing import Any

import click

from gearcad.cli import printing
from gearcad.cli.command import Command
from gearcad.cli.options import options_for
from gearcad.cli.values import inputs_from
from gearcad.identification import ranking
from gearcad.identification.measurements import Measurements
from gearcad.record import formatted

_SHOWN = 8
_HEADINGS = {
    "tip_diameter": "Tip",
    "span": "Span",
    "shorter_span": "Shorter",
    "root_diameter": "Root",
    "tip_helix_angle": "Tip helix",
}


def _show(found: ranking.Identification) -> None:
    header = ["Candidate", "Angle", "Helix", "Shift", "Thinned"]
    header += [*(_HEADINGS[name] for name in found.candidates[0].residuals), "Misfit", ""]
    rows = [
        [
            each.size,
            *map(formatted, (each.pressure_angle, each.helix_angle, each.profile_shift, round(each.backlash, 3))),
            *(f"{round(residual, 3) + 0.0:+.3f}" for residual in each.residuals.values()),
            f"{each.misfit:.1f}",
            "tied" * each.tied,
        ]
        for each in found.candidates[:_SHOWN]
    ]
    printing.show_table(header, rows)
    notes = ["Under each measurement is its residual: the reading less the candidate's.", found.advice]
    if len(found.candidates) > _SHOWN:
        notes.append(f"--json lists all {len(found.candidates)} candidates.")
    for note in filter(None, notes):
        click.echo(click.wrap_text(note) + "\n")
    click.echo(f"To make the first:\n{found.command}")


@click.command(
    cls=Command,
    params=options_for(Measurements, all_common=True),
    example="identify -z 20 --tip-diameter 44 --span 15.32 --span-teeth 3 --shorter-span 9.42",
)
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON, and nothing else.")
@click.option("--strict", is_flag=True, help="Treat warnings as errors.")
def identify(as_json: bool, strict: bool, **values: Any) -> None:
    """Find the standard gears that fit measurements of an external spur or helical gear.

    Lengths are in mm, or carry a unit (1.75in). Two spans settle most cases.
    """
    found = ranking.identify(**inputs_from(Measurements, values))
    record = found.record()
    printing.warn(record["warnings"], strict)
    if as_json:
        click.echo(json.dumps(record, indent=2))
    else:
        _show(found)
