"""Cuts a chosen row of phrases out of the sheet, as a line of ink for the experts."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

import cv2
import numpy as np

from recognizers.detection.ink_line import InkLine
from recognizers.detection.text_lines import TextStrip
from recognizers.fields.boxes import upright_coverage
from recognizers.fields.text.face import spanning
from recognizers.fields.text.phrases import Phrase
from recognizers.imaging.ink import (
    FAINTEST_INK,
    Ink,
    Mask,
    bounding_box,
    connected_components,
    dilated,
    hysteresis,
    px,
    runs_of,
)
from recognizers.imaging.ruled_lines import Ridges, Rule, erase
from recognizers.model.geometry import Box

FLOURISH = 0.3
"""How far strokes are followed above and below the strip, in its heights."""
OVERHANG = 0.25
"""How far strokes are followed beyond the ends of the strip, in its heights."""
RULE_PROBE = 2.0
"""The stretch beside the strip, in its heights, in which a rule shows with no writing on it."""
LEAST_RULE_COVERAGE = 0.75
LEAST_WALL_COVERAGE = 0.8
"""The share of its length along which a rule, or the side of a box, must be visible."""
PEN_INK = 0.7
"""The ink, from 0 to 1, to which the pen's strokes are normalised."""
LOW_THRESHOLD, HIGH_THRESHOLD = 0.27, 0.45
"""The two thresholds of hysteresis, as shares of the pen's darkness."""
LEAST_SHARE_INSIDE = 0.45
"""A stroke with less of itself inside the strip belongs to another line."""
SHORTEST_RULE_MM = 25.0


def cleaned_line(ink: Ink, row: Sequence[Phrase], others: Iterable[Phrase]) -> InkLine | None:
    """Return the row's own strokes, without rules, box edges, captions and other lines."""
    strip = spanning(row)
    window = _window(strip, RULE_PROBE, 2 * FLOURISH).clipped(*ink.shape[::-1])
    if min(window.width, window.height) < 4:
        return None
    core = _mask([phrase.strip for phrase in row], window) | _mask([_middle_band(strip)], window)
    local = _contrast_stretched(ink[window.slices], core)
    for rule in _rules(local, strip, window):
        erase(local, rule)
    captions = _mask([each.strip for each in others if not each.is_writing], window) & ~core
    limit = _mask([_grown(strip)], window) & ~captions
    labels, stats = connected_components(
        hysteresis(local, LOW_THRESHOLD * PEN_INK, HIGH_THRESHOLD * PEN_INK) & limit
    )
    inside = np.bincount(labels[core], minlength=len(stats))
    is_own = inside >= LEAST_SHARE_INSIDE * stats[:, 4]
    # What comes in over the top or the bottom and ends there is the edge of another line.
    middle = np.bincount(labels[_mask([_middle_band(strip)], window)], minlength=len(stats))
    is_own &= (middle > 0) | (inside == stats[:, 4])
    is_own[0] = False
    return _line(local * dilated(is_own[labels], 3, 3), window)


def untouched_line(ink: Ink, row: Sequence[Phrase]) -> InkLine | None:
    """Return all the ink under the row's phrases, with nothing erased."""
    window = spanning(row).box.clipped(*ink.shape[::-1])
    if min(window.width, window.height) < 4:
        return None
    core = _mask([phrase.strip for phrase in row], window)
    return _line(_contrast_stretched(ink[window.slices], core) * core, window)


def _line(ink: Ink, window: Box) -> InkLine | None:
    box = bounding_box(ink > LOW_THRESHOLD * PEN_INK / 2)
    if min(box.width, box.height) < 4:
        return None
    return InkLine(box.moved(window.x, window.y), np.asarray(ink[box.slices], np.float32))


def _window(strip: TextStrip, across: float, down: float) -> Box:
    box, height = strip.box, strip.height
    left, right = box.x - across * height, box.right + across * height
    return Box.from_edges(left, box.y - down * height, right, box.bottom + down * height)


def _grown(strip: TextStrip) -> TextStrip:
    reach, height = OVERHANG * strip.height, (1 + 2 * FLOURISH) * strip.height
    return TextStrip(strip.left - reach, strip.right + reach, strip.middle_y, height, strip.slope)


def _middle_band(strip: TextStrip) -> TextStrip:
    return TextStrip(strip.left, strip.right, strip.middle_y, 0.6 * strip.height, strip.slope)


def _mask(strips: Iterable[TextStrip], window: Box) -> Mask:
    mask = np.zeros((window.height, window.width), np.uint8)
    for strip in strips:
        corners = np.rint(np.subtract(strip.corners, (window.x, window.y))).astype(np.int32)
        cv2.fillConvexPoly(mask, corners, 1)
    return np.asarray(mask > 0)


def _contrast_stretched(ink: Ink, core: Mask) -> Ink:
    """Return the ink with the paper's pattern at 0 and the pen at `PEN_INK`, however pale."""
    paper, pen = np.quantile(ink[core], [0.5, 0.98]) if core.any() else (0, 1)
    stretched = (ink - paper) * PEN_INK / max(pen - paper, 0.1)
    return np.asarray(stretched.clip(0, 1), np.float32)


def _rules(ink: Ink, strip: TextStrip, window: Box) -> list[Rule]:
    """Return the walls of any box or comb around the strip, and then the horizontal rules.

    A row that is straight only within the writing, such as the header line of Devanagari or the
    feet of capitals, is no rule.
    """
    ridges, width = Ridges(ink), ink.shape[1]
    left, right = round(strip.left) - window.x, round(strip.right) - window.x
    reach, middle = round(RULE_PROBE * strip.height / 2), strip.middle_y - window.y
    probes = [(left - reach, left), (right, right + reach), (left, right)]
    horizontal: list[Rule] = []
    for start, stop in probes:
        for row, coverage in ridges.rows(start, stop):
            offset = (row - middle) / strip.height
            is_clear = offset > 0.2 or offset < -0.42 or (offset > 0 and start != left)
            is_new = not any(
                abs(rule.level - row) < 4 and rule.start < stop and start < rule.stop
                for rule in horizontal
            )
            if coverage > LEAST_RULE_COVERAGE and is_clear and is_new and 0 < row < len(ink) - 1:
                horizontal.append(ridges.follow(row, max(start, 0), min(stop, width)))
    horizontal = [rule for rule in horizontal if rule.stop - rule.start > strip.height]
    return [*_walls(ink, sorted(round(rule.level) for rule in horizontal), middle), *horizontal]


def _walls(ink: Ink, rule_rows: list[int], middle: float) -> list[Rule]:
    """Return the upright lines that join the rule above the writing to the rule below it."""
    for top, bottom in pairwise(rule_rows):
        if top < middle < bottom and bottom - top > 12:
            coverage = upright_coverage(ink[top + 3 : bottom - 2])
            columns = runs_of(coverage > LEAST_WALL_COVERAGE)
            return [
                Rule(top, np.full(bottom - top, (start + stop - 1) / 2), upright=True)
                for start, stop in columns
            ]
    return []


def without_print(ink: Ink, area: Box, printed: Iterable[Phrase]) -> Ink:
    """Return the sheet's ink without these phrases, and without the long lines in an area."""
    clean = ink.copy()
    area = area.clipped(*ink.shape[::-1])
    for phrase in printed:
        clean[phrase.strip.box.slices] = 0
    local = clean[area.slices]
    if min(local.shape, default=0) < px(2):
        return clean
    inked = dilated(local > FAINTEST_INK, 3, 3).view(np.uint8)
    for shape in ((1, px(SHORTEST_RULE_MM) | 1), (round(0.8 * area.height) | 1, 1)):
        lines = cv2.morphologyEx(inked, cv2.MORPH_OPEN, np.ones(shape, np.uint8), borderValue=0)
        local[lines > 0] = 0
    return clean
