"""Drawing, moving and deleting a field's box, baselines, cuts and singularities."""

from dataclasses import replace
from enum import Enum, auto
from functools import partial
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QObject, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QPainterPath, QPainterPathStroker
from PySide6.QtWidgets import QGraphicsItem, QGraphicsPathItem

from recognizers import Box, Layer, Marker, Polyline
from recognizers.annotations import Annotation
from recognizers.geometry import Point
from recognizers.trace import Shape
from workstation.ui.bench.pane import REACH_PIXELS, nearest
from workstation.ui.canvas.field_box import FieldBox

SINGULAR_LETTERS = "dlqt"
_DRAWN, _CHOSEN = "#0a8f3c", "#e02424"
_OVER_THE_MACHINES = 10


class Tool(Enum):
    MOVE = auto()
    BOX = auto()
    BASELINE = auto()
    WORD_CUT = auto()
    DIGIT_CUT = auto()
    SINGULARITY = auto()


_LAYERS = {
    Tool.BASELINE: Layer.BASELINES,
    Tool.WORD_CUT: Layer.WORD_CUTS,
    Tool.DIGIT_CUT: Layer.DIGIT_CUTS,
}


class DrawingBox(pg.ViewBox):  # type: ignore[misc]
    """While it `draws`, the left button does; the middle one still pans."""

    dragged = Signal(object, object, bool)
    """From where, to where, and whether the button was let go."""
    clicked = Signal(object)

    def __init__(self) -> None:
        super().__init__(lockAspect=True, invertY=True, enableMenu=False)
        self.draws = False

    def mouseDragEvent(self, event: Any, axis: int | None = None) -> None:  # noqa: ANN401
        if not self.draws or event.button() is not Qt.MouseButton.LeftButton:
            super().mouseDragEvent(event, axis)
            return
        event.accept()
        ends = map(self.mapSceneToView, (event.buttonDownScenePos(), event.scenePos()))
        self.dragged.emit(*ends, event.isFinish())

    def mouseClickEvent(self, event: Any) -> None:  # noqa: ANN401
        if event.button() is Qt.MouseButton.LeftButton:
            event.accept()
            self.clicked.emit(self.mapSceneToView(event.scenePos()))


class _Frame(FieldBox):
    """Held by its edge alone, so that what it encloses can be panned and drawn on."""

    def shape(self) -> QPainterPath:
        outline, stroker = QPainterPath(), QPainterPathStroker()
        outline.addRect(self.boundingRect())
        stroker.setWidth(REACH_PIXELS * (self.pixelWidth() or 1))
        return stroker.createStroke(outline)


class Marks(QObject):
    changed = Signal(object)
    """The annotation as it would now be."""

    def __init__(self, parent: QObject, view_box: DrawingBox) -> None:
        super().__init__(parent)
        self._view_box = view_box
        self.tool, self.letter = Tool.MOVE, SINGULAR_LETTERS[0]
        self.chosen: Shape | None = None
        """What Delete takes away; without one, the box."""
        self._annotation = Annotation()
        self._items: dict[Shape, Any] = {}
        self.frame, self._sketch = _Frame(), QGraphicsPathItem()
        self._sketch.setPen(pg.mkPen(_DRAWN, width=2, style=Qt.PenStyle.DashLine))
        for item in (self.frame, self._sketch):
            self._add(item)
        self.frame.hide()
        self.frame.sigRegionChangeFinished.connect(lambda: self._set_box(self.frame.box()))
        self.frame.sigClicked.connect(lambda *_: self._choose(None))
        view_box.dragged.connect(self._drag)
        view_box.clicked.connect(self._click)

    def use(self, tool: Tool) -> None:
        self.tool = tool
        self._view_box.draws = tool not in (Tool.MOVE, Tool.SINGULARITY)
        is_moving = tool is Tool.MOVE
        self._view_box.setCursor(
            Qt.CursorShape.ArrowCursor if is_moving else Qt.CursorShape.CrossCursor
        )

    def show(self, annotation: Annotation, machine_box: Box, *, visible: bool) -> None:
        self._annotation = annotation
        self.frame.place(annotation.box or machine_box)
        self.frame.mark(current=True, doubted=False)
        if annotation.box:
            self.frame.setPen(_DRAWN, width=2)
        self.frame.setVisible(visible)
        shown = annotation.shapes if visible else ()
        for shape in [each for each in self._items if each not in shown]:
            self._view_box.removeItem(self._items.pop(shape))
        for shape in shown:
            if shape not in self._items:
                self._items[shape] = self._item_of(shape)
        self._choose(self.chosen if self.chosen in shown else None)

    def delete(self) -> None:
        if self.chosen:
            self._swap(self.chosen, None)
        else:
            self.changed.emit(replace(self._annotation, box=None))

    def _item_of(self, shape: Shape) -> QGraphicsItem:
        if isinstance(shape, Marker):
            item = pg.TargetItem(shape.points[0], size=14, hoverPen=_CHOSEN, brush=None)
            item.setLabel(lambda *_: shape.label, {"color": _DRAWN, "offset": (9, 0)})
            item.sigPositionChangeFinished.connect(partial(self._moved, shape))
        else:
            item = pg.PolyLineROI(
                shape.points, handlePen=_DRAWN, hoverPen=pg.mkPen(_CHOSEN, width=3)
            )
            item.sigRegionChangeFinished.connect(partial(self._moved, shape))
            for segment in item.segments:
                segment.sigClicked.disconnect()
                segment.sigClicked.connect(partial(self._touch, shape))
        self._add(item)
        return item  # type: ignore[no-any-return]

    def _add(self, item: QGraphicsItem) -> None:
        item.setZValue(_OVER_THE_MACHINES)
        self._view_box.addItem(item, ignoreBounds=True)

    def _touch(self, shape: Shape, segment: Any, event: Any) -> None:  # noqa: ANN401
        """A click chooses a line. Another click on it adds a corner there."""
        if shape != self.chosen:
            self._choose(shape)
            return
        after = self._items[shape].segments.index(segment) + 1
        corner = _point(self._view_box.mapSceneToView(event.scenePos()))
        points = (*shape.points[:after], corner, *shape.points[after:])
        self._swap(shape, Polyline(shape.layer, points))

    def _choose(self, chosen: Shape | None) -> None:
        self.chosen = chosen
        for shape, item in self._items.items():
            item.setPen(pg.mkPen(_CHOSEN if shape == chosen else _DRAWN, width=2.5))

    def _moved(self, shape: Shape, item: Any) -> None:  # noqa: ANN401
        if isinstance(shape, Marker):
            self._swap(shape, replace(shape, points=(_point(item.pos()),)))
        else:
            corners = (item.mapToParent(handle.pos()) for handle in item.getHandles())
            self._swap(shape, Polyline(shape.layer, tuple(map(_point, corners))))

    def _drag(self, start: QPointF, end: QPointF, is_over: bool) -> None:
        path, rectangle = QPainterPath(start), QRectF(start, end).normalized()
        path.addRect(rectangle) if self.tool is Tool.BOX else path.lineTo(end)
        self._sketch.setPath(QPainterPath() if is_over else path)
        if is_over and self.tool is Tool.BOX:
            self._set_box(Box.from_edges(*rectangle.getCoords()))  # type: ignore[misc]
        elif is_over:
            self._swap(None, Polyline(_LAYERS[self.tool], (_point(start), _point(end))))

    def _click(self, at: QPointF) -> None:
        reach = REACH_PIXELS * self._view_box.viewPixelSize()[0]
        near = nearest(self._annotation.shapes, _point(at), reach)
        if near or self.tool is not Tool.SINGULARITY:
            self._choose(near)
        else:
            self._swap(None, Marker(Layer.SINGULARITIES, (_point(at),), label=self.letter))

    def _set_box(self, box: Box) -> None:
        if box.width and box.height:
            self.chosen = None
            self.changed.emit(replace(self._annotation, box=box))

    def _swap(self, old: Shape | None, new: Shape | None) -> None:
        kept = [each for each in self._annotation.shapes if each != old]
        self.chosen = new
        annotation = replace(self._annotation, shapes=(*kept, new) if new else tuple(kept))
        # The item that is being held must outlive the event that it is handling.
        QTimer.singleShot(0, self, lambda: self.changed.emit(annotation))


def _point(at: QPointF) -> Point:
    return round(at.x(), 1), round(at.y(), 1)
