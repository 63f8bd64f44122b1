"""Store a verdict exactly once, on the cheque as it was seen, and never on a final one."""

from recognizers import Field, Reason, ReasonCode
from workstation.errors import ConflictError, NotAllowedError
from workstation.keying.parts import ChequePart
from workstation.records.items import Action, Item, Standing, Verdict
from workstation.services.accounts.template_learning import reset_template_learning
from workstation.services.common.cases import ChequeCase, best_line, set_standing, stamp_now
from workstation.services.common.roles import Permission
from workstation.services.common.session import Session
from workstation.services.desk.presentations import CLEARED_OR_BLIND
from workstation.services.desk.review import Review
from workstation.store.database import Store

CHANGED_MESSAGE = "this cheque changed while it was open; look at it again"

_DOUBT = Reason(ReasonCode.LOW_CONFIDENCE, Field.MICR)
_VOUCHED = f"{ChequePart.CODE_LINE}:{ReasonCode.LOW_CONFIDENCE}"
"""Stored among a return's overruled objections if the clerk confirmed a doubted code line.

A cheque is cleared only once every doubt is settled, but it may be returned with doubts open.
"""


def record(
    session: Session,
    case: ChequeCase,
    action: Action,
    after: Standing,
    overruled: tuple[str, ...] = (),
) -> None:
    """Put a verdict into force, in the caller's transaction."""
    _update_standing(session.store, case, after, _add(session, case, action, after, overruled))
    session.store.drafts.drop(case.item.id, session.operator)


def take_back(
    session: Session, case: ChequeCase, action: Action, restored: Standing, in_force: int | None
) -> None:
    """Record a verdict that withdraws another, leaving an earlier one in force, or none."""
    _add(session, case, action, restored, ())
    _update_standing(session.store, case, restored, in_force)


def reverse(session: Session, case: ChequeCase, restored: Standing) -> None:
    """Record the reversal of a cheque that was sent. No verdict is in force afterwards."""
    verdict_id = _add(session, case, Action.REVERSE, restored, ())
    session.store.dispatches.reverse(case.item.id, verdict_id)
    _update_standing(session.store, case, restored, None)


def stored_already(session: Session, case: ChequeCase, wanted: Standing) -> Standing | None:
    """Return the standing if this very verdict was committed just as the connection was lost."""
    now = next(iter(session.store.items([case.item.id])), None)
    if now is None or now.verdict_id is None or now.verdict_id == case.item.verdict_id:
        return None
    verdict = session.store.verdict(now.verdict_id)
    after = verdict.after
    made = verdict.stamp.operator, verdict.replaces_id, after.particulars, after.return_code
    meant = session.operator, case.item.verdict_id, wanted.particulars, wanted.return_code
    return now.standing if made == meant else None


def refuse_if_final(store: Store, item: Item) -> None:
    """Raise NotAllowedError if the cheque's batch is released, or if the cheque has been sent."""
    _refuse_if_released(store, item)
    if dispatch := store.dispatches.in_force(item.id):
        raise NotAllowedError(
            f"item {item.id} went out in the {dispatch.kind} file,"
            " and is final until a supervisor reverses it"
        )


def code_line_confirmation(review: Review) -> tuple[str, ...]:
    """Return what the verdict of a return must record of the clerk's check of the code line."""
    part = ChequePart.CODE_LINE
    line = review.value(part)
    is_checked = line and (review.draft.settled.get(part) == line or review.is_changed(part))
    return (_VOUCHED,) if is_checked and review.doubts(part) else ()


def is_unconfirmed_guess(store: Store, item: Item) -> bool:
    """Return whether the item's code line is a doubted reading that no person has confirmed."""
    line = item.standing.particulars.code_line
    if line is None or item.standing.status in CLEARED_OR_BLIND:
        return False
    readings = [each for each in store.history.readings(item.id) if best_line(each.cheque) == line]
    if not readings or any(_DOUBT not in each.decision.reasons for each in readings):
        return False
    return not any(
        verdict.after.status in CLEARED_OR_BLIND or _VOUCHED in verdict.overruled
        for verdict in store.history.verdicts([item.id])
        if verdict.after.particulars.code_line == line
    )


def _refuse_if_released(store: Store, item: Item) -> None:
    batch = store.controls.get(item.batch_id)
    if batch and batch.release:
        raise NotAllowedError(f"batch {batch.name} has been released, and is read-only")


def _add(
    session: Session, case: ChequeCase, action: Action, after: Standing, overruled: tuple[str, ...]
) -> int:
    store, item, stamp = session.store, case.item, stamp_now(session.operator)
    session.require(Permission.CLEAR)
    if store.items([item.id]) != [item]:
        raise ConflictError(CHANGED_MESSAGE)
    if action is Action.REVERSE:
        _refuse_if_released(store, item)
    else:
        refuse_if_final(store, item)
    before, replaced = item.standing, item.verdict_id
    verdict = Verdict(item.id, case.reading_id, action, before, after, stamp, replaced, overruled)
    return store.add_verdict(verdict)


def _update_standing(
    store: Store, case: ChequeCase, standing: Standing, verdict_id: int | None
) -> None:
    set_standing(store, case.item.id, case.profile, standing, verdict_id)
    reset_template_learning(store, case.item.id, standing)
