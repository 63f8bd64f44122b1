"""Amounts composed of real words that are no amount words, relabelled as a language's lexicon."""

from dataclasses import dataclass
from decimal import Decimal

import cv2
import numpy as np

from recognizers.imaging.ink import bounding_box
from recognizers.model.templates import Template

WORD_GAPS = (0.5, 1.2)
"""In heights of the writing, the least and the most."""
PALEST_STROKE = 210


@dataclass(frozen=True)
class Amount:
    account: str
    value: str
    words: list[str]
    sources: list[Template]
    """The writing that stands for each word."""


def relabelled(language, templates, queries, random):
    """The templates under the lexicon's words, and for each such word the queries that show it.

    The labels that have queries become numbers and scales in turn, so that amounts can be made.
    """
    lexicon = language.lexicon
    numbers = [word[0] for word in lexicon.numbers.values()]
    numbers = [numbers[place] for place in random.permutation(len(numbers))]
    scales = [lexicon.scales[scale][0] for scale in (1000, 100_000, 100)]
    first = [word for pair in zip(numbers, scales, strict=False) for word in pair]
    names = dict.fromkeys([*first, *numbers, *(word.text for word in language.words)])
    labels = dict.fromkeys(each.label for each in (*queries, *templates))
    name_of = dict(zip(labels, names, strict=False))
    shown = {}
    for query in queries:
        if query.label in name_of:
            shown.setdefault(name_of[query.label], []).append(query)
    return [Template(name_of[t.label], t.image) for t in templates if t.label in name_of], shown


def amounts_of(language, account, shown, count, random):
    lexicon = language.lexicon
    numbers = [number for number, word in lexicon.numbers.items() if word[0] in shown]
    scales = [scale for scale, word in lexicon.scales.items() if word[0] in shown]
    found = {}
    for _ in range(50 * count):
        value = sum(int(random.choice(numbers)) * s for s in (*scales, 1) if random.random() < 0.7)
        words = language.spell(Decimal(value)).split() if value else []
        if len(words) > 1 and len(found) < count and all(word in shown for word in words):
            sources = [shown[word][random.integers(len(shown[word]))] for word in words]
            found[value] = Amount(account, f"{value}.00", words, sources)
    return list(found.values())


def laid_out(sources, random, real_gaps=()):
    """One line on white paper, with the words' centres of ink on one row.

    The gaps are drawn from `real_gaps` if there are any, and else evenly from `WORD_GAPS`.
    """
    count = len(sources)
    gaps = random.choice(real_gaps, count) if real_gaps else random.uniform(*WORD_GAPS, count)
    words = [cv2.divide(each.image, float(np.median(each.image)), scale=255) for each in sources]
    words = [word[bounding_box(word < PALEST_STROKE).slices] for word in words]
    rows = [np.nonzero(word < PALEST_STROKE)[0] for word in words]
    height = 3.5 * np.mean([each.std() for each in rows])
    centres = [round(each.mean()) for each in rows]
    above = max(centres) + 10
    below = max(len(word) - centre for word, centre in zip(words, centres, strict=True)) + 10
    placed = [
        np.pad(
            word,
            ((above - centre, below + centre - len(word)), (round(gap * height / 2),) * 2),
            constant_values=255,
        )
        for word, centre, gap in zip(words, centres, gaps, strict=True)
    ]
    return np.hstack(placed)
