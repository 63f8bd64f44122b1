"""A connection to an SQLite file: opening, locking, and its errors in plain words."""

import sqlite3
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from sqlite_utils import Database

from workstation.errors import StoreError
from workstation.store.audit import AuditTables
from workstation.store.connection import Parameters
from workstation.store.migrations import APPLICATION_ID, is_from_newer_version, migrations
from workstation.store.rows import Row

LOCK_TIMEOUT_SECONDS = 5.0

_NOT_OURS = "is not a ChequeDesk database"
_CAUSES = {
    sqlite3.SQLITE_BUSY: "is locked by another program; try again when that has finished",
    sqlite3.SQLITE_CANTOPEN: "cannot be opened; check the path and its permissions",
    sqlite3.SQLITE_CORRUPT: "is damaged; restore it from a backup",
    sqlite3.SQLITE_FULL: "cannot grow because the disk is full",
    sqlite3.SQLITE_IOERR: "cannot be read or written; its disk may be full, failing or gone",
    sqlite3.SQLITE_NOTADB: _NOT_OURS,
    sqlite3.SQLITE_READONLY: "is read-only",
}
_PRIMARY_CODE = 0xFF


class SqliteConnection:
    """One connection that threads take in turn.

    It keeps the rollback journal: the database stays one file, and works on a network drive.
    """

    now = "((julianday('now') - 2440587.5) * 86400)"
    skip_locked = ""
    """A statement that writes has the whole file to itself."""

    def __init__(self, path: Path) -> None:
        self.location = str(path)
        self._lock = threading.RLock()
        with self._turn():
            connection = sqlite3.connect(
                path, timeout=LOCK_TIMEOUT_SECONDS, isolation_level=None, check_same_thread=False
            )
            self._db = Database(connection, execute_plugins=False)
            try:
                self._prepare()
            except BaseException:
                self.close()
                raise

    def query(self, sql: str, parameters: Parameters) -> list[Row]:
        with self._turn():
            cursor = self._db.conn.cursor()
            cursor.row_factory = sqlite3.Row
            return cursor.execute(sql, parameters).fetchall()

    def numbers(self, sql: str, parameters: Parameters) -> list[int]:
        with self._turn():
            return [number for (number,) in self._db.conn.execute(sql, parameters)]

    def execute_many(self, sql: str, rows: Sequence[Parameters]) -> None:
        with self.transaction():
            self._db.conn.executemany(sql, rows)

    @contextmanager
    def transaction(self) -> Iterator[None]:
        # A deferred transaction that reads first fails at once when another writer is there.
        with self._begun("BEGIN IMMEDIATE"):
            yield

    @contextmanager
    def snapshot(self) -> Iterator[None]:
        with self._begun("BEGIN"):
            yield

    @contextmanager
    def replacing(self, tables: Sequence[str]) -> Iterator[None]:
        with self.transaction():
            triggers = self.query("SELECT name, sql FROM sqlite_schema WHERE type = 'trigger'", {})
            for trigger in triggers:
                self._db.execute(f'DROP TRIGGER "{trigger["name"]}"')
            self._db.execute("PRAGMA defer_foreign_keys = ON")
            for table in tables:
                self._db.execute(f"DELETE FROM {table}")
            yield
            for trigger in triggers:
                self._db.execute(trigger["sql"])

    def columns(self, table: str) -> list[str]:
        return [row["name"] for row in self.query(f"PRAGMA table_info({table})", {})]

    def counters(self) -> dict[str, int]:
        return {row["name"]: row["seq"] for row in self.query("SELECT * FROM sqlite_sequence", {})}

    def set_counters(self, counters: Mapping[str, int]) -> None:
        with self.transaction():
            self._db.execute("DELETE FROM sqlite_sequence")
            self._db.conn.executemany("INSERT INTO sqlite_sequence VALUES (?, ?)", counters.items())

    def close(self) -> None:
        with self._lock:
            self._db.close()

    def _prepare(self) -> None:
        self._db.execute("PRAGMA foreign_keys = ON")
        self._db.execute("PRAGMA synchronous = FULL")
        self._db.execute("PRAGMA secure_delete = ON")
        has_tables = bool(self._db.table_names())
        [owner] = self._db.execute("PRAGMA application_id").fetchone()
        if has_tables and owner != APPLICATION_ID:
            raise StoreError(f"{self.location} {_NOT_OURS}")
        if is_from_newer_version(self._db):
            raise StoreError(f"{self.location} was made by a newer ChequeDesk; upgrade to open it")
        if migrations.pending(self._db):
            with self.transaction():
                was_audited = "audit" in self._db.table_names()
                migrations.apply(self._db)
                if not was_audited:
                    AuditTables(self).adopt_rows()

    @contextmanager
    def _begun(self, begin: str) -> Iterator[None]:
        with self._turn():
            if self._db.conn.in_transaction:
                yield
                return
            self._db.execute(begin)
            try:
                yield
                self._db.commit()
            finally:
                self._db.rollback()

    @contextmanager
    def _turn(self) -> Iterator[None]:
        try:
            with self._lock:
                yield
        except sqlite3.Error as error:
            code = getattr(error, "sqlite_errorcode", 0) & _PRIMARY_CODE
            cause = _CAUSES.get(code, f"refused: {error}")
            raise StoreError(f"{self.location} {cause}") from error
