"""Apply dual control: a blind second key of an amount, and a supervisor's settling of disputes."""

from dataclasses import dataclass, replace
from decimal import Decimal
from enum import Enum, auto

from recognizers import ChequeReading, FieldReading
from workstation.errors import NotAllowedError, OfficeError
from workstation.keying.parts import ChequePart, Value
from workstation.records.items import (
    BLIND,
    Action,
    Item,
    Standing,
    Status,
    StoredDraft,
    StoredReading,
    Verdict,
)
from workstation.services.common import sign_in
from workstation.services.common.cases import (
    ChequeCase,
    best_value,
    case_of,
    particulars_as_read,
    stamp_now,
)
from workstation.services.common.roles import Permission, permissions_in
from workstation.services.common.session import Session
from workstation.services.desk import verdicts
from workstation.store.database import Store

LIMIT_KIND, LIMIT_NAME = "second_key", "limit"
"""The kind and name of the site document whose text is the limit."""


class SecondKeyTask(Enum):
    """A task says what a cheque under dual control asks of this operator."""

    KEY = auto()
    SETTLE = auto()
    RESTART = auto()
    """A supervisor who gave one of the keys may only have the cheque keyed afresh."""
    OWN_WORK = auto()
    FOR_A_SUPERVISOR = auto()
    NEEDS_PASSWORD = auto()
    """Others sign in with passwords, so a bare login name does not prove another person."""


@dataclass(frozen=True, slots=True)
class KeyedAmount:
    """A keyed amount is one of the keys of a cheque, with who gave it."""

    amount: Decimal
    operator: str | None
    """Who keyed it, or None for the machine, whose accepted reading counts as a first key."""


@dataclass(frozen=True, slots=True)
class SecondKeyCheck:
    """A check holds all that an operator may see of a cheque under dual control."""

    case: ChequeCase
    task: SecondKeyTask
    keys: tuple[KeyedAmount, ...]
    """The two keys that differ. It is empty unless the task is to settle them."""
    draft: str

    def corrections(self) -> dict[ChequePart, Value]:
        """Return the parts other than the amount that a person changed, with their new values."""
        keyed, read = self.case.item.standing.particulars, particulars_as_read(self.case.reading)
        return {
            part: keyed[part]
            for part in ChequePart
            if part is not ChequePart.AMOUNT and keyed[part] != read[part]
        }

    def bare_reading(self) -> ChequeReading:
        """Return the reading with only the fields' boxes, and no candidates or stated values."""
        cheque = self.case.reading.cheque
        fields = {name: FieldReading(each.box, ()) for name, each in cheque.fields.items()}
        return replace(cheque, fields=fields, stated=None)


def get_limit(session: Session, profile: str) -> Decimal | None:
    """Return the amount above which a second key is needed, or None if there is no limit."""
    return _limit(session.store, profile)


def set_limit(session: Session, profile: str, limit: Decimal | None) -> None:
    """Set or remove the limit for a second key. Cheques that are cleared already stay so."""
    store, text = session.store, None if limit is None else f"{limit:.2f}"
    with store.transaction():
        session.require(Permission.SUPERVISE)
        if limit is not None and not has_two_keyers(store):
            raise OfficeError("a second key needs two operators who are clerks or supervisors")
        store.site.put(profile, LIMIT_KIND, LIMIT_NAME, text, stamp_now(session.operator))


def open_check(session: Session, item: Item) -> SecondKeyCheck | None:
    """Open a cheque that waits for its second key or is disputed. Return None for any other."""
    case = case_of(session.store, item) if item.standing.status in BLIND else None
    if case is None:
        return None
    keys = _keys(session.store, case)
    task = _task(session, case, keys)
    keyed = session.store.drafts.get(item.id, session.operator)
    # A draft from the review is not shown, since it may hold one of the machine's candidates.
    draft = (
        keyed.texts.get(ChequePart.AMOUNT, "")
        if keyed and keyed.verdict_id == item.verdict_id
        else ""
    )
    return SecondKeyCheck(case, task, keys if task is SecondKeyTask.SETTLE else (), draft)


def save_draft(session: Session, check: SecondKeyCheck, text: str) -> None:
    """Store an amount that the operator has keyed and not yet confirmed."""
    item = check.case.item
    keyed = StoredDraft(item.verdict_id, {ChequePart.AMOUNT.value: text})
    session.store.drafts.put(item.id, session.operator, keyed)


def give_key(session: Session, check: SecondKeyCheck, amount: Decimal) -> Standing:
    """Record a second key or a supervisor's settlement, and return the new standing.

    An amount on which two keys agree is cleared. A second key that differs makes a dispute. If a
    supervisor keys a third amount, that needs a second key of its own.
    """
    case = check.case
    particulars = replace(case.item.standing.particulars, amount=amount)
    corrected = particulars != particulars_as_read(case.reading)
    after = Standing(Status.CORRECTED if corrected else Status.CONFIRMED, particulars)
    with session.store.transaction():
        if stored := verdicts.stored_already(session, case, after):
            return stored
        keys = _keys(session.store, case)
        is_second = _require_task(session, case, keys) is SecondKeyTask.KEY
        if all(amount != key.amount for key in keys):
            after = replace(after, status=Status.DISPUTED if is_second else Status.SECOND_KEY)
        verdicts.record(session, case, Action.SECOND_KEY if is_second else Action.SETTLE, after)
    return after


def return_unpaid(session: Session, check: SecondKeyCheck, return_code: str) -> Standing:
    """Return the cheque unpaid. Its amount, on which no two agreed, is recorded as unknown."""
    case = check.case
    after = case.returned(case.item.standing.particulars, return_code)
    with session.store.transaction():
        if not verdicts.stored_already(session, case, after):
            _require_task(session, case, _keys(session.store, case))
            verdicts.record(session, case, Action.RETURN, after)
    return after


def restart(session: Session, check: SecondKeyCheck) -> Standing:
    """Discard both keys and put the cheque under review, as when the only supervisor gave one."""
    after = Standing(Status.REVIEW, particulars_as_read(check.case.reading))
    with session.store.transaction():
        session.require(Permission.SUPERVISE)
        verdicts.take_back(session, check.case, Action.RESTART, after, None)
    return after


def has_two_keyers(store: Store) -> bool:
    """Return whether at least two operators may clear cheques."""
    operators = store.operators.everyone().values()
    return sum(Permission.CLEAR in permissions_in(each.roles) for each in operators) > 1


def is_above_limit(store: Store, profile: str, amount: Decimal | None) -> bool:
    """Return whether an amount exceeds the site's limit for a single key."""
    limit = _limit(store, profile)
    return limit is not None and amount is not None and amount > limit


def needs_second_key(store: Store, item_id: int, profile: str, amount: Decimal | None) -> bool:
    """Return whether a second person must key this amount before the cheque is cleared.

    A cheque that has once had a second key needs one for every later clearing, at any amount.
    """
    if is_above_limit(store, profile, amount):
        return True
    if not has_two_keyers(store):
        return False
    if any(each.action is Action.SECOND_KEY for each in store.history.verdicts([item_id])):
        return True
    # Only the first reading counts, as a box can be dragged until it reads as one likes.
    return not any(amount in _as_read(first) for first in store.history.readings(item_id)[:1])


def _as_read(reading: StoredReading) -> list[Decimal]:
    values = (best_value(reading.cheque, field) for field in ChequePart.AMOUNT.fields)
    stated = [reading.cheque.stated.amount] if reading.cheque.stated else []
    return [*(Decimal(value) for value in values if value), *stated]


def _keys(store: Store, case: ChequeCase) -> tuple[KeyedAmount, ...]:
    given = [case.verdict]
    if case.verdict and case.item.standing.status is Status.DISPUTED:
        first = case.verdict.replaces_id
        given.insert(0, store.verdict(first) if first else None)
    return tuple(_key(case, verdict) for verdict in given)


def _key(case: ChequeCase, verdict: Verdict | None) -> KeyedAmount:
    amount = verdict.after.particulars.amount if verdict else case.reading.decision.amount
    assert amount
    return KeyedAmount(amount, verdict.stamp.operator if verdict else None)


def _task(session: Session, case: ChequeCase, keys: tuple[KeyedAmount, ...]) -> SecondKeyTask:
    took_part = any(key.operator == session.operator for key in keys)
    if sign_in.needs_password(session.store, session.operator):
        return SecondKeyTask.NEEDS_PASSWORD
    if case.item.standing.status is Status.SECOND_KEY:
        return SecondKeyTask.OWN_WORK if took_part else SecondKeyTask.KEY
    if not session.may(Permission.SUPERVISE):
        return SecondKeyTask.FOR_A_SUPERVISOR
    return SecondKeyTask.RESTART if took_part else SecondKeyTask.SETTLE


def _require_task(
    session: Session, case: ChequeCase, keys: tuple[KeyedAmount, ...]
) -> SecondKeyTask:
    task = _task(session, case, keys)
    if task is SecondKeyTask.FOR_A_SUPERVISOR:
        raise NotAllowedError("two keys differ, and only a supervisor may settle that")
    if task is SecondKeyTask.NEEDS_PASSWORD:
        raise NotAllowedError(
            f"others have passwords, so {session.operator} must set one before giving a second key"
        )
    if task not in (SecondKeyTask.KEY, SecondKeyTask.SETTLE):
        raise NotAllowedError("nobody checks their own work")
    return task


def _limit(store: Store, profile: str) -> Decimal | None:
    documents = store.site.documents(profile, LIMIT_KIND)
    return Decimal(documents[-1].text) if documents else None
