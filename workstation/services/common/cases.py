"""Load stored cheques together with their latest reading and verdict."""

import datetime as dt
import getpass
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from recognizers import ChequeReading, Field, Profile
from recognizers.grammars.code_line import CodeLine, line_of
from workstation.keying.parts import ChequePart, Particulars, Value
from workstation.records.items import (
    Item,
    ScanPage,
    Selection,
    Stamp,
    Standing,
    Status,
    StoredReading,
    Verdict,
)
from workstation.services.common.site import site_profile
from workstation.store.database import Store

ITEMS_PER_QUERY = 500


@dataclass(frozen=True, slots=True)
class ChequeCase:
    """A case is a stored cheque with its latest reading, its verdict and its profile."""

    item: Item
    reading_id: int
    reading: StoredReading
    verdict: Verdict | None
    """The verdict in force, if there is one."""
    profile: Profile

    @property
    def is_signed(self) -> bool:
        """Return whether a signature was found on the cheque."""
        return bool(self.reading.cheque.fields[Field.SIGNATURE].candidates)

    @property
    def has_image(self) -> bool:
        """Return whether there is an image, which an item of a clearing file may lack."""
        stated = self.reading.cheque.stated
        return stated is None or stated.has_image

    @property
    def front(self) -> ScanPage:
        """Return the stored page that shows the cheque's front."""
        origin = self.item.origin
        assert origin.sha256
        assert origin.page
        return ScanPage(origin.sha256, origin.page)

    @property
    def code_line(self) -> CodeLine | None:
        """Return the cheque's present code line, parsed, or None if it has no valid one."""
        return self.profile.parse_code_line(self.item.standing.particulars.code_line or "")

    def returned(self, particulars: Particulars, code: str) -> Standing:
        """Return the standing of this cheque if it is returned unpaid with this reason code.

        An item of a clearing file is returned for its stated amount, whatever the cheque says,
        because the return must undo that claim.
        """
        if stated := self.reading.cheque.stated:
            particulars = replace(particulars, amount=stated.amount)
        return Standing(Status.RETURNED, particulars, code)

    def account_in(self, code_line: str | None) -> str | None:
        """Return the account that a code line names, if it names one."""
        parsed = self.profile.parse_code_line(code_line or "")
        return parsed.account if parsed else None

    def account_or_assigned(self, code_line: str | None) -> str | None:
        """Return the account that this code line names, or else the one that a clerk assigned."""
        cheque = self.reading.cheque
        was_assigned = cheque.account != self.account_in(best_line(cheque))
        return self.account_in(code_line) or (cheque.account if was_assigned else None)


def case_of(store: Store, item: Item) -> ChequeCase | None:
    """Load an item's reading and verdict, or return None if it has not been read."""
    if item.reading_id is None:
        return None
    verdict = None if item.verdict_id is None else store.verdict(item.verdict_id)
    reading = store.reading(item.reading_id)
    return ChequeCase(item, item.reading_id, reading, verdict, site_profile(store, item.profile))


def items_in(store: Store, selection: Selection) -> Iterator[Item]:
    """Yield the selected items, in the order of import."""
    return items_with_ids(store, store.item_ids(selection))


def items_with_ids(store: Store, ids: Sequence[int]) -> Iterator[Item]:
    """Yield those of these items that exist, loading a few hundred at a time."""
    for start in range(0, len(ids), ITEMS_PER_QUERY):
        yield from store.items(ids[start : start + ITEMS_PER_QUERY])


def particulars_as_read(reading: StoredReading) -> Particulars:
    """Return the machine's suggestion: the decided amount, and the other fields' best values."""

    def value_of(part: ChequePart) -> Value:
        if part is ChequePart.AMOUNT:
            return reading.decision.amount
        best, value_type = reading.cheque.fields[part.fields[0]].best, part.spec.value_type
        return value_type.from_candidate_text(value_type.candidate_text(best)) if best else None

    return Particulars.from_parts(value_of)


def set_standing(
    store: Store, item_id: int, profile: Profile, standing: Standing, verdict_id: int | None = None
) -> None:
    """Store an item's standing, with the identity that its present code line gives it."""
    identity = identity_of(standing.particulars.code_line, profile)
    store.set_standing(item_id, standing, identity, verdict_id)


def stamp_now(operator: str) -> Stamp:
    """Return a stamp with this operator and the present time."""
    return Stamp(operator, dt.datetime.now(dt.UTC))


def login_name() -> str:
    """Return the system's name for the user, or "unknown" if there is none."""
    try:
        return getpass.getuser()
    except (KeyError, OSError):
        # In a container a user need have no name.
        return "unknown"


def best_value(reading: ChequeReading, field: Field) -> str | None:
    """Return the value of a field's best candidate, or None if it has no candidate."""
    best = reading.fields[field].best
    return best.value if best else None


def best_line(reading: ChequeReading) -> str | None:
    """Return the code line as it was read, with the spaces that part its numbers."""
    best = reading.fields[Field.MICR].best
    return line_of(best) if best else None


def is_return(reading: ChequeReading) -> bool:
    """Return whether the item is a return from another bank."""
    return bool(reading.stated and reading.stated.return_code)


def identity_of(code_line: str | None, profile: Profile) -> str | None:
    """Return the key that all presentations of one cheque share, if the code line gives one."""
    parsed = profile.parse_code_line(code_line) if code_line else None
    return parsed.identity if parsed else None
