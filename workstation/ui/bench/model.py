"""Hold what is on the bench, and compute its stages in the background."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeVar

from PySide6.QtCore import QObject, Signal

from recognizers import Box, Field, Inspection, Layer, Wiring
from recognizers.experts.registry import experts_for
from recognizers.flow.editing import in_order, unrestricted_operators
from recognizers.inspection.stages import InspectionStage, PreprocessingStep
from recognizers.model.annotations import Annotation, Annotations
from workstation.services.common.session import Session
from workstation.services.research.bench import BenchReader, trial_wirings
from workstation.services.research.subjects import BenchSubject, annotations_of
from workstation.ui.canvas.overlays import STRUCTURE_LAYERS
from workstation.ui.common.background import BackgroundRunner

Result = TypeVar("Result")


@dataclass(frozen=True, slots=True)
class NodeKey:
    """The key names the stage that is one node of the wiring."""

    name: str


@dataclass(frozen=True, slots=True)
class ExpertKey:
    """The key names the stage that is one expert reading alone."""

    name: str


Key = PreprocessingStep | NodeKey | Layer | ExpertKey
"""A stage: a step before the wiring, a node, a layer of the structure, or an expert alone."""


@dataclass(frozen=True, slots=True)
class _Opened:
    reader: BenchReader
    field: Field
    box: Box
    annotations: Annotations
    trial: Wiring | None
    inspection: Inspection


class BenchModel(QObject):
    """The model computes one stage at a time, visible ones first, to stay responsive."""

    opened = Signal()
    refused = Signal(str)
    changed = Signal()
    """The annotations or the wiring have changed, and perhaps the list of stages too."""
    arrived = Signal(object)

    def __init__(self, parent: QObject, session: Session) -> None:
        super().__init__(parent)
        self._session, self._background = session, BackgroundRunner(self)
        self.subject: BenchSubject | None = None
        self.field = Field.COURTESY_AMOUNT
        self.machine_box = Box(0, 0, 0, 0)
        self.annotations = Annotations()
        self.trial: Wiring | None = None
        self.inspection: Inspection | None = None
        self.stages: dict[Key, InspectionStage | str] = {}
        """The stages that are up to date. A text in place of one is the cause of its failure."""
        self._reader: BenchReader | None = None
        self._wanted: list[Key] = []
        self._feeds_back = True
        self._inspected: Annotation | None = None
        self._turn, self.is_busy = 0, False

    @property
    def annotation(self) -> Annotation:
        """Return the annotation of the current field."""
        return self.annotations.of(self.field)

    @property
    def wiring(self) -> Wiring:
        """Return the wiring on trial, or else the profile's own."""
        assert self.inspection
        return self.trial or self.inspection.wiring

    def keys(self) -> list[Key]:
        """Return the key of every stage, in the order in which they are listed."""
        if not self.inspection:
            return []
        used = unrestricted_operators(self.wiring)
        return [
            *self.inspection.steps,
            *map(NodeKey, in_order(self.wiring)),
            *(STRUCTURE_LAYERS if self.inspection.has_structure else ()),
            *(ExpertKey(name) for name in experts_for(self.field) if name not in used),
        ]

    def open(self, subject: BenchSubject) -> None:
        """Load a subject in the background, and emit `opened` or `refused`."""
        session, old, feeds_back = self._session, self._reader, self._feeds_back
        field = subject.field or Field.COURTESY_AMOUNT
        is_same = bool(old and replace(old.subject, field=subject.field) == subject)
        self.subject, self.inspection, self.stages = subject, None, {}

        def job() -> _Opened:
            reader = (
                old if old and is_same and not subject.is_crop else BenchReader(session, subject)
            )
            placement = reader.reading.placement if reader.reading else None
            annotations = annotations_of(session, subject).on(placement)
            inspection = reader.inspection(
                field, annotations.of(field) if feeds_back else Annotation()
            )
            trial = trial_wirings(session, subject.profile).get(field)
            _ = inspection.steps, experts_for(field)
            return _Opened(reader, field, reader.box_of(field), annotations, trial, inspection)

        self._turn += 1
        self._start(job, self._take, self.refused.emit)

    def clear(self) -> None:
        """Take the subject off the bench, and discard pending results."""
        self.subject, self.inspection, self.stages = None, None, {}
        self._turn += 1

    def want(self, *keys: Key) -> None:
        """Compute these stages before any others."""
        self._wanted = list(keys)
        self._go_on()

    def annotate(self, annotations: Annotations) -> None:
        """Replace the annotations, and read again if the change affects the reading."""
        self.annotations = annotations
        self.changed.emit()
        self._go_on()

    def feed_back(self, feeds_back: bool) -> None:
        """Set whether the annotations steer the reading."""
        self._feeds_back = feeds_back
        self._go_on()

    def rewire(self, trial: Wiring | None) -> None:
        """Replace the wiring on trial, and compute its nodes again."""
        self.trial = trial
        self._turn += 1
        self.stages = {key: each for key, each in self.stages.items() if type(key) is not NodeKey}
        self.changed.emit()
        self._go_on()

    def shut_down(self) -> None:
        """Discard pending results, and wait for the background work to end."""
        self._turn += 1
        self._background.close()

    def _fed_back(self) -> Annotation:
        return replace(self.annotation, text="") if self._feeds_back else Annotation()

    def _take(self, opened: _Opened) -> None:
        self._reader, self.field, self.machine_box = opened.reader, opened.field, opened.box
        self.annotations, self.trial = opened.annotations, opened.trial
        self._inspected, self.inspection = self._fed_back(), opened.inspection
        self.stages = dict(opened.inspection.steps.items())
        self.opened.emit()

    def _go_on(self) -> None:
        reader, inspection, field, fed = self._reader, self.inspection, self.field, self._fed_back()
        if self.is_busy or not (reader and inspection):
            return
        if fed != self._inspected:
            self._inspected = fed

            def job() -> tuple[Inspection, dict[PreprocessingStep, InspectionStage]]:
                again = reader.inspection(field, fed)
                return again, again.steps

            self._start(job, self._renew, self.refused.emit, even_if_rewired=True)
            return
        known, wiring = self.keys(), self.wiring
        eager = (key for key in known if type(key) is NodeKey)
        missing = (
            key for key in (*self._wanted, *eager) if key in known and key not in self.stages
        )
        if (key := next(missing, None)) is not None:
            self._start(
                lambda: _work_out(inspection, wiring, key),
                lambda stage: self._arrive(key, stage),
                lambda cause: self._arrive(key, cause),
            )

    def _renew(self, found: tuple[Inspection, dict[PreprocessingStep, InspectionStage]]) -> None:
        self.inspection, self.stages = found[0], dict(found[1].items())
        self.changed.emit()
        for key in found[1]:
            self.arrived.emit(key)

    def _arrive(self, key: Key, stage: InspectionStage | str) -> None:
        self.stages[key] = stage
        self.arrived.emit(key)

    def _start(
        self,
        job: Callable[[], Result],
        done: Callable[[Result], None],
        failed: Callable[[str], None],
        even_if_rewired: bool = False,
    ) -> None:
        turn, subject, self.is_busy = self._turn, self.subject, True

        def end(tell: Callable[[], None]) -> None:
            if turn == self._turn or (even_if_rewired and subject is self.subject):
                tell()
            self.is_busy = False
            self._go_on()

        self._background.start(
            job, lambda result: end(lambda: done(result)), lambda cause: end(lambda: failed(cause))
        )


def _work_out(inspection: Inspection, wiring: Wiring, key: Key) -> InspectionStage:
    match key:
        case NodeKey(name):
            return inspection.stage(wiring, name)
        case ExpertKey(name):
            return inspection.alone(name)
        case Layer():
            whole = inspection.structure_stage
            return replace(whole, trace=tuple(each for each in whole.trace if each.layer is key))
    return inspection.steps[key]
