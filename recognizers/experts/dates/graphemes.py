"""Segments writing into graphemes at the minima of its upper contour.

A grapheme is a letter or a part of one.
"""

from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import find_objects
from scipy.signal import find_peaks

from recognizers.imaging.ink import Ink, Mask, bounding_box, connected_components
from recognizers.imaging.strokes.normalisation import X_HEIGHT, NormalisedLine, normalise_line
from recognizers.model.geometry import Box
from recognizers.support.kernels import kernel

LabelImage = NDArray[np.int16]

MOST_PIECES = 250
"""Number of pieces above which the ink is a pattern or a page of text, and no date."""
THICKEST_CUT = 2.0
"""Greatest length of a cut, in stroke widths."""
EDGE_PIXELS_PER_STEP = 2.5
"""Pixel sides on both edges of a stroke, per pixel of its length. It gives the stroke width."""

# These lengths are in x-heights.
SHALLOWEST_VALLEY = 0.07
FARTHEST_SHIFT = 0.5
"""How far a cut may move along the contour, from a minimum that lies over a loop or a stem."""
SMALLEST_GRAPHEME = 0.42
FARTHEST_DOT = 0.3

# Two pieces are stacked if they overlap by these shares of the smaller's and larger's width.
COVERED, COVERING = 0.75, 0.55
HALO_PIXELS = 2
"""Width of the faint edge that goes with a stroke, in pixels of the source."""


@dataclass(frozen=True, slots=True)
class GraphemeCut:
    """Describes a vertical cut through one stroke."""

    column: int
    top: int
    bottom: int


@dataclass(frozen=True)
class Graphemes:
    """Holds a line and its graphemes, from left to right."""

    line: Ink
    body: NormalisedLine
    labels: LabelImage
    """For each pixel of the normalised line, its grapheme counted from 1, or 0 for paper."""
    boxes: tuple[Box, ...]
    cuts: tuple[GraphemeCut, ...]
    """The cuts that part two graphemes."""
    loops: Mask
    """A mask of the paper that strokes enclose."""

    def __len__(self) -> int:
        return len(self.boxes)

    def ink_of(self, span: range) -> Ink:
        """Return the grey ink of a range of graphemes, cut from the original line."""
        own = (self._owners > span.start) & (self._owners <= span.stop)
        window = bounding_box(own).grown(HALO_PIXELS).slices
        return np.pad(self.line[window] * own[window], HALO_PIXELS)

    @cached_property
    def _owners(self) -> LabelImage:
        """Return the labels, mapped back to the pixels of the original line."""
        forth = cv2.invertAffineTransform(self.body.to_level)
        rows, x = np.indices(self.line.shape, np.float32)
        y = rows - self.body.rise.astype(np.float32)
        across, down = (np.asarray(a * x + b * y + c, np.float32) for a, b, c in forth.tolist())
        owners = np.asarray(cv2.remap(self.labels, across, down, cv2.INTER_NEAREST), np.int16)
        for _ in range(HALO_PIXELS):
            owners = np.where(owners > 0, owners, cv2.dilate(owners, np.ones((3, 3), np.uint8)))
        return owners


def graphemes_of(line: Ink, baseline: float | None = None) -> Graphemes | None:
    """Segment a line, or return None if it is nothing like a word or a line of words."""
    if not (body := normalise_line(line, baseline)):
        return None
    mask = np.pad(body.mask[1:-1, 1:-1], 1)
    components, found = connected_components(mask)
    if len(found) > MOST_PIECES:
        return None
    loops = cv2.floodFill(mask.astype(np.uint8), None, (0, 0), (1,))[1] == 0
    cuts, parted = _cuts(mask, loops), mask.copy()
    for cut in cuts:
        parted[cut.top : cut.bottom, cut.column] = False
    pieces, stats = connected_components(parted)
    if len(stats) > MOST_PIECES:
        return None
    component_of = np.zeros(len(stats), np.intp)
    component_of[pieces[parted]] = components[parted]
    labels = _numbered(stats[1:], component_of[1:])[pieces]
    parting = []
    for cut in cuts:
        beside = labels[cut.top : cut.bottom, cut.column - 1 : cut.column + 2]
        left, right = beside[:, 0].max(), beside[:, 2].max()
        beside[:, 1] = left or right
        if left and right and left != right:
            parting.append(cut)
    boxes = tuple(Box.from_edges(x.start, y.start, x.stop, y.stop) for y, x in find_objects(labels))
    return Graphemes(line, body, labels, boxes, tuple(parting), loops) if boxes else None


def _cuts(mask: Mask, loops: Mask) -> list[GraphemeCut]:
    contours, _ = cv2.findContours(mask.view(np.uint8), cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_NONE)
    edge = np.count_nonzero(mask[1:] != mask[:-1]) + np.count_nonzero(mask[:, 1:] != mask[:, :-1])
    stroke_width = EDGE_PIXELS_PER_STEP * int(mask.sum()) / max(int(edge), 1)
    reach = round(FARTHEST_SHIFT * X_HEIGHT)
    cuts = []
    for points in (np.ascontiguousarray(contour[:, 0]) for contour in contours):
        valleys, _ = find_peaks(points[:, 1], prominence=SHALLOWEST_VALLEY * X_HEIGHT)
        for valley in valleys:
            cut = GraphemeCut(
                *_cut_near(mask, loops, points, valley, reach, THICKEST_CUT * stroke_width)
            )
            if cut.bottom:
                cuts.append(cut)
    return cuts


@kernel()
def _cut_near(
    mask: Mask, loops: Mask, contour: NDArray[np.int32], valley: int, reach: int, thickest: float
) -> tuple[int, int, int]:
    """Return the column, top and bottom of the nearest cut of one stroke that opens no loop.

    All three are zero if there is none.
    """
    if not mask[contour[valley, 1] + 1, contour[valley, 0]]:
        return 0, 0, 0
    for step in range(2 * reach):
        x, top = contour[(valley + (step + 1) // 2 * (-1) ** step) % len(contour)]
        bottom = top
        while mask[bottom, x]:
            bottom += 1
        if not mask[top - 1, x] and not loops[bottom, x] and bottom - top <= thickest:
            return x, top, bottom
    return 0, 0, 0


def _numbered(stats: NDArray[np.int32], components: NDArray[np.intp]) -> LabelImage:
    """Return the grapheme number of the paper, which is 0, and then of each piece.

    Dots, tails and stacked pieces join a larger piece. A speck that is far from any gets 0.
    """
    left, _, width, height, area = stats.T
    overlap = np.minimum.outer(left + width, left + width) - np.maximum.outer(left, left)
    related = np.equal.outer(components, components)
    small = np.maximum(width, height) < SMALLEST_GRAPHEME * X_HEIGHT
    stacked = (overlap > COVERED * width[:, None]) & (related | (overlap > COVERING * width))
    near = small[:, None] & (overlap > -FARTHEST_DOT * X_HEIGHT)
    fits = (stacked | near) & np.less.outer(area, area)
    owners = np.arange(len(stats))
    for piece in np.argsort(-area):
        if fits[piece].any():
            closeness = overlap[piece] + X_HEIGHT * related[piece] - X_HEIGHT * small
            owners[piece] = owners[np.where(fits[piece], closeness, -np.inf).argmax()]
    heads = np.flatnonzero((owners == np.arange(len(stats))) & ~small)
    numbers = np.zeros(len(stats), np.int16)
    numbers[heads[np.argsort((left + width / 2)[heads])]] = np.arange(len(heads)) + 1
    return np.pad(numbers[owners], (1, 0))
