"""Build Qt's box layouts in one expression."""

from typing import TypeVar

from PySide6.QtCore import QCoreApplication, QEvent
from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QLayout, QVBoxLayout, QWidget

STRETCH = None
"""Among the items of a box, empty space that takes up whatever room is left."""

_Item = QWidget | QLayout | tuple[QWidget | QLayout, int] | None
_Margins = int | tuple[int, int, int, int] | None
_Layout = TypeVar("_Layout", bound=QBoxLayout)


def vbox(
    *items: _Item, parent: QWidget | None = None, margins: _Margins = None, spacing: int = -1
) -> QVBoxLayout:
    """Lay out widgets and layouts from top to bottom. An item may be paired with a stretch factor.

    The margins are left, top, right and bottom, or one number for all four. The margins and the
    spacing default to those of the style.
    """
    return _filled(
        QVBoxLayout(parent) if parent is not None else QVBoxLayout(), items, margins, spacing
    )


def hbox(
    *items: _Item, parent: QWidget | None = None, margins: _Margins = None, spacing: int = -1
) -> QHBoxLayout:
    """Lay out widgets and layouts from left to right, with the same arguments as `vbox`."""
    return _filled(
        QHBoxLayout(parent) if parent is not None else QHBoxLayout(), items, margins, spacing
    )


def _filled(layout: _Layout, items: tuple[_Item, ...], margins: _Margins, spacing: int) -> _Layout:
    if margins is not None:
        layout.setContentsMargins(*([margins] * 4 if isinstance(margins, int) else margins))
    layout.setSpacing(spacing)
    for item in items:
        member, stretch = item if isinstance(item, tuple) else (item, 0)
        if member is STRETCH:
            layout.addStretch()
        elif isinstance(member, QLayout):
            layout.addLayout(member, stretch)
        else:
            layout.addWidget(member, stretch)
    return layout


def lay_out_now() -> None:
    """Settle all pending layouts, so that a changed screen is painted once.

    Qt would otherwise paint it in the old places first, and again a moment later in the new.
    """
    # A widget that has just been shown asks for its paint with the second kind of event.
    for kind in (QEvent.Type.LayoutRequest, QEvent.Type.UpdateLater):
        QCoreApplication.sendPostedEvents(None, kind)
