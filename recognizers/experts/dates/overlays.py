"""Draws the graphemes, the sub-fields and the Viterbi path, for a person to inspect."""

from collections.abc import Sequence
from functools import reduce
from itertools import groupby

import cv2
import numpy as np

from recognizers.experts.dates.discrete_hmms import DiscreteHmms
from recognizers.experts.dates.graphemes import Graphemes
from recognizers.experts.dates.segmentation import DateSegmentation
from recognizers.experts.dates.topology import CITY_STATES, SHAPES_PER_CHARACTER
from recognizers.imaging.strokes.normalisation import X_HEIGHT
from recognizers.model.geometry import Box
from recognizers.model.plots import Heatmap
from recognizers.model.trace import Layer, Polyline, Span, Trace
from recognizers.numerics.arrays import Floats
from recognizers.numerics.hmm import Hmm, viterbi

OUTLINES = "odd grapheme", "even grapheme"
CUT = "cut"
HYPOTHESES = "first hypothesis", "second hypothesis"

# These lengths are in x-heights.
CUT_OVERHANG = 0.25
OUTLINE_TOLERANCE = 0.03
BRACKET_HEIGHTS = -0.6, -2.0


def trace_of(graphemes: Graphemes, hypotheses: Sequence[DateSegmentation]) -> Trace:
    """Return the graphemes' outlines, the cuts, and the sub-fields of the best two hypotheses.

    Neighbouring outlines have different kinds, so that they get different colours.
    """
    return (*_outlines(graphemes), *_cuts(graphemes), *_brackets(graphemes, hypotheses))


def _outlines(graphemes: Graphemes) -> list[Polyline]:
    shapes = []
    for number, box in enumerate(graphemes.boxes):
        own = (graphemes.labels[box.slices] == number + 1).astype(np.uint8)
        for contour in cv2.findContours(own, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]:
            corners = cv2.approxPolyDP(contour, OUTLINE_TOLERANCE * X_HEIGHT, True)[:, 0].tolist()
            points = [graphemes.body.source_point((box.x + x, box.y + y)) for x, y in corners]
            note = f"number {number + 1}, {box.width / X_HEIGHT:.2f} x-heights wide"
            shapes.append(
                Polyline(Layer.GRAPHEMES, (*points, points[0]), OUTLINES[number % 2], note)
            )
    return shapes


def _cuts(graphemes: Graphemes) -> list[Polyline]:
    on_line, overhang = graphemes.body.source_point, CUT_OVERHANG * X_HEIGHT
    return [
        Polyline(
            Layer.GRAPHEMES,
            (
                on_line((cut.column, cut.top - overhang)),
                on_line((cut.column, cut.bottom + overhang)),
            ),
            CUT,
            f"through {(cut.bottom - cut.top) / X_HEIGHT:.2f} x-heights of ink",
        )
        for cut in graphemes.cuts
    ]


def _brackets(graphemes: Graphemes, hypotheses: Sequence[DateSegmentation]) -> list[Span]:
    """Return a bracket straight below each sub-field, however the writing slants."""
    body, spans = graphemes.body, []
    middle = body.mask.shape[1] / 2
    for hypothesis, kind, height in zip(hypotheses, HYPOTHESES, BRACKET_HEIGHTS, strict=False):
        _, row = body.source_point((middle, body.row_at(height)))
        for part, span in hypothesis.spans:
            box = reduce(Box.joined, graphemes.boxes[span.start : span.stop])
            left, right = (body.source_point((x, body.row_at(0.5)))[0] for x in (box.x, box.right))
            spans.append(Span(Layer.DATE_PARTS, ((left, row), (right, row)), kind, part.value))
    return spans


def path_plots(
    models: DiscreteHmms, date_hmm: Hmm, graphemes: Graphemes, likelihoods: Floats
) -> tuple[Heatmap, ...]:
    """Return a heatmap of how well each grapheme fits each character on the Viterbi path."""
    if not (path := viterbi(date_hmm, models.transitions, likelihoods)):
        return ()
    # A Brazilian date may follow the name of a city, whose states count here as one character, -1.
    character_of_shape = np.maximum(
        (np.arange(models.topology.shapes) - CITY_STATES) // SHAPES_PER_CHARACTER, -1
    )
    _source, _target, _transition, emitted_shapes = date_hmm.arcs[path.arcs, :4].T
    runs = [
        (character, len(list(run)))
        for character, run in groupby(character_of_shape[emitted_shapes])
    ]
    shapes = likelihoods[:, : len(character_of_shape)]
    fits = np.array(
        [shapes[:, character_of_shape == character].max(axis=1) for character, _ in runs]
    )
    middles = np.array([box.x + box.width / 2 for box in graphemes.boxes])
    columns = np.arange(graphemes.body.mask.shape[1])
    nearest = np.abs(columns[:, None] - middles).argmin(axis=1)
    rows = np.repeat(np.arange(len(runs)) + 0.5, [length for _, length in runs])
    plot = Heatmap(
        "HMM path",
        "column of the upright word",
        "character model",
        (fits / (fits.max(axis=0) + 1e-300))[:, nearest],
        tuple(
            models.topology.characters[character] if character >= 0 else "city"
            for character, _ in runs
        ),
        tuple(zip(middles.tolist(), rows.tolist(), strict=True)),
        graphemes.body.mask.astype(np.float32),
    )
    return (plot,)
