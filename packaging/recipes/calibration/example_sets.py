"""Provides the labelled examples on which each task is calibrated, using no test list."""

import re
from collections.abc import Callable, Iterable
from datetime import date, timedelta
from pathlib import Path

import numpy as np
from networks import cmc7, e13b
from numpy.random import Generator

from calibration.examples import (
    SHARE_FOREIGN,
    SHARE_MALFORMED,
    WORD_HEIGHT,
    CalibrationExample,
    Examples,
    Samples,
    has_digits,
    has_value,
    lines_in,
    one_of,
    rows_in,
    samples_in,
    shuffled,
    side_by_side,
)
from recognizers import Field, load_profile
from recognizers.grammars.code_line import as_printed
from recognizers.grammars.dates import DateGrammar
from recognizers.grammars.figures import FiguresGrammar
from recognizers.grammars.legal.base import WordsGrammar
from recognizers.grammars.pattern import Pattern, Word, any_of, chain, optional
from recognizers.grammars.scripts import Script
from recognizers.grammars.text import LabelGrammar, NameGrammar, TextGrammar
from recognizers.imaging.ink import Ink, px
from recognizers.model.micr_fonts import CodeFont


class WordsInOrder(TextGrammar):
    """Stands in for a grammar of amounts, where there is no real set of amounts to fit on.

    It has some words in a fixed order, any of which may be absent.
    """

    word_gap, word_cost = WordsGrammar.word_gap, WordsGrammar.word_cost
    ignored = WordsGrammar.ignored

    def __init__(self, words: Iterable[str]) -> None:
        long = list(words)
        # These are never written, but are as easily seen in a stray mark as "one" or "ten" is.
        short = list(dict.fromkeys(word[-3:][::-1] for word in long[:12]))
        self._words = long + short
        slots = (chain(optional(Word(word)), optional(any_of(short))) for word in long)
        super().__init__(chain(*slots))

    def vocabulary(self) -> Pattern:
        """Return a pattern for any one of the words."""
        return any_of(self._words)


def months(data: Path) -> tuple[Samples, Samples]:
    """Return month words as the vocabulary, and German place names as foreign words."""
    return samples_in(data / "months-brazil" / "learn.csv"), samples_in(
        data / "words-german" / "learn.csv"
    )


def hindi_words(data: Path) -> tuple[Samples, Samples]:
    """Return most Hindi words as the vocabulary, and the rest as foreign words."""
    return _mostly_known(samples_in(data / "words-hindi" / "enrol.csv"))


def english_words(data: Path) -> tuple[Samples, Samples]:
    """Return most of Washington's words as the vocabulary, and the rest as foreign words."""
    return _mostly_known(samples_in(data / "words-washington" / "enrol.csv"))


def _mostly_known(samples: Samples) -> tuple[Samples, Samples]:
    # Number words are at least this long.
    words = [word for word in samples if len(word) >= 3]
    foreign = {word: samples[word] for word in words[::8]}
    return {word: samples[word] for word in words if word not in foreign}, foreign


Source = Callable[[Path], tuple[Samples, Samples]]


def lines_of_words(source: Source, data: Path, random: Generator) -> Examples:
    """Yield lines of a source's words, of which a few are out of order or have a foreign word."""
    known, foreign = source(data)
    words, grammar = list(known), WordsInOrder(known)
    while True:
        chosen = np.sort(random.choice(len(words), random.integers(2, 6), replace=False))
        kind = random.random()
        malformed = kind < SHARE_MALFORMED
        line = [words[index] for index in (chosen[::-1] if malformed else chosen)]
        inks, truth = [one_of(known, word, random) for word in line], "".join(line)
        if kind > 1 - SHARE_FOREIGN:
            inks[random.integers(len(inks))], truth = one_of(foreign, None, random), ""
        yield CalibrationExample([side_by_side(inks, px(3))], grammar, has_value(truth), malformed)


def english_amounts(data: Path, random: Generator) -> Examples:
    """Yield amounts and single number words in real handwriting, and words that are no amount.

    Every other row of the amounts is left for measuring.
    """
    folder = data / "amounts-english"
    amounts = [
        (profile, path, value)
        for profile, name in (("india", "india"), ("us", "us"), ("india", "number-words"))
        for path, value in rows_in(folder / f"{name}.csv")[::2]
    ]
    grammar = load_profile("india").languages[0].grammar
    words = rows_in(data / "words-washington" / "enrol.csv")
    words += shuffled(data / "words-german" / "learn.csv", random)[: len(words)]
    listed = amounts + [("india", path, "") for path, word in words if not grammar.parse(word)]
    for profile, path, value in (listed[index] for index in random.permutation(len(listed))):
        if lines := lines_in(path, Field.LEGAL_AMOUNT):
            yield CalibrationExample(
                lines, load_profile(profile).languages[0].grammar, has_value(value)
            )


def latin_amounts(data: Path, random: Generator) -> Examples:
    """Yield English amounts in turn with lines of month words, of which some are malformed."""
    others = lines_of_words(months, data, random)
    for example in english_amounts(data, random):
        yield from (example, next(others))


def single_words(source: Source, data: Path, random: Generator) -> Examples:
    """Yield single words of a source, of which a few are foreign."""
    known, foreign = source(data)
    grammar = LabelGrammar(known)
    while True:
        word = None if random.random() < SHARE_FOREIGN else str(random.choice(list(known)))
        yield CalibrationExample(
            [one_of(known if word else foreign, word, random)], grammar, has_value(word or "")
        )


def latin_words(data: Path, random: Generator) -> Examples:
    """Yield in turn a month among twelve, and an English word among many that are more alike."""
    sets = (single_words(source, data, random) for source in (months, english_words))
    for pair in zip(*sets, strict=True):
        yield from pair


def courtesy_amounts(data: Path, random: Generator) -> Examples:
    """Yield the amount boxes of real cheques."""
    grammar = FiguresGrammar(load_profile("brazil").figures)
    for path, digits in shuffled(data / "courtesy-amounts" / "learn.csv", random):
        if lines := lines_in(path, Field.COURTESY_AMOUNT):
            yield CalibrationExample(lines, grammar, has_digits(digits))


Digits = Callable[[str, Generator], Ink]


def cvl_digits(data: Path) -> Digits:
    """Return a function that draws a random European sample of a digit."""
    with np.load(data / "digits" / "cvl.npz") as digits:
        images, labels = digits["learn_images"], digits["learn_labels"]
    return lambda digit, random: np.divide(
        images[random.choice(np.flatnonzero(labels == int(digit)))], 255, dtype=np.float32
    )


def calam_digits(data: Path) -> Digits:
    """Return a function that draws a Devanagari digit that no network was trained on."""
    samples = samples_in(data / "syllables-devanagari" / "learn.csv")
    return lambda digit, random: one_of(samples, Script.DEVANAGARI.with_own_digits(digit), random)


def dates(source: Callable[[Path], Digits], data: Path, random: Generator) -> Examples:
    """Yield boxed dates in a source's digits, of which a few have an impossible month."""
    write, grammar = source(data), DateGrammar(range(1980, 2070), 2026)
    while True:
        day = date(1980, 1, 1) + timedelta(int(random.integers(90 * 365)))
        text, malformed = f"{day:%d%m%Y}", random.random() < SHARE_MALFORMED
        if malformed:
            text = f"{text[:2]}{random.integers(13, 100)}{text[4:]}"
        cells = [write(digit, random) for digit in text]
        truth = "" if malformed else day.isoformat()
        yield CalibrationExample(
            [side_by_side(cells, len(cells[0]) // 8)], grammar, has_value(truth), malformed
        )


def devanagari_amounts(data: Path, random: Generator) -> Examples:
    """Yield amounts composed of real Devanagari digits."""
    write, grammar = calam_digits(data), FiguresGrammar(load_profile("india").figures)
    while True:
        digits = str(random.integers(10, 9999)) + "0" * random.integers(0, 4)
        line = side_by_side([write(digit, random) for digit in digits], WORD_HEIGHT // 8)
        yield CalibrationExample([line], grammar, has_digits(digits))


def code_lines(font: CodeFont, data: Path, random: Generator) -> Examples:
    """Yield drawn and worn code lines in one font."""
    grammar = as_printed(font)
    while True:
        ink, text = (e13b.line if font is CodeFont.E13B else cmc7.sample)(random)
        if text and ink.max() > 0.5 and (meanings := grammar.parse(text)):
            yield CalibrationExample([ink], grammar, has_value(meanings[0].value))


def payees(data: Path, random: Generator) -> Examples:
    """Yield handwritten German place names, which stand in for the names of payees."""
    grammar = NameGrammar()
    for path, name in shuffled(data / "words-german" / "learn.csv", random):
        if re.fullmatch("[a-z ]+", name) and (lines := lines_in(path, Field.PAYEE)):
            yield CalibrationExample(lines, grammar, has_value(name.title()))
