"""Import files into the store, as a batch."""

import datetime as dt
import os
import threading
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path

from recognizers import ChequeReading, Profile
from workstation.errors import NotAllowedError
from workstation.files.sources import Source, find_sources, printable_path
from workstation.records.items import Batch, Origin, Status
from workstation.records.office import AuditEvent
from workstation.services.accounts.positive_pay import Expectations
from workstation.services.common.cases import stamp_now
from workstation.services.common.pipeline import (
    PageResult,
    Problem,
    SourcePage,
    read_each,
    split_into_pages,
)
from workstation.services.common.readers import ReaderFactory
from workstation.services.common.roles import Permission
from workstation.services.common.session import Session
from workstation.services.common.site import site_profile
from workstation.services.intake.admission import admit_page, keep_if_view
from workstation.services.intake.cheque_pages import cheques_on
from workstation.services.intake.siblings import SiblingFiles
from workstation.store.database import Store

_Outcome = PageResult[Sequence[ChequeReading]] | Problem
"""What one page gave. A page that is only queued has no readings."""


@dataclass(frozen=True, slots=True)
class ImportProgress:
    """Progress counts what an import has done: cheques if they were read, and otherwise pages."""

    share: float = 0.0
    accepted: int = 0
    review: int = 0
    queued: int = 0
    known: int = 0
    """The pages that were in the store already."""
    failed: int = 0
    skipped: int = 0
    finished: bool = False
    foreign: tuple[Problem, ...] = ()
    """The failed files that another profile would read. Nothing is stored of them."""


class ImportJob:
    """A job imports some paths. Each page is committed alone, so stopping loses nothing.

    The scans make one batch. A clearing file makes its own, with its control totals as the slip.
    """

    def __init__(
        self,
        store: Store,
        readers: ReaderFactory | None,
        paths: Sequence[Path],
        profile: Profile,
        today: dt.date,
        operator: str,
        payee: str | None = None,
    ) -> None:
        """Prepare an import. If `readers` is None, the cheques are queued for the workers."""
        self._store, self._readers = store, readers
        self._paths = [_absolute(path) for path in paths]
        self._profile = site_profile(store, profile.name)
        self._batch = Batch(
            name=_batch_name(self._paths),
            source="\n".join(printable_path(path) for path in self._paths),
            business_date=today,
            stamp=stamp_now(operator),
            payee=payee,
        )
        self._clearing_batches: set[Batch] = set()
        self._cancelled = threading.Event()
        self.progress = ImportProgress()
        """Any thread may look at this while the import runs."""

    @property
    def payee(self) -> str | None:
        """Return the name to which every cheque must be payable, if one was given."""
        return self._batch.payee

    def cancel(self) -> None:
        """Stop the import after the present page. Safe to call from any thread."""
        self._cancelled.set()

    def run(
        self,
        report: Callable[[Problem | None], None] = lambda _: None,
        only: Sequence[Source] | None = None,
    ) -> ImportProgress:
        """Import, calling `report` after each page with its problem, if it has one.

        With `only`, just those files are imported, and the batch stays open for more.
        """
        found = find_sources(self._paths)
        pages = self._new(split_into_pages(found if only is None else only, self._profile))
        outcomes = self._outcomes(pages, SiblingFiles.on_disk(found))
        with closing(outcomes):
            for outcome in outcomes:
                if self._cancelled.is_set():
                    break
                if isinstance(outcome, Problem):
                    self._add_problem(outcome)
                else:
                    self._add_cheques(outcome)
                if outcome.page:
                    self._advance(outcome.page)
                report(outcome if isinstance(outcome, Problem) else None)
        if not self._cancelled.is_set():
            for batch in self._clearing_batches | ({self._batch} if only is None else set()):
                self._store.controls.finish(batch)
            self.progress = replace(self.progress, share=1.0, finished=True)
        return self.progress

    def _outcomes(
        self, pages: Iterable[SourcePage | Problem], siblings: SiblingFiles
    ) -> Generator[_Outcome, None, None]:
        if self._readers is None:
            for page in pages:
                yield page if isinstance(page, Problem) else PageResult(page, ())
            return
        reader = self._readers.reader(self._profile, self._batch.business_date)
        expectations = Expectations(self._store, self._profile, self._batch.payee)
        yield from read_each(
            pages, lambda page: cheques_on(page, reader, expectations, siblings, trace=True)
        )

    def _new(self, pages: Iterable[SourcePage | Problem]) -> Iterator[SourcePage | Problem]:
        for page in pages:
            if self._cancelled.is_set():
                return
            if (own := page if isinstance(page, SourcePage) else page.page) and own.control:
                self._clearing_batches.add(self._batch_of(own))
            if isinstance(page, SourcePage) and self._is_known(_origin(page.source, page)):
                self._count("known")
                self._advance(page)
            else:
                yield page

    def _is_known(self, origin: Origin) -> bool:
        """Return whether a page is stored. One that a worker gave up on is not queued again."""
        given_up = self._readers is None and self._store.has_problem(origin)
        return given_up or self._store.has_cheque(origin)

    def _batch_of(self, page: SourcePage) -> Batch:
        if page.control is None:
            return self._batch
        path = page.source.path
        return replace(
            self._batch,
            name=printable_path(path.name),
            source=printable_path(path),
            expected=page.control,
        )

    def _add_cheques(self, read: PageResult[Sequence[ChequeReading]]) -> None:
        store, profile, batch = self._store, self._profile, self._batch_of(read.page)
        origin, statuses = _origin(read.page.source, read.page), [Status.QUEUED]
        with store.transaction():
            # A copy of the file may have come in while this one was being read.
            if store.has_cheque(origin):
                self._count("known")
                return
            item_id = store.add_cheque(batch, profile.name, origin, read.page.scan.content)
            if read.result:
                date, operator = batch.business_date, batch.stamp.operator
                statuses = admit_page(store, item_id, read.result, profile, date, operator)
        for status in statuses:
            self._count(Status.REVIEW if status is Status.SECOND_KEY else status)

    def _add_problem(self, problem: Problem) -> None:
        if problem.profile:
            self.progress = replace(self.progress, foreign=(*self.progress.foreign, problem))
            self._count(Status.FAILED)
            return
        store, origin = self._store, _origin(problem.source, problem.page)
        batch = self._batch_of(problem.page) if problem.page else self._batch
        status = Status.SKIPPED if problem.harmless else Status.FAILED
        with store.transaction():
            store.add_problem(batch, self._profile.name, origin, status, problem.cause)
            keep_if_view(store, problem, batch.stamp.operator)
            if problem.page and not problem.harmless:
                store.keep_scan(problem.page.scan.sha256, problem.page.scan.content)
        self._count(status)

    def _count(self, kind: str) -> None:
        self.progress = replace(self.progress, **{kind: getattr(self.progress, kind) + 1})

    def _advance(self, page: SourcePage) -> None:
        self.progress = replace(self.progress, share=max(self.progress.share, page.progress))


def new_import(
    session: Session,
    paths: Sequence[Path],
    profile: Profile | None = None,
    *,
    read: bool = True,
    payee: str | None = None,
) -> ImportJob:
    """Check that the operator may import, and return the job. Without `read`, it only queues.

    With a `payee`, a cheque that is payable to anyone else goes to review.
    """
    session.require(Permission.IMPORT)
    require_business_date(session)
    if _overrides_calendar(session):
        _record_business_date(session, paths)
    readers, profile = session.readers if read else None, profile or session.profile
    return ImportJob(
        session.store, readers, paths, profile, session.business_date, session.operator, payee
    )


def require_business_date(session: Session) -> None:
    """Raise NotAllowedError unless the operator may import under the session's business date."""
    if _overrides_calendar(session) and not session.may(Permission.SUPERVISE):
        raise NotAllowedError(
            f"only a supervisor may import under the business date {session.fixed_date};"
            " leave out --today, or have a supervisor import or queue these files"
        )


def _overrides_calendar(session: Session) -> bool:
    """Return whether an office with operators is working under a date other than today's.

    That needs a supervisor, because the business date decides which cheques are stale.
    """
    is_moved = session.fixed_date not in (None, dt.date.today())
    return is_moved and bool(session.store.operators.everyone())


def _record_business_date(session: Session, paths: Sequence[Path]) -> None:
    named = ", ".join(printable_path(path.absolute()) for path in paths)
    detail = f"{session.fixed_date} in place of {dt.date.today()}, for {named}"
    # A watched folder begins an import for each file that arrives, and one entry is enough.
    latest = session.store.audit.latest(AuditEvent.BUSINESS_DATE)
    if latest is None or (latest.detail, latest.stamp.operator) != (detail, session.operator):
        session.store.audit.add(AuditEvent.BUSINESS_DATE, stamp_now(session.operator), detail)


def _origin(source: Source, page: SourcePage | None) -> Origin:
    if page is None:
        return Origin(source.name, None, None)
    return Origin(source.name, page.number, page.scan.sha256)


def _absolute(path: Path) -> Path:
    return Path(os.path.normpath(path.absolute()))


def _batch_name(paths: Sequence[Path]) -> str:
    """Name a batch after its one file or folder, or after the folder of the first of several."""
    named = paths[0] if len(paths) == 1 else paths[0].parent
    return printable_path(named.name or named)
