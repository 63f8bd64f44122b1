"""Rescores the values of a courtesy amount by their similarity to digits that a clerk confirmed.

Kernel ridge regression on the site's templates predicts the network's own error on each digit. A
second regression, on the writer's templates, predicts the error that the first leaves.

A clerk can be wrong, so the best value's lead over each other value is computed without the one
template that helps it most. A single verdict can therefore change the order or raise a doubt, but
it takes two to make the reader more confident.
"""

import string
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from recognizers.experts.base import MOST_CANDIDATES, Question
from recognizers.experts.neural.digit_windows import (
    DigitExample,
    FiguresLine,
    is_line_of_latin_figures,
)
from recognizers.experts.shared.scores import Hypotheses
from recognizers.model.templates import TemplateSet
from recognizers.numerics.arrays import Features, Floats
from recognizers.numerics.kernel_ridge import KernelRidge

KERNEL_SHARPNESS, L2_PENALTY = 3.0, 0.3
NATS_PER_ERROR = 5.0
"""The evidence for a digit whose predicted error is 1."""
_DIGITS = frozenset(string.digits)


def has_digit_templates(question: Question) -> bool:
    """Return whether the question is of figures, and comes with templates that can bear on it."""
    return is_line_of_latin_figures(question) and bool(question.own or question.shared)


def rescored(evidence: Hypotheses, question: Question) -> Hypotheses:
    """Return the best hypotheses in their new order.

    The best evidence stays as it was, since templates do not say whether the ink is an amount.
    """
    ranked, site = evidence.ranked[: 2 * MOST_CANDIDATES], question.shared.derived(_regression)
    regressions = [each for each in (site, _regression(question.own, site)) if each]
    if len(ranked) < 2 or not regressions:
        return evidence
    line = FiguresLine(question)
    features = line.features()
    written = np.zeros((len(ranked), len(features), len(_DIGITS)), np.float32)
    for counts, hypothesis in zip(written, ranked, strict=True):
        for frame, digit in line.digits_of(hypothesis.text):
            counts[frame, digit] += 1
    supports = [_Support.of(each, features, written) for each in regressions]
    totals = sum((each.nats for each in supports), np.array([each.evidence for each in ranked]))
    best = int(totals.argmax())
    leads = totals[best] - totals - sum(each.largest_share_of_lead(best) for each in supports)
    found = (
        replace(ranked[place], evidence=ranked[0].evidence - max(float(leads[place]), 0))
        for place in np.argsort(-totals, kind="stable")
    )
    return replace(evidence, ranked=tuple(sorted(found, key=lambda each: -each.evidence)))


@dataclass(frozen=True, slots=True)
class _Support:
    """Holds the evidence that one set of templates gives to each hypothesis."""

    nats: Features
    influences: Features
    """How much of it would be lost without each template, as (hypotheses, templates)."""

    @classmethod
    def of(cls, regression: KernelRidge, features: Features, written: Features) -> Self:
        """Sum over the digits that `written` marks, as (hypotheses, frames, digits)."""
        nats, influences = (
            NATS_PER_ERROR * np.tensordot(written, each)
            for each in (regression.predict(features), regression.influences(features))
        )
        return cls(nats, influences)

    def largest_share_of_lead(self, best: int) -> Floats:
        """Return the most that one template adds to a hypothesis's lead over each of the others."""
        return np.asarray((self.influences[best] - self.influences).max(axis=1, initial=0))


def _regression(templates: TemplateSet, before: KernelRidge | None = None) -> KernelRidge | None:
    """Fit the network's errors on the templates, less what an earlier regression predicts."""
    examples = [each.derived(DigitExample.of) for each in templates if each.label in _DIGITS]
    if not examples:
        return None
    features = np.array([each.features for each in examples])
    errors = np.array([each.errors for each in examples])
    if before:
        errors -= before.predict(features)
    return KernelRidge.fitted(features, errors, KERNEL_SHARPNESS, L2_PENALTY)
