"""Ranks words or amounts by their costs, and turns those costs into probabilities."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice

import numpy as np
from scipy.special import expit, softmax

from recognizers.experts.base import MOST_CANDIDATES
from recognizers.experts.shared.scores import rounded_down
from recognizers.experts.structural.decoding.a_star import AStarSearch, WordSequence
from recognizers.experts.structural.decoding.unit_sequence import UnitSequence
from recognizers.experts.structural.letters.references import spelling_of
from recognizers.experts.structural.letters.units import WordCosts
from recognizers.grammars.base import MINOR_UNITS, Grammar
from recognizers.grammars.graph import END, START, WordGraph
from recognizers.grammars.legal.italian import ItalianGrammar
from recognizers.grammars.pattern import Word
from recognizers.grammars.word_steps import WordSteps, steps_of
from recognizers.model.records import Candidate

MOST_READINGS = 24
STRAY_COST = 6.0
"""Cost, in nats, of each x-height of ink that is left unread at either end."""
CENTS_COST = 1.0
"""Cost, in nats, of stopping at what seems to be the slash before the cents."""
LETTERS_FOR_FULL_TRUST = 9
"""A shorter amount is trusted in proportion, since any scribble passes for "tre" or "sei"."""
UNREAD_CENTS = 0.3
"""Probability that cents in figures, which these readers cannot read, are zero."""
UNLISTED_COST = 8.0
"""Cost, in nats, of supposing that the amount is none of the values that were given."""


@dataclass(frozen=True, slots=True)
class MismatchCalibration:
    """Holds the parameters that turn mismatches into probabilities.

    A reading's mismatch is its cost above that of unconstrained writing, in nats.
    """

    temperature: float
    """The difference in cost that makes one reading e times as likely as another."""
    even: float
    """The mismatch at which, on a very short line, the list is as likely as not to be right."""
    allowance: float
    """What each x-height of writing adds to that mismatch."""
    spread: float
    """The further mismatch that divides those odds by e."""


@dataclass(frozen=True, slots=True)
class RankedValue:
    """Holds a value, its text and the word sequence that reads it."""

    value: str
    text: str
    reading: WordSequence
    trust: float = 1.0
    """A factor below 1 if the ink cannot confirm the whole value."""


class ValueRanker:
    """Searches one field's units for words or amounts.

    `opening` and `closing` are the costs of starting and of stopping at each position, and
    `slashes` are the positions at which cents in figures may begin.
    """

    def __init__(self, writing: UnitSequence, words: WordCosts, grammar: Grammar | None) -> None:
        self.word_costs, self._lengths = words, writing.lengths
        self._word_cost = grammar.word_cost if grammar else 0.0
        self.slashes = writing.slashes() if isinstance(grammar, ItalianGrammar) else []
        free = words.unconstrained_costs()
        stray = STRAY_COST * writing.lengths
        # Subtracting the unconstrained cost here makes every total a mismatch.
        self.opening = (free + stray).astype(np.float32)
        self.closing = (stray[-1] - stray - free).astype(np.float32)
        self.closing[self.slashes] = CENTS_COST - free[self.slashes]

    def words(self, labels: Sequence[str]) -> list[RankedValue]:
        """Return the labels that fit the ink as a single word, best first."""
        arcs = (
            (START, Word(spelling, place), END)
            for place, label in enumerate(labels)
            if (spelling := spelling_of(label))
        )
        readings = islice(self.readings(WordSteps(WordGraph(arcs))), MOST_READINGS)
        return [
            RankedValue(labels[each.match.number], labels[each.match.number], each)
            for each in readings
        ]

    def amounts(self, grammar: Grammar, among: Sequence[str]) -> list[RankedValue]:
        """Return the amounts that fit the ink, best first, or only those in `among`."""
        if among:
            given = filter(None, (self._given(grammar, value) for value in among))
            unique = {each.value: each for each in given}
            return sorted(unique.values(), key=lambda each: each.reading.match.cost)
        return self.amounts_of(self.readings(steps_of(grammar)), grammar)

    def amounts_of(self, readings: Iterable[WordSequence], grammar: Grammar) -> list[RankedValue]:
        """Return the amounts of the first readings, which come cheapest first."""
        found: dict[str, RankedValue] = {}
        for reading in islice(readings, MOST_READINGS):
            if value := grammar.value_of(reading.match):
                text = grammar.text_of(reading.match.words)
                trust = min(len(text) / LETTERS_FOR_FULL_TRUST, 1.0)
                trust *= UNREAD_CENTS if reading.cuts[-1] in self.slashes else 1.0
                found.setdefault(value, RankedValue(value, text, reading, trust))
        return list(found.values())

    def unlisted_cost(self, grammar: Grammar) -> float:
        """Return the cost of the rival to a list of given values: the grammar's best amount."""
        best = next(self.readings(steps_of(grammar)), None)
        return best.match.cost + UNLISTED_COST if best else np.inf

    def candidates(
        self,
        found: Sequence[RankedValue],
        calibration: MismatchCalibration,
        coverage: float,
        rival_cost: float,
    ) -> tuple[Candidate, ...]:
        """Return the values with their probabilities.

        `coverage` is the share of the possible words that have a model. `rival_cost` is the cost
        of a reading that competes with the values, but is not returned.
        """
        costs = np.array([each.reading.match.cost for each in found])
        cuts = found[0].reading.cuts
        length = self._lengths[cuts[-1]] - self._lengths[cuts[0]]
        even = calibration.even + calibration.allowance * length
        belief = coverage * found[0].trust * expit((even - costs[0]) / calibration.spread)
        shares = belief * softmax(-np.append(costs, rival_cost) / calibration.temperature)
        return tuple(
            Candidate(each.value, each.text, rounded_down(share))
            for each, share in zip(found[:MOST_CANDIDATES], shares, strict=False)
        )

    def _given(self, grammar: Grammar, value: str) -> RankedValue | None:
        """Return the best reading of one value, if it can be written.

        Italian cents may be in figures, so the whole euros alone are tried too.
        """
        try:
            graphs = [grammar.graph_of(value)]
        except ValueError:
            return None
        amount = Decimal(value)
        if isinstance(grammar, ItalianGrammar) and amount % 1:
            graphs.append(grammar.graph.restricted(int(amount) * MINOR_UNITS))
        readings = [each for graph in graphs for each in islice(self.readings(WordSteps(graph)), 1)]
        best = min(readings, key=lambda each: each.match.cost, default=None)
        return (
            RankedValue(f"{amount:.2f}", grammar.text_of(best.match.words), best) if best else None
        )

    def readings(self, steps: WordSteps) -> Iterator[WordSequence]:
        """Return the texts of a word graph, cheapest first."""
        return AStarSearch(
            steps, self.word_costs, self.opening, self.closing, self._word_cost
        ).readings()
