"""Answer the desk's queue in a time that hardly grows with the number of cheques.

Triggers keep the counts and totals of all items in `item_totals`, and the three-letter pieces of
every search text in `item_trigrams`. No audit, balance or export relies on either.
"""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from workstation.records.items import Batch, QueueSummary, Selection, Status
from workstation.store import rows
from workstation.store.queries import Tables, selection_condition
from workstation.store.rows import Columns

MOST_COUNTED = 2000
"""A search stops counting the cheques of one status when it has found this many."""

_MOST_CANDIDATES = 20_000
"""Words with more candidates are so common that a scan, which stops early, is the faster way."""
_SAMPLED, _MOST_IN_SAMPLE = 500, 10
"""A sample of the items tells of such words sooner than the index does."""
_TALLY = "SELECT status, profile, COUNT(*) AS count, SUM(amount_minor) AS total"


class QueueTables(Tables):
    """These queries list, count and total the items for the desk."""

    def ids_around(self, selection: Selection, item_id: int, reach: int) -> list[int]:
        """Return in order the selected ids nearest to this one, up to `reach` on either side."""
        source, parameters = self._by_trigrams(selection) or _by_scan(selection)
        before, after = (
            self._connection.query_ids(
                f"SELECT id FROM {source} AND {side} LIMIT {reach:d}", parameters | {"id": item_id}
            )
            for side in ("id < :id ORDER BY id DESC", "id >= :id ORDER BY id")
        )
        return [*reversed(before), *after]

    def summary(self, selection: Selection) -> QueueSummary:
        """Count and total what a selection would list under each status."""
        selection, capped = replace(selection, statuses=frozenset(Status)), set()
        narrowed = self._by_trigrams(selection)
        source, parameters = narrowed or _by_scan(selection)
        if selection == Selection():
            found = self._query("SELECT * FROM item_totals WHERE count > 0")
        elif narrowed or selection.batch_id is not None:
            found = self._query(f"{_TALLY} FROM {source} GROUP BY status, profile", **parameters)
        else:
            firsts = " UNION ALL ".join(
                f"SELECT * FROM (SELECT status, profile, amount_minor FROM {source}"
                f" AND status = '{status}' LIMIT {MOST_COUNTED}) AS first_{status}"
                for status in Status
            )
            sql = f"{_TALLY} FROM ({firsts}) AS firsts GROUP BY status, profile"
            found = self._query(sql, **parameters)
            capped = {
                status
                for status in Status
                if sum(row["count"] for row in found if row["status"] == status) == MOST_COUNTED
            }
        tallies = tuple(map(rows.tally_from, found))
        return QueueSummary(tallies, frozenset(capped), self._awaits_slip(selection.batch_id))

    def latest_batch_ids(self, most: int) -> list[int]:
        """Return the ids of the latest batches, oldest first."""
        sql = f"SELECT id FROM batches ORDER BY id DESC LIMIT {most:d}"
        return self._connection.query_ids(sql, {})[::-1]

    def batches_from(self, first_id: int) -> Mapping[int, Batch]:
        """Return this batch and all later ones by their ids, oldest first."""
        found = self._query("SELECT * FROM batches WHERE id >= :id ORDER BY id", id=first_id)
        return {row["id"]: rows.batch_from(row) for row in found}

    def _awaits_slip(self, batch_id: int | None) -> bool:
        """Return whether this batch, or any if it is None, holds amounts and has no slip yet."""
        return bool(
            self._query(
                "SELECT 1 FROM batches WHERE expected_minor IS NULL AND released_at IS NULL"
                " AND id = COALESCE(:id, id) AND EXISTS ("
                " SELECT 1 FROM items WHERE batch_id = batches.id AND amount_minor IS NOT NULL"
                ") LIMIT 1",
                id=batch_id,
            )
        )

    def _by_trigrams(self, selection: Selection) -> tuple[str, Columns] | None:
        """Return the selection's FROM and WHERE through the trigram index, if that helps."""
        words = list(filter(str.isprintable, rows.fold_for_search(selection.search).split()))
        if not words or selection.batch_id is not None:
            return None
        sample = self._sample_of_texts()
        if sum(all(word in text for word in words) for text in sample) > _MOST_IN_SAMPLE:
            return None
        rarest = min(words, key=lambda word: (sum(word in text for text in sample), -len(word)))
        trigrams = {word[start : start + 3] for word in words for start in range(len(word) - 2)}
        sql, terms = self._connection.trigram_query({rarest} if len(rarest) < 3 else trigrams)
        candidates = self._connection.query_ids(f"{sql} LIMIT {_MOST_CANDIDATES}", terms)
        if len(candidates) == _MOST_CANDIDATES:
            return None
        where, parameters = selection_condition(selection)
        source = f"items {self._connection.primary_key_hint} WHERE id IN ({_listed(candidates)})"
        return f"{source} AND {where}", parameters

    def _sample_of_texts(self) -> list[str]:
        """Return the search texts of items that are spread evenly over the whole database."""
        last = self._query("SELECT MAX(id) AS last FROM items")[0]["last"] or 0
        ids = _listed(range(last, 0, -1 - last // _SAMPLED))
        found = self._query(f"SELECT search_text FROM items WHERE id IN ({ids})")
        return [row["search_text"] for row in found]


def _listed(ids: Iterable[int]) -> str:
    """Write ids out for an IN clause, since there may be more than a statement has parameters."""
    return ", ".join(map(str, ids)) or "NULL"


def _by_scan(selection: Selection) -> tuple[str, Columns]:
    where, parameters = selection_condition(selection)
    return f"items WHERE {where}", parameters
