"""The cheques, in SQL that SQLite and PostgreSQL share."""

import datetime as dt
from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager
from decimal import Decimal

from workstation.store import rows
from workstation.store.accounts import AccountTables
from workstation.store.annotations import AnnotationTables
from workstation.store.documents import dump_reading, from_minor_units, load_reading
from workstation.store.drafts import DraftTables
from workstation.store.learning import LearningTables
from workstation.store.records import (
    Batch,
    Item,
    Origin,
    Particulars,
    Reading,
    Selection,
    Standing,
    Status,
    Tally,
    Verdict,
)
from workstation.store.rows import Columns
from workstation.store.site import SiteTables
from workstation.store.tables import Connection, Tables, matching, one_of
from workstation.store.templates import TemplateTables

_UNFINISHED_BATCH = "finished = 0 AND business_date = :business_date AND source = :source"


class SqlStore(Tables):
    """Implements `Store`, where each method is described."""

    def __init__(self, connection: Connection) -> None:
        super().__init__(connection)
        self.accounts = AccountTables(connection)
        self.templates = TemplateTables(connection)
        self.learning = LearningTables(connection)
        self.drafts = DraftTables(connection)
        self.site = SiteTables(connection)
        self.annotations = AnnotationTables(connection)

    @property
    def location(self) -> str:
        return self._connection.location

    def transaction(self) -> AbstractContextManager[None]:
        return self._connection.transaction()

    def close(self) -> None:
        self._connection.close()

    def has_cheque(self, origin: Origin) -> bool:
        where = "WHERE scan = :sha256 AND page = :page"
        return bool(self._items(where, sha256=origin.sha256, page=origin.page))

    def add_cheque(self, batch: Batch, profile: str, origin: Origin, scan: bytes) -> int:
        with self.transaction():
            self._keep_scan(origin.sha256, scan)
            # Scanners reuse names, so a failure with other bytes may be another cheque: it stays.
            self._query(
                "DELETE FROM items WHERE cause IS NOT NULL AND file = :file"
                " AND (sha256 IS NULL OR (sha256 = :sha256 AND page = :page))",
                **_origin_columns(origin),
            )
            return self._add_item(batch, profile, origin, Status.REVIEW, scan=origin.sha256)

    def add_problem(
        self, batch: Batch, profile: str, origin: Origin, status: Status, cause: str
    ) -> None:
        with self.transaction():
            listed = self._items("WHERE cause IS NOT NULL AND file = :file", file=origin.file)
            if all(item.origin != origin for item in listed):
                self._add_item(batch, profile, origin, status, cause=cause)

    def finish_batch(self, batch: Batch) -> None:
        self._query(f"UPDATE batches SET finished = 1 WHERE {_UNFINISHED_BATCH}", **_key(batch))

    def add_reading(self, item_id: int, reading: Reading) -> None:
        reasons = reading.decision.reasons
        columns = {
            "item_id": item_id,
            "business_date": reading.business_date.isoformat(),
            "document": dump_reading(reading.cheque, reading.decision),
            **rows.stamp_columns(reading.stamp),
        }
        with self.transaction():
            self._update(
                "items",
                item_id,
                reading_id=self._insert("readings", columns),
                reason=reasons[0].code.value if reasons else None,
            )

    def add_verdict(self, verdict: Verdict) -> int:
        return self._insert("verdicts", rows.verdict_columns(verdict))

    def set_standing(
        self, item_id: int, standing: Standing, identity: str | None, verdict_id: int | None
    ) -> None:
        self._update(
            "items",
            item_id,
            identity=identity,
            verdict_id=verdict_id,
            search_text=rows.search_text(self._row("items", item_id)["file"], standing.particulars),
            **rows.standing_columns(standing),
        )

    def batches(self) -> Mapping[int, Batch]:
        found = self._query("SELECT * FROM batches ORDER BY id")
        return {row["id"]: rows.batch_from(row) for row in found}

    def item_ids(self, selection: Selection) -> list[int]:
        where, parameters = _where(selection)
        found = self._query(f"SELECT id FROM items WHERE {where} ORDER BY id", **parameters)
        return [row["id"] for row in found]

    def tallies(self, selection: Selection) -> list[Tally]:
        where, parameters = _where(selection)
        found = self._query(
            "SELECT status, profile, COUNT(*) AS count, SUM(amount_minor) AS total"
            f" FROM items WHERE {where} GROUP BY status, profile",
            **parameters,
        )
        return [
            Tally(
                Status(row["status"]),
                row["profile"],
                row["count"],
                from_minor_units(row["total"]) or Decimal(),
            )
            for row in found
        ]

    def items(self, ids: Sequence[int]) -> list[Item]:
        condition, parameters = one_of("id", ids)
        return self._items(f"WHERE {condition} ORDER BY id", **parameters)

    def presentations(self, identity: str) -> list[Item]:
        return self._items("WHERE identity = :identity ORDER BY id", identity=identity)

    def last_decided(self, operator: str) -> Item | None:
        found = self._items(
            "JOIN verdicts ON verdicts.id = items.verdict_id"
            " WHERE verdicts.operator = :operator ORDER BY verdicts.id DESC LIMIT 1",
            operator=operator,
        )
        return found[0] if found else None

    def reading(self, reading_id: int) -> Reading:
        row = self._row("readings", reading_id)
        cheque, decision = load_reading(row["document"])
        business_date = dt.date.fromisoformat(row["business_date"])
        return Reading(cheque, decision, business_date, rows.stamp_from(row))

    def verdict(self, verdict_id: int) -> Verdict:
        return rows.verdict_from(self._row("verdicts", verdict_id))

    def scan(self, sha256: str) -> bytes:
        [row] = self._query("SELECT content FROM scans WHERE sha256 = :sha256", sha256=sha256)
        return bytes(row["content"])

    def _batch_id(self, batch: Batch) -> int:
        """A batch is made by its first item, so that none is ever empty."""
        found = self._query(f"SELECT id FROM batches WHERE {_UNFINISHED_BATCH}", **_key(batch))
        if found:
            return int(found[0]["id"])
        columns = {"name": batch.name, **_key(batch), **rows.stamp_columns(batch.stamp)}
        return self._insert("batches", columns)

    def _add_item(
        self, batch: Batch, profile: str, origin: Origin, status: Status, **further: object
    ) -> int:
        columns = {
            "batch_id": self._batch_id(batch),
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


def _key(batch: Batch) -> Columns:
    return {"source": batch.source, "business_date": batch.business_date.isoformat()}


def _origin_columns(origin: Origin) -> Columns:
    return {"file": origin.file, "page": origin.page, "sha256": origin.sha256}


def _where(selection: Selection) -> tuple[str, Columns]:
    searched, parameters = matching(selection.search)
    conditions = [searched]
    if selection.statuses != frozenset(Status):
        condition, statuses = one_of("status", (each.value for each in selection.statuses))
        conditions.append(condition)
        parameters |= statuses
    if selection.batch_id is not None:
        conditions.append("batch_id = :batch_id")
        parameters["batch_id"] = selection.batch_id
    if selection.profile is not None:
        conditions.append("profile = :profile")
        parameters["profile"] = selection.profile
    return " AND ".join(conditions), parameters
