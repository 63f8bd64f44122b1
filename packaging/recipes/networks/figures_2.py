"""Rebuilds resources/models/figures-2.onnx from composed amounts and dates, some printed."""

import string
from pathlib import Path

import numpy as np
from synthesis import inking, pen_paths
from synthesis.figure_lines import SCRIPT_FONTS, WRITTEN_SIGNS, FigureLineComposer
from synthesis.figure_texts import ALPHABET, SIGN
from synthesis.hurried_forms import FORMS
from synthesis.pen_paths import Forms

from networks.training import Architecture, rebuild_network

STEPS = 18000


def synthetic_forms() -> Forms:
    """Return the pen paths of every character, drawn from splines and traced from fonts."""
    random = np.random.default_rng(1)
    forms = {each: [pen_paths.drawn(random, each, FORMS) for _ in range(3000)] for each in ALPHABET}
    for font in SCRIPT_FONTS:
        for digit in string.digits:
            forms[digit] += [pen_paths.from_font(font, digit)] * 25
        for sign in WRITTEN_SIGNS:
            forms[SIGN] += [pen_paths.from_font(font, sign)] * 50
    return forms


def rebuild(data: Path) -> None:
    """Train the network, and write it to `resources/models`."""
    composer = FigureLineComposer(
        pen_paths.from_digits(data / "digits" / "mnist.npz"), synthetic_forms()
    )
    shape = Architecture(inking.HEIGHT, (16, 48, 80, 160), (1, 2, 3))
    rebuild_network("figures-2", shape, composer, ALPHABET, STEPS)
