import datetime as dt
from decimal import Decimal
from functools import cache

import pytest

from recognizers import Expectation, Field, IssuedCheque, Reader, decide, load_profile
from recognizers.specimens import Specimen, render

INDIA, DAY, AMOUNT = load_profile("india"), dt.date(2026, 3, 2), Decimal(270000)
READER = Reader(INDIA, today=DAY)


@cache
def scanned(payee):
    page = render(Specimen(AMOUNT, DAY, payee=payee))
    return page, READER.read_cheque(page)


def stopped(expected, payee="Specimen Traders"):
    reading = READER.verify_payee(*scanned(payee), expected.payees)
    decision = decide(reading, INDIA, DAY, expected=expected)
    assert decision.amount_accepted
    assert {each.code for each in decision.reasons} <= {"not_as_issued"}
    return [each.field for each in decision.reasons]


@pytest.mark.parametrize(
    ("expected", "fields"),
    [
        (Expectation(IssuedCheque(AMOUNT, "SPECIMEN TRADERS.", DAY)), []),
        (Expectation(IssuedCheque(AMOUNT)), []),
        (Expectation(IssuedCheque(Decimal(70000))), [Field.COURTESY_AMOUNT]),
        (Expectation(IssuedCheque(AMOUNT, date=dt.date(2026, 2, 3))), [Field.DATE]),
        (Expectation(IssuedCheque(AMOUNT, "Specimen Textiles")), [Field.PAYEE]),
        (Expectation(IssuedCheque(AMOUNT, "नमूना")), [Field.PAYEE]),
        (Expectation(IssuedCheque(None, is_void=True)), [Field.MICR]),
        (Expectation(is_unlisted=True), [Field.MICR]),
        (Expectation(batch_payee="Specimen Traders"), []),
        (
            Expectation(IssuedCheque(AMOUNT, "Specimen Traders"), False, "Model Dairy"),
            [Field.PAYEE],
        ),
    ],
)
def test_a_cheque_stops_at_the_field_that_is_not_as_issued(expected, fields):
    assert stopped(expected) == fields


@pytest.mark.parametrize("written", ["Specimen Traders Co", "Raj Specimen Traders", "Specimen"])
def test_added_and_missing_words_are_a_difference(written):
    assert stopped(Expectation(batch_payee="Specimen Traders"), written) == [Field.PAYEE]


@pytest.mark.parametrize(
    ("expected", "fields"),
    [
        ("मोहन लाल", []),
        ("सुरेश लाल", [Field.PAYEE]),
        ("मोहन", [Field.PAYEE]),
        ("Mohan", [Field.PAYEE]),
    ],
)
def test_a_name_in_devanagari_is_verified_like_any_other(expected, fields):
    assert stopped(Expectation(batch_payee=expected), "मोहन लाल") == fields


def test_a_blank_payee_bears_out_no_name():
    reading = READER.verify_payee(*scanned(""), ["Raj", "राज"])
    assert not reading.fields[Field.PAYEE].best


def test_a_verified_name_becomes_the_payee_as_it_is_spelt_in_the_list():
    reading = READER.verify_payee(*scanned("Rao & Sons"), ["RAO and SONS"])
    assert reading.fields[Field.PAYEE].best.value == "RAO and SONS"
