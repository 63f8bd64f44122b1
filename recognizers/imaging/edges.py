"""Finds long straight edges, such as those of a sheet of paper, by a Hough transform.

Edges are measured on the logarithm of brightness, so that they count the same in a shadow.
"""

from dataclasses import dataclass

import cv2
import numpy as np

from recognizers.model.geometry import Image
from recognizers.numerics.arrays import Floats

WIDEST_STROKE_PIXELS = 7
FAINTEST_STEP, CLEAR_STEP = 0.025, 0.15
"""The contrast across the faintest edge and across a clear one, as shares of the brightness."""
SHORTEST_EDGE_PIXELS = 40
ANGLE_BINS = 720
VOTE_SPREAD = 6
"""Number of angle bins on each side of its gradient's direction in which a pixel votes."""
VOTE_WEIGHTS = (0.5, 3.0)
"""A vote's range, in units of `CLEAR_STEP`. A sheet's edge is short, but of high contrast."""
SECTORS, MOST_IN_A_SECTOR, MOST_EDGES = 12, 8, 48
"""Limits on the edges in each sector of angle, so that a desk's grain cannot fill the list."""
_STEP_PER_SOBEL = 0.42
"""Height of the step that gives a Sobel response of 1 after the blur."""
_DARK_OFFSET = 30
"""Grey levels added before the logarithm, so that noise on black gives no edges."""


@dataclass(frozen=True, slots=True)
class StraightEdges:
    """Holds lines `normal . point = offset`, strongest first.

    Normals point to the bright side.
    """

    normals: Floats
    offsets: Floats
    steps: Floats
    """The edge's contrast at each pixel along each line, or 0, as (edges, 2 * reach)."""

    @property
    def tangents(self) -> Floats:
        """Return the unit vector along each line, as (edges, 2)."""
        return self.normals[:, ::-1] * (-1, 1)

    @property
    def reach(self) -> int:
        """Return the column of `steps` that holds each line's point nearest to the origin."""
        return int(self.steps.shape[1]) // 2


def straight_edges(grey: Image) -> StraightEdges:
    """Return the straight edges of an image some 800 pixels long, ignoring print and writing."""
    stroke = np.ones((WIDEST_STROKE_PIXELS, WIDEST_STROKE_PIXELS), np.uint8)
    bare = cv2.morphologyEx(cv2.GaussianBlur(grey, (3, 3), 0), cv2.MORPH_CLOSE, stroke)
    light = cv2.GaussianBlur(np.log(bare.astype(np.float32) + _DARK_OFFSET), (0, 0), 1.0)
    gradient = _STEP_PER_SOBEL * np.dstack(
        [cv2.Sobel(light, cv2.CV_32F, *order) for order in ((1, 0), (0, 1))]
    )
    across, down = cv2.split(np.rint(1000 * gradient).astype(np.int16))
    crests = cv2.Canny(across, down, 1000 * FAINTEST_STEP, 1000 * FAINTEST_STEP, L2gradient=True)
    y, x = np.nonzero(crests)
    points, slopes = np.column_stack([x, y]).astype(np.float64), gradient[y, x].astype(np.float64)
    reach = round(float(np.hypot(*grey.shape))) + 1
    directions = slopes / np.linalg.norm(slopes, axis=1, keepdims=True)
    fitted = [_fitted(points, directions, *line) for line in _hough_lines(points, slopes, reach)]
    lines = np.reshape(fitted, (-1, 3))
    normals, offsets = lines[:, :2], lines[:, 2]
    return StraightEdges(normals, offsets, _steps_along(normals, offsets, gradient, reach))


def _hough_lines(points: Floats, slopes: Floats, reach: int) -> list[tuple[Floats, float]]:
    """Return the normal and offset of each Hough peak.

    A pixel votes only for angles near the direction of its gradient.
    """
    bin_angles = np.linspace(0, 2 * np.pi, ANGLE_BINS, endpoint=False)
    normals = np.column_stack([np.cos(bin_angles), np.sin(bin_angles)])
    nearest_bin = np.rint(np.arctan2(slopes[:, 1], slopes[:, 0]) / bin_angles[1]).astype(np.intp)
    angles = (nearest_bin[:, None] + np.arange(-VOTE_SPREAD, VOTE_SPREAD + 1)) % ANGLE_BINS
    offsets = normals[angles, 0] * points[:, :1] + normals[angles, 1] * points[:, 1:]
    cells = angles * reach + np.rint((offsets + reach) / 2).astype(np.intp).clip(0, reach - 1)
    weights = np.clip(np.linalg.norm(slopes, axis=1) / CLEAR_STEP, *VOTE_WEIGHTS).repeat(
        angles.shape[1]
    )
    counted = np.bincount(cells.ravel(), weights, ANGLE_BINS * reach)
    votes = counted.astype(np.float32).reshape(ANGLE_BINS, reach)
    strong = np.flatnonzero(votes > SHORTEST_EDGE_PIXELS / 2)
    peaks = strong[votes.flat[strong] == cv2.dilate(votes, np.ones((5, 5))).flat[strong]]
    lines: list[tuple[Floats, float]] = []
    free, in_sector = np.ones(len(points), bool), np.zeros(SECTORS, int)
    for peak in peaks[np.argsort(-votes.flat[peaks], kind="stable")][: 8 * MOST_EDGES]:
        angle, cell = divmod(int(peak), reach)
        sector, offset = round(angle * SECTORS / ANGLE_BINS) % SECTORS, 2.0 * cell - reach
        if in_sector[sector] == MOST_IN_A_SECTOR or len(lines) == MOST_EDGES:
            continue
        on_line = (np.abs(points @ normals[angle] - offset) < 3) & (slopes @ normals[angle] > 0)
        # One edge raises several peaks; its pixels count for the first alone.
        if (on_line & free).sum() > max(on_line.sum() / 2, SHORTEST_EDGE_PIXELS / 2):
            lines.append((normals[angle], offset))
            free &= ~on_line
            in_sector[sector] += 1
    return lines


def _fitted(points: Floats, directions: Floats, normal: Floats, offset: float) -> Floats:
    """Return the normal and offset of the total least squares line through the nearby pixels."""
    alike = points[directions @ normal > 0.95]
    for tolerance in (2.5, 1.5):
        near = alike[np.abs(alike @ normal - offset) < tolerance]
        if len(near) < SHORTEST_EDGE_PIXELS / 2:
            break
        middle = near.mean(axis=0)
        thinnest = np.linalg.eigh((near - middle).T @ (near - middle))[1][:, 0]
        normal = thinnest * np.sign(thinnest @ normal)
        offset = float(middle @ normal)
    return np.array([*normal, offset])


def _steps_along(normals: Floats, offsets: Floats, gradient: Image, reach: int) -> Floats:
    """Return the contrast of the edge along each line, whichever side is brighter.

    A desk may be darker than a cheque's margin, and lighter than its tint.
    """
    if not len(normals):
        return np.zeros((0, 2 * reach))
    tangents = normals[:, ::-1] * (-1, 1)
    along = np.arange(-reach, reach)[None, :, None] * tangents[:, None]
    places = ((normals * offsets[:, None])[:, None] + along).astype(np.float32)
    slopes = np.asarray(cv2.remap(gradient, places[..., 0], places[..., 1], cv2.INTER_LINEAR))
    steps = np.abs(np.einsum("ijk,ik->ij", slopes, normals))
    sideways = np.abs(np.einsum("ijk,ik->ij", slopes, tangents))
    return np.where((steps > 0.7 * FAINTEST_STEP) & (steps > 2 * sideways), steps, 0.0)
