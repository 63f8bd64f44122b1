"""Tint the ink that an examination found suspect. It lies on paper, so the colours are fixed."""

from functools import lru_cache

from PySide6.QtCore import QObject, QPointF
from PySide6.QtGui import QColor, QPainterPath, QPen, QPolygonF

from recognizers import ColourDepth, FindingKind, InkFinding, ReasonCode
from recognizers.decision.reasons import REASON_OF_FINDING
from workstation.ui.common.painting import cosmetic_pen

_COLOURS = {
    ReasonCode.CANCELLED: "#e02424",
    ReasonCode.ALTERED: "#d6249f",
    ReasonCode.SECOND_PEN: "#e09b00",
}
_FILL_OPACITY = 0.17
"""Faint enough that the clerk can still judge the colour of the ink under it."""


def colour_of(kind: FindingKind) -> QColor:
    """Return the colour of a kind of finding."""
    return QColor(_COLOURS[REASON_OF_FINDING[kind]])


@lru_cache(maxsize=32)
def tint_of(finding: InkFinding) -> tuple[QPainterPath, QPen, QColor]:
    """Return the outline of a finding in the upright page, with its pen and its fill."""
    path = QPainterPath()
    for region in finding.regions:
        part = QPainterPath()
        part.addPolygon(QPolygonF([QPointF(x, y) for x, y in region]))
        part.closeSubpath()
        path = path.united(part)
    fill = colour_of(finding.kind)
    pen = cosmetic_pen(fill, 1.5)
    fill.setAlphaF(_FILL_OPACITY)
    return path, pen, fill


class FindingNames(QObject):
    """`FindingNames` names the findings in the language of the interface."""

    def kind(self, kind: FindingKind) -> str:
        """Return the name of a kind of finding."""
        return {
            FindingKind.CANCELLING_LINES: self.tr("Cancelling lines"),
            FindingKind.CANCELLING_WORD: self.tr("Cancelling word"),
            FindingKind.STRUCK_THROUGH: self.tr("Struck through"),
            FindingKind.OVERWRITTEN: self.tr("Overwritten"),
            FindingKind.WRITTEN_ABOVE: self.tr("Written above the line"),
            FindingKind.ADDED_INK: self.tr("Another ink"),
        }[kind]

    def limit(self, depth: ColourDepth | None) -> str:
        """Say what a scan of this depth hides, or return "" if it hides nothing."""
        if depth is ColourDepth.GREY:
            return self.tr("Grey scan: a second pen of the same darkness may be missed.")
        if depth is ColourDepth.BITONAL:
            return self.tr("Black-and-white scan: a second pen will mostly be missed.")
        return ""
