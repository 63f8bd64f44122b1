"""Measures the middle zone and the drift of a level line of Latin handwriting.

The "basic lines" of Dimauro et al. bound the middle zone, or core zone, which the small letters
fill. The lower one is the baseline, and the distance between them is the x-height.
"""

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import gaussian_filter1d, uniform_filter1d
from scipy.signal import find_peaks

from recognizers.imaging.ink import Mask, upper_profile

CROWDED_ROW = (0.62, 0.55, 0.48)
"""Thresholds for a row of the middle zone, as shares of the most crossings, tried in turn."""
THINNEST_ZONE = 2.5
"""Least height of the middle zone in stroke widths. A thinner one is a single crowded row."""
NEAR_A_LINE = 0.4
"""Distance in x-heights within which a small letter's top or foot lies from a basic line."""
DRIFT_REACH = 3.0
"""Smoothing length of the baseline's drift in x-heights. A shorter rise belongs to a letter."""
LARGEST_DRIFT = 0.7
"""Largest drift of the baseline, in x-heights."""


def crossings(mask: Mask) -> NDArray[np.intp]:
    """Return the number of strokes that each row crosses, so the bar of a t adds only one."""
    return np.asarray((mask[:, 1:] & ~mask[:, :-1]).sum(axis=1) + mask[:, 0])


def middle_zone(mask: Mask) -> tuple[int, int]:
    """Return the first and the stop row of the band in which rows cross the most strokes."""
    histogram = gaussian_filter1d(crossings(mask).astype(float), 1.0, mode="constant")
    stroke_width = mask.sum() / max(np.hypot(histogram.sum(), crossings(mask.T).sum()), 1)
    for share in CROWDED_ROW:
        gain = np.concatenate([[0], np.cumsum(histogram - share * histogram.max())])
        stop = max(int(np.argmax(gain - np.minimum.accumulate(gain))), 1)
        first = int(np.argmin(gain[:stop]))
        if stop - first >= THINNEST_ZONE * stroke_width:
            break
    return first, stop


def basic_lines(mask: Mask) -> tuple[float, float]:
    """Return the rows of the upper and lower basic line: a small letter's usual top and foot."""
    first, stop = middle_zone(mask)
    height = stop - first
    foot = len(mask) - _usual_top(mask[::-1], len(mask) - stop, height)
    return _usual_top(mask, first, height), foot


def drift_of(mask: Mask) -> NDArray[np.float64]:
    """Return for each column how many rows the middle zone lies below its mean position."""
    first, stop = middle_zone(mask)
    height = stop - first
    most, step = round(LARGEST_DRIFT * height), max(height // 2, 1)
    columns = np.arange(0, mask.shape[1], step)
    edges = np.add.reduceat(np.diff(mask, axis=1, prepend=False), columns, axis=1, dtype=float)
    nearby = gaussian_filter1d(edges, DRIFT_REACH * height / step, axis=1)
    in_zone = uniform_filter1d(np.pad(nearby, ((most, most), (0, 0))), height, axis=0)
    middle = first + height // 2
    shifts = in_zone[middle : middle + 2 * most + 1].argmax(axis=0) - most
    smooth = gaussian_filter1d(shifts.astype(float), DRIFT_REACH * height / step / 2)
    return np.asarray(np.interp(np.arange(mask.shape[1]), columns, smooth - smooth.mean()))


def _usual_top(mask: Mask, row: int, height: int) -> float:
    profile = np.pad(upper_profile(mask), 1, constant_values=len(mask))
    tops = profile[find_peaks(-profile, prominence=height / 5)[0]]
    return float(np.median([row, *tops[np.abs(tops - row) <= NEAR_A_LINE * height]]))
