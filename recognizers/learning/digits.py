"""Fits the digit experts to a site, from labels that name whole amounts.

Each label is aligned with its segmentation graph. The arcs of that path teach the classifiers, and
all the others teach the verifier what a bad cut looks like.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from recognizers.experts.digits.committee import Committee, Examples
from recognizers.experts.digits.glyphs import SIDE, Features, Labels, distorted
from recognizers.experts.digits.graph import SegmentationGraph
from recognizers.experts.digits.model import Model, shipped_model
from recognizers.experts.digits.perceptron import Perceptron
from recognizers.experts.digits.reading import readings_of, segmented, with_votes
from recognizers.experts.digits.search import Path
from recognizers.experts.digits.verifier import UNJUDGED, class_of, labels_of, measured
from recognizers.experts.neural.adaptation import Calibration
from recognizers.experts.neural.scores import Evidence
from recognizers.grammars.base import Grammar
from recognizers.grammars.scripts import Script
from recognizers.learned import Arrays
from recognizers.learning.calibration import Case, calibrated
from recognizers.lessons import Lesson

HELD_OUT_ONE_IN = 8
"""Of the lessons taught, for the combiners."""
ROUNDS = 2
"""Of aligning and fitting the verifier. The second finds what the first could not read."""
VERIFIER_EPOCHS = 12
MISLABELLED_BELOW = -22.0
"""The evidence, in nats, under which a label or a cut is more likely wrong than instructive."""
CALIBRATION_SPREAD = Calibration(0.3, 1.0, 2.0, 0.2)

Progress = Callable[[float], None]


@dataclass(frozen=True, slots=True)
class Studied:
    """A labelled line, segmented and measured once."""

    graph: SegmentationGraph
    features: Features
    grammar: Grammar
    values: Sequence[str]
    """All that its label may stand for."""


Aligned = tuple[Studied, Path]


def fitted_digits(
    taught: Sequence[Lesson], set_aside: Sequence[Lesson], before: Arrays | None, progress: Progress
) -> tuple[Arrays, float, float]:
    """The new state, and the shares of `set_aside` read right before and after.

    Where no label fits its image, the state is the one that it started from.
    """
    start = Model.from_arrays(before) if before else shipped_model()
    lessons = [*taught, *set_aside]
    studied = []
    for lesson in lessons:
        studied.append(_studied(lesson))
        progress(0.4 * len(studied) / len(lessons))
    tests = [each for each in studied[len(taught) :] if each]
    teaching = [each for each in studied[: len(taught)] if each]
    model = _refitted(start, teaching, lambda share: progress(0.4 + 0.5 * share))
    old, new = (cases_of(tests, each) for each in (start, model))
    if model is not start:
        model = replace(model, calibration=calibrated(new, start.calibration, CALIBRATION_SPREAD))
    progress(1.0)
    was, now = (sum(case.first_is_right for case in cases) for cases in (old, new))
    return model.to_arrays(), was / max(len(set_aside), 1), now / max(len(set_aside), 1)


def cases_of(tests: Sequence[Studied], model: Model) -> list[Case]:
    """Each test as the expert reads it."""

    def case(test: Studied) -> Case:
        scores = with_votes(test.graph, model.verifier.scores(test.features), model.committee)
        ranked = tuple(each.hypothesis for each in readings_of(test.graph, scores, test.grammar))
        values = set(map(test.grammar.canonical, test.values))
        return Case.of(Evidence(ranked, None), lambda found: found.value in values)

    return [case(test) for test in tests]


def _studied(lesson: Lesson) -> Studied | None:
    question = lesson.questions[0]
    readable = question.script is Script.LATIN and len(question.lines) == 1
    if not (readable and question.grammar and (graph := segmented(question.lines[0]))):
        return None
    values = question.grammar.values_of_label(lesson.value)
    return Studied(graph, measured(graph), question.grammar, values)


def _refitted(start: Model, studied: Sequence[Studied], progress: Progress) -> Model:
    verifier = start.verifier
    for number in range(ROUNDS):
        aligned = [(each, path) for each in studied if (path := _alignment(each, verifier))]
        if not aligned:
            return start
        labels = np.concatenate([_arc_labels(each.graph, path) for each, path in aligned])
        features = np.concatenate([each.features for each, _ in aligned])
        judged = labels != UNJUDGED
        verifier = Perceptron.fitted(
            features[judged], labels[judged], start.verifier, epochs=VERIFIER_EPOCHS
        )
        progress(0.5 * (number + 1) / ROUNDS)
    held_out = _digits(aligned[HELD_OUT_ONE_IN - 1 :: HELD_OUT_ONE_IN])
    del aligned[HELD_OUT_ONE_IN - 1 :: HELD_OUT_ONE_IN]
    committee = Committee.fitted(
        with_distortions(_digits(aligned)),
        held_out,
        start.committee,
        lambda share: progress(0.5 + 0.5 * share),
    )
    return Model(verifier, committee, start.calibration)


def with_distortions(examples: Examples) -> Examples:
    copies = distorted(examples.glyphs, np.random.default_rng(0))
    return Examples(np.concatenate([examples.glyphs, copies]), np.tile(examples.labels, 2))


def _alignment(studied: Studied, verifier: Perceptron) -> Path | None:
    scores = verifier.scores(studied.features)
    found = readings_of(studied.graph, scores, studied.grammar, studied.values)
    return found[0].path if found and found[0].hypothesis.evidence > MISLABELLED_BELOW else None


def _arc_labels(graph: SegmentationGraph, path: Path) -> Labels:
    first, stop = graph.arcs[list(path.arcs)].T
    pieces = np.arange(len(graph.pieces))[:, None]
    owners = graph.areas()[:, None] * ((first <= pieces) & (pieces < stop))
    return labels_of(graph, owners, [class_of(character) for character in path.characters])


def _digits(aligned: Sequence[Aligned]) -> Examples:
    glyphs, labels = [np.zeros((0, SIDE, SIDE), np.float32)], []
    for studied, path in aligned:
        places = [place for place, each in enumerate(path.characters) if each.isdecimal()]
        glyphs.append(studied.graph.glyphs(np.take(path.arcs, places)))
        labels += [int(path.characters[place]) for place in places]
    return Examples(np.concatenate(glyphs), np.array(labels, np.intp))
