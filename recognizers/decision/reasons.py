"""Decides whether a cheque needs a person, and lists the reasons."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from recognizers.decision.amount_validation import (
    AmountValidation,
    reasons_to_doubt,
    validate_amount,
    validate_stated_amount,
)
from recognizers.decision.positive_pay import discrepancies
from recognizers.grammars.code_line_doubts import doubtful_places
from recognizers.model.findings import FindingKind
from recognizers.model.issued import NOTHING_EXPECTED, Expectation
from recognizers.model.records import (
    AMOUNTS,
    ChequeReading,
    CollectionType,
    Decision,
    Field,
    FieldReading,
    Reason,
    ReasonCode,
)
from recognizers.profile import Profile

REASON_OF_FINDING = {
    FindingKind.CANCELLING_LINES: ReasonCode.CANCELLED,
    FindingKind.CANCELLING_WORD: ReasonCode.CANCELLED,
    FindingKind.STRUCK_THROUGH: ReasonCode.ALTERED,
    FindingKind.OVERWRITTEN: ReasonCode.ALTERED,
    FindingKind.WRITTEN_ABOVE: ReasonCode.ALTERED,
    FindingKind.ADDED_INK: ReasonCode.SECOND_PEN,
}


def decide(
    reading: ChequeReading,
    profile: Profile,
    today: date,
    seen_before: bool = False,
    returned_before: bool = False,
    expected: Expectation = NOTHING_EXPECTED,
) -> Decision:
    """Decide whether a cheque that has been read may pass with no person.

    Parameters
    ----------
    reading : ChequeReading
        What `Reader.read_cheque` returned.
    profile : Profile
        The rules and thresholds to judge it by.
    today : datetime.date
        The business date, which settles whether it is stale or post-dated.
    seen_before : bool, default False
        Whether the same cheque has been presented already, and not returned.
    returned_before : bool, default False
        Whether the same cheque has been returned unpaid before.
    expected : Expectation, optional
        What its drawer says was issued, and the payee of its batch. Pass the reading through
        `Reader.verify_payee` first, or one misread letter makes the payee differ.

    Examples
    --------
    >>> from recognizers import Reader, load_profile
    >>> from recognizers.specimens import Specimen, render
    >>> india = load_profile("india")
    >>> reading = Reader(india).read_cheque(render(Specimen(Decimal(270000), date(2026, 3, 2))))
    >>> decision = decide(reading, india, today=date(2026, 9, 1))
    >>> decision.amount, decision.amount_accepted, decision.reasons[0].code.value
    (Decimal('270000.00'), True, 'stale_date')
    """
    fields, stated = reading.fields, reading.stated
    validation = _validate(reading, profile)
    amount = validation.amount
    against_amount = [*validation.reasons, *_against_encoded(amount, fields[Field.MICR], profile)]
    if stated and stated.collection is not CollectionType.FINAL:
        against_amount.append(Reason(ReasonCode(stated.collection), Field.COURTESY_AMOUNT))
    tampering, warnings = _against_ink(reading, amount, profile)
    reasons = [*against_amount, *tampering, *_against_code_line(fields[Field.MICR], profile)]
    reasons += _against_issue(reading, amount, expected)
    if not stated or stated.has_image:
        reasons += _against_writing(reading, profile)
    if stated and stated.return_code and stated.collection is CollectionType.FINAL:
        reasons.append(Reason(ReasonCode.CAME_BACK, Field.COURTESY_AMOUNT))
    if dated := fields[Field.DATE].best:
        written = date.fromisoformat(dated.value)
        if untimely := date_fault(written, profile, today):
            reasons.append(Reason(untimely, Field.DATE))
        elif profile.is_late(written, today):
            warnings.append(Reason(ReasonCode.LATE, Field.DATE))
        if not untimely and profile.is_stale_if_local(written, today):
            warnings.append(Reason(ReasonCode.STALE_IF_LOCAL, Field.DATE))
    if seen_before:
        reasons.append(Reason(ReasonCode.DUPLICATE, Field.MICR))
    elif returned_before:
        reasons.append(Reason(ReasonCode.PRESENTED_AGAIN, Field.MICR))
    reasons.sort(key=lambda reason: list(ReasonCode).index(reason.code))
    is_accepted = not (against_amount or any(map(contradicts_amount, tampering)))
    return Decision(amount, is_accepted, tuple(reasons), tuple(warnings), validation.risk, expected)


def contradicts_amount(reason: Reason) -> bool:
    """Return whether a reason stops the amount however surely its words and figures agree."""
    is_altered = reason.code is ReasonCode.ALTERED and reason.field in AMOUNTS
    return is_altered or reason.code is ReasonCode.ENCODED_AMOUNT_DIFFERS


def _validate(reading: ChequeReading, profile: Profile) -> AmountValidation:
    stated, (words, figures) = reading.stated, (reading.fields[field] for field in AMOUNTS)
    if not stated:
        return validate_amount(words, figures, profile)
    if not stated.has_image:
        return AmountValidation(
            stated.amount, (Reason(ReasonCode.NO_IMAGE, Field.COURTESY_AMOUNT),)
        )
    return validate_stated_amount(stated.amount, words, figures, profile)


def _against_issue(
    reading: ChequeReading, amount: Decimal | None, expected: Expectation
) -> list[Reason]:
    dated, payee = (reading.fields[field].best for field in (Field.DATE, Field.PAYEE))
    written = date.fromisoformat(dated.value) if dated else None
    found = discrepancies(expected, amount, written, payee.value if payee else None)
    return list(dict.fromkeys(Reason(ReasonCode.NOT_AS_ISSUED, each.field) for each in found))


def _against_encoded(amount: Decimal | None, line: FieldReading, profile: Profile) -> list[Reason]:
    """Compare the amount with one encoded in the code line, which can only contradict it."""
    parsed = profile.parse_code_line(line.best.value) if line.best else None
    if amount and parsed and parsed.amount and parsed.amount != amount:
        return [Reason(ReasonCode.ENCODED_AMOUNT_DIFFERS, Field.COURTESY_AMOUNT)]
    return []


def _against_ink(
    reading: ChequeReading, amount: Decimal | None, profile: Profile
) -> tuple[list[Reason], list[Reason]]:
    """Return the signs of tampering as two lists: reasons for review, and mere warnings."""
    found = dict.fromkeys(
        Reason(REASON_OF_FINDING[finding.kind], field)
        for field, each in reading.fields.items()
        for finding in each.findings
    )
    # Words and figures are raised together, so one reason stands for both.
    found.pop(Reason(ReasonCode.SECOND_PEN, Field.COURTESY_AMOUNT), None)
    is_small = amount is not None and amount < profile.second_pen_from
    warnings = [each for each in found if is_small and each.code is ReasonCode.SECOND_PEN]
    return [each for each in found if each not in warnings], warnings


def _against_code_line(line: FieldReading, profile: Profile) -> list[Reason]:
    if doubtful_places(line):
        return [Reason(ReasonCode.LOW_CONFIDENCE, Field.MICR)]
    return list(reasons_to_doubt(Field.MICR, line, profile.thresholds.code_line))


def _against_writing(reading: ChequeReading, profile: Profile) -> Iterator[Reason]:
    fields, thresholds = reading.fields, profile.thresholds
    yield from reasons_to_doubt(Field.DATE, fields[Field.DATE], thresholds.date)
    yield from reasons_to_doubt(Field.PAYEE, fields[Field.PAYEE], 0.0)
    if not (signature := fields[Field.SIGNATURE].best):
        yield Reason(ReasonCode.UNSIGNED, Field.SIGNATURE)
    elif signature.text and signature.score < thresholds.signature:
        yield Reason(ReasonCode.DOUBTFUL_SIGNATURE, Field.SIGNATURE)


def date_fault(written: date, profile: Profile, today: date) -> ReasonCode | None:
    """Return the reason why a cheque of this date cannot be paid today, if there is one."""
    if written > today and not profile.pays_post_dated:
        return ReasonCode.POST_DATED
    if (last := profile.last_valid_day(written)) and last < today:
        return ReasonCode.STALE_DATE
    return None
