"""Relates the characters that were read in an amount to the ink that they were read from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import cv2
import numpy as np
from numpy.typing import ArrayLike, NDArray

from recognizers.detection.ink_line import InkLine
from recognizers.imaging.ink import FAINTEST_INK, Ink, dilated, px
from recognizers.model.geometry import Point
from recognizers.model.records import PlacedCharacter

WIDEST_DIGIT_MM = 4.0

Place = tuple[int, float]
"""The number of a line of a field, and a column of that line."""


@dataclass(frozen=True, slots=True)
class WrittenAmount:
    """The words or the figures of an amount, and where each of their characters is."""

    lines: Sequence[InkLine]
    characters: Sequence[PlacedCharacter]

    @property
    def first_digit_from(self) -> float:
        """The column of the first line from which the digits stand, after any currency sign."""
        digits = [index for index, each in enumerate(self.characters) if each.text.isdecimal()]
        if not digits:
            return 0.0
        reach = self.characters[digits[0]].column - px(WIDEST_DIGIT_MM)
        return max(reach, self.gap_before(digits[0])[1] if digits[0] else 0.0)

    def gap_before(self, index: int) -> Place:
        """Return the emptiest column between a character and the one before it."""
        before, after = self.characters[index - 1 : index + 1]
        if before.line != after.line:
            return after.line, 0.0
        start = max(round(before.column), 0)
        between = self.lines[after.line].ink[:, start : max(round(after.column), start + 1)]
        if not between.size:
            return after.line, after.column
        profile = (between > FAINTEST_INK).sum(axis=0)
        return after.line, start + float(np.median(np.flatnonzero(profile == profile.min())))

    def is_light_at(self, column: float) -> bool:
        """Return whether the digit at a column of the first line has less ink than most others."""
        first_line = [each for each in self.characters if each.line == 0]
        if sum(each.text.isdecimal() for each in first_line) < 2:
            return False
        profile = self.lines[0].ink.sum(axis=0)
        gaps = (self.gap_before(index)[1] for index in range(1, len(first_line)))
        cells = zip(first_line, pairwise([0.0, *gaps, len(profile)]), strict=False)
        masses = {
            (start + stop) / 2: profile[round(start) : round(stop)].sum()
            for character, (start, stop) in cells
            if character.text.isdecimal()
        }
        mass = masses.pop(min(masses, key=lambda middle: abs(middle - column)))
        return bool(mass < np.median(list(masses.values())))

    def part(self, cut: Place, before: bool) -> tuple[list[Ink], int]:
        """Return the ink before or after a cut, line by line, and how many characters it holds."""
        inks = [
            line.ink[:, is_before(number, np.arange(line.ink.shape[1]), cut) == before]
            for number, line in enumerate(self.lines)
        ]
        count = sum(is_before(each.line, each.column, cut) == before for each in self.characters)
        return [ink for ink in inks if ink.size], int(count)

    def regions(self, cut: Place, before: bool, start: float = 0.0) -> Iterator[tuple[Point, ...]]:
        """Yield polygons on the sheet around the ink before or after a cut, from column `start`."""
        for number, line in enumerate(self.lines):
            columns = np.arange(float(line.ink.shape[1]))
            is_added = (is_before(number, columns, cut) == before) & (columns >= start)
            strokes = np.pad((line.ink > FAINTEST_INK) & is_added, px(2))
            blobs = dilated(strokes, px(3), px(1)).view(np.uint8)
            corner = line.box.x - px(2), line.box.y - px(2)
            outlines, _ = cv2.findContours(blobs, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)
            for outline in outlines:
                hull = cv2.approxPolyDP(cv2.convexHull(outline), 1.5, True)[:, 0] + corner
                yield tuple(map(tuple, hull.tolist()))


def is_before(line: int, columns: ArrayLike, cut: Place) -> NDArray[np.bool_]:
    """Mark those of a line's columns that come before a cut, in the order of the writing."""
    cut_line, cut_column = cut
    return np.asarray((line < cut_line) | ((line == cut_line) & np.less(columns, cut_column)))
