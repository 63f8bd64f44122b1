"""Grade one reading, by whether it is right and whether it would have been accepted."""

from dataclasses import dataclass
from enum import StrEnum

from recognizers import Field, FieldReading, Profile
from recognizers.decision.amount_validation import reasons_to_doubt, validate_amount
from recognizers.experts.base import GENUINE
from workstation.files.results import amount_text
from workstation.keying.labels import FORGED, digits_of
from workstation.services.research.evaluation.runs import AMOUNT, Target

THRESHOLD_OF: dict[Target, str] = {
    AMOUNT: "amount_doubt",
    Field.LEGAL_AMOUNT: "amount_field",
    Field.COURTESY_AMOUNT: "amount_field",
    Field.DATE: "date",
    Field.MICR: "code_line",
    Field.SIGNATURE: "signature",
}
"""The member of `Thresholds` that the decision holds each target to."""


class ErrorKind(StrEnum):
    """These are the ways in which a reading can fall short, the gravest first."""

    WRONG_ACCEPTED = "wrong_accepted"
    WRONG_STOPPED = "wrong_stopped"
    RIGHT_DOUBTED = "right_doubted"


@dataclass(frozen=True, slots=True)
class Grade:
    """A grade compares one reading with its truth."""

    truth: str
    """The true value, or "" where nothing may be accepted."""
    read: str
    score: float
    rank: int | None
    """The truth's place among the candidates, counted from 0."""
    accepted: bool

    @property
    def is_right(self) -> bool:
        """Return whether the best candidate is the truth."""
        return self.rank == 0

    @property
    def fault(self) -> ErrorKind | None:
        """Return how the reading falls short, or None if it was handled as it should be."""
        if not self.is_right:
            return ErrorKind.WRONG_ACCEPTED if self.accepted else ErrorKind.WRONG_STOPPED
        return None if self.accepted or self.truth in ("", FORGED) else ErrorKind.RIGHT_DOUBTED


def grade_field(
    field: Field,
    truth: str,
    reading: FieldReading,
    least_score: float = 0.0,
    *,
    by_digits: bool = False,
) -> Grade:
    """Grade the reading of one field at a threshold, optionally by its digits alone."""
    best = reading.best
    score = best.score if best else 0.0
    if field is Field.SIGNATURE:
        # As in the decision, a signature with no specimen to be compared with passes.
        accepted = best is not None and (not best.text or score >= least_score)
        read = GENUINE if accepted else FORGED if best else ""
        return Grade(truth, read, score, 0 if read == truth else None, accepted)
    accepted = not any(reasons_to_doubt(field, reading, least_score))
    values = [digits_of(each.text) if by_digits else each.value for each in reading.candidates]
    if not truth:
        values = [""] if reading.malformed or not values else values
    folded = [each.casefold() for each in values] if field is Field.PAYEE else values
    wanted = truth.casefold() if field is Field.PAYEE else truth
    rank = folded.index(wanted) if wanted in folded else None
    return Grade(truth, next(iter(values), ""), score, rank, accepted)


def grade_amount(
    truth: str,
    words: FieldReading,
    figures: FieldReading,
    profile: Profile,
    is_contradicted: bool = False,
) -> Grade:
    """Grade the amount that words and figures settle. If none may be accepted, a stop is right."""
    validation = validate_amount(words, figures, profile)
    read = amount_text(validation.amount) or ""
    is_stopped = is_contradicted or bool(validation.reasons)
    is_right = read == truth if truth else is_stopped
    score = min(each.best.score if each.best else 0.0 for each in (words, figures))
    return Grade(truth, read, score, 0 if is_right else None, not is_stopped)
