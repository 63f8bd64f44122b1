"""The frame around the screens: menus, status bar, dropped files and remembered state."""

from functools import partial
from importlib import import_module
from pathlib import Path

from PySide6.QtCore import QByteArray, QMimeData, QSettings, Qt
from PySide6.QtGui import QActionGroup, QCloseEvent, QDragEnterEvent, QDropEvent, QIcon, QShowEvent
from PySide6.QtWidgets import QMainWindow, QMenu, QStackedWidget

from workstation.errors import WorkstationError
from workstation.services.session import Session
from workstation.services.subjects import Subject
from workstation.ui import theme
from workstation.ui.actions import add_action
from workstation.ui.desk.menus import DeskMenus
from workstation.ui.desk.screen import DeskScreen
from workstation.ui.desk.wording import long_date
from workstation.ui.file_menu import FileMenu
from workstation.ui.held_keys import HeldKeyFilter
from workstation.ui.imports import ImportBar
from workstation.ui.screens import Screen, ScreenSwitch
from workstation.ui.shortcuts import ShortcutSheet, shortcuts_of
from workstation.ui.theme import Theme, Tone
from workstation.ui.widgets import KeyButton, Label, plain_tip

_FIRST_SIZE = (1366, 768)
_GEOMETRY, _SPLIT, _SCHEME = "window/geometry", "window/split", "window/scheme"


class MainWindow(QMainWindow):
    def __init__(self, session: Session, settings: QSettings) -> None:
        super().__init__()
        self._session, self._settings = session, settings
        self._theme = Theme(self)
        self.setWindowTitle(f"{Path(session.store.location).name} – ChequeDesk")
        self.setWindowIcon(QIcon(str(theme.ICONS / "chequedesk.svg")))
        self.setAcceptDrops(True)
        self._held_keys = HeldKeyFilter(self)
        self._loss_accepted = False

        self.desk = DeskScreen(session)
        self.imports = ImportBar(session)
        self.message = Label()
        self._context = Label(tone=Tone.MUTED)
        self._file_menu = FileMenu(self, session, self.imports, settings)
        self._stack = QStackedWidget()
        self.setCentralWidget(self._stack)
        self._screens: dict[str, Screen] = {}
        self._screen = self._adopt("desk", self._desk_screen())
        self.sheet: ShortcutSheet | None = None
        self._build_menus()
        self._build_status_bar()
        for speaker in (self.imports, self._file_menu):
            speaker.said.connect(self._say)
        self.imports.advanced.connect(self.desk.refresh)
        self.imports.advanced.connect(self._show_context)
        self._restore()
        self.desk.refresh()
        self.desk.learner.wake()

    def screen_named(self, name: str) -> Screen:
        """Each is built, and its libraries loaded, when it is first wanted."""
        if name not in self._screens:
            module = import_module(f"workstation.ui.{name}.screen")
            self._adopt(name, module.make(self._session, self._settings))
        return self._screens[name]

    def close_now(self) -> None:
        """Close even if some work cannot be kept."""
        self._loss_accepted = True
        self.close()

    def showEvent(self, event: QShowEvent) -> None:
        # Every key passes through the native window, which exists only from now on.
        self.windowHandle().installEventFilter(self._held_keys)
        super().showEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _dropped_paths(event.mimeData()):
            # Never a move, after which the file manager would delete the scans.
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        if paths := _dropped_paths(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()
            (self._screen.take_files or self.imports.start)(paths)

    def closeEvent(self, event: QCloseEvent) -> None:
        if (loss := self._keep_work()) and not self._loss_accepted:
            self._say(self.tr("{loss} Close again to lose it.").format(loss=loss), Tone.BAD)
            self._loss_accepted = True
            event.ignore()
            return
        self._settings.setValue(_GEOMETRY, self.saveGeometry())
        self._settings.setValue(_SPLIT, self.desk.saveState())
        self.imports.shut_down()
        self._file_menu.shut_down()
        for screen in self._screens.values():
            screen.shut_down()
        super().closeEvent(event)

    def _keep_work(self) -> str | None:
        """Store what is unconfirmed. Gives what closing would still lose."""
        try:
            self.desk.save_drafts()
        except WorkstationError as error:
            return self.tr("What you keyed cannot be kept: {cause}.").format(cause=error)
        return next(filter(None, (screen.unsaved() for screen in self._screens.values())), None)

    def _titles(self) -> dict[str, str]:
        """By the packages of the screens."""
        return {
            "desk": self.tr("&Desk"),
            "accounts": self.tr("&Accounts"),
            "learning": self.tr("&Learning"),
            "office": self.tr("&Office"),
            "bench": self.tr("&Bench"),
            "evaluation": self.tr("&Evaluate"),
            "references": self.tr("&References"),
            "layouts": self.tr("La&youts"),
        }

    def _desk_screen(self) -> Screen:
        desk, menus = self.desk, DeskMenus(self.desk, self._settings)
        return Screen(
            desk,
            (menus.cheque, menus.queue, menus.view, menus.overlays),
            desk.enter,
            desk.shut_down,
            desk.said,
            own_keys={self.tr("Keying"): menus.keying_shortcuts()},
            inspected=desk.inspected,
        )

    def _adopt(self, name: str, screen: Screen) -> Screen:
        self._screens[name] = screen
        self._stack.addWidget(screen.widget)
        screen.said.connect(self._say)
        if screen.inspected:
            screen.inspected.connect(self._inspect)
        if screen.changed_cheques:
            screen.changed_cheques.connect(self.desk.catch_up)
        return screen

    def _inspect(self, subject: Subject) -> None:
        self._turns["bench"].trigger()
        if take := self.screen_named("bench").take_subject:
            take(subject)

    def _build_menus(self) -> None:
        self._window_menu = QMenu(self.tr("&Window"), self)
        group, self._turns = QActionGroup(self), {}
        for number, (name, title) in enumerate(self._titles().items(), 1):
            turn = partial(self._turn_to, name)
            action = self._turns[name] = add_action(self._window_menu, title, turn, f"Alt+{number}")
            action.setCheckable(True)
            action.setChecked(name == "desk")
            group.addAction(action)
        self._window_menu.addSeparator()
        self._add_schemes(self._window_menu.addMenu(self.tr("&Colours")))
        self._help_menu = QMenu(self.tr("&Help"), self)
        sheet = add_action(
            self._help_menu, self.tr("&Keyboard shortcuts"), self._show_sheet, "F12", "Ctrl+/"
        )
        self._switch = ScreenSwitch(group.actions())
        self.menuBar().setCornerWidget(self._switch)
        self._show_menus()
        for action, title in (
            (self._file_menu.import_folder, self.tr("Import a folder")),
            (self._file_menu.import_files, self.tr("Import files")),
            (sheet, self.tr("Shortcuts")),
        ):
            self.desk.stage.placeholder.add_button(KeyButton.for_action(action, title))

    def _show_menus(self) -> None:
        self.menuBar().clear()
        for menu in (self._file_menu, *self._screen.menus, self._window_menu, self._help_menu):
            self.menuBar().addMenu(menu)

    def _turn_to(self, name: str) -> None:
        self._screen = screen = self.screen_named(name)
        self._stack.setCurrentWidget(screen.widget)
        self._show_menus()
        self._say("", Tone.PLAIN)
        screen.enter()

    def _show_sheet(self) -> None:
        menus = (*self._screen.menus, self._file_menu, self._window_menu)
        sections = {menu.menuAction().iconText(): shortcuts_of(menu) for menu in menus}
        if self.sheet:
            self.sheet.deleteLater()
        self.sheet = ShortcutSheet(self, {**self._screen.own_keys, **sections})
        self.sheet.show()

    def _add_schemes(self, menu: QMenu) -> None:
        group = QActionGroup(menu)
        for scheme, title in (
            (Qt.ColorScheme.Unknown, self.tr("As the &system")),
            (Qt.ColorScheme.Light, self.tr("&Light")),
            (Qt.ColorScheme.Dark, self.tr("&Dark")),
        ):
            action = add_action(menu, title, partial(self._choose_scheme, scheme))
            action.setCheckable(True)
            group.addAction(action)
            if self._settings.value(_SCHEME, Qt.ColorScheme.Unknown.name) == scheme.name:
                action.setChecked(True)
                self._theme.choose(scheme)

    def _choose_scheme(self, scheme: Qt.ColorScheme) -> None:
        self._settings.setValue(_SCHEME, scheme.name)
        self._theme.choose(scheme)

    def _build_status_bar(self) -> None:
        bar = self.statusBar()
        bar.setSizeGripEnabled(False)
        bar.setContentsMargins(12, 0, 12, 0)
        bar.setFixedHeight(30)
        bar.addPermanentWidget(self.message, 1)
        bar.addPermanentWidget(self.imports)
        bar.addPermanentWidget(self._context)
        self.imports.hide()
        self._show_context()

    def _show_context(self) -> None:
        session = self._session
        text = self.tr("{profile} · business date {date} · {operator}").format(
            profile=session.profile.title,
            date=long_date(session.business_date, session.profile),
            operator=session.operator,
        )
        self._context.say(text)
        self._context.setToolTip(plain_tip(session.store.location))

    def _say(self, text: str, tone: Tone) -> None:
        # The warning against closing holds only while it is the last thing said.
        self._loss_accepted = False
        self.message.say(text, tone)
        self.message.setToolTip(plain_tip(text))

    def _restore(self) -> None:
        geometry, split = self._settings.value(_GEOMETRY), self._settings.value(_SPLIT)
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            self.resize(*_FIRST_SIZE)
            self.setWindowState(Qt.WindowState.WindowMaximized)
        if isinstance(split, QByteArray):
            self.desk.restoreState(split)


def _dropped_paths(data: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
