import cv2
import numpy as np
import pytest
from PIL import Image

from recognizers.imaging.baseline import baseline_of
from recognizers.imaging.dither import undithered
from recognizers.imaging.ink import ink_of, strokes_of, to_grey
from recognizers.imaging.skew import line_direction


def test_strokes_are_found_on_shaded_patterned_paper_with_a_tinted_panel():
    rows, columns = np.indices((300, 800))
    paper = (250 - columns / 12) * (1 - 0.07 * (np.sin(rows + columns / 3) > 0.5))
    paper[150:] *= 0.75
    pen = cv2.ellipse(np.zeros((300, 800), np.uint8), (400, 150), (300, 90), 0, 0, 360, 1, 3) > 0
    found = strokes_of(ink_of((paper * np.where(pen, 0.55, 1)).astype(np.uint8)))
    assert found[pen].mean() > 0.98
    assert found[~pen].mean() < 0.002


@pytest.mark.parametrize("degrees", [0, 0.6, -7, 38, -80])
def test_the_direction_of_lines_is_found(degrees):
    page = np.zeros((700, 700), np.uint8)
    page[220:480:40, 100:600] = 255
    turned = cv2.warpAffine(page, cv2.getRotationMatrix2D((350, 350), -degrees, 1), (700, 700))
    assert line_direction(turned > 60) == pytest.approx(degrees, abs=0.12)


def test_the_baseline_follows_sloping_letters_and_not_their_tails():
    line = np.zeros((110, 620), np.float32)
    for x in range(20, 600, 20):
        cv2.circle(line, (x, 40 + x // 25), 8, 1, 3)
    line[50:95, 208:211] = 1
    for x, y in baseline_of(line):
        assert y == pytest.approx(49 + x / 25, abs=3.5)


@pytest.mark.parametrize(
    "pixels",
    [
        np.zeros((9, 9)),
        np.zeros((9, 9, 4), np.uint8),
        np.zeros(9, np.uint8),
        np.zeros((0, 9), np.uint8),
    ],
)
def test_pixels_of_another_kind_are_refused(pixels):
    with pytest.raises(ValueError, match="pixels"):
        to_grey(pixels)


def test_a_dithered_page_gets_its_greys_back_and_a_thresholded_one_is_left_alone():
    page = np.full((200, 600), 200, np.uint8)
    cv2.putText(page, "Forty two", (20, 120), 0, 3, 0, 3)
    dithered = np.asarray(Image.fromarray(page).convert("1").convert("L"))
    assert np.abs(undithered(dithered) - page.astype(int)).mean() < 12
    thresholded = cv2.threshold(page, 128, 255, cv2.THRESH_BINARY)[1]
    assert undithered(thresholded) is thresholded


def test_the_baseline_of_top_heavy_figures_lies_under_them():
    line = np.zeros((70, 200), np.float32)
    for x in range(10, 170, 32):
        cv2.polylines(line, [np.array([(x, 15), (x + 24, 15), (x + 10, 50)])], False, 1, 3)
    assert [y for _, y in baseline_of(line)] == pytest.approx([52, 52], abs=2)


def test_the_baseline_of_figures_ignores_commas_and_a_security_pattern():
    line = np.random.default_rng(0).uniform(0, 0.3, (90, 260)).astype(np.float32)
    for x in range(30, 230, 60):
        cv2.ellipse(line, (x, 32), (11, 17), 0, 0, 360, 1, 3)
        for comma in (x + 22, x + 38):
            cv2.line(line, (comma, 47), (comma - 4, 62), 1, 3)
    assert [y for _, y in baseline_of(line)] == pytest.approx([52, 52], abs=2)
