"""Draw a wiring on pyqtgraph's flowchart. The chart requests changes, and runs nothing."""

from collections.abc import Mapping
from dataclasses import replace
from functools import reduce
from typing import Any

import pyqtgraph as pg
from pyqtgraph.flowchart.FlowchartGraphicsView import FlowchartGraphicsView
from pyqtgraph.flowchart.Node import Node, NodeGraphicsItem
from pyqtgraph.flowchart.Terminal import ConnectionItem, Terminal, TerminalGraphicsItem
from PySide6.QtCore import QEvent, QPointF, QRectF, QTimer, Signal
from PySide6.QtGui import QColor, QPainter, QPainterPath, QResizeEvent

from recognizers import ConfigurationError, Wiring
from recognizers.flow import editing
from recognizers.flow.operator import Port
from recognizers.flow.toolboxes import operator_named
from recognizers.flow.wiring_validation import port_of
from recognizers.model.wiring import SOURCE
from workstation.ui.common import painting, theme
from workstation.ui.common.theme import Tone

READING = ""
"""The name of the box at which the wiring ends."""
_WIDTH, _HEIGHT, _END_WIDTH, _SOCKET = 140, 48, 76, 10
_MARGIN = 24
_MAX_ZOOM = 1.15
_PORT_COLOURS = {
    Port.INK: "#6b7585", Port.PIECES: "#e07b00", Port.VOTES: "#7a35e0", Port.OPINION: "#009c8f",
}  # fmt: skip


class _Wire(ConnectionItem):  # type: ignore[misc]
    def generatePath(self, start: QPointF, stop: QPointF) -> QPainterPath:
        """Route the wire between the boxes, with a lane of its own for each socket."""
        path = QPainterPath(start)
        if isinstance(self.target, TerminalGraphicsItem):
            top = self.target.parentItem().y()
            lane = _SOCKET + (stop.y() - top - _HEIGHT / 3) / 3
            corners = [(stop.x() - lane, start.y())]
            if stop.x() < start.x():
                corners = [
                    (start.x() + lane, start.y()),
                    (start.x() + lane, top - lane),
                    (stop.x() - lane, top - lane),
                ]
            for corner in (*corners, (stop.x() - lane, stop.y())):
                path.lineTo(*corner)
        path.lineTo(stop)
        return path


class _Socket(Terminal):  # type: ignore[misc]
    """A socket only requests the wire that is dragged to it. The new wiring then draws it."""

    def __init__(self, box: "_ChartNode", name: str, io: str, port: Port | None) -> None:
        self.colour = QColor(_PORT_COLOURS.get(port or Port.INK, ""))
        super().__init__(box, name, io, multi=io == "in")
        self.graphicsItem().label.hide()
        self.graphicsItem().label.setPlainText("")
        self.graphicsItem().box.setPen(pg.mkPen(None))
        self.graphicsItem().setToolTip(f"{name}: {port}")
        self.graphicsItem().raiseContextMenu = lambda _: None

    def connectTo(self, other: "_Socket", dragged: ConnectionItem) -> None:
        dragged.close()
        if self.isInput() != other.isInput():
            self.node().chart.ask_to_wire(*sorted((self, other), key=_Socket.isInput))

    def draw_wire(self, other: "_Socket") -> ConnectionItem:
        return super().connectTo(other, _Wire(self.graphicsItem(), other.graphicsItem()))

    def recolor(self, *_: object, **__: object) -> None:
        self.graphicsItem().setBrush(pg.mkBrush(self.colour))


class _NodeItem(NodeGraphicsItem):  # type: ignore[misc]
    def __init__(self, box: "_ChartNode") -> None:
        super().__init__(box)
        self.nameItem.hide()
        self.bounds = QRectF(0, 0, _END_WIDTH if box.is_end else _WIDTH, _HEIGHT)
        self.setFlag(self.GraphicsItemFlag.ItemIsSelectable, False)

    def updateTerminals(self) -> None:
        self.terminals = {}
        for sockets, x in ((self.node.inputs(), 0), (self.node.outputs(), self.bounds.width())):
            for place, (name, socket) in enumerate(sockets.items(), 1):
                item = socket.graphicsItem()
                edge = x + (_SOCKET if x else -_SOCKET) / 2
                item.setAnchor(edge, _HEIGHT * place / (len(sockets) + 1))
                self.terminals[name] = socket, item

    def paint(self, painter: QPainter, *_: object) -> None:
        box, colours = self.node, theme.colours()
        is_chosen = box.chart.chosen == box.name()
        edge = Tone.BAD if box.tone is Tone.BAD else Tone.ACCENT if is_chosen else Tone.MUTED
        fill = colours.selected if is_chosen else colours.window if box.is_end else colours.surface
        painting.paint_rounded(painter, self.bounds, QColor(fill), colours.of(edge))
        upper = self.bounds.adjusted(11, 5, -9, -_HEIGHT / 2) if not box.is_end else self.bounds
        align = painting.CENTRE if box.is_end else painting.LEFT
        painting.paint_text(
            painter, upper, box.title, theme.font(bold=True), QColor(colours.text), align
        )
        small = theme.font(theme.SMALL_PIXELS)
        painting.paint_text(
            painter, upper.translated(0, 19), box.result, small, colours.of(box.tone)
        )

    def mouseClickEvent(self, event: Any) -> None:  # noqa: ANN401
        event.accept()
        self.node.chart.picked.emit(self.node.name())

    def mouseDragEvent(self, event: Any) -> None:  # noqa: ANN401
        if not self.node.is_end:
            super().mouseDragEvent(event)
            if event.isFinish():
                self.node.chart.ask_to_move(self.node.name(), (round(self.x()), round(self.y())))

    def keyPressEvent(self, event: QEvent) -> None:
        event.ignore()


class _ChartNode(Node):  # type: ignore[misc]
    def __init__(self, chart: "WiringChart", name: str, title: str) -> None:
        self.chart, self.title, self.is_end = chart, title, name in (SOURCE, READING)
        self.result, self.tone = "", Tone.MUTED
        super().__init__(name)
        self._plate = _NodeItem(self)

    def graphicsItem(self) -> _NodeItem:
        return self._plate

    def add_socket(self, name: str, io: str, port: Port | None) -> None:
        sockets = self.inputs() if io == "in" else self.outputs()
        self.terminals[name] = sockets[name] = _Socket(self, name, io, port)
        self._plate.updateTerminals()

    def update(self, signal: bool = True) -> None:
        """Do nothing, because the bench runs the wiring and pyqtgraph does not."""


class WiringChart(FlowchartGraphicsView):  # type: ignore[misc]
    """The chart shows a wiring as boxes and wires, and emits the wiring that an edit would give."""

    picked = Signal(str)
    changed = Signal(object)
    refused = Signal(str)

    def __init__(self) -> None:
        self.boxes: dict[str, _ChartNode] = {}
        super().__init__(None)
        self.setAccessibleName(self.tr("Wiring chart"))
        self.setAcceptDrops(False)
        self.viewBox().setMenuEnabled(False)
        self.viewBox().disableAutoRange()
        self.chosen: str | None = None
        self._wiring: Wiring | None = None
        self._wires: dict[Any, tuple[str, str]] = {}

    def show_wiring(self, wiring: Wiring) -> None:
        """Draw a wiring, unless it looks the same as the one that is shown."""
        if any(node.position is None for node in wiring.nodes.values()):
            wiring = editing.arranged(wiring)
        old, self._wiring = self._wiring, wiring
        if old and _drawing(old) == _drawing(wiring):
            return
        for item in (*self._wires, *(box.graphicsItem() for box in self.boxes.values())):
            self.viewBox().removeItem(item)
        self.boxes, self._wires = {}, {}
        self._add_boxes(wiring)
        for name, node in wiring.nodes.items():
            for place, given in enumerate(node.inputs):
                self._add_wire(given, name, "others" if place else "first")
        self._add_wire(wiring.output, READING, "first")
        if not old or old.nodes.keys() != wiring.nodes.keys():
            self.fit()

    def show_results(self, results: Mapping[str, tuple[str, Tone]], chosen: str | None) -> None:
        """Show each node's result in its box, and highlight the chosen node."""
        self.chosen = chosen
        self.setBackground(theme.colours().canvas)
        for name, box in self.boxes.items():
            box.result, box.tone = results.get(name, ("", Tone.MUTED))
            box.graphicsItem().update()

    def fit(self) -> None:
        """Zoom to show the whole wiring."""
        plates = (box.graphicsItem() for box in self.boxes.values())
        whole = reduce(QRectF.united, (each.bounds.translated(each.pos()) for each in plates))
        whole.adjust(-_MARGIN, -_MARGIN, _MARGIN, _MARGIN)
        least = QRectF(0, 0, self.width() / _MAX_ZOOM, self.height() / _MAX_ZOOM)
        least.moveCenter(whole.center())
        self.viewBox().setRange(whole.united(least), padding=0)

    def delete(self) -> None:
        """Request the removal of the selected wire, or else of the chosen node."""
        wiring, wires = (
            self._wiring,
            [ends for item, ends in self._wires.items() if item.isSelected()],
        )
        if wiring and wires:
            source, target = wires[0]
            is_output = target == READING
            self._ask(
                replace(wiring, output="")
                if is_output
                else editing.disconnected(wiring, source, target)
            )
        elif wiring and self.chosen and self.chosen in wiring.nodes:
            self._ask(editing.removed(wiring, self.chosen))

    def ask_to_wire(self, start: _Socket, end: _Socket) -> None:
        """Request a wire between two sockets, or say why they cannot be joined."""
        assert self._wiring
        wiring, source, target = self._wiring, start.node().name(), end.node().name()
        first = end.name() == "first"
        if target == READING and port_of(wiring, source) is Port.OPINION:
            self._ask(replace(wiring, output=source))
        elif target != READING and editing.can_feed(wiring, source, target, first=first):
            self._ask(editing.connected(wiring, source, target, first=first))
        else:
            text = self.tr(
                "{source} cannot feed {target}: join sockets of one colour, with no loop."
            )
            self.refused.emit(text.format(source=start.node().title, target=end.node().title))

    def ask_to_move(self, name: str, position: tuple[float, float]) -> None:
        """Request a new position for a node."""
        assert self._wiring
        node = replace(self._wiring.nodes[name], position=position)
        self._ask(editing.with_node(self._wiring, name, node))

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Keep the whole wiring in view."""
        super().resizeEvent(event)
        if self.boxes:
            self.fit()

    def _ask(self, wiring: Wiring) -> None:
        # The item that is being held must outlive the event that it is handling.

        QTimer.singleShot(0, self, lambda: self.changed.emit(wiring))

    def _add_boxes(self, wiring: Wiring) -> None:
        places = {name: node.position or (0, 0) for name, node in wiring.nodes.items()}
        x, y = places.get(wiring.output) or max(
            places.values(), key=lambda at: at[::-1], default=(0, 0)
        )
        source = self._add_box(SOURCE, self.tr("Ink"), (_WIDTH - _END_WIDTH, 0))
        source.add_socket("result", "out", Port.INK)
        end = self._add_box(READING, self.tr("Reading"), (x + editing.COLUMN_WIDTH, y))
        end.add_socket("first", "in", Port.OPINION)
        for name, node in wiring.nodes.items():
            box = self._add_box(name, name, places[name])
            try:
                operator = operator_named(node.operator)
            except ConfigurationError:
                continue
            box.add_socket("first", "in", operator.takes)
            if operator.joins:
                box.add_socket("others", "in", operator.joins)
            box.add_socket("result", "out", operator.gives)

    def _add_box(self, name: str, title: str, at: tuple[float, float]) -> _ChartNode:
        box = self.boxes[name] = _ChartNode(self, name, title)
        self.viewBox().addItem(box.graphicsItem())
        box.graphicsItem().setZValue(1)
        box.graphicsItem().setPos(*at)
        return box

    def _add_wire(self, source: str, target: str, socket: str) -> None:
        start = self.boxes[source].terminals.get("result") if source in self.boxes else None
        end = self.boxes[target].terminals.get(socket)
        if start and end and source != target and not start.connectedTo(end):
            wire = start.draw_wire(end)
            colour, chosen = start.colour, theme.colours().bad
            wire.setStyle(
                color=colour,
                width=2,
                hoverColor=colour,
                hoverWidth=3,
                selectedColor=chosen,
            )
            self._wires[wire] = source, target


def _drawing(wiring: Wiring) -> object:
    nodes = wiring.nodes.items()
    return wiring.output, {
        name: (node.operator, node.inputs, node.position) for name, node in nodes
    }
