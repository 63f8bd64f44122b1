"""Checks that an E-13B code line was seen from end to end.

Most lines have no check digit beyond the routing number, so what is left of a line that was cut
short still reads as a valid one.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

import cv2
import numpy as np

from recognizers.detection.code_line.pitch import character_groups, character_height
from recognizers.detection.code_line.rows import code_line_in
from recognizers.detection.ink_line import InkLine
from recognizers.detection.sheet import Sheet
from recognizers.grammars.code_line import CodeLineFormat, line_of
from recognizers.imaging.ink import SURE_INK, Ink, runs_of
from recognizers.model.geometry import Box
from recognizers.model.micr_fonts import CodeFont
from recognizers.model.records import Candidate

ROOM_BEFORE, ROOM_AFTER = 0.9, 2.2
"""The bare paper needed at each end, in digit heights. An amount may end nearer the edge."""
WIDEST_SPACE = 4.0
"""The widest space, in heights, between the line and print that is taken to continue it."""
MASK_CONTRAST = 0.1
"""A patch that is this much lighter or darker than the paper beside it may hide characters."""
INCOMPLETE_SCORE = 0.5
"""The share of their scores that is left to the readings of a line that was not seen whole."""
_ROUNDING = 0.3
"""Added before rounding down. It is under a half, so an imitation font's narrow space adds 0."""


def code_line_on(sheet: Sheet, band: Box, font: CodeFont) -> tuple[InkLine, ...]:
    """Return the code line in the band, with whatever of it goes on beyond the band's ends."""
    reach = band.height // 2
    around = Box.from_edges(band.x, band.y - reach, sheet.ink.shape[1], band.bottom + reach)
    lines = code_line_in(sheet.ink, band, font, around)
    if font is not CodeFont.E13B or not lines:
        return lines
    left, right = _print_beyond(sheet.ink, lines[0])[0], _print_beyond(sheet.ink, lines[-1])[1]
    if band.x <= left and (right <= band.right or len(lines) > 1):
        return lines
    wider = band.joined(Box.from_edges(left - 2, band.y, right + 2, band.bottom))
    return code_line_in(sheet.ink, wider, font, around.joined(wider))


def doubted_if_incomplete(
    candidates: tuple[Candidate, ...], sheet: Sheet, lines: Sequence[InkLine], kind: CodeLineFormat
) -> tuple[Candidate, ...]:
    """Lower the scores if the line runs off the image, is partly masked or has unread ink."""
    if kind.font is not CodeFont.E13B or not candidates:
        return candidates
    best = candidates[0]
    groups = [(line.box.x, group) for line in lines for group in character_groups(line.ink)]
    printed = sum(int(group.length + _ROUNDING) for _, group in groups)
    is_read = printed <= len(best.value) and not kind.is_fragment(line_of(best))
    spans = [(left + group.start, left + group.stop) for left, group in groups]
    if is_read and spans and _is_unobscured(sheet, lines[0], spans, best.value.endswith("⑇")):
        return candidates
    return tuple(
        replace(each, score=round(each.score * INCOMPLETE_SCORE, 4)) for each in candidates
    )


def _print_beyond(ink: Ink, line: InkLine) -> tuple[int, int]:
    """Return the columns between which the line's row holds marks as wide as characters."""
    box, height = line.box, character_height(line.ink)
    inked = (ink[box.slices[0]] > SURE_INK).sum(axis=0) > 0.15 * height
    # What goes on both above and below the row is an edge or a border.
    margins = (box.moved(0, -box.height // 2), box.moved(0, box.height // 2))
    beyond = [(ink[each.slices[0]] > SURE_INK).mean(axis=0) > 0.8 for each in margins]
    marks = runs_of(inked & ~(beyond[0] & beyond[1]))
    marks = [(start, stop) for start, stop in marks if 0.1 * height < stop - start < 1.5 * height]
    left, right = box.x, box.right
    for start, stop in marks:
        if stop > right and start - right < _reach(stop - start, height):
            right = stop
    for start, stop in reversed(marks):
        if start < left and left - stop < _reach(stop - start, height):
            left = start
    return left, right


def _reach(width: int, height: float) -> float:
    """Return how far away a mark may be. A narrow one must be near, like one bar of a symbol."""
    return (WIDEST_SPACE if width > 0.35 * height else 0.6) * height


def _is_unobscured(
    sheet: Sheet, line: InkLine, groups: Sequence[tuple[int, int]], ends_in_amount: bool
) -> bool:
    """Return whether only the cheque's own paper shows at both ends and in every space."""
    height = character_height(line.ink)
    left = groups[0][0] - round(ROOM_BEFORE * height)
    right = groups[-1][1] + (0 if ends_in_amount else round(ROOM_AFTER * height))
    page = sheet.box_from_page(Box(0, 0, sheet.placement.width, sheet.placement.height))
    seen = page.clipped(*sheet.ink.shape[::-1])
    if left < seen.x or right > seen.right:
        return False
    # The lightest pixel of a column is paper, unless a mask covers the whole of it.
    lightest = sheet.grey[line.box.grown(2).slices[0]].max(axis=0)
    paper = cv2.medianBlur(lightest[None], round(height / 2) | 1)[0].astype(np.float64)
    step, edges = round(height / 4) + 1, [left, *chain.from_iterable(groups), right]
    for start, stop in zip(edges[::2], edges[1::2], strict=True):
        # Light falls off slowly, but a mask has an edge.
        space = paper[max(start - 2 * step, left) : min(stop + 2 * step, right)]
        if (np.abs(space[step:] - space[:-step]) > MASK_CONTRAST * space.max()).any():
            return False
    return True
