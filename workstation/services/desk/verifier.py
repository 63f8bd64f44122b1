"""Carry out a clerk's actions on a stored cheque. Each is committed before it returns."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from recognizers import Box, ChequeReading, Field, Reader, ReasonCode, load_profile
from recognizers.decision.stated_values import restated
from recognizers.model.geometry import Image
from workstation.errors import ConflictError, NotAllowedError
from workstation.keying.parts import ChequePart
from workstation.records.items import (
    BLIND,
    CLEARED,
    Action,
    Item,
    Standing,
    Status,
    StoredDraft,
    StoredReading,
)
from workstation.services.accounts.positive_pay import Expectations, expectations_in
from workstation.services.accounts.template_learning import reset_template_learning
from workstation.services.common.cases import (
    ChequeCase,
    case_of,
    particulars_as_read,
    set_standing,
    stamp_now,
)
from workstation.services.common.page_images import scanned_page
from workstation.services.common.roles import Permission
from workstation.services.common.session import Session
from workstation.services.desk import verdicts
from workstation.services.desk.drawer import drawer_of
from workstation.services.desk.presentations import (
    CLEARED_OR_BLIND,
    decide_with_presentations,
    find_other_presentation,
)
from workstation.services.desk.review import Draft, Review
from workstation.services.desk.second_key import needs_second_key
from workstation.services.desk.verdicts import code_line_confirmation


class Verifier:
    """A verifier opens cheques for one operator, keeps their drafts and records their verdicts."""

    def __init__(self, session: Session) -> None:
        self._session, self._store, self._operator = session, session.store, session.operator
        self._drafts: dict[int, Draft] = {}
        self._saved: dict[int, StoredDraft] = {}

    def review(self, item: Item) -> Review | None:
        """Open a cheque for review, with whatever was keyed on it before.

        Return None if the item was not read, or if it waits for a blind key, which a review would
        give away.
        """
        case = None if item.standing.status in BLIND else case_of(self._store, item)
        return self._review(case) if case else None

    def save_drafts(self) -> None:
        """Store the keyed texts. What was settled or overruled is not stored, but asked again."""
        for item_id, draft in self._drafts.items():
            keyed = StoredDraft(
                draft.verdict_id, {part.value: text for part, text in draft.texts.items()}
            )
            if keyed.texts and keyed != self._saved.get(item_id):
                self._store.drafts.put(item_id, self._operator, keyed)
                self._saved[item_id] = keyed

    def confirm(self, review: Review) -> Standing:
        """Clear the cheque as it is keyed, or pass it on for a second key. No part may be open."""
        case, status, action = review.case, Status.CONFIRMED, Action.CONFIRM
        if review.is_corrected():
            status, action = Status.CORRECTED, Action.CORRECT
        standing = Standing(status, review.particulars())
        with self._store.transaction():
            if stored := verdicts.stored_already(self._session, case, standing):
                standing = stored
            # Review it again, as another presentation may have been cleared since it opened.
            elif self._review(case).open_parts():
                raise ConflictError(verdicts.CHANGED_MESSAGE)
            else:
                if self._needs_second_key(case.item, standing):
                    standing = replace(standing, status=Status.SECOND_KEY)
                verdicts.record(self._session, case, action, standing, review.overruled())
            self._store.on_commit(partial(self.drop_draft, case.item.id))
        return standing

    def return_unpaid(self, review: Review, return_code: str) -> Standing:
        """Return the cheque unpaid. A doubtful amount that nobody keyed is recorded as unknown."""
        standing = review.case.returned(review.particulars(), return_code)
        with self._store.transaction():
            if not verdicts.stored_already(self._session, review.case, standing):
                verdicts.record(
                    self._session,
                    review.case,
                    Action.RETURN,
                    standing,
                    code_line_confirmation(review),
                )
            self._store.on_commit(partial(self.drop_draft, review.case.item.id))
        return standing

    def undo(self) -> Item | None:
        """Take back this operator's latest verdict by a new record, and return the item as it was.

        The cheque goes to review instead if its earlier standing no longer holds. Undoing a return
        voids the keys that were given before it, because a returned cheque is open to everyone.
        """
        store = self._store
        with store.transaction():
            item = store.last_decided(self._operator)
            case = case_of(store, item) if item else None
            if case is None or case.verdict is None:
                return None
            undone = case.verdict
            if undone.after.status is Status.DISPUTED:
                raise NotAllowedError("a second key that differs stays, for a supervisor to settle")
            restored, in_force = undone.before, undone.replaces_id
            read_since = in_force is None and undone.reading_id != case.reading_id
            presentation = self._presentation(case.item, restored.particulars.code_line)
            paid_twice = (
                restored.status in CLEARED_OR_BLIND
                and presentation
                and presentation.standing.status in CLEARED_OR_BLIND
            )
            was_exposed = restored.status in BLIND and undone.action is Action.RETURN
            if read_since or paid_twice or was_exposed:
                restored, in_force = (
                    Standing(Status.REVIEW, particulars_as_read(case.reading)),
                    None,
                )
            verdicts.take_back(self._session, case, Action.UNDO, restored, in_force)
        if draft := self._drafts.get(case.item.id):
            draft.verdict_id = in_force
        return case.item

    def reread(self, case: ChequeCase, field: Field, box: Box) -> None:
        """Read a field again from another box. Slow, and safe to call from another thread."""
        self._read_again(case, lambda reader, page, old: reader.reread(page, old, field, box, True))

    def assign(self, case: ChequeCase, account: str) -> None:
        """Read the cheque again as one of this account. Slow, and safe in another thread."""
        self._read_again(
            case, lambda reader, page, old: reader.read_again(page, old, account, True)
        )

    def _read_again(
        self, case: ChequeCase, read: Callable[[Reader, Image, ChequeReading], ChequeReading]
    ) -> None:
        store, profile = self._store, case.profile
        self._session.require(Permission.CLEAR)
        if not case.has_image:
            raise NotAllowedError("this item came without an image")
        page = scanned_page(store, case)
        # The case's reading may be old, since another field may have been read again.
        [item] = store.items([case.item.id])
        latest = store.reading(item.reading_id or case.reading_id)
        reader = self._session.readers.reader(profile, latest.business_date)
        cheque = restated(latest.cheque, read(reader, page, latest.cheque), profile)
        cheque = expectations_in(store, item.batch_id, profile).verified(cheque, page, reader)
        with store.transaction():
            [item] = store.items([item.id])
            verdicts.refuse_if_final(store, item)
            if item.standing.status in BLIND:
                raise ConflictError(verdicts.CHANGED_MESSAGE)
            decision = decide_with_presentations(
                store, item.id, cheque, profile, latest.business_date
            )
            reading = StoredReading(
                cheque, decision, latest.business_date, stamp_now(self._operator)
            )
            store.add_reading(item.id, reading)
            particulars = particulars_as_read(reading)
            same = decision.accepted and particulars == item.standing.particulars
            # A box can be drawn to leave a digit out, so a new reading never clears a cheque.
            if item.verdict_id is None and not same:
                set_standing(store, item.id, profile, Standing(Status.REVIEW, particulars))
            if cheque.account != latest.cheque.account:
                reset_template_learning(store, item.id, item.standing)

    def _review(self, case: ChequeCase) -> Review:
        batch = self._store.controls.get(case.item.batch_id)
        is_released = bool(batch and batch.release)
        dispatch = self._store.dispatches.in_force(case.item.id)
        draft = Draft(None) if is_released or dispatch else self._draft(case.item)
        if not draft.texts:
            draft.verdict_id = case.item.verdict_id
        finders = partial(self._presentation, case.item), partial(drawer_of, self._session)
        expectations = Expectations(self._store, case.profile, batch.payee if batch else None)
        return Review(case, draft, *finders, expectations.of_line, is_released, dispatch)

    def _draft(self, item: Item) -> Draft:
        if item.id not in self._drafts:
            keyed = self._store.drafts.get(item.id, self._operator) or StoredDraft(
                item.verdict_id, {}
            )
            texts = {ChequePart(name): text for name, text in keyed.texts.items()}
            self._drafts[item.id], self._saved[item.id] = Draft(keyed.verdict_id, texts), keyed
        return self._drafts[item.id]

    def drop_draft(self, item_id: int) -> None:
        """Forget what was keyed on a cheque."""
        self._drafts.pop(item_id, None)
        self._saved.pop(item_id, None)

    def _presentation(self, item: Item, code_line: str | None) -> Item | None:
        of_a_return = item.reason is ReasonCode.CAME_BACK
        return find_other_presentation(
            self._store, load_profile(item.profile), code_line, item.id, of_a_return
        )

    def _needs_second_key(self, item: Item, after: Standing) -> bool:
        if item.standing.status in CLEARED and item.standing.particulars == after.particulars:
            return False
        return needs_second_key(self._store, item.id, item.profile, after.particulars.amount)
