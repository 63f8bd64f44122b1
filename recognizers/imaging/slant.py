"""Estimates the slant of handwriting, and shears images to remove slant or slope."""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.imaging.ink import Ink, Mask, saturated
from recognizers.numerics.arrays import Floats

WEAKEST_EDGE = 0.4
"""Least Sobel magnitude of an edge pixel. The sharpest edges of saturated ink reach 2.5."""
STEM_TOLERANCE = 0.4
"""Bandwidth of the mean shift, in radians: how far from the slant a stem may lean."""


@dataclass(frozen=True, slots=True)
class EdgePixels:
    """Holds the place, strength and direction of each pixel on the outline of some strokes."""

    x: NDArray[np.intp]
    y: NDArray[np.intp]
    strength: NDArray[np.float32]
    lean: NDArray[np.float32]
    """The outline's angle from upright in radians, negative where it leans to the right."""

    @property
    def slant(self) -> float:
        """Return the lean of the stems: the mode nearest to upright, found by mean shift."""
        slant = 0.0
        for _ in range(3):
            weights = self.strength * np.exp(-0.5 * ((self.lean - slant) / STEM_TOLERANCE) ** 2)
            slant = float(weights @ self.lean / (weights.sum() + 1e-6))
        return slant


def edge_pixels(strokes: Ink) -> EdgePixels:
    """Return the pixels of saturated ink at which the Sobel gradient is strong."""
    smooth = cv2.GaussianBlur(strokes, (0, 0), 1.0)
    across = np.asarray(cv2.Sobel(smooth, cv2.CV_32F, 1, 0), np.float32)
    down = np.asarray(cv2.Sobel(smooth, cv2.CV_32F, 0, 1), np.float32)
    strength = np.asarray(cv2.magnitude(across, down), np.float32).ravel()
    found = np.flatnonzero(strength > WEAKEST_EDGE)
    y, x = np.divmod(found, strokes.shape[1])
    lean = np.arctan(-down.ravel()[found] / (across.ravel()[found] + 1e-6))
    return EdgePixels(x, y, strength[found], lean)


def slant_of(writing: Ink | Mask) -> float:
    """Return the slant in columns per row, negative if the writing leans to the right."""
    return float(np.tan(edge_pixels(saturated(np.asarray(writing, np.float32))).slant))


def shear_transform(
    shape: tuple[int, ...], across: float = 0, down: float = 0, stretch: float = 1
) -> tuple[Floats, tuple[int, int]]:
    """Return a 2 x 3 affine matrix, and the (width, height) that the sheared image needs.

    Apart from a shift, x becomes stretch * x + across * y, and y becomes y + down * x.
    """
    height, width = shape
    matrix = [[stretch, across, max(-across, 0) * height], [down, 1, max(-down, 0) * width]]
    size = round(stretch * width + abs(across) * height), round(height + abs(down) * width)
    return np.array(matrix, np.float64), size


def deslanted(line: Ink) -> Ink:
    """Return a line of writing sheared until its stems are upright."""
    matrix, size = shear_transform(line.shape, across=-slant_of(line))
    return np.asarray(cv2.warpAffine(line, matrix, size), np.float32)
