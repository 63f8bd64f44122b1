import gc

import pytest
from PySide6.QtCore import QEvent, QMimeData, QPointF, QSettings, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QKeyEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.workstation.support import CLERK, INDIA, TODAY, add_cheque
from workstation.services.common.session import Session
from workstation.ui.shell.window import MainWindow

PATIENCE_MS = 120_000


class Clerk:
    """Works the real window as a person does: keys go to whatever has the keyboard."""

    def __init__(self, qtbot, window):
        self.window, self.desk, self.review_panel = window, window.desk, window.desk.review_panel
        self._qtbot = qtbot

    def press(self, *keys):
        for key in keys:
            stroke = QKeySequence(key)[0]
            QTest.keyClick(self._target(), stroke.key(), stroke.keyboardModifiers())

    def hold(self, key):
        """One repeat of a key that is held down."""
        stroke = QKeySequence(key)[0]
        event = QKeyEvent(QEvent.Type.KeyPress, stroke.key(), stroke.keyboardModifiers(), "", True)
        QApplication.sendEvent(self._target(), event)

    def hold_unmarked(self, key):
        """One repeat as some X servers send it: a release and a press in the same instant."""
        stroke = QKeySequence(key)[0]
        for kind in (QEvent.Type.KeyRelease, QEvent.Type.KeyPress):
            event = QKeyEvent(kind, stroke.key(), stroke.keyboardModifiers())
            event.setTimestamp(1000)
            QApplication.sendEvent(self.window.windowHandle(), event)

    def type(self, text):
        for character in text:
            if character.isascii():
                QTest.keyClicks(self._target(), character)
            else:
                press = QKeyEvent(
                    QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, character
                )
                QApplication.sendEvent(self._target(), press)

    def drop(self, *paths):
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(path) for path in paths])
        how = (
            Qt.DropAction.CopyAction,
            data,
            Qt.MouseButton.LeftButton,
            Qt.KeyboardModifier.NoModifier,
        )
        for kind in (QDragEnterEvent, QDropEvent):
            QApplication.sendEvent(self.window, kind(QPointF(600, 300), *how))

    def wait_for(self, message):
        self.wait_until(lambda: message in self.window.status.message.text())

    def wait_until(self, condition):
        self._qtbot.waitUntil(condition, timeout=PATIENCE_MS)

    @property
    def title(self):
        return self.desk.stage.title.text() or self.desk.stage.placeholder.title.text()

    @property
    def notice(self):
        return self.review_panel.notice.text()

    @property
    def entry(self):
        return self.review_panel.keying.entry.text()

    @property
    def counts(self):
        self.wait_until(self.desk.queue.updatesEnabled)
        return {tab.text(): tab.count for tab in self.desk.queue.tabs if tab.count}

    def _target(self):
        # Painting too, so that a fault in any paint event fails the test.
        QApplication.processEvents()
        return QApplication.focusWidget() or self.window


@pytest.fixture
def open_desk(qtbot, store, tmp_path):
    """Opens the window on the store, after adding any readings that are given."""
    windows = []

    def open_window(*readings, operator=CLERK, on=store):
        for reading in readings:
            add_cheque(store, reading)
        settings = QSettings(str(tmp_path / "window.ini"), QSettings.Format.IniFormat)
        window = MainWindow(Session(on, operator, INDIA, TODAY), settings)
        windows.append(window)
        with qtbot.waitActive(window):
            window.showNormal()
            if not settings.contains("window/geometry"):
                # The offscreen display is only 800 pixels wide.
                window.resize(1366, 768)
            window.activateWindow()
        return Clerk(qtbot, window)

    yield open_window
    for window in windows:
        QApplication.processEvents()
        window.close_now()
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    # Qt's objects must not be left for a reader's thread to collect.
    gc.collect()
