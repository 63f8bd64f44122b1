"""Cancelled, altered and raised specimens, and the marks that must stop nothing."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import cache

import cv2
import numpy as np
import pytest

from recognizers import ColourDepth, Field, FindingKind, Reader, Wiring, decide, load_profile
from recognizers.forensics.cancelling_lines import PenLine, cancelling
from recognizers.forensics.cancelling_words import word_among
from recognizers.forensics.pen_features import colour_depth
from recognizers.imaging.typesetting import typeset
from recognizers.model.geometry import Box
from recognizers.model.wiring import Node
from recognizers.specimens import Specimen, render
from tests.benchmarks import spoiling

TODAY = date(2026, 3, 9)
SOUND = Specimen(Decimal(230000), date(2026, 3, 2), seed=3)
RAISED = replace(SOUND, amount=Decimal(30000), added=("Two lakh", "2,"))


@cache
def reader_of(profile):
    return Reader(load_profile(profile), today=TODAY)


@cache
def read(specimen):
    page = render(specimen)
    return page, reader_of(specimen.profile).read_cheque(page)


def judged(reading, **changes):
    decision = decide(reading, replace(load_profile(reading.profile), **changes), TODAY)
    return decision, {(each.code.value, each.field.value) for each in decision.reasons}


def drawn_on(specimen, draw, seed=0):
    canvas = spoiling.Canvas(*read(specimen), seed)
    draw(canvas)
    return reader_of(specimen.profile).read_cheque(canvas.image)


def kinds_in(reading):
    return {finding.kind for field in reading.fields.values() for finding in field.findings}


@pytest.mark.parametrize("draw", spoiling.CANCELLING)
def test_lines_or_a_word_over_the_face_cancel_a_cheque(draw):
    assert ("cancelled", "legal_amount") in judged(drawn_on(SOUND, draw))[1]


def test_a_cancelled_cheque_stops_though_its_amount_is_read():
    decision, reasons = judged(read(replace(SOUND, cancelled=True))[1])
    assert (decision.amount_accepted, reasons) == (True, {("cancelled", "legal_amount")})


def test_an_upright_stamp_is_read_and_outlined():
    def stamp(canvas):
        word = typeset("VOID", 14 * canvas.mm, "arvo", 700).coverage
        canvas.stamp(word, np.array([1150, 600]), 90)

    [found] = drawn_on(SOUND, stamp).fields[Field.LEGAL_AMOUNT].findings
    assert (found.kind, found.text) == (FindingKind.CANCELLING_WORD, "void")
    assert cv2.pointPolygonTest(np.float32(found.regions[0]), (1150, 600), False) > 0


@pytest.mark.parametrize("draw", spoiling.HARMLESS)
def test_crossings_fillers_stamps_notices_and_watermarks_stop_nothing(draw):
    assert judged(drawn_on(SOUND, draw))[1] == set()


def test_two_parallel_lines_are_a_crossing_in_brazil_but_a_cross_is_not():
    brazilian = Specimen(Decimal(670), date(2026, 3, 2), profile="brazil")
    assert FindingKind.CANCELLING_LINES not in kinds_in(drawn_on(brazilian, spoiling.two_lines))
    assert FindingKind.CANCELLING_LINES in kinds_in(drawn_on(brazilian, spoiling.cross))


@pytest.mark.parametrize(
    ("draw", "field", "is_accepted"),
    [
        (spoiling.struck_words, "legal_amount", False),
        (spoiling.struck_figures, "courtesy_amount", False),
        (spoiling.struck_date, "date", True),
        (spoiling.struck_payee, "payee", True),
    ],
)
def test_a_stroke_alters_its_field_and_only_an_altered_amount_is_keyed(draw, field, is_accepted):
    decision, reasons = judged(drawn_on(SOUND, draw))
    assert (("altered", field) in reasons, decision.amount_accepted) == (True, is_accepted)


def test_a_scribble_is_an_alteration():
    assert "altered" in dict(judged(drawn_on(SOUND, spoiling.scribble))[1])


def test_a_digit_written_over_another_is_found_where_it_is():
    box = read(SOUND)[1].fields[Field.COURTESY_AMOUNT].box
    place = np.array([box.x + 20, box.y + 0.45 * box.height])

    def overwrite(canvas):
        canvas.take_pen_of(Field.COURTESY_AMOUNT)
        canvas.stamp(typeset("4", 6 * canvas.mm, "kalam").coverage, place)

    [found] = drawn_on(SOUND, overwrite).fields[Field.COURTESY_AMOUNT].findings
    columns = np.array(found.regions[0])[:, 0]
    assert found.kind is FindingKind.OVERWRITTEN
    assert columns.min() < place[0] < columns.max() < box.x + box.width / 2


def test_a_word_above_the_line_is_a_correction():
    [found] = drawn_on(SOUND, spoiling.correction_above, 1).fields[Field.LEGAL_AMOUNT].findings
    assert found.kind is FindingKind.WRITTEN_ABOVE
    assert found.text.lower() in ("ninety", "sixty", "eight")


def test_digits_above_the_figures_are_a_correction_though_they_are_level_with_the_words():
    def correct(canvas):
        left, top, _, _ = canvas.writing(Field.COURTESY_AMOUNT)
        canvas.take_pen_of(Field.COURTESY_AMOUNT)
        digits = typeset("68", 4.5 * canvas.mm, "kalam").coverage
        canvas.stamp(digits, np.array([left + 5 * canvas.mm, top - 4.2 * canvas.mm]))

    [found] = drawn_on(SOUND, correct).fields[Field.COURTESY_AMOUNT].findings
    assert (found.kind, found.text) == (FindingKind.WRITTEN_ABOVE, "68")


@pytest.mark.parametrize("language", ["hindi", "marathi"])
def test_the_header_line_of_devanagari_is_no_stroke(language):
    assert kinds_in(read(replace(SOUND, language=language))[1]) == set()


def test_a_raised_cheque_stops_and_says_what_it_read_before():
    reading = read(RAISED)[1]
    decision, reasons = judged(reading)
    assert (decision.amount, decision.amount_accepted) == (230000, True)
    assert reasons == {("second_pen", "legal_amount")}
    for field in (Field.LEGAL_AMOUNT, Field.COURTESY_AMOUNT):
        [found], box = reading.fields[field].findings, reading.fields[field].box
        rightmost = max(x for region in found.regions for x, _ in region)
        assert (found.text, rightmost < box.x + box.width / 2) == ("30000.00", True)


def test_a_wiring_that_stretches_the_words_does_not_move_the_added_ink():
    page, plain = read(RAISED)
    nodes = {"wide": Node("stretch", parameters={"factor": 1.3}), "read": Node("neural", ("wide",))}
    wired = load_profile("india").with_wiring(Wiring(Field.LEGAL_AMOUNT, "read", nodes))
    ends = [
        max(x for region in found.regions for x, _ in region)
        for reading in (plain, Reader(wired, today=TODAY).read_cheque(page))
        for found in reading.fields[Field.LEGAL_AMOUNT].findings
    ]
    assert ends == pytest.approx([ends[0]] * 2, abs=8)


def test_under_the_sites_limit_a_second_pen_is_only_a_warning():
    decision, reasons = judged(read(RAISED)[1], second_pen_from=Decimal(230001))
    assert (reasons, [each.code.value for each in decision.warnings]) == (set(), ["second_pen"])
    assert judged(read(RAISED)[1], second_pen_from=Decimal(230000))[1]


def test_another_pen_in_the_words_alone_raises_nothing():
    words_only = replace(RAISED, added=("Two lakh", ""), figures="2,30,000/-")
    assert kinds_in(read(words_only)[1]) == set()


def test_reading_a_field_from_another_box_keeps_what_was_found_in_it():
    page, reading = read(replace(SOUND, struck=True))
    box = reading.fields[Field.LEGAL_AMOUNT].box.grown(5)
    again = reader_of("india").reread(page, reading, Field.LEGAL_AMOUNT, box)
    assert ("altered", "legal_amount") in judged(again)[1]


def test_the_depth_of_a_scan_is_told_by_its_pixels_and_not_by_its_channels():
    page = read(SOUND)[0]
    grey = np.repeat(cv2.cvtColor(page, cv2.COLOR_RGB2GRAY)[..., None], 3, axis=2)
    depths = map(colour_depth, (page, grey, np.uint8(255) * (grey > 150)))
    assert list(depths) == [ColourDepth.COLOUR, ColourDepth.GREY, ColourDepth.BITONAL]


@pytest.mark.parametrize(
    ("letters", "word"),
    [("xcance11ed", "cancelled"), ("v0ld", "void"), ("canara", None), ("vol", None)],
)
def test_a_long_word_may_be_misread_a_little_and_a_short_one_only_in_its_likes(letters, word):
    found = word_among(("cancelled", "void"), letters)
    assert (found and found[0]) == word


def test_a_printed_currency_sign_is_no_part_of_the_pen():
    with_sign_in_the_box = replace(RAISED, seed=1)
    assert kinds_in(read(with_sign_in_the_box)[1]) == {FindingKind.ADDED_INK}


def test_the_slashed_zeros_of_print_are_not_overwritten():
    def print_figures(canvas):
        canvas.colour, box = (20, 20, 20), canvas.reading.fields[Field.COURTESY_AMOUNT].box
        text = typeset("230000", 5 * canvas.mm, "inconsolata", 700).coverage
        canvas.stamp(text, box.corners.mean(axis=0))

    figures = drawn_on(replace(SOUND, figures=""), print_figures).fields[Field.COURTESY_AMOUNT]
    assert (figures.best.value, figures.findings) == ("230000.00", ())


def test_a_line_on_the_desk_beside_the_fields_cancels_nothing():
    on_the_desk, over_the_face = (
        PenLine(np.linspace((400, row + 150), (1100, row), 20)) for row in (10, 250)
    )
    [found] = cancelling([on_the_desk, over_the_face], (700, 1200), Box(100, 200, 1000, 400), None)
    assert found is over_the_face
