"""Adapts the neural expert to one task, with a head for each network and a new calibration."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import cv2
import numpy as np

from recognizers.experts.lessons import Lesson
from recognizers.experts.neural.inference import (
    ViewFrames,
    alphabet_map_for,
    posteriors_of,
    run_view,
    run_views,
    task_of,
    views_for,
)
from recognizers.experts.shared.ctc_decoding import decode
from recognizers.imaging.ink import Ink
from recognizers.imaging.lines import levelled, slope_of
from recognizers.imaging.slant import shear_transform
from recognizers.learning.calibration import (
    CalibrationCase,
    fit_calibration,
    is_clear_loss,
    is_gain,
    least_site_temperature,
)
from recognizers.learning.folds import folds_of
from recognizers.learning.forced_decoding import ForcedReading, forced_reading
from recognizers.learning.heads import CtcSample, trained_head
from recognizers.learning.parallel import Progress, in_parallel, part_of, side_by_side
from recognizers.model.adaptation import Adaptation, AdapterHead
from recognizers.model.calibration import Calibration, shipped_calibration
from recognizers.model.learned import Learned
from recognizers.numerics import ctc

INK_BUDGET = 25_000
"""Length of writing, in line heights, that one run shows to the networks. This bounds time and
memory. What the lessons leave of it goes to distorted copies."""
MOST_COPIES = 4
ENOUGH_LINES = 3000
"""Number of lessons and copies beyond which a second copy of each is not worth its time."""
OUTGROWN_BY = 1.5
"""A fit to this many times the old one's lessons is kept unless it is clearly worse. Its gain is
seldom more than a point, which a hundred held-out examples cannot show."""
SHRUNK_CORRECTION = 0.6
"""The share of a head's correction that is usually kept. A head fits its lessons almost perfectly,
so at full strength it is sure of its errors on other ink."""
MISLABELLED_BELOW = -25.0
"""The evidence, in nats, under which a label is more likely wrong than instructive."""
CALIBRATION_SPREAD = Calibration(0.3, 0.5, 1.5, 0.1)
"""Spread of the prior. It is tight, because confirmed examples are all well formed, and must not
teach that every field is."""

Heads = dict[str, AdapterHead]
"""A head for each network, by its name."""


@dataclass(frozen=True, slots=True)
class AdaptationTrial:
    """Holds a new adaptation, and how it does on lessons that it was not fitted to."""

    adaptation: Adaptation
    before: float
    after: float
    """`before` and `after` are the shares of those lessons whose first candidate is right."""
    is_gain: bool


@dataclass(frozen=True, slots=True)
class _LessonFrames:
    view_frames: list[ViewFrames]
    forced: ForcedReading | None
    copies: list[ViewFrames]


def length_of(lesson: Lesson) -> float:
    """Return the length of a lesson's writing in line heights, as a measure of its cost."""
    return float(sum(line.shape[1] / line.shape[0] + 1 for line in lesson.questions[0].lines))


def copies_for(lessons: int, total_length: float) -> int:
    """Return how many distorted copies to make of each of a task's lessons.

    `total_length` is that of the lessons of all tasks, which share the budget.
    """
    useful = min(max(ENOUGH_LINES // lessons - 1, 1), MOST_COPIES)
    return min(max(int(INK_BUDGET / total_length) - 1, 0), useful)


def fit_adaptation(
    training: Sequence[Lesson],
    set_aside: Sequence[Lesson],
    before: Adaptation | None,
    copies: int,
    progress: Progress,
    folds: int = 0,
) -> AdaptationTrial | None:
    """Train and measure an adaptation, or return None if no label fits its image.

    With `folds`, the training lessons are measured on too, by cross-validation.
    """
    lessons = [*training, *set_aside]
    prepared = in_parallel(
        lambda index: _run_networks(
            lessons[index], copies if index < len(training) else 0, before, index
        ),
        range(len(lessons)),
        part_of(progress, 0, 0.75),
    )
    fitted = 0.75 + 0.22 / (folds + 1)
    heads = _heads(prepared[: len(training)], part_of(progress, 0.75, fitted))
    if not heads:
        return None
    shipped = shipped_calibration(task_of(training[0].questions[0]))
    measured = list(zip(lessons, prepared, strict=True))[len(training) :]
    fits = [(heads, prepared[len(training) :])]
    for rest, held, part in folds_of(range(len(training)), folds, part_of(progress, fitted, 0.97)):
        fold_heads = _heads([prepared[index] for index in rest], part)
        fits.append((fold_heads, [prepared[index] for index in held]))
        measured += [(lessons[index], prepared[index]) for index in held]
    share, new = _share_of_correction(fits, shipped)
    old = _cases([_as_seen_before(*pair, before) for pair in measured], before)
    was, now = (sum(case.first_is_right for case in cases) / len(measured) for cases in (old, new))
    progress(1.0)
    least = least_site_temperature(shipped, len(training))
    calibration = fit_calibration(new, shipped, CALIBRATION_SPREAD, least)
    has_outgrown = before and 0 < OUTGROWN_BY * before.lessons <= len(training)
    gain = not is_clear_loss(old, new) if has_outgrown else is_gain(old, new, shipped)
    adaptation = Adaptation(_scaled(heads, share), calibration, len(training))
    return AdaptationTrial(adaptation, was, now, gain)


def _share_of_correction(
    fits: Sequence[tuple[Heads, Sequence[_LessonFrames]]], calibration: Calibration
) -> tuple[float, list[CalibrationCase]]:
    """Return how much of the heads' correction to keep, and the held-out cases under that share.

    Each fit comes with lessons that it has not seen. The whole correction is kept only if they
    clearly need it, as when a site writes a digit in a form that the networks take for another.
    """
    shrunk, whole = (
        [
            case
            for heads, held_out in fits
            for case in _cases(held_out, Adaptation(_scaled(heads, share), calibration))
        ]
        for share in (SHRUNK_CORRECTION, 1.0)
    )
    return (1.0, whole) if is_clear_loss(whole, shrunk) else (SHRUNK_CORRECTION, shrunk)


def _scaled(heads: Heads, share: float) -> Heads:
    return {
        network: replace(head, output=head.output * np.float32(share))
        for network, head in heads.items()
    }


def _run_networks(
    lesson: Lesson, copies: int, before: Adaptation | None, seed: int
) -> _LessonFrames:
    lines = [line.astype(np.float32) for line in lesson.questions[0].lines]
    view_frames = run_views(replace(lesson.questions[0], lines=lines))
    random = np.random.default_rng(seed)
    distorted = [
        run_view(
            [_distorted(levelled(line, slope_of(line)), random) for line in lines],
            replace(seen.view, fill=seen.view.fill * random.uniform(0.85, 1.15)),
        )
        for seen in view_frames * copies
    ]
    return _LessonFrames(
        view_frames, forced_reading(lesson.questions, view_frames, lesson.value, before), distorted
    )


def _as_seen_before(
    lesson: Lesson, prepared: _LessonFrames, before: Adaptation | None
) -> _LessonFrames:
    """Return the lesson as the state in force sees it, which may be with an earlier network."""
    question = lesson.questions[0]
    lines = [line.astype(np.float32) for line in question.lines]
    learned = Learned({task_of(question): before}) if before else None
    asked = replace(question, lines=lines, learned=learned)
    if views_for(asked) == [seen.view for seen in prepared.view_frames]:
        return prepared
    return replace(prepared, view_frames=run_views(asked))


def _distorted(line: Ink, random: np.random.Generator) -> Ink:
    """Return the line with a random slant, stretch, tilt and darkness, for data augmentation."""
    slant, stretch, tilt = random.normal(0, 0.2), random.uniform(0.8, 1.2), random.normal(0, 0.02)
    matrix, (width, height) = shear_transform(line.shape, slant, tilt, stretch)
    size = width + 1, height + 1
    return np.asarray(cv2.warpAffine(line, matrix, size) ** random.uniform(0.6, 1.8), np.float32)


def _heads(training: Sequence[_LessonFrames], progress: Progress) -> Heads:
    samples: dict[str, list[CtcSample]] = defaultdict(list)
    for prepared in training:
        forced = prepared.forced
        if not forced or forced.written.evidence < MISLABELLED_BELOW:
            continue
        columns = ctc.labels_of_text("".join(forced.words), forced.grammar.alphabet)
        alphabet_maps = {
            seen.view.network: alphabet_map_for(seen.view, forced.grammar)
            for seen in prepared.view_frames
        }
        for seen in (*prepared.view_frames, *prepared.copies):
            network = seen.view.network
            samples[network].append(CtcSample(seen.frames, columns, alphabet_maps[network]))
    jobs = [partial(trained_head, each) for each in samples.values()]
    return dict(zip(samples, side_by_side(jobs, progress), strict=True))


def _cases(tests: Sequence[_LessonFrames], adaptation: Adaptation | None) -> list[CalibrationCase]:
    def case(view_frames: list[ViewFrames], forced: ForcedReading) -> CalibrationCase:
        evidence = decode(posteriors_of(view_frames, forced.grammar, adaptation), forced.grammar)
        return CalibrationCase.of(evidence, lambda found: found.value in forced.values)

    return [case(test.view_frames, test.forced) for test in tests if test.forced]
