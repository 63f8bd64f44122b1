"""Provide the box in which a clerk keys."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QGuiApplication, QInputMethodEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QLineEdit

from workstation.ui.common import theme
from workstation.ui.common.keys import ENTER_KEYS

_MAX_CHARACTERS = 200


class EntryBox(QLineEdit):
    """The box turns Enter and Tab into signals, and guards against held keys."""

    entered = Signal()
    forced = Signal()
    """Ctrl+Enter was pressed."""
    tabbed = Signal(int)
    """Carries 1 for Tab, and -1 for Shift+Tab."""
    digit_refused = Signal(str)
    """A digit was keyed while the box was read-only."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("entry")
        self.setFont(theme.font(22, bold=True))
        self.setMaxLength(_MAX_CHARACTERS)
        self.setAcceptDrops(False)
        self._is_composing = False

    def event(self, event: QEvent) -> bool:
        """Leave Ctrl+Z to the menu, where it undoes a verdict and not the typing."""
        asks_first = event.type() is QEvent.Type.ShortcutOverride
        if (
            asks_first
            and isinstance(event, QKeyEvent)
            and event.matches(QKeySequence.StandardKey.Undo)
        ):
            return False
        return super().event(event)

    def focusNextPrevChild(self, forwards: bool) -> bool:
        """Emit `tabbed` and keep the focus."""
        if self._settle():
            self.tabbed.emit(1 if forwards else -1)
        return True

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        """Note whether an input method is still composing text."""
        self._is_composing = bool(event.preeditString())
        super().inputMethodEvent(event)

    def setText(self, text: str | None) -> None:
        """Replace the text, which ends any composing."""
        super().setText(text)
        self._is_composing = False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Emit a signal for Enter, and for a digit that is keyed while the box is read-only."""
        if event.key() in ENTER_KEYS:
            # A key that is held down would run through cheques that nobody has seen.
            if not event.isAutoRepeat() and self._settle():
                insists = event.modifiers() & Qt.KeyboardModifier.ControlModifier
                (self.forced if insists else self.entered).emit()
        elif event.text().isdecimal() and event.modifiers() == Qt.KeyboardModifier.AltModifier:
            # This is the key of a screen that the operator may not use, and no digit of a value.
            event.accept()
        elif self.isReadOnly() and event.text().isdecimal():
            self.digit_refused.emit(event.text())
        else:
            super().keyPressEvent(event)

    def _settle(self) -> bool:
        """Commit an input method's pending text, and return whether none is left.

        Its last digits are on the screen before they are in the text, and 12 must not be confirmed
        for 1250.
        """
        if self._is_composing:
            QGuiApplication.inputMethod().commit()
        return not self._is_composing
