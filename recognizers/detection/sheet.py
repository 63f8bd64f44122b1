"""Holds the sheet: one cheque alone, upright and at the working resolution."""

from dataclasses import dataclass
from typing import Self

import cv2
import numpy as np

from recognizers.imaging.ink import Ink, ink_of, px, warped
from recognizers.model.geometry import Box, Image, Placement, Point
from recognizers.profile import PaperFormat

CLEAR_BAND_REACH_MM = 4.5
"""Half the height of the code line's band, and also its inset from the sides of the sheet."""


@dataclass(frozen=True, slots=True)
class Sheet:
    """One cheque in grey and as ink, with its placement on the scanned page."""

    grey: Image
    ink: Ink
    placement: Placement

    @classmethod
    def cut(cls, grey: Image, placement: Placement, paper: PaperFormat) -> Self:
        """Cut the cheque out of a grey scan, and scale it to the width of the paper's format."""
        cheque = placement.cheque
        zoom = px(paper.width) / cheque.width
        to_sheet = np.array([[zoom, 0, -zoom * cheque.x], [0, zoom, -zoom * cheque.y], [0, 0, 1]])
        matrix = to_sheet @ np.reshape(placement.matrix, (3, 3))
        # A frame of the paper's own shape may be a pixel off, from rounding.
        has_paper_shape = abs(zoom * cheque.height - px(paper.height)) < 2 * zoom + 1
        height = px(paper.height) if has_paper_shape else max(round(zoom * cheque.height), 1)
        sheet = warped(grey, matrix, (px(paper.width), height), zoom)
        return cls(sheet, ink_of(sheet), placement)

    def crop_of(self, page: Image, box: Box, zoom: float) -> Image:
        """Return a box of the sheet as the scanned page has it, enlarged by `zoom`."""
        cheque, scale = self.placement.cheque, zoom / self.zoom
        shift = (zoom - 1) / 2 - scale * np.array([cheque.x, cheque.y]) - zoom * box.corners[0]
        to_crop = np.array([[scale, 0, shift[0]], [0, scale, shift[1]], [0, 0, 1]])
        matrix = to_crop @ np.reshape(self.placement.matrix, (3, 3))
        size = round(zoom * box.width), round(zoom * box.height)
        return cv2.warpPerspective(page, matrix, size, borderMode=cv2.BORDER_REPLICATE)

    def clear_band(self, paper: PaperFormat) -> Box:
        """Return the band at the foot of the sheet where the code line belongs."""
        middle = len(self.ink) - px(paper.height - paper.code_line_middle)
        reach = px(CLEAR_BAND_REACH_MM)
        return Box.from_edges(reach, middle - reach, self.ink.shape[1] - reach, middle + reach)

    def point_on_page(self, point: Point) -> Point:
        """Convert a point of the sheet to the upright page."""
        cheque = self.placement.cheque
        x, y = cheque.x + point[0] * self.zoom, cheque.y + point[1] * self.zoom
        return round(x, 1), round(y, 1)

    def box_on_page(self, box: Box) -> Box:
        """Convert a box of the sheet to the upright page."""
        cheque = self.placement.cheque
        moved = box.scaled(self.zoom).moved(cheque.x, cheque.y)
        return moved.clipped(self.placement.width, self.placement.height)

    def box_from_page(self, box: Box) -> Box:
        """Convert a box of the upright page to the sheet."""
        cheque = self.placement.cheque
        return box.moved(-cheque.x, -cheque.y).scaled(1 / self.zoom)

    @property
    def zoom(self) -> float:
        """The number of the page's pixels to one pixel of the sheet."""
        return self.placement.cheque.width / int(self.ink.shape[1])
