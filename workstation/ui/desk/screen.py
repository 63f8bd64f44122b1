"""Run the desk: a queue, the open cheque, and the verdicts that lead from one to the next."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from workstation.errors import ConflictError, ConnectionLostError, StoreError, WorkstationError
from workstation.keying.parts import ChequePart
from workstation.records.items import CLEARED, NEEDS_A_PERSON, Item, Standing, Status
from workstation.services.common.page_images import UprightPageCache, back_page, grey_page
from workstation.services.common.session import Session
from workstation.services.desk.claims import Claims
from workstation.services.desk.queue import ItemQueue
from workstation.services.desk.second_key import open_check
from workstation.services.desk.verifier import Verifier
from workstation.services.research.subjects import subject_of_case
from workstation.ui.common.background import BackgroundRunner
from workstation.ui.common.causes import cause_of
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import DisplayNames, capitalized
from workstation.ui.desk.country_offer import CountryOffer
from workstation.ui.desk.heartbeat import Heartbeat
from workstation.ui.desk.inspection.inspector import Inspector
from workstation.ui.desk.queue.panel import QueuePanel
from workstation.ui.desk.rereader import Rereader
from workstation.ui.desk.reversal_dialog import ReversalDialog
from workstation.ui.desk.sidebar import Sidebar
from workstation.ui.desk.stage import DeskStage
from workstation.ui.desk.template_learner import TemplateLearner
from workstation.ui.widgets.basic import SideBySide
from workstation.ui.widgets.boxes import lay_out_now

_PAINTING_MS = 30
"""Background work waits this long, so that it does not compete with painting a new cheque."""


class DeskScreen(SideBySide):
    """The desk opens one item at a time, and records the clerk's verdict on it."""

    message = Signal(str, object)
    """Carries a message for the status bar, and its tone."""
    inspected = Signal(object)
    opened = Signal()
    """Another cheque, or none, is on the stage."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._items = session, ItemQueue(session)
        self._verifier, self._claims = Verifier(session), Claims(session)
        self._pages = UprightPageCache(session)
        self._ahead = BackgroundRunner(self)
        self._names = DisplayNames(self)
        self._importing, self._autosaves, self._told_of_loss = False, True, False
        self.learner = TemplateLearner(self, session)
        self.heartbeat = Heartbeat(self, session, self._claims)
        self.queue = QueuePanel(session)
        self.stage = DeskStage(session)
        self.review_panel = self.stage.review_panel
        self.inspector = Inspector(self, session, self.review_panel)
        self._rereader = Rereader(self, self._verifier, self.review_panel)
        self.country = CountryOffer(self, session)
        self.stage.add_button(self.country.button)
        self.side = Sidebar(session, self.queue, self.inspector, self.stage)
        self.place(self.side, self.stage)
        self._once_painted = QTimer(self, singleShot=True, interval=_PAINTING_MS)
        self._once_painted.timeout.connect(self._work_ahead)

        self.queue.selection_changed.connect(self._reselect)
        self.queue.item_chosen.connect(self.go_to)
        self.queue.left.connect(self.stage.take_focus)
        self.review_panel.cleared.connect(self._confirm)
        self.review_panel.returned.connect(self._return_unpaid)
        self.stage.second_key_panel.decided.connect(self._record)
        self._rereader.ended.connect(self._renew)
        self._rereader.taken.connect(self._open_taken)
        self._rereader.ended.connect(lambda: self.learner.wake())
        self.opened.connect(self.side.follow)
        self.opened.connect(lambda: self.country.follow(self.stage.item))
        self.country.moved.connect(self._open_moved)
        self.heartbeat.beat.connect(self._keep_up)
        self.heartbeat.connected.connect(self._show_link)
        for source in (self.inspector, self.learner, self._rereader, self.country):
            source.message.connect(self.message)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Send a digit to the entry box, even while a button or a list has the focus."""
        before = self.focusWidget()
        if event.text().isdecimal() and self.stage.item:
            self.stage.take_focus()
        if self.focusWidget() is before:
            super().keyPressEvent(event)
        else:
            QApplication.sendEvent(self.focusWidget(), event)

    def begin(self) -> None:
        """Open the first cheque, or the one that the operator had open when the desk crashed."""
        # A lease that cannot be ended lapses.
        with suppress(StoreError):
            if interrupted := self._claims.free_crashed_desks():
                self.queue.refresh()
                self._open(interrupted)
                text = self.tr("This cheque was open when the desk stopped. Check what is keyed.")
                self.message.emit(text, Tone.ACCENT)
        self.refresh()

    def refresh(self, importing: bool = False) -> None:
        """Take in what has been added to the store. The open cheque is left alone."""
        self._importing = importing
        with self._reporting():
            self.queue.refresh()
            if self.queue.model.current_id is None:
                self._open(self._next(None))

    def enter(self) -> None:
        """Reload the queue and the open cheque, hold its lease again, and take the focus."""
        self.refresh(self._importing)
        self.reload()
        self._hold(self.queue.model.current_id)
        self.stage.take_focus()

    def reload(self) -> None:
        """Show the open cheque afresh. Its account, its batch or the operator may have changed."""
        if self.stage.item:
            self._renew(self.stage.item.id)

    def save_drafts(self) -> None:
        """Store whatever has been keyed and not confirmed."""
        self._verifier.save_drafts()
        self.stage.second_key_panel.save_draft()
        self._autosaves = True

    def ask_owner(self) -> None:
        """Ask whose cheque it is, unless its code line names the account."""
        review = self.review_panel.review
        if review and review.names_account():
            text = self.tr("The code line names account {account}. If it is misread, key it.")
            self.message.emit(text.format(account=review.drawer().account), Tone.MUTED)
        elif review:
            self.review_panel.begin_owner()

    def take_as_cheque(self) -> None:
        """Read the refused page that is shown as a cheque."""
        if item := self.stage.refused:
            self._rereader.take_as_cheque(self._session, item)

    def turn_over(self) -> None:
        """Cycle through the cheque's front, its back and its grey view."""
        case, sides = self.stage.case, self.stage.panel.sides
        if case is None or sides.shows_grey:
            sides.show_front()
            return
        with self._reporting():
            if not sides.shows_back and (back := back_page(self._session, case)) is not None:
                sides.show_back(back, case.profile)
            elif (grey := grey_page(self._session, case)) is not None:
                sides.show_grey(grey, case.profile)
            elif sides.shows_back:
                sides.show_front()
            else:
                self.message.emit(self.tr("There is no image of this cheque’s back."), Tone.MUTED)

    def open_on_bench(self) -> None:
        """Send the open cheque and its current field to the researcher's bench."""
        if review := self.review_panel.review:
            with self._reporting():
                field = self.review_panel.part.fields[0]
                self.inspected.emit(subject_of_case(self._session, review.case, field))

    def open_account(self) -> None:
        """Send the open cheque's account, by its code line as keyed, to the Accounts screen."""
        if review := self.review_panel.review:
            if account := review.drawer().account:
                self.inspected.emit(account)
            else:
                self.message.emit(self.tr("Its code line names no account."), Tone.MUTED)

    def step(self, step: int) -> None:
        """Skip to the next cheque, or the one before. What was keyed stays with its cheque."""
        with self._reporting():
            self.go_to(self._next(self.queue.model.current_id, step))

    def go_to(self, item_id: int | None) -> None:
        """Open an item, or none, and give it the focus."""
        self._open(item_id)
        self.stage.take_focus()

    def undo(self) -> None:
        """Undo the operator's latest verdict, and open that cheque."""
        with self._reporting():
            item = self._verifier.undo()
            if item is None:
                self.message.emit(self.tr("There is nothing of yours to undo."), Tone.MUTED)
                return
            told = self.tr("Undone: {verdict}").format(verdict=self._outcome(item))
            self.message.emit(told, Tone.ACCENT)
            self.queue.refresh()
            self.go_to(item.id)

    def ask_to_reverse(self) -> None:
        """Ask for the reason to reverse the open cheque, if it was sent."""
        review = self.review_panel.review
        if review is None or review.dispatch is None:
            self.message.emit(self.tr("Only a cheque that was sent can be reversed."), Tone.MUTED)
            return
        item = review.case.item
        dialog = ReversalDialog(self, self._session, item, review.dispatch)
        dialog.accepted.connect(self.queue.refresh)
        dialog.accepted.connect(partial(self.go_to, item.id))
        dialog.open()

    def shut_down(self) -> None:
        """Stop the background work, and give up the lease."""
        self._once_painted.stop()
        for part in (self.heartbeat, self._rereader, self.country, self.inspector, self.learner):
            part.shut_down()
        self._ahead.close()
        self._pages.close()
        # A lease that cannot be given back lapses.
        with suppress(StoreError):
            self._claims.hold(None)

    def _open_moved(self, item_id: int) -> None:
        """Open a cheque again under its new profile, unless the clerk has moved on meanwhile."""
        self._verifier.drop_draft(item_id)
        self.refresh(self._importing)
        if self.stage.item and self.stage.item.id == item_id:
            self.go_to(item_id)

    def _open_taken(self, item_id: int) -> None:
        """Open a page that was taken as a cheque, unless the clerk has moved on meanwhile."""
        if self.stage.refused and self.stage.refused.id == item_id:
            self.queue.tabs[0].click()
            self.go_to(item_id)
        self.refresh(self._importing)

    def _show_link(self, is_connected: bool) -> None:
        """Take back the notice of a lost connection, once it is back."""
        if is_connected and self._told_of_loss and self.stage.item:
            text = self.tr("The connection is back. Press Enter to save what you keyed.")
            self.stage.panel.notice.show_notice("confirmed", Tone.ACCENT, text)
        self._told_of_loss &= not is_connected

    def _keep_up(self, changed: bool) -> None:
        """Save drafts and show others' work. An idle desk looks for a cheque, as leases lapse."""
        if not self.isVisible():
            return
        with self._reporting():
            if self._autosaves:
                # Autosave stays off after a failure, as each try on a locked database blocks.
                self._autosaves = False
                self.save_drafts()
            if changed:
                self.queue.refresh()
                self.side.follow()
            if self.stage.item is None:
                current = self.queue.model.current_id
                self._open(current if self._items.item(current) else self._next(None))

    def _next(self, current: int | None, step: int = 1) -> int | None:
        """Return the next item's id, claiming it if the queue lists work to be done."""
        selection = self.queue.selection
        if selection.statuses == NEEDS_A_PERSON:
            try:
                return self._claims.next(selection, current, step)
            except ConnectionLostError:
                raise
            except StoreError as error:
                # A database that cannot be written can still be looked at.
                self.message.emit(cause_of(error), Tone.BAD)
        return self.queue.model.neighbour(current, step)

    def _reselect(self) -> None:
        with self._reporting():
            self.queue.refresh()
            model = self.queue.model
            if model.position_of(model.current_id) is None:
                self._open(self._next(None))
            else:
                self.queue.show_current(model.current_id)

    def _open(self, item_id: int | None) -> None:
        with self._reporting():
            self.save_drafts()
        self.queue.show_current(item_id)
        self._told_of_loss = False
        try:
            self._show(self._items.item(item_id))
        except WorkstationError as error:
            self.stage.show_failure(capitalized(cause_of(error)))
        self.opened.emit()
        lay_out_now()
        self._hold(item_id)
        self._once_painted.start()

    def _work_ahead(self) -> None:
        if not self.queue.updatesEnabled():
            self.queue.setUpdatesEnabled(True)
            with self._reporting():
                self.queue.refresh()
                self.queue.show_current(self.queue.model.current_id)
        self.country.look_at(self.review_panel.review)
        self.learner.wake()
        item_id = self.queue.model.current_id
        # Whatever is wrong with the next cheque is reported when it is opened.
        with suppress(WorkstationError):
            item = self._items.item(self.queue.model.neighbour(item_id, 1)) if item_id else None
            if item and (review := self._verifier.review(item)):
                page, prepare = self._pages.prepare(review.case), self.review_panel.prepare
                self._ahead.start(page.result, partial(prepare, review), lambda _: None)
            elif item and (case := self._items.case(item.id)):
                self._pages.prepare(case)

    def _hold(self, item_id: int | None) -> None:
        with self._reporting():
            if other := self._claims.hold(item_id):
                text = self.tr("{operator} has this cheque open too. The first verdict holds.")
                self.message.emit(text.format(operator=other), Tone.DOUBT)

    def _show(self, item: Item | None) -> None:
        if item is None:
            self.stage.show_empty(self.queue.emptiness(), self._importing)
        elif check := open_check(self._session, item):
            self.stage.show_check(check, self._pages.prepare(check.case).result())
        elif review := self._verifier.review(item):
            self.stage.show_cheque(review, self._pages.prepare(review.case).result())
        elif item.standing.status is Status.QUEUED:
            self.stage.show_queued(item)
        else:
            self.stage.show_problem(item)

    def _confirm(self) -> None:
        review = self.review_panel.review
        assert review
        decided = review.case.verdict and review.case.item.standing.status in CLEARED
        if review.is_final or (decided and not any(review.is_changed(part) for part in ChequePart)):
            self.step(1)
        else:
            self._record(partial(self._verifier.confirm, review))

    def _return_unpaid(self, code: str) -> None:
        assert self.review_panel.review
        self._record(partial(self._verifier.return_unpaid, self.review_panel.review, code))

    def _record(self, verdict: Callable[[], Standing]) -> None:
        """Store a verdict, and go to the next cheque only once it is committed."""
        item = self.stage.item
        assert item
        try:
            standing, following = self._claims.next_after(verdict, self.queue.selection, item.id)
        except ConnectionLostError:
            self._told_of_loss = True
            self.heartbeat.set_connected(False)
            self.stage.show_error(
                self.tr(
                    "The connection to the database is lost. What you keyed is kept: "
                    "press Enter again when it is back."
                )
            )
            return
        except WorkstationError as error:
            if isinstance(error, ConflictError):
                self._renew(item.id)
            text = self.tr("Not saved: {cause}. What you keyed is kept.")
            self.stage.show_error(text.format(cause=cause_of(error)))
            if self.stage.item is None:
                self.message.emit(capitalized(cause_of(error)), Tone.BAD)
            return
        self.stage.second_key_panel.forget_draft()
        with self._reporting():
            self.message.emit(self._outcome(replace(item, standing=standing)), Tone.PLAIN)
        if following:
            # The clerk's eyes are on the next cheque, so the list is brought up to date after it.
            self.queue.setUpdatesEnabled(False)
            self.go_to(following)
        else:
            with self._reporting():
                self.queue.refresh()
            self.step(1)

    def _outcome(self, item: Item) -> str:
        return self._names.outcome(item, self._session.site_profile(item.profile))

    def _renew(self, item_id: int) -> None:
        with self._reporting():
            self.queue.refresh()
            if self.stage.item is None or self.stage.item.id != item_id:
                return
            item = self._items.item(item_id)
            if item and self.review_panel.review and (review := self._verifier.review(item)):
                self.stage.renew(review)
                self.opened.emit()
            else:
                self._open(item_id)

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            yield
        except ConnectionLostError:
            self.heartbeat.set_connected(False)
        except WorkstationError as error:
            self.message.emit(capitalized(cause_of(error)), Tone.BAD)
