"""The commands that put the add-on into FreeCAD and take it out."""

from pathlib import Path

import click

from gearcad.cli.command import Command
from gearcad.errors import GearError
from gearcad.freecad import installing, sandboxes
from gearcad.freecad.folders import UserFolder, folder_at, found_folders

_WHERE = "`App.getUserAppDataDir()` in FreeCAD's Python console shows it"
_folder_option = click.option(
    "--folder",
    "chosen",
    multiple=True,
    type=Path,
    metavar="FOLDER",
    help=f"FreeCAD's user folder; {_WHERE}. May be repeated.  [default: all that are found]",
)


def _folders(chosen: tuple[Path, ...]) -> list[UserFolder]:
    for path in chosen:
        if not path.is_dir():
            raise GearError(f"{path} is not a folder. Give FreeCAD's user folder: {_WHERE}.")
    return [folder_at(path) for path in chosen] or found_folders()


@click.group(epilog="Example: gearcad freecad install")
@click.help_option("--help-all", hidden=True)
def freecad() -> None:
    """Install or remove the FreeCAD macro that makes editable gears."""


@freecad.command(cls=Command, example="freecad install")
@_folder_option
def install(chosen: tuple[Path, ...]) -> None:
    """Install the macro and its add-on. Run it again after moving or upgrading gearcad."""
    folders = _folders(chosen)
    if not folders:
        raise GearError(f"No FreeCAD user folder was found. Start FreeCAD once, or give it with --folder: {_WHERE}.")
    for folder in folders:
        click.echo(f"Installed {installing.install(folder)}")
    obstacles = [sandboxes.obstacle(folder) for folder in folders]
    for message in dict.fromkeys(filter(None, obstacles)):
        click.echo(f"Warning: {message}", err=True)
    if all(obstacles):
        raise click.exceptions.Exit(1)
    click.echo("Restart FreeCAD, and press the gear in its toolbar.")


@freecad.command(cls=Command, example="freecad uninstall")
@_folder_option
def uninstall(chosen: tuple[Path, ...]) -> None:
    """Remove the macro and its add-on. Saved documents keep their shapes."""
    removed = [path for folder in _folders(chosen) for path in installing.uninstall(folder)]
    click.echo("\n".join(f"Removed {path}" for path in removed) or "The macro was not installed.")
