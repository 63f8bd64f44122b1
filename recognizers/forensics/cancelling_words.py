"""Finds a word such as CANCELLED or VOID that was written or stamped on a cheque, at any angle.

Detecting text on every cheque would add a third to the time of a reading. So large letters that
belong to no field are found first, as connected components, and only where two of them line up is
the band through them deskewed and read. The text detector is asked where that fails and some
stroke is too large for the writing, as when the word has run into the fields. Notices such as "void
after 90 days" are too small to start a band, and watermarks too faint.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, islice

import cv2
import numpy as np
from numpy.typing import NDArray
from rapidfuzz import fuzz

from recognizers.detection.text_lines import DetectedLine
from recognizers.fields.text.phrases import READING_HEIGHT, Transcriber
from recognizers.fields.text.vocabulary import ChequeVocabulary, normalized
from recognizers.forensics.cancelling_lines import SIGNATURE_FROM
from recognizers.imaging.ink import Ink, Mask, connected_components, dilated, halved, px
from recognizers.model.geometry import Box, Point

PER_MM = px(1) // 2
"""The resolution of the search, in pixels a millimetre."""
FAINTEST_LETTER = 0.2
"""The least ink, from 0 to 1, of a letter's strokes."""
LETTER_SIZES_MM = (4.3, 60.0)
"""The least and the most extent of a component that may be one letter or a few."""
LEAST_UNTILTED_MM = 5.0
"""Untilted letters must be taller than this, since stamped account numbers nearly are."""
NARROWEST_LETTER_MM = 2.2
DENSEST_LETTER = 0.72
"""The largest share of its bounding box that a letter fills."""
SHORTEST_RULE_MM = 16.0
HEADING = 0.19
"""The top share of the cheque's height, in which large letters are the bank's name."""
WIDEST_GAP = 1.6
"""The widest gap between two letters that start a band, in their heights."""
MOST_LETTERS = 24
MOST_BANDS = 3
TALLEST_WRITING_MM = 9.0
LEAST_OVERSIZED_MM2 = 26.0
LONGEST_WORD = 9.0
"""The length of the longest word that is sought, in heights of its letters."""
LEAST_RATIO = 74
"""The least RapidFuzz ratio, from 0 to 100, between a long word and what was read."""
SHORT_WORD = 5
"""A word with no more letters than this must be read exactly."""

Points = NDArray[np.float64]

_AS_LETTERS = str.maketrans("0135", "oles")


@dataclass(frozen=True, slots=True)
class LetterBand:
    """A band at any angle through a row of large letters, in the sheet's pixels."""

    centre: Points
    direction: Points
    """The unit vector along it."""
    length: float
    height: float

    @property
    def is_steep(self) -> bool:
        """Whether it is so near upright that its letters may stand on either side."""
        return bool(abs(self.direction[1]) > 0.85)

    @property
    def inverted(self) -> "LetterBand":
        """The same band, read from its other end."""
        return replace(self, direction=-self.direction)

    def corners(self, start: float = 0.0, stop: float = 1.0) -> Points:
        """Return the corners of a stretch of the band, whose ends are shares of its length."""
        normal = np.array([-self.direction[1], self.direction[0]]) * self.height / 2
        first, last = (
            self.centre + (at - 0.5) * self.length * self.direction for at in (start, stop)
        )
        return np.array([first - normal, last - normal, last + normal, first + normal])

    def levelled(self, ink: Ink) -> Ink:
        """Return the ink in the band, rotated to horizontal and scaled to `READING_HEIGHT`."""
        width, height = round(self.length), round(self.height)
        target = np.array([(0, 0), (width, 0), (width, height)], np.float32)
        matrix = cv2.getAffineTransform(self.corners()[:3].astype(np.float32), target)
        line = cv2.warpAffine(ink, matrix, (width, height))
        size = round(READING_HEIGHT * width / height), READING_HEIGHT
        line = cv2.resize(line, size, interpolation=cv2.INTER_AREA)
        return np.asarray(np.minimum(line / max(np.quantile(line, 0.98), 0.1), 1), np.float32)


def cancelling_word(
    ink: Ink,
    explained: Mask,
    detect_lines: Callable[[], Sequence[DetectedLine]],
    vocabulary: ChequeVocabulary,
    transcribe: Transcriber,
) -> tuple[str, tuple[Point, ...]] | None:
    """Return the cancelling word that stands on a sheet in large letters, with its outline.

    `explained` marks the sheet's pixels that were read as a field or as the code line.
    `detect_lines` is slow, and is called only if the sheet has strokes too large for its writing.
    """
    small = halved(ink)
    labels, stats = connected_components(_without_rules(small > FAINTEST_LETTER))
    is_stroke = _is_letter_shaped(stats, labels.shape)
    explained_area = np.bincount(
        labels[explained[::2, ::2][: len(small), : small.shape[1]]], minlength=len(stats)
    )
    letters = _pixels_of(labels, stats, is_stroke & (explained_area < 0.75 * stats[:, 4]))

    def bands() -> Iterator[LetterBand]:
        yield from islice(_bands(letters, len(ink)), MOST_BANDS)
        if (is_stroke & _is_oversized(stats, labels.shape)).any():
            yield from islice(_detected_bands(detect_lines(), len(ink)), MOST_BANDS)

    for band in bands():
        is_large = stats[:, 2:4].max(axis=1) > 0.15 * band.height
        is_large[0] = False
        kept = cv2.resize(dilated(is_large[labels], 3, 3).view(np.uint8), ink.shape[::-1])
        for way_up in (band, band.inverted) if band.is_steep else (band,):
            if found := _word_in(way_up, ink * kept, vocabulary, transcribe):
                return found
    return None


def _word_in(
    band: LetterBand, ink: Ink, vocabulary: ChequeVocabulary, transcribe: Transcriber
) -> tuple[str, tuple[Point, ...]] | None:
    read = [each for each in transcribe(band.levelled(ink)) if len(normalized(each.text)) == 1]
    letters = "".join(normalized(each.text) for each in read)
    found = word_among(vocabulary.cancelling_words, letters)
    if not found or vocabulary.role_of_line(letters):
        return None
    (word, first, last), margin = found, 0.4 * band.height / band.length
    corners = band.corners(read[first].place - margin, read[last - 1].place + margin)
    return word, tuple(map(tuple, corners.tolist()))


def word_among(words: Sequence[str], letters: str) -> tuple[str, int, int] | None:
    """Return the first word that some normalized letters hold, with where it starts and stops."""
    letters = letters.translate(_AS_LETTERS)
    for word in words:
        wanted = normalized(word)
        if len(wanted) <= SHORT_WORD:
            if match := re.search(re.sub("[il]", "[il]", wanted), letters):
                return word, *match.span()
        elif len(letters) > SHORT_WORD:
            best = fuzz.partial_ratio_alignment(wanted, letters, score_cutoff=LEAST_RATIO)
            if best and fuzz.ratio(wanted, letters[best.dest_start : best.dest_end]) >= LEAST_RATIO:
                return word, best.dest_start, best.dest_end
    return None


def _without_rules(strokes: Mask) -> Mask:
    """Take out long horizontal and vertical lines, and mend the strokes that crossed them."""
    for shape in ((1, round(SHORTEST_RULE_MM * PER_MM) | 1), (round(30 * PER_MM) | 1, 1)):
        thickened = dilated(strokes, 3, 2) if shape[0] == 1 else strokes
        rules = cv2.morphologyEx(thickened.view(np.uint8), cv2.MORPH_OPEN, np.ones(shape, np.uint8))
        across = np.ones((5, 1) if shape[0] == 1 else (1, 5), np.uint8)
        rest = (strokes & (rules == 0)).view(np.uint8)
        strokes = strokes & (cv2.morphologyEx(rest, cv2.MORPH_CLOSE, across) > 0)
    return strokes


def _is_letter_shaped(stats: NDArray[np.int32], shape: tuple[int, ...]) -> Mask:
    """Mark the components that may be a large letter or a few, and are not at the sheet's edge."""
    (x, y, width, height, area), (rows, columns) = stats.T, shape
    extent = np.maximum(width, height) / PER_MM
    is_letter = (LETTER_SIZES_MM[0] < extent) & (extent < LETTER_SIZES_MM[1])
    is_letter &= (width > NARROWEST_LETTER_MM * PER_MM) & (height > 3 * PER_MM)
    is_letter &= area < DENSEST_LETTER * width * height
    is_letter &= (x > 0.03 * columns) & (x + width < 0.97 * columns) & (y + height < 0.97 * rows)
    return np.asarray(is_letter)


def _is_oversized(stats: NDArray[np.int32], shape: tuple[int, ...]) -> Mask:
    """Mark the components that are taller than writing, and neither a logo nor the signature."""
    (x, y, width, height, area), (rows, columns) = stats.T, shape
    is_signature = (x + width / 2 > SIGNATURE_FROM[0] * columns) & (y > SIGNATURE_FROM[1] * rows)
    is_tall = (height > TALLEST_WRITING_MM * PER_MM) & (area > LEAST_OVERSIZED_MM2 * PER_MM**2)
    return np.asarray(is_tall & ~is_signature & (y + height / 2 > HEADING * rows))


def _pixels_of(labels: NDArray[np.int32], stats: NDArray[np.int32], chosen: Mask) -> list[Points]:
    """Return the points, in the sheet's pixels, of each of the largest chosen components."""
    pixels = []
    for label in sorted(np.flatnonzero(chosen), key=lambda each: -stats[each, 4])[:MOST_LETTERS]:
        box = Box(*stats[label, :4].tolist())
        points = np.argwhere(labels[box.slices] == label)[:, ::-1] + (box.x, box.y)
        pixels.append(2.0 * points + 0.5)
    return pixels


def _detected_bands(lines: Sequence[DetectedLine], sheet_height: int) -> Iterator[LetterBand]:
    """Yield a band for each large line of text under the heading, the tallest first."""
    for line in sorted(lines, key=lambda each: -each.height):
        is_large = line.height > px(TALLEST_WRITING_MM if abs(line.degrees) < 6 else 5)
        if is_large and line.centre[1] > HEADING * sheet_height:
            direction = np.array([np.cos(angle := np.radians(line.degrees)), np.sin(angle)])
            length = line.length + 3 * line.height
            yield LetterBand(np.array(line.centre), direction, length, 1.1 * line.height)


def _bands(letters: Sequence[Points], sheet_height: int) -> Iterator[LetterBand]:
    """Yield the bands in which letters of one height line up, those with the most letters first."""
    if not letters:
        return
    centres = np.array([(each.min(axis=0) + each.max(axis=0)) / 2 for each in letters])
    hulls = [cv2.convexHull(each.astype(np.float32))[:, 0] for each in letters]
    found = []
    for one, other in combinations(range(len(letters)), 2):
        step = centres[other] - centres[one]
        if not 0 < (distance := float(np.hypot(*step))) < px(LETTER_SIZES_MM[1] * 2):
            continue
        direction = step / distance * (1 if step[0] >= 0 else -1)
        axes = np.array([direction, (-direction[1], direction[0])]).T
        spans = np.array([(p.min(axis=0), p.max(axis=0)) for hull in hulls for p in [hull @ axes]])
        heights, offsets = spans[:, 1, 1] - spans[:, 0, 1], spans[:, :, 1].mean(axis=1)
        height, along = float(min(heights[one], heights[other])), spans[:, :, 0].mean(axis=1)
        is_member = (np.abs(offsets - offsets[one]) < 0.3 * height) & (heights > 0.6 * height)
        is_member &= (heights < 1.7 * height) & (np.abs(along - along[one]) < LONGEST_WORD * height)
        is_heading = centres[is_member, 1].max(initial=0) < HEADING * sheet_height
        gap = max(spans[[one, other], 0, 0]) - min(spans[[one, other], 1, 0])
        is_row = is_member[[one, other]].all() and gap < WIDEST_GAP * height
        is_large = height > px(LETTER_SIZES_MM[0] if abs(direction[1]) > 0.1 else LEAST_UNTILTED_MM)
        if is_row and is_large and not is_heading:
            widths = spans[is_member, 1, 0] - spans[is_member, 0, 0]
            score = float((np.minimum(widths, 3 * height) * heights[is_member] ** 0.5).sum())
            score *= 1 - float(np.std(offsets[is_member]) / height)
            found.append((score, set(np.flatnonzero(is_member)), _band(spans[is_member], axes)))
    taken: list[set[np.intp]] = []
    for _, members, band in sorted(found, key=lambda each: -each[0]):
        if not any(members <= earlier for earlier in taken):
            taken.append(members)
            yield band


def _band(spans: NDArray[np.float64], axes: Points) -> LetterBand:
    """Return the band around letters, with room for those of the word that were not found.

    `spans` is (letters, 2, 2): the least and the most place of each, along and across the band.
    """
    top, bottom = np.median(spans[:, :, 1], axis=0)
    start, stop, height = spans[:, 0, 0].min(), spans[:, 1, 0].max(), bottom - top
    missing = np.clip(LONGEST_WORD * height - (stop - start), 1.5 * height, 6 * height)
    centre = axes @ ((start + stop) / 2, (top + bottom) / 2)
    return LetterBand(centre, axes[:, 0], stop - start + 2 * missing, 1.5 * height)
