from dataclasses import replace
from decimal import Decimal

import pytest

from recognizers import Candidate, Field, ReasonCode
from tests.workstation.support import (
    CLERK,
    add_cheque,
    code_line,
    item_of,
    on_both_stores,
    reading_of,
    statuses,
    verifier_at,
)
from workstation.errors import ConflictError
from workstation.keying.parts import ChequePart
from workstation.records.items import Action, Status
from workstation.services.desk.objections import DeskObjection

pytestmark = on_both_stores


@pytest.fixture
def verifier(store):
    return verifier_at(store)


@pytest.fixture
def review_of(store, verifier):
    return lambda *number, **faults: verifier.review(
        add_cheque(store, reading_of(*number, **faults))
    )


def insist(review, part, text):
    review.key(part, text)
    review.overrule(part)
    assert review.settle(part)


@pytest.mark.parametrize(
    "fault", [{"courtesy_amount": "27000.00"}, {"legal_amount": None}, {"score": 0.3}]
)
def test_a_doubtful_amount_starts_blank_and_cannot_be_settled_so(review_of, verifier, fault):
    review = review_of(**fault)
    review.overrule(ChequePart.AMOUNT)
    assert review.text(ChequePart.AMOUNT) == ""
    assert not review.settle(ChequePart.AMOUNT)
    with pytest.raises(ConflictError):
        verifier.confirm(review)


@pytest.mark.parametrize(
    ("fault", "part", "objection", "code"),
    [
        ({"date": "2025-01-01"}, ChequePart.DATE, ReasonCode.STALE_DATE, "31"),
        ({"date": "2025-06-17"}, ChequePart.DATE, ReasonCode.POST_DATED, "30"),
        ({"signed": False}, ChequePart.SIGNATURE, ReasonCode.UNSIGNED, "13"),
        ({"date": None}, ChequePart.DATE, DeskObjection.BLANK, "32"),
        ({"payee": None}, ChequePart.PAYEE, DeskObjection.BLANK, None),
    ],
)
def test_an_objection_must_be_overruled_and_that_is_recorded(
    store, verifier, review_of, fault, part, objection, code
):
    review = review_of(**fault)
    assert (review.open_parts(), review.objection(part)) == ([part], objection)
    assert getattr(review.suggested_return(ChequePart.AMOUNT), "code", None) == code
    assert not review.settle(part)
    review.overrule(part)
    assert review.settle(part)
    verifier.confirm(review)
    assert store.verdict(item_of(store, 1).verdict_id).overruled == (f"{part}:{objection}",)


def test_an_amount_that_both_fields_allow_is_offered_first(store, verifier):
    cheque = reading_of(score=0.25)
    figures = (Candidate("2700001.00", "2700001", 0.45), Candidate("270000.00", "270000/-", 0.07))
    misread = replace(cheque.fields[Field.COURTESY_AMOUNT], candidates=figures)
    cheque = replace(cheque, fields={**cheque.fields, Field.COURTESY_AMOUNT: misread})
    offers = verifier.review(add_cheque(store, cheque)).offers(ChequePart.AMOUNT)
    assert [offer.text for offer in offers] == ["2,70,000", "27,00,001"]


def test_a_keyed_date_is_judged_like_a_read_one(review_of):
    review = review_of(date="2015-06-13")
    review.key(ChequePart.DATE, "13062025")
    assert review.objection(ChequePart.DATE) is None
    review.key(ChequePart.DATE, "13072025")
    assert review.objection(ChequePart.DATE) is ReasonCode.POST_DATED


def test_overruling_holds_only_for_the_value_that_was_overruled(review_of):
    review = review_of()
    insist(review, ChequePart.AMOUNT, "27000")
    review.key(ChequePart.AMOUNT, "2700")
    assert review.objection(ChequePart.AMOUNT) is DeskObjection.UNLIKE_READING


def test_a_settled_part_opens_again_when_it_changes(review_of):
    review = review_of(courtesy_amount="27000.00")
    insist(review, ChequePart.AMOUNT, "270000")
    review.key(ChequePart.AMOUNT, "27000")
    assert review.open_parts() == [ChequePart.AMOUNT]


def test_a_verdict_records_who_before_and_after(store, verifier, review_of):
    review = review_of()
    insist(review, ChequePart.AMOUNT, "2,10,000/-")
    verifier.confirm(review)
    verdict = store.verdict(item_of(store, 1).verdict_id)
    assert (verdict.action, verdict.stamp.operator) == (Action.CORRECT, CLERK)
    assert (verdict.before.status, verdict.before.particulars.amount) == (Status.ACCEPTED, 270000)
    assert (verdict.after.status, verdict.after.particulars.amount) == (Status.CORRECTED, 210000)
    assert store.reading(verdict.reading_id).decision.amount == Decimal(270000)


def test_a_return_does_not_make_a_doubtful_amount_final(verifier, review_of):
    standing = verifier.return_unpaid(review_of(courtesy_amount="27000.00"), "34")
    assert (standing.particulars.amount, standing.return_code) == (None, "34")


def test_a_returned_cheque_is_not_cleared_in_passing(store, verifier, review_of):
    verifier.return_unpaid(review_of(), "20")
    assert verifier.review(item_of(store, 1)).objection(ChequePart.AMOUNT) is DeskObjection.RETURNED


def test_undo_walks_back_by_adding_records(store, verifier, review_of, other_program):
    review = review_of()
    verifier.confirm(review)
    verifier.return_unpaid(verifier.review(item_of(store, 1)), "20")
    verifier.undo()
    assert statuses(store) == [Status.CONFIRMED]
    verifier.undo()
    assert item_of(store, 1) == review.case.item
    assert verifier.undo() is None
    actions = other_program.execute("SELECT action, replaces_id FROM verdicts ORDER BY id")
    assert actions.fetchall() == [("confirm", None), ("return", 1), ("undo", 2), ("undo", 1)]


def test_nobody_undoes_another_operators_verdict(store, verifier, review_of):
    verifier.confirm(review_of())
    assert verifier_at(store, "officer").undo() is None
    assert statuses(store) == [Status.CONFIRMED]


def test_a_cheque_decided_at_another_desk_is_not_decided_again(store, verifier, review_of):
    review = review_of()
    other = verifier_at(store, "officer")
    other.return_unpaid(other.review(review.case.item), "20")
    with pytest.raises(ConflictError, match="changed"):
        verifier.confirm(review)
    assert statuses(store) == [Status.RETURNED]


def test_only_the_second_presentation_is_a_duplicate(store, verifier, review_of):
    first, second = review_of(7), review_of(7)
    assert second.objection(ChequePart.CODE_LINE) is ReasonCode.DUPLICATE
    assert verifier.review(first.case.item).objection(ChequePart.CODE_LINE) is None


def test_a_corrected_code_line_finds_its_twin_in_a_later_batch(store, review_of):
    misread = review_of(1)
    later = add_cheque(store, reading_of(7), batch="evening")
    misread.key(ChequePart.CODE_LINE, code_line(7))
    assert misread.objection(ChequePart.CODE_LINE) is ReasonCode.DUPLICATE
    assert misread.presentation() == later


def test_a_corrected_code_line_catches_the_next_presentation(store, verifier, review_of):
    misread = review_of(1)
    insist(misread, ChequePart.CODE_LINE, code_line(7))
    verifier.confirm(misread)
    assert add_cheque(store, reading_of(7)).reason == "duplicate"
    assert add_cheque(store, reading_of(1)).reason is None


def test_a_twin_that_is_cleared_meanwhile_stops_the_verdict(store, verifier, review_of):
    first = review_of(7, signed=False)
    insist(first, ChequePart.SIGNATURE, "")
    assert not first.open_parts()
    second = review_of(7)
    insist(second, ChequePart.CODE_LINE, code_line(7))
    verifier.confirm(second)
    with pytest.raises(ConflictError):
        verifier.confirm(first)


def test_undo_does_not_clear_a_cheque_whose_twin_was_cleared_in_its_place(
    store, verifier, review_of
):
    verifier.return_unpaid(review_of(7), "39")
    officer = verifier_at(store, "officer")
    second = officer.review(add_cheque(store, reading_of(7)))
    insist(second, ChequePart.CODE_LINE, code_line(7))
    officer.confirm(second)
    verifier.undo()
    assert statuses(store) == [Status.REVIEW, Status.CONFIRMED]
