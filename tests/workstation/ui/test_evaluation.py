import pytest

from recognizers import Field, Wiring
from recognizers.model.wiring import Node
from tests.workstation.measured import SOUND, listed, reads_as
from tests.workstation.support import INDIA, reading_of
from workstation.services.common.site import SettingKind, site_profile
from workstation.services.office.settings import configure
from workstation.services.research.evaluation.storage import saved_runs


@pytest.fixture
def readings(monkeypatch):
    misread = reading_of(courtesy_amount="770000.00")
    return reads_as(monkeypatch, [reading_of(), reading_of(score=0.7), misread])


def evaluate(clerk, path):
    clerk.press("Alt+6")
    screen = clerk.window.screen_named("evaluation").widget
    clerk.drop(path)
    clerk.press("Ctrl+R")
    clerk.wait_until(lambda: not screen.job.is_busy)
    return screen


@pytest.fixture
def cheques(tmp_path):
    return listed(tmp_path, "courtesy_amount,legal_amount", *[f"{SOUND},{SOUND}"] * 3)


def test_an_error_in_the_gallery_is_handed_to_the_bench(open_desk, readings, cheques):
    clerk, subjects = open_desk(), []
    results = evaluate(clerk, cheques).results
    results.inspected.disconnect()
    results.inspected.connect(subjects.append)
    clerk.wait_until(lambda: results.errors.grid.tiles[0].image is not None)
    assert results.errors.grid.tiles[0].title == "270000.00 as 770000.00"
    results.table.setFocus()
    clerk.press("Down", "Ctrl+3")
    assert results.confusion.gallery.detail.text().endswith("2.png")
    clerk.press("Ctrl+1", "Return")
    [subject] = subjects
    assert (subject.field, subject.truth) == (Field.COURTESY_AMOUNT, SOUND)
    assert subject.scan.content == (cheques.parent / "2.png").read_bytes()


def test_a_lone_misreading_is_shown_large_and_has_no_tick(open_desk, readings, cheques):
    clerk = open_desk()
    clerk.window.resize(1366, 768)
    grid = evaluate(clerk, cheques).results.errors.grid
    assert grid.tiles[0].icon == "review"
    clerk.wait_until(lambda: grid.gridSize().width() > grid.width() / 3)


def test_loosening_on_few_cheques_takes_a_second_press(open_desk, readings, cheques, store):
    clerk = open_desk()
    results = evaluate(clerk, cheques).results
    clerk.press("Ctrl+2", "Right", "Right", "Ctrl+S")
    assert results.threshold.notice.text() == "The true error may be as high as 77.6%."
    assert site_profile(store, "india").thresholds == INDIA.thresholds
    clerk.press("Ctrl+S")
    assert site_profile(store, "india").thresholds.amount_risk == 0.02
    assert results.current.metrics.recognition.count == 2


def test_a_second_run_is_compared_with_the_first(open_desk, readings, cheques, session):
    clerk = open_desk()
    evaluate(clerk, cheques)
    readings[2] = reading_of()
    screen = evaluate(clerk, cheques)
    clerk.press("Ctrl+4")
    assert screen.results.comparison.conclusion.text().startswith(
        "Became right: 1. Became wrong: 0."
    )
    clerk.wait_until(lambda: len(saved_runs(session)) == 2)


def test_a_bad_list_is_named_on_the_screen(open_desk, tmp_path):
    screen = evaluate(open_desk(), listed(tmp_path, "date", "soon"))
    assert "list.csv, line 2, column 'date'" in screen.notice.text()


def test_the_benchs_wiring_is_run_as_it_is_at_the_start(open_desk, session):
    def put_on_bench(expert):
        wiring = Wiring(Field.COURTESY_AMOUNT, "reader", {"reader": Node(expert)})
        configure(session, "india", SettingKind.TRIAL_WIRING, wiring.field, wiring)
        return wiring

    put_on_bench("neural")
    clerk = open_desk()
    clerk.press("Alt+6")
    planner = clerk.window.screen_named("evaluation").widget.planner
    planner.reader.setFocus()
    clerk.press("Down")
    changed = put_on_bench("digit-experts")
    assert planner.plan().wiring == changed
