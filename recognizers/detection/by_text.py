"""Frames a cheque by its lines of text, where no layout tells its size or its edges."""

from collections.abc import Sequence
from dataclasses import replace

import cv2
import numpy as np

from recognizers.detection.rotation import Rotation
from recognizers.detection.sheet import Sheet
from recognizers.detection.text_lines import DetectedLine
from recognizers.model.geometry import Box, Placement

LEAST_SKEW_DEGREES = 0.7
"""Text that slopes less than this is left as it is."""
FILLED_SHARE = (0.76, 0.6)
"""Text that spans this much of a frame's width and height shows that the frame is the cheque."""
MARGIN = 0.035
"""The margin between the text and the edge of the paper, in widths of the text."""
ASPECTS = (1.6, 4.2)
"""The least and the most ratio of width to height of a cheque, with any stub at its side."""
FACE_REACH = (0.24, 0.27)
"""How far a cheque extends above and below its amount in words, in its widths."""


def whole_page(shape: tuple[int, ...]) -> Placement:
    """Return the placement of a cheque that is the whole scan, as it lies."""
    return Rotation.of(shape, 0).placement(Box(0, 0, shape[1], shape[0]))


def has_cheque_shape(box: Box) -> bool:
    """Return whether a box has the proportions of a cheque of any format."""
    return ASPECTS[0] * box.height <= box.width <= ASPECTS[1] * box.height


def turned(placement: Placement, degrees: float) -> Placement:
    """Return the placement with its upright page, and the frame on it, turned anticlockwise."""
    rotation = Rotation.of((placement.height, placement.width), degrees)
    corners = cv2.transform(placement.cheque.corners[None] - 0.5, rotation.matrix)[0] + 0.5
    frame = Box.from_edges(*corners.min(axis=0).tolist(), *corners.max(axis=0).tolist())
    matrix = placement.then(np.vstack([rotation.matrix, (0, 0, 1)])).matrix
    return Placement(matrix, *rotation.size, frame)


def around_text(sheet: Sheet, lines: Sequence[DetectedLine]) -> Placement:
    """Return a deskewed frame around the sheet's text, or the sheet's if the text fills that."""
    placement = sheet.placement
    if not lines:
        return placement
    degrees = _direction_of(lines)
    degrees = degrees if abs(degrees) > LEAST_SKEW_DEGREES else 0.0
    rectangles = ((line.centre, (line.length, line.height), line.degrees) for line in lines)
    on_sheet = np.concatenate([cv2.boxPoints(rectangle) for rectangle in rectangles])
    on_page = on_sheet * sheet.zoom + (placement.cheque.x, placement.cheque.y)
    rotation = Rotation.of((placement.height, placement.width), degrees)
    deskewed, points = turned(placement, degrees), cv2.transform(on_page[None], rotation.matrix)[0]
    text = Box.from_edges(*points.min(axis=0).tolist(), *points.max(axis=0).tolist())
    frame = deskewed.cheque
    if text.width > FILLED_SHARE[0] * frame.width and text.height > FILLED_SHARE[1] * frame.height:
        return deskewed if degrees else placement
    # A cheque that has lost its code line has no text near its foot.
    lowest = max(text.bottom, text.y + text.width / 3)
    padded = Box.from_edges(text.x, text.y, text.right, lowest).grown(MARGIN * text.width)
    return replace(deskewed, cheque=padded.clipped(deskewed.width, deskewed.height))


def around_face(sheet: Sheet, words_row: float) -> Placement:
    """Return the part of a tall frame that is the cheque, given the row of the amount in words.

    The rest is a stub, or the letter that the cheque was sent with.
    """
    frame = sheet.placement.cheque
    _, row = sheet.point_on_page((0, words_row))
    top, bottom = row - FACE_REACH[0] * frame.width, row + FACE_REACH[1] * frame.width
    face = Box.from_edges(frame.x, max(top, frame.y), frame.right, min(bottom, frame.bottom))
    return replace(sheet.placement, cheque=face)


def _direction_of(lines: Sequence[DetectedLine]) -> float:
    """Return the median direction of the long lines, each weighted by its length squared."""
    directed = [line for line in lines if line.is_directed]
    if not directed:
        return 0.0
    degrees, lengths = np.array([(line.degrees, line.length) for line in directed]).T
    mean = np.degrees(np.angle((lengths**2 * np.exp(2j * np.radians(degrees))).sum())) / 2
    offsets = (degrees - mean + 90) % 180 - 90
    return float(mean + np.quantile(offsets, 0.5, weights=lengths**2, method="inverted_cdf"))
