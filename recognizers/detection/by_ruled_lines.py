"""Finds a cheque whose code line is illegible by its size and rules, on a page with others."""

import cv2
import numpy as np

from recognizers.detection.by_code_line import FrameHypothesis, PagePreview, half_size_strokes
from recognizers.detection.rotation import Rotation
from recognizers.imaging.ink import SURE_INK, Mask, connected_components, dilated, runs_of
from recognizers.imaging.skew import line_direction
from recognizers.model.geometry import Box

SHORTEST_RULE_MM = 40.0
THICKEST_RULE_MM = 1.2
FEWEST_RULES = 2
WIDEST_GAP_MM = 20.0
"""The widest gap between the things that are printed on one cheque."""
LEAST_PRINTED_EXTENT = (0.6, 0.4)
"""The least shares of a cheque's width and height over which its print is spread."""


def hypotheses_by_rules(page: PagePreview, cheque_width: int) -> list[FrameHypothesis]:
    """Return the topmost cluster of print with long rules as a cheque, once for each way up.

    `cheque_width` is the width of another cheque on the same page, which gives the scale.
    """
    if not (coarse := half_size_strokes(page.ink)).any():
        return []
    per_mm = cheque_width / page.zoom / page.paper.width
    width, height = page.paper.width * per_mm, page.paper.height * per_mm
    degrees = line_direction(coarse)
    strokes = Rotation.of(page.ink.shape, degrees).upright_ink(page.ink) > SURE_INK
    gap = round(WIDEST_GAP_MM * per_mm) | 1
    # The padding lets the dilation grow a cluster at the page's edge as much as any other.
    _, clusters = connected_components(dilated(np.pad(strokes, gap // 2), gap, gap))
    for x, y, across, down, _ in clusters[1:].tolist():
        cluster = Box(x, y, across - gap + 1, down - gap + 1)
        large = (
            cluster.width > LEAST_PRINTED_EXTENT[0] * width
            and cluster.height > LEAST_PRINTED_EXTENT[1] * height
        )
        if large and _count_rules(strokes[cluster.slices], per_mm) >= FEWEST_RULES:
            left = cluster.x + (cluster.width - width) / 2
            top = cluster.y - max(height - cluster.height, 0) / 2
            frame = Box.from_edges(left, top, left + width, top + height).scaled(page.zoom)
            return _both_ways_up(page, degrees, frame)
    return []


def _count_rules(strokes: Mask, per_mm: float) -> int:
    """Count the long, thin, horizontal lines. Rows of text merge into bands that are too thick."""
    joined = dilated(strokes, max(round(per_mm), 1), 2).view(np.uint8)
    length = np.ones((1, round(SHORTEST_RULE_MM * per_mm)), np.uint8)
    ruled = np.asarray(cv2.erode(joined, length, borderValue=0).any(axis=1))
    return sum(stop - start <= THICKEST_RULE_MM * per_mm + 2 for start, stop in runs_of(ruled))


def _both_ways_up(page: PagePreview, degrees: float, frame: Box) -> list[FrameHypothesis]:
    one, other = (Rotation.of(page.shape, angle) for angle in (degrees, degrees + 180))
    width, height = one.size
    opposite = Box(width - frame.right, height - frame.bottom, frame.width, frame.height)
    return [
        FrameHypothesis(one.placement(frame), None),
        FrameHypothesis(other.placement(opposite), None),
    ]
