"""Composes written dates from real months, real place names, real digits, splines and fonts."""

import csv
import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from pathlib import Path

import cv2
import numpy as np
from numpy.random import Generator
from skimage.morphology import skeletonize

from recognizers import Field
from recognizers.fields.crops import loose_ink
from recognizers.grammars.scripts import unaccented
from recognizers.imaging.ink import Ink, bounding_box, resized
from recognizers.imaging.typesetting import typeset
from synthesis import handwritten_figures, pen_paths
from synthesis.inking import drawn_with_nib
from synthesis.pen_paths import Points

X_HEIGHT = 20
"""The x-height of a typical piece, in pixels."""
SET_ASIDE_ONE_IN = 10
TOWNS = (
    "Aracaju", "Bauru", "Belém", "Belo Horizonte", "Brasília", "Campinas", "Cuiabá", "Curitiba",
    "Fortaleza", "Goiânia", "João Pessoa", "Joinville", "Maceió", "Manaus", "Niterói", "Olinda",
    "Palmas", "Porto Alegre", "Recife", "Rio de Janeiro", "São Paulo", "Sorocaba", "Vitória",
)  # fmt: skip
FONTS = (*pen_paths.FONTS, "zeyada")


class Part(StrEnum):
    """Names a part of a written date."""

    PLACE = "place"
    DAY = "day"
    LINK = "link"
    MONTH = "month"
    YEAR = "year"


@dataclass(frozen=True, slots=True)
class Piece:
    """Holds the ink of one part of a date, and the row of its baseline."""

    part: Part
    text: str
    """The text in lower case, without accents or spaces."""
    ink: Ink
    baseline: float


@dataclass(frozen=True, slots=True)
class RealWord:
    """Holds the ink of a real word, and the row of its baseline."""

    text: str
    ink: Ink
    baseline: float


def real_words(folder: Path, set_aside: bool = False) -> list[RealWord]:
    """Return the words of a learn list at one x-height.

    One in ten is set aside for calibration, and `set_aside` selects those.
    """
    with (folder / "learn.csv").open(encoding="utf-8") as listed:
        rows = list(csv.DictReader(listed))
    words = []
    for index, row in enumerate(rows):
        text = _bare(row["value"])
        if (index % SET_ASIDE_ONE_IN == 0) == set_aside and re.fullmatch("[a-z-]{3,14}", text):
            grey = np.asarray(cv2.imread(str(folder / row["file"]), cv2.IMREAD_GRAYSCALE))
            ink, _ = loose_ink(grey, Field.WORD)
            ink = np.clip(ink / np.quantile(ink[ink > 0.3 * ink.max()], 0.8), 0, 1)
            words.append(_at_x_height(text, ink[bounding_box(ink > 0.4).grown(1).slices]))
    return words


class DateComposer:
    """Writes the parts of random dates."""

    def __init__(
        self,
        months: list[RealWord],
        places: list[RealWord],
        digits: handwritten_figures.HandwritingComposer,
    ) -> None:
        self._months, self._places, self._digits = months, places, digits

    def pieces(self, random: Generator, day: str, year: str) -> list[Piece]:
        """Return the parts of a date in any month, where the place and each "de" may be absent."""
        nib = int(random.integers(2, 5))
        links = random.random(2) < 0.6
        return [
            *([self._place(random, nib)] if random.random() < 0.55 else []),
            self.number(random, Part.DAY, day, nib),
            *([_link(random, nib)] if links[0] else []),
            self.month(random, nib),
            *([_link(random, nib)] if links[1] else []),
            self.number(random, Part.YEAR, year, nib),
        ]

    def number(self, random: Generator, part: Part, text: str, nib: int) -> Piece:
        """Return a number written with a nib of this width in pixels."""
        size = 1.65 * np.exp(random.normal(0, 0.2))
        return _inked(part, text, (self._digits.written(random, text) - (0, 1)) * size, nib)

    def month(self, random: Generator, nib: int) -> Piece:
        """Return a random month, usually in real handwriting."""
        word = self._months[random.integers(len(self._months))]
        if random.random() < 0.06:
            return _in_a_font(random, Part.MONTH, word.text.replace("rco", "rço"), nib)
        return _warped(random, Part.MONTH, word)

    def _place(self, random: Generator, nib: int) -> Piece:
        if random.random() < 0.7:
            return _warped(random, Part.PLACE, self._places[random.integers(len(self._places))])
        town = TOWNS[random.integers(len(TOWNS))] + str(random.choice(["", ","]))
        return _in_a_font(random, Part.PLACE, town, nib)


def in_a_line(random: Generator, pieces: Sequence[Piece]) -> tuple[Ink, list[tuple[int, int]]]:
    """Return the pieces joined into a line, and the columns at which each starts and stops."""
    spacing = random.uniform(0.3, 1.3) * X_HEIGHT
    baselines = [round(each.baseline + random.normal(0, 0.12 * X_HEIGHT)) for each in pieces]
    above = max(*baselines, 0)
    below = max(len(each.ink) - row for each, row in zip(pieces, baselines, strict=True))
    spans, x = [], 0
    for each in pieces:
        spans.append((x, x + each.ink.shape[1]))
        x = spans[-1][1] + round(max(spacing * random.normal(1, 0.5), -2))
    line = np.zeros((above + below, max(stop for _, stop in spans)), np.float32)
    for each, row, (start, stop) in zip(pieces, baselines, spans, strict=True):
        window = line[above - row : above - row + len(each.ink), start:stop]
        np.maximum(window, each.ink, out=window)
    return line, spans


def _link(random: Generator, nib: int) -> Piece:
    if random.random() < 0.2:
        return _in_a_font(random, Part.LINK, "de", nib)
    first, second = (pen_paths.drawn(random, letter) - (0, 1) for letter in "de")
    second *= np.exp(random.normal(0, 0.18))
    body = first[first[:, 1] > -1, 0]
    second[:, 0] += body.max() + random.uniform(-0.1, 0.35) - second[:, 0].min()
    ligature = [np.linspace(first[-1], second[0], 60)] if random.random() < 0.5 else []
    points = np.concatenate([first, second, *ligature])
    return _inked(Part.LINK, "de", points @ _shear(random), nib)


def _in_a_font(random: Generator, part: Part, text: str, nib: int) -> Piece:
    cased = str(random.choice([text, text.lower(), text.title(), text.upper()]))
    points = _path_of(cased, FONTS[random.integers(len(FONTS))])
    ripple = np.sin(points @ random.normal(0, 1.5, (2, 2)) + random.uniform(0, 7, 2))
    return _inked(part, _bare(text), (points + 0.08 * ripple) @ _shear(random), nib)


@cache
def _path_of(text: str, family: str) -> Points:
    """Return the skeleton of a text, in x-heights from the start of its baseline."""
    size = 90
    letters = typeset(text, size, family)
    points = np.argwhere(skeletonize(letters.coverage > 127))[:, ::-1] - letters.origin
    return np.asarray(points / (typeset("n", size, family).origin[1] - 2))


def _shear(random: Generator) -> Points:
    matrix = np.array([[np.exp(random.normal(0.05, 0.22)), 0], [random.normal(-0.1, 0.25), 1]])
    return np.asarray(matrix * np.exp(random.normal(0, 0.18)))


def _inked(part: Part, text: str, points: Points, nib: int) -> Piece:
    """Draw a pen path that is given in x-heights, with its baseline at y = 0."""
    corner = points.min(axis=0) * X_HEIGHT - nib
    x, y = (points * X_HEIGHT - corner).round().astype(int).T
    path = np.zeros((y.max() + nib, x.max() + nib), np.float32)
    path[y, x] = 1
    ink = drawn_with_nib(path, nib)
    return Piece(part, text, np.asarray(ink, np.float32), -corner[1])


def _warped(random: Generator, part: Part, word: RealWord) -> Piece:
    matrix = _shear(random).T @ [[1, 0.1], [random.normal(0, 0.025), 1]]
    height, width = word.ink.shape
    corners = np.array([[0, 0], [width, 0], [0, height], [width, height]]) @ matrix.T
    shift, size = -corners.min(axis=0), np.ptp(corners, axis=0).astype(int) + 1
    ink = cv2.warpAffine(word.ink, np.c_[matrix, shift], size.tolist())
    if random.random() < 0.25:
        ink = cv2.dilate(ink, np.ones((2, 2), np.uint8))
    baseline = float(matrix[1] @ (width / 2, word.baseline) + shift[1])
    return Piece(part, word.text, np.asarray(ink, np.float32), baseline)


def _at_x_height(text: str, ink: Ink) -> RealWord:
    """Scale a word to `X_HEIGHT`, taking its fullest rows for those of the small letters."""
    weight = np.cumsum(ink.sum(axis=1) ** 1.5)
    top, bottom = np.searchsorted(weight, weight[-1] * np.array([0.12, 0.92]))
    scale = X_HEIGHT / max(bottom - top, 0.2 * len(ink))
    return RealWord(text, np.asarray(resized(ink, scale), np.float32), bottom * scale)


def _bare(text: str) -> str:
    return unaccented(text.lower()).replace("ß", "b").replace(" ", "")
