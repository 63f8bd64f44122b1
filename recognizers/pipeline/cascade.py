"""Reads each written field from one cut of its ink after another, until one leaves no doubt.

A cut is the field's ink as one way of finding it has cropped it. The layout's cut is read first.
The text finder's cuts are read where no layout fits, or where the layout's cut leaves doubt. A cut
is judged by its own reading, never by what another field says.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import chain

from recognizers.decision.pooling import mixture
from recognizers.experts.base import Opinion
from recognizers.fields.text.finder import TextFields
from recognizers.flow.panel import PanelAnswer
from recognizers.model.records import AMOUNTS, Candidate, Field
from recognizers.pipeline.located_cheque import FieldCut, LocatedCheque, box_around
from recognizers.profile import Thresholds

SURE = 0.9
"""The score at which a cut settles its field, so that no other is read."""
MIXING_EXPONENT = 4
"""Two cuts that differ are mixed in proportion to this power of their best scores."""
LEAST_GAIN = 0.2
"""A later cut that agrees replaces the first only if it lowers 1 - score by this share."""
WRITTEN = (Field.LEGAL_AMOUNT, Field.COURTESY_AMOUNT, Field.DATE, Field.PAYEE, Field.SIGNATURE)
"""The words are first, since their language tells which digits to expect."""
WITH_GRAMMAR = (*AMOUNTS, Field.DATE)

Ask = Callable[[Field, FieldCut, str | None], PanelAnswer]
"""Reads a cut of a field, given the language of the words if that is known."""


@dataclass(frozen=True, slots=True)
class CutReading:
    """The cut that a field was read from, and what the experts made of it."""

    lines: FieldCut
    answer: PanelAnswer
    second_amount: Candidate | None = None

    @property
    def score(self) -> float:
        """The score of the best candidate, or 0 if there is none or the writing is malformed."""
        opinion = self.answer.opinion
        return opinion.candidates[0].score if opinion.candidates and not opinion.malformed else 0.0

    @property
    def digit_count(self) -> int:
        """The number of digits in the text of the best candidate."""
        candidates = self.answer.opinion.candidates
        return sum(map(str.isdecimal, candidates[0].text)) if candidates else 0


BLANK = CutReading((), PanelAnswer(Opinion(())))


def read_fields(cheque: LocatedCheque, ask: Ask, thresholds: Thresholds) -> dict[Field, CutReading]:
    """Return the reading of each field but the code line."""
    found: dict[Field, CutReading] = {}

    def read(field: Field, lines: FieldCut) -> CutReading:
        words = found.get(Field.LEGAL_AMOUNT) if field is not Field.LEGAL_AMOUNT else None
        language = words.answer.language if words else None
        name = language.name if language else None
        erased = CutReading(lines, ask(field, lines, name))
        if all(line.unerased is None for line in lines):
            return erased
        walled = tuple(
            line if line.unerased is None else replace(line, ink=line.unerased) for line in lines
        )
        return _mixed(erased, CutReading(walled, ask(field, walled, name)))

    for field in WRITTEN if cheque.form else ():
        found[field] = read(field, cheque.by_layout[field])
    is_bank_layout = bool(cheque.form and cheque.form.layout.banks)
    fits = cheque.form and (is_bank_layout or cheque.form.fit == 1)
    if fits and not _leaves_doubt(found, is_bank_layout, thresholds):
        return found
    text = cheque.text
    for field in WRITTEN:
        by_layout = found.get(field, BLANK)
        by_text = (read(field, lines) for lines in text.cuts(field))
        if field is Field.SIGNATURE:
            found[field] = by_layout if cheque.form else next(by_text, BLANK)
            continue
        is_sure = field in WITH_GRAMMAR and by_layout.score >= SURE
        is_writing = is_sure or _is_writing(by_layout, field, text)
        laid_out = [by_layout] if is_writing else []
        cuts = chain(laid_out, by_text) if is_bank_layout else chain(by_text, laid_out)
        found[field] = next(cuts, BLANK) if field is Field.PAYEE else _best(cuts, field, text)
    for field, choices in text.second_amounts.items():
        seconds = (read(field, text.lines_of(choice)) for choice in choices)
        found[field] = _with_contradiction(found[field], seconds, thresholds.amount_field)
    return found


def _leaves_doubt(
    found: dict[Field, CutReading], is_bank_layout: bool, thresholds: Thresholds
) -> bool:
    """Return whether the layout's cuts were read badly enough for the text finder to be run.

    A bank's own layout is seldom the cause of a doubt, so it is trusted further.
    """
    if is_bank_layout:
        # Malformed words have been read well enough, and another cut would not mend them.
        read = (found[field] for field in AMOUNTS if not found[field].answer.opinion.malformed)
        return any(each.score < thresholds.amount_field for each in read)
    if any(found[field].score < SURE for field in WITH_GRAMMAR) or not found[Field.PAYEE].lines:
        return True
    # A general layout may have cut a word off. The text's cut is still judged alone.
    words, figures = (found[field].answer.opinion.candidates[0].value for field in AMOUNTS)
    return words != figures


def _is_writing(found: CutReading, field: Field, text: TextFields) -> bool:
    """Return whether the text bears out that a layout's cut is writing, and not a caption."""
    box = box_around(found.lines)
    return bool(box and (not text.face.phrases or text.has_writing_in(box, field)))


def _best(readings: Iterable[CutReading], field: Field, text: TextFields) -> CutReading:
    """Return the most confident reading, consuming the lazy readings only until one is sure.

    Cleaning can erase a thin digit, so a reading settles nothing if it lacks digits that were
    plainly seen before the cleaning.
    """
    best, seen = BLANK, text.plain_digits(field)
    for reading in readings:
        is_whole = reading.digit_count >= seen
        if is_whole and reading.score >= SURE and best.digit_count < seen:
            return reading
        best = _mixed(best, reading) if best.lines else reading
        if best.score >= SURE and best.digit_count >= seen:
            break
    return best


def _mixed(one: CutReading, other: CutReading) -> CutReading:
    """Return the more confident reading, mixed with the other's candidates if the two disagree.

    Two cuts of the same ink are not independent evidence, so their agreement adds nothing. The
    first is the cleaner, and so the better one to draw on and to cut templates from.
    """
    surer, weaker = sorted((one, other), key=lambda found: -found.score)
    opinion, rivals = surer.answer.opinion, weaker.answer.opinion.candidates
    if not weaker.score:
        return surer
    if opinion.candidates[0].value == rivals[0].value:
        return other if 1 - other.score < (1 - LEAST_GAIN) * (1 - one.score) else one
    share = 1 / (1 + (weaker.score / surer.score) ** MIXING_EXPONENT)
    mixed = replace(opinion, candidates=mixture([(opinion.candidates, share), (rivals, 1 - share)]))
    return replace(surer, answer=replace(surer.answer, opinion=mixed))


def _with_contradiction(
    found: CutReading, seconds: Iterable[CutReading], least_score: float
) -> CutReading:
    """Return the reading with any second amount that is read confidently and differs from it."""
    candidates = found.answer.opinion.candidates
    for second in seconds if candidates else ():
        if second.score and second.score >= least_score:
            said = second.answer.opinion.candidates[0]
            if Decimal(said.value) != Decimal(candidates[0].value):
                return replace(found, second_amount=said)
    return found
