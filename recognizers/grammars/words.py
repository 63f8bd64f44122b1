"""What the grammars of amounts in words share: a lexicon, its spellings and their costs."""

from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from recognizers.grammars.base import AmountGrammar, Meaning
from recognizers.grammars.pattern import Pattern, Word, choice
from recognizers.grammars.scripts import Script, unaccented

THOUSAND = 1000
VARIANT_COST = 1.0
"""In nats, of any spelling but a word's first."""
FILLER_COST = 1.5
"""Of a word that adds nothing to the amount."""
UNUSUAL_FORM_COST = 3.0
"""Of "twelve hundred", "hundred" without "one", and the like."""

Spellings = tuple[str, ...]


@dataclass(frozen=True)
class Lexicon:
    """A language's words, each as its spellings with the standard one first."""

    title: str
    script: Script
    numbers: Mapping[int, Spellings]
    """Below a hundred. A number that is absent is written as its tens and its units."""
    scales: Mapping[int, Spellings]
    largest_multiplier: int
    """Of the largest scale: 999 or 9999."""
    conjunction: Spellings
    currency: Spellings
    fraction: Spellings
    closing: Spellings = ()
    hundreds: Mapping[int, Spellings] = field(default_factory=dict)
    """100 to 900, where each is one word."""
    singulars: Mapping[int, Spellings] = field(default_factory=dict)
    """For a scale that occurs once, where that is another word: "mille" beside "mila"."""
    syntax: Literal["scales", "american", "italian", "portuguese"] = "scales"

    @property
    def entries(self) -> list[tuple[Spellings, int | None]]:
        """Every word's spellings, with its number if it has one."""
        tables = self.numbers, self.hundreds, self.singulars, self.scales
        others = self.currency, self.fraction, self.closing, self.conjunction
        return [
            *((word, number) for table in tables for number, word in table.items()),
            *((word, None) for word in others if word),
        ]


class WordsGrammar(AmountGrammar):
    """Its texts have no accents; a meaning's text has them back."""

    word_gap = " "
    word_cost = 4.0
    ignored = " -.,/_=~'\":।"

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        spellings = (text for word, _ in reversed(lexicon.entries) for text in reversed(word))
        self._accented = {unaccented(text): text for text in spellings}
        super().__init__(self._amount())

    @abstractmethod
    def _amount(self) -> Pattern: ...

    def spell(self, amount: Decimal) -> str:
        """The standard wording. Raises ValueError for an amount that has none."""
        match = self.graph_of(str(amount)).cheapest()
        assert match is not None
        return self.text_of(match.words)

    def parse(self, text: str) -> list[Meaning]:
        return super().parse(unaccented(text))

    def text_of(self, words: tuple[str, ...]) -> str:
        return self.word_gap.join(self._accented.get(word, word) for word in words)

    def leaves_out_cents(self, text: str) -> bool:
        """Whether the words say that the hundredths are those of the figures."""
        return False

    def vocabulary(self) -> Pattern:
        return choice(*(spelt(word) for word, _ in self.lexicon.entries))

    def _word(self, number: int) -> Pattern:
        return spelt(self.lexicon.numbers[number], number)


def spelt(spellings: Spellings, number: int = 0) -> Pattern:
    standard, *variants = map(unaccented, spellings)
    return choice(Word(standard, number), *(Word(text, number, VARIANT_COST) for text in variants))
