"""Lead the clerk through the parts of one open cheque."""

from contextlib import suppress
from decimal import Decimal

from PySide6.QtCore import Signal
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QHeaderView, QStackedWidget, QVBoxLayout, QWidget

from recognizers.grammars.code_line_doubts import UNREAD
from recognizers.model.geometry import Image
from workstation.errors import WorkstationError
from workstation.keying.parts import PART_OF, ChequePart
from workstation.services.common.session import Session
from workstation.services.desk.objections import DeskObjection, Objection
from workstation.services.desk.review import Review
from workstation.ui.common.pixels import to_pixmap
from workstation.ui.common.theme import Tone
from workstation.ui.desk.keying.return_panel import ReturnPanel
from workstation.ui.desk.keying.sides import ChequeSides
from workstation.ui.desk.review.checklist import ChecklistModel
from workstation.ui.desk.review.explanations import ReviewWording
from workstation.ui.desk.review.keying import KeyingPanel
from workstation.ui.desk.review.owner_panel import OwnerPanel
from workstation.ui.widgets.basic import Notice, card
from workstation.ui.widgets.boxes import STRETCH, hbox, vbox
from workstation.ui.widgets.rows import RowList

_CHECKLIST_WIDTH = 280
_MIN_ROW_HEIGHT, _MAX_ROW_HEIGHT = 40, 66
_MAX_KEYING_HEIGHT = 350
_CHEQUE_STRETCH, _KEYING_STRETCH, _ENROLLED_KEYING_STRETCH = 53, 47, 56
_PARTS = tuple(ChequePart)
_NO_FAULT_OF_THE_CHEQUE = (
    DeskObjection.RETURNED,
    DeskObjection.DECIDED_MEANWHILE,
    DeskObjection.UNLIKE_READING,
    DeskObjection.UNCOMPARED,
)


class ReviewPanel(QWidget):
    """The panel shows the cheque, its checklist and the keying of its current part."""

    cleared = Signal()
    """Every part is settled."""
    returned = Signal(str)
    shown = Signal()
    """Another cheque, reading or part may be on show."""
    amount_picked = Signal(object)
    """Carries the candidate amount that was picked, or None once the clerk types over it."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.review: Review | None = None
        self.part = ChequePart.AMOUNT
        self._page = QPixmap()
        self._prepared: tuple[Image | None, QPixmap] = None, QPixmap()
        self._typing = False
        self._explanations = ReviewWording(self)
        self._checklist = ChecklistModel()
        self._parts = RowList(self._checklist, self.tr("Parts of the cheque"))
        self.sides = ChequeSides()
        self.view = self.sides.front
        self.notice = Notice()
        self.keying = KeyingPanel()
        self.returning = ReturnPanel()
        self.owner = OwnerPanel(session)
        self._panels = QStackedWidget()
        self._rows = QVBoxLayout(self)
        self._lay_out()

        entry = self.keying.entry
        entry.textEdited.connect(self._key)
        entry.textEdited.connect(lambda: self.amount_picked.emit(None))
        entry.entered.connect(self._enter)
        entry.forced.connect(self._force)
        entry.tabbed.connect(self._tab)
        entry.digit_refused.connect(self._start_amount)
        self.keying.button.clicked.connect(self._force)
        self.keying.return_button.clicked.connect(self.begin_return)
        self.keying.picked.connect(self.pick)
        self.returning.chosen.connect(self.returned)
        self.returning.cancelled.connect(self.resume)
        self.owner.cancelled.connect(self.resume)
        self.view.field_clicked.connect(lambda field: self.go_to(PART_OF[field]))

    @property
    def is_editable(self) -> bool:
        """Return whether a cheque is open and is not final."""
        return self.review is not None and not self.review.is_final

    def prepare(self, review: Review, page: Image) -> None:
        """Do the slow parts of showing the cheque that is likely to be opened next."""
        if page is not self._prepared[0]:
            self._prepared = page, to_pixmap(page)
            self.view.prepare(self._prepared[1], review.case.reading.cheque)
            with suppress(ValueError, WorkstationError):
                self._explanations.echo(review, ChequePart.AMOUNT)
                review.spelt_as_drawn(ChequePart.AMOUNT)
                review.own_words()
                part = _first_part(review)
                self._parts.prepare(self._checklist.rows_for(review, part, review.objection(part)))

    def open(self, review: Review, page: Image) -> None:
        """Show a cheque, starting at its first open part."""
        self.review = review
        # The customer's own words, under the candidates, must not squeeze the enlarged field.
        is_enrolled = bool(review.drawer().writer.words)
        self._rows.setStretch(1, _ENROLLED_KEYING_STRETCH if is_enrolled else _KEYING_STRETCH)
        self._page = self._prepared[1] if page is self._prepared[0] else to_pixmap(page)
        self.sides.show_front()
        self.view.show_page(self._page, review.case.reading.cheque)
        self._show_part(_first_part(review))
        self._switch_to(self.keying)

    def renew(self, review: Review) -> None:
        """Show a later state of the same cheque, without disturbing what is being keyed."""
        self.review = review
        self.view.show_reading(review.case.reading.cheque)
        before = self.keying.entry.text()
        self.keying.show_part(review, self.part, self._page)
        if self.keying.entry.text() != before:
            self._select()
        self._show_state()
        self.shown.emit()

    def show_tints(self, shown: bool) -> None:
        """Show or hide the tints on suspect ink, on the cheque and in the magnified fields."""
        self.view.show_tints(shown)
        self.keying.tint(self.view.tinted)

    def go_to(self, part: ChequePart) -> None:
        """Show a part, and give its entry box the focus."""
        self._show_part(part)
        self.resume()

    def resume(self) -> None:
        """Go back to keying, from the return codes or the accounts."""
        if self._panels.currentWidget() is self.owner:
            self._show_state()
        self._switch_to(self.keying)
        self.keying.setFocus()

    def pick(self, position: int) -> None:
        """Copy one of the current part's candidates into the entry box."""
        offers = self.review.offers(self.part) if self.review and self.is_editable else []
        if position < len(offers) and self._panels.currentWidget() is self.keying:
            self.keying.entry.setText(offers[position].text)
            self.keying.entry.selectAll()
            self._key(offers[position].text)
            if self.part is ChequePart.AMOUNT:
                self.amount_picked.emit(Decimal(offers[position].value))
            self.keying.setFocus()

    def begin_return(self) -> None:
        """Ask for the reason to return the cheque, suggesting one."""
        if self.review and self.is_editable:
            self.resume()
            suggested = self.review.suggested_return(self.part)
            self.returning.offer(self.review.case.profile.return_codes, suggested)
            self._switch_to(self.returning)
            self.returning.setFocus()

    def begin_owner(self) -> None:
        """Ask whose cheque it is."""
        self._switch_to(self.owner)
        self.owner.setFocus()
        # This comes last, because a list that the focus passes through selects its first row.
        self.owner.begin()
        text = self.tr("Whose cheque is it? It will be read again against their handwriting.")
        self.notice.show_notice("account", Tone.ACCENT, text)

    def _lay_out(self) -> None:
        parts = self._parts
        parts.verticalHeader().setMinimumSectionSize(_MIN_ROW_HEIGHT)
        parts.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        parts.setMaximumHeight(len(_PARTS) * _MAX_ROW_HEIGHT)
        parts.picked.connect(lambda row: self.go_to(_PARTS[row]))
        side = card()
        side.setFixedWidth(_CHECKLIST_WIDTH)
        vbox((parts, 1), STRETCH, parent=side, margins=(0, 6, 0, 6))
        upper = hbox((self.sides, 1), side)

        self._panels.addWidget(self.keying)
        self._panels.addWidget(self.returning)
        self._panels.addWidget(self.owner)
        lower = card()
        lower.setMaximumHeight(_MAX_KEYING_HEIGHT)
        vbox(self.notice, (self._panels, 1), parent=lower, margins=(12, 10, 12, 10), spacing=8)

        self._rows.setContentsMargins(0, 0, 0, 0)
        self._rows.setSpacing(10)
        self._rows.addLayout(upper, _CHEQUE_STRETCH)
        self._rows.addWidget(lower, _KEYING_STRETCH)

    def _switch_to(self, panel: QWidget) -> None:
        self._panels.setCurrentWidget(panel)
        self.setFocusProxy(panel)

    def _show_part(self, part: ChequePart) -> None:
        if self.review is None:
            return
        self.part, self._typing = part, False
        self._parts.scrollTo(self._checklist.index(_PARTS.index(part)))
        self.keying.show_part(self.review, part, self._page)
        if part is not ChequePart.SIGNATURE:
            self._select()
        self._show_state()
        self.shown.emit()

    def _select(self) -> None:
        """Select what the next key replaces: a doubtful character, or else the whole value."""
        entry = self.keying.entry
        if self.review and self.review.has_unread(self.part):
            entry.setSelection(entry.text().index(UNREAD), 1)
        else:
            entry.selectAll()

    def _shown_objection(self, review: Review) -> Objection | None:
        """Return the objection to show, or None while typing, as half a value would raise one."""
        return None if self._typing or review.is_final else review.objection(self.part)

    def _show_state(self) -> None:
        review, part = self.review, self.part
        if review is None:
            return
        objection, open_parts = self._shown_objection(review), review.open_parts()
        message = self._explanations.notice(review, part, objection)
        self.notice.show_notice(message.icon, message.tone, message.text)
        self.keying.entry.setAccessibleDescription(message.text)
        self.keying.show_text(*self._explanations.echo(review, part), review.spelt_as_drawn(part))
        self.keying.tint(self.view.tinted)
        self.keying.issued.show_part(review, part)
        self._checklist.show_review(review, part, objection)
        self.view.mark(part.fields, [field for each in open_parts for field in each.fields])
        button = self.keying.button
        self.keying.return_button.setVisible(objection not in (None, *_NO_FAULT_OF_THE_CHEQUE))
        if objection:
            button.set_content(self.tr("Pass anyway"), self.tr("Ctrl+Enter"))
        else:
            last = set(open_parts) <= {part}
            title = self.tr("Confirm") if last else self.tr("Next field")
            button.set_content(title, self.tr("Enter"), fill=Tone.ACCENT)
        button.setEnabled(review.is_valid(part) and not review.is_final)

    def _key(self, text: str) -> None:
        if self.review:
            before = self.review.text(self.part)
            self.review.key(self.part, text)
            # Move on only once a ? is replaced. A clerk who deletes one may be about to key there.
            is_replaced = len(text) == len(before) and text.count(UNREAD) < before.count(UNREAD)
            if is_replaced and self.review.has_unread(self.part):
                self._select()
            self._typing = True
            self._show_state()

    def _tab(self, step: int) -> None:
        self.go_to(_PARTS[(_PARTS.index(self.part) + step) % len(_PARTS)])

    def _start_amount(self, digit: str) -> None:
        if self.is_editable:
            self.go_to(ChequePart.AMOUNT)
            self.keying.entry.insert(digit)

    def _force(self) -> None:
        """Overrule the objection, if it is on the screen, and then act as Enter does."""
        review = self.review
        if review and review.is_valid(self.part) and self._shown_objection(review):
            review.overrule(self.part)
        self._enter()

    def _enter(self) -> None:
        review = self.review
        if review is None:
            return
        if review.is_final:
            self.cleared.emit()
        elif not review.settle(self.part):
            self._refuse(review)
        elif open_parts := review.open_parts():
            self.go_to(open_parts[0])
        else:
            self.cleared.emit()

    def _refuse(self, review: Review) -> None:
        seen = self._shown_objection(review)
        self._show_part(self.part)
        if not review.is_valid(self.part):
            self.keying.show_text(self._explanations.hint(review, self.part), Tone.BAD)
        elif seen:
            text = self.tr("Enter alone does not pass this.")
            self.keying.show_text(text, Tone.BAD)


def _first_part(review: Review) -> ChequePart:
    return next(iter(review.open_parts()), ChequePart.AMOUNT)
