"""What cleaning a field can lose: a stroke along a wall, and the point before raised cents."""

import cv2
import numpy as np

from recognizers import Field, Reader, load_profile
from recognizers.fields.crops import lines_in
from recognizers.fields.fractions import with_cents_lowered, without_asterisks, without_fillers
from recognizers.fields.layout.zone_ink import with_walls
from recognizers.imaging.ink import connected_components
from recognizers.imaging.ruled_lines import Rule, erase
from recognizers.model.geometry import Box
from tests.recognizers.pages import page

WALL = Rule(0, np.full(60, 40.0), upright=True)


def beside_a_wall(with_stem):
    """A ring that touches a wall. With a stem along the wall, it is a 6."""
    ink = np.zeros((60, 100), np.float32)
    ink[:, 40:42] = 0.7
    cv2.circle(ink, (50, 40), 9, 0.7, 2)
    cv2.line(ink, (15, 12), (15, 50), 0.7, 2)
    if with_stem:
        ink[12:40, 39:43] = 0.7
    clean = ink.copy()
    erase(clean, WALL)
    (line,) = lines_in(clean, Box(0, 0, 100, 60), 1)
    return with_walls(line, ink, [WALL])


def test_a_wall_is_read_again_only_where_it_may_hide_a_stroke():
    assert beside_a_wall(with_stem=False).unerased is None
    six = beside_a_wall(with_stem=True)
    stem = 20 - six.box.y, 40 - six.box.x
    assert six.ink[stem] < 0.2
    assert six.unerased[stem] > 0.5


def test_raised_cents_with_no_point_are_cents():
    crop = page({"units": (2, 8, "1250", 7), "cents": (19.2, 5.5, "75", 3.6)}, (28, 11))
    ink = (240 - crop).astype(np.float32) / 240
    assert with_cents_lowered(ink).shape != ink.shape
    reading = Reader(load_profile("us")).read_field(crop, Field.COURTESY_AMOUNT)
    assert reading.best.value == "1250.75"


def test_ordinary_cents_and_closing_marks_are_left_as_they_are():
    for text in ("1250.75", "1,250/-", "1250**"):
        ink = (240 - page({"all": (2, 8, text, 7)}, (34, 11))).astype(np.float32) / 240
        assert with_cents_lowered(ink) is ink


def test_a_filler_stroke_is_taken_away_and_a_flat_word_is_not():
    along = np.linspace(0, 12 * np.pi, 400)
    wave = np.stack([10 + 4 * along, 20 + 3 * np.sin(along)], axis=1)
    loops = np.stack([14 + 4 * along + 7 * np.cos(along), 20 + 5 * np.sin(along)], axis=1)
    for path, is_kept in ((wave, False), (loops, True)):
        line = np.zeros((40, 240), np.float32)
        cv2.polylines(line, [path.astype(np.int32)], False, 1.0, 1)
        cv2.circle(line, (215, 20), 12, 1.0, 2)
        assert without_fillers(line)[:, :180].any() == is_kept


def test_asterisks_are_taken_from_around_the_figures():
    guarded = (240 - page({"all": (2, 8, "***88.10**", 7)}, (40, 11))).astype(np.float32) / 240
    assert connected_components(without_asterisks(guarded) > 0.4)[0].max() == len("88.10")
