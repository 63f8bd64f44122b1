"""Show a cheque with its fields' boxes and overlays, in a view that pans and zooms."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import QEvent, QRectF, Signal
from PySide6.QtGui import QColor, QPixmap, QResizeEvent
from PySide6.QtWidgets import QGraphicsItem, QGraphicsPathItem, QWidget

from recognizers import Box, ChequeReading, Field, InkFinding, Layer
from recognizers.model.trace import Trace
from workstation.ui.canvas.legend import Legend
from workstation.ui.canvas.overlays import OverlayPalette, render
from workstation.ui.canvas.page_canvas import PageCanvas
from workstation.ui.canvas.tints import FindingNames, colour_of, tint_of
from workstation.ui.common import theme
from workstation.ui.common.pixels import to_rect
from workstation.ui.widgets.boxes import vbox

PAN_STEP = 0.2
"""How far one key press pans, as a fraction of the view's width or height."""
_BOX_MARGIN = 0.01
"""A fraction of the cheque's height, added so that an outline does not hide the ink."""
_ROOM_FOR_LABELS = 0.5
"""The margin around a field that is zoomed to, as a fraction of its height."""
_ON_THE_STROKES = (Layer.SEGMENTS, Layer.GRAPH, Layer.STRUCTURES)
_PADDING = 0.015
_OVER_THE_BOXES = 3
_MIN_BOX_PIXELS = 8


class ChequeView(QWidget):
    """The view draws a page and its reading, and lets the fields' boxes be dragged."""

    box_moved = Signal(object, object)
    """Carries the field and its new box."""
    field_clicked = Signal(object)
    layers_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Cheque image"))
        self._reading: ChequeReading | None = None
        self._current: Sequence[Field] = ()
        self.layers: set[Layer] = set()
        self.shapes: Trace = ()
        """The shapes that are drawn."""
        self.tinted: tuple[InkFinding, ...] = ()
        """The signs of tampering that are drawn."""
        self._shows_tints, self._limit = True, ""
        self._names = FindingNames(self)
        self._findings: Trace = ()
        self._also: Collection[Layer] = ()
        self._items: list[QGraphicsItem] = []
        self._palette = OverlayPalette()

        self.canvas = PageCanvas()
        self.canvas.setBackgroundBrush(QColor(theme.colours().canvas))
        self.canvas.clicked.connect(self.field_clicked)
        self.canvas.dropped.connect(self._report_move)
        self._page, self.boxes = self.canvas.page, self.canvas.boxes

        self._layout = vbox(self.canvas, parent=self, margins=0)
        self.legend = Legend(self)
        self._make_room_for_legend()

    def prepare(self, page: QPixmap, reading: ChequeReading) -> None:
        """Do the slow part of showing a page now, so that it appears at once when it is opened."""
        zoom = self.canvas.scale_for(_whole_cheque(reading))
        self._page.prepare(page, page.width() * zoom * self.devicePixelRatioF())
        for finding in reading.findings:
            tint_of(finding)

    def show_page(self, page: QPixmap, reading: ChequeReading) -> None:
        """Show a new page with its reading, zoomed to the cheque."""
        self._page.set_page(page)
        self.canvas.let_go()
        self.show_reading(reading)
        self.fit()

    def show_reading(self, reading: ChequeReading) -> None:
        """Show another reading of the same page, keeping the zoom."""
        self._reading = reading
        self._draw()
        for field, box in self.boxes.items():
            box.place(_place_of(_roomy_box(reading, field)))

    def show_findings(self, shapes: Trace, also: Collection[Layer] = ()) -> None:
        """Draw further shapes. The layers in `also` are shown even if they are switched off."""
        self._findings, self._also = shapes, also
        self._draw()

    def mark(self, current: Sequence[Field], doubted: Collection[Field]) -> None:
        """Highlight the current fields and the doubted ones."""
        self._current = current
        for field, box in self.boxes.items():
            box.mark(current=field in current, doubted=field in doubted)

    def show_boxes(self, shown: bool) -> None:
        """Show or hide the fields' boxes."""
        for box in self.boxes.values():
            box.setVisible(shown)

    def show_tints(self, shown: bool) -> None:
        """Show or hide the tints on suspect ink."""
        self._shows_tints = shown
        self._draw()

    def show_layer(self, layer: Layer, shown: bool) -> None:
        """Show or hide one layer of overlays."""
        self.layers = self.layers | {layer} if shown else self.layers - {layer}
        self._draw()
        self.layers_changed.emit()

    def fit(self) -> None:
        """Zoom to the whole cheque, and stay so when the view is resized."""
        if self._reading:
            self.canvas.look_at(_whole_cheque(self._reading))

    def close_in(self, field: Field) -> None:
        """Zoom to one field."""
        if self._reading:
            box = self._reading.fields[field].box
            self.canvas.look_at(_place_of(box.grown(_ROOM_FOR_LABELS * box.height)))

    def zoom(self, steps: int) -> None:
        """Zoom in, or out for negative steps. The first step in centres on the current field."""
        if self._reading is None:
            return
        region = QRectF(self.canvas.region)
        if region == _whole_cheque(self._reading) and steps > 0 and self._current:
            region.moveCenter(to_rect(self._reading.fields[self._current[0]].box).center())
            self.canvas.look_at(region)
        self.canvas.zoom(steps, region.center())

    def pan(self, right: int, down: int) -> None:
        """Move the view by some steps to the right and down."""
        seen = self.canvas.sceneRect()
        step = seen.size() * PAN_STEP
        self.canvas.look_at(seen.translated(right * step.width(), down * step.height()))

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Keep the legend at the foot of the view."""
        self.legend.settle()
        self._make_room_for_legend()
        super().resizeEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        """Change the background when the theme changes."""
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.StyleChange):
            self.canvas.setBackgroundBrush(QColor(theme.colours().canvas))
        super().changeEvent(event)

    def _draw(self) -> None:
        found = {shape.layer for shape in self._findings}
        fields = self._reading.fields.values() if self._reading else ()
        stored = (shape for field in fields for shape in field.trace if shape.layer not in found)
        layers = self.layers.union(self._also)
        shapes = tuple(shape for shape in (*stored, *self._findings) if shape.layer in layers)
        tinted = self._reading.findings if self._reading and self._shows_tints else ()
        limit = self._names.limit(self._reading.colour_depth if self._reading else None)
        if (shapes, tinted, limit) == (self.shapes, self.tinted, self._limit):
            return
        for item in self._items:
            self.canvas.scene().removeItem(item)
        self._palette.admit(shapes)
        self._page.veil(any(shape.layer in _ON_THE_STROKES for shape in shapes))
        self.shapes, self.tinted, self._limit = shapes, tinted, limit
        self._items = [render(each, self._palette.colour(each.layer, each.kind)) for each in shapes]
        self._items += map(_tint, tinted)
        for item in self._items:
            item.setZValue(_OVER_THE_BOXES)
            self.canvas.scene().addItem(item)
        kinds = dict.fromkeys(each.kind for each in tinted)
        entries: list[tuple[str, QColor | None]] = [
            (self._names.kind(x), colour_of(x)) for x in kinds
        ]
        entries += [(limit, None)] if limit else []
        self.legend.explain({(each.layer, each.kind) for each in shapes}, self._palette, entries)
        self._make_room_for_legend()

    def _make_room_for_legend(self) -> None:
        """Keep the image above the legend, which would otherwise cover the code line."""
        self._layout.setContentsMargins(0, 0, 0, self.legend.room)

    def _report_move(self, field: Field) -> None:
        if self._reading is None:
            return
        placement, before = self._reading.placement, _roomy_box(self._reading, field)
        place = self.boxes[field].rect()
        box = Box.from_edges(place.left(), place.top(), place.right(), place.bottom())
        box = box.clipped(placement.width, placement.height)
        if not (box.width and box.height):
            self.boxes[field].place(_place_of(before))
        elif box != before:
            self.box_moved.emit(field, box)


def _whole_cheque(reading: ChequeReading) -> QRectF:
    cheque = to_rect(reading.placement.cheque)
    across, down = _PADDING * cheque.width(), _PADDING * cheque.height()
    return cheque.adjusted(-across, -down, across, down)


def _place_of(box: Box) -> QRectF:
    """Return a box's rectangle, made large enough to see and to take hold of."""
    return QRectF(box.x, box.y, max(box.width, _MIN_BOX_PIXELS), max(box.height, _MIN_BOX_PIXELS))


def _tint(finding: InkFinding) -> QGraphicsItem:
    path, pen, fill = tint_of(finding)
    item = QGraphicsPathItem(path)
    item.setPen(pen)
    item.setBrush(fill)
    return item


def _roomy_box(reading: ChequeReading, field: Field) -> Box:
    placement = reading.placement
    box = reading.fields[field].box.grown(_BOX_MARGIN * placement.cheque.height)
    return box.clipped(placement.width, placement.height)
