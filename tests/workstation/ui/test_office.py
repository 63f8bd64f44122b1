"""The Office screen, from the keyboard."""

import pypdfium2
import pytest
from PySide6.QtWidgets import QApplication, QFileDialog, QLabel

from tests.workstation.support import (
    CLERK,
    SUPERVISOR,
    add_cheque,
    all_items,
    differing,
    key_amount,
    reading_of,
    run,
    session_at,
    staff_office,
)
from workstation.records.office import AuditEvent, StaffRole
from workstation.services.desk import second_key
from workstation.services.office import staff
from workstation.ui.office.restore_dialog import RestoreDialog
from workstation.ui.office.wording import OfficeWording
from workstation.ui.shell.sign_in import ChangePasswordDialog
from workstation.ui.widgets.form_dialog import ConfirmationDialog


@pytest.fixture
def open_office(open_desk, store):
    """On a batch of 2,70,000 and 25,00,000, whose figures say 2,50,00,000."""
    add_cheque(store, reading_of(1), batch="<b>सुबह</b>")
    key_amount(store, add_cheque(store, differing(2), batch="<b>सुबह</b>").id, "2500000")

    def open_window(*keys, operator=CLERK):
        clerk = open_desk(operator=operator)
        clerk.press("Alt+4", *keys)
        return clerk, clerk.window.screen_named("office").widget

    return open_window


def key_slip(clerk, count, total):
    for text in (count, total):
        clerk.type(text)
        clerk.press("Return")


def test_a_difference_leads_to_its_cheque_and_the_batch_is_then_released(open_office, store):
    clerk, office = open_office()
    key_slip(clerk, "2", "2,52,70,000")
    page = office.batches
    assert page.notice.text() == "The cheques come to ₹2,25,00,000.00 less than the slip."
    clerk.wait_until(lambda: page.explanations.count() == 1)
    assert page.explanations.item(0).text().startswith("If No. 000002 (2.png) were for ₹2,50,")
    clerk.press("Ctrl+L")
    assert "say why" in page.notice.text()
    page.explanations.setFocus()
    clerk.press("Return")
    assert (clerk.desk.isVisible(), clerk.title) == (True, "No. 000002")
    clerk.press("F2", "Return", "Alt+4")
    assert page.notice.text() == "It balances."
    clerk.press("Ctrl+R", "Ctrl+L")
    clerk.wait_until(clerk.window.findChild(ConfirmationDialog).isActiveWindow)
    assert store.batches()[1].release is None
    clerk.press("Tab", "Return")
    assert store.batches()[1].release.excuse is None
    assert "read-only" in page.notice.text()


def test_only_a_supervisor_is_offered_the_other_pages_and_an_unbalanced_release(open_office, store):
    staff_office(store)
    clerk, office = open_office("Ctrl+3")
    key_slip(clerk, "3", "1")
    clerk.press("Ctrl+L")
    assert office.batches.isVisible()
    assert not clerk.window.findChild(ConfirmationDialog)
    assert store.batches()[1].release is None
    clerk.window.close()
    supervisor, office = open_office(operator=SUPERVISOR)
    office.batches.excuse.setFocus()
    supervisor.type("one was torn")
    supervisor.press("Ctrl+L")
    supervisor.window.findChild(ConfirmationDialog).button.click()
    assert store.batches()[1].release.excuse == "one was torn"


def test_the_day_is_shown_and_saved_as_a_pdf(open_office, tmp_path, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "d.pdf"), ""))
    clerk, office = open_office("Ctrl+2")
    clerk.wait_until(lambda: "Automatic rate, 50.0%" in office.day.sheet.accessibleName())
    assert "Cleared, Hidden" in office.day.sheet.accessibleName()
    clerk.press("Ctrl+1")
    key_slip(clerk, "2", "2770000")
    clerk.press("Ctrl+2")
    clerk.wait_until(lambda: "Cleared, ₹" in office.day.sheet.accessibleName())
    clerk.press("Ctrl+P")
    with pypdfium2.PdfDocument((tmp_path / "d.pdf").read_bytes()) as pdf:
        text = " ".join(pdf[0].get_textpage().get_text_range().split())
    assert all(each in text for each in ("16 June 2025", "50.0%", "<b>", "27,70,000.00"))


def test_an_operator_and_a_limit_are_set(open_office, store):
    clerk, office = open_office("Ctrl+3")
    clerk.type("second")
    clerk.press("Tab", "Tab", "Space", "Return")
    roles = {name: each.roles for name, each in store.operators.everyone().items()}
    assert roles == {CLERK: {StaffRole.SUPERVISOR}, "second": {StaffRole.CLERK, StaffRole.OFFICER}}
    clerk.press(*["Tab"] * 6)
    clerk.type("5,00,000")
    clerk.press("Return")
    assert second_key.get_limit(session_at(store), "india") == 500000
    assert "₹5,00,000.00" in office.people.notice.text()


def test_the_records_are_checked_backed_up_and_restored(
    open_office, store, tmp_path, monkeypatch, other_program
):
    for chooser in ("getSaveFileName", "getOpenFileName"):
        monkeypatch.setattr(QFileDialog, chooser, lambda *_: (str(tmp_path / "backup.db"), ""))
    clerk, office = open_office("Ctrl+4", "Ctrl+B")

    def wait_for(text):
        clerk.wait_until(lambda: text in office.records.notice.text())

    wait_for("Backed up")
    add_cheque(store, differing(3))
    other_program.execute("UPDATE items SET payee = 'Other' WHERE id = 1")
    clerk.press("F5")
    wait_for("cheque 000001 (item 1, 1.png) was changed")
    clerk.press("Ctrl+Shift+B")
    clerk.wait_until(lambda: office.findChild(RestoreDialog) is not None)
    question = office.findChild(RestoreDialog)
    told = [label.text() for label in question.findChildren(QLabel)]
    assert told[told.index("Cheques") + 1] == "1"
    question.button.click()
    wait_for("Restored")
    assert len(all_items(store)) == 2
    assert office.records.acts.topLevelItem(0).text(2) == "Restored"


def test_every_page_fits_a_small_screen(open_office):
    clerk, _ = open_office("Ctrl+2", "Ctrl+3", "Ctrl+4")
    QApplication.processEvents()
    least = clerk.window.minimumSizeHint()
    assert least.width() <= 1366
    assert least.height() <= 680
    of_cheques = {
        AuditEvent.READING,
        AuditEvent.VERDICT,
        AuditEvent.STANDING,
        AuditEvent.BACK,
        AuditEvent.ADOPTED,
    }
    assert all(OfficeWording().act(act) for act in set(AuditEvent) - of_cheques)


def test_a_batch_lists_its_cheques_but_no_amount_before_the_slip_is_keyed(open_office):
    clerk, office = open_office()
    page = office.batches

    def shown():
        return f"{page.model.row(0)} {page.cheques.row(1)} {page.slip.held[1].text()}"

    assert "No. 000002" in shown()
    assert "₹" not in shown()
    key_slip(clerk, "2", "1")
    assert shown().count("₹") == 3
    page.cheque_list.setFocus()
    clerk.press("Down", "Down", "Return")
    assert (clerk.desk.isVisible(), clerk.title) == (True, "No. 000002")


def test_a_stale_cheque_that_was_passed_is_reported_and_can_be_found(open_desk, db):
    clerk = open_desk(reading_of(7, date="2020-01-01"), reading_of(8, signed=False))
    clerk.press("Ctrl+Return", "Ctrl+Return", "Alt+4", "Ctrl+4", "Ctrl+F")
    records = clerk.window.screen_named("office").widget.records
    assert records.acts.topLevelItemCount() == 3
    records.filter.setCurrentText("Overrides")
    assert records.acts.topLevelItemCount() == 2
    clerk.type("stale 2,70,000\r")
    assert records.acts.topLevelItemCount() == 1
    assert records.acts.topLevelItem(0).text(3).startswith("No. 000007 · ₹2,70,000.00")
    summary = run("summary", "--db", db, "--today", "2025-06-16", "--profile", "india").stdout
    assert "270000.00) by clerk: date:stale_date" in summary


def test_a_clerk_changes_their_own_password_given_the_present_one(open_desk, store):
    staff.set_password(staff_office(store), CLERK, "the old one")
    clerk = open_desk()
    menu = clerk.window.menuBar().actions()[-2].menu()
    next(each for each in menu.actions() if "password" in each.text()).trigger()
    dialog = clerk.window.findChild(ChangePasswordDialog)
    clerk.wait_until(dialog.isActiveWindow)
    clerk.type("a guess\rthe new one\rthe new one\r")
    assert dialog.error.text() == "The password is wrong."
    clerk.type("the old one\rthe new one\rthe new one\r")
    assert session_at(store).authenticate(CLERK, "the new one") == CLERK


def test_a_setting_that_is_being_keyed_outlasts_a_lost_connection(open_office):
    clerk, office = open_office("Ctrl+5", "Ctrl+A")
    clerk.type("1/5000")
    for is_connected in (False, True):
        clerk.desk.heartbeat.set_connected(is_connected)
    assert office.checks.risk.text() == "1/5000"
