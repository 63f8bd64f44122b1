"""The queue's indexes give what a plain scan of the items gives."""

from contextlib import closing

import pytest

from tests.workstation.support import (
    add_cheque,
    differing,
    key_amount,
    on_both_stores,
    reading_of,
    verifier_at,
)
from workstation.records.items import CLEARED, Selection, Status
from workstation.store.location import open_store
from workstation.store.tables import queue

SEARCHES = ("", "e", "dairy", "MODEL dai", '"q"', "25000000", "2500000.00", "100%", "a\tb", "डेयरी")
SEARCHES += ("ry", "y", "री", "zq", "dairy zq", "'", "\\", 'q"', "%")


@pytest.fixture
def filled(store):
    for number, payee in enumerate(("Model Dairy", 'The "Q" Dairy', "100% डेयरी"), 1):
        add_cheque(store, reading_of(number, payee=payee))
    for number in (4, 5):
        key_amount(store, add_cheque(store, differing(number)).id, "2500000")
    verifier_at(store).undo()
    return store


def assert_agrees_with_a_scan(store):
    for selection in (Selection(search=each) for each in SEARCHES):
        assert store.queue.ids_around(selection, 3, 10) == store.item_ids(selection)
        assert set(store.queue.summary(selection).tallies) == set(store.tallies(selection))


@on_both_stores
def test_totals_and_searches_follow_verdicts_and_survive_a_copy(filled, tmp_path):
    assert filled.queue.ids_around(Selection(search="dairy"), 0, 10) == [1, 2]
    assert_agrees_with_a_scan(filled)
    with closing(open_store(tmp_path / "copy.db")) as copy:
        add_cheque(copy, reading_of(9, payee="Replaced Dairy"))
        copy.transfer.replace_with(filled.transfer)
        assert_agrees_with_a_scan(copy)
        add_cheque(filled, reading_of(6))
        filled.transfer.replace_with(copy.transfer)
    assert_agrees_with_a_scan(filled)


@on_both_stores
def test_long_lists_and_counts_are_cut_short_and_say_so(filled, monkeypatch):
    monkeypatch.setattr(queue, "MOST_COUNTED", 2)
    monkeypatch.setattr(queue, "_MOST_CANDIDATES", 3)
    assert filled.queue.ids_around(Selection(CLEARED), 3, 1) == [2, 3]
    assert filled.queue.summary(Selection(search="e")).capped == {Status.ACCEPTED}
    assert not filled.queue.summary(Selection()).capped
