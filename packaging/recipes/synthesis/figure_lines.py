"""Composes written and printed figures among a cheque's edges and patterns, for `figures-2`."""

from functools import cache

import cv2
import fontpkg.pil
import numpy as np
from numpy.random import Generator
from PIL import Image, ImageDraw

from recognizers.imaging.ink import Ink, bounding_box
from synthesis import inking, wear
from synthesis.figure_texts import SIGN, Figures, random_figures
from synthesis.inking import drawn_with_nib
from synthesis.pen_paths import Forms, Points

PRINT_FONTS = (
    "arimo", "arimo", "arimo", "eb-garamond", "ibm-plex-mono", "lato", "libre-baskerville",
    "noto-serif", "open-sans", "oswald", "playfair-display", "quicksand", "roboto",
    "roboto-condensed", "roboto-mono", "share-tech", "source-code-pro", "zilla-slab",
)  # fmt: skip
SCRIPT_FONTS = (
    "caveat", "dancing-script", "delius", "great-vibes", "indie-flower", "kalam", "lobster-two",
    "oleo-script", "pacifico", "permanent-marker", "satisfy", "shadows-into-light", "yellowtail",
    "zeyada",
)  # fmt: skip
SIGNS = ("$", "$", "$", "₹", "₹", "Rs.", "Rs.", "Rs", "£", "€", "R$", "Tk")
WRITTEN_SIGNS = ("Rs", "Rs", "$", "£", "R$")
PRINTED_SHARE = 0.22
HEIGHT = inking.DRAWING_HEIGHT
FONT_PIXELS = 64
DIGIT_HEIGHT = 46
"""Approximate height of a digit at `FONT_PIXELS`, in pixels."""


class FigureLineComposer:
    """Composes figures from real digits, splines and fonts."""

    def __init__(self, real: Forms, synthetic: Forms) -> None:
        self._real, self._synthetic = real, synthetic

    def __call__(self, random: Generator) -> tuple[Ink, str]:
        """Return a random scanned line, and its text."""
        is_printed = random.random() < PRINTED_SHARE
        figures, size = random_figures(random, is_printed), HEIGHT * random.uniform(0.42, 0.78)
        if is_printed:
            ink = printed(random, figures, size)
        elif figures.body.startswith(SIGN) and random.random() < 0.6:
            bare = Figures(figures.body[1:], figures.raised, figures.after)
            sign = printed(random, Figures(SIGN), size * random.uniform(0.55, 1.15))
            ink = np.hstack([sign, inked(random, self.written(random, bare), size)])
        else:
            ink = inked(random, self.written(random, figures), size)
        left, right = random.integers(4, 24, 2).tolist()
        ink = np.pad(ink, ((0, 0), (left, right)))
        _add_box_edges(random, ink)
        inking.add_clutter(random, ink)
        return _on_pattern(random, wear.scanned(random, ink, inking.HEIGHT)), figures.label

    def written(self, random: Generator, figures: Figures) -> Points:
        """Return the pen's path, in which a digit spans y from 0 to 1."""
        points = self._run(random, figures.body)
        for text, drop in ((figures.raised, -0.15), (figures.after, 0.35)):
            if text:
                small = self._run(random, text) * random.uniform(0.42, 0.66)
                start = points[:, 0].max() + random.uniform(0.05, 0.3) - drop - small[:, 0].min()
                points = np.concatenate([points, np.add(small, (start, random.normal(drop, 0.07)))])
        if figures.raised and not figures.after and random.random() < 0.4:
            under = np.linspace((points[:, 0].max() - 0.75, 0.62), (points[:, 0].max(), 0.58), 80)
            points = np.concatenate([points, under])
        points[:, 1] += random.normal(0, 0.02) * (points[:, 0] - points[:, 0].mean())
        points[:, 0] -= random.normal(0.12, 0.27) * points[:, 1]
        return points

    def _run(self, random: Generator, text: str) -> Points:
        breadth = np.exp(random.normal(0.08, 0.25))
        spacing = random.choice([0.0, 0.13, 0.3, 0.6], p=[0.3, 0.36, 0.25, 0.09])
        zero_size, joins = min(random.uniform(0.45, 1.25), 1), random.random() < 0.35
        x, previous = 0.0, ""
        glyphs: list[Points] = []
        ligatures: list[Points] = []
        for character in text:
            size = np.exp(random.normal(0, 0.11)) * (zero_size if character == "0" else 1)
            size *= random.uniform(1, 1.25) if not previous else 1
            glyph = self._glyph(random, character) * (size * breadth, size)
            pair = previous + character
            odds = 0.8 if pair == "00" else 0.15 if len(pair) == 2 and pair.isdecimal() else 0.0
            is_joined = joins and random.random() < odds
            gap = random.normal(0.0 if is_joined else spacing, 0.07)
            if "," in pair or "/" in pair:
                gap -= random.uniform(0, 0.45 if "/" in pair else 0.15)
            glyph += (x + gap - glyph[:, 0].min(), 0.7 + random.normal(0, 0.05))
            if is_joined:
                ligatures.append(_ligature(random, glyphs[-1], glyph))
            glyphs.append(glyph)
            x, previous = glyph[:, 0].max(), character
        return np.concatenate(glyphs + ligatures)

    def _glyph(self, random: Generator, character: str) -> Points:
        """Return one form, sheared, bent and rippled about a point a little below its middle."""
        is_real = character.isdecimal() and random.random() < 0.42
        forms = (self._real if is_real else self._synthetic)[character]
        points = forms[random.integers(len(forms))] - (0, 0.7)
        shear, bend = np.eye(2) + random.normal(0, 0.07, (2, 2)), random.normal(0, 0.09, (2, 2))
        ripple = np.sin(points @ random.normal(0, 4, (2, 2)) + random.uniform(0, 2 * np.pi, 2))
        return np.asarray(points @ shear + np.square(points).clip(0, 0.5) @ bend + 0.035 * ripple)


def _ligature(random: Generator, before: Points, after: Points) -> Points:
    """Return the stroke that the pen leaves between two digits, along their tops or from a foot."""
    lowest = random.random() < 0.2
    start = before[(before @ (0.5, 1 if lowest else -1)).argmax()]
    end = after[after[:, 1].argmin()] + (random.uniform(0, 0.15), 0)
    along = np.linspace(0, 1, 80)[:, None]
    sag = np.sin(np.pi * along) * (0, random.uniform(-0.08, 0.2))
    return np.asarray(start + along * (end - start) + sag)


def inked(random: Generator, points: Points, size: float) -> Ink:
    """Return the ink that a random pen leaves along a path, with digits `size` pixels high."""
    nib = int(random.choice([2, 2, 3, 3, 3, 4, 4, 5, 6]))
    top = (HEIGHT - size) / 2 + random.normal(0, 4)
    x, y = ((points - (points[:, 0].min(), 0)) * size + (nib, top)).round().astype(int).T
    inside = (y >= 0) & (y < HEIGHT)
    path = np.zeros((HEIGHT, x.max() + nib + 1), np.float32)
    path[y[inside], x[inside]] = 1
    ink = drawn_with_nib(path, nib)
    pressure = wear.smooth_noise(random, ink.shape, random.uniform(5, 20)) * random.uniform(0, 0.4)
    return np.asarray(ink * np.clip(1 + pressure, 0.15, 1.1), np.float32)


def printed(random: Generator, figures: Figures, size: float) -> Ink:
    """Return some figures in a random font, with digits `size` pixels high."""
    is_script = figures.body != SIGN and random.random() < 0.3
    family = str(random.choice(SCRIPT_FONTS if is_script else PRINT_FONTS))
    weight, tracking = int(random.choice([400, 400, 700])), random.choice([-2, 0, 0, 0, 3, 12])
    canvas = np.zeros((2 * FONT_PIXELS, FONT_PIXELS * (len(figures.label) + 5)), np.float32)
    x = float(FONT_PIXELS // 2)
    small = random.uniform(0.5, 0.7)
    parts = (figures.body, 1.0, 0), (figures.raised, small, -18), (figures.after, small, 4)
    for text, scale, drop in parts:
        for character in text:
            is_sign = character == SIGN
            shown = str(random.choice(SIGNS)) if is_sign else character
            glyph, advance = _type(shown, "lato" if shown == "₹" else family, weight)
            glyph = np.asarray(cv2.resize(glyph, None, fx=scale, fy=scale), np.float32)
            top = round(1.4 * FONT_PIXELS * (1 - scale)) + drop
            window = canvas[top : top + len(glyph), round(x) :][:, : glyph.shape[1]]
            np.maximum(window, glyph[: len(window), : window.shape[1]], out=window)
            gap = random.uniform(0, 25)
            x += scale * advance + tracking + (gap if is_sign else 0)
    box, zoom = bounding_box(canvas > 0.2).grown(6), size / DIGIT_HEIGHT
    across, lean = zoom * random.uniform(0.8, 1.2), -0.2 if random.random() < 0.15 else 0.0
    middle = 1.4 * FONT_PIXELS - DIGIT_HEIGHT / 2
    down = HEIGHT / 2 - zoom * middle + random.normal(0, 3)
    matrix = np.array([[across, lean, -across * box.x - lean * middle], [0, zoom, down]])
    return np.asarray(cv2.warpAffine(canvas, matrix, (round(across * box.width), HEIGHT)), "f")


@cache
def _type(text: str, family: str, weight: int) -> tuple[Ink, float]:
    """Return the text's image, with its baseline 1.4 sizes down, and how far the pen advances."""
    font = fontpkg.pil.truetype(family, FONT_PIXELS, weight, nearest=True)
    advance = font.getlength(text)
    image = Image.new("L", (round(advance) + FONT_PIXELS // 2, 2 * FONT_PIXELS))
    ImageDraw.Draw(image).text((FONT_PIXELS // 8, 1.4 * FONT_PIXELS), text, 255, font, "ls")
    return np.divide(np.asarray(image), 255, dtype=np.float32), advance


def _add_box_edges(random: Generator, ink: Ink) -> None:
    """Add sides of the amount box, which are taller than a 1 or meet the box's top or bottom."""
    height, width = ink.shape
    for column in (int(random.integers(0, 5)), width - int(random.integers(3, 8))):
        if random.random() < 0.1:
            thickness, darkness = int(random.integers(2, 5)), random.uniform(0.4, 1)
            top, bottom = int(random.integers(0, 5)), height - int(random.integers(0, 7))
            ink[top:bottom, column : column + thickness] = darkness
            if random.random() < 0.5:
                reach = int(random.integers(10, width))
                run = slice(column, column + reach) if column < 5 else slice(-reach, column)
                ink[bottom - thickness : bottom, run] = darkness
                ink[top : top + thickness, run] = darkness if random.random() < 0.6 else 0.0


def _on_pattern(random: Generator, ink: Ink) -> Ink:
    """Return the ink, sometimes scanned coarsely or with the grain of a security pattern."""
    if random.random() < 0.18:
        scale = random.uniform(0.42, 0.75)
        coarse = cv2.resize(ink, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
        ink = np.asarray(cv2.resize(coarse, ink.shape[::-1]), np.float32)
        ink /= max(float(ink.max()), 0.1)
    if random.random() < 0.25:
        grain = wear.smooth_noise(random, ink.shape, random.uniform(1.2, 3))
        ink = np.maximum(ink, (grain - random.uniform(0, 1)) * random.uniform(0.1, 0.3))
    return np.asarray(ink.clip(0, 1) ** random.uniform(0.7, 1.3), np.float32)
