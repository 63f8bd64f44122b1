"""Finds rows of print that may be a code line: characters of one height at a fixed pitch."""

from collections.abc import Iterator
from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.detection.code_line.amount_field import offset_field
from recognizers.detection.code_line.band import STROKE_THRESHOLD, straightened_row
from recognizers.detection.code_line.pitch import PITCH_IN_HEIGHTS
from recognizers.detection.ink_line import InkLine, ink_under_mask
from recognizers.imaging.ink import SURE_INK, Ink, Mask, connected_components, dilated, px, runs_of
from recognizers.model.geometry import Box
from recognizers.model.micr_fonts import CodeFont

FEWEST_DIGITS = 8
SMALLEST_HEIGHT = 7
"""The least height, in pixels, of a digit that can be read."""
WIDEST_SPACE = 12
"""The widest space within a line, in pitches, which is where a field is left out."""
LONGEST_FIELD = 14
"""A row with more digits than this on each side of a wide space is two code lines."""
MOST_ROWS = 24
"""A letter or a stub on the same page may have many rows of figures."""
BAR_GAPS_PIXELS = (4, 2, 6, 0)
"""The widths of gap that are closed in turn, until the bars of CMC-7 join into characters."""


@dataclass(frozen=True, slots=True)
class PrintedRow:
    """A row of characters at a fixed pitch, which is given in pixels."""

    box: Box
    """The box from the first character to the last, as high as a digit."""
    pitch: float
    tilt: float
    """How many rows it falls for each column."""

    @property
    def band(self) -> Box:
        """The box with room for the tilt."""
        return self.box.grown(0.15 * self.box.height + abs(self.tilt) * self.box.width / 2)


def rows_in(ink: Ink, font: CodeFont, least_ink: float) -> Iterator[PrintedRow]:
    """Yield the rows of fixed-pitch print that are darker than `least_ink`, the likeliest first."""
    if font is CodeFont.E13B:
        yield from _fixed_pitch_rows(ink > least_ink)
        return
    # Bars that a scanner has blurred are half as dark as solid print.
    strokes = (ink > 0.7 * least_ink).view(np.uint8)
    for gap in BAR_GAPS_PIXELS:
        closed = cv2.morphologyEx(strokes, cv2.MORPH_CLOSE, np.ones((3, gap + 1), np.uint8))
        yield from _fixed_pitch_rows(closed > 0)


def _fixed_pitch_rows(strokes: Mask) -> list[PrintedRow]:
    _, stats = connected_components(strokes)
    x, y, width, height = stats[1:, :4].T
    digit_like = (height >= SMALLEST_HEIGHT) & (width > 0.3 * height) & (width < 1.05 * height)
    right, middle, height = (
        (x + width)[digit_like],
        (y + height / 2)[digit_like],
        height[digit_like],
    )
    free = np.ones(len(right), bool)
    found: list[tuple[float, PrintedRow]] = []
    for seed in np.argsort(-height, kind="stable"):
        if not free[seed]:
            continue
        size = height[seed]
        drift = 0.25 * size + 0.012 * np.abs(right - right[seed])
        row = free & (np.abs(middle - middle[seed]) < drift) & (height > 0.8 * size)
        row = _own_cheque(row, right, seed, size)
        free[seed] = False
        if row.sum() < FEWEST_DIGITS:
            continue
        steps = np.diff(np.sort(right[row]))
        typical = float(np.median(steps))
        even = steps[np.abs(steps - typical) <= 0.15 * typical + 0.5]
        size = float(np.median(height[row]))
        if len(even) < FEWEST_DIGITS - 3 or not (
            PITCH_IN_HEIGHTS[0] < typical / size < PITCH_IN_HEIGHTS[1]
        ):
            continue
        free &= ~row
        tilt, intercept = np.polyfit(right[row], middle[row], 1)
        box = _extent(
            strokes, float(intercept + tilt * right[row].mean()), size, right[row], typical
        )
        found.append((len(even) * size, PrintedRow(box, float(even.mean()), float(tilt))))
    return [row for _, row in sorted(found, key=lambda pair: -pair[0])[:MOST_ROWS]]


def _own_cheque(row: Mask, right: NDArray[np.int32], seed: int, size: float) -> Mask:
    """Return the seed's part of a row that runs on into the code line of a cheque beside it."""
    places = np.sort(right[row])
    for index in np.flatnonzero(np.diff(places) > WIDEST_SPACE * size).tolist():
        if min(index + 1, len(places) - index - 1) > LONGEST_FIELD:
            row = row & ((right <= places[index]) == (right[seed] <= places[index]))
    return row


def code_line_in(
    ink: Ink, window: Box, font: CodeFont, around: Box | None = None
) -> tuple[InkLine, ...]:
    """Return the code line inside the window, without the stray ink above and below it.

    An amount field of another size or baseline is a second line. It is looked for in the box
    `around` the window, which by default is the window itself.
    """
    window, around = (box.clipped(*ink.shape[::-1]) for box in (window, around or window))
    if not window.width or not window.height:
        return ()
    if font is CodeFont.CMC7:
        return tuple(filter(None, [_cmc7_row(ink, window)]))
    windows, seen = [window], ink[around.slices]
    strokes = seen > max(SURE_INK, STROKE_THRESHOLD * float(seen.max()))
    if field := offset_field(strokes, window.right - around.x):
        field = field.moved(around.x, around.y)
        amount = Box.from_edges(
            field.x - 2,
            field.y - field.height / 2,
            max(field.right + 2, window.right),
            field.bottom + field.height / 2,
        )
        before = Box.from_edges(window.x, window.y, min(amount.x, window.right), window.bottom)
        windows = [before, amount.clipped(*ink.shape[::-1])]
    return tuple(filter(None, (straightened_row(ink, each) for each in windows)))


def _cmc7_row(ink: Ink, window: Box) -> InkLine | None:
    strokes = dilated(ink[window.slices] > SURE_INK, px(0.5), 3)
    if row := next(rows_in(ink[window.slices], CodeFont.CMC7, SURE_INK), None):
        band = row.band
        strokes[: max(band.y, 0)] = strokes[band.bottom :] = False
    return ink_under_mask(ink, window, strokes)


def _extent(
    strokes: Mask, middle: float, height: float, rights: NDArray[np.int32], pitch: float
) -> Box:
    """Return the row's box, with the symbols and broken digits on both sides of the whole ones."""
    top, bottom = round(middle - height / 2), round(middle + height / 2)
    band = strokes[max(top, 0) : bottom]
    beside = np.vstack(
        [
            strokes[max(top - round(height), 0) : max(top - round(height / 2), 0)],
            strokes[bottom + round(height / 2) : bottom + round(height)],
        ]
    )
    # Ink that continues above and below, such as the edge of the paper, is not a character.
    inked = (band.sum(axis=0) > 0.2 * height) & (beside.sum(axis=0) < 0.6 * height)
    marks = [run for run in runs_of(inked) if run[1] - run[0] > 0.05 * pitch]
    left, right = float(rights.min() - 0.7 * pitch), float(rights.max())
    for start, stop in marks:
        if (
            stop > right
            and start - right < (WIDEST_SPACE if stop - start > 0.3 * pitch else 1.5) * pitch
        ):
            right = stop
    for start, stop in reversed(marks):
        if (
            start < left
            and left - stop < (WIDEST_SPACE if stop - start > 0.3 * pitch else 1.5) * pitch
        ):
            left = start
    return Box.from_edges(left, top, right, bottom)
