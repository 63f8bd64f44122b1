"""Describes writing as a sequence of columns of gradient histograms.

The features are those of Rodríguez and Perronnin. They are pooled with Gaussian weights, so
that a small shift of a stroke makes a small change.
"""

from dataclasses import dataclass
from functools import lru_cache

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.imaging.ink import Ink
from recognizers.support.kernels import kernel

Columns = NDArray[np.float32]
"""Features as (columns, features), scaled so that a column's mean squared length is 1."""

DIRECTIONS = 12
CELL_BLUR = 0.55
"""Standard deviation of a cell's pooling weights, in cells."""
CELL_MEAN_REMOVED = 0.5
"""Share of a cell's mean that is subtracted, since its amount of ink says less than its shape."""


@dataclass(frozen=True, slots=True)
class HistogramGrid:
    """Says how an image is divided into cells."""

    columns: int
    rows: int
    context: int
    """Each column's features are joined with those this many columns to its left and right."""
    row_mean_removed: float
    """Share of a row's mean that is subtracted, since every word has a header or a baseline."""


def gradient_histograms(canvas: Ink, grid: HistogramGrid) -> Columns:
    """Return the features of saturated ink that fills its canvas.

    The shape is (grid.columns, 3 * grid.rows * DIRECTIONS).
    """
    smooth = cv2.GaussianBlur(canvas, (0, 0), 1.0)
    strength, angle = cv2.cartToPolar(
        cv2.Sobel(smooth, cv2.CV_32F, 1, 0, ksize=1), cv2.Sobel(smooth, cv2.CV_32F, 0, 1, ksize=1)
    )
    height, width = canvas.shape
    planes = direction_planes(strength, angle, DIRECTIONS).reshape(height, -1)
    by_row = (_pooling(height, grid.rows) @ planes).reshape(grid.rows, width, DIRECTIONS)
    cells = np.sqrt(_pooling(width, grid.columns) @ by_row).transpose(1, 0, 2)
    cells -= grid.row_mean_removed * cells.mean(axis=0)
    cells -= CELL_MEAN_REMOVED * cells.mean(axis=2, keepdims=True)

    flat, reach = cells.reshape(grid.columns, -1), grid.context
    joined = np.zeros((grid.columns, 3, flat.shape[1]), np.float32)
    joined[reach:, 0], joined[:, 1], joined[:-reach, 2] = flat[:-reach], flat, flat[reach:]
    columns = joined.reshape(grid.columns, -1)
    # Adding the mean keeps a nearly empty column from being scaled up like a full one.
    energy = np.einsum("ij,ij->i", columns, columns) + 1e-9
    damped = energy + energy.mean()
    return np.asarray(columns / np.sqrt(damped * np.mean(energy / damped))[:, None], np.float32)


@lru_cache(maxsize=512)
def _pooling(pixels: int, cells: int) -> NDArray[np.float32]:
    """Return each cell's Gaussian weights over the pixels, as (cells, pixels)."""
    offsets = (np.arange(pixels) + 0.5) * cells / pixels - (np.arange(cells)[:, None] + 0.5)
    weights = np.exp(-0.5 * (offsets / CELL_BLUR) ** 2)
    # The far tails would be denormal numbers, which make matrix products slow.
    return np.where(weights > 1e-4, weights, 0).astype(np.float32)


@kernel()
def direction_planes(strength: Ink, angle: Ink, directions: int) -> NDArray[np.float32]:
    """Split each gradient between its two nearest directions, as (height, width, directions)."""
    height, width = strength.shape
    planes = np.zeros((height, width, directions), np.float32)
    for y in range(height):
        for x in range(width):
            if strength[y, x] > 1e-4:
                position = angle[y, x] * (directions / (2 * np.pi))
                lower = int(position)
                planes[y, x, lower % directions] = strength[y, x] * (lower + 1 - position)
                planes[y, x, (lower + 1) % directions] = strength[y, x] * (position - lower)
    return planes
