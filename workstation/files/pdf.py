"""Pages of PDF files."""

import math
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager

import numpy as np
import pypdfium2 as pdfium

from recognizers.geometry import Image
from workstation.errors import ScanError
from workstation.files.limits import check_page_count, check_page_size

_POINTS_PER_INCH = 72
_DEFAULT_DPI = 300
_FINEST_NEEDED_PIXELS = 16_000_000
"""A4 at 400 dpi. A finer scan is rendered at this size."""
_MIN_SCAN_COVER = 0.15
"""The share of its page that an image must cover to be the scan; a cheque covers 0.3 of A4."""
_MIN_SCAN_PIXELS = 200_000
"""A cheque at 100 dpi has 290,000. Anything coarser is a background under a sharper layer."""

# PDFium allows one caller at a time in the whole process, even on different documents.
_PDFIUM = threading.Lock()


def count_pages(content: bytes) -> int:
    with _opened(content) as document:
        check_page_count(len(document))
        return len(document)


def decode_page(content: bytes, number: int) -> Image:
    with _opened(content) as document, closing(document[number - 1]) as page:
        # PDFium decodes each image whole, however small it is drawn.
        for image in page.get_objects(filter=[pdfium.raw.FPDF_PAGEOBJ_IMAGE]):
            check_page_size(*image.get_px_size())
        scale = _pixels_per_point(page)
        check_page_size(page.get_width() * scale, page.get_height() * scale)
        with closing(page.render(scale=scale, rev_byteorder=True)) as bitmap:
            return np.array(bitmap.to_numpy()[..., :3])


@contextmanager
def _opened(content: bytes) -> Iterator[pdfium.PdfDocument]:
    try:
        with _PDFIUM, pdfium.PdfDocument(content) as document:
            yield document
    except pdfium.PdfiumError as error:
        if error.err_code in (pdfium.raw.FPDF_ERR_PASSWORD, pdfium.raw.FPDF_ERR_SECURITY):
            raise ScanError("the PDF is protected by a password") from error
        raise ScanError("the PDF is damaged or cut off") from error


def _pixels_per_point(page: pdfium.PdfPage) -> float:
    """The resolution of the scan on this page, so that it is neither blurred nor blown up."""
    page_area = page.get_width() * page.get_height()
    scales = []
    # Images nested in a form are left out: their bounds are not in the page's units.
    for image in page.get_objects(filter=[pdfium.raw.FPDF_PAGEOBJ_IMAGE], max_depth=1):
        matrix = image.get_matrix()
        area = abs(matrix.a * matrix.d - matrix.b * matrix.c)
        pixels = math.prod(image.get_px_size())
        if area > _MIN_SCAN_COVER * page_area and pixels >= _MIN_SCAN_PIXELS:
            scales.append(math.sqrt(pixels / area))
    if not scales:
        return _DEFAULT_DPI / _POINTS_PER_INCH
    return min(max(scales), math.sqrt(_FINEST_NEEDED_PIXELS / page_area))
