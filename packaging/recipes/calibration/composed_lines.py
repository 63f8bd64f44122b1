"""Composes Italian amounts and Brazilian dates for calibration, using no test list."""

import csv
from collections import defaultdict
from decimal import Decimal
from pathlib import Path

import numpy as np
from numpy.random import Generator
from synthesis import handwritten_figures
from synthesis.date_lines import X_HEIGHT, DateComposer, Part, Piece, in_a_line, real_words

from calibration.example_sets import cvl_digits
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
from recognizers.imaging.ink import FAINTEST_INK, bounding_box, resized


def italian_amounts(data: Path, random: Generator) -> Examples:
    """Yield amounts, each made of one writer's basic words run together."""
    grammar = load_profile("italy").languages[0].grammar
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
        truth = [meaning.value for meaning in grammar.parse("".join(words))]
        if kind > 1 - SHARE_FOREIGN:
            place = random.integers(len(inks))
            inks[place], truth = inks[place][::-1], [""]
        yield CalibrationExample(
            [side_by_side(inks, 0)], grammar, has_value("".join(truth)), not truth
        )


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
        inks = [self._write(digit, random) for digit in text]
        inks = [ink[bounding_box(ink > FAINTEST_INK).slices] / ink.max() for ink in inks]
        ink = side_by_side([resized(ink, height / len(ink)) for ink in inks], nib)
        ink = ink[bounding_box(ink > 0).slices]
        return Piece(part, text, np.minimum(2 * ink, 1), len(ink))
