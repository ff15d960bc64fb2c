"""The commands that make a gear or a set."""

from collections.abc import Mapping
from typing import Any

import click

from gearcad.cli import printing
from gearcad.cli.options import GroupedCommand, inputs_from, options_for, output_options
from gearcad.formats import writing
from gearcad.formats.options import ExportOptions
from gearcad.inputs.documented import summary_of
from gearcad.kinds import KINDS
from gearcad.models.product import Product, document_of


def delivery_options() -> list[click.Parameter]:
    return [*output_options(), *options_for(ExportOptions, "Output")]


def deliver(product: Product, values: Mapping[str, Any]) -> None:
    """Write the files asked for, and print the record or the data table."""
    options, paths = ExportOptions(**inputs_from(ExportOptions, values)), list(values["output"])
    writing.check_options(paths, options.given())
    document = document_of(product, options)
    printing.warn(document.record["warnings"], values["strict"])
    for path in writing.export(document, paths):
        click.echo(f"Wrote {path}", err=True)
    if values["as_json"] or not paths:
        printing.show_record(document.record, values["as_json"])


def command_for(name: str) -> click.Command:
    kind = KINDS[name]
    model = kind.model

    def make(**values: Any) -> None:
        deliver(model(**inputs_from(model, values)), values)

    return GroupedCommand(
        name,
        callback=make,
        params=[*options_for(model), *delivery_options()],
        help=summary_of(model).replace("`", "")
        + "\n\nLengths are in mm, or carry a unit (0.25in). With no -o, the data table is printed.",
        epilog=f"\b\nExample:\n  gearcad {name} {kind.example} -o {name}.step",
    )
