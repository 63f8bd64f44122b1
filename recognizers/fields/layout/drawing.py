"""Edits a layout as rectangles that a person draws, which snap to the print of one cheque."""

from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import TypeVar

import numpy as np

from recognizers.fields.boxes import find_box
from recognizers.fields.layout.labels import NEAR_THE_END_MM
from recognizers.fields.layout.registration import LETTER_BAND_MM, LONGEST_LABEL_MM, register
from recognizers.imaging.ink import PIXELS_PER_MM, Ink, px
from recognizers.imaging.ruled_lines import Ridges, Rule
from recognizers.model.geometry import Box
from recognizers.model.layout import Edges, FieldPlace, Guideline, Layout
from recognizers.model.records import AMOUNTS, Field

Item = TypeVar("Item")

SNAP_MM = 3.0
ON_PRINT_MM = 1.0
"""A part within this distance of a rule counts as lying on it."""
MEASURED_SLACK_MM = 1.0
"""The position tolerance of a layout once it has been fitted to a real cheque."""
DATE_CELLS = 8

_LINE_HEIGHT_MM = LETTER_BAND_MM[0]
_IN_READING_ORDER = (Field.DATE, Field.PAYEE, *AMOUNTS, Field.SIGNATURE)


class FieldGuide(Enum):
    """What a field is written on or in."""

    LINE = auto()
    BOX = auto()
    CELLS = auto()
    AREA = auto()


@dataclass(frozen=True, slots=True)
class LayoutPart:
    """One rectangle of a layout: a field, one of its lines or, without a field, a printed label."""

    field: Field | None
    index: int = 0

    def setting(self, layout: Layout) -> FieldGuide:
        """Return what the part is written on or in."""
        place = layout.fields[self.field] if self.field else None
        if place is None or place.area:
            return FieldGuide.AREA
        return (
            FieldGuide.LINE
            if place.lines
            else FieldGuide.CELLS
            if place.cells > 1
            else FieldGuide.BOX
        )

    def edges(self, layout: Layout) -> Edges:
        """Return the part's rectangle in millimetres. That of a line stands on its guideline."""
        if self.field is None:
            return layout.printed[self.index]
        place = layout.fields[self.field]
        if edges := place.box or place.area:
            return edges
        line = place.lines[self.index]
        return line.left, line.level - _LINE_HEIGHT_MM, line.runs_to, line.level

    def drawn(self, layout: Layout, edges: Edges) -> Layout:
        """Return the layout with this part moved to a new rectangle."""
        left, top, right, bottom = (round(float(edge), 1) for edge in edges)
        edges = left, top, right, bottom
        if self.field is None:
            return replace(layout, printed=_spliced(layout.printed, self.index, edges))
        place = layout.fields[self.field]
        if place.lines:
            old = place.lines[min(self.index, len(place.lines) - 1)]
            end = min(old.right, right) if left < old.right < old.runs_to else right
            return self.with_line(layout, Guideline(left, end, bottom, right, old.labels))
        place = replace(place, box=edges) if place.box else replace(place, area=edges)
        return replace(layout, fields={**layout.fields, self.field: place})

    def set_on(self, layout: Layout, setting: FieldGuide) -> Layout:
        """Return the layout with the part's whole field on a line, in a box or in an area."""
        assert self.field
        edges = left, _, right, bottom = self.edges(layout)
        place = {
            FieldGuide.LINE: FieldPlace(lines=(Guideline(left, right, bottom, right),)),
            FieldGuide.BOX: FieldPlace(box=edges),
            FieldGuide.CELLS: FieldPlace(box=edges, cells=DATE_CELLS),
            FieldGuide.AREA: FieldPlace(area=edges),
        }[setting]
        return replace(layout, fields={**layout.fields, self.field: place})

    def is_removable(self, layout: Layout) -> bool:
        """Return whether the layout is still complete without this part."""
        return self.field is None or len(layout.fields[self.field].lines) > 1

    def removed(self, layout: Layout) -> Layout:
        """Return the layout without this part."""
        if self.field is None:
            return replace(layout, printed=_spliced(layout.printed, self.index))
        lines = _spliced(layout.fields[self.field].lines, self.index)
        return replace(layout, fields={**layout.fields, self.field: FieldPlace(lines)})

    def with_line(self, layout: Layout, line: Guideline) -> Layout:
        """Return the layout with this part replaced by a guideline."""
        assert self.field
        lines = _spliced(layout.fields[self.field].lines, self.index, line)
        return replace(layout, fields={**layout.fields, self.field: FieldPlace(lines)})


def parts_of(layout: Layout) -> list[LayoutPart]:
    """Return every rectangle of a layout: the fields in reading order, then the labels."""
    fields = [
        LayoutPart(field, index)
        for field in _IN_READING_ORDER
        for index in range(len(layout.fields[field].lines) or 1)
    ]
    return fields + [LayoutPart(None, index) for index in range(len(layout.printed))]


def without_masked_labels(layout: Layout) -> Layout:
    """Return the layout with no search for the labels that it lists as printed.

    Once a label has been masked, a search for it would take handwriting instead.
    """

    def is_masked(line: Guideline, end: str) -> bool:
        at, middle = line.left if end == "left" else line.runs_to, line.level - _LINE_HEIGHT_MM / 2
        return any(
            abs((top + bottom) / 2 - middle) < _LINE_HEIGHT_MM
            and left - NEAR_THE_END_MM[end] <= at <= right + NEAR_THE_END_MM[end]
            for left, top, right, bottom in layout.printed
        )

    def pruned(line: Guideline) -> Guideline:
        return replace(line, labels=tuple(end for end in line.labels if not is_masked(line, end)))

    fields = {f: replace(p, lines=tuple(map(pruned, p.lines))) for f, p in layout.fields.items()}
    return replace(layout, fields=fields)


class PrintedRules:
    """The rules and boxes that are printed on one sheet, to which a layout's parts can snap."""

    def __init__(self, ink: Ink) -> None:
        self._ridges = Ridges(ink)

    def fitted(self, general: Layout) -> Layout:
        """Return a general layout moved onto this sheet's print, with little slack left."""
        layout = replace(general, slack=MEASURED_SLACK_MM, adapts=False)
        form = register(general, self._ridges)
        for part in parts_of(general):
            rules = form.rules[part.field] if part.field else ()
            if rules and part.setting(general) is not FieldGuide.LINE:
                corners = np.concatenate([rule.points() for rule in rules if rule.upright])
                around = Box.from_edges(*corners.min(axis=0), *corners.max(axis=0))
                layout = part.drawn(layout, _in_millimetres(around))
                layout = self.snapped(layout, part) or layout
            elif rules and part.field and (rule := form.zones[part.field][part.index].guideline):
                layout = _on_rule(layout, part, rule)
        return layout

    def snapped(self, layout: Layout, part: LayoutPart, reach: float = SNAP_MM) -> Layout | None:
        """Return the layout with a part moved onto the print, or None if there is none in reach."""
        box = Box.from_edges(*(edge * PIXELS_PER_MM for edge in part.edges(layout)))
        setting = part.setting(layout)
        if setting is FieldGuide.AREA or part.field is None:
            return None
        if setting is FieldGuide.LINE:
            line = layout.fields[part.field].lines[part.index]
            rule = self._rule_near(line, reach)
            return _on_rule(layout, part, rule) if rule else None
        found = find_box(self._ridges, box, layout.fields[part.field].cells, (px(reach),) * 2)
        return part.drawn(layout, _in_millimetres(found.box)) if found else None

    def bears(self, layout: Layout, part: LayoutPart) -> bool:
        """Return whether the sheet has a rule or a box where the part lies."""
        return self.snapped(layout, part, ON_PRINT_MM + layout.slack) is not None

    def _rule_near(self, line: Guideline, reach: float) -> Rule | None:
        length = line.right - line.left
        start, stop = px(line.left + length / 4), px(line.right - length / 4)
        rows = [row for row, _ in self._ridges.rows(start, stop)]
        row = min(rows, key=lambda each: abs(each - px(line.level)), default=None)
        if row is None or abs(row - px(line.level)) > px(reach):
            return None
        return self._ridges.follow(row, start, stop)


def _on_rule(layout: Layout, part: LayoutPart, rule: Rule) -> Layout:
    assert part.field
    line = layout.fields[part.field].lines[part.index]
    start, stop, level = (round(v / PIXELS_PER_MM, 1) for v in (rule.start, rule.stop, rule.level))
    left = start if abs(start - line.left) < LONGEST_LABEL_MM else line.left
    right = min(stop, line.runs_to)
    snapped = replace(line, left=left, right=right, level=level) if left < right else line
    return part.with_line(layout, snapped)


def _in_millimetres(box: Box) -> Edges:
    left, top, right, bottom = (e / PIXELS_PER_MM for e in (box.x, box.y, box.right, box.bottom))
    return left, top, right, bottom


def _spliced(items: tuple[Item, ...], index: int, *new: Item) -> tuple[Item, ...]:
    return (*items[:index], *new, *items[index + 1 :])
