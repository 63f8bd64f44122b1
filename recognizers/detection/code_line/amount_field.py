"""Finds the amount field of a code line where it has another size, or lies higher or lower."""

from dataclasses import dataclass

import numpy as np

from recognizers.detection.code_line.pitch import NARROWEST_SPACE, PITCH_IN_HEIGHTS
from recognizers.imaging.ink import Mask, connected_components, runs_of
from recognizers.model.geometry import Box

FEWEST_WHOLE_DIGITS = 6
LONGEST_FIELD = 13.5
"""The most pitches from the first digit of an amount to the last."""
LEAST_PITCH_IN_HEIGHTS = 0.9
"""The least pitch of a code line, in heights of its digits. Ordinary print is set closer."""
LONGEST_STEP = 3.4
"""The most heights from one whole digit to the next, which allows for two broken ones between."""
SIZE_TOLERANCE, OFFSET_TOLERANCE = 0.12, 0.18
"""Print that differs less in size and vertical offset, in digit heights, is read as one row."""
SIZE_RATIOS = (0.6, 1.6)
LARGEST_OFFSET = 1.4
"""How far above or below the line the field may be, in heights of the line."""
_SMALLEST_HEIGHT_PIXELS = 7


@dataclass(frozen=True, slots=True)
class _DigitRun:
    """A run of digits of one size on one baseline, listed from the right."""

    digits: list[Box]

    @property
    def height(self) -> float:
        return float(np.median([digit.height for digit in self.digits]))

    @property
    def tilt(self) -> float:
        """How many rows the run falls for each column."""
        rights, middles = zip(*((each.right, _middle(each)) for each in self.digits), strict=True)
        return float(np.polyfit(rights, middles, 1)[0])

    @property
    def pitch(self) -> float | None:
        """The step between neighbours, or None unless the digits keep to a fixed one."""
        steps = -np.diff([digit.right for digit in self.digits])
        pitch = float(np.median(steps))
        is_even = np.mean(np.abs(steps - np.rint(steps / pitch) * pitch) <= 0.08 * pitch + 1) > 0.7
        is_wide = LEAST_PITCH_IN_HEIGHTS <= pitch / self.height <= PITCH_IN_HEIGHTS[1]
        return pitch if is_even and is_wide else None


def offset_field(strokes: Mask, row_end: int) -> Box | None:
    """Return the box of the line's last field, if it is out of line with the print before it.

    A field beyond the column `row_end`, where the line was thought to end, is returned too.
    """
    runs = _runs(strokes)
    for place, field in enumerate(runs):
        first, pitch = field.digits[-1], field.pitch
        before = next((run for run in runs[place + 1 :] if run.digits[0].right < first.x), None)
        if not (pitch and before):
            continue
        last, size = before.digits[0], field.height / before.height
        tilt = (field.tilt + before.tilt) / 2 * (first.right - last.right)
        rise = abs(_middle(first) - _middle(last) - tilt) / before.height
        if not (SIZE_RATIOS[0] < size < SIZE_RATIOS[1] and rise < LARGEST_OFFSET):
            continue
        is_short = field.digits[0].right - first.right < LONGEST_FIELD * pitch
        is_apart = abs(size - 1) > SIZE_TOLERANCE or rise > OFFSET_TOLERANCE or first.x > row_end
        return _with_symbols(strokes, field, pitch, last.right) if is_short and is_apart else None
    return None


def _runs(strokes: Mask) -> list[_DigitRun]:
    """Return the runs of digit-shaped components, the one that ends farthest right first."""
    stats = connected_components(strokes)[1][1:, :4]
    width, height = stats[:, 2], stats[:, 3]
    is_digit = (height >= _SMALLEST_HEIGHT_PIXELS) & (0.3 * height < width) & (width < 1.1 * height)
    chains: list[list[Box]] = []
    for box in sorted((Box(*row) for row in stats[is_digit].tolist()), key=lambda box: -box.right):
        if chain := next((chain for chain in chains if _precedes(box, chain[-1])), None):
            chain.append(box)
        else:
            chains.append([box])
    return [_DigitRun(chain) for chain in chains if len(chain) >= FEWEST_WHOLE_DIGITS]


def _precedes(box: Box, digit: Box) -> bool:
    return (
        0 < digit.right - box.right < LONGEST_STEP * digit.height
        and abs(box.height - digit.height) <= SIZE_TOLERANCE * digit.height
        and abs(_middle(box) - _middle(digit)) <= OFFSET_TOLERANCE * digit.height
    )


def _with_symbols(strokes: Mask, field: _DigitRun, pitch: float, leftmost: int) -> Box:
    """Take in the symbols and broken digits that adjoin the whole digits."""
    box = field.digits[0].joined(field.digits[-1])
    left, right = box.x, box.right
    marks = runs_of(strokes[box.slices[0]].sum(axis=0) > 0.15 * field.height)
    for start, stop in marks:
        if 0 <= start - right < NARROWEST_SPACE * pitch:
            right = stop
    for start, stop in reversed(marks):
        if 0 <= left - stop < NARROWEST_SPACE * pitch and start > leftmost:
            left = start
    return Box.from_edges(left, box.y, right, box.bottom)


def _middle(box: Box) -> float:
    return box.y + box.height / 2
