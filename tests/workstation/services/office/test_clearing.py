"""Clearing files, in and out."""

import io
from contextlib import closing
from decimal import Decimal

import numpy as np
import pytest
from PIL import Image

from recognizers import Box, Field, ReasonCode, load_profile
from recognizers.specimens import Specimen, render_back
from tests.workstation.cash_letters import (
    RECEIVER,
    SENDER,
    as_bytes,
    cheque,
    g4,
    letter,
    returned,
)
from tests.workstation.processes import dies
from tests.workstation.support import (
    CHECKER,
    CLERK,
    TODAY,
    all_items,
    encoded,
    item_of,
    key_amount,
    on_both_stores,
    run,
    session_at,
    specimen,
    staff_office,
    statuses,
    verifier_at,
)
from workstation.errors import ExportError, NotAllowedError
from workstation.files.x9.items import BACK, FRONT
from workstation.files.x9.reading import read_items
from workstation.keying.parts import ChequePart
from workstation.records.items import ControlTotals, Status
from workstation.records.office import AuditEvent
from workstation.services.common.page_images import back_page
from workstation.services.common.session import Session
from workstation.services.desk import second_key
from workstation.services.desk.history import history_of
from workstation.services.desk.objections import DeskObjection
from workstation.services.intake.importing import new_import
from workstation.services.intake.watch_folder import FolderWatch
from workstation.services.intake.worker import Worker
from workstation.services.office import balancing, clearing
from workstation.services.office.clearing import CashLetterOrder, write_letter
from workstation.store.location import open_store

US = load_profile("us")
IMAGELESS = letter(cheque(), cheque(700, 1202), returned(900, 1203, "C"))
BLANK = encoded(Image.new("1", (1200, 550), 1), "TIFF", compression="group4")


def import_paths(store, *paths, read=True):
    return new_import(Session(store, CLERK, US, TODAY), paths, read=read).run()


def import_letter(location, path):
    with closing(open_store(location)) as store:
        return import_paths(store, path)


def written(session, **order):
    write_letter(session, CashLetterOrder(**order), stream := io.BytesIO())
    stream.seek(0)
    return list(read_items(stream))


def return_unpaid(store, item_id, code):
    verifier = verifier_at(store)
    return verifier.return_unpaid(verifier.review(item_of(store, item_id)), code)


@pytest.fixture
def file_of(tmp_path):
    def write(records, name="in.x937"):
        (path := tmp_path / name).write_bytes(as_bytes(records))
        return path

    return write


@pytest.fixture
def decided(store, file_of):
    """The first item is cleared for another amount, and the others are returned."""
    import_paths(store, file_of(IMAGELESS))
    clear(store, 1, "125.00")
    return_unpaid(store, 2, "O")
    return_unpaid(store, 3, "A")


def clear(store, item_id, amount):
    verifier = verifier_at(store)
    review = verifier.review(item_of(store, item_id))
    review.key(ChequePart.AMOUNT, amount)
    while not review.settle(ChequePart.AMOUNT):
        review.overrule(ChequePart.AMOUNT)
    return verifier.confirm(review)


@on_both_stores
def test_each_file_is_a_batch_with_its_control_totals_and_comes_in_once(store, file_of):
    paths = file_of(IMAGELESS), file_of(letter(cheque(5, 1300)), "other")
    assert import_paths(store, *paths).review == 4
    head = store.audit.head()
    assert (import_paths(store, *paths).known, store.audit.head()) == (4, head)
    assert [(each.name, each.expected) for each in store.batches().values()] == [
        ("in.x937", ControlTotals(3, Decimal("141.50"))),
        ("other", ControlTotals(1, Decimal("0.05"))),
    ]
    assert balancing.balance_of(session_at(store), 1).is_balanced
    assert [item.reason for item in all_items(store)][1:3] == ["no_image", "came_back"]
    assert not store.check_audit().faults


def test_an_unsound_file_stores_only_the_cause_and_another_profile_nothing(store, session, file_of):
    import_paths(store, file_of(IMAGELESS[:-1], "cut.icl"))
    [indian] = new_import(session, [file_of(IMAGELESS)]).run().foreign
    [cut] = (item.cause for item in all_items(store))
    assert cut.startswith("record 12: the file is cut off")
    assert "takes the profile us" in indian.cause


def test_a_killed_import_is_finished_in_the_same_batch(store, db, file_of):
    path = file_of(IMAGELESS)
    assert dies(import_letter, (db, path), "INSERT INTO readings", 1)
    assert len(all_items(store)) == 1
    import_letter(db, path)
    assert [item.batch_id for item in all_items(store)] == [1, 1, 1]
    assert balancing.balance_of(session_at(store), 1).is_balanced


def test_a_watched_file_waits_until_it_is_whole_and_a_worker_reads_it(store, file_of, tmp_path):
    session = Session(store, CLERK, US, TODAY)
    watch = FolderWatch(session, tmp_path, settle=0, read=False)
    file_of(IMAGELESS[:5])
    assert watch.poll() is watch.poll() is None
    file_of(IMAGELESS)
    assert (watch.poll() or watch.poll()).queued == 3
    assert list(Worker(session).drain()) == [Status.REVIEW] * 3
    assert balancing.balance_of(session_at(store), 1).is_balanced


def test_an_amount_that_the_image_contradicts_is_stopped_and_returned_as_claimed(store, file_of):
    items = cheque(images=[g4(), BLANK]), cheque(92550, 1202, [g4(1202)])
    import_paths(store, file_of(letter(*items)))
    sound, raised = all_items(store)
    assert (sound.standing.status, raised.reason) == (Status.ACCEPTED, "stated_amount_differs")
    verifier = verifier_at(store)
    assert back_page(session_at(store), verifier.review(sound).case).shape[:2] == (550, 1200)
    verifier.assign(verifier.review(raised).case, "someone")
    review = verifier.review(item_of(store, 2))
    assert review.case.reading.decision.amount == Decimal("925.50")
    assert (review.text(ChequePart.AMOUNT), review.offers(ChequePart.AMOUNT)[0].value) == (
        "",
        "125.50",
    )
    review.key(ChequePart.AMOUNT, review.offers(ChequePart.AMOUNT)[-1].text)
    assert review.value(ChequePart.AMOUNT) == Decimal("925.50")
    assert review.objection(ChequePart.AMOUNT) is DeskObjection.UNLIKE_READING
    review.key(ChequePart.AMOUNT, "125.50")
    verifier.return_unpaid(review, "W")
    assert balancing.balance_of(session_at(store), 1).is_balanced
    assert verifier.review(item_of(store, 2)).text(ChequePart.AMOUNT) == ""
    [back] = written(session_at(store), of_returns=True)
    assert (back.amount, back.return_code, back.image(FRONT)) == (Decimal("925.50"), "W", g4(1202))


def test_an_item_without_an_image_is_passed_only_on_purpose_and_is_not_read(store, file_of):
    import_paths(store, file_of(IMAGELESS))
    staff_office(store)
    verifier = verifier_at(store)
    review = verifier.review(item_of(store, 1))
    assert (review.open_parts(), review.text(ChequePart.AMOUNT)) == ([ChequePart.AMOUNT], "")
    with pytest.raises(NotAllowedError, match="without an image"):
        verifier.reread(review.case, Field.COURTESY_AMOUNT, Box(0, 0, 900, 300))
    assert key_amount(store, 1, "125.50").status is Status.CONFIRMED
    assert store.verdict(1).overruled == ("amount:no_image",)
    assert verifier.review(item_of(store, 3)).objection(ChequePart.AMOUNT) is ReasonCode.CAME_BACK


def test_a_second_key_is_not_told_the_stated_amount(store, file_of):
    import_paths(store, file_of(IMAGELESS))
    second_key.set_limit(staff_office(store), "us", Decimal(100))
    key_amount(store, 1, "125.50")
    item = item_of(store, 1)
    assert second_key.open_check(session_at(store, CHECKER), item).bare_reading().stated is None
    assert (
        item.standing.particulars.amount
        is history_of(session_at(store), item).events[0].amount
        is None
    )


@pytest.mark.usefixtures("decided")
def test_the_stated_amount_explains_what_a_correction_leaves_open(store):
    [[change]] = balancing.explanations(
        session_at(store), balancing.balance_of(session_at(store), 1)
    )
    assert (change.item.id, change.amount) == (1, Decimal("125.50"))


@pytest.mark.usefixtures("decided")
def test_the_files_go_the_way_that_the_items_came_or_back(session):
    [paid], returns = written(session), written(session, of_returns=True)
    assert (paid.amount, paid.is_test, paid.headers[0]["origin"]) == (125, True, SENDER)
    assert [(each.amount, each.return_code) for each in returns] == [(7, "O"), (9, "A")]
    assert returns[0].headers[0]["origin"] == RECEIVER
    assert session.store.audit.office_entries(1)[0].act is AuditEvent.CASH_LETTER


@pytest.mark.usefixtures("decided")
def test_a_batch_that_is_written_twice_is_named(session):
    orders = CashLetterOrder(), CashLetterOrder(of_returns=True), CashLetterOrder()
    sent = [write_letter(session, order, io.BytesIO()).repeated for order in orders]
    assert sent == [(), (), (session.store.batches()[1].name,)]


@pytest.mark.usefixtures("decided")
def test_the_command_writes_ebcdic_and_refuses_what_is_undecided(store, db, tmp_path):
    export = ("export", "--db", db, "--format", "x9", "--encoding", "ebcdic")
    assert run(*export).stdout_bytes[4:6] == "01".encode("cp037")
    assert run(*export, "--origin", "990000014").exit_code == 2
    assert "no batch 7" in run(*export, "--batch", 7).stderr
    verifier_at(store).undo()
    refused = run(*export, "--output", tmp_path / "out.x937")
    assert (refused.exit_code, list(tmp_path.glob("*out*"))) == (1, [])
    assert "undecided cheques: 1, the first of them item 3" in refused.stderr


@pytest.mark.usefixtures("decided")
def test_a_clerk_may_not_write_nor_a_verdict_change_meanwhile(store, session, monkeypatch):
    supervisor, write = staff_office(store), clearing.write_records
    with pytest.raises(NotAllowedError):
        written(session)

    def overtaken(*arguments):
        write(*arguments)
        return_unpaid(store, 1, "C")

    monkeypatch.setattr(clearing, "write_records", overtaken)
    with pytest.raises(ExportError):
        write_letter(supervisor, CashLetterOrder(), stream := io.BytesIO())
    assert not stream.getvalue()


def test_a_scanned_pair_goes_out_with_both_sides_and_reads_the_same(store, session, tmp_path):
    back = Image.fromarray(render_back(Specimen(Decimal("125.50"), TODAY, profile="us")))
    front = specimen(1201, "125.50", profile="us")
    front.save(tmp_path / "pair.tif", save_all=True, append_images=[back])
    import_paths(store, tmp_path / "pair.tif")
    assert statuses(store) == [Status.ACCEPTED, Status.SKIPPED]
    with pytest.raises(ExportError, match="routing numbers"):
        written(session)
    [item] = written(session, origin=SENDER, destination=RECEIVER)
    assert (item.is_test, item.image(BACK)[:3]) == (False, b"II*")
    image = Image.open(io.BytesIO(item.image(FRONT))).convert("L")
    reading = session.readers.reader(US, TODAY).read_cheque(np.asarray(image))
    assert reading.fields[Field.MICR].best.value == item.code_line
    assert Decimal(reading.fields[Field.COURTESY_AMOUNT].best.value) == item.amount
