"""Finds the cheque on its page: which way up it lies, where, and at what scale.

A scan's dpi tag is often missing or wrong, so the scale comes from the code line's pitch.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.code_fonts import CodeFont
from recognizers.errors import BlankPageError
from recognizers.geometry import Box, Image, Placement
from recognizers.imaging.ink import SURE_INK, Ink, bounds_of, ink_of, resized
from recognizers.imaging.skew import line_direction
from recognizers.layout.code_line import PrintedRow, rows_in
from recognizers.profile import Paper, Profile

PREVIEW_PIXELS = 1_300_000
"""A cheque alone then has 8 pixels to the millimetre, and one on an A4 page 4.5."""
LEAST_INKED_SHARE = 0.0005
FEWEST_CODE_CHARACTERS = 8
ASPECT_TOLERANCE = 0.15
SCALE_TOLERANCE = 0.04
SMALLEST_TURN_DEGREES = 0.04
PAPER_CONTRAST = 12
"""In grey levels, between the cheque and what it lies on."""

CodeLineCounter = Callable[[Ink], int]
"""How many code line characters a row of print shows, the way up that it is given."""


@dataclass(frozen=True, slots=True)
class Sighting:
    placement: Placement
    code_line: Box | None
    """In the upright page."""


def sightings(grey: Image, profile: Profile, count: CodeLineCounter) -> Iterator[Sighting]:
    """The ways in which a cheque may lie on the page, the likeliest first."""
    paper, font = profile.paper, profile.code_line.font
    preview = resized(grey, min((PREVIEW_PIXELS / grey.size) ** 0.5, 1.0))
    ink = ink_of(preview)
    if (ink > SURE_INK).mean() < LEAST_INKED_SHARE:
        raise BlankPageError("the page is blank")
    degrees = line_direction(resized(ink, 0.5) > SURE_INK / 2)
    if abs(degrees - 90 * round(degrees / 90)) < SMALLEST_TURN_DEGREES:
        degrees = 90.0 * round(degrees / 90)

    level = _turning(preview.shape, degrees).upright_ink(ink)
    turns = {degrees: level, degrees + 180: np.ascontiguousarray(level[::-1, ::-1])}
    rows: dict[float, PrintedRow | None] = dict.fromkeys(turns)
    for angle, turned in turns.items():
        if row := _code_line(turned, font, count):
            rows = {angle: row}
            break
    for angle, row in rows.items():
        page = _turning(grey.shape, angle)
        zoom = grey.shape[1] / preview.shape[1]
        row = row and replace(row, box=row.box.scaled(zoom), pitch=row.pitch * zoom)
        outline = _outline(preview, angle, paper)
        for cheque in _frames(outline and outline.scaled(zoom), row, profile):
            yield Sighting(page.placement(cheque), row.box if row else None)


@dataclass(frozen=True, slots=True)
class _Turning:
    matrix: NDArray[np.float64]
    size: tuple[int, int]

    def upright_ink(self, ink: Ink) -> Ink:
        return np.asarray(cv2.warpAffine(ink, self.matrix, self.size), np.float32)

    def placement(self, cheque: Box) -> Placement:
        return Placement((*self.matrix.ravel().tolist(), 0.0, 0.0, 1.0), *self.size, cheque)


def _turning(shape: tuple[int, ...], degrees: float) -> _Turning:
    """Turns an image anticlockwise, on a canvas that cuts nothing off."""
    size = np.array(shape[1::-1])
    matrix = np.asarray(cv2.getRotationMatrix2D((0, 0), degrees, 1).round(12), np.float64)
    turned = np.rint(np.abs(matrix[:, :2]) @ size)
    matrix[:, 2] = (turned - 1) / 2 - matrix[:, :2] @ (size - 1) / 2
    return _Turning(matrix, (int(turned[0]), int(turned[1])))


def _code_line(ink: Ink, font: CodeFont, count: CodeLineCounter) -> PrintedRow | None:
    rows = rows_in(ink, font, 1.3 * SURE_INK)
    return next(
        (row for row in rows if count(ink[row.band.slices]) >= FEWEST_CODE_CHARACTERS), None
    )


def _outline(preview: Image, degrees: float, paper: Paper) -> Box | None:
    """The whole page if it has a cheque's shape, or else what stands out from its margins."""
    turning = _turning(preview.shape, degrees)
    width, height = preview.shape[::-1] if round(degrees / 90) % 2 == 0 else preview.shape
    whole = Box((turning.size[0] - width) // 2, (turning.size[1] - height) // 2, width, height)
    if _has_shape(whole, paper):
        return whole
    margin = np.median(np.concatenate([preview[0], preview[-1], preview[:, 0], preview[:, -1]]))
    apart = np.abs(cv2.medianBlur(preview, 5).astype(np.float32) - margin) > PAPER_CONTRAST
    content = bounds_of(turning.upright_ink(apart.astype(np.float32)) > 0.5)
    return content if _has_shape(content, paper, 2.0) else None


def _has_shape(box: Box, paper: Paper, leniency: float = 1.0) -> bool:
    expected = box.height * paper.width / paper.height
    return abs(box.width - expected) < leniency * ASPECT_TOLERANCE * expected


def _frames(outline: Box | None, row: PrintedRow | None, profile: Profile) -> list[Box]:
    """Boxes of the format's size, from the paper's outline and from the code line."""
    paper = profile.paper

    def frame(left: float, top: float, scale: float) -> Box:
        return Box.from_edges(left, top, left + paper.width * scale, top + paper.height * scale)

    frames = [frame(outline.x, outline.y, outline.width / paper.width)] if outline else []
    if not row:
        return frames
    scale = row.pitch / profile.code_line.font.pitch_mm
    if outline and abs(outline.width / paper.width / scale - 1) < SCALE_TOLERANCE:
        return [frame(outline.x, outline.y, scale), *frames]
    middle = row.box.y + row.box.height / 2
    left, top = row.box.x - paper.code_line_left * scale, middle - paper.code_line_middle * scale
    return [frame(left, top, scale), *frames]
