"""Carries a field's ink through the operators, and maps results back to the original ink."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizers.experts.base import Guide, Opinion, Question
from recognizers.imaging.ink import Ink
from recognizers.imaging.slant import shear_transform
from recognizers.model.geometry import Point
from recognizers.model.records import PlacedCharacter
from recognizers.model.trace import mapped

DrawnPath = Sequence[Point]
"""A polyline that a person drew, in the pixels of the ink."""

GAP_AT_A_CUT = 0.6
"""Gap opened at a cut, in heights of the line. It is wider than any break within a word."""


@dataclass(frozen=True, slots=True)
class WorkingLine:
    """Holds one line of ink as the operators have changed it so far."""

    ink: Ink
    guide: Guide = field(default_factory=Guide)
    back: Callable[[Point], Point] = field(default=lambda point: point)
    """Maps a point of this ink to the line as it was found."""

    def sheared(self, across: float = 0, down: float = 0, stretch: float = 1) -> "WorkingLine":
        """Return the line with x moved to stretch * x + across * y, and y to y + down * x."""
        forward, size = shear_transform(self.ink.shape, across, down, stretch)
        reverse = cv2.invertAffineTransform(forward)
        cuts = tuple(float(forward[0] @ (x, len(self.ink) / 2, 1)) for x in self.guide.word_cuts)

        def back(point: Point) -> Point:
            x, y = reverse @ (*point, 1)
            return self.back((float(x), float(y)))

        ink = np.asarray(cv2.warpAffine(self.ink, forward, (max(size[0], 1), size[1])), np.float32)
        return WorkingLine(ink, replace(self.guide, word_cuts=cuts), back)

    def standing_on(self, baseline: DrawnPath) -> "WorkingLine":
        """Return the line with each column shifted vertically, so that the baseline is level."""
        height, width = self.ink.shape
        rows = _interpolated(baseline, width)
        lowest = float(rows.max())
        drops = (lowest - rows).astype(np.float32)
        y, x = np.indices((height + round(float(drops.max())), width), np.float32)
        ink = np.asarray(cv2.remap(self.ink, x, y - drops, cv2.INTER_LINEAR), np.float32)

        def back(point: Point) -> Point:
            drop = float(np.interp(point[0], np.arange(width), drops))
            return self.back((point[0], point[1] - drop))

        return WorkingLine(ink, replace(self.guide, baseline=lowest), back)

    def parted(
        self, word_cuts: Sequence[DrawnPath], digit_cuts: Sequence[DrawnPath] = ()
    ) -> "WorkingLine":
        """Return the line with a gap opened along each cut, so every expert sees the parts."""
        height, width = self.ink.shape
        cuts = [
            _interpolated([(y, x) for x, y in cut], height) for cut in (*word_cuts, *digit_cuts)
        ]
        paths = np.reshape(cuts, (len(cuts), height))
        gaps = np.round(GAP_AT_A_CUT * height + np.ptp(paths, axis=1)).astype(np.intp)
        columns = np.arange(width)
        passed = columns >= paths[..., None]
        shifted = columns + np.tensordot(gaps, passed, axes=1)
        ink = np.zeros((height, width + int(gaps.sum())), np.float32)
        np.put_along_axis(ink, shifted, self.ink, axis=1)
        middles = paths[:, height // 2]
        opened = middles + gaps / 2 + (middles[:, None] > middles) @ gaps

        def back(point: Point) -> Point:
            row = shifted[min(max(round(point[1]), 0), height - 1)]
            return self.back((float(np.interp(point[0], row, columns)), point[1]))

        guide = replace(
            self.guide,
            word_cuts=tuple(sorted(opened[: len(word_cuts)].tolist())),
            digits_are_cut=self.guide.digits_are_cut or bool(digit_cuts),
        )
        return WorkingLine(ink, guide, back)


def _interpolated(path: DrawnPath, length: int) -> NDArray[np.float64]:
    """Return the path's y at each whole x, extrapolating in a straight line beyond its ends."""
    x, y = np.array(sorted(path), float).T
    places = np.arange(length)
    slope = (y[-1] - y[0]) / max(x[-1] - x[0], 1)
    beyond = places - np.clip(places, x[0], x[-1])
    return np.asarray(np.interp(places, x, y) + np.clip(slope, -1, 1) * beyond)


@dataclass(frozen=True, slots=True)
class FieldInk:
    """Holds the working lines of a field, and the question that was asked about it."""

    asked: Question
    """The question about the ink as it was found."""
    lines: tuple[WorkingLine, ...]

    @classmethod
    def of(cls, question: Question) -> "FieldInk":
        """Return the question's ink before any operator has changed it."""
        return cls(question, tuple(map(WorkingLine, question.lines)))

    @property
    def written(self) -> list[int]:
        """Return the indices of the lines that no operator has wiped blank."""
        return [number for number, line in enumerate(self.lines) if line.ink.max() > 0]

    @property
    def question(self) -> Question:
        """Return the question about the ink as it is now, without the blank lines."""
        lines = [self.lines[number] for number in self.written]
        inks, guides = [line.ink for line in lines], [line.guide for line in lines]
        return replace(self.asked, lines=inks, guides=guides)

    def each(self, change: Callable[[WorkingLine], WorkingLine]) -> "FieldInk":
        """Return the field with a change applied to each line that is not blank."""
        lines = (change(line) if line.ink.max() > 0 else line for line in self.lines)
        return replace(self, lines=tuple(lines))

    def repainted(self, change: Callable[[Ink], Ink]) -> "FieldInk":
        """Return the field with a change applied that alters pixels but moves nothing."""
        return self.each(lambda line: replace(line, ink=np.asarray(change(line.ink), np.float32)))

    def as_found(self, opinion: Opinion) -> Opinion:
        """Return an opinion of `question` with its places mapped back to the original lines."""
        written = self.written

        def placed(character: PlacedCharacter) -> PlacedCharacter:
            line = self.lines[number := written[character.line]]
            column, _ = line.back((character.column, len(line.ink) / 2))
            return PlacedCharacter(character.text, number, column)

        opinion = replace(opinion, characters=tuple(map(placed, opinion.characters)))
        if not opinion.traces:
            return opinion
        drawn = dict(zip(written, opinion.traces, strict=False))
        traces = (
            mapped(drawn.get(number, ()), line.back) for number, line in enumerate(self.lines)
        )
        return replace(opinion, traces=tuple(traces))
