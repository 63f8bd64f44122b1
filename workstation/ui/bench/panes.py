"""Show the chosen stage and, for comparison, a pinned one, at the same zoom."""

from functools import partial

import pyqtgraph as pg
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QWidget

from recognizers import Box
from workstation.ui.bench.annotation_tools import DrawingBox
from workstation.ui.bench.pane import StagePane, room_around
from workstation.ui.canvas.overlays import OverlayPalette
from workstation.ui.canvas.page_canvas import ZOOM_STEP


class StagePanes(QWidget):
    """The two panes pan and zoom together."""

    def __init__(self) -> None:
        super().__init__()
        palette, self.drawing_box = OverlayPalette(), DrawingBox()
        self.chosen = StagePane(self.drawing_box, palette, self.tr("The chosen stage"))
        other = pg.ViewBox(lockAspect=True, invertY=True, enableMenu=False)
        self.pinned = StagePane(other, palette, self.tr("The pinned stage"))
        self._field, self._fitted = Box(0, 0, 1, 1), True
        self._layout = QBoxLayout(QBoxLayout.Direction.TopToBottom, self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(6)
        for pane in (self.chosen, self.pinned):
            self._layout.addWidget(pane, 1)
            pane.view_box.sigRangeChangedManually.connect(partial(self._follow, pane))
            pane.view_box.sigResized.connect(self._keep_view)
        self.pinned.hide()

    def fit(self, field: Box | None = None, closely: bool = False) -> None:
        """Show a box, with room for labels around it unless `closely`, or the last box again."""
        if field:
            self._field = field if closely else room_around(field)
        self._fitted = True
        self._arrange()
        for pane in (self.chosen, self.pinned):
            pane.fit(self._field)

    def zoom(self, steps: int) -> None:
        """Zoom in by some steps, or out if the number is negative."""
        self.chosen.view_box.scaleBy((ZOOM_STEP**-steps,) * 2)
        self._follow(self.chosen)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Rearrange the panes for the new size."""
        self._arrange()
        super().resizeEvent(event)

    def _arrange(self) -> None:
        """Put the panes side by side, unless the field shows larger with one above the other."""
        field, width, height = self._field, self.width(), self.height()
        stacked = min(width / field.width, height / 2 / field.height)
        is_wider = stacked > min(width / 2 / field.width, height / field.height)
        ways = QBoxLayout.Direction
        self._layout.setDirection(ways.TopToBottom if is_wider else ways.LeftToRight)

    def _follow(self, leader: StagePane, *_: object) -> None:
        self._fitted = False
        follower = self.pinned if leader is self.chosen else self.chosen
        follower.view_box.setRange(leader.view_box.viewRect(), padding=0)

    def _keep_view(self) -> None:
        if self._fitted:
            for pane in (self.chosen, self.pinned):
                pane.fit(self._field)
        else:
            self._follow(self.chosen)
