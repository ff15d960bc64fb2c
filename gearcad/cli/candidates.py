"""What `identify` prints."""

from collections.abc import Sequence

import click

from gearcad.cli import printing
from gearcad.cli.flags import as_typed
from gearcad.identification.files.gear import FoundGear
from gearcad.identification.ranking import Candidate
from gearcad.record import formatted

_SHOWN = 8
_HEADINGS = {
    "tip_diameter": "Tip",
    "span": "Span",
    "shorter_span": "Shorter",
    "root_diameter": "Root",
    "tip_helix_angle": "Tip helix",
    "tooth_depth": "Depth",
    "pin_measurement": "Pins",
    "ball_measurement": "Balls",
    "center_distance": "Distance",
    "mate_tip_diameter": "Mate",
    "throat_diameter": "Throat",
    "pitch_length": "Pitches",
    "tip_thickness": "Tip width",
    "base_pitch": "Base pitch",
}


def show_candidates(candidates: Sequence[Candidate], advice: str | None, command: str, *remarks: str) -> None:
    header = ["Candidate", "Angle", "Helix", "Shift", "Thinned"]
    header += [*(_HEADINGS[name] for name in candidates[0].residuals), "Misfit", ""]
    rows = [
        [
            each.size,
            *map(formatted, (each.pressure_angle, each.helix_angle, each.profile_shift, round(each.backlash, 3))),
            *(f"{round(residual, 3) + 0.0:+.3f}" for residual in each.residuals.values()),
            f"{each.misfit:.1f}",
            "tied" * each.tied,
        ]
        for each in candidates[:_SHOWN]
    ]
    printing.show_table(header, rows)
    notes = ["Under each measurement is its residual: the reading less the candidate's.", *remarks, advice]
    if len(candidates) > _SHOWN:
        notes.append(f"--json lists all {len(candidates)} candidates.")
    for note in filter(None, notes):
        click.echo(click.wrap_text(as_typed(note)) + "\n")
    click.echo(f"To make the first:\n{command}")


def show_gear(gear: FoundGear, title: str) -> None:
    rows = []
    for name, value in gear.measured.items():
        unit = " deg" if name.endswith("_angle") else " mm" * (isinstance(value, float) or name == "center")
        if value and name != "kind":
            short = [round(each, 3) for each in value] if isinstance(value, list) else value
            shown = formatted(round(short, 3) if isinstance(short, float) else short)
            rows.append([f"  {name.replace('_', ' ').capitalize().replace('Center', 'Centre')}", shown + unit])
    printing.show_table([title, ""], rows, numbers=False)
    if not gear.command:
        click.echo(as_typed(gear.advice or ""))
        return
    lie = gear.flank_deviation is not None and f"The flanks lie within {gear.flank_deviation:.2g} mm of the first's."
    show_candidates(gear.candidates, gear.advice, gear.command, lie or "")
