"""A cheque that comes twice: as a duplicate, or again after it was returned."""

from dataclasses import replace
from decimal import Decimal

import pytest

from recognizers import ReasonCode, load_profile
from recognizers.model.records import StatedValues
from tests.workstation.support import add_cheque, item_of, on_both_stores, reading_of, verifier_at
from workstation.keying.labels import account_as_listed
from workstation.keying.parts import ChequePart
from workstation.records.items import Status

US, BRAZIL = load_profile("us"), load_profile("brazil")
BRAZILIAN_LINE = "104439280183012765700600004022"


def american(store, on_us, return_code=None):
    cheque = reading_of(profile=US, micr=f"⑆990000013⑆{on_us}")
    stated = return_code and StatedValues(Decimal(270000), f"⑆990000013⑆{on_us}", True, return_code)
    return add_cheque(store, replace(cheque, stated=stated))


def return_unpaid(store, item, code):
    verifier = verifier_at(store)
    verifier.return_unpaid(verifier.review(item_of(store, item.id)), code)


def objection(store, item):
    return verifier_at(store).review(item_of(store, item.id)).objection(ChequePart.CODE_LINE)


@on_both_stores
@pytest.mark.parametrize(
    ("first", "second", "reason"),
    [
        ("1310 5550001234⑈", "1310 5550001234⑈", "duplicate"),
        ("5550001234⑈1309", "5550001234⑈1309 10", "duplicate"),
        # As the first release stored them, without spaces.
        ("13105550001234⑈", "1310 5550001234⑈⑇0027000000⑇", "duplicate"),
        ("005550001234⑈130910", "5550001234⑈1309 10", "duplicate"),
        ("1310 5550001234⑈", "13105550001234⑈", "duplicate"),
        ("1310 5550001234⑈", "1311 5550001234⑈", None),
        ("5550001234⑈", "5550001234⑈", None),
    ],
)
def test_a_second_scan_is_a_duplicate_however_its_spaces_were_kept(store, first, second, reason):
    assert american(store, first).reason is None
    assert american(store, second).reason == reason


def test_a_returned_cheque_comes_again_with_a_notice_and_the_next_reason(store):
    cheque = reading_of(profile=BRAZIL, micr=BRAZILIAN_LINE)
    return_unpaid(store, add_cheque(store, cheque), "11")
    again = add_cheque(store, cheque)
    assert again.reason == "presented_again"
    verifier = verifier_at(store)
    review = verifier.review(again)
    assert review.presentation().standing.return_code == "11"
    assert review.suggested_return(ChequePart.CODE_LINE).code == "12"
    review.overrule(ChequePart.CODE_LINE)
    assert verifier.confirm(review).status is Status.CONFIRMED
    assert objection(store, item_of(store, 1)) is ReasonCode.DUPLICATE
    third = verifier.review(add_cheque(store, cheque))
    assert third.suggested_return(ChequePart.CODE_LINE).code == "35"


def test_returning_a_duplicate_does_not_let_the_next_one_pass(store):
    american(store, "777777⑈1201")
    return_unpaid(store, american(store, "777777⑈1201"), "Y")
    assert american(store, "777777⑈1201").reason == "duplicate"


def test_another_banks_return_undoes_one_presentation(store):
    american(store, "777777⑈1201")
    assert objection(store, american(store, "777777⑈1201", "A")) is None
    assert objection(store, american(store, "777777⑈1201", "A")) is ReasonCode.DUPLICATE
    assert objection(store, american(store, "777777⑈1201")) is ReasonCode.PRESENTED_AGAIN
    assert objection(store, american(store, "777777⑈1201")) is ReasonCode.DUPLICATE


def test_a_keyed_line_whose_encoded_amount_differs_reopens_the_amount(store):
    review = verifier_at(store).review(american(store, "777777⑈1201"))
    review.key(ChequePart.CODE_LINE, ":990000013: 777777/1201 $0027000000$")
    assert review.objection(ChequePart.AMOUNT) is None
    review.key(ChequePart.CODE_LINE, ":990000013: 777777/1201 $0002700000$")
    assert review.objection(ChequePart.AMOUNT) is ReasonCode.ENCODED_AMOUNT_DIFFERS


@pytest.mark.parametrize("account", ["990000013-12345678", "12345004-1234567", "500211012-426160"])
def test_a_listed_account_is_not_taken_for_another_countrys(account):
    assert account_as_listed(account) == account
