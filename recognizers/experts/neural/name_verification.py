"""Verifies that a line of ink says an expected name, which is far easier than reading it.

The name's CTC log likelihood is compared with that of the free (best-path) reading. It may be a
little lower at many letters, as in poor handwriting. It may not be much lower at one place, as
where a word was changed, and hardly lower at all where the ink has extra letters.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from rapidfuzz.distance import Levenshtein

from recognizers.experts.base import VERIFIED_NAME, Question
from recognizers.experts.neural.inference import posteriors_of, run_views
from recognizers.experts.shared.ctc_decoding import LOWEST_LOG_LIKELIHOOD
from recognizers.grammars.scripts import Script
from recognizers.grammars.text import NameLetters, name_letters
from recognizers.imaging.ink import Ink
from recognizers.model.records import Field
from recognizers.numerics import ctc

MOST_COST_PER_LETTER = 1.2
"""How far the whole name may fall behind the free reading, in nats for each of its letters."""
MOST_COST_AT_ONE_PLACE = 13.0
MOST_COST_OF_ADDITION = 4.0
"""The limits, in nats, at one place where the reading differs, and at one where it is longer."""

_LETTERS = {script: NameLetters(script) for script in Script}


@dataclass(frozen=True, slots=True)
class _Difference:
    """One place at which the free reading differs from the name."""

    patched: str
    """The name, with the free reading's letters in this place."""
    is_addition: bool


class NameVerifier:
    """Scores any number of names in one script against the ink of one payee."""

    def __init__(self, lines: Sequence[Ink], script: Script = Script.LATIN) -> None:
        letters = _LETTERS[script]
        self._alphabet = letters.alphabet
        views = run_views(Question(Field.PAYEE, lines, letters, script=script))
        self._probabilities = posteriors_of(views, letters, None)[0].probabilities
        best = self._probabilities.argmax(axis=1)
        labels = best[(best > 0) & (np.diff(best, prepend=0) != 0)]
        self._free_reading = "".join(self._alphabet[label - 1] for label in labels)

    def score(self, name: str) -> float:
        """Return how well the ink fits the name, from 0 to 1. A name in another script has 0."""
        letters = name_letters(name)
        if not letters or set(letters) - set(self._alphabet):
            return 0.0
        # "And" is written as a word, as a sign, or as a sign that looks like a plus.
        spellings = {letters, letters.replace("&", "and"), letters.replace("&", "")} - {""}
        # The network takes a handwritten sharp s for a B.
        spellings.add(name_letters(name.replace("ß", "b")))
        return float(VERIFIED_NAME ** (min(map(self._share_of_limit, spellings)) ** 2))

    def _share_of_limit(self, letters: str) -> float:
        """Return the largest of the name's costs, each as a share of the limit on it."""
        of_name = self._log_likelihood(letters)
        behind = self._log_likelihood(self._free_reading) - of_name
        shares = [0.0, behind / (MOST_COST_PER_LETTER * len(letters))]
        for each in _differences(letters, self._free_reading):
            limit = MOST_COST_OF_ADDITION if each.is_addition else MOST_COST_AT_ONE_PLACE
            shares.append((self._log_likelihood(each.patched) - of_name) / limit)
        return max(shares) if of_name > LOWEST_LOG_LIKELIHOOD else np.inf

    def _log_likelihood(self, letters: str) -> float:
        return ctc.log_likelihood(self._probabilities, letters, self._alphabet)


def _differences(name: str, read: str) -> Iterator[_Difference]:
    """Yield the places at which two texts differ, joining those with one letter between them."""
    places: list[tuple[int, int, int, int]] = []
    for tag, start, end, read_start, read_end in Levenshtein.opcodes(name, read).as_list():
        if tag != "equal":
            if places and start - places[-1][1] <= 1:
                start, _, read_start, _ = places.pop()
            places.append((start, end, read_start, read_end))
    for start, end, read_start, read_end in places:
        # Inside a word, one letter is often read as two. At an end, one more is an initial.
        is_at_an_end = start == 0 or end == len(name)
        gained = (read_end - read_start) - (end - start)
        patched = name[:start] + read[read_start:read_end] + name[end:]
        yield _Difference(patched, gained >= (1 if is_at_an_end else 2))
