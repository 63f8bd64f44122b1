"""Describes the pattern of strokes around each stem, so that a classifier can name it.

All lengths are in x-heights, and heights are above the baseline.
"""

from collections.abc import Iterable, Sequence

import cv2
import numpy as np
from cv2.typing import MatLike
from numpy.typing import NDArray

from recognizers.experts.shared.gradient_histograms import direction_planes
from recognizers.experts.structural.word.stems import Stem
from recognizers.imaging.strokes.graph import NodeRegion, StrokeGraph
from recognizers.imaging.strokes.normalisation import X_HEIGHT, NormalisedLine
from recognizers.imaging.strokes.orientations import Orientation
from recognizers.model.geometry import Point
from recognizers.numerics.arrays import Features

ZONE_COLUMNS = (-1.3, -0.95, -0.65, -0.4, -0.18, 0.0, 0.18, 0.4, 0.65, 0.95, 1.3)
ZONE_HEIGHTS = (2.2, 1.8, 1.45, 1.15, 0.85, 0.55, 0.25, -0.05, -0.4, -0.85)
"""The places at which strokes are sampled: columns from the stem, and heights."""
TIP_COLUMNS, TIP_DEPTHS = (-0.5, -0.22, 0.0, 0.22, 0.5), (-0.4, 0.0, 0.3, 0.6, 0.95)
"""Further places, measured from the tip, which do not depend on the basic lines."""
CELL = 4
"""The strokes are counted in squares of this many pixels."""
BLUR = 0.12
NODE_INK = 8.0
"""An end or a crossing counts as this many pixels of a stroke."""
PLANES = len(Orientation) + 2
EDGE_DIRECTIONS = 8
EDGE_BLUR = 1.2
"""Smoothing of the ink before its gradient is taken, in pixels."""
TABLE_LETTERS = "dlqt"
NO_DISTORTION = np.eye(2, 3)

Planes = NDArray[np.float32]


def stroke_planes(graph: StrokeGraph) -> Planes:
    """Return blurred maps of the strokes in four orientations, the ends and the crossings."""
    height, width = graph.skeleton.shape
    planes = np.zeros((PLANES, height // CELL + 2, width // CELL + 2), np.float32)
    marks = [(int(arc.orientation), arc.path, 1.0) for arc in graph.arcs]
    for plane, region in enumerate((NodeRegion.END, NodeRegion.CROSS), len(Orientation)):
        points = [node.point for node in graph.nodes if node.region is region]
        marks.append((plane, np.reshape(points, (-1, 2)), NODE_INK))
    kinds, paths, weights = zip(*marks, strict=True)
    counts = [len(path) for path in paths]
    x, y = np.rint(np.concatenate(paths) / CELL).astype(np.intp).T
    np.add.at(planes, (np.repeat(kinds, counts), y, x), np.repeat(weights, counts))
    return _blurred(planes)


def edge_planes(body: NormalisedLine) -> Planes:
    """Return blurred maps of the ink's gradient in eight directions.

    They keep what thinning loses, such as a slight bar on a t or a loop that has filled with ink.
    """
    ink = cv2.GaussianBlur(np.pad(body.mask, (0, 2 * CELL)).astype(np.float32), (0, 0), EDGE_BLUR)
    gradient = cv2.Sobel(ink, cv2.CV_32F, 1, 0), cv2.Sobel(ink, cv2.CV_32F, 0, 1)
    strength, angle = cv2.cartToPolar(*gradient)
    planes = direction_planes(strength, angle, EDGE_DIRECTIONS).transpose(2, 0, 1)
    return _blurred([cv2.blur(each, (CELL, CELL))[::CELL, ::CELL] for each in planes])


def _blurred(planes: Iterable[MatLike]) -> Planes:
    sigma = BLUR * X_HEIGHT / CELL
    blurred = [cv2.GaussianBlur(each, (0, 0), sigma, borderType=0) for each in planes]
    return np.asarray(np.sqrt(np.maximum(blurred, 0)), np.float32)


def pattern_features(
    body: NormalisedLine,
    planes: Planes,
    stems: Sequence[Stem],
    distortion: NDArray[np.float64] = NO_DISTORTION,
) -> Features:
    """Return the features of one or more stems, as (stems, features).

    `planes` are the line's `edge_planes`. `distortion` is an affine transform of the sampled
    places, for training.
    """
    around = np.reshape(np.meshgrid(ZONE_COLUMNS, np.negative(ZONE_HEIGHTS)), (2, -1))
    at_tip = np.reshape(np.meshgrid(TIP_COLUMNS, TIP_DEPTHS), (2, -1))
    around = X_HEIGHT * (distortion[:, :2] @ around + distortion[:, 2:])
    at_tip = X_HEIGHT * distortion[:, :2] @ at_tip

    def places(tip: Point, inwards: float) -> NDArray[np.float64]:
        on_baseline = around + np.array([[tip[0]], [body.baseline]])
        return np.hstack([on_baseline, at_tip * [[1], [inwards]] + np.reshape(tip, (2, 1))])

    sampled = strokes_around(planes, np.array([places(s.tip, np.sign(s.height)) for s in stems]))
    heights = np.array([each.height for each in stems])
    heights = np.clip((heights + distortion[1, 2]) / distortion[1, 1], -1.5, 2.5)
    findings = [
        [*np.minimum(each.end_points, 2), *(each.by_table == letter for letter in TABLE_LETTERS)]
        for each in stems
    ]
    steps = np.tanh(3 * (heights[:, None] - ZONE_HEIGHTS))
    return np.hstack([sampled, steps, np.array(findings)], dtype=np.float32)


def strokes_around(planes: Planes, places: NDArray[np.float64]) -> Features:
    """Return the planes' values at (marks, 2, samples) places in pixels, as (marks, features)."""
    x, y = np.swapaxes(places / CELL, 0, 1).astype(np.float32)
    return np.hstack(
        [cv2.remap(plane, x, y, cv2.INTER_LINEAR) for plane in planes], dtype=np.float32
    )


def feature_columns(count: int) -> NDArray[np.float64]:
    """Return the column from the stem at which each of `count` features is sampled, or else 0."""
    in_plane = [*ZONE_COLUMNS * len(ZONE_HEIGHTS), *TIP_COLUMNS * len(TIP_DEPTHS)]
    return np.pad(in_plane * EDGE_DIRECTIONS, (0, count - len(in_plane) * EDGE_DIRECTIONS))
