"""How often an expected payee is verified, when it is the one written and when it is not.

Usage: python -m tests.benchmarks.payees DATA

The payees of cheques-india are real, and model-labelled in payees.csv. The limits were set on them.
The words of words-german are real place names, of which every twentieth is taken. The Hindi
names are composed of two or three real words of words-hindi, of three characters or more.
"""

import random
from collections import defaultdict
from pathlib import Path

import click
import cv2
import numpy as np

from recognizers import Field, Reader, load_profile
from recognizers.experts.base import VERIFIED_NAME
from recognizers.experts.neural.name_verification import NameVerifier
from recognizers.grammars.scripts import Script
from recognizers.grammars.text import name_letters
from recognizers.imaging.ink import resized
from recognizers.imaging.lines import text_band
from recognizers.pipeline.locator import lines_in_crop
from tests.benchmarks.measuring import show
from tests.benchmarks.outcomes import labels_of
from workstation.services.common.pipeline import parallel_map

OTHERS_TRIED = 5


def indian_payees(data):
    reader = Reader(load_profile("india"))

    def read(label):
        page = cv2.imread(str(data / "cheques-india" / "images" / Path(label["file"]).name), 0)
        reading = reader.read_cheque(page)
        lines = reader._locator.find_again(page, reading).lines_read(reading, Field.PAYEE)
        return label["payee"], NameVerifier([line.ink for line in lines])

    return list(parallel_map(read, labels_of(Path(__file__).with_name("payees.csv"))))


def german_places(data):
    def read(label):
        lines, _ = lines_in_crop(cv2.imread(label["file"], cv2.IMREAD_GRAYSCALE), Field.PAYEE)
        return (label["value"], NameVerifier([line.ink for line in lines])) if lines else None

    labels = labels_of(data / "words-german" / "learn.csv")[::20]
    return list(filter(None, parallel_map(read, labels)))


def hindi_names(data):
    def word_ink(label):
        ink = lines_in_crop(cv2.imread(label["file"], 0), Field.WORD)[0][0].ink
        ink = resized(ink, 40 / np.ptp(text_band(ink)))
        return np.pad(ink, ((25, 90), (0, 22)))[text_band(ink)[0] :][:90]

    def read(words):
        line = np.hstack([word_ink(word) for word in words])
        return " ".join(word["value"] for word in words), NameVerifier([line], Script.DEVANAGARI)

    labels = [x for x in labels_of(data / "words-hindi" / "test.csv") if len(x["value"]) >= 3]
    chance = random.Random(0)
    return [read(chance.sample(labels, chance.choice([2, 3]))) for _ in range(100)]


def expected_names(written, everyone, chance):
    """Each name to try, with how the ink stands to it."""
    words = written.replace("-", " ").split()
    others = [name for name in everyone if name_letters(name) != name_letters(written)]
    yield "the same name", written
    yield from (("another name", name) for name in chance.sample(others, OTHERS_TRIED))
    for added, rest in ((words[0], words[1:]), (words[-1], words[:-1])) if words[1:] else ():
        kind = "an initial added" if len(name_letters(added)) == 1 else "a word added"
        yield kind, " ".join(rest)
    for place, word in enumerate(words) if words[1:] else ():
        other = max(chance.choice(others).replace("-", " ").split(), key=len)
        if other != word:
            yield "a word changed", " ".join([*words[:place], other, *words[place + 1 :]])


def rows_of(payees):
    chance, everyone = random.Random(0), [name for name, _ in payees]
    verified = defaultdict(list)
    for written, verifier in payees:
        for kind, name in expected_names(written, everyone, chance):
            verified[kind].append(verifier.score(name) >= VERIFIED_NAME)
    return [(kind, sum(each), len(each), sum(each) / len(each)) for kind, each in verified.items()]


@click.command(help=__doc__)
@click.argument("data", type=click.Path(exists=True, file_okay=False, path_type=Path))
def main(data):
    sets = {
        "cheques-india": indian_payees,
        "words-german": german_places,
        "words-hindi": hindi_names,
    }
    for title, payees in sets.items():
        show(title, ("the ink has", "verified", "of", "share"), rows_of(payees(data)))


if __name__ == "__main__":
    main()
