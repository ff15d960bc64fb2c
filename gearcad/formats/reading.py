"""The record attached to a file that gearcad wrote."""

from pathlib import Path
from typing import Any

from gearcad.errors import GearError, shown
from gearcad.formats.document import Document
from gearcad.formats.table import format_of
from gearcad.formats.writing import sidecar_of
from gearcad.inputs.files import parse_json, read_bytes
from gearcad.record import FORMAT

_MEASURE = "For a gear from elsewhere, use `gearcad identify`."


def read_record(path: Path) -> dict[str, Any]:
    form = format_of(path)
    data = read_bytes(path) if form.module_name == "json_record" else read_bytes(path, limit=None)
    if form.sidecar:
        if sidecar_of(path).exists():
            return read_record(sidecar_of(path))
        if form.module.is_ours(data):
            raise GearError(f"{path} keeps its record in {sidecar_of(path).name}, which is missing. Put it beside it.")
        raise GearError(f"{path} was not written by gearcad, so it has no record. {_MEASURE}")
    try:
        text = form.module.read(data)
        record = None if text is None else parse_json(text)
    except Exception as error:  # each format's parser has its own ways to fail on a damaged file
        raise GearError(f"{path} is damaged: {str(error)[:200]}. Export it again from its inputs.") from None
    if record is None:
        raise GearError(
            f"{path} holds no gearcad record. "
            f"Other programs drop it on saving, so use the file that gearcad wrote. {_MEASURE}"
        )
    return checked_record(record, path)


def record_in(path: Path) -> dict[str, Any] | None:
    """None where it has none that can be read."""
    try:
        return read_record(path)
    except GearError:
        return None


def check_sidecar(path: Path, document: Document) -> None:
    """Refuse a file that is not of the gear which its sidecar describes."""
    form, data = format_of(path), read_bytes(path, limit=None)
    try:
        fits = ("in_mesh" in form.options or not document.is_set) and form.module.fits(data, document)
    except ValueError:  # it cannot be read, or that gear has no such form
        fits = False
    if not fits:
        sidecar = sidecar_of(path).name
        raise GearError(
            f"{path} is not the gear that {sidecar} describes: it is damaged or changed, or that record is another's. "
            f"For the gear of the record, give {sidecar} itself."
        )


def checked_record(record: Any, path: Path) -> dict[str, Any]:
    version = record.get("format") if isinstance(record, dict) else None
    if type(version) is int and version > FORMAT:
        raise GearError(f"{path} has a record of format {shown(version)}, and this gearcad reads {FORMAT}. Upgrade it.")
    parts = record.get("parts", record.get("sections", [])) if version == FORMAT else None
    if not isinstance(parts, list) or not all(_is_whole(each) for each in [record, *parts]):
        raise GearError(f"{path} does not hold a whole gearcad record. If it is a spec file, use `gearcad build`.")
    return record


def _is_whole(record: Any) -> bool:
    if not isinstance(record, dict):
        return False
    tables = [record.get("spec"), record.get("dimensions"), record.get("inspection", {})]
    warnings, notes = record.get("warnings"), record.get("notes", [])
    return (
        all(isinstance(table, dict) for table in tables)
        and isinstance(record["spec"].get("kind"), str)
        and isinstance(warnings, list)
        and isinstance(notes, list)
        and all(isinstance(warning, dict) and {"code", "message"} <= warning.keys() for warning in warnings + notes)
    )
