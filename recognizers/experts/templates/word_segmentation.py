"""Segments a line into words by the gaps between its connected components.

Lengths are in heights of the writing, and gaps are measured along its slant.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from recognizers.imaging.ink import FAINTEST_INK, Ink, connected_components, dilated
from recognizers.imaging.slant import slant_of
from recognizers.model.geometry import Box, Point

HEIGHT_IN_SPREADS = 3.5
FLATTEST_LETTER = 0.2
"""Height below which a component is a dot, a bar or a filler. It joins a nearby word, or none."""
MARK_REACH = 0.3
DEEPEST_OVERLAP = 0.0
"""Greatest overlap of two components that may still belong to different words."""
WORD_GAPS = (0.2, 0.5)
"""Limits on the threshold between the gaps within words and those between words."""
THRESHOLD_SHARE = 0.3
"""That threshold, as a share of the upper quartile of the line's wide gaps."""
GAP_SCALE = 0.07
"""Change in a gap's width that changes the log odds of a word boundary by one."""
LEAST_PROBABILITY = 0.002
MOST_SPANS = 24
"""Number of alternative spans kept for a line, beside the words that its gaps suggest."""
STRAIGHTEST_WORD = 0.15
"""Ratio of the ink's minor to its major deviation, below which it is one straight stroke."""


@dataclass(frozen=True, slots=True)
class WordSpan:
    """Takes the component groups from `start` up to `stop` for one word."""

    start: int
    stop: int
    prior: float
    """The probability that there is no word boundary inside the span, and one after it."""


class ComponentGroups:
    """Holds a line's components from left to right, grouping those that overlap horizontally."""

    def __init__(self, line: Ink, word_cuts: Sequence[float] = ()) -> None:
        """Group the components.

        With `word_cuts`, words part only at the gaps nearest to those columns.
        """
        self._line, self._word_cuts = line, word_cuts
        mask = line > FAINTEST_INK
        self._labels, self._pieces = connected_components(mask)
        y, x = np.divmod(np.flatnonzero(mask), mask.shape[1])
        self._height = _height_of(x, y)
        self._shear = slant_of(line)
        left, right = np.full(len(self._pieces), np.inf), np.full(len(self._pieces), -np.inf)
        np.minimum.at(left, self._labels[y, x], x - self._shear * y)
        np.maximum.at(right, self._labels[y, x], x - self._shear * y + 1)
        self._extents, self._group_of_piece = self._grouped(left[1:], right[1:])

    def __len__(self) -> int:
        return len(self._extents)

    def words(self) -> list[WordSpan]:
        """Return the words that a single threshold on the gaps gives."""
        cuts = self._cut_probabilities()
        bounds = np.flatnonzero(cuts > 0.5).tolist()
        return [_span(cuts, start, stop) for start, stop in pairwise(bounds)]

    def spans(self) -> list[WordSpan]:
        """Return those words, and the likeliest other ways to join and split them."""
        cuts, words = self._cut_probabilities(), self.words()
        others = []
        for start in range(len(self)):
            unbroken = cuts[start]
            for stop in range(start + 1, len(self) + 1):
                if unbroken * cuts[stop] > LEAST_PROBABILITY:
                    others.append((unbroken * cuts[stop], _span(cuts, start, stop)))
                if (unbroken := unbroken * (1 - cuts[stop])) < LEAST_PROBABILITY:
                    break
        likeliest = [span for _, span in sorted(others, key=lambda other: -other[0])]
        return _on_whole_paths(words + [s for s in likeliest if s not in words][:MOST_SPANS])

    def gaps(self) -> NDArray[np.float64]:
        """Return the width of the gap before each group except the first."""
        return np.asarray((self._extents[1:, 0] - self._extents[:-1, 1]) / self._height)

    def cut_out(self, span: WordSpan) -> tuple[Box, Ink]:
        """Return a span's box, and the ink in that box that belongs to the span."""
        own = (self._group_of_piece >= span.start) & (self._group_of_piece < span.stop)
        x, y, width, height, _ = self._pieces[own].T
        box = Box.from_edges(x.min(), y.min(), (x + width).max(), (y + height).max())
        box = box.grown(1).clipped(*self._line.shape[::-1])
        return box, self._line[box.slices] * dilated(own[self._labels[box.slices]], 3, 3)

    def is_mark(self, span: WordSpan) -> bool:
        """Return whether a span is one straight stroke, such as the "/" that closes an amount."""
        if span.stop - span.start > 1:
            return False
        own = np.flatnonzero(self._group_of_piece == span.start)
        tall = own[self._pieces[own, 3] >= FLATTEST_LETTER * self._height]
        if len(tall) != 1:
            return False
        piece = self._labels[Box(*map(int, self._pieces[tall[0], :4])).slices] == tall[0]
        across, along = np.linalg.eigvalsh(np.cov(np.nonzero(piece), bias=True))
        return bool(across < STRAIGHTEST_WORD**2 * along)

    def cut_before(self, group: int) -> tuple[Point, Point]:
        """Return the ends of a slanted line through the middle of the gap before a group."""
        middle = float(self._extents[group - 1, 1] + self._extents[group, 0]) / 2
        bottom = float(len(self._line))
        return (middle, 0.0), (middle + self._shear * bottom, bottom)

    def _grouped(
        self, left: NDArray[np.float64], right: NDArray[np.float64]
    ) -> tuple[NDArray[np.float64], NDArray[np.intp]]:
        """Return each group's left and right, and each label's group, with -1 for lone marks."""
        heights = self._pieces[1:, 3]
        letters = np.flatnonzero(heights >= min(FLATTEST_LETTER * self._height, heights.max()))
        letters = letters[np.argsort(left[letters])]
        reached = np.maximum.accumulate(right[letters])
        overlap = reached[:-1] - left[letters[1:]]
        apart = (overlap < DEEPEST_OVERLAP * self._height) & (reached[1:] > reached[:-1])
        firsts = np.flatnonzero(np.r_[True, apart])
        extents = np.c_[left[letters[firsts]], np.maximum.reduceat(right[letters], firsts)]

        middles = (left + right)[:, None] / 2
        outside = np.maximum(extents[:, 0] - middles, middles - extents[:, 1])
        near = outside.min(axis=1) < MARK_REACH * self._height
        groups = np.where(near, outside.argmin(axis=1), -1)
        groups[letters] = np.cumsum(np.r_[False, apart])
        return extents, np.r_[-1, groups]

    def _cut_probabilities(self) -> NDArray[np.float64]:
        """Return the probability of a word boundary before each group, and after the last."""
        gaps = self.gaps()
        if self._word_cuts and len(gaps):
            middles = (
                self._extents[1:, 0] + self._extents[:-1, 1] + self._shear * len(self._line)
            ) / 2
            nearest = np.abs(np.subtract.outer(self._word_cuts, middles)).argmin(axis=1)
            return np.asarray(np.r_[1.0, np.isin(np.arange(len(gaps)), nearest), 1.0])
        wide = gaps[gaps > WORD_GAPS[0]]
        usual = np.quantile(wide, 0.75) if len(wide) else 0.0
        threshold = np.clip(THRESHOLD_SHARE * usual, *WORD_GAPS)
        return np.asarray(np.r_[1, 1 / (1 + np.exp((threshold - gaps) / GAP_SCALE)), 1], np.float64)


def _height_of(x: NDArray[np.intp], y: NDArray[np.intp]) -> float:
    """Estimate the writing's height from the ink's spread about its regression line."""
    across, down = x - x.mean(), y - y.mean()
    slope = across @ down / (across @ across + 1)
    return HEIGHT_IN_SPREADS * (float(np.std(down - slope * across)) + 0.5)


def _span(cuts: NDArray[np.float64], start: int, stop: int) -> WordSpan:
    return WordSpan(start, stop, float(np.prod(1 - cuts[start + 1 : stop]) * cuts[stop]))


def _on_whole_paths(spans: list[WordSpan]) -> list[WordSpan]:
    """Return, in order, the spans that lie on some path from the line's start to its end."""
    spans = sorted(spans, key=lambda span: (span.start, span.stop))
    reached, leading = {0}, {max(span.stop for span in spans)}
    for span in spans:
        if span.start in reached:
            reached.add(span.stop)
    for span in reversed(spans):
        if span.stop in leading:
            leading.add(span.start)
    return [span for span in spans if span.start in reached and span.stop in leading]
