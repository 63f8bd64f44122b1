"""Fits codebooks and hidden Markov models to labelled graphemes, alternating between the two."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import compress

import numpy as np
import scipy.sparse
from numpy.random import Generator

from hmm_mlp.samples import Sample
from recognizers.experts.dates import baum_welch
from recognizers.experts.dates.baum_welch import ObservationBatch, SufficientStatistics
from recognizers.experts.dates.discrete_hmms import Codebook, DiscreteHmms
from recognizers.experts.dates.features import SPACE_SYMBOLS
from recognizers.experts.dates.topology import HmmTopology
from recognizers.numerics.arrays import Features, Indices
from recognizers.numerics.hmm import Hmm
from recognizers.numerics.kmeans import kmeans
from recognizers.numerics.lda import lda_axes

VALIDATE_ON_ONE_IN = 12
NEIGHBOURS = 50
"""Number of consecutive samples that are held out together."""
SEQUENCES_AT_ONCE = 500
GRAPHEMES_PER_SYMBOL = 50
"""Number of graphemes that k-means is given for each symbol."""
KMEANS_ITERATIONS = 6
RIDGE = 0.02
"""Shrinkage of the LDA, as a share of the mean variance within a class."""


@dataclass(frozen=True, slots=True)
class CodebookPlan:
    """Says which features a codebook uses, its LDA dimensions and its number of symbols."""

    features: Indices
    dimensions: int
    symbols: int


@dataclass(frozen=True, slots=True)
class SequenceBatch:
    """Holds the features of sequences that share one HMM, stacked end to end."""

    network: Hmm
    lengths: Indices
    shapes: Features
    spaces: Indices

    def quantised(self, codebooks: Sequence[Codebook]) -> ObservationBatch:
        """Return the batch with its shapes quantised by each codebook."""
        shapes = self.shapes.astype(np.float32)
        symbols = tuple(codebook.quantised(shapes) for codebook in codebooks)
        return ObservationBatch(self.network, self.lengths, symbols, self.spaces)


def fitted(
    topology: HmmTopology,
    samples: Sequence[Sample],
    network_of: Callable[[Sample], Hmm],
    stages: Sequence[Sequence[CodebookPlan]],
    random: Generator,
) -> DiscreteHmms:
    """Return HMMs trained in stages, each with codebooks fitted to the alignment before it.

    Before the first stage, a grapheme's shape is guessed from its place in the word. Copies of one
    word must be neighbours in `samples`, so that few are in both training and validation.
    """
    held_out = np.arange(len(samples)) // NEIGHBOURS % VALIDATE_ON_ONE_IN == 0
    training, validation = (
        _batches(list(compress(samples, held_out == side)), network_of) for side in (False, True)
    )
    spaces = np.ones((SPACE_SYMBOLS, topology.spaces), np.float32)
    flat = (np.ones((1, topology.shapes), np.float32),)
    models = DiscreteHmms(topology, topology.first_transitions()[0], (), flat, spaces)
    examples = [_featureless(batch) for batch in training]
    shapes = np.concatenate([batch.shapes for batch in training])
    for plans in stages:
        labels = np.concatenate(SufficientStatistics.of(models, examples).likeliest)
        codebooks = _codebooks(plans, shapes, labels, random)
        examples = [batch.quantised(codebooks) for batch in training]
        tables = tuple(
            baum_welch.smoothed_likelihood_ratios(
                (scipy.sparse.vstack(symbols).T @ _one_hot(labels, topology.shapes)).toarray(),
                baum_welch.SHAPE_SMOOTHING,
            )
            for symbols in zip(*(each.symbols for each in examples), strict=True)
        )
        models = DiscreteHmms(topology, models.transitions, codebooks, tables, models.spaces)
        checks = [batch.quantised(codebooks) for batch in validation]
        models = baum_welch.baum_welch(models, examples, checks)
    return models


def _batches(samples: Sequence[Sample], network_of: Callable[[Sample], Hmm]) -> list[SequenceBatch]:
    """Group samples by their HMM, for which `network_of` must always give the same object."""
    alike: dict[int, list[Sample]] = defaultdict(list)
    for sample in samples:
        alike[id(network_of(sample))].append(sample)
    groups = (
        group[first : first + SEQUENCES_AT_ONCE]
        for group in alike.values()
        for first in range(0, len(group), SEQUENCES_AT_ONCE)
    )
    return [
        SequenceBatch(
            network_of(group[0]),
            np.array([len(each.description.spaces) for each in group]),
            np.concatenate([each.description.shapes for each in group]),
            np.concatenate([each.description.spaces for each in group]),
        )
        for group in groups
    ]


def _featureless(batch: SequenceBatch) -> ObservationBatch:
    one_symbol = scipy.sparse.csr_array(np.ones((len(batch.spaces), 1), np.float32))
    return ObservationBatch(batch.network, batch.lengths, (one_symbol,), batch.spaces)


def _one_hot(labels: Indices, classes: int) -> scipy.sparse.csr_array:
    places = np.arange(len(labels)), labels
    return scipy.sparse.csr_array(
        (np.ones(len(labels), np.float32), places), (len(labels), classes)
    )


def _codebooks(
    plans: Sequence[CodebookPlan], shapes: Features, labels: Indices, random: Generator
) -> tuple[Codebook, ...]:
    """Return a codebook for each plan, by k-means in the space of the LDA axes."""
    features = shapes.astype(np.float32)
    mean = features.mean(axis=0, dtype=float).astype(np.float32)
    features -= mean
    codebooks = []
    for plan in plans:
        projection = np.zeros((len(mean), plan.dimensions), np.float32)
        projection[plan.features] = lda_axes(
            features[:, plan.features], labels, plan.dimensions, RIDGE
        )
        shown = random.permutation(len(labels))[: GRAPHEMES_PER_SYMBOL * plan.symbols]
        points = features[shown] @ projection
        start = points[random.choice(len(points), plan.symbols, replace=False)]
        symbols, _ = kmeans(points, start, KMEANS_ITERATIONS)
        codebooks.append(Codebook(projection, mean @ projection, symbols))
    return tuple(codebooks)
