"""Show examples as pictures, any of which can be opened on the bench."""

from collections.abc import Mapping, Sequence
from pathlib import PurePath

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from workstation.errors import WorkstationError
from workstation.services.common.session import Session
from workstation.services.research.evaluation.error_images import picture_of, subject_of
from workstation.services.research.evaluation.scoring.grades import ErrorKind, Grade
from workstation.services.research.evaluation.series import Series
from workstation.ui.common import painting
from workstation.ui.common.theme import Tone
from workstation.ui.evaluation.wording import EvaluationWording
from workstation.ui.widgets.basic import KeyButton, Label
from workstation.ui.widgets.boxes import hbox, vbox
from workstation.ui.widgets.tiles import GrowingTileGrid, Tile

_TILE_SIZE = (310, 116)
_LOOKS = {
    ErrorKind.WRONG_ACCEPTED: (Tone.BAD, "failed"),
    ErrorKind.WRONG_STOPPED: (Tone.DOUBT, "review"),
    ErrorKind.RIGHT_DOUBTED: (Tone.MUTED, "confirmed"),
    None: (Tone.GOOD, "confirmed"),
}


class ExampleGallery(QWidget):
    """The gallery has a tile for each example, and describes the selected one."""

    inspected = Signal(object)
    message = Signal(str, object)

    def __init__(self, session: Session, name: str, inspect: QAction) -> None:
        super().__init__()
        self._session, self._wording = session, EvaluationWording(self)
        self._series: Series | None = None
        self._places: Sequence[int] = ()
        self._earlier: Mapping[int, Grade] = {}
        self._nothing = ""
        self.grid = GrowingTileGrid(name, *_TILE_SIZE)
        self.detail = Label(wrap=True)
        self._open = KeyButton.for_action(inspect, self.tr("Open on the bench"))
        self.grid.moved.connect(self._show_detail)
        self.grid.enter_pressed.connect(self.inspect_current)
        self.grid.doubleClicked.connect(lambda: self.inspect_current())
        below = hbox((self.detail, 1), self._open)
        vbox((self.grid, 1), below, parent=self, margins=0)
        self.setFocusProxy(self.grid)

    def show_examples(
        self,
        series: Series,
        places: Sequence[int],
        nothing: str,
        earlier: Mapping[int, Grade] | None = None,
    ) -> None:
        """Show some examples, or the text `nothing`. `earlier` has their grades in another run."""
        self._series, self._places = series, places
        self._nothing, self._earlier = nothing, earlier or {}
        tiles = [self._tile(series, place) for place in places]
        self.grid.show_lazily(tiles, lambda at: picture_of(series, places[at], self._session))
        self._open.setVisible(bool(places))
        self.grid.setVisible(bool(places))
        self.detail.setAlignment(painting.LEFT if places else painting.CENTRE)
        self._show_detail()

    def inspect_current(self) -> None:
        """Open the selected example on the bench."""
        if not (self._series and self._places):
            return
        place = self._places[self.grid.position]
        try:
            subject = subject_of(self._series, place, self._session)
        except WorkstationError as error:
            self.message.emit(f"{self._series.run.examples[place].file}: {error}", Tone.BAD)
        else:
            self.inspected.emit(subject)

    def _tile(self, series: Series, place: int) -> Tile:
        grade, shown = series.grades[place], series.grade_at_fault(place)
        # The tile shows one field, which may be misread although the amount is right.
        is_misread = grade.is_right and not shown.is_right
        look = _LOOKS[ErrorKind.WRONG_STOPPED if is_misread else grade.fault]
        return Tile(None, self._wording.misreading(shown), f"{grade.score:.2f}", *look)

    def _show_detail(self) -> None:
        if not (self._series and self._places):
            self.detail.show_text(self._nothing, Tone.MUTED)
            return
        place, wording = self._places[self.grid.position], self._wording
        grade, file = self._series.grades[place], self._series.run.examples[place].file
        field = wording.target(self._series.field_at_fault(place))
        misreading = wording.misreading(self._series.grade_at_fault(place))
        parts = [wording.fault(grade.fault, self._series.target), f"{field}: {misreading}"]
        if before := self._earlier.get(place):
            parts.append(self.tr("{value} in the other").format(value=wording.value(before.read)))
        elif grade.rank:
            parts.append(self.tr("the truth is candidate {place}").format(place=grade.rank + 1))
        self.detail.show_text(" · ".join([*parts, PurePath(file).name]), Tone.PLAIN)
