"""Whether a cheque needs a person, and why."""

from collections.abc import Iterator
from datetime import date

from dateutil.relativedelta import relativedelta

from recognizers.fusion.amounts import doubt, settled_amount
from recognizers.profile import Profile
from recognizers.records import ChequeReading, Decision, Field, Reason, ReasonCode


def decide(
    reading: ChequeReading, profile: Profile, today: date, seen_before: bool = False
) -> Decision:
    """Judges a reading on the business date. `seen_before` marks a second presentation."""
    fields, thresholds = reading.fields, profile.thresholds
    amount, against_amount = settled_amount(
        fields[Field.LEGAL_AMOUNT], fields[Field.COURTESY_AMOUNT], profile
    )
    reasons = [
        *against_amount,
        *doubt(Field.DATE, fields[Field.DATE], thresholds.date),
        *doubt(Field.MICR, fields[Field.MICR], thresholds.code_line),
        *doubt(Field.PAYEE, fields[Field.PAYEE], 0.0),
    ]
    warnings = []
    if dated := fields[Field.DATE].best:
        written = date.fromisoformat(dated.value)
        reasons += (against_date := list(_against_date(written, profile, today)))
        if profile.is_late(written, today) and not against_date:
            warnings.append(Reason(ReasonCode.LATE, Field.DATE))
    if not (signature := fields[Field.SIGNATURE].best):
        reasons.append(Reason(ReasonCode.UNSIGNED, Field.SIGNATURE))
    elif signature.text and signature.score < thresholds.signature:
        reasons.append(Reason(ReasonCode.DOUBTFUL_SIGNATURE, Field.SIGNATURE))
    if seen_before:
        reasons.append(Reason(ReasonCode.DUPLICATE, Field.MICR))
    reasons.sort(key=lambda reason: list(ReasonCode).index(reason.code))
    return Decision(amount, not against_amount, tuple(reasons), tuple(warnings))


def _against_date(written: date, profile: Profile, today: date) -> Iterator[Reason]:
    months = profile.validity_months
    if written > today and not profile.pays_post_dated:
        yield Reason(ReasonCode.POST_DATED, Field.DATE)
    elif months and written + relativedelta(months=months) < today:
        yield Reason(ReasonCode.STALE_DATE, Field.DATE)
