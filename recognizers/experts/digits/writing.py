"""A line as the segmenters want it: binary, upright and of one size."""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.geometry import Point
from recognizers.imaging.ink import FAINTEST_INK, PIXELS_PER_MM, Ink, Mask, bounds_of, pieces_of, px
from recognizers.imaging.lines import evenly_inked

DIGIT_HEIGHT = 32
"""In pixels, of all prepared writing."""
SMALLEST_DIGIT_MM = 1.2
GRAIN_MM = 0.1
"""Blurring by this much fades a fine pattern more than it fades a pen."""

# As shares of the pen's own darkness.
FAINT_STROKE, SURE_STROKE, DARKEST_PATTERN = 0.33, 0.6, 0.5
PATTERN_MARGIN = 1.5
PATTERN_QUANTILE = 0.9

# In digit heights.
SHORTEST_RULE = 2.2
THICKEST_RULE = 0.22
LONGEST_LINE = 60

SLANTS = np.linspace(-0.4, 1.0, 15)
"""In columns a row, leaning right."""


@dataclass(frozen=True, slots=True)
class Writing:
    ink: Ink
    """1 is the pen at full strength."""
    mask: Mask
    to_line: NDArray[np.float64]
    """The 2 x 3 transform back to the line that it was made from."""

    def on_line(self, x: float, y: float) -> Point:
        column, row = self.to_line @ (x, y, 1)
        return float(column), float(row)


def prepared(line: Ink) -> Writing | None:
    """None if the line holds nothing that could be a row of digits."""
    if not line.size or line.max() < FAINTEST_INK:
        return None
    grain = GRAIN_MM * PIXELS_PER_MM
    ink = evenly_inked(np.asarray(cv2.GaussianBlur(line.astype(np.float32), (0, 0), grain)))
    ink = _without_rules(ink, _digit_height(binarised(ink)))
    mask = binarised(ink)
    height = _digit_height(mask)
    box = bounds_of(mask).grown(height / 4)
    if height < px(SMALLEST_DIGIT_MM) or max(box.width, box.height) > LONGEST_LINE * height:
        return None
    scale, slant = DIGIT_HEIGHT / height, _slant(mask, height)
    left = box.x + min(slant * box.y, slant * box.bottom)
    matrix = scale * np.array([[1, slant, -left], [0, 1, -box.y]])
    size = round(scale * (box.width + abs(slant) * box.height)), round(scale * box.height)
    if scale < 0.5:
        ink = np.asarray(cv2.GaussianBlur(ink, (0, 0), 0.3 / scale))
    upright = np.asarray(cv2.warpAffine(ink, matrix, size), np.float32)
    back = np.asarray(cv2.invertAffineTransform(matrix), np.float64)
    return Writing(upright, binarised(upright), back)


def binarised(ink: Ink) -> Mask:
    """Hysteresis, whose lower threshold rises with the security pattern."""
    near_pen = cv2.dilate((ink > SURE_STROKE).view(np.uint8), np.ones((7, 7), np.uint8))
    paper = ink[::2, ::2][near_pen[::2, ::2] == 0]
    pattern = float(np.quantile(paper, PATTERN_QUANTILE)) if paper.size else 0.0
    faint = min(max(PATTERN_MARGIN * pattern, FAINT_STROKE), DARKEST_PATTERN)
    count, labels = cv2.connectedComponents((ink > faint).view(np.uint8))
    sure = np.bincount(labels[ink > SURE_STROKE], minlength=count) > 0
    return np.asarray(sure.take(labels))


def _digit_height(mask: Mask) -> int:
    """The height of the components, where dots and dashes have little say."""
    stats = pieces_of(mask)[1][1:]
    if not len(stats):
        return 0
    heights, areas = stats[np.argsort(stats[:, 3]), 3:].T
    say = np.cumsum(areas * np.sqrt(heights))
    return int(heights[np.searchsorted(say, say[-1] / 2)])


def _without_rules(ink: Ink, height: int) -> Ink:
    """Long level runs go, except where a stroke crosses them."""

    def runs(rows: float, columns: float) -> Ink:
        kernel = np.ones((round(rows) | 1, round(columns) | 1), np.uint8)
        return np.asarray(cv2.morphologyEx(ink, cv2.MORPH_OPEN, kernel, borderValue=(0,)))

    return np.maximum(ink - runs(1, SHORTEST_RULE * height), runs(THICKEST_RULE * height, 1))


def _slant(mask: Mask, height: int) -> float:
    """The shear under which the columns' profile is sharpest."""
    rows, columns = np.nonzero(mask)

    def sharpness(slant: float) -> float:
        sheared = columns + slant * rows
        profile = np.bincount((sheared - sheared.min()).astype(np.intp))
        return float(np.square(np.convolve(profile, np.ones(height // 12 + 2))).sum())

    return float(max(SLANTS, key=sharpness))
