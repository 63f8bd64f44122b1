"""Defines plots of an expert's workings as plain arrays, for the interface to draw."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from recognizers.model.geometry import Point


@dataclass(frozen=True, slots=True, eq=False)
class Curves:
    """Describes a line plot or a histogram of one or two named series."""

    title: str
    across: str
    up: str
    """`across` and `up` are the labels of the horizontal and the vertical axis."""
    x: NDArray[np.floating]
    curves: Mapping[str, NDArray[np.floating]]
    """The values at `x` of each series, by its name."""
    is_histogram: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Heatmap:
    """Describes a matrix to be shown as an image, perhaps with a path drawn over it."""

    title: str
    across: str
    down: str
    values: NDArray[np.floating]
    """The matrix, as (rows, columns)."""
    rows: tuple[str, ...] = ()
    """The names of the rows, if they have any."""
    path: tuple[Point, ...] = ()
    """Points as (column, row). The middle of the first cell is (0.5, 0.5)."""
    ink: NDArray[np.float32] | None = None
    """An image of the writing to show beside the matrix, spanning the same width."""


Plot = Curves | Heatmap
