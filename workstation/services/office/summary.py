"""Sum up a business day: the cheques of its batches, and the verdicts on them."""

import datetime as dt
import statistics
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

from recognizers import Profile, ReasonCode
from recognizers.model.records import FRAUD_REASONS
from workstation.keying.parts import ChequePart
from workstation.records.items import (
    CLEARED,
    NOT_READ,
    UNDECIDED,
    WITHDRAWALS,
    Action,
    Item,
    Selection,
    Status,
    Verdict,
)
from workstation.records.office import AuditHead
from workstation.services.common.cases import ITEMS_PER_QUERY, items_in
from workstation.services.common.roles import Permission
from workstation.services.common.session import Session
from workstation.services.common.site import site_profile
from workstation.services.office.balancing import Balance, balance_of
from workstation.services.office.overrides import Override, overrides_among
from workstation.store.database import Store

LONGEST_PAUSE = dt.timedelta(minutes=5)
"""A longer time between two verdicts is a break, and no part of the pace."""


@dataclass(frozen=True, slots=True)
class OperatorPace:
    """A pace says how many verdicts an operator gave, and how quickly."""

    operator: str
    verdicts: int
    seconds: float | None
    """The median time from one verdict to the next."""


@dataclass(frozen=True, slots=True)
class SuspectCount:
    """The count says how many cheques one sign of fraud stopped, and what became of them."""

    stopped: int
    returned: int
    passed: int


@dataclass(frozen=True, slots=True)
class DaySummary:
    """A summary holds the counts and totals of one business day."""

    day: dt.date
    statuses: Mapping[Status, int]
    cleared: Mapping[str, Decimal]
    """The total to pay, by profile."""
    profiles: Mapping[str, Profile]
    """The profiles of the day's cheques, with the site's currency."""
    reasons: Mapping[ReasonCode, int]
    """How many cheques had each gravest reason for review, the commonest first."""
    suspects: Mapping[ReasonCode, SuspectCount]
    """A count for each of `FRAUD_REASONS`, whether or not it was a cheque's gravest reason."""
    overrides: tuple[Override, ...]
    """The cheques that were passed against an objection, the largest first."""
    corrections: Mapping[ChequePart, int]
    """How many cleared cheques had each part corrected, the commonest first."""
    second_keys: int
    disputes: int
    hours: Mapping[int, int]
    """The verdicts in each hour of local time, from the first to the last."""
    paces: tuple[OperatorPace, ...]
    batches: tuple[Balance, ...]
    head: AuditHead

    @property
    def cheques(self) -> int:
        """Return the number of cheques, leaving out files and pages that gave none."""
        return sum(count for status, count in self.statuses.items() if status not in NOT_READ)

    @property
    def undecided(self) -> int:
        """Return the number of cheques that still wait for a worker or a person."""
        return sum(self.statuses[status] for status in UNDECIDED)

    @property
    def automatic_rate(self) -> float | None:
        """Return the fraction of the cheques read that were cleared with no person."""
        read = self.cheques - self.statuses[Status.QUEUED]
        return self.statuses[Status.ACCEPTED] / read if read else None


def summary_of(session: Session, day: dt.date) -> DaySummary:
    """Sum up the batches of one business date."""
    session.require(Permission.SUPERVISE)
    store = session.store
    items = list(items_in(store, Selection(business_date=day)))
    ids = [item.id for item in items]
    verdicts = [
        verdict
        for start in range(0, len(ids), ITEMS_PER_QUERY)
        for verdict in store.history.verdicts(ids[start : start + ITEMS_PER_QUERY])
    ]
    decisions = [each for each in verdicts if each.action not in WITHDRAWALS]
    cleared: dict[str, Decimal] = defaultdict(Decimal)
    for item in items:
        if item.standing.status in CLEARED:
            cleared[item.profile] += item.standing.particulars.amount or 0
    second_keys = [each for each in decisions if each.action is Action.SECOND_KEY]
    return DaySummary(
        day,
        statuses=Counter(item.standing.status for item in items),
        cleared=dict(cleared),
        profiles={name: site_profile(store, name) for name in {each.profile for each in items}},
        reasons=dict(Counter(item.reason for item in items if item.reason).most_common()),
        suspects=dict(_suspects(store, items)),
        overrides=tuple(sorted(overrides_among(verdicts, items), key=_amount_of, reverse=True)),
        corrections=_corrections(items, verdicts),
        second_keys=len(second_keys),
        disputes=sum(each.after.status is Status.DISPUTED for each in second_keys),
        hours=_hours(decisions),
        paces=_paces(decisions),
        batches=tuple(balance_of(session, each) for each in sorted({x.batch_id for x in items})),
        head=store.audit.head(),
    )


def _amount_of(override: Override) -> Decimal:
    return override.item.standing.particulars.amount or Decimal()


def _suspects(store: Store, items: Sequence[Item]) -> Iterator[tuple[ReasonCode, SuspectCount]]:
    order = list(ReasonCode)
    grave = order[: max(map(order.index, FRAUD_REASONS)) + 1]
    statuses: dict[ReasonCode, list[Status]] = defaultdict(list)
    for item in items:
        if item.reading_id and item.reason in grave:
            for code in {each.code for each in store.reading(item.reading_id).decision.reasons}:
                statuses[code].append(item.standing.status)
    for code in FRAUD_REASONS:
        found = statuses[code]
        passed = sum(status in CLEARED for status in found)
        yield code, SuspectCount(len(found), found.count(Status.RETURNED), passed)


def _corrections(items: Sequence[Item], verdicts: Sequence[Verdict]) -> dict[ChequePart, int]:
    first = {verdict.item_id: verdict.before for verdict in reversed(verdicts)}
    counts = Counter(
        part
        for item in items
        if item.standing.status is Status.CORRECTED and item.id in first
        for part in ChequePart
        if item.standing.particulars[part] != first[item.id].particulars[part]
    )
    return dict(counts.most_common())


def _hours(verdicts: Sequence[Verdict]) -> dict[int, int]:
    counts = Counter(verdict.stamp.time.astimezone().hour for verdict in verdicts)
    return {hour: counts[hour] for hour in range(min(counts), max(counts) + 1)} if counts else {}


def _paces(verdicts: Sequence[Verdict]) -> tuple[OperatorPace, ...]:
    times = defaultdict(list)
    for verdict in verdicts:
        times[verdict.stamp.operator].append(verdict.stamp.time)
    paces = []
    for operator, stamps in times.items():
        gaps = (later - earlier for earlier, later in pairwise(sorted(stamps)))
        seconds = [gap.total_seconds() for gap in gaps if gap <= LONGEST_PAUSE]
        paces.append(
            OperatorPace(operator, len(stamps), statistics.median(seconds) if seconds else None)
        )
    return tuple(sorted(paces, key=lambda pace: (-pace.verdicts, pace.operator)))
