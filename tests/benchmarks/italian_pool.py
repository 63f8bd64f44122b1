"""The default Italian reader, with and without the second opinion of `singularities`.

Usage: python tests/benchmarks/italian_pool.py DATA

The network reads nearly all of the test list, so harder amounts are joined from the learn list's
words, which neither expert is given. Exits with 1 if the second opinion does not gain.
"""

import sys
from collections import defaultdict
from decimal import Decimal
from pathlib import Path

import click
import cv2
import numpy as np
from enrolled import listed
from measuring import figures_of, scoring, show, wrong_of

from recognizers import Field, Reader, load_profile
from recognizers.imaging.ink import bounding_box
from recognizers.imaging.slant import shear_transform
from recognizers.imaging.strokes.basic_lines import basic_lines

ITALY = load_profile("italy")
AMOUNTS_PER_WRITER = 50
CANVAS, BASELINE = (300, 4000), 170
WOBBLE_PIXELS, WOBBLE_SPACING = 2.2, 22


def joined(inks):
    """The words on one baseline, with their small letters nearly touching."""
    line, x = np.zeros(CANVAS, np.float32), 10
    for ink in inks:
        upper, lower = map(int, basic_lines(ink > 0.5))
        columns = np.flatnonzero(ink[upper:lower].max(axis=0) > 0.5)
        top, left = BASELINE - lower, max(x - columns[0], 0)
        place = line[top : top + len(ink), left : left + ink.shape[1]]
        np.maximum(place, ink, out=place)
        x = left + columns[-1] + 3
    return line


def distorted(line, random):
    """The line slanted, cramped or spread, and made shaky."""
    matrix, size = shear_transform(
        line.shape, across=random.uniform(-0.4, 0.2), stretch=random.uniform(0.6, 1.2)
    )
    line = cv2.warpAffine(line, matrix, size)
    knots = [side // WOBBLE_SPACING for side in line.shape]
    across, down = (
        cv2.resize(
            random.normal(0, WOBBLE_PIXELS, knots).astype(np.float32),
            size,
            interpolation=cv2.INTER_CUBIC,
        )
        for _ in "xy"
    )
    y, x = np.indices(line.shape, np.float32)
    return cv2.remap(line, x + across, y + down, cv2.INTER_LINEAR)


def amounts(list_path):
    """Each value with its image. Every second one is distorted."""
    grammar, random = ITALY.languages[0].grammar, np.random.default_rng(0)
    writers = defaultdict(dict)
    for row in listed(list_path):
        writers[row["writer"]][row["value"]] = 1 - row["template"].image.astype(np.float32) / 255
    for inks in writers.values():
        count = 0
        while count < AMOUNTS_PER_WRITER:
            value = int(random.integers(1, 10 ** random.integers(2, 6)) * 10 ** random.integers(3))
            words = grammar.words_of(grammar.spell(Decimal(value)))
            if set(words) <= set(inks):
                line = joined(inks[word] for word in words)
                line = distorted(line, random) if count % 2 else line
                line = np.pad(line[bounding_box(line > 0.3).slices], 10)
                yield f"{value}.00", (255 - 255 * line).astype(np.uint8)
                count += 1


@click.command(help=__doc__)
@click.argument("data", type=click.Path(exists=True, file_okay=False, path_type=Path))
def main(data):
    truths, images = zip(*amounts(data / "legal-amounts-italian" / "learn.csv"), strict=True)
    table = []
    for expert in ("neural", None):
        reader = Reader(ITALY, expert)
        rankings = (reader.read_field(each, Field.LEGAL_AMOUNT).candidates for each in images)
        figures = figures_of(Field.LEGAL_AMOUNT, truths, rankings)
        sure = scoring(figures, 0.9)
        table.append((expert or "default", figures.first.value, wrong_of(sure), sure.count))
    show(f"{len(truths)} composed amounts", ("reader", "first", "wrong", "of 0.9 or more"), table)
    sys.exit(0 if table[1][1] > table[0][1] else 1)


if __name__ == "__main__":
    main()
