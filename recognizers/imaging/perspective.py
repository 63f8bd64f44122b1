"""Estimates a form's perspective from its own strokes, when the sheet's edges are not seen.

Parallel lines meet in a vanishing point, so their slopes grow linearly with their intercepts. A
robust fit finds that relation from rules and printed stems, which outvote the handwriting.
"""

import cv2
import numpy as np

from recognizers.imaging.ink import Ink
from recognizers.model.geometry import Point
from recognizers.numerics.arrays import Floats

MOST_SLOPES = (0.08, 0.3)
"""Largest slope of horizontal lines, and of vertical ones. The pairs below are in that order."""
MOST_CONVERGENCES = (0.3, 0.5)
"""How much the scale may change over a length equal to the sheet's width."""
SLOPE_DEVIATIONS = (0.012, 0.03)
WINDOWS_PIXELS = ((31, 5), (5, 11))
LEAST_COHERENCE = 0.9
"""The least coherence of the structure tensor, which is averaged over `WINDOWS_PIXELS`."""
FAINTEST_GRADIENT = 0.4
MOST_STROKES = 3_000
GRID_STEPS = 21
REFITS = 8


def rectifying_homography(ink: Ink, fixed: Point) -> Floats:
    """Return the 3 x 3 homography that makes a nearly upright sheet's lines parallel to the axes.

    It keeps the point `fixed` in place, and keeps the scale there.
    """
    to_widths = np.array([[1, 0, -fixed[0]], [0, 1, -fixed[1]], [0, 0, ink.shape[1]]], np.float64)
    smooth = cv2.GaussianBlur(ink, (0, 0), 1.0)
    gradient = [np.asarray(cv2.Scharr(smooth, -1, *by), np.float32) for by in ((1, 0), (0, 1))]
    matrix = np.eye(3)
    for along, across in ((0, 1), (1, 0)):
        strokes = _strokes(gradient[along], gradient[across], along)
        if not strokes.size:
            continue
        start, end = cv2.perspectiveTransform(strokes, matrix @ to_widths).transpose(0, 2, 1)
        slopes = (end - start)[across] / (end - start)[along]
        slope, convergence = _fit_vanishing_point(
            slopes, start[across] - slopes * start[along], along
        )
        step = np.eye(3)
        step[across, along], step[2, along] = -slope, convergence
        matrix = step @ matrix
    return np.asarray(np.linalg.inv(to_widths) @ matrix @ to_widths, np.float64)


def _strokes(lengthwise: Ink, crosswise: Ink, axis: int) -> Floats:
    """Return the ends of short steps along the edges that follow an axis, as (2, n, 2)."""
    products = lengthwise * lengthwise, lengthwise * crosswise, crosswise * crosswise
    along, mixed, across = (cv2.blur(each, WINDOWS_PIXELS[axis])[::2, ::2] for each in products)
    coherent = np.hypot(across - along, 2 * mixed) > LEAST_COHERENCE * (across + along)
    chosen = np.flatnonzero(coherent & (across > np.maximum(along, FAINTEST_GRADIENT**2)))
    rows, columns = np.divmod(chosen[:: len(chosen) // MOST_STROKES + 1], along.shape[1])
    angles = np.arctan2(-2 * mixed[rows, columns], (across - along)[rows, columns]) / 2
    steps = np.column_stack([np.cos(angles), np.sin(angles)])[:, :: -1 if axis else 1]
    starts = 2.0 * np.column_stack([columns, rows])
    return np.stack([starts, starts + steps])


def _fit_vanishing_point(slopes: Floats, intercepts: Floats, axis: int) -> Floats:
    """Fit `slope = a + b * intercept` by a grid search and reweighted least squares."""
    terms = np.column_stack([np.ones_like(intercepts), intercepts])

    def support(lines: Floats) -> Floats:
        residuals: Floats = (lines @ terms.T - slopes) / SLOPE_DEVIATIONS[axis]
        return np.exp(-residuals * residuals / 2)

    grid = np.mgrid[-1 : 1 : GRID_STEPS * 1j, -1 : 1 : GRID_STEPS * 1j].reshape(2, -1).T
    grid *= MOST_SLOPES[axis], MOST_CONVERGENCES[axis]
    best: Floats = grid[support(grid).sum(axis=1).argmax()]
    for _ in range(REFITS):
        weighted = terms.T * support(best)
        best = np.asarray(np.linalg.lstsq(weighted @ terms, weighted @ slopes)[0], np.float64)
    return best
