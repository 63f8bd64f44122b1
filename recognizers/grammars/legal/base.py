"""Provides what all grammars of amounts in words share: number words and their costs."""

from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from recognizers.grammars.base import AmountGrammar, Meaning
from recognizers.grammars.pattern import Pattern, Word, choice
from recognizers.grammars.scripts import Script, unaccented

THOUSAND = 1000
VARIANT_COST = 1.0
"""Cost, in nats, of any spelling except a word's first."""
FILLER_COST = 1.5
"""Cost of a word that adds nothing to the amount."""
UNUSUAL_FORM_COST = 3.0
"""Cost of forms such as "twelve hundred", or "hundred" without "one"."""

Spellings = tuple[str, ...]


@dataclass(frozen=True)
class NumberWords:
    """Holds a language's words, each as a tuple of spellings with the standard one first."""

    title: str
    script: Script
    numbers: Mapping[int, Spellings]
    """The numbers below a hundred. One that is absent is written as its tens and its units."""
    scales: Mapping[int, Spellings]
    largest_multiplier: int
    """How many of the largest scale an amount may have: 999 or 9999."""
    conjunction: Spellings
    currency: Spellings
    fraction: Spellings
    closing: Spellings = ()
    hundreds: Mapping[int, Spellings] = field(default_factory=dict)
    """The hundreds from 100 to 900, in a language where each is one word."""
    singulars: Mapping[int, Spellings] = field(default_factory=dict)
    """The word for a scale that occurs once, where that differs: "mille" beside "mila"."""
    other_scales: Mapping[int, Spellings] = field(default_factory=dict)
    """The other English system's scales: the million in India, lakh and crore elsewhere."""
    quarters: Mapping[int, Spellings] = field(default_factory=dict)
    """Words that multiply a scale by so many quarters: 6 is डेढ़, one and a half."""
    added_quarters: Mapping[int, Spellings] = field(default_factory=dict)
    """Words that add so many quarters to the number after them: 2 is साढ़े, and -1 is पौने."""

    @property
    def entries(self) -> list[tuple[Spellings, int | None]]:
        """Return the words that a customer enrols, each with its number if it has one."""
        tables = self.numbers, self.hundreds, self.singulars, self.scales
        others = self.currency, self.fraction, self.closing, self.conjunction
        return [
            *((word, number) for table in tables for number, word in table.items()),
            *((word, None) for word in others if word),
        ]

    @property
    def rare_words(self) -> list[Spellings]:
        """Return the words that are read, but are too rare to be enrolled."""
        tables = self.other_scales, self.quarters, self.added_quarters
        return [word for table in tables for word in table.values()]


class WordsGrammar(AmountGrammar):
    """Parses and spells amounts in words.

    A subclass gives the pattern of its language. The grammar's own texts have no accents, and
    `text_of` restores them.
    """

    word_gap = " "
    word_cost = 4.0
    ignored = " -.,/_=~'\":।*#()—–"

    def __init__(self, lexicon: NumberWords) -> None:
        self.lexicon = lexicon
        spellings = (text for word, _ in reversed(lexicon.entries) for text in reversed(word))
        self._accented = {unaccented(text): text for text in spellings}
        super().__init__(self._amount())

    @classmethod
    def required_numbers(cls, lexicon: NumberWords) -> dict[str, list[int]]:
        """Return, for each table of the lexicon, the numbers that must have a spelling."""
        # If 21 has its own word, then 22 to 29 must have theirs, and likewise in each decade.
        single = [number for number in range(11, 100) if number // 10 * 10 + 1 in lexicon.numbers]
        return {"numbers": [*range(1, 10), *range(10, 100, 10), *single]}

    @abstractmethod
    def _amount(self) -> Pattern:
        """Return the pattern of every amount, whose numbers are minor units."""

    def spell(self, amount: Decimal) -> str:
        """Return the amount's standard wording, or raise ValueError if it has none."""
        match = self.graph_of(str(amount)).cheapest()
        assert match is not None
        return self.text_of(match.words)

    def parse(self, text: str) -> list[Meaning]:
        """Return each amount that the text can stand for, with or without its accents."""
        return super().parse(unaccented(text))

    def text_of(self, words: tuple[str, ...]) -> str:
        """Return the words as they are shown, with their accents restored."""
        return self.word_gap.join(self._accented.get(word, word) for word in words)

    def leaves_out_cents(self, text: str) -> bool:
        """Return whether the words say that the hundredths are to be taken from the figures."""
        return False

    def vocabulary(self) -> Pattern:
        """Return a pattern for any one word of the lexicon."""
        rare = (spelt(word, cost=UNUSUAL_FORM_COST) for word in self.lexicon.rare_words)
        return choice(*(spelt(word) for word, _ in self.lexicon.entries), *rare)

    def _word(self, number: int) -> Pattern:
        return spelt(self.lexicon.numbers[number], number)


def spelt(spellings: Spellings, number: int = 0, cost: float = 0.0) -> Pattern:
    """Return the choice among a word's spellings, of which all but the first cost more."""
    standard = (Word(unaccented(text), number, cost) for text in spellings[:1])
    variants = (Word(unaccented(text), number, cost + VARIANT_COST) for text in spellings[1:])
    return choice(*standard, *variants)
