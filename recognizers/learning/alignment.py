"""Cuts the words of a known amount out of its ink, by forced alignment."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

import numpy as np

from recognizers.experts.base import QuestionsByLanguage
from recognizers.experts.lessons import AlignedWord
from recognizers.experts.neural.inference import ViewFrames, adaptation_for, run_views
from recognizers.experts.shared.ctc_decoding import decode
from recognizers.imaging.ink import (
    FAINTEST_INK,
    Ink,
    Mask,
    bounding_box,
    connected_components,
    dilated,
    px,
    runs_of,
)
from recognizers.imaging.slant import slant_of
from recognizers.learning.forced_decoding import ForcedReading, forced_reading
from recognizers.model.geometry import Image
from recognizers.model.trace import Layer, Span, Trace
from recognizers.numerics import ctc

LARGEST_DEFICIT = 12.0
"""Lead, in nats, at which another reading shows that the words differ from what was paid."""
WORST_FIT_PER_LETTER = -2.5
"""Least log likelihood ratio per letter, against the best unconstrained path over the word."""
LARGEST_OVERLAP = 0.6
"""Reach, in line heights, beyond which a stroke on both sides of a cut joins two words."""
MARGIN_MM = 1.0


@dataclass(frozen=True, slots=True)
class _WordColumns:
    text: str
    line: int
    first: float
    last: float
    """`first` and `last` are the columns of the word's first and last letter."""
    fits: bool


def aligned_words(asked: QuestionsByLanguage, amount: Decimal) -> tuple[AlignedWord, ...]:
    """Return the images of the amount's words that fit well and can be cut out cleanly.

    There are none if the ink reads much better as something else.
    """
    forced, spans = _aligned(asked, amount)
    if not forced or _deficit(forced) > LARGEST_DEFICIT:
        return ()
    language = next(each for question, each in asked if each and question.grammar is forced.grammar)
    cut = _cut_apart if forced.grammar.word_gap else _cut_through
    return tuple(
        AlignedWord(label, _as_image(line, own), language.name)
        for line, on_line in zip(asked[0][0].lines, spans, strict=True)
        for span, own in zip(on_line, cut(line, on_line), strict=True)
        if span.fits and own.any() and (label := language.standard(span.text))
    )


def words_along(asked: QuestionsByLanguage, amount: Decimal) -> list[Trace]:
    """Return for each line the brackets of the amount's words, however badly they fit."""
    forced, spans = _aligned(asked, amount)
    if not forced:
        return []
    traces: list[Trace] = []
    for line, on_line in zip(asked[0][0].lines, spans, strict=True):
        edges = [0, *_cuts(line > FAINTEST_INK, on_line), line.shape[1]]
        traces.append(
            tuple(
                Span(
                    Layer.WORDS,
                    ((start, len(line)), (stop, len(line))),
                    "word that fits" if span.fits else "word that fits badly",
                    forced.grammar.text_of((span.text,)),
                )
                for span, (start, stop) in zip(on_line, pairwise(edges), strict=False)
            )
        )
    return traces


def _aligned(
    asked: QuestionsByLanguage, amount: Decimal
) -> tuple[ForcedReading | None, list[list[_WordColumns]]]:
    """Return how the amount is written, and where its words lie on each line."""
    if not asked:
        return None, []
    questions = [question for question, _ in asked]
    view_frames = run_views(questions[0])
    try:
        forced = forced_reading(
            questions, view_frames, f"{amount:.2f}", adaptation_for(questions[0])
        )
    except ValueError:
        return None, []
    spans = list(_spans(forced, view_frames[0])) if forced else []
    lines = range(len(questions[0].lines))
    return forced, [[span for span in spans if span.line == number] for number in lines]


def _deficit(forced: ForcedReading) -> float:
    evidence = decode(forced.posteriors, forced.grammar)
    rivals = [each.evidence for each in (*evidence.ranked[:1], evidence.malformed) if each]
    return max(rivals, default=0.0) - forced.written.evidence


def _spans(forced: ForcedReading, seen: ViewFrames) -> Iterator[_WordColumns]:
    probabilities, alphabet = forced.posteriors[0].probabilities, forced.grammar.alphabet
    # Cents in figures are one word, though the grammar counts each character.
    words = re.sub(r"(?<=[/0-9]) (?=[0-9])", "", " ".join(forced.words)).split()
    occupancy = ctc.state_posteriors(probabilities, ctc.labels_of_text("".join(words), alphabet))
    frames = occupancy[:, 1::2].argmax(axis=0)
    ends = np.cumsum([len(word) for word in words])
    firsts, lasts = frames[np.r_[0, ends[:-1]]], frames[ends - 1]
    borders = np.r_[0, (lasts[:-1] + firsts[1:] + 1) // 2, len(probabilities)]
    for index, (word, first, last) in enumerate(zip(words, firsts, lasts, strict=True)):
        own = probabilities[borders[index] : borders[index + 1]]
        fit = ctc.log_likelihood(own, word, alphabet) - np.log(own.max(axis=1)).sum()
        fits = fit > WORST_FIT_PER_LETTER * len(word) and seen.line[first] == seen.line[last]
        yield _WordColumns(word, int(seen.line[first]), seen.column[first], seen.column[last], fits)


def _cut_apart(line: Ink, spans: Sequence[_WordColumns]) -> Iterator[Mask]:
    """Yield each word's mask, giving each component to the word under its middle.

    Words that touch get an empty mask.
    """
    strokes = line > FAINTEST_INK
    labels, pieces = connected_components(strokes)
    left, right = pieces[:, 0], pieces[:, 0] + pieces[:, 2]
    cuts = _cuts(strokes, spans)
    reach = LARGEST_OVERLAP * len(line)
    joined = [bool(((left < cut - reach) & (right > cut + reach))[1:].any()) for cut in cuts]
    owners = np.searchsorted(cuts, (left + right) / 2)
    for index in range(len(spans)):
        touches = any(joined[max(index - 1, 0) : index + 1])
        yield np.zeros_like(strokes) if touches else (owners == index)[labels] & strokes


def _cut_through(line: Ink, spans: Sequence[_WordColumns]) -> Iterator[Mask]:
    """Return each word's mask, cutting joined words along the slant where there is least ink."""
    rows, columns = np.nonzero(line > FAINTEST_INK)
    lean = slant_of(line) * (rows - rows.mean())
    upright = np.clip(np.rint(columns - lean).astype(int), 0, line.shape[1] - 1)
    sheared = np.zeros(line.shape, bool)
    sheared[rows, upright] = True
    owners = np.full(line.shape, -1)
    owners[rows, columns] = np.searchsorted(_cuts(sheared, spans), upright)
    return (owners == index for index in range(len(spans)))


def _cuts(strokes: Mask, spans: Sequence[_WordColumns]) -> list[float]:
    return [_emptiest(strokes, before.last, after.first) for before, after in pairwise(spans)]


def _emptiest(strokes: Mask, start: float, stop: float) -> float:
    """Return the middle of the widest stretch with the least ink between two columns."""
    first = max(round(start), 0)
    inked = strokes[:, first : max(round(stop), first + 1)].sum(axis=0)
    runs = runs_of(inked == inked.min())
    widest = max(runs, key=lambda run: run[1] - run[0])
    return first + sum(widest) / 2


def _as_image(line: Ink, own: Mask) -> Image:
    crop = np.pad((line * dilated(own, 3, 3))[bounding_box(own).grown(1).slices], px(MARGIN_MM))
    return np.rint(255 * (1 - crop)).astype(np.uint8)
