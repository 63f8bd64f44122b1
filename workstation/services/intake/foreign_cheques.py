"""Recognise a cheque that was imported under the wrong profile, and move it to the right one."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from recognizers import ChequeReading, Field, NotAChequeError, Profile, profile_names
from recognizers.pipeline.currency_names import foreign_currency_on
from workstation.errors import ConflictError
from workstation.records.items import Item, Status
from workstation.services.accounts.positive_pay import expectations_in
from workstation.services.common.cases import ChequeCase, best_line
from workstation.services.common.page_images import scanned_page
from workstation.services.common.roles import Permission
from workstation.services.common.session import Session
from workstation.services.desk.verdicts import CHANGED_MESSAGE, refuse_if_final
from workstation.services.intake.admission import admit
from workstation.services.intake.cheque_pages import cheque_at

MOST_OWN_SCORE = 0.5
"""A code line that scores more than this under its own profile is merely worn."""


@dataclass(frozen=True, slots=True)
class ForeignReading:
    """A foreign reading is a cheque as read under another profile, which fits it."""

    profile: Profile
    cheque: ChequeReading
    is_by_currency: bool
    """The code line is not read surely, so the evidence is only the name of the currency."""


def may_be_foreign(case: ChequeCase) -> bool:
    """Return whether a scanned cheque has no verdict, and no code line of its own profile."""
    cheque, item = case.reading.cheque, case.item
    line = cheque.fields[Field.MICR].best
    is_open = item.standing.status is Status.REVIEW and item.verdict_id is None
    return is_open and not cheque.stated and (line is None or line.score < MOST_OWN_SCORE)


def read_abroad(
    session: Session, case: ChequeCase, is_wanted: Callable[[], bool] = lambda: True
) -> ForeignReading | None:
    """Return the reading under another profile that fits the cheque, if any does. This is slow.

    A profile fits if the cheque names its currency, or else if it is sure of the code line.
    One that takes any code line as it is printed is not tried.
    """
    page = scanned_page(session.store, case)
    others = [
        profile
        for profile in map(session.site_profile, profile_names())
        if profile.name != case.profile.name
        and (profile.code_line.templates or profile.code_line.on_us)
    ]
    named = is_wanted() and foreign_currency_on(page, case.reading.cheque, case.profile, others)
    for profile in [named] if named else others:
        if not is_wanted():
            break
        reader = session.readers.reader(profile, case.reading.business_date)
        with suppress(NotAChequeError):
            cheque = cheque_at(case.item.origin.position, page, reader, None, trace=True)
            has_line = _has_code_line_of(profile, cheque)
            if has_line or named:
                expectations = expectations_in(session.store, case.item.batch_id, profile)
                verified = expectations.verified(cheque, page, reader)
                return ForeignReading(profile, verified, is_by_currency=not has_line)
    return None


def take_as_foreign(session: Session, item: Item, found: ForeignReading) -> None:
    """Move a cheque to another profile, as if it had been imported under that one."""
    store = session.store
    with store.transaction():
        session.require(Permission.CLEAR)
        if store.items([item.id]) != [item] or item.reading_id is None:
            raise ConflictError(CHANGED_MESSAGE)
        refuse_if_final(store, item)
        store.set_profile(item.id, found.profile.name)
        store.drafts.drop(item.id, session.operator)
        day = store.reading(item.reading_id).business_date
        admit(store, item.id, found.cheque, found.profile, day, session.operator)


def _has_code_line_of(profile: Profile, cheque: ChequeReading) -> bool:
    line = cheque.fields[Field.MICR].best
    is_sure = line is not None and line.score >= profile.thresholds.code_line
    return is_sure and profile.parse_code_line(best_line(cheque) or "") is not None
