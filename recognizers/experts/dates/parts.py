"""What the recognisers and the verifiers make of one sub-field, and how their says are weighed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import logsumexp

from recognizers.experts.dates.hmm import Numbers

# Powers on each source's probability, which also temper it.
LINE_SAY = 0.8
"""Of the date models, on what kind of sub-field some graphemes are."""
WORD_RECOGNISER_SAY, WORD_VERIFIER_SAY = 0.25, 0.5
"""On which month it is."""
DIGIT_SAY = 1.1
STRING_VERIFIER_SAY = 2.0

# In nats.
DIGIT_EVIDENCE = 1.5
"""Of a sure digit. Without it, a day would gladly leave its first digit to the city."""
OTHER_DIGIT = -4.0
"""The evidence that ink in a digit's place is something else altogether."""
OTHER_WORD = 2.0


@dataclass(frozen=True, slots=True)
class PartReading:
    evidence: float
    """In nats, that the ink is a sub-field of this kind."""
    shares: Mapping[str, float]
    """The probability of each text if it is one. The rest is the belief that none is right."""


@dataclass(frozen=True, slots=True)
class Strings:
    """The admitted readings of a number at one length."""

    length: int
    evidence: float
    """For that length."""
    found: Mapping[str, float]
    """Log probabilities."""


def month_reading(months: Sequence[str], recognised: Numbers, verified: Numbers) -> PartReading:
    evidence = WORD_RECOGNISER_SAY * recognised + WORD_VERIFIER_SAY * verified
    return _against(dict(zip(months, evidence.tolist(), strict=True)), [OTHER_WORD])


def number_reading(lengths: Sequence[Strings]) -> PartReading:
    evidence = {
        text: each.evidence + DIGIT_SAY * score + DIGIT_EVIDENCE * each.length
        for each in lengths
        for text, score in each.found.items()
    }
    return _against(evidence, [each.evidence + OTHER_DIGIT * each.length for each in lengths])


def _against(evidence: Mapping[str, float], rivals: Sequence[float]) -> PartReading:
    total = float(logsumexp([*evidence.values(), *rivals]))
    return PartReading(total, {text: np.exp(each - total) for text, each in evidence.items()})
