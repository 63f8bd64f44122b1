"""Extracts gradient, structural and cavity (GSC) features: 21 bits in each of 32 cells.

They follow section II.A of Jayadevan, Kolhe, Patil and Pal, "Database Development and Recognition
of Handwritten Devanagari Legal Amount Words", ICDAR 2011. The paper names the features but gives no
thresholds.
"""

from itertools import product

import cv2
import numpy as np
from numpy.typing import NDArray
from skimage.morphology import skeletonize

from recognizers.imaging.ink import Mask, dilated
from recognizers.numerics.arrays import Features, Floats

Bits = NDArray[np.bool_]
Bend = tuple[float, float]
"""How far the grid's middle is moved up and to the left, as shares of the grid. Its edges stay."""

CONTOUR_DIRECTIONS = 8
"""Directions in steps of 22.5°. The horizontal, which every header line has, gets no bit."""
SEGMENT_LENGTH = 9
CORNER_ARM = 5
"""This and `SEGMENT_LENGTH` are in pixels of an upright word, which is about 45 high."""
THRESHOLDS = (
    *(0.063, 0.06, 0.072, 0.12, 0.073, 0.064, 0.065),
    *(0.048, 0.013, 0.013),
    *(0.007, 0.006, 0.008, 0.006),
    *(0.003, 0.0025),
    *(0.03, 0.022, 0.115, 0.03, 0.015),
)
"""The share of a cell's contour, or else of its area, that usually sets each bit."""
THRESHOLD_OVER_MEAN = 0.7
"""Each threshold is about this much of its feature's mean in Hindi words, so that no bit is nearly
always set or nearly never."""

ROWS, COLUMNS = 4, 8
CELL_BLUR = (0.4, 0.48)
"""Standard deviations of a cell's weights down and across, in cells. With sharp edges, a small
shift of a stroke would change the bits of two cells."""
PAPER_WEIGHT = 0.5
"""The grid counts each row and column as having this much more ink, as a share of the mean.
Otherwise the header line alone would fill a row of cells."""
UNBENT = (0.0, 0.0)
BENDS: tuple[Bend, ...] = tuple(product((0.0, -0.06, 0.06), (0.0, -0.06, 0.06)))
"""A larger vowel sign or a wider first letter moves the rest of a word into other cells."""


def gsc_features(mask: Mask) -> Bits:
    """Return a word's 672 bits, cell by cell in reading order.

    A cell has 7 bits for contours at 22.5° to 157.5°, 3 for segments at 90°, 45° and 135°, and 4
    for corners. Then come a junction, an end point, a loop, and 4 cavities that open up, down, left
    and right.
    """
    return _bits(_feature_planes(mask), mask, UNBENT)


def gsc_features_at_each_bend(mask: Mask) -> list[Bits]:
    """Return a word's bits in each of the slightly bent grids, of which the first is not bent."""
    planes = _feature_planes(mask)
    return [_bits(planes, mask, bend) for bend in BENDS]


def dissimilarities(word: Bits, references: Bits) -> NDArray[np.float64]:
    """Return the word's dissimilarity to each reference, from 0 (equal) to 1 (opposite).

    This is the paper's equation 1,

        D = 1/2 - (S11 S00 - S10 S01) / (2 sqrt((S10 + S11)(S01 + S00)(S11 + S01)(S00 + S10))),

    where Sij counts the bits that are i in the word and j in the reference. A constant vector
    correlates with nothing, and gives 1/2.
    """
    s11 = np.count_nonzero(references & word, axis=1).astype(np.float64)
    s10 = np.count_nonzero(word) - s11
    s01 = np.count_nonzero(references, axis=1) - s11
    s00 = len(word) - s11 - s10 - s01
    spread = np.sqrt((s10 + s11) * (s01 + s00) * (s11 + s01) * (s00 + s10))
    return np.asarray(0.5 - (s11 * s00 - s10 * s01) / (2 * np.maximum(spread, 1)))


def _feature_planes(mask: Mask) -> Features:
    """Return an image of where each feature is, and last an image of ones to measure areas."""
    margin = SEGMENT_LENGTH
    word = np.pad(mask, margin)
    skeleton = skeletonize(word)
    pen = dilated(skeleton, 3, 3)
    planes = [
        *_contours(word),
        *_segments(pen),
        *_corners(pen),
        *_nodes(skeleton),
        *_cavities(word),
        np.ones_like(word),
    ]
    return np.array(planes, np.float32)[:, margin:-margin, margin:-margin]


def _bits(planes: Features, mask: Mask, bend: Bend) -> Bits:
    """Return whether each cell has much of each feature.

    The bar is the geometric mean of the usual threshold and of the one that the cell's own row
    would give. A broad pen or a round hand raises a feature all along the word, whatever it says.
    """
    counts = counts_in_cells(planes, mask, bend)
    contours, others, area = np.split(counts, [CONTOUR_DIRECTIONS, -1], axis=2)
    directions = contours[..., 1:] / (contours.sum(axis=2, keepdims=True) + 1)
    shares = np.concatenate([directions, others / (area + 1)], axis=2)
    by_row = THRESHOLD_OVER_MEAN * shares.mean(axis=1, keepdims=True)
    return np.asarray(shares > np.sqrt(by_row * THRESHOLDS)).ravel()


def _contours(word: Mask) -> list[Mask]:
    smooth = cv2.GaussianBlur(word.astype(np.float32), (0, 0), 1.0)
    angle = np.arctan2(cv2.Sobel(smooth, cv2.CV_32F, 1, 0), cv2.Sobel(smooth, cv2.CV_32F, 0, 1))
    direction = np.rint(angle * CONTOUR_DIRECTIONS / np.pi) % CONTOUR_DIRECTIONS
    contour = word & dilated(~word, 3, 3)
    return [contour & (direction == step) for step in range(CONTOUR_DIRECTIONS)]


def _segments(pen: Mask) -> list[Mask]:
    falling = np.eye(round(SEGMENT_LENGTH / np.sqrt(2)) | 1, dtype=np.uint8)
    lines = np.ones((SEGMENT_LENGTH, 1), np.uint8), falling[::-1].copy(), falling
    return [np.asarray(cv2.erode(pen.view(np.uint8), line) > 0) for line in lines]


def _corners(pen: Mask) -> list[Mask]:
    """Return masks of the four kinds of corner, where a stroke goes on in just two directions."""

    def arm(width: int, height: int, anchor: tuple[int, int]) -> Mask:
        line = np.ones((height, width), np.uint8)
        return np.asarray(cv2.erode(pen.view(np.uint8), line, anchor=anchor) > 0)

    right, left = arm(CORNER_ARM, 1, (0, 0)), arm(CORNER_ARM, 1, (CORNER_ARM - 1, 0))
    down, up = arm(1, CORNER_ARM, (0, 0)), arm(1, CORNER_ARM, (0, CORNER_ARM - 1))
    return [
        level & upright
        for level in (right & ~left, left & ~right)
        for upright in (down & ~up, up & ~down)
    ]


def _nodes(skeleton: Mask) -> list[Mask]:
    """Return masks of the junctions and the end points, by each pixel's crossing number."""
    around = (-1, -1), (-1, 0), (-1, 1), (0, 1), (1, 1), (1, 0), (1, -1), (0, -1)
    ring = np.array([np.roll(skeleton, step, axis=(0, 1)) for step in around])
    branches = (ring & ~np.roll(ring, 1, axis=0)).sum(axis=0)
    return [skeleton & (branches >= 3), skeleton & (branches == 1)]


def _cavities(word: Mask) -> list[Mask]:
    """Return masks of the loops, and of the paper that has ink on exactly three sides."""
    _, regions = cv2.connectedComponents((~word).view(np.uint8), connectivity=4)
    loops = ~word & (regions != regions[0, 0])
    seen = np.logical_or.accumulate
    sides = [seen(word), seen(word[::-1])[::-1], seen(word, 1), seen(word[:, ::-1], 1)[:, ::-1]]
    three_sides = np.sum(sides, axis=0) == 3
    return [loops, *(three_sides & ~side for side in sides)]


def equimass_grid(mask: Mask) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Return the pixel edges of 4 rows and of 8 columns that hold nearly equal amounts of ink."""
    rows, columns = _places_in_grid(mask, UNBENT)
    return np.searchsorted(rows, range(ROWS + 1)), np.searchsorted(columns, range(COLUMNS + 1))


def counts_in_cells(planes: Features, mask: Mask, bend: Bend = UNBENT) -> Features:
    """Count each plane's set pixels about each cell of the mask's grid, as (4, 8, planes)."""
    down, across = (
        np.exp(-0.5 * ((places - np.arange(cells)[:, None] - 0.5) / blur) ** 2)
        for places, cells, blur in zip(
            _places_in_grid(mask, bend), (ROWS, COLUMNS), CELL_BLUR, strict=True
        )
    )
    return np.asarray((down @ planes @ across.T).transpose(1, 2, 0), np.float32)


def _places_in_grid(mask: Mask, bend: Bend) -> tuple[Floats, Floats]:
    """Return where the middle of each row and of each column lies, in cells."""

    def places(profile: NDArray[np.intp], cells: int, shift: float) -> Floats:
        mass = profile + PAPER_WEIGHT * profile.mean()
        share = (np.cumsum(mass) - mass / 2) / mass.sum()
        return np.asarray(cells * (share + 4 * shift * share * (1 - share)))

    return places(mask.sum(axis=1), ROWS, bend[0]), places(mask.sum(axis=0), COLUMNS, bend[1])
