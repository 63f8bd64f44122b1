"""Takes the manual's screenshots again, by working the real window on specimen cheques.

pytest tests/workstation/ui/screenshots.py

Its name keeps it out of the test suite, because it writes to `docs/images`.
"""

import shutil
from contextlib import closing
from decimal import Decimal
from pathlib import Path

import cv2
import numpy as np
import PIL.Image
import PIL.ImageQt
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from recognizers import Field, Reader
from recognizers.flow import editing
from recognizers.inspection.stages import PreprocessingStep
from tests.workstation import cash_letters, paperwork
from tests.workstation.services.office.test_clearing import import_paths
from tests.workstation.support import (
    INDIA,
    SUPERVISOR,
    TODAY,
    all_items,
    key_amount,
    session_at,
    specimen,
)
from tests.workstation.ui.test_bench import Researcher
from tests.workstation.ui.test_evaluation import evaluate
from tests.workstation.ui.test_office import key_slip
from workstation.services.accounts import demo
from workstation.services.accounts.management import open_account, print_form
from workstation.services.intake.importing import new_import
from workstation.store.location import open_store
from workstation.ui.bench.model import NodeKey
from workstation.ui.common.language import ENGLISH, install_translators

IMAGES = Path(__file__).parents[3] / "docs" / "images"
AMOUNTS = (27_500, 48_200, 63_000, 85_400, 9_900, 36_750, 52_000, 74_300)


@pytest.fixture(scope="module")
def demo_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    with closing(open_store(folder / "demo.db")) as store:
        session = session_at(store)
        demo.enrol_specimen_accounts(session)
        demo.list_issued_specimens(session)
        for scans, profile in demo.write_specimens(folder, TODAY).items():
            if profile.name in ("india", "italy"):
                new_import(session, [scans], profile).run()
    return folder


@pytest.fixture
def location(demo_folder, db):
    return shutil.copy(demo_folder / "demo.db", db)


def settle(user):
    for _ in range(3):
        QTest.qWait(250)
        user.wait_until(lambda: not user.window.is_busy)


def shoot(user, name):
    settle(user)
    picture = PIL.ImageQt.fromqpixmap(user.window.grab()).convert("RGB")
    few_colours = picture.quantize(method=PIL.Image.Quantize.MAXCOVERAGE, kmeans=2)
    few_colours.save(IMAGES / f"{name}.png", optimize=True)


def item_named(store, name):
    return next(each for each in all_items(store) if each.origin.file.endswith(f"{name}.jpg"))


def at_cheque(open_desk, store, name):
    clerk = open_desk()
    clerk.desk.go_to(item_named(store, name).id)
    return clerk


def test_the_desk(open_desk, store):
    clerk = at_cheque(open_desk, store, "India/02-amounts-differ")
    clerk.type("2500000")
    shoot(clerk, "desk")
    clerk.desk.go_to(item_named(store, "23-raised").id)
    shoot(clerk, "second-pen")
    clerk.desk.go_to(item_named(store, "19-amounts-differ").id)
    clerk.type("61000")
    shoot(clerk, "own-words")
    clerk.desk.go_to(item_named(store, "Italy/02-amounts-differ").id)
    clerk.press("Shift+F3", "Shift+F5", "F10")
    shoot(clerk, "experts")
    clerk.press("Shift+F3", "Shift+F5", "F10")
    clerk.desk.go_to(item_named(store, "09-stale").id)
    clerk.window._theme.choose(Qt.ColorScheme.Dark)
    shoot(clerk, "objection")


def test_the_desk_in_hindi(open_desk, store):
    install_translators("hi")
    shoot(at_cheque(open_desk, store, "19-amounts-differ"), "hindi")
    install_translators(ENGLISH)


def test_a_stated_amount(open_desk, store, tmp_path):
    item = cash_letters.cheque(15250, images=[cash_letters.g4()])
    (path := tmp_path / "morning.x937").write_bytes(
        cash_letters.as_bytes(cash_letters.letter(item))
    )
    import_paths(store, path)
    clerk = open_desk()
    clerk.desk.go_to(max(each.id for each in all_items(store)))
    shoot(clerk, "stated")


def test_the_accounts(open_desk, session, tmp_path):
    officer = open_desk(operator="officer")
    officer.press("Alt+2")
    shoot(officer, "accounts")
    account = open_account(session, paperwork.ACCOUNT, "english", ["Model Dairy"])
    print_form(session, account, tmp_path / "form.pdf")
    spoil = {"two": paperwork.leave_empty, "twelve": paperwork.strike_out}
    spoil["ten"] = paperwork.write_instead("10")
    pages = paperwork.fill_in(tmp_path / "form.pdf", account, INDIA, spoil=spoil)
    paperwork.scanned(pages[0], 2).save(tmp_path / "form.png")
    officer.drop(tmp_path / "form.png")
    officer.wait_until(officer.window.screen_named("accounts").widget.stage.form.isVisible)
    officer.press("Right")
    shoot(officer, "form")


def test_the_office(open_desk, store):
    key_amount(store, item_named(store, "Italy/02-amounts-differ").id, "16800")
    clerk = at_cheque(open_desk, store, "09-stale")
    clerk.press("Ctrl+Return")
    for name in ("08-unsigned", "21-cancelled"):
        clerk.desk.go_to(item_named(store, name).id)
        clerk.press("Ctrl+R", "Return")
    clerk.window.close_now()
    italian = (each for each in all_items(store) if each.profile == "italy")
    total = sum(each.standing.particulars.amount for each in italian) + Decimal(1800)
    supervisor = open_desk(operator=SUPERVISOR)
    supervisor.window.resize(1366, 768)
    supervisor.press("Alt+4")
    key_slip(supervisor, "5", str(total).replace(".", ","))
    shoot(supervisor, "balance")
    supervisor.press("Ctrl+2")
    shoot(supervisor, "day")


def test_the_references(open_desk, store):
    for seed in range(14):
        word = paperwork.written("hundred" if seed == 5 else "thousand", seed)
        paperwork.enrol(store, "thousand", word, account=f"specimen {seed}")
    for seed in range(4):
        paperwork.enrol(store, "hundred", paperwork.written("hundred", seed), f"specimen {seed}")
    researcher = open_desk(operator="researcher")
    researcher.press("Alt+7")
    search = researcher.window.screen_named("references").widget.search
    search.setFocus()
    researcher.type("thousand")
    shoot(researcher, "references")


def test_a_layout(open_desk):
    researcher = open_desk(operator="researcher")
    researcher.press("Alt+8")
    settle(researcher)
    researcher.press("Down")
    settle(researcher)
    researcher.press("Ctrl+R")
    shoot(researcher, "layouts")


def test_the_lines_of_text(open_desk, tmp_path):
    # Cut down to another shape, it fits no layout.
    specimen(amount=245_035).crop((60, 0, 2020, 800)).save(tmp_path / "specimen.png")
    user = open_desk(operator="researcher")
    user.press("Alt+5")
    user.drop(tmp_path / "specimen.png")
    researcher = Researcher(user)
    researcher.reading()
    researcher.screen.choose(PreprocessingStep.TEXT)
    shoot(user, "text-lines")


def with_a_tick(page):
    """Return the page with a pale red stroke just before its figures."""
    reading = Reader(INDIA).read_cheque(page)
    box = reading.fields[Field.COURTESY_AMOUNT].box
    x, y = reading.placement.corners_on_scan(box)[0]
    stroke = np.array([(-0.55, 0.42), (-0.3, 0.2), (-0.45, 0.78)]) * box.height + (x, y)
    return cv2.polylines(page, [stroke.astype(np.int32)], False, (215, 120, 120), 6, cv2.LINE_AA)


@pytest.fixture
def ticked_list(tmp_path):
    rows = ["file,courtesy_amount,legal_amount"]
    for number, amount in enumerate(AMOUNTS, 1):
        page = np.array(specimen(100300 + number, amount))
        PIL.Image.fromarray(with_a_tick(page) if number <= 2 else page).save(
            tmp_path / f"specimen-{number}.png", compress_level=1
        )
        rows.append(f"specimen-{number}.png,{amount}.00,{amount}.00")
    (tmp_path / "specimens.csv").write_text("\n".join(rows))
    return tmp_path / "specimens.csv"


def test_a_hunt_for_an_error(open_desk, ticked_list):
    user = open_desk(operator="researcher")
    evaluation = evaluate(user, ticked_list)
    evaluation.results.table.setFocus()
    user.press("Down", "Ctrl+2")
    shoot(user, "evaluation")
    user.press("Ctrl+1")
    shoot(user, "hunt-gallery")
    user.press("Return")
    researcher = Researcher(user)
    assert researcher.reading() != "27500.00"
    screen = researcher.screen
    screen.choose(NodeKey("neural"))
    shoot(user, "hunt-frames")
    screen.choose(PreprocessingStep.LINES)
    user.press("Ctrl+P", "F4")
    screen.wiring_editor.add("threshold")
    researcher.reading()
    screen.wiring_editor.parameters.editors["sure"].setValue(0.55)
    assert researcher.reading() == "27500.00"
    shoot(user, "hunt-wiring")
    user.press("Alt+6")
    evaluation.planner.reader.setFocus()
    user.press("Down", "Ctrl+R")
    user.wait_until(lambda: not evaluation.job.is_busy)
    user.press("Ctrl+4")
    shoot(user, "hunt-compared")
    user.press("Alt+5", "Ctrl+P")
    screen.history.rewire(editing.taken_apart(researcher.bench.wiring))
    screen.choose(NodeKey("drop-falling"))
    shoot(user, "bench-wiring")
