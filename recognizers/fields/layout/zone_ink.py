"""Assigns each stroke on a sheet to the writing zone in which it was written.

Connected components vote with their pixels, so a stroke stays whole where it leaves its zone.
"""

from collections.abc import Iterable, Mapping
from dataclasses import replace

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.detection.ink_line import LEAST_WRITING_HEIGHT_MM, InkLine, ink_under_mask
from recognizers.fields.layout.labels import labels_on
from recognizers.fields.layout.registration import RegisteredForm, WritingZone
from recognizers.imaging.ink import (
    SURE_INK,
    Ink,
    Mask,
    connected_components,
    px,
    strokes_of,
)
from recognizers.imaging.lines import text_band
from recognizers.imaging.ruled_lines import Rule, erase
from recognizers.model.geometry import Box
from recognizers.model.records import Field

CLEAR_MAJORITY = 0.8
"""A stroke with this share of its votes from one zone is not cut."""
LARGEST_SPECK_MM2 = 0.2
SPECKLE_CELL_MM = 3.0
LEAST_SPECKS_PER_MM2 = 0.15
DETACHED_REACH_MM = 1.6
"""How far a dot, a bar or a comma lies from its letter."""
SAME_WORD_MM = 3.0
WALL_REACH_MM = 0.4
HEAVY_WALL = 1.35
"""A row of a wall with this many times its usual ink may hold a stroke too."""
LEAST_ERASED_ROWS = 0.15
"""A stroke was lost if the heavy rows left blank add up to this share of the writing's height."""


def without_form(ink: Ink, form: RegisteredForm) -> Ink:
    """Return the ink without the form's rules and listed labels."""
    clean = ink.copy()
    rules = [rule for rules in form.rules.values() for rule in rules]
    # Uprights first, or each would count as a stroke that crosses a horizontal rule.
    for rule in sorted(rules, key=lambda rule: not rule.upright):
        erase(clean, rule)
    for label in form.printed:
        clean[label.slices] = 0
    return clean


def with_walls(line: InkLine, ink: Ink, rules: Iterable[Rule]) -> InkLine:
    """Return the line with its `unerased` ink, given the sheet's ink and the erased rules.

    A stroke that runs along a wall is erased with it, which turns a 6 into a 0. The wall is then
    heavier in the stroke's rows than elsewhere.
    """
    top, bottom = text_band(line.ink)
    unerased = np.zeros_like(ink[line.box.slices])
    for rule in (each for each in rules if each.upright):
        column, reach = round(rule.level), px(WALL_REACH_MM)
        wall = Box.from_edges(column - reach, rule.start, column + reach + 1, rule.stop)
        if not line.box.x <= column < line.box.right or not ink[wall.slices].size:
            continue
        band = slice(max(wall.x - line.box.x, 0), wall.right - line.box.x)
        inked, remaining = ink[line.box.slices][:, band], line.ink[:, band]
        is_heavy = inked.sum(axis=1) > HEAVY_WALL * np.quantile(ink[wall.slices].sum(axis=1), 0.25)
        rows = np.arange(line.box.y, line.box.bottom)[: len(is_heavy)]
        # At its ends a wall meets the horizontal rules.
        is_heavy &= (rows > rule.start + reach) & (rows < rule.stop - reach)
        if (is_heavy & (remaining.max(axis=1) < SURE_INK)).sum() > LEAST_ERASED_ROWS * (
            bottom - top
        ):
            unerased[:, band] = inked * is_heavy[:, None]
    return replace(line, unerased=np.maximum(line.ink, unerased)) if unerased.any() else line


def writing_in(clean: Ink, form: RegisteredForm) -> Mapping[Field, tuple[InkLine, ...]]:
    """Return the written lines of each field but the signature. A blank field has none."""
    zones = [
        (field, zone)
        for field, zones in form.zones.items()
        for zone in zones
        if field is not Field.SIGNATURE
    ]
    bottom = max(zone.limit.bottom for _, zone in zones)
    clean = clean[: max(bottom, 1)]
    strokes = strokes_of(clean)
    if any(zone.labels for _, zone in zones):
        stats = connected_components(strokes)[1][1:]
        for label in [label for _, zone in zones for label in labels_on(zone, stats)]:
            strokes[label.slices] = False

    owners = _owners(strokes, [zone for _, zone in zones])
    written: dict[Field, tuple[InkLine, ...]] = {field: () for field, _ in zones}
    for number, (field, zone) in enumerate(zones, 1):
        limit = zone.limit.clipped(*clean.shape[::-1])
        if line := ink_under_mask(clean, limit, owners[limit.slices] == number):
            written[field] += (line,)
    return written


def _owners(strokes: Mask, zones: list[WritingZone]) -> NDArray[np.uint8]:
    """Return for each stroke pixel the number of its zone, from 1, or 0 for ink of no field."""
    cores = np.zeros(strokes.shape, np.uint8)
    for number, zone in enumerate(zones, 1):
        cores[zone.core.slices] = number
    labels, stats = connected_components(strokes)
    bins = len(zones) + 1
    votes = np.bincount(labels[strokes] * bins + cores[strokes], minlength=len(stats) * bins)
    votes = votes.reshape(-1, bins)
    outside, inside = votes[:, 0], votes[:, 1:]
    speck = stats[:, 4] <= LARGEST_SPECK_MM2 * px(1) ** 2
    dirt = _speckle(stats, speck)
    claimed = (inside.sum(axis=1) > outside / 3) & ~speck & ~dirt
    owners = np.where(claimed, inside.argmax(axis=1) + 1, 0).astype(np.uint8)[labels]

    shared = claimed & (inside.max(axis=1) < CLEAR_MAJORITY * inside.sum(axis=1))
    _cut_shared(owners, labels, stats, np.flatnonzero(shared), cores)
    _adopt_detached(owners, labels, stats, np.flatnonzero(~claimed & ~dirt)[1:], zones)
    return owners


def _speckle(stats: NDArray[np.int32], speck: Mask) -> Mask:
    """Mark the small components amid many specks, which are a binarised security pattern."""
    columns, rows = (stats[:, :2] // px(SPECKLE_CELL_MM)).T
    counts = np.zeros((rows.max() + 1, columns.max() + 1), np.float32)
    np.add.at(counts, (rows[speck], columns[speck]), 1 / SPECKLE_CELL_MM**2)
    crowded = cv2.blur(counts, (5, 3))[rows, columns] > LEAST_SPECKS_PER_MM2
    return np.asarray(crowded & (stats[:, 2:4].max(axis=1) < px(LEAST_WRITING_HEIGHT_MM)))


def _cut_shared(
    owners: NDArray[np.uint8],
    labels: NDArray[np.int32],
    stats: NDArray[np.int32],
    shared: NDArray[np.intp],
    cores: NDArray[np.uint8],
) -> None:
    """Separate the strokes of two fields that touch.

    A stroke that only strays into a zone, with no writing of that zone beside it, stays whole.
    """
    for label in shared:
        window = Box(*map(int, stats[label, :4])).grown(px(SAME_WORD_MM)).slices
        component = labels[window] == label
        neighbours = np.unique(owners[window][~component])
        seeds = cores[window] * (component & np.isin(cores[window], neighbours))
        if seeds.any():
            owners[window][component] = _spread(seeds, component)[component]


def _spread(seeds: NDArray[np.uint8], component: Mask) -> NDArray[np.uint8]:
    """Grow the seeds along the strokes until they meet (geodesic dilation)."""
    step = np.ones((3, 3), np.uint8)
    while (bare := component & (seeds == 0)).any():
        seeds[bare] = cv2.dilate(seeds, step)[bare]
    return seeds


def _adopt_detached(
    owners: NDArray[np.uint8],
    labels: NDArray[np.int32],
    stats: NDArray[np.int32],
    detached: NDArray[np.intp],
    zones: list[WritingZone],
) -> None:
    """Give dots, bars, commas and cut-off tails to the writing that they lie next to."""
    claimed = owners.copy()
    for label in detached:
        box = Box(*map(int, stats[label, :4]))
        around = claimed[box.grown(px(DETACHED_REACH_MM)).slices]
        if not around.any():
            continue
        number = int(np.bincount(around[around > 0]).argmax())
        zone = zones[number - 1]
        beside = box.x >= zone.core.right or box.right <= zone.core.x
        if zone.limit.joined(box) == zone.limit and not beside:
            owners[box.slices][labels[box.slices] == label] = number
