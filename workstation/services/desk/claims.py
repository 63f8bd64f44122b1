"""Share out the work, so that no two desks are given the same cheque."""

from collections.abc import Callable
from dataclasses import replace

from workstation.files.processes import is_abandoned, new_token
from workstation.records.items import BEYOND_EVERY_ID, NEEDS_A_PERSON, Selection, Standing, Status
from workstation.services.common.roles import Permission
from workstation.services.common.session import Session
from workstation.store.tables.leases import LeaseHolder

LEASE_SECONDS = 45.0
"""After this long, a crashed desk's cheque is free again. An open window renews it earlier."""


def new_lease_holder(operator: str, seconds: float) -> LeaseHolder:
    """Return a lease holder with a new token, which names this computer and process."""
    return LeaseHolder(new_token(), operator, seconds)


class Claims:
    """One desk claims its work through this object, and holds one cheque at a time."""

    def __init__(self, session: Session, seconds: float = LEASE_SECONDS) -> None:
        self._session, self._leases = session, session.store.leases
        self._holder = new_lease_holder(session.operator, seconds)

    def free_crashed_desks(self) -> int | None:
        """End the leases of desks that crashed on this computer, before they lapse.

        Return the id of the cheque that this operator had open at one of them, if there is one.
        """
        abandoned = [each for each in self._leases.at_desks() if is_abandoned(each.desk)]
        for lease in abandoned:
            self._leases.release(replace(self._holder, desk=lease.desk))
        own = (each.item_id for each in abandoned if each.operator == self._holder.operator)
        return next(own, None)

    def next(self, selection: Selection, current: int | None = None, step: int = 1) -> int | None:
        """Claim the next free cheque that the operator may decide, wrapping around the queue."""
        permissions = self._session.permissions()
        if Permission.CLEAR not in permissions:
            return None
        mine = (
            NEEDS_A_PERSON
            if Permission.SUPERVISE in permissions
            else NEEDS_A_PERSON - {Status.DISPUTED}
        )
        selection = replace(selection, statuses=selection.statuses & mine)
        end = 0 if step > 0 else BEYOND_EVERY_ID
        found = self._leases.claim(self._holder, selection, current or end, step)
        if found is None and current:
            found = self._leases.claim(self._holder, selection, end, step)
        self._leases.release(self._holder, but=found)
        return found

    def next_after(
        self, verdict: Callable[[], Standing], selection: Selection, current: int
    ) -> tuple[Standing, int | None]:
        """Record a verdict and claim the next cheque in one commit, to wait for the disk only once.

        Return the new standing and the claimed id. A selection of decided cheques claims none.
        """
        with self._session.store.transaction():
            standing, is_work = verdict(), selection.statuses == NEEDS_A_PERSON
            return standing, self.next(selection, current) if is_work else None

    def hold(self, item_id: int | None) -> str | None:
        """Hold this cheque and no other. If another desk has it, return that operator's name."""
        self._leases.release(self._holder, but=item_id)
        return self._leases.hold(self._holder, item_id) if item_id else None

    def renew(self) -> None:
        """Renew the desk's lease. Safe to call from another thread."""
        self._leases.renew(self._holder)
