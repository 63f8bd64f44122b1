"""List every stage with its time, and the candidates of the chosen one."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from recognizers import Layer
from recognizers.inspection.stages import InspectionStage, PreprocessingStep
from workstation.ui.bench.model import BenchModel, ExpertKey, Key, NodeKey
from workstation.ui.canvas.legend import LayerNames
from workstation.ui.common import painting, theme
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import DisplayNames
from workstation.ui.widgets.basic import plain_tooltip

_TIME_WIDTH, _VALUE_WIDTH = 60, 88


def summary_of(stage: InspectionStage | str | None) -> tuple[str, Tone]:
    """Return a stage's best value and score, or the cause of its failure, with a tone."""
    if isinstance(stage, str):
        return stage, Tone.BAD
    if stage and stage.candidates:
        best = stage.candidates[0]
        return f"{best.value}  {min(best.score, 0.99):.0%}", Tone.PLAIN
    return ("–" if stage and stage.candidates is not None else ""), Tone.MUTED


class _Columns(QTreeWidget):
    def __init__(self, name: str, *widths: int) -> None:
        super().__init__(columnCount=1 + len(widths))
        self.setAccessibleName(name)
        self.setHeaderHidden(True)
        self.setRootIsDecorated(False)
        self.setIndentation(0)
        self.setStyleSheet("QTreeView::item { padding: 1px 2px; }")
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        for column, width in enumerate(widths, 1):
            self.setColumnWidth(column, width)


class StageList(_Columns):
    """The list shows each stage in order, with its best value and its time."""

    chosen = Signal(object)

    def __init__(self, bench: BenchModel) -> None:
        super().__init__("", _VALUE_WIDTH, _TIME_WIDTH)
        self.setAccessibleName(self.tr("Stages"))
        self._bench, self._layers = bench, LayerNames(self)
        self._rows: dict[Key, QTreeWidgetItem] = {}
        self.currentItemChanged.connect(self._choose)

    def title(self, key: Key) -> str:
        """Return a stage's name."""
        if isinstance(key, PreprocessingStep):
            return {
                PreprocessingStep.PAGE: self.tr("Scan"),
                PreprocessingStep.INK: self.tr("Ink"),
                PreprocessingStep.FORM: self.tr("Print removed"),
                PreprocessingStep.TEXT: self.tr("Lines of text"),
                PreprocessingStep.LINES: self.tr("The field's lines"),
                PreprocessingStep.MARKS: self.tr("As annotated"),
            }[key]
        return self._layers.title(key) if isinstance(key, Layer) else key.name

    def follow(self, current: Key | None) -> None:
        """Update the list from the model, and select the current stage."""
        self.blockSignals(True)
        if (keys := self._bench.keys()) != list(self._rows):
            self._fill(keys)
        for key, row in self._rows.items():
            self._describe(row, self._bench.stages.get(key))
        if current in self._rows:
            self.setCurrentItem(self._rows[current])
        self.blockSignals(False)

    def _fill(self, keys: list[Key]) -> None:
        headings: dict[type, str] = {
            PreprocessingStep: self.tr("Preprocessing"),
            NodeKey: self.tr("Reading"),
            Layer: self.tr("Structure"),
            ExpertKey: self.tr("Other experts"),
        }
        self.clear()
        self._rows = {}
        for key in keys:
            if heading := headings.pop(type(key), None):
                row = QTreeWidgetItem(self, [heading])
                row.setFlags(Qt.ItemFlag.NoItemFlags)
                row.setFont(0, theme.font(theme.SMALL_PIXELS, bold=True))
                row.setFirstColumnSpanned(True)
            row = self._rows[key] = QTreeWidgetItem(self, [f"  {self.title(key)}"])
            row.setToolTip(0, plain_tooltip(self.title(key)))
            for column in (1, 2):
                row.setTextAlignment(column, painting.RIGHT)
                row.setFont(column, theme.font(theme.SMALL_PIXELS))

    def _describe(self, row: QTreeWidgetItem, stage: InspectionStage | str | None) -> None:
        (text, tone), subject = summary_of(stage), self._bench.subject
        row.setToolTip(1, plain_tooltip(text))
        if isinstance(stage, InspectionStage) and stage.candidates:
            text = stage.candidates[0].value
            if subject and subject.truth:
                is_right = subject.is_true(stage.candidates[0])
                text, tone = (f"✓ {text}", Tone.GOOD) if is_right else (f"× {text}", Tone.BAD)
        row.setText(1, text)
        row.setForeground(1, theme.colours().of(tone))
        row.setText(2, self._time(stage.seconds) if isinstance(stage, InspectionStage) else "")
        row.setForeground(2, theme.colours().of(Tone.MUTED))

    def _time(self, seconds: float) -> str:
        if seconds < 1:
            return self.tr("{time:.0f} ms").format(time=1000 * seconds)
        return self.tr("{time:.1f} s").format(time=seconds)

    def _choose(self, row: QTreeWidgetItem | None) -> None:
        for key in [key for key, each in self._rows.items() if each is row]:
            self.chosen.emit(key)


class CandidateList(_Columns):
    """The list shows one stage's candidates, and ticks the true one."""

    def __init__(self, bench: BenchModel) -> None:
        super().__init__("", _TIME_WIDTH)
        self.setAccessibleName(self.tr("Candidates"))
        self._names = DisplayNames(self)
        self._bench = bench

    def show_stage(self, stage: InspectionStage | None) -> None:
        """List a stage's candidates, or nothing if it is None."""
        self.clear()
        subject, colours = self._bench.subject, theme.colours()
        if stage and stage.malformed:
            text = self.tr("Malformed: {text}").format(text=stage.malformed)
            QTreeWidgetItem(self, [text]).setForeground(0, colours.of(Tone.DOUBT))
        for candidate in (stage and stage.candidates) or ():
            is_true = bool(subject and subject.is_true(candidate))
            written = f"  {candidate.text}" if candidate.text != candidate.value else ""
            text = f"{'✓ ' if is_true else ''}{candidate.value}{written}"
            row = QTreeWidgetItem(self, [text, f"{candidate.score:.1%}"])
            row.setTextAlignment(1, painting.RIGHT)
            row.setToolTip(0, plain_tooltip(text))
            if is_true:
                row.setForeground(0, colours.of(Tone.GOOD))
        if stage and stage.candidates == ():
            why = self._names.abstention(stage.abstention)
            QTreeWidgetItem(self, [why]).setForeground(0, colours.of(Tone.MUTED))
