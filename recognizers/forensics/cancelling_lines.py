"""Finds long pen lines over the face of a cheque, and tells a cancellation from a crossing.

The progressive probabilistic Hough transform (Matas et al., 2000) gives straight seeds. Each seed
is then tracked both ways along the ink, so that a line drawn by hand may bend.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.imaging.ink import PIXELS_PER_MM, Ink, Mask, connected_components, dilated, halved
from recognizers.model.geometry import Box, Point

PER_MM = PIXELS_PER_MM // 2
"""The resolution of the search, in pixels a millimetre."""
WIDEST_PEN_MM = 2.2
FAINTEST_LINE = 0.14
"""The least ink, from 0 to 1, of a pen line after the top-hat filter."""
SHORTEST_SEED_MM = 14.0
STEP_MM = 2.5
LEAST_STEP_COVERAGE = 0.7
MOST_MISSED_STEPS = 1
"""A tracking step is missed if less than `LEAST_STEP_COVERAGE` of its length is on ink."""
SHORTEST_LINE = 0.24
"""The least length of a cancelling line, in widths of the cheque."""
LEAST_RISE = 0.17
"""The least that it rises or falls, in heights of the cheque. A filler stroke stays on its line."""
ANGLES = (5.0, 82.0)
"""The least and the most degrees from horizontal. Printed rules and borders lie outside these."""
CLEARANCE_MM = 1.6
LEAST_CLEAR_SHARE = 0.45
"""A pen line has bare paper on both sides for this share of its length, and a pattern has not."""
CORNER = (0.27, 0.45)
"""The shares of the width and height within which the middle of a crossing of the corner lies."""
SIGNATURE_FROM = (0.55, 0.5)
"""The shares of the width and height beyond which a line is a flourish of the signature."""
PARALLEL_DEGREES = 12.0
LEAST_SHARE_OVER_FIELDS = 0.25
"""A line with less of itself among the fields is a border, or the grain of a desk."""

Points = NDArray[np.float64]
"""(n, 2): x and y."""

_BENDS = np.radians([0, -4, 4, -9, 9, -15, 15])
_ALONG_A_STEP = np.linspace(0.1, 1, 10)[:, None] * STEP_MM * PER_MM


@dataclass(frozen=True, slots=True)
class PenLine:
    """A long line of the pen, as points in the sheet's pixels."""

    points: Points

    @property
    def degrees(self) -> float:
        """Its angle clockwise from horizontal, from -90 to 90."""
        across, down = self.points[-1] - self.points[0]
        return float((np.degrees(np.arctan2(down, across)) + 90) % 180 - 90)

    def share_in(self, box: Box) -> float:
        """Return the share of its length that lies inside a box."""
        is_inside = (self.points > (box.x, box.y)) & (self.points < (box.right, box.bottom))
        return float(is_inside.all(axis=1).mean())

    @property
    def outline(self) -> tuple[Point, ...]:
        """A polygon that follows the line on both sides."""
        margin = _normal_of(self.points) * PIXELS_PER_MM
        points = self.points[np.linspace(0, len(self.points) - 1, 8).round().astype(int)]
        return tuple(map(tuple, np.r_[points + margin, points[::-1] - margin].tolist()))


def long_pen_lines(ink: Ink) -> list[PenLine]:
    """Return the long, slanting, thin lines on a sheet."""
    small = halved(ink)
    pen = np.ones((round(WIDEST_PEN_MM * PER_MM) | 1,) * 2, np.uint8)
    top_hat = np.asarray(cv2.morphologyEx(small, cv2.MORPH_TOPHAT, pen), np.float32)
    strokes, (height, width) = top_hat > FAINTEST_LINE, top_hat.shape
    seeds = list(_seeds(strokes))
    if not seeds:
        return []
    near, tracked = dilated(strokes, 3, 3), np.zeros(top_hat.shape, np.uint8)
    lines = []
    for seed in seeds:
        if _sample(tracked, seed).all():
            continue
        middle, heading = seed.mean(axis=0), np.arctan2(*(seed[1] - seed[0])[::-1])
        backward, forward = (
            _track(top_hat, near, middle, heading + offset) for offset in (np.pi, 0)
        )
        points = np.array([*backward[::-1], middle, *forward])
        across, down = np.abs(points[-1] - points[0])
        if np.hypot(across, down) > SHORTEST_LINE * width and down > LEAST_RISE * height:
            cv2.polylines(tracked, [points.round().astype(np.int32)], False, 1, 2 * PER_MM)
            line = PenLine(2 * points + 0.5)
            if _is_slanting(line.degrees) and _is_clear(strokes, points):
                lines.append(line)
    return lines


def cancelling(
    lines: Sequence[PenLine], shape: tuple[int, ...], fields: Box, crossing_degrees: float | None
) -> list[PenLine]:
    """Return those of a sheet's long lines that cancel the cheque.

    `fields` is the box around all its written fields. Lines across the top left corner are a
    crossing in every country. Two parallel lines across the face are one too, if the profile gives
    `crossing_degrees` and they are at least that steep.
    """
    size = np.array(shape[::-1])
    over_the_face = [
        line
        for line in lines
        if line.share_in(fields) >= LEAST_SHARE_OVER_FIELDS
        and not (line.points.mean(axis=0) / size < CORNER).all()
        and not (np.quantile(line.points, 0.15, axis=0) / size > SIGNATURE_FROM).all()
    ]
    if crossing_degrees is None or not over_the_face:
        return over_the_face
    # One line of a crossing may lie in the corner, and the other outside it.
    first = over_the_face[0].degrees
    parallel = [line for line in lines if abs(line.degrees - first) < PARALLEL_DEGREES]
    is_crossing = len(parallel) == 2 and abs(first) >= crossing_degrees
    is_alone = all(abs(line.degrees - first) < PARALLEL_DEGREES for line in over_the_face)
    return [] if is_crossing and is_alone else over_the_face


def _seeds(strokes: Mask) -> Iterator[Points]:
    """Yield the two ends of each straight, slanting stretch of a large stroke."""
    labels, stats = connected_components(dilated(strokes, 2, 2))
    is_large = (stats[:, 3] > LEAST_RISE / 2 * len(strokes)) & (stats[:, 2] > 6 * PER_MM)
    is_large[0] = False
    if not is_large.any():
        return
    large = (is_large[labels] & strokes).view(np.uint8)
    for shape in ((1, 8 * PER_MM), (8 * PER_MM, 1)):
        large = large - cv2.morphologyEx(large, cv2.MORPH_OPEN, np.ones(shape, np.uint8)) * large
    coarse = (halved(large * np.uint8(255)) > 0).view(np.uint8)
    length = round(SHORTEST_SEED_MM * PER_MM / 2)
    found = cv2.HoughLinesP(coarse, 1, np.radians(1.5), length * 2 // 3, None, length, 2)
    for ends in np.reshape([] if found is None else found, (-1, 2, 2)):
        across, down = np.abs(ends[1] - ends[0])
        if _is_slanting(np.degrees(np.arctan2(down, across))):
            yield 2.0 * ends + 0.5


def _track(top_hat: Ink, near: Mask, start: Points, heading: float) -> list[Points]:
    """Follow the ink from a point for as long as it goes on in about one direction."""
    points: list[Points] = []
    place, missed = start, 0
    while missed <= MOST_MISSED_STEPS and len(points) < top_hat.shape[1] / (STEP_MM * PER_MM):
        directions = np.c_[np.cos(heading + _BENDS), np.sin(heading + _BENDS)]
        steps = place + directions[:, None] * _ALONG_A_STEP
        darkness = np.minimum(_sample(top_hat, steps), 2 * FAINTEST_LINE).mean(axis=1)
        best = int((darkness * (1 - np.abs(_BENDS) / 2)).argmax())
        if _sample(near, steps[best]).mean() < LEAST_STEP_COVERAGE:
            place, missed = steps[0, -1], missed + 1
            continue
        place, heading, missed = steps[best, -1], heading + _BENDS[best] / 4, 0
        points.append(place)
    return points


def _is_slanting(degrees: float) -> bool:
    return ANGLES[0] < abs(degrees) < ANGLES[1]


def _is_clear(strokes: Mask, points: Points) -> bool:
    """Return whether the line is inked nearly throughout, and mostly has paper on both sides."""
    dense = np.linspace(points[:-1], points[1:], 5).reshape(-1, 2)
    across = np.arange(-2, 3)[:, None, None] * _normal_of(points)
    beside = CLEARANCE_MM * PER_MM * _normal_of(points)
    is_inked = _sample(strokes, dense + across).any(axis=0)
    is_bare = ~(_sample(strokes, dense + beside) | _sample(strokes, dense - beside))
    return bool(is_inked.mean() > 0.9 and is_bare.mean() > LEAST_CLEAR_SHARE)


def _normal_of(points: Points) -> Points:
    across, down = points[-1] - points[0]
    return np.asarray(np.array([-down, across]) / np.hypot(across, down))


def _sample(image: NDArray[Any], points: Points) -> NDArray[Any]:
    """Return the image's values at some points, and 0 for those outside it."""
    x, y = np.moveaxis(np.rint(points).astype(np.intp), -1, 0)
    is_inside = (x >= 0) & (x < image.shape[1]) & (y >= 0) & (y < len(image))
    values = np.zeros(x.shape, image.dtype)
    values[is_inside] = image[y[is_inside], x[is_inside]]
    return values
