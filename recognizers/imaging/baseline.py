"""Finds the baseline of a line of writing: the straight line on which most characters stand.

A row profile would not do for figures, whose ink is often densest at the top or in the middle. So
each dip in the lower outline of the ink, or *foot*, votes for the lines that pass near it. Lengths
are in heights of the text band.
"""

import heapq
from collections.abc import Iterator
from math import prod, sqrt
from operator import itemgetter

import numpy as np

from recognizers.imaging.ink import (
    FAINTEST_INK,
    Ink,
    Mask,
    bounding_box,
    connected_components,
    upper_profile,
)
from recognizers.imaging.lines import evenly_inked, levelled, slope_of, text_band
from recognizers.model.geometry import Point
from recognizers.numerics.arrays import Floats

STROKE_LEVEL = 0.6
"""Share of the pen's darkness that parts a stroke from its halo and from a security pattern."""
SHALLOWEST_DIP = 0.15
FOOT_REACH = 0.25
"""A foot's shape is measured within this distance of it, and no two feet are closer."""
HIGHEST_FOOT, LOWEST_TOP = 0.3, 0.7
"""Depths below the top of the band. A foot lies below the first, and its stroke begins above the
second, which a comma does not."""
TALLEST_CHARACTER, SLASH_WEIGHT = 1.5, 0.2
LEAST_WEIGHT = 0.01
MOST_FEET = 100
FOOT_SPREAD = 0.13
"""Standard deviation of the feet about the baseline."""
SLOPES = np.linspace(-0.2, 0.2, 81, dtype=np.float32)
SLOPE_COST = 60.0
"""A sloping line must gain this many feet, times the square of its slope."""


def baseline_of(line: Ink) -> tuple[Point, Point]:
    """Return the left and the right end of the baseline."""
    strokes = evenly_inked(line) > STROKE_LEVEL
    height, band_tops = _band(strokes)
    box, feet = bounding_box(line > FAINTEST_INK), list(_feet(strokes, height, band_tops))
    if not feet:
        return (box.x, box.bottom), (box.right, box.bottom)
    columns, rows, weights = np.array(heapq.nlargest(MOST_FEET, feet, itemgetter(2)), np.float32).T
    # The lines that are tried pass through each foot at each slope.
    starts = rows - SLOPES[:, None] * columns
    away = (starts[:, :, None] - starts[:, None]) / (FOOT_SPREAD * height)
    votes = weights * np.exp(-np.minimum(np.square(away) / 2, 20))
    scores = votes.sum(axis=2) - SLOPE_COST * np.square(SLOPES[:, None])
    best, foot = np.unravel_index(scores.argmax(), scores.shape)
    slope, start = float(SLOPES[best]), float(np.average(starts[best], weights=votes[best, foot]))
    return (box.x, start + slope * box.x), (box.right, start + slope * box.right)


def _band(strokes: Mask) -> tuple[int, Floats]:
    """Return the height of the text band, and the row of its top in each column."""
    ink = strokes.astype(np.float32)
    slope, width = slope_of(ink), ink.shape[1]
    top, bottom = text_band(levelled(ink, slope))
    return bottom - top, np.asarray(top - max(slope, 0) * width + slope * np.arange(width))


def _feet(strokes: Mask, height: int, band_tops: Floats) -> Iterator[tuple[int, int, float]]:
    """Yield the column, the row and the weight of each foot."""
    # Importing it takes half a second, and only a trace needs a baseline.
    from scipy.signal import find_peaks

    reach = max(round(FOOT_REACH * height), 1)
    labels, pieces = connected_components(strokes)
    # Each component has its own outline, so that a comma hides no foot above it.
    for label, (x, y, width, tall, _) in enumerate(pieces[1:].tolist(), 1):
        if tall < SHALLOWEST_DIP * height:
            continue
        piece = labels[y : y + tall, x : x + width] == label
        outline = np.concatenate([[0], tall - upper_profile(piece[::-1]), [0]])
        peaks, _ = find_peaks(outline, prominence=SHALLOWEST_DIP * height, distance=reach)
        for peak in peaks.tolist():
            column, row = peak - 1, int(outline[peak])
            above = piece[:, max(column - reach, 0) : column + reach + 1].any(axis=1).argmax()
            sole = piece[max(row - reach, 0) : row, max(column - 2 * reach, 0) : peak + 2 * reach]
            top, foot = (float(y + each - band_tops[x + column]) / height for each in (above, row))
            weight = _weight(top, foot, sole.any(axis=0).sum() / height, tall / height)
            yield x + column, y + row, weight


def _weight(top: float, foot: float, sole: float, tall: float) -> float:
    """Return how surely a foot stands on the baseline, from 0 to 1.

    `top` and `foot` are the depths of its stroke's ends, `sole` is its width, and `tall` is the
    height of its component. A bowl stands on the line, but the stem of a 7 or a 9 may end anywhere.
    """
    shares = 2 * (foot - HIGHEST_FOOT), 4 * (LOWEST_TOP - top), sqrt(2 * sole)
    weight = prod(min(max(share, LEAST_WEIGHT), 1) for share in shares)
    return weight * SLASH_WEIGHT if tall > TALLEST_CHARACTER else weight
