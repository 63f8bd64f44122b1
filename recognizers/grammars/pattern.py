"""Regular expressions whose words carry a number and a cost.

A match is worth the sum of its words' numbers: in "two lakh", under `scaled`, "two" is worth
200,000 and "lakh" nothing. Its cost, in nats, says how unusual that way of writing is.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace


@dataclass(frozen=True, slots=True)
class Word:
    text: str
    number: int = 0
    cost: float = 0.0


@dataclass(frozen=True, slots=True)
class Chain:
    parts: tuple["Pattern", ...]


@dataclass(frozen=True, slots=True)
class Choice:
    options: tuple["Pattern", ...]


@dataclass(frozen=True, slots=True)
class Repeat:
    """Once or more."""

    part: "Pattern"


Pattern = Word | Chain | Choice | Repeat
_NOTHING = Word("")


def chain(*parts: Pattern) -> Chain:
    return Chain(parts)


def choice(*options: Pattern) -> Choice:
    return Choice(options)


def any_of(texts: Iterable[str], cost: float = 0.0) -> Choice:
    return Choice(tuple(Word(text, cost=cost) for text in texts))


def penalty(cost: float) -> Word:
    """Matches nothing, at a cost."""
    return Word("", cost=cost)


def optional(part: Pattern, *, cost: float = 0.0, cost_without: float = 0.0) -> Choice:
    return choice(penalty(cost_without), chain(penalty(cost), part))


def some_in_order(first: Pattern, *later: Pattern, link: Pattern = _NOTHING) -> Pattern:
    """Any of the parts may be absent, but not all. Each occurs at most twice in the graph."""
    so_far = first
    for part in later:
        so_far = choice(part, chain(so_far, optional(chain(link, part))))
    return so_far


def digit(worth: int, allowed: Iterable[int] = range(10)) -> Choice:
    return Choice(tuple(Word(str(figure), figure * worth) for figure in allowed))


def scaled(pattern: Pattern, factor: int) -> Pattern:
    """The same pattern with every number multiplied."""
    match pattern:
        case Word():
            return replace(pattern, number=pattern.number * factor)
        case Chain(parts):
            return Chain(tuple(scaled(part, factor) for part in parts))
        case Choice(options):
            return Choice(tuple(scaled(option, factor) for option in options))
        case Repeat(part):
            return Repeat(scaled(part, factor))
