"""Finds the likeliest amounts over all ways to segment the ink into words and to read them.

A search under a grammar finds an amount in anything. Readings that break the grammar therefore stay
in the search, and an amount's score is

    P(every word has a template) * P(amount | all readings in such words, malformed or not).
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice
from math import exp, inf

from recognizers.experts.base import MOST_CANDIDATES, Opinion
from recognizers.experts.shared.scores import rounded_down
from recognizers.experts.templates.references import WordOdds
from recognizers.grammars.base import Grammar
from recognizers.grammars.graph import START, Match
from recognizers.grammars.word_steps import FINISH, WordSteps, steps_among
from recognizers.model.records import Candidate

BEAM = 6
"""Beam width at each cut. So many valid prefixes are kept, and as many malformed ones."""
WORDS_PER_SPAN = 4
FAINTEST_RIVAL = 1e-3
"""A word with less than this share of the best word's odds is not followed."""
MALFORMED_COST = 3.0
"""Penalty, in nats, on a reading that breaks the grammar."""
USUAL_WORDING_COST = 2.5
"""Grammar cost up to which a wording is not penalised, since "… rupees only" is quite usual."""

_Words = tuple[str, ...]
_Frontier = dict[tuple[WordSteps, int, int], float]
"""The cost of each (graph, state, number) that some words lead to. Malformed words have none."""


@dataclass(frozen=True, slots=True)
class WordArc:
    """Describes one way to read the ink between two cuts, which are numbered in reading order."""

    start: int
    stop: int
    prior: float
    odds: WordOdds | None
    """The odds of each word, or None if the ink is taken for a mark that is no word."""


@dataclass(slots=True)
class _BeamEntry:
    mass: float
    """The probability, summed over all the ways to segment the ink into these words."""
    best_mass: float
    arcs: tuple[WordArc, ...]
    """The arcs of the likeliest of those segmentations."""


def best_amounts(
    arcs: Sequence[WordArc], grammar: Grammar, among: Sequence[str]
) -> tuple[Opinion, tuple[WordArc, ...]]:
    """Return the opinion, and the arcs of the likeliest reading.

    The arcs must be sorted by their starts.
    """
    search = _BeamSearch(steps_among(grammar, among))
    readings = search.readings(arcs)
    masses: dict[str, float] = defaultdict(float)
    wordings: dict[str, tuple[float, _Words]] = {}
    broken: dict[_Words, float] = {}
    for words, reading in readings.items():
        meanings = {
            value: exp(-max(cost - USUAL_WORDING_COST, 0))
            for number, cost in search.numbers(words).items()
            if (value := grammar.value_of(Match(number, words, cost)))
        }
        for value, usual in meanings.items():
            masses[value] += reading.mass * usual
            wordings[value] = max(wordings.get(value, (0.0, ())), (reading.mass * usual, words))
        if not meanings:
            broken[words] = reading.mass * exp(-MALFORMED_COST)

    known = _total_mass(arcs, lambda odds: sum(odds.words.values()))
    # The beam keeps room for what the grammar allows, so what it has lost is taken to be malformed.
    lost = max(known - sum(each.mass for each in readings.values()), 0.0) * exp(-MALFORMED_COST)
    all_known = known / _total_mass(arcs, lambda odds: odds.total)
    total = (sum(masses.values()) + sum(broken.values()) + lost) / all_known
    ranked = sorted(masses, key=lambda value: -masses[value])[:MOST_CANDIDATES]
    candidates = tuple(
        Candidate(value, grammar.text_of(wordings[value][1]), rounded_down(masses[value] / total))
        for value in ranked
    )
    likeliest_malformed = max(broken, key=lambda words: broken[words], default=())
    if likeliest_malformed and not among and broken[likeliest_malformed] > total / 2:
        return Opinion(candidates, grammar.text_of(likeliest_malformed)), readings[
            likeliest_malformed
        ].arcs
    return Opinion(candidates), readings[
        wordings[ranked[0]][1] if ranked else likeliest_malformed
    ].arcs


class _BeamSearch:
    def __init__(self, graphs: Sequence[WordSteps]) -> None:
        self._frontiers: dict[_Words, _Frontier] = {(): {(each, START, 0): 0.0 for each in graphs}}

    def readings(self, arcs: Sequence[WordArc]) -> dict[_Words, _BeamEntry]:
        """Return the word sequences that reach the last cut."""
        arriving: dict[int, dict[_Words, _BeamEntry]] = defaultdict(dict)
        arriving[0][()] = _BeamEntry(1.0, 1.0, ())
        start, beam = -1, {}
        for arc in arcs:
            if arc.start != start:
                start, beam = arc.start, self._pruned(arriving[arc.start])
            steps: list[tuple[_Words, float]] = [((), 1.0)]
            if arc.odds:
                best = islice(arc.odds.words.items(), WORDS_PER_SPAN)
                least = FAINTEST_RIVAL * max(arc.odds.words.values())
                steps = [((word,), odds) for word, odds in best if odds >= least]
            for words, before in beam.items():
                for step, odds in steps:
                    after = arriving[arc.stop].setdefault(words + step, _BeamEntry(0.0, -1.0, ()))
                    after.mass += before.mass * arc.prior * odds
                    if (best_mass := before.best_mass * arc.prior * odds) > after.best_mass:
                        after.best_mass, after.arcs = best_mass, (*before.arcs, arc)
        return arriving[max(arriving)]

    def numbers(self, words: _Words) -> dict[int, float]:
        """Return the numbers that the words stand for if the text ends here, with their costs."""
        ends = self._frontier((*words, FINISH))
        return {number: cost for (_, _, number), cost in ends.items()}

    def _pruned(self, readings: dict[_Words, _BeamEntry]) -> dict[_Words, _BeamEntry]:
        kept, room = {}, {True: BEAM, False: BEAM}
        for words in sorted(readings, key=lambda words: -readings[words].mass):
            if room[allowed := bool(self._frontier(words))]:
                kept[words] = readings[words]
                room[allowed] -= 1
            if not any(room.values()):
                break
        return kept

    def _frontier(self, words: _Words) -> _Frontier:
        if words not in self._frontiers:
            frontier: _Frontier = {}
            for (graph, state, number), cost in self._frontier(words[:-1]).items():
                for added_value, added_cost, target in graph.leaving(state).get(words[-1], ()):
                    key = graph, target, number + added_value
                    frontier[key] = min(frontier.get(key, inf), cost + added_cost)
            self._frontiers[words] = frontier
        return self._frontiers[words]


def _total_mass(arcs: Sequence[WordArc], mass_of: Callable[[WordOdds], float]) -> float:
    """Return the probability summed over all readings, by the forward algorithm."""
    masses: dict[int, float] = defaultdict(float, {0: 1.0})
    for arc in arcs:
        odds = mass_of(arc.odds) if arc.odds else 1.0
        masses[arc.stop] += masses[arc.start] * arc.prior * odds
    return masses[max(masses)]
