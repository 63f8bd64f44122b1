"""List the labels of the reference sets, and show every example of the chosen one."""

import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QSettings, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QStackedWidget

from workstation.errors import WorkstationError
from workstation.services.common.session import Session
from workstation.services.research.references.digits import CourtesyDigits
from workstation.services.research.references.sets import (
    ReferenceImage,
    ReferenceSet,
    RelabelHistory,
    Relabelling,
    RelabelStep,
)
from workstation.services.research.references.words import WordTemplates
from workstation.ui.common.actions import add_action
from workstation.ui.common.background import BackgroundRunner
from workstation.ui.common.causes import cause_of
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import capitalized
from workstation.ui.references.sheet import ReferenceSheet
from workstation.ui.widgets.basic import KeyButton, SearchBox, SideBySide
from workstation.ui.widgets.controls import PickList, side_panel
from workstation.ui.widgets.job_bar import JobBar
from workstation.ui.widgets.placeholder import Placeholder
from workstation.ui.widgets.rows import RowContent
from workstation.ui.widgets.screens import Screen
from workstation.ui.widgets.shortcuts import Shortcut


@dataclass(frozen=True, slots=True)
class _Heading:
    where: ReferenceSet
    label: str

    @property
    def is_of_figures(self) -> bool:
        return isinstance(self.where, CourtesyDigits)


class ReferencesScreen(SideBySide):
    """The screen lets a researcher relabel and retire examples, with undo."""

    message = Signal(str, object)
    inspected = Signal(object)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._history = session, RelabelHistory()
        self._sets: list[ReferenceSet] = [WordTemplates(session)]
        self._counts: dict[_Heading, int] = {}
        self._listed: list[_Heading] = []
        self._wanted: _Heading | None = None
        self._shown: _Heading | None = None
        self._background = BackgroundRunner(self)
        self.search = SearchBox(self.tr("Find a word"))
        self.labels = PickList(self.tr("Words and digits"))
        self.job = JobBar()
        self.menu = QMenu(self.tr("&References"), self)
        self._fill_menu()
        titles = self.tr("Retire"), self.tr("Undo")
        self.sheet = ReferenceSheet(dict(zip((self._retire, self._undo), titles, strict=True)))
        self.placeholder = Placeholder()
        self._pages = QStackedWidget()
        self._pages.addWidget(self.placeholder)
        self._pages.addWidget(self.sheet)
        cut = KeyButton.for_action(self._cut, self.tr("Cut digits from amounts"))
        self.place(side_panel((self.search, cut, self.job), self.labels), self._pages)
        self.search.searched.connect(self._search)
        self.search.returnPressed.connect(self.sheet.setFocus)
        self.labels.picked.connect(lambda position: self._open(self._listed[position]))
        self.job.busy_changed.connect(self._cut.setDisabled)
        self.sheet.changed.connect(self._make)

    def enter(self) -> None:
        """List the labels again, and open the last one that was chosen."""
        self._list()
        self._open(self._wanted if self._wanted in self._listed else next(iter(self._listed), None))
        (self.sheet if self._shown else self.search).setFocus()

    def shut_down(self) -> None:
        """Cancel any cutting, and wait for the background work to end."""
        self._wanted = None
        self.job.shut_down()
        self._background.close()
        self.sheet.grid.shut_down()

    def own_keys(self) -> dict[str, list[Shortcut]]:
        """Return the keys of the grid, for the sheet of shortcuts."""
        keys = [
            Shortcut(self.tr("A word, Enter"), self.tr("Relabel the chosen templates")),
            Shortcut(self.tr("A digit"), self.tr("Relabel the chosen digits")),
            Shortcut(self.tr("Enter"), self.tr("Take the suggested label")),
            Shortcut(self.tr("Shift+arrows"), self.tr("Choose several")),
        ]
        return {self.tr("In the grid"): keys}

    def _fill_menu(self) -> None:
        add, history = partial(add_action, self.menu), self._history
        add(self.tr("&Next label"), partial(self.labels.step, 1), "Ctrl+Down", "Ctrl+PgDown")
        add(self.tr("&Previous label"), partial(self.labels.step, -1), "Ctrl+Up", "Ctrl+PgUp")
        add(self.tr("&Find a word"), self.search.start, "Ctrl+F")
        self._cut = add(self.tr("Cut &digits from amounts"), self._cut_digits, "Ctrl+D")
        add(self.tr("&Cancel the cutting"), self.job.cancel, "Ctrl+Shift+D")
        self.menu.addSeparator()
        retire = self.tr("Re&tire, or use again")
        self._retire: QAction = add(retire, lambda: self.sheet.toggle_retired(), "Del")
        self._undo: QAction = add(self.tr("&Undo"), partial(self._take, history.undo), "Ctrl+Z")
        redo = partial(self._take, history.redo)
        self._redo = add(self.tr("&Redo"), redo, "Ctrl+Shift+Z", "Ctrl+Y")
        self._inspect = add(self.tr("Open on the &bench"), self._open_on_bench, "Ctrl+I")

    def _list(self) -> None:
        try:
            self._counts = {
                _Heading(where, label): count
                for where in self._sets
                for label, count in sorted(where.counts().items())
            }
        except WorkstationError as error:
            self._counts = {}
            self._fail(cause_of(error))
        self._show_list()

    def _show_list(self) -> None:
        sought = _folded(self.search.text().strip())
        self._listed = [each for each in self._counts if sought in _folded(each.label)]

        self.labels.show_rows(
            [
                RowContent(
                    "form" if each.is_of_figures else "learn",
                    Tone.MUTED,
                    each.label,
                    self.tr("Cut from figures") if each.is_of_figures else self.tr("Templates"),
                    str(self._counts[each]),
                    current=each == self._wanted,
                )
                for each in self._listed
            ]
        )

    def _search(self) -> None:
        self._show_list()
        exact = (each for each in self._listed if each.label == self.search.text().strip())
        self._open(next(exact, None) or next(iter(self._listed), None))

    def _open(self, heading: _Heading | None, changes: Sequence[Relabelling] = ()) -> None:
        """Load a label's examples in the background, and then point out these changes."""
        self._wanted = heading
        self._show_list()
        self._enable()
        if heading is None:
            self._show_nothing()
            return

        def load() -> list[ReferenceImage]:
            # Skip a label that the user has already moved past.
            return heading.where.members(heading.label) if heading == self._wanted else []

        self._background.start(load, partial(self._show, heading, changes), self._fail)

    def _show(
        self, heading: _Heading, changes: Sequence[Relabelling], members: list[ReferenceImage]
    ) -> None:
        if heading != self._wanted:
            return
        is_first, self._shown = self._shown is None, heading
        known = [each.label for each in self._counts if each.where is heading.where]
        self.sheet.show_members(heading.label, members, known, of_digits=heading.is_of_figures)
        self.sheet.show_changes(changes, move_on=False)
        self._pages.setCurrentWidget(self.sheet)
        if is_first and self.isVisible() and not self.search.text():
            self.sheet.setFocus()
        self._enable()

    def _show_nothing(self) -> None:
        self._shown = None
        self._pages.setCurrentWidget(self.placeholder)
        advice = self.tr(
            "Templates come from enrolment, and from the amounts that clerks confirm. Digits can"
            " be cut from the figures that have been confirmed or transcribed."
        )
        title = self.tr("No such word") if self._counts else self.tr("No templates yet")
        self.placeholder.show_text("search" if self._counts else "tray", Tone.MUTED, title, advice)

    def _cut_digits(self) -> None:
        work = partial(CourtesyDigits, self._session)
        self.job.start(self.tr("Cutting"), work, self._take_digits, self._fail)

    def _take_digits(self, digits: CourtesyDigits) -> None:
        self._sets = [digits, self._sets[-1]]
        self.search.reset()
        self._list()
        if count := sum(digits.counts().values()):
            self.message.emit(self.tr("Digits cut: {count}").format(count=count), Tone.PLAIN)
            self._open(self._listed[0])
        else:
            self.message.emit(self.tr("No figures have been confirmed or transcribed."), Tone.DOUBT)

    def _make(self, changes: list[Relabelling]) -> None:
        if changes and self._shown and self._shown == self._wanted:
            self._take(partial(self._history.make, self._shown.where, changes), move_on=True)

    def _take(self, step: Callable[[], RelabelStep], *, move_on: bool = False) -> None:
        try:
            where, changes = step()
        except WorkstationError as error:
            self._fail(cause_of(error))
        else:
            last = changes[-1].after
            is_new = _Heading(where, last.label) not in self._counts
            self._list()
            is_here = self._shown and self._shown.where is where
            if not (is_here and self.sheet.show_changes(changes, move_on=move_on)):
                self._open(_Heading(where, last.label), changes)
            text = self.tr("{label} is a new label.") if is_new else ""
            self.message.emit(text.format(label=last.label), Tone.DOUBT)
        self._enable()

    def _open_on_bench(self) -> None:
        if self._shown and (member := self.sheet.current):
            try:
                self.inspected.emit(self._shown.where.subject(member))
            except WorkstationError as error:
                self._fail(cause_of(error))

    def _enable(self) -> None:
        shown = self._shown if self._shown == self._wanted else None
        self._undo.setEnabled(bool(self._history.done))
        self._redo.setEnabled(bool(self._history.undone))
        self._retire.setEnabled(bool(shown and not shown.is_of_figures))
        self._inspect.setEnabled(shown is not None)

    def _fail(self, cause: str) -> None:
        self.message.emit(f"{capitalized(cause)}.", Tone.BAD)


def _folded(text: str) -> str:
    return unicodedata.normalize("NFC", text).casefold()


def make(session: Session, settings: QSettings) -> Screen:
    """Build the References screen for the window."""
    screen = ReferencesScreen(session)
    return Screen(screen, (screen.menu,), inspected=screen.inspected, own_keys=screen.own_keys())
