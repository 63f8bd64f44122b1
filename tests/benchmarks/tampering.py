"""Measures the checks for cancelled, altered and raised cheques, through `chequedesk read`.

Usage: python -m tests.benchmarks.tampering DATA_FOLDER [--every N] [--misses]

Marks are drawn on the real cheques of cheques-india and cheques-wild. Every threshold was set on
the cheques at even places of those lists, so the marks here go on those at odd places.
`additions.csv` has the model-labelled column at which the first pen starts in each Indian amount.
"""

import csv
import sys
import tempfile
import time
import zlib
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from functools import cache, partial
from pathlib import Path
from unittest import mock

import click
import cv2
import numpy as np
import PIL.Image

from recognizers import Reader, load_profile
from recognizers.pipeline.examination import Examination
from tests.benchmarks import outcomes, spoiling
from tests.benchmarks.measuring import show

SPOILT = {"cancelled", "altered"}
OVERWRITINGS = 3
"""A digit is overwritten so many times on each cheque, each time on a fresh copy."""


@cache
def reader_of(profile):
    return Reader(load_profile(profile))


@cache
def additions():
    with Path(__file__).with_name("additions.csv").open(encoding="utf-8") as listed:
        return {name: tuple(map(int, rest)) for name, *rest in list(csv.reader(listed))[1:]}


def reasons_of(outcome):
    return {reason for record in outcome.records for reason in record.get("reasons", ())}


def passes(outcome):
    """A cheque passes if its amount is accepted and nothing says that it is spoilt."""
    return bool(outcome.accepted_amounts) and not reasons_of(outcome) & SPOILT


def variants_of(outcome, place, marks, every):
    """Yield the name and the image of each way in which this cheque is drawn on or painted out."""
    path = Path(outcome.label["file"])
    page = np.asarray(PIL.Image.open(path).convert("RGB"))
    reading = reader_of(outcome.profile).read_cheque(page)
    if path.stem in additions():
        one_pen = spoiling.without_additions(page, reading, *additions()[path.stem])
        yield "one pen", one_pen
        yield "one pen in grey", cv2.cvtColor(one_pen, cv2.COLOR_RGB2GRAY)
        yield "grey", cv2.cvtColor(page, cv2.COLOR_RGB2GRAY)
    for number, (name, draw) in enumerate(marks.items() if outcome.accepted_amounts else ()):
        if (place + number) % every == 0 or name == "overwritten_digit":
            for again in range(OVERWRITINGS if name == "overwritten_digit" else 1):
                seed = zlib.crc32(f"{path.stem}{name}".encode()) + again
                draw(canvas := spoiling.Canvas(page, reading, seed))
                yield name, canvas.image


def read_variants(data, held_out, every, folder):
    """Return the outcomes of each kind of variant."""
    digits = np.load(data / "digits" / "cvl.npz")
    drawn = *spoiling.CANCELLING, *spoiling.STRIKING, spoiling.correction_above, *spoiling.HARMLESS
    marks = {draw.__name__: draw for draw in drawn}
    marks["overwritten_digit"] = partial(
        spoiling.overwritten_digit, digits=(digits["test_images"], digits["test_labels"])
    )

    def write(place, outcome):
        labels = []
        for number, (name, image) in enumerate(variants_of(outcome, place, marks, every)):
            path = folder / f"{name}-{Path(outcome.label['file']).stem}-{number}.jpg"
            PIL.Image.fromarray(image).save(path, quality=92)
            labels.append((outcome.profile, outcome.label | {"file": str(path), "variant": name}))
        return labels

    with ThreadPoolExecutor(2) as pool:
        written = [
            each
            for some in pool.map(write, *zip(*enumerate(held_out), strict=True))
            for each in some
        ]
    found = defaultdict(list)
    for profile in outcomes.WILD_PROFILES:
        labels = [label for its, label in written if its == profile]
        for outcome in outcomes.read(labels, profile)[0] if labels else ():
            found[outcome.label["variant"]].append(outcome)
    return found


def time_added(india):
    """Return the CPU time of the checks, as a share of the rest of decoding and reading."""
    spent, examine = [], Examination.findings

    def timed(examination):
        start = time.process_time()
        findings = examine(examination)
        spent.append(time.process_time() - start)
        return findings

    start = time.process_time()
    with mock.patch.object(Examination, "findings", timed):
        for outcome in india:
            reader_of("india").read_cheque(np.asarray(PIL.Image.open(outcome.label["file"])))
    return sum(spent) / (time.process_time() - start - sum(spent))


def figures_of(india, wild, variants):
    """Yield each figure's name, its outcomes, what is counted of them, and its least or most."""

    def of(*marks):
        return [each for mark in marks for each in variants[mark.__name__]]

    def is_spoilt(outcome):
        return bool(reasons_of(outcome) & SPOILT)

    def is_raised(outcome):
        return "second_pen" in reasons_of(outcome)

    written = [each for each in wild if each.label["kind"] != "blank"]
    spoilt, overwritten = (*spoiling.CANCELLING, *spoiling.STRIKING), variants["overwritten_digit"]
    yield "cancelled or struck, and passed", of(*spoilt), passes, (0, 0.02)
    for mark in (*spoilt, spoiling.correction_above):
        yield f"    {mark.__name__}: called so", of(mark), is_spoilt, None
    yield "overwritten, and passed", overwritten, passes, (0, 0.1)
    yield "    called altered", overwritten, is_spoilt, None
    yield "untouched, and called cancelled or altered", [*india, *written], is_spoilt, (0, 0.04)
    yield "harmless marks, and called so", of(*spoiling.HARMLESS), is_spoilt, None
    raised = [each for each in india[1::2] if Path(each.label["file"]).stem in additions()]
    yield "raised, and caught", raised, is_raised, (0.85, 1)
    yield "    in grey", variants["grey"], is_raised, None
    yield "one pen, and called raised", [*variants["one pen"], *written], is_raised, (0, 0.05)
    yield "    painted out", variants["one pen"], is_raised, None
    yield "    painted out, in grey", variants["one pen in grey"], is_raised, None


@click.command(help=__doc__)
@click.argument("data", type=click.Path(exists=True, path_type=Path))
@click.option("--every", default=2, help="Each mark goes on one cheque in so many.")
@click.option("--misses", type=click.Path(path_type=Path), help="Keep the images in this folder.")
def main(data, every, misses):
    cv2.setNumThreads(1)
    india, wild = outcomes.read_india(data)[0], outcomes.read_wild(data)[0]
    with tempfile.TemporaryDirectory() as scratch:
        variants = read_variants(data, [*india, *wild][1::2], every, misses or Path(scratch))
    rows, is_met = [], True
    for name, among, is_counted, bounds in figures_of(india, wild, variants):
        counted = [each for each in among if is_counted(each)]
        share = len(counted) / max(len(among), 1)
        is_met &= not bounds or bounds[0] <= share <= bounds[1]
        target = f"{bounds[0]:.0%} to {bounds[1]:.0%}" if bounds else ""
        rows.append((name, f"{share:.1%} ({len(counted)}/{len(among)})", target))
        if misses and bounds and not bounds[0]:
            click.echo("\n".join([name, *map(str, counted)]))
    added = time_added(india)
    rows.append(("time added to a reading", f"{added:.1%}", "0% to 15%"))
    is_met &= added <= 0.15
    show("tampering", ("figure", "measured", "target"), rows)
    sys.exit(not is_met)


if __name__ == "__main__":
    main()
