"""The `gearcad` command. Subcommands are imported on use, so that `--help` is instant."""

import atexit
import gc
import io
import os
import sys
from importlib import import_module
from typing import Any

import click

from gearcad._version import __version__
from gearcad.errors import GearError, suggestion
from gearcad.kinds import KINDS

INTERRUPTED = 130
"""The exit status after Ctrl-C."""

# Name to (module of gearcad.cli, summary). The module has a command of that name.
_COMMANDS = {
    "build": ("files", "Make the gear or set of a spec file, or of a file that gearcad wrote."),
    "info": ("files", "Show the record attached to a file."),
    "batch": ("batch", "Make every row of a table."),
    "check": ("check", "Tell whether a set runs."),
    "rate": ("rate", "Rate the strength of a set."),
    "identify": ("identify", "Identify a gear from measurements."),
    "profiles": ("profiles", "List the library of basic racks and cutters."),
    "freecad": ("freecad", "Install or remove the FreeCAD macro."),
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [*KINDS, *_COMMANDS]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name in KINDS:
            return import_module("gearcad.cli.make").command_for(cmd_name)
        if cmd_name in _COMMANDS:
            return getattr(import_module(f"gearcad.cli.{_COMMANDS[cmd_name][0]}"), cmd_name)
        if cmd_name.startswith("-") or ctx.resilient_parsing:
            return None
        raise click.UsageError(f"There is no command {cmd_name}. {suggestion(cmd_name, self.list_commands(ctx))}", ctx)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Gears and sets"):
            formatter.write_dl([(name, kind.summary) for name, kind in KINDS.items()])
        with formatter.section("Other commands"):
            formatter.write_dl([(name, summary) for name, (_, summary) in _COMMANDS.items()])

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except GearError as error:
            click.echo(f"Error: {error}", err=True)
            ctx.exit(2)
        except KeyboardInterrupt:
            click.echo("Interrupted.", err=True)
            ctx.exit(INTERRUPTED)


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    epilog=f"Example: gearcad helical {KINDS['helical'].example} -o gear.step -o gear.stl",
)
@click.version_option(__version__, prog_name="gearcad", message="%(prog)s %(version)s")
def cli() -> None:
    """Make exact gears for CAD, printing and cutting. Lengths are in mm and angles in degrees."""


def main() -> None:
    # The matrices are tiny, and starting a pool of threads for them would cost more than the gear.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Importing the CAD kernel makes very many objects, which the collector would otherwise walk again and again.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    cli(prog_name="gearcad")
