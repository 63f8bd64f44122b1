"""American amounts, which end in a fraction: "one hundred and 25/100"."""

from recognizers.grammars.base import MINOR_UNITS
from recognizers.grammars.pattern import (
    Pattern,
    Word,
    any_of,
    chain,
    choice,
    digit,
    optional,
    penalty,
    scaled,
)
from recognizers.grammars.scaled_words import ScaledGrammar
from recognizers.grammars.words import FILLER_COST, UNUSUAL_FORM_COST, VARIANT_COST, spelt

OVER_HUNDRED = "/100"
_OTHER_DENOMINATORS = ("/xx", "/00", "/1oo", "/loo", "/l00", "100")
_NO_CENTS = ("no", "xx", "oo")
_NO_DOLLARS = ("zero", "no")
_EXACTLY = "exactly"


class AmericanGrammar(ScaledGrammar):
    ignored = " -.,_=~'\":*—–"

    def text_of(self, words: tuple[str, ...]) -> str:
        return super().text_of(words).replace(" /", "/")

    def vocabulary(self) -> Pattern:
        others = OVER_HUNDRED, *_OTHER_DENOMINATORS, *_NO_CENTS, *_NO_DOLLARS, _EXACTLY, "/"
        return choice(super().vocabulary(), any_of(dict.fromkeys(others)), _hundredths(), digit(0))

    def _amount(self) -> Pattern:
        lexicon = self.lexicon
        dollars, cents = spelt(lexicon.currency), spelt(lexicon.fraction)
        largest = max(lexicon.scales) * (lexicon.largest_multiplier + 1)
        whole = choice(
            scaled(self._below(largest), MINOR_UNITS), any_of(_NO_DOLLARS, UNUSUAL_FORM_COST)
        )
        numerator = choice(_hundredths(), any_of(_NO_CENTS, VARIANT_COST))
        denominator = choice(Word(OVER_HUNDRED), any_of(_OTHER_DENOMINATORS, UNUSUAL_FORM_COST))
        fraction = chain(numerator, denominator, optional(choice(dollars, cents), cost=FILLER_COST))
        named = chain(penalty(FILLER_COST), choice(numerator, self._below(100)), cents)
        minor = chain(
            optional(spelt(lexicon.conjunction), cost_without=VARIANT_COST), choice(fraction, named)
        )
        return chain(
            optional(Word(_EXACTLY), cost=UNUSUAL_FORM_COST),
            whole,
            optional(dollars, cost=FILLER_COST),
            optional(minor, cost_without=VARIANT_COST),
            optional(spelt(lexicon.closing), cost=FILLER_COST),
        )


def _hundredths() -> Pattern:
    return choice(*(Word(f"{cents:02}", cents) for cents in range(MINOR_UNITS)))
