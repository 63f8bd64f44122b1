"""Fits the digit experts to a site, from labels that give only whole amounts.

Each label is aligned with its segmentation graph. The arcs of that path train the classifiers, and
all the other arcs teach the verifier what a bad cut looks like.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from recognizers.experts.digits.committee import Committee, LabelledGlyphs
from recognizers.experts.digits.decoding import best_amounts, combined_scores
from recognizers.experts.digits.model import DigitModel, shipped_model
from recognizers.experts.digits.verifier import (
    UNLABELLED,
    arc_labels_by_overlap,
    class_of,
    scores_in_alphabet,
    verifier_features,
)
from recognizers.experts.lessons import Lesson
from recognizers.experts.shared.digit_strings.glyphs import GLYPH_SIDE, distorted
from recognizers.experts.shared.digit_strings.graph import SegmentationGraph, graph_of_line
from recognizers.experts.shared.scores import Hypotheses
from recognizers.grammars.base import Grammar
from recognizers.grammars.scripts import Script
from recognizers.learning.calibration import (
    CalibrationCase,
    fit_calibration,
    is_gain,
    least_site_temperature,
)
from recognizers.learning.folds import folds_of
from recognizers.learning.parallel import Progress, part_of
from recognizers.model.calibration import Calibration
from recognizers.model.learned import Arrays
from recognizers.numerics.arrays import Features, Labels
from recognizers.numerics.automaton import Automaton
from recognizers.numerics.k_best import LatticePath, k_best_paths
from recognizers.numerics.mlp import Mlp

HELD_OUT_ONE_IN = 8
"""One in this many training lessons is held out to fit the combiners."""
VERIFIER_EPOCHS = 8
INTERPOLATION_WEIGHT = 0.7
"""Share of the change in the verifier's weights that is kept. All of it reads worse."""
ENOUGH_DIGITS, MOST_COPIES = 8000, 3
MISLABELLED_BELOW = -16.0
"""The log probability under which a label or a cut is more likely wrong than instructive."""
CALIBRATION_SPREAD = Calibration(0.3, 1.0, 2.0, 0.2)


@dataclass(frozen=True)
class SegmentedLesson:
    """Holds a labelled line with its segmentation graph and the verifier's features."""

    graph: SegmentationGraph
    features: Features
    grammar: Grammar
    values: Sequence[str]
    """The values that the label may stand for."""

    @cached_property
    def automata(self) -> list[Automaton]:
        """Return an automaton for the ways to write each of those values."""
        return [self.grammar.automaton_of(value) for value in self.values]


Aligned = tuple[SegmentedLesson, LatticePath]


def fitted_digits(
    training: Sequence[Lesson],
    set_aside: Sequence[Lesson],
    before: Arrays | None,
    progress: Progress,
    folds: int = 0,
) -> tuple[Arrays, float, float, bool]:
    """Return the new state, the accuracy on `set_aside` before and after, and whether it gains.

    With `folds`, the training lessons are measured on too, by cross-validation. If no label fits
    its image, the state is the one that fitting started from.
    """
    start = DigitModel.from_arrays(before) if before else shipped_model()
    lessons = [*training, *set_aside]
    prepared = []
    for lesson in lessons:
        prepared.append(segmented_lesson(lesson))
        progress(0.4 * len(prepared) / len(lessons))
    tests = [each for each in prepared[len(training) :] if each]
    training_lines = [each for each in prepared[: len(training)] if each]
    fitted = 0.4 + 0.5 / (folds + 1)
    model = _refitted(start, training_lines, part_of(progress, 0.4, fitted))
    old, new = (cases_of(tests, each) for each in (start, model))
    for rest, held, part in folds_of(training_lines, folds, part_of(progress, fitted, 0.9)):
        old += cases_of(held, start)
        new += cases_of(held, _refitted(start, rest, part))
    if model is not start:
        least = least_site_temperature(shipped_model().calibration, len(training))
        calibration = fit_calibration(new, start.calibration, CALIBRATION_SPREAD, least)
        model = replace(model, calibration=calibration)
    progress(1.0)
    was, now = (sum(case.first_is_right for case in cases) for cases in (old, new))
    gain = is_gain(old, new, shipped_model().calibration)
    measured = max(len(lessons if folds else set_aside), 1)
    return model.to_arrays(), was / measured, now / measured, gain


def cases_of(tests: Sequence[SegmentedLesson], model: DigitModel) -> list[CalibrationCase]:
    """Read each lesson as the expert would, and return the cases for calibration."""

    def case(test: SegmentedLesson) -> CalibrationCase:
        scores = combined_scores(test.graph, model.verifier.scores(test.features), model.committee)
        ranked = tuple(each.hypothesis for each in best_amounts(test.graph, scores, test.grammar))
        values = set(map(test.grammar.canonical, test.values))
        return CalibrationCase.of(Hypotheses(ranked, None), lambda found: found.value in values)

    return [case(test) for test in tests]


def segmented_lesson(lesson: Lesson) -> SegmentedLesson | None:
    """Return the lesson segmented, or None unless it is one line of Latin digits."""
    question = lesson.questions[0]
    readable = question.script is Script.LATIN and len(question.lines) == 1
    if not (readable and question.grammar and (graph := graph_of_line(question.lines[0]))):
        return None
    values = question.grammar.values_of_label(lesson.value)
    return SegmentedLesson(graph, verifier_features(graph), question.grammar, values)


def _refitted(
    start: DigitModel, prepared: Sequence[SegmentedLesson], progress: Progress
) -> DigitModel:
    aligned = _aligned(prepared, start.verifier)
    if not aligned:
        return start
    progress(0.2)
    labels = np.concatenate([_arc_labels(each.graph, path) for each, path in aligned])
    features = np.concatenate([each.features for each, _ in aligned])
    judged = labels != UNLABELLED
    fitted = Mlp.fitted(features[judged], labels[judged], start.verifier, epochs=VERIFIER_EPOCHS)
    verifier = start.verifier.towards(fitted, INTERPOLATION_WEIGHT)
    progress(0.5)
    # Aligning again adds the lessons that only the new verifier can follow.
    aligned = _aligned(prepared, verifier) or aligned
    held_out = _digits(aligned[HELD_OUT_ONE_IN - 1 :: HELD_OUT_ONE_IN])
    del aligned[HELD_OUT_ONE_IN - 1 :: HELD_OUT_ONE_IN]
    training = _augmented(_digits(aligned))
    committee = Committee.fitted(training, held_out, start.committee, part_of(progress, 0.55, 1))
    return DigitModel(verifier, committee, start.calibration)


def _augmented(examples: LabelledGlyphs) -> LabelledGlyphs:
    """Return the examples with distorted copies added, if there are few."""
    count = len(examples.labels)
    copied = np.arange(np.clip(ENOUGH_DIGITS - count, 0, MOST_COPIES * count)) % count
    copies = distorted(examples.glyphs[copied], np.random.default_rng(0))
    labels = np.append(examples.labels, examples.labels[copied])
    return LabelledGlyphs(np.concatenate([examples.glyphs, copies]), labels)


def _aligned(prepared: Sequence[SegmentedLesson], verifier: Mlp) -> list[Aligned]:
    paths = ((each, forced_path(each, verifier)) for each in prepared)
    return [
        (each, path) for each, path in paths if path and path.log_probability > MISLABELLED_BELOW
    ]


def forced_path(prepared: SegmentedLesson, verifier: Mlp) -> LatticePath | None:
    """Return the likeliest path that writes the label, or None if there is no such path."""
    scores = scores_in_alphabet(prepared.grammar.alphabet, verifier.scores(prepared.features))
    paths = (
        path
        for automaton in prepared.automata
        for path in k_best_paths(prepared.graph.arcs, scores, automaton, 1)
    )
    return max(paths, key=lambda path: path.log_probability, default=None)


def _arc_labels(graph: SegmentationGraph, path: LatticePath) -> Labels:
    first, stop = graph.arcs[list(path.arcs)].T
    pieces = np.arange(len(graph.pieces))[:, None]
    owners = graph.areas()[:, None] * ((first <= pieces) & (pieces < stop))
    return arc_labels_by_overlap(
        graph, owners, [class_of(character) for character in path.characters]
    )


def _digits(aligned: Sequence[Aligned]) -> LabelledGlyphs:
    glyphs, labels = [np.zeros((0, GLYPH_SIDE, GLYPH_SIDE), np.float32)], []
    for prepared, path in aligned:
        places = [place for place, each in enumerate(path.characters) if each.isdecimal()]
        glyphs.append(prepared.graph.glyphs(np.take(path.arcs, places)))
        labels += [int(path.characters[place]) for place in places]
    return LabelledGlyphs(np.concatenate(glyphs), np.array(labels, np.intp))
