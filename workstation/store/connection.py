"""Define what the store needs from a database connection, which each backend implements."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import AbstractContextManager
from typing import Protocol

from workstation.store.rows import SqlRow

Parameters = Mapping[str, object]


class Connection(Protocol):
    """A connection runs SQL with `:name` parameters, and raises StoreError for any failure."""

    location: str
    """Where the database is. It holds no password, so it may be shown and logged."""
    now: str
    """SQL for the database's own time in seconds since 1970, since the desks' clocks may differ."""
    skip_locked: str
    """The clause that makes a SELECT lock its rows and skip those that others have locked."""
    primary_key_hint: str
    """An index hint, written after a table's name, that makes a query use the primary key."""

    def query(self, sql: str, parameters: Parameters) -> list[SqlRow]:
        """Run one statement, and return its rows."""

    def query_ids(self, sql: str, parameters: Parameters) -> list[int]:
        """Return the values of a query's single column, without the cost of building rows."""

    def trigram_query(self, trigrams: Collection[str]) -> tuple[str, Parameters]:
        """Return a query, with its parameters, for the ids of the items with all these trigrams.

        A single shorter text may be given instead, and matches the trigrams that start with it. An
        id may come more than once.
        """

    def execute_many(self, sql: str, rows: Sequence[Parameters]) -> None:
        """Run one statement for each set of parameters, in one transaction."""

    def transaction(self) -> AbstractContextManager[None]:
        """Open a write transaction, which excludes all other writers. Nested calls join it."""

    def snapshot(self) -> AbstractContextManager[None]:
        """Open a read transaction, in which every query sees the database at the same moment."""

    def replacing(self, tables: Sequence[str]) -> AbstractContextManager[None]:
        """Open a transaction that empties the tables and lets them be refilled in any order."""

    def columns(self, table: str) -> list[str]:
        """Return the names of a table's columns."""

    def counters(self) -> dict[str, int]:
        """Return the highest id ever issued, for each table that never reuses an id."""

    def set_counters(self, counters: Mapping[str, int]) -> None:
        """Set the highest id ever issued, for each of these tables."""

    def close(self) -> None:
        """Close the connection."""
