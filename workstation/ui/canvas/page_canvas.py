"""Show a page that the mouse pans and zooms, and whose fields' boxes it drags.

The bench has pyqtgraph for this. The desk does without, because that library takes a quarter of the
window's start, and a fifth of the time from one cheque to the next.
"""

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QResizeEvent, QTransform, QWheelEvent
from PySide6.QtWidgets import QGraphicsScene, QGraphicsView

from recognizers import CHEQUE_FIELDS, Field
from workstation.ui.canvas import grips
from workstation.ui.canvas.field_box import FieldBox
from workstation.ui.common.pixels import PageItem

ZOOM_STEP, WHEEL_NOTCH = 1.4, 120
_MIN_VIEW_PIXELS, _MAX_VIEW_PAGES = 40, 6


class PageCanvas(QGraphicsView):
    """The canvas keeps one region of the page in view. Its scene is in the page's pixels."""

    clicked = Signal(object)
    """Carries the field whose box was clicked."""
    dropped = Signal(object)
    """Carries the field whose box was dragged."""

    def __init__(self) -> None:
        super().__init__()
        self.setScene(QGraphicsScene(self))
        self.scene().setItemIndexMethod(QGraphicsScene.ItemIndexMethod.NoIndex)
        self.setFrameShape(QGraphicsView.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.FullViewportUpdate)
        self.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAcceptDrops(False)
        self.setMouseTracking(True)
        self.page = PageItem()
        self.boxes = {field: FieldBox() for field in CHEQUE_FIELDS}
        for item in (self.page, *self.boxes.values()):
            self.scene().addItem(item)
        self.region = QRectF(0, 0, 1, 1)
        """What must be in view. More of the page shows if the canvas has another shape."""
        self._pointer: QPointF | None = None
        """Where the pressed mouse last was."""
        self._held: tuple[Field, grips.Grip] | None = None
        self._held_place, self._is_dragging = QRectF(), False

    def scale_for(self, region: QRectF) -> float:
        """Return the scale at which a region just fits."""
        return min(self.width() / max(region.width(), 1), self.height() / max(region.height(), 1))

    def look_at(self, region: QRectF) -> None:
        """Bring a region of the page into view, as large as it fits."""
        self.region, scale = region, self.scale_for(region) or 1
        seen = QRectF(QPointF(), QSizeF(self.size()) / scale)
        seen.moveCenter(region.center())
        self.setSceneRect(seen)
        self.setTransform(QTransform.fromScale(scale, scale))

    def zoom(self, steps: float, around: QPointF) -> None:
        """Zoom in, or out for negative steps, while one point of the page stays where it is."""
        seen, factor = self.sceneRect(), ZOOM_STEP**-steps
        widest = _MAX_VIEW_PAGES * self.page.boundingRect().width()
        if _MIN_VIEW_PIXELS < factor * seen.width() < widest:
            self.look_at(QRectF(around + (seen.topLeft() - around) * factor, seen.size() * factor))

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Keep the region in view."""
        super().resizeEvent(event)
        self.look_at(self.region)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Zoom around the pointer."""
        self.zoom(event.angleDelta().y() / WHEEL_NOTCH, self.mapToScene(event.position().toPoint()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Take hold of a box with the left button, or else of the page."""
        self._pointer, self._is_dragging = event.position(), False
        is_left = event.button() is Qt.MouseButton.LeftButton
        self._held = self._box_at(self._pointer) if is_left else None
        if self._held:
            self._held_place = self.boxes[self._held[0]].rect()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        """Drag what is held, or show by the cursor what a drag would do."""
        if self._pointer is None:
            near = self._box_at(event.position())
            self.setCursor(grips.CURSORS[near[1]] if near else Qt.CursorShape.ArrowCursor)
            return
        shift = event.position() - self._pointer
        self._is_dragging |= shift.manhattanLength() >= grips.MIN_DRAG_PIXELS
        shift /= self.transform().m11()
        if self._is_dragging and self._held:
            field, grip = self._held
            self.boxes[field].place(grips.dragged(self._held_place, grip, shift))
        elif self._is_dragging:
            self._pointer = event.position()
            self.look_at(self.sceneRect().translated(-shift))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        """Report the box that was dragged or clicked."""
        held, self._held, self._pointer = self._held, None, None
        if held:
            (self.dropped if self._is_dragging else self.clicked).emit(held[0])

    def let_go(self) -> None:
        """End any drag without reporting it, as when another cheque is shown meanwhile."""
        self._held = self._pointer = None

    def _box_at(self, point: QPointF) -> tuple[Field, grips.Grip] | None:
        """Return the box at a point: a current one first, and only that by its edges."""
        for field, box in sorted(self.boxes.items(), key=lambda each: not each[1].is_current):
            grip = grips.grip_at(self.viewportTransform().mapRect(box.rect()), point)
            if grip and box.isVisible():
                return field, grip if box.is_current else grips.WHOLE
        return None
