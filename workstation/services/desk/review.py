"""Track a clerk's review of one cheque: which parts are still open, and what may be cleared.

Three rules keep a hurried Enter harmless. A doubtful amount starts blank, and a doubtful character
of a code line starts as a question mark, so they have to be keyed or picked. A part that was
doubted or changed stays open until it is settled with its present value. An objection has to be
overruled explicitly, and that holds only for the value it was raised against.
"""

import datetime as dt
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache, partial

from recognizers import Expectation, Field, InkFinding, Language, Reason, ReasonCode, ReturnCode
from recognizers.decision.positive_pay import Discrepancy, discrepancies
from recognizers.decision.reasons import REASON_OF_FINDING, date_fault
from recognizers.grammars.code_line_doubts import UNREAD, doubtful_places
from workstation.keying.entry import amount_in_words, code_line_as_keyed
from workstation.keying.parts import PART_OF, ChequePart, Particulars, Value, as_keyed, parse_keyed
from workstation.records.items import CLEARED, Dispatch, Item, Status
from workstation.services.common.cases import ChequeCase, is_return, particulars_as_read
from workstation.services.desk.drawer import Drawer, WrittenWord
from workstation.services.desk.objections import DeskObjection, Objection
from workstation.services.desk.offers import Offer, offers_for
from workstation.services.desk.presentations import is_duplicate

_DOUBTS = (
    ReasonCode.STATED_AMOUNT_DIFFERS,
    ReasonCode.ENCODED_AMOUNT_DIFFERS,
    ReasonCode.AMOUNTS_DIFFER,
    ReasonCode.SECOND_AMOUNT,
    ReasonCode.MALFORMED_WORDS,
    ReasonCode.MISSING_FIELD,
    ReasonCode.LOW_CONFIDENCE,
)
_OF_THE_RECORD = (ReasonCode.CAME_BACK, ReasonCode.NO_IMAGE)
_OF_THE_INK = frozenset(REASON_OF_FINDING.values())


@dataclass(slots=True)
class Draft:
    """A draft holds what a clerk has keyed, settled and overruled before giving a verdict."""

    verdict_id: int | None
    """The verdict that was in force when the keying began."""
    texts: dict[ChequePart, str] = field(default_factory=dict)
    settled: dict[ChequePart, Value] = field(default_factory=dict)
    overruled: set[tuple[ChequePart, Objection, Value]] = field(default_factory=set)


@dataclass(frozen=True, slots=True)
class _Consequences:
    """What follows from one state of a draft. A key press asks for it hundreds of times."""

    keyed: tuple[int | None, dict[ChequePart, str]]
    particulars: Particulars
    account: str | None
    objections: dict[ChequePart, list[Objection]] = field(default_factory=dict)


class Review:
    """A review applies a clerk's draft to a cheque, and says what stands in the way of clearing."""

    def __init__(
        self,
        case: ChequeCase,
        draft: Draft,
        find_presentation: Callable[[str | None], Item | None],
        find_drawer: Callable[[str | None], Drawer],
        find_expected: Callable[[str | None, str | None], Expectation],
        is_released: bool = False,
        dispatch: Dispatch | None = None,
    ) -> None:
        self.is_released = is_released
        """Its batch is read-only."""
        self.dispatch = dispatch
        """The clearing file in which it went out, unless that was reversed."""
        self.case = case
        self.draft = draft
        self._find_presentation = cache(find_presentation)
        self._find_drawer = cache(find_drawer)
        self._find_expected = cache(find_expected)
        self._standing = case.item.standing
        self._worked_out: _Consequences | None = None
        self._offers = cache(partial(offers_for, reading=case.reading, profile=case.profile))
        is_as_read = self._standing.status is Status.REVIEW
        self._unread = doubtful_places(case.reading.cheque.fields[Field.MICR]) if is_as_read else ()

    @property
    def is_final(self) -> bool:
        """Return whether the cheque can no longer be changed, being released or sent."""
        return self.is_released or self.dispatch is not None

    def offers(self, part: ChequePart) -> list[Offer]:
        """Return the machine's candidates for a part, best first."""
        return self._offers(part)

    def doubts(self, part: ChequePart) -> list[Reason]:
        """Return the machine's doubts about a part, or none once the cheque is cleared."""
        if self._standing.status in CLEARED:
            return []
        reasons = self.case.reading.decision.reasons
        return [each for each in reasons if each.code in _DOUBTS and PART_OF[each.field] is part]

    def text(self, part: ChequePart) -> str:
        """Return what the entry box shows for a part: the keyed text, or else the given value."""
        if part in self.draft.texts:
            return self.draft.texts[part]
        profile, line = self.case.profile, self._standing.particulars.code_line
        if part is ChequePart.CODE_LINE and line and self._unread:
            return code_line_as_keyed(line, profile, self._unread)
        return as_keyed(part, self._given(part), profile)

    def has_unread(self, part: ChequePart) -> bool:
        """Return whether a doubtful character of the part is still to be keyed."""
        return part is ChequePart.CODE_LINE and UNREAD in self.text(part)

    def key(self, part: ChequePart, text: str) -> None:
        """Record the text that the clerk has keyed for a part."""
        self.draft.texts[part] = text

    def value(self, part: ChequePart) -> Value:
        """Return a part's present value, or None while its text is blank or invalid."""
        return self.particulars()[part]

    def is_valid(self, part: ChequePart) -> bool:
        """Return whether the part's text is a value, or is blank, which the amount may not be."""
        if self.value(part) is not None:
            return True
        return part is not ChequePart.AMOUNT and not self.text(part).strip()

    def is_changed(self, part: ChequePart) -> bool:
        """Return whether the clerk has given the part another value than it had."""
        return self.value(part) != self._given(part)

    def is_late(self, part: ChequePart) -> bool:
        """Return whether the part is a date that is past the period for presentment."""
        value, today = self.value(part), self.case.reading.business_date
        return isinstance(value, dt.date) and self.case.profile.is_late(value, today)

    def is_stale_if_local(self, part: ChequePart) -> bool:
        """Return whether the part is a date that is valid only if drawn in another town."""
        value, today = self.value(part), self.case.reading.business_date
        return isinstance(value, dt.date) and self.case.profile.is_stale_if_local(value, today)

    def encoded_amount(self) -> Decimal | None:
        """Return the amount encoded at the end of the code line, as that is now keyed."""
        parsed = self.case.profile.parse_code_line(self.particulars().code_line or "")
        return parsed.amount if parsed else None

    def presentation(self) -> Item | None:
        """Return another presentation of this cheque, going by the code line as now keyed."""
        return self._find_presentation(self.particulars().code_line)

    def drawer(self) -> Drawer:
        """Return the cheque's drawer, going by the code line as now keyed."""
        return self._find_drawer(self._consequences().account)

    def expected(self) -> Expectation:
        """Return what the cheque should say, going by the code line as now keyed."""
        now = self._consequences()
        return self._find_expected(now.particulars.code_line, now.account)

    def discrepancies(self, part: ChequePart) -> list[Discrepancy]:
        """Return the ways in which a part, as now keyed, is not as it was issued."""
        keyed = self.particulars()
        found = discrepancies(self.expected(), keyed.amount, keyed.date, keyed.payee)
        return [each for each in found if each.field in part.fields]

    def findings(self, part: ChequePart) -> list[tuple[Field, InkFinding]]:
        """Return the signs of tampering in a part, each with its field."""
        fields = self.case.reading.cheque.fields
        return [(field, each) for field in part.fields for each in fields[field].findings]

    def names_account(self) -> bool:
        """Return whether the code line, as now keyed, says whose cheque it is."""
        return self.case.account_in(self.particulars().code_line) is not None

    def language(self) -> Language:
        """Return the language of the amount in words, or else the drawer's, or the default."""
        name = self.case.reading.cheque.fields[Field.LEGAL_AMOUNT].language
        languages = self.case.profile.languages
        wanted = name or self.drawer().writer.language
        return next((each for each in languages if each.name == wanted), languages[0])

    def spelt_as_drawn(self, part: ChequePart) -> str:
        """Spell the keyed amount in the cheque's language, or return "" if that is the default."""
        value, language = self.value(part), self.language()
        if language is self.case.profile.languages[0] or not isinstance(value, Decimal):
            return ""
        return amount_in_words(value, language.grammar)

    def own_words(self) -> list[list[WrittenWord]]:
        """Return, for each offered amount, its distinguishing words in the drawer's hand."""
        language = self.language()
        if not self.drawer().writer.words:
            return []
        amounts = [
            offer.words or amount_in_words(Decimal(offer.value), language.grammar)
            for offer in self.offers(ChequePart.AMOUNT)
        ]
        return self.drawer().distinguishing_words(amounts, language)

    def objection(self, part: ChequePart) -> Objection | None:
        """Return the first objection to a part that has not been overruled."""
        value = self.value(part)
        standing = (
            each
            for each in self._objections(part)
            if (part, each, value) not in self.draft.overruled
        )
        return next(standing, None)

    def is_open(self, part: ChequePart) -> bool:
        """Return whether a part still needs the clerk's attention."""
        if not self.is_valid(part) or self.objection(part):
            return True
        if part in self.draft.settled and self.draft.settled[part] == self.value(part):
            return False
        return bool(self.doubts(part)) or self.is_changed(part)

    def open_parts(self) -> list[ChequePart]:
        """Return the parts that need attention. The cheque can be cleared when there are none."""
        return [part for part in ChequePart if self.is_open(part)]

    def settle(self, part: ChequePart) -> bool:
        """Accept a part's present value. Return False if it is invalid or has an objection."""
        if not self.is_valid(part) or self.objection(part):
            return False
        self.draft.settled[part] = self.value(part)
        return True

    def overrule(self, part: ChequePart) -> None:
        """Overrule the part's first objection, for its present value only."""
        if objection := self.objection(part):
            self.draft.overruled.add((part, objection, self.value(part)))

    def overruled(self) -> tuple[str, ...]:
        """Return the overruled objections that apply to the present values, for the verdict."""
        return tuple(
            f"{part}:{objection}"
            for part in ChequePart
            for objection in self._objections(part)
            if (part, objection, self.value(part)) in self.draft.overruled
        )

    def particulars(self) -> Particulars:
        """Return the present value of every part."""
        return self._consequences().particulars

    def is_corrected(self) -> bool:
        """Return whether any value differs from what the machine read."""
        return self.particulars() != particulars_as_read(self.case.reading)

    def suggested_return(self, part: ChequePart) -> ReturnCode | None:
        """Return the reason code that fits what is wrong with this part, or else with another."""
        faults: list[tuple[Objection, ChequePart]] = [
            (reason, each)
            for each in (part, *ChequePart)
            for reason in (*self._objections(each), *(doubt.code for doubt in self.doubts(each)))
            if reason is not ReasonCode.LOW_CONFIDENCE
        ]
        # That a field is hard to read is a reason only to the clerk who is looking at it.
        faults += [(doubt.code, part) for doubt in self.doubts(part)]
        fitting = (
            code
            for reason, where in faults
            if reason is not ReasonCode.MISSING_FIELD or self.value(where) is None
            for code in self.case.profile.return_codes
            if reason in code.reasons and code.field in (None, *where.fields)
        )
        return next(fitting, None) or self._second_return()

    def _second_return(self) -> ReturnCode | None:
        presentation = self.presentation()
        first = presentation.standing.return_code if presentation else None
        return next(
            (each for each in self.case.profile.return_codes if first in each.follows), None
        )

    def _given(self, part: ChequePart) -> Value:
        """Return the value that a part has before the clerk keys anything."""
        if part is ChequePart.CODE_LINE and self._unread:
            return None
        value = self._standing.particulars[part]
        status, reading = self._standing.status, self.case.reading
        # A clearing item is returned for its stated amount, which nobody has confirmed.
        unconfirmed = status is Status.REVIEW or (reading.cheque.stated and status not in CLEARED)
        is_doubtful = (
            part is ChequePart.AMOUNT and unconfirmed and not reading.decision.amount_accepted
        )
        return None if is_doubtful else value

    def _parse(self, part: ChequePart) -> Value:
        keyed = self.draft.texts.get(part)
        if keyed is None:
            return self._given(part)
        try:
            return parse_keyed(part, keyed, self.case.profile, self.case.reading.business_date)
        except ValueError:
            return None

    def _consequences(self) -> _Consequences:
        """Return what follows from the draft, working it out again only if that has changed."""
        known, keyed = self._worked_out, (self.draft.verdict_id, self.draft.texts.copy())
        if known is None or known.keyed != keyed:
            particulars = Particulars.from_parts(self._parse)
            account = self.case.account_or_assigned(particulars.code_line)
            known = self._worked_out = _Consequences(keyed, particulars, account)
        return known

    def _objections(self, part: ChequePart) -> list[Objection]:
        known = self._consequences().objections
        if part not in known:
            known[part] = self._find_objections(part)
        return known[part]

    def _find_objections(self, part: ChequePart) -> list[Objection]:
        found: list[Objection] = []
        if part is ChequePart.AMOUNT and self._standing.status is Status.RETURNED:
            found.append(DeskObjection.RETURNED)
        if part is ChequePart.AMOUNT and self._standing.status not in CLEARED:
            reasons = self.case.reading.decision.reasons
            found += [each.code for each in reasons if each.code in _OF_THE_RECORD]
        if self._standing.status not in CLEARED:
            found += self._against_ink(part)
        overtaken = self.draft.verdict_id != self.case.item.verdict_id
        if overtaken and self._standing.status in CLEARED and self.is_changed(part):
            found.append(DeskObjection.DECIDED_MEANWHILE)
        answered = self._standing.status in CLEARED and not self.is_changed(part)
        if not answered and self.is_valid(part) and (objection := self._against_value(part)):
            found.append(objection)
        # A line that a clerk keys may bring an encoded amount to a cheque that is cleared already.
        answered = answered and not self.is_changed(ChequePart.CODE_LINE)
        amount = self.value(part) if part is ChequePart.AMOUNT and not answered else None
        if amount and self.encoded_amount() not in (None, amount):
            found.append(ReasonCode.ENCODED_AMOUNT_DIFFERS)
        if not answered and not self.has_unread(part) and self.discrepancies(part):
            found.append(ReasonCode.NOT_AS_ISSUED)
        return found

    def _against_ink(self, part: ChequePart) -> list[Objection]:
        reasons = (each for each in self.case.reading.decision.reasons if each.field in part.fields)
        return list(dict.fromkeys(x.code for x in reasons if x.code in _OF_THE_INK))

    def _against_value(self, part: ChequePart) -> Objection | None:
        value = self.value(part)
        if not self.case.has_image and not part.spec.is_in_clearing_file and value is None:
            return None
        if part is ChequePart.SIGNATURE:
            return self._against_signature()
        if value is None:
            return DeskObjection.BLANK
        if isinstance(value, dt.date):
            return date_fault(value, self.case.profile, self.case.reading.business_date)
        if part is ChequePart.CODE_LINE and (presentation := self.presentation()):
            is_twice = is_duplicate(presentation, is_return(self.case.reading.cheque))
            return ReasonCode.DUPLICATE if is_twice else ReasonCode.PRESENTED_AGAIN
        if part is ChequePart.AMOUNT:
            read = [offer.text for offer in self.offers(part) if offer.scores]
            read = read or [offer.text for offer in self.offers(part)]
            if read and as_keyed(part, value, self.case.profile) not in read:
                return DeskObjection.UNLIKE_READING
        return None

    def _against_signature(self) -> Objection | None:
        reading, drawer = self.case.reading, self.drawer()
        signature = reading.cheque.fields[Field.SIGNATURE].best
        if signature is None:
            return ReasonCode.UNSIGNED
        if drawer.account != reading.cheque.account or not signature.text:
            return DeskObjection.UNCOMPARED if drawer.writer.signatures else None
        doubted = Reason(ReasonCode.DOUBTFUL_SIGNATURE, Field.SIGNATURE) in reading.decision.reasons
        return ReasonCode.DOUBTFUL_SIGNATURE if doubted else None
