"""A scanned file, held as its original bytes and decoded a page at a time."""

import hashlib
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from types import ModuleType

from recognizers.geometry import Image
from workstation.errors import NotAScanError, ScanError
from workstation.files import raster
from workstation.files.limits import check_file_size
from workstation.files.x9 import items, pictures

SUFFIXES = (
    ".jpg",
    ".jpeg",
    ".png",
    ".bmp",
    ".tif",
    ".tiff",
    ".pdf",
    ".x9",
    ".x937",
    ".937",
    ".icl",
)

_HEAD_BYTES = 1024
"""A PDF's signature may come anywhere within this many."""


@dataclass(frozen=True)
class Scan:
    content: bytes = field(repr=False)

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()

    @property
    def x9_item(self) -> items.X9Item | None:
        """If it is one item of a clearing file, and not a scanned file."""
        is_item = self.content.startswith(items.SIGNATURE)
        return items.X9Item.from_bytes(self.content) if is_item else None

    def count_pages(self) -> int:
        count: int = _decoder(self.content).count_pages(self.content)
        return count

    def page(self, number: int) -> Image:
        """The pixels of a page, counted from 1. Safe to call from several threads."""
        page: Image = _decoder(self.content).decode_page(self.content, number)
        return page


def load_scan(path: Path) -> Scan:
    """Read a file, going by what is in it and not by its name."""
    try:
        if path.is_dir():
            # A folder gets here only when it could not be listed; this raises the cause.
            next(path.iterdir(), None)
        size = path.stat().st_size
        if not path.is_file():
            raise NotAScanError("this is not a regular file")
        if not size:
            raise NotAScanError("the file is empty")
        with path.open("rb") as file:
            _decoder(file.read(_HEAD_BYTES))
        check_file_size(size)
        return Scan(path.read_bytes())
    except FileNotFoundError as error:
        raise ScanError("there is no such file") from error
    except OSError as error:
        raise ScanError(f"the file cannot be opened: {error.strerror}") from error


def _decoder(content: bytes) -> ModuleType:
    if content.startswith(raster.SIGNATURES):
        return raster
    if content.startswith(items.SIGNATURE):
        return pictures
    if b"%PDF-" in content[:_HEAD_BYTES]:
        # PDFium takes a while to load, and most batches have no PDF.
        from workstation.files import pdf

        return pdf
    raise NotAScanError("the file is not a JPEG, PNG, BMP, TIFF or PDF")
