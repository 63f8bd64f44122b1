"""Provide the labels, notices, entry boxes and buttons that any screen can use."""

import html
import math
import re

from PySide6.QtCore import QRectF, QSize, Qt, QTimer, Signal
from PySide6.QtGui import (
    QAction,
    QColor,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import (
    QAbstractButton,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QScrollArea,
    QSizePolicy,
    QSplitter,
    QWidget,
)

from workstation.ui.common import painting, theme
from workstation.ui.common.keys import ENTER_KEYS
from workstation.ui.common.theme import Tone
from workstation.ui.widgets.boxes import hbox


def plain_tooltip(text: str) -> str:
    """Escape a text for a tool tip, which would otherwise render anything that looks like HTML."""
    return f"<qt>{html.escape(text)}</qt>" if text else ""


def key_name(action: QAction) -> str:
    """Return an action's shortcut as this system names it."""
    return action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)


def title_of(action: QAction) -> str:
    """Return an action's title without its access key, which Hindi gives in brackets."""
    return re.sub(r" \([A-Z]\)", "", action.iconText())


def card() -> QFrame:
    """Return an empty frame that is styled as a card."""
    frame = QFrame()
    frame.setObjectName("card")
    return frame


def scrolling(widget: QWidget) -> QScrollArea:
    """Wrap a tall widget, so that it cannot make the window larger than a small screen."""
    area = QScrollArea(widgetResizable=True)
    area.setObjectName("bare")
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(widget)
    return area


def button_row() -> QHBoxLayout:
    """Return an empty layout for a row of buttons."""
    row = hbox(spacing=6)
    row.setAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
    return row


class SideBySide(QSplitter):
    """The splitter lays a screen out with a list on the left."""

    _LIST_WIDTH, _LEAST_LIST_WIDTH = 330, 280

    def place(self, side: QWidget, main: QWidget) -> None:
        """Put in the side panel and the main area, which takes any spare width."""
        self.addWidget(side)
        self.addWidget(main)
        self.setChildrenCollapsible(False)
        self.setHandleWidth(1)
        self.setStretchFactor(1, 1)
        self.setSizes([self._LIST_WIDTH, 3 * self._LIST_WIDTH])

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Narrow the list in a narrow window."""
        super().resizeEvent(event)
        side = min(self._LIST_WIDTH, max(self._LEAST_LIST_WIDTH, self.width() // 4))
        if side < self._LIST_WIDTH or 0 < event.oldSize().width() < 4 * self._LIST_WIDTH:
            self.setSizes([side, self.width() - side])


class SearchBox(QLineEdit):
    """The box asks for a search when the typing pauses."""

    searched = Signal()
    """The typing has paused, or Enter was pressed."""

    _PAUSE_MS = 150

    def __init__(self, placeholder: str) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Search"))
        self.setPlaceholderText(placeholder)
        self.setClearButtonEnabled(True)
        self.setMaxLength(200)
        self.setAcceptDrops(False)
        self._pause = QTimer(self, singleShot=True, interval=self._PAUSE_MS)
        self._pause.timeout.connect(self.searched)
        self.textChanged.connect(lambda: self._pause.start())
        self.returnPressed.connect(self._pause.stop)
        self.returnPressed.connect(self.searched)

    def start(self) -> None:
        """Take the focus, with the text selected."""
        self.setFocus()
        self.selectAll()

    def reset(self) -> None:
        """Empty the box without asking for a search."""
        self.clear()
        self._pause.stop()


class LineBox(QLineEdit):
    """The box takes one short entry of a form, or a password."""

    def __init__(self, name: str, *, secret: bool = False) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setFont(theme.font(16))
        self.setMaxLength(200)
        self.setAcceptDrops(False)
        if secret:
            self.setEchoMode(QLineEdit.EchoMode.Password)


class Label(QLabel):
    """A label shows plain text in a tone. Unless it wraps, it is elided to fit its space."""

    def __init__(
        self,
        text: str = "",
        *,
        pixels: int = theme.BODY_PIXELS,
        bold: bool = False,
        tone: Tone = Tone.PLAIN,
        wrap: bool = False,
    ) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setFont(theme.font(pixels, bold=bold))
        self.setWordWrap(wrap)
        # The indent is spare width, so that a text is not elided at its own size.
        self.setIndent(2)
        self.setMinimumWidth(1)
        self.tone = tone
        self.show_text(text)

    def show_text(self, text: str, tone: Tone | None = None) -> None:
        """Change the text, and the tone if one is given."""
        self.setText(text)
        if tone and tone is not self.tone:
            self.tone = tone
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        """Paint the text in the theme's colour for its tone."""
        place, colour = QRectF(self.contentsRect()), theme.colours().of(self.tone)
        with QPainter(self) as painter:
            if self.wordWrap():
                painter.setPen(colour)
                painter.drawText(place, self.alignment() | Qt.TextFlag.TextWordWrap, self.text())
            else:
                painting.paint_text(
                    painter, place, self.text(), self.font(), colour, self.alignment()
                )


class Notice(Label):
    """A notice shows a sentence or two that must not be missed, with an icon on a tint."""

    def __init__(self) -> None:
        super().__init__(pixels=15, bold=True, wrap=True)
        self._icon = "review"
        self.setContentsMargins(40, 8, 12, 8)

    def show_notice(self, icon: str, tone: Tone, text: str) -> None:
        """Change the icon, the tone and the text."""
        self._icon = icon
        self.show_text(text, tone)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        """Paint the tint and the icon, and then the text."""
        with QPainter(self) as painter:
            painting.paint_rounded(painter, QRectF(self.rect()), theme.colours().wash(self.tone))
            place = QRectF(11, self.height() / 2 - 10, 20, 20)
            theme.paint_icon(painter, self._icon, self.tone, place)
        super().paintEvent(event)


class FlatButton(QAbstractButton):
    """Tab reaches this button, but a click never takes the focus from an entry box."""

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Click on Enter, unless the key is being held down."""
        if event.key() in ENTER_KEYS and not event.isAutoRepeat():
            self.click()
        else:
            super().keyPressEvent(event)


class KeyButton(FlatButton):
    """The button shows its shortcut on a key cap."""

    _PADDING = 10
    _GAP = 8

    def __init__(self, text: str = "", key: str = "", *, height: int = 30) -> None:
        super().__init__()
        self._height = height
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
        self.set_content(text, key)

    @classmethod
    def for_action(
        cls, action: QAction, text: str, fill: Tone | None = None, *, height: int = 30
    ) -> "KeyButton":
        """Return a button that triggers an action, and is enabled whenever that is."""
        button = cls(height=height)
        button.set_content(text, key_name(action), fill=fill)
        button.clicked.connect(action.trigger)
        action.enabledChanged.connect(button.setEnabled)
        button.setEnabled(action.isEnabled())
        return button

    def set_content(
        self, text: str, key: str, *, detail: str = "", fill: Tone | None = None
    ) -> None:
        """Set the title, the key, a second line of detail and the colour of the fill."""
        self.title, self.key, self._detail, self._fill = text, key, detail, fill
        self.setAccessibleName(f"{text} {detail}".strip())
        self.setAccessibleDescription(key)
        self.updateGeometry()
        self.update()

    def sizeHint(self) -> QSize:
        """Return the size that holds the key cap and the text."""
        width = max(
            painting.text_width(self.title, theme.font(bold=True)),
            painting.text_width(self._detail, theme.font(theme.SMALL_PIXELS)),
        )
        return QSize(math.ceil(self._text_left() + width + self._PADDING), self._height)

    def minimumSizeHint(self) -> QSize:
        """Allow the button to shrink to a square."""
        return QSize(self._height, self._height)

    def paintEvent(self, event: QPaintEvent) -> None:
        """Paint the button, its key cap and its text."""
        colours, whole = theme.colours(), QRectF(self.rect())
        lit = self.isEnabled() and (self.underMouse() or self.isDown())
        ink = QColor(colours.on_accent if self._fill else colours.text)
        # In a narrow button the key gives way first, as an amount that is cut short is of no use.
        needed = painting.text_width(self.title, theme.font(bold=True)) + self._PADDING / 2
        shows_key = bool(self.key) and self._text_left() + needed <= self.width()
        left = self._text_left() if shows_key or not self.key else self._PADDING / 2
        place = whole.adjusted(left, 0, -self._PADDING / 2, 0)
        place.setHeight(self._height)
        with QPainter(self) as painter:
            painter.setOpacity(1 if self.isEnabled() else 0.45)
            if self._fill:
                fill = colours.of(self._fill).lighter(112 if lit else 100)
                painting.paint_rounded(painter, whole, fill)
            else:
                fill = QColor(colours.selected if lit else colours.surface)
                painting.paint_rounded(painter, whole, fill, QColor(colours.line))
            if shows_key:
                cap = ink if self._fill else QColor(colours.accent)
                painting.paint_key(painter, self._PADDING - 3, place.center().y(), self.key, cap)
            if self._detail:
                small, lower = theme.font(theme.SMALL_PIXELS), place.translated(0, 9)
                painting.paint_text(painter, lower, self._detail, small, QColor(colours.muted))
                place.translate(0, -8)
            painting.paint_text(painter, place, self.title, theme.font(bold=True), ink)

    def _text_left(self) -> float:
        return self._PADDING + (painting.key_width(self.key) + self._GAP - 3 if self.key else 0)
