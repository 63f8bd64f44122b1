"""What the colours of the overlays mean."""

import html
from collections.abc import Iterable

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QLabel, QWidget

from recognizers import Layer
from workstation.ui import theme
from workstation.ui.canvas.overlays import Key, Palette


class LayerNames(QObject):
    def title(self, layer: Layer) -> str:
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
        }[layer]


class Legend(QLabel):
    """It lies over the foot of its parent, so that nothing moves when it comes and goes."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setObjectName("legend")
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._names = LayerNames(self)
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setWordWrap(True)
        self.setFont(theme.font(theme.SMALL_PIXELS))
        self.setContentsMargins(8, 3, 8, 3)
        self.hide()

    def explain(self, keys: Iterable[Key], palette: Palette) -> None:
        shown = sorted(keys)
        entries: list[str] = []
        for layer in (each for each in Layer if any(key[0] is each for key in shown)):
            entries.append(
                f"{'&emsp;' * bool(entries)}<b>{_unbroken(self._names.title(layer))}</b>"
            )
            entries += [_entry(key[1], palette.colour(*key)) for key in shown if key[0] is layer]
        self.setText("&nbsp; ".join(entries))
        self.setVisible(bool(entries))
        self.settle()

    def settle(self) -> None:
        if parent := self.parentWidget():
            height = self.heightForWidth(parent.width())
            self.setGeometry(0, parent.height() - height, parent.width(), height)


def _entry(kind: str, colour: QColor) -> str:
    return f'<span style="color:{colour.name()}">●</span>&nbsp;{_unbroken(kind)}'


def _unbroken(text: str) -> str:
    return html.escape(text).replace(" ", "&nbsp;")
