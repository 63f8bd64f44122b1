from decimal import Decimal

import pytest

from recognizers import ReasonCode
from tests.workstation.support import (
    CHECKER,
    CLERK,
    SUPERVISOR,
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
from workstation.errors import ConflictError, NotAllowedError, OfficeError
from workstation.keying.parts import ChequePart
from workstation.records.items import Selection, Status, StoredDraft
from workstation.services.desk import second_key
from workstation.services.desk.claims import Claims
from workstation.services.desk.history import history_of
from workstation.services.desk.second_key import SecondKeyTask

pytestmark = on_both_stores


@pytest.fixture
def keyed_once(store):
    staff_office(store, limit=1_000_000)
    key_amount(store, add_cheque(store, differing()).id, "2500000")


def check_by(store, operator):
    return second_key.open_check(session_at(store, operator), item_of(store, 1))


def key(store, operator, amount):
    session = session_at(store, operator)
    return second_key.give_key(session, check_by(store, operator), Decimal(amount)).status


def offered(store, operator):
    claims = Claims(session_at(store, operator))
    found = claims.next(Selection())
    claims.hold(None)
    return found


def test_a_single_user_needs_no_second_key_and_can_set_no_limit(store, session):
    assert key_amount(store, add_cheque(store, differing()).id, "7").status is Status.CORRECTED
    with pytest.raises(OfficeError, match="two operators"):
        second_key.set_limit(session, "india", Decimal(1))


def test_it_is_needed_above_the_limit_or_against_both_readings(store):
    staff_office(store, limit=2_500_000)
    for number, amount in enumerate(("2500000", "25000000", "250000"), 1):
        key_amount(store, add_cheque(store, differing(number)).id, amount)
    assert statuses(store) == [Status.CONFIRMED, Status.SECOND_KEY, Status.SECOND_KEY]


def test_the_machine_alone_accepts_nothing_above_the_limit(store):
    staff_office(store, limit=100_000)
    assert add_cheque(store, reading_of()).standing.status is Status.SECOND_KEY
    assert key(store, CLERK, 270000) is Status.CONFIRMED


@pytest.mark.usefixtures("keyed_once")
def test_nothing_gives_the_first_key_or_the_reading_away(store):
    item = item_of(store, 1)
    store.drafts.put(1, CHECKER, StoredDraft(None, {"amount": "25,00,000"}))
    check = check_by(store, CHECKER)
    shown = (
        item,
        store.tallies(Selection()),
        history_of(session_at(store), item),
        check.bare_reading(),
    )
    assert "2500000" not in repr(shown)
    assert (check.keys, check.draft) == ((), "")
    assert store.item_ids(Selection(search="2500000")) == store.learning.due() == []
    assert verifier_at(store, CHECKER).review(item) is None


@pytest.mark.usefixtures("keyed_once")
def test_another_persons_key_that_agrees_clears_the_cheque(store):
    assert (offered(store, CLERK), offered(store, CHECKER)) == (None, 1)
    with pytest.raises(NotAllowedError, match="own work"):
        key(store, CLERK, 2500000)
    assert key(store, CHECKER, 2500000) is Status.CONFIRMED
    assert (item_of(store, 1).standing.particulars.amount, store.learning.due()) == (2500000, [1])
    verifier_at(store, CHECKER).undo()
    assert check_by(store, CLERK).task is SecondKeyTask.OWN_WORK
    assert not store.check_audit().faults


@pytest.mark.usefixtures("keyed_once")
def test_a_disagreement_is_for_a_supervisor_and_cannot_be_keyed_away(store):
    assert key(store, CHECKER, 250000) is Status.DISPUTED
    assert [offered(store, each) for each in (CLERK, CHECKER, SUPERVISOR)] == [None, None, 1]
    with pytest.raises(NotAllowedError, match="supervisor"):
        verifier_at(store, CHECKER).undo()
    with pytest.raises(NotAllowedError, match="supervisor"):
        key(store, CHECKER, 2500000)
    keys = [(each.operator, each.amount) for each in check_by(store, SUPERVISOR).keys]
    assert keys == [(CLERK, 2500000), (CHECKER, 250000)]
    assert key(store, SUPERVISOR, 2500000) is Status.CONFIRMED


@pytest.mark.usefixtures("keyed_once")
def test_a_supervisors_third_amount_needs_a_second_key_of_its_own(store):
    key(store, CHECKER, 250000)
    assert key(store, SUPERVISOR, 25000) is Status.SECOND_KEY
    assert check_by(store, SUPERVISOR).task is SecondKeyTask.OWN_WORK
    assert key(store, CLERK, 25000) is Status.CORRECTED


@pytest.mark.usefixtures("keyed_once")
def test_a_supervisor_who_gave_a_key_can_only_have_it_keyed_afresh(store):
    key(store, SUPERVISOR, 1234)
    assert (offered(store, SUPERVISOR), check_by(store, SUPERVISOR).keys) == (None, ())
    with pytest.raises(NotAllowedError, match="own work"):
        key(store, SUPERVISOR, 1234)
    second_key.restart(session_at(store, SUPERVISOR), check_by(store, SUPERVISOR))
    assert "1234" not in repr(
        [each.after for each in history_of(session_at(store), item_of(store, 1)).events[1:]]
    )
    assert key_amount(store, 1, "2500000").status is Status.SECOND_KEY


@pytest.mark.usefixtures("keyed_once")
def test_a_key_is_stored_once_and_a_late_one_is_refused(store):
    mine, late = check_by(store, CHECKER), check_by(store, SUPERVISOR)
    for _ in range(2):
        second_key.give_key(session_at(store, CHECKER), mine, Decimal(2500000))
    with pytest.raises(ConflictError):
        second_key.give_key(session_at(store, SUPERVISOR), late, Decimal(1))
    assert len(store.history.verdicts([1])) == 2


@pytest.mark.usefixtures("keyed_once")
def test_a_return_is_no_way_round_the_second_key(store):
    returned = second_key.return_unpaid(session_at(store, CHECKER), check_by(store, CHECKER), "34")
    assert returned.particulars.amount is None
    verifier = verifier_at(store)
    review = verifier.review(item_of(store, 1))
    review.key(ChequePart.AMOUNT, "2500000")
    review.overrule(ChequePart.AMOUNT)
    review.settle(ChequePart.AMOUNT)
    assert verifier.confirm(review).status is Status.SECOND_KEY


def test_a_twin_that_waits_for_its_second_key_counts_as_presented(store):
    staff_office(store, limit=100_000)
    first, verifier = add_cheque(store, reading_of(7, signed=False)), verifier_at(store)
    second = verifier.review(add_cheque(store, reading_of(7)))
    second.overrule(ChequePart.CODE_LINE)
    assert verifier.confirm(second).status is Status.SECOND_KEY
    assert verifier.review(first).objection(ChequePart.CODE_LINE) is ReasonCode.DUPLICATE


@pytest.mark.usefixtures("keyed_once")
def test_returning_and_undoing_neither_shows_the_first_key_nor_keeps_it(store):
    second_key.return_unpaid(session_at(store, CHECKER), check_by(store, CHECKER), "34")
    _, first_key, _ = history_of(session_at(store), item_of(store, 1)).events
    assert first_key.after.particulars.amount is None
    verifier_at(store, CHECKER).undo()
    assert statuses(store) == [Status.REVIEW]
    assert key_amount(store, 1, "2500000", CHECKER).status is Status.SECOND_KEY


@pytest.mark.usefixtures("keyed_once")
def test_a_new_payee_on_a_cheque_that_was_keyed_twice_is_shown_to_a_second_person(store):
    key(store, CHECKER, 2500000)
    second_key.set_limit(session_at(store, SUPERVISOR), "india", None)
    verifier = verifier_at(store)
    review = verifier.review(item_of(store, 1))
    review.key(ChequePart.PAYEE, "Another Payee")
    review.settle(ChequePart.PAYEE)
    assert verifier.confirm(review).status is Status.SECOND_KEY
    assert check_by(store, CHECKER).corrections() == {ChequePart.PAYEE: "Another Payee"}
    assert key(store, CHECKER, 2500000) is Status.CORRECTED
