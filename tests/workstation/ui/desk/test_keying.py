"""The desk from the keyboard, on readings made to order."""

import pytest
from PySide6.QtWidgets import QApplication

from recognizers import ReasonCode
from tests.workstation.support import (
    add_cheque,
    differing,
    item_of,
    reading_of,
    staff_office,
    statuses,
    verifier_at,
)
from workstation.records.items import Status
from workstation.services.desk.objections import DeskObjection, objection_named
from workstation.ui.canvas.view import ChequeView
from workstation.ui.common.wording import DisplayNames
from workstation.ui.desk.keying.magnifier import Magnifier
from workstation.ui.widgets import rows


def test_a_keyed_amount_is_echoed_and_enter_confirms_and_moves_on(open_desk, store):
    clerk = open_desk(differing(1), differing(2))
    assert clerk.notice == "Words say 25,00,000; figures say 2,50,00,000."
    clerk.type("25,00,000/-")
    assert clerk.review_panel.keying.echo.text().startswith("Twenty five lakh")
    clerk.press("Return")
    assert item_of(store, 1).standing.particulars.amount == 2500000
    assert (clerk.title, clerk.entry) == ("No. 000002", "")
    assert clerk.counts == {"Review": 1, "Cleared": 1, "All": 2}


def test_a_candidate_takes_one_key_and_digits_type_over_it(open_desk):
    clerk = open_desk(differing())
    clerk.press("F2", "F5")
    assert clerk.entry == "2,50,00,000"
    clerk.type("12")
    assert clerk.entry == "12"


def test_no_amount_of_enter_confirms_a_doubtful_amount(open_desk, store):
    clerk = open_desk(differing())
    clerk.press("Return", "Enter", "Ctrl+Return", "Tab", "Return", "Return", "Ctrl+Return")
    assert statuses(store) == [Status.REVIEW]


@pytest.mark.parametrize("how", ["hold", "hold_unmarked"])
def test_a_key_that_is_held_down_decides_nothing(open_desk, store, how):
    clerk = open_desk(differing(1), reading_of(2, signed=False))
    hold = getattr(clerk, how)
    clerk.press("F1")
    hold("Return")
    clerk.press("Down")
    hold("Ctrl+Return")
    assert statuses(store) == [Status.REVIEW] * 2


def test_each_objection_is_shown_and_passed_by_itself(open_desk, store):
    clerk = open_desk(reading_of(1), reading_of(1, date="2025-01-05", signed=False))
    for reason in ("Stale: dated 5 January 2025", "Presented twice", "not signed"):
        clerk.press("Return", "Return")
        assert reason in clerk.notice
        assert statuses(store)[1] is Status.REVIEW
        clerk.press("Ctrl+Return")
    assert statuses(store)[1] is Status.CONFIRMED
    assert clerk.title == "Nothing is left to review"


def test_an_amount_unlike_the_reading_is_questioned_before_it_can_be_passed(open_desk, store):
    clerk = open_desk(differing())
    clerk.type("250000")
    clerk.press("Ctrl+Return")
    assert "Neither words nor figures were read as 2,50,000" in clerk.notice
    assert statuses(store) == [Status.REVIEW]
    clerk.press("Ctrl+Return")
    assert statuses(store) == [Status.CORRECTED]


def test_every_missing_field_can_be_keyed(open_desk, store):
    clerk = open_desk(
        reading_of(legal_amount=None, courtesy_amount=None, date=None, micr=None, payee=None)
    )
    for text in ("1250.50", "130625", "000009 500002001 31", "<b>Sample</b> & Sons"):
        clerk.type(text)
        clerk.press("Return")
    final = item_of(store, 1).standing.particulars
    assert (str(final.amount), str(final.date)) == ("1250.50", "2025-06-13")
    assert (final.code_line, final.payee) == ("⑈000009⑈500002001⑆31", "<b>Sample</b> & Sons")


def test_digits_type_even_on_the_signature(open_desk):
    clerk = open_desk(reading_of(signed=False))
    assert clerk.entry == "Not signed"
    clerk.type("27")
    assert clerk.entry == "27"


def test_what_is_keyed_survives_moving_about_and_an_import(open_desk, store):
    clerk = open_desk(differing(1), differing(2))
    clerk.type("25,0")
    add_cheque(store, differing(3))
    clerk.desk.refresh(importing=True)
    clerk.type("0")
    clerk.press("Tab", "Shift+Backtab", "Down", "Ctrl+3", "Ctrl+1")
    assert (clerk.title, clerk.entry) == ("No. 000001", "25,00")


def test_what_is_keyed_is_there_when_the_window_opens_again_until_it_is_confirmed(open_desk, store):
    clerk = open_desk(differing(1), differing(2))
    clerk.type("2500000")
    assert clerk.window.close()
    again = open_desk()
    assert (again.entry, statuses(store)[0]) == ("2500000", Status.REVIEW)
    again.press("Return", "Ctrl+Z")
    assert (again.title, again.entry) == ("No. 000001", "")


def test_closing_warns_once_if_what_is_keyed_cannot_be_kept(open_desk, other_program):
    clerk = open_desk(differing())
    clerk.type("25")
    other_program.execute("BEGIN IMMEDIATE")
    assert not clerk.window.close()
    assert "cannot be kept" in clerk.window.status.message.text()
    assert clerk.window.close()


def test_a_failed_save_keeps_the_cheque_and_the_keyed_value(open_desk, store, other_program):
    clerk = open_desk(differing(1), differing(2))
    other_program.execute("BEGIN IMMEDIATE")
    clerk.type("2500000")
    clerk.press("Return")
    assert "locked by another program" in clerk.notice
    assert (clerk.title, clerk.entry) == ("No. 000001", "2500000")
    other_program.execute("ROLLBACK")
    clerk.press("Return")
    assert statuses(store) == [Status.CONFIRMED, Status.REVIEW]


def test_a_return_at_another_desk_is_shown_and_not_overwritten(open_desk, store):
    clerk = open_desk(differing())
    officer = verifier_at(store, "officer")
    officer.return_unpaid(officer.review(item_of(store, 1)), "20")
    clerk.press("F1", "Return")
    assert "changed while it was open" in clerk.notice
    clerk.press("Return")
    assert "20 Payment stopped" in clerk.notice
    assert statuses(store) == [Status.RETURNED]


def test_a_correction_at_another_desk_is_not_overwritten_by_a_second_enter(open_desk, store):
    clerk = open_desk(differing())
    other = open_desk()
    other.desk.go_to(1)
    other.wait_for("has this cheque open too")
    other.press("F2", "Return")
    other.window.close()
    clerk.window.activateWindow()
    clerk.press("F1", "Return", "Return")
    assert "Another verdict" in clerk.notice
    assert item_of(store, 1).standing.particulars.amount == 25000000


@pytest.mark.parametrize(
    ("keys", "code"),
    [([], "34"), (["Down"], "39"), (["2", "0"], "20"), (["9", "Return", "Up"], "41")],
)
def test_a_cheque_is_returned_with_the_fitting_code_or_another(open_desk, store, keys, code):
    clerk = open_desk(differing(1), differing(2))
    clerk.press("Ctrl+R", *keys, "Return")
    assert item_of(store, 1).standing.return_code == code
    clerk.type("7")
    assert (clerk.title, clerk.entry) == ("No. 000002", "7")


def test_escape_leaves_a_return_unmade(open_desk, store):
    clerk = open_desk(differing())
    clerk.press("2", "Ctrl+R", "Esc", "5")
    assert (clerk.entry, statuses(store)) == ("25", [Status.REVIEW])


def test_undo_brings_back_one_cheque_after_another(open_desk, store):
    clerk = open_desk(differing(1), differing(2))
    clerk.press("F1", "Return", "Ctrl+R", "Return", "Ctrl+Z")
    assert clerk.title == "No. 000002"
    clerk.press("7", "Ctrl+Z")
    assert (clerk.title, clerk.entry, statuses(store)) == ("No. 000001", "", [Status.REVIEW] * 2)
    clerk.press("Ctrl+Z")
    assert "nothing" in clerk.window.status.message.text()


def test_an_accepted_cheque_can_be_opened_and_overruled(open_desk, store):
    clerk = open_desk(reading_of())
    clerk.press("Ctrl+2")
    clerk.type("210000")
    clerk.press("Return", "Ctrl+Return")
    assert item_of(store, 1).standing.particulars.amount == 210000
    assert "Corrected by clerk" in clerk.notice
    verdict = item_of(store, 1).verdict_id
    clerk.press("Return")
    assert item_of(store, 1).verdict_id == verdict


def test_the_next_cheque_is_converted_and_shrunk_before_the_key(open_desk, monkeypatch):
    prepared = []
    prepare = ChequeView.prepare
    monkeypatch.setattr(ChequeView, "prepare", lambda *args: prepared.append(prepare(*args)))
    clerk = open_desk(differing(1), differing(2))
    clerk.wait_until(lambda: bool(prepared))
    monkeypatch.delattr("workstation.ui.desk.review.panel.to_pixmap")
    clerk.press("Down")
    monkeypatch.undo()
    assert clerk.title == "No. 000002"


def test_the_key_of_a_forbidden_screen_keys_no_digit(open_desk, store):
    staff_office(store)
    clerk = open_desk(differing())
    clerk.type("25")
    clerk.press("Alt+5")
    assert clerk.entry == "25"


def test_a_new_reason_about_the_date_needs_only_its_rule_and_its_name(
    open_desk, store, monkeypatch
):
    monkeypatch.setattr("workstation.services.desk.review.date_fault", lambda *_: ReasonCode.LATE)
    clerk = open_desk(reading_of(date="2025-01-01"))
    assert clerk.notice == "Presented late: dated 1 January 2025."
    clerk.press("Ctrl+Return")
    assert store.verdict(item_of(store, 1).verdict_id).overruled == ("date:late",)


@pytest.mark.usefixtures("qapp")
def test_every_objection_has_a_name_and_a_stored_value_of_its_own():
    objections, names = (*DeskObjection, *ReasonCode), DisplayNames()
    assert all(objection_named(each.value) is each for each in objections)
    assert len(set(map(names.objection, objections))) == len(objections)


def test_the_next_cheque_is_painted_once_from_what_was_prepared(open_desk, monkeypatch):
    drawn, draw = [], rows._picture_of
    monkeypatch.setattr(rows, "_picture_of", lambda row, *x: drawn.append(row) or draw(row, *x))
    clerk = open_desk(differing(1), reading_of(2, signed=False), differing(3))
    clerk.press("F1", "Return")
    clerk.wait_until(lambda: any(row.title.startswith("000003") for row in drawn))
    painted, paint = [], Magnifier._paint_crop
    monkeypatch.setattr(Magnifier, "_paint_crop", lambda *x: painted.append(x[0]) or paint(*x))
    QApplication.processEvents()
    painted.clear()
    clerk.press("Ctrl+Return")
    drawn.clear()
    for _ in range(3):
        QApplication.sendPostedEvents()
    assert (clerk.title, len(painted), drawn) == ("No. 000003", 2, [])
