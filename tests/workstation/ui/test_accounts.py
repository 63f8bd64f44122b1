"""The Accounts screen, as an officer works it."""

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QFileDialog

from recognizers import Field
from recognizers.imaging.ink import PIXELS_PER_MM
from tests.workstation.paperwork import (
    ACCOUNT,
    enrol,
    fill_in,
    leave_empty,
    scanned,
    strike_out,
)
from tests.workstation.support import (
    INDIA,
    on_both_stores,
    reading_of,
    session_at,
    specimen,
    statuses,
)
from workstation.files.forms.layout import word_pages
from workstation.records.accounts import Provenance
from workstation.records.items import Status
from workstation.services.accounts.lookup import search_accounts
from workstation.services.accounts.management import open_account, print_form
from workstation.ui.common.theme import Tone
from workstation.ui.widgets.form_dialog import ConfirmationDialog


@pytest.fixture
def at_accounts(open_desk):
    def open_screen(*readings):
        officer = open_desk(*readings)
        officer.press("Alt+2")
        return officer, officer.window.screen_named("accounts").widget.stage

    return open_screen


def drag(editor, *points):
    """Through points in the pixels of the box's paper."""
    first, *others = (editor.from_paper().map(QPointF(*each)).toPoint() for each in points)
    QTest.mousePress(editor, Qt.MouseButton.LeftButton, pos=first)
    for point in others:
        QTest.mouseMove(editor, point)
    QTest.mouseRelease(editor, Qt.MouseButton.LeftButton, pos=others[-1])


def test_an_account_is_opened_found_and_changed_from_the_keyboard(at_accounts, store):
    enrol(store, "one", account="another")
    officer, stage = at_accounts()
    for _ in range(2):
        officer.press("Ctrl+N")
        officer.type("000009 500002001 000777 31")
        officer.press("Tab", "Down", "Tab")
        officer.type("<b>Model</b> Dairy")
        officer.press("Return")
    assert stage.details.error.text() == f"Account {ACCOUNT} exists already."
    officer.press("Esc", "F2", "Tab")
    officer.type("नमूना")
    officer.press("Return", "Ctrl+F", "Down")
    assert stage.title.text() == "another"
    officer.type("नमू")
    officer.press("Return")
    assert stage.title.text() == "<b>Model</b> Dairy, नमूना"
    assert store.accounts.get(ACCOUNT).language == "hindi"


def test_the_desks_keys_do_nothing_on_another_screen(at_accounts, store):
    officer, _ = at_accounts(reading_of(signed=False))
    officer.press("Alt+1", "Ctrl+Return", "Alt+2", "Ctrl+Z", "Alt+3", "Ctrl+Z")
    assert statuses(store) == [Status.CONFIRMED]


def test_a_form_is_put_right_box_by_box_and_accepted(at_accounts, session, store, tmp_path):
    spoil = {"two": leave_empty, "twelve": strike_out, "twenty": strike_out}
    for name, page in ((ACCOUNT, 0), ("another", -1)):
        account = open_account(session, name, "english", ["Model Dairy"])
        print_form(session, account, tmp_path / "form.pdf")
        pages = fill_in(tmp_path / "form.pdf", account, INDIA, spoil=spoil)
        three = word_pages(INDIA.language("english"))[0].boxes[2].area.in_pixels(PIXELS_PER_MM)
        pages[0][three.y + 45 : three.y + 48, three.right - 60 : three.right + 12] = 40
        scanned(pages[page], 176).save(tmp_path / f"{name}.png", compress_level=1)
    officer, stage = at_accounts()
    form = stage.form
    officer.drop(tmp_path / "another.png", tmp_path / f"{ACCOUNT}.png", tmp_path / "lost.png")
    officer.wait_until(form.isVisible)
    for message in ("left out: 4", "missing", "account another", "lost.png: there is no such file"):
        assert message in form.notice.text()
    assert [each.state for each in form.grid.tiles[:5]] == [
        "Empty",
        "Overflows",
        "Struck out",
        "Struck out",
        "",
    ]

    drag(form.editor, (60, 30), (90, 70), (120, 30), (150, 70))
    officer.press("Return")
    drag(form.editor, (60, 45), (290, 135))
    officer.press("Return", "Space", "Return", "W")
    drag(form.editor, (60, 30), (90, 70))
    officer.press("Ctrl+Z")
    assert not officer.window.close()
    assert "has not been accepted" in officer.window.status.message.text()
    officer.press("Ctrl+Return")
    kept = {each.sample.label: each.sample for each in store.templates.of_account(ACCOUNT)}
    assert (kept["two"].provenance, kept["twelve"].provenance) == (Provenance.PEN, Provenance.FORM)
    assert kept["three"].place == f"{ACCOUNT}.png, form page 1, box 3"
    assert stage.gallery.missing.text() == "Missing: twenty"
    assert store.templates.of_account("another") == []


def test_a_signature_is_written_on_the_screen_with_no_paper(at_accounts, session, store):
    open_account(session, ACCOUNT, "english", ["Model Dairy"])
    officer, stage = at_accounts()
    officer.press("Ctrl+W", "End")
    drag(stage.form.editor, (60, 130), (120, 60), (180, 150), (300, 80))
    officer.press("Ctrl+Return")
    [template] = store.templates.of_account(ACCOUNT)
    assert (template.sample.field, template.sample.label) == (Field.SIGNATURE, "Model Dairy")
    assert stage.gallery.provenance.text().startswith("Written on the screen; accepted by clerk")


def test_a_form_needs_a_language_and_a_place_to_be_saved(at_accounts, store, db, monkeypatch):
    enrol(store, "one")
    officer, stage = at_accounts()
    officer.press("Ctrl+P")
    assert stage.details.error.text() == "Choose its language first."
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(db), ""))
    officer.press("Down", "Return", "Ctrl+P")
    officer.wait_until(stage.notice.isVisible)
    assert "is the database itself" in stage.notice.text()


def test_a_template_is_retired_and_all_are_erased_only_after_a_question(at_accounts, store):
    for word in ("two", "one"):
        enrol(store, word)
    officer, stage = at_accounts()
    officer.press("Return", "Right", "Del")
    assert [(each.title, each.state) for each in stage.gallery.grid.tiles] == [
        ("one", "List"),
        ("two", "Retired"),
    ]
    officer.press("Ctrl+Del")
    question = officer.window.findChild(ConfirmationDialog)
    assert len(store.templates.of_account(ACCOUNT)) == 2
    assert question.focusWidget() is question.cancel
    assert question.height() == question.heightForWidth(question.width())
    question.button.click()
    assert store.templates.of_account(ACCOUNT) == []
    assert "erased" in stage.placeholder.title.text()
    assert not stage.gallery.grid.tiles


def test_only_a_whole_code_line_is_confirmed_and_a_broken_one_is_refused(at_accounts, store):
    officer, stage = at_accounts()
    officer.press("Ctrl+N")
    for digits, tone in (
        ("911010049001545", Tone.DOUBT),
        ("000009 500002001 000777 31", Tone.GOOD),
    ):
        stage.details.name.setText(digits)
        assert stage.details.name_note.tone is tone
    stage.details.name.setText("000009 50000201 000777 31")
    officer.press("Return")
    assert "one may be missing" in stage.details.error.text()
    assert not store.accounts.names()


def test_an_account_is_opened_from_the_desk_and_found_by_its_printed_number(open_desk, store):
    officer = open_desk(reading_of(signed=False))
    officer.press("Ctrl+N")
    officer.type("Model Dairy\t\t9110 1004 9001 545\r")
    assert store.accounts.get(ACCOUNT).printed_number == "911010049001545"
    assert search_accounts(session_at(store), "911010049001545") == [ACCOUNT]


def test_an_account_is_opened_from_the_scan_of_a_leaf(at_accounts, tmp_path, monkeypatch):
    specimen(words="", figures="", payee="", signed=False).save(leaf := tmp_path / "leaf.png")
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: ([str(leaf)], ""))
    officer, stage = at_accounts()
    officer.press("Ctrl+Shift+N")
    officer.wait_until(lambda: stage.details.name.text() == "999991001-000777")


@on_both_stores
def test_an_account_is_renamed_merged_and_deleted(at_accounts, store):
    def rename(name):
        officer.press("F2")
        stage.details.name.setText(name)
        officer.press("Return")

    enrol(store, "one", account="12345")
    enrol(store, "two")
    officer, stage = at_accounts()
    rename("Dairy")
    assert store.accounts.names() == [ACCOUNT, "Dairy"]
    said = officer.window.status.message.text
    assert said() == "Account 12345 is now Dairy."
    rename(ACCOUNT)
    assert stage.details.name_note.text().endswith("Saving merges this one into it.")
    assert len(store.accounts.names()) == 2
    stage.findChild(ConfirmationDialog).button.click()
    assert (store.accounts.names(), len(store.templates.of_account(ACCOUNT))) == ([ACCOUNT], 2)
    assert said() == f"Account Dairy is merged into {ACCOUNT}."
    screen = officer.window.screen_named("accounts").widget
    screen.ask_to_delete()
    screen.findChildren(ConfirmationDialog, options=Qt.FindChildOption.FindDirectChildrenOnly)[
        0
    ].accept()
    assert not store.accounts.names()
    assert not store.templates.shared_members()
    assert said() == f"Account {ACCOUNT} is deleted."


def test_words_of_no_known_language_do_not_count_as_a_whole_enrolment(at_accounts, store):
    enrol(store, "xyzzy", account="another")
    officer, _ = at_accounts()
    assert officer.window.screen_named("accounts").widget.list.model.row(0).tone is Tone.MUTED
