"""Loads labelled ink, and composes lines of it, for the calibration sets."""

import csv
import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
from numpy.random import Generator

from recognizers import Field
from recognizers.experts.shared.scores import Hypothesis
from recognizers.grammars.base import Grammar
from recognizers.grammars.scripts import unaccented
from recognizers.imaging.ink import FAINTEST_INK, Ink, bounding_box, px, resized
from recognizers.pipeline.locator import lines_in_crop

SHARE_MALFORMED = 0.04
SHARE_FOREIGN = 0.05
"""Share of the fields that hold something outside their vocabulary."""
WORD_HEIGHT = px(8)

Samples = dict[str, list[Path]]


@dataclass(frozen=True)
class CalibrationExample:
    """Holds a field's ink, its grammar and a test for the right reading."""

    lines: list[Ink]
    grammar: Grammar
    is_right: Callable[[Hypothesis], bool]
    malformed: bool = False


Examples = Iterator[CalibrationExample]


def rows_in(path: Path) -> list[tuple[Path, str]]:
    """Return each image of a list with its label, in lower case and without accents."""
    with path.open(encoding="utf-8") as rows:
        return [
            (path.parent / row["file"], unaccented(row["value"].lower()))
            for row in csv.DictReader(rows)
        ]


def shuffled(path: Path, random: Generator) -> list[tuple[Path, str]]:
    """Return the rows of a list in random order."""
    rows = rows_in(path)
    return [rows[index] for index in random.permutation(len(rows))]


def samples_in(path: Path) -> Samples:
    """Return the images of a list, grouped by label."""
    samples: Samples = defaultdict(list)
    for image, label in rows_in(path):
        samples[label].append(image)
    return samples


def lines_in(path: Path, field: Field) -> list[Ink]:
    """Return the lines of ink in a crop, as the reader would find them."""
    lines, _ = lines_in_crop(np.asarray(cv2.imread(str(path), cv2.IMREAD_GRAYSCALE)), field)
    return [line.ink for line in lines]


def one_of(samples: Samples, label: str | None, random: Generator) -> Ink:
    """Return a random sample of the label, or of any, cropped and scaled to one height."""
    paths = samples[label or list(samples)[random.integers(len(samples))]]
    (ink,) = lines_in(paths[random.integers(len(paths))], Field.WORD)
    ink = ink[bounding_box(ink > 2 * FAINTEST_INK).slices]
    return resized(ink, WORD_HEIGHT / len(ink))


def side_by_side(words: list[Ink], gap: int) -> Ink:
    """Return the words joined into a line, with their centres of ink on one row."""
    reach = max(len(word) for word in words)
    placed = []
    for word in words:
        centre = round(float(np.average(np.arange(len(word)), weights=word.sum(axis=1))))
        placed.append(np.pad(word, ((reach - centre, reach + centre - len(word)), (0, gap))))
    return np.hstack(placed, dtype=np.float32)


def has_value(value: str) -> Callable[[Hypothesis], bool]:
    """Return a test that a hypothesis has this value."""
    return lambda found: found.value == value


def has_digits(digits: str) -> Callable[[Hypothesis], bool]:
    """Return a test that a hypothesis is written with these digits, whatever its marks."""
    return lambda found: re.sub("[^0-9]", "", found.text) == digits
