"""List the parts of the open cheque, each with its value and its state."""

from collections.abc import Iterator
from decimal import Decimal

from recognizers import ReasonCode
from workstation.keying import entry
from workstation.keying.parts import ChequePart, as_keyed
from workstation.services.desk.objections import Objection
from workstation.services.desk.review import Review
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import DisplayNames
from workstation.ui.widgets.rows import RowContent, RowModel


class ChecklistModel(RowModel):
    """The model has one row for each part of the cheque."""

    def __init__(self) -> None:
        super().__init__()
        self._names = DisplayNames(self)
        self._rows: dict[int, RowContent] = {}

    def count(self) -> int:
        """Return the number of parts."""
        return len(ChequePart)

    def row(self, position: int) -> RowContent | None:
        """Return a part's row, once a review has been shown."""
        return self._rows.get(position)

    def show_review(self, review: Review, current: ChequePart, shown: Objection | None) -> None:
        """Update the rows. `shown` is the current part's objection, which is None while typing."""
        self._rows = dict(enumerate(self.rows_for(review, current, shown)))
        self.dataChanged.emit(self.index(0), self.index(self.count() - 1))

    def rows_for(
        self, review: Review, current: ChequePart, shown: Objection | None
    ) -> Iterator[RowContent]:
        """Yield the rows that `show_review` would show."""
        for part in ChequePart:
            objection = shown if part is current else review.objection(part)
            icon, tone, state = self._state(review, part, objection)
            name = self._names.part(part)
            yield RowContent(
                icon,
                tone,
                title=self._value(review, part),
                state=f"{name} · {state}" if state else name,
                current=part is current,
            )

    def _value(self, review: Review, part: ChequePart) -> str:
        if part is ChequePart.SIGNATURE:
            return self._names.signature(review)
        value = review.value(part)
        if isinstance(value, Decimal):
            return entry.format_money(value, review.case.profile)
        blank = self.tr("None") if review.case.has_image else self.tr("Unknown")
        blank = self.tr("To be keyed") if part is ChequePart.AMOUNT else blank
        return as_keyed(part, value, review.case.profile) or review.text(part).strip() or blank

    def _state(
        self, review: Review, part: ChequePart, objection: Objection | None
    ) -> tuple[str, Tone, str]:
        if objection:
            return "warning", Tone.BAD, self._names.objection(objection)
        doubts = review.doubts(part)
        if review.is_open(part):
            if doubts:
                return "review", Tone.DOUBT, self._names.reason(doubts[0].code)
            return "corrected", Tone.ACCENT, self.tr("Being changed")
        if review.is_late(part):
            return "review", Tone.MUTED, self._names.reason(ReasonCode.LATE)
        if review.is_changed(part):
            return "corrected", Tone.GOOD, self.tr("Keyed")
        if part in review.draft.settled:
            return "confirmed", Tone.GOOD, self.tr("Checked")
        is_known = review.case.has_image or review.value(part)
        return "accepted" if is_known else "skipped", Tone.MUTED, ""
