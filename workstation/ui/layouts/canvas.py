"""Show a cheque with a layout's rectangles, to be drawn with the mouse or moved with keys."""

from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QPixmap,
    QWheelEvent,
)
from PySide6.QtWidgets import QWidget

from recognizers import Box
from recognizers.model.geometry import Image
from recognizers.model.layout import Edges
from recognizers.profile import PaperFormat
from workstation.ui.canvas import grips
from workstation.ui.canvas.page_canvas import WHEEL_NOTCH, ZOOM_STEP
from workstation.ui.common import painting, theme
from workstation.ui.common.pixels import PAPER, resampled, to_pixmap, to_rect

_MARGIN_PIXELS, _MOST_ZOOM = 10, 6.0
_STEP_MM, _MIN_SIDE_MM = 0.5, 1.0
_ARROWS = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}
# The outlines lie on paper in either theme, so their colours are fixed.
FIELD, OFF_THE_PRINT, PRINTED, _FOUND = "#1f5fd1", "#c76a00", "#7b4fb5", "#17753f"


@dataclass(frozen=True, slots=True)
class PartOutline:
    """An outline is the rectangle of one part of a layout, in millimetres."""

    edges: Edges
    title: str
    colour: str
    is_line: bool = False


class LayoutCanvas(QWidget):
    """The canvas draws the outlines over a cheque, and emits edits of the current one."""

    picked = Signal(int)
    dragged = Signal(object)
    """Carries the new edges of the current outline."""
    nudged = Signal(object)

    def __init__(self, paper: PaperFormat) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("The cheque and its fields"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.setMinimumHeight(200)
        self._paper = QRectF(0, 0, paper.width, paper.height)
        self._page, self._shrunk, self._cheque = QPixmap(), QPixmap(), QRectF()
        self._found: Sequence[Box] = ()
        self._outlines: Sequence[PartOutline] = ()
        self._current = 0
        self._press: QPointF | None = None
        self._dragging: QRectF | None = None
        self._zoom, self._middle = 1.0, self._paper.center()
        """How far it is magnified, and the point in millimetres that is then in the middle."""

    def show_page(self, page: Image | None, cheque: Box, found: Sequence[Box] = ()) -> None:
        """Show a cheque, with the boxes of the ink that a reading `found` on it."""
        self._page = QPixmap() if page is None else to_pixmap(page)
        self._shrunk, self._cheque, self._found = QPixmap(), to_rect(cheque), found
        self.update()

    def show_outlines(self, outlines: Sequence[PartOutline], current: int) -> None:
        """Show these outlines, of which the one at `current` can be edited."""
        # A part that is picked with the mouse must stay under it.
        if current != self._current and self._press is None:
            self._middle = _middle_of(outlines[current].edges)
        self._outlines, self._current = outlines, current
        self.update()

    def zoom(self, steps: float, at: QPointF | None = None) -> None:
        """Zoom in, or out for negative steps: around a point, or else on the current outline."""
        before = self._zoom
        self._zoom = min(max(before * ZOOM_STEP**steps, 1.0), _MOST_ZOOM)
        if at is None and self._outlines:
            self._middle = _middle_of(self._outlines[self._current].edges)
        elif at is not None:
            after, self._zoom = self._zoom, before
            fixed, middle = (
                self._point_in_millimetres(x) for x in (at, QRectF(self.rect()).center())
            )
            self._zoom, self._middle = after, fixed + (middle - fixed) * before / after
        self.update()

    def fit(self) -> None:
        """Show the whole cheque."""
        self._zoom = 1.0
        self.update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Zoom around the pointer."""
        self.zoom(event.angleDelta().y() / WHEEL_NOTCH, event.position())

    def on_screen(self, edges: Edges) -> QRectF:
        """Convert edges in millimetres to a rectangle in the widget."""
        sheet, (left, top, right, bottom) = self._sheet(), edges
        zoom = sheet.width() / self._paper.width()
        corners = (sheet.topLeft() + QPointF(*at) * zoom for at in ((left, top), (right, bottom)))
        return QRectF(*corners)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Start a click or a drag. A drag inside another outline is of that one."""
        if event.button() is Qt.MouseButton.LeftButton and self._outlines:
            self._press = event.position()
            if self._grip_at(self._press) is None:
                self._pick_at(self._press)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        """Move, resize or redraw the current outline, or show what a drag would do."""
        if self._press is None:
            grip = self._grip_at(event.position())
            self.setCursor(grips.CURSORS.get(grip, Qt.CursorShape.CrossCursor))
            return
        shift = event.position() - self._press
        if self._dragging or shift.manhattanLength() >= grips.MIN_DRAG_PIXELS:
            dragging = QRectF(self._press, event.position())
            if grip := self._grip_at(self._press):
                place = self.on_screen(self._outlines[self._current].edges)
                dragging = grips.dragged(place, grip, shift)
            self._dragging = dragging.normalized().intersected(self._sheet())
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        """Emit the dragged outline, or pick the one that was clicked."""
        if self._press is None or event.button() is not Qt.MouseButton.LeftButton:
            return
        dragging, self._dragging = self._dragging, None
        if dragging is None:
            self._pick_at(event.position())
        elif _is_sizeable(edges := self._in_millimetres(dragging)):
            self.dragged.emit(edges)
        self._press = None
        self.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Nudge the outline with the arrows, or only its lower right corner with Shift."""
        arrow = _ARROWS.get(Qt.Key(event.key()))
        if arrow is None or not self._outlines:
            super().keyPressEvent(event)
            return
        left, top, right, bottom = self._outlines[self._current].edges
        across, down = (_STEP_MM * each for each in arrow)
        if not event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            left, top = left + across, top + down
        if _is_sizeable(edges := (left, top, right + across, bottom + down)):
            self.nudged.emit(edges)

    def paintEvent(self, event: QPaintEvent) -> None:
        """Paint the cheque and the outlines, the current one on top."""
        colours, sheet = theme.colours(), self._sheet()
        edge = QColor(colours.accent) if self.hasFocus() else None
        with QPainter(self) as painter:
            painting.paint_rounded(painter, QRectF(self.rect()), QColor(colours.canvas), edge)
            painter.fillRect(sheet, QColor(PAPER))
            if not self._page.isNull():
                self._paint_page(painter, sheet)
            for at, outline in enumerate(self._outlines):
                if at != self._current:
                    _paint_outline(painter, outline, self.on_screen(outline.edges), False)
            for outline in self._outlines[self._current : self._current + 1]:
                place = self._dragging or self.on_screen(outline.edges)
                _paint_outline(painter, outline, place, True)

    def _paint_page(self, painter: QPainter, sheet: QRectF) -> None:
        zoom = sheet.width() / self._cheque.width()
        width = max(round(self._page.width() * min(zoom * self.devicePixelRatioF(), 2)), 1)
        if self._shrunk.width() != width:
            self._shrunk = resampled(self._page, width)
        painter.save()
        painter.setClipRect(sheet)
        painter.translate(sheet.topLeft() - self._cheque.topLeft() * zoom)
        painter.scale(zoom, zoom)
        painter.drawPixmap(QRectF(self._page.rect()), self._shrunk, QRectF(self._shrunk.rect()))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(QPen(QColor(_FOUND), 2 / zoom, Qt.PenStyle.DotLine))
        painter.drawRects([to_rect(box) for box in self._found])
        painter.restore()

    def _sheet(self) -> QRectF:
        room = QSizeF(self.width() - 2 * _MARGIN_PIXELS, self.height() - 2 * _MARGIN_PIXELS)
        size = self._paper.size().scaled(room, Qt.AspectRatioMode.KeepAspectRatio) * self._zoom
        shift = (self._paper.center() - self._middle) * size.width() / self._paper.width()
        spare = ((size - room) / 2).expandedTo(QSizeF(0, 0))
        across = min(max(shift.x(), -spare.width()), spare.width())
        down = min(max(shift.y(), -spare.height()), spare.height())
        sheet = QRectF(QPointF(), size)
        sheet.moveCenter(QRectF(self.rect()).center() + QPointF(across, down))
        return sheet

    def _point_in_millimetres(self, point: QPointF) -> QPointF:
        return QPointF(*self._in_millimetres(QRectF(point, point))[:2])

    def _in_millimetres(self, place: QRectF) -> Edges:
        sheet = self._sheet()
        zoom, at = self._paper.width() / sheet.width(), place.translated(-sheet.topLeft())
        return at.left() * zoom, at.top() * zoom, at.right() * zoom, at.bottom() * zoom

    def _grip_at(self, point: QPointF) -> grips.Grip | None:
        if not self._outlines:
            return None
        return grips.grip_at(self.on_screen(self._outlines[self._current].edges), point)

    def _pick_at(self, point: QPointF) -> None:
        places = enumerate(self.on_screen(outline.edges) for outline in self._outlines)
        areas = {at: each.width() * each.height() for at, each in places if each.contains(point)}
        if areas:
            self.picked.emit(min(areas, key=areas.__getitem__))


def _middle_of(edges: Edges) -> QPointF:
    left, top, right, bottom = edges
    return QPointF((left + right) / 2, (top + bottom) / 2)


def _is_sizeable(edges: Edges) -> bool:
    left, top, right, bottom = edges
    return min(right - left, bottom - top) >= _MIN_SIDE_MM


def _paint_outline(
    painter: QPainter, outline: PartOutline, place: QRectF, is_current: bool
) -> None:
    colour, wash = QColor(outline.colour), QColor(outline.colour)
    wash.setAlphaF(0.16 if is_current else 0.07)
    painter.setBrush(wash)
    painter.setPen(QPen(colour, 2 if is_current else 1))
    painter.drawRect(place)
    if outline.is_line:
        painter.setPen(QPen(colour, 3 if is_current else 2))
        painter.drawLine(place.bottomLeft(), place.bottomRight())
    if is_current:
        for corner in (place.topLeft(), place.topRight(), place.bottomLeft(), place.bottomRight()):
            painter.fillRect(QRectF(corner - QPointF(4, 4), QSizeF(8, 8)), colour)
    if is_current or outline.colour != PRINTED:
        font = theme.font(theme.SMALL_PIXELS - 1, bold=True)
        tag = QRectF(
            place.left() + 5, place.top() - 14, painting.text_width(outline.title, font) + 8, 14
        )
        painter.fillRect(tag, colour)
        painting.paint_text(painter, tag, outline.title, font, QColor(PAPER), painting.CENTRE)
