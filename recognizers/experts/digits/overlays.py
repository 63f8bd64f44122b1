"""The cuts, the chosen path and the votes, for a person to inspect."""

import numpy as np
from numpy.typing import NDArray

from recognizers.experts.digits.committee import Committee
from recognizers.experts.digits.graph import SegmentationGraph
from recognizers.experts.digits.search import Path
from recognizers.trace import Cell, Layer, Polyline, Span, Table, Trace

CHOSEN_PATH = "chosen path"


def trace_of(graph: SegmentationGraph, path: Path) -> Trace:
    on_line = graph.writing.on_line
    cuts = (
        Polyline(Layer.DIGIT_CUTS, tuple(on_line(*point) for point in cut.points), cut.kind)
        for cut in graph.cuts
    )
    written = [
        (graph.boxes[arc], character)
        for arc, character in zip(path.arcs, path.characters, strict=True)
        if character
    ]
    foot = max(box.bottom for box, _ in written)
    spans = (
        Span(Layer.DIGIT_CUTS, (on_line(box.x, foot), on_line(box.right, foot)), CHOSEN_PATH, label)
        for box, label in written
    )
    return (*cuts, *spans)


def table_of(graph: SegmentationGraph, path: Path, committee: Committee) -> Table:
    """A column for each digit of the path, and a row for each classifier and combiner."""
    digits = {
        arc: character
        for arc, character in zip(path.arcs, path.characters, strict=True)
        if character.isdecimal()
    }
    opinions = committee.opinions(committee.votes(graph.glyphs(np.array(list(digits)))))
    rows = (
        (Cell(name), *map(_vote, beliefs, digits.values())) for name, beliefs in opinions.items()
    )
    return Table(("read as", *digits.values()), tuple(rows))


def _vote(belief: NDArray[np.floating], chosen: str) -> Cell:
    digit = str(belief.argmax())
    return Cell(digit, f"{belief.max():.0%}", stands_out=digit != chosen)
