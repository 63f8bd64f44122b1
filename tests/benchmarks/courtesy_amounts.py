"""Figures in crops, as shipped and after learning from the whole learn list.

Usage: python tests/benchmarks/courtesy_amounts.py FOLDER

The folder has learn.csv and test.csv, whose values are the digits alone. Exits with 1 if a target
is missed.
"""

import csv
import json
import random
import sys
import tempfile
from pathlib import Path

import click
from command import chequedesk
from rich.console import Console
from rich.table import Table

AS_SHIPPED, AFTER_LEARNING, MOST_SECONDS = 0.94, 0.95, 300
FIELD = "--profile", "brazil", "--field", "courtesy_amount"


def rows_of(path):
    with path.open(encoding="utf-8") as rows:
        return [(path.parent.resolve() / row["file"], row["value"]) for row in csv.DictReader(rows)]


def learned_from(examples, scratch):
    """The options that read with what was learned, and the seconds that learning took."""
    if not examples:
        return (), 0.0
    listed, database = scratch / "learn.csv", scratch / f"{len(examples)}.db"
    with listed.open("w", encoding="utf-8", newline="") as out:
        csv.writer(out).writerows([("file", "value"), *examples])
    _, seconds = chequedesk("learn", "--db", database, *FIELD, "--list", listed)
    return ("--db", database), seconds


def measured(test_list, options):
    output, _ = chequedesk("evaluate", "--list", test_list, *FIELD, *options, "--json")
    figures = json.loads(output)
    return figures["top1"], figures["mean_score"]


@click.command(help=__doc__)
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
def main(folder):
    examples = rows_of(folder / "learn.csv")
    random.Random(0).shuffle(examples)
    table = Table("examples learned", "first candidate right", "mean score", "seconds to learn")
    shares = []
    with tempfile.TemporaryDirectory() as scratch:
        for size in (0, len(examples)):
            options, seconds = learned_from(examples[:size], Path(scratch))
            right, score = measured(folder / "test.csv", options)
            shares.append(right)
            table.add_row(str(size), f"{right:.1%}", f"{score:.1%}", f"{seconds:.0f}")
    Console().print(table)
    met = shares[0] >= AS_SHIPPED and shares[-1] >= AFTER_LEARNING and seconds < MOST_SECONDS
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
