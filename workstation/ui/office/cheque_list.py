"""List the cheques of one batch, loading only those that are visible."""

from contextlib import suppress
from dataclasses import replace

from workstation.errors import WorkstationError
from workstation.records.items import Item, Selection
from workstation.services.common.session import Session
from workstation.services.desk.queue import ItemQueue
from workstation.services.office.balancing import Balance
from workstation.ui.common.wording import DisplayNames
from workstation.ui.widgets.item_row import item_row
from workstation.ui.widgets.rows import RowContent, RowModel


class ChequeList(RowModel):
    """The model has a row for each item of a batch. Amounts show once the slip is keyed."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._queue, self._names = session, ItemQueue(session), DisplayNames(self)
        self._ids: list[int] = []
        self._items: dict[int, Item | None] = {}
        self._shows_amounts = False
        self._position: int | None = None

    def load(self, balance: Balance) -> None:
        """List the items of a batch."""
        ids = self._queue.ids(Selection(batch_id=balance.batch_id))
        self.beginResetModel()
        self._position = self._position if ids == self._ids else None
        self._ids, self._items, self._shows_amounts = ids, {}, not balance.is_hidden
        self.endResetModel()

    def choose(self, position: int) -> None:
        """Mark a row as the current one."""
        self._position = position
        self.dataChanged.emit(self.index(0), self.index(self.count() - 1))

    def count(self) -> int:
        """Return the number of items."""
        return len(self._ids)

    def current_position(self) -> int | None:
        """Return the position of the row that was chosen, if one was."""
        return self._position

    def item(self, position: int) -> Item | None:
        """Return the item of a row, loading it on first use."""
        if position not in self._items:
            # This runs while painting; the row stays blank until the next load reports the cause.
            with suppress(WorkstationError):
                self._items[position] = self._queue.item(self._ids[position])
        return self._items.get(position)

    def row(self, position: int) -> RowContent | None:
        """Return an item's row."""
        if not (item := self.item(position)):
            return None
        profile = self._session.site_profile(item.profile)
        row = item_row(item, profile, self._names, position == self._position)
        return row if self._shows_amounts else replace(row, headline="")
