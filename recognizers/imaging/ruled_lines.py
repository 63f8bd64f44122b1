"""Finds printed rules, whether solid, dotted or of microtext, and erases them.

Everything here is written for horizontal rules. A vertical rule is a horizontal one in the
transposed image.
"""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.imaging.ink import FAINTEST_INK, Ink, Mask, dilated, px, runs_of
from recognizers.model.geometry import Point

RIDGE_LENGTH_MM = 2.6
RIDGE_CLEARANCE_MM = 0.6
"""How far from its middle a rule has paper on both sides."""
FAINTEST_RIDGE = 0.07
"""The least contrast of a rule: its ink less that of the paper above and below it, from 0 to 1."""
LEAST_RELATIVE_CONTRAST = 0.45
"""The least such contrast as a share of the rule's own ink."""
WAVINESS_MM = 0.4
"""How far a rule on creased paper strays from a straight line."""
LEAST_COVERAGE = 0.4
"""A row holds a rule if a ridge runs along more than this share of the columns searched."""
WIDEST_GAP_MM = 1.5
_STROKE_SLOPES = (0.0, 0.35, -0.35, 0.7, -0.7, 1.1, -1.1, 1.7, -1.7)


@dataclass(frozen=True, slots=True)
class Rule:
    """Describes the course of one printed line."""

    start: int
    middle: NDArray[np.float64]
    """The row of the rule's middle at each column from `start` on."""
    upright: bool = False

    @property
    def stop(self) -> int:
        """Return the first column after the rule."""
        return self.start + len(self.middle)

    @property
    def level(self) -> float:
        """Return the rule's mean row or, if it is upright, its mean column."""
        return float(self.middle.mean())

    def points(self) -> tuple[Point, ...]:
        """Return the rule as a polyline in the image's (x, y), with a point about every 25 mm."""
        along = np.linspace(0, len(self.middle) - 1, 2 + len(self.middle) // px(25)).astype(int)
        pairs = [(float(self.start + i), float(self.middle[i])) for i in along]
        return tuple((b, a) for a, b in pairs) if self.upright else tuple(pairs)


class Ridges:
    """Detects thin horizontal ridges of ink, and traces rules along them."""

    def __init__(self, ink: Ink) -> None:
        self.ink = ink
        smooth = cv2.blur(ink, (px(RIDGE_LENGTH_MM), 1))
        reach = px(RIDGE_CLEARANCE_MM)
        padded = cv2.copyMakeBorder(smooth, reach, reach, 0, 0, cv2.BORDER_CONSTANT)
        # This works in place, because allocating an image costs as much as the arithmetic.
        beside = np.maximum(padded[: -2 * reach], padded[2 * reach :])
        self._strength = np.subtract(smooth, beside, out=beside)
        # Rows of print have ridges too, but their neighbours are nearly as dark.
        least = np.multiply(smooth, LEAST_RELATIVE_CONTRAST, out=smooth)
        crest = (self._strength > least) & (self._strength > FAINTEST_RIDGE)
        self._near_crest = dilated(crest, 1, px(WAVINESS_MM) | 1)

    def rows(self, start: int, stop: int) -> list[tuple[int, float]]:
        """Return each row that has a rule between these columns, with the share that it covers."""
        columns = slice(max(start, 0), max(stop, 0))
        if not self._near_crest[:, columns].size:
            return []
        coverage = self._near_crest[:, columns].mean(axis=1)
        strength = self._strength[:, columns].mean(axis=1)
        return [
            (first + int(strength[first:last].argmax()), float(coverage[first:last].max()))
            for first, last in runs_of(coverage > LEAST_COVERAGE)
        ]

    def spanning(self, least_coverage: float) -> list[Rule]:
        """Return the rules that cover more than this share of the image's width."""
        height, width = self.ink.shape
        if height < 3:
            return []
        rows = (row for row, coverage in self.rows(0, width) if coverage > least_coverage)
        return [self.follow(row, 0, width) for row in rows]

    def along(self, row: int, start: int, stop: int) -> Rule:
        """Return the rule at this row, between these columns only."""
        start, stop = max(start, 0), min(stop, self.ink.shape[1])
        return Rule(start, self._fitted(row, start, stop)[start:stop])

    def follow(self, row: int, start: int, stop: int) -> Rule:
        """Return the rule at this row between these columns, followed to both of its ends."""
        width = self.ink.shape[1]
        start, stop = max(start, 0), min(stop, width)
        middle = self._fitted(row, start, stop)
        for _ in range(2):
            rows = np.clip(middle.round().astype(int), 1, len(self.ink) - 2)
            darkest = self.ink[rows + np.array([[-1], [0], [1]]), np.arange(width)].max(axis=0)
            on = darkest > max(0.4 * np.median(darkest[start:stop]), FAINTEST_RIDGE)
            gap = px(WIDEST_GAP_MM) | 1
            runs = runs_of(~dilated(~dilated(on[None], gap, 1), gap, 1)[0])
            runs = [run for run in runs if min(run[1], stop) - max(run[0], start) > gap]
            if runs:
                start, stop = self._thin_part(rows, runs[0][0], runs[-1][1], start, stop)
            middle = self._fitted(row, start, stop)
        return Rule(start, middle[start:stop])

    def _thin_part(
        self, rows: NDArray[np.intp], first: int, last: int, start: int, stop: int
    ) -> tuple[int, int]:
        """Trim from both ends of a run any printed label that stands in line with the rule."""
        thin = np.flatnonzero(self._near_crest[rows[first:last], np.arange(first, last)])
        if not len(thin):
            return start, stop
        reach = px(RIDGE_LENGTH_MM) // 2
        return max(first, first + int(thin[0]) - reach), min(last, first + int(thin[-1]) + reach)

    def _fitted(self, row: int, start: int, stop: int) -> NDArray[np.float64]:
        """Return the rule's row at every column, from a robust polynomial fit to the ridge."""
        reach = px(2 * WAVINESS_MM)
        top = max(row - reach, 0)
        band = self._strength[top : row + reach + 1, start:stop].clip(0)
        columns = np.flatnonzero(band.max(axis=0) > FAINTEST_RIDGE)
        everywhere = np.arange(self.ink.shape[1])
        if len(columns) < px(2):
            return np.full(len(everywhere), float(row))
        weights = band[:, columns] ** 2
        crest = top + np.arange(len(band)) @ weights / weights.sum(axis=0)
        columns += start
        degree = min((stop - start) // px(25), 3)
        kept = np.abs(crest - np.median(crest)) <= reach
        along = (everywhere.clip(columns[0], columns[-1]) - columns.mean()) / (stop - start)
        powers = np.polynomial.polynomial.polyvander(along, degree)
        on_crest, rank = powers[columns], round(0.7 * (len(columns) - 1))
        for _ in range(3):
            known = on_crest[kept]
            curve = np.linalg.lstsq(known.T @ known, known.T @ crest[kept])[0]
            residuals = np.abs(on_crest @ curve - crest)
            kept = residuals <= max(np.partition(residuals, rank)[rank], 0.3)
        return np.asarray(powers @ curve)


def erase(ink: Ink, rule: Rule) -> None:
    """Erase a traced rule from the image in place, keeping the strokes that cross or touch it."""
    image = ink.T if rule.upright else ink
    reach = px(1.25)
    rows = rule.middle.round().astype(int) + np.arange(-reach, reach + 1)[:, None]
    columns = np.broadcast_to(np.arange(rule.start, rule.stop), rows.shape)
    inside: Mask = (rows >= 0) & (rows < len(image)) & (columns >= 0) & (columns < image.shape[1])
    strip = np.zeros(rows.shape, np.float32)
    strip[inside] = image[rows[inside], columns[inside]]

    first, last = _thickness(_quantiles(strip, 0.5), reach)
    band = strip[first:last]
    strip[first:last] = np.maximum(_darker_than_rule(band), _strokes_through(strip, first, last))
    image[rows[inside], columns[inside]] = strip[inside]


def without_rules(ink: Ink, least_coverage: float) -> Ink:
    """Return the ink without the rules that cover more than this share of its width."""
    clean = ink.copy()
    for rule in Ridges(ink).spanning(least_coverage):
        erase(clean, rule)
    return clean


def _quantiles(rows: Ink, share: float) -> Ink:
    """Return a quantile of each row.

    On so small a strip, `np.quantile` is mostly overhead.
    """
    ordered = np.sort(rows, axis=1)
    rank, beyond = divmod(share * (rows.shape[1] - 1), 1)
    lower, upper = ordered[:, int(rank)], ordered[:, int(np.ceil(rank + beyond))]
    return np.asarray(lower + (upper - lower) * beyond, np.float32)


def _thickness(profile: Ink, middle: int) -> tuple[int, int]:
    """Return the first and the stop row that the rule darkens, with a row more on each side."""
    peak = profile[middle - 1 : middle + 2].max()
    top = middle - 4
    dark = top + np.flatnonzero(profile[top : middle + 5] >= max(0.3 * peak, FAINTEST_RIDGE))
    first, last = (dark[0], dark[-1]) if len(dark) else (middle, middle)
    return int(first) - 1, int(last) + 2


def _darker_than_rule(band: Ink) -> Ink:
    """Return the ink that is left when the rule's own darkness is divided out.

    Transmittances multiply, so this recovers a stroke that runs along a grey rule.
    """
    rule = _quantiles(band, 0.8)[:, None]
    rule = cv2.dilate(rule, np.ones((3, 1), np.uint8)) + FAINTEST_INK
    return np.asarray(np.clip(band - rule, 0, 1) / np.maximum(1 - rule, 0.5), np.float32)


def _strokes_through(strip: Ink, first: int, last: int) -> Ink:
    """Return the band's ink on every straight path that joins ink above it to ink below it."""
    above, below, band = strip[first - 1], strip[last], strip[first:last]
    columns = np.arange(strip.shape[1])
    depth = np.arange(1, len(band) + 1)[:, None]
    slopes = np.reshape(_STROKE_SLOPES, (-1, 1, 1))
    entry = above.take(columns - np.rint(slopes * depth).astype(int), mode="clip")
    leave = below.take(columns + np.rint(slopes * depth[::-1]).astype(int), mode="clip")
    kept = np.minimum(entry, leave).max(axis=0)
    # A letter that stands on the rule has its foot in it.
    feet = cv2.morphologyEx(above[None], cv2.MORPH_CLOSE, np.ones((1, px(0.9)), np.uint8))
    kept[:2] = np.maximum(kept[:2], feet)
    kept[-1] = np.maximum(kept[-1], below)
    return np.asarray(np.minimum(kept, band))
