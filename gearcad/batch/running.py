"""A batch from start to end: check every row, name the files, build them, and write the summary."""

import os
import pickle
import sqlite3
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from gearcad.batch import ledger, summary, tasks
from gearcad.batch.keeping import KEEP_IT, digest_of, set_aside
from gearcad.batch.names import Claims, safe_stem
from gearcad.batch.rows import Row, Table
from gearcad.batch.tasks import Built, Checked, Order
from gearcad.batch.workers import Lost, Workers
from gearcad.errors import GearError, shown
from gearcad.formats.writing import check_target


@dataclass
class Job:
    """A row, and what has become of it."""

    row: Row
    checked: Checked = field(default_factory=lambda: Checked([]))
    stem: str = ""
    build_fault: str = ""
    kept: tuple[str, ...] = ()

    @property
    def faults(self) -> list[str]:
        return [*self.row.faults, *self.checked.faults, *filter(None, [self.build_fault])]

    @property
    def files(self) -> list[str]:
        return [] if self.faults else [self.stem + ending for ending in self.checked.endings]


class Batch:
    """The rows wait in a temporary database on disk, so that memory does not grow with the table."""

    def __init__(self, table: Table, source: Path, order: Order) -> None:
        self._table, self._order = table, order
        self._figures: set[str] = set()
        self._sources: set[str] = set()  # files in the output folder that the batch reads
        self._protect(source)
        if summary.NAME in {name.lower() for name in self._sources}:
            raise GearError(f"{source} would be overwritten by the summary. Rename it, or choose another --out-dir.")
        if os.path.isdir(order.folder):
            check_target(path := order.folder / summary.NAME)
            if path.exists() and not summary.is_ours(path):
                raise GearError(f"{path} is your own file, and the summary would replace it. {KEEP_IT}")
        elif os.path.lexists(order.folder):
            raise GearError(f"{order.folder} is not a folder. Choose another --out-dir.")
        self._database = sqlite3.connect("")
        self._database.executescript(
            "PRAGMA cache_size = -256; CREATE TABLE jobs (number INTEGER PRIMARY KEY, job BLOB)"
        )

    def close(self) -> None:
        self._database.close()

    def jobs(self) -> Iterator[Job]:
        """In the table's order. A query for each, since jobs are saved while this runs."""
        query, number = "SELECT number, job FROM jobs WHERE number > ? ORDER BY number LIMIT 1", 0
        while found := self._database.execute(query, (number,)).fetchone():
            number = found[0]
            yield pickle.loads(found[1])

    def _save(self, job: Job) -> None:
        self._database.execute("REPLACE INTO jobs VALUES (?, ?)", (job.row.number, pickle.dumps(job)))

    def _protect(self, source: Path) -> None:
        if os.path.isfile(source) and os.path.isdir(self._order.folder):
            self._sources |= {
                path.name for path in (source, source.resolve()) if path.parent.samefile(self._order.folder)
            }

    def check(self, workers: Workers, advance: Callable[[], None]) -> None:
        def readable() -> Iterator[tuple[Row, tuple[Any, ...]]]:
            for row in self._table.rows():
                for value in (row.spec.get("cutter"), row.spec.get("profile")):
                    for item in value if isinstance(value, list) else [value]:
                        if isinstance(item, str):
                            self._protect(Path(item))
                if row.spec:
                    yield row, (row, self._order)
                else:
                    self._save(Job(row))
                    advance()

        for row, result in workers.run(tasks.check, readable()):
            job = Job(row, Checked([result.message]) if isinstance(result, Lost) else result)
            self._figures.update(job.checked.figures)
            self._save(job)
            advance()
        self._name_files()

    def _name_files(self) -> None:
        claims = Claims(self._database, [summary.NAME, ledger.NAME, *self._sources])
        # Names that can stand as they are go first, so that none is lost to a name that gearcad made up or changed.
        # A failed row keeps its name too, so that mending it does not rename the others.
        for job in self.jobs():
            if job.row.name == safe_stem(job.row.name) and claims.take(job.row.name, job.checked.endings):
                job.stem = job.row.name
                self._save(job)
        for job in self.jobs():
            checked, name = job.checked, job.row.name
            if job.faults or (job.stem and not (self._order.strict and checked.warnings)):
                continue
            if not job.stem:
                wanted = safe_stem(name or checked.description)
                is_free = claims.take(wanted, checked.endings)
                job.stem = wanted if is_free else claims.take_numbered(wanted, checked.endings)
                if name:
                    cause = "cannot be a file's name" if is_free else "is taken by another row or file"
                    checked.warnings.append(f"{shown(name)} {cause}, so the files are named {job.stem}. [renamed]")
            if self._order.strict:
                checked.faults = [f"--strict makes this warning an error: {each}" for each in checked.warnings]
                checked.warnings = []
            self._save(job)

    def build(self, workers: Workers, record: ledger.Ledger, advance: Callable[[], None]) -> Counter[str]:
        """Returns how many rows were built, up to date and failed."""
        counts = Counter({"built": 0, "up to date": 0, "failed": 0})

        def sound() -> Iterator[tuple[Job, tuple[Any, ...]]]:
            for job in self.jobs():
                if job.faults:
                    counts["failed"] += 1
                    advance()
                else:
                    yield job, (job.checked.spec, job.stem, job.checked.outputs, record.known(job.files), self._order)

        for job, result in workers.run(tasks.build, sound()):
            built = Built({}, result.message) if isinstance(result, Lost) else result
            record.enter(built.written)
            if built.fault or built.kept:
                job.build_fault, job.kept = built.fault, built.kept
                self._save(job)
            counts["failed" if built.fault else "built" if built.written else "up to date"] += 1
            advance()
        return counts

    def write_summary(self, record: ledger.Ledger, semicolons: bool) -> tuple[Path, list[str]]:
        """Returns its path, and a warning if the one before it had been edited."""
        own, carried = summary.header_for(self._figures, self._table.carried)

        def lines() -> Iterator[list[Any]]:
            yield [*own, *carried]
            for job in self.jobs():
                values = ({} if job.faults else job.checked.figures) | {
                    "name": job.row.name or job.stem,
                    "status": "failed" if job.faults else "ok",
                    "row": job.row.number,
                    "kind": job.row.spec.get("kind"),
                    "files": "; ".join(job.files),
                    "messages": " | ".join([*job.faults, *job.checked.warnings, *job.kept, *job.checked.notes]),
                }
                yield [*map(values.get, own), *job.row.carried]

        path = self._order.folder / summary.NAME
        written = record.known([summary.NAME]).get(summary.NAME)
        kept = [set_aside(path)] if written and path.is_file() and digest_of(path) != written[1] else []
        summary.write(path, lines(), semicolons)
        record.enter({summary.NAME: ("", digest_of(path))})
        return path, kept
