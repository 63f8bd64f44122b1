"""The digit experts: each classifier and combiner on isolated digits, and whole amounts.

Usage: python tests/benchmarks/digit_experts.py DATA_FOLDER

The folder has digits/mnist.npz, digits/cvl.npz, courtesy-amounts and cheques-india. Exits with 1
if a target is missed.
"""

import csv
import sys
import time
from pathlib import Path

import click
import cv2
import numpy as np
from measuring import figures_of, measured, scoring, wrong_of
from rich.console import Console
from rich.table import Table

from recognizers import Candidate, Field, Reader, load_profile
from recognizers.experts.base import DIGIT_EXPERTS
from recognizers.experts.digits.classifiers import CLASSIFIERS
from recognizers.experts.digits.committee import Committee, LabelledGlyphs
from recognizers.experts.digits.model import shipped_model
from recognizers.experts.shared.digit_strings.glyphs import normalised_glyphs
from recognizers.learning.digits import fitted_digits
from recognizers.learning.fitting import SET_ASIDE_ONE_IN
from recognizers.model.learned import Learned

FIELD = Field.COURTESY_AMOUNT
REJECTED_BELOW = 0.9
BEST_COMBINER, AFTER_LEARNING = 0.985, 0.70

console = Console(width=110)


def digits_in(path, part):
    with np.load(path) as data:
        glyphs = normalised_glyphs(list(data[f"{part}_images"] / np.float32(255)))
        return LabelledGlyphs(glyphs, data[f"{part}_labels"].astype(np.intp))


def refitted(committee, examples):
    held = np.arange(len(examples.labels)) % 5 == 0
    training, held_out = (
        LabelledGlyphs(examples.glyphs[i], examples.labels[i]) for i in (~held, held)
    )
    return Committee.fitted(training, held_out, committee)


def print_digits(title, committee, tests):
    """The shares right with no rejection: the best classifier's, and the best combiner's."""
    columns = "recognition", "rejection", "substitution", "reliability", "right, none rejected"
    table, shares = Table("", *columns, title=title), {}
    for name, probabilities in committee.opinions(committee.votes(tests.glyphs)).items():
        firsts = zip(
            probabilities.argmax(axis=1).astype(str), probabilities.max(axis=1), strict=True
        )
        rankings = ([Candidate(digit, digit, score)] for digit, score in firsts)
        figures = figures_of(Field.WORD, tests.labels.astype(str), rankings, REJECTED_BELOW)
        rates = figures.recognition, figures.rejection, figures.error, figures.reliability
        table.add_row(name, *(f"{rate.value:.2%}" for rate in (*rates, figures.first)))
        shares[name] = figures.first.value
    console.print(table)
    return max(shares.pop(name) for name in CLASSIFIERS), max(shares.values())


def labelled(path, column="value"):
    with path.open(encoding="utf-8-sig") as rows:
        for row in csv.DictReader(rows):
            yield cv2.imread(str(path.parent / row["file"]), cv2.IMREAD_GRAYSCALE), row[column]


def crops_read(path, learned):
    """The figures, and the milliseconds a crop."""
    start = time.process_time()
    figures = measured(path, "brazil", FIELD, DIGIT_EXPERTS, learned=learned)[FIELD].metrics
    return figures, 1000 * (time.process_time() - start) / figures.count


def cheques_read(path):
    reader = Reader(load_profile("india"), DIGIT_EXPERTS)
    images, truths = zip(*labelled(path, FIELD), strict=True)
    return figures_of(
        FIELD, truths, (reader.read_cheque(x).fields[FIELD].candidates for x in images)
    )


def learned_from(path):
    reader = Reader(load_profile("brazil"), DIGIT_EXPERTS)
    lessons = [reader.lesson(image, FIELD, value) for image, value in labelled(path)]
    training = [lesson for lesson in lessons if lesson]
    set_aside = training[::SET_ASIDE_ONE_IN]
    del training[::SET_ASIDE_ONE_IN]
    start = time.process_time()
    state, *_ = fitted_digits(training, set_aside, None, lambda _: None)
    return Learned({}, {DIGIT_EXPERTS: state}), time.process_time() - start


def row_of(figures):
    sure = scoring(figures, REJECTED_BELOW)
    shares = f"{figures.first.value:.1%}", f"{figures.mean_score:.1%}"
    return str(figures.count), *shares, f"{wrong_of(sure)} of {sure.count}"


@click.command(help=__doc__)
@click.argument("data", type=click.Path(exists=True, file_okay=False, path_type=Path))
def main(data):
    shipped = shipped_model().committee
    mnist, cvl = data / "digits" / "mnist.npz", data / "digits" / "cvl.npz"
    as_shipped = "as shipped: fitted on MNIST's learn digits and composed amounts"
    single, combined = print_digits(f"MNIST test, {as_shipped}", shipped, digits_in(mnist, "test"))
    tests = digits_in(cvl, "test")
    print_digits(f"CVL test, {as_shipped}", shipped, tests)
    adapted = refitted(shipped, digits_in(cvl, "learn"))
    print_digits("CVL test, refitted on CVL's learn digits", adapted, tests)

    amounts = data / "courtesy-amounts"
    before, _ = crops_read(amounts / "test.csv", None)
    learned, seconds = learned_from(amounts / "learn.csv")
    after, milliseconds = crops_read(amounts / "test.csv", learned)
    table = Table("", "amounts", "first right", "mean score", f"wrong at {REJECTED_BELOW} or more")
    table.add_row("courtesy-amounts, as shipped", *row_of(before))
    table.add_row("courtesy-amounts, after learning", *row_of(after))
    cheques = cheques_read(data / "cheques-india" / "test.csv")
    table.add_row("cheques-india, as shipped", *row_of(cheques))
    console.print(table, f"{milliseconds:.0f} ms a crop; {seconds:.0f} s to learn")

    accurate = after.first.value >= AFTER_LEARNING
    sys.exit(0 if combined >= BEST_COMBINER and combined > single and accurate else 1)


if __name__ == "__main__":
    main()
