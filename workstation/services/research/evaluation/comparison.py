"""Compare two series on the examples that they have in common."""

from collections.abc import Iterable
from dataclasses import dataclass

from recognizers.numerics.mcnemar import mcnemar_p_value
from workstation.services.research.evaluation.runs import AMOUNT
from workstation.services.research.evaluation.scoring.grades import Grade
from workstation.services.research.evaluation.scoring.metrics import CONFIDENCE, Metrics
from workstation.services.research.evaluation.series import Series


@dataclass(frozen=True, slots=True)
class SeriesComparison:
    """A comparison holds both series' metrics, and the examples on which they differ."""

    before: Metrics
    after: Metrics
    earlier: dict[int, Grade]
    """The grades of `before`, by the indices of their examples in the later run."""
    gained: tuple[int, ...]
    """The indices of the examples that have become right."""
    lost: tuple[int, ...]

    @property
    def p_value(self) -> float:
        """Return the two-sided p-value of McNemar's exact test on the gains and losses."""
        return mcnemar_p_value(len(self.gained), len(self.lost))

    @property
    def is_significant(self) -> bool:
        """Return whether the difference is significant at the level of `CONFIDENCE`."""
        return self.p_value < 1 - CONFIDENCE


def compare(before: Series, after: Series) -> SeriesComparison:
    """Compare two series, pairing examples by image and truth, whatever their files are called."""
    known = {_key(before, place): grade for place, grade in before.grades.items()}
    earlier = {place: known[key] for place in after.grades if (key := _key(after, place)) in known}

    def is_right(grade: Grade) -> bool:
        """Return whether the reading is right and, if it is the amount, accepted too."""
        return grade.fault is None if after.target == AMOUNT else grade.is_right

    changed = [p for p, grade in earlier.items() if is_right(grade) != is_right(after.grades[p])]
    return SeriesComparison(
        Metrics(list(earlier.values())),
        Metrics([after.grades[place] for place in earlier]),
        earlier,
        tuple(place for place in changed if is_right(after.grades[place])),
        tuple(place for place in changed if not is_right(after.grades[place])),
    )


def counterpart(series: Series, others: Iterable[Series]) -> Series | None:
    """Return the other series of the same target, preferring one of the same reader."""
    alike = [each for each in others if each.target == series.target]
    return min(alike, key=lambda each: each.trial.reader != series.trial.reader, default=None)


def _key(series: Series, place: int) -> tuple[object, ...]:
    example = series.run.examples[place]
    place_on_scan = example.sha256, example.page, example.position
    return *place_on_scan, example.account, example.truth(series.target)
