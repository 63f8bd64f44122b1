"""List the banks, and edit the chosen one's layout on one of its cheques."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSettings, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QStackedWidget

from recognizers.model.layout import Layout
from workstation.services.common.session import Session
from workstation.services.research.evaluation.runs import Example
from workstation.services.research.layouts import samples, storage
from workstation.services.research.layouts.samples import LayoutSample
from workstation.services.research.layouts.trial import LayoutTrial, TriedCheque, try_layout
from workstation.ui.common.actions import add_action
from workstation.ui.common.background import BackgroundRunner, reporting
from workstation.ui.common.choosers import FileChooser
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import capitalized
from workstation.ui.layouts.banks import BankDirectory
from workstation.ui.layouts.editor import LayoutEditor
from workstation.ui.layouts.trial import TrialPane
from workstation.ui.layouts.workspace import LayoutWorkspace
from workstation.ui.widgets.basic import KeyButton, SideBySide
from workstation.ui.widgets.controls import PickList, caption, side_panel
from workstation.ui.widgets.job_bar import CANCEL_KEY, JobBar
from workstation.ui.widgets.placeholder import Placeholder
from workstation.ui.widgets.screens import Screen

MAX_TRIED = 50
"""A layout is tried on at most this many of its bank's cheques in the database."""


class LayoutsScreen(SideBySide):
    """The screen lets a researcher draw a layout, try it and put it into force."""

    message = Signal(str, object)

    def __init__(self, session: Session, settings: QSettings) -> None:
        super().__init__()
        self._session, self._banks = session, BankDirectory(self, session, settings)
        self._chooser = FileChooser(self, settings, "layouts")
        self._background = BackgroundRunner(self)
        self._bank: str | None = None
        self._wanted: object = None
        """A token for the latest request. A result that arrives for an earlier one is dropped."""
        self._codes: list[str] = []
        self.menu, self.drawing = QMenu(self.tr("&Layout"), self), QMenu(self.tr("&Draw"), self)
        self.job = JobBar(CANCEL_KEY)
        self._fill_menu()
        self.editor = LayoutEditor(session.profile.paper, self.drawing)
        self.trial = TrialPane(session.profile)
        self.list = PickList(self.tr("Banks"))
        self.placeholder = Placeholder()
        self._workspace = LayoutWorkspace(self.editor, self.trial, self._try, self._adopt)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.placeholder)
        self._pages.addWidget(self._workspace)
        controls = (KeyButton.for_action(self._scans, self.tr("Open scans…")), self.job)
        heading = caption(self.tr("Banks, and their cheques"))
        self.place(side_panel((*controls, heading), self.list), self._pages)
        self.list.picked.connect(lambda position: self._open_bank(self._codes[position]))
        self.job.busy_changed.connect(lambda: self._refresh())
        self.editor.edited.connect(self._keep)
        self.trial.picked.connect(self._show_tried)
        advice = self.tr(
            "Choose a bank on the left, or open or drop some scans of its cheques. Then correct"
            " the fields on one of them, try them on the rest, and put them into force."
        )
        self.placeholder.show_text("form", Tone.MUTED, self.tr("Teach a new bank"), advice)

    def enter(self) -> None:
        """Take the focus, and look for banks among the stored cheques in the background."""
        (self.list if self._bank is None else self._workspace).setFocus()
        with reporting(self._fail):
            self._refresh()
        survey = partial(samples.cheques_by_bank, self._session)
        self._background.start(survey, self._take_survey, self._fail)

    def shut_down(self) -> None:
        """Cancel any trial, and wait for the background work to end."""
        self._wanted = None
        self.job.shut_down()
        self._background.close()

    def take_files(self, paths: Sequence[Path]) -> None:
        """Open a layout's file, or scans: the first to draw on, and all of them to try on."""
        if paths and paths[0].suffix.lower() == ".toml":
            self._take_layout(paths[0])
        elif paths:
            work = partial(samples.open_scans, self._session, paths)
            self.job.start(self.tr("Opening"), work, lambda got: self._take_batch(*got), self._fail)

    def _fill_menu(self) -> None:
        add, chooser = partial(add_action, self.menu), self._chooser
        scans = partial(chooser.scans, self.tr("Open the cheques of one bank"))
        self._scans = add(self.tr("Open s&cans…"), lambda: self.take_files(scans()), "Ctrl+N")
        self._try = add(self.tr("&Try on its cheques"), self._try_it, "Ctrl+R")
        add(self.tr("C&ancel"), self.job.cancel, CANCEL_KEY)
        self._adopt: QAction = add(self.tr("&Put into force"), self._adopt_it, "Ctrl+S")
        self.menu.addSeparator()
        self._discard = add(self.tr("&Discard what was drawn"), self._start_over)
        self._withdraw = add(self.tr("&Withdraw the site’s layout"), self._withdraw_it)
        self.menu.addSeparator()
        add(self.tr("&Open a layout’s file…"), self._choose_file)
        self._write = add(self.tr("Save as a &file…"), self._write_file)

    def _take_survey(self, stored: dict[str, list[Example]]) -> None:
        self._banks.stored = stored
        with reporting(self._fail):
            self._refresh()

    def _take_batch(self, cheques: list[Example], sample: LayoutSample) -> None:
        self._wanted = None
        self._banks.opened[sample.bank or ""] = cheques
        self._start(sample.bank or "", cheques[0], sample)
        self._workspace.setFocus()

    def _take_layout(self, path: Path) -> None:
        with reporting(self._fail):
            layout = storage.read_layout(path, self._banks.profile)
            bank = next(iter(layout.banks), "")
            if bank == self._bank:
                self.editor.change(layout)
            else:
                self._open_bank(bank, layout)

    def _open_bank(self, bank: str, layout: Layout | None = None) -> None:
        cheque = next(iter(self._banks.cheques(bank)), None)
        self._start(bank, None, None, layout)
        if cheque:
            self._workspace.wait_for(cheque)
            self._show_banks()
            self._load(cheque, lambda sample: self._start(bank, cheque, sample, layout))

    def _load(self, cheque: Example, show: Callable[[LayoutSample], None]) -> None:
        self._wanted = request = object()
        self._background.start(
            lambda: samples.sample_of(self._session, cheque) if request is self._wanted else None,
            lambda sample: show(sample) if sample and request is self._wanted else None,
            lambda cause: self._fail(f"{cheque.file}: {cause}"),
        )

    def _start(
        self,
        bank: str,
        cheque: Example | None,
        sample: LayoutSample | None,
        new: Layout | None = None,
    ) -> None:
        banks, self._bank, self._wanted = self._banks, bank, None
        known = banks.draft(bank) or banks.in_force(bank)
        self.editor.start(known or samples.first_draft(bank, banks.profile, sample))
        self.trial.clear()
        self._workspace.show_sample(cheque, sample)
        self._workspace.setEnabled(True)
        self._pages.setCurrentWidget(self._workspace)
        if new and (sample or not banks.cheques(bank)):
            self.editor.change(new)
        with reporting(self._fail):
            self._refresh()

    def _show_tried(self, tried: TriedCheque) -> None:
        found = [each.box for each in tried.reading.fields.values() if each.candidates]
        self._load(
            tried.cheque, lambda sample: self._workspace.show_sample(tried.cheque, sample, found)
        )

    def _keep(self, layout: Layout) -> None:
        assert self._bank is not None
        self._banks.keep_draft(self._bank, layout)
        self.trial.outdate()
        self._show_banks()

    def _try_it(self) -> None:
        bank, layout = self._bank, self.editor.finished
        assert bank is not None
        cheques = self._banks.opened.get(bank) or self._banks.cheques(bank)[:MAX_TRIED]

        def show(outcome: LayoutTrial) -> None:
            if bank == self._bank:
                self.trial.show_outcome(outcome)
            if bank == self._bank and layout != self.editor.finished:
                self.trial.outdate()

        work = partial(try_layout, self._session, layout, cheques)
        self.job.start(self.tr("Trying"), work, show, self._fail)

    def _adopt_it(self) -> None:
        assert self._bank is not None
        with reporting(self._fail):
            storage.adopt(self._session, self.editor.finished)
            self._banks.keep_draft(self._bank, None)
            self._refresh()
            text = self.tr("In force for the cheques that are read from now on.")
            self.trial.show_notice("confirmed", Tone.GOOD, text)

    def _start_over(self) -> None:
        assert self._bank is not None
        self._banks.keep_draft(self._bank, None)
        self._open_bank(self._bank)

    def _withdraw_it(self) -> None:
        """Withdraw the layout, keeping it as a draft so that it can be put into force again."""
        assert self._bank is not None
        if layout := self._banks.in_force(self._bank):
            with reporting(self._fail):
                storage.withdraw(self._session, layout.name)
                self._banks.reload()
                self._keep(self.editor.layout)

    def _choose_file(self) -> None:
        if path := self._chooser.toml_file(self.tr("Open a layout")):
            self._take_layout(path)

    def _write_file(self) -> None:
        layout = self.editor.finished
        if path := self._chooser.new_file(self.tr("Save the layout"), layout.name, "toml"):
            with reporting(self._fail):
                storage.write_layout(replace(layout, name=path.stem), path)
                self.message.emit(self.tr("Saved as {path}").format(path=path), Tone.PLAIN)

    def _refresh(self) -> None:
        self._banks.reload()
        self._show_banks()

    def _show_banks(self) -> None:
        banks, bank, self._codes = self._banks, self._bank, self._banks.codes()
        self.list.show_rows([banks.row(code, current=code == bank) for code in self._codes])
        is_open, is_idle = bank is not None and self._workspace.isEnabled(), not self.job.is_busy
        for action in (self._adopt, self._write):
            action.setEnabled(is_open)
        self.drawing.setEnabled(is_open)
        self._scans.setEnabled(is_idle)
        self._try.setEnabled(is_idle and is_open and bool(banks.cheques(bank or "")))
        self._discard.setEnabled(bank is not None and banks.draft(bank) is not None)
        self._withdraw.setEnabled(bank is not None and banks.is_own(bank))

    def _fail(self, cause: str) -> None:
        self._workspace.setEnabled(True)
        self._show_banks()
        if self._bank is None:
            self.message.emit(f"{capitalized(cause)}.", Tone.BAD)
        else:
            self.trial.show_notice("failed", Tone.BAD, f"{capitalized(cause)}.")


def make(session: Session, settings: QSettings) -> Screen:
    """Build the Layouts screen for the window."""
    screen = LayoutsScreen(session, settings)
    return Screen(
        screen,
        (screen.menu, screen.drawing),
        take_files=screen.take_files,
        own_keys=screen.editor.own_keys(),
    )
