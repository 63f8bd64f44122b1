"""Finds every field of one sheet by its text."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from recognizers.detection.by_code_line import CodeLineCounter, code_line_row
from recognizers.detection.ink_line import InkLine
from recognizers.detection.sheet import Sheet
from recognizers.detection.text_lines import DetectedLine, TextStrip
from recognizers.fields.signature import signature_in
from recognizers.fields.text.combs import comb_lines
from recognizers.fields.text.face import ChequeFace, FieldHypothesis, on_one_row, spanning
from recognizers.fields.text.hypotheses.courtesy_amount import (
    courtesy_amount_hypotheses,
    second_amounts,
)
from recognizers.fields.text.hypotheses.date import comb_around, date_hypotheses
from recognizers.fields.text.hypotheses.legal_amount import (
    legal_amount_hypotheses,
    may_go_on,
    second_wordings,
)
from recognizers.fields.text.hypotheses.payee import payee_hypotheses
from recognizers.fields.text.likeness import LEAST_LIKENESS, likeness
from recognizers.fields.text.phrase_ink import cleaned_line, untouched_line, without_print
from recognizers.fields.text.phrases import SMALLEST_WRITING_MM, Phrase, Transcriber, phrases_in
from recognizers.fields.text.vocabulary import ChequeVocabulary, PhraseRole
from recognizers.imaging.ink import px
from recognizers.model.geometry import Box, Point
from recognizers.model.layout import FieldPlace, Layout
from recognizers.model.records import AMOUNTS, Field
from recognizers.profile import PaperFormat, Profile

CODE_LINE_FROM = 0.55
"""The share of a sheet's height above which no code line is looked for."""
FEWEST_CODE_DIGITS = 12
CONFIDENT = 0.9
TALLEST_PRINT = 0.026
"""The tallest strip around a name printed beside the signature, in widths of the sheet."""
SMALL_PRINT = 0.019
"""The tallest strip around small print, in widths of the sheet."""
LONGEST_CAPTION = 5.0
"""Most captions are shorter than so many heights, and most lines of an address are longer."""
LEAST_NEARNESS = 0.55
"""A line whose `ChequeFace.nearness` to every field is below this is far from them all."""
SIMILAR_HEIGHT = 0.8
"""A line that is this share of the words' height may be a second amount, wherever it is."""
CONVINCING_SCORE = 4.5
"""Unless both amounts have this much evidence, the small print is read as well."""
SIGNATURE_FROM = 0.48
"""The share of a sheet's width from which a signature is looked for."""


@dataclass(frozen=True, slots=True)
class TextFields:
    """What the text of a sheet says of its fields. All places are in the sheet's pixels."""

    sheet: Sheet
    face: ChequeFace
    chosen: Mapping[Field, FieldHypothesis]
    """The best hypothesis of each field. A field that is blank or was not found has none."""
    passed_over: Mapping[Field, Sequence[FieldHypothesis]]
    second_amounts: Mapping[Field, Sequence[FieldHypothesis]]
    """Those of the hypotheses passed over that are plainly amounts too."""
    code_line: Box | None

    @property
    def likeness(self) -> float:
        """How much the sheet reads like the face of a cheque."""
        return likeness(self.face, self.chosen, bool(self.code_line))

    @property
    def is_complete(self) -> bool:
        """Whether this is plainly a cheque, with every field found and no second amount."""
        amounts = (self.chosen.get(field) for field in AMOUNTS)
        return (
            all(hypothesis and hypothesis.score >= CONVINCING_SCORE for hypothesis in amounts)
            and {Field.DATE, Field.PAYEE} <= self.chosen.keys()
            and self.likeness >= LEAST_LIKENESS + 2
            and not any(self.second_amounts.values())
        )

    @property
    def legibility(self) -> float:
        """The share of the text that was read with confidence, which is small upside down."""
        widths = np.array([phrase.strip.width for phrase in self.face.phrases])
        is_sure = np.array([phrase.confidence > CONFIDENT for phrase in self.face.phrases], bool)
        return float(widths[is_sure].sum() / max(widths.sum(), 1))

    @property
    def words_y(self) -> float | None:
        """The y of the words' first row or, on a blank cheque, of the payee's first caption."""
        if words := self.chosen.get(Field.LEGAL_AMOUNT):
            return spanning(words.rows[0]).middle_y
        return next((each.strip.middle_y for each in self.face.captions(PhraseRole.PAYEE)), None)

    def cuts(self, field: Field) -> Iterator[tuple[InkLine, ...]]:
        """Yield the field's lines of ink: first without rules and edges, then untouched."""
        if field is Field.SIGNATURE:
            yield from [(line,)] if (line := self._signature()) else ()
        elif hypothesis := self.chosen.get(field):
            if field is Field.DATE and (comb := comb_around(self.face, hypothesis)):
                yield from filter(None, [comb_lines(self.sheet.ink, comb)])
            yield from filter(None, [self.lines_of(hypothesis)])
            untouched = (untouched_line(self.sheet.ink, row) for row in hypothesis.rows)
            yield from filter(None, [tuple(filter(None, untouched))])

    def lines_of(self, hypothesis: FieldHypothesis) -> tuple[InkLine, ...]:
        """Return the cleaned ink of each row of a hypothesis."""
        others = [phrase for phrase in self.face.phrases if phrase not in hypothesis.phrases]
        return tuple(
            filter(None, (cleaned_line(self.sheet.ink, row, others) for row in hypothesis.rows))
        )

    def plain_digits(self, field: Field) -> int:
        """Return how many digits were read with confidence in the figures or the date."""
        hypothesis = self.chosen.get(field) if field is not Field.LEGAL_AMOUNT else None
        phrases = hypothesis.phrases if hypothesis else ()
        sure = (phrase.text for phrase in phrases if phrase.confidence > CONFIDENT)
        return sum(map(str.isdecimal, "".join(sure)))

    def has_writing_in(self, box: Box, field: Field) -> bool:
        """Return whether a box holds a phrase of the field, or one too large for small print."""
        chosen = self.chosen[field].phrases if field in self.chosen else ()
        large = (
            phrase
            for phrase in self.face.writing
            if px(SMALLEST_WRITING_MM) < phrase.strip.height < phrase.strip.width / 2
        )
        return any(
            box.x < each.strip.middle < box.right and box.y < each.strip.middle_y < box.bottom
            for each in (*chosen, *large)
        )

    def expected(self, field: Field) -> Box:
        """Return where a blank field would have been written."""
        if field is Field.SIGNATURE:
            return self._signature_area()
        face, (roles, share) = self.face, _BLANKS[field]
        height, width = 0.1 * face.height, share * face.width
        x, y = np.multiply(face.usual_places[field], (face.width, face.height)).tolist()
        left = x - width / 2
        captions = (each.strip for each in face.captions(*roles))
        if caption := max(captions, key=lambda strip: face.nearness(strip, field), default=None):
            is_before = caption.middle < x + width / 4
            left, y = caption.right if is_before else caption.left - width, caption.middle_y
        box = Box.from_edges(left, y - 0.6 * height, left + width, y + 0.4 * height)
        return box.clipped(face.width, face.height)

    def _signature(self) -> InkLine | None:
        """Return the pen's strokes in the signature's place, or else any large script there."""
        area, face = self._signature_area(), self.face
        taken = [phrase for hypothesis in self.chosen.values() for phrase in hypothesis.phrases]
        printed = [each for each in face.phrases if each in taken or _is_print(face, each)]
        if line := signature_in(without_print(self.sheet.ink, area, printed), area):
            return line
        large = (
            phrase
            for phrase in face.phrases
            if phrase not in printed
            and phrase.strip.width > 1.5 * phrase.strip.height > 1.5 * TALLEST_PRINT * face.width
            and area.x < phrase.strip.middle
            and area.y < phrase.strip.middle_y < area.bottom
        )
        widest = max(large, key=lambda phrase: phrase.strip.width, default=None)
        return cleaned_line(self.sheet.ink, [widest], printed) if widest else None

    def _signature_area(self) -> Box:
        """Return the right of the sheet, between the amounts and the code line."""
        face, above = self.face, (Field.LEGAL_AMOUNT, Field.COURTESY_AMOUNT)
        rows = (row for field in above if field in self.chosen for row in self.chosen[field].rows)
        top = max((spanning(row).box.bottom for row in rows), default=0.5 * face.height)
        bottom = self.code_line.y if self.code_line else 0.96 * face.height
        top = min(max(top, 0.45 * face.height), bottom - 0.15 * face.height)
        return Box.from_edges(SIGNATURE_FROM * face.width, top, 0.975 * face.width, bottom)


_BLANKS = {
    Field.LEGAL_AMOUNT: ((PhraseRole.WORDS, PhraseRole.CURRENCY), 0.55),
    Field.COURTESY_AMOUNT: ((PhraseRole.SIGN,), 0.17),
    Field.DATE: ((PhraseRole.DATE,), 0.2),
    Field.PAYEE: ((PhraseRole.PAYEE,), 0.5),
}
"""For each field, the captions that it stands beside and its share of the cheque's width."""


class TextFinder:
    """Finds the fields on one profile's cheques. The layout `usual` gives their usual places."""

    def __init__(
        self, profile: Profile, usual: Layout, transcribe: Transcriber, count: CodeLineCounter
    ) -> None:
        self._font, self._transcribe, self._count = profile.code_line.font, transcribe, count
        self._profile = profile
        self._places = {
            field: _middle_of(place, profile.paper) for field, place in usual.fields.items()
        }

    @cached_property
    def vocabulary(self) -> ChequeVocabulary:
        """The profile's captions and words, which are loaded when first wanted."""
        return ChequeVocabulary(self._profile)

    def fields_of(self, sheet: Sheet, lines: Sequence[DetectedLine]) -> TextFields:
        """Read the sheet's detected lines, and choose those of each field on its own evidence.

        Addresses and small print take half the time, so they are read only if the other lines
        leave a field unsettled.
        """
        code_line = self._code_line_in(sheet)
        strips = [strip for line in lines if (strip := line.as_strip())]
        strips = [strip for strip in strips if not code_line or strip.middle_y < code_line.y]
        read: dict[TextStrip, list[Phrase]] = {}

        def fields_among(wanted: Iterable[TextStrip]) -> TextFields:
            for strip in (each for each in wanted if each not in read):
                read[strip] = phrases_in(sheet.ink, strip, self._transcribe, self.vocabulary)
            phrases = [phrase for strip in strips for phrase in read.get(strip, ())]
            return self._chosen_among(sheet, phrases, code_line)

        height, width = sheet.ink.shape
        blank = ChequeFace((), width, height, self.vocabulary, self._places)
        fields = fields_among(strip for strip in strips if not _is_peripheral(blank, strip))
        if not fields.is_complete:
            return fields_among(strips)
        rows = [spanning(row) for row in fields.chosen[Field.LEGAL_AMOUNT].rows]
        like_words = [
            strip
            for strip in strips
            if strip.height > SIMILAR_HEIGHT * rows[0].height
            or any(may_go_on(x, strip) for x in rows)
        ]
        return fields if read.keys() >= set(like_words) else fields_among(like_words)

    def _chosen_among(
        self, sheet: Sheet, phrases: list[Phrase], code_line: Box | None
    ) -> TextFields:
        height, width = sheet.ink.shape
        if not code_line and (row := _row_of_digits(phrases, height)):
            code_line = reduce(Box.joined, (phrase.strip.box for phrase in row))
            phrases = [phrase for phrase in phrases if phrase.strip.middle_y < code_line.y]
        face = ChequeFace(phrases, width, height, self.vocabulary, self._places)
        words = legal_amount_hypotheses(face)
        first_words = next(iter(words), None)
        figures = courtesy_amount_hypotheses(face, first_words)
        dates = date_hypotheses(face, [*words[:1], *figures[:1]])
        payees = payee_hypotheses(face, first_words, [*words[:1], *figures[:1], *dates[:1]])
        ranked = {
            Field.LEGAL_AMOUNT: words,
            Field.COURTESY_AMOUNT: figures,
            Field.DATE: dates,
            Field.PAYEE: payees,
        }
        second_by_field = {
            Field.LEGAL_AMOUNT: second_wordings(face, words),
            Field.COURTESY_AMOUNT: second_amounts(face, figures),
        }
        chosen = {field: hypotheses[0] for field, hypotheses in ranked.items() if hypotheses}
        others = {field: hypotheses[1:] for field, hypotheses in ranked.items()}
        return TextFields(sheet, face, chosen, others, second_by_field, code_line)

    def _code_line_in(self, sheet: Sheet) -> Box | None:
        top = round(CODE_LINE_FROM * len(sheet.ink))
        row = code_line_row(sheet.ink[top:], self._font, self._count)
        return row.box.moved(0, top) if row else None


def _is_peripheral(face: ChequeFace, strip: TextStrip) -> bool:
    """Return whether a line is probably an address or small print, by its place and its shape."""
    length = strip.width / strip.height
    if strip.height < SMALL_PRINT * face.width and length > 2 * LONGEST_CAPTION:
        return True
    fields = (field for field in face.usual_places if field is not Field.SIGNATURE)
    is_large = strip.height > TALLEST_PRINT * face.width and strip.middle_y > face.height / 2
    is_far = max(face.nearness(strip, field) for field in fields) < LEAST_NEARNESS
    return is_far and length > LONGEST_CAPTION and not is_large


def _is_print(face: ChequeFace, phrase: Phrase) -> bool:
    if not phrase.is_writing:
        return True
    is_plain = phrase.strip.height < TALLEST_PRINT * face.width or phrase.text.isupper()
    is_on_the_line = face.caption_beside(phrase.strip, -1, (PhraseRole.SIGNATURE,))
    return is_plain and phrase.confidence > CONFIDENT and not is_on_the_line


def _row_of_digits(phrases: Sequence[Phrase], height: int) -> list[Phrase]:
    """Return the lowest long row of digits: a code line that is blurred, or in another font."""

    def digits(phrase: Phrase) -> int:
        count = len(re.findall(r"\d", phrase.text))
        return count if count > 2 * len(re.findall("[A-Za-z]", phrase.text)) else 0

    low = [each for each in phrases if each.strip.middle_y > 0.75 * height and digits(each)]
    legible = [each for each in phrases if len(each.text) > 4 and each.confidence > CONFIDENT]
    for phrase in sorted(low, key=lambda each: -each.strip.middle_y):
        row = [each for each in low if on_one_row(phrase.strip, each.strip)]
        is_alone = all(each in row or each.strip.middle_y < phrase.strip.box.y for each in legible)
        if is_alone and sum(map(digits, row)) >= FEWEST_CODE_DIGITS:
            return row
    return []


def _middle_of(place: FieldPlace, paper: PaperFormat) -> Point:
    """Return the middle of a field's place, as shares of the paper's width and height."""
    if edges := place.box or place.area:
        x, y = np.reshape(edges, (2, 2)).mean(axis=0).tolist()
    else:
        line = place.lines[0]
        x, y = (2 * line.left + line.right) / 3, line.level - 2
    return x / paper.width, y / paper.height
