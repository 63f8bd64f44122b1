"""Tells a signature from the names and captions that are printed in its place."""

import numpy as np

from recognizers.detection.ink_line import InkLine, ink_under_mask
from recognizers.imaging.ink import Ink, connected_components, dilated, px, strokes_of
from recognizers.model.geometry import Box

TALLEST_CAPTION_MM = 3.2
LEAST_FLOURISH_HEIGHT_MM = 1.8
LEAST_FLOURISH_WIDTH_MM = 4.5
DENSEST_STROKE = 0.36
"""The most of its bounding box that a pen stroke fills. Print and bar codes fill more."""
LEAST_SIGNATURE_INK_MM2 = 2.5
SAME_SIGNATURE_MM = 4.0
"""The width of the dilation that joins smaller marks to the pen strokes beside them."""


def signature_in(clean: Ink, area: Box) -> InkLine | None:
    """Return the large, thin strokes in an area with those beside them, or None if unsigned."""
    window = area.clipped(*clean.shape[::-1])
    if not window.width or not window.height:
        return None
    strokes = strokes_of(clean[window.slices])
    labels, stats = connected_components(strokes)
    _, _, width, height, area = stats.T
    large = (height > px(TALLEST_CAPTION_MM)) | (
        (width > px(LEAST_FLOURISH_WIDTH_MM)) & (height > px(LEAST_FLOURISH_HEIGHT_MM))
    )
    by_pen = large & (area < DENSEST_STROKE * width * height)
    by_pen[0] = False
    if area[by_pen].sum() < LEAST_SIGNATURE_INK_MM2 * px(1) ** 2:
        return None
    pen_strokes = by_pen[labels]
    beside = np.zeros(len(stats), bool)
    beside[labels[dilated(pen_strokes, px(SAME_SIGNATURE_MM), 1)]] = True
    return ink_under_mask(clean, window, beside[labels] & strokes)
