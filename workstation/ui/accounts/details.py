"""Open an account, or change its holders and language."""

from contextlib import suppress

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QLineEdit, QVBoxLayout, QWidget

from workstation.errors import AccountError, WorkstationError
from workstation.keying.entry import parse_account, parse_code_line
from workstation.records.accounts import Account
from workstation.services.accounts.lookup import find_account
from workstation.services.accounts.management import (
    change_account,
    open_account,
    rename_account,
    set_printed_number,
)
from workstation.services.common.session import Session
from workstation.ui.common import theme
from workstation.ui.common.causes import cause_of
from workstation.ui.common.keys import ENTER_KEYS
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import capitalized
from workstation.ui.widgets.basic import KeyButton, Label, LineBox, button_row, card
from workstation.ui.widgets.boxes import STRETCH, vbox
from workstation.ui.widgets.form_dialog import ConfirmationDialog

_WIDTH = 560
_MAX_CHARACTERS = 100


class DetailsPanel(QWidget):
    """The form edits one account's name, language and holders."""

    saved = Signal(str)
    cancelled = Signal()
    message = Signal(str, object)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._account: Account | None = None
        self.name = _line(self.tr("Account"))
        self.name.textChanged.connect(self._explain_name)
        self.name_note = Label(tone=Tone.MUTED, pixels=13, wrap=True)
        hint = self.tr("To merge this account into another, key that one’s name.")
        self._merge_hint = Label(hint, tone=Tone.MUTED, pixels=13, wrap=True)
        self._from_cheque: str | None = None
        self.printed_number = _line(self.tr("Number printed on its cheques"))
        self.printed_number.setPlaceholderText(self.tr("Optional, to search by"))
        self.language = QComboBox()
        self.language.setAccessibleName(self.tr("Language"))
        self.language.setFont(theme.font(16))
        for language in session.profile.languages:
            self.language.addItem(language.title, language.name)
        self.holders: list[QLineEdit] = []
        self._holder_rows = QVBoxLayout()
        self._holder_note = Label(tone=Tone.MUTED, pixels=13, wrap=True)
        self.error = Label(tone=Tone.BAD, bold=True, wrap=True)
        self._lay_out()

    def edit(self, account: Account | None, from_cheque: str | None = None) -> None:
        """Fill in the form from an account, or for a new one, perhaps as a cheque names it."""
        self._account, self._from_cheque = account, from_cheque
        self.name.setText(account.name if account else from_cheque or "")
        self.printed_number.setText(account.printed_number if account else None)
        self._explain_name()
        self._merge_hint.setVisible(account is not None)
        self.language.setCurrentIndex(self.language.findData(account.language) if account else 0)
        while self.holders:
            self._holder_rows.removeWidget(line := self.holders.pop())
            line.hide()
            line.deleteLater()
        for name in (*(holder.name for holder in (account.holders if account else ())), ""):
            self._add_holder(name)
        removing = self.tr("To remove a holder, clear the name. Their signatures are retired.")
        signing = self.tr("Everyone who may sign. Each gets boxes on the form.")
        self._holder_note.show_text(removing if account and account.holders else signing)
        self.error.show_text("")
        self.setFocusProxy(self.holders[0] if account or from_cheque else self.name)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Save on Enter, and cancel on Escape."""
        if event.key() in ENTER_KEYS:
            self._save()
        elif event.key() == Qt.Key.Key_Escape:
            self.cancelled.emit()
        else:
            super().keyPressEvent(event)

    def _save(self, may_merge: bool = False) -> None:
        session, old = self._session, self._account
        try:
            name = self._keyed_name()
            if old and name != old.name and find_account(session, name) and not may_merge:
                self._ask_to_merge(old, name)
                return
            with session.all_or_nothing():
                account = self._change(old) if old else self._open(name)
                set_printed_number(session, account.name, self.printed_number.text())
                rename_account(session, account.name, name)
        except WorkstationError as error:
            self.error.show_text(f"{capitalized(cause_of(error))}.")
        else:
            self.saved.emit(name)
            if old and name != old.name:
                text = self.tr("Account {old} is now {name}.")
                text = self.tr("Account {old} is merged into {name}.") if may_merge else text
                self.message.emit(text.format(old=old.name, name=name), Tone.PLAIN)

    def _keyed_name(self) -> str:
        text, profile = self.name.text(), self._session.profile
        if text in (self._from_cheque, self._account and self._account.name):
            return text
        if not (name := parse_account(text, profile)):
            raise AccountError(self.tr("key the account first"))
        if not (profile.code_line.account_from(text) or any(map(str.isalpha, text))):
            raise AccountError(self.tr("these digits are no code line; one may be missing"))
        return name

    def _ask_to_merge(self, old: Account, name: str) -> None:
        text = self.tr(
            "Account {name} exists already. It will get the holders, templates and signatures of "
            "{old}, which will be deleted. This cannot be undone."
        )
        title, told = self.tr("Merge the accounts?"), text.format(name=name, old=old.name)
        dialog = ConfirmationDialog(self, title, told, self.tr("Merge"))
        dialog.accepted.connect(lambda: self._save(may_merge=True))
        dialog.open()

    def _open(self, name: str) -> Account:
        if find_account(self._session, name):
            raise AccountError(self.tr("account {name} exists already").format(name=name))
        holders = [line.text() for line in self.holders]
        return open_account(self._session, name, self.language.currentData(), holders)

    def _change(self, account: Account) -> Account:
        names, known = [line.text() for line in self.holders], len(account.holders)
        renamed = dict(zip(account.holders, names[:known], strict=True))
        language = self.language.currentData() or account.language
        return change_account(self._session, account.name, language, renamed, names[known:])

    def _explain_name(self) -> None:
        text = self.name.text()
        account = self._session.profile.code_line.account_from(text)
        if other := self._other_account():
            note = self.tr("Account {name} exists already.")
            if self._account:
                note = self.tr("Account {name} exists already. Saving merges this one into it.")
            self.name_note.show_text(note.format(name=other.name), Tone.DOUBT)
        elif account and self._is_code_line(text):
            note = self.tr("Cheques whose code line names {account} are read as this account’s.")
            self.name_note.show_text(note.format(account=account), Tone.GOOD)
        elif account:
            note = self.tr(
                "Taken as branch and account {account} of a code line. If it is the number printed "
                "on the face, no cheque will match: key the whole line at the foot."
            )
            self.name_note.show_text(note.format(account=account), Tone.DOUBT)
        else:
            note = self.tr("Key the digits at the foot of one of its cheques, left to right.")
            unnamed = self.tr(
                "No code line names this account, so a clerk must assign its cheques."
            )
            is_name = any(map(str.isalpha, text)) or self._account
            self.name_note.show_text(
                unnamed if is_name else note, Tone.DOUBT if is_name else Tone.MUTED
            )

    def _other_account(self) -> Account | None:
        """Return the account that has the keyed name, unless it is the one being edited."""
        # Whatever is wrong with the name or the database is reported on saving.
        with suppress(WorkstationError):
            if (name := self._keyed_name()) != (self._account and self._account.name):
                return find_account(self._session, name)
        return None

    def _is_code_line(self, text: str) -> bool:
        """Return whether a text is more than a number that happens to have the right length."""
        with suppress(ValueError):
            return bool(parse_code_line(text, self._session.profile))
        return text in (self._from_cheque, self._account and self._account.name)

    def _add_holder(self, name: str) -> None:
        line = _line(self.tr("Holder"))
        line.setText(name)
        line.setPlaceholderText(self.tr("Another holder") if self.holders else self.tr("Name"))
        line.textEdited.connect(self._keep_a_blank_row)
        self._holder_rows.addWidget(line)
        self.holders.append(line)

    def _keep_a_blank_row(self) -> None:
        if self.holders[-1].text():
            self._add_holder("")

    def _lay_out(self) -> None:
        save = KeyButton(height=36)
        save.set_content(self.tr("Save"), self.tr("Enter"), fill=Tone.ACCENT)
        save.clicked.connect(lambda: self._save())
        cancel = KeyButton(self.tr("Cancel"), self.tr("Esc"), height=36)
        cancel.clicked.connect(self.cancelled)
        buttons = button_row()
        buttons.addWidget(save)
        buttons.addWidget(cancel)
        frame = card()
        frame.setFixedWidth(_WIDTH)
        fields = QVBoxLayout(frame)
        fields.setContentsMargins(20, 16, 20, 18)
        fields.setSpacing(6)
        fields.addWidget(Label(self.tr("Account"), bold=True))
        for widget in (self.name, self.name_note, self._merge_hint):
            fields.addWidget(widget)
        fields.addSpacing(10)
        fields.addWidget(Label(self.tr("Language of its cheques"), bold=True))
        fields.addWidget(self.language)
        fields.addSpacing(10)
        fields.addWidget(Label(self.tr("Holders"), bold=True))
        fields.addLayout(self._holder_rows)
        fields.addWidget(self._holder_note)
        fields.addSpacing(10)
        fields.addWidget(Label(self.printed_number.accessibleName(), bold=True))
        fields.addWidget(self.printed_number)
        fields.addWidget(self.error)
        fields.addLayout(buttons)
        vbox(frame, STRETCH, parent=self, margins=0)


def _line(name: str) -> LineBox:
    line = LineBox(name)
    line.setMaxLength(_MAX_CHARACTERS)
    return line
