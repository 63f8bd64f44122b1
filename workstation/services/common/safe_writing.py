"""Write files that the user has named. Every such file is written through this module.

The file appears whole or not at all, and never replaces a ChequeDesk database.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from workstation.errors import ExportError
from workstation.files.folders import rename_durably, scratch_folder
from workstation.store.location import is_database


def refuse_database(path: Path) -> None:
    """Raise ExportError if the file is a database. A long job may ask before it starts."""
    if is_database(path):
        raise ExportError(
            f"{path} is the database itself or another of ChequeDesk's, and would be lost;"
            " name another file, or move that one away first"
        )


@contextmanager
def atomic_write(path: Path, encoding: str | None) -> Iterator[IO[Any]]:
    """Yield a stream whose contents replace the file. With no encoding, the stream takes bytes."""
    mode, newline = ("w", "") if encoding else ("wb", None)
    with _naming_errors(path):
        if path.exists() and not path.is_file():
            # A pipe or a device is written to, never replaced.
            with path.open(mode, encoding=encoding, newline=newline) as stream:
                yield stream
            return
    with atomic_path(path) as draft, draft.open(mode, encoding=encoding, newline=newline) as stream:
        yield stream


@contextmanager
def atomic_path(
    path: Path, is_superseded: Callable[[Path], bool] = lambda _: False
) -> Iterator[Path]:
    """Yield a path to write to, which takes the place of `path` if no error is raised.

    A database at `path` is replaced only if `is_superseded` says that nothing is lost with it.
    """
    with _naming_errors(path):
        target = path.resolve()
        if target.exists() and not target.is_file():
            raise ExportError(f"{path} is not a file")
        if not (is_database(path) and is_superseded(path)):
            refuse_database(path)
        with scratch_folder(target.parent) as folder:
            draft = folder / target.name
            yield draft
            rename_durably(draft, target)


@contextmanager
def _naming_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise ExportError(f"{path} cannot be written: {error.strerror}") from error
