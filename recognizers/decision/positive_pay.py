"""Compares a cheque with what its drawer says was issued, and with the payee of its batch."""

import datetime as dt
from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from enum import Enum, auto

from recognizers.experts.base import MOST_CANDIDATES, VERIFIED_NAME
from recognizers.grammars.text import name_letters
from recognizers.model.issued import Expectation
from recognizers.model.records import Candidate, Field, FieldReading


class Discrepancy(Enum):
    """A way in which a cheque is not as it was issued."""

    VOIDED = auto()
    UNLISTED = auto()
    AMOUNT = auto()
    DATE = auto()
    PAYEE = auto()
    BATCH_PAYEE = auto()

    @property
    def field(self) -> Field:
        """The field that a person should look at. The code line says which cheque this is."""
        return {
            Discrepancy.VOIDED: Field.MICR,
            Discrepancy.UNLISTED: Field.MICR,
            Discrepancy.AMOUNT: Field.COURTESY_AMOUNT,
            Discrepancy.DATE: Field.DATE,
            Discrepancy.PAYEE: Field.PAYEE,
            Discrepancy.BATCH_PAYEE: Field.PAYEE,
        }[self]


def discrepancies(
    expected: Expectation, amount: Decimal | None, date: dt.date | None, payee: str | None
) -> Iterator[Discrepancy]:
    """Yield the ways in which a cheque with these values is not as expected.

    A value of None is unknown and is not compared, since it already sends the cheque to review.
    """
    if expected.is_unlisted:
        yield Discrepancy.UNLISTED
    if issued := expected.issued:
        if issued.is_void:
            yield Discrepancy.VOIDED
        if amount and issued.amount and amount != issued.amount:
            yield Discrepancy.AMOUNT
        if date and issued.date and date != issued.date:
            yield Discrepancy.DATE
        if _is_another_name(payee, issued.payee):
            yield Discrepancy.PAYEE
    if _is_another_name(payee, expected.batch_payee):
        yield Discrepancy.BATCH_PAYEE


def with_verified_name(payee: FieldReading, scores: Mapping[str, float]) -> FieldReading:
    """Return the payee's reading with the best fitting name first, if the ink bears it out."""
    name = max(scores, key=scores.__getitem__)
    if scores[name] < VERIFIED_NAME:
        return payee
    score = max(round(scores[name], 4), payee.best.score if payee.best else 0.0)
    others = (
        replace(each, score=round(each.score * (1 - score), 4))
        for each in payee.candidates
        if _is_another_name(each.value, name)
    )
    candidates = (Candidate(name, name, score), *others)[:MOST_CANDIDATES]
    return replace(payee, candidates=candidates, malformed=None)


def _is_another_name(written: str | None, expected: str | None) -> bool:
    return bool(written and expected and name_letters(written) != name_letters(expected))
