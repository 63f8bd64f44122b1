"""Finds a flat cheque on its page: which way up it lies, where, and at what scale.

A scan's dpi tag is often missing or wrong, so the scale comes from the code line's pitch. The
search works on a `PagePreview`, which the other ways of finding a cheque share.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import chain, islice

import cv2
import numpy as np

from recognizers.detection.code_line.rows import PrintedRow, rows_in
from recognizers.detection.rotation import Rotation
from recognizers.imaging.ink import (
    SURE_INK,
    Ink,
    Mask,
    bounding_box,
    connected_components,
    halved,
    ink_of,
    resized,
)
from recognizers.imaging.skew import line_direction, line_directions
from recognizers.model.geometry import Box, Image, Placement
from recognizers.model.micr_fonts import CodeFont
from recognizers.profile import PaperFormat, Profile

PREVIEW_PIXELS = 1_300_000
"""The most pixels in the preview of a page of a cheque's shape: about 8 to the millimetre."""
WIDE_PREVIEW_PIXELS = 2_200_000
"""The most pixels in the preview of any other page: about 6 to the millimetre on A4."""
LEAST_PREVIEW_SHARE = 0.45
"""The least share of those pixels that halving may leave, so that 300 dpi can be halved."""
LEAST_INKED_SHARE = 0.0005
"""A page with ink on a smaller share of its pixels is blank."""
WIDEST_STROKE_PIXELS = 9
SMALLEST_MARK_PIXELS = 5
SPARSEST_MARK = 0.03
"""The least share of its box that a mark fills. The shadow around a sheet fills less."""
RIM = 0.025
"""The share of a page, on each side, where the paper's edge casts a shadow."""
MOST_DIRECTIONS = 3
SAME_DIRECTION_DEGREES = 0.5
FEWEST_CODE_CHARACTERS = 8
ASPECT_TOLERANCE = 0.15
SCALE_TOLERANCE = 0.04
"""The relative errors that are allowed in a cheque's aspect ratio and in its scale."""
CODE_LINE_TOLERANCE_MM = 3.0
SKEW_TOLERANCE_DEGREES = 0.1
MARGIN = 0.04
"""The margin that is kept around a photographed cheque, in widths of the cheque."""
PRINTED_INK = 1.3 * SURE_INK
"""The least darkness of a code line, whose magnetic ink is blacker than most pens."""
PAPER_CONTRAST = 12
"""The least contrast between the cheque and what it lies on, in grey levels."""

CodeLineCounter = Callable[[Ink], int]
"""Counts the code line characters in a row of print, without trying it upside down."""


@dataclass(frozen=True, slots=True)
class FrameHypothesis:
    """One way in which a cheque may lie on the page."""

    placement: Placement
    code_line: Box | None
    """The box of its code line in the upright page, if one was seen."""

    def within(self, shown: Box) -> "FrameHypothesis":
        """Return the hypothesis with its upright page cropped to a box."""
        shift = np.array([[1.0, 0, -shown.x], [0, 1, -shown.y], [0, 0, 1]])
        cheque = self.placement.cheque.moved(-shown.x, -shown.y)
        placement = Placement(self.placement.then(shift).matrix, shown.width, shown.height, cheque)
        return FrameHypothesis(
            placement, self.code_line and self.code_line.moved(-shown.x, -shown.y)
        )

    def cropped_close(self) -> "FrameHypothesis":
        """Return the hypothesis cropped close, since the rest of a photograph is distorted."""
        return self.within(self.placement.cheque.grown(MARGIN * self.placement.cheque.width))


class PagePreview:
    """A reduced copy of a page, from which each cheque is wiped once it has been found."""

    def __init__(self, grey: Image, profile: Profile, count: CodeLineCounter) -> None:
        self.shape, self.paper = grey.shape, profile.paper
        self._profile, self._count = profile, count
        self.is_cheque_shaped = _has_shape(Box(0, 0, max(grey.shape), min(grey.shape)), self.paper)
        pixels = PREVIEW_PIXELS if self.is_cheque_shaped else WIDE_PREVIEW_PIXELS
        self.preview = _preview_of(grey, pixels)
        self.ink = ink_of(self.preview)
        self.zoom: float = grey.shape[1] / self.preview.shape[1]
        """The number of the page's pixels to one pixel of the preview."""

    def is_blank(self) -> bool:
        """Return whether the page has next to no ink inside its rim."""
        down, across = (int(RIM * side) for side in self.ink.shape)
        inside = self.ink[down : -down or None, across : -across or None]
        return bool(np.count_nonzero(inside > SURE_INK) < LEAST_INKED_SHARE * inside.size)

    def has_marks(self) -> bool:
        """Return whether the page has print or writing.

        Dust and the edges of the paper do not count here, though `is_blank` counts them.
        """
        stroke = np.ones((WIDEST_STROKE_PIXELS, WIDEST_STROKE_PIXELS), np.uint8)
        thin = cv2.morphologyEx(self.preview, cv2.MORPH_BLACKHAT, stroke) > PAPER_CONTRAST
        _, _, width, height, area = connected_components(thin & (self.ink > SURE_INK))[1][1:].T
        marks = np.minimum(width, height) >= SMALLEST_MARK_PIXELS
        marks &= area > SPARSEST_MARK * width * height
        return bool(area[marks].sum() >= LEAST_INKED_SHARE * self.ink.size)

    def is_filled_by(
        self, hypothesis: FrameHypothesis, tolerance_mm: float = CODE_LINE_TOLERANCE_MM
    ) -> bool:
        """Return whether the page is that cheque alone, with no desk or scanner lid around it."""
        placement, code_line = hypothesis.placement, hypothesis.code_line
        cheque, (height, width) = placement.cheque, sorted(self.shape)
        whole = replace(cheque, y=(placement.height - height) // 2)
        return (
            self.is_cheque_shaped
            and abs(cheque.width / width - 1) <= SCALE_TOLERANCE
            and (not code_line or _code_line_offset_mm(code_line, whole, self.paper) < tolerance_mm)
        )

    def lightness(self, placement: Placement) -> float:
        """Return the mean grey level of the place where a cheque lies."""
        return float(
            cv2.mean(self.preview, self._area(placement, placement.cheque).view(np.uint8))[0]
        )

    def wipe(self, placement: Placement, box: Box) -> None:
        """Erase the ink in a box of the placement's upright page."""
        self.ink[self._area(placement, box)] = 0

    def hypotheses(self) -> Iterator[FrameHypothesis]:
        """Yield the ways in which one cheque may lie on the page, the likeliest first."""
        without_code_line = []
        for degrees in islice(_directions(self.ink), 1 if self.is_cheque_shaped else None):
            if found := self._code_line_along(self.ink, degrees):
                yield from self._framed(*self._deskewed(*found))
                return
            without_code_line.append(degrees)
        yield from self._framed(without_code_line[0], None)
        yield from self._framed(without_code_line[0] + 180, None)

    def _code_line_along(self, ink: Ink, degrees: float) -> tuple[float, PrintedRow] | None:
        """Return the angle that puts a code line the right way up, and its row at that angle."""
        deskewed = Rotation.of(ink.shape, degrees).upright_ink(ink)
        for angle, rotated in ((degrees, deskewed), (degrees + 180, deskewed[::-1, ::-1])):
            font = self._profile.code_line.font
            if row := code_line_row(np.ascontiguousarray(rotated), font, self._count):
                box, pitch = row.box.scaled(self.zoom), row.pitch * self.zoom
                return angle, replace(row, box=box, pitch=pitch)
        return None

    def _deskewed(self, degrees: float, row: PrintedRow) -> tuple[float, PrintedRow]:
        """Correct the angle by the cheque's own ink, since the page's may be its neighbour's."""
        if self.is_cheque_shaped:
            return degrees, row
        frame = frame_around(row, self._profile)
        placement = Rotation.of(self.shape, degrees).placement(frame)
        cheque_ink = self.ink * self._area(placement, frame.joined(row.band))
        if not (strokes := half_size_strokes(cheque_ink)).any():
            return degrees, row
        correction = (line_direction(strokes) - degrees + 90) % 180 - 90
        if abs(correction) < SKEW_TOLERANCE_DEGREES:
            return degrees, row
        return self._code_line_along(cheque_ink, degrees + correction) or (degrees, row)

    def _framed(self, degrees: float, row: PrintedRow | None) -> Iterator[FrameHypothesis]:
        rotation, outline = (
            Rotation.of(self.shape, degrees),
            _outline(self.preview, degrees, self.paper),
        )
        for cheque in _frames(outline and outline.scaled(self.zoom), row, self._profile):
            yield FrameHypothesis(rotation.placement(cheque), row.box if row else None)

    def _area(self, placement: Placement, box: Box) -> Mask:
        corners = np.rint(placement.corners_on_scan(box) / self.zoom).astype(np.int32)
        return np.asarray(cv2.fillConvexPoly(np.zeros(self.ink.shape, np.uint8), corners, 1) > 0)


def _preview_of(grey: Image, most_pixels: int) -> Image:
    """Reduce the page by halves as far as possible, which is twenty times as fast as resizing."""
    while grey.size / 4 >= LEAST_PREVIEW_SHARE * most_pixels:
        grey = halved(grey)
    return resized(grey, (most_pixels / grey.size) ** 0.5) if grey.size > most_pixels else grey


def half_size_strokes(ink: Ink) -> Mask:
    """Return the binarized ink at half its size, which is fine enough to estimate skew."""
    return halved(ink) > SURE_INK / 2


def _directions(ink: Ink) -> Iterator[float]:
    """Yield the skew angles to try, in degrees.

    The whole page's come first and then those of its parts, since a letter or a desk may outweigh a
    cheque.
    """
    strokes = half_size_strokes(ink)
    height, width = strokes.shape
    middle = strokes[height // 3 : 2 * height // 3, width // 3 : 2 * width // 3]
    parts = [middle, *np.array_split(strokes, 3, axis=1 if width > height else 0)]
    of_parts = (line_direction(part) for part in parts if part.any())
    tried: list[float] = []
    for degrees in chain(islice(line_directions(strokes), MOST_DIRECTIONS), of_parts):
        if all(abs(degrees - each) > SAME_DIRECTION_DEGREES for each in tried):
            tried.append(degrees)
            yield degrees


def code_line_row(ink: Ink, font: CodeFont, count: CodeLineCounter) -> PrintedRow | None:
    """Return the first row of fixed-pitch print that reads as a code line, if there is one."""
    rows = rows_in(ink, font, PRINTED_INK)
    return next(
        (row for row in rows if count(ink[row.band.slices]) >= FEWEST_CODE_CHARACTERS), None
    )


def _outline(preview: Image, degrees: float, paper: PaperFormat) -> Box | None:
    """Return the whole page if it has a cheque's shape, or else what stands out from its rim."""
    rotation = Rotation.of(preview.shape, degrees)
    width, height = preview.shape[::-1] if round(degrees / 90) % 2 == 0 else preview.shape
    whole = Box((rotation.size[0] - width) // 2, (rotation.size[1] - height) // 2, width, height)
    if _has_shape(whole, paper):
        return whole
    margin = np.median(np.concatenate([preview[0], preview[-1], preview[:, 0], preview[:, -1]]))
    differs = np.abs(cv2.medianBlur(preview, 5).astype(np.float32) - margin) > PAPER_CONTRAST
    content = bounding_box(rotation.upright_ink(differs.astype(np.float32)) > 0.5)
    return content if _has_shape(content, paper, 2.0) else None


def _has_shape(box: Box, paper: PaperFormat, leniency: float = 1.0) -> bool:
    expected = box.height * paper.width / paper.height
    return abs(box.width - expected) < leniency * ASPECT_TOLERANCE * expected


def _code_line_offset_mm(code_line: Box, cheque: Box, paper: PaperFormat) -> float:
    """Return how many millimetres the code line lies above or below its place on that cheque."""
    middle = (code_line.y + code_line.height / 2 - cheque.y) * paper.width / cheque.width
    return abs(middle - paper.code_line_middle)


def frame_around(row: PrintedRow, profile: Profile) -> Box:
    """Return the box of a cheque of the profile's format that has this row as its code line."""
    paper, scale = profile.paper, row.pitch / profile.code_line.font.pitch_mm
    middle = row.box.y + row.box.height / 2
    left, top = row.box.x - paper.code_line_left * scale, middle - paper.code_line_middle * scale
    return _frame(left, top, scale, paper)


def _frames(outline: Box | None, row: PrintedRow | None, profile: Profile) -> list[Box]:
    """Return boxes of the format's size, placed by the paper's outline and by the code line."""
    paper = profile.paper
    frames = [_frame(outline.x, outline.y, outline.width / paper.width, paper)] if outline else []
    if not row:
        return frames
    scale, around = row.pitch / profile.code_line.font.pitch_mm, frame_around(row, profile)
    if not outline or abs(outline.width / paper.width / scale - 1) >= SCALE_TOLERANCE:
        return [around, *frames]
    from_top_left = _frame(outline.x, outline.y, scale, paper)
    if _code_line_offset_mm(row.box, from_top_left, paper) < CODE_LINE_TOLERANCE_MM:
        return [from_top_left, *frames]
    # The outline includes some of the scanner's lid. A code line's height on the cheque varies less
    # than where it starts, so the code line gives the frame's top, and the outline its middle.
    return [replace(around, x=outline.x + (outline.width - around.width) // 2), from_top_left]


def _frame(left: float, top: float, scale: float, paper: PaperFormat) -> Box:
    return Box.from_edges(left, top, left + paper.width * scale, top + paper.height * scale)
