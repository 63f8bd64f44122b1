"""Draw the box of a field on the bench, where it can be dragged."""

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QPainterPath, QPainterPathStroker

from recognizers import Box
from workstation.ui.bench.pane import REACH_PIXELS
from workstation.ui.canvas.field_box import CURRENT_COLOUR

_MIN_BOX_PIXELS = 8


class AnnotationBox(pg.ROI):  # type: ignore[misc]
    """The box is grabbed only by its edge, so that its inside can be panned and drawn on."""

    def __init__(self) -> None:
        pens = dict.fromkeys(
            ("pen", "hoverPen", "handlePen", "handleHoverPen"), pg.mkPen(CURRENT_COLOUR, width=2)
        )
        super().__init__((0, 0), rotatable=False, **pens)
        self.handleSize = 4
        for x, y in ((0, 0), (0, 1), (1, 0), (1, 1)):
            self.addScaleHandle((x, y), (1 - x, 1 - y))
        self.setAcceptedMouseButtons(Qt.MouseButton.LeftButton)
        self.setCursor(Qt.CursorShape.SizeAllCursor)

    def box(self) -> Box:
        """Return the box in the page's pixels."""
        (x, y), (width, height) = self.pos(), self.size()
        return Box.from_edges(x, y, x + width, y + height)

    def place(self, box: Box) -> None:
        """Move the box without signalling that a drag has finished."""
        self.setPos((box.x, box.y), update=False)
        size = (max(box.width, _MIN_BOX_PIXELS), max(box.height, _MIN_BOX_PIXELS))
        self.setSize(size, finish=False)

    def shape(self) -> QPainterPath:
        """Return the band along the edge, in which the mouse takes hold of the box."""
        outline, stroker = QPainterPath(), QPainterPathStroker()
        outline.addRect(self.boundingRect())
        stroker.setWidth(REACH_PIXELS * (self.pixelWidth() or 1))
        return stroker.createStroke(outline)
