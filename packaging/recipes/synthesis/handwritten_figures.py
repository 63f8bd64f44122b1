"""Composes handwritten amounts and dates, for `figures` and for the digits in other models."""

import string

import numpy as np
from numpy.random import Generator

from recognizers.imaging.ink import Ink
from synthesis import inking, pen_paths
from synthesis.pen_paths import Forms, Points

ALPHABET = string.digits + ",./-=#₹"


def synthetic_forms() -> Forms:
    """Return the pen paths of every character, drawn from splines and traced from fonts."""
    random = np.random.default_rng(1)
    forms = {each: [pen_paths.drawn(random, each) for _ in range(2500)] for each in ALPHABET}
    for font in pen_paths.FONTS:
        for digit in string.digits:
            forms[digit] += [pen_paths.from_font(font, digit)] * 60
        forms["₹"] += [pen_paths.from_font(font, "Rs")] * 40
    forms["₹"] += [pen_paths.from_font("lato", "₹")] * 500
    return forms


class HandwritingComposer:
    """Writes random figures in a random hand, from real digits and made-up characters."""

    def __init__(self, real: Forms, synthetic: Forms) -> None:
        self._real, self._others = real, synthetic

    def __call__(self, random: Generator) -> tuple[Ink, str]:
        """Return a random scanned line, and its text."""
        text = _date(random) if random.random() < 0.2 else _amount(random)
        return inking.scanned_line(random, self.written(random, text)), text

    def written(self, random: Generator, text: str) -> Points:
        """Return the pen's path for a text, in which a digit spans y from 0 to 1."""
        breadth, slant = np.exp(random.normal(0.08, 0.25)), random.normal(0.08, 0.25)
        spacing = random.choice([0.02, 0.15, 0.3, 0.6], p=[0.25, 0.35, 0.28, 0.12])
        zero_size, joins_zeros = min(random.uniform(0.5, 1.2), 1), random.random() < 0.3
        x, rise, previous = 0.0, random.normal(0, 0.02), ""
        glyphs: list[Points] = []
        ligatures: list[Points] = []
        for character in text:
            size = np.exp(random.normal(0, 0.11)) * (zero_size if character == "0" else 1)
            glyph = self._glyph(random, character) * (size * breadth, size)
            joined = joins_zeros and previous + character == "00" and random.random() < 0.8
            gap = random.normal(0.03 if joined else spacing, 0.07)
            if character in ",/" or previous in (",", "/"):
                gap -= random.uniform(0, 0.45 if "/" in (character, previous) else 0.15)
            glyph += (x + gap - glyph[:, 0].min(), 0.7 + rise * x + random.normal(0, 0.05))
            if joined:
                ligatures.append(_ligature(random, glyphs[-1], glyph))
            glyphs.append(glyph)
            x, previous = glyph[:, 0].max(), character
        points = np.concatenate(glyphs + ligatures)
        points[:, 1] -= rise * x / 2
        points[:, 0] -= slant * points[:, 1]
        return points

    def _glyph(self, random: Generator, character: str) -> Points:
        """Return one form, sheared and bent about a point a little below its middle."""
        real = character in string.digits and random.random() < 0.5
        forms = (self._real if real else self._others)[character]
        points = forms[random.integers(len(forms))] - (0, 0.7)
        shear, bend = np.eye(2) + random.normal(0, 0.06, (2, 2)), random.normal(0, 0.08, (2, 2))
        return np.asarray(points @ shear + np.square(points).clip(0, 0.5) @ bend)


def _ligature(random: Generator, before: Points, after: Points) -> Points:
    """Return the stroke that the pen leaves from the top of one zero to the next."""
    start, end = (points[points[:, 1].argmin()] for points in (before, after))
    along = np.linspace(0, 1, 80)[:, None]
    start = start + random.uniform((-0.15, 0), (0.1, 0.2))
    sag = np.sin(np.pi * along) * (0, random.uniform(-0.08, 0.2))
    return np.asarray(start + along * (np.add(end, (random.uniform(0, 0.2), 0)) - start) + sag)


def _amount(random: Generator) -> str:
    length = random.integers(3, 10)
    significant = length if random.random() < 0.5 else random.integers(1, length + 1)
    digits = [string.digits[random.integers(10)] if i < significant else "0" for i in range(length)]
    separator = random.choice([",", ",", ".", ".", ""])
    groupings = [(3, 5, 7), (3, 6), (3,), (2, 5), (random.integers(1, 6),)]
    places = groupings[random.choice(5, p=[0.4, 0.35, 0.1, 0.08, 0.07])]
    body = "".join(
        digit + (separator if length - 1 - index in places else "")
        for index, digit in enumerate(digits)
    )
    opening = random.choice(["", "₹", "#", "="], p=[0.76, 0.18, 0.03, 0.03])
    closing = random.choice([""] * 6 + ["/-"] * 6 + ["/", "/=", "-", ".-", ".=", ".", "=", "#"])
    return f"{opening}{body}{closing}"


def _date(random: Generator) -> str:
    # Any digits may occur, so that the network learns no favourite years.
    parts = ["".join(random.choice(list(string.digits), length)) for length in (2, 2, 4)]
    return str(random.choice(["", "", "", "", "/", "-", "."])).join(parts)
