"""Show the list of accounts beside the open one, and carry out the officer's actions."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSettings, Signal

from workstation.files.sources import find_sources
from workstation.records.accounts import Account
from workstation.services.accounts import lookup, management
from workstation.services.accounts.enrolment import Enrolment, ScannedPage, load_page, scan_forms
from workstation.services.common.pipeline import Problem
from workstation.services.common.session import Session
from workstation.ui.accounts.list_panel import AccountList
from workstation.ui.accounts.stage import AccountStage
from workstation.ui.accounts.wording import AccountWording
from workstation.ui.common.background import BackgroundRunner, reporting
from workstation.ui.common.causes import cause_of
from workstation.ui.common.choosers import FileChooser
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import capitalized
from workstation.ui.widgets.basic import SideBySide
from workstation.ui.widgets.form_dialog import ConfirmationDialog


class AccountsScreen(SideBySide):
    """The screen keeps each account's loaded form until it is accepted or discarded."""

    message = Signal(str, object)
    erased = Signal()

    def __init__(self, session: Session, settings: QSettings) -> None:
        super().__init__()
        self._session = session
        self._background = BackgroundRunner(self)
        self._chooser = FileChooser(self, settings, "forms")
        self._wording = AccountWording(self)
        self._waiting: dict[str, Enrolment] = {}
        self.list = AccountList(session, self._waiting)
        self.stage = AccountStage(session)
        self.place(self.list, self.stage)
        self.list.chosen.connect(self._show)
        self.list.search.searched.connect(self._show_found)
        self.list.search.returnPressed.connect(lambda: self.stage.page.setFocus())
        self.stage.details.saved.connect(self._go_to)
        self.stage.details.message.connect(self.message)
        self.stage.details.cancelled.connect(lambda: self._go_to(self.list.model.current))

    def unsaved(self) -> str | None:
        """Return a warning if closing would lose a form that has not been accepted."""
        if any(enrolment.used for enrolment in self._waiting.values()):
            return self.tr("A form under Accounts has not been accepted.")
        return None

    def enter(self) -> None:
        """Reload the list unless something is being edited, and take the focus."""
        if self.stage.page not in (self.stage.details, self.stage.form):
            self._show_found()
            self.list.search.start()
        else:
            self.stage.page.setFocus()

    def shut_down(self) -> None:
        """Wait for the background work to end."""
        self._background.close()

    def open_new(self) -> None:
        """Show the form for a new account."""
        self.stage.show_details(None)

    def open_named(self, name: str) -> None:
        """Show the account that a cheque's code line names, or the form that opens it."""
        with reporting(self._show_error):
            self.message.emit("", Tone.PLAIN)
            if lookup.find_account(self._session, name):
                self._go_to(name)
            else:
                self.stage.show_details(None, name)

    def open_from_leaf(self) -> None:
        """Ask for the scan of a leaf, and open the account in its code line."""
        for path in self._chooser.scans(self.tr("Open an account from a scan of a cheque"))[:1]:
            self.message.emit(self.tr("Reading the code line…"), Tone.MUTED)
            job = partial(management.account_on_leaf, self._session, path)
            self._background.start(job, self.open_named, self._show_error)

    def ask_to_delete(self) -> None:
        """Ask for confirmation, and then delete the open account."""
        name = self._account.name
        text = self.tr(
            "Account {name} goes for good, with its holders, templates and signatures. Its cheques "
            "stay, and new ones will be learned from. To stop that, erase it instead."
        )
        title = self.tr("Delete the account?")
        dialog = ConfirmationDialog(self, title, text.format(name=name), self.tr("Delete"))
        dialog.accepted.connect(partial(self._delete, name))
        dialog.open()

    def edit(self) -> None:
        """Show the form for the open account's holders and language."""
        self.stage.show_details(self._account)

    def print_form(self, is_short: bool = False) -> None:
        """Ask for a file name, and save the open account's enrolment form as a PDF."""
        account = self._account
        if self._needs_language(account):
            return
        title = self.tr("Save the form, to print it")
        if path := self._chooser.new_file(title, f"form-{account.name}", "pdf"):
            done = self.tr("Saved {path}. Print it on A4.").format(path=path)
            self._background.start(
                partial(management.print_form, self._session, account, path, is_short),
                lambda _: self.message.emit(done, Tone.PLAIN),
                self._show_error,
            )

    def choose_scans(self) -> None:
        """Ask for the scans of a filled-in form, and load them."""
        self.load(self._chooser.scans(self.tr("Load a filled-in form")))

    def load(self, paths: Sequence[Path]) -> None:
        """Read these scans of forms in the background."""
        if paths:
            self.message.emit(self.tr("Reading the form…"), Tone.MUTED)
            self._background.start(
                lambda: list(scan_forms(find_sources(paths), self._session.profile)),
                self._take_pages,
                self._show_error,
            )

    def write_on_screen(self) -> None:
        """Start an empty form for the open account, to be filled in on the screen."""
        account = self._account
        if not self._needs_language(account):
            with reporting(self._show_error):
                self._waiting[account.name] = Enrolment(self._session, account.name)
                self._go_to(account.name)

    def accept_form(self) -> None:
        """Enrol the boxes in use of the open account's form."""
        name = self._account.name
        with reporting(self._show_error):
            count = self._waiting[name].accept()
            self.discard_form()
            self.message.emit(
                self.tr("Templates and signatures enrolled: {count}.").format(count=count),
                Tone.GOOD,
            )

    def discard_form(self) -> None:
        """Drop the open account's form."""
        name = self._account.name
        del self._waiting[name]
        self._go_to(name)

    def retire(self) -> None:
        """Retire the selected template, or put it back into use."""
        with reporting(self._show_error):
            if template := self.stage.gallery.current:
                management.retire(self._session, template, not template.retired)
                self._go_to(self._account.name)

    def ask_to_erase(self) -> None:
        """Ask for confirmation, and then erase the open account's templates."""
        name = self._account.name
        text = self.tr(
            "Every template and signature of account {name} goes for good, from the shared set "
            "too, and so does any list of issued cheques. The account, its holders and its "
            "cheques stay."
        )
        title = self.tr("Erase templates and signatures")
        dialog = ConfirmationDialog(self, title, text.format(name=name), self.tr("Erase"))
        dialog.accepted.connect(partial(self._erase, name))
        dialog.open()

    @property
    def _account(self) -> Account:
        """Return the open account, for actions that are enabled only while there is one."""
        assert self.stage.account
        return self.stage.account

    def _erase(self, name: str) -> None:
        with reporting(self._show_error):
            count = management.erase_account(self._session, name)
            self._go_to(name)
            self.erased.emit()
            self.message.emit(
                self.tr("Templates and signatures erased: {count}.").format(count=count), Tone.PLAIN
            )

    def _delete(self, name: str) -> None:
        with reporting(self._show_error):
            management.delete_account(self._session, name)
            self._show_found()
            self.erased.emit()
            self.message.emit(self.tr("Account {name} is deleted.").format(name=name), Tone.PLAIN)

    def _needs_language(self, account: Account) -> bool:
        if management.language_of(account, self._session.profile):
            return False
        self.edit()
        self.stage.details.error.show_text(self.tr("Choose its language first."))
        self.stage.details.language.setFocus()
        return True

    def _take_pages(self, pages: list[ScannedPage | Problem]) -> None:
        """Load each page into the form of the account that it names, whichever is open."""
        problems, loaded = [], {}
        with reporting(self._show_error):
            for page in pages:
                taken = load_page(self._session, self._waiting, page)
                if isinstance(taken, Problem):
                    problems.append(
                        self.tr("Left out {problem}.").format(problem=cause_of(taken.brief))
                    )
                else:
                    loaded[taken.account.name] = taken
            self.message.emit("", Tone.PLAIN)
            if not loaded:
                nothing = self.tr("No files were found there.")
                self.stage.show_error("\n".join(self._wording.few(problems)) or nothing)
                return
            current = self.list.model.current
            shown = current if current in loaded else next(iter(loaded))
            elsewhere = self.tr(
                "Some pages are of account {name}. Open that account to accept them."
            )
            others = [elsewhere.format(name=name) for name in loaded if name != shown]
            self._go_to(shown, others + problems)

    def _show_found(self) -> None:
        with reporting(self._show_error):
            names, current = self._found(), self.list.model.current
            self._show(current if current in names else next(iter(names), None))

    def _go_to(self, name: str | None, problems: Sequence[str] = ()) -> None:
        """Show an account even if the search hides it, and give it the focus."""
        with reporting(self._show_error):
            if name not in self._found():
                self.list.search.reset()
            self._show(name, problems)
            self.stage.page.setFocus()

    def _show(self, name: str | None, problems: Sequence[str] = ()) -> None:
        with reporting(self._show_error):
            self.list.show_accounts(self._found(), name)
            if name is None:
                self.stage.show_nothing(searching=bool(self.list.search.text().strip()))
            else:
                account = lookup.account_named(self._session, name)
                self.stage.show_account(account, self._waiting.get(name), problems)

    def _found(self) -> list[str]:
        return lookup.search_accounts(self._session, self.list.search.text())

    def _show_error(self, cause: str) -> None:
        self.message.emit("", Tone.PLAIN)
        self.stage.show_error(f"{capitalized(cause)}.")
