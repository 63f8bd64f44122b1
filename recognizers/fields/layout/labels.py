"""Finds the printed labels ("Rupees", "or Bearer") on a guideline of a bank with no layout."""

import numpy as np
from numpy.typing import NDArray

from recognizers.fields.layout.registration import LONGEST_LABEL_MM, WritingZone
from recognizers.imaging.ink import px
from recognizers.model.geometry import Box

TALLEST_PRINT_MM = 4.7
WIDEST_WORD_SPACE_MM = 2.0
LETTER_SPACE_MM = 0.9
LONGEST_LEFT_LABEL_MM = 25.0
NEAR_THE_END_MM = {"left": 3.0, "right": 10.0}
"""How far from each end of the guideline a label may begin."""
MARGIN_MM = 6.5
"""The printer's imprint runs up the edge of the cheque, left of this."""
SHORTEST_LABEL_MM = 3.0


def labels_on(zone: WritingZone, stats: NDArray[np.int32]) -> list[Box]:
    """Return the boxes of the printed labels at the ends of a zone's guideline.

    `stats` has a row of x, y, width, height and area for each connected component.
    """
    core = zone.core
    middles = stats[:, 1] + stats[:, 3] / 2
    in_band = (middles > core.y) & (middles < core.bottom + px(0.6)) & (stats[:, 4] > px(1))
    marks = [Box(*map(int, component[:4])) for component in stats[in_band]]
    marks = [mark for mark in marks if px(MARGIN_MM) < mark.x < core.right]
    found = []
    before = [mark for mark in marks if mark.x < core.x - px(1)]
    # A label that stands before the guideline is not on it as well.
    if "left" in zone.labels and sum(mark.width for mark in before) < px(SHORTEST_LABEL_MM):
        on_line = [(mark.x - core.x, mark) for mark in marks if mark not in before]
        found.append(_run_of_print(on_line, "left", px(LONGEST_LEFT_LABEL_MM)))
    if "right" in zone.labels:
        on_line = [(core.right - mark.right, mark) for mark in marks]
        found.append(_run_of_print(on_line, "right", px(LONGEST_LABEL_MM)))
    return [label for label in found if label]


def _run_of_print(marks: list[tuple[int, Box]], end: str, longest: int) -> Box | None:
    """Return the box of the short, closely spaced marks at one end of a guideline, if any.

    Each mark is paired with its distance from that end, in pixels.
    """
    label: Box | None = None
    reach = px(NEAR_THE_END_MM[end])
    tall = []
    for distance, mark in sorted(marks, key=lambda pair: pair[0]):
        joined = label.joined(mark) if label else mark
        if distance > reach or joined.width > longest:
            break
        if joined.height <= px(TALLEST_PRINT_MM):
            onward = distance + mark.width + px(WIDEST_WORD_SPACE_MM)
            label, reach = joined, max(reach, onward) if label else onward
        else:
            tall.append(mark)
    if not label or label.width < px(SHORTEST_LABEL_MM):
        return None
    # Low letters straight after a tall one are the end of a word that ran this far.
    if end == "right" and any(abs(label.x - mark.right) < px(LETTER_SPACE_MM) for mark in tall):
        return None
    return label.grown(2)
