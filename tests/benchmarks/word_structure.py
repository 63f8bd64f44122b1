"""The singularities that are shown on real words, and the structural readers on real words.

Usage: python tests/benchmarks/word_structure.py DATA

No image was used to fit the classifier of singularities. Every second English word is measured,
because its settings were chosen on the others. Exits with 1 if a precision or a recall is under the
target.
"""

import csv
import sys
from collections import Counter
from decimal import Decimal
from pathlib import Path

import click
import cv2
from enrolled import Site, listed
from measuring import show
from transcribed_singularities import precision_and_recall, tallies

from recognizers import Field, Question, Reader, Template, TemplateSet, load_profile
from recognizers.experts.registry import expert_named
from recognizers.experts.shared.template_ink import template_ink
from recognizers.experts.structural.word.analysis import structure_of

TARGET = 0.85
LETTERS = "ltdq"
CHEQUES_READ = 12
READERS = "singularities", "analytical", "mixed", "global"


def cursive_months(data, name, step):
    return [row for row in listed(data / "months-brazil" / name, step) if row["group"] == "A"]


def transcribed_words(data):
    """The list of months does not say whether a word begins with a capital, so it may."""
    months = cursive_months(data, "test.csv", 3)
    yield "months-brazil", [(row["value"].capitalize(), row["template"]) for row in months]
    german = listed(data / "words-german" / "learn.csv", 4, first=1)
    held_out = (row for row in german if not int(row["writer"]) % 5)
    yield "words-german", [(row["value"], row["template"]) for row in held_out]
    english = listed(data / "amounts-english" / "number-words.csv", 2, first=1)
    english += listed(data / "amounts-english" / "not-amounts.csv", 2, first=1)
    yield "amounts-english", [(row["text"], row["template"]) for row in english]


def report_singularities(data):
    table, met = [], True
    for name, words in transcribed_words(data):
        found = {"structure table alone": Counter(), "as shown": Counter()}
        for text, template in words:
            word = structure_of(template_ink(template))
            by_table = [stem.by_table for stem in word.stems if stem.by_table] if word else []
            shown = [each.letter for each in word.singularities if each.is_clear] if word else []
            for counts, letters in zip(found.values(), (by_table, shown), strict=True):
                counts.update(tallies(text, letters))
        for title, counts in found.items():
            rates = {
                letter: precision_and_recall(counts, letter)
                for letter in LETTERS
                if counts[letter, "right"] + counts[letter, "missed"]
            }
            cells = ("{:.0%} / {:.0%}".format(*rates[x]) if x in rates else "" for x in LETTERS)
            table.append((name, len(words), title, *cells))
        met &= min(map(min, rates.values())) >= TARGET
    show("Precision / recall", ("real words", "count", "", "l", "t", "d", "descender"), table)
    return met


def report_readers(data):
    shared = TemplateSet(row["template"] for row in cursive_months(data, "learn.csv", 19))
    tests, table = cursive_months(data, "test.csv", 7), []
    for name in READERS:
        right = 0
        for row in tests:
            question = Question(Field.WORD, [template_ink(row["template"])], None, shared=shared)
            found = expert_named(name).read(question).candidates
            right += bool(found) and found[0].value == row["value"]
        table.append((name, right / len(tests)))
    show(f"{len(tests)} real months, from {len(shared)} references", ("expert", "first"), table)


def report_cheques(data):
    """The words of every other Indian cheque are confirmed, and become the references."""
    india, rows = load_profile("india"), listed_cheques(data)
    reader, references = Reader(india), []
    for page, amount in rows[::2]:
        words = reader.align(page, reader.read_cheque(page), Decimal(amount))
        references += [Template(word.label, word.image) for word in words]
    site, table = Site({}, TemplateSet(references)), []
    for name in READERS:
        read = Reader(india, name, knowledge=site).read_cheque
        found = [
            (read(page).fields[Field.LEGAL_AMOUNT].best, amount)
            for page, amount in rows[1::2][:CHEQUES_READ]
        ]
        table.append((name, sum(bool(best) and best.value == amount for best, amount in found)))
    title = f"{CHEQUES_READ} real English amounts, from {len(references)} references"
    show(title, ("expert", "first"), table)


def listed_cheques(data):
    with (data / "cheques-india" / "test.csv").open(encoding="utf-8-sig") as lines:
        rows = [row for row in csv.DictReader(lines) if row["legal_amount"][:1].isdecimal()]
    pages = (
        cv2.imread(str(data / "cheques-india" / row["file"]), cv2.IMREAD_GRAYSCALE) for row in rows
    )
    return [(page, row["legal_amount"]) for page, row in zip(pages, rows, strict=True)]


@click.command(help=__doc__)
@click.argument("data", type=click.Path(exists=True, file_okay=False, path_type=Path))
def main(data):
    met = report_singularities(data)
    report_readers(data)
    report_cheques(data)
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
