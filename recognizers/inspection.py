"""A closer look at one field of a cheque that has been read: how each expert gets its answer."""

import time
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from recognizers.experts.base import Question
from recognizers.experts.registry import expert_named, experts_for
from recognizers.fusion.panel import Panel
from recognizers.grammars.scripts import Script
from recognizers.language import Language
from recognizers.layout.sheet import Sheet
from recognizers.layout.writing import Line
from recognizers.records import Candidate, ChequeReading, Field
from recognizers.trace import Table, Trace, mapped

_HANDWRITTEN = (Field.LEGAL_AMOUNT, Field.COURTESY_AMOUNT, Field.DATE, Field.PAYEE)


@dataclass(frozen=True, slots=True)
class ExpertReading:
    candidates: tuple[Candidate, ...]
    trace: Trace
    table: Table | None
    seconds: float


class Inspection:
    """Nothing is worked out until it is asked for. Traces are in the upright page."""

    def __init__(
        self,
        panel: Panel,
        sheet: Sheet,
        reading: ChequeReading,
        field: Field,
        lines: Sequence[Line],
    ) -> None:
        self._sheet, self._lines, self._field = sheet, lines, field
        self._asked: list[tuple[Question, Language | None]] = []
        if lines:
            language = reading.fields[Field.LEGAL_AMOUNT].language
            asked = panel.questions(field, [line.ink for line in lines], reading.account, language)
            self._asked = sorted(asked, key=lambda pair: bool(pair[1] and pair[1].name != language))

    @cached_property
    def structure(self) -> Trace:
        """Basic lines, segments, graph, structures and singularities, of Latin handwriting."""
        from recognizers.structure.overlays import structure_trace

        is_latin = self._asked and self._asked[0][0].script is Script.LATIN
        if not is_latin or self._field not in _HANDWRITTEN:
            return ()
        return self._on_page([structure_trace(line.ink) for line in self._lines])

    @cached_property
    def experts(self) -> dict[str, ExpertReading]:
        """Every expert that can read the field, each alone."""
        return {name: self._reading_by(name) for name in experts_for(self._field) if self._asked}

    def words_of(self, amount: Decimal) -> Trace:
        """The amount's words, laid along the ink of the legal amount as well as they fit."""
        from recognizers.learning.alignment import words_along

        if self._field is not Field.LEGAL_AMOUNT:
            return ()
        return self._on_page(words_along(self._asked, amount))

    def _reading_by(self, name: str) -> ExpertReading:
        expert, start = expert_named(name), time.thread_time()
        opinion = expert.read(replace(self._asked[0][0], trace=True))
        seconds = time.thread_time() - start
        return ExpertReading(
            opinion.candidates, self._on_page(opinion.traces), opinion.table, seconds
        )

    def _on_page(self, traces: Sequence[Trace]) -> Trace:
        return on_page(traces, self._lines, self._sheet)


def on_page(traces: Sequence[Trace], lines: Sequence[Line], sheet: Sheet) -> Trace:
    """Each line's trace, moved from its pixels to those of the upright page."""

    def moved(trace: Trace, line: Line) -> Trace:
        return mapped(
            trace, lambda at: sheet.point_on_page((at[0] + line.box.x, at[1] + line.box.y))
        )

    return tuple(shape for pair in zip(traces, lines, strict=False) for shape in moved(*pair))
