"""Measures how far the part of an amount that may have been added is from the rest.

The pens are compared in the words and in the figures, and the two differences must point the same
way. The handwriting is compared in the words alone, since one or two digits show too little.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from recognizers.forensics.pen_features import PenSamples
from recognizers.forensics.raisings import Raising
from recognizers.forensics.written_amount import Place, WrittenAmount, is_before
from recognizers.imaging.ink import FAINTEST_INK, Ink, has_writing
from recognizers.imaging.slant import slant_of
from recognizers.model.findings import ColourDepth

ONE_PEN_SPREAD = np.array([0.12, 0.022, 0.022, 0.06])
"""The spread: how much each pen feature differs between two words of one pen on a good scan."""
WIDTH_WITH_DARKNESS = 0.35
"""The slope of log width against log darkness, since pressing a pen harder raises both."""
SAMPLES_PER_WINDOW = 70
FEWEST_SAMPLES = 12
LEAST_DISTANCE = {ColourDepth.COLOUR: 2.6, ColourDepth.GREY: 2.1, ColourDepth.BITONAL: 2.1}
"""The distance of pen and hand together, in spreads, from which a cheque is stopped."""
ONE_HAND_SLANT = 0.1
"""How much the slant differs between two words of one hand, in radians."""
ONE_HAND_CROWDING = 0.3
"""The same for the logarithm of the width of a letter."""
MOST_HAND_DISTANCE = 2.0
"""One writer may turn from cursive to capitals, so a change of hand counts for no more."""


def pen_distance(
    raising: Raising,
    words: Sequence[PenSamples],
    figures: Sequence[PenSamples],
    depth: ColourDepth,
) -> float:
    """Return how far the added ink is from the rest, in spreads of one pen.

    With w and f the standardised differences of the medians in the words and in the figures, the
    distance is the square root of min(w . (w + 2f) / 3, 2 w . f). It is 0 where the figures
    differ the other way from the words.
    """
    parts = [_split_at(words, raising.word_cut), _split_at(figures, raising.digit_cut)]
    if min(len(part) for pair in parts for part in pair) < FEWEST_SAMPLES:
        return 0.0
    kept = np.vstack([after if raising.at_start else before for before, after in parts])
    spread = np.hypot(ONE_PEN_SPREAD, _spread_along(kept) / 2)
    in_words, in_figures = (
        _decorrelated(np.median(before, axis=0) - np.median(after, axis=0), depth) / spread
        for before, after in parts
    )
    shared = min(in_words @ (in_words + 2 * in_figures) / 3, 2 * in_words @ in_figures)
    return float(np.sqrt(max(shared, 0)))


def hand_distance(raising: Raising, words: WrittenAmount) -> float:
    """Return how far the added words are from the rest, in spreads of one hand.

    Another writer shows in the slant. Crowding counts only if it is the added letters that are the
    narrower, since a forger must fit them into whatever room was left.
    """
    added = words.part(raising.word_cut, before=raising.at_start)
    kept = words.part(raising.word_cut, before=not raising.at_start)
    if not all(letters and any(map(has_writing, inks)) for inks, letters in (added, kept)):
        return 0.0
    slant, log_width = _hand_of(*added) - _hand_of(*kept)
    distance = np.hypot(slant / ONE_HAND_SLANT, min(log_width, 0) / ONE_HAND_CROWDING)
    return min(float(distance), MOST_HAND_DISTANCE)


def _hand_of(lines: Sequence[Ink], letters: int) -> NDArray[np.float64]:
    """Return the slant of some words in radians, and the logarithm of the width of a letter."""
    height = max(map(len, lines))
    joined = np.hstack([np.pad(line, ((0, height - len(line)), (0, 4))) for line in lines])
    inked_columns = np.count_nonzero(joined.max(axis=0) > FAINTEST_INK)
    return np.array([np.arctan(slant_of(joined)), np.log(inked_columns / letters)])


def _split_at(
    lines: Sequence[PenSamples], cut: Place
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Return the features before a cut and after it, each in the order of the writing."""
    orders = [np.argsort(line.columns) for line in lines]
    features = np.vstack([line.features[order] for line, order in zip(lines, orders, strict=True)])
    is_first = np.concatenate(
        [is_before(n, np.sort(line.columns), cut) for n, line in enumerate(lines)]
    )
    return features[is_first], features[~is_first]


def _spread_along(features: NDArray[np.float64]) -> NDArray[np.float64]:
    """Return how much the pen varies from one window of the original writing to the next."""
    count = len(features) // SAMPLES_PER_WINDOW
    if count < 3:
        return ONE_PEN_SPREAD
    windows = features[: count * SAMPLES_PER_WINDOW].reshape(count, -1, features.shape[1])
    return np.asarray(np.median(windows, axis=1).std(axis=0))


def _decorrelated(difference: NDArray[np.float64], depth: ColourDepth) -> NDArray[np.float64]:
    darkness, red, green, width = difference
    if depth is ColourDepth.BITONAL:
        return np.array([0, 0, 0, width])
    return np.array([darkness, red, green, width - WIDTH_WITH_DARKNESS * darkness])
