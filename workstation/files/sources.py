"""Which files to read, and in what order."""

import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path, PurePath

_SYSTEM_FILES = ("thumbs.db", "desktop.ini", "__macosx")
_FRONTS = {
    **dict.fromkeys(("back", "rear", "reverse"), ("front",)),
    **dict.fromkeys(("b", "r"), ("f", "a")),
    "verso": ("recto", "frente"),
    "retro": ("fronte",),
}
"""By the word for a back in a file's name."""


@dataclass(frozen=True, slots=True)
class Source:
    path: Path
    name: str
    """The path as the user gave it, for messages and results."""
    in_folder: bool = False
    """Found by walking a folder, so nobody has claimed that it is a cheque."""
    among: tuple[str, ...] = ()
    """The only values to rank; none for all."""
    value: str = ""
    """Its label in a list."""
    account: str = ""


def find_sources(paths: Iterable[Path | str]) -> list[Source]:
    """Each file as given, and in place of each folder the files below it, in natural order."""
    sources: list[Source] = []
    for given in paths:
        path = Path(given)
        if os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises where it may not look
            sources += _walk(path, set())
        else:
            sources.append(Source(path, printable(given)))
    return sources


def front_names(back: str) -> list[str]:
    """If a file is named as the back of a cheque, the names that its front may have."""
    path = PurePath(back)
    return [
        str(path.with_stem(path.stem[: word.start()] + style(front) + path.stem[word.end() :]))
        for word in re.finditer(r"[^\W\d_]+", path.stem)
        for front in _FRONTS.get(word[0].lower(), ())
        for style in (str.lower, str.upper, str.title)
    ]


def printable(path: Path | str) -> str:
    """A path as valid Unicode, which a name from an old disk need not be."""
    return os.fsencode(path).decode(errors="backslashreplace")


def _walk(folder: Path, visited: set[Path]) -> Iterator[Source]:
    if folder.resolve() in visited:
        return
    visited.add(folder.resolve())
    try:
        entries = [(path, path.is_dir()) for path in sorted(folder.iterdir(), key=_natural_order)]
    except OSError:
        # Loading it reports the cause, in its place in the batch.
        yield Source(folder, printable(folder))
        return
    for path, is_folder in entries:
        if path.name.startswith(".") or path.name.lower() in _SYSTEM_FILES:
            continue
        if is_folder:
            yield from _walk(path, visited)
        else:
            yield Source(path, printable(path), in_folder=True)


def _natural_order(path: Path) -> tuple[list[int | str], str]:
    runs = re.split(r"(\d+)", path.stem.casefold())
    return [int(run) if index % 2 else run for index, run in enumerate(runs)], path.name
