"""Extracts the ink from a crop of the courtesy amount's box.

Such crops are tight, often coarse, and on heavy patterns. Any threshold breaks their faint strokes,
and the networks cope with a pattern better than with a broken digit, so the ink stays grey.
"""

import numpy as np

from recognizers.detection.ink_line import InkLine, ink_under_mask
from recognizers.fields.boxes import find_box
from recognizers.fields.crops import scaled_ink
from recognizers.imaging.ink import FAINTEST_INK, Ink, bounding_box
from recognizers.imaging.ruled_lines import Ridges, Rule, erase
from recognizers.model.geometry import Box, Image

LEAST_RULE_COVERAGE = 0.85
"""A rule covers this share of the width. The feet of a row of zeros cover nearly as much."""
PAPER_QUANTILE, PEN_QUANTILE = 0.65, 0.99
"""The quantiles of the crop's ink that are stretched to 0 and to `PEN_INK`."""
PEN_INK = 0.6
LEAST_CONTRAST = 0.08
"""Writing is darker than the paper by at least this much ink, on the scale from 0 to 1."""


def figures_in(grey: Image) -> tuple[tuple[InkLine, ...], float]:
    """Return the crop's one line, if it has any writing, and the factor that it was scaled by."""
    ink, zoom = scaled_ink(grey)
    for rule in _rules(ink):
        erase(ink, rule)
    paper, pen = np.quantile(ink, [PAPER_QUANTILE, PEN_QUANTILE])
    whole = Box(0, 0, *ink.shape[::-1])
    if not ink_under_mask(ink, whole, ink > paper + LEAST_CONTRAST):
        return (), zoom
    gain = PEN_INK / max(pen - paper, LEAST_CONTRAST)
    ink = np.clip((ink - paper) * gain, 0, 1.2 * PEN_INK).astype(np.float32)
    box = bounding_box(ink > FAINTEST_INK)
    return (InkLine(box, ink[box.slices]),) if box.width else (), zoom


def _rules(ink: Ink) -> list[Rule]:
    height, width = ink.shape
    ridges = Ridges(ink)
    horizontal = ridges.spanning(LEAST_RULE_COVERAGE)
    expected = Box.from_edges(0.06 * width, 0.15 * height, 0.94 * width, 0.85 * height)
    ruled = len(horizontal) > 1 and find_box(ridges, expected, 1, (width // 8 + 1, height // 4 + 1))
    return [*(rule for rule in (ruled.rules if ruled else ()) if rule.upright), *horizontal]
