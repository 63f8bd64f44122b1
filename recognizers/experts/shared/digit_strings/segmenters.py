"""Over-segments a digit string with three segmenters, each refining the one before.

They cut too often on purpose. The segmentation graph can join pieces again, but it cannot split
what they left whole.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np
from numpy.typing import NDArray

from recognizers.experts.shared.digit_strings.cut_paths import (
    CutPath,
    contour_paths,
    drop_fall_paths,
)
from recognizers.experts.shared.digit_strings.normalisation import DIGIT_HEIGHT
from recognizers.imaging.ink import Mask, bounding_box, connected_components
from recognizers.model.geometry import Box, Point

DROP_FALLING, CONTOUR = "drop-falling cut", "contour cut"

# These lengths are in digit heights, and the areas in square digit heights.
NARROWEST_PAIR = 0.45
LEAST_PAIR_HEIGHT = 0.3
"""A piece that is narrower or shorter than these cannot be two digits, and is not cut."""
SMALLEST_DOT = 0.004
SMALLEST_PART = 0.018


@dataclass(frozen=True, slots=True)
class InkPiece:
    """Holds a piece of ink that is a character or a part of one."""

    box: Box
    mask: Mask
    """The piece's pixels within its box."""

    def part(self, mask: Mask) -> "InkPiece":
        """Return the part of this piece that a mask of the same shape selects."""
        box = bounding_box(mask)
        return InkPiece(box.moved(self.box.x, self.box.y), mask[box.slices])


@dataclass(frozen=True, slots=True)
class DigitCut:
    """Records the path of one cut and the method that made it, for display."""

    kind: str
    points: tuple[Point, ...]


@dataclass(frozen=True, slots=True)
class OverSegmentation:
    """Holds the pieces of a line from left to right, and the cuts that made them."""

    pieces: tuple[InkPiece, ...]
    cuts: tuple[DigitCut, ...] = ()


Segmenter = Callable[[InkPiece], OverSegmentation]


def components(piece: InkPiece) -> OverSegmentation:
    """Split a piece into its connected components, dropping specks."""
    labels, stats = connected_components(piece.mask)
    found = []
    for label in np.flatnonzero(stats[1:, 4] >= SMALLEST_DOT * DIGIT_HEIGHT**2) + 1:
        box = Box(*stats[label, :4].tolist())
        found.append(InkPiece(box.moved(piece.box.x, piece.box.y), labels[box.slices] == label))
    return OverSegmentation(tuple(found))


def drop_falling(piece: InkPiece, narrowest: float = NARROWEST_PAIR) -> OverSegmentation:
    """Cut a piece along drop-fall paths, if it is at least `narrowest` digit heights wide."""
    return _cut(piece, drop_fall_paths, DROP_FALLING, narrowest)


def contour_cuts(piece: InkPiece, narrowest: float = NARROWEST_PAIR) -> OverSegmentation:
    """Cut a piece at points of its contour, if it is at least `narrowest` digit heights wide."""
    return _cut(piece, contour_paths, CONTOUR, narrowest)


CASCADE: tuple[Segmenter, ...] = components, drop_falling, contour_cuts


def over_segment(mask: Mask, segmenters: Sequence[Segmenter] = CASCADE) -> OverSegmentation:
    """Apply each segmenter in turn to the mask of a normalised line."""
    whole = OverSegmentation((InkPiece(Box(0, 0, *mask.shape[::-1]), mask),))
    return reduce(refined, segmenters, whole)


def refined(segmentation: OverSegmentation, segmenter: Segmenter) -> OverSegmentation:
    """Return the segmentation with one more segmenter applied to every piece."""
    parted = [segmenter(piece) for piece in segmentation.pieces]
    pieces = [part for each in parted for part in each.pieces]
    pieces.sort(key=lambda piece: piece.box.x + piece.mask.nonzero()[1].mean())
    cuts = (cut for each in (segmentation, *parted) for cut in each.cuts)
    return OverSegmentation(tuple(pieces), tuple(cuts))


def _cut(
    piece: InkPiece, paths_of: Callable[[Mask], Iterable[CutPath]], kind: str, narrowest: float
) -> OverSegmentation:
    """Apply the cut paths in order, skipping any that would only shave off a sliver."""
    box = piece.box
    if box.width < narrowest * DIGIT_HEIGHT or box.height < LEAST_PAIR_HEIGHT * DIGIT_HEIGHT:
        return OverSegmentation((piece,))
    part_of = np.zeros(piece.mask.shape, np.intp)
    cuts: list[DigitCut] = []
    for path in paths_of(piece.mask):
        finer: NDArray[np.intp] = part_of + (np.arange(box.width) >= path[:, None])
        areas = np.bincount(finer[piece.mask], minlength=len(cuts) + 2)
        if areas.min() >= SMALLEST_PART * DIGIT_HEIGHT**2:
            part_of = finer
            points = zip((path + box.x).tolist(), range(box.y, box.bottom), strict=True)
            cuts.append(DigitCut(kind, tuple(points)))
    parts = (piece.part(piece.mask & (part_of == part)) for part in range(len(cuts) + 1))
    return OverSegmentation(tuple(parts), tuple(cuts))
