"""Separates ink from the paper and its security pattern, and works on binary masks."""

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.model.geometry import Box, Image

Ink = NDArray[np.float32]
"""A (height, width) image of the share of light that ink absorbs: 0 on paper, 1 for black."""
Mask = NDArray[np.bool_]

PIXELS_PER_MM = 8
"""The resolution at which cheques are worked on, about 200 dpi."""

BACKGROUND_WINDOW_MM = 7.0
DARKEST_PAPER = 70
"""Grey level below which a background is no paper, so that a scanner's lid gives no ink."""
FAINTEST_INK = 0.13
"""Lower threshold of the hysteresis that finds strokes. `SURE_INK` is the upper one."""
SURE_INK = 0.26
PATTERN_MARGIN = 2.2
"""How many times darker than the security pattern a stroke must be."""
WEAKEST_STROKE = 0.25
"""Share of the darkest ink below which a pixel is the paper's grain or a stroke's halo."""
SATURATION_RAMP = (0.2, 0.8)
"""Shares of a typical stroke's darkness that `saturated` maps to 0 and to 1."""
COARSEST_SAMPLING = 0.6
"""Below this scale factor an image is averaged first, since sampling would drop thin strokes."""
LARGEST_LINEAR_ZOOM = 1.4
"""Above this scale factor interpolation is cubic, since linear would blur the small print."""


def px(millimetres: float) -> int:
    """Return a length in whole pixels at the working resolution."""
    return round(millimetres * PIXELS_PER_MM)


def to_grey(image: Image) -> Image:
    """Return an 8-bit grey or RGB image as grey, or raise ValueError for any other array."""
    if image.dtype != np.uint8 or image.shape[2:] not in ((), (3,)) or image.ndim < 2:
        raise ValueError(f"expected 8-bit grey or RGB pixels, got {image.dtype} {image.shape}")
    if not image.size:
        raise ValueError("the image has no pixels")
    return image if image.ndim == 2 else cv2.cvtColor(image, cv2.COLOR_RGB2GRAY)


def resized(image: Image, scale: float) -> Image:
    """Return the image scaled by a factor, with area averaging when it shrinks."""
    height, width = image.shape[:2]
    size = max(round(width * scale), 1), max(round(height * scale), 1)
    return cv2.resize(image, size, interpolation=cv2.INTER_AREA if scale < 1 else cv2.INTER_LINEAR)


def halved(image: Image) -> Image:
    """Return the image at half size.

    An odd last row or column is dropped, because it would make OpenCV ten times as slow.
    """
    height, width = image.shape
    return resized(image[: height & ~1 or 1, : width & ~1 or 1], 0.5)


def warped(grey: Image, matrix: NDArray[np.float64], size: tuple[int, int], zoom: float) -> Image:
    """Return the image under a 3 x 3 homography that scales it by about `zoom`.

    `size` is the width and height of the result. Strong reductions are averaged first.
    """
    if zoom < COARSEST_SAMPLING:
        corners = cv2.perspectiveTransform(Box(0, 0, *size).corners[None], np.linalg.inv(matrix))
        used = Box(*cv2.boundingRect(corners)).grown(2 / zoom).clipped(*grey.shape[::-1])
        if min(used.width, used.height) * zoom >= 1:
            grey = cv2.resize(grey[used.slices], None, None, zoom, zoom, cv2.INTER_AREA)
            matrix = matrix @ np.array([[1 / zoom, 0, used.x], [0, 1 / zoom, used.y], [0, 0, 1]])
    method = cv2.INTER_CUBIC if zoom > LARGEST_LINEAR_ZOOM else cv2.INTER_LINEAR
    return cv2.warpPerspective(grey, matrix, size, flags=method, borderMode=cv2.BORDER_REPLICATE)


def ink_of(grey: Image) -> Ink:
    """Return 1 - grey / paper for each pixel, where the paper is the local median.

    The median follows the edge of a tinted panel, where a blur or a closing would leave a line.
    """
    step = 4
    window = px(BACKGROUND_WINDOW_MM) // step | 1
    paper = cv2.medianBlur(resized(grey, 1 / step), window)
    paper = cv2.resize(paper, grey.shape[::-1])
    ink = cv2.divide(cv2.subtract(paper, grey), np.maximum(paper, DARKEST_PAPER), dtype=cv2.CV_32F)
    return np.asarray(ink, np.float32)


def strokes_of(ink: Ink) -> Mask:
    """Binarise ink by hysteresis, with thresholds that rise with the security pattern."""
    # Four fifths of any field are paper, so this quantile measures the pattern alone.
    pattern = float(np.quantile(ink[::3, ::3], 0.75))
    faint = min(max(FAINTEST_INK, PATTERN_MARGIN * pattern), 0.4)
    return hysteresis(ink, faint, faint + SURE_INK - FAINTEST_INK)


def has_writing(ink: Ink) -> bool:
    """Return whether any pixel is dark enough to be part of a stroke."""
    return bool(ink.max(initial=0) > FAINTEST_INK)


def saturated(ink: Ink) -> Ink:
    """Return the ink with strokes at 1 and paper at 0, however pale the pen.

    The ink must have writing.
    """
    typical = float(np.median(ink[ink > WEAKEST_STROKE * ink.max()]))
    none, full = SATURATION_RAMP
    return np.asarray(np.clip((ink / typical - none) / (full - none), 0, 1), np.float32)


def hysteresis(ink: Ink, faint: float, sure: float) -> Mask:
    """Return the connected regions darker than `faint` that are somewhere darker than `sure`."""
    count, found = cv2.connectedComponents((ink > faint).view(np.uint8))
    labels = np.asarray(found, np.int32)
    is_sure = np.zeros(count, bool)
    is_sure[labels[ink > sure]] = True
    return is_sure.take(labels)


def connected_components(mask: Mask) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
    """Return the label image and the statistics of a mask's 8-connected components.

    Row i of the statistics has the x, y, width, height and area of label i. Label 0 is the paper.
    """
    count, found = cv2.connectedComponents(np.ascontiguousarray(mask).view(np.uint8))
    labels, inked = np.asarray(found, np.int32), np.flatnonzero(mask)
    # OpenCV's own statistics visit every pixel of the paper too, which takes four times as long.
    owners, places = labels.ravel()[inked], np.divmod(inked, mask.shape[1])
    stats = np.zeros((5, count), np.intp)
    for axis, place in enumerate(reversed(places)):
        stats[axis, 1:] = max(mask.shape)
        np.minimum.at(stats[axis], owners, place)
        np.maximum.at(stats[2 + axis], owners, place + 1)
    stats[2:4] -= stats[:2]
    stats[4] = np.bincount(owners, minlength=count)
    stats[2:, 0] = *mask.shape[::-1], mask.size - len(inked)
    return labels, stats.T.astype(np.int32)


def dilated(mask: Mask, width: int, height: int) -> Mask:
    """Return the mask dilated by a rectangle of this size in pixels."""
    kernel = np.ones((height, width), np.uint8)
    return np.asarray(cv2.dilate(np.ascontiguousarray(mask).view(np.uint8), kernel) > 0)


def bounding_box(mask: Mask) -> Box:
    """Return the smallest box around the mask's set pixels, which is empty if there are none."""
    return Box(*cv2.boundingRect(np.ascontiguousarray(mask).view(np.uint8)))


def runs_of(flags: Mask) -> list[tuple[int, int]]:
    """Return the start and the exclusive stop of each run of True in a 1-D array."""
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False)).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))


def upper_profile(mask: Mask) -> NDArray[np.intp]:
    """Return each column's first row of ink, or the mask's height where there is none."""
    return np.where(mask.any(axis=0), mask.argmax(axis=0), len(mask))
