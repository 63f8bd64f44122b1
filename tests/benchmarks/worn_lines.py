"""Exact readings of worn E-13B lines, through `chequedesk read --field micr`.

Usage: python tests/benchmarks/worn_lines.py DATA [--count N] [--keep FOLDER]

The lines are set in the outlines of DATA/micr/e13b-outlines, or cut from the real cheques of
DATA/cheques-india and DATA/x9. No model was fitted on either, or on the wear of `wearing.py`.
Exits with 1 if under 93% of the lines of any set but the severe one are read exactly.
"""

import csv
import json
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

import click
import cv2
import numpy as np
import wearing
from command import chequedesk
from measuring import show
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from recognizers import Field, Reader, load_profile
from recognizers.imaging.ink import ink_of, to_grey
from workstation.files.scans import load_scan
from workstation.files.sources import find_sources
from workstation.services.pipeline import split_into_pages

TARGET = 0.93
X9_LINE = "⑆122000661⑆1211⑉1234⑉56789⑈"
STRUCTURES = (
    "⑆9⑆ A⑈ 4",
    "⑆9⑆4⑉4⑉5⑈",
    "⑈6⑈ ⑆9⑆ A⑈",
    "⑈6⑈ ⑆9⑆  3⑉A⑈      ⑇T⑇",
    "⑆9⑆ A⑈4        ⑇T⑇",
    "⑈3⑈ ⑆5⑉3⑆ 3⑉3⑉1⑈",
    "⑈6⑈ 9⑆ 6⑈ 2",
    "⑈6⑈ 2⑉4⑆ 8⑈",
    "7            A⑈  2",
    "⑆9⑆",
)
"""A digit stands for so many digits, T for ten, and A for an account of any length."""


def outlines(folder):
    """Each character on a cell one pitch wide, aligned to its right as the standard has it."""
    cells = {" ": np.zeros((wearing.HEIGHT, round(wearing.HEIGHT * 0.125 / 0.117)), np.float32)}
    height, width = cells[" "].shape
    for path in folder.glob("u*.svg"):
        shape, picture = QSvgRenderer(str(path)), QImage(width, height, QImage.Format.Format_Alpha8)
        size = shape.viewBoxF().size() * (height / 8.42)
        top = (height - size.height()) / (4 if path.stem == "u2448" else 2)
        picture.fill(0)
        with QPainter(picture) as painter:
            shape.render(painter, QRectF(width - size.width(), top, size.width(), size.height()))
        rows = np.frombuffer(picture.constBits(), np.uint8).reshape(height, -1)
        cells[chr(int(path.stem[1:], 16))] = rows[:, :width] / np.float32(255)
    return cells


def set_line(cells, random):
    def field(letter):
        count = {"T": 10, "A": random.integers(6, 13)}.get(letter) or int(letter)
        return str(random.integers(10 ** random.integers(max(count - 4, 1), count + 1))).zfill(
            count
        )

    text = "".join(field(each) if each.isalnum() else each for each in random.choice(STRUCTURES))
    return np.hstack([cells[character] for character in text]), text.replace(" ", "")


def real_lines(data):
    def cut(page, profile):
        reading = Reader(load_profile(profile)).read_cheque(page)
        box = reading.fields[Field.MICR].box
        ink = ink_of(to_grey(reading.placement.upright(page)))[box.slices]
        ink = np.clip(ink / np.quantile(ink, 0.97), 0, 1).astype(np.float32)
        scale = wearing.HEIGHT / ((ink > 0.5).mean(axis=1) > 0.04).sum()
        return cv2.resize(ink, None, fx=scale, fy=scale)

    [listed] = (data / "cheques-india").glob("*.csv")
    with listed.open(encoding="utf-8") as stream:
        for row in csv.DictReader(stream):
            yield cut(load_scan(listed.parent / row["file"]).page(1), "india"), row["micr"]
    sources = find_sources([data / "x9" / "valid-ascii.x937"])
    for page in split_into_pages(sources, load_profile("us")):
        yield cut(page.scan.page(1), "us"), X9_LINE


def write_set(data, folder, count):
    random, cells = np.random.default_rng(1004), outlines(data / "micr" / "e13b-outlines")
    real = list(real_lines(data))
    rows = []
    for number in range(count):
        lines = [(wear, wear, set_line(cells, random)) for wear in wearing.WEARS]
        lines.append(("real", random.choice(wearing.WEARS[:-1]), real[-1 - number % len(real)]))
        for name, wear, (ink, value) in lines:
            cv2.imwrite(str(folder / f"{name}-{number}.png"), wearing.worn(random, ink, wear))
            rows.append((f"{name}-{number}.png", value))
    with (folder / "lines.csv").open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows([("file", "value"), *rows])


def outcomes(listed):
    """By set, whether each line was read exactly and whether it had a character marked."""
    output, _ = chequedesk("read", "--field", "micr", "--profile", "us", "--list", listed, "--json")
    found = defaultdict(list)
    with listed.open(encoding="utf-8") as stream:
        for row, line in zip(csv.DictReader(stream), output.splitlines(), strict=True):
            field = json.loads(line)["fields"]["micr"]
            best = next((each["value"] for each in field["candidates"]), None)
            stops = best is None or "doubtful" in field
            found[row["file"].split("-")[0]].append((best == row["value"], stops))
    return {name: np.array(each).T for name, each in found.items()}


@click.command(help=__doc__)
@click.argument("data", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--count", default=200, help="Of lines in each set.")
@click.option("--keep", type=click.Path(path_type=Path), help="Write the lines here, or use those.")
def main(data, count, keep):
    with tempfile.TemporaryDirectory() as scratch:
        folder = keep or Path(scratch)
        if not (folder / "lines.csv").exists():
            folder.mkdir(exist_ok=True)
            write_set(data, folder, count)
        sets = outcomes(folder / "lines.csv")
    rows = [
        (name, len(exact), exact.mean(), marked.mean(), int((~exact & ~marked).sum()))
        for name, (exact, marked) in sets.items()
    ]
    show("Worn code lines", ("set", "lines", "exact", "marked", "wrong and not marked"), rows)
    sys.exit(0 if all(row[2] >= TARGET for row in rows if row[0] != "severe") else 1)


if __name__ == "__main__":
    main()
