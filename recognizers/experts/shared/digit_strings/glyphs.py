"""Normalises the size, slant and darkness of single characters."""

from collections.abc import Sequence

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.imaging.ink import Ink, Mask

Glyphs = NDArray[np.float32]
"""Images as (glyphs, GLYPH_SIDE, GLYPH_SIDE), with 0 for paper and 1 for the darkest ink."""

DIGITS = 10
GLYPH_SIDE = 32
SIDE_IN_DEVIATIONS = 4.3
"""Side of a glyph's square, in standard deviations of its ink."""
STROKE_LEVEL = 0.45
PAPER_LEVEL = 0.1
"""The ink, from 0 to 1, above which a pixel is a stroke, and the ink subtracted as paper."""
STEEPEST_SLANT = 0.8
"""Largest slant that is corrected, in columns per row."""


def normalised_glyphs(inks: Sequence[Ink]) -> Glyphs:
    """Return each character centred, deslanted and scaled by moment normalisation.

    A narrow shape is widened only part of the way, so that a 1 stays a stem.
    """
    glyphs = np.zeros((len(inks), GLYPH_SIDE, GLYPH_SIDE), np.float32)
    for glyph, ink in zip(glyphs, inks, strict=True):
        clean = np.maximum(ink - np.float32(PAPER_LEVEL), 0)
        moments = cv2.moments(clean)
        if not (mass := moments["m00"]):
            continue
        xx, xy, yy = (moments[name] / mass for name in ("mu20", "mu11", "mu02"))
        # A dash has no slant to speak of, so its width damps the estimate.
        slant = min(max(xy / (yy + 0.1 * xx + 0.1), -STEEPEST_SLANT), STEEPEST_SLANT)
        width = (xx - 2 * slant * xy + slant**2 * yy + 0.3) ** 0.5
        height = (yy + 0.3) ** 0.5
        longer = max(width, height)
        step_x, step_y = (
            SIDE_IN_DEVIATIONS / GLYPH_SIDE * (longer * each) ** 0.5 for each in (width, height)
        )
        middle = (GLYPH_SIDE - 1) / 2
        left = moments["m10"] / mass - middle * (step_x + slant * step_y)
        top = moments["m01"] / mass - middle * step_y
        matrix = np.array([[step_x, slant * step_y, left], [0, step_y, top]])
        flags = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP
        glyph[:] = cv2.warpAffine(clean, matrix, (GLYPH_SIDE, GLYPH_SIDE), flags=flags)
    return np.asarray(glyphs / np.maximum(glyphs.max(axis=(1, 2), keepdims=True), 1e-3))


def masks_of(glyphs: Glyphs) -> Mask:
    """Return the glyphs binarised."""
    return glyphs > STROKE_LEVEL


def distorted(glyphs: Glyphs, random: np.random.Generator) -> Glyphs:
    """Return copies with a random elastic distortion and pen width, for data augmentation."""
    grid = np.indices((GLYPH_SIDE, GLYPH_SIDE), np.float32)[::-1].transpose(1, 2, 0)
    inks = []
    for glyph in glyphs:
        bends = random.normal(0, 0.05 * GLYPH_SIDE, (3, 3, 2)).astype(np.float32)
        field = cv2.resize(bends, (GLYPH_SIDE, GLYPH_SIDE), interpolation=cv2.INTER_CUBIC)
        places = (grid - GLYPH_SIDE / 2) * 1.15 + GLYPH_SIDE / 2 + field
        bent = cv2.remap(glyph, places[..., 0], places[..., 1], cv2.INTER_LINEAR)
        inks.append(np.asarray(bent ** random.uniform(0.7, 1.7), np.float32))
    return normalised_glyphs(inks)
