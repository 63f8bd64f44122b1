"""Holds one line of writing or print, cut out of its sheet."""

from dataclasses import dataclass

from recognizers.imaging.ink import Ink, Mask, bounding_box, connected_components, dilated, px
from recognizers.model.geometry import Box

LEAST_WRITING_MM2 = 3.0
LEAST_WRITING_HEIGHT_MM = 1.6


@dataclass(frozen=True, slots=True)
class InkLine:
    """One line of one field, with all other ink removed. Its box is in the sheet's pixels."""

    box: Box
    ink: Ink
    unerased: Ink | None = None
    """The same ink with the erased box walls put back, if a stroke may have run along one."""


def ink_under_mask(ink: Ink, window: Box, mask: Mask) -> InkLine | None:
    """Return the ink under a mask of the window's size, or None if it is too little for writing."""
    if mask.sum() < LEAST_WRITING_MM2 * px(1) ** 2:
        return None
    if connected_components(mask)[1][1:, 3].max() < px(LEAST_WRITING_HEIGHT_MM):
        return None
    soft_edged = dilated(mask, 3, 3)
    box = bounding_box(soft_edged)
    return InkLine(box.moved(window.x, window.y), (ink[window.slices] * soft_edged)[box.slices])
