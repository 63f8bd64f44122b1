"""Measures one line of writing, and normalises its slope, contrast and size."""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.imaging.ink import (
    FAINTEST_INK,
    Ink,
    bounding_box,
    px,
    runs_of,
)
from recognizers.imaging.skew import writing_direction
from recognizers.imaging.slant import shear_transform

SHORTEST_SLOPED_LINE = 5.0
"""Length, in text heights, below which a measured slope only reflects the letters."""
WIDEST_GAP = 0.7
"""Width, in text heights, to which gaps are narrowed. Wider ones only cost time."""
PEN_REACH_MM = 3.0
"""The side of the window in which `evenly_inked` measures the darkness of the pen."""
CONTRAST_GAMMA = 1.5


def slope_of(line: Ink) -> float:
    """Return the slope of the writing in rows per column, positive if it runs downhill."""
    mask = line > FAINTEST_INK
    top, bottom = text_band(line)
    if bounding_box(mask).width < SHORTEST_SLOPED_LINE * (bottom - top):
        return 0.0
    return float(np.tan(np.radians(writing_direction(mask))))


def levelled(line: Ink, slope: float) -> Ink:
    """Return the line sheared vertically, so that writing with this slope becomes level.

    Row r of column 0 moves to row r + max(slope, 0) * width.
    """
    return np.asarray(cv2.warpAffine(line, *shear_transform(line.shape, down=-slope)), np.float32)


def levelled_and_evenly_inked(line: Ink) -> Ink:
    """Return the line with its slope removed and every stroke at full strength."""
    return evenly_inked(levelled(line, slope_of(line)))


def evenly_inked(line: Ink) -> Ink:
    """Return the line with every stroke at full strength, even if the pen was pale or changed."""
    reach = px(PEN_REACH_MM)
    nearby = cv2.blur(cv2.dilate(line, np.ones((reach, reach), np.uint8)), (reach, reach))
    floor = 0.5 * float(line.max())
    return np.asarray(np.minimum(line / np.maximum(0.9 * nearby, max(floor, 0.05)), 1), np.float32)


def with_contrast(line: Ink) -> Ink:
    """Return the line with its darkest ink at full strength, and its pale ink paler."""
    return np.asarray((line / max(float(line.max()), 0.1)) ** CONTRAST_GAMMA, np.float32)


@dataclass(frozen=True, slots=True)
class FramedLine:
    """Holds a line as a network is shown it."""

    ink: Ink
    columns: NDArray[np.float64]
    """For each column of `ink`, the column of the original line that it shows."""


def framed(line: Ink, height: int, fill: float, stretch: float = 1.0) -> FramedLine:
    """Return the line scaled to `height` pixels, with wide gaps narrowed.

    The text band is centred and takes the share `fill` of the height. `stretch` scales the width.
    """
    top, bottom = text_band(line)
    body = bottom - top
    kept = _columns_without_wide_gaps(line, round(WIDEST_GAP * body) + 1)
    window = max(round(body / fill), 4)
    margin = window // 4
    padded = np.pad(line[:, kept], ((window, window), (margin, margin)))
    first = window + round((top + bottom - window) / 2)
    crop = padded[first : first + window]
    width = max(round(crop.shape[1] * stretch * height / window), height)
    method = cv2.INTER_AREA if window > height else cv2.INTER_LINEAR
    ink = np.asarray(cv2.resize(crop, (width, height), interpolation=method), np.float32)
    shown = np.linspace(-margin, len(kept) + margin, width)
    return FramedLine(ink, np.interp(shown, np.arange(len(kept)), kept))


def text_band(line: Ink) -> tuple[int, int]:
    """Return the first row and the stop row of the band that holds nine tenths of the ink."""
    weight = np.cumsum(np.where(line > FAINTEST_INK, line, 0).sum(axis=1))
    top, bottom = np.searchsorted(weight, weight[-1] * np.array([0.05, 0.95]))
    missing = max(px(1.5) - (bottom + 1 - top), 0)
    return int(top - missing // 2), int(bottom + 1 + missing - missing // 2)


def _columns_without_wide_gaps(line: Ink, widest: int) -> NDArray[np.intp]:
    kept = np.ones(line.shape[1], bool)
    for start, stop in runs_of(line.max(axis=0) <= FAINTEST_INK):
        at_an_end = start == 0 or stop == len(kept)
        kept[start + (0 if at_an_end else widest) : stop] = False
    return np.flatnonzero(kept) if kept.any() else np.arange(len(kept))
