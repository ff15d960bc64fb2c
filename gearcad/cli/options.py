"""Command-line options, derived from the declarations of inputs."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import click

from gearcad.errors import fault
from gearcad.inputs.model import Field, Model, inputs_of

_METAVARS = {
    "length": "MM",
    "angle": "DEG",
    "number": "NUMBER",
    "count": "N",
    "file": "NAME|FILE",
    "allowance": "CLASS|LIMITS",
}


class InputOption(click.Option):
    """Values stay text here, and the model reads them, so that every way in gives the same messages."""

    def __init__(self, field: Field, group: str | None = None, bare_flag: bool = False) -> None:
        declared = field.input
        self.field, self.group = field, group or declared.group
        names = [*filter(None, [declared.short]), f"--{field.name.replace('_', '-')}", field.name]
        metavar = "|".join(declared.choices) or _METAVARS.get(declared.type, "TEXT")
        shape: dict[str, Any] = {"metavar": metavar}
        if declared.type == "flag":  # alone it means yes; a set can follow it with yes or no for each part
            shape = {"is_flag": True} if bare_flag else {"is_flag": False, "flag_value": "yes", "metavar": "[yes|no]"}
        super().__init__(names, multiple=True, help=field.description, **shape)


def options_for(model: type[Model], group: str | None = None) -> list[click.Parameter]:
    # The flags of an export take no value, so that they may stand before the name of a file.
    return [InputOption(field, group, bare_flag=model.kind == "export") for field in inputs_of(model).values()]


def inputs_from(model: type[Model], values: Mapping[str, Any]) -> dict[str, Any]:
    """The model's inputs that were given."""
    inputs = {}
    for name, field in inputs_of(model).items():
        given = values[name]
        if len(given) > 1 and not field.per_part:
            raise fault(name, f"is given {len(given)} times, and takes one value here. Give it once.")
        if given:
            inputs[name] = given if len(given) > 1 else given[0]
    return inputs


def output_options() -> list[click.Parameter]:
    return [
        click.Option(
            ["-o", "--output"],
            multiple=True,
            type=Path,
            metavar="FILE",
            help="Write this file, in the format of its suffix. May be repeated.",
        ),
        click.Option(["--json", "as_json"], is_flag=True, help="Print the record as JSON, and nothing else."),
        click.Option(["--strict"], is_flag=True, help="Treat warnings as errors."),
    ]


class GroupedCommand(click.Command):
    """Help that lists the options under the headings of their groups."""

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        groups: dict[str, list[tuple[str, str]]] = {}
        for option in self.get_params(ctx):
            if row := option.get_help_record(ctx):
                groups.setdefault(getattr(option, "group", "Output"), []).append(row)
        for group, rows in groups.items():
            with formatter.section(group):
                formatter.write_dl(rows, col_max=34)
