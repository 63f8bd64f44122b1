"""Examines a cheque that has been read for signs that it was cancelled, altered or raised."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from recognizers.fields.text.phrases import Transcriber
from recognizers.fields.text.vocabulary import ChequeVocabulary, normalized
from recognizers.forensics.alterations import (
    BLURRED_HEIGHT,
    COARSE_HEIGHT,
    STRIKE_THRESHOLDS,
    WITH_DIGITS,
    alteration_scores,
    least_overwritten,
)
from recognizers.forensics.cancelling_lines import cancelling, long_pen_lines
from recognizers.forensics.cancelling_words import cancelling_word, word_among
from recognizers.forensics.corrections import first_full_line, writing_above
from recognizers.forensics.pen_features import pen_samples
from recognizers.forensics.raisings import raisings
from recognizers.forensics.second_pen import LEAST_DISTANCE, hand_distance, pen_distance
from recognizers.forensics.written_amount import WrittenAmount
from recognizers.imaging.ink import FAINTEST_INK, Mask, dilated
from recognizers.model.findings import ColourDepth, FindingKind, InkFinding
from recognizers.model.geometry import Box, Image, Point
from recognizers.model.records import AMOUNTS, Field
from recognizers.pipeline.cascade import CutReading
from recognizers.pipeline.located_cheque import LocatedCheque, box_around
from recognizers.profile import Profile

FieldFinding = tuple[Field, InkFinding]
"""A finding, and the field under which it is listed."""


@dataclass(frozen=True)
class Examination:
    """The examination of one cheque, given its scanned page and the readings of its fields."""

    page: Image
    depth: ColourDepth
    cheque: LocatedCheque
    fields: Mapping[Field, CutReading]
    code_line: Box
    profile: Profile
    vocabulary: ChequeVocabulary
    transcribe: Transcriber

    def findings(self) -> dict[Field, tuple[InkFinding, ...]]:
        """Return the findings of each field. A cancellation is listed under the legal amount."""
        found: dict[Field, tuple[InkFinding, ...]] = defaultdict(tuple)
        cancelled = list(self._cancellations())
        # A line that cancels the cheque runs through its fields, but does not alter them.
        altered = [
            (field, finding)
            for field, finding in (*self._alterations(), *self._corrections())
            if not any(finding.lies_on(other) for _, other in cancelled)
        ]
        for field, finding in (*cancelled, *altered, *self._additions()):
            found[field] += (finding,)
        return found

    def _cancellations(self) -> Iterator[FieldFinding]:
        ink = self.cheque.sheet.ink
        places = (
            box_around(read.lines) or self.cheque.expected(field)
            for field, read in self.fields.items()
        )
        fields = reduce(Box.joined, places)
        if lines := cancelling(
            long_pen_lines(ink), ink.shape, fields, self.profile.crossing_degrees
        ):
            outlines = (line.outline for line in lines)
            yield Field.LEGAL_AMOUNT, self._finding(FindingKind.CANCELLING_LINES, outlines)
            return
        explained = self._explained_ink()
        found = self._word_as_payee() or cancelling_word(
            ink, explained, lambda: self.cheque.detected_lines, self.vocabulary, self.transcribe
        )
        if found:
            word, outline = found
            yield Field.LEGAL_AMOUNT, self._finding(FindingKind.CANCELLING_WORD, [outline], word)

    def _word_as_payee(self) -> tuple[str, Sequence[Point]] | None:
        """Return a cancelling word that stands alone in the payee's place, with its outline."""
        payee = self.fields[Field.PAYEE]
        for candidate in payee.answer.opinion.candidates[:1]:
            letters = normalized(candidate.text)
            found = word_among(self.vocabulary.cancelling_words, letters)
            if found and found[2] - found[1] >= len(letters) - 1:
                return found[0], payee.lines[0].box.corners.tolist()
        return None

    def _alterations(self) -> Iterator[FieldFinding]:
        sheet = self.cheque.sheet
        for field in STRIKE_THRESHOLDS:
            read, struck, overwritten = self.fields[field], [], []
            # Writing that is struck through may have been passed over as no writing at all.
            for line in read.lines or self.cheque.by_layout.get(field, ()):
                # The rules of a box that a layout has placed never run through its digits.
                is_boxed = field in WITH_DIGITS and bool(self.cheque.form)
                scores = alteration_scores(sheet.ink, line, field, not is_boxed)
                if (scanned_height := scores.height * sheet.zoom) < BLURRED_HEIGHT:
                    continue
                is_coarse = scanned_height < COARSE_HEIGHT
                struck += scores.strikes(STRIKE_THRESHOLDS[field], is_coarse)
                if field in WITH_DIGITS:
                    least = least_overwritten(field, read.score, is_coarse)
                    overwritten += scores.overwritings(_written(read), least)
            # Digits that are struck through look overwritten as well.
            if boxes := struck or overwritten:
                kind = FindingKind.STRUCK_THROUGH if struck else FindingKind.OVERWRITTEN
                yield field, self._finding(kind, (box.corners.tolist() for box in boxes))

    def _corrections(self) -> Iterator[FieldFinding]:
        for field in AMOUNTS:
            others = [
                line
                for each, read in self.fields.items()
                if each is not field
                for line in read.lines
            ]
            if lines := self.fields[field].lines:
                line = first_full_line(lines)
                for text, box in writing_above(self.cheque.clean, line, others, self.transcribe):
                    if self._is_part_of_amount(text, field):
                        corners = [box.corners.tolist()]
                        yield field, self._finding(FindingKind.WRITTEN_ABOVE, corners, text)

    def _is_part_of_amount(self, text: str, field: Field) -> bool:
        if field is Field.COURTESY_AMOUNT:
            return bool(re.fullmatch(r"[1-9][\d,. ]{1,11}(/ ?[-=]?)?", text))
        return self.vocabulary.amount_letters(text)[0] >= max(0.6 * len(normalized(text)), 3)

    def _additions(self) -> Iterator[FieldFinding]:
        """Yield the ink most likely added to both amounts, if its pen and hand differ enough."""
        language = self.fields[Field.LEGAL_AMOUNT].answer.language
        words, figures = (_written(self.fields[field]) for field in AMOUNTS)
        if not language or not (possible := list(raisings(words, figures, language.grammar))):
            return
        in_words, in_figures = (
            [pen_samples(self.page, self.cheque.sheet, line) for line in amount.lines]
            for amount in (words, figures)
        )
        # The currency sign is often printed.
        in_figures[0] = in_figures[0].after(figures.first_digit_from)
        least = LEAST_DISTANCE[self.depth]
        distances = np.array([pen_distance(x, in_words, in_figures, self.depth) for x in possible])
        if distances.max() <= least:
            distances = np.hypot(distances, [hand_distance(each, words) for each in possible])
        if distances.max() <= least:
            return
        best = possible[distances.argmax()]
        regions = (
            words.regions(best.word_cut, best.at_start),
            figures.regions(best.digit_cut, best.at_start, figures.first_digit_from),
        )
        findings = [
            self._finding(FindingKind.ADDED_INK, each, f"{best.original:.2f}") for each in regions
        ]
        yield from zip(AMOUNTS, findings, strict=True)

    def _explained_ink(self) -> Mask:
        """Mark the pixels of the sheet that were read as a field or as the code line."""
        mask = np.zeros(self.cheque.sheet.ink.shape, bool)
        mask[self.code_line.slices] = True
        for line in (line for field in self.fields.values() for line in field.lines):
            mask[line.box.slices] |= dilated(line.ink > FAINTEST_INK, 3, 3)
        return mask

    def _finding(
        self, kind: FindingKind, regions: Iterable[Sequence[Point]], text: str = ""
    ) -> InkFinding:
        on_page = self.cheque.sheet.point_on_page
        return InkFinding(kind, tuple(tuple(map(on_page, region)) for region in regions), text)


def _written(read: CutReading) -> WrittenAmount:
    return WrittenAmount(read.lines, read.answer.opinion.characters)
