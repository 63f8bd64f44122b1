"""Combines several opinions of one field into one."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate
from math import prod

from recognizers.experts.base import MOST_CANDIDATES, Opinion
from recognizers.model.records import Candidate

UNLISTED_VALUES = 10
"""The probability that an expert leaves unassigned is spread over this many values."""
LEAST_DOUBT = 0.002
"""The least probability that an expert leaves unassigned, so that contradiction ends in doubt."""


def product_of_experts(opinions: Sequence[Opinion]) -> Opinion:
    """Return the opinion in which p(v) is proportional to the product of p_i(v) + doubt_i / K.

    An expert's doubt is what its scores leave of 1, so one with no idea changes nothing. K is
    `UNLISTED_VALUES`. The first opinion that lists a value gives its text. Only the very first may
    call the field malformed, because an expert with few templates sees malformed words wherever it
    lacks the right ones.
    """
    if len(opinions) == 1:
        return opinions[0]
    scores = [{found.value: found.score for found in each.candidates} for each in opinions]
    spread = [max(1 - sum(each.values()), LEAST_DOUBT) / UNLISTED_VALUES for each in scores]
    listed = {found.value: found for each in reversed(opinions) for found in each.candidates}
    unlisted = prod(spread)
    support = {
        value: prod(own.get(value, 0) + rest for own, rest in zip(scores, spread, strict=True))
        - unlisted
        for value in listed
    }
    total = sum(support.values()) + UNLISTED_VALUES * unlisted
    ranked = _ranked(
        [replace(listed[value], score=share / total) for value, share in support.items()]
    )
    return _joined(opinions, ranked)


def averaged(opinions: Sequence[Opinion]) -> Opinion:
    """Return the opinion in which each value has the mean of its scores (the sum rule)."""
    return _joined(opinions, _ranked(_means(opinions)))


def by_borda_count(opinions: Sequence[Opinion]) -> Opinion:
    """Return the opinion in which the values are ordered by their Borda counts.

    The scores are the means, lowered where they would contradict that order.
    """
    counts = borda_counts([each.candidates for each in opinions])
    best = sorted(_means(opinions), key=lambda found: (-counts[found.value], -found.score))
    scores = accumulate((found.score for found in best), min)
    lowered = [replace(found, score=score) for found, score in zip(best, scores, strict=True)]
    return _joined(opinions, _ranked(lowered))


def borda_counts(lists: Sequence[Sequence[Candidate]]) -> dict[str, float]:
    """Return the Borda count of each value, from 0 to 1.

    A list gives 1 point to its first value, falling evenly to 0 at rank `MOST_CANDIDATES`. A
    value's count is the mean over all the lists, with 0 for a list that lacks it.
    """
    counts: dict[str, float] = defaultdict(float)
    for ranked in lists:
        for following, candidate in zip(reversed(range(MOST_CANDIDATES)), ranked, strict=False):
            counts[candidate.value] += following / (MOST_CANDIDATES - 1) / len(lists)
    return counts


def mixture(lists: Sequence[tuple[Sequence[Candidate], float]]) -> tuple[Candidate, ...]:
    """Return the weighted mean of some lists of candidates, each given with its weight."""
    return _ranked(_weighted_sums(lists))


def _means(opinions: Sequence[Opinion]) -> list[Candidate]:
    return _weighted_sums([(each.candidates, 1 / len(opinions)) for each in opinions])


def _weighted_sums(lists: Sequence[tuple[Sequence[Candidate], float]]) -> list[Candidate]:
    sums: dict[str, Candidate] = {}
    for candidates, weight in lists:
        for found in candidates:
            so_far = sums.get(found.value, replace(found, score=0.0))
            sums[found.value] = replace(so_far, score=so_far.score + weight * found.score)
    return list(sums.values())


def _joined(opinions: Sequence[Opinion], candidates: tuple[Candidate, ...]) -> Opinion:
    by_line = zip(*(each.traces for each in opinions if each.traces), strict=True)
    traces = tuple(sum(each, ()) for each in by_line)
    characters = next((each.characters for each in opinions if each.characters), ())
    return Opinion(candidates, opinions[0].malformed, traces, characters=characters)


def down_weighted(opinion: Opinion, trust: float) -> Opinion:
    """Return the opinion with its scores multiplied by a factor, so that the rest becomes doubt.

    The product rule assumes that experts err independently, but they tend to fail on the same
    images.
    """
    scaled = (replace(found, score=found.score * trust) for found in opinion.candidates)
    return replace(opinion, candidates=tuple(scaled))


def best_of_each_value(opinions: Sequence[Opinion]) -> Opinion:
    """Merge the readings of one field in several languages, giving each value its best score.

    The first opinion is the likeliest, and gives everything but the candidates.
    """
    best: dict[str, Candidate] = {}
    for found in (found for opinion in opinions for found in opinion.candidates):
        if found.value not in best or found.score > best[found.value].score:
            best[found.value] = found
    total = max(sum(found.score for found in best.values()), 1.0)
    shared = [replace(found, score=found.score / total) for found in best.values()]
    return replace(opinions[0], candidates=_ranked(shared))


def _ranked(candidates: list[Candidate]) -> tuple[Candidate, ...]:
    best = sorted(candidates, key=lambda found: -found.score)[:MOST_CANDIDATES]
    return tuple(replace(found, score=round(found.score, 4)) for found in best)
