"""Chooses the phrases that hold the payee's name."""

from recognizers.fields.text.face import (
    NEXT_LINE,
    ChequeFace,
    FieldHypothesis,
    hypothesis_of,
    spanning,
)
from recognizers.fields.text.phrases import Phrase
from recognizers.fields.text.vocabulary import PhraseRole, normalized
from recognizers.model.records import Field

LEAST_SCORE = 2.0
"""A hypothesis is dropped if the evidence that `_scored` gives it adds up to less."""
WIDEST_GAP = 2.5
"""The widest gap between two parts of a name, in heights of the text."""


def payee_hypotheses(
    face: ChequeFace, words: FieldHypothesis | None, taken: list[FieldHypothesis]
) -> list[FieldHypothesis]:
    """Return the runs of writing that may be the payee, the likeliest first."""
    used = {phrase for hypothesis in taken for phrase in hypothesis.phrases}
    free = [each for each in face.writing if each not in used and _has_letters(each)]
    rows = {tuple(_row_through(face, phrase, free)) for phrase in free}
    found = (_scored(face, row, words) for row in rows)
    likely = (hypothesis for hypothesis in found if hypothesis.score >= LEAST_SCORE)
    return sorted(
        likely, key=lambda hypothesis: (-hypothesis.score, -spanning(hypothesis.phrases).width)
    )


def _has_letters(phrase: Phrase) -> bool:
    return any(not each.isdecimal() and each != "x" for each in normalized(phrase.text))


def _row_through(face: ChequeFace, seed: Phrase, free: list[Phrase]) -> list[Phrase]:
    row = [seed]
    for side in (-1, 1):
        last = seed.strip
        for phrase in face.beside(seed.strip, side):
            is_sized = 0.6 < phrase.strip.height / seed.strip.height < 1.7
            is_near = last.gap_to(phrase.strip) < WIDEST_GAP * last.height
            if not (phrase in free and is_sized and is_near):
                break
            row.insert(0 if side < 0 else len(row), phrase)
            last = phrase.strip
    return row


def _scored(
    face: ChequeFace, row: tuple[Phrase, ...], words: FieldHypothesis | None
) -> FieldHypothesis:
    strip = spanning(row)
    before = face.caption_beside(strip, -1, (PhraseRole.PAYEE,))
    after = face.caption_beside(strip, 1, (PhraseRole.AFTER_PAYEE,))
    over = face.caption_over(strip, (PhraseRole.PAYEE,), range(0, 2))
    row_offsets = [abs(spanning(each).drop_to(strip)) for each in words.rows] if words else []
    is_next = min(row_offsets, default=face.height) < max(
        2.5 * strip.height, NEXT_LINE * face.height
    )
    is_short = len(normalized("".join(phrase.text for phrase in row))) < 3
    evidence = {
        "it is near the payee's usual place": face.nearness(strip, Field.PAYEE),
        "it is on the line next to the words": 1.2 if is_next else 0,
        "it is on the right of the cheque": -2.0 if strip.left > 0.6 * face.width else 0,
        "it is short": -2.0 if is_short else 0,
    }
    if caption := before or after or over:
        evidence[f"it is beside the caption “{caption.text}”"] = 2.5 if before else 1.5
    return hypothesis_of([row], evidence)
