"""Defines weighted regular expressions, whose words carry a number and a cost.

A match is worth the sum of its words' numbers. In "two lakh", for example, `scaled` makes "two"
worth 200,000, and "lakh" is worth nothing. A match's cost, in nats, says how unusual that way of
writing is.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace


@dataclass(frozen=True, slots=True)
class Word:
    """Matches one text, which may be a word, a digit, a mark or empty."""

    text: str
    number: int = 0
    cost: float = 0.0


@dataclass(frozen=True, slots=True)
class Concatenation:
    """Matches its parts one after another."""

    parts: tuple["Pattern", ...]


@dataclass(frozen=True, slots=True)
class Alternation:
    """Matches any one of its options."""

    options: tuple["Pattern", ...]


@dataclass(frozen=True, slots=True)
class Repeat:
    """Matches its part once or more."""

    part: "Pattern"


Pattern = Word | Concatenation | Alternation | Repeat
_NOTHING = Word("")


def chain(*parts: Pattern) -> Concatenation:
    """Return a pattern for the parts one after another."""
    return Concatenation(parts)


def choice(*options: Pattern) -> Alternation:
    """Return a pattern for any one of the options."""
    return Alternation(options)


def any_of(texts: Iterable[str], cost: float = 0.0) -> Alternation:
    """Return a pattern for any one of the texts, each at the same cost and worth nothing."""
    return Alternation(tuple(Word(text, cost=cost) for text in texts))


def penalty(cost: float) -> Word:
    """Return a pattern for the empty text, which only adds a cost."""
    return Word("", cost=cost)


def optional(part: Pattern, *, cost: float = 0.0, cost_without: float = 0.0) -> Alternation:
    """Return a pattern for the part at `cost`, or for nothing at `cost_without`."""
    return choice(penalty(cost_without), chain(penalty(cost), part))


def some_in_order(first: Pattern, *later: Pattern, link: Pattern = _NOTHING) -> Pattern:
    """Return a pattern for one or more of the parts in their order, with `link` between them.

    Each part occurs at most twice in the graph.
    """
    so_far = first
    for part in later:
        so_far = choice(part, chain(so_far, optional(chain(link, part))))
    return so_far


def digit(place_value: int, allowed: Iterable[int] = range(10)) -> Alternation:
    """Return a pattern for one of the allowed digits, worth the digit times its place value."""
    return Alternation(tuple(Word(str(each), each * place_value) for each in allowed))


def scaled(pattern: Pattern, factor: int) -> Pattern:
    """Return the pattern with every number multiplied by a factor."""
    match pattern:
        case Word():
            return replace(pattern, number=pattern.number * factor)
        case Concatenation(parts):
            return Concatenation(tuple(scaled(part, factor) for part in parts))
        case Alternation(options):
            return Alternation(tuple(scaled(option, factor) for option in options))
        case Repeat(part):
            return Repeat(scaled(part, factor))
