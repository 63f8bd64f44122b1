"""Rank the machine's candidates for a part of a cheque, for the clerk to pick from.

A part is what the clerk keys in one box. The amount is one part, though it is read from two fields.
"""

import math
from collections import defaultdict
from dataclasses import dataclass

from recognizers import Field, Profile
from workstation.keying.parts import ChequePart, candidate_as_keyed
from workstation.records.items import StoredReading

MAX_OFFERS = 5
MAX_LONG_OFFERS = 3
"""Fewer are offered of a part whose values fill a line, such as the code line."""
MIN_OFFERED_SCORE = 0.01
"""Below this a candidate is noise, unless it is the best of its field. A field that does not list a
value counts as giving it this score."""


@dataclass(frozen=True, slots=True)
class Offer:
    """An offer is a value that the machine read, which the clerk can pick with one key."""

    value: str
    text: str
    """The value as it would be keyed."""
    scores: tuple[tuple[Field, float], ...]
    """The score from each field that was read as this value."""
    words: str | None
    """How the amount in words was written, if it was read as this value."""
    is_stated: bool = False
    """It is the amount that a clearing file states."""


def offers_for(part: ChequePart, reading: StoredReading, profile: Profile) -> list[Offer]:
    """Merge the candidates of a part's fields into one list, best first, with any stated amount."""
    scores: dict[str, list[tuple[Field, float]]] = defaultdict(list)
    for field in part.fields if part.spec.is_keyed else ():
        for rank, candidate in enumerate(reading.cheque.fields[field].candidates):
            if rank == 0 or candidate.score >= MIN_OFFERED_SCORE:
                value = part.spec.value_type.candidate_text(candidate)
                scores[value].append((field, candidate.score))
    ranked = sorted(scores, key=lambda value: -_joint_support(part, dict(scores[value])))
    ranked = ranked[: MAX_LONG_OFFERS if part.spec.is_long else MAX_OFFERS]
    stated = reading.cheque.stated if part is ChequePart.AMOUNT else None
    stated_amount = f"{stated.amount:.2f}" if stated and stated.amount else None
    if stated_amount and stated_amount not in ranked:
        ranked = [*ranked[: MAX_OFFERS - 1], stated_amount]
    words = {each.value: each.text for each in reading.cheque.fields[Field.LEGAL_AMOUNT].candidates}
    return [
        Offer(
            value,
            candidate_as_keyed(part, value, profile),
            tuple(scores[value]),
            words.get(value),
            value == stated_amount,
        )
        for value in ranked
    ]


def _joint_support(part: ChequePart, scores: dict[Field, float]) -> float:
    """Multiply the fields' scores, so that a value both words and figures allow ranks first."""
    return math.prod(scores.get(field, MIN_OFFERED_SCORE) for field in part.fields)
