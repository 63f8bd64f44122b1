"""Cuts upright writing into strokes, and describes each by its contour and its zones."""

from itertools import pairwise

import numpy as np
from scipy.ndimage import gaussian_filter1d
from scipy.signal import find_peaks

from recognizers.experts.shared.chain_codes import DIRECTIONS, SLOPE_ZONES, contour_slopes
from recognizers.experts.structural.letters.units import Units
from recognizers.experts.structural.word.analysis import WordStructure
from recognizers.imaging.ink import Mask, bounding_box
from recognizers.imaging.strokes.normalisation import X_HEIGHT
from recognizers.imaging.strokes.orientations import redrawn

SMOOTHING = 0.06
"""Smoothing of the vertical projection, in x-heights."""
SHALLOWEST_VALLEY = 0.03
"""Least depth of a valley in that projection, in x-heights of ink."""
CUTTING_BAND = (1.15, -0.2)
"""Top and bottom of the projected band in x-heights. Outside it, dots would make strokes."""
ZONE_EDGES = (1.7, 1.25, 0.85, 0.5, 0.15, -0.3)
"""Boundaries of the horizontal zones from the top down, in x-heights above the baseline."""
WIDEST_GAP = 0.25
"""Limit on the gap before a stroke, in x-heights."""
FEATURES = SLOPE_ZONES**2 * DIRECTIONS + (len(ZONE_EDGES) + 1) + 4
"""The contour slopes, the ink in each zone, then top, bottom, width and the gap before."""


def strokes_in(word: WordStructure) -> Units:
    """Return a word's strokes as units.

    A stroke lies between two valleys of the vertical projection, so there is about one for each
    downstroke.
    """
    mask = redrawn(word.graph.skeleton)
    zones = [0, *(min(word.body.row_at(edge), len(mask)) for edge in ZONE_EDGES), len(mask)]
    centres, rows = [], []
    last_right = -X_HEIGHT
    for start, stop in pairwise(_cuts(word, mask)):
        stroke = mask[:, start:stop]
        box = bounding_box(stroke)
        if not box.width:
            continue
        slopes = contour_slopes(stroke)
        ink = np.diff(np.insert(np.cumsum(stroke.sum(axis=1)), 0, 0)[zones])
        top, bottom = word.body.height_of(box.y), word.body.height_of(box.bottom)
        size = np.tanh([top - 1, bottom, box.width / X_HEIGHT]) / 2
        gap = min((start + box.x - last_right) / X_HEIGHT, WIDEST_GAP)
        shape = np.sqrt(slopes / max(slopes.sum(), 1))
        rows.append(np.concatenate([shape, np.sqrt(ink) / X_HEIGHT, size, [gap]]))
        centres.append((start + box.x + box.width / 2) / X_HEIGHT)
        last_right = start + box.right
    features = np.array(rows, np.float32).reshape(-1, FEATURES)
    return Units(np.array(centres), np.zeros(len(rows), np.intp), features)


def _cuts(word: WordStructure, mask: Mask) -> list[int]:
    middle = mask[slice(*map(word.body.row_at, CUTTING_BAND))]
    histogram = gaussian_filter1d(middle.sum(axis=0) / X_HEIGHT, SMOOTHING * X_HEIGHT)
    valleys, _ = find_peaks(-histogram, prominence=SHALLOWEST_VALLEY)
    return [0, *valleys.tolist(), mask.shape[1]]
