"""Composes Italian amounts and Brazilian dates for calibration, using no test list."""

import csv
from collections import defaultdict
from decimal import Decimal
from pathlib import Path

import cv2
import numpy as np
from numpy.random import Generator
from synthesis import handwritten_figures
from synthesis.date_lines import X_HEIGHT, DateComposer, Part, Piece, in_a_line, real_words

from calibration.example_sets import Digits, cvl_digits
from calibration.examples import (
    SHARE_FOREIGN,
    SHARE_MALFORMED,
    CalibrationExample,
    Examples,
    Samples,
    has_value,
    lines_in,
    side_by_side,
)
from recognizers import Field, load_profile
from recognizers.grammars.dates import MonthGrammar, WrittenDateGrammar
from recognizers.imaging.ink import FAINTEST_INK, Ink, bounding_box, resized
from recognizers.imaging.strokes.basic_lines import basic_lines

SHARE_WITH_CENTS = 0.5
SLASH_WIDTH = 2
"""In pixels."""


def italian_amounts(data: Path, random: Generator) -> Examples:
    """Yield amounts, each made of one writer's basic words run together, some with cents."""
    grammar, write = load_profile("italy").languages[0].grammar, cvl_digits(data)
    writers: dict[str, Samples] = defaultdict(dict)
    listed = data / "legal-amounts-italian" / "learn.csv"
    with listed.open(encoding="utf-8") as rows:
        for row in csv.DictReader(rows):
            writers[row["writer"]][row["value"]] = [listed.parent / row["file"]]
    while True:
        samples = list(writers.values())[random.integers(len(writers))]
        amount = int(random.integers(1, 10 ** random.integers(2, 7))) * 10 ** int(
            random.integers(3)
        )
        words, kind = list(grammar.words_of(grammar.spell(Decimal(amount)))), random.random()
        if kind < SHARE_MALFORMED:
            words.reverse()
        if not set(words) <= set(samples):
            continue
        inks = [lines_in(samples[word][0], Field.WORD)[0] for word in words]
        inks = [ink[bounding_box(ink > 2 * FAINTEST_INK).slices] for ink in inks]
        cents = ""
        if random.random() < SHARE_WITH_CENTS:
            cents = f"/{random.choice([0, int(random.integers(100))]):02}"
        truth = [meaning.value for meaning in grammar.parse("".join(words) + cents)]
        if kind > 1 - SHARE_FOREIGN:
            place = random.integers(len(inks))
            inks[place], truth = inks[place][::-1], [""]
        if cents:
            inks.append(_written_cents(cents[1:], inks[0], write, random))
        yield CalibrationExample(
            [side_by_side(inks, 0)], grammar, has_value("".join(truth)), not truth
        )


def _written_cents(digits: str, word: Ink, write: Digits, random: Generator) -> Ink:
    """Return a slash and two real digits, in a size that suits a word."""
    upper, lower = basic_lines(word > 2 * FAINTEST_INK)
    height = round((lower - upper) * random.uniform(1.2, 1.9))
    slash = np.zeros((round(1.4 * height), round(random.uniform(0.4, 0.9) * height)), np.float32)
    cv2.line(slash, (2, len(slash) - 2), (slash.shape[1] - 2, 2), 1, SLASH_WIDTH)
    inks = [_digit(write, digit, height, random) for digit in digits]
    return np.minimum(2 * side_by_side([slash, *inks], height // 8), 1)


def _digit(write: Digits, digit: str, height: float, random: Generator) -> Ink:
    ink = write(digit, random)
    ink = ink[bounding_box(ink > FAINTEST_INK).slices] / ink.max()
    return resized(ink, height / len(ink))


def month_names(data: Path, random: Generator) -> Examples:
    """Yield month words that no network was trained on, and a few other words."""
    grammar = MonthGrammar(_brazilian_dates().words)
    known, foreign = (real_words(data / name, True) for name in ("months-brazil", "words-german"))
    for index in random.permutation(len(known)):
        word = foreign[index % len(foreign)] if random.random() < SHARE_FOREIGN else known[index]
        truth = "".join(meaning.value for meaning in grammar.parse(word.text))
        yield CalibrationExample([word.ink], grammar, has_value(truth))


def written_dates(data: Path, random: Generator) -> Examples:
    """Yield dates composed of words and digits that no network was trained on."""
    grammar = _brazilian_dates()
    composer = _WithRealDigits(data)
    while True:
        last_day = 99 if random.random() < 1.5 * SHARE_MALFORMED else 28
        day = format(random.integers(1, last_day + 1), random.choice(["", "02"]))
        year = str(random.integers(2018, 2028))[random.choice([0, 2]) :]
        pieces = composer.pieces(random, day, year)
        text = "".join(piece.text for piece in pieces if piece.part is not Part.PLACE)
        truth = "".join(meaning.value for meaning in grammar.parse(text))
        yield CalibrationExample(
            [in_a_line(random, pieces)[0]], grammar, has_value(truth), not truth
        )


def _brazilian_dates() -> WrittenDateGrammar:
    words = load_profile("brazil").date_words
    assert words
    return WrittenDateGrammar(range(1980, 2070), 2026, words)


class _WithRealDigits(DateComposer):
    def __init__(self, data: Path) -> None:
        months, places = (
            real_words(data / name, True) for name in ("months-brazil", "words-german")
        )
        super().__init__(months, places, handwritten_figures.HandwritingComposer({}, {}))
        self._write = cvl_digits(data)

    def number(self, random: Generator, part: Part, text: str, nib: int) -> Piece:
        height = X_HEIGHT * random.uniform(1.2, 2)
        ink = side_by_side([_digit(self._write, digit, height, random) for digit in text], nib)
        ink = ink[bounding_box(ink > 0).slices]
        return Piece(part, text, np.minimum(2 * ink, 1), len(ink))
