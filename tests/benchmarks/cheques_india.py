"""Accuracy and speed on a list of whole cheques, against the targets in docs/figures.md.

Usage: python tests/benchmarks/cheques_india.py LIST.csv [--no-speed]

The list has the columns file, micr, date, courtesy_amount and legal_amount; an empty
legal_amount means that the words are malformed. Exits with 1 if a target is missed.
"""

import sys
from datetime import date
from pathlib import Path

import click
from command import chequedesk, timed
from measuring import measured, show

from workstation.files.lists import read_list
from workstation.services.evaluation.runs import AMOUNT

TODAY = date(2016, 2, 1)
FIRST_CANDIDATE_TARGETS = {"micr": 0.98, "legal_amount": 0.92, "courtesy_amount": 0.88, "date": 0.9}
RAPIDOCR = """
import sys
from rapidocr import RapidOCR
engine = RapidOCR()
assert all(engine(path).txts for path in sys.argv[1:])
"""


def share(label, counted, target):
    figure = f"{counted.value:.1%} ({counted.count}/{counted.total})"
    return label, figure, f"{target:.0%}", counted.value >= target


def acceptance(label, series, target):
    figures = series[AMOUNT].figures
    yield share(f"amounts accepted{label}", figures.recall, target)
    yield f"wrong amounts accepted{label}", figures.error.count, 0, not figures.error.count


def first_candidates(series):
    for field, target in FIRST_CANDIDATE_TARGETS.items():
        figures = series[field].figures
        yield share(f"{field} first (mean score {figures.mean_score:.1%})", figures.first, target)


def speed(list_path):
    """After the readings above, since the first run after installing compiles the search."""
    paths = [source.path for source in read_list(list_path)]
    options = "--profile", "india", "--today", str(TODAY), "--json"
    _, own_seconds = chequedesk("read", "--list", list_path, *options)
    _, peer_seconds = timed(sys.executable, "-c", RAPIDOCR, *paths)
    own, peer = len(paths) / own_seconds, len(paths) / peer_seconds
    figure = f"{own / peer:.1f}x ({own:.2f} and {peer:.2f})"
    return "cheques a second, against RapidOCR", figure, "4x", own >= 4 * peer


@click.command(help=__doc__)
@click.argument("list_path", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--no-speed", is_flag=True)
def main(list_path, no_speed):
    series = measured(list_path, "india", today=TODAY)
    bare = measured(list_path, "india", today=TODAY, bank_layouts=False)
    figures = [
        *acceptance("", series, 0.75),
        *first_candidates(series),
        *acceptance(", no layouts", bare, 0.5),
        *([] if no_speed else [speed(list_path)]),
    ]
    rows = [(*cells, "yes" if met else "NO") for *cells, met in figures]
    show("Whole cheques", ("figure", "measured", "target", "met"), rows)
    sys.exit(0 if all(met for *_, met in figures) else 1)


if __name__ == "__main__":
    main()
