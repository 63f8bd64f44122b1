"""Fits each field's heads, and keeps them only where they read examples set aside better."""

import os
import zlib
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from typing import TypeVar

import cv2
import numpy as np
from threadpoolctl import threadpool_limits

from recognizers.experts.neural import ctc
from recognizers.experts.neural.adaptation import Adaptation, Calibration, Head
from recognizers.experts.neural.expert import evidence_of
from recognizers.experts.neural.looking import (
    Sight,
    folding_for,
    looks_of,
    sight_of,
    sights_of,
    task_of,
)
from recognizers.experts.neural.scores import shipped_calibration
from recognizers.imaging.ink import Ink
from recognizers.imaging.lines import tidied
from recognizers.learned import Learned
from recognizers.learning.calibration import Case, calibrated
from recognizers.learning.heads import Sample, trained_head
from recognizers.learning.truth import Truth, truth_of
from recognizers.lessons import Lesson
from recognizers.profile import Profile
from recognizers.records import Field

FEWEST_EXAMPLES = 30
MOST_EXAMPLES = 3000
"""For one field; of more, the latest are taken."""
SET_ASIDE_ONE_IN = 7
LEAST_SET_ASIDE = 4
HEIGHTS_OF_INK = 25_000
"""How much writing, by its length in line heights, one run shows to the networks. This bounds
time and memory; what the lessons leave of it goes to distorted copies of them."""
MOST_COPIES = 4
MISLABELLED_BELOW = -25.0
"""The evidence, in nats, under which a label is more likely wrong than instructive."""
CALIBRATION_SPREAD = Calibration(0.3, 0.5, 1.5, 0.1)
"""Tight: confirmed examples are all well formed, and must not teach that every field is."""

Progress = Callable[[float], None]
Item = TypeVar("Item")
Result = TypeVar("Result")


@dataclass(frozen=True, slots=True)
class FieldResult:
    field: Field
    examples: int
    set_aside: int
    before: float
    after: float
    """With `before`: the share of those set aside whose first candidate is right."""
    kept: bool
    note: str = ""


@dataclass(frozen=True, slots=True)
class Outcome:
    learned: Learned | None
    """None when nothing got better."""
    results: tuple[FieldResult, ...]


@dataclass(frozen=True, slots=True)
class _Studied:
    sights: list[Sight]
    truth: Truth | None
    copies: list[Sight]


def learn(
    profile: Profile, lessons: Iterable[Lesson], before: Learned | None, progress: Progress
) -> Outcome:
    """`progress` gets the share done, on any thread, and may raise to cancel."""
    by_task: dict[str, list[Lesson]] = defaultdict(list)
    for lesson in lessons:
        by_task[task_of(lesson.questions[0])].append(lesson)
    by_task = {task: found[-MOST_EXAMPLES:] for task, found in by_task.items()}
    lengths = {task: sum(map(_length, found)) for task, found in by_task.items()}
    total = sum(lengths.values())
    copies = min(max(int(HEIGHTS_OF_INK / total) - 1, 0), MOST_COPIES) if total else 0

    adaptations = dict(before.adaptations) if before else {}
    results, done = [], 0.0
    with threadpool_limits(1):
        for task, found in by_task.items():
            part = _part(progress, done / total, (done := done + lengths[task]) / total)
            result, fitted = _fit(found, adaptations.get(task), copies, part)
            results.append(result)
            if fitted:
                adaptations[task] = fitted
    kept = any(result.kept for result in results)
    return Outcome(
        Learned(adaptations, before.states if before else {}) if kept else None, tuple(results)
    )


def _fit(
    lessons: Sequence[Lesson], before: Adaptation | None, copies: int, progress: Progress
) -> tuple[FieldResult, Adaptation | None]:
    first = lessons[0].questions[0]
    aside = [_is_set_aside(lesson) for lesson in lessons]
    result = FieldResult(first.field, len(lessons), 0, 0.0, 0.0, False, "too few examples")
    if len(lessons) < FEWEST_EXAMPLES or sum(aside) < LEAST_SET_ASIDE:
        return result, None
    studied = _in_parallel(
        lambda index: _study(lessons[index], 0 if aside[index] else copies, before, index),
        range(len(lessons)),
        _part(progress, 0, 0.75),
    )
    tests = [each for each, is_aside in zip(studied, aside, strict=True) if is_aside]
    taught = [each for each, is_aside in zip(studied, aside, strict=True) if not is_aside]
    heads = _heads(taught, _part(progress, 0.75, 0.97))
    if not heads:
        return replace(result, note="no label fits its image"), None

    shipped = shipped_calibration(task_of(first))
    old, new = _cases(tests, before), _cases(tests, Adaptation(heads, shipped))
    was, now = (sum(case.first_is_right for case in cases) for cases in (old, new))
    calibration = before.calibration if before else shipped
    # Both under calibrations not fitted to these cases, so that a tie is broken fairly.
    surer = sum(case.surprise(shipped) for case in new) < sum(
        case.surprise(calibration) for case in old
    )
    kept = now > was or (now == was and surer)
    progress(1.0)
    note = "" if kept else "no better on the examples set aside"
    result = FieldResult(
        first.field, len(lessons), len(tests), was / len(tests), now / len(tests), kept, note
    )
    return result, Adaptation(heads, calibrated(new, shipped, CALIBRATION_SPREAD)) if kept else None


def _length(lesson: Lesson) -> float:
    return float(sum(line.shape[1] / line.shape[0] + 1 for line in lesson.questions[0].lines))


def _is_set_aside(lesson: Lesson) -> bool:
    """By the ink itself, so that no run is measured on what an earlier one was fitted to."""
    return zlib.crc32(lesson.questions[0].lines[0].tobytes()) % SET_ASIDE_ONE_IN == 0


def _study(lesson: Lesson, copies: int, before: Adaptation | None, seed: int) -> _Studied:
    lines = [line.astype(np.float32) for line in lesson.questions[0].lines]
    sights = sights_of(replace(lesson.questions[0], lines=lines))
    random = np.random.default_rng(seed)
    distorted = [
        sight_of(
            [_distorted(tidied(line), random) for line in lines],
            replace(sight.view, fill=sight.view.fill * random.uniform(0.85, 1.15)),
        )
        for sight in sights * copies
    ]
    return _Studied(sights, truth_of(lesson.questions, sights, lesson.value, before), distorted)


def _distorted(line: Ink, random: np.random.Generator) -> Ink:
    """Slanted, stretched, tilted and inked more or less heavily."""
    height, width = line.shape
    slant, stretch, tilt = random.normal(0, 0.2), random.uniform(0.8, 1.2), random.normal(0, 0.02)
    matrix = np.array([[stretch, slant, max(-slant, 0) * height], [tilt, 1, max(-tilt, 0) * width]])
    size = round(stretch * width + abs(slant) * height) + 1, round(height + abs(tilt) * width) + 1
    return np.asarray(cv2.warpAffine(line, matrix, size) ** random.uniform(0.6, 1.8), np.float32)


def _heads(taught: Sequence[_Studied], progress: Progress) -> dict[str, Head]:
    samples: dict[str, list[Sample]] = defaultdict(list)
    for studied in taught:
        truth = studied.truth
        if not truth or truth.written.evidence < MISLABELLED_BELOW:
            continue
        columns = ctc.columns_of("".join(truth.words), truth.grammar.alphabet)
        foldings = {
            sight.view.network: folding_for(sight.view, truth.grammar) for sight in studied.sights
        }
        for sight in (*studied.sights, *studied.copies):
            network = sight.view.network
            samples[network].append(Sample(sight.frames, columns, foldings[network]))
    shares = dict.fromkeys(samples, 0.0)

    def train(network: str) -> Head:
        def report(share: float) -> None:
            shares[network] = share
            progress(sum(shares.values()) / len(shares))

        return trained_head(samples[network], report)

    return dict(zip(samples, _in_parallel(train, list(samples), lambda _: None), strict=True))


def _cases(tests: Sequence[_Studied], adaptation: Adaptation | None) -> list[Case]:
    def case(sights: list[Sight], truth: Truth) -> Case:
        evidence = evidence_of(looks_of(sights, truth.grammar, adaptation), truth.grammar)
        return Case.of(evidence, lambda found: found.value in truth.values)

    return [case(test.sights, test.truth) for test in tests if test.truth]


def _in_parallel(
    work: Callable[[Item], Result], items: Sequence[Item], progress: Progress
) -> list[Result]:
    pool = ThreadPoolExecutor(min(os.cpu_count() or 1, 8))
    results = []
    try:
        for result in pool.map(work, items):
            results.append(result)
            progress(len(results) / len(items))
    finally:
        pool.shutdown(cancel_futures=True)
    return results


def _part(progress: Progress, start: float, stop: float) -> Progress:
    return lambda share: progress(start + share * (stop - start))
