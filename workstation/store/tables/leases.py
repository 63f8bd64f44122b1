"""Lease items to desks and workers. A lease lapses unless it is renewed.

Leases only share out the work. A cheque is kept from being decided twice by the check in the
verdict's own transaction.
"""

from dataclasses import dataclass

from workstation.records.items import Selection
from workstation.store.queries import Tables, selection_condition
from workstation.store.rows import Columns

_UNDECIDED = "status IN ('queued', 'review', 'second_key', 'disputed')"
"""This condition must match that of the index `items_undecided`."""
_OWN_WORK = """EXISTS (
    SELECT 1 FROM verdicts AS latest
    LEFT JOIN verdicts AS earlier ON earlier.id = latest.replaces_id
    WHERE latest.id = items.verdict_id AND (
        latest.operator = :operator OR (items.status = 'disputed' AND earlier.operator = :operator)
    ))"""
NO_LEASE = {"lease_desk": None, "lease_operator": None, "lease_until": None}


@dataclass(frozen=True, slots=True)
class LeaseHolder:
    """A lease holder is one window or one worker."""

    desk: str
    """A token that is different for every window and every worker."""
    operator: str
    seconds: float
    """How long each of its leases lasts."""


@dataclass(frozen=True, slots=True)
class Lease:
    """A lease says which desk and operator hold an item."""

    item_id: int
    desk: str
    operator: str


class LeaseTables(Tables):
    """These queries work on the lease columns of the items."""

    def claim(
        self, holder: LeaseHolder, selection: Selection, beyond: int, step: int
    ) -> int | None:
        """Lease the first free item after (`step` 1) or before (-1) an id, and return its id.

        Items on which the operator gave the first key are skipped.
        """
        where, parameters = selection_condition(selection)
        side, order = (">", "id") if step > 0 else ("<", "id DESC")
        where += f" AND id {side} :beyond AND NOT {_OWN_WORK}"
        return next(iter(self._take(holder, where, parameters | {"beyond": beyond}, order)), None)

    def hold(self, holder: LeaseHolder, item_id: int) -> str | None:
        """Lease one item. If another desk has it, return the name of that desk's operator."""
        unheld = "COALESCE(lease_desk, '') <> :desk"
        if self._take(holder, f"id = :id AND {unheld} AND NOT {_OWN_WORK}", {"id": item_id}):
            return None
        found = self._query(
            f"SELECT lease_operator FROM items WHERE id = :id AND NOT {self._free}",
            id=item_id,
            desk=holder.desk,
        )
        return found[0]["lease_operator"] if found else None

    def renew(self, holder: LeaseHolder) -> None:
        """Extend the holder's lease, if a third of its time has passed."""
        ageing = f"lease_desk = :desk AND lease_until < {self._connection.now} + :fresh"
        self._take(holder, ageing, {"fresh": 2 * holder.seconds / 3})

    def claim_unread(self, holder: LeaseHolder, most: int) -> dict[int, int]:
        """Lease up to `most` queued items, and return by id how many workers crashed on each.

        An item that has crashed a worker is leased alone, so that no other is blamed if it does so
        again.
        """
        count = ", attempts = attempts + 1"
        taken = self._take(holder, "status = 'queued' AND attempts > 0", {}, also=count)
        taken = taken or self._take(
            holder, "status = 'queued' AND attempts = 0", {}, most=most, also=count
        )
        return {item_id: attempts - 1 for item_id, attempts in sorted(taken.items())}

    def at_desks(self) -> list[Lease]:
        """Return every lease that a desk has. A worker's cheques are still queued."""
        found = self._query(
            "SELECT id, lease_desk, lease_operator FROM items"
            " WHERE lease_desk IS NOT NULL AND status <> 'queued'"
        )
        return [Lease(row["id"], row["lease_desk"], row["lease_operator"]) for row in found]

    def release(self, holder: LeaseHolder, but: int | None = None) -> None:
        """Give up all of the holder's leases, except that of the item `but`."""
        where = "lease_desk = :desk AND id <> :but"
        whose = {"desk": holder.desk, "but": but or 0}
        # Check first, so that a desk with no lease need not wait for a busy database.
        if self._query(f"SELECT 1 FROM items WHERE {where} LIMIT 1", **whose):
            cleared = ", ".join(f"{column} = NULL" for column in NO_LEASE)
            self._query(f"UPDATE items SET {cleared}, attempts = 0 WHERE {where}", **whose)

    @property
    def _free(self) -> str:
        return f"(lease_desk IS NULL OR lease_desk = :desk OR lease_until < {self._connection.now})"

    def _take(
        self,
        holder: LeaseHolder,
        where: str,
        parameters: Columns,
        order: str = "id",
        *,
        most: int = 1,
        also: str = "",
    ) -> dict[int, int]:
        """Lease the free items that match, and return their counts of attempts by id.

        This is one statement outside any transaction, so that a claim never waits for a verdict.
        """
        connection = self._connection
        free = f"SELECT id FROM items WHERE {_UNDECIDED} AND {self._free} AND {where}"
        parameters = parameters | {"desk": holder.desk, "operator": holder.operator}
        if not self._query(f"{free} LIMIT 1", **parameters):
            return {}
        found = self._query(
            f"WITH chosen AS MATERIALIZED ({free} ORDER BY {order} LIMIT {most:d}"
            f" {connection.skip_locked})"
            " UPDATE items SET lease_desk = :desk, lease_operator = :operator,"
            f" lease_until = {connection.now} + :seconds{also}"
            " WHERE id IN (SELECT id FROM chosen) RETURNING id, attempts",
            seconds=holder.seconds,
            **parameters,
        )
        return {row["id"]: row["attempts"] for row in found}
