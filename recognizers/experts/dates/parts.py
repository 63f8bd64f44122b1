"""What the recognisers and the verifiers make of one sub-field, and how their says are weighed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import logsumexp

from recognizers.experts.dates.hmm import Numbers

# Powers on each source's probability, which also temper it.
LINE_SAY = 0.3
WORD_VERIFIER_SAY = 0.3
DIGIT_SAY = 0.8
STRING_VERIFIER_SAY = 0.5

# In nats: the evidence that the ink is something else altogether.
OTHER_WORD = 3.0
OTHER_DIGIT = -2.5
"""For each digit."""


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
    evidence = LINE_SAY * recognised + WORD_VERIFIER_SAY * verified
    return _against(dict(zip(months, evidence.tolist(), strict=True)), [OTHER_WORD])


def number_reading(lengths: Sequence[Strings]) -> PartReading:
    evidence = {
        text: each.evidence + DIGIT_SAY * score
        for each in lengths
        for text, score in each.found.items()
    }
    return _against(evidence, [each.evidence + OTHER_DIGIT * each.length for each in lengths])


def _against(evidence: Mapping[str, float], rivals: Sequence[float]) -> PartReading:
    total = float(logsumexp([*evidence.values(), *rivals]))
    return PartReading(total, {text: np.exp(each - total) for text, each in evidence.items()})
