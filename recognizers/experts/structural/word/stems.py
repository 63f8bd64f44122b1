"""Finds the stems that may be singularities, and names them by Table 1 of Dimauro et al.

All lengths are in x-heights, and heights are above the baseline.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.signal import find_peaks

from recognizers.experts.structural.word.structures import (
    ASCENDER_TOP,
    DESCENDER_TIP,
    Structure,
    StructureKind,
)
from recognizers.imaging.ink import Mask, connected_components, runs_of, upper_profile
from recognizers.imaging.strokes.graph import NodeRegion, StrokeGraph
from recognizers.imaging.strokes.normalisation import X_HEIGHT, NormalisedLine
from recognizers.imaging.strokes.orientations import Orientation
from recognizers.model.geometry import Point

CORE = (0.2, 0.7)
"""Ink that is not joined to this band is a dot, an accent or a loose bar."""
LOWEST_PEAK, SHALLOWEST_DIP = 0.9, -0.15
"""Limits for a tip. They are loose, because the basic lines of a short word are often misplaced."""
STEEP_FLANK, FLANK_WIDTH = 0.18, 0.45
"""A peak of a profile counts if it falls by this much, within this width on both sides."""
SAME_STEM = 0.22
LOWEST_BAR, BAR_REACH = 0.6, 0.15
"""The bar of a t lies above this height, and stands out from the stem by this much."""
LOWEST_ARM, LONGEST_ARM = 0.8, 0.6
"""An arm is the part of a bar on one side of the stem."""
HIGHEST_BOWL_FOOT, HIGHEST_BOWL = 0.3, 1.2


@dataclass(frozen=True, slots=True)
class Stem:
    """Describes a stroke that reaches the edge of the middle zone, or goes beyond it."""

    tip: Point
    """The farthest point, in pixels of the normalised line."""
    height: float
    """The height of the tip, which is negative for a descender."""
    end_points: tuple[int, int, int]
    """The numbers of stroke ends to the left of the stem, on it, and to its right."""
    by_table: str | None
    """The letter that the structures around it suggest, if they suggest one."""

    @property
    def centre(self) -> float:
        """Return the tip's distance from the left edge."""
        return self.tip[0] / X_HEIGHT


def stems_of(
    body: NormalisedLine, graph: StrokeGraph, structures: Sequence[Structure]
) -> list[Stem]:
    """Return the stems from left to right, found by the profiles and by the upper histogram."""
    strokes = _without_dots(body, graph.skeleton)
    tops = _peaks(strokes, body.baseline - LOWEST_PEAK * X_HEIGHT)
    for x, y in _by_histogram(body, strokes):
        if all(abs(x - other) > FLANK_WIDTH * X_HEIGHT for other, _ in tops):
            tops.append((x, y))
    last = len(strokes) - 1
    feet = _peaks(strokes[::-1], last - body.baseline + SHALLOWEST_DIP * X_HEIGHT)
    ends, found = _ends_of(graph, strokes), []
    for tip in sorted([*tops, *((x, last - y) for x, y in feet)]):
        centre, height = tip[0] / X_HEIGHT, body.height_of(tip[1])
        near = [each for each in structures if each.left - 1 < centre < each.right + 1]
        letter = _by_structure_table(centre, height, near)
        found.append(Stem(tip, height, _end_points(body, tip, ends), letter))
    return found


def _without_dots(body: NormalisedLine, skeleton: Mask) -> Mask:
    labels, pieces = connected_components(skeleton)
    top, bottom = pieces[:, 1], pieces[:, 1] + pieces[:, 3]
    in_middle = (bottom > body.row_at(CORE[1])) & (top < body.row_at(CORE[0]))
    return np.asarray(skeleton & in_middle[labels])


def _ends_of(graph: StrokeGraph, strokes: Mask) -> NDArray[np.intp]:
    points = [node.point for node in graph.nodes if node.region is NodeRegion.END]
    ends = np.array(points, np.intp).reshape(-1, 2)
    return np.asarray(ends[strokes[ends[:, 1], ends[:, 0]]])


def _peaks(strokes: Mask, lowest_row: float) -> list[Point]:
    """Return the steep peaks of the upper profile that reach a row."""
    rows = np.pad(upper_profile(strokes), 1, constant_values=len(strokes))
    window = int(4 * FLANK_WIDTH * X_HEIGHT)
    peaks, _ = find_peaks(
        -rows,
        height=-lowest_row,
        distance=SAME_STEM * X_HEIGHT,
        prominence=STEEP_FLANK * X_HEIGHT,
        wlen=window + 1,
        plateau_size=(1, window - 1),
    )
    return [(float(x - 1), float(rows[x])) for x in peaks]


def _by_histogram(body: NormalisedLine, strokes: Mask) -> Iterator[Point]:
    """Yield the top of each pattern in the vertical projection of the upper zone."""
    for start, stop in runs_of(strokes[: body.row_at(ASCENDER_TOP)].sum(axis=0) > 0):
        y, x = np.argwhere(strokes[:, start:stop])[0]
        yield float(start + x), float(y)


def _by_structure_table(centre: float, height: float, near: Sequence[Structure]) -> str | None:
    if DESCENDER_TIP < height < HIGHEST_BOWL:
        return None
    loops = [each for each in near if each.kind is StructureKind.LOOP]
    if height < 0:
        return "q" if loops else None
    has_bowl = any(_is_bowl(loop, centre) for loop in loops)
    if _is_crossed(centre, height, near, has_bowl):
        return "t"
    if has_bowl:
        return "d"
    if any(loop.top > HIGHEST_BOWL and loop.left <= centre <= loop.right for loop in loops):
        return "l"
    return None


def _is_crossed(centre: float, height: float, near: Sequence[Structure], has_bowl: bool) -> bool:
    """Return whether a stem has the bar of a t.

    A low bar must show on both sides, or a neighbour's top would pass for one. Beside a bowl it
    must show on the right, or the bowl's top would.
    """
    bars = [
        each
        for each in near
        if each.kind is StructureKind.SEGMENT
        and each.orientation is Orientation.HORIZONTAL
        and each.bottom > LOWEST_BAR
        and each.top < height - BAR_REACH
        and each.left - SAME_STEM < centre < each.right + SAME_STEM
    ]
    left = any(bar.left < centre - BAR_REACH for bar in bars)
    right = any(bar.right > centre + BAR_REACH for bar in bars)
    is_high = any(bar.bottom > LOWEST_ARM for bar in bars)
    return (left and right) or (is_high and (right or not has_bowl))


def _is_bowl(loop: Structure, centre: float) -> bool:
    in_middle = loop.top < HIGHEST_BOWL and DESCENDER_TIP < loop.bottom < HIGHEST_BOWL_FOOT
    return in_middle and loop.centre < centre and loop.right > centre - SAME_STEM


def _end_points(body: NormalisedLine, tip: Point, ends: NDArray[np.intp]) -> tuple[int, int, int]:
    across, heights = (ends[:, 0] - tip[0]) / X_HEIGHT, (body.baseline - ends[:, 1]) / X_HEIGHT
    height = body.height_of(tip[1])
    if height > 0:
        in_zone = (heights > LOWEST_BAR) & (heights < height + BAR_REACH)
    else:
        in_zone = heights < DESCENDER_TIP / 2
    across = across[in_zone & (np.abs(across) < LONGEST_ARM)]
    left, right = int((across < -BAR_REACH).sum()), int((across > BAR_REACH).sum())
    return left, len(across) - left - right, right
