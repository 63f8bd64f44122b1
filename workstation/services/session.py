"""Who works on which store, and under which rules."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from recognizers import Profile
from workstation.services import roles
from workstation.services.importing import Import
from workstation.services.readers import Readers
from workstation.services.roles import Duty
from workstation.store.interface import Store


@dataclass(frozen=True)
class Session:
    store: Store
    operator: str
    profile: Profile
    """For new imports. A stored cheque keeps the profile that it was read under."""
    fixed_date: dt.date | None = None

    @cached_property
    def readers(self) -> Readers:
        return Readers(self.store)

    @property
    def business_date(self) -> dt.date:
        """Unless it is fixed, it moves on in a window that is left open overnight."""
        return self.fixed_date or dt.date.today()

    def duties(self) -> frozenset[Duty]:
        return roles.duties_of(self.store, self.operator)

    def may(self, duty: Duty) -> bool:
        return duty in self.duties()

    def require(self, duty: Duty) -> None:
        """Raises unless the operator may do this."""
        roles.require(self.store, self.operator, duty)

    def new_import(
        self, paths: Sequence[Path], profile: Profile | None = None, *, read: bool = True
    ) -> Import:
        """Without `read`, the cheques are queued for the workers."""
        self.require(Duty.IMPORT)
        return Import(
            self.store,
            self.readers if read else None,
            paths,
            profile or self.profile,
            self.business_date,
            self.operator,
        )
