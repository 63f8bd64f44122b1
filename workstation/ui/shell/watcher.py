"""Watch a scanner's folder while the window is open, and again when it is next opened."""

from pathlib import Path

from PySide6.QtCore import QSettings, QTimer, Signal
from PySide6.QtWidgets import QMenu

from workstation.errors import WorkstationError
from workstation.services.common.session import Session
from workstation.services.intake.importing import ImportProgress
from workstation.services.intake.watch_folder import POLL_SECONDS, FolderWatch
from workstation.ui.common.actions import add_action
from workstation.ui.common.background import BackgroundRunner
from workstation.ui.common.causes import cause_of
from workstation.ui.common.choosers import FileChooser
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import capitalized
from workstation.ui.widgets.basic import Label, plain_tooltip

_FOLDER, _DATABASE = "watch/folder", "watch/database"


class FolderWatcher(Label):
    """The label in the status bar polls the folder in the background, and shows its state."""

    message = Signal(str, object)
    imported = Signal()

    def __init__(self, session: Session, settings: QSettings, menu: QMenu) -> None:
        super().__init__(tone=Tone.ACCENT)
        self.setContentsMargins(0, 0, 12, 0)
        self.setMaximumWidth(260)
        self._session, self._settings = session, settings
        self._background = BackgroundRunner(self)
        self._chooser = FileChooser(self, settings, "watch")
        self._watch: FolderWatch | None = None
        self._is_looking = False
        self._timer = QTimer(self, interval=round(1000 * POLL_SECONDS))
        self._timer.timeout.connect(self._look)
        self.start_action = add_action(menu, self.tr("&Watch a folder…"), self._choose)
        self.stop_action = add_action(menu, self.tr("&Stop watching"), self.stop)
        self.stop_action.setEnabled(False)

    def resume(self) -> None:
        """Resume the last watch, but only on the same database, so the demo takes no real scans."""
        if self._settings.value(_DATABASE) == self._session.location:
            self.start(Path(str(self._settings.value(_FOLDER))))

    def start(self, folder: Path) -> None:
        """Watch a folder in place of any other, and remember it."""
        self.stop()
        try:
            self._watch = FolderWatch(self._session, folder)
        except WorkstationError as error:
            self.message.emit(capitalized(cause_of(error)), Tone.BAD)
            return
        self._settings.setValue(_FOLDER, str(folder))
        self._settings.setValue(_DATABASE, self._session.location)
        self._show(Tone.ACCENT, str(folder))
        self.stop_action.setEnabled(True)
        self._timer.start()

    def start_afresh(self) -> None:
        """Look at every file of the watched folder again."""
        if self._watch:
            self._watch.start_afresh()

    def stop(self) -> None:
        """Stop watching, and do not resume at the next start."""
        self._halt()
        self._settings.remove(_DATABASE)
        self.stop_action.setEnabled(False)
        self.hide()

    def shut_down(self) -> None:
        """Stop watching until the window is next opened."""
        self._halt()
        self._background.close()

    def _halt(self) -> None:
        self._timer.stop()
        if self._watch:
            self._watch.stop()
        self._watch = None

    def _choose(self) -> None:
        for folder in self._chooser.folder(self.tr("Watch the scanner’s folder")):
            self.start(folder)

    def _look(self) -> None:
        if self._watch and not self._is_looking:
            self._is_looking = True
            self._background.start(self._watch.poll, self._done, self._failed)

    def _done(self, progress: ImportProgress | None) -> None:
        self._is_looking = False
        if self._watch:
            self._show(Tone.ACCENT, str(self._watch.folder))
        if progress:
            self.imported.emit()
        if progress and progress.failed:
            text = self.tr("Files from the scanner that were not read: {count}.")
            self.message.emit(text.format(count=progress.failed), Tone.BAD)

    def _failed(self, cause: str) -> None:
        """Report a failure once and go on watching, since a network share may come back."""
        self._is_looking = False
        if self._watch and self.tone is not Tone.BAD:
            self.message.emit(capitalized(cause), Tone.BAD)
            self._show(Tone.BAD, cause)

    def _show(self, tone: Tone, tip: str) -> None:
        assert self._watch
        text = self.tr("Cannot watch {name}") if tone is Tone.BAD else self.tr("Watching {name}")
        self.show_text(text.format(name=self._watch.folder.name), tone)
        self.setToolTip(plain_tooltip(tip))
        self.show()
