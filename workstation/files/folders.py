"""Write a folder of results with safe names in it, and flush what is written to the disk."""

import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path, PureWindowsPath

from workstation.errors import ExportError
from workstation.files.processes import is_abandoned, new_token

_SCRATCH_PREFIX = ".part-"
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
def scratch_folder(parent: Path) -> Iterator[Path]:
    """Yield a new hidden folder, and then delete it. Any that a killed process left go first."""
    _delete_abandoned(parent)
    (folder := parent / f"{_SCRATCH_PREFIX}{new_token()}").mkdir()
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def new_folder(path: Path) -> Iterator[Path]:
    """Yield a folder to fill, whose contents appear at `path` only once all are written."""
    try:
        is_new = not path.exists()
        if path.is_dir():
            _delete_abandoned(path)
        if not is_new and (not path.is_dir() or any(path.iterdir())):
            raise ExportError(f"{path} is in use; name a folder that is new or empty")
        path.mkdir(exist_ok=True)
        try:
            with scratch_folder(path) as scratch:
                yield scratch
                _move_contents(scratch, path)
        except BaseException:
            if is_new:
                shutil.rmtree(path, ignore_errors=True)
            raise
    except OSError as error:
        raise ExportError(f"{path} cannot be written: {error.strerror}") from error


def unused_in(folder: Path, name: str) -> Path:
    """Return a path of this name in a folder, numbered if the name is taken."""
    paths = (folder / (f"{name}-{number}" if number > 1 else name) for number in count(1))
    return next(path for path in paths if not path.exists())


def rename_durably(written: Path, target: Path) -> None:
    """Sync a file or a whole folder, give it the target's name, and sync that change of name."""
    _sync_tree(written)
    written.replace(target)
    _sync(target.parent)


def _delete_abandoned(parent: Path) -> None:
    for each in parent.glob(f"{_SCRATCH_PREFIX}*"):
        if is_abandoned(each.name.removeprefix(_SCRATCH_PREFIX)):
            shutil.rmtree(each, ignore_errors=True)


def _move_contents(source: Path, target: Path) -> None:
    """Move all that one folder holds into another, or move it back if that fails."""
    # Syncing is slow, so it comes first: a kill meanwhile leaves nothing in the target.
    _sync_tree(source)
    moved = []
    try:
        for each in list(source.iterdir()):
            moved.append(each.replace(target / each.name))
        _sync(target)
    except BaseException:
        for each in moved:
            with suppress(OSError):
                each.replace(source / each.name)
        raise


def _sync_tree(top: Path) -> None:
    for path in (*top.rglob("*"), top):
        _sync(path)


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
