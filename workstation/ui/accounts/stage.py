"""Show the open account, in the main area beside the list."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QSizePolicy, QStackedWidget, QWidget

from workstation.records.accounts import Account
from workstation.services.accounts.enrolment import Enrolment
from workstation.services.accounts.management import coverage_of, gallery_of, language_of
from workstation.services.common.session import Session
from workstation.ui.accounts.details import DetailsPanel
from workstation.ui.accounts.form_panel import FormPanel
from workstation.ui.accounts.gallery import TemplateGallery
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import holders_of
from workstation.ui.widgets.basic import Label, Notice, button_row, scrolling
from workstation.ui.widgets.boxes import hbox, vbox
from workstation.ui.widgets.placeholder import Placeholder


class AccountStage(QWidget):
    """The stage switches between an account's details, its templates and its loaded form."""

    turned = Signal()
    """Another page, or another account, is shown."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.account: Account | None = None
        self.title = Label(pixels=19, bold=True)
        # Devanagari stands taller, and the page must not jump from one name to the next.
        self.title.setFixedHeight(26)
        self._subtitle = Label(tone=Tone.MUTED)
        self._subtitle.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.buttons = button_row()
        self.notice = Notice()
        self.placeholder = Placeholder()
        self.details = DetailsPanel(session)
        self.gallery = TemplateGallery(session.profile)
        self.form = FormPanel()
        self._pages = QStackedWidget()
        for page in (self.placeholder, self.details, self.gallery, self.form):
            self._pages.addWidget(page)

        heading = vbox(self.title, self._subtitle, spacing=0)
        header = hbox((heading, 1), self.buttons)
        scroll = scrolling(self._pages)
        vbox(header, self.notice, (scroll, 1), parent=self, margins=(12, 8, 12, 10), spacing=8)

    @property
    def page(self) -> QWidget:
        """Return the page that is shown."""
        return self._pages.currentWidget() or self.placeholder

    def show_account(
        self, account: Account, enrolment: Enrolment | None, problems: Sequence[str] = ()
    ) -> None:
        """Show an account's loaded form, or else its templates, or else how to enrol it."""
        session = self._session
        # Both are filled, so that neither goes on holding images that have been erased.
        templates = [] if enrolment else gallery_of(session, account)
        self.gallery.show_templates(templates, coverage_of(session, account))
        self.form.show_enrolment(enrolment, problems)
        if enrolment or templates:
            self._switch_to(self.form if enrolment else self.gallery, account)
            return
        if account.erased:
            title = self.tr("Its templates and signatures were erased")
            advice = self.tr("Nothing is learned from its cheques until it is enrolled again.")
        else:
            title = self.tr("Not enrolled yet")
            advice = self.tr(
                "Print the form, have the customer fill it in, and drop its scans here.\n"
                "The pages may be askew, upside down or out of order.\n"
                "For a customer in a hurry, Ctrl+Alt+P prints a form of one page."
            )
        self.placeholder.show_text("form", Tone.ACCENT, title, advice)
        self._switch_to(self.placeholder, account)

    def show_nothing(self, *, searching: bool) -> None:
        """Say that there are no accounts, or that none matches the search."""
        if searching:
            advice = self.tr("Change the search, or open a new account with Ctrl+N.")
            self.placeholder.show_text("search", Tone.MUTED, self.tr("No account matches"), advice)
        else:
            advice = self.tr(
                "Open one with Ctrl+N and enrol the customer’s handwriting.\n"
                "Their cheques are then read against it, and their signature is checked."
            )
            self.placeholder.show_text(
                "account", Tone.ACCENT, self.tr("There are no accounts"), advice
            )
        self._switch_to(self.placeholder, None)

    def show_details(self, account: Account | None, from_cheque: str | None = None) -> None:
        """Show the form for an account's details, or for a new account if it is None."""
        self.details.edit(account, from_cheque)
        self._switch_to(self.details, account)
        if account is None:
            self.title.show_text(self.tr("New account"))
        self.details.setFocus()

    def show_error(self, text: str) -> None:
        """Show an error above the page."""
        self.notice.show_notice("failed", Tone.BAD, text)
        self.notice.show()

    def _switch_to(self, page: QWidget, account: Account | None) -> None:
        self.account = account
        self.notice.hide()
        self._pages.setCurrentWidget(page)
        self.title.show_text(holders_of(account) or account.name if account else "")
        language = language_of(account, self._session.profile) if account else None
        facts = (
            account.name if account and account.holders else "",
            account and account.printed_number,
            language and language.title,
        )
        self._subtitle.show_text(" · ".join(fact for fact in facts if fact))
        self.turned.emit()
