"""The library of basic racks and cutters."""

import json

import click

from gearcad.cli import printing
from gearcad.cli.command import Command
from gearcad.errors import GearError, suggestion
from gearcad.inputs.library import library, resolved


@click.command(cls=Command, example="profiles hob-semitopping > my-hob.toml")
@click.argument("name", required=False)
@click.option("--json", "as_json", is_flag=True, help="Print the entries as JSON.")
def profiles(name: str | None, as_json: bool) -> None:
    """List the basic racks and cutters, or print the file of one to copy and edit."""
    if name is not None and name not in library():
        raise GearError(f"{name} is not in the library. {suggestion(name, library())}")
    entries = {each: resolved(each) for each in ([name] if name else library())}
    if as_json:
        click.echo(json.dumps({each: entry.spec() for each, entry in entries.items()}, indent=2))
    elif name:
        click.echo(library()[name].read_bytes(), nl=False)
    else:
        rows = [[each, entry.kind, f"{entry.pressure_angle:g}", entry.description] for each, entry in entries.items()]
        printing.show_table(["Name", "Kind", "Pressure angle", "Description"], rows, numbers=False)
