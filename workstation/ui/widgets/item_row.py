"""Describe a stored item as a row of a list."""

from recognizers import Profile
from workstation.keying import entry
from workstation.records.items import CLEARED, Item
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import STATUS_TONES, DisplayNames
from workstation.ui.widgets.rows import RowContent


def item_row(item: Item, profile: Profile, names: DisplayNames, is_current: bool) -> RowContent:
    """Return an item's number, state, amount and file. An amount is pale until it is to be paid."""
    status, amount = item.standing.status, item.standing.particulars.amount
    return RowContent(
        icon=status.value,
        tone=STATUS_TONES[status],
        title=names.title(item),
        state=names.state(item),
        headline=entry.format_money(amount, profile) if amount else "",
        headline_tone=Tone.PLAIN if status in CLEARED else Tone.MUTED,
        note="" if item.reading_id is None else names.file(item),
        current=is_current,
    )
