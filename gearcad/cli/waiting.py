"""Work that may be long: it shows that it is going on, and stops at once on Ctrl-C."""

import sys
import threading
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from gearcad.errors import GearError
from gearcad.formats.document import Document
from gearcad.shape.size import face_count, mesh_size

_Result = TypeVar("_Result")

_PATIENCE = 1.5  # seconds before anything is shown
_LONGEST = 1e6  # seconds; the limits on size, and not a clock, decide what is too much
# Below these, no single call into the kernel or the mesh library takes as much as a second.
_MANY_FACES, _MANY_TRIANGLES, _MANY_TEETH = 1200, 300_000, 100
_CUT_COST = 8  # a face that goes through a boolean, in faces that do not


@contextmanager
def progress(title: str) -> Iterator[None]:
    """On a terminal, a spinner with the time taken, once that is long enough to wonder at."""
    done = threading.Event()

    def show() -> None:
        if done.wait(_PATIENCE):
            return
        from rich.console import Console
        from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

        columns = SpinnerColumn("line"), TextColumn("{task.description}", markup=False), TimeElapsedColumn()
        options: dict[str, Any] = {"transient": True, "redirect_stdout": False, "redirect_stderr": False}
        with Progress(*columns, console=Console(stderr=True), **options) as shown:
            task = shown.tasks[shown.add_task(title)]
            task.start_time = shown.get_time() - _PATIENCE
            done.wait()

    thread = threading.Thread(target=show, daemon=True)
    if sys.stderr.isatty():
        thread.start()
    try:
        yield
    finally:
        done.set()
        if thread.is_alive():
            thread.join()


def is_heavy(document: Document, forms: Collection[str]) -> bool:
    """Whether to make those forms of its parts would keep Ctrl-C waiting."""
    shapes = [part.shape for part in document.parts] if any(forms) else []
    if "mesh" in forms and mesh_size(shapes, document.parts[0].tolerance) > _MANY_TRIANGLES:
        return True
    faces = sum(face_count(shape) * (_CUT_COST if shape.cuts and "solid" in forms else 1) for shape in shapes)
    has_kerf = document.kerf and sum(part.section.teeth.count for part in document.parts) > _MANY_TEETH
    return bool(has_kerf or ({"solid", "picture"} & set(forms) and faces > _MANY_FACES))


def apart(function: Callable[..., _Result], *arguments: Any) -> _Result:
    """The result of a call in another process. Compiled libraries cannot be interrupted, but a process can."""
    from gearcad.batch.workers import Lost, Workers

    with Workers(1, _LONGEST) as workers:
        ((_, result),) = workers.run(_caught, [(None, (function, arguments))])
    if isinstance(result, Lost):
        raise GearError(f"The work crashed ({result.cause}). If memory ran out, free some; else please report it.")
    if isinstance(result, GearError):
        raise result
    return result


def _caught(function: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
    try:
        return function(*arguments)
    except GearError as error:
        return error
