"""The right of the screen: the layout's name and tools, the cheque, and the last trial."""

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from workstation.ui.controls import Button
from workstation.ui.layouts.editor import Editor
from workstation.ui.layouts.trial import TrialPane
from workstation.ui.theme import Tone
from workstation.ui.widgets import Label


class Workspace(QWidget):
    def __init__(self, editor: Editor, trial: TrialPane, try_it: QAction, adopt: QAction) -> None:
        super().__init__()
        self.file = Label(tone=Tone.MUTED)
        editor.banks.setFixedWidth(130)
        editor.parts.setFixedWidth(180)
        editor.setting.setFixedWidth(170)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, 10, 12, 8)
        layout.setSpacing(8)
        for widgets, wide in (
            (
                (
                    *(Label(self.tr("Name"), bold=True), editor.name),
                    *(Label(self.tr("Bank codes"), bold=True), editor.banks),
                    Button(try_it, self.tr("Try on its cheques")),
                    Button(adopt, self.tr("Put into force"), Tone.ACCENT),
                ),
                editor.name,
            ),
            (
                (
                    *(editor.parts, editor.setting),
                    Button(editor.add_label, self.tr("Mask print")),
                    Button(editor.remove, self.tr("Delete")),
                    self.file,
                ),
                self.file,
            ),
        ):
            row = QHBoxLayout()
            layout.addLayout(row)
            for widget in widgets:
                row.addWidget(widget, widget is wide)
        layout.addWidget(editor.canvas, 1)
        layout.addWidget(trial)
        self.setFocusProxy(editor.canvas)
