"""Presents each step of a field's reading as images, shapes, plots and candidates."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

import numpy as np

from recognizers.experts.base import Abstention, Opinion
from recognizers.flow.digits import DigitPieces, DigitVotes
from recognizers.flow.field_ink import FieldInk, WorkingLine
from recognizers.imaging.baseline import baseline_of
from recognizers.imaging.ink import Ink
from recognizers.imaging.profiles import profiles_of
from recognizers.model.geometry import Box, Image, Point
from recognizers.model.plots import Plot
from recognizers.model.records import Candidate
from recognizers.model.trace import Layer, Polyline, Table, Trace, mapped

# The pieces of digits take these colours in turn. The last is the paper's.
_PIECE_COLOURS = np.array(
    [(31, 95, 209), (224, 123, 0), (0, 156, 143), (214, 36, 159), (255, 255, 255)], np.uint8
)


class PreprocessingStep(StrEnum):
    """Names the stages that come before the wiring."""

    PAGE = "page"
    INK = "ink"
    FORM = "form"
    TEXT = "text"
    """The lines of text on the whole cheque, and why some were chosen for the field."""
    LINES = "lines"
    MARKS = "marks"
    """The lines, deskewed and split as a person marked them."""


@dataclass(frozen=True, slots=True, eq=False)
class Picture:
    """Holds an image to show, and where it lies on the page."""

    pixels: Image
    origin: Point = (0, 0)
    zoom: float = 1.0
    """The size of one pixel on the page. `origin` is the image's top left corner there."""


@dataclass(frozen=True, slots=True, eq=False)
class InspectionStage:
    """Holds all that is shown of one step."""

    seconds: float
    pictures: tuple[Picture, ...]
    trace: Trace = ()
    plots: tuple[Plot, ...] = ()
    candidates: tuple[Candidate, ...] | None = None
    """The candidates, or None for a stage that gives no opinion."""
    malformed: str | None = None
    table: Table | None = None
    lies_on_page: bool = False
    """Whether the pictures are parts of the page's ink, each in its place."""
    is_moved: bool = False
    """Whether the pictures were sheared, stretched or split, and no longer match the page."""
    extent: Box | None = None
    """The part of the page that the stage is about, if that is more than the field."""
    abstention: Abstention | None = None
    """Why an expert gives no candidates, if it says why."""


@dataclass(frozen=True, slots=True)
class InkTransform:
    """Maps between the page and the ink, which is at the working resolution."""

    origin: Point
    zoom: float
    lines: Sequence[Box]
    """The box of each line, in the ink's pixels."""

    def picture(self, ink: Ink, box: Box | None = None) -> Picture:
        """Return ink as a dark-on-light picture, placed at the corner of `box`."""
        shade = 1 - ink / max(float(ink.max(initial=0)), 0.5)
        corner = self.point_on_page((box.x, box.y) if box else (0, 0))
        return Picture((255 * shade.clip(0, 1)).astype(np.uint8), corner, self.zoom)

    def on_page(self, traces: Sequence[Trace]) -> Trace:
        """Return the lines' traces, moved from each line's pixels to those of the page."""

        def moved(trace: Trace, line: Box) -> Trace:
            return mapped(trace, lambda at: self.point_on_page((at[0] + line.x, at[1] + line.y)))

        pairs = zip(traces, self.lines, strict=False)
        return tuple(shape for pair in pairs for shape in moved(*pair))

    def on_line(self, number: int, trace: Trace) -> Trace:
        """Return shapes of the page in the pixels of one line."""
        (left, top), line = self.origin, self.lines[number]
        return mapped(
            trace,
            lambda at: ((at[0] - left) / self.zoom - line.x, (at[1] - top) / self.zoom - line.y),
        )

    def point_on_page(self, point: Point) -> Point:
        """Return where a point of the ink lies on the page."""
        x, y = (start + self.zoom * along for start, along in zip(self.origin, point, strict=True))
        return round(x, 1), round(y, 1)


def stage_of(
    value: object, seconds: float, transform: InkTransform, found: tuple[Picture, ...]
) -> InspectionStage:
    """Return the stage for an operator's result.

    An opinion is drawn on `found`, the pictures of the lines as they were found.
    """
    match value:
        case FieldInk():
            return _of_ink(value, seconds, transform)
        case DigitPieces():
            return _of_pieces(value, seconds, transform)
        case DigitVotes():
            return _of_votes(value, seconds, transform)
    assert isinstance(value, Opinion)
    trace = transform.on_page(value.traces)
    opinion = value.candidates, value.malformed, value.table
    return InspectionStage(
        seconds, found, trace, value.plots, *opinion, lies_on_page=True, abstention=value.abstention
    )


def _of_ink(field_ink: FieldInk, seconds: float, transform: InkTransform) -> InspectionStage:
    """Return the stage of some ink, which is drawn from its line's corner even if it was moved."""
    pictures = tuple(
        map(transform.picture, (line.ink for line in field_ink.lines), transform.lines)
    )
    suffixes = [f", line {n + 1}" if len(pictures) > 1 else "" for n in range(len(pictures))]
    plots = (
        plot
        for line, suffix in zip(field_ink.lines, suffixes, strict=True)
        for plot in profiles_of(line.ink, suffix)
    )
    trace = transform.on_page(list(map(_guides, field_ink.lines)))
    found = field_ink.asked.lines
    is_moved = [line.ink.shape for line in field_ink.lines] != [ink.shape for ink in found]
    return InspectionStage(
        seconds, pictures, trace, tuple(plots), lies_on_page=not is_moved, is_moved=is_moved
    )


def _guides(line: WorkingLine) -> Trace:
    (height, width), row = line.ink.shape, line.guide.baseline
    cuts = tuple(Polyline(Layer.WORD_CUTS, ((x, 0), (x, height))) for x in line.guide.word_cuts)
    if not line.ink.max():
        return cuts
    ends = baseline_of(line.ink) if row is None else ((0, row), (width, row))
    degrees = np.degrees(np.arctan2(ends[0][1] - ends[1][1], ends[1][0] - ends[0][0]))
    return (Polyline(Layer.BASELINES, ends, note=f"rises by {degrees:.1f}°"), *cuts)


def _of_pieces(pieces: DigitPieces, seconds: float, transform: InkTransform) -> InspectionStage:
    """Return the stage of a normalised line of digits, with each piece in its own colour."""
    from recognizers.experts.digits.overlays import cuts_of

    if not (writing := pieces.writing):
        return InspectionStage(seconds, ())
    owners = np.full(writing.mask.shape, -1)
    for number, piece in enumerate(pieces.segmentation.pieces):
        owners[piece.box.slices][piece.mask] = number % (len(_PIECE_COLOURS) - 1)
    scale, (left, top) = float(writing.to_line[1, 1]), writing.on_line(0, len(owners) / 2)
    top -= scale * len(owners) / 2
    line = transform.lines[pieces.field_ink.written[0]]
    placed = replace(
        transform,
        origin=transform.point_on_page((line.x + left, line.y + top)),
        zoom=transform.zoom * scale,
        lines=[Box(0, 0, 0, 0)],
    )
    picture = Picture(_PIECE_COLOURS[owners], placed.origin, placed.zoom)
    trace = placed.on_page([cuts_of(pieces.segmentation.cuts)])
    return InspectionStage(seconds, (picture,), trace, is_moved=True)


def _of_votes(votes: DigitVotes, seconds: float, transform: InkTransform) -> InspectionStage:
    from recognizers.experts.digits.overlays import votes_plot

    plots = (votes_plot(votes.arc_votes),) if votes.arc_votes else ()
    return replace(_of_pieces(votes.pieces, seconds, transform), plots=plots)
