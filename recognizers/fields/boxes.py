"""Finds a ruled box, or a comb of cells, near the place where it is expected.

A box has two horizontal *edges*. Its vertical lines, at its sides and between cells, are *walls*.
"""

from dataclasses import dataclass
from itertools import combinations

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.imaging.ink import FAINTEST_INK, Ink, px
from recognizers.imaging.ruled_lines import FAINTEST_RIDGE, Ridges, Rule
from recognizers.model.geometry import Box

SIZE_TOLERANCE = 0.3
"""The share by which a box may differ from the expected size. It may be taller by twice this."""
LEAST_EDGE_COVERAGE = 0.55
LEAST_WALL_COVERAGE = 0.75
"""The shares of a box's width and of its height along which an edge and a wall must be visible."""
DIVIDER_WITHIN = 0.33
"""The share of a box's width in which a rule may part the currency sign from the figures."""
NARROWEST_COMPARTMENT_MM = 4.0
CELL_GAPS_MM = (0.0, 0.5, 0.75, 1.0)
"""The gaps that are tried between the cells of a comb, which may share their walls."""
LEAST_WALL_SCORE = 0.4
"""The least score of the walls, where 1 means fully printed and at the expected place."""
DISTANCE_WEIGHT = 0.25
"""The cost of an edge at the limit of the search, against 1 for a fully printed edge."""


@dataclass(frozen=True, slots=True)
class RuledBox:
    """A printed box, with the rules that make up its edges and walls."""

    box: Box
    writable: Box
    """The box without the currency sign's compartment."""
    rules: tuple[Rule, ...]


def find_box(ridges: Ridges, expected: Box, cells: int, reach: tuple[int, int]) -> RuledBox | None:
    """Return the printed box of so many cells that best matches the expected one, if there is any.

    `reach` is how many pixels, across and down, an edge may be from its expected place.
    """
    inset = expected.width // 5
    rows = [
        (row, coverage)
        for row, coverage in ridges.rows(expected.x + inset, expected.right - inset)
        if coverage > LEAST_EDGE_COVERAGE
        and expected.y - reach[1] <= row <= expected.bottom + reach[1]
    ]
    best: tuple[float, int, int, list[int], NDArray[np.float32]] | None = None
    for (top, top_coverage), (bottom, bottom_coverage) in combinations(rows, 2):
        if not 1 - SIZE_TOLERANCE < (bottom - top) / expected.height < 1 + 2 * SIZE_TOLERANCE:
            continue
        uprights = upright_coverage(ridges.ink[top + 3 : bottom - 2])
        gaps = CELL_GAPS_MM if cells > 1 else CELL_GAPS_MM[:1]
        wall_score, columns = max(
            _best_walls(uprights, expected, cells, px(gap), reach[0]) for gap in gaps
        )
        distance = abs(top + bottom - expected.y - expected.bottom) / 2 / reach[1]
        score = (top_coverage + bottom_coverage) / 2 + wall_score - DISTANCE_WEIGHT * distance
        if wall_score > LEAST_WALL_SCORE and (not best or score > best[0]):
            best = score, top, bottom, columns, uprights
    return best and _ruled_box(ridges, *best[1:])


def upright_coverage(inside: Ink) -> NDArray[np.float32]:
    """Return, for each column, the share of the box's height over which a thin line runs there."""
    smooth = cv2.blur(inside, (1, 5))
    padded = np.pad(smooth, ((0, 0), (3, 3)))
    left, right = (smooth - beside > FAINTEST_RIDGE for beside in (padded[:, :-6], padded[:, 6:]))
    crest = smooth >= 0.7 * np.maximum(padded[:, 2:-4], padded[:, 4:-2])
    # Ink on one side may be a digit that touches the rule, or the end of a bar code.
    thin = np.where(left & right, 1.0, 0.6 * (left | right))
    return np.asarray((thin * crest).mean(axis=0), np.float32)


def _best_walls(
    uprights: NDArray[np.float32], expected: Box, cells: int, gap: int, reach: int
) -> tuple[float, list[int]]:
    """Return the score and the columns of the best evenly spaced walls."""
    offsets = np.arange(-reach, reach + 1)
    left, right = (expected.x + offsets)[:, None], (expected.right + offsets)[None, :]
    pitch = (right - left + gap) / cells
    starts = [left + cell * pitch for cell in range(cells)]
    ends = [start + pitch - gap for start in (starts if gap else starts[-1:])]
    edges = np.rint(starts + ends).astype(np.intp)
    near = cv2.dilate(uprights[None], np.ones((1, 3), np.uint8))[0]
    # Squared, so that a rule outweighs a tall digit.
    evidence = np.pad((0.8 * near + 0.2 * uprights) ** 2, 1)
    score = evidence.take(edges + 1, mode="clip").mean(axis=0)
    score -= DISTANCE_WEIGHT / 2 * (np.abs(offsets)[:, None] + np.abs(offsets)) / 2 / reach
    score[np.abs((right - left) / expected.width - 1) > SIZE_TOLERANCE] = 0
    first, last = np.unravel_index(score.argmax(), score.shape)
    return float(score[first, last]), sorted(edges[:, first, last].tolist())


def _ruled_box(
    ridges: Ridges, top: int, bottom: int, columns: list[int], uprights: NDArray[np.float32]
) -> RuledBox:
    box = writable = Box.from_edges(columns[0], top, columns[-1], bottom)
    if len(columns) == 2:
        if outer := _outer_edge(ridges.ink, box, uprights):
            box, columns = Box.from_edges(outer, top, box.right, bottom), [outer, *columns]
        elif divider := _divider(ridges.ink, box, uprights):
            writable, columns = Box.from_edges(divider, top, box.right, bottom), [divider, *columns]
    edges = [ridges.along(row, box.x - 2, box.right + 3) for row in (top, bottom)]
    walls = [_wall_at(ridges.ink, column, box) for column in columns]
    return RuledBox(box, writable, (*edges, *walls))


def _outer_edge(ink: Ink, box: Box, uprights: NDArray[np.float32]) -> int | None:
    """Return the true left edge, if the currency sign's divider was taken for it."""
    start = max(box.x - round(DIVIDER_WITHIN * box.width), 0)
    coverage = uprights[start : max(box.x - px(NARROWEST_COMPARTMENT_MM), 0)]
    for column in start + np.flatnonzero(coverage > LEAST_WALL_COVERAGE)[::-1]:
        rules = [ink[max(row - 2, 0) : row + 3, column : box.x] for row in (box.y, box.bottom)]
        if all((rule.max(axis=0) > FAINTEST_INK).mean() > 0.9 for rule in rules):
            return int(column)
    return None


def _divider(ink: Ink, box: Box, uprights: NDArray[np.float32]) -> int | None:
    """Return the column of a line that joins top and bottom more straightly than any digit."""
    start = box.x + px(NARROWEST_COMPARTMENT_MM)
    coverage = uprights[start : box.x + round(DIVIDER_WITHIN * box.width)]
    for column in start + np.flatnonzero(coverage > LEAST_WALL_COVERAGE):
        line = ink[box.y + 3 : box.bottom - 2, column - 1 : column + 2].max(axis=1)
        beside = ink[box.y + 3 : box.bottom - 2, [column - 4, column + 4]]
        ends = min(line[:4].mean(), line[-4:].mean())
        if ends > 0.4 * np.median(line) and np.median(beside) < 0.4 * np.median(line):
            return int(column)
    return None


def _wall_at(ink: Ink, column: int, box: Box) -> Rule:
    """Return the wall near a column, centred on ink that runs the whole height of the box."""
    first = max(column - 2, 0)
    darkness = np.quantile(ink[box.y + 2 : box.bottom - 1, first : column + 3], 0.25, axis=0)
    if darkness.sum() > FAINTEST_RIDGE:
        column = first + round(float(np.average(np.arange(len(darkness)), weights=darkness**2)))
    return Rule(box.y - 1, np.full(box.height + 3, float(column)), upright=True)
