"""Accuracy on a list of whole cheques, against the targets in docs/methods/figures.md.

Usage: python tests/benchmarks/cheques_india.py LIST.csv

The list has the columns file, micr, date, courtesy_amount and legal_amount; an empty
legal_amount means that the words are malformed. Exits with 1 if a target is missed.
"""

import sys
from datetime import date
from pathlib import Path

import click
from measuring import measured, show

from workstation.services.research.evaluation.runs import AMOUNT

TODAY = date(2016, 2, 1)
FIRST_CANDIDATE_TARGETS = {"micr": 0.98, "legal_amount": 0.92, "courtesy_amount": 0.88, "date": 0.9}


def share(label, counted, target):
    figure = f"{counted.value:.1%} ({counted.count}/{counted.total})"
    return label, figure, f"{target:.0%}", counted.value >= target


def acceptance(label, series, target):
    figures = series[AMOUNT].metrics
    yield share(f"amounts accepted{label}", figures.recall, target)
    yield f"wrong amounts accepted{label}", figures.error.count, 0, not figures.error.count


def first_candidates(series):
    for field, target in FIRST_CANDIDATE_TARGETS.items():
        figures = series[field].metrics
        yield share(f"{field} first (mean score {figures.mean_score:.1%})", figures.first, target)


@click.command(help=__doc__)
@click.argument("list_path", type=click.Path(exists=True, dir_okay=False, path_type=Path))
def main(list_path):
    series = measured(list_path, "india", today=TODAY)
    bare = measured(list_path, "india", today=TODAY, bank_layouts=False)
    figures = [
        *acceptance("", series, 0.75),
        *first_candidates(series),
        *acceptance(", no layouts", bare, 0.5),
    ]
    rows = [(*cells, "yes" if met else "NO") for *cells, met in figures]
    show("Whole cheques", ("figure", "measured", "target", "met"), rows)
    sys.exit(0 if all(met for *_, met in figures) else 1)


if __name__ == "__main__":
    main()
