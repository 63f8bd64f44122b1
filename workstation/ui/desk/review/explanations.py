"""Word what the desk says about the open cheque."""

import datetime as dt
from decimal import Decimal

from babel.dates import format_date
from PySide6.QtCore import QObject

from recognizers import Field, Reason, ReasonCode
from recognizers.model.records import FRAUD_REASONS
from workstation.keying import entry
from workstation.keying.parts import PART_OF, ChequePart, as_keyed
from workstation.records.items import Item, Status
from workstation.services.desk.objections import DeskObjection, Objection
from workstation.services.desk.review import Review
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import (
    DisplayNames,
    Message,
    capitalized,
    format_time,
    long_date,
    spec_text,
)
from workstation.ui.desk.review.fraud_wording import FraudWording


class ReviewWording(QObject):
    """`ReviewWording` gives whole sentences about the part that the clerk is looking at."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._names = DisplayNames(self)
        self._frauds = FraudWording(self)

    def notice(self, review: Review, part: ChequePart, objection: Objection | None) -> Message:
        """Return the message above the entry box: an objection, a doubt or the cheque's state."""
        if review.is_final:
            return Message("released", Tone.MUTED, self._finality(review))
        doubts = [self._doubt(review, reason) for reason in review.doubts(part)]
        if doubts and part is ChequePart.AMOUNT and (stated := review.case.reading.cheque.stated):
            amount = entry.amount_as_keyed(stated.amount, review.case.profile)
            doubts.insert(0, self.tr("The clearing file states {amount}.").format(amount=amount))
        if objection:
            others = (
                [] if objection in (DeskObjection.BLANK, DeskObjection.UNLIKE_READING) else doubts
            )
            text = " ".join(dict.fromkeys([self._objection(review, part, objection), *others]))
            return Message("warning", Tone.BAD, text)
        doubts += self._suspicions(review, part)
        if doubts:
            return Message("review", Tone.DOUBT, " ".join(doubts))
        if review.is_changed(part):
            text = self.tr("Changed by you. Check it against the cheque, then press Enter.")
            return Message("corrected", Tone.ACCENT, text)
        if not review.case.has_image and not review.value(part):
            text = self.tr("This item came without an image, so there is nothing to check here.")
            return Message("skipped", Tone.MUTED, text)
        if review.is_stale_if_local(part):
            text = self.tr(
                "It is still valid only if it was drawn in another town. Check the place."
            )
            return Message("review", Tone.DOUBT, text)
        if review.is_late(part):
            text = self.tr("Presented more than {days} days after its date. That does not stop it.")
            return Message(
                "review", Tone.MUTED, text.format(days=review.case.profile.presentment_days)
            )
        status = review.case.item.standing.status
        if status in (Status.REVIEW, Status.RETURNED):
            return Message("accepted", Tone.GOOD, self.tr("Nothing is in doubt here."))
        return Message(status.value, Tone.GOOD, self._cleared(review))

    def echo(self, review: Review, part: ChequePart) -> tuple[str, Tone]:
        """Return the keyed value in another form, such as words, so that a slip stands out."""
        value, profile = review.value(part), review.case.profile
        if isinstance(value, Decimal):
            return capitalized(
                entry.amount_in_words(value, profile.languages[0].grammar)
            ), Tone.PLAIN
        if isinstance(value, dt.date):
            return format_date(value, "full", locale=profile.locale), Tone.PLAIN
        if value and part is ChequePart.CODE_LINE and (line := profile.parse_code_line(value)):
            if not line.bank:
                return self.tr("Taken as it is printed"), Tone.PLAIN
            text = self.tr("Cheque {number} of bank {bank}")
            text = text if line.number else self.tr("Bank {bank}")
            return text.format(number=line.number, bank=line.bank), Tone.PLAIN
        return ("" if value else self.hint(review, part)), Tone.MUTED

    def hint(self, review: Review, part: ChequePart) -> str:
        """Say how to key a part."""
        profile = review.case.profile
        amount = entry.amount_as_keyed(Decimal("125000.50"), profile)
        date = entry.date_as_keyed(dt.date(review.case.reading.business_date.year, 3, 31), profile)
        return {
            ChequePart.AMOUNT: self.tr("Key the amount in figures, such as {example}").format(
                example=amount
            ),
            ChequePart.DATE: self.tr("Key the date, such as {example}").format(
                example=date.replace("/", "")
            ),
            ChequePart.CODE_LINE: self._how_to_key_line(review),
            ChequePart.SIGNATURE: self._likeness(review),
        }.get(part, spec_text(part.spec.hint))

    def _suspicions(self, review: Review, part: ChequePart) -> list[str]:
        """Say what is tinted in a part where that does not stop it, or no longer does."""
        if review.case.item.standing.status not in (Status.REVIEW, Status.ACCEPTED):
            return []
        reasons = (each for each in FRAUD_REASONS if each is not ReasonCode.NOT_AS_ISSUED)
        return list(filter(None, (self._frauds.about(review, part, each) for each in reasons)))

    def _finality(self, review: Review) -> str:
        if review.is_released or review.dispatch is None:
            return self.tr("Its batch has been released, so this cheque cannot be changed.")
        text = self.tr("{sent} on {time}. It is final until a supervisor reverses it.")
        sent, time = self._names.dispatch(review.dispatch), format_time(review.dispatch.stamp.time)
        return text.format(sent=sent, time=time)

    def _how_to_key_line(self, review: Review) -> str:
        line_format = review.case.profile.code_line
        if review.has_unread(ChequePart.CODE_LINE):
            return self.tr("Key the character that is printed at each ?")
        if line_format.on_us:
            return self.tr("Key : around the routing number, / for on-us and - for a dash")
        if line_format.is_free_form:
            return self.tr("Key : for transit, / for on-us, - for a dash and $ around an amount")
        checks = self.tr("; its check digits must be right") if line_format.checks else ""
        return self.tr("Key all the digits of the line, left to right") + checks

    def _likeness(self, review: Review) -> str:
        if not review.case.has_image:
            return ""
        cheque, drawer = review.case.reading.cheque, review.drawer()
        signature = cheque.fields[Field.SIGNATURE].best
        if not drawer.writer.signatures:
            was_compared = signature and signature.text and drawer.account == cheque.account
            return (
                ""
                if was_compared
                else self.tr("There are no specimens, so only its presence is checked")
            )
        if signature is None or not signature.text or drawer.account != cheque.account:
            return ""
        text = self.tr("{belief:.0%} likely to be the signature of {holder}")
        return text.format(belief=min(max(signature.score, 0.01), 0.99), holder=signature.text)

    def _cleared(self, review: Review) -> str:
        verdict = review.case.verdict
        if verdict is None:
            return self.tr("Accepted with no doubts. To overrule that, key a value or return it.")
        time = verdict.stamp.time.astimezone()
        return self.tr("{state} by {operator} on {date} at {time}.").format(
            state=self._names.state(review.case.item),
            operator=verdict.stamp.operator,
            date=long_date(time.date(), review.case.profile),
            time=f"{time:%H:%M}",
        )

    def _doubt(self, review: Review, reason: Reason) -> str:
        fields = review.case.reading.cheque.fields
        if reason.code is ReasonCode.AMOUNTS_DIFFER:
            words, figures = (
                entry.amount_as_keyed(
                    Decimal(fields[each].candidates[0].value), review.case.profile
                )
                for each in ChequePart.AMOUNT.fields
            )
            text = self.tr("Words say {words}; figures say {figures}.")
            return text.format(words=words, figures=figures)
        if reason.code is ReasonCode.STATED_AMOUNT_DIFFERS:
            read = Decimal(fields[reason.field].candidates[0].value)
            is_words = reason.field is Field.LEGAL_AMOUNT
            text = self.tr("Words say {amount}.") if is_words else self.tr("Figures say {amount}.")
            return text.format(amount=entry.amount_as_keyed(read, review.case.profile))
        other = fields[reason.field].second_amount
        if reason.code is ReasonCode.SECOND_AMOUNT and other:
            amount = entry.amount_as_keyed(Decimal(other.value), review.case.profile)
            return self.tr("Another amount is on the cheque: {amount}.").format(amount=amount)
        if reason.code is ReasonCode.ENCODED_AMOUNT_DIFFERS:
            return self._encoded(review)
        if reason.field is Field.MICR and review.has_unread(ChequePart.CODE_LINE):
            return self.tr("The characters marked ? are in doubt. Key them from the cheque.")
        if reason.code is ReasonCode.MALFORMED_WORDS:
            text = self.tr("The words are not a valid amount: “{words}”.")
            return text.format(words=fields[reason.field].malformed)
        spec = PART_OF[reason.field].spec
        unclear, missing = {
            Field.LEGAL_AMOUNT: (
                self.tr("The words are hard to read."),
                self.tr("No amount in words was found."),
            ),
            Field.COURTESY_AMOUNT: (
                self.tr("The figures are hard to read."),
                self.tr("No amount in figures was found."),
            ),
        }.get(reason.field, (spec_text(spec.if_unclear), spec_text(spec.if_not_found)))
        return missing if reason.code is ReasonCode.MISSING_FIELD else unclear

    def _encoded(self, review: Review) -> str:
        amount, profile = review.encoded_amount(), review.case.profile
        if amount is None:
            return self.tr("Another amount was read at the end of the code line.")
        text = self.tr("The code line is encoded for {amount}.")
        return text.format(amount=entry.amount_as_keyed(amount, profile))

    def _untimely(self, review: Review, date: dt.date, objection: Objection) -> str:
        profile = review.case.profile
        if objection is ReasonCode.POST_DATED:
            text = self.tr("Post-dated: dated {date}, and the business date is {today}.")
        elif objection is not ReasonCode.STALE_DATE:
            text = self.tr("{objection}: dated {date}.")
        elif profile.validity_days:
            text = self.tr("Stale: dated {date}, and time-barred after {last}.")
        else:
            text = self.tr("Stale: dated {date}, more than {months} months before {today}.")
        return text.format(
            objection=self._names.objection(objection),
            date=long_date(date, profile),
            months=profile.validity_months,
            last=long_date(profile.last_valid_day(date) or date, profile),
            today=long_date(review.case.reading.business_date, profile),
        )

    def _presentation(self, presentation: Item, objection: Objection) -> str:
        file, state = self._names.file(presentation), self._names.state(presentation)
        if objection is ReasonCode.PRESENTED_AGAIN:
            text = self.tr("Presented again: it came before in {file}. {state}.")
            return text.format(file=file, state=state)
        text = self.tr("Presented twice: the same cheque is in {file} ({state}).")
        return text.format(file=file, state=state.lower())

    def _objection(self, review: Review, part: ChequePart, objection: Objection) -> str:
        case, value = review.case, review.value(part)
        if isinstance(objection, ReasonCode) and objection in FRAUD_REASONS:
            return self._frauds.about(review, part, objection)
        if objection is DeskObjection.DECIDED_MEANWHILE:
            text = self.tr("Another verdict came first, with {value} here. {verdict}")
            other = as_keyed(part, case.item.standing.particulars[part], case.profile)
            return text.format(value=other, verdict=self._cleared(review))
        stated = case.reading.cheque.stated
        if stated and objection is ReasonCode.CAME_BACK:
            text = self.tr("The other bank sent this cheque back unpaid: {reason}.")
            return text.format(reason=self._names.return_code(case.profile, stated.return_code))
        if stated and objection is ReasonCode.NO_IMAGE:
            text = self.tr("This item came without an image, so nothing confirms its {amount}.")
            return text.format(amount=entry.format_money(stated.amount, case.profile))
        if isinstance(value, dt.date):
            return self._untimely(review, value, objection)
        if part is ChequePart.CODE_LINE and value and (presentation := review.presentation()):
            return self._presentation(presentation, objection)
        if objection is ReasonCode.ENCODED_AMOUNT_DIFFERS:
            return self._encoded(review)
        if objection is DeskObjection.RETURNED:
            text = self.tr("This cheque was returned: {reason}.")
            return text.format(reason=self._names.return_reason(case.item))
        if isinstance(value, Decimal):
            text = self.tr("Neither words nor figures were read as {amount}. Check what you keyed.")
            return text.format(amount=entry.amount_as_keyed(value, case.profile))
        of_signature: dict[Objection, str] = {
            ReasonCode.DOUBTFUL_SIGNATURE: self.tr(
                "The signature is unlike the specimens. Compare them by eye."
            )
            if review.drawer().writer.signatures
            else self.tr("The signature was unlike the specimens, which have since been removed."),
            DeskObjection.UNCOMPARED: self.tr(
                "The signature was read without these specimens. Compare them by eye."
            ),
        }
        return of_signature.get(objection) or spec_text(part.spec.if_left_blank)
