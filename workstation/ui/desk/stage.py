"""Show the open cheque in the desk's main area, or a placeholder if there is none."""

from PySide6.QtWidgets import QSizePolicy, QStackedWidget, QWidget

from recognizers.model.geometry import Image
from workstation.keying.parts import ChequePart
from workstation.records.items import Item
from workstation.services.common.cases import ChequeCase
from workstation.services.common.page_images import has_other_views
from workstation.services.common.session import Session
from workstation.services.desk.review import Review
from workstation.services.desk.second_key import SecondKeyCheck
from workstation.services.intake.refused_pages import refused_page
from workstation.ui.canvas.view import ChequeView
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import STATUS_TONES, DisplayNames
from workstation.ui.desk.queue.panel import EmptyReason
from workstation.ui.desk.review.panel import ReviewPanel
from workstation.ui.desk.second_key_panel import SecondKeyPanel
from workstation.ui.widgets.basic import KeyButton, Label, plain_tooltip
from workstation.ui.widgets.boxes import hbox, vbox
from workstation.ui.widgets.placeholder import Placeholder

_MAX_DRAWER_WIDTH = 220
_NUMBER_WIDTH = 130
"""This much of the title is never cut short, which is enough for a cheque's number."""


class DeskStage(QWidget):
    """The stage switches between the review panel, the second-key panel and a placeholder."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._names = session, DisplayNames(self)
        self.title = Label(pixels=19, bold=True)
        self.title.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Preferred)
        self._state = Label(bold=True)
        self._file = Label(tone=Tone.MUTED)
        self._drawer = Label()
        self._drawer.setMaximumWidth(_MAX_DRAWER_WIDTH)
        self.owner_button = KeyButton(self.tr("Whose cheque?"), "F6")
        self.turn_button = KeyButton(self.tr("Turn over"), self.tr("Ctrl+T"))
        self.review_panel = ReviewPanel(session)
        self.second_key_panel = SecondKeyPanel(session)
        self.placeholder = Placeholder()
        self.item: Item | None = None
        """The cheque that is open, for review or for its second key."""
        self.refused: Item | None = None
        """The refused page that is shown in place of a cheque."""
        self._pages = QStackedWidget()
        self._pages.addWidget(self.placeholder)
        self._pages.addWidget(self.review_panel)
        self._pages.addWidget(self.second_key_panel)

        heading = hbox(self.title, self._state, self._drawer, (self._file, 1), spacing=12)
        self._header = hbox((heading, 1), self.owner_button, self.turn_button, spacing=6)
        vbox(self._header, (self._pages, 1), parent=self, margins=(12, 8, 12, 10), spacing=8)

    def add_button(self, button: QWidget) -> None:
        """Add a button to the heading."""
        self._header.addWidget(button)

    @property
    def panel(self) -> ReviewPanel | SecondKeyPanel:
        """Return the panel in which the cheque is open."""
        return self.second_key_panel if self.second_key_panel.check else self.review_panel

    @property
    def case(self) -> ChequeCase | None:
        """Return the open cheque, if there is one."""
        opened = self.second_key_panel.check or self.review_panel.review
        return opened.case if opened else None

    @property
    def view(self) -> ChequeView:
        """Return the view of the side that is shown."""
        return self.panel.sides.view

    @property
    def is_editable(self) -> bool:
        """Return whether this operator may change the open cheque."""
        return self.review_panel.is_editable or self.second_key_panel.is_mine

    def take_focus(self) -> None:
        """Give the focus to the entry box, or to the placeholder."""
        if self.item:
            self.panel.resume()
        else:
            self.placeholder.setFocus()

    def show_error(self, text: str) -> None:
        """Show an error above the entry box."""
        self.panel.notice.show_notice("failed", Tone.BAD, text)

    def show_cheque(self, review: Review, page: Image) -> None:
        """Open a cheque for review."""
        self.second_key_panel.check = None
        self.review_panel.open(review, page)
        self._show_heading(review)
        self._switch_to(self.review_panel)

    def show_check(self, check: SecondKeyCheck, page: Image) -> None:
        """Open a cheque for its second key."""
        self.review_panel.review = None
        self.second_key_panel.open(check, page)
        self._show_case(check.case)
        self._drawer.show_text("")
        self.owner_button.hide()
        self._switch_to(self.second_key_panel)

    def renew(self, review: Review) -> None:
        """Show a later state of the cheque that is under review."""
        self.review_panel.renew(review)
        self._show_heading(review)

    def show_problem(self, item: Item) -> None:
        """Say why a file or page was not read, with its image if that is at hand."""
        status, page = item.standing.status, refused_page(self._session, item)
        advice = self.tr("{file}\nIf this is a cheque, scan it again and import the new file.")
        if page is not None:
            advice = self.tr("If this is a cheque, say so with Ctrl+K and key it.")
        title = self.tr("{file} was not read").format(file=self._names.file(item))
        text = f"{self._names.state(item)}\n\n{advice.format(file=item.origin.file)}"
        self._stand_in(status.value, STATUS_TONES[status], title, text, page)
        self.refused = item if page is not None else None

    def show_queued(self, item: Item) -> None:
        """Say that an item waits for a worker to read it."""
        title = self.tr("{file} is waiting to be read").format(file=self._names.file(item))
        advice = self.tr("A worker will read it. To start one: chequedesk work")
        self._stand_in("queued", Tone.MUTED, title, advice)

    def show_failure(self, cause: str) -> None:
        """Say why a cheque cannot be opened."""
        self._stand_in("failed", Tone.BAD, self.tr("This cheque cannot be opened"), cause)

    def show_empty(self, why: EmptyReason, importing: bool) -> None:
        """Say why no cheque is open, and what to do next."""
        if importing and why in (EmptyReason.NOTHING_IMPORTED, EmptyReason.ALL_DONE):
            advice = self.tr("The next one that needs you will open here.")
            self._stand_in("tray", Tone.ACCENT, self.tr("Reading the cheques…"), advice)
        elif why is EmptyReason.NOTHING_IMPORTED:
            advice = self.tr("A folder, or JPEG, PNG, BMP, TIFF, PDF and X9 files.")
            self._stand_in("tray", Tone.ACCENT, self.tr("Drop scanned cheques here"), advice)
        elif why is EmptyReason.ALL_DONE:
            advice = self.tr(
                "Export the results with Ctrl+E, or drop more cheques here.\n"
                "Any file that could not be read is under Not read, Ctrl+4."
            )
            self._stand_in("confirmed", Tone.GOOD, self.tr("Nothing is left to review"), advice)
        elif why is EmptyReason.WITH_OTHERS:
            advice = self.tr(
                "They are open at other desks, or need another person’s key.\n"
                "The next one that needs you will open here."
            )
            self._stand_in(
                "account",
                Tone.ACCENT,
                self.tr("The remaining cheques are with other operators"),
                advice,
            )
        elif why is EmptyReason.NOTHING_FOUND:
            advice = self.tr("Change the search, or look under All with Ctrl+5.")
            self._stand_in("search", Tone.MUTED, self.tr("Nothing here matches"), advice)
        else:
            advice = self.tr("Ctrl+1 goes back to the cheques to review.")
            self._stand_in("skipped", Tone.MUTED, self.tr("There are none of these"), advice)

    def _stand_in(
        self, icon: str, tone: Tone, title: str, advice: str, page: Image | None = None
    ) -> None:
        self.item = self.refused = self.review_panel.review = self.second_key_panel.check = None
        self.placeholder.show_text(icon, tone, title, advice, page)
        for label in (self.title, self._state, self._drawer, self._file):
            label.show_text("")
        self.turn_button.hide()
        self.owner_button.hide()
        self._switch_to(self.placeholder)

    def _switch_to(self, page: QWidget) -> None:
        """Show a page and give it the focus, unless the clerk is typing elsewhere."""
        focused = self.window().focusWidget()
        self._pages.setCurrentWidget(page)
        if focused is None or self.isAncestorOf(focused):
            page.setFocus()

    def _show_heading(self, review: Review) -> None:
        drawer, is_named = review.drawer(), review.names_account()
        self._drawer.show_text(
            ", ".join(drawer.holders) or ("" if is_named else drawer.account or "")
        )
        is_open_to_ask = review.case.has_image and not review.has_unread(ChequePart.CODE_LINE)
        self.owner_button.setVisible(is_open_to_ask and not is_named)
        self._show_case(review.case)

    def _show_case(self, case: ChequeCase) -> None:
        self.item = item = case.item
        self.refused = None
        self.turn_button.setVisible(has_other_views(self._session, case))
        self.title.show_text(self._names.title(item))
        self.title.setMinimumWidth(min(self.title.sizeHint().width(), _NUMBER_WIDTH))
        self._state.show_text(self._names.state(item), STATUS_TONES[item.standing.status])
        self._file.show_text(self._names.file(item))
        self._file.setToolTip(plain_tooltip(item.origin.file))
