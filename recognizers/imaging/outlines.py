"""Finds the quadrilaterals that may be sheets of paper, seen flat or in perspective.

Any two pairs of straight edges make an outline, which is scored by how much of its sides is really
there (Zhang and He, "Whiteboard scanning and image enhancement", 2007).
"""

from dataclasses import dataclass
from itertools import islice

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.imaging.edges import CLEAR_STEP, StraightEdges, straight_edges
from recognizers.model.geometry import Image
from recognizers.numerics.arrays import Floats

LONG_SIDE_PIXELS = 800
NARROWEST_SHEET = 0.2
"""Least width of a sheet, as a share of the image's long side."""
MOST_CONVERGENCE_DEGREES = 30.0
MOST_SHEAR_DEGREES = 32.0
FORESHORTENING = (0.75, 1.45)
"""Least and greatest factor by which perspective changes a sheet's aspect ratio."""
FLAT_ASPECT_TOLERANCE = 0.1
ASPECT_TOLERANCE_PER_SLANT = 4.0
"""A view that foreshortens a sheet also makes its sides converge."""
LEAST_SLANT = 0.008
"""An outline whose `slant` is less than this counts as a rectangle."""
LEAST_SEEN = (0.6, 0.35, 0.6, 0.35)
"""The share of each side that must show: long, short, long, short. Print may hide short ones."""
FAINT_EDGE_SCORE = 0.7
"""Score of a pixel on a faint edge. One on a clear edge scores 1, and one on no edge -1."""
MOST_OUTLINES = 48
LARGEST_SHARED_MARGIN = 0.2
"""Share of its area that a sheet may have in common with a neighbour."""


@dataclass(frozen=True, slots=True)
class SheetOutline:
    """Describes the four corners of a possible sheet of paper."""

    corners: NDArray[np.float32]
    """The (x, y) of the corners as (4, 2), clockwise and starting along a long side."""

    @property
    def size(self) -> tuple[float, float]:
        """Return the mean length of the long sides, and that of the short sides."""
        sides = np.linalg.norm(self.corners - np.roll(self.corners, -1, axis=0), axis=1)
        return float(sides[::2].mean()), float(sides[1::2].mean())

    @property
    def middle(self) -> tuple[float, float]:
        """Return the mean of the corners."""
        x, y = self.corners.mean(axis=0)
        return float(x), float(y)

    @property
    def slant(self) -> float:
        """Return how far a corner is from that of the enclosing rectangle, in sheet widths."""
        rectangle = cv2.boxPoints(cv2.minAreaRect(self.corners))
        apart = np.linalg.norm(rectangle[:, None] - self.corners, axis=2).min(axis=1)
        return float(apart.max()) / self.size[0]

    @property
    def is_flat(self) -> bool:
        """Return whether the outline is a rectangle, as it is on a flatbed scanner."""
        return self.slant < LEAST_SLANT

    def holds(self, point: tuple[float, float]) -> bool:
        """Return whether the point lies inside the outline."""
        return cv2.pointPolygonTest(self.corners, point, measureDist=False) > 0

    def overlaps(self, other: "SheetOutline") -> bool:
        """Return whether the two outlines share more than a margin."""
        shared, _ = cv2.intersectConvexConvex(self.corners, other.corners)
        return shared > LARGEST_SHARED_MARGIN * cv2.contourArea(self.corners)


def outlines_in(grey: Image, aspect: float, zoom: float = 1.0) -> list[SheetOutline]:
    """Return the outlines that a sheet `aspect` times as wide as high may have, best first.

    Their corners are given for an image `zoom` times as large.
    """
    scale = min(LONG_SIDE_PIXELS / max(grey.shape), 1.0)
    if min(grey.shape) * scale < NARROWEST_SHEET * LONG_SIDE_PIXELS / aspect:
        return []
    small = cv2.resize(grey, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
    edges = straight_edges(small)
    sides = _four_sides(edges)
    corners = _corners(edges, sides)
    lengths = np.linalg.norm(corners - np.roll(corners, -1, axis=1), axis=2)
    width, height = lengths[:, ::2].mean(axis=1), lengths[:, 1::2].mean(axis=1)
    shaped = (
        (width > NARROWEST_SHEET * max(small.shape))
        & (width > FORESHORTENING[0] * aspect * height)
        & (width < FORESHORTENING[1] * aspect * height)
        & (np.abs(corners).max(axis=(1, 2), initial=0) < edges.reach)
    )
    sides, corners, lengths = sides[shaped], corners[shaped], lengths[shaped]
    stepped = edges.steps > 0
    clearness = np.minimum(edges.steps / CLEAR_STEP, 1)
    per_pixel = np.where(stepped, FAINT_EDGE_SCORE + (1 - FAINT_EDGE_SCORE) * clearness, -1)
    seen = (_sums(edges, stepped, sides, corners) > lengths * LEAST_SEEN).all(axis=1)
    scores = _sums(edges, per_pixel, sides[seen], corners[seen]).sum(axis=1)
    best = corners[seen][np.argsort(-scores, kind="stable")]
    outlines = (_clockwise((each + 0.5) * zoom / scale - 0.5) for each in best)
    return list(islice((each for each in outlines if _is_possible(each, aspect)), MOST_OUTLINES))


def _four_sides(edges: StraightEdges) -> NDArray[np.intp]:
    """Return the edge indices of every plausible quadrilateral, as (n, 4).

    The two long sides must both be brighter on the inside, or both darker.
    """
    cosines = edges.normals @ edges.normals.T
    parallel = np.cos(np.radians(MOST_CONVERGENCE_DEGREES))
    long_pairs = np.argwhere(np.triu(cosines < -parallel, 1))
    short_pairs = np.argwhere(np.triu(np.abs(cosines) > parallel, 1))
    square = np.abs(cosines) < np.sin(np.radians(MOST_SHEAR_DEGREES))
    crosses_both = square[long_pairs].all(axis=1)
    long, short = np.nonzero(crosses_both[:, short_pairs].all(axis=2))
    return np.stack([long_pairs[long], short_pairs[short]], axis=2).reshape(-1, 4)


def _corners(edges: StraightEdges, sides: NDArray[np.intp]) -> Floats:
    """Return the corners as (n, 4, 2), such that side i runs from corner i to the next."""
    lines = np.column_stack([edges.normals, -edges.offsets])
    intersections = np.cross(lines[sides], lines[np.roll(sides, 1, axis=1)])
    return np.asarray(intersections[..., :2] / intersections[..., 2:], np.float64)


def _sums(
    edges: StraightEdges,
    values: NDArray[np.bool_] | Floats,
    sides: NDArray[np.intp],
    corners: Floats,
) -> Floats:
    """Return the sum of the values along each side, as (n, 4)."""
    totals = np.cumsum(values, axis=1, dtype=np.float64)
    ends = np.stack([corners, np.roll(corners, -1, axis=1)])
    places = np.rint((ends * edges.tangents[sides]).sum(axis=3)).astype(np.intp) + edges.reach
    start, stop = np.sort(places.clip(0, totals.shape[1] - 1), axis=0)
    return np.asarray(totals[sides, stop] - totals[sides, start])


def _clockwise(corners: Floats) -> SheetOutline:
    points = corners.astype(np.float32)
    return SheetOutline(
        points if cv2.contourArea(points, oriented=True) > 0 else points[[1, 0, 3, 2]]
    )


def _is_possible(outline: SheetOutline, aspect: float) -> bool:
    width, height = outline.size
    tolerance = FLAT_ASPECT_TOLERANCE + ASPECT_TOLERANCE_PER_SLANT * outline.slant
    return abs(width / height / aspect - 1) < tolerance and cv2.isContourConvex(outline.corners)
