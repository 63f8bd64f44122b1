"""Transcribes a line of any text under no grammar, by best-path CTC decoding."""

from collections.abc import Collection, Iterator
from itertools import groupby

import cv2
import numpy as np

from recognizers.experts.neural.networks import GENERAL, network
from recognizers.experts.neural.script_identification import ALIKE_IN_BOTH, LATIN_CLASS
from recognizers.grammars.scripts import Script, script_of
from recognizers.imaging.ink import Ink
from recognizers.model.records import TranscribedCharacter

LEAST_CONFIDENCE = 0.55
SURE_LATIN = 1.0
ALLOWANCE_PER_LETTER = 0.035
"""PP-OCR's word is kept if its mean confidence is over `SURE_LATIN`, less this for each letter."""
REACH = 0.2
"""Half the width of a character, in heights of the line."""
DEVANAGARI_STRETCH = 1.25


def transcribe(line: Ink, scripts: Collection[Script]) -> list[TranscribedCharacter]:
    """Return the characters of a line that is scaled to PP-OCR's input height, from the left.

    PP-OCR knows no Devanagari, and says nothing or nonsense for it. So where the profile has that
    script, its own network reads the spans of which PP-OCR is unsure.
    """
    characters = _best_path(GENERAL, line)
    if Script.DEVANAGARI not in scripts:
        return characters
    reach = REACH * len(line) / line.shape[1]
    for word in _devanagari_words(line, _confident_spans(characters, reach)):
        first, last = word[0].place - reach, word[-1].place + reach
        spaces = TranscribedCharacter(" ", first, 1.0), TranscribedCharacter(" ", last, 1.0)
        others = (each for each in characters if not first < each.place < last)
        characters = sorted([*others, *word, *spaces], key=lambda each: each.place)
    return characters


def _confident_spans(
    characters: list[TranscribedCharacter], reach: float
) -> list[tuple[float, float]]:
    """Return where PP-OCR has read two or more letters or digits in a row with confidence."""
    runs = groupby(
        characters, key=lambda each: each.text.isalnum() and each.confidence > LEAST_CONFIDENCE
    )
    words = (list(run) for is_likely, run in runs if is_likely)
    return [
        (word[0].place - reach, word[-1].place + reach)
        for word in words
        if len(word) > 1
        and _confidence(word) > SURE_LATIN - ALLOWANCE_PER_LETTER * min(len(word), 6)
    ]


def _devanagari_words(
    line: Ink, latin: list[tuple[float, float]]
) -> Iterator[list[TranscribedCharacter]]:
    height = network(Script.DEVANAGARI).height
    width = round(DEVANAGARI_STRETCH * line.shape[1] * height / len(line))
    shown = np.asarray(cv2.resize(line, (max(width, height), height)), np.float32)

    def is_latin(each: TranscribedCharacter) -> bool:
        return each.text == LATIN_CLASS or any(a < each.place < b for a, b in latin)

    for skipped, run in groupby(_best_path(Script.DEVANAGARI, shown), key=is_latin):
        word = list(run)
        letters = [each for each in word if script_of(each.text) is Script.DEVANAGARI]
        is_devanagari = len(letters) > 1 and any(each.text != ALIKE_IN_BOTH for each in letters)
        if not skipped and is_devanagari and _confidence(word) > LEAST_CONFIDENCE:
            yield word


def _best_path(name: str, line: Ink) -> list[TranscribedCharacter]:
    reader = network(name)
    logits = reader.frames(line).logits
    best = logits.argmax(axis=1)
    confidence = 1 / np.exp(logits - logits.max(axis=1, keepdims=True)).sum(axis=1)
    starts = np.flatnonzero((best > 0) & (np.diff(best, prepend=0) != 0))
    return [
        TranscribedCharacter(
            reader.characters[best[at] - 1], (at + 0.5) / len(best), float(confidence[at])
        )
        for at in starts.tolist()
    ]


def _confidence(characters: list[TranscribedCharacter]) -> float:
    return sum(each.confidence for each in characters) / max(len(characters), 1)
