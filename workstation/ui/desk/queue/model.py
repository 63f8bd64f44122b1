"""List the items that the queue's filters select, loading only those that are visible."""

from bisect import bisect_left, bisect_right
from contextlib import suppress
from functools import lru_cache

from workstation.errors import StoreError
from workstation.records.items import BEYOND_EVERY_ID, Item, Selection
from workstation.services.common.session import Session
from workstation.services.desk.queue import ItemQueue
from workstation.ui.common.wording import DisplayNames
from workstation.ui.widgets.item_row import item_row
from workstation.ui.widgets.rows import RowContent, RowModel

REACH = 2000
"""The list holds at most this many items on either side of the open one."""

_LOADED_AT_A_TIME = 20


class QueueModel(RowModel):
    """The model holds the selected ids near the open item, and loads their rows on demand."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._queue = session, ItemQueue(session)
        self._names = DisplayNames(self)
        self._items: dict[int, Item | None] = {}
        self._row_of = lru_cache(2 * _LOADED_AT_A_TIME)(self._describe)
        self._selection = Selection()
        self.ids: list[int] = []
        self.current_id: int | None = None

    def load(self, selection: Selection) -> None:
        """List the selected items around the open one, or the latest if none is open."""
        ids = self._queue.ids_around(selection, self.current_id or BEYOND_EVERY_ID, REACH)
        self.beginResetModel()
        self._selection, self.ids, self._items = selection, ids, {}
        self.endResetModel()

    def make_current(self, item_id: int | None) -> None:
        """Mark an item as the open one, and move a list that was cut short along with it."""
        self.current_id = item_id
        if item_id and len(self.ids) >= REACH and not self.ids[0] < item_id < self.ids[-1]:
            # The list stays as it is until the next load reports the cause.
            with suppress(StoreError):
                self.load(self._selection)

    def position_of(self, item_id: int | None) -> int | None:
        """Return an item's position, or None if it is not listed."""
        position = bisect_left(self.ids, item_id or 0)
        return position if self.ids[position : position + 1] == [item_id] else None

    def neighbour(self, item_id: int | None, step: int) -> int | None:
        """Return the id after (1) or before (-1) another, wrapping around the queue."""
        if not self.ids:
            return None
        current = item_id or 0
        position = (
            bisect_right(self.ids, current) if step > 0 else bisect_left(self.ids, current) - 1
        )
        return self.ids[position % len(self.ids)]

    def count(self) -> int:
        """Return the number of items."""
        return len(self.ids)

    def current_position(self) -> int | None:
        """Return the position of the open item, if it is listed."""
        return self.position_of(self.current_id)

    def row(self, position: int) -> RowContent | None:
        """Return an item's row, or None if it cannot be loaded."""
        item = self._item(position)
        return self._row_of(item, item.id == self.current_id) if item else None

    def _describe(self, item: Item, is_current: bool) -> RowContent:
        return item_row(item, self._session.site_profile(item.profile), self._names, is_current)

    def _item(self, position: int) -> Item | None:
        if self.ids[position] not in self._items:
            wanted = self.ids[position : position + _LOADED_AT_A_TIME]
            self._items |= dict.fromkeys(wanted)
            # This runs while painting; the rows stay blank until the next load reports the cause.
            with suppress(StoreError):
                self._items |= {item.id: item for item in self._queue.items(wanted)}
        return self._items[self.ids[position]]
