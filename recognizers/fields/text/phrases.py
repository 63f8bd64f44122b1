"""Transcribes each detected line, and splits it into captions and writing."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from recognizers.detection.text_lines import TextStrip
from recognizers.fields.text.vocabulary import SIGNS, ChequeVocabulary, PhraseRole, normalized
from recognizers.imaging.ink import Ink, px, runs_of
from recognizers.model.records import TranscribedCharacter

READING_HEIGHT = 48
"""The height in pixels to which a line is scaled for the transcriber."""
LONG_LINE = 9.0
"""A line that is longer than so many of its heights is squeezed further."""
LONG_STRETCH, QUICK_STRETCH, CAREFUL_STRETCH = 0.68, 0.8, 1.2
"""Horizontal scale factors. Squeezed text is read faster, but narrow handwriting needs room."""
SURE = 0.8
SMALLEST_WRITING_MM = 4.0
"""A line that is read with less confidence than `SURE` is read again, unless it is small print."""
WIDEST_SPACE = 1.8
"""Characters that are further apart than this, in line heights, belong to two phrases."""
EMPTY_COLUMN = 0.15
"""A column is a gap if its ink is within this share of the range above the emptiest column's."""
LONGEST_UNREAD = 5
"""The most letters of nonsense before a caption, as when its first half is in another script."""
LONGEST_BARE_CAPTION = 5
"""Only a caption with more letters, at the start of a line, may run straight on into a word."""
BOX_EDGE_MISREADINGS = ("1", "l", "i", "j")
"""What the edge of a box may be read as."""

AT_THE_END = frozenset(
    {
        PhraseRole.AFTER_PAYEE,
        PhraseRole.AFTER_WORDS,
        PhraseRole.CURRENCY,
        PhraseRole.SIGN,
        PhraseRole.DATE,
        PhraseRole.SIGNATURE,
    }
)
"""The captions that may follow writing on its line."""

_THEN_FIGURES = re.compile(
    r"(.*?[^\W\d]{3}\W*?|\d\d?[-/.]\d\d?[-/.]\d{2,4})"
    r"( (\S|Rs\.?|Tk\.?))?"
    r" [*#]*\d[\d,. ]*([.,=-]\d\d|/ ?[-=]|,\d{3})\W*"
)
"""Words or a date; perhaps a currency sign that was misread; and digits with an amount's marks."""

_Part = tuple[list[TranscribedCharacter], PhraseRole]

Transcriber = Callable[[Ink], Sequence[TranscribedCharacter]]
"""Reads a line that is `READING_HEIGHT` high."""


@dataclass(frozen=True, slots=True, eq=False)
class Phrase:
    """A caption, or a run of other text, on one line."""

    strip: TextStrip
    text: str
    role: PhraseRole
    confidence: float
    """The mean over its characters, and 0 if none was read."""

    @property
    def is_writing(self) -> bool:
        """Whether it is anything other than a caption or a notice."""
        return self.role is PhraseRole.WRITING


def _line_image(ink: Ink, strip: TextStrip, stretch: float) -> Ink:
    """Return the strip's ink as the transcriber takes it, with its darkest strokes black."""
    line = strip.levelled(ink, READING_HEIGHT, stretch)
    return np.asarray(np.minimum(line / max(float(np.quantile(line, 0.99)), 0.15), 1), np.float32)


def phrases_in(
    ink: Ink, strip: TextStrip, transcribe: Transcriber, vocabulary: ChequeVocabulary
) -> list[Phrase]:
    """Return the phrases of one detected line, from the left."""
    strip = strip.fitted(ink)
    is_long = strip.width > LONG_LINE * strip.height
    image = _line_image(ink, strip, LONG_STRETCH if is_long else QUICK_STRETCH)
    characters = list(transcribe(image))
    if _confidence(characters) < SURE and strip.height > px(SMALLEST_WRITING_MM):
        wider = list(transcribe(_line_image(ink, strip, CAREFUL_STRETCH)))
        characters = max(characters, wider, key=lambda found: len(found) * _confidence(found))
    if role := vocabulary.role_of_line(_text_of(characters)):
        return [_phrase(strip, characters, role)]
    parts = [
        part
        for run in _runs(characters, WIDEST_SPACE * strip.height / strip.width)
        for part in _split_off_captions(run, vocabulary)
    ]
    if not parts:
        return [_phrase(strip, (), PhraseRole.WRITING)]
    profile, reach = image.sum(axis=0), strip.height / strip.width
    gaps = [_gap(profile, before, after, reach) for before, after in pairwise(parts)]
    shares = np.reshape([0, *(edge for gap in gaps for edge in gap), 1], (-1, 2))
    return [
        _phrase(strip.between(*(strip.left + strip.width * ends).tolist()), run, role)
        for (run, role), ends in zip(parts, shares, strict=True)
    ]


def _phrase(
    strip: TextStrip, characters: Sequence[TranscribedCharacter], role: PhraseRole
) -> Phrase:
    return Phrase(strip, _text_of(characters), role, _confidence(characters))


def _confidence(characters: Sequence[TranscribedCharacter]) -> float:
    return float(np.mean([each.confidence for each in characters if each.text != " "] or [0]))


def _text_of(characters: Sequence[TranscribedCharacter]) -> str:
    return " ".join("".join(each.text for each in characters).split())


def _runs(
    characters: list[TranscribedCharacter], widest: float
) -> Iterator[list[TranscribedCharacter]]:
    """Split the characters at wide spaces, and before a currency sign."""
    run: list[TranscribedCharacter] = []
    for character in characters:
        last = next((each for each in reversed(run) if each.text != " "), None)
        before = normalized(_text_of(run))
        is_after_edge = before in BOX_EDGE_MISREADINGS and character.confidence > SURE
        is_sign = character.text in SIGNS and (len(before) > 2 or is_after_edge)
        if last and character.text != " " and (is_sign or character.place - last.place > widest):
            yield run
            run = []
        run.append(character)
    yield run


def _split_off_captions(
    run: list[TranscribedCharacter], vocabulary: ChequeVocabulary
) -> list[_Part]:
    """Take the captions off both ends of a run. What is left is writing."""
    before: list[_Part] = []
    after: list[_Part] = []
    while found := _caption_at(run, vocabulary, at_end=False):
        role, cut = found
        before.append((run[:cut], role))
        run = run[cut:]
    while found := _caption_at(run, vocabulary, at_end=True):
        role, cut = found
        after.insert(0, (run[cut:], role))
        run = run[:cut]
    is_stray = not normalized(_text_of(run)) and bool(before or after)
    writing = [] if is_stray else [(part, PhraseRole.WRITING) for part in _split_off_figures(run)]
    parts = [*before, *writing, *after]
    trimmed = ((_without_end_spaces(part), role) for part, role in parts)
    return [(part, role) for part, role in trimmed if part]


def _split_off_figures(run: list[TranscribedCharacter]) -> list[list[TranscribedCharacter]]:
    """Split the figures from another field that was detected as one line with them."""
    match = _THEN_FIGURES.fullmatch("".join(each.text for each in run))
    return [run[: match.end(1)], run[match.end(1) :]] if match else [run]


def _caption_at(
    run: list[TranscribedCharacter], vocabulary: ChequeVocabulary, at_end: bool
) -> tuple[PhraseRole, int] | None:
    """Return the role of the caption at one end of the run, and the index that cuts it off."""
    indices = [index for index, each in enumerate(run) if len(normalized(each.text)) == 1]
    letters = "".join(normalized(run[index].text) for index in indices)
    found = vocabulary.captions_at(letters, at_end) if letters else []
    if not at_end and not found:
        found = _after_nonsense([run[index] for index in indices], letters, vocabulary)
    for role, length in found:
        if at_end and role not in AT_THE_END:
            continue
        cut = indices[-length] if at_end else indices[length - 1] + 1
        if 0 < cut < len(run) and (at_end or length <= LONGEST_BARE_CAPTION):
            joint = "".join(each.text for each in run[cut - 1 : cut + 2])
            if joint[:2].isalpha() and not re.match("[a-z][A-Z]|[A-Z][A-Z][a-z]", joint):
                continue
        while not at_end and cut < len(run) and run[cut].text in ".:/ ":
            cut += 1
        return role, cut
    return None


def _after_nonsense(
    characters: list[TranscribedCharacter], letters: str, vocabulary: ChequeVocabulary
) -> list[tuple[PhraseRole, int]]:
    """Return the captions that follow a box's edge or an unread script, and come before writing.

    Their lengths include the nonsense.
    """
    for skipped in range(1, min(LONGEST_UNREAD, len(letters) - 4) + 1):
        is_unsure = skipped == 1 or _confidence(characters[:skipped]) < SURE
        if is_unsure and not vocabulary.amount_letters(letters[:skipped])[0]:
            found: list[tuple[PhraseRole, int]] = [
                (role, skipped + length)
                for role, length in vocabulary.captions_at(letters[skipped:], at_end=False)
                if role in (PhraseRole.CURRENCY, PhraseRole.SIGN, PhraseRole.DATE)
                and length > 1
                and len(letters) - skipped - length > 2
                and (length > 3 or letters[skipped + length].isdecimal())
            ]
            if found:
                return found
    return []


def _without_end_spaces(run: list[TranscribedCharacter]) -> list[TranscribedCharacter]:
    marks = [index for index, each in enumerate(run) if each.text != " "]
    return run[marks[0] : marks[-1] + 1] if marks else []


def _gap(profile: Ink, before: _Part, after: _Part, reach: float) -> tuple[float, float]:
    """Return where one phrase ends and the next begins, as shares of the line's width.

    `profile` is the ink in each column, and `reach` the most that a character can be wide. What
    lies unread between writing and a caption goes to the writing, since it may be a digit.
    """
    last, first = before[0][-1].place, after[0][0].place
    start, stop = (round(place * len(profile)) for place in (last, first))
    between = np.convolve(profile, np.ones(3), "same")[start : max(stop, start + 1)]
    if not len(between):
        return last, first
    gaps = runs_of(between <= between.min() + EMPTY_COLUMN * np.ptp(between))
    cuts = [(start + sum(gap) / 2) / len(profile) for gap in gaps]
    ends_writing, begins_writing = (role is PhraseRole.WRITING for _, role in (before, after))
    if ends_writing and not begins_writing:
        return min(cuts[-1], last + 2 * reach), max(cuts[-1], first - reach)
    cut = cuts[0] if begins_writing and not ends_writing else cuts[len(cuts) // 2]
    return min(cut, last + reach), max(cut, first - 2 * reach)
