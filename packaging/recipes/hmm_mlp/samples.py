"""Cuts composed lines and distorted words into labelled graphemes, for Baum-Welch."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import cv2
import numpy as np
from numpy.random import Generator
from synthesis import date_lines
from synthesis.date_lines import DateComposer, Part, Piece, RealWord
from synthesis.european_digits import worn

from recognizers.experts.dates.features import GraphemeFeatures, grapheme_features
from recognizers.experts.dates.graphemes import graphemes_of
from recognizers.imaging.ink import Ink, resized
from recognizers.imaging.typesetting import typeset

FONT_PIXELS = 44
SHARE_WORN = 0.3
ZOOMS = 0.6, 1.0
"""Range of scales. A crop with tall loops leaves few pixels to the small letters."""


@dataclass(frozen=True, slots=True)
class Sample:
    """Holds the grapheme features of one part of a date, and what it says."""

    part: Part
    text: str
    """The text, in lower case unless it is `cased`. Of a number, only the length counts."""
    description: GraphemeFeatures
    cased: bool = False


def random_date(random: Generator, years: range) -> tuple[str, str]:
    """Return a day and a year, each in any of its written forms."""
    day = format(random.integers(1, 32), "02" if random.random() < 0.4 else "")
    day = day if random.random() < 0.85 else str(random.integers(1, 10))
    return day, str(random.choice(years))[random.choice([0, 2]) :]


def varied(random: Generator, piece: Piece) -> Piece:
    """Return the piece, sometimes stretched as by a sprawling hand or worn as by a dry pen."""
    if piece.part in (Part.LINK, Part.PLACE) and random.random() < 0.4:
        wider, taller = random.uniform(1, 2.2 if piece.part is Part.LINK else 1.6, 2) ** (1, 0.4)
        ink = np.asarray(cv2.resize(piece.ink, None, fx=wider, fy=taller), np.float32)
        piece = replace(piece, ink=ink, baseline=piece.baseline * taller)
    if piece.part in (Part.DAY, Part.YEAR) and random.random() < SHARE_WORN:
        piece = replace(piece, ink=worn(random, piece.ink))
    return piece


def parts_of_a_line(random: Generator, composer: DateComposer, years: range) -> Iterator[Sample]:
    """Compose and segment one date, and yield a sample for each of its parts."""
    pieces = [varied(random, each) for each in composer.pieces(random, *random_date(random, years))]
    line, columns = date_lines.in_a_line(random, pieces)
    zoom = random.uniform(*ZOOMS)
    if not (graphemes := graphemes_of(np.pad(resized(line, zoom), ((4, 4), (0, 0))))):
        return
    whole = grapheme_features(graphemes)
    middles = [(box.x + box.width / 2, box.y + box.height / 2) for box in graphemes.boxes]
    across = np.sort([graphemes.body.source_point(middle)[0] for middle in middles]) / zoom
    for piece, span in zip(pieces, columns, strict=True):
        own = slice(*np.searchsorted(across, span))
        if own.stop > own.start:
            yield Sample(piece.part, piece.text, _kept(whole, own))


def lone_month(text: str, ink: Ink, cased: bool = False) -> Iterator[Sample]:
    """Yield the sample of a month that is segmented on its own, if it can be segmented."""
    if graphemes := graphemes_of(np.pad(ink, 4)):
        yield Sample(Part.MONTH, text, _kept(grapheme_features(graphemes), slice(None)), cased)


def distorted(random: Generator, word: RealWord) -> Ink:
    """Return the word with an elastic distortion.

    A shear would be undone with the slant.
    """
    ink = np.pad(resized(word.ink, random.uniform(0.8, 1.3)), 6)
    size = ink.shape[::-1]
    knots = len(ink) // date_lines.X_HEIGHT + 2, size[0] // date_lines.X_HEIGHT + 2, 2
    bends = random.normal(0, 0.1 * date_lines.X_HEIGHT, knots).astype(np.float32)
    places = np.indices(ink.shape, np.float32)[::-1].transpose(1, 2, 0)
    places = places + cv2.resize(bends, size, interpolation=cv2.INTER_CUBIC)
    bent = cv2.remap(ink, places[..., 0], places[..., 1], cv2.INTER_LINEAR)
    return np.asarray(bent ** random.uniform(0.7, 2), np.float32)


def printed(random: Generator, month: str) -> tuple[str, RealWord]:
    """Return a month in a random font and case.

    Its case is known, which sets the models of the capitals apart from the others.
    """
    cased = str(random.choice([month.upper(), month.upper(), month.title(), month]))
    family = str(random.choice([*date_lines.FONTS, "lato"]))
    letters = typeset(cased, FONT_PIXELS, family)
    return cased, RealWord(
        month, np.divide(letters.coverage, 255, dtype=np.float32), letters.origin[1]
    )


def _kept(description: GraphemeFeatures, own: slice) -> GraphemeFeatures:
    """Return the features of some graphemes at half precision, to save memory."""
    return GraphemeFeatures(description.shapes[own].astype(np.float16), description.spaces[own])
