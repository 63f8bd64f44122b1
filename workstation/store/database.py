"""Store items, readings and verdicts, and give access to every other group of tables."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace

from workstation.errors import ConflictError
from workstation.keying.parts import Particulars
from workstation.records.items import (
    BLIND,
    Batch,
    Item,
    Origin,
    Selection,
    Standing,
    Status,
    StoredReading,
    Tally,
    Verdict,
)
from workstation.records.office import AuditEvent, AuditReport
from workstation.store import rows
from workstation.store.auditor import Auditor
from workstation.store.connection import Connection
from workstation.store.queries import Tables, in_condition, selection_condition
from workstation.store.rows import Columns
from workstation.store.serialization import dump_reading
from workstation.store.tables.accounts import AccountTables
from workstation.store.tables.annotations import AnnotationTables
from workstation.store.tables.audit import AuditTables
from workstation.store.tables.batches import BatchTables
from workstation.store.tables.dispatches import DispatchTables
from workstation.store.tables.drafts import DraftTables
from workstation.store.tables.history import HistoryTables
from workstation.store.tables.issued import IssuedTables
from workstation.store.tables.learning import LearningTables
from workstation.store.tables.leases import NO_LEASE, LeaseTables
from workstation.store.tables.operators import OperatorTables
from workstation.store.tables.queue import QueueTables
from workstation.store.tables.site import SiteTables
from workstation.store.tables.templates import TemplateTables
from workstation.store.tables.views import ViewTables
from workstation.store.transfer import TransferTables


class Store(Tables):
    """A store is an open database. Any thread may use it, and every failure is a StoreError."""

    def __init__(self, connection: Connection) -> None:
        super().__init__(connection)
        self._on_commit: ContextVar[list[Callable[[], None]] | None] = ContextVar(
            "on_commit", default=None
        )
        """What waits for this thread's outermost transaction, if one is open."""
        self.accounts = AccountTables(connection)
        self.templates = TemplateTables(connection)
        self.learning = LearningTables(connection)
        self.drafts = DraftTables(connection)
        self.site = SiteTables(connection)
        self.annotations = AnnotationTables(connection)
        self.audit = AuditTables(connection)
        self.backs = ViewTables(connection, "backs")
        self.grey_views = ViewTables(connection, "grey_views")
        self.controls = BatchTables(connection)
        self.dispatches = DispatchTables(connection)
        self.history = HistoryTables(connection)
        self.issued = IssuedTables(connection)
        self.leases = LeaseTables(connection)
        self.operators = OperatorTables(connection)
        self.queue = QueueTables(connection)
        self.transfer = TransferTables(connection)

    @property
    def location(self) -> str:
        """Return where the database is, in a form that is safe to show and to log."""
        return self._connection.location

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Make the calls inside one durable change, with no other writer between them."""
        actions: list[Callable[[], None]] = []
        outer = self._on_commit.get()
        token = self._on_commit.set(actions if outer is None else outer)
        try:
            with self._connection.transaction():
                yield
        finally:
            self._on_commit.reset(token)
        for action in actions:
            action()

    def on_commit(self, action: Callable[[], None]) -> None:
        """Call this once the open transaction is committed, and never if it is rolled back."""
        actions = self._on_commit.get()
        assert actions is not None, "no transaction is open"
        actions.append(action)

    def close(self) -> None:
        """Close the database."""
        self._connection.close()

    def check_audit(self, noted_hash: str | None = None) -> AuditReport:
        """Verify the audit record and all that it seals, and that some entry has `noted_hash`."""
        return Auditor(self._connection, noted_hash).check()

    def has_problem(self, origin: Origin) -> bool:
        """Return whether this file or page is listed as one that gave no cheque."""
        listed = self._items("WHERE cause IS NOT NULL AND file = :file", file=origin.file)
        return any(item.origin == origin for item in listed)

    def has_cheque(self, origin: Origin) -> bool:
        """Return whether this cheque of a file with these bytes is stored, under any name."""
        where = "WHERE scan = :sha256 AND page = :page AND COALESCE(position, 1) = :position"
        key = {"sha256": origin.sha256, "page": origin.page, "position": origin.position}
        return bool(self._items(where, **key))

    def files_in_batch(self, batch_id: int) -> dict[str, str]:
        """Return the SHA-256 of each of a batch's files by name, in the order of import."""
        found = self._query(
            "SELECT file, sha256 FROM items WHERE batch_id = :batch_id AND sha256 IS NOT NULL"
            " ORDER BY id",
            batch_id=batch_id,
        )
        return {row["file"]: row["sha256"] for row in found}

    def add_cheque(self, batch: Batch, profile: str, origin: Origin, scan: bytes) -> int:
        """Add an item and its file, replacing any earlier failure to read that page.

        Return its id. It is queued for the workers, unless the caller gives it a reading and a
        standing in the same transaction.
        """
        with self.transaction():
            self.keep_scan(origin.sha256, scan)
            # Scanners reuse names, so a failure with other bytes may be another cheque: it stays.
            self._query(
                "DELETE FROM items WHERE cause IS NOT NULL AND file = :file"
                " AND (sha256 IS NULL OR (sha256 = :sha256 AND page = :page))"
                " AND batch_id IN (SELECT id FROM batches WHERE released_at IS NULL)",
                **_origin_columns(origin),
            )
            batch_id = self.controls.id_for(batch)
            return self._add_item(batch_id, profile, origin, Status.QUEUED, scan=origin.sha256)

    def add_further_cheque(self, item: Item, position: int) -> int:
        """Add a queued item for another cheque on this item's page, and return its id."""
        origin, scan = item.origin, item.origin.sha256
        return self._add_item(
            item.batch_id, item.profile, origin, Status.QUEUED, scan=scan, position=position
        )

    def add_problem(
        self, batch: Batch, profile: str, origin: Origin, status: Status, cause: str
    ) -> None:
        """List a file or page that gave no cheque, unless it is listed already."""
        with self.transaction():
            if not self.has_problem(origin):
                self._add_item(self.controls.id_for(batch), profile, origin, status, cause=cause)

    def mark_unreadable(self, item_id: int, status: Status, cause: str) -> None:
        """Turn a queued item into a page that gave no cheque."""
        self._update("items", item_id, status=status.value, cause=cause, scan=None, **NO_LEASE)

    def requeue_refused(self, item: Item, scan: bytes) -> None:
        """Turn a refused page back into a queued cheque."""
        sha256 = item.origin.sha256
        with self.transaction():
            self.keep_scan(sha256, scan)
            self._update("items", item.id, status=Status.QUEUED.value, cause=None, scan=sha256)

    def set_profile(self, item_id: int, profile: str) -> None:
        """Change an item's profile. Its next standing, in the same transaction, seals that."""
        self._update("items", item_id, profile=profile)

    def add_reading(self, item_id: int, reading: StoredReading) -> None:
        """Add an item's latest reading. Its standing and its verdicts stay as they are."""
        reasons = reading.decision.reasons
        columns = {
            "item_id": item_id,
            "business_date": reading.business_date.isoformat(),
            "document": dump_reading(reading.cheque, reading.decision),
            **rows.stamp_columns(reading.stamp),
        }
        with self.transaction():
            reading_id = self._insert("readings", columns)
            reason = reasons[0].code.value if reasons else None
            self._update("items", item_id, reading_id=reading_id, reason=reason)
            self.audit.add(AuditEvent.READING, reading.stamp, seal=("readings", reading_id))

    def add_verdict(self, verdict: Verdict) -> int:
        """Append a verdict and return its id. `set_standing` then puts it into force."""
        with self.transaction():
            verdict_id = self._insert("verdicts", rows.verdict_columns(verdict))
            self.audit.add(AuditEvent.VERDICT, verdict.stamp, seal=("verdicts", verdict_id))
        return verdict_id

    def set_standing(
        self, item_id: int, standing: Standing, identity: str | None, verdict_id: int | None
    ) -> None:
        """Set an item's standing, its identity and the verdict in force, and end its lease.

        While the item waits for a second key or is disputed, its amount is not stored here.
        """
        if standing.status in BLIND:
            standing = replace(standing, particulars=replace(standing.particulars, amount=None))
        with self.transaction():
            file = self._row("items", item_id)["file"]
            self._update(
                "items",
                item_id,
                identity=identity,
                verdict_id=verdict_id,
                search_text=rows.search_text(file, standing.particulars),
                **rows.standing_columns(standing),
                **NO_LEASE,
            )
            self.audit.add(AuditEvent.STANDING, None, seal=("items", item_id))

    def batches(self) -> Mapping[int, Batch]:
        """Return every batch by its id, oldest first."""
        return self.queue.batches_from(0)

    def item_ids(self, selection: Selection) -> list[int]:
        """Return the ids of the selected items, in the order of import."""
        where, parameters = selection_condition(selection)
        # Sorted here, which leaves the database free to answer from an index alone.
        return sorted(self._connection.query_ids(f"SELECT id FROM items WHERE {where}", parameters))

    def tallies(self, selection: Selection) -> list[Tally]:
        """Count and total the selected items, by status and profile."""
        where, parameters = selection_condition(selection)
        found = self._query(
            "SELECT status, profile, COUNT(*) AS count, SUM(amount_minor) AS total"
            f" FROM items WHERE {where} GROUP BY status, profile",
            **parameters,
        )
        return list(map(rows.tally_from, found))

    def items(self, ids: Sequence[int]) -> list[Item]:
        """Return those of up to 500 items that exist, in the order of import."""
        condition, parameters = in_condition("id", ids)
        return self._items(f"WHERE {condition} ORDER BY id", **parameters)

    def presentations(self, identity: str) -> list[Item]:
        """Return every item that is this same cheque, in the order of import."""
        return self._items("WHERE identity = :identity ORDER BY id", identity=identity)

    def items_with_line(self, value: str) -> list[Item]:
        """Return every item whose code line, without its spaces, equals this value."""
        where = "WHERE replace(code_line, ' ', '') = :value"
        return self._items(f"{where} ORDER BY id", value=value)

    def last_decided(self, operator: str) -> Item | None:
        """Return the item with this operator's latest verdict that is still in force."""
        found = self._items(
            "JOIN verdicts ON verdicts.id = items.verdict_id"
            " WHERE verdicts.operator = :operator ORDER BY verdicts.id DESC LIMIT 1",
            operator=operator,
        )
        return found[0] if found else None

    def reading(self, reading_id: int) -> StoredReading:
        """Return a reading by its id."""
        return rows.reading_from(self._row("readings", reading_id))

    def verdict(self, verdict_id: int) -> Verdict:
        """Return a verdict by its id."""
        return rows.verdict_from(self._row("verdicts", verdict_id))

    def scan(self, sha256: str) -> bytes:
        """Return the bytes of a stored file. Raise ConflictError if it is gone."""
        found = self._query("SELECT content FROM scans WHERE sha256 = :sha256", sha256=sha256)
        if not found:
            raise ConflictError("the scan is gone; the database may have been restored")
        return bytes(found[0]["content"])

    def _add_item(
        self, batch_id: int, profile: str, origin: Origin, status: Status, **further: object
    ) -> int:
        columns = {
            "batch_id": batch_id,
            "profile": profile,
            "status": status.value,
            "search_text": rows.search_text(origin.file, Particulars()),
            **_origin_columns(origin),
            **further,
        }
        return self._insert("items", columns)

    def _items(self, clauses: str, /, **parameters: object) -> list[Item]:
        found = self._query(f"SELECT items.* FROM items {clauses}", **parameters)
        return [rows.item_from(row) for row in found]


def _origin_columns(origin: Origin) -> Columns:
    return {"file": origin.file, "page": origin.page, "sha256": origin.sha256}
