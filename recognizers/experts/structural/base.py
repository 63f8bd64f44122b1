"""Runs the steps that the four structural readers share, from ink to candidates."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Protocol

from recognizers.experts.base import Abstention, Opinion, Question
from recognizers.experts.structural.decoding.ranking import (
    MismatchCalibration,
    RankedValue,
    ValueRanker,
)
from recognizers.experts.structural.decoding.unit_sequence import UnitSequence, UnitSpan
from recognizers.experts.structural.letters.references import references_for, spelling_of
from recognizers.experts.structural.letters.shipped_words import shipped_lexicon
from recognizers.experts.structural.letters.units import LetterSamples, Units, WordCosts
from recognizers.experts.structural.word.analysis import WordStructure
from recognizers.grammars.word_steps import steps_of
from recognizers.model.templates import NO_TEMPLATES, TemplateSet
from recognizers.model.trace import Table

MOST_UNITS = 600
"""Number of units above which the ink is print, a pattern or noise, and no amount."""


class WordModel(Protocol):
    """Scores runs of units as words."""

    def word_costs(self, units: Units) -> WordCosts:
        """Return the cost of every run of the units as each word."""

    def with_writer(self, samples: LetterSamples) -> "WordModel":
        """Return the model with one writer's words added.

        This must be quick, since each cheque has another writer.
        """


@dataclass(frozen=True, slots=True)
class SearchResult:
    """Holds the values that a reader found, best first, and what it shows of the best."""

    found: Sequence[RankedValue]
    stretches: Sequence[UnitSpan] = ()
    table: Table | None = None
    rival_cost: float = math.inf
    """The cost of the best reading that the question ruled out."""


class StructuralExpert(ABC):
    """Reads with a subclass's own unit extractor, word model and calibration."""

    unit_extractor: "staticmethod[[WordStructure], Units]"
    calibration: MismatchCalibration

    @abstractmethod
    def fit(self, samples: LetterSamples) -> WordModel:
        """Return the reader's word model, fitted to reference words cut into letters."""

    def search(self, question: Question, ranker: ValueRanker, units: Units) -> SearchResult:
        """Search the whole grammar, or the given values, and label each word of the best."""
        if question.grammar:
            found = ranker.amounts(question.grammar, question.among)
        else:
            found = ranker.words(_labels(question))
        if not found:
            return SearchResult(found)
        cuts, words = found[0].reading.cuts, found[0].reading.match.words
        places = zip(cuts, cuts[1:], words, strict=False)
        result = SearchResult(found, [UnitSpan(a, b, "word", word) for a, b, word in places])
        if question.grammar and question.among:
            return replace(result, rival_cost=ranker.unlisted_cost(question.grammar))
        return result

    def read(self, question: Question) -> Opinion:
        """Rank the amounts, or the labels of a single word."""
        if not (model := self._model(question)):
            return Opinion((), abstention=Abstention.NO_REFERENCES)
        writing = UnitSequence(question.guided(), self.unit_extractor)
        if not 0 < len(writing) <= MOST_UNITS:
            return Opinion((), abstention=Abstention.NO_WRITING)
        words, labels = model.word_costs(writing.units), _labels(question)
        ranker = ValueRanker(writing, words, question.grammar)
        result = self.search(question, ranker, writing.units)
        if not result.found:
            return Opinion((), abstention=Abstention.NOTHING_FITS)
        coverage = sum(words.spells(spelling_of(label)) for label in labels) / len(labels)
        candidates = ranker.candidates(result.found, self.calibration, coverage, result.rival_cost)
        if not question.trace:
            return Opinion(candidates)
        return Opinion(candidates, traces=writing.traces(result.stretches), table=result.table)

    def _model(self, question: Question) -> WordModel | None:
        """Return the word model, fitted once to the shared words, plus the writer's words."""
        site = question.shared or question.own or NO_TEMPLATES
        words = _words_to_learn(question, site)
        references, model = site.derived(references_for(words)), site.derived(_fitting(self, words))
        if not references or not model or site is question.own:
            return model
        own = references.of_writer(question.own)
        return model.with_writer(own.samples(self.unit_extractor)) if own else model


@lru_cache(maxsize=128)
def _fitting(
    expert: StructuralExpert, words: frozenset[str]
) -> Callable[[TemplateSet], WordModel | None]:
    """Return the function that fits an expert's model to a set of templates.

    It is cached, because `TemplateSet.derived` keys its results by the function.
    """

    def fitted(site: TemplateSet) -> WordModel | None:
        references = site.derived(references_for(words))
        return expert.fit(references.samples(expert.unit_extractor)) if references else None

    return fitted


def _labels(question: Question) -> list[str]:
    """Return the words that may be written."""
    if question.grammar:
        return [word for word in steps_of(question.grammar).vocabulary.standard if word.isalpha()]
    known = [each.label for each in (*question.own, *question.shared)]
    return list(dict.fromkeys(question.among or known or sorted(shipped_lexicon())))


def _words_to_learn(question: Question, site: TemplateSet) -> frozenset[str]:
    if question.grammar:
        return frozenset(map(spelling_of, steps_of(question.grammar).vocabulary.spellings))
    may_be_italian = not shipped_lexicon().isdisjoint(_labels(question))
    return site.derived(_spellings) | (shipped_lexicon() if may_be_italian else frozenset())


def _spellings(templates: TemplateSet) -> frozenset[str]:
    return frozenset(spelling_of(each.label) for each in templates)
