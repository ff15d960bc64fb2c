"""The command that makes the mate of a gear."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from gearcad.cli import printing
from gearcad.cli.command import Command
from gearcad.cli.make import FORMATS_LINE, deliver, delivery_options
from gearcad.cli.options import PATH, InputOption
from gearcad.cli.waiting import progress
from gearcad.errors import GearError, fault, shown
from gearcad.formats.foreign.contents import has_shapes
from gearcad.formats.reading import record_in
from gearcad.inputs.model import inputs_of
from gearcad.kinds import set_kinds
from gearcad.loading import from_spec, load_file
from gearcad.models.gear import Gear
from gearcad.models.gear_set import GearSet, members_of
from gearcad.models.mating import mate_of
from gearcad.record import Notice, plain
from gearcad.vocabulary.meanings import either

_PAIRS = [kind.model for kind in set_kinds().values() if len(members_of(kind.model)) == 2]
_INPUTS = {name: field for model in reversed(_PAIRS) for name, field in inputs_of(model).items()}
_BRIEF = {
    "teeth": "Teeth of the mate.",
    "center_distance": "Distance between the axes, if that is fixed.",
    "backlash": "Play of the whole mesh.",
    "face_width": "Width of the mate, if not the gear's.",
    "bore": "Diameter of the mate's bore.",
    "fit_for": _INPUTS["fit_for"].input.brief,
}


def _gear(model: Any, part: str | None, file: Path) -> Gear:
    if not isinstance(model, GearSet):
        if part is not None:
            raise fault("part", f"has no effect, since {file} holds a single gear. Leave part out.")
        return model
    gears = {each.name: each.gear for each in model.layout}
    if part not in gears:
        said = "holds a set" if part is None else f"has no part {shown(part)}"
        raise GearError(f"{file} {said}. Say which gear you have with --part: {either(gears)}.")
    return gears[part]


def _measured(file: Path, part: str | None, units: str | None) -> tuple[Gear, tuple[Notice, ...]]:
    """The gear in a file from elsewhere, and warnings about it."""
    from gearcad.cli.identify import identified, listing, spec_of, with_part
    from gearcad.identification.files.gear import in_short

    found = with_part(identified(file, units), part, file)
    gear, *others = found.gears
    if others:
        raise GearError(f"{file} holds several gears. Say which you have with --part and its number. {listing(found)}")
    # Here --units is for the printed figures.
    doubts = [replace(each, message=each.message.replace(" units to ", " file_units to ")) for each in found.warnings]
    if not gear.candidates:
        printing.warn(plain(doubts), strict=False)
    model = from_spec(spec_of(gear))
    printing.note(f"{file} has no gearcad record, so it was measured: {in_short(gear)}. {gear.advice or ''}".strip())
    return model, (*doubts, *gear.warnings, *(each for each in gear.notes if each.code == "fuller_roots"))


@click.command(
    cls=Command,
    params=[*(InputOption(field, _BRIEF.get(name, "")) for name, field in _INPUTS.items()), *delivery_options()],
    remarks=[FORMATS_LINE],
    example="mate gear.step -z 40 --backlash 0.1 -o pair.stl",
)
@click.argument("file", type=PATH)
@click.option("--kind", metavar="KIND", help="Make the mate an internal gear or a rack.")
@click.option("--part", metavar="NAME", help="Of several gears, the one that you have.")
@click.option("--section", metavar="N", help="Of a compound gear, the section to mate, from 1 at the bottom.")
@click.option(
    "--file-units", type=click.Choice(["mm", "in", "m", "cm"]), help="What the numbers in a file from elsewhere are in."
)
def mate(
    file: Path, kind: str | None, part: str | None, section: str | None, file_units: str | None, **values: Any
) -> None:
    """Make the mate of the gear in FILE, and leave that gear exactly as it is. A file from elsewhere is measured.

    The options describe the new gear, which takes all the backlash, shift and shortening. You get the set of both.
    """
    asked = {name: given if given[1:] else given[0] for name in _INPUTS if (given := values[name])}
    if has_shapes(file) and record_in(file) is None:
        gear, warnings = _measured(file, part, file_units)
    elif file_units:
        raise fault("file_units", f"has no effect, since {file} holds the gear's inputs. Leave file_units out.")
    else:
        with progress("Reading"):
            loaded = load_file(file)
        gear, warnings = _gear(loaded.model, part, file), loaded.warnings
    with progress("Working out the teeth"):
        gears, index = mate_of(gear, asked | {"kind": kind, "section": section})
    new, kept = gears.layout[index].name, gears.layout[1 - index].name
    printing.note(f"The new gear is the {new}. Yours is the {kept}, as it was.")
    deliver(gears, values, warnings, unsaid="large_shift")  # which offers another helix
