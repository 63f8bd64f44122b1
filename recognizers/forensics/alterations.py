"""Finds strokes through a line of writing, scribbles over it, and digits written over others.

A small convolutional network scores every few columns of the line. It is shown the ink before a
field is cleaned for reading, since cleaning takes a horizontal pen stroke for a printed rule.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.detection.ink_line import InkLine
from recognizers.experts.neural.networks import PIXELS_PER_FRAME, network
from recognizers.forensics.written_amount import WrittenAmount
from recognizers.imaging.ink import FAINTEST_INK, Ink, dilated, px, runs_of
from recognizers.imaging.lines import levelled, slope_of, text_band
from recognizers.imaging.ruled_lines import Ridges, erase
from recognizers.model.geometry import Box
from recognizers.model.records import Field

NETWORK = "alterations"
WORDS_FILL, DIGITS_FILL = 0.55, 0.72
"""The shares of the network's height that words and digits take."""
WITH_DIGITS = (Field.COURTESY_AMOUNT, Field.DATE)
DIGIT_X_SCALES = (0.7, 0.8, 0.9)
"""Digits are shown at each of these widths. Real ones are wider than those of the training, and
the mean of several views finds more of those that are overwritten."""
DIGIT_GAMMA = 1.5
"""Digits are shown with more contrast, which separates two strokes that lie close together."""
STRIKE_THRESHOLDS = {
    Field.LEGAL_AMOUNT: 0.88,
    Field.COURTESY_AMOUNT: 0.5,
    Field.DATE: 0.75,
    Field.PAYEE: 0.88,
}
"""The fields that are examined, each with the probability from which it counts as struck."""
SHORTEST_STRIKE = 7
"""A strike has that mean probability over so many frames, or about two letters."""
COARSE_STRIKE = 0.96, 12
"""The probability and the frames on a coarse scan, where blur runs letters together."""
OVERWRITING_FRAMES = 2
LEAST_OVERWRITTEN_IF_LIGHT = 0.9
"""Overwriting adds ink, so a digit with less than the others is more likely a small, blotted 0."""
SURE_FIGURES_SCORE, CLEAR_FIGURES_SCORE = 0.99, 0.9
COARSE_HEIGHT = 18
"""A scan is coarse if its writing is fewer pixels high than this."""
BLURRED_HEIGHT = 5
"""Writing that is fewer pixels high than this is a blur, which always looks scribbled over."""
SHORTEST_LINE_MM = 6.0
LEAST_WRITTEN = 0.2
"""The share of a strike's columns in which there is ink besides horizontal lines."""
LEAST_REPETITION = 0.75
"""The autocorrelation of a printed filler at its pitch."""
RULE_PROBE = (2.0, 4.5)
"""The range beyond the writing, in its heights, that a rule reaches but no strike does."""


@dataclass(frozen=True, slots=True)
class AlterationScores:
    """The network's probabilities along one line, with one value for each frame."""

    line: InkLine
    height: int
    """The height of the writing, in the sheet's pixels."""
    struck: NDArray[np.float32]
    overwritten: NDArray[np.float32]
    edges: NDArray[np.float64]
    """The columns of the sheet between the frames, of which there is one more than frames."""

    def strikes(self, least: float, is_coarse: bool) -> list[Box]:
        """Return the boxes of the writing that is struck through or scribbled over."""
        box = self.line.box
        least, frames = COARSE_STRIKE if is_coarse else (least, SHORTEST_STRIKE)
        found = self._runs_above(self.struck, least, frames, box.x, box.right)
        return [
            each for each, _ in found if self._has_writing(each) and not self._is_repeated(each)
        ]

    def overwritings(self, written: WrittenAmount, least: float) -> list[Box]:
        """Return the boxes of the digits that are overwritten with at least this probability."""
        left, right = self.line.box.x + written.first_digit_from, self.line.box.right
        return [
            box
            for box, peak in self._runs_above(
                self.overwritten, least, OVERWRITING_FRAMES, left, right
            )
            if peak > LEAST_OVERWRITTEN_IF_LIGHT
            or not written.is_light_at(box.x + box.width / 2 - self.line.box.x)
        ]

    def _has_writing(self, box: Box) -> bool:
        """Return whether a stretch holds more than a bare line, such as fills up an amount."""
        strokes = self._ink_in(box) > FAINTEST_INK
        kernel = np.ones((1, px(SHORTEST_LINE_MM) | 1), np.uint8)
        lines = cv2.morphologyEx(dilated(strokes, 1, 3).view(np.uint8), cv2.MORPH_OPEN, kernel)
        is_written = (strokes & (lines == 0)).sum(axis=0) > 1
        return bool(is_written.sum() > LEAST_WRITTEN * box.width)

    def _is_repeated(self, box: Box) -> bool:
        """Return whether a stretch is one printed character over and over, like a row of #."""
        ink = self._ink_in(box.grown(self.height))
        ink = ink - ink.mean(axis=1, keepdims=True)
        shifts = range(max(self.height // 3, 4), min(2 * self.height, ink.shape[1] // 2))
        overlaps = (np.mean(ink[:, shift:] * ink[:, :-shift]) for shift in shifts)
        return bool(max(overlaps, default=0) > LEAST_REPETITION * np.mean(ink**2))

    def _ink_in(self, box: Box) -> Ink:
        return self.line.ink[:, box.moved(-self.line.box.x, 0).slices[1]]

    def _runs_above(
        self, scores: NDArray[np.float32], least: float, frames: int, left: float, right: float
    ) -> list[tuple[Box, float]]:
        """Return the box and the peak of each run of high scores whose peak is above `least`.

        A run's peak is its highest mean score over so many frames.
        """
        scores = np.where((self.edges[1:] > left) & (self.edges[:-1] < right), scores, 0)
        means = np.convolve(scores, np.ones(frames) / frames, "same")
        top, bottom = self.line.box.y, self.line.box.bottom
        return [
            (Box.from_edges(self.edges[start], top, self.edges[stop], bottom), peak)
            for start, stop in runs_of(scores > least / 2)
            if (peak := float(means[start:stop].max())) > least
        ]


def least_overwritten(field: Field, score: float, is_coarse: bool) -> float:
    """Return the probability from which a digit counts as overwritten.

    It is lower where the figures' reading has a low `score` that no coarse scan explains, since
    clear words could otherwise get them accepted. It is highest in a date, whose digits are often
    retraced and touch the walls of their boxes.
    """
    if field is Field.DATE:
        return 0.97
    if score >= SURE_FIGURES_SCORE:
        return 0.77
    return 0.3 if score < CLEAR_FIGURES_SCORE and not is_coarse else 0.62


def alteration_scores(
    ink: Ink, line: InkLine, field: Field, may_have_rules: bool
) -> AlterationScores:
    """Run the network along a line, given the ink of the whole sheet.

    With `may_have_rules`, any printed rule that runs through the writing is erased first.
    """
    slope, box, has_digits = slope_of(line.ink), line.box, field in WITH_DIGITS
    top, bottom = text_band(levelled(line.ink, slope))
    height, middle = bottom - top, box.y + (top + bottom - abs(slope) * box.width) / 2
    rows = height / (DIGITS_FILL if has_digits else WORDS_FILL)
    left, width = box.x - rows / 2, box.width + rows
    first_row = middle - (rows + slope * width) / 2
    reach = RULE_PROBE[1] * height
    window = Box.from_edges(
        box.x - reach, box.y - rows / 2, box.right + reach, box.bottom + rows / 2
    )
    window = window.clipped(*ink.shape[::-1])
    local = ink[window.slices]
    if may_have_rules:
        body = Box.from_edges(box.x, middle - height / 2, box.right, middle + height / 2)
        local = _without_rules(local, body.moved(-window.x, -window.y))
    matrix = np.array([[1, 0, left - window.x], [slope, 1, first_row - window.y]])
    flags = cv2.WARP_INVERSE_MAP | cv2.INTER_LINEAR
    strip = cv2.warpAffine(local, matrix, (round(width), round(rows)), flags=flags)
    size = round(network(NETWORK).height * width / rows), network(NETWORK).height
    strip = cv2.resize(strip, size, interpolation=cv2.INTER_AREA)
    pen = np.quantile(strip[strip > FAINTEST_INK], 0.97) if strip.max() > FAINTEST_INK else 1
    strip = np.minimum(strip / pen, 1).astype(np.float32)
    logits = _mean_logits(strip**DIGIT_GAMMA, DIGIT_X_SCALES) if has_digits else _mean_logits(strip)
    struck, overwritten = 1 / (1 + np.exp(-logits))
    return AlterationScores(
        line, height, struck, overwritten, left + np.linspace(0, width, len(struck) + 1)
    )


def _mean_logits(strip: Ink, scales: Sequence[float] = (1.0,)) -> NDArray[np.float32]:
    """Return the network's (2, frames) logits, averaged over the strip at several widths."""
    views = []
    for scale in scales:
        shown = cv2.resize(strip, None, fx=scale, fy=1, interpolation=cv2.INTER_AREA)
        logits = network(NETWORK).frames(np.asarray(shown, np.float32)).logits
        views.append(cv2.resize(logits, (2, strip.shape[1] // PIXELS_PER_FRAME)).T)
    return np.asarray(np.mean(views, axis=0), np.float32)


def _without_rules(ink: Ink, writing: Box) -> Ink:
    """Erase the horizontal lines through the body of the writing that run on far beyond it."""
    ridges, clean, height = Ridges(ink), ink.copy(), writing.height
    near, far = (round(reach * height) for reach in RULE_PROBE)
    before = max(writing.x - far, 0), writing.x - near
    after = writing.right + near, min(writing.right + far, ink.shape[1])
    erased: list[int] = []
    for start, stop in (before, after):
        for row, coverage in ridges.rows(start, stop) if stop - start > height else ():
            # The network knows the rules that the writing stands on or under.
            is_through = writing.y < row < writing.y + 0.85 * height
            if coverage > 0.8 and is_through and all(abs(row - each) > 3 for each in erased):
                erased.append(row)
                erase(clean, ridges.follow(row, start, stop))
    return clean
