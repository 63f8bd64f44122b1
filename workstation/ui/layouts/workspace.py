"""Lay out the main area of the Layouts screen: the tools, the cheque and the last trial."""

from collections.abc import Sequence
from pathlib import PurePath

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QWidget

from recognizers import Box
from workstation.services.research.evaluation.runs import Example
from workstation.services.research.layouts.samples import LayoutSample
from workstation.ui.common.theme import Tone
from workstation.ui.layouts.editor import LayoutEditor
from workstation.ui.layouts.trial import TrialPane
from workstation.ui.widgets.basic import KeyButton, Label
from workstation.ui.widgets.boxes import vbox


class LayoutWorkspace(QWidget):
    """The workspace arranges the editor's widgets above the trial's pane."""

    def __init__(
        self, editor: LayoutEditor, trial: TrialPane, try_it: QAction, adopt: QAction
    ) -> None:
        super().__init__()
        self._editor = editor
        self._hint = Label(tone=Tone.MUTED)
        editor.banks.setFixedWidth(130)
        editor.parts.setFixedWidth(180)
        editor.setting.setFixedWidth(170)
        layout = vbox(parent=self, margins=(12, 10, 12, 8), spacing=8)
        naming, tools = QHBoxLayout(), QHBoxLayout()
        layout.addLayout(naming)
        naming.addWidget(Label(self.tr("Name"), bold=True))
        naming.addWidget(editor.name, 1)
        naming.addWidget(Label(self.tr("Bank codes"), bold=True))
        naming.addWidget(editor.banks)
        naming.addWidget(KeyButton.for_action(try_it, self.tr("Try on its cheques")))
        naming.addWidget(KeyButton.for_action(adopt, self.tr("Put into force"), Tone.ACCENT))
        layout.addLayout(tools)
        tools.addWidget(editor.parts)
        tools.addWidget(editor.setting)
        tools.addWidget(KeyButton.for_action(editor.add_label, self.tr("Mask print")))
        tools.addWidget(KeyButton.for_action(editor.remove, self.tr("Delete")))
        tools.addWidget(self._hint, 1)
        layout.addWidget(editor.canvas, 1)
        layout.addWidget(trial)
        self.setFocusProxy(editor.canvas)

    def wait_for(self, cheque: Example) -> None:
        """Say that a cheque is being opened, and allow no drawing meanwhile."""
        self.setEnabled(False)
        self._hint.show_text(self.tr("Opening {file}…").format(file=PurePath(cheque.file).name))

    def show_sample(
        self, cheque: Example | None, sample: LayoutSample | None, found: Sequence[Box] = ()
    ) -> None:
        """Draw on this cheque, or on blank paper if there is none."""
        page, place = (sample.page, sample.cheque) if sample else (None, Box(0, 0, 0, 0))
        self._editor.canvas.show_page(page, place, found)
        self._editor.draw_on(sample.print if sample else None)
        hint = self.tr("Drag to draw the chosen part · {file}")
        bare = self.tr("Open a scan of this bank to draw on.")
        self._hint.show_text(hint.format(file=PurePath(cheque.file).name) if cheque else bare)
