"""Connect to an SQLite file, migrate it, and put its errors in plain words."""

import os
import sqlite3
import sys
import threading
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from pathlib import Path

from sqlite_utils import Database

from workstation.errors import StoreError
from workstation.store.backends.shared_migrations import RECOUNT_OF_ITEMS
from workstation.store.backends.sqlite_migrations import (
    APPLICATION_ID,
    is_from_newer_version,
    migrations,
)
from workstation.store.connection import Parameters
from workstation.store.rows import SqlRow
from workstation.store.tables.audit import AuditTables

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


def is_chequedesk_file(path: Path) -> bool:
    """Return whether the file's header names ChequeDesk, or SQLite finds the file damaged."""
    # SQLite opens it, because closing a plain handle would drop this process's locks on the file.
    try:
        if not path.is_file():
            return False
        with closing(sqlite3.connect(f"{path.absolute().as_uri()}?immutable=1", uri=True)) as file:
            [owner] = file.execute("PRAGMA application_id").fetchone()
    except OSError:
        return False
    except sqlite3.Error as error:
        return _code_of(error) == sqlite3.SQLITE_CORRUPT
    return bool(owner == APPLICATION_ID)


class SqliteConnection:
    """The `Connection` is shared by threads in turn.

    It uses the rollback journal and not WAL, so the database stays one file and works on a network
    drive.
    """

    now = "((julianday('now') - 2440587.5) * 86400)"
    skip_locked = ""
    """SQLite needs no such clause, because a statement that writes locks the whole file."""
    primary_key_hint = "NOT INDEXED"

    def __init__(self, path: Path, *, read_only: bool = False) -> None:
        self.location = str(path)
        self._lock = threading.RLock()
        with self._locked():
            self._db = _connect(path)
            try:
                self._prepare(read_only or not _is_writable(path))
            except BaseException:
                self.close()
                raise

    def query(self, sql: str, parameters: Parameters) -> list[SqlRow]:
        """Run one statement, and return its rows."""
        with self._locked():
            cursor = self._db.conn.cursor()
            cursor.row_factory = sqlite3.Row
            return cursor.execute(sql, parameters).fetchall()

    def query_ids(self, sql: str, parameters: Parameters) -> list[int]:
        """Return the values of a query's single column."""
        with self._locked():
            return [number for (number,) in self._db.conn.execute(sql, parameters)]

    def trigram_query(self, trigrams: Collection[str]) -> tuple[str, Parameters]:
        """Query the FTS5 index. A shorter text is looked up as the start of a trigram."""
        if len(short := min(trigrams, key=len)) < 3:
            sql = "SELECT doc FROM item_trigrams_terms WHERE term >= :first AND term <= :last"
            return sql, {"first": short, "last": short + 2 * chr(sys.maxunicode)}
        quoted = " ".join('"' + each.replace('"', '""') + '"' for each in trigrams)
        return "SELECT rowid FROM item_trigrams WHERE item_trigrams MATCH :all", {"all": quoted}

    def execute_many(self, sql: str, rows: Sequence[Parameters]) -> None:
        """Run one statement for each set of parameters, in one transaction."""
        with self.transaction():
            self._db.conn.executemany(sql, rows)

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Open a write transaction, taking the file's write lock at once."""
        # A deferred transaction that reads first fails at once when another writer is there.
        with self._begin("BEGIN IMMEDIATE"):
            yield

    @contextmanager
    def snapshot(self) -> Iterator[None]:
        """Open a read transaction."""
        with self._begin("BEGIN"):
            yield

    @contextmanager
    def replacing(self, tables: Sequence[str]) -> Iterator[None]:
        """Empty the tables, and suspend triggers and foreign keys while they are refilled."""
        with self.transaction():
            triggers = self.query("SELECT name, sql FROM sqlite_schema WHERE type = 'trigger'", {})
            for trigger in triggers:
                self._db.execute(f'DROP TRIGGER "{trigger["name"]}"')
            self._db.execute("PRAGMA defer_foreign_keys = ON")
            for table in tables:
                self._db.execute(f"DELETE FROM {table}")
            yield
            self._db.execute("DELETE FROM item_totals")
            self._db.execute(RECOUNT_OF_ITEMS)
            self._db.execute("INSERT INTO item_trigrams (item_trigrams) VALUES ('rebuild')")
            for trigger in triggers:
                self._db.execute(trigger["sql"])

    def columns(self, table: str) -> list[str]:
        """Return the names of a table's columns."""
        return [row["name"] for row in self.query(f"PRAGMA table_info({table})", {})]

    def counters(self) -> dict[str, int]:
        """Return the highest id ever issued, for each AUTOINCREMENT table."""
        return {row["name"]: row["seq"] for row in self.query("SELECT * FROM sqlite_sequence", {})}

    def set_counters(self, counters: Mapping[str, int]) -> None:
        """Replace the highest ids ever issued."""
        with self.transaction():
            self._db.execute("DELETE FROM sqlite_sequence")
            self._db.conn.executemany("INSERT INTO sqlite_sequence VALUES (?, ?)", counters.items())

    def close(self) -> None:
        """Close the file."""
        with self._lock:
            self._db.close()

    def _prepare(self, read_only: bool) -> None:
        has_tables = bool(self._db.table_names())
        [owner] = self._db.execute("PRAGMA application_id").fetchone()
        if has_tables and owner != APPLICATION_ID:
            raise StoreError(f"{self.location} {_NOT_OURS}")
        if is_from_newer_version(self._db):
            raise StoreError(f"{self.location} was made by a newer ChequeDesk; upgrade to open it")
        if read_only and self._needs_migration():
            self._turn_to_scratch_copy()
        self._db.execute("PRAGMA foreign_keys = ON")
        # Deleting the rollback journal is what commits, and only EXTRA syncs that deletion.
        self._db.execute("PRAGMA synchronous = EXTRA")
        self._db.execute("PRAGMA secure_delete = ON")
        if self._needs_migration():
            with self.transaction():
                was_audited = "audit" in self._db.table_names()
                migrations.apply(self._db)
                if not was_audited:
                    AuditTables(self).adopt_rows()
        if read_only:
            self._db.execute("PRAGMA query_only = ON")

    def _needs_migration(self) -> bool:
        return bool(migrations.pending(self._db))

    def _turn_to_scratch_copy(self) -> None:
        """Switch to a temporary copy that can be migrated, and that SQLite deletes on closing."""
        with closing(self._db) as original:
            self._db = _connect("")
            original.conn.backup(self._db.conn)

    @contextmanager
    def _begin(self, begin: str) -> Iterator[None]:
        with self._locked():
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
    def _locked(self) -> Iterator[None]:
        try:
            with self._lock:
                yield
        except sqlite3.Error as error:
            cause = _CAUSES.get(_code_of(error), f"refused: {error}")
            raise StoreError(f"{self.location} {cause}") from error


def _connect(path: Path | str) -> Database:
    connection = sqlite3.connect(
        path, timeout=LOCK_TIMEOUT_SECONDS, isolation_level=None, check_same_thread=False
    )
    return Database(connection, execute_plugins=False)


def _is_writable(path: Path) -> bool:
    """Return whether both the file and its folder, where the journal goes, can be written."""
    return all(os.access(each, os.W_OK) for each in (path, path.resolve().parent))


def _code_of(error: sqlite3.Error) -> int:
    return int(getattr(error, "sqlite_errorcode", 0)) & _PRIMARY_CODE
