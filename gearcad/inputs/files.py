"""Reading the small files that users write: TOML and JSON."""

import codecs
import json
import tomllib
from pathlib import Path
from typing import Any

from gearcad import limits
from gearcad.errors import GearError, shown


def read_bytes(path: Path, limit: int | None = limits.MAX_FILE_BYTES, cure: str = "Split it") -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise GearError(f"{path} is not a file. Give the path of a file.")
        if limit is not None and path.stat().st_size > limit:
            raise GearError(f"{path} is larger than the limit of {limit // 10**6} MB. {cure}, or check the path.")
        return path.read_bytes()
    except GearError:
        raise
    except (OSError, ValueError) as error:
        raise GearError(f"{path} cannot be read: {getattr(error, 'strerror', error)}. Check the path.") from None


def decode(data: bytes, fallback: str | None = None) -> str:
    """Text with Unix line ends, from Unicode with or without a mark, or else from the `fallback` code page."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in data[:200]:
        encodings = ["utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"]
    else:
        encodings = ["utf-8-sig", *filter(None, [fallback])]
    for encoding in encodings:
        try:
            return data.decode(encoding).replace("\r\n", "\n").replace("\r", "\n")
        except UnicodeDecodeError:
            continue
    raise ValueError("it is not text in UTF-8 or UTF-16" + (f" or {fallback}" if fallback else ""))


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for name, value in pairs:
        if name in table:
            raise ValueError(f"{shown(name)} is given twice")
        table[name] = value
    return table


def parse_json(text: str) -> Any:
    return _shallow(json.loads(text, object_pairs_hook=_without_repeats))


def _shallow(data: Any) -> Any:
    """The data, if nothing that walks it can run out of stack."""
    level = [data]
    for _ in range(limits.MAX_NESTING):
        nested = (each for each in level if isinstance(each, dict | list))
        if not (level := [item for each in nested for item in (each.values() if isinstance(each, dict) else each)]):
            return data
    raise ValueError(f"it is nested more than {limits.MAX_NESTING} deep")


def read_data(path: Path) -> Any:
    """The contents of a JSON file, or of any other as TOML."""
    data = read_bytes(path)
    language = "JSON" if path.suffix.lower() == ".json" else "TOML"
    try:
        return parse_json(decode(data)) if language == "JSON" else _shallow(tomllib.loads(decode(data)))
    except (ValueError, RecursionError) as error:
        raise GearError(f"{path} is not valid {language}: {str(error)[:200]}. Mend it and try again.") from None
