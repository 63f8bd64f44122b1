"""Shows every stage of one field's reading, and how each expert reaches its answer."""

import time
from collections.abc import Hashable
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from recognizers.experts.base import Abstention, QuestionsByLanguage
from recognizers.experts.registry import experts_for
from recognizers.flow.field_ink import DrawnPath, FieldInk, WorkingLine
from recognizers.flow.running import NodeResult, WiringRun
from recognizers.flow.wiring_validation import check
from recognizers.grammars.scripts import Script
from recognizers.inspection.preprocessing import Preprocessing
from recognizers.inspection.stages import InspectionStage, PreprocessingStep, stage_of
from recognizers.model.records import Candidate, Field
from recognizers.model.trace import Layer, Table, Trace, mapped
from recognizers.model.wiring import Node, Wiring

_HANDWRITTEN = frozenset(Field) - {Field.MICR, Field.SIGNATURE}
_RESULTS_KEPT = 200


@dataclass(frozen=True, slots=True)
class ExpertReading:
    """Holds what one expert makes of a field on its own.

    Attributes
    ----------
    candidates
        Its values, best first.
    trace
        Its shapes, in the pixels of the upright page.
    table
        Intermediate results that cannot be drawn on the image, if it has any.
    seconds
        The processor time that it took.
    abstention
        Why it has no candidates, if it says why.

    Examples
    --------
    >>> found = ExpertReading((Candidate("12.00", "12/-", 0.9),), (), None, 0.02)
    >>> found.candidates[0].value
    '12.00'
    """

    candidates: tuple[Candidate, ...]
    trace: Trace
    table: Table | None
    seconds: float
    abstention: Abstention | None = None


class Inspection:
    """Gives a closer look at one field, as `Reader.inspect` and `Reader.inspect_crop` return it.

    Each result is computed when it is first asked for, and then kept. Shapes are in the pixels of
    the upright page. Only one thread may use an inspection at a time.

    Attributes
    ----------
    wiring
        The wiring that the reader uses for this field.

    Examples
    --------
    >>> import numpy as np
    >>> from recognizers import Reader, load_profile
    >>> blank = np.full((80, 400), 255, np.uint8)
    >>> inspection = Reader(load_profile("india")).inspect_crop(blank, Field.LEGAL_AMOUNT)
    >>> inspection.experts, inspection.structure
    ({}, ())
    """

    def __init__(
        self,
        wiring: Wiring,
        asked: QuestionsByLanguage,
        preprocessing: Preprocessing,
        marks: Trace = (),
    ) -> None:
        self.wiring = wiring
        self._asked, self._marks = asked, marks
        self._transform, self._stages, self._text = (
            preprocessing.transform,
            preprocessing.stages,
            preprocessing.text,
        )
        self._known: dict[Hashable, NodeResult] = {}

    @property
    def is_blank(self) -> bool:
        """Return whether the field has no ink."""
        return not self._asked

    @cached_property
    def steps(self) -> dict[PreprocessingStep, InspectionStage]:
        """Return the preprocessing stages, from the page to the lines that the wiring is given."""
        known = {**self._stages, **({PreprocessingStep.TEXT: self._text()} if self._text else {})}
        steps = {step: known[step] for step in PreprocessingStep if step in known}
        if self.is_blank:
            return steps
        found, seconds = (
            FieldInk.of(self._asked[0][0]),
            self._stages[PreprocessingStep.LINES].seconds,
        )
        steps[PreprocessingStep.LINES] = stage_of(found, seconds, self._transform, ())
        if self._marks:
            start = time.thread_time()
            steps[PreprocessingStep.MARKS] = stage_of(
                self._source, time.thread_time() - start, self._transform, ()
            )
        return steps

    def stage(self, wiring: Wiring, node: str) -> InspectionStage:
        """Return what one node of a wiring gives.

        After an edit, only what depends on the edit runs again.
        """
        needed = wiring.leading_to(node)
        check(needed, with_output=False)
        if self.is_blank:
            return InspectionStage(0.0, (), candidates=(), lies_on_page=True)
        if len(self._known) > _RESULTS_KEPT:
            self._known.clear()
        result = WiringRun(needed, self._source, self._known).result(node)
        found = self._stages[PreprocessingStep.LINES].pictures
        return stage_of(result.value, result.seconds, self._transform, found)

    def alone(self, expert: str) -> InspectionStage:
        """Return what the named expert gives when no other operator runs."""
        return self.stage(Wiring(self.wiring.field, expert, {expert: Node(expert)}), expert)

    @cached_property
    def experts(self) -> dict[str, ExpertReading]:
        """Return the reading of every expert that can read the field, by the expert's name."""
        names = experts_for(self.wiring.field) if self._asked else []
        return {
            name: ExpertReading(
                stage.candidates or (), stage.trace, stage.table, stage.seconds, stage.abstention
            )
            for name, stage in zip(names, map(self.alone, names), strict=True)
        }

    @property
    def structure(self) -> Trace:
        """Return the basic lines, graph, structures and singularities of Latin handwriting."""
        return self.structure_stage.trace if self.has_structure else ()

    @property
    def has_structure(self) -> bool:
        """Return whether the field is Latin handwriting, whose structure can be shown."""
        is_latin = bool(self._asked) and self._asked[0][0].script is Script.LATIN
        return is_latin and self.wiring.field in _HANDWRITTEN

    @cached_property
    def structure_stage(self) -> InspectionStage:
        """Return the field's structure as a stage, with its images and its time."""
        from recognizers.experts.structural.word.overlays import structure_trace

        start = time.thread_time()
        traces = [
            mapped(structure_trace(line.ink, line.guide.baseline), line.back)
            for line in self._source.lines
        ]
        found = self._stages[PreprocessingStep.LINES].pictures
        trace = self._transform.on_page(traces)
        return InspectionStage(time.thread_time() - start, found, trace, lies_on_page=True)

    def words_of(self, amount: Decimal) -> Trace:
        """Align the words of an amount with the ink of the legal amount, however badly they fit.

        Parameters
        ----------
        amount
            The amount that the words are taken to say.

        Returns
        -------
        tuple of Span
            A labelled bracket under each word. Other fields have none.
        """
        from recognizers.learning.alignment import words_along

        if self.wiring.field is not Field.LEGAL_AMOUNT:
            return ()
        return self._transform.on_page(words_along(self._asked, amount))

    @cached_property
    def _source(self) -> FieldInk:
        question = replace(self._asked[0][0], trace=True, plots=True)
        lines = (
            _marked(WorkingLine(ink), self._marks_on(number))
            for number, ink in enumerate(question.lines)
        )
        return FieldInk(question, tuple(lines))

    def _marks_on(self, number: int) -> Trace:
        """Return the drawn marks that are nearest to one line's middle, in that line's pixels."""
        transform = self._transform

        def distance(line: int, mark: Trace) -> float:
            [shape] = transform.on_line(line, mark)
            row = sum(y for _, y in shape.points) / len(shape.points)
            return abs(row - transform.lines[line].height / 2)

        lines = range(len(transform.lines))
        own = (m for m in self._marks if min(lines, key=lambda n: distance(n, (m,))) == number)
        return transform.on_line(number, tuple(own))


def _marked(line: WorkingLine, marks: Trace) -> WorkingLine:
    """Return the line with its drawn baseline made level, and gaps opened at its drawn cuts."""

    def paths(layer: Layer) -> list[DrawnPath]:
        return [mark.points for mark in marks if mark.layer is layer]

    if baselines := paths(Layer.BASELINES):
        line = line.standing_on([point for each in baselines for point in each])
        # The cuts are shifted down with their columns, by the inverse of `back`.
        marks = mapped(marks, lambda at: (at[0], 2 * at[1] - line.back(at)[1]))
    words, digits = paths(Layer.WORD_CUTS), paths(Layer.DIGIT_CUTS)
    return line.parted(words, digits) if words or digits else line
