"""Lists the ways in which an amount may have been raised by adding to its start or its end.

Words and digits must be added together, and what was there before must have been an amount too.
That leaves only a few ways to split each amount, such as "two lakh | thirty thousand" with
"2, | 30,000".
"""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import accumulate

from recognizers.forensics.written_amount import Place, WrittenAmount
from recognizers.grammars.base import Grammar

MOST_ADDED_WORDS = 4


@dataclass(frozen=True, slots=True)
class Raising:
    """One way that an amount may have been raised: its earlier value, and where it is split."""

    original: Decimal
    word_cut: Place
    digit_cut: Place
    at_start: bool


def raisings(words: WrittenAmount, figures: WrittenAmount, grammar: Grammar) -> Iterator[Raising]:
    """Yield each way to split the words and the figures that leaves a smaller, valid amount."""
    text = "".join(each.text for each in words.characters)
    if not (meanings := grammar.parse(text)):
        return
    whole = str(int(Decimal(meanings[0].value)))
    digits = [index for index, each in enumerate(figures.characters) if each.text.isdecimal()]
    ends = list(accumulate(map(len, grammar.words_of(text))))[:-1]
    cuts = [(end, True) for end in ends[:MOST_ADDED_WORDS]] + [(end, False) for end in ends[-1:]]
    for end, at_start in cuts:
        if not (earlier := grammar.parse(text[end:] if at_start else text[:end])):
            continue
        original = Decimal(earlier[0].value)
        kept = str(int(original))
        digits_match = whole.endswith(kept) if at_start else whole == kept.ljust(len(whole), "0")
        count = len(whole) - len(kept) if at_start else len(kept)
        if original >= 1 and digits_match and kept != whole and count < len(digits):
            yield Raising(
                original, words.gap_before(end), figures.gap_before(digits[count]), at_start
            )
