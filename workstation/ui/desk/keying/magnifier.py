"""Show one field of the cheque enlarged."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPixmap, QTransform
from PySide6.QtWidgets import QSizePolicy, QWidget

from recognizers import Box, InkFinding
from workstation.ui.canvas.tints import tint_of
from workstation.ui.common import painting, theme
from workstation.ui.common.pixels import resampled, to_rect

CAPTION_HEIGHT = 19
_SIDE_MARGIN, _TOP_MARGIN = 0.3, 0.1
"""Margins as fractions of the box's height, so that ink which the box cuts off is seen."""
_LEAST_INTERPOLATED_ZOOM = 0.5
"""Below this the painter's quick interpolation would skip pixels and lose thin strokes."""


class Magnifier(QWidget):
    """A magnifier shows a region of the page under a name and a caption."""

    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Expanding)
        self.setMinimumHeight(64)
        self._page = QPixmap()
        self._region = QRectF()
        self._name = self._caption = ""
        self.tinted: Sequence[InkFinding] = ()

    def show_field(self, page: QPixmap, box: Box, name: str, caption: str) -> None:
        """Show this box of a page."""
        self._page, self._name, self._caption = page, name, caption
        side, top = _SIDE_MARGIN * box.height, _TOP_MARGIN * box.height
        self._region = to_rect(box).adjusted(-side, -top, side, top)
        self.setAccessibleName(f"{name}, {caption}")
        self.update()

    def tint(self, findings: Sequence[InkFinding]) -> None:
        """Tint whatever part of these findings lies in the region."""
        self.tinted = findings
        self.update()

    def aspect(self) -> float:
        """Return the region's width divided by its height."""
        return self._region.width() / max(self._region.height(), 1)

    def paintEvent(self, event: QPaintEvent) -> None:
        """Paint the caption and the enlarged region."""
        colours = theme.colours()
        bold, small = theme.font(theme.SMALL_PIXELS, bold=True), theme.font(theme.SMALL_PIXELS)
        line = QRectF(0, 0, self.width(), CAPTION_HEIGHT - 4)
        with QPainter(self) as painter:
            painting.paint_text(painter, line, self._name, bold, QColor(colours.text))
            line.setLeft(painting.text_width(self._name, bold) + 6)
            painting.paint_text(painter, line, self._caption, small, QColor(colours.muted))
            self._paint_crop(painter, QRectF(self.rect()).adjusted(0, CAPTION_HEIGHT, 0, 0))

    def _paint_crop(self, painter: QPainter, room: QRectF) -> None:
        # The room that is left over shows what lies beside the box, where a lost digit would be.
        wanted = QRectF(self._region)
        wanted.setSize(
            room.size().scaled(wanted.size(), Qt.AspectRatioMode.KeepAspectRatioByExpanding)
        )
        wanted.setWidth(min(wanted.width(), self._region.width() + 2 * self._region.height()))
        wanted.moveCenter(self._region.center())
        region = wanted.toRect().intersected(self._page.rect())
        if region.isEmpty():
            return
        size = QSizeF(region.size()).scaled(room.size(), Qt.AspectRatioMode.KeepAspectRatio)
        place = QRectF(room.topLeft(), size)
        pixels = size.width() * self.devicePixelRatioF()
        if pixels < _LEAST_INTERPOLATED_ZOOM * region.width():
            crop = resampled(self._page.copy(region), pixels)
            painter.drawPixmap(place, crop, QRectF(crop.rect()))
        else:
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.drawPixmap(place, self._page, QRectF(region))
        painter.setPen(QColor(theme.colours().line))
        painter.drawRect(place.adjusted(0, 0, -1, -1))
        zoom = place.width() / region.width()
        painter.setClipRect(place)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        to_place = QTransform.fromTranslate(place.x(), place.y()).scale(zoom, zoom)
        painter.setTransform(to_place.translate(-region.x(), -region.y()))
        for path, pen, fill in map(tint_of, self.tinted):
            painter.fillPath(path, fill)
            painter.strokePath(path, pen)
