"""List the accounts that the search finds, loading only those that are visible."""

from collections.abc import Container
from contextlib import suppress

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame

from workstation.errors import WorkstationError
from workstation.records.accounts import Account
from workstation.services.accounts.lookup import account_named
from workstation.services.accounts.management import coverage_of
from workstation.services.common.session import Session
from workstation.ui.accounts.wording import AccountWording
from workstation.ui.common.keys import ARROW_STEPS
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import holders_of
from workstation.ui.widgets.basic import Label, SearchBox
from workstation.ui.widgets.boxes import hbox, vbox
from workstation.ui.widgets.rows import RowContent, RowList, RowModel


class AccountModel(RowModel):
    """The model has a row for each account, with the state of its enrolment."""

    def __init__(self, session: Session, waiting: Container[str]) -> None:
        """Make an empty model. `waiting` holds the accounts with a form not yet accepted."""
        super().__init__()
        self._session, self._waiting = session, waiting
        self._wording = AccountWording(self)
        self._rows: dict[str, RowContent] = {}
        self.names: list[str] = []
        self.current: str | None = None

    def load(self, names: list[str], current: str | None) -> None:
        """Replace the list of accounts."""
        self.beginResetModel()
        self.names, self.current, self._rows = names, current, {}
        self.endResetModel()

    def count(self) -> int:
        """Return the number of accounts."""
        return len(self.names)

    def current_position(self) -> int | None:
        """Return the position of the open account, if it is listed."""
        return self.names.index(self.current) if self.current in self.names else None

    def row(self, position: int) -> RowContent | None:
        """Return an account's row, loading it on first use."""
        name = self.names[position]
        if name not in self._rows:
            # This runs while painting; the row stays blank until the next load reports the cause.
            with suppress(WorkstationError):
                self._rows[name] = self._row(account_named(self._session, name))
        return self._rows.get(name)

    def _row(self, account: Account) -> RowContent:
        coverage = coverage_of(self._session, account)
        if account.name in self._waiting:
            icon, tone, state = "form", Tone.ACCENT, self.tr("Form to accept")
        elif account.erased:
            icon, tone, state = "skipped", Tone.MUTED, self.tr("Erased")
        elif coverage.words:
            whole = coverage.language and not coverage.missing
            icon, tone = ("confirmed", Tone.GOOD) if whole else ("account", Tone.MUTED)
            state = self._wording.words(coverage)
        elif coverage.signatures:
            icon, tone, state = "account", Tone.MUTED, self.tr("Signatures only")
        else:
            icon, tone, state = "account", Tone.DOUBT, self.tr("Not enrolled")
        return RowContent(
            icon,
            tone,
            title=holders_of(account) or account.name,
            state=state,
            headline=coverage.language.title if coverage.language else "",
            headline_tone=Tone.MUTED,
            note=account.name if account.holders else "",
            current=account.name == self.current,
        )


class AccountList(QFrame):
    """The panel has a search box above the list of accounts."""

    chosen = Signal(str)

    def __init__(self, session: Session, waiting: Container[str]) -> None:
        super().__init__()
        self.setObjectName("side")
        self.search = SearchBox(self.tr("Search holder or account"))
        self.search.installEventFilter(self)
        self.model = AccountModel(session, waiting)
        self._list = RowList(self.model, self.tr("Accounts"))
        self._list.picked.connect(lambda row: self.chosen.emit(self.model.names[row]))
        self._count = Label(tone=Tone.MUTED)
        self._count.setContentsMargins(16, 2, 16, 10)
        self.top_row = hbox((self.search, 1), margins=(8, 8, 8, 0))
        vbox(self.top_row, (self._list, 1), self._count, parent=self, margins=0, spacing=8)

    def show_accounts(self, names: list[str], current: str | None) -> None:
        """List these accounts, and scroll to the open one."""
        self.model.load(names, current)
        self._count.show_text(self.tr("Accounts: {count}").format(count=len(names)))
        if current in names:
            self._list.scrollTo(self.model.index(names.index(current)))

    def step(self, step: int) -> None:
        """Choose the next (1) or the previous (-1) account, wrapping around."""
        names, current = self.model.names, self.model.current
        if names:
            position = names.index(current) + step if current in names else 0
            self.chosen.emit(names[position % len(names)])

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Let the arrow keys move through the list while the search box has the focus."""
        if not isinstance(event, QKeyEvent) or event.type() is not QEvent.Type.KeyPress:
            return False
        if step := ARROW_STEPS.get(Qt.Key(event.key())):
            self.step(step)
            return True
        return False
