"""Defines the grammar of amounts in figures, with the separators and marks that writers add."""

from dataclasses import dataclass

from recognizers.grammars.base import MINOR_UNITS, AmountGrammar
from recognizers.grammars.pattern import (
    Pattern,
    Word,
    any_of,
    chain,
    choice,
    digit,
    optional,
    penalty,
)

# These costs are in nats.
WRONG_SEPARATOR_COST = 1.0
MISSING_SEPARATOR_COST = 2.5
MISPLACED_SEPARATOR_COST = 5.0
OTHER_GROUPING_COST = 1.0
SIGNIFICANT_DIGIT_COST = 0.5
"""Cost of a digit other than zero. On real cheques, zero is by far the commonest digit."""
UNUSUAL_MARK_COST = 2.5
BRACKET_COST = 1.0
"""Cost of a bracket. It is less than that of other marks, since brackets come in pairs."""
OTHER_SIGN_COST = 1.0
PREFIX_COST = 0.5
UNCLOSED_COST = 1.0
"""Cost of leaving out the closing mark or, where cents are a fraction, of writing one."""
FRACTION_COST = 2.0
"""Cost of writing the hundredths or, where cents are a fraction, of leaving them out."""


@dataclass(frozen=True)
class Notation:
    """Describes how a country writes figures. It is the `[figures]` table of a profile.

    In each list of marks, the first is the usual one.
    """

    most_digits: int
    group_separator: str
    groupings: tuple[tuple[int, ...], ...]
    """For each way of grouping, how many digits follow each separator."""
    decimal_marks: tuple[str, ...]
    signs: tuple[str, ...]
    """The signs and abbreviations of the currency."""
    opening_marks: tuple[str, ...]
    closing_marks: tuple[str, ...]
    over_hundred: bool = False
    """Whether the hundredths may be a fraction such as 25/100, and are seldom left out."""


class FiguresGrammar(AmountGrammar):
    """Parses a courtesy amount, such as "₹2,70,000/-", in one country's notation."""

    ignored = " *"

    def __init__(self, notation: Notation) -> None:
        self._notation = notation
        usual, *others = map(self._whole, (*notation.groupings, ()))
        whole = choice(usual, chain(penalty(OTHER_GROUPING_COST), choice(*others)))
        fraction = chain(_marks(notation.decimal_marks), digit(10), digit(1))
        minor = optional(fraction, cost=FRACTION_COST)
        closing = optional(_marks(notation.closing_marks), cost_without=UNCLOSED_COST)
        if notation.over_hundred:
            minor = optional(choice(fraction, _over_hundred()), cost_without=FRACTION_COST)
            closing = optional(_marks(notation.closing_marks), cost=UNCLOSED_COST)
        number = choice(chain(whole, minor), chain(Word("0", cost=UNUSUAL_MARK_COST), fraction))
        sign = choice(Word(notation.signs[0]), any_of(notation.signs[1:], OTHER_SIGN_COST))
        opening = optional(_marks(notation.opening_marks), cost=PREFIX_COST)
        super().__init__(chain(optional(sign, cost=PREFIX_COST), opening, number, closing))

    def values_of_label(self, label: str) -> list[str]:
        """Return both readings of bare digits: as whole units, and as ending in hundredths."""
        if not label.isdecimal() or len(label) < 3:
            return [label]
        return [label, f"{label[:-2]}.{label[-2:]}"]

    def _whole(self, grouping: tuple[int, ...]) -> Pattern:
        """Return the whole numbers in one grouping.

        The pattern is built from the left, so that numbers of every length share their lower
        digits.
        """
        highest = self._notation.most_digits - 1
        whole = _significant(highest)
        for place in reversed(range(highest)):
            separator = self._separator(expected=place + 1 in grouping)
            following = choice(Word("0"), _significant(place))
            whole = choice(_significant(place), chain(whole, separator, following))
        return whole

    def _separator(self, expected: bool) -> Pattern:
        usual = self._notation.group_separator
        # A hurried comma and a dot are the same dab of ink.
        marks = choice(Word(usual), any_of(",.".replace(usual, ""), WRONG_SEPARATOR_COST))
        if expected:
            return optional(marks, cost_without=MISSING_SEPARATOR_COST)
        return optional(marks, cost=MISPLACED_SEPARATOR_COST)


def _over_hundred() -> Pattern:
    """Return the pattern of cents as a fraction.

    Raised cents often have no point before them, and no denominator.
    """
    cents = chain(digit(10), digit(1))
    under = choice(Word("/100"), any_of(("/xx", "/00"), UNUSUAL_MARK_COST))
    numerator = choice(cents, any_of(("xx", "no"), UNUSUAL_MARK_COST))
    return choice(
        chain(optional(Word("."), cost=WRONG_SEPARATOR_COST), numerator, under),
        chain(penalty(MISPLACED_SEPARATOR_COST), cents),
    )


def _significant(place: int) -> Pattern:
    return chain(penalty(SIGNIFICANT_DIGIT_COST), digit(MINOR_UNITS * 10**place, range(1, 10)))


def _marks(marks: tuple[str, ...]) -> Pattern:
    costs = {"(": BRACKET_COST, ")": BRACKET_COST, marks[0]: 0.0}
    return choice(*(Word(mark, cost=costs.get(mark, UNUSUAL_MARK_COST)) for mark in marks))
