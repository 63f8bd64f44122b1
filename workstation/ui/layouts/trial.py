"""Show what a layout did to a batch, cheque by cheque."""

from pathlib import PurePath

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from recognizers import Decision, Field, Profile, Reason, ReasonCode
from recognizers.model.records import FRAUD_REASONS
from workstation.keying.entry import format_money
from workstation.services.research.layouts.trial import LayoutTrial, TriedCheque
from workstation.ui.common.causes import cause_of
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import DisplayNames
from workstation.ui.widgets.basic import Notice
from workstation.ui.widgets.boxes import vbox
from workstation.ui.widgets.controls import flatten_header

_TABLE_HEIGHT = 132


class TrialPane(QWidget):
    """The pane sums up a trial above a table of its cheques."""

    picked = Signal(object)
    """Carries the tried cheque that was selected."""

    def __init__(self, profile: Profile) -> None:
        super().__init__()
        self._profile, self._names = profile, DisplayNames(self)
        self._tried: tuple[TriedCheque, ...] = ()
        self.notice = Notice()
        self.table = QTreeWidget()
        self.table.setAccessibleName(self.tr("The cheques that were tried"))
        self.table.setRootIsDecorated(False)
        self.table.setFixedHeight(_TABLE_HEIGHT)
        self.table.setHeaderLabels(
            [self.tr("Cheque"), self.tr("Layout"), self.tr("Now"), self.tr("With the layout")]
        )
        flatten_header(self.table.header())
        for column in (0, 1):
            self.table.header().setSectionResizeMode(
                column, QHeaderView.ResizeMode.ResizeToContents
            )
        for column in (2, 3):
            self.table.header().setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
        self.table.currentItemChanged.connect(lambda: self._pick())
        vbox(self.notice, self.table, parent=self, margins=0)
        self.clear()

    def clear(self) -> None:
        """Forget the trial, and hide."""
        self._tried = ()
        self.table.clear()
        self.hide()

    def show_notice(self, icon: str, tone: Tone, text: str) -> None:
        """Show a message, above the table if there has been a trial."""
        self.notice.show_notice(icon, tone, text)
        self.table.setVisible(bool(self._tried))
        self.show()

    def outdate(self) -> None:
        """Say that the layout has changed since the trial."""
        if self._tried:
            self.show_notice(
                "review", Tone.MUTED, self.tr("The layout has changed since this trial.")
            )
        else:
            self.hide()

    def show_outcome(self, outcome: LayoutTrial) -> None:
        """Show a trial's summary and its cheques."""
        self.clear()
        self._tried = tried = outcome.tried
        self.table.addTopLevelItems([self._item(each) for each in tried])
        (before, after), fitting = outcome.accepted, sum(each.fits for each in tried)
        alarming = sum(each.is_alarming for each in tried)
        text = self.tr(
            "It fits {fitting} of {count}. Amounts accepted: {after}, against {before} now."
        )
        sentences = [text.format(fitting=fitting, count=len(tried), before=before, after=after)]
        for count, more in (
            (alarming, self.tr("Accepted with another amount: {count}.")),
            (outcome.other_banks, self.tr("Of other banks: {count}.")),
            (len(outcome.problems), self.tr("Not read: {count}, as {first}.")),
        ):
            if count:
                sentences.append(
                    more.format(count=count, first=cause_of(next(iter(outcome.problems), "")))
                )
        if tried and after == before:
            sentences.append(self.tr("It gains nothing on these cheques."))
        is_sound = tried and fitting == len(tried) and after > before
        look = ("confirmed", Tone.GOOD) if is_sound else ("review", Tone.DOUBT)
        self.show_notice(*(("warning", Tone.BAD) if alarming else look), " ".join(sentences))

    def _pick(self) -> None:
        if 0 <= (row := self.table.currentIndex().row()) < len(self._tried):
            self.picked.emit(self._tried[row])

    def _item(self, tried: TriedCheque) -> QTreeWidgetItem:
        fit = self.tr("Fits") if tried.fits else self.tr("Does not fit")
        return QTreeWidgetItem(
            [
                PurePath(tried.cheque.file).name,
                self.tr("Another amount") if tried.is_alarming else fit,
                self._describe(tried.before),
                self._describe(tried.after),
            ]
        )

    def _describe(self, decision: Decision) -> str:
        amount = format_money(decision.amount, self._profile) if decision.amount else ""
        reasons = (each for each in decision.reasons if _may_be_the_layouts_doing(each))
        doubted = ", ".join(dict.fromkeys(self._names.field(each.field) for each in reasons))
        parts = (
            amount if decision.amount_accepted else f"? {amount}",
            doubted and self.tr("in doubt: {fields}").format(fields=doubted),
        )
        return " · ".join(filter(None, parts))


def _may_be_the_layouts_doing(reason: Reason) -> bool:
    """Return whether a reason may come from a badly placed box, and not from the cheque itself."""
    if reason.field is Field.DATE:
        return reason.code in (ReasonCode.MISSING_FIELD, ReasonCode.LOW_CONFIDENCE)
    return reason.code not in (ReasonCode.DUPLICATE, *FRAUD_REASONS)
