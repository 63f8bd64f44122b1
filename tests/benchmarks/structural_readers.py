"""The four structural readers on composed Italian amounts, through the command line.

Usage: python tests/benchmarks/structural_readers.py DATA [--no-shipped]

DATA holds legal-amounts-italian, with learn.csv, test.csv and among.csv. The times are of the
processor, and include starting and fitting. Exits with 1 if a target is missed.
"""

import csv
import json
import os
import sys
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory

import click
import numpy as np
from command import chequedesk
from enrolled import show

from recognizers import load_profile

TARGETS = {
    "singularities": ("test.csv", 0.44, 0.70),
    "analytical": ("among.csv", 0.778, 0.0),
    "mixed": ("among.csv", 0.832, 0.0),
    "global": ("among.csv", 0.792, 0.0),
}
TARGET_MILLISECONDS = 150
SURE = 0.9
UNRANKED = 10
COLUMNS = "expert", "list", "first", "top ten", "mean score", "sure", "right if sure", "ms"


def rows_of(list_path):
    with list_path.open(encoding="utf-8-sig") as lines:
        return list(csv.DictReader(lines))


def measured(expert, list_path, database):
    """The truth's place and the first score for each amount, and the milliseconds for one."""
    before = os.times()
    output, _ = chequedesk(
        *("read", "--list", list_path, "--profile", "italy", "--field", "legal_amount"),
        *("--expert", expert, "--db", database, "--json"),
    )
    after, places, scores = os.times(), [], []
    for row, line in zip(rows_of(list_path), output.splitlines(), strict=True):
        candidates = json.loads(line)["fields"]["legal_amount"]["candidates"]
        values = [each["value"] for each in candidates]
        places.append(values.index(row["value"]) if row["value"] in values else UNRANKED)
        scores.append(candidates[0]["score"] if candidates else 0.0)
    seconds = after.children_user + after.children_system
    seconds -= before.children_user + before.children_system
    return np.array(places), np.array(scores), round(1000 * seconds / len(places))


def report_by_length(places, rows):
    grammar = load_profile("italy").languages[0].grammar
    wordings = (row.get("words") or grammar.spell(Decimal(row["value"])) for row in rows)
    lengths = np.array([len(grammar.words_of(wording)) for wording in wordings])
    table = []
    for length in np.unique(lengths):
        own = places[lengths == length]
        shares = own == 0, (own > 0) & (own < UNRANKED), own == UNRANKED
        table.append((length, len(own), *map(np.mean, shares)))
    show("singularities", ("basic words", "amounts", "first", "2 to 10", "lower"), table)


def report(title, folder, database, by_length):
    """Whether every target is met."""
    table, met = [], True
    for expert, (name, least_first, least_in_ten) in TARGETS.items():
        places, scores, milliseconds = measured(expert, folder / name, database)
        first, in_ten, sure = np.mean(places == 0), np.mean(places < UNRANKED), scores >= SURE
        if_sure = np.mean(places[sure] == 0) if sure.any() else "-"
        table.append(
            (expert, name, first, in_ten, scores.mean(), sure.mean(), if_sure, milliseconds)
        )
        met &= first >= least_first and in_ten >= least_in_ten
        met &= milliseconds < TARGET_MILLISECONDS
        if by_length and expert == "singularities":
            report_by_length(places, rows_of(folder / name))
    show(title, COLUMNS, table)
    return met


@click.command(help=__doc__)
@click.argument("data", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--shipped/--no-shipped", default=True, help="Also with the shipped words alone.")
def main(data, shipped):
    folder = data / "legal-amounts-italian"
    with TemporaryDirectory() as scratch:
        database = Path(scratch) / "site.db"
        chequedesk(
            *("learn", "--db", database, "--profile", "italy", "--field", "word"),
            *("--list", folder / "learn.csv"),
        )
        met = report("Composed amounts, after learn", folder, database, by_length=True)
        if shipped:
            empty = Path(scratch) / "empty.db"
            report("Composed amounts, with the shipped words alone", folder, empty, by_length=False)
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
