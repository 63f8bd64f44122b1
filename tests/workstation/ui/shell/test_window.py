"""The window as a whole, with the real reader wherever something is read."""

import csv
import re
from decimal import Decimal
from pathlib import Path

from click.testing import CliRunner
from PySide6.QtCore import QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QAction, QRawFont
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog, QLabel

from recognizers import Field
from tests.workstation.support import (
    add_cheque,
    all_items,
    differing,
    item_of,
    reading_of,
    session_at,
)
from workstation.cli.commands.window import chequedesk
from workstation.records.items import ControlTotals
from workstation.services.office.balancing import set_control_totals
from workstation.ui.common import theme
from workstation.ui.shell.window import MainWindow
from workstation.ui.widgets.basic import key_name


def test_a_folder_is_dropped_cleared_from_the_keyboard_and_exported(
    open_desk, scans, tmp_path, monkeypatch
):
    (scans / "3.jpg").write_text("not an image")
    clerk = open_desk()
    assert clerk.title == "Drop scanned cheques here"
    clerk.drop(scans)
    clerk.wait_for("Import finished")
    assert clerk.counts == {"Review": 1, "Cleared": 1, "Not read": 1, "All": 3}
    assert clerk.notice == "Words say 25,00,000; figures say 2,50,00,000."

    clerk.type("2500000")
    clerk.press("Return")
    assert clerk.title == "Nothing is left to review"
    clerk.press("Ctrl+4")
    assert "not a JPEG" in clerk.desk.stage.placeholder.advice.text()

    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "out.csv"), ""))
    clerk.press("Ctrl+E")
    clerk.wait_for("Exported 3")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = [(row["amount"], row["operator"]) for row in csv.DictReader(file)]
    assert rows == [("270000.00", ""), ("2500000.00", "clerk"), ("", "")]


def test_an_import_from_the_menu_is_cancelled_and_then_finished(
    open_desk, store, scans, monkeypatch
):
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(scans))
    clerk = open_desk()
    # While this thread has the store, the import cannot get past its first page.
    with store.transaction():
        clerk.press("Ctrl+O")
        assert clerk.window.imports.isVisible()
        clerk.press("Ctrl+.")
    clerk.wait_for("Import cancelled")
    assert not all_items(store)
    clerk.press("Ctrl+O")
    clerk.wait_for("Import finished")
    assert (clerk.counts["All"], clerk.window.imports.isVisible()) == (2, False)


def test_an_import_that_the_database_refuses_says_why(open_desk, other_program, scans):
    clerk = open_desk()
    other_program.execute("BEGIN IMMEDIATE")
    clerk.drop(scans / "lost.jpg")
    clerk.wait_for("The import stopped")
    assert "locked by another program" in clerk.window.status.message.text()


def test_a_dragged_box_is_read_again(open_desk, store, scans):
    clerk = open_desk()
    clerk.drop(scans / "2.jpg")
    clerk.wait_for("Import finished")
    clerk.type("25")
    view, before = clerk.review_panel.view, item_of(store, 1)
    box = view.boxes[Field.COURTESY_AMOUNT]
    start = view.canvas.mapFromScene(box.mapToScene(QPointF(box.boundingRect().center())))
    end, paper = start - QPoint(200, -50), view.canvas.viewport()
    QTest.mouseMove(paper, start)
    QTest.mousePress(paper, Qt.MouseButton.LeftButton, pos=start)
    QTest.mouseMove(paper, end)
    QTest.mouseRelease(paper, Qt.MouseButton.LeftButton, pos=end)
    clerk.wait_for("Figures: read again")
    old, new = (store.reading(each.reading_id).cheque for each in (before, item_of(store, 1)))
    assert new.fields[Field.COURTESY_AMOUNT].box.x < old.fields[Field.COURTESY_AMOUNT].box.x
    assert "2,50,00,000" not in clerk.notice
    assert clerk.entry == "25"


def test_a_click_picks_a_field_whose_corner_then_resizes_its_box(open_desk):
    clerk = open_desk(differing())
    clerk.press("Ctrl+0")
    view, moves, left = clerk.review_panel.view, [], Qt.MouseButton.LeftButton
    view.box_moved.disconnect()
    view.box_moved.connect(lambda *move: moves.append(move))
    before, paper = view.boxes[Field.DATE].rect(), view.canvas.viewport()
    QTest.mouseClick(paper, left, pos=view.canvas.mapFromScene(before.center()))
    assert clerk.review_panel.part == "date"
    corner = view.canvas.mapFromScene(before.bottomRight())
    QTest.mousePress(paper, left, pos=corner)
    QTest.mouseMove(paper, corner - QPoint(20, 0))
    QTest.mouseRelease(paper, left, pos=corner - QPoint(20, 0))
    [(field, box)] = moves
    assert (field, box.x, box.height) == (Field.DATE, before.left(), before.height())
    assert box.width < before.width()


def test_search_and_batch_narrow_the_queue_and_its_total(open_desk, store):
    add_cheque(store, reading_of(3, payee="Model Dairy"), batch="evening")
    clerk = open_desk(reading_of(1), reading_of(2, payee="Model Dairy"))
    queue = clerk.desk.queue
    clerk.press("Ctrl+5")
    assert queue.total.text() == ""
    for batch_id in store.batches():
        set_control_totals(session_at(store), batch_id, ControlTotals(1, Decimal(5)))
    queue.refresh()
    assert queue.total.text() == "₹8,10,000.00"
    clerk.press("Ctrl+F")
    clerk.type("dairy")
    clerk.press("Return")
    assert (clerk.counts["All"], queue.total.text()) == (2, "₹5,40,000.00")
    assert all(item.verdict_id is None for item in all_items(store))
    clerk.press("Ctrl+B", "Down", "Return")
    assert (clerk.counts["All"], clerk.title) == (1, "No. 000002")


def test_the_cheque_zooms_pans_and_fits_again(open_desk):
    clerk = open_desk(reading_of(signed=False))
    clerk.press("Ctrl+0")
    shown = clerk.review_panel.view.canvas.sceneRect
    whole = shown()
    clerk.press("Ctrl+=")
    zoomed = shown()
    clerk.press("Alt+Right")
    assert zoomed.width() < whole.width()
    assert shown().left() > zoomed.left()
    clerk.press("Ctrl+0")
    assert shown() == whole


def test_overlays_switch_and_the_window_is_remembered(open_desk):
    def picture(clerk):
        QApplication.processEvents()
        return clerk.review_panel.view.grab().toImage()

    clerk = open_desk(reading_of(signed=False))
    clerk.window.resize(780, 700)
    clerk.desk.setSizes([300, 480])
    plain = picture(clerk)
    clerk.press("F8")
    assert picture(clerk) != plain
    clerk.press("F7")
    next(each for each in clerk.window.findChildren(QAction) if each.text() == "&Dark").trigger()
    clerk.window.close()

    again = open_desk()
    assert not again.review_panel.view.boxes[Field.DATE].isVisible()
    assert again.window.height() == 700
    assert theme.colours() is theme.DARK


def test_the_desk_fits_a_small_screen_and_shows_only_plain_text(open_desk):
    clerk = open_desk(reading_of(payee="<h1>" + "Sample " * 60, signed=False))
    clerk.press("Shift+Backtab", "Esc")
    least = clerk.window.minimumSizeHint()
    assert least.width() <= 1366
    assert least.height() <= 680
    labels = clerk.window.findChildren(QLabel)
    assert {label.textFormat() for label in labels} == {Qt.TextFormat.PlainText}
    assert QRawFont.fromFont(theme.font()).supportsCharacter(ord("₹"))


def test_every_screen_fits_a_full_hd_display_at_twice_the_scale(open_desk):
    clerk = open_desk(reading_of(signed=False))
    clerk.press(*(f"Alt+{number}" for number in range(1, 9)))
    least = clerk.window.minimumSizeHint()
    assert least.width() <= 960
    assert least.height() <= 480


def test_the_sheet_and_the_manual_list_the_keys(open_desk):
    clerk = open_desk()
    clerk.press("F12")
    sheet = clerk.window.sheet
    assert sheet.isVisible()
    assert not sheet.isModal()
    assert {"Enter", "Ctrl+R", "Ctrl+Z"} <= {label.text() for label in sheet.findChildren(QLabel)}
    docs = Path(__file__).parents[4] / "docs" / "guides"
    manual = "".join((docs / f"{name}.md").read_text("utf-8") for name in ("desk", "accounts"))
    keys = [key_name(action) for action in clerk.window.findChildren(QAction)]
    single = [key for key in keys if key and not re.fullmatch(r"F[2-4]|Alt\+\w+", key)]
    assert [key for key in single if f"`{key}`" not in manual] == []


def test_the_demo_opens_on_specimens_of_every_fate(qapp, tmp_path, monkeypatch):
    monkeypatch.setattr(
        "workstation.ui.shell.application.user_config_path", lambda *_, **__: tmp_path
    )
    monkeypatch.setattr("signal.signal", lambda *_: None)
    counts, languages = {}, set()

    def close_when_read():
        for window in qapp.topLevelWidgets():
            if isinstance(window, MainWindow) and window.isVisible() and not window.imports.is_busy:
                counts.update({tab.text(): tab.count for tab in window.desk.queue.tabs})
                window.screen_named("accounts").widget.enter()
                listed = window.screen_named("accounts").widget.list.model
                languages.update(listed.row(at).headline for at in range(listed.count()))
                window.close()
                window.deleteLater()

    watch = QTimer(interval=200)
    watch.timeout.connect(close_when_read)
    watch.start()
    result = CliRunner().invoke(chequedesk, ["demo"], catch_exceptions=False)
    watch.stop()
    assert result.exit_code == 0
    assert min(counts["Review"], counts["Cleared"]) >= 4
    assert not counts["Not read"]
    assert languages == {"Hindi", "Marathi"}
    assert not (tmp_path / "data").exists()


def test_a_queue_that_is_cut_short_moves_along_with_the_open_cheque(open_desk, monkeypatch):
    monkeypatch.setattr("workstation.ui.desk.queue.model.REACH", 2)
    clerk = open_desk(*map(reading_of, range(1, 8)))
    clerk.press("Ctrl+2")
    clerk.desk.go_to(1)
    for number in range(2, 8):
        clerk.desk.step(1)
        assert clerk.title == f"No. {number:06}"
        assert clerk.desk.queue.model.count() <= 4
    assert clerk.counts["Cleared"] == 7
