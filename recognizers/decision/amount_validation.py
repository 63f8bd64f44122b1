"""Checks the legal amount against the courtesy amount, by the profile's rule."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from recognizers.decision.borda import borda_vote
from recognizers.decision.risk import amount_risk, likeliest_for_both
from recognizers.grammars.base import MINOR_UNITS
from recognizers.model.records import AMOUNTS, Candidate, Field, FieldReading, Reason, ReasonCode
from recognizers.profile import Profile

LEAST_SUGGESTED = 0.01
"""The least sum of the words' and the figures' scores for an amount to be suggested."""


@dataclass(frozen=True, slots=True)
class AmountValidation:
    """The likeliest amount of a cheque, and the reasons why it needs a person."""

    amount: Decimal | None
    reasons: tuple[Reason, ...] = ()
    risk: float | None = None
    """The probability that words and figures do not both say it, if they can be compared."""


def validate_amount(
    words: FieldReading, figures: FieldReading, profile: Profile
) -> AmountValidation:
    """Judge the amount by its risk or, where that rule does not apply, by the fields' scores."""
    amount, reasons = _by_scores(words, figures, profile)
    if not _can_be_compared(words, figures, profile):
        return AmountValidation(amount, tuple(reasons))
    if profile.thresholds.limits_risk and profile.fusion != "borda":
        if agreed := likeliest_for_both(words, figures):
            risk = amount_risk(agreed, words, figures)
            if risk <= profile.thresholds.most_risk_for(agreed):
                return AmountValidation(agreed, (), risk)
        reasons = reasons or [Reason(ReasonCode.LOW_CONFIDENCE, _weaker(words, figures))]
    return AmountValidation(
        amount, tuple(reasons), amount_risk(amount, words, figures) if amount else None
    )


def _can_be_compared(words: FieldReading, figures: FieldReading, profile: Profile) -> bool:
    """Return whether each field gives the whole of one amount, so that it has a risk."""
    is_plain = all(x.best and not (x.malformed or x.second_amount) for x in (words, figures))
    return is_plain and not _leaves_cents_to_figures(words, figures, profile)


def _leaves_cents_to_figures(words: FieldReading, figures: FieldReading, profile: Profile) -> bool:
    in_words, in_figures = (Decimal(each.candidates[0].value) for each in (words, figures))
    grammar = profile.language(words.language or profile.lexicons[0]).grammar
    return in_words == in_figures // 1 != in_figures and grammar.leaves_out_cents(
        words.candidates[0].text
    )


def _by_scores(
    words: FieldReading, figures: FieldReading, profile: Profile
) -> tuple[Decimal | None, list[Reason]]:
    against = list(_against_agreement(words, figures, profile))
    if seconds := list(_second_amounts(words, figures)):
        return _likeliest(words, figures), [*seconds, *against]
    if profile.fusion == "borda" and figures.best and not (words.malformed or figures.malformed):
        lists = (*_lists_of(words), *_lists_of(figures))
        vote = borda_vote(lists, profile.borda)
        # However many experts read the figures, they cannot outvote the words.
        if vote.accepted and vote.value and words.best and words.best.value == vote.value:
            return Decimal(vote.value), []
        against = against or [Reason(ReasonCode.LOW_CONFIDENCE, _weaker(words, figures))]
    if figures.best and not against:
        return Decimal(figures.best.value), []
    return _likeliest(words, figures), against


def validate_stated_amount(
    stated: Decimal, words: FieldReading, figures: FieldReading, profile: Profile
) -> AmountValidation:
    """Judge whether the image bears out a clearing file's amount.

    Words and figures must each say it. The file is a third source, so they may have lower scores
    than they would need alone.
    """
    least, reasons = profile.thresholds.amount_field, list(_second_amounts(words, figures))
    for field, reading in zip(AMOUNTS, (words, figures), strict=True):
        if field is Field.LEGAL_AMOUNT and reading.malformed:
            reasons.append(Reason(ReasonCode.MALFORMED_WORDS, field))
        elif doubts := list(reasons_to_doubt(field, reading, least)):
            reasons += doubts
        elif Decimal(reading.candidates[0].value) != stated:
            reasons.append(Reason(ReasonCode.STATED_AMOUNT_DIFFERS, field))
    return AmountValidation(stated, tuple(reasons))


def reasons_to_doubt(field: Field, reading: FieldReading, least_score: float) -> Iterator[Reason]:
    """Yield a reason if the field is blank, malformed or read with too low a score."""
    if not reading.best and not reading.malformed:
        yield Reason(ReasonCode.MISSING_FIELD, field)
    elif not reading.best or reading.malformed or reading.best.score < least_score:
        yield Reason(ReasonCode.LOW_CONFIDENCE, field)


def _second_amounts(words: FieldReading, figures: FieldReading) -> Iterator[Reason]:
    for field, reading in zip(AMOUNTS, (words, figures), strict=True):
        if reading.second_amount:
            yield Reason(ReasonCode.SECOND_AMOUNT, field)


def _against_agreement(
    words: FieldReading, figures: FieldReading, profile: Profile
) -> Iterator[Reason]:
    """Yield the reasons for review, judging each field alone: a joint search hides mismatches."""
    thresholds = profile.thresholds
    doubts = list(reasons_to_doubt(Field.COURTESY_AMOUNT, figures, thresholds.amount_field))
    if words.malformed:
        yield Reason(ReasonCode.MALFORMED_WORDS, Field.LEGAL_AMOUNT)
    else:
        doubts = [*reasons_to_doubt(Field.LEGAL_AMOUNT, words, thresholds.amount_field), *doubts]
    yield from doubts
    if doubts or words.malformed or not words.best or not figures.best:
        return
    in_words, in_figures = Decimal(words.best.value), Decimal(figures.best.value)
    if _leaves_cents_to_figures(words, figures, profile):
        # Nothing bears out the cents, so the figures must be sure alone.
        yield from reasons_to_doubt(Field.COURTESY_AMOUNT, figures, 1 - thresholds.amount_doubt)
    elif in_words != in_figures:
        yield Reason(ReasonCode.AMOUNTS_DIFFER, _weaker(words, figures))
    elif (1 - words.best.score) * (1 - figures.best.score) > thresholds.amount_doubt:
        yield Reason(ReasonCode.LOW_CONFIDENCE, _weaker(words, figures))


def _lists_of(reading: FieldReading) -> tuple[tuple[Candidate, ...], ...]:
    return tuple(reading.lists.values()) or (reading.candidates,)


def _weaker(words: FieldReading, figures: FieldReading) -> Field:
    in_words, in_figures = (each.best.score if each.best else 0.0 for each in (words, figures))
    return Field.COURTESY_AMOUNT if in_words > in_figures else Field.LEGAL_AMOUNT


def _likeliest(words: FieldReading, figures: FieldReading) -> Decimal | None:
    """Return the amount to suggest, or None if no value has enough support.

    Figures that are a hundred times the words have probably lost their decimal point, so they
    never outweigh the words.
    """
    support: dict[Decimal, float] = {}
    for candidate in (*words.candidates, *figures.candidates):
        value = Decimal(candidate.value)
        support[value] = support.get(value, 0.0) + candidate.score
    best = max(support, key=support.__getitem__, default=None)
    if best and words.best and best == MINOR_UNITS * Decimal(words.best.value):
        return Decimal(words.best.value)
    return best if best and support[best] >= LEAST_SUGGESTED else None
