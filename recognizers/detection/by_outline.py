"""Finds a cheque inside an outline of paper, and corrects the perspective of a photograph."""

from functools import cached_property

import cv2
import numpy as np

from recognizers.detection.by_code_line import CodeLineCounter, FrameHypothesis, PagePreview
from recognizers.imaging.ink import px, warped
from recognizers.imaging.outlines import SheetOutline
from recognizers.model.geometry import Box, Image, Placement
from recognizers.profile import Profile

CODE_LINE_TOLERANCE_MM = 6.0
"""This is wider than for a whole page, since an outline often misses a white margin."""


class OutlinedRegion:
    """The part of a page inside an outline, rectified as if it had been scanned alone."""

    def __init__(
        self, grey: Image, outline: SheetOutline, profile: Profile, count: CodeLineCounter
    ) -> None:
        self.outline = outline
        self._grey, self._profile, self._count = grey, profile, count
        paper, (width, height) = profile.paper, outline.size
        if outline.is_flat:
            (across, down), (left, top) = outline.corners[1] - outline.corners[0], outline.middle
            degrees = np.degrees(np.arctan2(down, across))
            rotation = np.asarray(cv2.getRotationMatrix2D((left, top), degrees, 1), np.float64)
            rotation[:, 2] += width / 2 - left, height / 2 - top
            self._matrix = np.vstack([rotation, (0, 0, 1)])
        else:
            height = width * paper.height / paper.width
            flat = Box.from_edges(0, 0, width, height).corners
            self._matrix = np.asarray(cv2.getPerspectiveTransform(outline.corners, flat))
        self._size = width, height

    @cached_property
    def hypotheses(self) -> list[FrameHypothesis]:
        """The ways in which a cheque may fill the outline, if its code line is in place."""
        zoom = min(px(self._profile.paper.width) / self._size[0], 1.0)
        width, height = (round(zoom * side) for side in self._size)
        view = warped(self._grey, np.diag([zoom, zoom, 1]) @ self._matrix, (width, height), zoom)
        page = PagePreview(view, self._profile, self._count)
        seen = [] if page.is_blank() else list(page.hypotheses())
        if seen and seen[0].code_line:
            seen = seen[:1] if page.is_filled_by(seen[0], CODE_LINE_TOLERANCE_MM) else []
        return [self._on_scan(hypothesis, zoom) for hypothesis in seen]

    def _on_scan(self, hypothesis: FrameHypothesis, zoom: float) -> FrameHypothesis:
        """Convert a hypothesis about the rectified view into one at the scan's resolution."""
        rotation = np.reshape(hypothesis.placement.matrix, (3, 3)).copy()
        rotation[:2, 2] /= zoom
        matrix, cheque = rotation @ self._matrix, hypothesis.placement.cheque.scaled(1 / zoom)
        placement = Placement(tuple(matrix.ravel().tolist()), cheque.right, cheque.bottom, cheque)
        found = FrameHypothesis(
            placement, hypothesis.code_line and hypothesis.code_line.scaled(1 / zoom)
        )
        if not self.outline.is_flat:
            return found.cropped_close()
        scan = Box(0, 0, *self._grey.shape[::-1]).corners
        corners = cv2.perspectiveTransform(scan[None], matrix)[0]
        edges = *corners.min(axis=0).tolist(), *corners.max(axis=0).tolist()
        return found.within(Box.from_edges(*edges))
