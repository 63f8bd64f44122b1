"""Name things and states, and format dates, in the same way on every screen."""

import datetime as dt
import re
from dataclasses import dataclass
from pathlib import PurePath

from babel.dates import format_date
from PySide6.QtCore import QCoreApplication, QObject

from recognizers import Field, Profile, ReasonCode, load_profile
from recognizers.experts.base import Abstention
from workstation.keying import entry
from workstation.keying.parts import PART_OF, ChequePart
from workstation.records.accounts import Account
from workstation.records.items import BLIND, CashLetterKind, Dispatch, Item, Origin, Status
from workstation.services.common.cases import ChequeCase
from workstation.services.desk.objections import DeskObjection, Objection
from workstation.services.desk.review import Review
from workstation.ui.common.causes import cause_of
from workstation.ui.common.language import interface_language
from workstation.ui.common.return_titles import return_title
from workstation.ui.common.theme import Tone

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
    """Format a date in full, in the interface's language or, for English, the profile's locale."""
    return format_date(date, "long", locale=interface_language() or profile.locale)


def format_time(time: dt.datetime) -> str:
    """Format a moment in local time, to the minute."""
    return f"{time.astimezone():%Y-%m-%d %H:%M}"


def spec_text(text: str) -> str:
    """Translate one of the texts of a `PartSpec` into the language of the interface."""
    return QCoreApplication.translate("PartSpec", text)


def capitalized(text: str) -> str:
    """Return the text with a capital first letter, unless it starts with a path or a URL."""
    is_path = re.match(r"\S*[./\\]\w", text)
    return text if is_path else text[:1].upper() + text[1:]


class DisplayNames(QObject):
    """`DisplayNames` gives short names for things and states, in the interface's language."""

    def part(self, part: ChequePart) -> str:
        """Return the name of a part of a cheque."""
        return spec_text(part.spec.label)

    def field(self, field: Field) -> str:
        """Return the name of a field."""
        own = {
            Field.LEGAL_AMOUNT: self.tr("Words"),
            Field.COURTESY_AMOUNT: self.tr("Figures"),
            Field.MONTH: self.tr("Month"),
        }
        return own.get(field) or self.part(PART_OF[field])

    def crop(self, field: Field, case: ChequeCase) -> str:
        """Return the caption of a magnified field, which says so if the item has no image."""
        return self.field(field) if case.has_image else self.tr("As the clearing file states it")

    def reason(self, code: ReasonCode) -> str:
        """Return a reason for review in a few words."""
        return {
            ReasonCode.PRELIMINARY: self.tr("Preliminary"),
            ReasonCode.NOTICE: self.tr("Notice of a return"),
            ReasonCode.CAME_BACK: self.tr("Came back unpaid"),
            ReasonCode.NO_IMAGE: self.tr("No image"),
            ReasonCode.CANCELLED: self.tr("Cancelled"),
            ReasonCode.ALTERED: self.tr("Altered"),
            ReasonCode.NOT_AS_ISSUED: self.tr("Not as issued"),
            ReasonCode.SECOND_PEN: self.tr("Second pen"),
            ReasonCode.STATED_AMOUNT_DIFFERS: self.tr("Differs from the stated amount"),
            ReasonCode.ENCODED_AMOUNT_DIFFERS: self.tr("Differs from the encoded amount"),
            ReasonCode.SECOND_AMOUNT: self.tr("A second amount"),
            ReasonCode.AMOUNTS_DIFFER: self.tr("Words and figures differ"),
            ReasonCode.MALFORMED_WORDS: self.tr("Words are not an amount"),
            ReasonCode.DUPLICATE: self.tr("Presented twice"),
            ReasonCode.PRESENTED_AGAIN: self.tr("Presented again"),
            ReasonCode.MISSING_FIELD: self.tr("A field is missing"),
            ReasonCode.LOW_CONFIDENCE: self.tr("Hard to read"),
            ReasonCode.UNSIGNED: self.tr("Not signed"),
            ReasonCode.DOUBTFUL_SIGNATURE: self.tr("Doubtful signature"),
            ReasonCode.STALE_DATE: self.tr("Stale"),
            ReasonCode.POST_DATED: self.tr("Post-dated"),
            ReasonCode.LATE: self.tr("Presented late"),
            ReasonCode.STALE_IF_LOCAL: self.tr("Stale if drawn in this town"),
        }[code]

    def abstention(self, why: Abstention | None) -> str:
        """Return why an expert has no opinion, in a few words."""
        return {
            None: self.tr("No opinion"),
            Abstention.NO_WRITING: self.tr("No writing found"),
            Abstention.NO_REFERENCES: self.tr("No templates of these words"),
            Abstention.OTHER_WRITING: self.tr("Not made for this writing"),
            Abstention.BLURRED: self.tr("The scan is too coarse"),
            Abstention.WORD_REJECTED: self.tr("Its two methods differ on a word"),
            Abstention.BREAKS_SYNTAX: self.tr("A word is out of place"),
            Abstention.NOTHING_FITS: self.tr("No allowed value fits"),
        }[why]

    def objection(self, objection: Objection) -> str:
        """Return an objection in a few words."""
        if isinstance(objection, ReasonCode):
            return self.reason(objection)
        return {
            DeskObjection.RETURNED: self.tr("Returned"),
            DeskObjection.DECIDED_MEANWHILE: self.tr("Decided meanwhile"),
            DeskObjection.UNLIKE_READING: self.tr("Differs from the reading"),
            DeskObjection.BLANK: self.tr("Blank"),
            DeskObjection.UNCOMPARED: self.tr("Not compared"),
        }[objection]

    def state(self, item: Item) -> str:
        """Return an item's status or, if it has one, its problem or its reason for review."""
        status = item.standing.status
        if item.cause:
            return capitalized(cause_of(item.cause))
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

    def dispatch(self, dispatch: Dispatch) -> str:
        """Say in which kind of clearing file a cheque was sent."""
        return {
            CashLetterKind.FORWARD: self.tr("Sent in the forward file"),
            CashLetterKind.RETURNS: self.tr("Sent in the returns file"),
        }[dispatch.kind]

    def signature(self, review: Review) -> str:
        """Say whether a cheque is signed."""
        if not review.case.has_image:
            return self.tr("Unknown")
        return self.tr("Signed") if review.case.is_signed else self.tr("Not signed")

    def return_reason(self, item: Item) -> str:
        """Return the code and the title of the reason for which an item was returned."""
        return self.return_code(load_profile(item.profile), item.standing.return_code)

    def return_code(self, profile: Profile, code: str | None) -> str:
        """Return a reason code followed by its title, if the profile knows it."""
        titles = (return_title(each) for each in profile.return_codes if each.code == code)
        return " ".join((code or "", *titles))

    def outcome(self, item: Item, profile: Profile) -> str:
        """Sum up a decided item, leaving out a blind amount so the next person cannot see it."""
        amount = None if item.standing.status in BLIND else item.standing.particulars.amount
        money = entry.format_money(amount, profile) if amount else ""
        return " · ".join(each for each in (self.title(item), money, self.state(item)) if each)

    def file(self, item: Item) -> str:
        """Return the name of an item's file, with its page and position if they are needed."""
        return self.place(item.origin)

    def place(self, origin: Origin) -> str:
        """Return the name of a file, with the page and the position if they are not the first."""
        name, page = PurePath(origin.file).name, origin.page or 1
        if page > 1:
            name = self.tr("{file}, page {page}").format(file=name, page=page)
        if (position := origin.position) > 1:
            name = self.tr("{page}, cheque {position}").format(page=name, position=position)
        return name

    def title(self, item: Item) -> str:
        """Return a cheque's number, or the name of its file if it was not read."""
        if item.reading_id is None:
            return self.file(item)
        code_line = item.standing.particulars.code_line or ""
        parsed = load_profile(item.profile).parse_code_line(code_line)
        number = parsed and parsed.number
        return self.tr("No. {number}").format(number=number) if number else self.tr("No number")


@dataclass(frozen=True, slots=True)
class Message:
    """A message is a text with the icon and the tone in which it is shown."""

    icon: str
    tone: Tone
    text: str


def holders_of(account: Account) -> str:
    """Return the names of an account's holders, separated by commas."""
    return ", ".join(holder.name for holder in account.holders)
