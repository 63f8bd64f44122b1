"""Rebuilds resources/models/singularities.npz, the perceptron that names ascenders and descenders.

The words have only transcriptions. Their stems are labelled by aligning them with the letters, at
first by position and height alone, and then again with the perceptron's help (Viterbi training).
"""

import csv
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Self

import cv2
import numpy as np
from numpy.random import Generator

from recognizers.experts.shared.template_ink import template_ink
from recognizers.experts.structural.letters.shipped_words import shipped_words
from recognizers.experts.structural.word.analysis import WordStructure, structure_of
from recognizers.experts.structural.word.patterns import (
    edge_planes,
    feature_columns,
    pattern_features,
)
from recognizers.experts.structural.word.singularities import (
    ORDINARY,
    SHIPPED_CLASSIFIER,
    SINGULARITIES,
    singularity_class,
)
from recognizers.experts.structural.word.stems import Stem
from recognizers.experts.structural.word.structures import ASCENDER_TOP, DESCENDER_TIP
from recognizers.model.templates import Template
from recognizers.numerics.arrays import Features, Floats, Labels
from recognizers.numerics.mlp import Mlp

HELD_OUT_WRITER = 5
"""Every fifth writer of the German words is left for measuring."""
COPIES, UNITS = 4, 160
ROUNDS = (1, 3), (1, 4), (COPIES, 6)
"""For each round of training, the number of copies of each stem, and the epochs."""
HIDDEN_SHARE, NEIGHBOUR_FROM = 0.2, 0.6
"""The share of copies that lose their ink beyond so many x-heights on one side of the stem."""
T_PRIOR = 0.7
"""Nats added to the class t. Amounts have more t than l, and the training words have fewer."""
UNLABELLED = -1
LETTER_WIDTHS = {**dict.fromkeys("ijl", 0.55), **dict.fromkeys("ftr -", 0.75), "m": 1.5, "w": 1.4}
CAPITAL_WIDTH = 1.35
POSITION_SPREAD = 0.8
"""Standard deviation, in x-heights, of a stem about the place that its letter should have."""
MISSED_LETTER, UNCERTAIN_STEM = 8.0, 0.7
"""Costs, in nats, of a singularity with no stem, and of a stem on a capital or on an f."""
UNCERTAIN_REACH = 1.5
"""A stem may belong to such a letter if its position costs less than this."""
HIGHEST_SMALL_LETTER, DEEPEST_SMALL_LETTER = 2.0, -0.6
"""A stem beyond these heights that got no letter was probably misaligned."""
OF_ANY_SHAPE = "fßzç"
"""Letters that have an ascender or a descender in some hands only."""


@dataclass(frozen=True, slots=True)
class WordStems:
    """Holds the stems of one transcribed word."""

    text: str
    stems: Sequence[Stem]
    edges: tuple[float, float]
    features: Features
    """The stems' features as they are and then distorted, as (COPIES, stems, features)."""

    @classmethod
    def of(cls, text: str, word: WordStructure, random: Generator) -> Self:
        """Measure a word that has stems."""
        planes = edge_planes(word.body)
        distortions = [np.eye(2, 3), *(_distortion(random) for _ in range(COPIES - 1))]
        features = [pattern_features(word.body, planes, word.stems, each) for each in distortions]
        edges = word.structures[0].left, word.structures[-1].right
        return cls(text, word.stems, edges, np.array(features, np.float16))

    def labels(self, classifier: Mlp | None) -> Labels:
        """Return each stem's class. None is labelled if the word fits its text badly."""
        heights = np.array([stem.height for stem in self.stems])
        costs = _costs_by_height(heights)
        if classifier:
            costs = (costs - classifier.scores(self.features[0])) / 2
        widths = [CAPITAL_WIDTH if c.isupper() else LETTER_WIDTHS.get(c, 1.0) for c in self.text]
        middles = (np.cumsum(widths) - np.divide(widths, 2)) / sum(widths)
        places = np.interp(middles, (0, 1), self.edges)
        centres = np.array([stem.centre for stem in self.stems])
        away = np.square((centres[:, None] - places) / POSITION_SPREAD) / 2
        uncertain = [each in OF_ANY_SHAPE or each.isupper() for each in self.text]
        is_excused = (away[:, uncertain] < UNCERTAIN_REACH).any(axis=1)
        costs[is_excused, ORDINARY] = np.minimum(costs[is_excused, ORDINARY], UNCERTAIN_STEM)
        shown = [
            "" if skip else singularity_class(c)
            for c, skip in zip(self.text, uncertain, strict=True)
        ]
        labels, missed = np.empty(len(heights), np.intp), 0
        for zone, letters in ((heights > 0, "dlt"), (heights <= 0, "q")):
            own = [place for place, each in enumerate(shown) if each and each in letters]
            wanted = [SINGULARITIES.index(shown[place]) for place in own]
            labels[zone] = _aligned(costs[zone], away[zone][:, own], wanted)
            missed += len(wanted) - int(np.count_nonzero(labels[zone] != ORDINARY))
        is_outside = (heights > ASCENDER_TOP) | (heights < DESCENDER_TIP)
        is_far = (heights > HIGHEST_SMALL_LETTER) | (heights < DEEPEST_SMALL_LETTER)
        labels[(labels == ORDINARY) & (is_far | (is_excused & is_outside))] = UNLABELLED
        return labels if missed <= len(self.text) // 8 else np.full_like(labels, UNLABELLED)


def _distortion(random: Generator) -> Floats:
    across, down = np.exp(random.normal(0, 0.14, 2))
    return np.array([[across, random.normal(0, 0.12), 0], [0, down, random.normal(0, 0.08)]])


def _costs_by_height(heights: Floats) -> Floats:
    log_odds = np.clip(6 * np.where(heights > 0, heights - 1.3, -0.4 - heights), -4, 4)
    return np.asarray(np.logaddexp(0, np.column_stack([*[-log_odds] * ORDINARY, log_odds])))


def _aligned(costs: Floats, away: Floats, wanted: Sequence[int]) -> tuple[int, ...]:
    """Return the classes of one zone's stems, given those of its letters in order."""
    best: list[tuple[float, tuple[int, ...]]] = [(0.0, ())]
    for own in costs:
        best.append((best[-1][0] + own[ORDINARY], (*best[-1][1], ORDINARY)))
    for place, label in enumerate(wanted):
        before, best = best, [(best[0][0] + MISSED_LETTER, ())]
        for stem, own in enumerate(costs):
            missed = before[stem + 1][0] + MISSED_LETTER, before[stem + 1][1]
            passed = best[stem][0] + own[ORDINARY], (*best[stem][1], ORDINARY)
            paired = before[stem][0] + own[label] + away[stem, place], (*before[stem][1], label)
            best.append(min(missed, passed, paired))
    return best[-1][1]


def trained(words: Sequence[WordStems]) -> Mlp:
    """Return the perceptron after rounds of aligning and training."""
    classifier = None
    features = np.concatenate([word.features for word in words], axis=1)
    _hide_neighbours(features[1:])
    for copies, epochs in ROUNDS:
        labels = np.concatenate([word.labels(classifier) for word in words])
        known = labels != UNLABELLED
        classifier = Mlp.fitted(
            np.concatenate(features[:copies, known]),
            np.tile(labels[known], copies),
            classes=ORDINARY + 1,
            units=UNITS,
            epochs=epochs,
        )
    assert classifier
    classifier.output_bias[SINGULARITIES.index("t")] += T_PRIOR
    return classifier


def _hide_neighbours(features: Features) -> None:
    """Blank the far left or right of some patterns in place, as at the start or end of a word."""
    random = np.random.default_rng(0)
    for side in (-1, 1):
        is_chosen = random.random(features.shape[:2]) < HIDDEN_SHARE
        features[is_chosen] *= side * feature_columns(features.shape[2]) < NEIGHBOUR_FROM


def save(classifier: Mlp) -> None:
    """Write the perceptron at half precision."""
    arrays = {each.name: getattr(classifier, each.name).astype(np.float16) for each in fields(Mlp)}
    np.savez_compressed(SHIPPED_CLASSIFIER, allow_pickle=False, **arrays)


def _listed(folder: Path) -> list[dict[str, str]]:
    with (folder / "learn.csv").open(encoding="utf-8") as rows:
        return [row | {"file": str(folder / row["file"])} for row in csv.DictReader(rows)]


def _templates(data: Path) -> Iterator[Template]:
    german = _listed(data / "words-german")[::2]
    cursive = [row for row in _listed(data / "months-brazil") if row["group"] == "A"][::3]
    for row in (*(row for row in german if int(row["writer"]) % HELD_OUT_WRITER), *cursive):
        # The list of months does not say whether a word begins with a capital.
        text = row["value"][0].upper() + row["value"][1:]
        yield Template(text, np.asarray(cv2.imread(row["file"], cv2.IMREAD_GRAYSCALE)))
    yield from shipped_words()


def rebuild(data: Path) -> None:
    """Train the perceptron on German place names, cursive months and the shipped words."""
    random = np.random.default_rng(0)
    words = ((each.label, structure_of(template_ink(each))) for each in _templates(data))
    save(trained([WordStems.of(text, word, random) for text, word in words if word and word.stems]))
