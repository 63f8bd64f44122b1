"""Pages and files made from a flat scan of a cheque, as other scanners and programs make them."""

import io

import cv2
import numpy as np
import pypdfium2 as pdfium
from PIL import ExifTags, Image

A4_MM = (210, 297)
CHEQUE_WIDTH_MM = 202
MM_PER_INCH = 25.4
_UNDOING_ORIENTATION = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_90,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_270,
}


def saved(pixels, file_format, mode=None, **options):
    picture = pixels if isinstance(pixels, Image.Image) else Image.fromarray(pixels)
    stream = io.BytesIO()
    (picture.convert(mode) if mode else picture).save(stream, file_format, **options)
    return stream.getvalue()


def at_dpi(scan, dpi, width_mm=CHEQUE_WIDTH_MM):
    scale = dpi * width_mm / MM_PER_INCH / scan.shape[1]
    return cv2.resize(scan, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)


def grey(scan):
    return cv2.cvtColor(scan, cv2.COLOR_RGB2GRAY)


def group4(paper, dpi=200):
    return saved(paper > 0, "TIFF", compression="group4", dpi=(dpi, dpi))


def with_orientation(scan, orientation):
    picture, exif = Image.fromarray(scan), Image.Exif()
    exif[ExifTags.Base.Orientation] = orientation
    if orientation in _UNDOING_ORIENTATION:
        picture = picture.transpose(_UNDOING_ORIENTATION[orientation])
    return saved(picture, "JPEG", quality=90, exif=exif)


def on_a4(cheques, turns, middles_mm, dpi, lid=255, width_mm=CHEQUE_WIDTH_MM):
    """Each cheque turned anticlockwise by its degrees, with its middle that far down the page."""
    per_mm = dpi / MM_PER_INCH
    size = tuple(round(side * per_mm) for side in A4_MM)
    page = np.full((*size[::-1], 3), lid, np.uint8)
    for cheque, degrees, middle in zip(cheques, turns, middles_mm, strict=True):
        sized = at_dpi(cheque, dpi, width_mm)
        centre = np.array(sized.shape[1::-1]) / 2
        matrix = cv2.getRotationMatrix2D(tuple(centre), degrees, 1)
        matrix[:, 2] += (size[0] / 2, middle * per_mm) - centre
        cv2.warpAffine(sized, matrix, size, page, borderMode=cv2.BORDER_TRANSPARENT)
    return page


def as_pdf(page, dpi, page_turns=0, image_turns=0):
    """The page looks the same whatever the quarter turns of the PDF's page and of its image."""
    stored = np.rot90(page, page_turns + image_turns)
    height, width = (side * 72 / dpi for side in np.rot90(page, page_turns).shape[:2])
    with pdfium.PdfDocument.new() as document:
        sheet, image = document.new_page(width, height), pdfium.PdfImage.new(document)
        image.load_jpeg(io.BytesIO(saved(stored, "JPEG", quality=80)), inline=True)
        turned = pdfium.PdfMatrix().translate(-0.5, -0.5).rotate(90 * image_turns)
        image.set_matrix(turned.translate(0.5, 0.5).scale(width, height))
        sheet.insert_obj(image)
        sheet.gen_content()
        sheet.set_rotation(90 * page_turns)
        stream = io.BytesIO()
        document.save(stream)
    return stream.getvalue()
