"""Parses Italian amounts, in which the words are joined: "tremilacinquecentoventi/50".

The rules are those of Dimauro et al., with "miliardi", cents and today's elisions added.
"""

import re
from collections.abc import Callable
from functools import partial

from recognizers.grammars.base import MINOR_UNITS
from recognizers.grammars.legal.base import (
    FILLER_COST,
    THOUSAND,
    UNUSUAL_FORM_COST,
    VARIANT_COST,
    NumberWords,
    WordsGrammar,
    spelt,
)
from recognizers.grammars.pattern import (
    Pattern,
    Word,
    chain,
    choice,
    digit,
    optional,
    penalty,
    scaled,
    some_in_order,
)

CENTS_MARK = "/"
ELIDED_HUNDRED = "cent"
"""The form of "cento" before "otto", "ottanta" and "uno"."""


class ItalianGrammar(WordsGrammar):
    """Parses an amount that is written as one word, with its cents after a slash or in words."""

    task = "joined_amount"
    word_gap = ""
    word_cost = 1.0
    ignored = " -.,_=~'\":*#()—–"

    @classmethod
    def required_numbers(cls, lexicon: NumberWords) -> dict[str, list[int]]:
        """Return the numbers below twenty, the tens, "cento", "mille" and the plural scales."""
        return {
            "numbers": [*range(1, 20), *range(20, 100, 10)],
            "scales": [100, THOUSAND, *lexicon.singulars],
            "singulars": [THOUSAND],
        }

    def text_of(self, words: tuple[str, ...]) -> str:
        """Return the number words joined into one, with the other words apart."""
        lexicon = self.lexicon
        apart = {*lexicon.conjunction, *lexicon.currency, *lexicon.fraction}
        text = "".join(f" {word} " if word in apart else word for word in words)
        # A compound that ends in "tre" takes an accent.
        return " ".join(re.sub(r"(?<=\w)tre\b", "tré", text).split())

    def vocabulary(self) -> Pattern:
        """Return a pattern for any word of the lexicon, the slash or a digit."""
        return choice(super().vocabulary(), Word(CENTS_MARK), digit(0))

    def _amount(self) -> Pattern:
        lexicon = self.lexicon
        currency = optional(spelt(lexicon.currency), cost=UNUSUAL_FORM_COST)
        in_digits = chain(digit(10), digit(1))
        counted = choice(in_digits, chain(penalty(VARIANT_COST), digit(1)), self._below_hundred())
        named = chain(counted, spelt(lexicon.fraction))
        cents = choice(
            chain(Word(CENTS_MARK), in_digits),
            chain(Word(CENTS_MARK, cost=UNUSUAL_FORM_COST), self._below_hundred()),
            chain(penalty(FILLER_COST), spelt(lexicon.conjunction), named),
        )
        whole = choice(scaled(self._whole(), MINOR_UNITS), Word("zero", cost=UNUSUAL_FORM_COST))
        closing = optional(Word(CENTS_MARK, cost=UNUSUAL_FORM_COST))
        return chain(currency, whole, currency, optional(cents), closing)

    def _whole(self) -> Pattern:
        groups = [self._group(scale) for scale in sorted(self.lexicon.singulars, reverse=True)]
        return some_in_order(*groups, choice(self._word(1), self._below_thousand(apocope=False)))

    def _group(self, scale: int) -> Pattern:
        """Return the pattern of a multiple of one scale, such as "mille" or "due milioni e"."""
        many = chain(
            scaled(self._below_thousand(apocope=True), scale), spelt(self.lexicon.scales[scale])
        )
        group = choice(spelt(self.lexicon.singulars[scale], scale), many)
        link = optional(spelt(self.lexicon.conjunction), cost=UNUSUAL_FORM_COST)
        return chain(group, link) if scale > THOUSAND else group

    def _below_thousand(self, apocope: bool) -> Pattern:
        """Return the numbers from 2 to 999.

        With `apocope`, a last "uno" may lose its vowel, as in "ventunmila".
        """
        below = partial(self._below_hundred, apocope)
        times = choice(Word("", 100), *(scaled(self._word(unit), 100) for unit in range(2, 10)))
        full = spelt(self.lexicon.scales[100])
        after = choice(
            chain(full, optional(below(lambda number: not _begins_with_otto(number)))),
            chain(Word(ELIDED_HUNDRED), below(_begins_with_otto)),
            chain(penalty(VARIANT_COST), full, below(_begins_with_otto)),
            chain(Word(ELIDED_HUNDRED, cost=VARIANT_COST), below(lambda number: number == 1)),
        )
        return choice(below(lambda number: number > 1), chain(times, after))

    def _below_hundred(
        self, apocope: bool = False, admits: Callable[[int], bool] = bool
    ) -> Pattern:
        numbers = self.lexicon.numbers
        single = [number for number in numbers if admits(number)]
        ways = [self._word(number) for number in single]
        if apocope:
            cut = [number for number in single if numbers[number][0].endswith("uno")]
            ways += [Word(numbers[number][0][:-1], number, VARIANT_COST / 2) for number in cut]
        if tens := [number for number in single if number >= 20 and number % 10 == 0]:
            plain = [self._word(unit) for unit in range(1, 10) if tens[0] + unit not in numbers]
            # "ventiuno" and "ventiotto", which the standard elides.
            full = chain(penalty(UNUSUAL_FORM_COST), choice(self._word(1), self._word(8)))
            ways.append(chain(choice(*map(self._word, tens)), choice(*plain, full)))
        return choice(*ways)


def _begins_with_otto(number: int) -> bool:
    return number == 8 or number // 10 == 8
