"""Draw an enrolment form as a PDF.

Its pages are images, so that the words look the same on every printer, whatever fonts it has.
"""

import io
import re
from collections.abc import Sequence

import cv2
import numpy as np
from PIL import Image as Pillow

from recognizers import Box, Field
from recognizers.grammars.legal.language import Language
from recognizers.imaging.typesetting import typeset
from recognizers.model.geometry import Image
from workstation.errors import FormError
from workstation.files.forms import layout
from workstation.files.forms.layout import FormArea, FormBox, FormPage, Signer
from workstation.files.forms.qr_code import MAX_CHARACTERS, PageCode, edition_of
from workstation.files.forms.wording import wording_in
from workstation.files.images.raster import MM_PER_INCH

_PIXELS_PER_MM = 16
_HEADING_LEFT = 27.0
_CAPTION_LIFT = 1.4


def form_pdf(
    account: str, language: Language, signers: Sequence[Signer], is_short: bool = False
) -> bytes:
    """Return an account's form as the bytes of a PDF."""
    pages = layout.form_pages(language, signers, is_short)
    pictures = []
    for number, page in enumerate(pages, 1):
        numbers = tuple(signer.number for signer in page.signers)
        edition = edition_of(language, page.is_short)
        code = PageCode(account, number, len(pages), language.name, edition, numbers)
        if len(str(code)) > MAX_CHARACTERS:
            raise FormError(f"the name of account {account} is too long for a form's code")
        paper = _draw_page(page, code, language.title, [signer.name for signer in signers])
        pictures.append(Pillow.fromarray(paper > 127))
    pdf = io.BytesIO()
    pictures[0].save(
        pdf,
        "PDF",
        save_all=True,
        append_images=pictures[1:],
        resolution=_PIXELS_PER_MM * MM_PER_INCH,
        title="Enrolment form",
    )
    return pdf.getvalue()


def _draw_page(page: FormPage, code: PageCode, language: str, holders: Sequence[str]) -> Image:
    whole = layout.PAPER.in_pixels(_PIXELS_PER_MM)
    paper = np.full((whole.height, whole.width), 255, np.uint8)
    family = cv2.aruco.getPredefinedDictionary(layout.MARK_FAMILY)
    for mark, area in enumerate(layout.MARKS):
        _stamp(paper, area, family.generateImageMarker(mark, family.markerSize + 2))
    _stamp(paper, layout.CODE, _qr_modules(str(code)))

    room = layout.CODE.left - _HEADING_LEFT - 4
    texts, has_words = wording_in(code.language), page.is_short or not page.signers
    title = texts.words_title.format(language=language) if has_words else texts.signatures_title
    _write(paper, title, _HEADING_LEFT, 16, size=7.5, weight=700, room=room)
    whose = " · ".join([f"{texts.account} {code.account}", *holders])
    _write(paper, whose, _HEADING_LEFT, 23, size=4.4, weight=600, room=room)
    for line, advice in enumerate(texts.words_advice if has_words else texts.signatures_advice):
        _write(paper, advice, _HEADING_LEFT, 31.5 + 5 * line, size=3.5, room=room)
    number = texts.page.format(page=code.page, pages=code.pages)
    footer = f"{number} · Scan the whole page, with its four corner marks."
    between_marks = layout.MARKS[-1].left - _HEADING_LEFT - 4
    _write(paper, texts.consent, _HEADING_LEFT, 280.5, size=3.5, weight=600, room=between_marks)
    _write(paper, footer, _HEADING_LEFT, 286, size=3.2, room=between_marks)
    for box in page.boxes:
        _draw_box(paper, box, texts.signature)
    return paper


def _draw_box(paper: Image, box: FormBox, signature: str) -> None:
    area, slot = box.area, box.slot
    outline, half = area.in_pixels(_PIXELS_PER_MM), layout.FRAME_WIDTH * _PIXELS_PER_MM / 2
    paper[outline.grown(half).slices] = 0
    paper[outline.grown(-half).slices] = 255
    baseline = area.top - _CAPTION_LIFT
    if slot.field is Field.WORD:
        # The number is small, lest it be copied, and close, lest it seem to be the next word's.
        figures = "" if box.number is None else str(box.number)
        room = area.width - _width(figures, 2.6) - 4
        _write(paper, slot.label, area.left, baseline, size=4.2, weight=500, room=room)
        left = area.left + min(_width(slot.label, 4.2, 500), room) + 2
        _write(paper, figures, left, baseline, size=2.6, room=area.width)
    elif slot.attempt == 0:
        whose = f"{signature}: {slot.label}"
        _write(paper, whose, area.left, baseline, size=4.4, weight=600, room=layout.BODY.width)


def _qr_modules(text: str) -> Image:
    """Return a QR code with one pixel for each module, and no quiet zone."""
    parameters = cv2.QRCodeEncoder.Params()
    parameters.correction_level = cv2.QRCodeEncoder_CORRECT_LEVEL_M
    code = cv2.QRCodeEncoder.create(parameters).encode(text)
    return code[Box(*cv2.boundingRect(cv2.bitwise_not(code))).slices]


def _stamp(paper: Image, area: FormArea, modules: Image) -> None:
    box = area.in_pixels(_PIXELS_PER_MM)
    size = box.width, box.height
    paper[box.slices] = cv2.resize(modules, size, interpolation=cv2.INTER_NEAREST_EXACT)


def _write(
    paper: Image,
    text: str,
    left: float,
    baseline: float,
    *,
    size: float,
    room: float,
    weight: int = 400,
) -> None:
    """Set a line of text on the page, shrinking it if it is wider than its room."""
    size *= min(room / max(_width(text, size, weight), 1), 1)
    # Text is set word by word, because a run is shaped in one script and a name may be in another.
    for word in _words(text):
        run = typeset(word, size * _PIXELS_PER_MM, weight=weight)
        x, y = round(left * _PIXELS_PER_MM), round(baseline * _PIXELS_PER_MM)
        window = paper[Box(x - run.origin[0], y - run.origin[1], *run.coverage.shape[::-1]).slices]
        np.minimum(window, 255 - run.coverage[: window.shape[0], : window.shape[1]], out=window)
        left += run.advance / _PIXELS_PER_MM


def _width(text: str, size: float, weight: int = 400) -> float:
    runs = (typeset(word, size * _PIXELS_PER_MM, weight=weight) for word in _words(text))
    return sum(run.advance for run in runs) / _PIXELS_PER_MM


def _words(text: str) -> list[str]:
    return re.findall(r"\S+\s*", text)
