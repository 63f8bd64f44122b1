"""What one page of a batch turns out to be: cheques, an item of a clearing file, or a back."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path, PurePath

from recognizers import (
    CHEQUE_FIELDS,
    BlankPageError,
    Box,
    ChequeReading,
    Field,
    FieldReading,
    NotAChequeError,
    Placement,
    Profile,
    Reader,
)
from recognizers.fusion.stated import with_statement
from recognizers.records import Stated
from workstation.errors import ScanError
from workstation.files.scans import load_scan
from workstation.files.sources import front_names
from workstation.files.x9 import pictures
from workstation.files.x9.items import FRONT, X9Item
from workstation.services.pipeline import Front, Page, Problem

FrontFinder = Callable[[str], tuple[str, str] | None]
"""Given the name of a back's file, the name and the SHA-256 of its front's."""

_UNMOVED = (1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0)


def front_on_disk(back: str) -> tuple[str, str] | None:
    for name in front_names(back):
        with suppress(ScanError):
            return name, load_scan(Path(name)).sha256
    return None


def cheques_on(
    page: Page,
    reader: Reader,
    profile: Profile,
    *,
    trace: bool = False,
    account: str | None = None,
    find_front: FrontFinder = front_on_disk,
) -> tuple[ChequeReading, ...] | Problem:
    """From the top down. A back gives a harmless problem that names its front."""
    if item := page.scan.x9_item:
        return (_read_item(item, reader, profile, trace, account),)
    try:
        return reader.read_cheques(page.scan.page(page.number), trace, account)
    except NotAChequeError as error:
        is_blank = isinstance(error, BlankPageError)
        if page.number % 2 == 0 and (is_blank or _is_duplex(page, reader)):
            name, front = f"page {page.number - 1}", Front(page.scan.sha256, page.number - 1)
        elif found := find_front(str(page.source.path)):
            name, front = PurePath(found[0]).name, Front(found[1], page.number)
        else:
            raise
        cause = str(error) if is_blank else f"it is the back of {name}"
        return Problem(page.source, cause, harmless=True, page=page, front=front)


def _is_duplex(page: Page, reader: Reader) -> bool:
    """A cheque too poor to be found must not pass for the back of the one before. So the pages
    must come out even, and another even page must be no cheque either."""
    count = page.scan.count_pages()
    if count % 2 or count == 2:
        return count == 2
    try:
        reader.read_cheques(page.scan.page(4 if page.number == 2 else 2))
    except NotAChequeError:
        return True
    return False


def _read_item(
    item: X9Item, reader: Reader, profile: Profile, trace: bool, account: str | None
) -> ChequeReading:
    """Whatever its image is like, an item is a claim for money, and is never left out."""
    if not profile.code_line.on_us:
        raise ScanError(f"a clearing file holds no cheques of {profile.title}; use the profile us")
    image = pictures.side_of(item, FRONT)
    stated = Stated(item.amount, item.code_line, image is not None, item.return_code)
    account = account or profile.code_line.account_from(stated.code_line)
    if image is None:
        reading = _unread(
            profile, pictures.SLIP, account, pictures.SLIP_AMOUNT, pictures.SLIP_CODE_LINE
        )
    else:
        try:
            reading = reader.read_cheque(image, trace, account)
        except NotAChequeError:
            whole = Box(0, 0, image.shape[1], image.shape[0])
            reading = _unread(profile, whole, account, whole, whole)
    return with_statement(reading, stated, profile)


def _unread(
    profile: Profile, page: Box, account: str | None, writing: Box, code_line: Box
) -> ChequeReading:
    fields = {
        field: FieldReading(code_line if field is Field.MICR else writing)
        for field in CHEQUE_FIELDS
    }
    placement = Placement(_UNMOVED, page.width, page.height, page)
    return ChequeReading(profile.name, profile.general_layout, placement, fields, account)
