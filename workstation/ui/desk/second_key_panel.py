"""Show a cheque for its second key: another person's blind entry of the amount.

Nothing that the machine or the first person read is shown.
"""

from decimal import Decimal
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QStackedWidget, QVBoxLayout, QWidget

from recognizers.model.geometry import Image
from workstation.keying import entry
from workstation.keying.parts import ChequePart, as_keyed
from workstation.services.common.session import Session
from workstation.services.desk import second_key
from workstation.services.desk.objections import DeskObjection
from workstation.services.desk.second_key import SecondKeyCheck, SecondKeyTask
from workstation.ui.common.pixels import to_pixmap
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import DisplayNames, capitalized
from workstation.ui.desk.keying.entry_box import EntryBox
from workstation.ui.desk.keying.magnifier import Magnifier
from workstation.ui.desk.keying.return_panel import ReturnPanel
from workstation.ui.desk.keying.sides import ChequeSides
from workstation.ui.widgets.basic import KeyButton, Label, Notice, card
from workstation.ui.widgets.boxes import vbox

_ROW_HEIGHT, _ENTRY_WIDTH, _MAX_KEYING_HEIGHT = 44, 260, 320
_CHEQUE_STRETCH, _KEYING_STRETCH = 57, 43


class SecondKeyPanel(QWidget):
    """The panel takes a blind second key, or a supervisor's choice between two keys."""

    decided = Signal(object)
    """Carries a function that stores the verdict and returns the cheque's new standing."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._names = session, DisplayNames(self)
        self.check: SecondKeyCheck | None = None
        self._saved = ""
        self.sides = ChequeSides()
        self.view = self.sides.front
        self.view.show_boxes(False)
        self.notice = Notice()
        self.corrections = Notice()
        self._magnifiers = [Magnifier() for _ in ChequePart.AMOUNT.fields]
        self.entry = EntryBox()
        self.entry.setAccessibleName(self.tr("Amount"))
        self.entry.setPlaceholderText(self.tr("Amount"))
        self.entry.setFixedWidth(_ENTRY_WIDTH)
        self.echo = Label(pixels=16, wrap=True)
        self.keys = [KeyButton(height=_ROW_HEIGHT) for _ in range(2)]
        self._button = KeyButton(height=_ROW_HEIGHT)
        self.returning = ReturnPanel()
        self._keying, self._panels = QWidget(), QStackedWidget()
        self._lay_out()

        self.entry.textChanged.connect(lambda: self._show_echo(Tone.MUTED))
        self.entry.entered.connect(self._enter)
        self.entry.forced.connect(self._pass_or_restart)
        self._button.clicked.connect(self._pass_or_restart)
        for position, button in enumerate(self.keys):
            button.pressed.connect(partial(self.pick, position))
        self.returning.chosen.connect(self._return_unpaid)
        self.returning.cancelled.connect(self.resume)

    @property
    def is_mine(self) -> bool:
        """Return whether this operator may key or settle the open cheque."""
        return self.check is not None and self.check.task in (
            SecondKeyTask.KEY,
            SecondKeyTask.SETTLE,
        )

    def open(self, check: SecondKeyCheck, page: Image) -> None:
        """Show a cheque, with any amount that the operator had keyed on it."""
        self.check, self._saved = check, check.draft
        pixmap, bare = to_pixmap(page), check.bare_reading()
        self.sides.show_front()
        self.view.show_page(pixmap, bare)
        for magnifier, field in zip(self._magnifiers, ChequePart.AMOUNT.fields, strict=True):
            name = self._names.crop(field, check.case)
            magnifier.show_field(pixmap, bare.fields[field].box, name, "")
        self._magnifiers[-1].setVisible(check.case.has_image)
        self.entry.setReadOnly(not self.is_mine)
        self.entry.setText(check.draft if self.is_mine else "")
        self.entry.selectAll()
        self._show_task(check)
        self._show_corrections(check)
        self._show_echo(Tone.MUTED)
        self._switch_to(self._keying)

    def save_draft(self) -> None:
        """Store the keyed text, if it has changed."""
        if self.check and self.is_mine and self.entry.text() != self._saved:
            second_key.save_draft(self._session, self.check, self.entry.text())
            self._saved = self.entry.text()

    def forget_draft(self) -> None:
        """Treat the keyed text as saved, because it has become a verdict."""
        self._saved = self.entry.text()

    def resume(self) -> None:
        """Go back to the entry box."""
        self._switch_to(self._keying)
        self.entry.setFocus()

    def pick(self, position: int) -> None:
        """Copy one of the two differing keys into the entry box."""
        keying = self._panels.currentWidget() is self._keying
        if self.check and keying and position < len(self.check.keys):
            self.entry.setText(self.keys[position].title)
            self.entry.selectAll()

    def begin_return(self) -> None:
        """Ask for the reason to return the cheque."""
        if self.check and self.is_mine:
            self.returning.offer(self.check.case.profile.return_codes, None)
            self._switch_to(self.returning)
            self.returning.setFocus()

    def _lay_out(self) -> None:
        crops, row = QHBoxLayout(), QHBoxLayout()
        crops.setSpacing(12)
        for magnifier, stretch in zip(self._magnifiers, (3, 2), strict=True):
            crops.addWidget(magnifier, stretch)
        row.setSpacing(10)
        for widget in (self.entry, self.echo, *self.keys, self._button):
            row.addWidget(widget, 1 if widget is self.echo else 0)
        vbox((crops, 1), row, parent=self._keying, margins=0)
        self._keying.setFocusProxy(self.entry)
        self._panels.addWidget(self._keying)
        self._panels.addWidget(self.returning)
        lower = card()
        lower.setMaximumHeight(_MAX_KEYING_HEIGHT)
        inside = QVBoxLayout(lower)
        inside.setContentsMargins(12, 10, 12, 10)
        inside.setSpacing(8)
        inside.addWidget(self.notice)
        inside.addWidget(self.corrections)
        inside.addWidget(self._panels, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(10)
        layout.addWidget(self.sides, _CHEQUE_STRETCH)
        layout.addWidget(lower, _KEYING_STRETCH)

    def _switch_to(self, panel: QWidget) -> None:
        self._panels.setCurrentWidget(panel)
        self.setFocusProxy(panel)

    def _show_task(self, check: SecondKeyCheck) -> None:
        text = {
            SecondKeyTask.KEY: self.tr(
                "Key the amount from the cheque alone. The first key is not shown."
            ),
            SecondKeyTask.SETTLE: self.tr(
                "The two keys differ. Pick the one that matches the cheque."
            ),
            SecondKeyTask.RESTART: self.tr(
                "The two keys differ, and one is yours. Leave it to another supervisor, "
                "or have it keyed afresh."
            ),
            SecondKeyTask.OWN_WORK: self.tr(
                "You gave the first key, so someone else gives the second."
            ),
            SecondKeyTask.FOR_A_SUPERVISOR: self.tr(
                "The two keys differ. A supervisor will settle it."
            ),
            SecondKeyTask.NEEDS_PASSWORD: self.tr(
                "You need a password before you give a second key."
            ),
        }[check.task]
        if check.task is SecondKeyTask.KEY and not check.case.has_image:
            text = self.tr("This item came without an image. Key the amount that its file states.")
        tone = {SecondKeyTask.KEY: Tone.ACCENT, SecondKeyTask.SETTLE: Tone.BAD}.get(
            check.task, Tone.MUTED
        )
        self.notice.show_notice(check.case.item.standing.status.value, tone, text)
        self.entry.setAccessibleDescription(text)
        for button in self.keys:
            button.setVisible(bool(check.keys))
        for number, (button, key) in enumerate(zip(self.keys, check.keys, strict=False), 1):
            amount = entry.amount_as_keyed(key.amount, check.case.profile)
            button.set_content(amount, f"F{number}", detail=key.operator or self.tr("The machine"))
        self._button.setVisible(self.is_mine or check.task is SecondKeyTask.RESTART)
        if check.task is SecondKeyTask.RESTART:
            self._button.set_content(self.tr("Key it again"), self.tr("Ctrl+Enter"))
        else:
            self._button.set_content(self.tr("Confirm"), self.tr("Enter"), fill=Tone.ACCENT)

    def _show_corrections(self, check: SecondKeyCheck) -> None:
        """Show what the first keyer changed, since the second key vouches for that too."""
        profile, changed = check.case.profile, check.corrections()
        blank = self._names.objection(DeskObjection.BLANK)
        values = "; ".join(
            f"{self._names.part(part)}: {as_keyed(part, value, profile) or blank}"
            for part, value in changed.items()
        )
        text = self.tr("Changed by hand – {values}. Return the cheque if it says otherwise.")
        self.corrections.show_notice("corrected", Tone.DOUBT, text.format(values=values))
        self.corrections.setVisible(self.is_mine and bool(changed))

    def _amount(self, check: SecondKeyCheck) -> Decimal | None:
        try:
            return entry.parse_amount(self.entry.text(), check.case.profile)
        except ValueError:
            return None

    def _show_echo(self, tone_of_hint: Tone) -> None:
        check = self.check
        if check is None or not self.is_mine:
            self.echo.show_text("")
        elif (amount := self._amount(check)) is None:
            example = entry.amount_as_keyed(Decimal("125000.50"), check.case.profile)
            hint = self.tr("Key the amount in figures, such as {example}")
            self.echo.show_text(hint.format(example=example), tone_of_hint)
        elif check.keys and all(amount != key.amount for key in check.keys):
            text = self.tr("{words}. That is neither key, so it will need a second.")
            self.echo.show_text(
                text.format(words=capitalized(check.case.profile.spell(amount))), Tone.DOUBT
            )
        else:
            self.echo.show_text(capitalized(check.case.profile.spell(amount)), Tone.PLAIN)

    def _enter(self) -> None:
        if self.check and self.is_mine:
            if amount := self._amount(self.check):
                self.decided.emit(partial(second_key.give_key, self._session, self.check, amount))
            else:
                self._show_echo(Tone.BAD)

    def _pass_or_restart(self) -> None:
        if self.check and self.check.task is SecondKeyTask.RESTART:
            self.decided.emit(partial(second_key.restart, self._session, self.check))
        else:
            self._enter()

    def _return_unpaid(self, code: str) -> None:
        assert self.check
        self.decided.emit(partial(second_key.return_unpaid, self._session, self.check, code))
