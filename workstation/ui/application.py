"""Starting Qt and running the window."""

import signal
import sys
from collections.abc import Mapping
from pathlib import Path

from platformdirs import user_config_path
from PySide6.QtCore import QSettings, QTimer
from PySide6.QtWidgets import QApplication

from recognizers import Profile
from workstation.services.session import Session
from workstation.ui.window import MainWindow

_SIGNAL_CHECK_MS = 200


def run(session: Session, to_import: Mapping[Path, Profile]) -> None:
    """Show the window until it is closed."""
    application = QApplication.instance() or QApplication(sys.argv[:1])
    application.setApplicationName("ChequeDesk")
    settings_file = user_config_path("chequedesk", appauthor=False) / "window.ini"
    settings = QSettings(str(settings_file), QSettings.Format.IniFormat)
    window = MainWindow(session, settings)
    window.show()
    for folder, profile in to_import.items():
        window.imports.start([folder], profile)
    # Ctrl+C and a shutdown close the window in good order. Python sees a signal only when it runs.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: QTimer.singleShot(0, window.close_now))
    wake = QTimer(window, interval=_SIGNAL_CHECK_MS)
    wake.timeout.connect(lambda: None)
    wake.start()
    application.exec()
