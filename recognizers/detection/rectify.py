"""Corrects the perspective of a cheque that was found by its code line, with no outline."""

from collections.abc import Iterator
from dataclasses import replace

import cv2
import numpy as np

from recognizers.detection.by_code_line import (
    CodeLineCounter,
    FrameHypothesis,
    code_line_row,
    frame_around,
)
from recognizers.detection.sheet import Sheet
from recognizers.imaging.ink import PIXELS_PER_MM, Ink, ink_of, px, warped
from recognizers.imaging.perspective import rectifying_homography
from recognizers.model.geometry import Box, Image, Placement
from recognizers.profile import Profile

LEAST_DISTORTION_MM = 3.0
"""How far rectifying must move a corner of the cheque. Less is within the estimate's error."""
STRIP_HEIGHT_MM = 16.0
"""The height of the strip in which the code line is sought again after rectifying."""
STRETCHES = (1.0, 1.1, 0.92, 1.2, 0.85)
"""The vertical scales to try, since parallel lines do not tell how foreshortened a view is."""


def rectified_hypotheses(
    grey: Image, flat: FrameHypothesis, profile: Profile, count: CodeLineCounter
) -> Iterator[FrameHypothesis]:
    """Yield the cheque without its perspective, or nothing if its lines are square as they are."""
    if not flat.code_line:
        return
    sheet = Sheet.cut(grey, flat.placement, profile.paper)
    x, y = sheet.box_from_page(flat.code_line).corners.mean(axis=0).tolist()
    on_sheet, corners = (
        rectifying_homography(sheet.ink, (x, y)),
        Box(0, 0, *sheet.ink.shape[::-1]).corners,
    )
    moves = cv2.perspectiveTransform(corners[None], on_sheet)[0] - corners
    if np.linalg.norm(moves, axis=1).max() < LEAST_DISTORTION_MM * PIXELS_PER_MM:
        return
    cheque, zoom = flat.placement.cheque, sheet.zoom
    to_page = np.array([[zoom, 0, cheque.x], [0, zoom, cheque.y], [0, 0, 1]])
    rectified = flat.placement.then(to_page @ on_sheet @ np.linalg.inv(to_page))
    _, code_line_y = sheet.point_on_page((x, y))
    reach = zoom * px(STRIP_HEIGHT_MM) / 2
    strip = Box.from_edges(cheque.x, code_line_y - reach, cheque.right, code_line_y + reach)
    # While the code line was tilted, one of its ends may have been missed.
    row = code_line_row(_ink_in(strip, grey, rectified, zoom), profile.code_line.font, count)
    if not row:
        return
    row = replace(row, box=row.box.scaled(zoom).moved(strip.x, strip.y), pitch=row.pitch * zoom)
    rectified = replace(rectified, cheque=frame_around(row, profile))
    for stretch in STRETCHES:
        stretching = np.array([[1, 0, 0], [0, stretch, (1 - stretch) * code_line_y], [0, 0, 1]])
        yield FrameHypothesis(rectified.then(stretching), row.box).cropped_close()


def _ink_in(box: Box, grey: Image, placement: Placement, zoom: float) -> Ink:
    """Return the ink in a box of the upright page, reduced by `zoom`."""
    to_box = np.array([[1, 0, -box.x], [0, 1, -box.y], [0, 0, zoom]])
    matrix = to_box @ np.reshape(placement.matrix, (3, 3))
    size = round(box.width / zoom), round(box.height / zoom)
    return ink_of(warped(grey, matrix, size, 1 / zoom))
