"""Defines the preprocessing operators, which change the ink before an expert reads it."""

from collections.abc import Callable
from functools import partial

import cv2
import numpy as np

from recognizers.fields.crops import LEAST_RULE_COVERAGE
from recognizers.fields.layout.zone_ink import LARGEST_SPECK_MM2
from recognizers.flow.field_ink import FieldInk, WorkingLine
from recognizers.flow.operator import FlowOperator, Toolbox
from recognizers.imaging.ink import (
    FAINTEST_INK,
    PIXELS_PER_MM,
    SURE_INK,
    Ink,
    connected_components,
    dilated,
    hysteresis,
    px,
)
from recognizers.imaging.lines import evenly_inked, slope_of
from recognizers.imaging.ruled_lines import without_rules
from recognizers.imaging.slant import slant_of
from recognizers.model.wiring import Parameter


def _threshold(ink: Ink, faint: float, sure: float, binary: bool) -> Ink:
    strokes = hysteresis(ink, faint, max(sure, faint))
    return strokes * ink.max() if binary else strokes * ink


def _despeckle(ink: Ink, area: float) -> Ink:
    labels, stats = connected_components(ink > FAINTEST_INK)
    is_speck = stats[:, cv2.CC_STAT_AREA] <= area * PIXELS_PER_MM**2
    is_speck[0] = False
    return ink * ~dilated(is_speck[labels], 3, 3)


def _smooth(ink: Ink, radius: float) -> Ink:
    return np.asarray(cv2.GaussianBlur(ink, (0, 0), radius * PIXELS_PER_MM))


def _pen_width(ink: Ink, change: float) -> Ink:
    pen = cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (px(abs(change)) + 1,) * 2)
    return np.asarray((cv2.dilate if change > 0 else cv2.erode)(ink, pen))


def _level(line: WorkingLine, measure: bool, degrees: float) -> WorkingLine:
    """Remove the line's slope, unless it already stands on a drawn baseline."""
    if line.guide.baseline is not None:
        return line
    slope = slope_of(line.ink) if measure else 0.0
    return line.sheared(down=_tangent(degrees) - slope)


def _deslant(line: WorkingLine, measure: bool, degrees: float) -> WorkingLine:
    slant = slant_of(line.ink) if measure else 0.0
    return line.sheared(across=_tangent(degrees) - slant)


def _stretch(line: WorkingLine, factor: float) -> WorkingLine:
    return line.sheared(stretch=factor)


def _tangent(degrees: float) -> float:
    return float(np.tan(np.radians(degrees)))


def _operator(
    apply: Callable[..., FieldInk],
    name: str,
    change: Callable[..., object],
    summary: str,
    *parameters: Parameter,
) -> FlowOperator:
    def run(field_ink: FieldInk, **settings: object) -> FieldInk:
        return apply(field_ink, partial(change, **settings))

    return FlowOperator(name, Toolbox.PREPARATION, summary, run, parameters=parameters)


_repainting, _moving = partial(_operator, FieldInk.repainted), partial(_operator, FieldInk.each)
_MEASURE = Parameter("measure", True, "Take out the angle that is measured")

OPERATORS = (
    _repainting(
        "threshold",
        _threshold,
        "Keeps faint ink only where it touches sure ink.",
        Parameter("faint", FAINTEST_INK, "The least darkness of a stroke", 0, 1),
        Parameter("sure", SURE_INK, "The darkness that a stroke must reach somewhere", 0, 1),
        Parameter("binary", False, "Make every stroke equally dark"),
    ),
    _repainting(
        "despeckle",
        _despeckle,
        "Wipes small pieces of ink.",
        Parameter("area", LARGEST_SPECK_MM2, "The largest speck, in mm²", 0, 10),
    ),
    _repainting(
        "smooth",
        _smooth,
        "Blurs the ink.",
        Parameter("radius", 0.1, "The blur's radius, in mm", 0.01, 1),
    ),
    _repainting(
        "pen-width",
        _pen_width,
        "Thickens or thins the strokes.",
        Parameter("change", 0.125, "The width to add, in mm; under 0 it thins", -0.5, 1),
    ),
    _repainting("even-ink", evenly_inked, "Brings pale strokes to full strength."),
    _repainting(
        "erase-rules",
        lambda ink, coverage: without_rules(ink, coverage),
        "Erases level lines, but not the strokes that cross them.",
        Parameter(
            "coverage", LEAST_RULE_COVERAGE, "The share of the width that a rule covers", 0.1, 1
        ),
    ),
    _moving(
        "level",
        _level,
        "Shears a sloping line until it is level.",
        _MEASURE,
        Parameter("degrees", 0.0, "Then lower the right end by this much", -15, 15),
    ),
    _moving(
        "deslant",
        _deslant,
        "Shears the stems upright.",
        _MEASURE,
        Parameter("degrees", 0.0, "Then lean them left by this much", -45, 45),
    ),
    _moving(
        "stretch",
        _stretch,
        "Widens or narrows the writing.",
        Parameter("factor", 1.2, "The factor on the width", 0.4, 2.5),
    ),
)
