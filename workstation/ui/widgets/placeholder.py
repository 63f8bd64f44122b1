"""Fill an empty screen with what has happened and what to do next."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QLabel, QWidget

from recognizers.model.geometry import Image
from workstation.ui.common import theme
from workstation.ui.common.pixels import resampled, to_pixmap
from workstation.ui.common.theme import Tone
from workstation.ui.widgets.basic import Label
from workstation.ui.widgets.boxes import STRETCH, hbox, vbox

_ICON_SIZE, _SIDE_MARGIN, _ADVICE_WIDTH = 56, 80, 620
_PICTURE_SIZE = 720, 330


class Placeholder(QWidget):
    """A placeholder shows an icon or a picture, a title, advice and some buttons."""

    def __init__(self) -> None:
        super().__init__()
        self._icon, self._tone = "tray", Tone.MUTED
        self.title = Label(pixels=22, bold=True, wrap=True)
        self.advice = Label(pixels=15, tone=Tone.MUTED, wrap=True)
        self._buttons = hbox(spacing=8)
        self._buttons.setAlignment(Qt.AlignmentFlag.AlignCenter)
        layout = vbox(
            STRETCH, parent=self, margins=(_SIDE_MARGIN, _ICON_SIZE, _SIDE_MARGIN, 0), spacing=10
        )
        self._picture = QLabel(alignment=Qt.AlignmentFlag.AlignCenter)
        self._picture.setTextFormat(Qt.TextFormat.PlainText)
        self._picture.hide()
        layout.addWidget(self._picture)
        for label in (self.title, self.advice):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
            layout.addWidget(label)
        layout.addSpacing(12)
        layout.addLayout(self._buttons)
        layout.addStretch()

    def add_button(self, button: QWidget) -> None:
        """Add a button under the advice."""
        self._buttons.addWidget(button)

    def show_text(
        self, icon: str, tone: Tone, title: str, advice: str, page: Image | None = None
    ) -> None:
        """Show a title and advice, under the picture of a page or else under an icon."""
        self._icon, self._tone = icon, tone
        self._picture.setVisible(page is not None)
        if page is not None:
            width = min(_PICTURE_SIZE[0], _PICTURE_SIZE[1] * page.shape[1] / page.shape[0])
            picture = resampled(to_pixmap(page), width * self.devicePixelRatio())
            picture.setDevicePixelRatio(self.devicePixelRatio())
            self._picture.setPixmap(picture)
        self.title.show_text(title)
        self.advice.show_text(advice)
        self.setAccessibleName(title)
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Keep the lines of the advice short enough to read."""
        spare = max((self.width() - 2 * _SIDE_MARGIN - _ADVICE_WIDTH) // 2, 0)
        self.advice.setContentsMargins(spare, 0, spare, 0)
        super().resizeEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        """Paint the icon, unless a picture is shown."""
        if not self._picture.isHidden():
            return
        left, top = (self.width() - _ICON_SIZE) / 2, self.title.y() - _ICON_SIZE - 16
        with QPainter(self) as painter:
            place = QRectF(left, top, _ICON_SIZE, _ICON_SIZE)
            theme.paint_icon(painter, self._icon, self._tone, place)
