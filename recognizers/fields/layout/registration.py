"""Registers a layout on the rules and boxes that a sheet really has."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from recognizers.fields.boxes import RuledBox, find_box
from recognizers.imaging.ink import PIXELS_PER_MM, px
from recognizers.imaging.ruled_lines import Ridges, Rule
from recognizers.model.geometry import Box
from recognizers.model.layout import Edges, FieldPlace, Guideline, Layout
from recognizers.model.records import Field

LARGEST_SHIFT_MM = 6.0
"""The most that cutting and scanning shift the whole form."""
SHIFT_WEIGHT = 0.25
"""The cost of the largest shift, against 1 for each rule that is found."""
BOX_AGREEMENT_MM = 1.0
"""Where lines and boxes disagree on the shift, lines are sought this close to the boxes' shift."""
BOX_REACH_IN_SLACKS = (3.5, 2.0)
"""How far a box is sought, across and down. Banks move their boxes more than their lines."""
LETTER_BAND_MM = (5.0, 0.6)
"""The heights above the guideline of the top and the bottom of the body of the writing."""
FLOURISH_MM = 5.0
"""How far ascenders and descenders go beyond that band."""
LONGEST_LABEL_MM = 38.0
BOX_INSET_MM = 0.9
BOX_OVERFLOW_MM = (4.0, 3.0)
COMB_OVERFLOW_MM = (1.5, 1.0)
"""How far strokes are followed outside a box and outside a comb, across and down."""


@dataclass(frozen=True, slots=True)
class WritingZone:
    """Where one line of a field is written."""

    core: Box
    """Ink here belongs to the field."""
    limit: Box
    """The strokes that start in the core are followed as far as this box."""
    guideline: Rule | None = None
    labels: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class RegisteredForm:
    """A layout as it was found on one sheet, in that sheet's pixels."""

    layout: Layout
    rules: Mapping[Field, tuple[Rule, ...]]
    zones: Mapping[Field, tuple[WritingZone, ...]]
    printed: tuple[Box, ...]
    fit: float
    """The share of the layout's lines and boxes that the sheet has."""


def register(layout: Layout, ridges: Ridges) -> RegisteredForm:
    """Find the shift under which a layout best meets the sheet's rules, and place every field."""
    lines = [line for place in layout.fields.values() for line in place.lines]
    down, rows = _match_guidelines(lines, layout.slack, ridges, _shifts(0, LARGEST_SHIFT_MM))
    boxes = {
        field: _box(place, layout.slack, down, ridges)
        for field, place in layout.fields.items()
        if place.box
    }
    offsets = [
        found.box.corners[0] - _in_pixels(edges).corners[0]
        for field, found in boxes.items()
        if found and (edges := layout.fields[field].box)
    ]
    across, boxes_down = map(round, np.mean(offsets, axis=0).tolist()) if offsets else (0, down)
    if len(offsets) > 1 and abs(boxes_down - down) > px(layout.slack):
        # Where one rule is faint, evenly spaced lines fit as well a whole line further on.
        down, rows = _match_guidelines(
            lines, layout.slack, ridges, _shifts(boxes_down, BOX_AGREEMENT_MM)
        )

    rules: dict[Field, tuple[Rule, ...]] = {}
    zones: dict[Field, tuple[WritingZone, ...]] = {}
    for field, place in layout.fields.items():
        if edges := place.box or place.area:
            found = boxes.get(field)
            box = found.writable if found else _in_pixels(edges).moved(across, down)
            zones[field], rules[field] = (_box_zone(box, place),), found.rules if found else ()
        else:
            zones[field] = tuple(
                _line_zone(line, rows[line], (across, down), ridges) for line in place.lines
            )
            rules[field] = tuple(zone.guideline for zone in zones[field] if zone.guideline)
    printed = tuple(_in_pixels(edges).moved(across, down) for edges in layout.printed)
    fit = np.mean([part is not None for part in (*rows.values(), *boxes.values())])
    return RegisteredForm(layout, rules, zones, printed, float(fit))


def _in_pixels(edges: Edges) -> Box:
    return Box.from_edges(*(edge * PIXELS_PER_MM for edge in edges))


def _middle_span(line: Guideline) -> tuple[int, int]:
    """Return the columns of a guideline that are clear of its labels and of the account box."""
    length = line.right - line.left
    return px(line.left + 0.35 * length), px(line.left + 0.85 * length)


def _shifts(around: int, reach_mm: float) -> NDArray[np.intp]:
    return around + np.arange(-px(reach_mm), px(reach_mm) + 1)


def _match_guidelines(
    lines: list[Guideline], slack: float, ridges: Ridges, shifts: NDArray[np.intp]
) -> tuple[int, dict[Guideline, int | None]]:
    """Return the vertical shift under which the lines best meet rules, and the row of each."""
    total = -SHIFT_WEIGHT * np.abs(shifts) / px(LARGEST_SHIFT_MM)
    matches = []
    for line in lines:
        rows, coverage = np.array([(0, 0.0), *ridges.rows(*_middle_span(line))]).T
        miss = np.abs(rows - px(line.level) - shifts[:, None]) / px(slack)
        scores = np.where(miss <= 1, coverage * (1 - miss**2 / 2), 0)
        total += scores.max(axis=1)
        matches.append(rows[scores.argmax(axis=1)].astype(int))
    best = int(total.argmax())
    found = {line: int(rows[best]) or None for line, rows in zip(lines, matches, strict=True)}
    return int(shifts[best]), found


def _box(place: FieldPlace, slack: float, down: int, ridges: Ridges) -> RuledBox | None:
    assert place.box
    across = max(BOX_REACH_IN_SLACKS[0] * slack, LARGEST_SHIFT_MM)
    reach = px(across), px(BOX_REACH_IN_SLACKS[1] * slack)
    return find_box(ridges, _in_pixels(place.box).moved(0, down), place.cells, reach)


def _box_zone(box: Box, place: FieldPlace) -> WritingZone:
    if place.area:
        return WritingZone(box, box.grown(px(FLOURISH_MM)))
    across, down = map(px, COMB_OVERFLOW_MM if place.cells > 1 else BOX_OVERFLOW_MM)
    limit = Box.from_edges(box.x - across, box.y - down, box.right + across, box.bottom + down)
    inset = px(BOX_INSET_MM)
    return WritingZone(
        Box.from_edges(box.x + 2, box.y + inset, box.right - 2, box.bottom - inset), limit
    )


def _line_zone(
    line: Guideline, row: int | None, shift: tuple[int, int], ridges: Ridges
) -> WritingZone:
    rule = ridges.follow(row, *_middle_span(line)) if row else None
    guideline_row = rule.level if rule else px(line.level) + shift[1]
    left = px(line.left) + shift[0]
    if rule and rule.start < left + px(LONGEST_LABEL_MM):
        left = rule.start
    top, bottom = (guideline_row - px(height) for height in LETTER_BAND_MM)
    core = Box.from_edges(left, top, px(line.runs_to) + shift[0], bottom)
    return WritingZone(core, core.grown(px(FLOURISH_MM)), rule, line.labels)
