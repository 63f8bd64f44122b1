"""Set what stops a cheque of the window's country: the risk, a second pen and issued lists."""

from collections.abc import Callable
from decimal import Decimal

from PySide6.QtWidgets import QGridLayout, QTreeWidgetItem, QWidget

from recognizers import Profile
from recognizers.profile import RiskLimit
from workstation.keying import entry
from workstation.services.accounts import positive_pay
from workstation.services.common.session import Session
from workstation.services.office import settings
from workstation.ui.common.background import reporting
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import format_time
from workstation.ui.office.page import OfficePage, column, titled_card
from workstation.ui.widgets.basic import Label, LineBox, button_row, scrolling
from workstation.ui.widgets.boxes import STRETCH, hbox, vbox
from workstation.ui.widgets.form_dialog import ConfirmationDialog
from workstation.ui.widgets.listing import Listing

_BOX_WIDTH = 170
_SPARE_ROWS = 3
"""How many stricter limits can be keyed. Any more that a site has set are kept."""


class ChecksPage(OfficePage):
    """The page saves a card's settings when Enter is pressed in one of its boxes."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.risk = self._box(self.tr("Highest risk"), self.tr("Not set"), self._save_risk)
        self.stricter = [
            (
                self._box(self.tr("From the amount"), self.tr("From the amount"), self._save_risk),
                self._box(self.tr("Highest risk"), self.tr("Highest risk"), self._save_risk),
            )
            for _ in range(_SPARE_ROWS)
        ]
        self.second_pen = self._box(self.tr("Stop from"), self.tr("Any amount"), self._save_pen)
        self._rule = Label(tone=Tone.DOUBT, wrap=True)
        self.lists = Listing(
            self.tr("Issued cheques (Positive Pay)"),
            (self.tr("Account"), self.tr("Cheques"), self.tr("Last changed"), self.tr("By")),
        )
        self.buttons = button_row()
        self._lay_out()

    def enter(self) -> None:
        """Show the settings and the lists that are in force."""
        self.notice.hide()
        self.risk.setFocus()
        with reporting(self._show_error):
            self._load(self._session.site_profile())

    def step(self, step: int) -> None:
        """Select the next (1) or the previous (-1) account."""
        self.lists.step(step)

    def ask_to_withdraw(self) -> None:
        """Ask for confirmation, and then delete the selected account's list."""
        if row := self.lists.currentItem():
            account = row.text(0)
            text = self.tr(
                "The cheques of account {account} will no longer be compared with a list."
            )
            title = self.tr("Withdraw the list")
            dialog = ConfirmationDialog(self, title, text.format(account=account), title)
            dialog.accepted.connect(lambda: self._withdraw(account))
            dialog.open()
        else:
            self._show_notice("skipped", Tone.MUTED, self.tr("Choose an account’s list first."))

    def _withdraw(self, account: str) -> None:
        with reporting(self._show_error):
            positive_pay.withdraw_issued_list(self._session, account)
            self._saved()

    def _box(self, name: str, placeholder: str, save: Callable[[], None]) -> LineBox:
        box = LineBox(name)
        box.setPlaceholderText(placeholder)
        box.setFixedWidth(_BOX_WIDTH)
        box.returnPressed.connect(save)
        return box

    def _lay_out(self) -> None:
        limits = QGridLayout()
        limits.addWidget(Label(self.tr("All amounts"), bold=True), 0, 0)
        limits.addWidget(self.risk, 0, 1)
        limits.addWidget(Label(self.tr("Stricter limits for large amounts"), bold=True), 1, 0, 1, 2)
        for row, (amount, risk) in enumerate(self.stricter, 2):
            limits.addWidget(amount, row, 0)
            limits.addWidget(risk, row, 1)
        limits.setColumnStretch(2, 1)
        about_risk = self.tr(
            "An amount needs no person if the chance that it is wrong is at most this, such as "
            "1/500. Most accepted amounts are far safer than the limit. Enter sets it."
        )
        about_pen = self.tr(
            "Another ink in the amount stops a cheque from this amount on. Under it, that is only "
            "a warning. Enter sets it."
        )
        about_lists = self.tr(
            "A cheque of these accounts stops if it is void or not on the list, or if its amount, "
            "date or payee differs. To add a list, press Ctrl+Shift+L."
        )
        risk_note, pen_note, lists_note = (
            Label(text, tone=Tone.MUTED, wrap=True) for text in (about_risk, about_pen, about_lists)
        )
        limits_side = QWidget()
        vbox(
            titled_card(self.tr("Risk of a wrong amount"), risk_note, self._rule, limits),
            titled_card(self.tr("Second pen"), pen_note, self.second_pen),
            STRETCH,
            parent=limits_side,
            margins=0,
            spacing=10,
        )
        lists = titled_card(self.lists.accessibleName(), lists_note, self.lists, self.buttons)
        title = self.tr("Checks on the cheques of {country}").format(
            country=self._session.profile.title
        )
        heading, halves = (
            Label(title, pixels=19, bold=True),
            hbox((scrolling(limits_side), 1), (lists, 1), spacing=10),
        )
        column(self, heading, self.notice, halves, margins=(12, 12)).setStretchFactor(halves, 1)

    def _load(self, profile: Profile) -> None:
        thresholds = profile.thresholds
        risk = thresholds.amount_risk if thresholds.limits_risk else None
        self.risk.setText(entry.risk_as_keyed(risk) if risk else "")
        self._rule.show_text(self.tr("No risk is set, so amounts are judged by fixed scores."))
        self._rule.setVisible(not risk)
        limits = iter(thresholds.large_amounts)
        for amount, most in self.stricter:
            limit = next(limits, None)
            amount.setText(entry.amount_as_keyed(limit.amount, profile) if limit else "")
            most.setText(entry.risk_as_keyed(limit.risk) if limit else "")
        start = profile.second_pen_from
        self.second_pen.setText(entry.amount_as_keyed(start, profile) if start else "")
        self.lists.clear()
        for each in positive_pay.issued_lists(self._session):
            cells = [
                each.account,
                str(each.count),
                format_time(each.stamp.time),
                each.stamp.operator,
            ]
            QTreeWidgetItem(self.lists, cells)

    def _save_risk(self) -> None:
        with reporting(self._show_error):
            profile = self._session.site_profile()
            try:
                risk = entry.parse_risk(self.risk.text())
                keyed = [
                    RiskLimit(
                        entry.parse_amount(amount.text(), profile), entry.parse_risk(most.text())
                    )
                    for amount, most in self.stricter
                    if (amount.text() + most.text()).strip()
                ]
            except ValueError:
                self._show_error(
                    self.tr(
                        "key each risk as 1/500 or 0.2%, at most 1/10, and each amount in figures"
                    )
                )
                return
            unshown = profile.thresholds.large_amounts[_SPARE_ROWS:]
            settings.set_risk_limits(self._session, profile.name, risk, (*keyed, *unshown))
            self._saved()

    def _save_pen(self) -> None:
        profile, text = self._session.profile, self.second_pen.text().strip()
        try:
            start = entry.parse_amount(text, profile) if text else Decimal(0)
        except ValueError:
            self._show_error(self.tr("key the amount in figures, or leave it empty"))
            return
        with reporting(self._show_error):
            settings.set_second_pen_from(self._session, profile.name, start)
            self._saved()

    def _saved(self) -> None:
        self._load(self._session.site_profile())
        text = self.tr("This holds for the cheques that are read from now on.")
        self._show_notice("confirmed", Tone.GOOD, text)
