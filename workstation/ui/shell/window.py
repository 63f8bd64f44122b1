"""Hold the screens in the main window, with its menus, dropped files and remembered state."""

from enum import Enum, auto
from functools import partial
from importlib import import_module
from pathlib import Path

from PySide6.QtCore import QByteArray, QMimeData, QSettings, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QIcon, QShowEvent
from PySide6.QtWidgets import QApplication, QLineEdit, QMainWindow, QMenu, QStackedWidget, QWidget

from workstation.errors import WorkstationError
from workstation.records.items import Item
from workstation.records.office import AuditEntry
from workstation.services.common.error_log import log_error
from workstation.services.common.roles import Permission
from workstation.services.common.session import Session
from workstation.services.research.subjects import BenchSubject
from workstation.ui.common import theme
from workstation.ui.common.actions import add_action
from workstation.ui.common.background import BackgroundRunner
from workstation.ui.common.causes import cause_of
from workstation.ui.common.keys import HeldKeyFilter
from workstation.ui.common.language import choose_language, chosen_language
from workstation.ui.common.theme import Theme, Tone
from workstation.ui.common.wording import capitalized, format_time
from workstation.ui.desk.menus import DeskMenus
from workstation.ui.desk.screen import DeskScreen
from workstation.ui.shell import focus
from workstation.ui.shell.file_menu import FileMenu
from workstation.ui.shell.import_bar import ImportBar
from workstation.ui.shell.sign_in import ChangePasswordDialog, PasswordDialog
from workstation.ui.shell.status import Banner, StatusLine
from workstation.ui.shell.watcher import FolderWatcher
from workstation.ui.shell.window_menu import WindowMenu
from workstation.ui.widgets.basic import KeyButton, title_of
from workstation.ui.widgets.boxes import vbox
from workstation.ui.widgets.screens import Screen, ScreenSwitch
from workstation.ui.widgets.shortcuts import ShortcutSheet, shortcuts_of

PROFILE_SETTING = "window/profile"

_FIRST_SIZE = QSize(1366, 768)
_GEOMETRY, _SPLIT = "window/geometry", "window/split"


class ReopenReason(Enum):
    """These are the reasons for which a window closes in order to be opened again."""

    ANOTHER_OPERATOR = auto()
    ANOTHER_LANGUAGE = auto()
    ANOTHER_PROFILE = auto()


class MainWindow(QMainWindow):
    """The window shows the desk, and builds each other screen when it is first wanted."""

    unhandled_error = Signal(object)
    """Carries an error that nothing caught, from any thread."""

    def __init__(self, session: Session, settings: QSettings) -> None:
        super().__init__()
        self._session, self._settings = session, settings
        self._theme = Theme(self, settings)
        self.setWindowTitle(f"{Path(session.location).name} – ChequeDesk")
        self.setWindowIcon(QIcon(str(theme.ICONS / "chequedesk.svg")))
        self.setAcceptDrops(True)
        self._held_keys = HeldKeyFilter(self)
        self._loss_accepted = False
        self.reopen_reason: ReopenReason | None = None
        self._permissions = session.permissions()

        self.desk = DeskScreen(session)
        self.imports = ImportBar(session)
        self._file_menu = FileMenu(self, session, self.imports, settings)
        self.watcher = FolderWatcher(session, settings, self._file_menu)
        self.status = StatusLine(session, self.imports, self.watcher)
        self.setStatusBar(self.status)

        self._stack = QStackedWidget()
        self.banner = Banner()
        self._lay_out()
        self._screens: dict[str, Screen] = {}
        self._screen = self._adopt("desk", self._desk_screen())
        self._window_menu = WindowMenu(self, session, self._theme, chosen_language(settings))
        self.sheet: ShortcutSheet | None = None
        self._build_menus()
        for source in (self.imports, self._file_menu, self.watcher):
            source.message.connect(self._show_status)
        self._file_menu.listed.connect(self._tell_of_issued)
        self.imports.advanced.connect(self.desk.refresh)
        self.imports.advanced.connect(self.status.show_context)
        self.watcher.imported.connect(self.desk.heartbeat.take)
        self.desk.heartbeat.connected.connect(self.status.show_link)
        self.desk.heartbeat.connected.connect(self._catch_up)
        self.desk.heartbeat.restored.connect(self._tell_of_restore)
        self.desk.heartbeat.beat.connect(self._insist_on_password)
        self.unhandled_error.connect(self._report_unhandled)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._show_focus)
        self._restore()
        self._begin()

    @property
    def is_busy(self) -> bool:
        """Return whether any background job has not yet reported back."""
        return any(worker.pending_jobs for worker in self.findChildren(BackgroundRunner))

    def screen_named(self, name: str) -> Screen:
        """Return a screen, importing and building it on first use."""
        if name not in self._screens:
            module = import_module(f"workstation.ui.{name}.screen")
            self._adopt(name, module.make(self._session, self._settings))
        return self._screens[name]

    def close_now(self) -> None:
        """Close even if some work cannot be kept."""
        self._loss_accepted = True
        self.close()

    def focusNextPrevChild(self, forwards: bool) -> bool:
        """Move the focus in the order of the layout."""
        focus.move_on((self.banner, self._stack, self.status, self._switch), forwards)
        return True

    def showEvent(self, event: QShowEvent) -> None:
        """Start filtering the repeats of held keys."""
        # Every key passes through the native window, which exists only from now on.
        self.windowHandle().installEventFilter(self._held_keys)
        super().showEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        """Accept dragged files, always as a copy."""
        if _dropped_paths(event.mimeData()):
            # After a move, the file manager would delete the scans.
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        """Give dropped files to the current screen, or import them."""
        if paths := _dropped_paths(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()
            (self._screen.take_files or self.imports.start)(paths)

    def closeEvent(self, event: QCloseEvent) -> None:
        """Save drafts and state, and stop all work. Refuse once if some work would be lost."""
        if (loss := self._keep_work()) and not self._loss_accepted:
            self._show_status(self.tr("{loss} Close again to lose it.").format(loss=loss), Tone.BAD)
            self._loss_accepted = True
            event.ignore()
            return
        self._settings.setValue(_GEOMETRY, self.saveGeometry())
        self._settings.setValue(_SPLIT, self.desk.saveState())
        for part in (self.imports, self.watcher, self._file_menu):
            part.shut_down()
        for screen in self._screens.values():
            screen.widget.shut_down()
        super().closeEvent(event)

    def _lay_out(self) -> None:
        self.setCentralWidget(centre := QWidget())
        vbox(self.banner, (self._stack, 1), parent=centre, margins=0, spacing=0)

    def _tell_of_restore(self, restore: AuditEntry) -> None:
        text = self.tr(
            "{operator} restored a backup at {time}. Work done after that backup is no longer "
            "here, so some cheques may have to be imported or decided again."
        )
        stamp = restore.stamp
        self.banner.show_notice(text.format(operator=stamp.operator, time=format_time(stamp.time)))
        self.watcher.start_afresh()
        self.desk.reload()

    def _catch_up(self, is_connected: bool) -> None:
        """Reload a screen that may still show the lost connection, unless it holds typing.

        The desk sees to itself.
        """
        boxes = self.findChildren(QLineEdit)
        has_typing = any(box.isVisible() and box.isModified() for box in boxes)
        if is_connected and self._screen.widget is not self.desk and not has_typing:
            focused = self.focusWidget()
            self._screen.widget.enter()
            if focused and focused.isVisible():
                focused.setFocus()

    def _tell_of_issued(self, warning: str) -> None:
        if warning:
            self.banner.show_notice(warning)
        self._screen.widget.enter()

    def _insist_on_password(self, is_changed: bool = True) -> None:
        """Ask for a password if one is needed, as when another desk has just set the first."""
        session = self._session
        if not is_changed or self.findChild(PasswordDialog):
            return
        if session.needs_password():
            dialog = PasswordDialog(self, session)
            dialog.accepted.connect(self.desk.reload)
            dialog.rejected.connect(self._leave_without_password)
            dialog.open()

    def _change_password(self) -> None:
        dialog = ChangePasswordDialog(self, self._session)
        dialog.accepted.connect(
            lambda: self._show_status(self.tr("Your password is changed."), Tone.GOOD)
        )
        dialog.open()

    def _leave_without_password(self) -> None:
        """Sign out, unless the dialog was rejected only because the program is quitting."""
        if self.isVisible():
            self.reopen_reason = ReopenReason.ANOTHER_OPERATOR
            self.close_now()

    def _begin(self) -> None:
        QTimer.singleShot(0, self, self._insist_on_password)
        if Permission.CLEAR in self._permissions:
            self.desk.begin()
            self.watcher.resume()
        elif Permission.ENROL in self._permissions or not self._window_menu.switch_to("bench"):
            self._window_menu.switch_to(next(iter(self._window_menu.screen_actions), "desk"))

    def _close_for(self, reopen_reason: ReopenReason) -> None:
        self.reopen_reason = reopen_reason if self.close() else None

    def _change_language(self, code: str) -> None:
        choose_language(self._settings, code)
        self._reopen_for(ReopenReason.ANOTHER_LANGUAGE)

    def _change_profile(self, name: str) -> None:
        self._settings.setValue(PROFILE_SETTING, name)
        self._reopen_for(ReopenReason.ANOTHER_PROFILE)

    def _reopen_for(self, reopen_reason: ReopenReason) -> None:
        if self.is_busy:
            text = self.tr("Work is under way, so this change applies at the next start.")
            self._show_status(text, Tone.DOUBT)
        else:
            self._close_for(reopen_reason)

    def _show_focus(self, _: QWidget | None, control: QWidget | None) -> None:
        focus.ring(control)

    def _report_unhandled(self, error: BaseException) -> None:
        if isinstance(error, WorkstationError):
            self._show_status(capitalized(cause_of(error)), Tone.BAD)
            return
        text = self.tr("Something unexpected went wrong. Your verdicts are safe.")
        if log := log_error(error):
            text += " " + self.tr("It is logged in {path}.").format(path=log)
        self._show_status(text, Tone.BAD)

    def _keep_work(self) -> str | None:
        """Store the drafts, and return a warning of what closing would still lose."""
        try:
            self.desk.save_drafts()
        except WorkstationError as error:
            return self.tr("What you keyed cannot be kept: {cause}.").format(cause=cause_of(error))
        return next(filter(None, (screen.unsaved() for screen in self._screens.values())), None)

    def _desk_screen(self) -> Screen:
        desk, menus = self.desk, DeskMenus(self.desk, self._settings)
        menus.reverse.setVisible(Permission.SUPERVISE in self._permissions)
        menus.to_account.setVisible(Permission.ENROL in self._permissions)
        menus.to_bench.setVisible(Permission.RESEARCH in self._permissions)
        return Screen(
            desk,
            (menus.cheque, menus.queue, menus.view, menus.overlays),
            own_keys={self.tr("Keying"): menus.keying_shortcuts()},
            inspected=desk.inspected,
        )

    def _adopt(self, name: str, screen: Screen) -> Screen:
        self._screens[name] = screen
        self._stack.addWidget(screen.qt_widget)
        screen.widget.message.connect(self._show_status)
        if screen.inspected:
            screen.inspected.connect(self._inspect)
        if screen.changed_cheques:
            screen.changed_cheques.connect(self.desk.reload)
        return screen

    def _inspect(self, subject: BenchSubject | Item | str) -> None:
        if isinstance(subject, Item):
            self._window_menu.switch_to("desk")
            self.desk.go_to(subject.id)
        elif isinstance(subject, str):
            is_shown = self._window_menu.switch_to("accounts")
            if is_shown and (open_account := self._screen.take_account):
                open_account(subject)
        elif self._window_menu.switch_to("bench") and (
            take := self.screen_named("bench").take_subject
        ):
            take(subject)

    def _build_menus(self) -> None:
        self._window_menu.screen_chosen.connect(self._switch_to)
        self._window_menu.handed_over.connect(
            partial(self._close_for, ReopenReason.ANOTHER_OPERATOR)
        )
        self._window_menu.language_chosen.connect(self._change_language)
        self._window_menu.profile_chosen.connect(self._change_profile)
        self._window_menu.password_wanted.connect(self._change_password)
        self._place_watching()
        self._help_menu = QMenu(self.tr("&Help"), self)
        sheet = add_action(
            self._help_menu, self.tr("&Keyboard shortcuts"), self._show_sheet, "F12", "Ctrl+/"
        )
        self._switch = ScreenSwitch(list(self._window_menu.screen_actions.values()))
        self.menuBar().setCornerWidget(self._switch)
        self._show_menus()
        for action, title in (
            (self._file_menu.import_folder, self.tr("Import a folder")),
            (self._file_menu.import_files, self.tr("Import files")),
            (sheet, self.tr("Shortcuts")),
        ):
            self.desk.stage.placeholder.add_button(KeyButton.for_action(action, title))

    def _place_watching(self) -> None:
        menu, watcher = self._file_menu, self.watcher
        end_of_imports = next(each for each in menu.actions() if each.isSeparator())
        menu.insertActions(end_of_imports, [watcher.start_action, watcher.stop_action])
        menu.import_issued.setEnabled(Permission.ENROL in self._permissions)
        for action in (
            menu.import_folder,
            menu.import_files,
            menu.import_deposit,
            watcher.start_action,
        ):
            action.setEnabled(Permission.IMPORT in self._permissions)

    def _show_menus(self) -> None:
        self.menuBar().clear()
        for menu in (self._file_menu, *self._screen.menus, self._window_menu, self._help_menu):
            self.menuBar().addMenu(menu)

    def _switch_to(self, name: str) -> None:
        self._screen = screen = self.screen_named(name)
        self._stack.setCurrentWidget(screen.qt_widget)
        self._show_menus()
        self._show_status("", Tone.PLAIN)
        screen.widget.enter()

    def _show_sheet(self) -> None:
        menus = (*self._screen.menus, self._file_menu, self._window_menu)
        sections = {title_of(menu.menuAction()): shortcuts_of(menu) for menu in menus}
        if self.sheet:
            self.sheet.deleteLater()
        self.sheet = ShortcutSheet(self, {**self._screen.own_keys, **sections})
        self.sheet.show()

    def _show_status(self, text: str, tone: Tone) -> None:
        # The warning against closing holds only while it is the last thing said.
        self._loss_accepted = False
        self.status.show_text(text, tone)

    def _restore(self) -> None:
        geometry, split = self._settings.value(_GEOMETRY), self._settings.value(_SPLIT)
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            self.resize(_FIRST_SIZE.boundedTo(self.screen().availableSize()))
            self.setWindowState(Qt.WindowState.WindowMaximized)
        if isinstance(split, QByteArray):
            self.desk.restoreState(split)


def _dropped_paths(data: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
