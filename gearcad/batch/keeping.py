"""What a batch finds in its way: nothing that gearcad did not write is lost."""

import hashlib
import os
from collections.abc import Mapping
from itertools import count
from pathlib import Path

from gearcad.errors import GearError
from gearcad.formats.reading import read_record
from gearcad.formats.writing import keep_as

_FOLDER = ".gearcad-replaced"
KEEP_IT = "Move it, or choose another --out-dir."


def digest_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def keep_edits(files: Mapping[Path, bytes], digests: Mapping[str, str]) -> list[str]:
    """Before the files are written: refuse to replace the user's own, and set aside any of ours that has changed.

    `digests` are of those that a batch wrote before. Returns a warning for each that was set aside.
    """
    changed = [
        path
        for path, data in files.items()
        if path.is_file() and digest_of(path) not in (digests.get(path.name), hashlib.sha256(data).hexdigest())
    ]
    for path in (path for path in changed if path.name not in digests):
        try:
            read_record(path)
        except GearError:
            raise GearError(f"{path} is your own file, and this row would replace it. {KEEP_IT}") from None
    return [set_aside(path) for path in changed]


def set_aside(path: Path) -> str:
    """Keep a file that is about to be replaced, and return the warning that says where."""
    folder = path.with_name(_FOLDER)
    names = (folder / (f"{path.stem}-{number}{path.suffix}" if number > 1 else path.name) for number in count(1))
    kept = next(name for name in names if not os.path.lexists(name))
    try:
        folder.mkdir(exist_ok=True)
        keep_as(path, kept)
    except OSError as error:
        raise GearError(f"{path} has changed, and cannot be kept in {folder}: {error.strerror}. {KEEP_IT}") from None
    return f"{path.name} is not as a batch left it, so it is kept as {_FOLDER}/{kept.name}. [kept]"
