"""The commands that start from a file."""

from pathlib import Path
from typing import Any

import click

from gearcad.cli import printing
from gearcad.cli.make import deliver, delivery_options
from gearcad.cli.waiting import progress
from gearcad.loading import load_file, stored_record
from gearcad.record import plain


@click.command(params=delivery_options(), epilog="Example: gearcad build gear.toml -o gear.step")
@click.argument("file", type=Path)
def build(file: Path, **values: Any) -> None:
    """Make the gear or set of a TOML or JSON spec file, or of any file that gearcad wrote."""
    with progress("Reading"):
        loaded = load_file(file)
    deliver(loaded.model, values, loaded.warnings)


@click.command(epilog="Example: gearcad info gear.step")
@click.argument("file", type=Path)
@click.option("--json", "as_json", is_flag=True, help="Print the record as JSON, and nothing else.")
@click.option("--strict", is_flag=True, help="Treat warnings as errors.")
def info(file: Path, as_json: bool, strict: bool) -> None:
    """Show the record attached to a file that gearcad wrote."""
    with progress("Reading"):
        record, warnings = stored_record(file)
    printing.warn([*plain(warnings), *record["warnings"]], strict, record.get("notes", ()))
    printing.show_record(record, as_json)
