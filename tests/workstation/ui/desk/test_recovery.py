"""The desk after a crash, a lost connection or a wrong choice of country."""

import os
import subprocess
import sys
from contextlib import closing

from tests.workstation import cash_letters
from tests.workstation.postgresql import Cable
from tests.workstation.support import (
    CHECKER,
    CLERK,
    add_cheque,
    all_items,
    differing,
    session_at,
    specimen,
)
from workstation.errors import ConnectionLostError, StoreError
from workstation.keying.parts import ChequePart
from workstation.records.items import Status
from workstation.services.accounts.management import open_account
from workstation.services.desk.claims import Claims
from workstation.services.desk.queue import ItemQueue
from workstation.services.desk.verifier import Verifier
from workstation.services.intake.foreign_cheques import may_be_foreign, read_abroad
from workstation.services.intake.importing import new_import
from workstation.store.location import open_store
from workstation.ui.widgets.form_dialog import FormDialog


def test_the_cheque_of_a_crashed_desk_is_free_at_once(open_desk, store, session, monkeypatch):
    crashed, running = (add_cheque(store, differing(number)) for number in (1, 2))
    Claims(session).hold(running.id)
    with subprocess.Popen([sys.executable, "-c", ""]) as ended, monkeypatch.context() as patch:
        patch.setattr(os, "getpid", lambda: ended.pid)
        Claims(session).hold(crashed.id)
    clerk = open_desk()
    assert clerk.title == "No. 000001"
    assert "open too" not in clerk.window.status.message.text()
    clerk.desk.go_to(running.id)
    assert f"{CLERK} has this cheque open too" in clerk.window.status.message.text()


def test_a_crashed_desk_starts_again_at_its_cheque_with_what_was_keyed(
    open_desk, store, session, monkeypatch
):
    *_, own, anothers = (add_cheque(store, differing(number)) for number in (1, 2, 3))
    verifier = Verifier(session)
    verifier.review(own).key(ChequePart.AMOUNT, "2500")
    verifier.save_drafts()
    with subprocess.Popen([sys.executable, "-c", ""]) as ended, monkeypatch.context() as patch:
        patch.setattr(os, "getpid", lambda: ended.pid)
        Claims(session_at(store, CHECKER)).hold(anothers.id)
        Claims(session).hold(own.id)
    clerk = open_desk()
    assert (clerk.title, clerk.entry) == ("No. 000002", "2500")
    assert "was open when the desk stopped" in clerk.window.status.message.text()


def test_a_screen_opened_without_a_connection_loads_when_it_is_back(open_desk, server, url):
    with closing(Cable(server)) as cable, closing(open_store(cable.url)) as remote:
        open_account(session_at(remote), "dairy", "english", ["Model Dairy"])
        officer = open_desk(on=remote)
        cable.is_pulled = True
        officer.desk.heartbeat.take()
        officer.wait_until(officer.window.status.link.isVisible)
        officer.press("Alt+2")
        stage = officer.window.screen_named("accounts").widget.stage
        assert stage.notice.text().startswith("postgresql://")
        cable.is_pulled = False
        officer.desk.heartbeat.take()
        officer.wait_for("Connected again")
        assert (stage.notice.isVisible(), stage.title.text()) == (False, "Model Dairy")
        officer.window.close_now()


def test_the_notice_of_a_lost_connection_goes_when_it_is_back(open_desk, monkeypatch):
    def lose(*_):
        raise ConnectionLostError("lost")

    monkeypatch.setattr(Verifier, "confirm", lose)
    clerk = open_desk(differing())
    clerk.press("F1", "Return")
    assert "is lost" in clerk.notice
    clerk.desk.heartbeat.take()
    clerk.wait_until(lambda: "is back" in clerk.notice and "lost" not in clerk.notice)


def test_a_verdict_that_fails_with_the_next_claim_is_not_shown_as_stored(
    open_desk, store, monkeypatch
):
    def refuse(*_):
        raise StoreError("the disk is full")

    clerk = open_desk(differing(1), differing(2))
    clerk.type("2500000")
    with monkeypatch.context() as patch:
        patch.setattr(Claims, "next", refuse)
        clerk.press("Return")
    assert (clerk.title, clerk.notice[:9]) == ("No. 000001", "Not saved")
    assert all(item.verdict_id is None for item in all_items(store))
    clerk.press("Down", "Up", "Return")
    assert all_items(store)[0].standing.particulars.amount == 2500000
    assert clerk.title == "No. 000002"


def test_a_cheque_of_another_country_is_offered_its_profile(open_desk, store, tmp_path):
    specimen(amount=125, profile="us").save(tmp_path / "us.png")
    clerk = open_desk()
    clerk.drop(tmp_path / "us.png")
    clerk.wait_until(clerk.desk.country.button.isVisible)
    clerk.press("Ctrl+Shift+K")
    [item] = all_items(store)
    assert (item.profile, item.standing.status) == ("us", Status.ACCEPTED)
    assert not store.check_audit().faults


def without_code_line(picture):
    width, height = picture.size
    picture.paste(
        picture.getpixel((width // 2, height - 5)), (0, round(0.84 * height), width, height)
    )
    return picture


def test_a_cheque_with_no_code_line_is_offered_the_country_of_its_currency(
    open_desk, store, tmp_path
):
    without_code_line(specimen(amount=125, profile="us")).save(tmp_path / "us.png")
    clerk = open_desk()
    clerk.drop(tmp_path / "us.png")
    clerk.wait_for("names the currency of United States")
    clerk.press("Ctrl+Shift+K")
    [item] = all_items(store)
    assert (item.profile, item.standing.status) == ("us", Status.REVIEW)


def test_a_cheque_with_no_code_line_that_names_its_own_currency_gets_no_offer(session, tmp_path):
    without_code_line(specimen()).save(tmp_path / "india.png")
    new_import(session, [tmp_path / "india.png"]).run()
    case = ItemQueue(session).case(1)
    assert may_be_foreign(case)
    assert read_abroad(session, case) is None


def test_a_clearing_file_leaves_no_batch_and_is_offered_its_profile(open_desk, store, tmp_path):
    (path := tmp_path / "in.x937").write_bytes(
        cash_letters.as_bytes(cash_letters.letter(cash_letters.cheque()))
    )
    clerk = open_desk()
    clerk.drop(path)
    clerk.wait_until(lambda: clerk.window.findChild(FormDialog) is not None)
    assert not store.batches()
    clerk.window.findChild(FormDialog).button.click()
    clerk.wait_until(lambda: bool(all_items(store)))
    assert all_items(store)[0].profile == "us"


def test_every_screen_fits_a_full_hd_screen_at_double_size(open_desk):
    clerk = open_desk(differing())
    clerk.press(*(f"Alt+{number}" for number in range(1, 9)))
    least = clerk.window.minimumSizeHint()
    assert least.width() <= 960
    assert least.height() <= 510
