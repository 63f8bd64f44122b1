"""Balance a batch against its slip, and release it."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QStackedWidget, QWidget

from recognizers import Profile
from workstation.services.common.roles import Permission
from workstation.services.common.session import Session
from workstation.services.office import balancing
from workstation.services.office.balancing import Balance, Explanation
from workstation.ui.common.background import reporting
from workstation.ui.common.keys import ENTER_KEYS
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import long_date
from workstation.ui.office.batch_list import BatchList
from workstation.ui.office.cheque_list import ChequeList
from workstation.ui.office.page import OfficePage, column, side_list, titled_card
from workstation.ui.office.slip import SlipCard
from workstation.ui.office.wording import OfficeWording
from workstation.ui.widgets.basic import KeyButton, Label, LineBox, SideBySide, scrolling
from workstation.ui.widgets.boxes import hbox
from workstation.ui.widgets.form_dialog import ConfirmationDialog
from workstation.ui.widgets.placeholder import Placeholder
from workstation.ui.widgets.rows import RowList


class BatchesPage(OfficePage):
    """The page shows one batch's slip, its difference and what would explain that."""

    cheque_wanted = Signal(object)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._wording = OfficeWording(self)
        self.balance: Balance | None = None
        self._found: list[Explanation] = []
        self.model = BatchList(session)
        self._list = RowList(self.model, self.tr("Batches"))
        self._list.picked.connect(lambda row: self._open(self.model.ids[row]))
        self._title, self._origin = Label(pixels=19, bold=True), Label(tone=Tone.MUTED)
        self.slip = SlipCard()
        self.slip.entered.connect(self._expect)
        self.explanations = QListWidget()
        self.explanations.setWordWrap(True)
        self.explanations.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.explanations.setObjectName("reasons")
        self.explanations.setAccessibleName(self.tr("What would explain the difference"))
        self.explanations.itemActivated.connect(self._look_at)
        self._hint = Label(tone=Tone.MUTED, wrap=True)
        self._suspects = titled_card(
            self.explanations.accessibleName(), self._hint, self.explanations
        )
        self.cheques = ChequeList(session)
        self.cheque_list = RowList(self.cheques, self.tr("Cheques of the batch"))
        self.cheque_list.picked.connect(self._choose_cheque)
        self.cheque_list.doubleClicked.connect(lambda: self._open_cheque())
        self.excuse = LineBox(self.tr("Why it is released out of balance"))
        self._release_note = Label(tone=Tone.MUTED)
        self.release_button = KeyButton(height=40)
        self._pages = QStackedWidget()
        self._lay_out()

    def enter(self) -> None:
        """Load the batches and the open one again."""
        self._open(self.model.current)

    def step(self, step: int) -> None:
        """Open the next (1) or the previous (-1) batch."""
        if (current := self.model.current) is not None:
            ids = self.model.ids
            self._open(ids[(ids.index(current) + step) % len(ids)])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Open the chosen cheque on the desk, on Enter in the list of cheques."""
        if event.key() in ENTER_KEYS and self.cheque_list.hasFocus():
            self._open_cheque()
        else:
            super().keyPressEvent(event)

    def ask_to_release(self) -> None:
        """Ask for confirmation, and then release the open batch, if that is offered."""
        seen = self.balance
        if not (seen and self.release_button.isVisible()):
            return
        if not (seen.is_balanced or self.excuse.text().strip()):
            self._show_error(self.tr("it does not balance; to release it so, say why"))
            self.excuse.setFocus()
            return
        text = self.tr(
            "None of the cheques of “{name}” can be changed afterwards. This cannot be undone."
        )
        title, action = self.tr("Release the batch?"), self.release_button.title
        dialog = ConfirmationDialog(self, title, text.format(name=seen.batch.name), action)
        dialog.accepted.connect(partial(self._release, seen))
        dialog.open()

    def _release(self, seen: Balance) -> None:
        with reporting(self._show_error):
            try:
                balancing.release(self._session, seen, self.excuse.text())
            finally:
                self._open(seen.batch_id)

    def _choose_cheque(self, position: int) -> None:
        self.cheques.choose(position)
        self.cheque_list.scrollTo(self.cheques.index(position))

    def _open_cheque(self) -> None:
        position = self.cheques.current_position()
        if position is not None and (item := self.cheques.item(position)):
            self.cheque_wanted.emit(item)

    @property
    def _profile(self) -> Profile:
        assert self.balance
        return self.balance.profile

    def _lay_out(self) -> None:
        heading, releasing = QHBoxLayout(), QHBoxLayout()
        heading.setSpacing(12)
        heading.addWidget(self._title)
        heading.addWidget(self._origin, 1)
        releasing.addWidget(self.excuse, 1)
        releasing.addWidget(self._release_note, 1)
        releasing.addWidget(self.release_button, alignment=Qt.AlignmentFlag.AlignRight)
        details = QWidget()
        cheques = titled_card(self.cheque_list.accessibleName(), self.cheque_list)
        lists = hbox((self._suspects, 1), (cheques, 1), spacing=10)
        layout = column(details, heading, self.notice, self.slip, lists, margins=(12, 12))
        layout.setStretchFactor(lists, 1)
        layout.addLayout(releasing)
        nothing = Placeholder()
        advice = self.tr("Each import is a batch. Drop scanned cheques on the desk.")
        nothing.show_text("tray", Tone.MUTED, self.tr("There are no batches yet"), advice)
        self._pages.addWidget(nothing)
        self._pages.addWidget(scrolling(details))
        halves = SideBySide()
        hint = self.tr("Ctrl+↑ and Ctrl+↓ choose")
        halves.place(side_list(self.tr("Batches"), self._list, hint), self._pages)
        column(self, halves, margins=(0, 0))

    def _open(self, batch_id: int | None) -> None:
        with reporting(self._show_error):
            self.model.load(batch_id)
            current, before = self.model.current, self.balance
            self._pages.setCurrentIndex(0 if current is None else 1)
            if current is None:
                self.balance = None
                return
            self._list.scrollTo(self.model.index(self.model.ids.index(current)))
            self.balance = balance = balancing.balance_of(self._session, current)
            supervises, batch = self._session.may(Permission.SUPERVISE), balance.batch
            # What is half keyed survives a look at the desk.
            if before is None or (before.batch_id, before.batch) != (current, batch):
                editable = not batch.release and (supervises or batch.expected is None)
                self.slip.show_slip(batch.expected, self._profile, editable)
                self.excuse.clear()
            self._show(balance)
            self._offer_release(balance, supervises)
            self._explain(balance)
            (self if batch.expected or batch.release else self.slip.count).setFocus()

    def _show(self, balance: Balance) -> None:
        batch, profile = balance.batch, self._profile
        self._title.show_text(batch.name)
        origin = self.tr("Batch {number} · business date {date} · imported by {operator}")
        date = long_date(batch.business_date, self._session.profile)
        self._origin.show_text(
            origin.format(number=balance.batch_id, date=date, operator=batch.stamp.operator)
        )
        advice = self._wording.advice(balance, profile)
        self._show_notice(advice.icon, advice.tone, advice.text)
        self.slip.show_balance(balance, profile)
        self.cheques.load(balance)

    def _offer_release(self, balance: Balance, supervises: bool) -> None:
        ready = not (balance.batch.release or balance.undecided)
        insists = ready and not balance.is_balanced and supervises
        self.excuse.setVisible(insists)
        self.release_button.setVisible(insists or (ready and balance.is_balanced))
        title, why = self.tr("Release out of balance"), self.excuse.accessibleName()
        if balance.batch.expected is None:
            title, why = self.tr("Release with no slip"), self.tr("Why it is released with no slip")
        self.excuse.setPlaceholderText(why)
        title = title if insists else self.tr("Release")
        fill = Tone.BAD if insists else Tone.ACCENT
        self.release_button.set_content(title, self.tr("Ctrl+L"), fill=fill)
        if balance.undecided:
            note = self.tr("It can be released once every cheque is decided.")
        elif balance.is_balanced:
            note = self.tr("Once it is released, none of its cheques can be changed.")
        else:
            note = self.tr("Only a supervisor can release a batch that does not balance.")
        self._release_note.show_text(note)
        self._release_note.setVisible(not (insists or balance.batch.release))

    def _explain(self, balance: Balance) -> None:
        self.explanations.clear()
        is_out = bool(balance.total_over) and not (balance.unsummed or balance.batch.release)
        self._suspects.setVisible(is_out)
        if is_out:
            self._hint.show_text(self.tr("Looking through the other candidates…"))
            job = partial(balancing.explanations, self._session, balance)
            self._background.start(job, partial(self._list_found, balance), self._show_error)

    def _list_found(self, balance: Balance, found: list[Explanation]) -> None:
        if balance is not self.balance:
            return
        self._found = found
        self.explanations.addItems([self._wording.explanation(x, self._profile) for x in found])
        self.explanations.setCurrentRow(0)
        if found and self.hasFocus():
            self.explanations.setFocus()
        self._hint.show_text(
            self.tr("Enter opens the cheque on the desk. Trust the cheque, not the sum.")
            if found
            else self.tr("No other reading of one or two cheques explains it. Check the slip.")
        )

    def _look_at(self, row: QListWidgetItem) -> None:
        first, *_ = self._found[self.explanations.row(row)]
        self.cheque_wanted.emit(first.item)

    def _expect(self) -> None:
        assert self.balance
        try:
            expected = self.slip.keyed(self._profile)
        except ValueError:
            self._show_error(self.tr("key the number of cheques, and their total in figures"))
            return
        with reporting(self._show_error):
            if expected != self.balance.batch.expected:
                balancing.set_control_totals(self._session, self.balance.batch_id, expected)
            self._open(self.balance.batch_id)
