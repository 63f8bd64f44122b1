"""Chooses the phrases that hold the date, which may be one for each box of a comb."""

import re

from recognizers.detection.text_lines import TextStrip
from recognizers.fields.text.face import ChequeFace, FieldHypothesis, hypothesis_of, spanning
from recognizers.fields.text.phrases import Phrase
from recognizers.fields.text.vocabulary import PhraseRole, normalized
from recognizers.model.records import Field

LEAST_SCORE = 3.0
"""A hypothesis is dropped if the evidence that `_scored` gives it adds up to less."""
WIDEST_GAP = 2.6
"""The widest gap in a date, in text heights. The detector may miss a box or two of a comb."""
WIDEST_GAP_IN_WORDS = 9.0
"""Where the month is a word, the form has a stretch of line for each part."""
CAPTION_REACH = 7.0
COMB_REACH = 6.0
"""The widest gaps from the date to its caption and to the letters DDMMYYYY, in text heights."""

_DAY, _MONTH, _GAP = "(0?[1-9]|[12][0-9]|3[01])", "(0?[1-9]|1[0-2])", " ?[-/.|] ?"
_IN_DIGITS = re.compile(
    rf"(?<![\d.,-])(({_DAY}{_GAP}{_MONTH}|{_MONTH}{_GAP}{_DAY}){_GAP}((19|20) ?)?\d\d"
    rf"|(19|20)\d\d{_GAP}{_MONTH}{_GAP}{_DAY})(?!\d)"
)
_TOWN_AND_DAY = re.compile(r"\D{3,}\d\d?\D{0,4}")
_IN_BOXES = re.compile(r"[0-3]\d[0-3]\d(19|20)\d\d|(19|20)\d\d[01]\d[0-3]\d")
_AS_DIGITS = str.maketrans("oOlI", "0011")
_CELL_LETTERS = re.compile("[dmyv]+")


def date_hypotheses(face: ChequeFace, taken: list[FieldHypothesis]) -> list[FieldHypothesis]:
    """Return the runs of writing that may be the date, the likeliest first."""
    used = {phrase for hypothesis in taken for phrase in hypothesis.phrases}
    free = [each for each in face.writing if each not in used and _may_be_part(face, each)]
    rows = {tuple(_row_through(face, phrase, free)) for phrase in free if phrase.text}
    likely = (hypothesis for row in rows if (hypothesis := _scored(face, row)).score >= LEAST_SCORE)
    return sorted(
        likely, key=lambda hypothesis: (-hypothesis.score, -spanning(hypothesis.phrases).width)
    )


def comb_around(face: ChequeFace, date: FieldHypothesis) -> TextStrip | None:
    """Return the strip that a comb around the date would cover, or None if it is not in a comb.

    A date with separators or a month's name is not. The letters DDMMYYYY under the boxes show where
    digits were not detected.
    """
    strip = spanning(date.phrases)
    if _IN_DIGITS.search(date.text) or face.vocabulary.has_month(date.text):
        return None
    strips = [strip, *(each.strip for each in _cell_letters(face, strip))]
    return strip.between(min(each.left for each in strips), max(each.right for each in strips))


def _cell_letters(face: ChequeFace, digits: TextStrip) -> list[Phrase]:
    return [
        phrase
        for phrase in face.phrases
        if (
            phrase.role is PhraseRole.DATE_CELLS or _CELL_LETTERS.fullmatch(normalized(phrase.text))
        )
        and 0.4 < abs(digits.drop_to(phrase.strip)) / digits.height < 2
        and digits.gap_to(phrase.strip) < COMB_REACH * digits.height
    ]


def looks_like_date(face: ChequeFace, text: str) -> bool:
    """Return whether a transcription has the form of a date, in digits or with a month's name."""
    text = "".join(str(int(each)) if each.isdecimal() else each for each in text)
    has_month_name = face.vocabulary.has_month(text) and _digit_count(text) >= 3
    is_boxed = _IN_BOXES.fullmatch(text.replace(" ", "").translate(_AS_DIGITS))
    return bool(has_month_name or is_boxed or _IN_DIGITS.search(text))


def _digit_count(text: str) -> int:
    return sum(map(str.isdecimal, text))


def _may_be_part(face: ChequeFace, phrase: Phrase) -> bool:
    letters = normalized(phrase.text)
    if _CELL_LETTERS.fullmatch(letters):
        return False
    digits = sum(map(str.isdecimal, letters))
    if (
        len(letters) <= 2
        or 3 * digits >= 2 * len(letters)
        or face.vocabulary.has_month(phrase.text)
    ):
        return True
    if face.vocabulary.has_town and _TOWN_AND_DAY.fullmatch(phrase.text):
        return True
    beside = face.caption_beside(phrase.strip, -1, (PhraseRole.DATE,), 2)
    return looks_like_date(face, phrase.text) or (phrase.confidence < 0.9 and bool(beside))


def _row_through(face: ChequeFace, seed: Phrase, free: list[Phrase]) -> list[Phrase]:
    """Return the seed with its neighbours, as far as they can be parts of one date."""
    row = [seed]
    has_month_name = face.vocabulary.has_month(seed.text)
    widest, most_digits = (WIDEST_GAP_IN_WORDS, 6) if has_month_name else (WIDEST_GAP, 9)
    for side in (1, -1):
        last = seed.strip
        for phrase in face.beside(seed.strip, side):
            text = " ".join(each.text for each in row)
            has_room = _digit_count(text + phrase.text) <= most_digits
            is_near = last.gap_to(phrase.strip) < widest * last.height
            if not (phrase in free and has_room and is_near) or _IN_DIGITS.search(text):
                break
            if 0.45 < phrase.strip.height / seed.strip.height < 2:
                row.insert(0 if side < 0 else len(row), phrase)
                last = phrase.strip
    return _without_leading_words(row)


def _without_leading_words(row: list[Phrase]) -> list[Phrase]:
    """Drop two-character words from the start of the row, unless they may be misread digits."""

    def is_word(phrase: Phrase) -> bool:
        return len(phrase.text) == 2 and not re.search(r"\d", phrase.text.translate(_AS_DIGITS))

    while len(row) > 1 and is_word(row[0]):
        row = row[1:]
    return row


def _scored(face: ChequeFace, row: tuple[Phrase, ...]) -> FieldHypothesis:
    strip, text = spanning(row), " ".join(phrase.text for phrase in row)
    digits = _digit_count(text)
    caption = face.caption_beside(strip, -1, (PhraseRole.DATE,), CAPTION_REACH)
    caption = caption or face.caption_over(
        strip, (PhraseRole.DATE, PhraseRole.DATE_CELLS), range(-2, 3)
    )
    caption = caption or face.caption_beside(strip, 1, (PhraseRole.DATE,), 2)
    letters = _cell_letters(face, strip)
    caption = caption or (letters[0] if sum(len(each.text) for each in letters) > 3 else None)
    other = face.caption_beside(
        strip, -1, (PhraseRole.NUMBER, PhraseRole.MEMO, PhraseRole.NOTICE), 2
    )
    is_date = looks_like_date(face, text)
    is_comb = len(row) > 3 or bool(re.search(r"(\w ){3}", text))
    is_short = len(normalized(text)) < 4 and strip.width < 3 * strip.height
    evidence = {
        "it has the form of a date": 3.5 if is_date else 0,
        "it is a row of single digits": 2.0 if is_comb and not is_date and 4 <= digits <= 9 else 0,
        "it is near the date's usual place": 1.6 * face.nearness(strip, Field.DATE),
        "it is too short": -3.0 if is_short else 0,
        "it has too many digits": -2.0 if digits > 10 and not is_date else 0,
    }
    if caption:
        evidence[f"it is beside the caption “{caption.text}”"] = 2.2
    if other and not caption:
        evidence[f"it follows “{other.text}”"] = -3.0
    return hypothesis_of([row], evidence)
