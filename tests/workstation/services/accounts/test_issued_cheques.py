from contextlib import closing

import pytest

from recognizers import ReasonCode
from tests.workstation.support import (
    CLERK,
    add_cheque,
    differing,
    item_of,
    key_amount,
    on_both_stores,
    reading_of,
    session_at,
    staff_office,
    statuses,
    verifier_at,
)
from workstation.errors import ListError, NotAllowedError
from workstation.keying.parts import ChequePart
from workstation.records.office import WorkKind
from workstation.services.accounts import positive_pay
from workstation.services.accounts.management import erase_account
from workstation.services.desk.recall import recall_not_as_issued
from workstation.services.office import balancing
from workstation.store.location import open_store

ACCOUNT = "500002001-000777"


@pytest.fixture
def take(session, tmp_path):
    def take_rows(*rows, by=session):
        path = tmp_path / "issued.csv"
        path.write_text("\n".join(["account,number,amount,void", *rows]))
        return positive_pay.take_issued_list(by, path)

    return take_rows


@on_both_stores
def test_cheques_are_compared_with_the_latest_list_by_number(store, take):
    take("500002001-777,1,270000,", f"{ACCOUNT},2,70000,", f"{ACCOUNT},3,270000,")
    report = take(f"{ACCOUNT},000001,270000,", f"{ACCOUNT},3,270000,yes")
    assert (report.added, report.changed, report.known) == (0, 1, 1)
    items = [add_cheque(store, reading_of(number)) for number in (1, 2, 3, 4)]
    assert [item.reason for item in items] == [None, *["not_as_issued"] * 3]
    assert store.reading(items[1].reading_id).decision.expected.issued.amount == 70000
    assert not store.check_audit().faults


def test_a_list_with_a_bad_line_stores_nothing(store, take):
    with pytest.raises(ListError):
        take(f"{ACCOUNT},1,50,", f"{ACCOUNT},2,fifty,")
    assert not store.issued.lists()


def test_a_clerk_may_not_list_cheques(store, take):
    staff_office(store)
    with pytest.raises(NotAllowedError):
        take(f"{ACCOUNT},1,50,", by=session_at(store, CLERK))


@on_both_stores
def test_the_audit_notices_a_changed_list(store, take, other_program):
    take(f"{ACCOUNT},1,50,")
    other_program.execute("UPDATE issued_cheques SET amount_minor = 900000")
    assert store.check_audit().faults == (
        "the issued cheques of account 500002001-777 were changed",
    )


@on_both_stores
def test_a_copy_has_the_lists_and_an_erasure_destroys_them(store, session, take, tmp_path):
    take(f"{ACCOUNT},1,50,")
    with closing(open_store(tmp_path / "copy.db")) as copy:
        assert store.transfer.work_missing_from(copy.transfer) == {WorkKind.ISSUED: 1}
        copy.transfer.replace_with(store.transfer)
        assert copy.issued.get(ACCOUNT, 1).amount == 50
        assert not copy.check_audit().faults
    erase_account(session, ACCOUNT)
    assert add_cheque(store, reading_of(2)).reason is None
    assert not store.check_audit().faults


def test_the_desk_compares_what_is_keyed_with_a_list_that_came_later(store, take):
    item = add_cheque(store, reading_of(1, date=None))
    take(f"{ACCOUNT},2,270000,")
    review = verifier_at(store).review(item)
    assert review.objection(ChequePart.CODE_LINE) is ReasonCode.NOT_AS_ISSUED
    review.key(ChequePart.CODE_LINE, "000002 500002001 000777 31")
    assert not review.objection(ChequePart.CODE_LINE)
    review.key(ChequePart.AMOUNT, "27000")
    assert review.discrepancies(ChequePart.AMOUNT)


@on_both_stores
def test_a_later_list_calls_back_what_the_machine_accepted(store, session, take):
    add_cheque(store, reading_of(9), batch="released")
    balancing.release(session, balancing.balance_of(session, 1), "no slip came")
    for number in (1, 2, 3):
        add_cheque(store, reading_of(number))
    key_amount(store, add_cheque(store, differing(4)).id, "2500000")
    take(f"{ACCOUNT},1,270000,", f"{ACCOUNT},2,70000,", f"{ACCOUNT},4,2500000,yes")
    recall = recall_not_as_issued(session)
    assert [item.id for item in recall.recalled] == [3, 4]
    assert [item.id for item in recall.cleared_by_a_person] == [5]
    assert statuses(store)[:4] == ["accepted", "accepted", "review", "review"]
    review = verifier_at(store).review(item_of(store, 3))
    assert review.objection(ChequePart.AMOUNT) is ReasonCode.NOT_AS_ISSUED
    assert not recall_not_as_issued(session).recalled
    assert not store.check_audit().faults


def test_a_later_list_calls_back_a_large_cheque_that_waits_for_its_second_key(store, take):
    supervisor = staff_office(store, limit=1000)
    for number in (1, 2):
        add_cheque(store, reading_of(number))
    take(f"{ACCOUNT},1,270000,", f"{ACCOUNT},2,70000,", by=supervisor)
    recall_not_as_issued(supervisor)
    assert statuses(store) == ["second_key", "review"]
