"""Describes a shape by histograms of its contour's Freeman chain codes."""

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.imaging.ink import Mask, bounding_box

DIRECTIONS = 8
SLOPE_GRID_PIXELS = 45
SLOPE_ZONES = 3

# Freeman's code of a step, by (dy + 1, dx + 1): 0 is to the right and 2 is up.
_FREEMAN = np.array([[3, 2, 1], [4, 0, 0], [5, 6, 7]])


def chain_code_histograms(mask: Mask, rows: int, columns: int) -> NDArray[np.float32]:
    """Return the contour's steps in each direction, counted by zone, as (rows, columns, 8)."""
    contours, _ = cv2.findContours(
        np.ascontiguousarray(mask).view(np.uint8), cv2.RETR_LIST, cv2.CHAIN_APPROX_NONE
    )
    counts = np.zeros(rows * columns * DIRECTIONS, np.float32)
    height, width = mask.shape
    for points in (contour[:, 0] for contour in contours if len(contour) > 1):
        step = np.concatenate([points[1:], points[:1]]) - points + 1
        zone = points[:, 1] * rows // height * columns + points[:, 0] * columns // width
        cells = zone * DIRECTIONS + _FREEMAN[step[:, 1], step[:, 0]]
        counts += np.bincount(cells, minlength=len(counts))
    return counts.reshape(rows, columns, DIRECTIONS)


def contour_slopes(mask: Mask) -> NDArray[np.float32]:
    """Return 72 contour-slope features: chain codes in 3 x 3 zones of a 45 x 45 grid.

    The shape keeps its proportions, or a plain 1 would fill the grid. The mask must have ink.
    """
    shape = mask[bounding_box(mask).slices].astype(np.float32)
    scale = SLOPE_GRID_PIXELS / max(shape.shape)
    height, width = (max(round(side * scale), 1) for side in shape.shape)
    method = cv2.INTER_AREA if scale < 1 else cv2.INTER_LINEAR
    grid = np.zeros((SLOPE_GRID_PIXELS, SLOPE_GRID_PIXELS), bool)
    top, left = (SLOPE_GRID_PIXELS - height) // 2, (SLOPE_GRID_PIXELS - width) // 2
    sized = cv2.resize(shape, (width, height), interpolation=method)
    grid[top : top + height, left : left + width] = sized > 0.45 * sized.max()
    return chain_code_histograms(grid, SLOPE_ZONES, SLOPE_ZONES).ravel()
