"""What any implementation of the store must do."""

import datetime as dt
from decimal import Decimal

import numpy as np
import pytest

from recognizers import Box, Field, decide
from recognizers.model.annotations import Annotation, Annotations
from tests.workstation.paperwork import ACCOUNT, enrol
from tests.workstation.support import (
    CHECKER,
    CLERK,
    INDIA,
    TODAY,
    add_cheque,
    all_items,
    batch_named,
    key_amount,
    on_both_stores,
    reading_of,
)
from workstation.errors import StoreError
from workstation.records.items import (
    AnnotatedPage,
    Origin,
    Selection,
    Stamp,
    Status,
    StoredDraft,
    Tally,
)
from workstation.services.common.cases import stamp_now
from workstation.services.common.site import SettingKind

pytestmark = on_both_stores


def test_a_reading_comes_back_as_it_went_in(store):
    cheque = reading_of(payee="श्री 'Sample'; --", signed=False)
    stored = store.reading(add_cheque(store, cheque).reading_id)
    assert stored.cheque == cheque
    assert stored.decision == decide(cheque, INDIA, TODAY)
    assert stored.business_date == TODAY


def test_totals_are_exact(store):
    for number, amount in enumerate(["0.10", "0.20", "9999999999.99"]):
        add_cheque(store, reading_of(number, legal_amount=amount, courtesy_amount=amount))
    total = Decimal("10000000000.29")
    assert store.tallies(Selection()) == [Tally(Status.ACCEPTED, "india", 3, total)]


@pytest.mark.parametrize(
    ("search", "found"),
    [
        ("ÉCOLE", [1]),
        ("000042", [2]),
        ("2,70,000", [1, 2]),
        ("13/06/2025 traders", [2]),
        ("2.png", [2]),
        ("%", [1]),
        ("_", []),
        ("' OR 1=1 --", []),
    ],
)
def test_search_takes_its_words_as_text(store, search, found):
    add_cheque(store, reading_of(1, payee="École 100%"))
    add_cheque(store, reading_of(42))
    assert store.item_ids(Selection(search=search)) == found


def test_items_are_selected_by_status_and_batch(store):
    add_cheque(store, reading_of(1, signed=False))
    add_cheque(store, reading_of(2), batch="evening")
    last = add_cheque(store, reading_of(3, signed=False), batch="evening")
    assert store.item_ids(Selection(frozenset({Status.REVIEW}), last.batch_id)) == [last.id]


def test_a_problem_is_listed_once_and_makes_no_second_batch(store):
    for _ in range(2):
        store.add_problem(
            batch_named(), "india", Origin("a.jpg", None, None), Status.FAILED, "empty"
        )
        store.controls.finish(batch_named())
    assert [item.cause for item in all_items(store)] == ["empty"]
    assert len(store.batches()) == 1


def test_a_failure_stays_listed_when_another_file_takes_its_name(store):
    origin = Origin("/scans/morning/2.png", 1, "other bytes")
    store.add_problem(batch_named(), "india", origin, Status.FAILED, "cut off")
    assert add_cheque(store, reading_of()).origin.file == origin.file
    assert [item.cause for item in all_items(store)] == ["cut off", None]


def test_an_interrupted_transaction_leaves_nothing(store):
    def interrupted():
        with store.transaction():
            add_cheque(store, reading_of())
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        interrupted()
    assert not all_items(store)
    assert not store.batches()


@pytest.mark.parametrize("table", ["readings", "verdicts", "audit"])
def test_the_database_itself_refuses_to_rewrite_history(store, other_program, table):
    key_amount(store, add_cheque(store, reading_of()).id, "270000")
    for statement in (f"UPDATE {table} SET operator = 'other'", f"DELETE FROM {table}"):
        with pytest.raises(Exception, match="append-only"):
            other_program.execute(statement)


def test_foreign_keys_are_enforced(store):
    reading = store.reading(add_cheque(store, reading_of()).reading_id)
    with pytest.raises(StoreError, match=r"(?i)foreign key"):
        store.add_reading(99, reading)


def test_a_draft_replaces_the_one_before_and_is_the_operators_own(store):
    item = add_cheque(store, reading_of())
    for text in ("2", "२५"):
        store.drafts.put(item.id, CLERK, StoredDraft(None, {"amount": text}))
    assert store.drafts.get(item.id, CLERK) == StoredDraft(None, {"amount": "२५"})
    assert store.drafts.get(item.id, CHECKER) is None


def test_a_sites_document_holds_until_it_is_replaced_or_withdrawn(store):
    for name, text in (("a", "old"), ("b", "gone"), ("a", "new"), ("b", None)):
        store.site.put("india", SettingKind.LAYOUT, name, text, stamp_now(CLERK))
    assert [each.text for each in store.site.documents("india", SettingKind.LAYOUT)] == ["new"]
    assert [each.text for each in store.site.documents("india", "layout")] == ["new"]
    assert store.site.revision() == 4


def test_a_learned_state_is_in_force_until_it_is_rolled_back(store):
    for content in (b"\0first", b"second"):
        store.learning.add_state("india", content, "", (), stamp_now(CLERK))
    store.learning.roll_back(2, stamp_now(CLERK))
    assert store.learning.content(store.learning.in_force("india").id) == b"\0first"
    assert not store.check_audit().faults


def test_templates_follow_their_holder_and_go_with_an_erasure(store):
    ink = np.eye(8, dtype=np.uint8)
    enrol(store, "one", ink)
    enrol(store, "A. Sample", ink, field=Field.SIGNATURE)
    revision, [holder] = store.templates.revision(), store.accounts.get(ACCOUNT).holders
    store.accounts.rename_holder(ACCOUNT, holder, "É. Sample")
    assert store.templates.own_members(ACCOUNT, Field.SIGNATURE) == ((2, "É. Sample"),)
    assert store.accounts.names("é. sam") == [ACCOUNT]
    assert store.templates.word_counts() == {"one": 1}
    assert store.templates.erase(ACCOUNT) == 2
    assert store.templates.images([1, 2]) == {}
    assert store.templates.revision() > revision


def test_annotations_are_kept_with_their_scan(store):
    drawn = Annotations({Field.DATE: Annotation(Box(1, 2, 3, 4), "13062025", ())})
    page = AnnotatedPage(
        Origin("a.png", 1, "abc"),
        "india",
        None,
        None,
        drawn,
        Stamp(CLERK, dt.datetime(2025, 6, 16, tzinfo=dt.UTC)),
    )
    store.annotations.put(page, b"pixels")
    assert (store.annotations.pages(), store.scan("abc")) == ([page], b"pixels")


def test_an_action_waits_for_the_outermost_commit_and_a_rollback_cancels_it(store):
    done = []

    def change(name, fault=None):
        with store.transaction():
            with store.transaction():
                store.on_commit(lambda: done.append(name))
            assert name not in done
            if fault:
                raise fault

    with pytest.raises(KeyError):
        change("rolled back", KeyError)
    change("committed")
    assert done == ["committed"]
