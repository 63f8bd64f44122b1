"""Work out which edges of a rectangle the mouse has taken hold of, and where it drags them."""

from PySide6.QtCore import QPointF, QRectF, Qt

MIN_DRAG_PIXELS = 4
"""A shorter movement with the button down is a click."""
_REACH_PIXELS = 6

Grip = tuple[bool, bool, bool, bool]
"""Whether each of the left, top, right and bottom edges moves with a drag."""
WHOLE: Grip = (True, True, True, True)
CURSORS: dict[Grip | None, Qt.CursorShape] = {
    WHOLE: Qt.CursorShape.SizeAllCursor,
    (True, False, False, False): Qt.CursorShape.SizeHorCursor,
    (False, False, True, False): Qt.CursorShape.SizeHorCursor,
    (False, True, False, False): Qt.CursorShape.SizeVerCursor,
    (False, False, False, True): Qt.CursorShape.SizeVerCursor,
    (True, True, False, False): Qt.CursorShape.SizeFDiagCursor,
    (False, False, True, True): Qt.CursorShape.SizeFDiagCursor,
    (False, True, True, False): Qt.CursorShape.SizeBDiagCursor,
    (True, False, False, True): Qt.CursorShape.SizeBDiagCursor,
}


def grip_at(place: QRectF, point: QPointF) -> Grip | None:
    """Return the edges near a point on the screen: all from inside, and None from outside."""
    reach = _REACH_PIXELS
    if not place.adjusted(-reach, -reach, reach, reach).contains(point):
        return None
    right, bottom = place.right() - point.x() < reach, place.bottom() - point.y() < reach
    left, top = point.x() - place.left() < reach, point.y() - place.top() < reach
    grip = left and not right, top and not bottom, right, bottom
    return grip if any(grip) else WHOLE


def dragged(place: QRectF, grip: Grip, shift: QPointF) -> QRectF:
    """Return the rectangle with the gripped edges shifted."""
    steps = (shift.x(), shift.y()) * 2
    moves = (step if is_held else 0 for is_held, step in zip(grip, steps, strict=True))
    return place.adjusted(*moves).normalized()
