"""Crops follow the ink."""

import cv2
import numpy as np
import pytest

from recognizers import Field
from recognizers.fields.layout.registration import register
from recognizers.fields.layout.zone_ink import without_form, writing_in
from recognizers.imaging.ink import px
from recognizers.imaging.ruled_lines import Ridges
from recognizers.model.layout import shipped_layouts

GENERAL = next(layout for layout in shipped_layouts("india") if not layout.banks)


@pytest.fixture
def ink():
    ink = np.zeros((px(92), px(202)), np.float32)
    for right, level in ((175, 26), (143, 34.5), (138, 43)):
        cv2.line(ink, (px(9), px(level)), (px(right), px(level)), 0.7, 2)
    return cv2.rectangle(ink, (px(144), px(34.5)), (px(194), px(43.5)), 0.7, 2)


def stroke(ink, *points):
    cv2.polylines(ink, [np.array([(px(x), px(y)) for x, y in points])], False, 0.8, 3)


def word(ink, left, right, baseline):
    stroke(ink, *((x, baseline - 3 * (i % 2)) for i, x in enumerate(np.arange(left, right + 1))))


def edges(ink):
    form = register(GENERAL, Ridges(ink))
    return {
        field: [
            pytest.approx(
                np.array([line.box.x, line.box.y, line.box.right, line.box.bottom]) / px(1), abs=0.9
            )
            for line in lines
        ]
        for field, lines in writing_in(without_form(ink, form), form).items()
    }


def test_an_empty_form_has_no_writing(ink):
    assert not any(edges(ink).values())


def test_the_speckle_of_a_thresholded_pattern_is_no_writing(ink):
    word(ink, 20, 60, 34)
    clean = edges(ink)[Field.LEGAL_AMOUNT]
    ink[px(28) : px(42) : 7, px(70) : px(140) : 7] = 0.9
    for x in range(72, 140, 4):
        cv2.circle(ink, (px(x), px(32)), 3, 0.9, -1)
    [speckled] = edges(ink)[Field.LEGAL_AMOUNT]
    assert [speckled.expected] == clean


def test_lines_do_not_slip_by_one_where_the_first_is_too_faint_to_find(ink):
    ink[: px(30)] = 0
    cv2.line(ink, (px(9), px(51)), (px(120), px(51)), 0.7, 2)
    cv2.rectangle(ink, (px(153), px(8)), (px(194.5), px(13.5)), 0.7, 2)
    for cell in range(1, 8):
        stroke(ink, *((153 + cell * 41.5 / 8, y) for y in (8, 13.5)))
    zones = register(GENERAL, Ridges(ink)).zones[Field.LEGAL_AMOUNT]
    assert [zone.guideline.level / px(1) for zone in zones] == pytest.approx([34.5, 43], abs=0.5)


def test_words_run_past_their_line_and_onto_the_second(ink):
    word(ink, 50, 170, 33.5)
    word(ink, 20, 44, 42)
    assert edges(ink)[Field.LEGAL_AMOUNT] == [[50, 30.5, 170, 33.5], [20, 39, 44, 42]]


def test_a_tail_that_hangs_into_the_figures_box_stays_with_the_words(ink):
    word(ink, 130, 150, 33.5)
    stroke(ink, (150, 33.5), (149, 39))
    word(ink, 160, 180, 41.5)
    found = edges(ink)
    assert found[Field.LEGAL_AMOUNT] == [[130, 30.5, 150, 39]]
    assert found[Field.COURTESY_AMOUNT] == [[160, 38.5, 180, 41.5]]


def test_a_slash_that_leaves_the_box_stays_with_the_figures(ink):
    word(ink, 160, 176, 41.5)
    stroke(ink, (181, 32), (178, 45))
    found = edges(ink)
    assert found[Field.LEGAL_AMOUNT] == []
    assert found[Field.COURTESY_AMOUNT] == [[160, 32, 181, 45]]


def test_a_payee_that_touches_the_words_is_parted_from_them(ink):
    for baseline in (25, 33.5):
        for left in (50, 62, 74):
            word(ink, left, left + 10, baseline)
    stroke(ink, (66, 25), (66, 33))
    found = edges(ink)
    assert found[Field.PAYEE] == [[50, 22, 84, 27.5]]
    assert found[Field.LEGAL_AMOUNT] == [[50, 27.5, 84, 33.5]]
