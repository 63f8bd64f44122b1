"""List each expert's own candidates for the open part, with its workings."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from recognizers import ExpertReading, Field, Profile, Table
from workstation.keying.parts import PART_OF, candidate_as_keyed
from workstation.ui.canvas.workings import ROW_HEIGHT, WorkingsTable
from workstation.ui.common import painting, theme
from workstation.ui.common.keys import keeps_arrows
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import DisplayNames
from workstation.ui.widgets.basic import KeyButton, Label, plain_tooltip

_ROLE = Qt.ItemDataRole.UserRole


@dataclass(frozen=True, slots=True)
class ExpertChoice:
    """A choice is a row of the panel: an expert, or one of its candidates."""

    field: Field
    expert: str
    value: str | None
    """The candidate's value, or None for the expert as a whole."""


class _Lists(QTreeWidget):
    def event(self, event: QEvent) -> bool:
        # Here the arrows go through the lists, not through the queue.
        return keeps_arrows(event) or super().event(event)


class ExpertsPanel(QWidget):
    """The panel shows a tree of experts and their candidates, in place of the queue."""

    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("side")
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        self._names = DisplayNames(self)
        self._readings: Mapping[tuple[Field, str], ExpertReading] = {}
        self.close_button = KeyButton(self.tr("Queue"), "F10")
        self.note = Label(pixels=theme.SMALL_PIXELS, tone=Tone.MUTED, wrap=True)
        self.lists = _Lists(columnCount=2)
        self.lists.setHeaderHidden(True)
        self.lists.setIndentation(16)
        self.lists.setAccessibleName(self.tr("The experts' lists"))
        header = self.lists.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.lists.currentItemChanged.connect(self._choose)
        self.workings = WorkingsTable()
        self.setFocusProxy(self.lists)

        heading = QHBoxLayout()
        heading.addWidget(Label(self.tr("Each expert alone"), pixels=16, bold=True), 1)
        heading.addWidget(self.close_button)
        self._layout = layout = QVBoxLayout(self)
        layout.setContentsMargins(12, 8, 12, 10)
        layout.addLayout(heading)
        layout.addWidget(self.note)
        layout.addWidget(self.lists, 1)
        layout.addWidget(self.workings)

    def show_text(self, text: str) -> None:
        """Show a message in place of the lists."""
        self._readings = {}
        self.lists.clear()
        self.note.show_text(text)

    def show_readings(
        self, readings: Mapping[tuple[Field, str], ExpertReading], profile: Profile
    ) -> None:
        """List the experts' readings, and say why the others have no opinion."""
        silent = defaultdict(list)
        for (_, name), each in readings.items():
            if not each.candidates:
                silent[self._names.abstention(each.abstention)].append(name)
        notes = [self.tr("→ opens a list. Esc goes back to keying.")] if readings else []
        notes += [f"{why}: {', '.join(names)}." for why, names in silent.items()]
        self.show_text("\n".join(notes) or self.tr("Nothing is written here."))
        self._readings = readings
        for (field, name), reading in readings.items():
            if reading.candidates:
                self.lists.addTopLevelItem(self._branch(field, name, reading, profile))
        if first := self.lists.topLevelItem(0):
            self.lists.setCurrentItem(first)

    def _branch(
        self, field: Field, name: str, reading: ExpertReading, profile: Profile
    ) -> QTreeWidgetItem:
        part = PART_OF[field]
        values = [candidate_as_keyed(part, each.value, profile) for each in reading.candidates]
        title = f"{self._names.field(field)} · {name}" if len(part.fields) > 1 else name
        branch = QTreeWidgetItem([title, values[0] if not part.spec.is_long else ""])
        branch.setFont(0, theme.font(bold=True))
        branch.setData(0, _ROLE, ExpertChoice(field, name, None))
        branch.setToolTip(0, self.tr("{time:.0f} ms").format(time=1000 * reading.seconds))
        for value, candidate in zip(values, reading.candidates, strict=True):
            leaf = QTreeWidgetItem(branch, [value, f"{min(candidate.score, 0.99):.0%}"])
            leaf.setTextAlignment(1, painting.RIGHT)
            leaf.setData(0, _ROLE, ExpertChoice(field, name, candidate.value))
            leaf.setToolTip(0, plain_tooltip(candidate.text))
        branch.setTextAlignment(1, painting.RIGHT)
        return branch

    def _choose(self, item: QTreeWidgetItem | None) -> None:
        choice: ExpertChoice | None = item.data(0, _ROLE) if item else None
        reading = self._readings.get((choice.field, choice.expert)) if choice else None
        self._show_workings(reading.table if reading else None)
        if item and reading:
            # The table below may have grown over the chosen row.
            self._layout.activate()
            self.lists.scrollToItem(item)
            self.chosen.emit(choice)

    def _show_workings(self, table: Table | None) -> None:
        self.workings.show_table(table)
        self.workings.setFixedHeight(self.workings.rowCount() * ROW_HEIGHT + 12)
