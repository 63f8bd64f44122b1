"""Chooses the lines that hold the amount in words."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from recognizers.detection.text_lines import TextStrip
from recognizers.fields.text.face import (
    NEXT_LINE,
    ChequeFace,
    FieldHypothesis,
    hypothesis_of,
    on_one_row,
    spanning,
)
from recognizers.fields.text.phrases import SURE, Phrase
from recognizers.fields.text.vocabulary import PhraseRole, normalized
from recognizers.model.records import Field

LEAST_SCORE = 2.4
"""A hypothesis is dropped if the evidence that `_scored` gives it adds up to less."""
WIDEST_GAP = 3.0
"""The widest gap, in text heights, between the words and an unrecognised phrase that joins them."""
LINE_SPACING = (0.6, 3.0)
"""The least and the most distance from one line of the words to the next, in text heights."""
HEIGHT_RATIOS = (0.58, 1.8)
"""The least and the most height of a part of the words, against that of the rest."""
MOST_BARE_PAY_LETTERS = 6
"""A caption of the payee with more letters than this is "to the order of", or the like."""
FEW_LETTERS = 5
"""A text with fewer letters than this is short."""
MOST_LINES = 3
LEAST_KNOWN_SHARE = 0.5
WHOLLY_KNOWN = 0.9
"""The `known_share` that a part of the amount needs, and the one that a second amount needs."""
FEWEST_SECOND_LETTERS = 8
"""A second amount has so many letters of number words, since a firm may be called "Seven"."""

_FRACTION = re.compile(r"(\d|\b(no|xx|oo)) ?/ ?[1lI(|x]?[0oOx]{2}|%|^\W*\d\d\W*$|/ ?100", re.I)
_AS_FIGURES = re.compile(r"^.{0,6}?\d[\d,.]{2,}\W*$")
_IMPRINTED = re.compile(r"\d\W*dol[a-z]*\W*(and)?\W*(\d\d|no)\W*c(en)?ts", re.I)
_FILLER = re.compile(r"[\W_]*|[xX*# ]{3,}")
_AMONG_WORDS = (PhraseRole.WRITING, PhraseRole.CURRENCY, PhraseRole.AFTER_WORDS)


def legal_amount_hypotheses(face: ChequeFace) -> list[FieldHypothesis]:
    """Return the runs of writing that may be the amount in words, the likeliest first."""
    found: list[FieldHypothesis] = []
    seeds = (phrase for phrase in face.writing if _has_letters(phrase))
    for seed in sorted(seeds, key=lambda phrase: -face.vocabulary.amount_letters(phrase.text)[0]):
        if not any(
            seed in hypothesis.phrases and hypothesis.score >= LEAST_SCORE for hypothesis in found
        ):
            found.append(_scored(face, _rows_around(face, seed)))
    return sorted((each for each in found if each.score >= LEAST_SCORE), key=lambda c: -c.score)


def second_wordings(face: ChequeFace, hypotheses: list[FieldHypothesis]) -> list[FieldHypothesis]:
    """Return the runners-up that are made of the words of an amount and nothing else."""
    return [
        hypothesis
        for hypothesis in hypotheses[1:]
        if known_share(face, hypothesis.text) > WHOLLY_KNOWN
        and face.vocabulary.amount_letters(hypothesis.text)[0] >= FEWEST_SECOND_LETTERS
        and not hypothesis.overlaps(hypotheses[0])
    ]


def may_go_on(row: TextStrip, other: TextStrip) -> bool:
    """Return whether another line has the place and the size to belong to a row of words."""
    is_near = abs(row.drop_to(other)) < LINE_SPACING[1] * row.height
    return is_near and HEIGHT_RATIOS[0] < other.height / row.height < HEIGHT_RATIOS[1]


def known_share(face: ChequeFace, text: str) -> float:
    """Return the share of a text's letters that belong to the words of an amount."""
    letters = sum(not each.isdecimal() for each in normalized(text))
    return min(face.vocabulary.amount_letters(text)[1] / max(letters, 1), 1.0)


def _has_letters(phrase: Phrase) -> bool:
    letters = normalized(phrase.text)
    is_text = sum(not each.isdecimal() for each in letters) > max(len(letters) / 2, 1)
    return is_text and not _FILLER.fullmatch(phrase.text)


def _is_of_amount(face: ChequeFace, phrase: Phrase) -> bool:
    if not phrase.is_writing or (_AS_FIGURES.search(phrase.text) and "/1" not in phrase.text):
        return False
    is_fraction = bool(_FRACTION.search(phrase.text)) and len(re.findall(r"\d", phrase.text)) <= 5
    return known_share(face, phrase.text) >= LEAST_KNOWN_SHARE or is_fraction


def _rows_around(face: ChequeFace, seed: Phrase) -> list[list[Phrase]]:
    rows = [_row_through(face, seed)]
    for side in (-1, 1):
        while len(rows) < MOST_LINES and (row := _next_row(face, rows[min(-side, 0)], side)):
            rows.insert(0 if side < 0 else len(rows), row)
    for row, following in pairwise(rows):
        row += _currency_beside(face, row[-1], 1)
        following[:0] = _currency_beside(face, following[0], -1)
    return rows


def _currency_beside(face: ChequeFace, phrase: Phrase, side: int) -> list[Phrase]:
    """Return the currency's name at a break between lines, where it parts units from cents."""
    caption = face.caption_beside(phrase.strip, side, (PhraseRole.CURRENCY,), reach=0.7)
    return [caption] if caption and on_one_row(phrase.strip, caption.strip) else []


def _row_through(face: ChequeFace, seed: Phrase) -> list[Phrase]:
    before = list(_along(face, seed, -1))
    return [*reversed(before), seed, *_along(face, seed, 1)]


def _along(face: ChequeFace, seed: Phrase, side: int) -> Iterator[Phrase]:
    """Yield the phrases that carry the words on to one side.

    Writing that is not recognised counts too, since an amount without its first or last word is
    another amount.
    """
    last = seed.strip
    skipped: list[Phrase] = []
    for phrase in face.beside(seed.strip, side, tolerance=0.9):
        if not on_one_row(last, phrase.strip) or last.gap_to(phrase.strip) < -last.height:
            continue
        if phrase.role not in _AMONG_WORDS:
            return
        is_near = last.gap_to(phrase.strip) < WIDEST_GAP * last.height
        if _is_of_amount(face, phrase) or (is_near and _is_unread_word(face, phrase, seed.strip)):
            yield from (*skipped, phrase)
            last, skipped = phrase.strip, []
        elif phrase.role is PhraseRole.AFTER_WORDS:
            yield phrase
        elif side > 0 and (
            phrase.role is PhraseRole.CURRENCY or (is_near and phrase.text.isdecimal())
        ):
            skipped.append(phrase)
        elif not phrase.is_writing or len(normalized(phrase.text).strip("x")) > 2:
            return


def _is_unread_word(face: ChequeFace, phrase: Phrase, words: TextStrip) -> bool:
    """Return whether a phrase is writing of the words' size, and not the rest of a caption."""
    strip = phrase.strip
    is_captions_rest = any(
        strip.gap_to(each.strip) < 0.5 * strip.height
        and on_one_row(strip, each.strip)
        and strip.height < 1.25 * each.strip.height
        and strip.width < 1.2 * each.strip.width
        for each in face.captions(PhraseRole.CURRENCY, PhraseRole.WORDS, PhraseRole.PAYEE)
    )
    is_sized = HEIGHT_RATIOS[0] < strip.height / words.height < HEIGHT_RATIOS[1]
    return phrase.is_writing and _has_letters(phrase) and is_sized and not is_captions_rest


def _next_row(face: ChequeFace, row: Sequence[Phrase], side: int) -> list[Phrase]:
    """Return the line above (-1) or below (1) on which the words go on, if there is one."""
    strip = spanning(row)
    near = (
        phrase
        for phrase in face.phrases
        if LINE_SPACING[0] < side * strip.drop_to(phrase.strip) / strip.height < LINE_SPACING[1]
        and _carries_on(face, strip, phrase, side)
    )
    text = " ".join(each.text for each in row)
    is_on_caption = face.caption_beside(strip, -1, (PhraseRole.WORDS, PhraseRole.CURRENCY))
    if known_share(face, text) < LEAST_KNOWN_SHARE and not (side > 0 and is_on_caption):
        return []
    seed = min(near, key=lambda phrase: abs(strip.drop_to(phrase.strip)), default=None)
    if not seed:
        return []
    found = _row_through(face, seed)
    is_memo = face.caption_beside(
        spanning(found), -1, (PhraseRole.MEMO, PhraseRole.NOTICE), reach=4
    )
    return [] if is_memo or not set(found).isdisjoint(row) else found


def _carries_on(face: ChequeFace, row: TextStrip, phrase: Phrase, side: int) -> bool:
    if phrase.role is PhraseRole.AFTER_WORDS:
        return side > 0
    # Above the words, a lone "only" ends the payee's line.
    has_numbers = bool(face.vocabulary.amount_letters(phrase.text)[0])
    has_words = has_numbers or (side > 0 and not phrase.text.isdecimal())
    is_placed = phrase.strip.left < row.right and may_go_on(row, phrase.strip)
    return has_words and is_placed and _is_of_amount(face, phrase)


def _scored(face: ChequeFace, rows: list[list[Phrase]]) -> FieldHypothesis:
    first, last = spanning(rows[0]), spanning(rows[-1])
    text = " ".join(phrase.text for row in rows for phrase in row if phrase.is_writing)
    number_letters, share = face.vocabulary.amount_letters(text)[0], known_share(face, text)
    before = face.caption_beside(
        first, -1, (PhraseRole.WORDS, PhraseRole.CURRENCY, PhraseRole.FIGURES)
    )
    after = face.caption_beside(last, 1, (PhraseRole.CURRENCY, PhraseRole.AFTER_WORDS))
    other = face.caption_beside(
        first, -1, (PhraseRole.MEMO, PhraseRole.NOTICE, PhraseRole.NUMBER), reach=4
    )
    order = None if before or after else face.caption_beside(first, -1, (PhraseRole.PAYEE,))
    # A bare "Pay" stands before the words on business cheques.
    is_payee = order and len(normalized(order.text)) > MOST_BARE_PAY_LETTERS
    # A bank's name is read with confidence, and difficult handwriting is not.
    is_likely = number_letters or (
        rows[0][0].confidence < SURE and len(normalized(text)) > 2 * FEW_LETTERS
    )
    is_under_order = is_likely and _is_under_order(face, first)
    payee_end = face.caption_beside(first, 1, [PhraseRole.AFTER_PAYEE])
    evidence = {
        "it has number words": min(2 + number_letters / 4, 6) * share**1.4 if number_letters else 0,
        "it is a cheque-writing machine's imprint": 4.0 if _IMPRINTED.search(text) else 0,
        "it is near their usual place": face.nearness(first, Field.LEGAL_AMOUNT),
        "it is under the order to pay": 1.5 if is_under_order else 0,
        "it follows the order to pay": -5.0 if is_payee else 0,
        "it is on the payee's line": -1.5 if payee_end else 0,
        "it is short": -1.5 if not number_letters and len(normalized(text)) < FEW_LETTERS else 0,
    }
    if caption := before or after:
        evidence[f"it is beside the caption “{caption.text}”"] = 2.0
    if other:
        evidence[f"it follows “{other.text}”"] = -6.0
    return hypothesis_of(rows, evidence)


def _is_under_order(face: ChequeFace, strip: TextStrip) -> bool:
    drops = (each.strip.drop_to(strip) / face.height for each in face.captions(PhraseRole.PAYEE))
    return any(0.04 < drop < NEXT_LINE for drop in drops)
