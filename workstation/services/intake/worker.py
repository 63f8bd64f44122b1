"""Read the cheques that were queued unread, in a worker with no window."""

import datetime as dt
from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from functools import cache
from pathlib import Path

from recognizers import ChequeReading
from workstation.errors import StoreError
from workstation.files.scans import Scan
from workstation.files.sources import Source
from workstation.records.items import Item, Status
from workstation.services.accounts.positive_pay import Expectations
from workstation.services.common.pipeline import (
    PageResult,
    Problem,
    SourcePage,
    read_each,
    worker_count,
)
from workstation.services.common.roles import Permission
from workstation.services.common.session import Session
from workstation.services.common.site import site_profile
from workstation.services.desk.claims import new_lease_holder
from workstation.services.intake.admission import admit_page, keep_if_view
from workstation.services.intake.cheque_pages import cheques_on
from workstation.services.intake.siblings import SiblingFiles

LEASE_SECONDS = 120.0
MAX_CRASHES = 3
"""After this many workers have crashed on one page, it is listed as not read."""

_PAGES_PER_CORE = 4
_KILLS_WORKERS = "every worker that read this page stopped dead; scan it again"


class Worker:
    """A worker leases queued cheques and reads them, beside any number of other workers."""

    def __init__(self, session: Session, seconds: float = LEASE_SECONDS) -> None:
        session.require(Permission.IMPORT)
        self._session, self._store = session, session.store
        self._holder = new_lease_holder(session.operator, seconds)

    def drain(self) -> Iterator[Status | Problem]:
        """Read until no queued cheque is free, yielding each outcome once it is committed."""
        leases = self._store.leases
        try:
            while crashes := leases.claim_unread(self._holder, _PAGES_PER_CORE * worker_count()):
                self._session.require(Permission.IMPORT)
                yield from self._read(crashes)
        finally:
            # A worker that gets here has not crashed, so no crash is counted against its pages.
            with suppress(StoreError):
                leases.release(self._holder)

    def _read(self, crashes: dict[int, int]) -> Iterator[Status | Problem]:
        store, batches = self._store, self._store.batches()
        items = {_source(item): item for item in store.items(list(crashes))}
        scans = cache(lambda sha256: Scan(store.scan(sha256)))

        def page(source: Source, item: Item) -> SourcePage | Problem:
            if crashes[item.id] >= MAX_CRASHES:
                return Problem(source, _KILLS_WORKERS, harmless=False)
            return SourcePage(source, scans(item.origin.sha256), item.origin.page or 1, 1, 0.0)

        def read(page: SourcePage) -> Sequence[ChequeReading] | Problem:
            item = items[page.source]
            expectations = Expectations(store, profiles[item.profile], batches[item.batch_id].payee)
            others = siblings[item.batch_id]
            return cheques_on(page, readers[page.source], expectations, others, trace=True)

        siblings = {
            batch_id: SiblingFiles.in_batch(store, batch_id)
            for batch_id in {item.batch_id for item in items.values()}
        }
        profiles = {item.profile: site_profile(store, item.profile) for item in items.values()}
        readers = {
            source: self._session.readers.reader(
                profiles[item.profile], batches[item.batch_id].business_date
            )
            for source, item in items.items()
        }
        with closing(read_each(map(page, items, items.values()), read)) as outcomes:
            for item, outcome in zip(items.values(), outcomes, strict=True):
                yield from self._keep(item, batches[item.batch_id].business_date, outcome)

    def _keep(
        self, item: Item, date: dt.date, outcome: PageResult[Sequence[ChequeReading]] | Problem
    ) -> Sequence[Status | Problem]:
        """Store a page's outcome, unless the lease lapsed and another worker stored it first."""
        store, operator = self._store, self._session.operator
        with store.transaction():
            if store.items([item.id]) != [item]:
                return ()
            if isinstance(outcome, Problem):
                status = Status.SKIPPED if outcome.harmless else Status.FAILED
                store.mark_unreadable(item.id, status, outcome.cause)
                keep_if_view(store, outcome, operator)
                return [outcome]
            profile = site_profile(store, item.profile)
            return admit_page(store, item.id, outcome.result, profile, date, operator)


def _source(item: Item) -> Source:
    """Return a source unique to the item. A blank page is taken for a back, as in a folder."""
    name = f"{item.origin.file}, page {item.origin.page} (item {item.id})"
    return Source(Path(item.origin.file), name, in_folder=True)
