"""Provide the base of dialogs that have a heading, a few rows and one action."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QVBoxLayout, QWidget

from workstation.ui.common.background import reporting
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import capitalized
from workstation.ui.widgets.basic import KeyButton, Label, LineBox, button_row
from workstation.ui.widgets.boxes import vbox

_WIDTH = 520


class FormDialog(QDialog):
    """A subclass adds its rows and overrides `act`. If that raises, the cause is shown."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(title)
        self.setFixedWidth(_WIDTH)
        self.error = Label(tone=Tone.BAD, bold=True, wrap=True)
        self.cancel = KeyButton(self.tr("Cancel"), self.tr("Esc"), height=36)
        self.button = KeyButton(height=36)
        self.cancel.clicked.connect(self.reject)
        self.button.clicked.connect(self.submit)
        self.rows, buttons = QVBoxLayout(), button_row()
        self.rows.addWidget(Label(title, pixels=19, bold=True))
        buttons.addStretch()
        buttons.addWidget(self.cancel)
        buttons.addWidget(self.button)
        vbox(self.rows, self.error, buttons, parent=self, margins=(28, 22, 28, 22))

    def add_box(self, box: LineBox) -> None:
        """Add an entry box under its name."""
        self.rows.addSpacing(8)
        self.rows.addWidget(Label(box.accessibleName(), bold=True))
        self.rows.addWidget(box)
        self.setTabOrder(box, self.cancel)
        self.setTabOrder(self.cancel, self.button)

    def submit(self) -> None:
        """Carry out the action and close, or stay open and show why it failed."""
        with reporting(lambda cause: self.error.show_text(f"{capitalized(cause)}.")):
            self.act()
            self.accept()

    def act(self) -> None:
        """Do what the dialog asks about. By default that is left to whoever hears `accepted`."""


class ConfirmationDialog(FormDialog):
    """The dialog asks before something that cannot be undone. Cancel has the focus."""

    def __init__(self, parent: QWidget, title: str, text: str, action: str) -> None:
        super().__init__(parent, title)
        self.text = Label(text, wrap=True)
        self.rows.addWidget(self.text)
        self.button.set_content(action, "", fill=Tone.BAD)
        self.cancel.setFocus()
        # Qt would take the height that the text needs in a much narrower dialog.
        self.resize(_WIDTH, self.heightForWidth(_WIDTH))
