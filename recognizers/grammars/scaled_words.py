"""Amounts in words, for languages that count by multiplying scales: "two lakh five thousand"."""

from recognizers.grammars.base import MINOR_UNITS
from recognizers.grammars.pattern import Pattern, chain, choice, optional, penalty, scaled
from recognizers.grammars.words import (
    FILLER_COST,
    UNUSUAL_FORM_COST,
    VARIANT_COST,
    WordsGrammar,
    spelt,
)


class ScaledGrammar(WordsGrammar):
    def _amount(self) -> Pattern:
        lexicon = self.lexicon
        currency, fraction = spelt(lexicon.currency), spelt(lexicon.fraction)
        largest = max(lexicon.scales) * (lexicon.largest_multiplier + 1)
        whole = scaled(self._below(largest), MINOR_UNITS)
        cents = self._below(100)
        minor = choice(chain(cents, fraction), chain(penalty(FILLER_COST), fraction, cents))
        conjunction = optional(spelt(lexicon.conjunction), cost_without=VARIANT_COST)
        with_minor = chain(optional(currency, cost_without=VARIANT_COST), conjunction, minor)
        return chain(
            optional(currency, cost=FILLER_COST),
            choice(chain(whole, choice(optional(currency, cost=FILLER_COST), with_minor)), minor),
            optional(spelt(lexicon.closing), cost=VARIANT_COST),
        )

    def _below(self, limit: int) -> Pattern:
        """The numbers from 1 to just below the limit."""
        scales = [scale for scale in self.lexicon.scales if scale < limit]
        if not scales:
            return self._simple_below(limit)
        scale = max(scales)
        name = spelt(self.lexicon.scales[scale])
        multiple: Pattern = chain(scaled(self._below(limit // scale), scale), name)
        multiple, alone = self._hundreds(multiple) if scale == 100 else (multiple, multiple)
        conjunction = optional(spelt(self.lexicon.conjunction), cost=FILLER_COST)
        # Written so that the smaller numbers occur once: the graph stays linear in the scales.
        with_rest = chain(optional(chain(multiple, conjunction)), self._below(scale))
        return choice(alone, *self._in_hundreds(scale), with_rest)

    def _hundreds(self, multiplied: Pattern) -> tuple[Pattern, Pattern]:
        """The hundreds before smaller numbers, and with nothing after them."""
        bare = spelt(self.lexicon.scales[100], 100)
        unusual = penalty(UNUSUAL_FORM_COST)
        if not self.lexicon.hundreds:
            either = choice(multiplied, chain(unusual, bare))
            return either, either
        fused = choice(*(spelt(word, number) for number, word in self.lexicon.hundreds.items()))
        return choice(fused, chain(unusual, choice(multiplied, bare))), choice(
            bare, fused, chain(unusual, multiplied)
        )

    def _in_hundreds(self, scale: int) -> list[Pattern]:
        """The forms "twelve hundred" and "twelve hundred and fifty", beside the thousands."""
        if scale != 1000:
            return []
        hundreds = chain(scaled(self._simple_below(100, 11), 100), spelt(self.lexicon.scales[100]))
        conjunction = optional(spelt(self.lexicon.conjunction), cost=FILLER_COST)
        rest = optional(chain(conjunction, self._below(100)))
        return [chain(penalty(UNUSUAL_FORM_COST), hundreds, rest)]

    def _simple_below(self, limit: int, lowest: int = 1) -> Pattern:
        numbers = self.lexicon.numbers
        units = choice(*(spelt(numbers[unit], unit) for unit in range(1, 10)))
        single = [spelt(numbers[n], n) for n in numbers if lowest <= n < limit]
        tens = [spelt(numbers[n], n) for n in range(10, limit, 10) if n + 1 not in numbers]
        return choice(*single, chain(choice(*tens), units)) if tens else choice(*single)
