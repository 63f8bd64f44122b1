"""Convert arrays to Qt images, and draw a page that stays sharp at any zoom."""

import cv2
import numpy as np
from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPixmap
from PySide6.QtWidgets import QGraphicsItem, QStyleOptionGraphicsItem, QWidget

from recognizers import Box
from recognizers.model.geometry import Image

PAPER, PAPER_PRINT = "#ffffff", "#6b7585"
"""Handwriting lies on paper in either theme."""
_PAPER_PERCENTILE = 50
_CRISP_ZOOM = 4
"""From this magnification on, each pixel is a square."""
_VEIL = QColor(255, 255, 255, 165)


def to_pixmap(image: Image) -> QPixmap:
    """Convert a grey or RGB image. OpenCV does so in a third of the time that Qt takes."""
    height, width = image.shape[:2]
    shown = QImage(width, height, QImage.Format.Format_RGB32)
    if image.size:
        pixels = np.frombuffer(shown.bits(), np.uint8).reshape(height, width, 4)
        cv2.cvtColor(image, cv2.COLOR_GRAY2BGRA if image.ndim == 2 else cv2.COLOR_RGB2BGRA, pixels)
    return QPixmap.fromImage(shown, Qt.ImageConversionFlag.NoFormatConversion)


def to_see_through(image: Image) -> QPixmap:
    """Convert grey ink to black of that opacity, so that what lies beneath shows through."""
    if image.ndim == 3:
        return to_pixmap(image)
    pixels = np.ascontiguousarray(255 - image)
    height, width = pixels.shape
    shape = QImage(pixels.data, width, height, pixels.strides[0], QImage.Format.Format_Alpha8)
    return QPixmap.fromImage(shape.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied))


def to_rect(box: Box) -> QRectF:
    """Convert a box to a Qt rectangle."""
    return QRectF(box.x, box.y, box.width, box.height)


def resampled(pixmap: QPixmap, width: float) -> QPixmap:
    """Scale a pixmap smoothly. A painter that shrinks it would lose its thin strokes."""
    return pixmap.scaledToWidth(max(round(width), 1), Qt.TransformationMode.SmoothTransformation)


def paint_fitted(painter: QPainter, pixmap: QPixmap, room: QRectF) -> None:
    """Paint a pixmap in the middle of `room`, shrunk to fit but never enlarged."""
    size = QSizeF(pixmap.size())
    place = QRectF(room)
    place.setSize(size.boundedTo(size.scaled(room.size(), Qt.AspectRatioMode.KeepAspectRatio)))
    place.moveCenter(room.center())
    shown = resampled(pixmap, place.width() * painter.device().devicePixelRatioF())
    painter.drawPixmap(QRectF(place.toRect()), shown, QRectF(shown.rect()))


def to_ink_pixmap(image: Image) -> QPixmap:
    """Convert an image. Grey paper is whitened, so that it does not show as a patch."""
    if image.ndim == 3:
        return to_pixmap(image)
    paper = max(float(np.percentile(image, _PAPER_PERCENTILE)), 1)
    return to_pixmap(cv2.convertScaleAbs(image, alpha=255 / paper))


class PageItem(QGraphicsItem):
    """The graphics item draws a page, resampled for the present zoom."""

    def __init__(self) -> None:
        super().__init__()
        self._page = QPixmap()
        self._shrunk = QPixmap()
        self._prepared = 0, QPixmap()
        self._veiled = False

    def veil(self, veiled: bool) -> None:
        """Set whether the page is pale, for overlays that lie on the strokes themselves."""
        self._veiled = veiled
        self.update()

    def prepare(self, page: QPixmap, width: float) -> None:
        """Shrink a page ahead of time, to the width at which it is expected to be shown."""
        self._prepared = page.cacheKey(), resampled(page, min(width, page.width()))

    def set_page(self, page: QPixmap) -> None:
        """Show another page."""
        self.prepareGeometryChange()
        key, shrunk = self._prepared
        self._page, self._shrunk = page, shrunk if key == page.cacheKey() else QPixmap()
        self.update()

    def boundingRect(self) -> QRectF:
        """Return the page's rectangle."""
        return QRectF(self._page.rect())

    def paint(
        self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None
    ) -> None:
        """Paint the page, smoothed when it is small and as square pixels when it is large."""
        if self._page.isNull():
            return
        shown = self._page
        width = round(shown.width() * abs(painter.deviceTransform().m11()))
        if width < shown.width():
            if self._shrunk.isNull() or abs(self._shrunk.width() - width) > 1:
                self._shrunk = resampled(self._page, width)
            shown = self._shrunk
        is_crisp = width >= _CRISP_ZOOM * shown.width()
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform, not is_crisp)
        painter.drawPixmap(self.boundingRect(), shown, QRectF(shown.rect()))
        if self._veiled:
            painter.fillRect(self.boundingRect(), _VEIL)
