"""Measures the pen along a line of writing: its darkness, its colour and its width.

Everything is measured at the centres of strokes, and as absorbance, log(paper / pixel), which adds
over layers of ink and so does not depend on the tint of the paper or on the light.
"""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.detection.ink_line import InkLine
from recognizers.detection.sheet import Sheet
from recognizers.imaging.ink import dilated
from recognizers.model.findings import ColourDepth
from recognizers.model.geometry import Image

ZOOM = 1.5
"""The resolution of the measurement against the sheet's, which makes it about 300 dpi."""
MARGIN_PIXELS = 8
PAPER_STEP, PAPER_WINDOW = 6, 9
"""The paper is the median over a window of so many samples, taken so many pixels apart."""
VEILING_GLARE = 12
"""The grey levels that are added to paper and pixel, so that black has a finite absorbance."""
LEAST_ABSORBANCE = 0.22
LEAST_COLOUR = 6
"""A scan is in colour if a hundredth of its pixels have channels so many levels apart."""

_AXES = np.array([(0, 1), (1, 0), (1, 1), (1, -1)])
_CHORD = np.arange(-5, 6)


@dataclass(frozen=True, slots=True)
class PenSamples:
    """The measurements at the stroke centres of one line."""

    columns: NDArray[np.float64]
    """(n,): the column of each centre in the line's ink."""
    features: NDArray[np.float64]
    """(n, 4): log absorbance, red against blue, green against both, and log stroke width."""

    def after(self, column: float) -> "PenSamples":
        """Return those from a column on."""
        is_kept = self.columns >= column
        return PenSamples(self.columns[is_kept], self.features[is_kept])


def colour_depth(page: Image) -> ColourDepth:
    """Return whether a scan is colour, grey or bitonal, judging by its pixel values."""
    pixels = page[:: max(len(page) // 150, 1), :: max(page.shape[1] // 150, 1)]
    if page.ndim == 3 and np.quantile(np.ptp(pixels, axis=2), 0.99) > LEAST_COLOUR:
        return ColourDepth.COLOUR
    dark = pixels[pixels < 235]
    is_bitonal = np.count_nonzero(dark > 20) <= 0.02 * dark.size
    return ColourDepth.BITONAL if is_bitonal else ColourDepth.GREY


def pen_samples(page: Image, sheet: Sheet, line: InkLine) -> PenSamples:
    """Measure a line of a sheet on the scanned page, which still has its colours."""
    crop = sheet.crop_of(page, line.box.grown(MARGIN_PIXELS), ZOOM)
    crop = crop if crop.ndim == 3 else cv2.cvtColor(crop, cv2.COLOR_GRAY2RGB)
    size = crop.shape[1::-1]
    sparse = np.ascontiguousarray(crop[::PAPER_STEP, ::PAPER_STEP])
    paper = cv2.resize(cv2.medianBlur(sparse, PAPER_WINDOW), size)
    logarithms = np.log(np.arange(256, dtype=np.float32) + VEILING_GLARE)
    absorbance = cv2.LUT(paper, logarithms) - cv2.LUT(crop, logarithms)
    mean = cv2.transform(absorbance, np.full((1, 3), 1 / 3))
    mean = np.asarray(cv2.GaussianBlur(mean, (5, 5), 0.7), np.float32)
    line_mask = cv2.resize(np.pad(line.ink, MARGIN_PIXELS), size) > 0.15
    line_mask[:6] = line_mask[-6:] = line_mask[:, :6] = line_mask[:, -6:] = False
    rows, columns = _stroke_centres(mean, line_mask)
    # JPEG keeps colour at half the resolution, so it is summed over the stroke and its fringe.
    fringe = cv2.bitwise_and(absorbance, absorbance, mask=dilated(line_mask, 3, 3).view(np.uint8))
    red, green, blue = cv2.blur(fringe, (5, 5))[rows, columns].T
    total = np.maximum((red + green + blue) / 3, 0.02)
    features = (
        np.log(mean[rows, columns]),
        (red - blue) / total,
        (red + blue - 2 * green) / total,
        np.log(_stroke_widths(mean, rows, columns)),
    )
    return PenSamples(columns / ZOOM - MARGIN_PIXELS, np.stack(features, axis=1).astype(np.float64))


def _stroke_centres(
    absorbance: NDArray[np.float32], line_mask: NDArray[np.bool_]
) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Return the pixels that are darker than both neighbours along three axes of the four."""
    rows, columns = np.nonzero(line_mask & (absorbance > LEAST_ABSORBANCE))
    here = absorbance[rows, columns]
    peaks = np.sum(
        [
            (here > absorbance[rows - down, columns - across])
            & (here >= absorbance[rows + down, columns + across])
            for down, across in _AXES
        ],
        axis=0,
    )
    return rows[peaks >= 3], columns[peaks >= 3]


def _stroke_widths(
    absorbance: NDArray[np.float32], rows: NDArray[np.intp], columns: NDArray[np.intp]
) -> NDArray[np.float64]:
    """Return the least width over four axes: the ink summed along a chord, over its centre's."""
    down, across = _AXES.T[:, :, None, None] * _CHORD
    ink = 1 - np.exp(-absorbance[rows[:, None] + down, columns[:, None] + across])
    chords = (ink / ink[..., len(_CHORD) // 2, None]).clip(0, 1).sum(axis=2)
    return np.asarray((chords * np.hypot(*_AXES.T)[:, None]).min(axis=0))
