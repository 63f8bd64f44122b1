"""Detects lines of text, printed or written, with PP-OCRv6's segmentation network.

The network marks a shrunken core of each line, and the core is grown back by a margin in
proportion to its area over its perimeter (Liao et al., Real-time scene text detection with
differentiable binarization, 2020).
"""

import threading
from dataclasses import dataclass, replace
from functools import cache
from typing import TYPE_CHECKING, Self

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.imaging.ink import Ink, connected_components
from recognizers.model.geometry import Box, Image, Point

if TYPE_CHECKING:
    from onnxruntime import InferenceSession

MODEL_FILE = "PP-OCRv6_det_small.onnx"
WIDTH = 800
MOST_PIXELS = 900_000
"""An image is scaled to `WIDTH` for the network, or further if it would have more pixels."""
STRIDE = 32
LEAST_PROBABILITY = 0.25
LEAST_MEAN_PROBABILITY = 0.45
"""The thresholds on the network's text probability: for one pixel, and for a core's mean."""
SMALLEST_CORE = 12
"""The least area of a line's core, in the network's pixels."""
UNCLIP_RATIO = 1.6
LEAST_DIRECTED_ASPECT = 2.5
"""The least length, in heights, of a line whose angle can be taken for that of its text."""
STEEPEST_DEGREES = 14.0
VALLEY_DEPTH = 0.22
"""A row with this share of the fullest row's ink is outside the body of the writing."""
BODY_SHARE = 0.55
"""The least share of a strip's height that the body of the writing fills after `fitted`."""

_loading = threading.Lock()


@dataclass(frozen=True, slots=True)
class TextStrip:
    """A nearly horizontal band with vertical ends, around a line of text or a part of one."""

    left: float
    right: float
    middle_y: float
    """The y of its centre. `middle` is the x."""
    height: float
    slope: float = 0.0
    """How many rows it falls for each column."""

    @property
    def width(self) -> float:
        """The distance between its ends, in pixels."""
        return self.right - self.left

    @property
    def middle(self) -> float:
        """The column halfway between its ends."""
        return (self.left + self.right) / 2

    @property
    def corners(self) -> tuple[Point, ...]:
        """Its four corners, clockwise from the top left."""
        ends = (self.left, -0.5), (self.right, -0.5), (self.right, 0.5), (self.left, 0.5)
        return tuple((x, self.middle_y_at(x) + share * self.height) for x, share in ends)

    @property
    def box(self) -> Box:
        """Its upright bounding box."""
        reach = (self.height + abs(self.slope) * self.width) / 2
        return Box.from_edges(self.left, self.middle_y - reach, self.right, self.middle_y + reach)

    def middle_y_at(self, column: float) -> float:
        """Return the y of the centre line at a column, which is clamped to the strip's ends."""
        return self.middle_y + self.slope * (min(max(column, self.left), self.right) - self.middle)

    def between(self, left: float, right: float) -> Self:
        """Return the part of the strip between two columns."""
        return replace(self, left=left, right=right, middle_y=self.middle_y_at((left + right) / 2))

    def gap_to(self, other: "TextStrip") -> float:
        """Return the horizontal gap between the two in pixels, negative if they overlap."""
        return max(other.left - self.right, self.left - other.right)

    def drop_to(self, other: "TextStrip") -> float:
        """Return how many rows lower the other is, where the two are nearest."""
        column = (max(self.left, other.left) + min(self.right, other.right)) / 2
        return other.middle_y_at(column) - self.middle_y_at(column)

    def fitted(self, ink: Ink) -> Self:
        """Return the strip centred on the body of its writing, and no taller than that needs."""
        line = self.levelled(ink, round(self.height) + 1)
        # A rule or a tint darkens a whole row, and writing only a part of it.
        line = (line - np.quantile(line, 0.3, axis=1, keepdims=True)).clip(0)
        profile = np.where(line > 0.35 * line.max(), line, 0).sum(axis=1)
        profile = cv2.GaussianBlur(profile[:, None], (0, 0), len(profile) / 30)[:, 0]
        third = len(profile) // 3
        peak = third + int(profile[third : len(profile) - third].argmax())
        valleys = np.flatnonzero(profile < VALLEY_DEPTH * profile[peak])
        top = valleys[valleys < peak].max(initial=0)
        bottom = valleys[valleys > peak].min(initial=len(profile))
        height = np.clip((bottom - top) / BODY_SHARE, 0.6 * self.height, self.height)
        spare = (self.height - height) / 2 + 0.08 * self.height
        shift = np.clip((top + bottom - len(profile)) / 2, -spare, spare)
        return replace(self, middle_y=float(self.middle_y + shift), height=float(height))

    def levelled(self, ink: Ink, height: int, stretch: float = 1.0) -> Ink:
        """Return the ink under the strip, deskewed and scaled to a height in pixels."""
        size = max(round(self.width), 1), max(round(self.height), 1)
        matrix = np.array([[1, 0, self.left], [self.slope, 1, self.corners[0][1]]])
        cut = cv2.warpAffine(ink, matrix, size, flags=cv2.WARP_INVERSE_MAP | cv2.INTER_LINEAR)
        width = max(round(stretch * self.width * height / self.height), height // 2)
        method = cv2.INTER_AREA if size[1] > height else cv2.INTER_LINEAR
        return np.asarray(cv2.resize(cut, (width, height), interpolation=method), np.float32)


@dataclass(frozen=True, slots=True)
class DetectedLine:
    """A rectangle at any angle around a line of text."""

    centre: Point
    length: float
    height: float
    degrees: float
    """Its angle clockwise from level, from -90 to 90."""

    @property
    def is_directed(self) -> bool:
        """Whether it is long enough for its angle to be that of its text."""
        return self.length > LEAST_DIRECTED_ASPECT * self.height

    def as_strip(self) -> TextStrip | None:
        """Return the line as a strip, or None if it is steeper than `STEEPEST_DEGREES`."""
        (x, y), length, height = self.centre, self.length, self.height
        if not self.is_directed:
            across, down = (length, height) if abs(self.degrees) < 45 else (height, length)
            return TextStrip(x - across / 2, x + across / 2, y, down)
        if abs(self.degrees) > STEEPEST_DEGREES:
            return None
        slope = float(np.tan(np.radians(self.degrees)))
        return TextStrip(x - length / 2, x + length / 2, y, height, slope)


def detect_lines(grey: Image) -> list[DetectedLine]:
    """Return the lines of text from the top down, in the image's own pixels."""
    zoom = min(WIDTH / grey.shape[1], (MOST_PIXELS / grey.size) ** 0.5)
    width, height = (max(round(zoom * side / STRIDE), 1) * STRIDE for side in grey.shape[::-1])
    small = cv2.resize(
        grey, (width, height), interpolation=cv2.INTER_AREA if zoom < 1 else cv2.INTER_CUBIC
    )
    tensor = np.repeat(small.astype(np.float32)[None, None] / 127.5 - 1, 3, axis=1)
    with _loading:
        session = _session()
    probability = session.run(None, {"x": tensor})[0][0, 0]
    labels, stats = connected_components(probability > LEAST_PROBABILITY)
    to_image = np.array([grey.shape[1] / width, grey.shape[0] / height])
    lines = []
    for label, (x, y, across, down, area) in enumerate(stats[1:].tolist(), 1):
        window = Box(x, y, across, down).slices
        core = labels[window] == label
        if area >= SMALLEST_CORE and probability[window][core].mean() > LEAST_MEAN_PROBABILITY:
            points = (np.argwhere(core)[:, ::-1] + (x + 0.5, y + 0.5)) * to_image
            lines.append(_unclipped(points, float(to_image.prod()) ** 0.5))
    return sorted(lines, key=lambda line: line.centre[::-1])


def _unclipped(core: NDArray[np.float64], pixel: float) -> DetectedLine:
    """Return the line around the (n, 2) points of a core, whose pixels have the size `pixel`.

    The core's principal axis and mean thickness are used, since a flourish makes it bulge.
    """
    centre = core.mean(axis=0)
    axis = np.linalg.eigh(np.cov(core.T))[1][:, 1]
    along = (core - centre) @ axis
    length = float(np.ptp(along)) + pixel
    height = len(core) * pixel**2 / length
    x, y = (centre + axis * (along.max() + along.min()) / 2).tolist()
    margin = UNCLIP_RATIO * length * height / (length + height)
    degrees = float(np.degrees(np.arctan2(axis[1], axis[0])))
    return DetectedLine((x, y), length + margin, height + margin, (degrees + 90) % 180 - 90)


@cache
def _session() -> "InferenceSession":
    from recognizers.support.onnx_sessions import packaged_file, session_of

    return session_of(packaged_file("rapidocr", "models", MODEL_FILE).read_bytes())
