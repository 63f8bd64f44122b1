"""Rebuilds resources/models/devanagari.onnx, which reads Devanagari words and figures.

The network says "*" for each Latin letter, and for each Latin digit except zero.
"""

import csv
import re
from pathlib import Path

import cv2
import numpy as np
from numpy.random import Generator
from skimage.morphology import skeletonize
from synthesis import devanagari_words as words
from synthesis import handwritten_figures, inking, pen_paths
from synthesis.pen_paths import Points

from networks.training import Architecture, rebuild_network
from recognizers import load_profile
from recognizers.experts.neural.script_identification import LATIN_CLASS
from recognizers.grammars.scripts import Script
from recognizers.imaging.ink import Ink, ink_of, resized
from recognizers.imaging.typesetting import typeset

STEPS = 7000
SHAPE = Architecture(inking.HEIGHT, (16, 48, 64, 192), (1, 2, 2))
LETTERS = (
    words.VOWELS
    + words.CONSONANTS
    + "ऱः"
    + words.VOWEL_SIGNS
    + words.DOTS
    + words.VIRAMA
    + words.NUKTA
)
ALPHABET = LETTERS + Script.DEVANAGARI.digits + handwritten_figures.ALPHABET[10:] + LATIN_CLASS
LATIN_SAMPLES = 1500


class DevanagariSampler:
    """Draws training lines for the network."""

    def __init__(self, data: Path) -> None:
        self._words = words.WordComposer(data / "syllables-devanagari")
        self._lexicon = {script: lexicon_words(script) for script in Script}
        synthetic = handwritten_figures.synthetic_forms()
        self._latin_figures = handwritten_figures.HandwritingComposer(
            pen_paths.from_digits(data / "digits" / "mnist.npz", 10_000), synthetic
        )
        printed = {
            str(value): [_path_of(digit, *font) for font in words.FONTS]
            for value, digit in enumerate(Script.DEVANAGARI.digits)
        }
        real = pen_paths.from_digits(data / "digits" / "devanagari.npz")
        mixed = {digit: forms * 8 + real[digit][:100] for digit, forms in printed.items()}
        self._figures = handwritten_figures.HandwritingComposer(real, synthetic | mixed)
        self._latin_words = _real_words(data / "words-german") + [
            (_path_of(text, font, 400), text)
            for word in self._lexicon[Script.LATIN]
            for font in pen_paths.FONTS
            for text in (word, word.title())
        ]

    def __call__(self, random: Generator) -> tuple[Ink, str]:
        """Return random words or figures in either script, and their text."""
        kind = random.random()
        if kind < 0.15:
            ink, text = self._figures(random)
            return ink, Script.DEVANAGARI.with_own_digits(text)
        if kind < 0.24:
            ink, text = self._latin_figures(random)
            # A zero is the same in both scripts.
            return ink, Script.DEVANAGARI.with_own_digits(re.sub("[1-9]", LATIN_CLASS, text))
        if kind < 0.3:
            points, text = self._latin_words[random.integers(len(self._latin_words))]
            shear = np.array([[np.exp(random.normal(0, 0.2)), 0], [random.normal(0, 0.2), 1]])
            label = LATIN_CLASS * sum(map(str.isalpha, text))
            return inking.scanned_line(random, points @ shear * 1.3 - (0, 0.15)), label
        lexicon = self._lexicon[Script.DEVANAGARI]
        line = [
            lexicon[random.integers(len(lexicon))]
            if random.random() < 0.55
            else words.random_word(random)
            for _ in range(2)
        ]
        return inking.scanned_line(random, self._words.line(random, line)), "".join(line)


def lexicon_words(script: Script) -> list[str]:
    """Return every spelling of India's amount words in a script, with the common ones repeated."""
    found: list[str] = []
    for language in load_profile("india").languages:
        if language.script is script:
            for spellings, number in language.lexicon.entries:
                # The words for scales and currency are on nearly every cheque.
                common = number is None or number in language.lexicon.scales
                found += [*spellings] * (4 if common else 1)
    return found


def _path_of(text: str, family: str, weight: int) -> Points:
    coverage = typeset(text, 110, family, weight).coverage
    return pen_paths.normalised(np.argwhere(skeletonize(coverage > 127)))


def _real_words(folder: Path) -> list[tuple[Points, str]]:
    with (folder / "learn.csv").open(encoding="utf-8") as rows:
        short = [row for row in csv.DictReader(rows) if len(row["value"]) <= 11]
    found = []
    for row in short[:: max(len(short) // LATIN_SAMPLES, 1)]:
        grey = np.asarray(cv2.imread(str(folder / row["file"]), cv2.IMREAD_GRAYSCALE))
        ink = ink_of(resized(grey, 128 / len(grey)))
        points = np.argwhere(skeletonize(ink > 0.4 * ink.max()))
        if len(points) and np.ptp(points[:, 1]) < 8 * np.ptp(points[:, 0]):
            found.append((pen_paths.normalised(points), row["value"]))
    return found


def rebuild(data: Path) -> None:
    """Train the network, and write it to `resources/models`."""
    rebuild_network("devanagari", SHAPE, DevanagariSampler(data), ALPHABET, STEPS)
