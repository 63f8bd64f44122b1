"""Import what a scanner drops into a folder, once each file is complete.

The folder is polled, which works on a network share too. No file is moved or deleted.
"""

import re
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from workstation.errors import NotAScanError, OfficeError, ScanError
from workstation.files.scans import is_named_like_a_scan, load_scan
from workstation.files.sources import Source, find_sources, printable_path
from workstation.files.x9.reading import is_x9, open_verified
from workstation.records.items import Origin
from workstation.services.common.pipeline import Problem
from workstation.services.common.roles import Permission
from workstation.services.common.session import Session
from workstation.services.intake.importing import ImportJob, ImportProgress, new_import

POLL_SECONDS = 1.0
SETTLE_SECONDS = 5.0
"""A file must stay unchanged this long before it is imported."""
PATIENCE_SECONDS = 120.0
"""A file that is still incomplete after this long is imported anyway, and so listed as failed."""
_TEMPORARY = re.compile(r"[~.].*|.*\.(part|partial|filepart|crdownload|te?mp|lock|\$\$\$)", re.I)
"""Matches the temporary names under which files are written before they are renamed."""


@dataclass(slots=True)
class _FileState:
    state: tuple[int, int]
    """The file's size and time."""
    since: float
    imported: bool = False


class FolderWatch:
    """A watch imports a folder's new files, into one batch a day until that batch is released."""

    def __init__(
        self,
        session: Session,
        folder: Path,
        *,
        settle: float = SETTLE_SECONDS,
        read: bool = True,
        payee: str | None = None,
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        session.require(Permission.IMPORT)
        self._session, self.folder = session, folder.absolute()
        self._settle, self._read, self._clock = settle, read, clock
        self._payee, self._starts_afresh = payee, False
        self._seen: dict[Path, _FileState] = {}
        self._job: ImportJob | None = None
        self._stopped = False

    def poll(
        self, report: Callable[[Problem | None], None] = lambda _: None
    ) -> ImportProgress | None:
        """Import any files that have become complete. It may be called again after an error."""
        if self._starts_afresh:
            self._starts_afresh, self._seen = False, {}
        ready = [each for each in self._settled() if not self._stopped and self._is_whole(each)]
        if not ready:
            return None
        self._job = new_import(self._session, [self.folder], read=self._read, payee=self._payee)
        if self._stopped:
            return None
        progress = self._job.run(report, only=ready)
        for source in ready:
            self._seen[source.path].imported = True
        return progress

    def start_afresh(self) -> None:
        """Look at every file again, as a restored backup may lack some. Safe in any thread."""
        self._starts_afresh = True

    def stop(self) -> None:
        """Stop watching. Safe to call from any thread."""
        self._stopped = True
        if self._job:
            self._job.cancel()

    def _settled(self) -> list[Source]:
        now, states = self._clock(), self._states()
        before, self._seen = self._seen, {}
        for source, state in states.items():
            last = before.get(source.path)
            self._seen[source.path] = (
                last if last and last.state == state else _FileState(state, now)
            )
        return [
            source
            for source in states
            if (seen := self._seen[source.path]) is before.get(source.path)
            and not seen.imported
            and now - seen.since >= self._settle
        ]

    def _states(self) -> dict[Source, tuple[int, int]]:
        try:
            next(self.folder.iterdir(), None)
        except OSError as error:
            cause = f"{printable_path(self.folder)} cannot be watched: {error.strerror}"
            raise OfficeError(cause) from error
        states, database = {}, Path(self._session.location).resolve()
        for source in find_sources([self.folder]):
            # Closing any handle on the database would drop this process's locks on it.
            is_named_so = source.path.name.removesuffix("-journal") == database.name
            if is_named_so and source.path.resolve().parent == database.parent:
                continue
            try:
                facts = source.path.stat()
                states[source] = facts.st_size, facts.st_mtime_ns
            except OSError:
                # It is gone by the next look, or else it is listed with the cause in the end.
                states[source] = 0, 0
        return states

    def _is_whole(self, source: Source) -> bool:
        """Return whether a file is complete. A paused scanner leaves its last page unreadable."""
        if self._clock() - self._seen[source.path].since >= PATIENCE_SECONDS:
            return True
        if _TEMPORARY.fullmatch(source.path.name):
            return False
        if source.passed_over:
            return True
        try:
            if is_x9(source.path):
                with open_verified(source.path):
                    return True
            scan = load_scan(source.path)
            last = scan.page_numbers[-1]
            if not self._session.store.has_cheque(Origin(source.name, last, scan.sha256)):
                scan.page(last)
        except ScanError as error:
            has_bytes = bool(self._seen[source.path].state[0])
            is_stray = isinstance(error, NotAScanError) and not is_named_like_a_scan(source.path)
            return is_stray and has_bytes
        return True
