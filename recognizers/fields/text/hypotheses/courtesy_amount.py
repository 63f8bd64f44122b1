"""Chooses the phrase that holds the amount in figures, and finds any second amount."""

import re
from math import exp

from recognizers.detection.text_lines import TextStrip
from recognizers.fields.text.face import (
    ChequeFace,
    FieldHypothesis,
    hypothesis_of,
    on_one_row,
    spanning,
)
from recognizers.fields.text.hypotheses.date import looks_like_date
from recognizers.fields.text.phrases import Phrase
from recognizers.fields.text.vocabulary import PhraseRole
from recognizers.model.records import Field

LEAST_SCORE = 2.6
"""A hypothesis is dropped if the evidence that `_scored` gives it adds up to less."""
WIDEST_GAP = 0.9
"""The widest gap between two parts of the figures, in heights of the text."""
SIGN_REACH = 5.0
"""The widest gap between the currency sign and the figures, in heights of the text."""
VERTICAL_SPREAD = 0.19
"""How far above or below the words the figures often are, in heights of the cheque."""
FACE_REACH = 0.22
"""How far the face of a cheque goes above and below its figures, in widths of the cheque."""
LEAST_HANDWRITING_HEIGHT = 0.027
"""Most printed numbers are less tall than this, in widths of the cheque."""
MOST_DIGITS = 12
LEAST_DIGIT_SHARE = 0.5
"""A phrase is a number if this share of its letters and digits are digits, or look like them."""

SIGNED = "it follows a currency sign"
MARKED = "it has the marks of an amount"

_AS_DIGITS = str.maketrans("oOlI|", "00111")
_MARKS = re.compile(r"\w[.,=-] ?\d\d\W*$|\d ?/ ?[-=]|\d[,.] ?\d{3}|^\W*[*#]|\d ?/ ?100$")
_NO_AMOUNT = re.compile(r"\d-\d{3}|\d{3} ?/ ?(?!100)\d{3}|^0\d|^/")
_OTHER_CAPTIONS = (PhraseRole.OTHER_AMOUNT, PhraseRole.NOTICE, PhraseRole.MEMO)


def courtesy_amount_hypotheses(
    face: ChequeFace, words: FieldHypothesis | None
) -> list[FieldHypothesis]:
    """Return the phrases that may be the figures, the likeliest first.

    Only the position of the amount in words is used, never its value.
    """
    taken = words.phrases if words else ()
    free = [phrase for phrase in face.writing if phrase not in taken]
    rows = {tuple(_row_through(face, each, free)) for each in free if _may_be_figures(face, each)}
    found = (_scored(face, row, words) for row in rows)
    likely = (hypothesis for hypothesis in found if hypothesis.score >= LEAST_SCORE)
    return sorted(
        likely, key=lambda hypothesis: (-hypothesis.score, -spanning(hypothesis.phrases).width)
    )


def second_amounts(face: ChequeFace, hypotheses: list[FieldHypothesis]) -> list[FieldHypothesis]:
    """Return the runners-up that are plainly amounts too, and have no innocent explanation.

    An amount is explained by a caption of another number to its left, or by lying on a stub: to the
    left of the order to pay, or far above or below the figures.
    """
    stub = min((each.strip.left for each in face.captions(PhraseRole.PAYEE)), default=0)

    def is_explained(strip: TextStrip) -> bool:
        is_far = abs(spanning(hypotheses[0].phrases).drop_to(strip)) > FACE_REACH * face.width
        roles = {each.role for each in face.beside(strip, -1)}
        return (
            is_far
            or strip.right < stub
            or bool(roles & {PhraseRole.NUMBER, PhraseRole.OTHER_AMOUNT})
        )

    return [
        hypothesis
        for hypothesis in hypotheses[1:]
        if (SIGNED in hypothesis.evidence or "*" in hypothesis.text)
        and _digit_share(hypothesis.text) >= LEAST_DIGIT_SHARE
        and min(hypothesis.evidence.values()) > 0
        and not hypothesis.overlaps(hypotheses[0])
        and not is_explained(spanning(hypothesis.phrases))
    ]


def _digit_share(text: str) -> float:
    characters = [each for each in text if each.isalnum()]
    if not any(map(str.isdecimal, characters)):
        return 0.0
    return sum(each.translate(_AS_DIGITS).isdecimal() for each in characters) / len(characters)


def _may_be_figures(face: ChequeFace, phrase: Phrase) -> bool:
    """Return whether a phrase is mostly digits, or is illegible and follows a currency sign."""
    if _digit_share(phrase.text) >= LEAST_DIGIT_SHARE:
        return True
    strip = phrase.strip
    is_unread = phrase.confidence < 0.8 and strip.width > 1.5 * strip.height
    return is_unread and bool(face.caption_beside(strip, -1, (PhraseRole.SIGN,), reach=2))


def _row_through(face: ChequeFace, seed: Phrase, free: list[Phrase]) -> list[Phrase]:
    """Return the seed with the groups of digits and the marks that were detected apart from it."""
    row = [seed]
    for side in (-1, 1):
        last = seed.strip
        for phrase in face.beside(seed.strip, side):
            has_marks = bool(re.fullmatch(r"[-/=.,* ]+", phrase.text))
            is_date = looks_like_date(face, phrase.text) or looks_like_date(face, seed.text)
            is_numeric = has_marks or _digit_share(phrase.text) >= LEAST_DIGIT_SHARE
            is_part = phrase in free and is_numeric and not is_date
            is_sized = 0.4 < phrase.strip.height / seed.strip.height < 2
            if not (is_part and is_sized and last.gap_to(phrase.strip) < WIDEST_GAP * last.height):
                break
            row.insert(0 if side < 0 else len(row), phrase)
            last = phrase.strip
    return row


def _scored(
    face: ChequeFace, row: tuple[Phrase, ...], words: FieldHypothesis | None
) -> FieldHypothesis:
    strip, text = spanning(row), " ".join(phrase.text for phrase in row)
    digits = sum(map(str.isdecimal, text))
    sign = face.caption_beside(strip, -1, (PhraseRole.SIGN, PhraseRole.FIGURES), SIGN_REACH)
    sign = sign or face.caption_over(strip, (PhraseRole.FIGURES,), range(0, 3))
    name = not sign and face.caption_beside(
        strip, -1, (PhraseRole.CURRENCY, PhraseRole.PAYEE), SIGN_REACH / 2
    )
    others = _OTHER_CAPTIONS if sign else (*_OTHER_CAPTIONS, PhraseRole.NUMBER, PhraseRole.DATE)
    other = face.caption_beside(strip, -1, others, SIGN_REACH)
    # A notice that has its own number says nothing of the next.
    if other and (re.search(r"\d", other.text) or not on_one_row(strip, other.strip)):
        other = None
    other = other or face.caption_over(strip, (PhraseRole.OTHER_AMOUNT,), range(0, 2))
    other = other or (None if sign else face.caption_over(strip, (PhraseRole.NUMBER,), range(0, 2)))
    is_marked = bool(_MARKS.search(text))
    is_other_number = not sign and (looks_like_date(face, text) or _NO_AMOUNT.search(text))
    is_too_long = digits > MOST_DIGITS or (digits > 9 and not is_marked)
    evidence = {
        SIGNED: 3.0 if sign else 0,
        "it follows the currency's name": 1.0 if name else 0,
        MARKED: (2.0 if is_marked else 0) + (1.0 if "**" in text else 0),
        "it is near their usual place": 2.2 * face.nearness(strip, Field.COURTESY_AMOUNT),
        "it is level with the words or the payee": 1.5 * _row_alignment(face, strip, words),
        "it is as large as writing": 0.6
        if strip.height > LEAST_HANDWRITING_HEIGHT * face.width and digits > 2
        else 0,
        "it is a date, or some other number": -4.0 if is_other_number else 0,
        "it has too many digits": -4.0 if is_too_long else 0,
        "it is a lone character": -5.0 if len(text) < 2 and strip.width < 1.5 * strip.height else 0,
    }
    if other:
        evidence[f"it follows “{other.text}”"] = -5.0
    return hypothesis_of([row], evidence)


def _row_alignment(face: ChequeFace, strip: TextStrip, words: FieldHypothesis | None) -> float:
    """Return 1 for a strip that is level with the words or the payee and to their right."""
    rows = [spanning(row) for row in words.rows] if words else []
    rows += [
        each.strip
        for each in face.captions(PhraseRole.PAYEE, PhraseRole.CURRENCY, PhraseRole.WORDS)
    ]
    drops = (
        abs(row.middle_y - strip.middle_y) / face.height
        for row in rows
        if row.middle < strip.left and strip.middle > face.width / 2
    )
    return exp(-((min(drops, default=1.0) / VERTICAL_SPREAD) ** 2))
