"""Show lists of two-line rows, each with an icon for its state."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from PySide6.QtCore import (
    QAbstractListModel,
    QEvent,
    QModelIndex,
    QPersistentModelIndex,
    QRectF,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QFont, QKeyEvent, QPainter, QPixmap
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem, QTableView

from workstation.ui.common import painting, theme
from workstation.ui.common.keys import ROW_STEPS, keeps_arrows
from workstation.ui.common.theme import Tone
from workstation.ui.widgets.basic import plain_tooltip

Index = QModelIndex | QPersistentModelIndex

_ROW_HEIGHT = 50
_PICTURES_KEPT = 64
TOP_LEVEL = QModelIndex()


@dataclass(frozen=True, slots=True)
class RowContent:
    """`RowContent` holds everything that one row shows."""

    icon: str
    tone: Tone
    title: str
    state: str
    """Shown under the title, in the row's tone."""
    headline: str = ""
    """Shown at the right of the title, such as an amount."""
    headline_tone: Tone = Tone.PLAIN
    note: str = ""
    """Shown at the right of the state. It is the first text to be cut short."""
    current: bool = False

    def __str__(self) -> str:
        return ", ".join(
            each for each in (self.title, self.headline, self.state, self.note) if each
        )


class RowModel(QAbstractListModel):
    """A subclass of this model says how many rows there are, and what each one shows."""

    def count(self) -> int:
        """Return the number of rows."""
        raise NotImplementedError

    def row(self, position: int) -> RowContent | None:
        """Return what a row shows, or None to leave it blank."""
        raise NotImplementedError

    def current_position(self) -> int | None:
        """Return the position of the row that is marked as current, if any is."""
        rows = map(self.row, range(self.count()))
        return next((at for at, row in enumerate(rows) if row and row.current), None)

    def rowCount(self, parent: Index = TOP_LEVEL) -> int:
        """Return the number of rows, of which none has children."""
        return 0 if parent.isValid() else self.count()

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        """Return a row as text, for screen readers and tool tips."""
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return str(self.row(index.row()) or "")
        if role == Qt.ItemDataRole.ToolTipRole:
            return plain_tooltip(str(self.row(index.row()) or ""))
        return None


class RowList(QTableView):
    """The list is a table view, since a list view visits all 100,000 rows before it shows one.

    Its owner answers `picked` by making another row the current one.
    """

    picked = Signal(int)

    def __init__(self, model: RowModel, name: str) -> None:
        super().__init__()
        self._model = model
        model.setParent(self)
        self.setModel(model)
        self._delegate = _RowDelegate(model)
        self.setItemDelegate(self._delegate)
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setTabKeyNavigation(False)
        self.setSelectionMode(QTableView.SelectionMode.NoSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setShowGrid(False)
        self.horizontalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(_ROW_HEIGHT)
        self.pressed.connect(lambda index: self.picked.emit(index.row()))

    def prepare(self, rows: Iterable[RowContent]) -> None:
        """Draw rows ahead of time, so that they appear at once if they are shown next."""
        for position, row in enumerate(rows):
            size = self.visualRect(self._model.index(position)).size()
            self._delegate.picture(row, size, self.devicePixelRatioF())

    def step(self, by: int) -> None:
        """Pick the row that is this many below the current one, stopping at the ends."""
        if count := self._model.count():
            position = self._model.current_position()
            self.picked.emit(0 if position is None else min(max(position + by, 0), count - 1))

    def event(self, event: QEvent) -> bool:
        """Keep the navigation keys from the menus' shortcuts."""
        return keeps_arrows(event) or super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Step through the rows with the arrow and page keys."""
        if by := ROW_STEPS.get(Qt.Key(event.key())):
            self.step(by)
        else:
            event.ignore()


class _RowDelegate(QStyledItemDelegate):
    def __init__(self, model: RowModel) -> None:
        super().__init__(model)
        self._model = model
        # A verdict moves every row up, but changes only two.
        self._picture = lru_cache(_PICTURES_KEPT)(_picture_of)

    def picture(self, row: RowContent, size: QSize, ratio: float) -> QPixmap:
        room = size.width(), min(size.height(), _ROW_HEIGHT)
        return self._picture(row, room, ratio, theme.colours())

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        row = self._model.row(index.row())
        if row is not None:
            rect, ratio = option.rect, painter.device().devicePixelRatioF()
            painter.drawPixmap(rect.topLeft(), self.picture(row, rect.size(), ratio))


def _picture_of(
    row: RowContent, size: tuple[int, int], ratio: float, colours: theme.Colours
) -> QPixmap:
    width, height = size
    picture = QPixmap(round(width * ratio), round(height * ratio))
    picture.setDevicePixelRatio(ratio)
    picture.fill(Qt.GlobalColor.transparent)
    whole = QRectF(6, 1, width - 12, height - 2)
    with QPainter(picture) as painter:
        if row.current:
            painting.paint_rounded(painter, whole, QColor(colours.selected), QColor(colours.accent))
        icon = QRectF(whole.left() + 9, whole.center().y() - 10, 20, 20)
        theme.paint_icon(painter, row.icon, row.tone, icon)
        upper = QRectF(whole.left() + 38, whole.center().y() - 19, whole.width() - 48, 20)
        bold, small = theme.font(bold=True), theme.font(theme.SMALL_PIXELS)
        text, muted = QColor(colours.text), QColor(colours.muted)
        headline = colours.of(row.headline_tone)
        painting.paint_text(painter, upper, row.headline, bold, headline, painting.RIGHT)
        beside = upper.adjusted(0, 0, -_room(row.headline, bold), 0)
        painting.paint_text(painter, beside, row.title, bold, text)
        lower = upper.translated(0, 19)
        painting.paint_text(painter, lower, row.state, small, colours.of(row.tone))
        beside = lower.adjusted(_room(row.state, small), 0, 0, 0)
        painting.paint_text(painter, beside, row.note, small, muted, painting.RIGHT)
    return picture


def _room(text: str, font: QFont) -> float:
    return painting.text_width(text, font) + 12 if text else 0
