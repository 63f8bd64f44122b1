"""Show whether the readers stop fewer of a site's cheques as time goes on."""

from recognizers import ReasonCode
from workstation.records.items import NOT_READ, Item, Selection, Status
from workstation.services.common.session import Session

MOST_POINTS = 10
CHEQUES_PER_POINT = (20, 500)
"""The least and the most. A share of fewer says little, and a long history is cut short."""

_OF_THE_READING = frozenset({ReasonCode.LOW_CONFIDENCE, ReasonCode.AMOUNTS_DIFFER})


def learning_curve(session: Session) -> list[tuple[int, float]]:
    """Return for equal stretches of cheques the number of the last, and the share that stopped.

    A cheque counts if it was hard to read or its amounts differ, whatever else stopped it.
    """
    read = frozenset(Status) - NOT_READ - {Status.QUEUED}
    ids = session.store.item_ids(Selection(read, profile=session.profile.name))
    least, most = CHEQUES_PER_POINT
    size = min(max(len(ids) // MOST_POINTS, least), most)
    curve = []
    for stop in reversed(range(len(ids), size - 1, -size)[:MOST_POINTS]):
        items = session.store.items(ids[stop - size : stop])
        curve.append((stop, sum(_stopped_for_reading(session, item) for item in items) / size))
    return curve


def _stopped_for_reading(session: Session, item: Item) -> bool:
    # An item has only its gravest reason. A reading is slow to load, so that decides where it can.
    if item.reason is None or item.reading_id is None or item.reason in _OF_THE_READING:
        return item.reason in _OF_THE_READING
    reasons = session.store.reading(item.reading_id).decision.reasons
    return any(each.code in _OF_THE_READING for each in reasons)
