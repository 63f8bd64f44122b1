"""Estimates the probability that an amount is wrong, from the readings of its words and figures.

Each field is read alone, and gives each value u a probability: w(u) for the words and f(u) for the
figures. Every pair of values is a hypothesis about what is on the paper, with the weight

    (1 - d) w(u) f(u)            that both say u, or
    d w(u) f(u') slip(u, u')     that they differ,

where d is the share of cheques on which they differ, and slip(u, u') is the probability of that
slip of the pen. The risk of a value is the share of all the weight that is not on "both say it".
"""

from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache

from rapidfuzz.distance import OSA

from recognizers.model.records import FieldReading

DIFFERING_SHARE = 0.01
"""The share of cheques whose words and figures are assumed to differ."""
UNLISTED_VALUES = 30
"""The probability that a reading leaves unassigned is spread over this many values."""
LEAST_UNASSIGNED = 0.0005
"""The least probability that a reading is taken to leave unassigned."""
CLEAR_SCORE = 0.9
"""A field that gives another value this score clearly says something else."""
LEAST_SUPPORT = 0.02
"""A field that gives a value less than this does not bear it out, however sure the other is."""

_TENFOLD, _HUNDREDFOLD, _ONE_ZERO, _ONE_DIGIT, _ANY_OTHER = 0.15, 0.05, 0.05, 0.01, 0.002
"""The probability of one particular slip of each kind, given that there is a slip."""
_TO_UNLISTED = 0.02
"""The same for a slip to a value that a reading did not list."""


def amount_risk(amount: Decimal, words: FieldReading, figures: FieldReading) -> float:
    """Return the probability that the words and the figures do not both say this amount."""
    said, shown = _scores(words), _scores(figures)
    said_else, shown_else = (max(1 - sum(x.values()), LEAST_UNASSIGNED) for x in (said, shown))

    def both_say(value: Decimal) -> float:
        in_words = said.get(value, 0) + said_else / UNLISTED_VALUES
        return in_words * (shown.get(value, 0) + shown_else / UNLISTED_VALUES)

    listed = {amount, *said, *shown}
    agreeing = sum(map(both_say, listed)) + said_else * shown_else / UNLISTED_VALUES
    differing = sum(
        in_words * in_figures * _slip_probability(one, other)
        for one, in_words in said.items()
        for other, in_figures in shown.items()
        if one != other
    )
    differing += _TO_UNLISTED * (said_else + shown_else - said_else * shown_else)
    odds = DIFFERING_SHARE / (1 - DIFFERING_SHARE)
    return 1 - both_say(amount) / (agreeing + odds * differing)


def likeliest_for_both(words: FieldReading, figures: FieldReading) -> Decimal | None:
    """Return the value that both fields most likely say, or None if one of them rules it out.

    A confident field may make up for one that is merely unclear, but never for one that clearly
    says something else, or that gives the value almost no probability.
    """
    said, shown = _scores(words), _scores(figures)
    common = (value for value in said if value in shown)
    best = max(common, key=lambda value: said[value] * shown[value], default=None)
    return best if best and _allows(said, best) and _allows(shown, best) else None


def _allows(scores: Mapping[Decimal, float], value: Decimal) -> bool:
    rivals = (score for other, score in scores.items() if other != value)
    return scores[value] >= LEAST_SUPPORT and max(rivals, default=0) < CLEAR_SCORE


def _scores(reading: FieldReading) -> dict[Decimal, float]:
    return {Decimal(each.value): each.score for each in reading.candidates if each.score}


@lru_cache(maxsize=4096)
def _slip_probability(one: Decimal, other: Decimal) -> float:
    small, large = sorted((one, other))
    if large == 10 * small:
        return _TENFOLD
    if large == 100 * small:
        return _HUNDREDFOLD
    shorter, longer = f"{small:.2f}", f"{large:.2f}"
    if OSA.distance(shorter, longer) > 1:
        return _ANY_OTHER
    is_zero = len(longer) > len(shorter) and longer.count("0") > shorter.count("0")
    return _ONE_ZERO if is_zero else _ONE_DIGIT
