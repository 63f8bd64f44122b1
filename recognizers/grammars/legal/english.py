"""Parses amounts in English, whose hundredths may be a fraction: "one hundred and 25/100"."""

import re

from recognizers.grammars.base import MINOR_UNITS
from recognizers.grammars.legal.base import (
    FILLER_COST,
    THOUSAND,
    UNUSUAL_FORM_COST,
    VARIANT_COST,
    spelt,
)
from recognizers.grammars.legal.multiplicative import ScaledGrammar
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

OVER_HUNDRED = "/100"
_OTHER_DENOMINATORS = ("/xx", "/xxx", "/00", "/100s", "/100ths", "100")
_NO_HUNDREDTHS = ("no", "xx", "zero", "nil")
_NO_UNITS = ("zero", "no")
_OPENINGS = ("exactly", "thesumof", "sumof", "only")
_FILLERS = ("xxx", "xxxx", "xxxxx")
BARE_HUNDREDTHS_COST = 4.0
"""Cost, in nats, of two digits after "and" or the currency, with no denominator."""
MOST_IMPRINTED_DIGITS = 7
HUNDRED_LEFT_OUT_COST = 4.0
"""Cost, in nats, of a form such as "one fifty" for 150."""


class EnglishGrammar(ScaledGrammar):
    """Parses the English of India and Britain, where the hundredths are usually in words."""

    ignored = " -.,_=~'\":;*#()[]|—–"
    fraction_cost = UNUSUAL_FORM_COST
    """Cost, in nats, of hundredths in digits."""
    words_cost = 0.0
    """Cost, in nats, of hundredths in words."""
    no_hundredths_cost = 0.0

    def text_of(self, words: tuple[str, ...]) -> str:
        """Return the words as they are shown, with numbers closed up and phrases spaced."""
        text = re.sub(r"(?<=\d) (?=\d)| (?=/)", "", super().text_of(words))
        return text.replace("thesumof", "the sum of").replace("sumof", "sum of")

    def vocabulary(self) -> Pattern:
        """Return a pattern for any word of the lexicon, part of a fraction, opening or filler."""
        others = OVER_HUNDRED, *_OTHER_DENOMINATORS, *_NO_HUNDREDTHS, *_OPENINGS, *_FILLERS, "/"
        digits = chain(penalty(self.fraction_cost), choice(_two_digits(), digit(0)))
        return choice(super().vocabulary(), any_of(others, VARIANT_COST), digits)

    def _amount(self) -> Pattern:
        lexicon = self.lexicon
        currency = spelt(lexicon.currency)
        whole = choice(scaled(self._whole(), MINOR_UNITS), any_of(_NO_UNITS, UNUSUAL_FORM_COST))
        return chain(
            optional(any_of(_OPENINGS, UNUSUAL_FORM_COST)),
            optional(currency, cost=FILLER_COST),
            choice(chain(whole, self._after_whole()), self._named_hundredths(), self._imprinted()),
            optional(spelt(lexicon.closing), cost=VARIANT_COST),
            optional(choice(Word("/", cost=VARIANT_COST), any_of(_FILLERS, VARIANT_COST))),
            # The printed caption is read too, where the writing has run up to it.
            optional(Word(lexicon.currency[0], cost=UNUSUAL_FORM_COST)),
        )

    def _after_whole(self) -> Pattern:
        lexicon = self.lexicon
        currency, conjunction = spelt(lexicon.currency), spelt(lexicon.conjunction)
        unit = optional(choice(currency, spelt(lexicon.fraction)), cost=FILLER_COST)
        denominator = choice(
            Word(OVER_HUNDRED, cost=self.fraction_cost),
            any_of(_OTHER_DENOMINATORS, UNUSUAL_FORM_COST + self.fraction_cost),
        )
        # Without "and", the last word of the units could be the first of the hundredths.
        after_and = choice(
            chain(penalty(VARIANT_COST), self._below(100), denominator, unit),
            chain(penalty(BARE_HUNDREDTHS_COST), _two_digits(self.fraction_cost), unit),
        )
        return choice(
            chain(penalty(self.no_hundredths_cost), optional(currency, cost=FILLER_COST)),
            chain(
                optional(currency, cost=FILLER_COST),
                optional(conjunction, cost_without=VARIANT_COST),
                self._numerator(),
                denominator,
                unit,
            ),
            chain(optional(currency, cost=FILLER_COST), conjunction, after_and),
            chain(currency, penalty(BARE_HUNDREDTHS_COST), _two_digits(self.fraction_cost)),
            chain(
                optional(currency, cost_without=VARIANT_COST),
                optional(conjunction, cost_without=VARIANT_COST),
                self._named_hundredths(),
            ),
        )

    def _imprinted(self) -> Pattern:
        """Return the pattern of a cheque-writing machine, as in "1250 dols 25 cts".

        Both units must be named, so that the figures can never be taken for the words.
        """
        lexicon, highest = self.lexicon, MOST_IMPRINTED_DIGITS - 1
        units = digit(MINOR_UNITS * 10**highest, range(1, 10))
        for worth in (MINOR_UNITS * 10**place for place in reversed(range(highest))):
            units = choice(digit(worth, range(1, 10)), chain(units, digit(worth)))
        return chain(
            penalty(UNUSUAL_FORM_COST + self.fraction_cost),
            units,
            spelt(lexicon.currency),
            optional(spelt(lexicon.conjunction)),
            choice(_two_digits(), any_of(_NO_HUNDREDTHS, VARIANT_COST)),
            spelt(lexicon.fraction),
        )

    def _numerator(self) -> Pattern:
        single = choice(*(Word(str(n), n, VARIANT_COST + self.fraction_cost) for n in range(10)))
        none = any_of(_NO_HUNDREDTHS, VARIANT_COST)
        return choice(_two_digits(self.fraction_cost), single, none)

    def _named_hundredths(self) -> Pattern:
        """Return the pattern of forms such as "fifty cents", "2 cents" and "paise fifty"."""
        name, count = spelt(self.lexicon.fraction), choice(self._below(100), self._numerator())
        either_order = choice(chain(count, name), chain(penalty(FILLER_COST), name, count))
        return chain(penalty(self.words_cost), either_order)

    def _whole(self) -> Pattern:
        """Return the whole numbers, with the forms that may only begin one.

        These are a count of hundreds before a scale that usually has none, as in "one hundred
        fifty lakhs", the spoken "one fifty lakhs", and the scales of the other system.
        """
        usual, other = self.lexicon.scales, self.lexicon.other_scales
        lowest = {scale: name for scale, name in usual.items() if scale <= THOUSAND}
        units = scaled(choice(*map(self._word, range(1, 10))), 100)
        spoken = chain(penalty(HUNDRED_LEFT_OUT_COST), units, self._simple_below(100, 10))
        in_full = chain(penalty(VARIANT_COST), units, spelt(usual[100]), self._rest(100, usual))
        forms = [super()._whole()]
        for scale in (each for each in usual if each > 100):
            has_no_hundreds = 100 * scale in usual
            count = choice(spoken, in_full) if has_no_hundreds else spoken
            forms.append(chain(scaled(count, scale), spelt(usual[scale]), self._rest(scale, usual)))
        for scale, name in other.items():
            first = chain(scaled(self._below(100), scale), spelt(name, cost=UNUSUAL_FORM_COST))
            forms.append(chain(first, self._rest(scale, {**lowest, **other})))
        return choice(*forms)


class AmericanGrammar(EnglishGrammar):
    """Parses the English of North America, where nearly every amount ends in a fraction."""

    fraction_cost = 0.0
    words_cost = 2 * FILLER_COST
    no_hundredths_cost = VARIANT_COST


def _two_digits(cost: float = 0.0) -> Pattern:
    return choice(*(Word(f"{count:02}", count, cost) for count in range(MINOR_UNITS)))
