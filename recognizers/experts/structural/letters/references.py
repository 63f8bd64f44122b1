"""Selects the labelled word images that a structural reader learns from, and finds their letters.

Each reader cuts a word into *units* of its own kind, such as strokes or the minima of the outline.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache, partial

import numpy as np
from numpy.typing import NDArray

from recognizers.experts.shared.template_ink import template_ink
from recognizers.experts.structural.letters.alignment import LetterAligner, flat_start
from recognizers.experts.structural.letters.shipped_words import shipped_lexicon, shipped_words
from recognizers.experts.structural.letters.stroke_model import MOST_STROKES
from recognizers.experts.structural.letters.strokes import strokes_in
from recognizers.experts.structural.letters.units import LetterSamples, Units
from recognizers.experts.structural.word.analysis import WordStructure, structure_of
from recognizers.grammars.scripts import unaccented
from recognizers.model.templates import Template

UnitExtractor = Callable[[WordStructure], Units]

REFERENCES_PER_WORD = 12
"""If a site has fewer images of a word than this, shipped ones make up the number."""
STROKES_PER_LETTER = (0.5, MOST_STROKES - 1)
"""Least and greatest mean. A word outside these limits is blotted, mislabelled or badly cut."""


@dataclass(frozen=True, slots=True)
class ReferenceWords:
    """Holds word templates together with the boundaries of their letters."""

    words: frozenset[str]
    """The spellings that were asked for."""
    templates: Sequence[Template]
    aligner: LetterAligner
    ends: list[NDArray[np.float64]]
    """For each word, where each letter but the last ends, in x-heights."""

    def samples(self, unit_extractor: UnitExtractor) -> LetterSamples:
        """Return the words as one reader's units, each in the letter under its centre."""
        words = [template.derived(_units_by(unit_extractor)) for template in self.templates]
        lengths = [
            np.bincount(np.searchsorted(ends, word.centres), minlength=len(ends) + 1)
            for word, ends in zip(words, self.ends, strict=True)
        ]
        return LetterSamples.of(
            words, [spelling_of(each.label) for each in self.templates], lengths
        )

    def of_writer(self, templates: Iterable[Template]) -> "ReferenceWords | None":
        """Return a writer's words cut by the same aligner, or None if none is usable."""
        known = set(filter(self.aligner.knows, self.words))
        usable = _usable(each for each in templates if spelling_of(each.label) in known)
        if not usable:
            return None
        return ReferenceWords(
            self.words, usable, self.aligner, _letter_ends(self.aligner.cut(_strokes(usable)))
        )


@lru_cache(maxsize=32)
def references_for(words: frozenset[str]) -> Callable[[Iterable[Template]], ReferenceWords | None]:
    """Return the function that selects these words' references from a set of templates.

    It is cached, because `TemplateSet.derived` keys its results by the function.
    """
    return partial(_references_of, words=words)


def _references_of(site: Iterable[Template], words: frozenset[str]) -> ReferenceWords | None:
    """Return the references of these words, or None if there are none.

    The shipped words are Italian, so they are added only for a lexicon that includes them all.
    """
    chosen = _usable(each for each in site if spelling_of(each.label) in words)
    counts = Counter(spelling_of(each.label) for each in chosen)
    for template in shipped_words() if words >= shipped_lexicon() else ():
        if counts[template.label] < REFERENCES_PER_WORD:
            counts[template.label] += 1
            chosen += _usable([template])
    if not chosen:
        return None
    aligner, strokes = LetterAligner.of(_strokes(chosen))
    return ReferenceWords(words, chosen, aligner, _letter_ends(strokes))


@lru_cache(maxsize=4096)
def spelling_of(label: str) -> str:
    """Return a Latin word in plain lower case, and an empty string for any other label."""
    letters = unaccented(label.lower())
    return letters if letters.isascii() and letters.isalpha() else ""


def _structure(template: Template) -> WordStructure | None:
    return structure_of(template_ink(template))


@cache
def _units_by(unit_extractor: UnitExtractor) -> Callable[[Template], Units]:
    """Return the function that gives a template's units, cached for `Template.derived`."""

    def units(template: Template) -> Units:
        structure = template.derived(_structure)
        assert structure
        return unit_extractor(structure)

    return units


def _usable(templates: Iterable[Template]) -> list[Template]:
    least, most = STROKES_PER_LETTER
    return [
        each
        for each in templates
        if (letters := len(spelling_of(each.label)))
        and each.derived(_structure)
        and least <= len(each.derived(_units_by(strokes_in))) / letters <= most
    ]


def _strokes(templates: Sequence[Template]) -> LetterSamples:
    strokes = [each.derived(_units_by(strokes_in)) for each in templates]
    return flat_start(strokes, [spelling_of(each.label) for each in templates])


def _letter_ends(strokes: LetterSamples) -> list[NDArray[np.float64]]:
    centres, found, first = strokes.units.centres, [], 0
    for lengths in np.split(strokes.lengths, np.cumsum(strokes.words)[:-1]):
        own = centres[first : first + lengths.sum()]
        between = np.concatenate([[-np.inf], (own[1:] + own[:-1]) / 2, [np.inf]])
        found.append(between[np.cumsum(lengths[:-1])])
        first += len(own)
    return found
