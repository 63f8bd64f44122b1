"""Extracts the lines of writing from a crop of one field, which comes without its form."""

from itertools import pairwise

import cv2
import numpy as np

from recognizers.detection.ink_line import InkLine, ink_under_mask
from recognizers.fields.boxes import find_box
from recognizers.fields.layout.zone_ink import LARGEST_SPECK_MM2
from recognizers.imaging.ink import (
    DARKEST_PAPER,
    Ink,
    Mask,
    connected_components,
    ink_of,
    px,
    resized,
    runs_of,
    strokes_of,
)
from recognizers.imaging.ruled_lines import Ridges, erase, without_rules
from recognizers.model.geometry import Box, Image
from recognizers.model.records import Field

CROP_HEIGHT_MM = 11.0
"""A crop has no known scale, so this is taken as its height."""
WIDEST_CROP_MM = 400.0
LEAST_RULE_COVERAGE = 0.6
"""In the crop of a box or a comb, a rule covers at least this share of the width."""
FULL_RULE_COVERAGE = 0.92
"""A rule covers this share of a window's width. The header lines of Devanagari cover less."""
VALLEY_DEPTH = 0.35
"""A row between two lines has less than this share of the ink of the lower peak beside it."""
LEAST_LINE_INK = 0.07
"""The least ink in a row of a second line, as a share of that in the fullest row."""
INTRUDER_DEPTH = 0.3
"""A mark at the top or bottom edge is from another line if under this share of the height."""
LARGEST_LOOSE_CROP_MM = {
    Field.WORD: (20.0, 100.0),
    Field.MONTH: (20.0, 100.0),
    Field.SIGNATURE: (60.0, 160.0),
}
"""The largest height and width. A larger crop is taken to be of a finer scan, and is reduced."""
PAPER_CELLS = 16
PAPER_WINDOW_CELLS = 7
"""The paper is estimated on a grid, with `PAPER_CELLS` cells along the crop's shorter side."""
HEAVY_CELL_MM = 0.5
HEAVY_REACH_CELLS = 7
"""Within so many cells, most of even the heaviest print has some bare paper."""


def scaled_ink(grey: Image) -> tuple[Ink, float]:
    """Return all the crop's ink at the working resolution, and the factor that it was scaled by."""
    zoom = _zoom_of(grey)
    return ink_of(resized(grey, zoom)), zoom


def heavy_ink(grey: Image) -> tuple[Ink, float]:
    """Return the ink and the scale factor of a crop that is mostly covered by print.

    The median of such a crop is not its paper, so the paper is estimated from the local maxima.
    """
    zoom = _zoom_of(grey)
    grey = resized(grey, zoom)
    cells = resized(grey, 1 / px(HEAVY_CELL_MM))
    lightest = cv2.dilate(cells, np.ones((HEAVY_REACH_CELLS,) * 2, np.uint8))
    paper = cv2.resize(cv2.medianBlur(lightest, 3 * HEAVY_REACH_CELLS), grey.shape[::-1])
    ink = cv2.divide(cv2.subtract(paper, grey), np.maximum(paper, DARKEST_PAPER), dtype=cv2.CV_32F)
    return np.asarray(ink, np.float32), zoom


def _zoom_of(grey: Image) -> float:
    return float(min(px(CROP_HEIGHT_MM) / grey.shape[0], px(WIDEST_CROP_MM) / grey.shape[1]))


def crop_ink(grey: Image, cells: int) -> tuple[Ink, float]:
    """Return the crop's ink without rules and box edges, and the factor that it was scaled by.

    Only a field that is printed with `cells` loses its horizontal lines. Words keep theirs, since
    the header line of Devanagari is as long and as thin as a rule.
    """
    ink, zoom = scaled_ink(grey)
    if not cells:
        return ink, zoom
    height, width = ink.shape
    ridges = Ridges(ink)
    expected = Box.from_edges(0.06 * width, 0.2 * height, 0.94 * width, 0.8 * height)
    ruled = find_box(ridges, expected, cells, (width // 8 + 1, height // 4 + 1))
    rules = [rule for rule in ruled.rules if rule.upright] if ruled else []
    rules += ridges.spanning(LEAST_RULE_COVERAGE)
    clean = ink.copy()
    for rule in rules:
        erase(clean, rule)
    return clean, zoom


def without_rules_in(ink: Ink, window: Box) -> Ink:
    """Return a sheet's ink without the horizontal rules that run through a whole window."""
    clean, window = ink.copy(), window.clipped(*ink.shape[::-1])
    if min(window.width, window.height) > 2:
        clean[window.slices] = without_rules(ink[window.slices], FULL_RULE_COVERAGE)
    return clean


def loose_ink(grey: Image, field: Field) -> tuple[Ink, float]:
    """Return all the ink in a crop of a word or a signature, and the factor that it was scaled by.

    A tight crop of a broad pen can be more ink than paper, so the paper is estimated by a
    morphological closing and not by a median.
    """
    height, width = grey.shape
    tallest, widest = LARGEST_LOOSE_CROP_MM[field]
    zoom = min(1.0, px(tallest) / height, px(widest) / width)
    grey = resized(grey, zoom)
    cells = resized(grey, 1 / max(min(grey.shape) // PAPER_CELLS, 1))
    window = np.ones((PAPER_WINDOW_CELLS, PAPER_WINDOW_CELLS), np.uint8)
    paper = cv2.resize(cv2.morphologyEx(cells, cv2.MORPH_CLOSE, window), grey.shape[::-1])
    paper = np.maximum(paper, round(0.8 * int(paper.max())))
    ink = np.divide(cv2.subtract(paper, grey), np.maximum(paper, DARKEST_PAPER), dtype=np.float32)
    return ink, zoom


def lines_in(clean: Ink, window: Box, most_lines: int) -> tuple[InkLine, ...]:
    """Return the lines of writing inside the window, from the top down."""
    window = window.clipped(*clean.shape[::-1])
    if not window.width or not window.height:
        return ()
    labels, stats = connected_components(strokes_of(clean[window.slices]))
    _, top, _, height, area = stats.T
    intruder = ((top == 0) | (top + height == window.height)) & (
        height < INTRUDER_DEPTH * window.height
    )
    kept = ~intruder & (area > LARGEST_SPECK_MM2 * px(1) ** 2 / 2)
    kept[0] = False
    # Components are assigned by centroid, so that a word with a long descender stays on its line.
    centres = np.bincount(labels.ravel(), np.indices(labels.shape)[0].ravel()) / np.maximum(area, 1)
    cuts = [0, *_line_breaks(kept[labels], most_lines), window.height]
    masks = [
        (kept & (centres >= above) & (centres < below))[labels] for above, below in pairwise(cuts)
    ]
    return tuple(line for mask in masks if (line := ink_under_mask(clean, window, mask)))


def _line_breaks(strokes: Mask, most_lines: int) -> list[int]:
    """Return the valleys of the horizontal projection profile that separate lines of writing."""
    profile = cv2.GaussianBlur(strokes.sum(axis=1, dtype=np.float32)[:, None], (0, 0), px(0.4))[
        :, 0
    ]
    lower_peak = np.minimum(
        np.maximum.accumulate(profile), np.maximum.accumulate(profile[::-1])[::-1]
    )
    between = (profile < VALLEY_DEPTH * lower_peak) & (lower_peak > LEAST_LINE_INK * profile.max())
    valleys = [start + int(profile[start:stop].argmin()) for start, stop in runs_of(between)]
    return sorted(sorted(valleys, key=lambda row: -lower_peak[row])[: most_lines - 1])
