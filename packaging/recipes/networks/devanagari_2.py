"""Rebuilds resources/models/devanagari-2.onnx, which reads Devanagari words alone.

It starts from the weights of `devanagari`. It has no class for Latin writing or for digits, behind
which a badly written word could hide.
"""

from pathlib import Path

import numpy as np
from numpy.random import Generator
from synthesis import inking, wear
from synthesis.figure_lines import inked
from synthesis.hurried_devanagari import HurriedComposer, random_word

from networks.devanagari import LETTERS, SHAPE, lexicon_words
from networks.training import rebuild_network
from recognizers.grammars.scripts import Script
from recognizers.imaging.ink import Ink

STEPS = 4000
SHARE_FROM_LEXICON, SHARE_OF_PAIRS, SHARE_CLUTTERED = 0.3, 0.15, 0.4


class DevanagariWordSampler:
    """Draws training lines for the network."""

    def __init__(self, data: Path) -> None:
        self._composer = HurriedComposer(data / "syllables-devanagari")
        self._lexicon = lexicon_words(Script.DEVANAGARI)

    def __call__(self, random: Generator) -> tuple[Ink, str]:
        """Return one or two words, of amounts or of random syllables, and their text."""
        words = [
            self._lexicon[random.integers(len(self._lexicon))]
            if random.random() < SHARE_FROM_LEXICON
            else random_word(random)
            for _ in range(2 if random.random() < SHARE_OF_PAIRS else 1)
        ]
        size = inking.DRAWING_HEIGHT * random.uniform(0.52, 0.8)
        ink = inked(random, self._composer.line(random, words), size)
        ink = np.pad(ink, ((0, 0), random.integers(4, 20, 2).tolist()))
        if random.random() < SHARE_CLUTTERED:
            inking.add_clutter(random, ink)
        return wear.scanned(random, ink, inking.HEIGHT), "".join(words)


def rebuild(data: Path) -> None:
    """Train the network, and write it to `resources/models`."""
    rebuild_network(
        "devanagari-2", SHAPE, DevanagariWordSampler(data), LETTERS, STEPS, parent="devanagari"
    )
