"""Render the shapes of a trace. Lines, dots and labels keep their size at any zoom.

They lie on paper in either theme, so their colours do not change with it.
"""

from collections.abc import Iterable

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPolygonF
from PySide6.QtWidgets import QGraphicsItem, QGraphicsPathItem, QStyleOptionGraphicsItem, QWidget

from recognizers import Layer, Marker, Polyline, Span
from recognizers.model.geometry import Point
from recognizers.model.trace import Shape
from workstation.ui.common import painting, theme

_COLOURS = (
    "#d6249f", "#009c8f", "#e02424", "#7a35e0", "#e07b00", "#1f6fe5", "#2e9e1f", "#1f3a93",
)  # fmt: skip
STRUCTURE_LAYERS = (
    Layer.BASIC_LINES, Layer.SEGMENTS, Layer.GRAPH, Layer.STRUCTURES, Layer.SINGULARITIES,
)  # fmt: skip
_LINE_PIXELS = 2.0
_DOT_RADIUS = 3.0
_LABEL_HEIGHT = 17
_TICK_PIXELS = 5

Key = tuple[Layer, str]


class OverlayPalette:
    """The palette gives each kind of shape a colour, which it keeps from cheque to cheque."""

    def __init__(self) -> None:
        self._kinds: dict[Layer, list[str]] = {layer: [] for layer in Layer}

    def admit(self, shapes: Iterable[Shape]) -> None:
        """Assign colours to any new kinds among these shapes."""
        for layer, kind in sorted({(shape.layer, shape.kind) for shape in shapes}):
            if kind not in self._kinds[layer]:
                self._kinds[layer].append(kind)

    def colour(self, layer: Layer, kind: str) -> QColor:
        """Return the colour of a kind that has been admitted."""
        # Layers start at different colours, so that two with one kind each can be told apart.
        place = list(Layer).index(layer) + self._kinds[layer].index(kind)
        return QColor(_COLOURS[place % len(_COLOURS)])


def render(shape: Shape, colour: QColor) -> QGraphicsItem:
    """Return the graphics item that draws a shape."""
    match shape:
        case Polyline():
            return _line(shape.points, colour)
        case Marker():
            return _Tag(shape.points[0], shape.label, colour, rise=1)
        case Span():
            (left, top), (right, bottom) = shape.points
            line = _line(shape.points, colour)
            for end in shape.points:
                _Tick(end, colour).setParentItem(line)
            if shape.label:
                middle = (left + right) / 2, (top + bottom) / 2
                _Tag(middle, shape.label, colour, rise=-1).setParentItem(line)
            return line


def _line(points: Iterable[Point], colour: QColor) -> QGraphicsItem:
    path = QPainterPath()
    path.addPolygon(QPolygonF([QPointF(x, y) for x, y in points]))
    item = QGraphicsPathItem(path)
    item.setPen(painting.cosmetic_pen(colour, _LINE_PIXELS))
    return item


class _Pinned(QGraphicsItem):
    """The item is drawn in the screen's pixels, around a point of the page."""

    def __init__(self, at: Point, colour: QColor, place: QRectF) -> None:
        super().__init__()
        self._colour, self._place = colour, place
        self.setFlag(QGraphicsItem.GraphicsItemFlag.ItemIgnoresTransformations)
        self.setPos(*at)

    def boundingRect(self) -> QRectF:
        return self._place.adjusted(-1, -1, 1, 1)


class _Tick(_Pinned):
    def __init__(self, at: Point, colour: QColor) -> None:
        place = QRectF(-_LINE_PIXELS / 2, -_TICK_PIXELS, _LINE_PIXELS, 2 * _TICK_PIXELS)
        super().__init__(at, colour, place)

    def paint(
        self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None
    ) -> None:
        painter.fillRect(self._place, self._colour)


class _Tag(_Pinned):
    """A tag is a label above (`rise` 1) or below (-1) its point, or a dot if it has no text."""

    def __init__(self, at: Point, text: str, colour: QColor, rise: int) -> None:
        self._text, self._font = text, theme.font(theme.SMALL_PIXELS, bold=True)
        place = QRectF(0, 0, 2 * _DOT_RADIUS, 2 * _DOT_RADIUS)
        if text:
            place = QRectF(0, 0, painting.text_width(text, self._font) + 8, _LABEL_HEIGHT)
        place.moveCenter(QPointF(0, -rise * (_LABEL_HEIGHT / 2 + 2) if text else 0))
        super().__init__(at, colour, place)

    def paint(
        self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None
    ) -> None:
        white = QColor("white")
        if self._text:
            painting.paint_rounded(painter, self._place, self._colour)
            painting.paint_text(
                painter, self._place, self._text, self._font, white, painting.CENTRE
            )
        else:
            painter.setPen(white)
            painter.setBrush(self._colour)
            painter.drawEllipse(self._place)
