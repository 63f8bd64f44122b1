import threading

import pytest
from PIL import Image
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QFileDialog

from recognizers import ReasonCode
from tests.workstation.paperwork import written
from tests.workstation.support import add_cheque, all_items, differing, learning_gains, reading_of
from workstation.services.research.learning_curve import learning_curve


@pytest.fixture
def learn_from_list(open_desk, tmp_path, monkeypatch):
    Image.fromarray(written("1250")).save(tmp_path / "1.png")
    (tmp_path / "list.csv").write_text("file,value\n1.png,1250.00\n")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(tmp_path / "list.csv"), ""))

    def start():
        clerk = open_desk()
        clerk.press("Alt+3")
        screen = clerk.window.screen_named("learning").widget
        next(each for each in screen.findChildren(QAction) if "figures" in each.text()).trigger()
        return clerk, screen

    return start


def standings(screen):
    return [screen.history.row(at).state for at in range(screen.history.count())]


def test_a_gain_is_shown_kept_and_rolled_back(learn_from_list, store, monkeypatch):
    learning_gains(monkeypatch)
    clerk, screen = learn_from_list()
    clerk.wait_until(lambda: "got better" in screen.notice.text())
    assert [cell.text() for cell in screen.table.cells[-3:]] == ["88.0%", "95.0%", "Kept"]
    assert standings(screen) == ["In force", "Earlier"]
    clerk.press("Ctrl+R")
    assert standings(screen) == ["Rolled back by clerk", "In force"]
    assert store.learning.in_force("india") is None


def test_learning_shows_its_progress_and_can_be_cancelled(learn_from_list, store, monkeypatch):
    pressed = threading.Event()

    def slowly(lessons, before, progress):
        progress(1 / 3)
        pressed.wait(60)
        progress(0.9)

    monkeypatch.setattr("recognizers.learning.learn", slowly)
    clerk, screen = learn_from_list()
    clerk.wait_until(lambda: "50%" in screen.notice.text())
    clerk.press("Esc")
    pressed.set()
    clerk.wait_until(lambda: "cancelled" in screen.notice.text())
    assert store.learning.states("india") == []


def test_the_curve_shows_that_later_cheques_stop_less_often(open_desk, store):
    for number in range(1, 41):
        add_cheque(store, differing(number) if number <= 10 else reading_of(number))
    clerk = open_desk()
    clerk.press("Alt+3")
    curve = clerk.window.screen_named("learning").widget.curve
    assert curve.isVisible()
    assert curve.title.text().endswith("from 50% to 0%")


def test_the_curve_counts_a_doubtful_reading_behind_a_graver_reason(store, session):
    for number in range(20):
        add_cheque(store, reading_of(number % 10, score=0.3 if number >= 15 else 0.99))
    assert {each.reason for each in all_items(store)[10:]} == {ReasonCode.DUPLICATE}
    assert learning_curve(session) == [(20, 0.25)]
