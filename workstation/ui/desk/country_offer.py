"""Offer to read the open cheque under another profile, if it seems to be that country's."""

from functools import partial

from PySide6.QtCore import QObject, Signal

from workstation.records.items import Item
from workstation.services.common.cases import ChequeCase
from workstation.services.common.session import Session
from workstation.services.desk.review import Review
from workstation.services.intake.foreign_cheques import (
    ForeignReading,
    may_be_foreign,
    read_abroad,
    take_as_foreign,
)
from workstation.ui.common.background import BackgroundRunner, reporting
from workstation.ui.common.theme import Tone
from workstation.ui.widgets.basic import KeyButton

SHORTCUT = "Ctrl+Shift+K"


class CountryOffer(QObject):
    """The offer tries the other profiles in the background, and shows a button if one fits."""

    message = Signal(str, object)
    moved = Signal(int)
    """Carries the id of a cheque that is now of another profile."""

    def __init__(self, parent: QObject, session: Session) -> None:
        super().__init__(parent)
        self._session, self._background = session, BackgroundRunner(self)
        self._item: Item | None = None
        self._found: dict[Item, ForeignReading | None] = {}
        self.button = KeyButton()
        self.button.clicked.connect(self.take)
        self.button.hide()

    def follow(self, item: Item | None) -> None:
        """Show the offer for the item that is now open, if there is one."""
        self._item = item
        found = self._found.get(item) if item else None
        self.button.setVisible(found is not None)
        if found:
            self._offer(found)

    def look_at(self, review: Review | None) -> None:
        """Start trying the other profiles on a cheque whose code line was not read."""
        if review and review.case.item not in self._found and may_be_foreign(review.case):
            case = review.case
            self._found[case.item] = None
            job = partial(self._read_if_open, case)
            # The offer is only a help, and the cheque can be keyed without it.
            self._background.start(job, partial(self._keep, case.item), lambda _: None)

    def take(self) -> None:
        """Take the open cheque as one of the offered country."""
        item = self._item
        if item and (found := self._found.get(item)):
            with reporting(lambda cause: self.message.emit(cause, Tone.BAD)):
                take_as_foreign(self._session, item, found)
                text = self.tr("Read as a cheque of {country}.")
                self.message.emit(text.format(country=found.profile.title), Tone.PLAIN)
                self.moved.emit(item.id)

    def shut_down(self) -> None:
        """Wait for any reading to end."""
        self._item = None
        self._background.close()

    def _read_if_open(self, case: ChequeCase) -> ForeignReading | None:
        return read_abroad(self._session, case, lambda: self._item == case.item)

    def _keep(self, item: Item, found: ForeignReading | None) -> None:
        if found or item == self._item:
            self._found[item] = found
            self.follow(self._item)
        else:
            del self._found[item]

    def _offer(self, found: ForeignReading) -> None:
        profile = found.profile
        self.button.set_content(profile.title, SHORTCUT, fill=Tone.ACCENT)
        text = self.tr("This has the code line of {country}. {key} reads it as such a cheque.")
        if found.is_by_currency:
            text = self.tr("This names the currency of {country}. {key} reads it as such a cheque.")
        self.message.emit(text.format(country=profile.title, key=SHORTCUT), Tone.DOUBT)
