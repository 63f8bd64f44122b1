"""Restores the greys of a dithered page, as a scanner's bitonal "photo" mode makes it."""

import cv2
import numpy as np

from recognizers.model.geometry import Image

LEAST_DOTTED_SHARE = 0.004
"""Share of a page's pixels that must be lone dots. A dithered cheque on A4 has twice this."""
LEAST_LONE_SHARE = 0.35
"""Share of the black runs that must be lone dots. Speckle from a threshold has fewer."""
DOT_CONTRAST = 128
"""Grey levels by which a lone dot is darker than each of its four neighbours."""
SAMPLED_ROWS = 60
BLUR_PIXELS = 1.0


def undithered(grey: Image) -> Image:
    """Return a dithered page blurred into greys, and any other page unchanged."""
    return cv2.GaussianBlur(grey, (0, 0), BLUR_PIXELS) if _is_dithered(grey) else grey


def _is_dithered(grey: Image) -> bool:
    # An odd step meets every row of an ordered dither's tile.
    rows = np.arange(1, len(grey) - 1, len(grey) // SAMPLED_ROWS | 1)
    above, here, below = (grey[rows + step].astype(np.int16) for step in (-1, 0, 1))
    around = np.minimum.reduce([above[:, 1:-1], below[:, 1:-1], here[:, :-2], here[:, 2:]])
    dots = np.count_nonzero(around - here[:, 1:-1] > DOT_CONTRAST)
    runs = np.count_nonzero(here[:, :-2] - here[:, 1:-1] > DOT_CONTRAST)
    return bool(dots > max(LEAST_DOTTED_SHARE * here.size, LEAST_LONE_SHARE * runs))
