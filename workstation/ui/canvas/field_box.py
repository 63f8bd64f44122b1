"""Draw the box of a field. It lies on paper in either theme, so its colours are fixed."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QGraphicsRectItem

from workstation.ui.common.painting import cosmetic_pen

CURRENT_COLOUR = "#1f5fd1"
_CURRENT = cosmetic_pen(QColor(CURRENT_COLOUR), 2)
_DOUBTED = cosmetic_pen(QColor("#e07b00"), 2, Qt.PenStyle.DashLine)
_QUIET = cosmetic_pen(QColor("#801f5fd1"), 1)
_HANDLE = QRectF(-3, -3, 6, 6)


class FieldBox(QGraphicsRectItem):
    """A box has a handle at each corner while its field is the current one."""

    def __init__(self) -> None:
        super().__init__()
        self._handles = [QGraphicsRectItem(_HANDLE, self) for _ in range(4)]
        for handle in self._handles:
            handle.setFlag(QGraphicsRectItem.GraphicsItemFlag.ItemIgnoresTransformations)
            handle.setPen(Qt.PenStyle.NoPen)
            handle.setBrush(_CURRENT.color())
        self.mark(current=False, doubted=False)

    def place(self, rect: QRectF) -> None:
        """Move the box and its handles."""
        self.setRect(rect)
        corners = rect.topLeft(), rect.topRight(), rect.bottomLeft(), rect.bottomRight()
        for handle, corner in zip(self._handles, corners, strict=True):
            handle.setPos(corner)

    def mark(self, *, current: bool, doubted: bool) -> None:
        """Style the box as the current field, as a doubted one, or as neither."""
        self.is_current = current
        self.setPen(_CURRENT if current else _DOUBTED if doubted else _QUIET)
        self.setZValue(2 if current else 1)
        for handle in self._handles:
            handle.setVisible(current)
