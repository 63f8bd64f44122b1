"""Rebuilds resources/models/dates.onnx, which reads dates on a line and names of months."""

import string
from pathlib import Path

import numpy as np
from numpy.random import Generator
from synthesis import handwritten_figures, inking, pen_paths, wear
from synthesis.date_lines import DateComposer, Part, Piece, in_a_line, real_words

from networks.training import Architecture, rebuild_network
from recognizers.imaging.ink import Ink
from recognizers.imaging.lines import framed

ALPHABET = string.digits + string.ascii_lowercase + "/-.,"
STEPS = 6000
MOST_PIECES = 3
"""The network sees a few letters at a time, so whole lines would only cost more."""


class DateSampler:
    """Draws training lines for the network."""

    def __init__(self, data: Path) -> None:
        digits = handwritten_figures.HandwritingComposer(
            pen_paths.from_digits(data / "digits" / "mnist.npz"),
            handwritten_figures.synthetic_forms(),
        )
        months, places = (real_words(data / name) for name in ("months-brazil", "words-german"))
        self._composer = DateComposer(months, places, digits)

    def __call__(self, random: Generator) -> tuple[Ink, str]:
        """Return a random part of a written date, and its text."""
        pieces = self._pieces(random)
        line, _ = in_a_line(random, pieces)
        ink = framed(line, 3 * inking.HEIGHT // 2, random.uniform(0.42, 0.75)).ink
        if random.random() < 0.1:
            wear.stray_stroke(random, ink, reach=0.4)
        if random.random() < 0.08:
            ink[:, random.integers(ink.shape[1]) :][:, :2] = 1
        return wear.scanned(random, ink, inking.HEIGHT), "".join(each.text for each in pieces)

    def _pieces(self, random: Generator) -> list[Piece]:
        composer, kind, nib = self._composer, random.random(), int(random.integers(2, 5))
        if kind < 0.1:
            return [composer.month(random, nib)]
        day = _digits(random, int(random.integers(1, 3)))
        year = _digits(random, 2) if random.random() < 0.5 else _long_year(random)
        if kind < 0.2:
            text = str(random.choice(list("//-."))).join([day, _digits(random, 2), year])
            return [composer.number(random, Part.DAY, text, nib)]
        pieces = composer.pieces(random, day, year)
        first = int(np.clip(random.integers(-1, len(pieces) - 1), 0, len(pieces) - 2))
        return pieces[first : first + random.integers(2, MOST_PIECES + 1)]


def _digits(random: Generator, count: int) -> str:
    """Return random digits, favouring those that are common in dates or easily confused."""
    return "".join(random.choice(list(string.digits + "1122479"), count))


def _long_year(random: Generator) -> str:
    return str(random.choice(["19", "20", _digits(random, 2)])) + _digits(random, 2)


def rebuild(data: Path) -> None:
    """Train the network, and write it to `resources/models`."""
    shape = Architecture(inking.HEIGHT, (16, 48, 64, 160), (1, 2, 3))
    rebuild_network("dates", shape, DateSampler(data), ALPHABET, STEPS)
