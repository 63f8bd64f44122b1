"""Connect to a PostgreSQL server, reconnect when needed, and put its errors in plain words."""

import re
import threading
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from functools import lru_cache
from typing import Any

import psycopg
from psycopg.rows import dict_row, scalar_row

from workstation.errors import ConnectionLostError, NoDatabaseError, StoreError
from workstation.store.backends.postgresql_address import address_of
from workstation.store.backends.postgresql_migrations import INDEXING_OF_ITEMS, MIGRATIONS
from workstation.store.backends.shared_migrations import RECOUNT_OF_ITEMS
from workstation.store.backends.sqlite_migrations import APPLICATION_ID
from workstation.store.connection import Parameters
from workstation.store.rows import SqlRow

LOCK_TIMEOUT_SECONDS = 5.0
_SILENCE_SECONDS = 30
"""The server drops a desk that is idle this long in a transaction, so that others can go on."""

# The lock allows one writer at a time, as on SQLite, so that the audit chain cannot fork.
_BEGIN_WRITING = (
    f"BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock({APPLICATION_ID})"
)
_BEGIN_READING = "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"
_CAUSES = {
    "25006": "is read-only",
    "42501": "does not allow that to this database user",
    "53100": "cannot grow because the disk is full",
    "55P03": "is locked by another program; try again when that has finished",
    "XX001": "is damaged; restore it from a backup",
}

_Server = psycopg.Connection[Any]


class PostgresqlConnection:
    """The `Connection` is shared by threads in turn. If it is lost, the next call reconnects."""

    now = "CAST(EXTRACT(EPOCH FROM clock_timestamp()) AS DOUBLE PRECISION)"
    skip_locked = "FOR NO KEY UPDATE SKIP LOCKED"
    primary_key_hint = ""

    def __init__(self, url: str, *, create: bool) -> None:
        self._address = address_of(url)
        self.location = self._address.location
        self._lock = threading.RLock()
        self._in_transaction = self._closed = False
        self._server = self._connect()
        try:
            self._prepare(create)
        except BaseException:
            self.close()
            raise

    def query(self, sql: str, parameters: Parameters) -> list[SqlRow]:
        """Run one statement, and return its rows."""
        with self._locked():
            cursor = self._execute(sql, parameters)
            return cursor.fetchall() if cursor.description else []

    def query_ids(self, sql: str, parameters: Parameters) -> list[int]:
        """Return the values of a query's single column."""
        with self._locked():
            cursor = self._execute(sql, parameters)
            cursor.row_factory = scalar_row
            return cursor.fetchall()

    def trigram_query(self, trigrams: Collection[str]) -> tuple[str, Parameters]:
        """Query the GIN index. A shorter text is looked up as the start of a trigram."""
        terms = (
            "'" + re.sub(r"['\\]", r"\\\g<0>", each) + ("'" if len(each) == 3 else "':*")
            for each in trigrams
        )
        sql = "SELECT id FROM item_trigrams WHERE trigrams @@ CAST(:all AS tsquery)"
        return sql, {"all": " & ".join(terms)}

    def execute_many(self, sql: str, rows: Sequence[Parameters]) -> None:
        """Run one statement for each set of parameters, in one transaction."""
        with self.transaction():
            self._server.cursor().executemany(_with_placeholders(sql), rows)

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Open a write transaction, holding an advisory lock that excludes other writers."""
        with self._begin(_BEGIN_WRITING):
            yield

    @contextmanager
    def snapshot(self) -> Iterator[None]:
        """Open a read-only transaction at the isolation level REPEATABLE READ."""
        with self._begin(_BEGIN_READING):
            yield

    @contextmanager
    def replacing(self, tables: Sequence[str]) -> Iterator[None]:
        """Truncate the tables, and suspend triggers and constraints while they are refilled."""
        with self.transaction():
            run = self._server.execute
            run("SET LOCAL idle_in_transaction_session_timeout = 0")
            run("".join(f"ALTER TABLE {table} DISABLE TRIGGER USER;" for table in tables))
            run(f"TRUNCATE {', '.join(tables)}; SET CONSTRAINTS ALL DEFERRED")
            yield
            run(f"TRUNCATE item_totals; {RECOUNT_OF_ITEMS}; SET CONSTRAINTS ALL IMMEDIATE")
            run(INDEXING_OF_ITEMS)
            run("".join(f"ALTER TABLE {table} ENABLE TRIGGER USER;" for table in tables))
            run(f"ANALYZE {', '.join(tables)}")

    def columns(self, table: str) -> list[str]:
        """Return the names of a table's columns."""
        with self._locked():
            description = self._execute(f"SELECT * FROM {table} LIMIT 0").description
            return [column.name for column in description or ()]

    def counters(self) -> dict[str, int]:
        """Return the last value of each table's id sequence."""
        found = self.query(
            "SELECT sequencename, last_value FROM pg_sequences WHERE schemaname = current_schema()",
            {},
        )
        return {
            row["sequencename"].removesuffix("_id_seq"): row["last_value"] or 0 for row in found
        }

    def set_counters(self, counters: Mapping[str, int]) -> None:
        """Set the last value of each table's id sequence."""
        for table in self.counters():
            if last := counters.get(table):
                self.query(
                    "SELECT setval(pg_get_serial_sequence(:table, 'id'), :last)",
                    {"table": table, "last": last},
                )

    def close(self) -> None:
        """Close the connection for good."""
        with self._lock:
            self._closed = True
            self._server.close()

    def _connect(self) -> _Server:
        try:
            server = psycopg.connect(
                **self._address.settings, autocommit=True, row_factory=dict_row
            )
            server.execute(
                f"SET lock_timeout = {round(LOCK_TIMEOUT_SECONDS * 1000)};"
                f" SET idle_in_transaction_session_timeout = '{_SILENCE_SECONDS}s';"
                # Whether an index helps depends on the status and the words that are asked for.
                " SET plan_cache_mode = force_custom_plan; SET jit = off"
            )
        except psycopg.Error as error:
            cause = _first_line(error).rpartition("failed: ")[2].removeprefix("FATAL: ").strip()
            raise ConnectionLostError(f"{self.location} cannot be reached: {cause}") from None
        return server

    def _prepare(self, create: bool) -> None:
        if not self._pending(create):
            return
        with self.transaction():
            self._execute("CREATE TABLE IF NOT EXISTS chequedesk_migrations (name TEXT NOT NULL)")
            for name in self._pending(create):
                self._execute(MIGRATIONS[name])
                self._execute("INSERT INTO chequedesk_migrations VALUES (:name)", {"name": name})

    def _pending(self, create: bool) -> list[str]:
        found = self.query("SELECT tablename FROM pg_tables WHERE schemaname = current_schema", {})
        if "chequedesk_migrations" in (row["tablename"] for row in found):
            applied = {row["name"] for row in self.query("TABLE chequedesk_migrations", {})}
            if applied - set(MIGRATIONS):
                cause = "was made by a newer ChequeDesk; upgrade to open it"
                raise StoreError(f"{self.location} {cause}")
            return [name for name in MIGRATIONS if name not in applied]
        if found:
            raise StoreError(f"{self.location} is not a ChequeDesk database")
        if not create:
            raise NoDatabaseError(f"there is no database at {self.location}")
        if self.query("SHOW server_encoding", {})[0]["server_encoding"] != "UTF8":
            raise StoreError(f"{self.location} must be created with the encoding UTF8")
        return list(MIGRATIONS)

    def _execute(self, sql: str, parameters: Parameters | None = None) -> psycopg.Cursor[Any]:
        statement = _with_placeholders(sql) if parameters else sql
        try:
            if self._server.closed and self._may_reconnect:
                self._server = self._connect()
            return self._server.execute(statement, parameters or None)
        except psycopg.Error:
            # A connection is found dead only by using it. A read is safe to try again.
            harmless = sql.startswith(("SELECT", "BEGIN"))
            if not (self._server.closed and self._may_reconnect and harmless):
                raise
        self._server = self._connect()
        return self._server.execute(statement, parameters or None)

    @property
    def _may_reconnect(self) -> bool:
        """Return False in a transaction, whose second half would commit without its first."""
        return not (self._in_transaction or self._closed)

    @contextmanager
    def _begin(self, begin: str) -> Iterator[None]:
        with self._locked():
            if self._in_transaction:
                yield
                return
            try:
                self._execute(begin)
                self._in_transaction = True
                yield
                if self._server.execute("COMMIT").statusmessage != "COMMIT":
                    raise StoreError(f"{self.location} refused a part of the change")
            finally:
                self._in_transaction = False
                with suppress(psycopg.Error):
                    self._server.rollback()

    @contextmanager
    def _locked(self) -> Iterator[None]:
        with self._lock:
            try:
                yield
            except psycopg.Error as error:
                if self._server.closed:
                    lost = f"the connection to {self.location} was lost"
                    raise ConnectionLostError(lost) from error
                cause = _CAUSES.get(error.sqlstate or "", f"refused: {_first_line(error)}")
                raise StoreError(f"{self.location} {cause}") from error


@lru_cache(maxsize=512)
def _with_placeholders(sql: str) -> str:
    return re.sub(r":(\w+)", r"%(\1)s", sql)


def _first_line(error: psycopg.Error) -> str:
    """Return the first line of an error. The later lines may quote a customer's data."""
    return str(error).partition("\n")[0]
