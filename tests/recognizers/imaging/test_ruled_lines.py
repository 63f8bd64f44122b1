import cv2
import numpy as np
import pytest

from recognizers.imaging.ink import connected_components
from recognizers.imaging.ruled_lines import Ridges, erase


def ruled(style):
    ink = np.zeros((120, 900), np.float32)
    if style == "microtext":
        ink[58:63, 50:850] = np.random.default_rng(0).random((5, 800)) > 0.4
    else:
        cv2.line(ink, (50, 59), (850, 61 if style == "tilted" else 59), 0.8, 1)
    if style == "dotted":
        ink[:, np.arange(900) % 6 > 2] = 0
    return cv2.GaussianBlur(ink, (0, 0), 0.6)


def only_rule(ink):
    ridges = Ridges(ink)
    ((row, _),) = ridges.rows(300, 600)
    return ridges.follow(row, 300, 600)


STYLES = ["solid", "dotted", "tilted", "microtext"]


@pytest.mark.parametrize("style", STYLES)
def test_a_rule_is_followed_to_its_ends_and_erased(style):
    ink = ruled(style)
    rule = only_rule(ink)
    assert (rule.start, rule.stop) == pytest.approx((50, 850), abs=6)
    erase(ink, rule)
    assert (ink > 0.25).sum() < 15


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("lean", [0, 20, -45])
def test_a_stroke_that_crosses_a_rule_stays_in_one_piece(style, lean):
    stroke = cv2.line(np.zeros((120, 900), np.float32), (400 + lean, 30), (400 - lean, 90), 0.7, 3)
    ink = np.maximum(ruled(style), stroke)
    erase(ink, only_rule(ink))
    labels, _ = connected_components(ink > 0.25)
    assert labels[31, 400 + lean] == labels[89, 400 - lean] != 0
    assert (ink[stroke > 0] > 0.25).mean() > 0.95


def test_a_line_of_print_is_no_rule():
    page = np.zeros((120, 900), np.uint8)
    cv2.putText(page, "Valid for three months from the date of issue", (20, 70), 0, 0.9, 255, 2)
    assert all(coverage < 0.6 for _, coverage in Ridges(page / np.float32(255)).rows(50, 500))
