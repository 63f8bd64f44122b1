"""Finds a correction that was written in the space above an amount."""

from collections.abc import Iterator, Sequence

import numpy as np

from recognizers.detection.ink_line import InkLine
from recognizers.detection.text_lines import TextStrip
from recognizers.fields.crops import FULL_RULE_COVERAGE
from recognizers.fields.text.phrases import READING_HEIGHT, Transcriber
from recognizers.imaging.ink import (
    SURE_INK,
    Ink,
    connected_components,
    dilated,
    px,
    runs_of,
    strokes_of,
)
from recognizers.imaging.lines import text_band
from recognizers.imaging.ruled_lines import without_rules
from recognizers.model.geometry import Box

REACH_MM = 8.0
"""How far above the body of the writing a correction may rise."""
WIDEST_GAP_MM = 3.0
"""How far above the body of the writing its foot may be."""
HEIGHTS_MM = (1.5, 6.5)
"""The least and the most height of a correction."""
LEAST_AREA_MM2 = 1.5
LEAST_WIDTH_MM = 2.5
LEAST_CONFIDENCE = 0.6
STRAY_GAP_MM, STRAY_SHARE = 10.0, 0.12
"""Ink beyond so wide a gap is no part of a line, if it is less than this share of the line's."""


def first_full_line(lines: Sequence[InkLine]) -> InkLine:
    """Return an amount's first line, or its second if the first may be a correction above that.

    A writer fills the first line before going on to the second, so it is seldom much the shorter.
    """
    is_short = len(lines) > 1 and lines[0].box.width < lines[1].box.width / 2
    return lines[1] if is_short else lines[0]


def writing_above(
    clean: Ink, line: InkLine, others: Sequence[InkLine], transcribe: Transcriber
) -> Iterator[tuple[str, Box]]:
    """Yield the text and the box of each run of small writing just above a line.

    `clean` is the sheet's ink without its form, and `others` are the lines of the other fields.
    """
    body = _body_of(line)
    window = Box.from_edges(body.x, body.y - px(REACH_MM), body.right, body.bottom)
    window = window.grown(px(1)).clipped(*clean.shape[::-1])
    # A correction is often written across the top of the box, or the payee's line.
    local = without_rules(clean[window.slices], FULL_RULE_COVERAGE)
    labels, stats = connected_components(strokes_of(local))
    x, y, width, height, _ = stats.T
    across, down = window.x + x + width / 2, window.y + y + height / 2
    is_mark = (y > 0) & (down < body.y) & (window.y + y + height < body.y + body.height / 2)
    is_mark &= (width < 8 * height) & (height > px(0.6))
    near = (each for each in others if each.box.y < window.bottom and each.box.bottom > window.y)
    for other in map(_body_of, near):
        is_beside = (other.x < across) & (across < other.right)
        is_mark &= ~(is_beside & (other.y - px(2) < down) & (down < other.bottom + px(0.3)))
    marks = is_mark[labels]
    for run in connected_components(dilated(marks, px(2), 3))[1][1:, :4].tolist():
        box = Box(*run)
        is_near = window.y + box.bottom > body.y - px(WIDEST_GAP_MM)
        is_sized = px(HEIGHTS_MM[0]) < box.height - 2 < px(HEIGHTS_MM[1])
        is_sized &= box.width - px(2) > px(LEAST_WIDTH_MM)
        # The loop of a descender from the line above is one component, and no wider than high.
        is_sized &= box.width - px(2) > box.height or len(np.unique(labels[box.slices])) > 2
        if is_near and is_sized and marks[box.slices].sum() > LEAST_AREA_MM2 * px(1) ** 2:
            strip = TextStrip(box.x, box.right, box.y + box.height / 2, 1.4 * box.height)
            image = strip.levelled(local * dilated(marks, 3, 3), READING_HEIGHT, 1.2)
            read = transcribe(image / image.max())
            if read and np.mean([each.confidence for each in read]) > LEAST_CONFIDENCE:
                yield "".join(each.text for each in read).strip(), box.moved(window.x, window.y)


def _body_of(line: InkLine) -> Box:
    """Return the box of a line's own writing, without any correction that was cut out with it.

    That is its fullest rows, up to the end of the last run of columns that holds much of its ink.
    """
    rows, columns = line.ink.sum(axis=1), line.ink.sum(axis=0)
    top, bottom = text_band((rows**2 / rows.mean())[:, None])
    spans = runs_of(dilated(line.ink.max(axis=0)[None] > SURE_INK, px(STRAY_GAP_MM), 1)[0])
    ends = (stop for start, stop in spans if columns[start:stop].sum() > STRAY_SHARE * rows.sum())
    return Box(line.box.x, line.box.y + top, max(ends, default=line.box.width), bottom - top)
