"""Explain the colours of the overlays."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QObject, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from recognizers import Layer
from workstation.ui.canvas.overlays import Key, OverlayPalette
from workstation.ui.common import painting, theme

_ROW_HEIGHT, _SWATCH, _INDENT, _GAP = 21, 8, 11, 5


class LayerNames(QObject):
    """`LayerNames` names the layers of a trace in the language of the interface."""

    def title(self, layer: Layer) -> str:
        """Return a layer's name."""
        return {
            Layer.BASELINES: self.tr("Baselines"),
            Layer.GUIDELINES: self.tr("Guidelines"),
            Layer.HEADER_LINES: self.tr("Header lines"),
            Layer.WORD_CUTS: self.tr("Word cuts"),
            Layer.GRID: self.tr("Feature grid"),
            Layer.BASIC_LINES: self.tr("Basic lines"),
            Layer.SEGMENTS: self.tr("Oriented segments"),
            Layer.GRAPH: self.tr("Graph"),
            Layer.STRUCTURES: self.tr("Structures"),
            Layer.SINGULARITIES: self.tr("Singularities"),
            Layer.GROUPS: self.tr("Separators and groups"),
            Layer.WORDS: self.tr("Words of the candidate"),
            Layer.GRAPHEMES: self.tr("Graphemes"),
            Layer.DATE_PARTS: self.tr("Parts of the date"),
            Layer.DIGIT_CUTS: self.tr("Digit cuts"),
            Layer.TEXT_LINES: self.tr("Lines of text"),
        }[layer]


class Legend(QWidget):
    """The legend lies over the foot of its parent."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setAccessibleName(self.tr("Legend"))
        self._parent, self._names = parent, LayerNames(self)
        self._entries: list[tuple[str, QColor | None]] = []
        """Each text with its colour, which is None for the title of a layer."""
        self._places: list[QRectF] = []
        self.hide()

    def explain(
        self,
        keys: Iterable[Key],
        palette: OverlayPalette,
        first: Sequence[tuple[str, QColor | None]] = (),
    ) -> None:
        """List the `first` entries and then these layers and kinds, or hide if there are none."""
        shown, self._entries = sorted(keys), list(first)
        for layer in Layer:
            kinds = {key[1]: palette.colour(*key) for key in shown if key[0] is layer}
            # Shapes of no special kind go by their layer's name.
            if kinds:
                self._entries += [(self._names.title(layer), kinds.pop("", None)), *kinds.items()]
        self.setAccessibleDescription(", ".join(text for text, _ in self._entries))
        self.setVisible(bool(self._entries))
        self.settle()

    @property
    def room(self) -> int:
        """Return the height to keep clear for it. That is never 0, so one row moves nothing."""
        return max(self.height() if self._entries else 0, _ROW_HEIGHT)

    def settle(self) -> None:
        """Wrap the entries to the parent's width, and move to its foot."""
        width, x, y = self._parent.width(), 0.0, 0
        self._places = []
        for text, colour in self._entries:
            length = _INDENT + painting.text_width(text, _font(colour)) + _GAP
            if x and x + length > width:
                x, y = _INDENT if colour else 0, y + _ROW_HEIGHT
            self._places.append(QRectF(x, y, length, _ROW_HEIGHT))
            x += length
        self.setGeometry(0, self._parent.height() - y - _ROW_HEIGHT, width, y + _ROW_HEIGHT)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        """Paint the entries and their swatches."""
        colours = theme.colours()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours.surface))
            for (text, colour), place in zip(self._entries, self._places, strict=True):
                if colour:
                    swatch = QRectF(place.x(), place.center().y() - _SWATCH / 2, _SWATCH, _SWATCH)
                    painting.paint_rounded(painter, swatch, colour)
                room = place.adjusted(_INDENT, 0, 0, 0)
                painting.paint_text(painter, room, text, _font(colour), QColor(colours.text))


def _font(colour: QColor | None) -> QFont:
    return theme.font(theme.SMALL_PIXELS, bold=colour is None)
