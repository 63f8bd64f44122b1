"""Defines the interface of every field's grammar."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from functools import cached_property, lru_cache

from recognizers.grammars.automaton import determinised
from recognizers.grammars.graph import Match, WordGraph
from recognizers.grammars.pattern import Pattern, Repeat, Word, any_of, chain, optional
from recognizers.grammars.scripts import plain_character, unaccented
from recognizers.numerics.automaton import Automaton

MINOR_UNITS = 100
"""The minor units, such as cents, in one unit of a currency."""
_PARSE_CACHE_SIZE = 1024


@dataclass(frozen=True, slots=True)
class Meaning:
    """Holds one value that a text may stand for, and the text as it is shown."""

    value: str
    text: str
    cost: float
    """How unusual this way of writing the value is, in nats."""


class Grammar(ABC):
    """Parses a field's texts, and gives the automata that constrain a search.

    Texts are in lower case, and have no spaces unless the space is in the alphabet.
    """

    task: str | None = None
    """The task that selects the networks and their calibration, or None for the field's own."""
    word_gap = ""
    """What stands between two words when a text is shown."""
    word_cost = 0.0
    """A word insertion penalty in nats, so that a stray mark is not read as a short word."""
    ignored = " "
    """Characters that may stand anywhere and mean nothing."""
    wildcard = ""
    """A symbol of the alphabet that stands for any run of letters at the start of a text."""

    def __init__(self, pattern: Pattern) -> None:
        self.graph = WordGraph.of(pattern)
        # The views of one field find much the same texts.
        self._matches = lru_cache(_PARSE_CACHE_SIZE)(self.graph.parse)

    @abstractmethod
    def value_of(self, match: Match) -> str | None:
        """Return the match as a candidate's value, or None if there is no such value."""

    @abstractmethod
    def graph_of(self, value: str) -> WordGraph:
        """Return the graph of every way to write the value.

        Raises ValueError if the field cannot have that value.
        """

    def vocabulary(self) -> Pattern:
        """Return a pattern for any one word that the field is written with."""
        return any_of(self.alphabet)

    @property
    def alphabet(self) -> str:
        """Return the characters of all the grammar's texts, sorted."""
        return self.graph.alphabet

    @cached_property
    def automaton(self) -> Automaton:
        """Return the automaton that accepts exactly the well-formed texts."""
        return determinised(self.graph, self.alphabet)

    @cached_property
    def loose_automaton(self) -> Automaton:
        """Return an automaton for the vocabulary in any order, as a malformed field has it."""
        return determinised(self._loose_graph, self.alphabet)

    def automaton_of(self, value: str) -> Automaton:
        """Return the automaton that accepts every way to write one value."""
        return determinised(self.graph_of(value), self.alphabet)

    def values_of_label(self, label: str) -> list[str]:
        """Return the values that a label in a list of examples may stand for."""
        return [label]

    def canonical(self, value: str) -> str | None:
        """Return the value in the form that a candidate has, so that "12.5" becomes "12.50"."""
        match = self.graph_of(value).cheapest()
        return self.value_of(match) if match else None

    def parse(self, text: str) -> list[Meaning]:
        """Return each value that the text can stand for, or none if it is malformed."""
        return [
            self._meaning(value, match)
            for match in self._matches(text)
            if (value := self.value_of(match)) is not None
        ]

    def value_of_text(self, text: str) -> str | None:
        """Return the value that a transcription most likely stands for.

        Case, accents, the script of the digits and ignored characters do not matter. The result is
        None if the text is malformed, or if two values are equally likely.
        """
        plain = (plain_character(each) for each in unaccented(text))
        kept = (each for each in plain if each in self.alphabet or each not in self.ignored)
        meanings = self.parse("".join(kept))
        least = min((meaning.cost for meaning in meanings), default=0.0)
        values = {meaning.value for meaning in meanings if math.isclose(meaning.cost, least)}
        return values.pop() if len(values) == 1 else None

    def text_of(self, words: tuple[str, ...]) -> str:
        """Return the words joined as they are shown to a person."""
        return self.word_gap.join(words)

    def words_of(self, text: str) -> tuple[str, ...]:
        """Split a well-formed text, as it is shown, back into the grammar's words."""
        return min(self._matches(self.bare(text)), key=lambda match: match.cost).words

    def bare(self, text: str) -> str:
        """Strip a displayed text of its accents and of every character outside the alphabet."""
        return "".join(letter for letter in unaccented(text) if letter in self.alphabet)

    def parse_loosely(self, text: str) -> Meaning:
        """Return the text and cost, but no value, of a text that the loose automaton accepts."""
        return self._meaning("", self._loose_graph.parse(text)[0])

    def _meaning(self, value: str, match: Match) -> Meaning:
        cost = match.cost + self.word_cost * len(match.words)
        return Meaning(value, self.text_of(match.words), cost)

    @cached_property
    def _loose_graph(self) -> WordGraph:
        return WordGraph.of(chain(optional(Word(self.wildcard)), Repeat(self.vocabulary())))


class AmountGrammar(Grammar):
    """Parses amounts of money, whose words are worth minor units such as cents."""

    def value_of(self, match: Match) -> str | None:
        """Return the amount with two decimals, or None if it is zero."""
        return f"{Decimal(match.number) / MINOR_UNITS:.2f}" if match.number else None

    def graph_of(self, value: str) -> WordGraph:
        """Return the graph of every way to write the amount, or raise ValueError if none."""
        try:
            minor = Decimal(value) * MINOR_UNITS
        except InvalidOperation:
            raise ValueError(f"{value!r} is not an amount") from None
        if minor.is_finite() and minor > 0 and minor == minor.to_integral_value():
            graph = self.graph.restricted(int(minor))
            if graph.alphabet:
                return graph
        raise ValueError(f"{value!r} is not an amount that can stand on a cheque")
