"""Fits a `Calibration` to labelled cases, and compares two states on such cases."""

import math
from collections.abc import Callable, Sequence
from dataclasses import astuple, dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

from recognizers.experts.shared.scores import Hypotheses, Hypothesis, probabilities
from recognizers.model.calibration import Calibration
from recognizers.numerics.mcnemar import mcnemar_p_value

SHARE_MISLABELLED = 1e-3
"""A floor under each case's likelihood, so that one wrong label does not outweigh the rest."""

SITE_CAUTION, FEW_LESSONS = 0.25, 300
"""With up to so few lessons, a site's temperature is at least this share above the shipped one."""
SIGNIFICANCE = 0.1
"""The two-sided level at which a loss is clear. It is 0.05 on the side of a loss."""


@dataclass(frozen=True, slots=True)
class CalibrationCase:
    """Holds the hypotheses about one labelled field, and which of them are right."""

    evidence: Hypotheses
    true: NDArray[np.bool_]
    """A flag for each ranked value, and then for the malformed rival and for "other"."""

    @classmethod
    def of(
        cls, evidence: Hypotheses, is_right: Callable[[Hypothesis], bool], malformed: bool = False
    ) -> Self:
        """Return the case, given a test for right hypotheses and whether it is malformed."""
        right = [is_right(found) for found in evidence.ranked]
        malformed = malformed and evidence.malformed is not None
        return cls(evidence, np.array([*right, malformed, not any(right) and not malformed]))

    @property
    def first_is_right(self) -> bool:
        """Return whether the best hypothesis is right."""
        return bool(self.evidence.ranked and self.true[0])

    def negative_log_likelihood(self, calibration: Calibration) -> float:
        """Return minus the log of the probability that the calibration gives to the truth."""
        shares = probabilities(self.evidence, calibration) if self.evidence.ranked else np.zeros(2)
        return -float(np.log(shares[self.true].sum() + SHARE_MISLABELLED))


def fit_calibration(
    cases: Sequence[CalibrationCase],
    prior: Calibration,
    spread: Calibration,
    least_temperature: float = 0.5,
) -> Calibration:
    """Return the likeliest calibration under a Gaussian prior with this mean and spread."""
    from scipy.optimize import minimize

    def negative_log_likelihood(values: NDArray[np.float64]) -> float:
        calibration = Calibration(*values)
        l2_penalty = np.square((values - astuple(prior)) / astuple(spread)).sum() / 2
        return float(l2_penalty + sum(case.negative_log_likelihood(calibration) for case in cases))

    bounds = [(least_temperature, 10), (0, None), (0, None), (0, None)]
    best = minimize(negative_log_likelihood, astuple(prior), bounds=bounds, method="L-BFGS-B")
    return Calibration(*best.x.round(2).tolist())


def least_site_temperature(shipped: Calibration, lessons: int) -> float:
    """Return the temperature below which a site's fit to so many lessons may not go.

    A few held-out examples often hold no error, and would then make every score nearly 1. Fitting
    has made the evidence sharper already, so this is above the shipped temperature. The margin
    shrinks as the examples grow.
    """
    return shipped.temperature * (1 + SITE_CAUTION * FEW_LESSONS / max(lessons, FEW_LESSONS))


def is_clear_loss(old: Sequence[CalibrationCase], new: Sequence[CalibrationCase]) -> bool:
    """Return whether a new state reads fewer of the same examples, by McNemar's exact test."""
    changes = [b.first_is_right - a.first_is_right for a, b in zip(old, new, strict=True)]
    won, lost = changes.count(1), changes.count(-1)
    return won < lost and mcnemar_p_value(won, lost) < SIGNIFICANCE


def is_gain(
    old: Sequence[CalibrationCase], new: Sequence[CalibrationCase], calibration: Calibration
) -> bool:
    """Return whether a new state does better than the old one on the same held-out examples.

    It does if it reads more of them. But a few errors say little, so it also does if it gives the
    true values a higher likelihood, and reads fewer by no more than a standard error. Both are
    judged under one calibration, because the old state's own was fitted to these very examples.
    """
    was, now = (sum(case.first_is_right for case in cases) for cases in (old, new))
    before, after = (
        sum(case.negative_log_likelihood(calibration) for case in cases) for cases in (old, new)
    )
    return now > was or (after < before and was - now <= math.sqrt(len(old) - was))
