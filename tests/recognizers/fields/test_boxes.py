import cv2
import numpy as np
import pytest

from recognizers import Box
from recognizers.fields.boxes import find_box
from recognizers.imaging.ruled_lines import Ridges


def found_in(rectangles, expected, cells):
    ink = np.zeros((200, 600), np.float32)
    for left, right in rectangles:
        cv2.rectangle(ink, (left, 70), (right, 120), 0.8, 1)
    return find_box(Ridges(cv2.GaussianBlur(ink, (0, 0), 0.6)), expected, cells, (110, 60))


def uprights(ruled):
    return sorted(rule.level for rule in ruled.rules if rule.upright)


@pytest.mark.parametrize("gap", [0, 6])
def test_every_edge_of_a_comb_is_found_away_from_its_place(gap):
    cells = [(150 + 42 * cell, 192 + 42 * cell - gap) for cell in range(8)]
    ruled = found_in(cells, Box(110, 90, 330, 45), 8)
    assert uprights(ruled) == pytest.approx(np.unique(cells), abs=1)


@pytest.mark.parametrize("expected_left", [100, 170])
def test_the_currency_signs_compartment_is_in_the_box_but_not_written_in(expected_left):
    ruled = found_in([(100, 170), (170, 520)], Box.from_edges(expected_left, 65, 520, 120), 1)
    assert (ruled.box.x, ruled.writable.x) == pytest.approx((100, 170), abs=1)


def test_two_guidelines_are_no_box():
    assert found_in([(-5, 700)], Box(110, 70, 330, 50), 1) is None
