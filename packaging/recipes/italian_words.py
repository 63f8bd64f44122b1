"""Rebuilds resources/models/italian_words.npz, the structural readers' reference words.

Each word is the skeleton of some open-licence type, bent and inked with a random pen. No person's
handwriting goes into it.
"""

from functools import cache

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray
from skimage.morphology import skeletonize
from synthesis.inking import drawn_with_nib

from recognizers import load_profile
from recognizers.experts.structural.letters.shipped_words import SHIPPED_WORDS, save_words
from recognizers.imaging.ink import Mask, bounding_box, resized
from recognizers.imaging.slant import slant_of
from recognizers.imaging.typesetting import typeset

Points = NDArray[np.float64]
"""Points as (n, 2) in x-heights, with x to the right and y down from the baseline."""

SEED = 1997
JOINED_FONTS = ("dancing-script", "satisfy")
LOOSE_FONTS = ("caveat", "delius", "indie-flower", "kalam", "shadows-into-light")
SPECIMENS = 12
"""Number of specimens of each word."""
X_HEIGHT = 20
"""The x-height of the stored words, in pixels."""
TYPE_SIZE = 140
"""Size at which type is rendered, in pixels to the em."""


def rebuild() -> None:
    """Render every word of the Italian lexicon several times, and write the images."""
    random = np.random.default_rng(SEED)
    words = [word.text for word in load_profile("italy").languages[0].words] + ["zero"]
    fonts = (*JOINED_FONTS * 2, *LOOSE_FONTS)
    labels = [word for word in words for _ in range(SPECIMENS)]
    masks = [inked(random, written(random, word, str(random.choice(fonts)))) for word in labels]
    save_words(SHIPPED_WORDS, labels, masks)
    print(f"{len(labels)} words, {SHIPPED_WORDS.stat().st_size // 1000} kB")


def written(random: Generator, word: str, font: str) -> Points:
    """Return a word's pen path.

    The letters of an unjoined font are set one by one, some from another font and some with
    ligatures.
    """
    if font in JOINED_FONTS:
        return bent(random, skeleton(word, font))
    joins, right = random.choice([0.0, 0.3, 0.9]), 0.0
    letters: list[Points] = []
    for letter in word:
        source = font if random.random() < 0.6 else random.choice(JOINED_FONTS + LOOSE_FONTS)
        points = skeleton(letter, str(source)) * random.normal(1, 0.08, 2)
        points[:, 0] += right + random.uniform(0.05, 0.35) - _middle(points)[:, 0].min()
        if letters and random.random() < joins:
            letters.append(ligature(letters[-1], points))
        letters.append(points)
        right = _middle(points)[:, 0].max()
    return bent(random, np.concatenate(letters))


@cache
def skeleton(text: str, font: str) -> Points:
    """Return the skeleton of a text in a font, with the font's own slant removed."""
    small = typeset("nu", TYPE_SIZE, font)
    strokes = skeletonize(small.coverage > 127)
    box = bounding_box(strokes)
    drawn = typeset(text, TYPE_SIZE, font)
    points = np.argwhere(skeletonize(drawn.coverage > 127))[:, ::-1] - np.array(drawn.origin, float)
    points[:, 1] -= box.bottom - small.origin[1]
    points[:, 0] -= slant_of(typeset("mil", TYPE_SIZE, font).coverage > 127) * points[:, 1]
    return np.asarray(points / box.height)


def ligature(before: Points, after: Points) -> Points:
    """Return a sagging line from the lower right of one letter to the middle left of the next."""
    before, after = _middle(before), _middle(after)
    start, end = before[(before @ (1, 0.6)).argmax()], after[(after @ (1, 0.25)).argmin()]
    along = np.linspace(0, 1, 60)[:, None]
    sag = (start + end) / 2 + (0.1, 0.2)
    return np.asarray((1 - along) ** 2 * start + 2 * along * (1 - along) * sag + along**2 * end)


def bent(random: Generator, points: Points) -> Points:
    """Return the path with random ascenders, descenders, ripples, width and slant."""
    x, y = points.T
    above, below = np.minimum(y + 1, 0), np.maximum(y, 0)
    y = y + above * random.uniform(-0.3, 0.6) + below * random.uniform(-0.2, 0.8)
    points = np.column_stack([x, y])
    for wavelength, depth in ((4.0, 0.06), (1.6, 0.045)):
        waves = random.normal(0, 2 * np.pi / wavelength, (2, 3))
        phases = random.uniform(0, 2 * np.pi, 3)
        points = points + np.sin(points @ waves + phases) @ random.normal(0, depth / 1.5, (3, 2))
    return np.asarray(points @ [[random.uniform(0.8, 1.4), 0], [-random.uniform(-0.1, 0.5), 1]])


def inked(random: Generator, points: Points) -> Mask:
    """Return the path drawn with a pen of random width, as a binary image."""
    fine = 3
    x, y = ((points - points.min(axis=0) + 0.4) * X_HEIGHT * fine).round().astype(int).T
    path = np.zeros((y.max() + X_HEIGHT * fine // 2, x.max() + X_HEIGHT * fine // 2), np.uint8)
    path[y, x] = 255
    nib = round(random.uniform(0.09, 0.2) * X_HEIGHT * fine)
    ink = drawn_with_nib(path, nib)
    return np.asarray(resized(ink, 1 / fine) > 110)


def _middle(points: Points) -> Points:
    return points[(points[:, 1] > -1.1) & (points[:, 1] < 0.15)]
