"""Tables and warnings on the console."""

import json
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import click

from gearcad.errors import GearError
from gearcad.kinds import figures_in
from gearcad.record import formatted

_LONG = 30  # longer text goes under the table


def printable(text: object) -> str:
    return re.sub(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]", " ", str(text))


def warn(warnings: Iterable[Mapping[str, str]], strict: bool, notes: Iterable[Mapping[str, str]] = ()) -> None:
    lines = [printable(f"{warning['message']} [{warning['code']}]") for warning in warnings]
    if strict and lines:
        raise GearError("\n".join(["--strict makes these warnings errors:", *lines]))
    for line in lines:
        click.echo(f"Warning: {line}", err=True)
    for note in notes:
        click.echo(printable(f"Note: {note['message']}"), err=True)


def show_table(header: Sequence[str], rows: Sequence[Sequence[str]], numbers: bool = True) -> None:
    """Plain columns that survive a pipe; with `numbers`, all but the first are set to the right."""
    lines = [[printable(cell) for cell in row] for row in (header, *rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for index, line in enumerate(lines):
        cells = (
            cell.rjust(width) if numbers and i else cell.ljust(width)
            for i, (cell, width) in enumerate(zip(line, widths, strict=True))
        )
        click.secho("  ".join(cells).rstrip(), bold=index == 0)
    click.echo()


def _show_figures(title: str, records: Mapping[str, Mapping[str, Any]], *sections: str) -> None:
    """Those sections of the records, with a column for each record."""
    columns = {
        column: {name: value for section in sections for name, value in record.get(section, {}).items()}
        for column, record in records.items()
    }
    figures = {name: figures_in(records[column]).stored(name) for column in columns for name in columns[column]}
    rows, notes = [], []
    for name, figure in figures.items():
        values = [column.get(name) for column in columns.values()]
        value = next((value for value in values if value is not None), None)
        if isinstance(value, str) and len(value) > _LONG and len(values) == 1:
            notes.append(value)
        elif value is not None:
            rows.append([f"  {figure.heading.replace('°', 'deg').replace('µ', 'u')}", *map(formatted, values)])
    if rows:
        show_table([title, *columns], rows)
    for note in notes:
        click.echo(click.wrap_text(printable(note)) + "\n")


def show_record(record: Mapping[str, Any], as_json: bool) -> None:
    from gearcad.models.gear_set import parts_by_member  # here, so that commands without a model start at once

    if as_json:
        click.echo(json.dumps(record, indent=2))
        return
    spec = record["spec"]
    click.secho(printable(f"{spec['name']} ({spec['kind']})" if "name" in spec else spec["kind"]) + "\n", bold=True)
    parts = parts_by_member(record)
    if parts:
        _show_figures("Mesh", {"": record}, "dimensions", "inspection")
    for section in ("dimensions", "inspection"):
        _show_figures(section.capitalize(), parts or {"": record}, section)
