"""Rewrites cents that are raised, or stand over a bar, in one row with the rest of the amount.

Every reader goes along a line from left to right, and cannot read one thing above another.
"""

from collections.abc import Iterator
from functools import reduce
from itertools import groupby

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.imaging.ink import (
    FAINTEST_INK,
    Ink,
    Mask,
    bounding_box,
    connected_components,
    dilated,
    px,
)
from recognizers.imaging.lines import text_band
from recognizers.model.geometry import Box

BAR_LENGTH_MM = (3.2, 14.0)
LEAST_DIGIT_HEIGHT_MM = 1.0
LEAST_COVER = 0.4
"""The share of the bar that has ink above it, and again below. A crossed t has less."""
OVERHANG_MM = 2.5
"""How far the digits may reach beyond the bar, and how wide anything after them may be."""
LEAST_FRACTION_HEIGHT = 1.1
"""The least height of a fraction, in heights of the writing before it. A crossed t is shorter."""
SHORTEST_FILLER_MM = 6.0
LEAST_FILLER_ASPECT = 5.5
"""A thin component with a greater ratio of width to height than this is a filler stroke."""
WIDEST_PEN_MM = 0.7
MOST_LOOPED = 0.08
"""The share of its columns that a filler stroke may cross twice."""
FULL_DIGIT = 0.72
SMALLEST_CENTS = 0.28
LEAST_RISE = 0.25
"""In digit heights: the least height of a digit and of cents, and how far cents are raised."""
CENTS_ASPECTS = (0.9, 2.8)
"""The least and the most ratio of width to height that two digits have together."""


def in_one_row(line: Ink) -> Ink:
    """Return the line with a final stacked fraction set in one row. The rest does not move."""
    strokes = line > max(FAINTEST_INK, 0.35 * float(line.max()))
    for bar in _bars(strokes):
        if columns := _fraction_at(strokes, bar):
            return _unstacked(line, bar, *columns)
    return line


def with_cents_lowered(line: Ink) -> Ink:
    """Return the figures with any small, raised cents redrawn at full size after a decimal point.

    Read as they stand, they would make the amount a hundred times too large.
    """
    labels, marks, digits = _marks_of(line)
    height, top, bottom, end = digits.height, digits.y, digits.bottom, digits.right
    after = [mark for mark in marks if mark.x > end - 0.15 * height and mark.right > end]
    cents = [mark for mark in after if mark.height > SMALLEST_CENTS * height]
    if not cents or any(mark.bottom > bottom - LEAST_RISE * height for mark in cents):
        return line
    box = reduce(Box.joined, cents)
    has_their_shape = CENTS_ASPECTS[0] < box.width / box.height < CENTS_ASPECTS[1]
    if not has_their_shape or all(_is_asterisk(labels[mark.slices] > 0) for mark in cents):
        return line
    lowered = np.zeros((len(line), round(box.width * height / box.height) + height), np.float32)
    small = line[box.slices] * dilated(labels[box.slices] > 0, 3, 3)
    lowered[top:bottom, height:] = cv2.resize(small, (lowered.shape[1] - height, height))
    radius = max(height // 10, 1)
    cv2.circle(lowered, (height // 2, bottom - radius), radius, float(line.max()), cv2.FILLED)
    return np.hstack([line[:, : min(end + 1, box.x)], lowered])


def without_asterisks(line: Ink) -> Ink:
    """Return figures without the asterisks that guard them, which some networks take for digits.

    Asterisks are printed, so there are several of one size, with no digit among them.
    """
    labels, marks, _ = _marks_of(line)
    tallest, bare = max((mark.height for mark in marks), default=0), line.copy()

    def is_asterisk(mark: Box) -> bool:
        is_small = SMALLEST_CENTS < mark.height / tallest < FULL_DIGIT
        return is_small and mark.width < 1.3 * mark.height and _is_asterisk(labels[mark.slices] > 0)

    for is_row, run in groupby(marks, key=is_asterisk):
        row = list(run)
        if is_row and len(row) > 1 and np.ptp([(each.y, each.height) for each in row], 0).max() < 3:
            for mark in row:
                bare[mark.grown(1).slices] = 0
    return bare


def _marks_of(line: Ink) -> tuple[NDArray[np.int32], list[Box], Box]:
    """Return the label image, the components' boxes, and the band of the full-sized digits."""
    labels, stats = connected_components(line > max(FAINTEST_INK, 0.35 * float(line.max())))
    marks = sorted((Box(*map(int, each[:4])) for each in stats[1:]), key=lambda box: box.x)
    tallest = max((mark.height for mark in marks), default=0)
    digits = [mark for mark in marks if mark.height > FULL_DIGIT * tallest]
    if not digits:
        return labels, [], Box(0, 0, 0, 0)
    top, bottom = np.median([(digit.y, digit.bottom) for digit in digits[-3:]], axis=0).tolist()
    return labels, marks, Box.from_edges(digits[0].x, top, max(d.right for d in digits), bottom)


def _is_asterisk(mark: Mask) -> bool:
    """Return whether a mark is about as wide as it is high, and solid in the middle."""
    height, width = mark.shape
    middle = mark[2 * height // 5 : 3 * height // 5 + 1, 2 * width // 5 : 3 * width // 5 + 1]
    return bool(width > 0.8 * height and middle.mean() > 0.8)


def without_fillers(line: Ink) -> Ink:
    """Return the line without the long, flat strokes that fill it up after the writing."""
    labels, stats = connected_components(line > FAINTEST_INK)
    _, _, width, height, area = stats.T
    is_filler = (width > px(SHORTEST_FILLER_MM)) & (width > LEAST_FILLER_ASPECT * height)
    is_filler &= area < px(WIDEST_PEN_MM) * width
    for label in np.flatnonzero(is_filler):
        columns = labels[:, stats[label, 0] :][:, : width[label]]
        # The bar of a fraction has ink above or below it.
        is_alone = ((columns > 0) & (columns != label)).any(axis=0).mean() < LEAST_COVER
        # A flat word has loops and arches, and so crosses many columns more than once.
        crossings = (np.diff((columns == label).view(np.int8), axis=0, prepend=0) > 0).sum(axis=0)
        is_filler[label] = is_alone and (crossings > 1).mean() < MOST_LOOPED
    is_filler[0] = False
    return line if is_filler[1:].all() else line * ~dilated(is_filler[labels], 3, 3)


def _bars(strokes: Mask) -> Iterator[Box]:
    """Yield the horizontal strokes that may be the bar of a fraction, from the right."""
    shortest, longest = map(px, BAR_LENGTH_MM)
    # A bar that is drawn by hand slopes a little.
    runs = _horizontal_runs(dilated(strokes, 1, 3), shortest)
    boxes = (Box(*map(int, each[:4])) for each in connected_components(runs)[1][1:])
    for box in sorted((box for box in boxes if box.width <= longest), key=lambda box: -box.right):
        # Digits that stand on the bar have made it thicker.
        row = box.y + int(runs[box.slices].sum(axis=1).argmax())
        yield Box(box.x, row, box.width, min(box.bottom - row, px(WIDEST_PEN_MM)))


def _horizontal_runs(strokes: Mask, shortest: int) -> Mask:
    padded, kernel = np.pad(strokes, 1).view(np.uint8), np.ones((1, shortest | 1), np.uint8)
    return np.asarray(cv2.morphologyEx(padded, cv2.MORPH_OPEN, kernel)[1:-1, 1:-1] > 0)


def _fraction_at(strokes: Mask, bar: Box) -> tuple[int, int] | None:
    """Return the fraction's first and last column, if the bar has digits above and below it."""
    for half in (strokes[: bar.y], strokes[bar.bottom :]):
        digits = half[:, bar.x : bar.right]
        if (
            digits.any(axis=1).sum() < px(LEAST_DIGIT_HEIGHT_MM)
            or digits.any(axis=0).mean() < LEAST_COVER
        ):
            return None
    bare = np.flatnonzero(~np.pad(strokes.any(axis=0), 1)) - 1
    left, right = int(bare[bare < bar.x].max()) + 1, int(bare[bare >= bar.right].min())
    after = int(strokes[:, right:].any(axis=0).sum())
    if max(bar.x - left, right - bar.right, after) > px(OVERHANG_MM) or not strokes[:, :left].any():
        return None
    top, bottom = text_band(strokes[:, :left].astype(np.float32))
    is_tall = bounding_box(strokes[:, left:right]).height >= LEAST_FRACTION_HEIGHT * (bottom - top)
    return (left, right) if is_tall else None


def _unstacked(line: Ink, bar: Box, left: int, right: int) -> Ink:
    """Return the line with the fraction rewritten as "nn/100".

    The denominator is always a hundred, and seldom legible, so it is drawn afresh.
    """
    before, above = line[:, :left], line[: bar.y + 1, left:right].copy()
    above[-px(WIDEST_PEN_MM) :] *= ~_horizontal_runs(above > FAINTEST_INK, bar.width // 2)[
        -px(WIDEST_PEN_MM) :
    ]
    top, bottom = text_band(before)
    top, bottom = max(top - 1, 0), min(bottom + 1, len(line))
    height = bottom - top
    if not above.any():
        return line
    cents = above[bounding_box(dilated(above > above.max() / 3, 3, 1)).slices]
    width = round(cents.shape[1] * min(height / len(cents), 1.6))
    written = [cv2.resize(cents, (width, height)), _over_hundred(height) * line.max()]
    row = np.pad(np.hstack(written), ((top, len(line) - bottom), (height // 3, 0)))
    return np.hstack([before, row, line[:, right:]]).astype(np.float32)


def _over_hundred(height: int) -> Ink:
    unit = 10
    drawn = np.zeros((10 * unit, 26 * unit), np.uint8)
    for start, stop in (((2, 10), (6, 0)), ((9, 1), (9, 9))):
        cv2.line(
            drawn, np.multiply(start, unit).tolist(), np.multiply(stop, unit).tolist(), 255, unit
        )
    for middle in (14, 22):
        cv2.ellipse(drawn, (middle * unit, 5 * unit), (25, 42), 0, 0, 360, 255, unit)
    small = cv2.resize(drawn, (round(2.6 * height), height), interpolation=cv2.INTER_AREA)
    return np.divide(small, 255, dtype=np.float32)
