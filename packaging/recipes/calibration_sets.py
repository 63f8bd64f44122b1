"""Labelled questions to calibrate each task on. None comes from a test list."""

import csv
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from functools import partial
from pathlib import Path

import cmc7
import cv2
import e13b
import figures
import numpy as np
import pen_paths
from date_lines import DateComposer, Part, in_a_line, real_words

from recognizers import Field, load_profile
from recognizers.code_fonts import CodeFont
from recognizers.experts.neural.scores import Hypothesis
from recognizers.grammars.base import Grammar
from recognizers.grammars.code_line import as_printed
from recognizers.grammars.dates import DateGrammar, MonthGrammar, WrittenDateGrammar
from recognizers.grammars.figures import FiguresGrammar
from recognizers.grammars.pattern import Pattern, Word, any_of, chain, optional
from recognizers.grammars.scripts import Script, unaccented
from recognizers.grammars.text import LabelGrammar, NameGrammar, TextGrammar
from recognizers.grammars.words import WordsGrammar
from recognizers.imaging.ink import FAINTEST_INK, Ink, bounds_of, px, resized
from recognizers.locating import lines_in_crop

SHARE_MALFORMED = 0.04
SHARE_FOREIGN = 0.05
"""Of fields with something in them that is no part of their vocabulary."""
WORD_HEIGHT = px(8)

Random = np.random.Generator
Samples = dict[str, list[Path]]


@dataclass(frozen=True)
class Example:
    lines: list[Ink]
    grammar: Grammar
    is_right: Callable[[Hypothesis], bool]
    malformed: bool = False


Examples = Iterator[Example]


class WordsInOrder(TextGrammar):
    """Stands in for amounts in words, of which there is no real set to fit on: some words, a few
    nearly alike, any of which may be absent, in a fixed order."""

    word_gap, word_cost = WordsGrammar.word_gap, WordsGrammar.word_cost
    ignored = WordsGrammar.ignored

    def __init__(self, words: Iterable[str]) -> None:
        long = list(words)
        # Never written, but as easily seen in a stray mark as "one" or "ten" are.
        short = list(dict.fromkeys(word[-3:][::-1] for word in long[:12]))
        self._words = long + short
        slots = (chain(optional(Word(word)), optional(any_of(short))) for word in long)
        super().__init__(chain(*slots))

    def vocabulary(self) -> Pattern:
        return any_of(self._words)


def months(data: Path) -> tuple[Samples, Samples]:
    """The words of the vocabulary, and foreign ones."""
    return _samples(data / "months-brazil" / "learn.csv"), _samples(
        data / "words-german" / "learn.csv"
    )


def hindi_words(data: Path) -> tuple[Samples, Samples]:
    samples = _samples(data / "words-hindi" / "enrol.csv")
    # As long as the number words are.
    words = [word for word in samples if len(word) >= 3]
    foreign = {word: samples[word] for word in words[::8]}
    return {word: samples[word] for word in words if word not in foreign}, foreign


Source = Callable[[Path], tuple[Samples, Samples]]


def lines_of_words(source: Source, data: Path, random: Random) -> Examples:
    known, foreign = source(data)
    words, grammar = list(known), WordsInOrder(known)
    while True:
        chosen = np.sort(random.choice(len(words), random.integers(2, 6), replace=False))
        kind = random.random()
        malformed = kind < SHARE_MALFORMED
        line = [words[index] for index in (chosen[::-1] if malformed else chosen)]
        inks, truth = [_one_of(known, word, random) for word in line], "".join(line)
        if kind > 1 - SHARE_FOREIGN:
            inks[random.integers(len(inks))], truth = _one_of(foreign, None, random), ""
        yield Example([_side_by_side(inks, px(3))], grammar, _has_value(truth), malformed)


def single_words(source: Source, data: Path, random: Random) -> Examples:
    known, foreign = source(data)
    grammar = LabelGrammar(known)
    while True:
        word = None if random.random() < SHARE_FOREIGN else str(random.choice(list(known)))
        yield Example(
            [_one_of(known if word else foreign, word, random)], grammar, _has_value(word or "")
        )


def courtesy_amounts(data: Path, random: Random) -> Examples:
    grammar = FiguresGrammar(load_profile("brazil").figures)
    for path, digits in _shuffled(data / "courtesy-amounts" / "learn.csv", random):
        if lines := _lines(path, Field.COURTESY_AMOUNT):
            yield Example(lines, grammar, _has_digits(digits))


Digits = Callable[[str, Random], Ink]


def cvl_digits(data: Path) -> Digits:
    with np.load(data / "digits" / "cvl.npz") as digits:
        images, labels = digits["learn_images"], digits["learn_labels"]
    return lambda digit, random: np.divide(
        images[random.choice(np.flatnonzero(labels == int(digit)))], 255, dtype=np.float32
    )


def calam_digits(data: Path) -> Digits:
    """The network's recipe takes no digits from this set."""
    samples = _samples(data / "syllables-devanagari" / "learn.csv")
    return lambda digit, random: _one_of(samples, Script.DEVANAGARI.with_own_digits(digit), random)


def dates(source: Callable[[Path], Digits], data: Path, random: Random) -> Examples:
    write, grammar = source(data), DateGrammar(range(1980, 2070), 2026)
    while True:
        day = date(1980, 1, 1) + timedelta(int(random.integers(90 * 365)))
        text, malformed = f"{day:%d%m%Y}", random.random() < SHARE_MALFORMED
        if malformed:
            text = f"{text[:2]}{random.integers(13, 100)}{text[4:]}"
        cells = [write(digit, random) for digit in text]
        truth = "" if malformed else day.isoformat()
        yield Example(
            [_side_by_side(cells, len(cells[0]) // 8)], grammar, _has_value(truth), malformed
        )


def devanagari_amounts(data: Path, random: Random) -> Examples:
    write, grammar = calam_digits(data), FiguresGrammar(load_profile("india").figures)
    while True:
        digits = str(random.integers(10, 9999)) + "0" * random.integers(0, 4)
        line = _side_by_side([write(digit, random) for digit in digits], WORD_HEIGHT // 8)
        yield Example([line], grammar, _has_digits(digits))


def code_lines(font: CodeFont, data: Path, random: Random) -> Examples:
    grammar = as_printed(font)
    while True:
        ink, text = (e13b if font is CodeFont.E13B else cmc7).sample(random)
        if text and ink.max() > 0.5 and (meanings := grammar.parse(text)):
            yield Example([ink], grammar, _has_value(meanings[0].value))


def italian_amounts(data: Path, random: Random) -> Examples:
    """Each is one writer's basic words, run together."""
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
        inks = [_lines(samples[word][0], Field.WORD)[0] for word in words]
        inks = [ink[bounds_of(ink > 2 * FAINTEST_INK).slices] for ink in inks]
        truth = [meaning.value for meaning in grammar.parse("".join(words))]
        if kind > 1 - SHARE_FOREIGN:
            place = random.integers(len(inks))
            inks[place], truth = inks[place][::-1], [""]
        yield Example([_side_by_side(inks, 0)], grammar, _has_value("".join(truth)), not truth)


def month_names(data: Path, random: Random) -> Examples:
    """Those that no network was trained on."""
    grammar = MonthGrammar(_brazilian_dates().words)
    known, foreign = (real_words(data / name, True) for name in ("months-brazil", "words-german"))
    for index in random.permutation(len(known)):
        word = foreign[index % len(foreign)] if random.random() < SHARE_FOREIGN else known[index]
        truth = "".join(meaning.value for meaning in grammar.parse(word.text))
        yield Example([word.ink], grammar, _has_value(truth))


def written_dates(data: Path, random: Random) -> Examples:
    """Of words and digits that no network was trained on."""
    grammar = _brazilian_dates()
    digits = figures.Composer(
        pen_paths.from_digits(data / "digits" / "cvl.npz"), figures.made_up_forms(), share_real=1
    )
    names, places = (real_words(data / name, True) for name in ("months-brazil", "words-german"))
    composer = DateComposer(names, places, digits)
    while True:
        last_day = 99 if random.random() < 1.5 * SHARE_MALFORMED else 28
        day = format(random.integers(1, last_day + 1), random.choice(["", "02"]))
        year = str(random.integers(2015, 2028))[random.choice([0, 2]) :]
        pieces = composer.pieces(random, day, year)
        text = "".join(piece.text for piece in pieces if piece.part is not Part.PLACE)
        truth = "".join(meaning.value for meaning in grammar.parse(text))
        yield Example([in_a_line(random, pieces)[0]], grammar, _has_value(truth), not truth)


def _brazilian_dates() -> WrittenDateGrammar:
    words = load_profile("brazil").date_words
    assert words
    return WrittenDateGrammar(range(1980, 2070), 2026, words)


def payees(data: Path, random: Random) -> Examples:
    grammar = NameGrammar()
    for path, name in _shuffled(data / "words-german" / "learn.csv", random):
        if re.fullmatch("[a-z ]+", name) and (lines := _lines(path, Field.PAYEE)):
            yield Example(lines, grammar, _has_value(name.title()))


SETS: dict[str, tuple[Field, Callable[[Path, Random], Examples]]] = {
    "latin.micr": (Field.MICR, partial(code_lines, CodeFont.E13B)),
    "latin.cmc7": (Field.MICR, partial(code_lines, CodeFont.CMC7)),
    "latin.courtesy_amount": (Field.COURTESY_AMOUNT, courtesy_amounts),
    "latin.legal_amount": (Field.LEGAL_AMOUNT, partial(lines_of_words, months)),
    "latin.joined_amount": (Field.LEGAL_AMOUNT, italian_amounts),
    "latin.date": (Field.DATE, partial(dates, cvl_digits)),
    "latin.written_date": (Field.DATE, written_dates),
    "latin.month": (Field.MONTH, month_names),
    "latin.payee": (Field.PAYEE, payees),
    "latin.word": (Field.WORD, partial(single_words, months)),
    "devanagari.courtesy_amount": (Field.COURTESY_AMOUNT, devanagari_amounts),
    "devanagari.legal_amount": (Field.LEGAL_AMOUNT, partial(lines_of_words, hindi_words)),
    "devanagari.date": (Field.DATE, partial(dates, calam_digits)),
    "devanagari.word": (Field.WORD, partial(single_words, hindi_words)),
}
"""By task."""


def _listed(path: Path) -> list[tuple[Path, str]]:
    with path.open(encoding="utf-8") as rows:
        return [
            (path.parent / row["file"], unaccented(row["value"].lower()))
            for row in csv.DictReader(rows)
        ]


def _shuffled(path: Path, random: Random) -> list[tuple[Path, str]]:
    rows = _listed(path)
    return [rows[index] for index in random.permutation(len(rows))]


def _samples(path: Path) -> Samples:
    samples: Samples = defaultdict(list)
    for image, label in _listed(path):
        samples[label].append(image)
    return samples


def _lines(path: Path, field: Field) -> list[Ink]:
    lines, _ = lines_in_crop(np.asarray(cv2.imread(str(path), cv2.IMREAD_GRAYSCALE)), field)
    return [line.ink for line in lines]


def _one_of(samples: Samples, label: str | None, random: Random) -> Ink:
    """A sample of the label, or of any, cut close and brought to one height."""
    paths = samples[label or list(samples)[random.integers(len(samples))]]
    (ink,) = _lines(paths[random.integers(len(paths))], Field.WORD)
    ink = ink[bounds_of(ink > 2 * FAINTEST_INK).slices]
    return resized(ink, WORD_HEIGHT / len(ink))


def _side_by_side(words: list[Ink], gap: int) -> Ink:
    """The words with their centres of ink on one row."""
    reach = max(len(word) for word in words)
    placed = []
    for word in words:
        centre = round(float(np.average(np.arange(len(word)), weights=word.sum(axis=1))))
        placed.append(np.pad(word, ((reach - centre, reach + centre - len(word)), (0, gap))))
    return np.hstack(placed, dtype=np.float32)


def _has_value(value: str) -> Callable[[Hypothesis], bool]:
    return lambda found: found.value == value


def _has_digits(digits: str) -> Callable[[Hypothesis], bool]:
    return lambda found: re.sub("[^0-9]", "", found.text) == digits
