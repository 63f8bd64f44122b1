"""Reads words and amounts by DTW on gradient histograms.

Of the readers that match templates, this is the one that the default wiring asks.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

import numpy as np

from recognizers.experts.base import Abstention, Opinion, Question
from recognizers.experts.templates.beam_search import WordArc, best_amounts
from recognizers.experts.templates.descriptors import SLANTS, word_descriptor
from recognizers.experts.templates.gallery import TemplateIndex, warping_plot
from recognizers.experts.templates.overlays import frame_trace, line_trace
from recognizers.experts.templates.references import ActiveTemplates, DistanceScale, WordOdds
from recognizers.experts.templates.word_segmentation import ComponentGroups, WordSpan
from recognizers.grammars.base import Grammar
from recognizers.imaging.ink import Ink, has_writing
from recognizers.model.plots import Heatmap

SCALE = DistanceScale(neutral=0.5, per_nat=0.03)
"""Turns a DTW distance into a log likelihood ratio, which is 0 at the neutral distance."""
MOST_WORDS = 32
"""Number of words above which the ink is print, a pattern or noise, and no amount."""


class TemplateExpert:
    """Warps each possible word onto the templates, and searches under the grammar."""

    def read(self, question: Question) -> Opinion:
        """Rank the amounts, or the labels of a single word, if there are any templates."""
        references = ActiveTemplates(question)
        if not references:
            return Opinion((), abstention=Abstention.NO_REFERENCES)
        if not all(map(has_writing, question.lines)):
            return Opinion((), abstention=Abstention.NO_WRITING)
        if question.grammar:
            return _amount(question, question.grammar, references)
        ink = question.lines[0]
        candidates = _odds([ink], references)[0].candidates()
        traces = (frame_trace(ink),) if question.trace else ()
        plots = (_plot(ink, candidates[0].value, references),) if question.plots else ()
        return Opinion(candidates, traces=traces, plots=plots)


def _plot(ink: Ink, word: str, references: ActiveTemplates) -> Heatmap:
    return warping_plot(word_descriptor(ink, SLANTS), references.templates_of(word))


def _odds(inks: Sequence[Ink], references: ActiveTemplates) -> list[WordOdds]:
    shapes = [word_descriptor(ink, SLANTS) for ink in inks]
    distances = np.hstack(
        [
            templates.derived(TemplateIndex).distances(shapes, rows)
            for templates, rows in references.parts
        ]
    )
    return [references.odds(evidence) for evidence in SCALE.evidence(distances)]


def _amount(question: Question, grammar: Grammar, references: ActiveTemplates) -> Opinion:
    lines = [ComponentGroups(line, guide.word_cuts) for line, guide in question.guided()]
    if sum(len(line.words()) for line in lines) > MOST_WORDS:
        return Opinion((), abstention=Abstention.NO_WRITING)
    first_cuts = list(accumulate(map(len, lines), initial=0))
    arcs = [
        arc
        for line, first in zip(lines, first_cuts, strict=False)
        for arc in _arcs(line, first, references)
    ]
    opinion, chosen = best_amounts(arcs, grammar, question.among)
    if not question.trace:
        return opinion
    traces = tuple(
        line_trace(line, _words_within(chosen, first, len(line)), frame_trace)
        for line, first in zip(lines, first_cuts, strict=False)
    )
    plots = (
        _plot(line.cut_out(span)[1], next(iter(arc.odds.words)), references)
        for arc in (chosen if question.plots else ())
        for line, first in zip(lines, first_cuts, strict=False)
        for span in _words_within([arc], first, len(line))
        if arc.odds
    )
    return replace(opinion, traces=traces, plots=tuple(plots))


def _arcs(line: ComponentGroups, first: int, references: ActiveTemplates) -> list[WordArc]:
    """Return an arc for every span of the line that may be a word, or a stray mark to be skipped.

    Cuts are numbered from `first`, so that one line's end is the next line's start.
    """
    spans = line.spans()
    arcs = []
    odds = _odds([line.cut_out(span)[1] for span in spans], references)
    for span, as_word in zip(spans, odds, strict=True):
        arcs.append(WordArc(first + span.start, first + span.stop, span.prior, as_word))
        if line.is_mark(span):
            arcs.append(replace(arcs[-1], odds=None))
    return arcs


def _words_within(arcs: Sequence[WordArc], first: int, groups: int) -> list[WordSpan]:
    return [
        WordSpan(arc.start - first, arc.stop - first, arc.prior)
        for arc in arcs
        if arc.odds and first <= arc.start < first + groups
    ]
