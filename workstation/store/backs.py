"""The backs of scanned cheques. A back may be imported before its front."""

from workstation.store.audit import Act, AuditTables
from workstation.store.records import Side, Stamp
from workstation.store.tables import Tables


class BackTables(Tables):
    def of(self, front: Side) -> Side | None:
        found = self._query(
            "SELECT scan, page FROM backs WHERE front_sha256 = :sha256 AND front_page = :page",
            sha256=front.sha256,
            page=front.page,
        )
        return Side(found[0]["scan"], found[0]["page"]) if found else None

    def add(self, front: Side, back: Side, scan: bytes, stamp: Stamp) -> None:
        """A front keeps the first back that it is given."""
        with self._connection.transaction():
            if self.of(front):
                return
            self._keep_scan(back.sha256, scan)
            key = {"front_sha256": front.sha256, "front_page": front.page}
            row_id = self._insert("backs", {**key, "scan": back.sha256, "page": back.page})
            AuditTables(self._connection).add(Act.BACK, stamp, seal=("backs", row_id))
