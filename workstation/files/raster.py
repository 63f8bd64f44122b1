"""Pages of JPEG, PNG, BMP and TIFF files."""

import ctypes
import io
import warnings
from contextlib import suppress

import cv2
import numpy as np
from PIL import ExifTags, ImageOps, _imaging
from PIL import Image as Pillow

from recognizers.geometry import Image
from workstation.errors import ScanError
from workstation.files import tiff
from workstation.files.limits import TOO_MANY_PIXELS, check_page_size

SIGNATURES = (b"\xff\xd8\xff", b"\x89PNG\r\n\x1a\n", b"BM", *tiff.SIGNATURES)
_FORMATS = ("JPEG", "PNG", "BMP", "TIFF")
_END_OF_JPEG = b"\xff\xd9"
_FINEST_NEEDED_PIXELS = 32_000_000
"""A larger JPEG, such as A4 at 600 dpi, is decoded at half its size, which it allows cheaply."""


def silence_decoders() -> None:
    """Pillow and libtiff tell of damage without naming the file. The `ScanError` names it."""
    warnings.filterwarnings("ignore", module=r"PIL\.")
    # Where libtiff is linked statically, its functions cannot be reached.
    with suppress(OSError, AttributeError):
        ctypes.CDLL(_imaging.__file__).TIFFSetErrorHandler(None)


def count_pages(content: bytes) -> int:
    # The further frames of a JPEG or PNG are previews and animation, not pages.
    return tiff.count_pages(content) if content.startswith(tiff.SIGNATURES) else 1


def decode_page(content: bytes, number: int) -> Image:
    try:
        with Pillow.open(io.BytesIO(content), formats=_FORMATS) as picture:
            picture.seek(number - 1)
            check_page_size(*picture.size)
            if (pixels := _plain_jpeg(picture, content)) is not None:
                return pixels
            if picture.width * picture.height > _FINEST_NEEDED_PIXELS:
                picture.draft(None, (picture.width // 2, picture.height // 2))
            ImageOps.exif_transpose(picture, in_place=True)
            return _eight_bit(picture)
    except ScanError:
        raise
    except (Pillow.DecompressionBombError, Pillow.DecompressionBombWarning) as error:
        raise ScanError(TOO_MANY_PIXELS) from error
    except Exception as error:
        # Pillow's decoders report damage with almost any type of exception.
        raise ScanError("the image is damaged or cut off") from error


def _plain_jpeg(picture: Pillow.Image, content: bytes) -> Image | None:
    """The commonest scan. OpenCV gives the same pixels as Pillow in half the time.

    It would fill up a file that is cut off, so such a file is left to Pillow.
    """
    is_plain = (
        picture.format == "JPEG"
        and picture.mode in ("L", "RGB")
        and picture.width * picture.height <= _FINEST_NEEDED_PIXELS
        and content.endswith(_END_OF_JPEG)
        and picture.getexif().get(ExifTags.Base.Orientation, 1) == 1
    )
    mode = cv2.IMREAD_GRAYSCALE if picture.mode == "L" else cv2.IMREAD_COLOR_RGB
    return cv2.imdecode(np.frombuffer(content, np.uint8), mode) if is_plain else None


def _eight_bit(picture: Pillow.Image) -> Image:
    if picture.mode.startswith(("I", "F")):
        # Pillow would clip deep pixels at 255, and scanners fill anything from 10 to 16 bits.
        deep = np.asarray(picture)
        deep = deep if deep.dtype == np.uint16 else deep.astype(np.float32).clip(min=0)
        scaled = cv2.convertScaleAbs(deep, alpha=255 / (float(deep.max()) or 1))
        return 255 - scaled if _is_white_at_zero(picture) else scaled
    if picture.has_transparency_data:
        paper = Pillow.new("RGBA", picture.size, "white")
        picture = Pillow.alpha_composite(paper, picture.convert("RGBA"))
    mode = "L" if picture.mode in ("1", "L") else "RGB"
    return np.asarray(picture if picture.mode == mode else picture.convert(mode))


def _is_white_at_zero(picture: Pillow.Image) -> bool:
    """Pillow turns such a TIFF round only up to 8 bits."""
    return bool(getattr(picture, "tag_v2", {}).get(ExifTags.Base.PhotometricInterpretation) == 0)
