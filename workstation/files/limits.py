"""How large a scan may be. Each limit is checked before the memory is taken."""

from workstation.errors import ScanError

MAX_FILE_MEGABYTES = 500
MAX_PAGE_MEGAPIXELS = 80
"""An A4 page at 600 dpi has 35."""
MAX_PAGES = 20_000
"""Of one TIFF or PDF."""
MAX_LIST_MEGABYTES = 50

TOO_MANY_PIXELS = f"the page is larger than the limit of {MAX_PAGE_MEGAPIXELS} megapixels"


def check_file_size(size: int) -> None:
    if size > MAX_FILE_MEGABYTES * 1_000_000:
        raise ScanError(f"the file is larger than the limit of {MAX_FILE_MEGABYTES} MB")


def check_page_count(count: int) -> None:
    if count > MAX_PAGES:
        raise ScanError(f"the file has more than the limit of {MAX_PAGES:,} pages")


def check_page_size(width: float, height: float) -> None:
    if width * height > MAX_PAGE_MEGAPIXELS * 1_000_000:
        raise ScanError(TOO_MANY_PIXELS)
