"""Amount validation by majority vote with the Borda count (Dimauro et al., section 7)."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from recognizers.experts.base import MOST_CANDIDATES
from recognizers.profile import BordaRules
from recognizers.records import Candidate


@dataclass(frozen=True, slots=True)
class Vote:
    value: str | None
    accepted: bool


def borda_vote(lists: Iterable[Sequence[Candidate]], rules: BordaRules) -> Vote:
    """A candidate counts the places that follow it in a full list, over those that follow the
    first. Its count is the mean over the confident lists; where it is absent it counts nothing.

    The winner is rejected if too few lists are confident, if its count is low, or if the
    runner-up's is close.
    """
    confident = [each for each in lists if each and each[0].score >= rules.least_confidence]
    counts: dict[str, float] = defaultdict(float)
    for ranked in confident:
        for following, candidate in zip(reversed(range(MOST_CANDIDATES)), ranked, strict=False):
            counts[candidate.value] += following / (MOST_CANDIDATES - 1) / len(confident)
    best, second, *_ = *sorted(counts.values(), reverse=True), 0.0, 0.0
    accepted = (
        len(confident) >= rules.fewest_lists
        and best >= rules.least_count
        and best - second >= rules.least_lead
    )
    return Vote(max(counts, key=counts.__getitem__, default=None), accepted)
