"""Draw, move and delete a field's box, baselines, cuts and singularities."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from enum import Enum, auto
from itertools import pairwise
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QObject, QPointF, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QGraphicsItem

from recognizers import Box, Layer, Marker, Polyline
from recognizers.model.annotations import Annotation
from recognizers.model.geometry import Point
from recognizers.model.trace import Shape, mapped
from workstation.ui.bench.annotation_box import AnnotationBox
from workstation.ui.bench.pane import REACH_PIXELS, nearest
from workstation.ui.canvas.field_box import CURRENT_COLOUR
from workstation.ui.canvas.overlays import render

SINGULAR_LETTERS = "dlqt"
_DRAWN, _CHOSEN = "#0a8f3c", "#e02424"
_OVER_THE_MACHINES = 10


class AnnotationTool(Enum):
    """The tool decides what the mouse does on the image."""

    MOVE = auto()
    BOX = auto()
    BASELINE = auto()
    WORD_CUT = auto()
    DIGIT_CUT = auto()
    SINGULARITY = auto()


_LAYERS = {
    AnnotationTool.BASELINE: Layer.BASELINES,
    AnnotationTool.WORD_CUT: Layer.WORD_CUTS,
    AnnotationTool.DIGIT_CUT: Layer.DIGIT_CUTS,
}


class DrawingBox(pg.ViewBox):  # type: ignore[misc]
    """In this view the left button draws wherever `takes_drag` says so, and pans elsewhere."""

    dragged = Signal(object, object, bool)
    """Carries the start, the end, and whether the button has been released."""
    clicked = Signal(object)

    def __init__(self) -> None:
        super().__init__(lockAspect=True, invertY=True, enableMenu=False)
        self.takes_drag: Callable[[Point], bool] = lambda _: False
        self._draws = False

    @property
    def reach(self) -> float:
        """Return the distance on the page within which the pointer touches a shape."""
        return float(REACH_PIXELS * self.viewPixelSize()[0])

    def mouseDragEvent(self, event: Any, axis: int | None = None) -> None:  # noqa: ANN401
        """Emit a drag that draws, and leave any other to pan the view."""
        start, end = map(self._on_page, (event.buttonDownScenePos(), event.scenePos()))
        if event.isStart():
            self._draws = event.button() is Qt.MouseButton.LeftButton and self.takes_drag(start)
        if not self._draws:
            super().mouseDragEvent(event, axis)
            return
        event.accept()
        self.dragged.emit(start, end, event.isFinish())

    def mouseClickEvent(self, event: Any) -> None:  # noqa: ANN401
        """Emit the point on the page that was clicked."""
        if event.button() is Qt.MouseButton.LeftButton:
            event.accept()
            self.clicked.emit(self._on_page(event.scenePos()))

    def _on_page(self, in_scene: QPointF) -> Point:
        at = self.mapSceneToView(in_scene)
        return round(at.x(), 1), round(at.y(), 1)


class AnnotationEditor(QObject):
    """The editor draws an annotation over the image, and turns mouse gestures into edits."""

    changed = Signal(object)
    """Carries the annotation as the edit would leave it."""

    def __init__(self, parent: QObject, view_box: DrawingBox) -> None:
        super().__init__(parent)
        self._view_box = view_box
        self.tool, self.letter = AnnotationTool.MOVE, SINGULAR_LETTERS[0]
        self.chosen: Shape | None = None
        """The shape that Delete removes. If it is None, Delete removes the box."""
        self._annotation, self._shown = Annotation(), False
        self._items: list[QGraphicsItem] = []
        self.frame = AnnotationBox()
        self._add(self.frame)
        self.frame.hide()
        self.frame.sigRegionChangeFinished.connect(lambda: self._set_box(self.frame.box()))
        view_box.takes_drag = self._takes_drag
        view_box.dragged.connect(self._drag)
        view_box.clicked.connect(self._click)

    def use(self, tool: AnnotationTool) -> None:
        """Switch to another tool."""
        self.tool, cursors = tool, Qt.CursorShape
        self._view_box.setCursor(
            cursors.ArrowCursor if tool is AnnotationTool.MOVE else cursors.CrossCursor
        )
        self.frame.translatable = tool is AnnotationTool.MOVE

    def show(self, annotation: Annotation, machine_box: Box, *, visible: bool) -> None:
        """Draw an annotation, with the machine's box if it has none of its own."""
        if (annotation, visible) != (self._annotation, self._shown):
            self._annotation, self._shown = annotation, visible
            self.chosen = self.chosen if self.chosen in annotation.shapes else None
            self._draw(annotation.shapes if visible else ())
        if not self.frame.isMoving:
            self.frame.place(annotation.box or machine_box)
        self.frame.setPen(_DRAWN if annotation.box else CURRENT_COLOUR, width=2)
        self.frame.setVisible(visible)

    def delete(self) -> None:
        """Remove the chosen shape, or else the annotation's box."""
        if self.chosen:
            self._swap(self.chosen, None)
        else:
            self.changed.emit(replace(self._annotation, box=None))

    def _draw(self, shapes: Iterable[Shape]) -> None:
        for item in self._items:
            self._view_box.removeItem(item)
        self._items = []
        for shape in shapes:
            colour = QColor(_CHOSEN if shape == self.chosen else _DRAWN)
            corners = (Marker(shape.layer, (corner,)) for corner in shape.points)
            self._items += [render(each, colour) for each in (shape, *corners)]
        for item in self._items:
            self._add(item)

    def _add(self, item: QGraphicsItem) -> None:
        item.setZValue(_OVER_THE_MACHINES)
        self._view_box.addItem(item, ignoreBounds=True)

    def _near(self, at: Point) -> Shape | None:
        return nearest(self._annotation.shapes, at, self._view_box.reach) if self._shown else None

    def _takes_drag(self, start: Point) -> bool:
        return self._shown and (
            self.tool in (AnnotationTool.BOX, *_LAYERS) or bool(self._near(start))
        )

    def _drag(self, start: Point, end: Point, is_over: bool) -> None:
        if self.tool is AnnotationTool.BOX:
            (left, right), (top, bottom) = map(sorted, zip(start, end, strict=True))
            box = Box.from_edges(left, top, right, bottom)
            if is_over:
                self._set_box(box)
            else:
                self.frame.place(box)
            return
        old = None if self.tool in _LAYERS else self._near(start)
        new = (
            _pulled(old, start, end, self._view_box.reach)
            if old
            else Polyline(_LAYERS[self.tool], (start, end))
        )
        if is_over:
            self._swap(old, new)
        else:
            self.chosen = new
            self._draw((*(each for each in self._annotation.shapes if each != old), new))

    def _click(self, at: Point) -> None:
        """Choose a shape, add a corner to the chosen line, or place a singularity."""
        near = self._near(at)
        if isinstance(near, Polyline) and near == self.chosen:
            self._swap(near, _with_corner(near, at))
        elif self._shown and not near and self.tool is AnnotationTool.SINGULARITY:
            self._swap(None, Marker(Layer.SINGULARITIES, (at,), label=self.letter))
        elif self._shown:
            self.chosen = near
            self._draw(self._annotation.shapes)

    def _set_box(self, box: Box) -> None:
        if box.width and box.height:
            self.chosen = None
            self._draw(self._annotation.shapes)
            self.changed.emit(replace(self._annotation, box=box))

    def _swap(self, old: Shape | None, new: Shape | None) -> None:
        kept = tuple(each for each in self._annotation.shapes if each != old)
        self.chosen = new
        self.changed.emit(replace(self._annotation, shapes=(*kept, new) if new else kept))


def _pulled(shape: Shape, start: Point, end: Point, reach: float) -> Shape:
    """Move the corner of a shape that is being held, or else the whole shape."""
    corner = min(shape.points, key=lambda each: math.dist(each, start))
    is_held = math.dist(corner, start) <= reach

    def move(point: Point) -> Point:
        if is_held and point != corner:
            return point
        return round(point[0] + end[0] - start[0], 1), round(point[1] + end[1] - start[1], 1)

    return mapped((shape,), move)[0]


def _with_corner(line: Polyline, at: Point) -> Polyline:
    detours = [
        math.dist(a, at) + math.dist(at, b) - math.dist(a, b) for a, b in pairwise(line.points)
    ]
    after = detours.index(min(detours)) + 1
    return replace(line, points=(*line.points[:after], at, *line.points[after:]))
