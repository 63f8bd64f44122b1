"""Normalises a line of digits: it is binarised, deslanted and scaled to one height."""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.imaging.ink import (
    FAINTEST_INK,
    PIXELS_PER_MM,
    Ink,
    Mask,
    bounding_box,
    connected_components,
    hysteresis,
    px,
)
from recognizers.imaging.lines import evenly_inked
from recognizers.imaging.ruled_lines import without_rules
from recognizers.imaging.slant import slant_of
from recognizers.model.geometry import Point

DIGIT_HEIGHT = 32
"""Height of a digit in a normalised line, in pixels."""
SMALLEST_DIGIT_MM, LARGEST_DIGIT_MM = 1.2, 60.0
GRAIN_MM = 0.1
"""Blurring by this much fades a fine pattern more than it fades a pen."""

# These thresholds are shares of the pen's own darkness.
FAINT_STROKE, SURE_STROKE, DARKEST_PATTERN = 0.33, 0.6, 0.5
PATTERN_MARGIN = 1.5
PATTERN_QUANTILE = 0.9
"""The lower threshold is `PATTERN_MARGIN` times this quantile of the ink away from strokes."""

LONGEST_LINE = 60
"""Greatest length of a line, in digit heights."""

LARGEST_INK_SHARE = 0.6
"""Greatest share of its bounding box that writing covers. More is a blot."""

RULE_COVERAGE, SHORTEST_RULE = 0.65, 2.2
"""A rule covers this share of the width, and is so many digit heights long. The bars of a 7 and a 5
may cover as much of a short number."""


@dataclass(frozen=True, slots=True)
class DigitLine:
    """Holds a normalised line of digits, in grey and binarised."""

    ink: Ink
    """The grey image, in which 1 is the pen at full strength."""
    mask: Mask
    to_line: NDArray[np.float64]
    """The 2 x 3 affine transform back to the original line."""

    def on_line(self, x: float, y: float) -> Point:
        """Return where a point of the normalised line lies in the original one."""
        column, row = self.to_line @ (x, y, 1)
        return float(column), float(row)


def normalised_digits(line: Ink) -> DigitLine | None:
    """Return the line normalised, or None if nothing in it could be a row of digits."""
    if not line.size or line.max() < FAINTEST_INK:
        return None
    grain = GRAIN_MM * PIXELS_PER_MM
    ink = evenly_inked(np.asarray(cv2.GaussianBlur(line.astype(np.float32), (0, 0), grain)))
    shortest = SHORTEST_RULE * _digit_height(binarised(ink)) / ink.shape[1]
    ink = without_rules(ink, max(RULE_COVERAGE, shortest))
    mask = binarised(ink)
    height = _digit_height(mask)
    if not _could_be_digits(mask, height):
        return None
    box = bounding_box(mask).grown(height / 4)
    scale = DIGIT_HEIGHT / height
    slant = -slant_of(mask)
    left = box.x + min(slant * box.y, slant * box.bottom)
    matrix = scale * np.array([[1, slant, -left], [0, 1, -box.y]])
    size = round(scale * (box.width + abs(slant) * box.height)), round(scale * box.height)
    if scale < 0.5:
        ink = np.asarray(cv2.GaussianBlur(ink, (0, 0), 0.3 / scale))
    upright = np.asarray(cv2.warpAffine(ink, matrix, size), np.float32)
    back = np.asarray(cv2.invertAffineTransform(matrix), np.float64)
    return DigitLine(upright, binarised(upright), back)


def binarised(ink: Ink) -> Mask:
    """Binarise ink by hysteresis, with a lower threshold that rises with the security pattern."""
    near_pen = cv2.dilate((ink > SURE_STROKE).view(np.uint8), np.ones((7, 7), np.uint8))
    paper = np.sort(ink[::2, ::2][near_pen[::2, ::2] == 0])
    pattern = float(paper[int(PATTERN_QUANTILE * len(paper))]) if len(paper) else 0.0
    faint = min(max(PATTERN_MARGIN * pattern, FAINT_STROKE), DARKEST_PATTERN)
    return hysteresis(ink, faint, SURE_STROKE)


def _could_be_digits(mask: Mask, height: int) -> bool:
    box = bounding_box(mask)
    blotted = mask.sum() > LARGEST_INK_SHARE * max(box.width, height) * box.height
    sprawling = max(box.width, box.height) > LONGEST_LINE * height
    return px(SMALLEST_DIGIT_MM) <= height <= px(LARGEST_DIGIT_MM) and not (blotted or sprawling)


def _digit_height(mask: Mask) -> int:
    """Return the weighted median height of the components, in which dots weigh little."""
    stats = connected_components(mask)[1][1:]
    if not len(stats):
        return 0
    heights, areas = stats[np.argsort(stats[:, 3]), 3:].T
    weight = np.cumsum(areas * np.sqrt(heights))
    return int(heights[np.searchsorted(weight, weight[-1] / 2)])
