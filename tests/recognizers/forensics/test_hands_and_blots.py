"""What the checks take from the shapes of the writing, whatever its ink."""

from decimal import Decimal

import cv2
import numpy as np
import pytest

from recognizers.detection.ink_line import InkLine
from recognizers.forensics.alterations import AlterationScores
from recognizers.forensics.raisings import Raising
from recognizers.forensics.second_pen import LEAST_DISTANCE, hand_distance
from recognizers.forensics.written_amount import WrittenAmount
from recognizers.model.geometry import Box
from recognizers.model.records import PlacedCharacter

CUT = 200


def written(ink, text, columns):
    line = InkLine(Box(0, 0, *ink.shape[::-1]), ink.astype(np.float32))
    return WrittenAmount(
        [line], [PlacedCharacter(each, 0, x) for each, x in zip(text, columns, strict=True)]
    )


def distance_of(lean=0, width=20):
    """Each letter is a u. Six are added before the cut, and eight stand after it."""
    ink = np.zeros((50, 480), np.uint8)
    letters = [(10 + 30 * n, lean, width) for n in range(6)] + [
        (220 + 30 * n, 0, 20) for n in range(8)
    ]
    for x, shift, wide in letters:
        path = [(x + shift, 10), (x, 40), (x + wide, 40), (x + wide + shift, 10)]
        cv2.polylines(ink, [np.array(path)], False, 200, 2, cv2.LINE_AA)
    words = written(ink / 255, "u" * len(letters), [x + 8 for x, _, _ in letters])
    return hand_distance(Raising(Decimal(1), (0, CUT), (0, 0), at_start=True), words)


def test_one_hand_is_at_no_distance_from_itself():
    assert distance_of() < 0.1


def test_another_slant_counts_but_never_stops_a_cheque_alone():
    assert 1.5 < distance_of(lean=10) < min(LEAST_DISTANCE.values())


def test_added_letters_count_if_they_are_crowded_and_not_if_they_are_spread():
    assert distance_of(width=25) < 0.1 < 1.5 < distance_of(width=8)


@pytest.mark.parametrize(
    ("radius", "probability", "count"), [(12, 0.8, 1), (4, 0.8, 0), (4, 0.95, 1)]
)
def test_a_small_blotted_zero_must_look_surely_overwritten(radius, probability, count):
    ink, columns = np.zeros((40, 160), np.float32), [20, 60, 100, 140]
    for x in columns:
        cv2.circle(ink, (x, 20), *((radius, 1, -1) if x == 100 else (12, 1, 2)))
    figures, overwritten = written(ink, "0000", columns), np.zeros(20, np.float32)
    overwritten[11:14] = probability
    edges = np.linspace(0, 160, 21)
    scores = AlterationScores(figures.lines[0], 24, 0 * overwritten, overwritten, edges)
    assert len(scores.overwritings(figures, 0.77)) == count
