"""Describes a glyph by its background: the strokes that each paper pixel sees around it."""

import numpy as np
from numpy.typing import NDArray

from recognizers.experts.shared.chain_codes import chain_code_histograms
from recognizers.experts.shared.digit_strings.glyphs import Glyphs, masks_of
from recognizers.imaging.ink import Mask
from recognizers.numerics.arrays import Features
from recognizers.support.kernels import kernel

CONCAVITIES = 13
LOCI = 3**4
ZONE_ROWS, ZONE_COLUMNS = 3, 2

# The rays are (down, right): north, east, south, west, then clockwise from north-east.
_RAYS = np.array([(-1, 0), (0, 1), (1, 0), (0, -1), (-1, 1), (1, 1), (1, -1), (-1, -1)])
# A pixel's class depends on which main rays meet ink, as bits: two adjacent ones, or three.
_OPEN_CONCAVITY = np.full(16, -1)
_OPEN_CONCAVITY[[0b0011, 0b0110, 0b1100, 0b1001, 0b1110, 0b1101, 0b1011, 0b0111]] = range(8)
# Classes 8 to 11 meet ink on all four main rays but not on one diagonal. Class 12 is a hole.
_LEAKING, _CLOSED = 8, 12


def characteristic_loci(glyphs: Glyphs) -> Features:
    """Return the enhanced characteristic loci of each glyph, as (glyphs, 324).

    Glucksman codes each paper pixel by the strokes (none, one or more) in its four directions. The
    enhancement adds a code along the diagonals, and counts the upper and lower half apart.
    """
    found = np.zeros((len(glyphs), 2 * 2 * LOCI), np.float32)
    for row, mask in zip(found, masks_of(glyphs), strict=True):
        row[:] = _loci(mask).ravel()
    return np.sqrt(found)


def concavities(mask: Mask, rows: int, columns: int) -> NDArray[np.float32]:
    """Return each zone's shares of 13 concavity classes and of ink, as (rows, columns, 14).

    The classes are those of the Brazilian date paper.
    """
    counts = _concavities(np.ascontiguousarray(mask), rows, columns)
    return np.asarray(counts * (rows * columns / mask.size), np.float32)


def concavities_and_contour(glyphs: Glyphs) -> Features:
    """Return 132 features for each glyph: 13 concavities, ink and 8 chain codes in six zones."""
    found = np.zeros((len(glyphs), ZONE_ROWS, ZONE_COLUMNS, CONCAVITIES + 1 + 8), np.float32)
    for zones, mask in zip(found, masks_of(glyphs), strict=True):
        zones[..., : CONCAVITIES + 1] = concavities(mask, ZONE_ROWS, ZONE_COLUMNS)
        zones[..., CONCAVITIES + 1 :] = chain_code_histograms(mask, ZONE_ROWS, ZONE_COLUMNS) / len(
            mask
        )
    return np.sqrt(found.reshape(len(glyphs), np.prod(found.shape[1:])))


@kernel()
def _ray_crossings(mask: Mask) -> NDArray[np.uint8]:
    """Count the strokes, up to two, that each pixel's rays enter, as (8, height, width)."""
    height, width = mask.shape
    seen = np.zeros((len(_RAYS), height, width), np.uint8)
    for ray in range(len(_RAYS)):
        down, right = _RAYS[ray]
        for row in range(abs(down), height):
            y = height - 1 - row if down > 0 else row
            for column in range(abs(right), width):
                x = width - 1 - column if right > 0 else column
                enters = mask[y + down, x + right] and not mask[y, x]
                seen[ray, y, x] = min(seen[ray, y + down, x + right] + enters, 2)
    return seen


@kernel()
def _loci(mask: Mask) -> NDArray[np.float32]:
    seen = _ray_crossings(mask)
    counts = np.zeros((2, 2, LOCI), np.float32)
    for y, x in np.ndindex(mask.shape):
        if not mask[y, x]:
            for cross in range(2):
                code = 0
                for ray in range(4 * cross, 4 * cross + 4):
                    code = 3 * code + seen[ray, y, x]
                counts[2 * y // len(mask), cross, code] += 1
    return counts


@kernel()
def _concavities(mask: Mask, rows: int, columns: int) -> NDArray[np.float32]:
    seen = _ray_crossings(mask)
    height, width = mask.shape
    counts = np.zeros((rows, columns, CONCAVITIES + 1), np.float32)
    for y, x in np.ndindex(mask.shape):
        blocked = 0
        for ray in range(4):
            blocked |= (seen[ray, y, x] > 0) << ray
        kind = _OPEN_CONCAVITY[blocked]
        if mask[y, x]:
            kind = CONCAVITIES
        elif blocked == 0b1111:
            kind = _CLOSED
            for diagonal in range(4):
                if not seen[4 + diagonal, y, x]:
                    kind = _LEAKING + diagonal
        if kind >= 0:
            counts[y * rows // height, x * columns // width, kind] += 1
    return counts
