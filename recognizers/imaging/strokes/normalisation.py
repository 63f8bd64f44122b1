"""Normalises the size, slope and slant of Latin handwriting, and keeps the inverse transform."""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.imaging.ink import (
    Ink,
    Mask,
    bounding_box,
    connected_components,
    has_writing,
    resized,
    saturated,
)
from recognizers.imaging.lines import slope_of
from recognizers.imaging.slant import slant_of
from recognizers.imaging.strokes.basic_lines import (
    basic_lines,
    crossings,
    drift_of,
    middle_zone,
)
from recognizers.model.geometry import Point

X_HEIGHT = 28
"""Distance between the basic lines of normalised writing, in pixels."""
HIGHEST, LOWEST = 5.0, -4.0
"""Limits of the ink that is kept, in x-heights above the baseline."""
MARGIN = 4
"""Blank border around normalised writing, in pixels."""
USUAL_PITCH = 0.55
"""Usual distance between strokes across the middle zone, in x-heights."""
PITCH_CORRECTION = 0.7
"""Exponent of the stretch that brings wide or narrow writing towards the usual pitch."""
LONGEST_LINE = 160
"""Greatest length in x-heights. A flatter line is a rule or a pattern, and slow to enlarge."""
SMALLEST_X_HEIGHT = 4
"""Least x-height, in pixels of the source."""
FULLEST_ZONE = 0.7
"""Greatest share of the middle zone that writing covers. More is a blot or a tint."""
SMALLEST_LETTER, LEAST_IN_LETTERS = 0.8, 0.5
"""Writing has this share of its ink in components of so many x-heights. Less is speckle."""
TALLEST_SOURCE = 240
"""Height in pixels to which taller ink is reduced before it is measured."""
LARGEST_SPECK = 2
"""Area in pixels up to which a component is noise."""
BLUR = 0.35
"""Standard deviation of the anti-aliasing blur, in pixels."""
INK_LEVEL = 0.45
"""Threshold as a share of the darkest ink nearby, which keeps hairlines whole and loops open."""
PALEST_HAIRLINE = 0.15
"""Lowest threshold, as a share of a typical stroke's darkness."""


@dataclass(frozen=True, slots=True)
class NormalisedLine:
    """Holds binary, level and upright writing whose basic lines are `X_HEIGHT` rows apart."""

    mask: Mask
    baseline: float
    """The row of the lower basic line."""
    to_level: NDArray[np.float64]
    """The 2 x 3 affine transform from the mask to the levelled source."""
    rise: NDArray[np.float64]
    """For each column of the source, the rows by which it was raised to level it."""

    def height_of(self, row: float) -> float:
        """Return a row's height in x-heights: 0 on the baseline, 1 on the upper basic line."""
        return (self.baseline - row) / X_HEIGHT

    def row_at(self, height: float) -> int:
        """Return the row at a height in x-heights, but never one above the mask."""
        return max(round(self.baseline - height * X_HEIGHT), 0)

    def source_point(self, point: Point) -> Point:
        """Return where a point of the mask lies in the original line."""
        x, y = self.to_level @ (*point, 1.0)
        return float(x), float(y + self.rise[min(max(round(x), 0), len(self.rise) - 1)])


def normalise_line(line: Ink, baseline: float | None = None) -> NormalisedLine | None:
    """Return the line normalised, or None if it is blank or only a rule, a blot, a tint or speckle.

    A line whose `baseline` row is given is taken to be level already.
    """
    if not has_writing(line):
        return None
    zoom = min(1.0, TALLEST_SOURCE / len(line))
    strokes = _without_specks(saturated(resized(line, zoom)))
    if not _binarised(strokes).any():
        return None
    level, rise = _levelled(strokes) if baseline is None else (strokes, np.zeros(1))
    mask = _binarised(level)
    if not mask.any():
        return None
    upper, lower = basic_lines(mask)
    lower = lower if baseline is None else baseline * zoom
    x_height = lower - upper
    if x_height < max(SMALLEST_X_HEIGHT, bounding_box(mask).width / LONGEST_LINE):
        return None
    down = X_HEIGHT / x_height
    forth = _upright(mask, down * _stretch(mask, x_height), down, lower)
    size = _fit(forth, mask)
    columns = np.arange(line.shape[1]) * zoom
    body = NormalisedLine(
        _binarised(_warped(level, forth, size)),
        float(forth[1] @ (0, lower - 0.5, 1)),
        np.asarray(cv2.invertAffineTransform(forth), np.float64) / zoom,
        np.interp(columns, np.arange(len(rise)), rise) / zoom,
    )
    return body if _is_writing(body) else None


def _is_writing(body: NormalisedLine) -> bool:
    zone_coverage = body.mask[body.row_at(1) : body.row_at(0) + 1].mean()
    *_, widths, heights, areas = connected_components(body.mask)[1][1:].T
    in_letters = areas[np.maximum(widths, heights) >= SMALLEST_LETTER * X_HEIGHT].sum()
    return bool(0 < zone_coverage < FULLEST_ZONE and in_letters >= LEAST_IN_LETTERS * areas.sum())


def _without_specks(strokes: Ink) -> Ink:
    labels, pieces = connected_components(strokes > 0)
    return np.asarray(strokes * (pieces[:, cv2.CC_STAT_AREA] > LARGEST_SPECK)[labels], np.float32)


def _binarised(strokes: Ink) -> Mask:
    darkest = cv2.dilate(strokes, np.ones((5, 5), np.uint8))
    return np.asarray(strokes > np.maximum(INK_LEVEL * darkest, PALEST_HAIRLINE))


def _levelled(strokes: Ink) -> tuple[Ink, NDArray[np.float64]]:
    """Return the strokes without slope and drift, and the rows by which each column was raised."""
    rise = slope_of(strokes) * (np.arange(strokes.shape[1]) - strokes.shape[1] / 2)
    room = round(np.abs(rise).max()) + MARGIN
    rows = len(strokes) + 2 * room
    rise = rise - room + drift_of(_binarised(_raised(strokes, rise - room, rows)))
    return _raised(strokes, rise, rows), rise


def _raised(strokes: Ink, rise: NDArray[np.float64], rows: int) -> Ink:
    y, x = np.indices((rows, len(rise)), np.float32)
    level = cv2.remap(strokes, x, y + rise.astype(np.float32), cv2.INTER_LINEAR)
    return np.asarray(level, np.float32)


def _stretch(mask: Mask, x_height: float) -> float:
    first, stop = middle_zone(mask)
    inked = np.flatnonzero(mask[first:stop].any(axis=0))
    width = np.minimum(np.diff(inked), x_height).sum() + USUAL_PITCH * x_height / 2
    pitch = width / max(crossings(mask[first:stop]).mean(), 1) / x_height
    return float(np.clip((USUAL_PITCH / pitch) ** PITCH_CORRECTION, 0.5, 2))


def _upright(mask: Mask, across: float, down: float, lower: float) -> NDArray[np.float64]:
    slant = -slant_of(mask)
    return np.array([[across, across * slant, 0], [0, down, HIGHEST * X_HEIGHT - down * lower]])


def _fit(forth: NDArray[np.float64], mask: Mask) -> tuple[int, int]:
    """Shift the transform in place so that the ink has a narrow margin, and return the size."""
    rows, columns = np.nonzero(mask)
    x, y = forth[:, :2] @ (columns, rows) + forth[:, 2:]
    y = np.clip(y, 0, (HIGHEST - LOWEST) * X_HEIGHT)
    margin = MARGIN + forth[1, 1] / 2
    forth[:, 2] += margin - x.min(), margin - y.min()
    return round(np.ptp(x) + 2 * margin) + 1, round(np.ptp(y) + 2 * margin) + 1


def _warped(strokes: Ink, forth: NDArray[np.float64], size: tuple[int, int]) -> Ink:
    """Apply the transform with anti-aliasing, since a staircase edge would thin into spurs."""
    scale = min(forth[0, 0], forth[1, 1])
    if scale < 1:
        strokes = np.asarray(cv2.GaussianBlur(strokes, (0, 0), BLUR / scale), np.float32)
    warped = cv2.warpAffine(strokes, forth, size)
    return np.asarray(cv2.GaussianBlur(warped, (0, 0), max(BLUR * scale, 0.6)), np.float32)
