"""Implements the three word recognisers of Jayadevan, Kolhe, Patil and Pal (2011).

The paper is "Database Development and Recognition of Handwritten Devanagari Legal Amount Words",
ICDAR 2011. It ranks words but gives no scores. The scores here follow the order and never change
it.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial
from itertools import accumulate, chain, product
from math import prod

import numpy as np

from recognizers.experts.base import MOST_CANDIDATES, Abstention, Opinion, Question
from recognizers.experts.shared.scores import rounded_down
from recognizers.experts.shared.template_ink import nonblank_templates, template_ink
from recognizers.experts.templates import gsc
from recognizers.experts.templates.descriptors import SLANTS
from recognizers.experts.templates.header_line import without_overhang
from recognizers.experts.templates.overlays import dtw_plot, grid_trace, header_trace, line_trace
from recognizers.experts.templates.projection import (
    PROFILE_LENGTH,
    ZONES,
    ProjectionProfile,
    profile_of,
)
from recognizers.experts.templates.references import ActiveTemplates, Distances, DistanceScale
from recognizers.experts.templates.syntax import without_misplaced
from recognizers.experts.templates.word_segmentation import ComponentGroups
from recognizers.grammars.base import Grammar
from recognizers.grammars.legal.base import WordsGrammar
from recognizers.grammars.scripts import Script, script_of
from recognizers.imaging.ink import Ink, Mask, has_writing
from recognizers.imaging.upright import UprightWord, upright_word
from recognizers.model.plots import Curves, Plot
from recognizers.model.records import Candidate
from recognizers.model.templates import Template, TemplateSet
from recognizers.model.trace import Trace
from recognizers.numerics.arrays import Floats
from recognizers.numerics.dtw import column_warping

GSC_SCALE = DistanceScale(neutral=0.3, per_nat=0.015)
GSC_WIDTH_COST = 0.05
"""Distance for each squared unit of difference in log width, which the elastic grid hides."""
DTW_SCALE = DistanceScale(neutral=0.35, per_nat=0.037)
GSC_WEIGHT = 2 / 3
"""The share of the combined evidence that comes from GSC, which is the better method."""


class _JayadevanExpert(ABC):
    has_grid = warps = True

    def read(self, question: Question) -> Opinion:
        """Rank the labels of a single word, or give the one amount that the best words spell."""
        references = ActiveTemplates(question)
        if not references:
            return Opinion((), abstention=Abstention.NO_REFERENCES)
        if not all(map(has_writing, question.lines)):
            return Opinion((), abstention=Abstention.NO_WRITING)
        if question.grammar:
            return self._amount(question, question.grammar, references)
        ink = question.lines[0]
        candidates = self._word(ink, references)
        traces = (self._trace(references, ink),) if question.trace else ()
        plots = self._plots(ink, candidates, references) if question.plots else ()
        abstention = None if candidates else Abstention.WORD_REJECTED
        return Opinion(candidates, traces=traces, plots=plots, abstention=abstention)

    def _trace(self, references: ActiveTemplates, ink: Ink) -> Trace:
        word = _prepared(ink, references.words[0])
        header = header_trace(word) if _has_header(references.words[0]) else ()
        return header + grid_trace(word) if self.has_grid else header

    def _plots(
        self, ink: Ink, candidates: Sequence[Candidate], references: ActiveTemplates
    ) -> tuple[Plot, ...]:
        """Plot the word's profile, and its warping onto the best candidate's nearest template."""
        if not (candidates and self.warps):
            return ()
        mask, word = _prepared(ink, references.words[0]).mask, candidates[0].value
        known = (template.derived(_profile) for template in references.templates_of(word))
        pairs = product(map(profile_of, _at_each_slant(mask)), known)
        own, nearest = min(pairs, key=lambda pair: pair[0].distance(pair[1]))
        both = {
            name: each.columns[:, :ZONES].sum(axis=1, dtype=np.float64)
            for name, each in (("word", own), ("template", nearest))
        }
        title, columns = f"Profiles against “{word}”", np.arange(float(PROFILE_LENGTH))
        profiles = Curves(title, "column", "ink in all zones", columns, both)
        return dtw_plot(column_warping(nearest.columns, own.columns), word), profiles

    @abstractmethod
    def _match(self, word: Mask, references: ActiveTemplates) -> tuple[Sequence[str], Distances]:
        """Return the labels best first, or none to reject, and each template's evidence."""

    def _word(self, ink: Ink, references: ActiveTemplates) -> tuple[Candidate, ...]:
        ranking, evidence = self._match(_prepared(ink, references.words[0]).mask, references)
        odds, best = references.odds(evidence), ranking[:MOST_CANDIDATES]
        scores = accumulate((rounded_down(odds.words[word] / odds.total) for word in best), min)
        return tuple(Candidate(word, word, score) for word, score in zip(best, scores, strict=True))

    def _amount(self, question: Question, grammar: Grammar, references: ActiveTemplates) -> Opinion:
        """Read each word on its own, and reject the whole amount if any word is rejected."""
        lines = [ComponentGroups(line, guide.word_cuts) for line, guide in question.guided()]
        spans = [[span for span in line.words() if not line.is_mark(span)] for line in lines]
        inks = [
            line.cut_out(span)[1] for line, own in zip(lines, spans, strict=True) for span in own
        ]
        read = [self._word(ink, references) for ink in inks]
        words = [candidates[0].value if candidates else None for candidates in read]
        if not all(words):
            opinion = Opinion((), abstention=Abstention.WORD_REJECTED)
        elif isinstance(grammar, WordsGrammar) and not all(
            without_misplaced(words, grammar.lexicon)
        ):
            opinion = Opinion((), abstention=Abstention.BREAKS_SYNTAX)
        else:
            opinion = _meaning([candidates[0] for candidates in read], grammar, question.among)
        if not question.trace:
            return opinion
        word_trace = partial(self._trace, references)
        traces = (line_trace(*each, word_trace) for each in zip(lines, spans, strict=True))
        plotted = zip(inks, read, strict=True) if question.plots else ()
        plots = (plot for each in plotted for plot in self._plots(*each, references))
        return replace(opinion, traces=tuple(traces), plots=tuple(plots))


class GscExpert(_JayadevanExpert):
    """Matches binary vectors of gradient, structural and cavity features (section II.A)."""

    warps = False

    def _match(self, word: Mask, references: ActiveTemplates) -> tuple[Sequence[str], Distances]:
        return _by_gsc(word, references)


class DtwExpert(_JayadevanExpert):
    """Matches vertical projection profiles by dynamic time warping (section II.B)."""

    has_grid = False

    def _match(self, word: Mask, references: ActiveTemplates) -> tuple[Sequence[str], Distances]:
        return _by_dtw(word, references)


class GscDtwExpert(_JayadevanExpert):
    """Combines both methods, and rejects a word if their first `n` share none (section II.C).

    The words are ordered by the sum of their ranks, as in the paper. Ranks hide how clear a lead
    is, so without `by_ranks` a weighted mean of the two methods' evidence orders them instead.
    """

    def __init__(self, n: int = 8, by_ranks: bool = True) -> None:
        self._n, self._by_ranks = n, by_ranks

    def _match(self, word: Mask, references: ActiveTemplates) -> tuple[Sequence[str], Distances]:
        (by_gsc, gsc_evidence), (by_dtw, dtw_evidence) = (
            method(word, references) for method in (_by_gsc, _by_dtw)
        )
        common = by_rank_sum(by_gsc, by_dtw, self._n)
        evidence = GSC_WEIGHT * gsc_evidence + (1 - GSC_WEIGHT) * dtw_evidence
        if self._by_ranks or not common:
            return common, evidence
        return references.ranking(-evidence), evidence


def by_rank_sum(by_gsc: Sequence[str], by_dtw: Sequence[str], n: int) -> list[str]:
    """Return the words in the first `n` of both lists, by their rank sums (equations 4 and 5).

    Ties keep the order of the GSC list.
    """
    common = [word for word in by_gsc[:n] if word in by_dtw[:n]]
    return sorted(common, key=lambda word: by_gsc.index(word) + by_dtw.index(word))


def _by_gsc(word: Mask, references: ActiveTemplates) -> tuple[Sequence[str], Distances]:
    known = np.vstack([templates.derived(_all_bits)[rows] for templates, rows in references.parts])
    widths = np.hstack([templates.derived(_widths)[rows] for templates, rows in references.parts])
    views = chain.from_iterable(map(gsc.gsc_features_at_each_bend, _at_each_slant(word)))
    distances = np.min([gsc.dissimilarities(bits, known) for bits in views], axis=0)
    distances += GSC_WIDTH_COST * np.log(widths / word.shape[1]) ** 2
    return references.ranking(distances), GSC_SCALE.evidence(distances)


def _by_dtw(word: Mask, references: ActiveTemplates) -> tuple[Sequence[str], Distances]:
    known = [
        templates.derived(nonblank_templates)[row].derived(_profile)
        for templates, rows in references.parts
        for row in rows
    ]
    slanted = map(profile_of, _at_each_slant(word))
    distances = np.min([list(map(profile.distance, known)) for profile in slanted], axis=0)
    return references.ranking(distances), DTW_SCALE.evidence(distances)


def _at_each_slant(word: Mask) -> Iterator[Mask]:
    rows, columns = np.nonzero(word)
    for slant in SLANTS:
        moved = columns + np.rint(slant * rows).astype(int)
        sheared = np.zeros((len(word), np.ptp(moved) + 1), bool)
        sheared[rows, moved - moved.min()] = True
        yield sheared


def _meaning(words: Sequence[Candidate], grammar: Grammar, among: Sequence[str]) -> Opinion:
    meanings = grammar.parse("".join(word.value for word in words))
    if among:
        wanted = {Decimal(value) for value in among}
        meanings = [meaning for meaning in meanings if Decimal(meaning.value) in wanted]
    if not meanings:
        return Opinion((), abstention=Abstention.NOTHING_FITS)
    best = min(meanings, key=lambda meaning: meaning.cost)
    return Opinion((Candidate(best.value, best.text, rounded_down(prod(w.score for w in words))),))


def _all_bits(templates: TemplateSet) -> gsc.Bits:
    return np.array([template.derived(_bits) for template in templates.derived(nonblank_templates)])


def _widths(templates: TemplateSet) -> Floats:
    usable = templates.derived(nonblank_templates)
    return np.array([template.derived(_mask).shape[1] for template in usable], float)


def _bits(template: Template) -> gsc.Bits:
    return gsc.gsc_features(template.derived(_mask))


def _profile(template: Template) -> ProjectionProfile:
    return profile_of(template.derived(_mask))


def _mask(template: Template) -> Mask:
    return _prepared(template_ink(template), template.label).mask


def _prepared(ink: Ink, text: str) -> UprightWord:
    """Return a word corrected for skew and slant. `text` is any word in the same script."""
    word = upright_word(ink)
    return without_overhang(word) if _has_header(text) else word


def _has_header(text: str) -> bool:
    return script_of(text) is Script.DEVANAGARI
