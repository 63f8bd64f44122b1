"""Counts the characters of an E-13B line by its fixed pitch, without reading them.

The network that reads a line is blind to its spaces, and passes over what it cannot make out. The
count tells where the spaces are, and whether the reading accounts for all the ink.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from recognizers.grammars.on_us import tidy_spaces
from recognizers.imaging.ink import Ink, runs_of
from recognizers.imaging.lines import text_band
from recognizers.model.records import Candidate

PITCH_IN_HEIGHTS = (0.8, 1.45)
"""The least and the most pitch, in heights of a digit. The standard's is 1.07."""
NARROWEST_SPACE = 0.95
"""The least blank paper, in pitches, that is a space. The standard leaves at most 0.6 between
neighbours, and at least 1.25 across a space."""
SIDE_BEARING = 0.38
"""How many pitches narrower than its cells a run of characters is, give or take 0.15."""
LEAST_CHARACTER_INK = 0.1
"""The least area of a character, in square heights. The dash, which has the least, has 0.25."""
NARROWEST_CHARACTER = 0.36
"""The least width of a character, in pitches. The 1 has 0.42, and a cheque's border less."""
_BODY_SHARE = 0.9
"""The share of a digit's height that `text_band` measures."""
_STROKE_THRESHOLD = 0.45
"""The threshold for strokes, as a share of the darkness of the print."""
_PITCHES_TRIED = 200


@dataclass(frozen=True, slots=True)
class CharacterGroup:
    """A run of characters between two spaces."""

    start: int
    stop: int
    """`start` and `stop` are columns of its line."""
    length: float
    """Its length in characters, which is near a whole number where the print is standard."""


def character_height(line: Ink) -> float:
    """Return the height of the line's digits, in pixels."""
    top, bottom = text_band(line)
    return (bottom - top) / _BODY_SHARE


def with_spaces(candidates: Sequence[Candidate], lines: Sequence[Ink]) -> tuple[Candidate, ...]:
    """Return the candidates with a space in their texts wherever one separates two digits."""
    lengths = [group.length for line in lines for group in character_groups(line)]
    return tuple(replace(each, text=_spaced(each.value, lengths)) for each in candidates)


def _spaced(value: str, lengths: Sequence[float]) -> str:
    """Share the characters out among the groups, by largest remainders."""
    counts = [round(length) for length in lengths]
    missing = len(value) - sum(counts)
    if not counts or abs(missing) > 1:
        return value
    errors = [missing * (length - count) for length, count in zip(lengths, counts, strict=True)]
    counts[errors.index(max(errors))] += missing
    stops = list(accumulate(counts))
    groups = (value[start:stop] for start, stop in zip([0, *stops], stops, strict=False))
    return tidy_spaces(" ".join(groups))


def character_groups(line: Ink) -> list[CharacterGroup]:
    """Return the line's groups of characters from the left, without specks and the border."""
    height = character_height(line)
    profile = (line > _STROKE_THRESHOLD * np.quantile(line, 0.97)).sum(axis=0).astype(np.float64)
    marks = runs_of(profile > 0.15 * height)
    if not marks:
        return []
    pitch = _pitch(profile, _joined(marks, height), height)
    return [
        CharacterGroup(start, stop, (stop - start) / pitch + SIDE_BEARING)
        for start, stop in _joined(marks, pitch)
        if profile[start:stop].sum() > LEAST_CHARACTER_INK * height**2
        and stop - start > NARROWEST_CHARACTER * pitch
    ]


def _joined(marks: Sequence[tuple[int, int]], pitch: float) -> list[tuple[int, int]]:
    groups = [marks[0]]
    for start, stop in marks[1:]:
        if start - groups[-1][1] < NARROWEST_SPACE * pitch:
            start = groups.pop()[0]
        groups.append((start, stop))
    return groups


def _pitch(profile: NDArray[np.float64], groups: Sequence[tuple[int, int]], height: float) -> float:
    """Return the strongest period of the characters' right edges, on which they are aligned.

    Each group has a phase of its own, since the fields of a line may be printed apart.
    """
    falls = np.maximum(-np.diff(np.minimum(profile, 0.3 * height), append=0), 0)
    edges = np.flatnonzero(falls)
    pitches = np.linspace(*PITCH_IN_HEIGHTS, _PITCHES_TRIED) * height
    waves = falls[edges] * np.exp(2j * np.pi * edges / pitches[:, None])
    power = sum(
        np.abs(waves[:, (start <= edges) & (edges <= stop)].sum(axis=1)) ** 2
        for start, stop in groups
    )
    return float(pitches[np.argmax(power)])
