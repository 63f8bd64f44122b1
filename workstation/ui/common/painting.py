"""Paint the text and shapes of the custom widgets. Text is never taken for markup."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from workstation.ui.common import theme

LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
CENTRE = Qt.AlignmentFlag.AlignCenter

_SINGLE_LINE = int(Qt.TextFlag.TextSingleLine)
_RADIUS = 6
_KEY_HEIGHT = 19


def text_width(text: str, font: QFont) -> float:
    """Return the width in pixels that a text needs."""
    return QFontMetricsF(font).horizontalAdvance(text) + 1 if text else 0


def paint_text(
    painter: QPainter,
    place: QRectF,
    text: str,
    font: QFont,
    colour: QColor,
    align: Qt.AlignmentFlag = LEFT,
) -> None:
    """Paint one line of text, ending it with an ellipsis if it does not fit."""
    if not text:
        return
    painter.setFont(font)
    painter.setPen(colour)
    shown = QFontMetricsF(font).elidedText(text, Qt.TextElideMode.ElideRight, place.width())
    painter.drawText(place, int(align) | _SINGLE_LINE, shown)


def paint_rounded(
    painter: QPainter, place: QRectF, fill: QColor | None, edge: QColor | None = None
) -> None:
    """Paint a rounded rectangle, with a fill, an edge or both."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(edge, 1) if edge else Qt.PenStyle.NoPen)
    painter.setBrush(fill or Qt.BrushStyle.NoBrush)
    painter.drawRoundedRect(place.adjusted(0.5, 0.5, -0.5, -0.5), _RADIUS, _RADIUS)


def cosmetic_pen(colour: QColor, pixels: float, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
    """Return a pen that keeps its width on the screen at any zoom."""
    pen = QPen(colour, pixels, style)
    pen.setCosmetic(True)
    return pen


def key_width(key: str) -> float:
    """Return the width in pixels of a key's cap."""
    return text_width(key, _key_font()) + 12 if key else 0


def paint_key(painter: QPainter, left: float, middle: float, key: str, colour: QColor) -> None:
    """Paint the name of a key on a key cap."""
    cap = QRectF(left, middle - _KEY_HEIGHT / 2, key_width(key), _KEY_HEIGHT)
    fill = QColor(colour)
    fill.setAlphaF(0.15)
    paint_rounded(painter, cap, fill)
    paint_text(painter, cap, key, _key_font(), colour, CENTRE)


def _key_font() -> QFont:
    return theme.font(theme.SMALL_PIXELS - 1, bold=True)
