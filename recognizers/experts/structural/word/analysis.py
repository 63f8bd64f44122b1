"""Analyses one line of Latin writing, computing each result when it is first asked for."""

from dataclasses import dataclass
from functools import cached_property

from recognizers.experts.structural.word.singularities import Singularity, singularities_of
from recognizers.experts.structural.word.stems import Stem, stems_of
from recognizers.experts.structural.word.structures import Structure, structures_of
from recognizers.imaging.ink import Ink
from recognizers.imaging.strokes.graph import StrokeGraph, stroke_graph
from recognizers.imaging.strokes.normalisation import NormalisedLine, normalise_line


@dataclass(frozen=True)
class WordStructure:
    """Gives the stroke graph, structures and singularities of normalised writing."""

    body: NormalisedLine

    @cached_property
    def graph(self) -> StrokeGraph:
        """Return the graph of the strokes."""
        return stroke_graph(self.body.mask)

    @cached_property
    def structures(self) -> tuple[Structure, ...]:
        """Return the loops, ascenders and other structures, from left to right."""
        return structures_of(self.body, self.graph)

    @cached_property
    def stems(self) -> list[Stem]:
        """Return the strokes that may be ascenders or descenders, from left to right."""
        return stems_of(self.body, self.graph, self.structures)

    @cached_property
    def singularities(self) -> tuple[Singularity, ...]:
        """Return the likely places of d, l, q and t, from left to right."""
        return singularities_of(self.body, self.stems)


def structure_of(line: Ink, baseline: float | None = None) -> WordStructure | None:
    """Return the analysis of a word or a line of words, or None if there is no writing."""
    body = normalise_line(line, baseline)
    return WordStructure(body) if body else None
