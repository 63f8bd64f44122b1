"""A line's structure as shapes to draw on it."""

from collections.abc import Iterator

import cv2
import numpy as np

from recognizers.geometry import Point
from recognizers.imaging.ink import Ink
from recognizers.structure.body import MARGIN, X_HEIGHT
from recognizers.structure.skeleton import Path
from recognizers.structure.structures import Kind
from recognizers.structure.word import WordStructure, structure_of
from recognizers.trace import Layer, Marker, Polyline, Shape, Trace, mapped

PATH_TOLERANCE = 0.8
"""In pixels of the body: how far a drawn path may leave the skeleton."""
DRAWING_ORDER = (
    Kind.SEGMENT, Kind.CONVEXITY, Kind.CONCAVITY, Kind.LOOP, Kind.ASCENDER, Kind.DESCENDER,
)  # fmt: skip
"""Structures share ink, and the larger is drawn over its parts."""


def structure_trace(line: Ink) -> Trace:
    """In the line's own pixels. Orientations are named as they are once the slant is corrected."""
    word = structure_of(line)
    return mapped(tuple(_shapes(word)), word.body.source_point) if word else ()


def _shapes(word: WordStructure) -> Iterator[Shape]:
    body, graph = word.body, word.graph
    width = body.mask.shape[1]
    columns = np.linspace(MARGIN, width - MARGIN, width // X_HEIGHT + 2).tolist()
    for kind, row in (("upper", body.baseline - X_HEIGHT), ("lower", body.baseline)):
        yield Polyline(Layer.BASIC_LINES, tuple((x, row) for x in columns), f"{kind} line")
    for arc in graph.arcs:
        yield Polyline(Layer.SEGMENTS, _drawn(arc.path), arc.orientation.name.lower())
        first, last = (graph.nodes[node].point for node in arc.nodes)
        yield Polyline(Layer.GRAPH, (first, last), "arc")
    for node in graph.nodes:
        yield Marker(Layer.GRAPH, (node.point,), node.region.value)
    for structure in sorted(word.structures, key=lambda each: DRAWING_ORDER.index(each.kind)):
        yield Polyline(Layer.STRUCTURES, _drawn(structure.path), structure.kind.name.lower())
    for each in word.singularities:
        if each.is_plain:
            yield Marker(Layer.SINGULARITIES, (each.tip,), each.method.value, each.letter)


def _drawn(path: Path) -> tuple[Point, ...]:
    # OpenCV would take a path that ends where it starts for a polygon, and move its start.
    opened = path[: max(len(path) - 1, 1)].astype(np.int32)
    corners = cv2.approxPolyDP(opened, PATH_TOLERANCE, closed=False)
    return tuple((float(x), float(y)) for x, y in (*corners.reshape(-1, 2), path[-1]))
