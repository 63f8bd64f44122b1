"""Detects singularities: the letters that leave the middle zone, which are d, l, q and t.

No others occur in Italian amounts. Table 1 of Dimauro et al. names a stem by the loop or the bar
beside it, but real loops are often open or filled, and bars slope or float. So a perceptron names
each stem, from the table's answer and from the pattern of strokes around the stem.
"""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cache

import numpy as np

from recognizers.experts.structural.word.patterns import edge_planes, pattern_features
from recognizers.experts.structural.word.stems import Stem
from recognizers.imaging.strokes.normalisation import NormalisedLine
from recognizers.numerics.arrays import Features
from recognizers.numerics.mlp import Mlp
from recognizers.support.resources import ROOT

SHIPPED_CLASSIFIER = ROOT / "models" / "singularities.npz"
SINGULARITIES = "dlqt"
ORDINARY = len(SINGULARITIES)
"""The class of a stem that belongs to a small letter."""
LEAST_PROBABILITY = 0.02
"""A stem that is less likely than this to be any singularity is dropped."""

_LIKE = {**dict.fromkeys("bhk", "l"), **dict.fromkeys("gjpy", "q"), "f": "t"}
"""The letters that Italian amounts lack, each with the singularity that it resembles."""


@dataclass(frozen=True, slots=True)
class Singularity:
    """Describes a stem that may be a d, an l, a q or a t."""

    stem: Stem
    probabilities: Features
    """The probability of each of `SINGULARITIES`, and last of `ORDINARY`."""

    @property
    def letter(self) -> str:
        """Return the likeliest of d, l, q and t."""
        return SINGULARITIES[int(self.probabilities[:ORDINARY].argmax())]

    @property
    def is_clear(self) -> bool:
        """Return whether it is likelier to be a singularity than not."""
        return bool(self.probabilities[ORDINARY] < 0.5)


def singularities_of(body: NormalisedLine, stems: Sequence[Stem]) -> tuple[Singularity, ...]:
    """Return the singularities from left to right, including the doubtful ones."""
    if not stems:
        return ()
    features = pattern_features(body, edge_planes(body), stems)
    found = map(Singularity, stems, np.exp(shipped_classifier().scores(features)))
    return tuple(each for each in found if each.probabilities[ORDINARY] < 1 - LEAST_PROBABILITY)


@cache
def shipped_classifier() -> Mlp:
    """Return the perceptron that names stems, loading it once."""
    with np.load(SHIPPED_CLASSIFIER) as arrays:
        return Mlp(*(arrays[each.name].astype(np.float32) for each in fields(Mlp)))


def singularity_class(spelling: str) -> str:
    """Return the singularities of a spelling in order: "qttt" for quattrocento, "" for sei."""
    letters = (_LIKE.get(letter, letter) for letter in spelling)
    return "".join(letter for letter in letters if letter in SINGULARITIES)
