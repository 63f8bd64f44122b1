"""Normalises the size, skew and slant of one word, for the readers that use templates."""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.imaging.ink import Ink, Mask, bounding_box, resized, saturated
from recognizers.imaging.skew import writing_direction
from recognizers.imaging.slant import edge_pixels, shear_transform
from recognizers.model.geometry import Point

WORKING_SPREAD = 10.0
"""Vertical standard deviation of the ink, in pixels, to which a word is scaled."""
WIDEST_WORD = 100
"""Greatest width in those deviations. Scaling up a bare line would exhaust the memory."""


@dataclass(frozen=True, slots=True)
class UprightWord:
    """Holds a binary word without skew or slant, cropped to its ink."""

    mask: Mask
    to_source: NDArray[np.float64]
    """The 2 x 3 affine transform from the mask to the original image."""

    def source_point(self, x: float, y: float) -> Point:
        """Return where a point of the mask lies in the original image."""
        across, down = self.to_source @ (x, y, 1.0)
        return float(across), float(down)


def at_working_size(ink: Ink) -> tuple[Ink, NDArray[np.float64]]:
    """Return the word saturated, scaled and cropped, and the 3 x 3 transform back to `ink`."""
    margin = 4
    strokes = saturated(ink)
    box = bounding_box(strokes > 0.5)
    strokes = strokes[box.slices]
    moments = cv2.moments(strokes)
    spread = max(np.sqrt(moments["mu02"] / moments["m00"]) + 0.5, box.width / WIDEST_WORD)
    sized = resized(strokes, WORKING_SPREAD / spread)
    across, down = box.width / sized.shape[1], box.height / sized.shape[0]
    back = [[across, 0, box.x - margin * across], [0, down, box.y - margin * down], [0, 0, 1]]
    return np.pad(sized / sized.max(), margin), np.array(back)


def upright_word(ink: Ink) -> UprightWord:
    """Return the word sheared until it is level and its stems are upright, and then binarised."""
    strokes, back = at_working_size(ink)
    skew = np.tan(np.radians(writing_direction(strokes > 0.5)))
    slant = np.tan(edge_pixels(strokes).slant)
    matrix, size = shear_transform(strokes.shape, across=-slant, down=-skew)
    sheared, forward = cv2.warpAffine(strokes, matrix, size), np.vstack([matrix, (0, 0, 1)])
    mask = sheared > 0.4 * sheared.max()
    box = bounding_box(mask)
    forward[:2, 2] -= box.x, box.y
    return UprightWord(mask[box.slices], (back @ np.linalg.inv(forward))[:2])
