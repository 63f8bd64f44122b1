"""List the cheques that someone passed against an objection, for a supervisor to look over."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from workstation.keying.parts import ChequePart
from workstation.records.items import Item, Stamp, Status, Verdict
from workstation.services.common.cases import items_with_ids
from workstation.services.common.roles import Permission
from workstation.services.common.session import Session
from workstation.services.desk.objections import Objection, objection_named


@dataclass(frozen=True, slots=True)
class Override:
    """An override is one verdict that passed a cheque against some objections."""

    item: Item
    """The cheque as it stands now, which may be undone, and has no amount while that is blind."""
    objections: tuple[tuple[ChequePart, Objection], ...]
    stamp: Stamp


def overrides_among(verdicts: Sequence[Verdict], items: Iterable[Item]) -> list[Override]:
    """Return the overrides among some verdicts on these items, in the verdicts' order."""
    by_id = {item.id: item for item in items}
    return [
        Override(by_id[each.item_id], tuple(map(_objection, each.overruled)), each.stamp)
        for each in verdicts
        if each.overruled and each.after.status is not Status.RETURNED
    ]


def latest_overrides(session: Session, most: int) -> list[Override]:
    """Return the latest overrides of any day, newest first."""
    session.require(Permission.SUPERVISE)
    verdicts = session.store.history.overruling(most)
    items = items_with_ids(session.store, sorted({each.item_id for each in verdicts}))
    return overrides_among(verdicts, items)


def _objection(stored: str) -> tuple[ChequePart, Objection]:
    part, _, objection = stored.partition(":")
    return ChequePart(part), objection_named(objection)
