from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from recognizers import Field, decide
from recognizers.fields.layout.drawing import LayoutPart, PrintedRules
from tests.workstation.support import INDIA, TODAY, reading_of, specimen
from workstation.records.office import StaffRole
from workstation.services.common.site import site_profile
from workstation.services.intake.importing import new_import
from workstation.services.office.staff import set_operator
from workstation.services.research.evaluation.runs import Example
from workstation.services.research.layouts.samples import LayoutSample, first_draft
from workstation.services.research.layouts.trial import TriedCheque
from workstation.ui.bench.widget import BenchScreen
from workstation.ui.common.theme import Tone
from workstation.ui.widgets.basic import Label


def drag(canvas, edges):
    place = canvas.on_screen(edges).toRect()
    QTest.mousePress(canvas, Qt.MouseButton.LeftButton, pos=place.topLeft())
    QTest.mouseMove(canvas, place.bottomRight())
    QTest.mouseRelease(canvas, Qt.MouseButton.LeftButton, pos=place.bottomRight())


def test_a_bank_is_drawn_tried_and_put_into_force(open_desk, store, tmp_path):
    specimen().save(tmp_path / "1.jpg", quality=90)
    clerk = open_desk()
    clerk.press("Alt+8")
    screen = clerk.window.screen_named("layouts").widget
    editor = screen.editor
    clerk.drop(tmp_path / "1.jpg")
    clerk.wait_until(lambda: editor.banks.text() == "991")

    clerk.press(*["PgDown"] * 4)
    left, top, right, bottom = printed = editor.layout.fields[Field.COURTESY_AMOUNT].box
    drag(editor.canvas, (60, 60, 110, 68))
    assert editor.layout.fields[Field.COURTESY_AMOUNT].box[0] == pytest.approx(60, abs=0.5)
    drag(editor.canvas, (left - 2, top + 1, right + 1, bottom + 1.5))
    assert editor.layout.fields[Field.COURTESY_AMOUNT].box == pytest.approx(printed, abs=0.3)

    clerk.press("Ctrl+M")
    drag(editor.canvas, (8, 29, 20, 34))
    clerk.press("Ctrl+R")
    clerk.wait_until(lambda: not screen.job.is_busy)
    assert screen.trial.notice.text().startswith("It fits 1 of 1. Amounts accepted: 1")
    assert "gains nothing" in screen.trial.notice.text()
    assert screen.trial.notice.tone is Tone.DOUBT
    assert site_profile(store, "india").layouts == ()
    clerk.press("Ctrl+S")
    [layout] = site_profile(store, "india").layouts
    assert (layout.banks, len(layout.printed)) == (("991",), 1)
    assert layout.fields[Field.LEGAL_AMOUNT].lines[0].labels == ()


def test_what_is_drawn_can_be_undone_and_outlasts_the_window(open_desk):
    def opened():
        clerk = open_desk()
        clerk.press("Alt+8", "Down")
        editor = clerk.window.screen_named("layouts").widget.editor
        editor.canvas.setFocus()
        return clerk, editor

    clerk, editor = opened()
    left, top, right, bottom = editor.layout.fields[Field.DATE].box
    clerk.press("Right", "Shift+Down", "Up", "Ctrl+Z")
    clerk.window.close()
    _, editor = opened()
    moved = left + 0.5, top, right + 0.5, bottom + 0.5
    assert editor.layout.fields[Field.DATE].box == pytest.approx(moved)


def test_a_trial_that_accepts_another_amount_is_alarming():
    sound, other = reading_of(), reading_of(legal_amount="70.00", courtesy_amount="70.00")
    was, now, doubted = (decide(r, INDIA, TODAY) for r in (sound, other, reading_of(score=0.1)))
    cheque = Example("1.jpg", {}, TODAY)
    assert TriedCheque(cheque, was, now, other, True).is_alarming
    assert not TriedCheque(cheque, doubted, now, other, True).is_alarming
    assert TriedCheque(replace(cheque, amount="270000.00"), doubted, now, other, True).is_alarming


def test_a_drag_moves_the_box_under_the_pointer_at_any_zoom(open_desk):
    clerk = open_desk()
    clerk.press("Alt+8", "Down")
    editor = clerk.window.screen_named("layouts").widget.editor
    before = editor.layout
    left, top, right, bottom = box = before.fields[Field.COURTESY_AMOUNT].box
    whole = editor.canvas.on_screen(box).width()
    clerk.press("Ctrl+=")
    assert editor.canvas.on_screen(box).width() == pytest.approx(1.4 * whole)
    x, y = (left + right) / 2, (top + bottom) / 2
    drag(editor.canvas, (x, y, x + 2, y + 6))
    assert editor.layout.fields[Field.DATE] == before.fields[Field.DATE]
    assert editor.layout.fields[Field.COURTESY_AMOUNT].box[1] == pytest.approx(top + 6, abs=0.5)


def test_a_new_layout_starts_where_the_fields_were_found():
    found = {Field.COURTESY_AMOUNT: (20.0, 60.0, 60.0, 68.0)}
    sample = LayoutSample(None, None, "123", PrintedRules(np.zeros((736, 1616), np.float32)), found)
    draft = first_draft("123", INDIA, sample)
    assert LayoutPart(Field.COURTESY_AMOUNT).edges(draft) == found[Field.COURTESY_AMOUNT]


def test_a_researcher_starts_at_the_bench_and_is_told_that_a_sample_is_opening(
    open_desk, session, scans
):
    new_import(session, [scans / "1.jpg"]).run()
    set_operator(session, "researcher", [StaffRole.RESEARCHER])
    researcher = open_desk(operator="researcher")
    assert researcher.window.findChild(BenchScreen).isVisible()
    researcher.press("Alt+8")
    researcher.wait_until(lambda: not researcher.window.is_busy)
    researcher.press("Down")
    screen = researcher.window.screen_named("layouts").widget
    assert "Opening 1.jpg…" in [each.text() for each in screen.findChildren(Label)]
