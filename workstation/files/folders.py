"""Write a folder of results with safe names in it, and flush what is written to the disk."""

import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path, PureWindowsPath

from workstation.errors import ExportError

_LONGEST_STEM = 60
_UNSAFE = re.compile(r'[\x00-\x1f\x7f<>:"/\\|?*%#]|^[.\s=+@\'-]|[.\s]$')
"""What a file system forbids, what means something in a URL, and what starts a cell's formula."""
_RESERVED_BY_WINDOWS = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


class UniqueStems:
    """`UniqueStems` hands out file names that are valid, and distinct, on any file system."""

    def __init__(self) -> None:
        self._taken: set[str] = set()

    def for_page(self, file: str, page: int) -> str:
        """Return a new name without a suffix, based on a file's name and a page's number."""
        stem = _UNSAFE.sub("_", PureWindowsPath(file).stem[:_LONGEST_STEM]) or "_"
        stem = f"_{stem}" if _RESERVED_BY_WINDOWS.match(stem) else stem
        stem = f"{stem}-page{page}" if page > 1 else stem
        names = (f"{stem}-{number}" if number > 1 else stem for number in count(1))
        name = next(each for each in names if each.casefold() not in self._taken)
        self._taken.add(name.casefold())
        return name


@contextmanager
def new_folder(path: Path) -> Iterator[Path]:
    """Yield a folder to fill, whose contents appear at `path` only once all are written."""
    try:
        is_new = not path.exists()
        if not is_new and (not path.is_dir() or any(path.iterdir())):
            raise ExportError(f"{path} is in use; name a folder that is new or empty")
        path.mkdir(exist_ok=True)
        partial, moved = path / f".{os.getpid()}.part", []
        try:
            partial.mkdir()
            yield partial
            for each in list(partial.iterdir()):
                moved.append(each.name)
                rename_durably(each, path / each.name)
        except BaseException:
            # A move may have failed half way, so what has arrived goes back to be deleted too.
            for name in moved:
                with suppress(OSError):
                    (path / name).replace(partial / name)
            shutil.rmtree(path if is_new else partial, ignore_errors=True)
            raise
        partial.rmdir()
    except OSError as error:
        raise ExportError(f"{path} cannot be written: {error.strerror}") from error


def unused_in(folder: Path, name: str) -> Path:
    """Return a path of this name in a folder, numbered if the name is taken."""
    paths = (folder / (f"{name}-{number}" if number > 1 else name) for number in count(1))
    return next(path for path in paths if not path.exists())


def rename_durably(written: Path, target: Path) -> None:
    """Sync a file or a whole folder, give it the target's name, and sync that change of name."""
    for path in (*written.rglob("*"), written):
        _sync(path)
    written.replace(target)
    _sync(target.parent)


def _sync(path: Path) -> None:
    if path.is_dir():
        # Windows and some network drives cannot sync a folder.
        with suppress(OSError):
            _fsync(path, os.O_RDONLY)
    else:
        _fsync(path, os.O_RDWR)


def _fsync(path: Path, access: int) -> None:
    descriptor = os.open(path, access)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
