"""Proposes paths along which to cut touching digits apart."""

import numpy as np
from numpy.typing import NDArray
from scipy.signal import find_peaks

from recognizers.experts.shared.digit_strings.normalisation import DIGIT_HEIGHT
from recognizers.imaging.ink import Mask, upper_profile
from recognizers.support.kernels import kernel

CutPath = NDArray[np.intp]
"""For each row, the first column to the right of the cut."""

# These lengths are in digit heights.
SHALLOWEST_VALLEY = 0.06
SHALLOWEST_NECK = 0.09
LARGEST_VALLEY_OFFSET = 0.25
LIGATURE_CUT_SPACING = 0.3
THICKEST_LIGATURE = 0.22


def drop_fall_paths(mask: Mask) -> list[CutPath]:
    """Return the cuts of the drop-fall algorithm, least ink first.

    A drop starts over each valley of the outline. It falls downwards and upwards, and rolls left
    and right.
    """
    width = mask.shape[1]
    found = []
    for vertical in (1, -1):
        for start in _peaks(upper_profile(mask[::vertical]), SHALLOWEST_VALLEY):
            for side in (1, -1):
                path = _fall(np.ascontiguousarray(mask[::vertical]), start, side)
                found.append(np.minimum(path[::vertical], width - 1))
    return sorted(found, key=lambda path: _ink_crossed(mask, path))


def contour_paths(mask: Mask) -> list[CutPath]:
    """Return cuts that are found from the upper and lower contour.

    First come those from a valley of the upper contour to a facing peak of the lower one. Then come
    vertical cuts through each neck, and at intervals along ligatures.
    """
    height, width = mask.shape
    upper, lower = upper_profile(mask), height - 1 - upper_profile(mask[::-1])
    rows = np.arange(height)
    found = [
        np.interp(rows, (upper[valley], lower[peak]), (valley, peak)).round().astype(np.intp)
        for valley in _peaks(upper, SHALLOWEST_VALLEY)
        for peak in _peaks(-lower, SHALLOWEST_VALLEY)
        if abs(valley - peak) <= LARGEST_VALLEY_OFFSET * DIGIT_HEIGHT
        and upper[valley] < lower[peak]
    ]
    step = round(LIGATURE_CUT_SPACING * DIGIT_HEIGHT)
    thin = lower - upper < THICKEST_LIGATURE * DIGIT_HEIGHT
    ligatures = [column for column in range(step, width - step + 1) if thin[column]][::step]
    straight = (*_peaks(upper - lower, SHALLOWEST_NECK), *ligatures)
    return found + [np.full(height, column, np.intp) for column in straight]


def _peaks(profile: NDArray[np.intp], prominence: float) -> list[int]:
    return list(find_peaks(profile, prominence=prominence * DIGIT_HEIGHT)[0])


def _ink_crossed(mask: Mask, path: CutPath) -> int:
    return int(mask[np.arange(len(path)), path].sum())


@kernel()
def _fall(mask: Mask, column: int, side: int) -> CutPath:
    """Return the path of a drop that falls, slides, rolls to `side`, or else seeps through."""
    height, width = mask.shape
    path = np.full(height, column, np.intp)
    for row in range(height - 1):
        while mask[row + 1, column] and not mask[row, column] and 0 < column < width - 1:
            if not mask[row + 1, column + side]:
                column += side
            elif not mask[row + 1, column - side]:
                column -= side
            elif not mask[row, column + side]:
                column += side
                continue
            break
        path[row + 1] = column
    return path
