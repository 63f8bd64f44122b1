"""Cuts a date out of a comb, the row of boxes that holds one digit each.

The detector misses some digits that stand alone in their boxes, and takes walls for digits. So the
text gives only the comb's rough position, and the printed lines give the exact one.
"""

from dataclasses import replace

from recognizers.detection.ink_line import InkLine
from recognizers.detection.text_lines import TextStrip
from recognizers.fields.boxes import find_box
from recognizers.fields.crops import lines_in
from recognizers.fields.layout.zone_ink import with_walls
from recognizers.imaging.ink import Ink
from recognizers.imaging.ruled_lines import Ridges, erase
from recognizers.model.geometry import Box

CELLS = 8
USUAL_SIZE = (0.2, 0.028)
"""The width and the height of a comb, in widths of the cheque."""
REACH = (0.035, 0.014)
"""How far its edges may be from where the text suggests, across and down, in the same unit."""


def comb_lines(ink: Ink, digits: TextStrip) -> tuple[InkLine, ...]:
    """Return the writing in the comb around some digits, or nothing if there is no comb."""
    unit = ink.shape[1]
    width = max(USUAL_SIZE[0] * unit, digits.width)
    height = max(USUAL_SIZE[1] * unit, digits.height)
    left, top = digits.middle - width / 2, digits.middle_y - height / 2
    expected = Box.from_edges(left, top, left + width, top + height)
    reach = round(REACH[0] * unit), round(REACH[1] * unit)
    window = expected.grown(1.5 * reach[0]).clipped(*ink.shape[::-1])
    local = ink[window.slices].copy()
    comb = find_box(Ridges(local), expected.moved(-window.x, -window.y), CELLS, reach)
    if not comb:
        return ()
    for rule in sorted(comb.rules, key=lambda rule: not rule.upright):
        erase(local, rule)
    lines = lines_in(local, comb.box.grown(2), 1)
    walled = (with_walls(line, ink[window.slices], comb.rules) for line in lines)
    return tuple(replace(line, box=line.box.moved(window.x, window.y)) for line in walled)
