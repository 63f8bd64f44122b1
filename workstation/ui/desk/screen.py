"""The desk: a queue, the open cheque, and the verdicts that move from one to the next."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QStackedWidget

from recognizers import Box, Field, load_profile
from workstation.errors import ConflictError, WorkstationError
from workstation.services import entry
from workstation.services.cases import Case, case_of
from workstation.services.pages import UprightPages
from workstation.services.parts import PART_OF, Part
from workstation.services.review import Review
from workstation.services.session import Session
from workstation.services.subjects import subject_of_case
from workstation.services.verifying import Verifier
from workstation.store.records import CLEARED, Item, Standing
from workstation.ui.background import Background
from workstation.ui.desk.inspector import Inspector
from workstation.ui.desk.queue_panel import QueuePanel
from workstation.ui.desk.stage import Stage
from workstation.ui.desk.wording import Names, sentence
from workstation.ui.theme import Tone
from workstation.ui.widgets import SideBySide
from workstation.ui.word_learner import WordLearner


class DeskScreen(SideBySide):
    said = Signal(str, object)
    """A message for the status bar, and its tone."""
    inspected = Signal(object)
    opened = Signal(bool)
    """Whether there is now a cheque on the workbench."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._store = session.store
        self._verifier = Verifier(session)
        self._pages = UprightPages(session.store)
        self._background = Background(self)
        self.learner = WordLearner(self, session)
        self._names = Names(self)
        self._importing = False
        self.queue = QueuePanel(session.store)
        self.stage = Stage(session)
        self.bench = self.stage.bench
        self.inspector = Inspector(self, session, self.bench)
        self._side = QStackedWidget()
        self._side.addWidget(self.queue)
        self._side.addWidget(self.inspector.panel)
        self.place(self._side, self.stage)

        self.queue.selection_changed.connect(self._reselect)
        self.queue.item_chosen.connect(self._go_to)
        self.queue.left.connect(self.stage.take_keyboard)
        self.bench.cleared.connect(self._confirm)
        self.bench.returned.connect(self._send_back)
        self.bench.owner.chosen.connect(self._assign)
        self.inspector.said.connect(self.said)
        self.opened.connect(lambda: self.inspector.follow())
        self.learner.said.connect(self.said)
        self.bench.view.box_moved.connect(self._reread)

    def refresh(self, importing: bool = False) -> None:
        """Take in what has been added to the store. The open cheque is left alone."""
        self._importing = importing
        with self._reporting():
            self.queue.refresh()
            if self.queue.model.current_id is None:
                self._open(self.queue.model.neighbour(1))

    def enter(self) -> None:
        self.catch_up()
        self.stage.take_keyboard()

    def catch_up(self) -> None:
        """The open cheque's account may have been enrolled or erased on another screen."""
        if self.bench.review:
            self._renew(self.bench.review.case.item.id)

    def save_drafts(self) -> None:
        self._verifier.save_drafts()

    def ask_owner(self) -> None:
        review = self.bench.review
        if review and review.names_account():
            text = self.tr("The code line names account {account}. If it is misread, key it.")
            self.said.emit(text.format(account=review.drawer().account), Tone.MUTED)
        elif review:
            self.bench.begin_owner()

    def show_experts(self, shown: bool) -> None:
        """In the place of the queue."""
        if shown == self.inspector.is_open:
            return
        self._side.setCurrentWidget(self.inspector.panel if shown else self.queue)
        self.inspector.set_open(shown)
        if shown:
            self.inspector.panel.setFocus()
        else:
            self.bench.view.fit()
            self.stage.take_keyboard()

    def open_on_bench(self) -> None:
        if review := self.bench.review:
            with self._reporting():
                field = self.bench.part.fields[0]
                self.inspected.emit(subject_of_case(self._store, review.case, field))

    def step(self, step: int) -> None:
        """Skip to the next cheque, or the one before. What was keyed stays with its cheque."""
        self._go_to(self.queue.model.neighbour(step))

    def undo(self) -> None:
        with self._reporting():
            item = self._verifier.undo()
            if item is None:
                self.said.emit(self.tr("There is nothing of yours to undo."), Tone.MUTED)
                return
            self.said.emit(
                self.tr("Undone: {verdict}").format(verdict=self._told(item)), Tone.ACCENT
            )
            self.queue.refresh()
            self._go_to(item.id)
            self.learner.wake()

    def shut_down(self) -> None:
        self._background.close()
        self.inspector.shut_down()
        self.learner.shut_down()
        self._pages.close()

    def _reselect(self) -> None:
        with self._reporting():
            self.queue.refresh()
            model = self.queue.model
            if model.position_of(model.current_id) is None:
                self._open(next(iter(model.ids), None))
            else:
                self.queue.show_current(model.current_id)

    def _go_to(self, item_id: int | None) -> None:
        self._open(item_id)
        self.stage.take_keyboard()

    def _open(self, item_id: int | None) -> None:
        self.queue.show_current(item_id)
        try:
            item = self._load(item_id)
            review = self._verifier.review(item) if item else None
            if review:
                self.stage.show_cheque(review, self._pages.prepare(review.case).result())
            elif item:
                self.stage.show_problem(item)
            else:
                self.stage.show_empty(self.queue.emptiness(), self._importing)
        except WorkstationError as error:
            self.stage.show_failure(sentence(str(error)))
        with self._reporting():
            self.save_drafts()
        self.opened.emit(self.bench.review is not None)
        # Whatever is wrong with the next cheque is reported when it is opened.
        with suppress(WorkstationError):
            following = self._load(self.queue.model.neighbour(1))
            if following and (case := case_of(self._store, following)):
                self._pages.prepare(case)

    def _load(self, item_id: int | None) -> Item | None:
        return next(iter(self._store.items([item_id])), None) if item_id else None

    def _confirm(self) -> None:
        review = self.bench.review
        assert review
        case = review.case
        decided = case.verdict and case.item.standing.status in CLEARED
        if decided and not any(review.is_changed(part) for part in Part):
            self.step(1)
        else:
            self._record(review, lambda: self._verifier.confirm(review))

    def _send_back(self, code: str) -> None:
        review = self.bench.review
        assert review
        self._record(review, lambda: self._verifier.send_back(review, code))

    def _record(self, review: Review, verdict: Callable[[], Standing]) -> None:
        """The next cheque shows only once the verdict is committed."""
        try:
            standing = verdict()
        except WorkstationError as error:
            if isinstance(error, ConflictError):
                self._renew(review.case.item.id)
            text = self.tr("Not saved: {cause}. What you keyed is kept.").format(cause=error)
            self.bench.notice.announce("failed", Tone.BAD, text)
            return
        self.said.emit(self._told(replace(review.case.item, standing=standing)), Tone.PLAIN)
        with self._reporting():
            self.queue.refresh()
        self.step(1)
        self.learner.wake()

    def _told(self, item: Item) -> str:
        amount = item.standing.particulars.amount
        money = entry.amount_as_money(amount, load_profile(item.profile)) if amount else ""
        told = (self._names.title(item), money, self._names.state(item))
        return " · ".join(each for each in told if each)

    def _reread(self, field: Field, box: Box) -> None:
        self.bench.go_to(PART_OF[field])
        name = self._names.field(field)
        self._read_again(
            name, [PART_OF[field]], partial(self._verifier.reread, field=field, box=box)
        )

    def _assign(self, account: str) -> None:
        self.bench.resume()
        name = self.tr("Account {account}").format(account=account)
        self._read_again(name, list(Part), partial(self._verifier.assign, account=account))

    def _read_again(self, name: str, parts: list[Part], read: Callable[[Case], None]) -> None:
        review = self.bench.review
        assert review
        case = review.case

        def done(_: None) -> None:
            for part in parts:
                review.draft.settled.pop(part, None)
            self._renew(case.item.id)
            self.said.emit(self.tr("{what}: read again.").format(what=name), Tone.PLAIN)
            self.learner.wake()

        def failed(cause: str) -> None:
            self._renew(case.item.id)
            text = self.tr("{what}: not read again: {cause}").format(what=name, cause=cause)
            self.said.emit(text, Tone.BAD)

        self.said.emit(self.tr("{what}: reading again…").format(what=name), Tone.MUTED)
        self._background.start(partial(read, case), done, failed)

    def _renew(self, item_id: int) -> None:
        with self._reporting():
            self.queue.refresh()
            is_open = self.bench.review and self.bench.review.case.item.id == item_id
            item = self._load(item_id) if is_open else None
            if item and (review := self._verifier.review(item)):
                self.stage.renew(review)

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            yield
        except WorkstationError as error:
            self.said.emit(str(error), Tone.BAD)
