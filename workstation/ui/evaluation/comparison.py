"""Compare one run with another, and show the examples on which they differ.

A *run* evaluates several readers on some examples. A *series* is what one of those readers made of
one *target*, which is a field or the decided amount. Two series are compared at a time.
"""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from workstation.services.research.evaluation.comparison import SeriesComparison, compare
from workstation.services.research.evaluation.series import Series
from workstation.ui.common.theme import Tone
from workstation.ui.evaluation.gallery import ExampleGallery
from workstation.ui.evaluation.table import MetricsRow, MetricsTable
from workstation.ui.evaluation.wording import EvaluationWording
from workstation.ui.widgets.basic import Label
from workstation.ui.widgets.boxes import hbox, vbox
from workstation.ui.widgets.controls import OptionBox


class ComparisonPane(QWidget):
    """The pane shows two series' metrics, and whether their difference is significant."""

    def __init__(self, gallery: ExampleGallery) -> None:
        super().__init__()
        self.gallery = gallery
        self._wording = EvaluationWording(self)
        self._series: Series | None = None
        self.other = OptionBox[Series](self.tr("The run to compare with"))
        self.conclusion = Label(bold=True)
        self._table = MetricsTable(self.tr("The two runs"))
        self._table.setSelectionMode(MetricsTable.SelectionMode.NoSelection)
        self._table.setHeaderHidden(True)
        # These margins line the columns up with the headings of the table above.
        self._table.setViewportMargins(9, 0, 9, 0)
        self.other.currentIndexChanged.connect(lambda: self._show())
        above = hbox((self.other, 2), (self.conclusion, 3), spacing=12)
        vbox(above, self._table, (gallery, 1), parent=self, margins=0)
        self.setFocusProxy(self.other)

    def show_series(self, series: Series, everything: Sequence[Series]) -> None:
        """Show a series, and offer the others of the same target to compare it with."""
        self._series = series
        others = [each for each in everything if each.target == series.target and each != series]
        others.sort(key=lambda each: each.run.source != series.run.source)
        self.other.offer(others, self._title)
        self._show()

    def _title(self, series: Series) -> str:
        wording, run = self._wording, series.run
        return (
            f"{wording.source(run)} · {wording.reader(series.trial.reader)} · {wording.time(run)}"
        )

    def _show(self) -> None:
        series, other = self._series, self.other.chosen
        assert series
        comparison = compare(other, series) if other else None
        self.other.setVisible(other is not None)
        self._table.setVisible(bool(comparison and comparison.earlier))
        if not (other and comparison and comparison.earlier):
            alone = self.tr("Change something and run again, to see what it did.")
            apart = self.tr("The two have no example in common.")
            self.conclusion.show_text(apart if other else alone, Tone.MUTED)
            self.gallery.show_examples(series, (), "")
            return
        self._table.show_lines(
            [
                MetricsRow(title, self._wording.reader(each.trial.reader), metrics, each.target)
                for title, each, metrics in (
                    (self.tr("The other"), other, comparison.before),
                    (self.tr("This one"), series, comparison.after),
                )
            ]
        )
        self.conclusion.show_text(*self._conclusion(comparison))
        changed, if_none = [*comparison.lost, *comparison.gained], self.tr("No example changed.")
        self.gallery.show_examples(series, changed, if_none, comparison.earlier)

    def _conclusion(self, comparison: SeriesComparison) -> tuple[str, Tone]:
        gained, lost = len(comparison.gained), len(comparison.lost)
        if not comparison.is_significant:
            judgement, tone = self.tr("That is within chance"), Tone.PLAIN
        elif gained > lost:
            judgement, tone = self.tr("This one is better"), Tone.GOOD
        else:
            judgement, tone = self.tr("This one is worse"), Tone.BAD
        text = self.tr("Became right: {gained}. Became wrong: {lost}. {judgement} (p = {p:.2g}).")
        return text.format(
            gained=gained, lost=lost, judgement=judgement, p=comparison.p_value
        ), tone
