"""Rotates an image anticlockwise, on a canvas that cuts nothing off."""

from dataclasses import dataclass
from typing import Self

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.imaging.ink import Ink
from recognizers.model.geometry import Box, Placement

SNAP_DEGREES = 0.04
"""An angle this close to a multiple of 90 degrees is rounded to it."""


@dataclass(frozen=True, slots=True)
class Rotation:
    """A 2x3 affine matrix, with the width and height of the canvas that it needs."""

    matrix: NDArray[np.float64]
    size: tuple[int, int]

    @classmethod
    def of(cls, shape: tuple[int, ...], degrees: float) -> Self:
        """Return the rotation of an image of this shape about its centre."""
        if abs(degrees - (square := 90 * round(degrees / 90))) < SNAP_DEGREES:
            degrees = square
        size = np.array(shape[1::-1])
        matrix = np.asarray(cv2.getRotationMatrix2D((0, 0), degrees, 1).round(12), np.float64)
        canvas = np.rint(np.abs(matrix[:, :2]) @ size)
        matrix[:, 2] = (canvas - 1) / 2 - matrix[:, :2] @ (size - 1) / 2
        return cls(matrix, (int(canvas[0]), int(canvas[1])))

    def upright_ink(self, ink: Ink) -> Ink:
        """Return the ink after the rotation."""
        return np.asarray(cv2.warpAffine(ink, self.matrix, self.size), np.float32)

    def placement(self, cheque: Box) -> Placement:
        """Return the placement of a cheque whose box is given in the rotated page."""
        return Placement((*self.matrix.ravel().tolist(), 0.0, 0.0, 1.0), *self.size, cheque)
