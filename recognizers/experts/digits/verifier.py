"""Tells what each arc of the graph is: a digit, a mark, noise, or no whole character.

The classifiers see a glyph alone and can only name a digit. The verifier also sees its size, its
place in the line and the ink beside it, which is all that tells a dot from a zero or half a zero
from a one.
"""

from collections.abc import Sequence

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.experts.digits.features import regions
from recognizers.experts.digits.glyphs import Features, Labels
from recognizers.experts.digits.graph import SegmentationGraph
from recognizers.experts.digits.writing import DIGIT_HEIGHT
from recognizers.geometry import Box

CURRENCY_SIGNS = "₹$€"
CHARACTERS = (*"0123456789.,-=/#", CURRENCY_SIGNS)
"""What each class but the last two may be read as."""
NOISE, MISCUT = len(CHARACTERS), len(CHARACTERS) + 1
CLASSES = len(CHARACTERS) + 2
UNJUDGED = -1

# Of the ink that an arc and a true character have between them, the share that is in both.
SAME_INK, OTHER_INK = 0.9, 0.8

# In digit heights.
NEIGHBOURHOOD = 2.0
BESIDE = np.array([0.06, 0.25, 0.55])
ROWS_BESIDE = np.linspace(-0.75, 0.75, 7)
FARTHEST_GAP = 1.5


def class_of(character: str) -> int:
    """The empty character is noise."""
    found = (number for number, each in enumerate(CHARACTERS) if character and character in each)
    return next(found, NOISE)


def scores_for(alphabet: str, scores: NDArray[np.float32]) -> NDArray[np.float64]:
    """The classes' scores in the columns that the search takes."""
    columns = np.array([class_of(character) for character in alphabet] + [NOISE])
    chosen = scores[:, columns].astype(np.float64)
    chosen[:, :-1][:, columns[:-1] == NOISE] = -np.inf
    return chosen


def measured(graph: SegmentationGraph) -> Features:
    """For each arc its shape, its place and its surroundings."""
    edges, pieces = _edges(graph.boxes), _edges(graph.pieces)
    areas = graph.areas() / DIGIT_HEIGHT**2
    middles, heights = _body_at(edges, pieces, areas)
    shapes = regions(graph.glyphs(np.arange(len(edges))))
    parts = (
        shapes,
        _placing(graph, edges, middles, heights, areas),
        _neighbours(graph, edges, pieces, middles),
        _ink_beside(graph, edges, middles),
    )
    return np.hstack(parts, dtype=np.float32)


def labels_of(graph: SegmentationGraph, owners: Labels, classes: Sequence[int]) -> Labels:
    """What the verifier should say of each arc.

    `owners` is (pieces, characters): the pixels that each piece has of each true character, whose
    `classes` are given. An arc that is nearly a character is `UNJUDGED`.
    """
    running = np.vstack([np.zeros_like(owners[0]), owners.cumsum(axis=0)])
    shared = running[graph.arcs[:, 1]] - running[graph.arcs[:, 0]]
    sizes = np.maximum(shared.sum(axis=1), 1)
    overlaps = shared / (sizes[:, None] + running[-1] - shared)
    is_noise = np.equal(classes, NOISE)
    overlaps[:, is_noise] = (shared[:, is_noise].sum(axis=1) / sizes)[:, None]
    best = overlaps.max(axis=1)
    good_enough = np.clip(overlaps.max(axis=0), OTHER_INK - 0.1, SAME_INK)[overlaps.argmax(axis=1)]
    doubtful = np.where(best < OTHER_INK, MISCUT, UNJUDGED)
    return np.where(best >= good_enough, np.take(classes, overlaps.argmax(axis=1)), doubtful)


def _edges(boxes: Sequence[Box]) -> NDArray[np.float64]:
    return np.array([(box.x, box.y, box.right, box.bottom) for box in boxes]) / DIGIT_HEIGHT


def _body_at(
    edges: NDArray[np.float64], pieces: NDArray[np.float64], areas: NDArray[np.float64]
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """The middle row and the height of the writing near each arc."""
    heights = pieces[:, 3] - pieces[:, 1]
    away = (edges[:, 0] + edges[:, 2])[:, None] / 2 - (pieces[:, 0] + pieces[:, 2]) / 2
    say = areas * np.minimum(heights, 1) ** 2 / (1 + (away / NEIGHBOURHOOD) ** 2)
    say /= say.sum(axis=1, keepdims=True)
    return say @ (pieces[:, 1] + pieces[:, 3]) / 2, say @ heights


def _placing(
    graph: SegmentationGraph,
    edges: NDArray[np.float64],
    middles: NDArray[np.float64],
    heights: NDArray[np.float64],
    areas: NDArray[np.float64],
) -> NDArray[np.float64]:
    left, top, right, bottom = edges.T
    first, stop = graph.arcs.T
    mask = graph.writing.mask
    owners = graph.owners[mask]
    rows, columns = (each[owners >= 0] / DIGIT_HEIGHT for each in mask.nonzero())
    sums = [
        np.bincount(owners[owners >= 0] + 1, each, len(areas) + 1).cumsum() / DIGIT_HEIGHT**2
        for each in (None, graph.writing.ink[mask][owners >= 0], rows, columns, rows * columns)
    ]
    area, darkness, y, x, xy = (each[stop] - each[first] for each in sums)
    lean = (xy / area - x * y / area**2) / (bottom - top) ** 2
    sizes = np.log([right - left, bottom - top, area, heights])
    ink_around = np.sqrt([sums[0][first], sums[0][-1] - sums[0][stop]]) / np.sqrt(areas.sum())
    place = top - middles, bottom - middles, np.minimum(right - left, 2), bottom - top
    return np.column_stack(
        [*sizes, *ink_around, *place, 5 * darkness / area, np.clip(12 * lean, -2, 2)]
    )


def _neighbours(
    graph: SegmentationGraph,
    edges: NDArray[np.float64],
    pieces: NDArray[np.float64],
    middles: NDArray[np.float64],
) -> NDArray[np.float64]:
    """The gap to the piece on each side, its extent, and how much ink was cut to part them."""
    first, stop = graph.arcs.T
    owners = np.where(graph.writing.mask, graph.owners, -1)
    low, high = np.sort([owners[:, :-1], owners[:, 1:]], axis=0)
    touching = (low >= 0) & (low < high)
    low, high = low[touching], high[touching]
    severed = np.sqrt(
        [((low < at[:, None]) & (at[:, None] <= high)).sum(1) for at in (first, stop)]
    )
    found = [*severed / 2]
    before, after = pieces[first - 1], pieces[stop % len(pieces)]
    for other, gap, exists in (
        (before, edges[:, 0] - before[:, 2], first > 0),
        (after, after[:, 0] - edges[:, 2], stop < len(pieces)),
    ):
        extent = other[:, 1] - middles, other[:, 3] - middles, other[:, 2] - other[:, 0]
        found += [2 * np.tanh(2 * np.where(exists, gap, FARTHEST_GAP))]
        found += [exists * np.clip(each, -2, 2) for each in extent]
    return np.column_stack(found)


def _ink_beside(
    graph: SegmentationGraph, edges: NDArray[np.float64], middles: NDArray[np.float64]
) -> NDArray[np.float32]:
    blurred = cv2.GaussianBlur(graph.writing.ink, (0, 0), DIGIT_HEIGHT / 12)
    columns = np.hstack([edges[:, :1] - BESIDE, edges[:, 2:3] + BESIDE])
    places = np.broadcast_arrays(columns[:, None], (middles[:, None] + ROWS_BESIDE)[..., None])
    x, y = (DIGIT_HEIGHT * each.reshape(len(edges), -1).astype(np.float32) for each in places)
    return np.asarray(3 * cv2.remap(blurred, x, y, cv2.INTER_LINEAR), np.float32)
