"""Follows a row of E-13B through a window, however worn, tilted or curved, and lays it straight.

Worn characters run together or fall apart, so they are not segmented. The row is the band of
constant height that is full of vertical edges and has few just above and below it.
"""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.polynomial import polynomial
from numpy.typing import NDArray

from recognizers.detection.ink_line import InkLine, ink_under_mask
from recognizers.imaging.ink import FAINTEST_INK, SURE_INK, Ink, Mask, connected_components, dilated
from recognizers.model.geometry import Box, Image

ROWS = 48
"""The number of rows to which the window is reduced for the search."""
HEIGHTS = np.array([9, 11, 13, 15, 17, 19, 21, 24, 27, 30, 33, 36, 40, 44, 48])
"""The heights of the bands that are tried, in those rows."""
BLOCK_WIDTH = 0.8
"""The width of the blocks in which the band is placed, in heights of the window."""
LARGEST_STEP = 3
"""The most rows by which the band may move from one block to the next."""
STEP_COST = 0.035
"""The cost of moving the band a row between blocks, against 1 for a block that fits perfectly."""
SLICES = 8
"""A band is judged in so many slices, so that one falls in any gap between it and a caption."""
QUIET_MARGIN = 0.25
KEPT_MARGIN = 0.14
"""The margins, in heights of the band, that should be bare and that are kept with the row."""
LEAST_SHARE_INSIDE = 0.3
"""A connected component with less of itself in the band belongs to other writing."""
LEAST_INKED = 0.055
"""The share of its square that even a badly broken character covers."""
STROKE_THRESHOLD = 0.4
"""The threshold for strokes, as a share of the darkness of the print."""

Values = NDArray[np.float64]


@dataclass(frozen=True, slots=True)
class RowBand:
    """The curved band in which a row of print lies."""

    middle: Values
    """The row of its middle at each column."""
    height: float


def straightened_row(ink: Ink, window: Box) -> InkLine | None:
    """Return the row of print in a window, with each column shifted until the row is straight."""
    seen = ink[window.slices]
    dark = seen[seen > SURE_INK]
    if not dark.size:
        return None
    threshold = max(STROKE_THRESHOLD * float(np.quantile(dark[::3], 0.8)), FAINTEST_INK)
    band = band_in(seen > threshold)
    reach = band.height * (0.5 + KEPT_MARGIN)
    # Twice the band's height is taken, to see which components go on outside.
    offsets = np.arange(-round(band.height), round(band.height) + 1, dtype=np.float32)
    rows = np.rint(band.middle).astype(np.float32) + offsets[:, None]
    columns = np.tile(np.arange(window.width, dtype=np.float32), (len(offsets), 1))
    straight = np.asarray(cv2.remap(seen, columns, rows, cv2.INTER_NEAREST), np.float32)
    own = _own_strokes(straight > threshold, np.abs(offsets) <= band.height / 2)
    own[np.abs(offsets) > reach] = False
    line = ink_under_mask(straight, Box(0, 0, window.width, len(offsets)), own)
    if line is None:
        return None
    down = round(float(band.middle[line.box.x : line.box.right].mean() + offsets[0]))
    return InkLine(line.box.moved(window.x, window.y + down), line.ink)


def band_in(strokes: Mask) -> RowBand:
    """Return the band that best holds a row of upright strokes."""
    height, width = strokes.shape
    scores = _band_scores(_edge_profiles(strokes))
    size, tops = _best_path(scores)
    weights = scores[np.arange(len(tops)), size, tops].clip(0.001)
    places = (np.arange(len(tops)) + 0.5) / len(tops)
    curve = _curve_through(places, tops + HEIGHTS[size] / 2, weights)
    inked = places[weights > 0.25 * weights.max()]
    along = np.linspace(0, 1, width).clip(inked[0] - places[0], inked[-1] + places[0])
    middle = polynomial.polyval(along, curve) * height / ROWS - 0.5
    return RowBand(middle, float(HEIGHTS[size]) * height / ROWS)


def _edge_profiles(strokes: Mask) -> Values:
    """Return the density of upright edges, from 0 to 1, as (blocks, ROWS)."""
    height, width = strokes.shape
    upright = np.ones((max(height // 16, 1) | 1, 1), np.uint8)
    stems = cv2.morphologyEx(strokes.view(np.uint8), cv2.MORPH_OPEN, upright)
    edges = cv2.morphologyEx(stems, cv2.MORPH_GRADIENT, np.ones((1, 3), np.uint8))
    blocks = max(round(width / (BLOCK_WIDTH * height)), 1)
    shares: Image = edges.astype(np.float32)
    # One axis at a time, since INTER_AREA does not average if the other axis is enlarged.
    for size in ((blocks, height), (blocks, ROWS)):
        shares = cv2.resize(shares, size, interpolation=cv2.INTER_AREA)
    peaks = np.sort(shares, axis=0)[-ROWS // 6]
    full = 0.75 * max(float(np.quantile(peaks, 0.75)), 0.5 * float(peaks.max()), 1e-3)
    return np.asarray(np.minimum(shares.T / full, 1), np.float64)


def _band_scores(profiles: Values) -> Values:
    """Score every band in every block, as (blocks, heights, tops).

    The score is chiefly the edge density of the band's emptiest slice, less that of its margins.
    """
    sums = np.pad(profiles, ((0, 0), (ROWS + 1, 2 * ROWS))).cumsum(axis=1)
    tops, heights = np.arange(ROWS)[None] + ROWS, HEIGHTS[:, None]

    def mean(start: float, stop: float) -> Values:
        first, last = (tops + np.rint(heights * share).astype(int) for share in (start, stop))
        return np.asarray((sums[:, last] - sums[:, first]) / (last - first))

    emptiest = np.min([mean(step / SLICES, (step + 1) / SLICES) for step in range(SLICES)], axis=0)
    around = (mean(-QUIET_MARGIN, 0) + mean(1, 1 + QUIET_MARGIN)) / 2
    score = 0.8 * emptiest + 0.2 * mean(0, 1) - 0.6 * around
    # Of two rows of print, the code line is the taller.
    return np.asarray(score * (heights / ROWS) ** 0.35)


def _best_path(scores: Values) -> tuple[int, NDArray[np.intp]]:
    """Return the index of the best height, and the band's top in each block, by Viterbi search."""
    steps = np.arange(-LARGEST_STEP, LARGEST_STEP + 1)
    sources = (np.arange(ROWS) + steps[:, None]).clip(0, ROWS - 1)
    costs = STEP_COST * np.abs(steps[:, None]) ** 1.3
    totals = [scores[0]]
    for score in scores[1:]:
        totals.append(score + (totals[-1][:, sources] - costs).max(axis=1))
    size, top = map(int, np.unravel_index(totals[-1].argmax(), totals[-1].shape))
    tops = [top]
    for total in reversed(totals[:-1]):
        before = sources[:, tops[-1]]
        tops.append(int(before[(total[size, before] - costs[:, 0]).argmax()]))
    return size, np.array(tops[::-1])


def _curve_through(places: Values, middles: Values, weights: Values) -> Values:
    """Fit a low polynomial by reweighted least squares, so that a signature cannot bend it."""
    degree = min(int((weights > 0.25 * weights.max()).sum()) // 4, 3)
    robust_weights = weights
    for _ in range(3):
        curve = polynomial.polyfit(places, middles, degree, w=np.sqrt(robust_weights))
        robust_weights = weights / (1 + (polynomial.polyval(places, curve) - middles) ** 2)
    return np.asarray(curve, np.float64)


def _own_strokes(strokes: Mask, in_band: Mask) -> Mask:
    """Return the strokes without rules, specks and components that only reach into the band."""
    long = np.ones((1, 2 * int(in_band.sum()) + 1), np.uint8)
    rules = cv2.morphologyEx(strokes.view(np.uint8), cv2.MORPH_OPEN, long) > 0
    strokes = strokes & ~(rules & ~in_band[:, None])
    labels, stats = connected_components(strokes)
    inside = np.bincount(labels[in_band].ravel(), minlength=len(stats))
    # A character that a signature has crossed is a small part of a large component.
    is_own = (inside > LEAST_SHARE_INSIDE * stats[:, 4]) | (inside > 0.1 * in_band.sum() ** 2)
    own: Mask = is_own[labels] & strokes
    # Dirt between far fields would pass for what is left of broken characters.
    size = int(in_band.sum()) | 1
    inked = cv2.blur(own[in_band].mean(axis=0)[None], (size, 1)) > LEAST_INKED
    return own & dilated(inked, size, 1)
