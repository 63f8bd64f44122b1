"""Grade one reader on one target of a run, and derive its metrics, curve and errors."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial
from typing import Any

from recognizers import CHEQUE_FIELDS, Field, Profile
from recognizers.model.records import AMOUNTS
from recognizers.profile import Thresholds
from workstation.services.research.evaluation.runs import (
    AMOUNT,
    OWN_READER,
    EvaluationRun,
    ReaderTrial,
    Target,
)
from workstation.services.research.evaluation.scoring.confusion import ConfusionMatrix, confusion_of
from workstation.services.research.evaluation.scoring.curves import (
    DOUBTS,
    RISKS,
    SCORES,
    RejectionCurve,
    curve_over,
)
from workstation.services.research.evaluation.scoring.grades import (
    THRESHOLD_OF,
    ErrorKind,
    Grade,
    grade_amount,
    grade_field,
)
from workstation.services.research.evaluation.scoring.metrics import Metrics


@dataclass(frozen=True, eq=False)
class Series:
    """A series is one reader's results on one field, or on the amount, in one run."""

    run: EvaluationRun
    trial: ReaderTrial
    target: Target
    profile: Profile
    """The profile whose thresholds say what is accepted."""

    @property
    def threshold_name(self) -> str | None:
        """Return the name of the threshold that governs this target, if one does."""
        is_risk = self.target == AMOUNT and self.profile.thresholds.limits_risk
        return "amount_risk" if is_risk else THRESHOLD_OF.get(self.target)

    @property
    def threshold(self) -> float:
        """Return the value of that threshold, or 0 if there is none."""
        name = self.threshold_name
        return float(getattr(self.profile.thresholds, name)) if name else 0.0

    @property
    def applies_to_desk(self) -> bool:
        """Return whether the curve shows what a new threshold would do to the site's cheques."""
        is_vote = self.profile.fusion == "borda" and self.target in (AMOUNT, *AMOUNTS)
        is_helped = any(example.among for example in self.run.examples)
        is_own = self.trial.reader == OWN_READER
        is_superseded = self.target in AMOUNTS and self.profile.thresholds.limits_risk
        return bool(self.threshold_name) and is_own and not (is_vote or is_helped or is_superseded)

    @cached_property
    def grades(self) -> dict[int, Grade]:
        """Return the grade of each example whose truth is known, by its index in the run."""
        return {
            place: self._grade(place, self.threshold)
            for place, example in enumerate(self.run.examples)
            if example.truth(self.target) is not None
        }

    @cached_property
    def metrics(self) -> Metrics:
        """Return the metrics under the threshold in force."""
        return Metrics(list(self.grades.values()))

    @cached_property
    def curve(self) -> RejectionCurve:
        """Return the error-reject curve."""
        graders = (partial(self._grade, place) for place in self.grades)
        steps = {"amount_risk": RISKS, "amount_doubt": DOUBTS}.get(
            self.threshold_name or "", SCORES
        )
        return curve_over(steps, self.threshold, graders)

    @cached_property
    def confusion(self) -> ConfusionMatrix:
        """Return the confusion matrix."""
        return confusion_of(self.target, self.grades)

    @cached_property
    def faults(self) -> list[int]:
        """Return the indices of the examples that fell short, gravest and then surest first."""
        found = [
            (list(ErrorKind).index(grade.fault), -grade.score, place)
            for place, grade in self.grades.items()
            if grade.fault
        ]
        return [place for *_, place in sorted(found)]

    def field_at_fault(self, place: int) -> Field:
        """Return the target's field. For the amount, that is the misread or less sure one."""
        if isinstance(self.target, Field):
            return self.target
        grades = {field: self._field_grade(place, field) for field in AMOUNTS}
        return min(AMOUNTS, key=lambda field: (grades[field].is_right, grades[field].score))

    def grade_at_fault(self, place: int) -> Grade:
        """Return the grade of that field, which may be wrong although the amount is right."""
        if isinstance(self.target, Field):
            return self.grades[place]
        return self._field_grade(place, self.field_at_fault(place))

    def thresholds_at(self, threshold: float) -> Thresholds:
        """Return the profile's thresholds, with this series' threshold set to a new value."""
        assert self.threshold_name
        changes: dict[str, Any] = {self.threshold_name: threshold}
        return replace(self.profile.thresholds, **changes)

    def _field_grade(self, place: int, field: Field) -> Grade:
        example = self.run.examples[place]
        truth = example.truths.get(field, example.amount or "")
        return grade_field(field, truth, self.trial.attempts[place].reading(field))

    def _grade(self, place: int, threshold: float) -> Grade:
        truth, attempt = self.run.examples[place].truth(self.target), self.trial.attempts[place]
        assert truth is not None
        if isinstance(self.target, Field):
            reading = attempt.reading(self.target)
            return grade_field(self.target, truth, reading, threshold, by_digits=self.run.by_digits)
        words, figures = map(attempt.reading, AMOUNTS)
        profile = _under(self.profile, self.thresholds_at(threshold))
        return grade_amount(truth, words, figures, profile, attempt.is_amount_contradicted)


def series_of(run: EvaluationRun, profile: Profile) -> list[Series]:
    """Return a series for each target of a run, the amount first, and each reader of it."""
    targets: tuple[Target, ...] = (run.crop_of,) if run.crop_of else (AMOUNT, *CHEQUE_FIELDS)
    return [
        Series(run, trial, target, profile)
        for target in targets
        if any(example.truth(target) is not None for example in run.examples)
        for trial in run.trials
        if set(trial.fields).intersection(AMOUNTS if target == AMOUNT else (target,))
    ]


@lru_cache(maxsize=2 * len(DOUBTS))
def _under(profile: Profile, thresholds: Thresholds) -> Profile:
    """Return the profile with these thresholds. It is cached, as each profile loads lexicons."""
    return profile if thresholds == profile.thresholds else replace(profile, thresholds=thresholds)
