"""Composes lines of writing, some struck through, scribbled over or with a digit overwritten."""

import string
from functools import cache
from pathlib import Path

import cv2
import numpy as np
from numpy.random import Generator

from recognizers import load_profile
from recognizers.forensics.alterations import DIGITS_FILL, WORDS_FILL
from recognizers.imaging.ink import Ink, bounding_box, resized
from recognizers.imaging.lines import text_band
from recognizers.imaging.typesetting import typeset
from recognizers.model.geometry import Image
from synthesis import date_lines, devanagari_words, figure_lines, pen_paths, wear
from synthesis.alteration_marks import MarkedLine
from synthesis.figure_texts import random_figures
from synthesis.pen_paths import Forms

HEIGHT = 40
WIDTH, FRAMES = 128, 32
BODY_PIXELS = 36
"""The height of the writing while marks are drawn on it."""
STRUCK, OVERWRITTEN = 0, 1
COARSE_ROWS = 12, 26
"""The least and the most rows that a coarse scan has for the network's whole height."""


class AlteredLines:
    """Draws a random line, with (2, frames) labels of where it is struck and overwritten."""

    def __init__(self, data: Path, synthetic: Forms) -> None:
        real = pen_paths.from_digits(data / "digits" / "mnist.npz", 20_000)
        self._figures = figure_lines.FigureLineComposer(real, synthetic)
        self._digits = {each: real[each] + synthetic[each] for each in string.digits}
        self._real_words = [
            [word.ink for word in date_lines.real_words(data / name)]
            for name in ("words-german", "months-brazil")
        ]
        self._devanagari = devanagari_words.WordComposer(data / "syllables-devanagari")
        lexicon = load_profile("us").languages[0].lexicon
        self._lexicon = [spellings[0] for spellings, _ in lexicon.entries] + ["25/100", "xx/100"]

    def __call__(self, random: Generator) -> tuple[Ink, Ink]:
        """Return a scanned window of a random line, and its labels."""
        is_digits = random.random() < 0.6
        line = MarkedLine(random, _with_room(random, self._writing(random, is_digits)))
        labels = np.zeros((2, line.ink.shape[1]), np.float32)
        for harmless, chance in (
            (line.retrace, 0.2),
            (line.t_bars, 0.03 if is_digits else 0.45),
            (line.change_pen, 0.25),
            (line.filler, 0.2),
        ):
            if random.random() < chance:
                harmless()
        kind, focus = random.random(), random.uniform(line.box.x, line.box.right)
        if kind < (0.18 if is_digits else 0.48):
            left, right = line.strike() if random.random() < 0.6 else line.scribble()
            labels[STRUCK, left:right], focus = 1, random.uniform(left, right)
        elif is_digits and kind < 0.75:
            for _ in range(random.integers(1, 4)):
                if columns := line.overwrite(self._digits):
                    labels[OVERWRITTEN, slice(*columns)], focus = 1, columns[0]
        top, bottom = text_band(line.ink)
        if random.random() < 0.08:
            line.crossing()
        _add_form(random, line, is_digits)
        fill = DIGITS_FILL if is_digits else WORDS_FILL
        return _scanned(random, line.ink, labels, (top, bottom), fill, focus)

    def _writing(self, random: Generator, is_digits: bool) -> Ink:
        kind = random.random()
        if is_digits:
            is_printed = kind < 0.3
            figures, size = random_figures(random, is_printed), random.uniform(36, 56)
            if is_printed:
                return figure_lines.printed(random, figures, size)
            return figure_lines.inked(random, self._figures.written(random, figures), size)
        if kind < 0.15:
            words = [devanagari_words.random_word(random) for _ in range(3)]
            return figure_lines.inked(random, self._devanagari.line(random, words), 44)
        if kind < 0.35:
            family = str(random.choice(figure_lines.PRINT_FONTS + figure_lines.SCRIPT_FONTS * 2))
            case = (str.lower, str.title, str.upper)[random.integers(3)]
            texts = random.choice(self._lexicon, 4).tolist()
            if random.random() < 0.3:
                texts[random.integers(1, 3)] = str(random.choice(list("###Xx*=-~"))) * 12
            return _side_by_side(random, [_in_font(case(text), family) for text in texts])
        source = self._real_words[0 if kind < 0.8 else 1]
        return _side_by_side(
            random, [source[index] for index in random.integers(0, len(source), 3)]
        )


@cache
def _in_font(text: str, family: str) -> Ink:
    return np.divide(typeset(text, 44, family).coverage, 255, dtype=np.float32)


def _side_by_side(random: Generator, words: list[Ink]) -> Ink:
    """Join words in a line, with the bottoms of their bodies about level."""
    feet = [text_band(word)[1] + int(random.integers(-2, 3)) for word in words]
    below = max(len(word) - foot for word, foot in zip(words, feet, strict=True))
    gaps = random.integers(2, 45, len(words)).tolist()
    return np.hstack(
        [
            np.pad(word, ((max(feet) - foot, below - len(word) + foot), (0, gap)))
            for word, foot, gap in zip(words, feet, gaps, strict=True)
        ]
    )


def _with_room(random: Generator, ink: Image) -> Ink:
    """Bring the writing to one height, at a random width and darkness, with paper around it."""
    ink = ink[bounding_box(ink > 0.1).slices]
    top, bottom = text_band(ink)
    ink = resized(ink, BODY_PIXELS / (bottom - top))
    ink = cv2.resize(ink, None, fx=np.exp(random.normal(0.05, 0.18)), fy=1)[:, :400]
    if random.random() < 0.2:
        ink = cv2.erode(ink, np.ones((2, 2), np.uint8)) / 2 + ink / 2
    ink = ink / max(float(ink.max()), 0.1) * random.uniform(0.6, 0.95)
    return np.pad(ink, ((BODY_PIXELS * 3 // 4,) * 2, (60, 130))).astype(np.float32)


def _add_form(random: Generator, line: MarkedLine, is_digits: bool) -> None:
    """Print guidelines, the edges of a box or the walls of a comb, and a security pattern."""
    ink, (rows, columns) = line.ink, line.ink.shape
    form = np.zeros_like(ink)
    for level, chance in ((random.uniform(0.85, 1.4), 0.45), (random.uniform(-0.45, 0), 0.2)):
        if random.random() < chance:
            start = random.choice([0, int(random.integers(columns))])
            kept = wear.smooth_noise(random, (1, columns), random.choice([2, 12]))
            row = round(line.top + level * line.height)
            form[row : row + random.integers(1, 5), start:] = (kept > random.uniform(-3, 1))[
                :, start:
            ]
    if random.random() < (0.25 if is_digits else 0.08):
        pitch = random.uniform(1.0, 1.7) if random.random() < 0.6 else random.uniform(4, 9)
        for column in np.arange(random.uniform(0, 40), columns, pitch * line.height).astype(int):
            form[:, column : column + 2] = 1
    if random.random() < 0.2:
        wear.stray_stroke(random, form, reach=0.5)
    if random.random() < 0.3:
        y, x = np.indices((rows, columns), np.float32)
        phase = y * random.normal(0, 0.5) + x * random.normal(0, 0.3)
        waves = np.sin(phase + 4 * wear.smooth_noise(random, ink.shape, 50)) > 0.75
        form = np.maximum(form, waves * np.float32(random.uniform(0.05, 0.3)))
    ink += (1 - ink) * form * random.uniform(0.3, 1)


def _scanned(
    random: Generator, ink: Image, labels: Ink, band: tuple[int, int], fill: float, focus: float
) -> tuple[Ink, Ink]:
    """Cut a window around a column as the reader frames a line, and scan it."""
    body = band[1] - band[0]
    rows = round(max(body, BODY_PIXELS / 2) / fill * np.exp(random.normal(0, 0.13)))
    top = max(round(sum(band) / 2 - rows / 2 + random.normal(0, 0.06 * body)), 0)
    width = round(WIDTH * rows / HEIGHT)
    left = max(round(focus - random.uniform(0.15, 0.85) * width), 0)
    ink = np.pad(ink, ((0, rows), (0, width)))[top : top + rows, left : left + width]
    labels = np.pad(labels, ((0, 0), (0, width)))[:, left : left + width]
    frames = cv2.resize(labels, (FRAMES, 2), interpolation=cv2.INTER_AREA)
    if random.random() < 0.25:
        zoom = random.uniform(*COARSE_ROWS) / rows
        coarse = cv2.resize(ink, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA)
        ink = cv2.resize(coarse, ink.shape[::-1], interpolation=cv2.INTER_CUBIC).clip(0)
    elif random.random() < 0.35:
        ink = wear.scanned(random, np.asarray(ink, np.float32), HEIGHT)
    ink = cv2.resize(
        cv2.GaussianBlur(ink, (0, 0), 0.6), (WIDTH, HEIGHT), None, 0, 0, cv2.INTER_AREA
    )
    return np.minimum(ink * random.uniform(0.9, 1.25) / max(ink.max(), 0.1), 1), frames.astype(
        np.float32
    )
