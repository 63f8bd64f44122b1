"""Show one run's metrics, and four closer looks at the row that is selected."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QStackedWidget, QWidget

from workstation.services.common.session import Session
from workstation.services.research.evaluation.frauds import fraud_rows
from workstation.services.research.evaluation.runs import EvaluationRun
from workstation.services.research.evaluation.series import Series
from workstation.ui.common.actions import add_action
from workstation.ui.common.theme import Tone
from workstation.ui.evaluation.comparison import ComparisonPane
from workstation.ui.evaluation.confusion import ConfusionPane
from workstation.ui.evaluation.frauds import FraudCounts
from workstation.ui.evaluation.gallery import ExampleGallery
from workstation.ui.evaluation.table import MetricsRow, MetricsTable
from workstation.ui.evaluation.threshold import ThresholdPane
from workstation.ui.evaluation.wording import EvaluationWording
from workstation.ui.widgets.basic import KeyButton, Label, button_row, card, title_of
from workstation.ui.widgets.boxes import hbox, vbox

_LEAST_PANE_HEIGHT = 290


class ResultsPanel(QWidget):
    """The panel has a table of series above the tabs that look closer at one."""

    inspected = Signal(object)
    message = Signal(str, object)

    def __init__(self, session: Session, report: QAction) -> None:
        super().__init__()
        self._wording = EvaluationWording(self)
        self._series: Sequence[Series] = ()
        self._everything: Sequence[Series] = ()
        self.menu = QMenu(self.tr("&View"), self)
        add = partial(add_action, self.menu)
        self._turns = [
            add(title, partial(self.switch_to, place), f"Ctrl+{place + 1}")
            for place, title in enumerate(
                (
                    self.tr("&Errors"),
                    self.tr("&Threshold"),
                    self.tr("&Confusion"),
                    self.tr("C&ompare"),
                )
            )
        ]
        self.menu.addSeparator()
        inspect = add(self.tr("Open on the &bench"), self._inspect, "Ctrl+I")
        self._save = add(self.tr("&Put the threshold into force"), self._adopt, "Ctrl+S")
        self.title = Label(pixels=19, bold=True)
        self.cautions = Label(tone=Tone.DOUBT, wrap=True)
        self.table = MetricsTable(self.tr("Figures"))
        self.frauds = FraudCounts()
        self.errors = ExampleGallery(session, self.tr("Errors"), inspect)
        self.threshold = ThresholdPane(self._save)
        self.confusion = ConfusionPane(
            ExampleGallery(session, self.tr("Examples of the cell"), inspect)
        )
        self.comparison = ComparisonPane(
            ExampleGallery(session, self.tr("Examples that differ"), inspect)
        )
        self._galleries = (self.errors, self.confusion.gallery, self.comparison.gallery)
        self._tabs = [KeyButton.for_action(action, title_of(action)) for action in self._turns]
        self._panes = QStackedWidget()
        self._lay_out(report)
        for gallery in self._galleries:
            gallery.inspected.connect(self.inspected)
            gallery.message.connect(self.message)
        self.table.currentItemChanged.connect(lambda: self._show_pane())

    @property
    def current(self) -> Series | None:
        """Return the selected series, if there is one."""
        return self._series[self.table.position] if self._series else None

    def show_run(self, run: EvaluationRun, everything: Sequence[Series]) -> None:
        """Show a run, selecting the row most like the one that was selected before."""
        before, wording = self.current, self._wording
        self._series = [each for each in everything if each.run is run]
        self._everything = everything
        self.title.show_text(f"{wording.source(run)} · {wording.time(run)}")
        self.cautions.show_text(wording.cautions(run))
        self.cautions.setVisible(bool(self.cautions.text()))
        self.frauds.show_rows(fraud_rows(run))
        lines = [
            MetricsRow(
                wording.target(s.target), wording.reader(s.trial.reader), s.metrics, s.target
            )
            for s in self._series
        ]
        likeness = [
            (each.target == before.target, each.trial.reader == before.trial.reader)
            for each in self._series
            if before
        ]
        self.table.show_lines(lines, likeness.index(max(likeness)) if likeness else 0)
        self._show_pane()

    def switch_to(self, place: int) -> None:
        """Show the tab at this position, and give it the focus."""
        self._panes.setCurrentIndex(place)
        self._show_pane()
        if pane := self._panes.currentWidget():
            pane.setFocus()

    def shut_down(self) -> None:
        """Stop loading pictures."""
        for gallery in self._galleries:
            gallery.grid.shut_down()

    def _show_pane(self) -> None:
        series, pane = self.current, self._panes.currentWidget()
        for place, tab in enumerate(self._tabs):
            fill = Tone.ACCENT if place == self._panes.currentIndex() else None
            tab.set_content(tab.title, tab.key, fill=fill)
        self._save.setEnabled(False)
        if series is None:
            return
        if isinstance(pane, ExampleGallery):
            pane.show_examples(
                series,
                series.faults,
                self.tr("This row has no errors. Choose another in the table above."),
            )
        elif isinstance(pane, ComparisonPane):
            pane.show_series(series, self._everything)
        elif isinstance(pane, ThresholdPane | ConfusionPane):
            pane.show_series(series)

    def _inspect(self) -> None:
        for gallery in self._galleries:
            if gallery.isVisible():
                gallery.inspect_current()
                return

    def _adopt(self) -> None:
        if self.threshold.isVisible():
            self.threshold.adopt()

    def _lay_out(self, report: QAction) -> None:
        heading = hbox((self.title, 1), KeyButton.for_action(report, self.tr("Report…")))
        metrics = card()
        vbox(self.table, self.frauds, spacing=2, parent=metrics, margins=(8, 4, 8, 4))
        layout = vbox(heading, self.cautions, metrics, parent=self, margins=0, spacing=8)
        tabs = button_row()
        layout.addLayout(tabs)
        for tab in self._tabs:
            tabs.addWidget(tab)
        self._panes.setMinimumHeight(_LEAST_PANE_HEIGHT)
        layout.addWidget(self._panes, 1)
        for pane in (self.errors, self.threshold, self.confusion, self.comparison):
            self._panes.addWidget(pane)
