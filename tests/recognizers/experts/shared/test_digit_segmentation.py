import cv2
import numpy as np
import pytest

from recognizers.experts.shared.digit_strings.graph import segmentation_graph
from recognizers.experts.shared.digit_strings.normalisation import (
    DIGIT_HEIGHT,
    DigitLine,
    normalised_digits,
)
from recognizers.experts.shared.digit_strings.segmenters import (
    CONTOUR,
    DROP_FALLING,
    components,
    contour_cuts,
    drop_falling,
    over_segment,
)
from recognizers.imaging.ink import bounding_box, connected_components


def zeros(*columns):
    ink = np.zeros((48, 140), np.float32)
    for column in columns:
        cv2.ellipse(ink, (column, 24), (10, 15), 0, 0, 360, 1, 2)
    return ink


@pytest.mark.parametrize(
    ("cutter", "kind"), [(drop_falling, DROP_FALLING), (contour_cuts, CONTOUR)]
)
def test_touching_zeros_are_cut_where_they_touch(cutter, kind):
    mask = zeros(20, 42) > 0
    assert len(over_segment(mask, [components]).pieces) == 1
    found = over_segment(mask, [components, cutter])
    assert [cut.kind for cut in found.cuts] == [kind]
    assert [piece.box.width for piece in found.pieces] == pytest.approx([23, 23], abs=3)
    assert sum(piece.mask.sum() for piece in found.pieces) == mask.sum()


def test_a_lone_zero_is_left_whole():
    assert len(over_segment(zeros(20) > 0).pieces) == 1


def test_zeros_joined_by_a_ligature_are_parted():
    ink = cv2.line(zeros(20, 56), (20, 9), (56, 9), 1, 2)
    boxes = [piece.box for piece in over_segment(ink > 0).pieces]
    assert any(30 <= box.right <= 47 for box in boxes)


def test_the_graph_joins_a_broken_digit_but_not_distant_ones():
    ink = zeros(20, 100)
    ink[:, 19:22] = 0
    graph = segmentation_graph(DigitLine(ink, ink > 0, np.eye(2, 3)), over_segment(ink > 0))
    assert graph.arcs.tolist() == [[0, 1], [0, 2], [1, 2], [2, 3]]
    assert graph.ink_of(1).sum() == ink[:, :60].sum()


def test_the_bars_of_a_short_number_are_not_taken_for_a_rule():
    ink = np.zeros((48, 60), np.float32)
    for x in (4, 32):
        cv2.polylines(ink, [np.array([(x, 8), (x + 24, 8), (x + 22, 40)])], False, 0.6, 2)
    mask = normalised_digits(ink).mask
    assert mask.sum(axis=1).max() > 40


def test_a_pattern_and_a_rule_are_left_out_of_the_writing():
    ink = 0.6 * cv2.dilate(zeros(20, 55, 90), np.ones((2, 2)))
    rows, columns = np.indices(ink.shape)
    ink = np.maximum(ink, 0.25 * ((rows + columns) % 5 == 0))
    ink[40:42] = 0.6
    assert len(connected_components(normalised_digits(ink.astype(np.float32)).mask)[1]) == 1 + 3


def test_large_slanted_writing_is_made_upright_and_maps_back_to_its_line():
    ink = np.zeros((120, 200), np.float32)
    cv2.line(ink, (40, 100), (80, 20), 0.6, 5)
    writing = normalised_digits(ink)
    box = bounding_box(writing.mask)
    assert box.height == pytest.approx(DIGIT_HEIGHT, abs=2)
    assert box.width <= 5
    assert writing.on_line(box.x + box.width / 2, box.y) == pytest.approx((81, 18), abs=4)
