"""What the desk says, in a clerk's words."""

import datetime as dt
from dataclasses import dataclass
from decimal import Decimal
from pathlib import PurePath

from babel.dates import format_date
from PySide6.QtCore import QObject

from recognizers import Field, Profile, Reason, ReasonCode, load_profile
from workstation.services import entry
from workstation.services.cases import Case
from workstation.services.parts import PART_OF, Part, as_keyed, value_in
from workstation.services.review import Objection, Review
from workstation.store.records import BLIND, Item, Status
from workstation.ui.language import spoken_language
from workstation.ui.theme import Tone


@dataclass(frozen=True, slots=True)
class Message:
    icon: str
    tone: Tone
    text: str


STATUS_TONES = {
    Status.QUEUED: Tone.MUTED,
    Status.REVIEW: Tone.DOUBT,
    Status.SECOND_KEY: Tone.ACCENT,
    Status.DISPUTED: Tone.BAD,
    Status.ACCEPTED: Tone.GOOD,
    Status.CONFIRMED: Tone.GOOD,
    Status.CORRECTED: Tone.GOOD,
    Status.RETURNED: Tone.BAD,
    Status.FAILED: Tone.BAD,
    Status.SKIPPED: Tone.MUTED,
}


def long_date(date: dt.date, profile: Profile) -> str:
    return format_date(date, "long", locale=spoken_language() or profile.locale)


def moment(time: dt.datetime) -> str:
    return f"{time.astimezone():%Y-%m-%d %H:%M}"


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


class Names(QObject):
    """Short names for things and states."""

    def part(self, part: Part) -> str:
        return {
            Part.AMOUNT: self.tr("Amount"),
            Part.DATE: self.tr("Date"),
            Part.CODE_LINE: self.tr("Code line"),
            Part.PAYEE: self.tr("Payee"),
            Part.SIGNATURE: self.tr("Signature"),
        }[part]

    def field(self, field: Field) -> str:
        own = {
            Field.LEGAL_AMOUNT: self.tr("Words"),
            Field.COURTESY_AMOUNT: self.tr("Figures"),
            Field.MONTH: self.tr("Month"),
        }
        return own.get(field) or self.part(PART_OF[field])

    def crop(self, field: Field, case: Case) -> str:
        return self.field(field) if case.has_image else self.tr("As the clearing file states it")

    def reason(self, code: ReasonCode) -> str:
        return {
            ReasonCode.CAME_BACK: self.tr("Came back unpaid"),
            ReasonCode.NO_IMAGE: self.tr("No image"),
            ReasonCode.STATED_AMOUNT_DIFFERS: self.tr("Unlike the stated amount"),
            ReasonCode.AMOUNTS_DIFFER: self.tr("Words and figures differ"),
            ReasonCode.MALFORMED_WORDS: self.tr("Words make no amount"),
            ReasonCode.DUPLICATE: self.tr("Presented twice"),
            ReasonCode.MISSING_FIELD: self.tr("Something is missing"),
            ReasonCode.LOW_CONFIDENCE: self.tr("Hard to read"),
            ReasonCode.UNSIGNED: self.tr("Not signed"),
            ReasonCode.DOUBTFUL_SIGNATURE: self.tr("Doubtful signature"),
            ReasonCode.STALE_DATE: self.tr("Stale"),
            ReasonCode.POST_DATED: self.tr("Post-dated"),
            ReasonCode.LATE: self.tr("Presented late"),
        }[code]

    def objection(self, objection: Objection) -> str:
        own = {
            Objection.RETURNED: self.tr("Returned"),
            Objection.DECIDED_MEANWHILE: self.tr("Decided meanwhile"),
            Objection.UNLIKE_READING: self.tr("Unlike the reading"),
            Objection.BLANK: self.tr("Blank"),
            Objection.UNCOMPARED: self.tr("Not compared"),
        }
        return own.get(objection) or self.reason(ReasonCode(objection))

    def state(self, item: Item) -> str:
        """Its status, or for an item in trouble, the trouble."""
        status = item.standing.status
        if item.cause:
            return sentence(item.cause)
        if status is Status.REVIEW and item.reason:
            return self.reason(item.reason)
        return {
            Status.QUEUED: self.tr("Waiting to be read"),
            Status.REVIEW: self.tr("To review"),
            Status.SECOND_KEY: self.tr("Needs a second key"),
            Status.DISPUTED: self.tr("The keys differ"),
            Status.ACCEPTED: self.tr("Accepted"),
            Status.CONFIRMED: self.tr("Confirmed"),
            Status.CORRECTED: self.tr("Corrected"),
            Status.RETURNED: self.tr("Returned: {reason}").format(reason=self.return_reason(item)),
        }[status]

    def signature(self, review: Review) -> str:
        if not review.case.has_image:
            return self.tr("Unknown")
        return self.tr("Signed") if review.case.is_signed else self.tr("Not signed")

    def return_reason(self, item: Item) -> str:
        return self.return_code(load_profile(item.profile), item.standing.return_code)

    def return_code(self, profile: Profile, code: str | None) -> str:
        titles = (each.title for each in profile.return_codes if each.code == code)
        return " ".join((code or "", *titles))

    def outcome(self, item: Item) -> str:
        """A blind amount is not left on the screen for the next person to see."""
        amount = None if item.standing.status in BLIND else item.standing.particulars.amount
        money = entry.amount_as_money(amount, load_profile(item.profile)) if amount else ""
        return " · ".join(each for each in (self.title(item), money, self.state(item)) if each)

    def file(self, item: Item) -> str:
        name, page = PurePath(item.origin.file).name, item.origin.page or 1
        if page > 1:
            name = self.tr("{file}, page {page}").format(file=name, page=page)
        if (position := item.origin.position) > 1:
            name = self.tr("{page}, cheque {position}").format(page=name, position=position)
        return name

    def title(self, item: Item) -> str:
        if item.reading_id is None:
            return self.file(item)
        code_line = item.standing.particulars.code_line or ""
        parsed = load_profile(item.profile).parse_code_line(code_line)
        number = parsed and parsed.number
        return self.tr("No. {number}").format(number=number) if number else self.tr("No number")


class Explanations(QObject):
    """Whole sentences about the part that the clerk is looking at."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._names = Names(self)

    def notice(self, review: Review, part: Part, objection: Objection | None) -> Message:
        if review.is_released:
            text = self.tr("Its batch has been released, so this cheque cannot be changed.")
            return Message("released", Tone.MUTED, text)
        doubts = [self._doubt(review, reason) for reason in review.doubts(part)]
        if doubts and part is Part.AMOUNT and (stated := review.case.reading.cheque.stated):
            amount = entry.amount_as_keyed(stated.amount, review.case.profile)
            doubts.insert(0, self.tr("The clearing file states {amount}.").format(amount=amount))
        if objection:
            others = [] if objection in (Objection.BLANK, Objection.UNLIKE_READING) else doubts
            text = " ".join([self._objection(review, part, objection), *others])
            return Message("warning", Tone.BAD, text)
        if doubts:
            return Message("review", Tone.DOUBT, " ".join(doubts))
        if review.is_changed(part):
            text = self.tr("Changed by you. Check it against the cheque, then press Enter.")
            return Message("corrected", Tone.ACCENT, text)
        if not review.case.has_image and not review.value(part):
            text = self.tr("This item came without an image, so there is nothing to check here.")
            return Message("skipped", Tone.MUTED, text)
        if review.is_late(part):
            text = self.tr("Presented more than {days} days after its date. That does not stop it.")
            return Message(
                "review", Tone.MUTED, text.format(days=review.case.profile.presentment_days)
            )
        status = review.case.item.standing.status
        if status in (Status.REVIEW, Status.RETURNED):
            return Message("accepted", Tone.GOOD, self.tr("Nothing is in doubt here."))
        return Message(status.value, Tone.GOOD, self._cleared(review))

    def echo(self, review: Review, part: Part) -> tuple[str, Tone]:
        """The keyed value said another way, so that a slip shows."""
        value, profile = review.value(part), review.case.profile
        if isinstance(value, Decimal):
            return sentence(profile.spell(value)), Tone.PLAIN
        if isinstance(value, dt.date):
            return format_date(value, "full", locale=profile.locale), Tone.PLAIN
        if value and part is Part.CODE_LINE and (line := profile.parse_code_line(value)):
            text = self.tr("Cheque {number} of bank {bank}")
            text = text if line.number else self.tr("Bank {bank}")
            return text.format(number=line.number, bank=line.bank), Tone.PLAIN
        return ("" if value else self.hint(review, part)), Tone.MUTED

    def hint(self, review: Review, part: Part) -> str:
        profile = review.case.profile
        amount = entry.amount_as_keyed(Decimal("125000.50"), profile)
        date = entry.date_as_keyed(dt.date(review.case.reading.business_date.year, 3, 31), profile)
        return {
            Part.AMOUNT: self.tr("Key the amount in figures, such as {example}").format(
                example=amount
            ),
            Part.DATE: self.tr("Key the date, such as {example}").format(
                example=date.replace("/", "")
            ),
            Part.CODE_LINE: self._how_to_key_line(review),
            Part.PAYEE: self.tr("Key the name as it is written"),
            Part.SIGNATURE: self._likeness(review),
        }[part]

    def _how_to_key_line(self, review: Review) -> str:
        line_format = review.case.profile.code_line
        if review.has_unread(Part.CODE_LINE):
            return self.tr("Key the character that is printed at each ?")
        if line_format.on_us:
            return self.tr("Key : around the routing number, / for on-us and - for a dash")
        checks = self.tr("; its check digits must come out") if line_format.checks else ""
        return self.tr("Key all the digits of the line, left to right") + checks

    def _likeness(self, review: Review) -> str:
        if not review.case.has_image:
            return ""
        cheque, drawer = review.case.reading.cheque, review.drawer()
        signature = cheque.fields[Field.SIGNATURE].best
        if not drawer.writer.signatures:
            return self.tr("There are no specimens, so only its presence is checked")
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
                for each in Part.AMOUNT.fields
            )
            text = self.tr("Words say {words}; figures say {figures}.")
            return text.format(words=words, figures=figures)
        if reason.code is ReasonCode.STATED_AMOUNT_DIFFERS:
            read = Decimal(fields[reason.field].candidates[0].value)
            is_words = reason.field is Field.LEGAL_AMOUNT
            text = self.tr("Words say {amount}.") if is_words else self.tr("Figures say {amount}.")
            return text.format(amount=entry.amount_as_keyed(read, review.case.profile))
        if reason.field is Field.MICR and review.has_unread(Part.CODE_LINE):
            return self.tr("The characters marked ? are in doubt. Key them from the cheque.")
        if reason.code is ReasonCode.MALFORMED_WORDS:
            text = self.tr("The words make no amount: “{words}”.")
            return text.format(words=fields[reason.field].malformed)
        unclear, missing = {
            Field.LEGAL_AMOUNT: (
                self.tr("The words are hard to read."),
                self.tr("No amount in words was found."),
            ),
            Field.COURTESY_AMOUNT: (
                self.tr("The figures are hard to read."),
                self.tr("No amount in figures was found."),
            ),
            Field.DATE: (self.tr("The date is hard to read."), self.tr("No date was found.")),
            Field.MICR: (
                self.tr("The code line is hard to read."),
                self.tr("No code line was found."),
            ),
            Field.PAYEE: (self.tr("The payee is hard to read."), self.tr("No payee was found.")),
        }[reason.field]
        return missing if reason.code is ReasonCode.MISSING_FIELD else unclear

    def _objection(self, review: Review, part: Part, objection: Objection) -> str:
        case, value = review.case, review.value(part)
        if objection is Objection.DECIDED_MEANWHILE:
            text = self.tr("Another verdict came first, with {value} here. {verdict}")
            other = as_keyed(part, value_in(case.item.standing.particulars, part), case.profile)
            return text.format(value=other, verdict=self._cleared(review))
        stated = case.reading.cheque.stated
        if stated and objection is Objection.CAME_BACK:
            text = self.tr("The other bank sent this cheque back unpaid: {reason}.")
            return text.format(reason=self._names.return_code(case.profile, stated.return_code))
        if stated and objection is Objection.NO_IMAGE:
            text = self.tr("This item came without an image, so nothing bears out its {amount}.")
            return text.format(amount=entry.amount_as_money(stated.amount, case.profile))
        if isinstance(value, dt.date):
            stale = self.tr("Stale: dated {date}, more than {months} months before {today}.")
            early = self.tr("Post-dated: dated {date}, and the business date is {today}.")
            return (stale if objection is Objection.STALE_DATE else early).format(
                date=long_date(value, case.profile),
                months=case.profile.validity_months,
                today=long_date(case.reading.business_date, case.profile),
            )
        if objection is Objection.DUPLICATE and (twin := review.twin()):
            text = self.tr("Presented twice: the same cheque is in {file} ({state}).")
            return text.format(file=self._names.file(twin), state=self._names.state(twin).lower())
        if objection is Objection.RETURNED:
            text = self.tr("This cheque was returned: {reason}.")
            return text.format(reason=self._names.return_reason(case.item))
        if isinstance(value, Decimal):
            text = self.tr("Neither words nor figures were read as {amount}. Check what you keyed.")
            return text.format(amount=entry.amount_as_keyed(value, case.profile))
        if objection is Objection.DOUBTFUL_SIGNATURE:
            return self.tr("The signature is unlike the specimens. Compare them by eye.")
        if objection is Objection.UNCOMPARED:
            return self.tr("The signature was read without these specimens. Compare them by eye.")
        return {
            Part.DATE: self.tr("There is no date. Key it if you can see one."),
            Part.CODE_LINE: self.tr("There is no code line. Key it if you can see one."),
            Part.PAYEE: self.tr("There is no payee. Key the name if you can see one."),
            Part.SIGNATURE: self.tr("The cheque is not signed."),
        }[part]
