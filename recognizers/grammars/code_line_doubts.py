"""Finds the characters of a code line on which the candidates disagree."""

from collections import defaultdict
from difflib import SequenceMatcher

from recognizers.model.records import FieldReading

DOUBTFUL_SHARE = 0.02
"""A character is in doubt if the candidates that differ there have this score in total."""
UNREAD = "?"
"""The mark for a character that a person must key."""


def doubtful_places(reading: FieldReading) -> tuple[int, ...]:
    """Return the indices of the doubtful characters in the best value.

    A character that may be missing marks the one after it.
    """
    if not reading.best:
        return ()
    best = reading.best.value
    against: dict[int, float] = defaultdict(float)
    for rival in reading.candidates[1:]:
        for place in _differences(best, rival.value) if rival.score else ():
            against[place] += rival.score
    return tuple(sorted(place for place, share in against.items() if share >= DOUBTFUL_SHARE))


def _differences(best: str, rival: str) -> set[int]:
    if len(best) == len(rival):
        return {place for place, character in enumerate(best) if character != rival[place]}
    edits = SequenceMatcher(None, best, rival, autojunk=False).get_opcodes()
    return {
        min(place, len(best) - 1)
        for kind, start, stop, _, _ in edits
        if kind != "equal"
        for place in range(start, max(stop, start + 1))
    }
