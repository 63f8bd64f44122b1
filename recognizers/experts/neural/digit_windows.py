"""Cuts the digits of a courtesy amount out as templates, and describes them.

A digit's template is a window of the framed line, centred on that digit. It is described by a
middle layer of the network for figures, which still tells apart the forms that its last layer has
merged.
"""

import string
from dataclasses import dataclass
from functools import cache
from typing import Self

import cv2
import numpy as np
from onnxruntime import InferenceSession
from scipy.special import softmax

from recognizers.experts.base import Question
from recognizers.experts.neural.inference import alphabet_map_for, run_views
from recognizers.experts.neural.networks import PIXELS_PER_FRAME, network
from recognizers.experts.neural.onnx_graph import OnnxModel
from recognizers.experts.neural.views import View
from recognizers.grammars.scripts import Script
from recognizers.imaging.ink import Ink, to_grey
from recognizers.model.records import Field
from recognizers.model.templates import Template
from recognizers.numerics import ctc
from recognizers.numerics.arrays import Features
from recognizers.support import resources
from recognizers.support.onnx_sessions import session_of

VIEW = View("figures-2", fill=0.52, stretch=1.1, deslanted=True, blank_cost=0.6)
"""Stored templates were cut from lines that were framed in this way, so it must not change."""
HEIGHT, REACH = 40, 8
"""A window is `HEIGHT` pixels high, and has `REACH` frames on each side of its digit's frame."""
WIDTH = (2 * REACH + 1) * PIXELS_PER_FRAME
FEATURE_CONVOLUTION = 5
"""The features are the input of this convolution, which is the first to span the whole height."""
TEMPERATURE = 3.0
"""Softens the network's probabilities, so a digit that it only just reads has an error too."""


def is_line_of_latin_figures(question: Question) -> bool:
    """Return whether the question is of a courtesy amount on one line, in Latin digits."""
    is_figures = question.field is Field.COURTESY_AMOUNT and question.script is Script.LATIN
    return is_figures and len(question.lines) == 1


class FiguresLine:
    """Holds a line of figures as the templates' network sees it."""

    def __init__(self, question: Question) -> None:
        assert question.grammar
        (seen,) = run_views(question, [VIEW])
        self._ink, self._grammar = seen.shown[0], question.grammar
        self._probabilities, _ = alphabet_map_for(VIEW, self._grammar).apply(seen.frames.logits)

    def features(self) -> Features:
        """Return a unit vector for each frame."""
        return _features_and_logits(self._ink)[0]

    def digits_of(self, text: str) -> list[tuple[int, int]]:
        """Return the frame and the value of each digit of a text, unless the line is too short."""
        text = self._grammar.bare(text)
        if len(text) + sum(map(str.__eq__, text, text[1:])) > len(self._probabilities):
            return []
        frames = ctc.frames_of_text(self._probabilities, text, self._grammar.alphabet)
        placed = zip(frames.tolist(), text, strict=True)
        return [(frame, int(character)) for frame, character in placed if character.isdecimal()]

    def templates_of(self, text: str) -> list[Template]:
        """Return a template of each digit, given what the line says."""
        margin = REACH * PIXELS_PER_FRAME
        padded = np.pad(self._ink.clip(0, 1), ((0, 0), (margin, margin + PIXELS_PER_FRAME)))
        image = np.rint(255 * (1 - padded)).astype(np.uint8)
        return [
            Template(str(digit), image[:, frame * PIXELS_PER_FRAME :][:, :WIDTH].copy())
            for frame, digit in self.digits_of(text)
        ]


@dataclass(frozen=True, slots=True)
class DigitExample:
    """Holds a template's features, and the network's error on it."""

    features: Features
    errors: Features
    """The one-hot label minus the network's probabilities, over the ten digits."""

    @classmethod
    def of(cls, template: Template) -> Self:
        """Describe a template whose label is a digit."""
        window = cv2.resize(to_grey(template.image), (WIDTH, HEIGHT), interpolation=cv2.INTER_AREA)
        features, logits = _features_and_logits(1 - np.divide(window, 255, dtype=np.float32))
        errors = -softmax(logits[REACH] / TEMPERATURE)
        errors[int(template.label)] += 1
        return cls(features[REACH].copy(), errors)


def _features_and_logits(ink: Ink) -> tuple[Features, Features]:
    """Return each frame's unit vector, joined with its neighbours', and its digits' logits."""
    logits, maps = _session().run(None, {"ink": ink[None, None]})
    frames = np.pad(maps.reshape(-1, maps.shape[-1]).T, ((1, 1), (0, 0)))
    joined = np.hstack([frames[:-2], frames[1:-1], frames[2:]])
    classes = [network(VIEW.network).characters.index(each) + 1 for each in string.digits]
    return joined / (np.linalg.norm(joined, axis=1, keepdims=True) + 1e-6), logits[0, classes, 0].T


@cache
def _session() -> InferenceSession:
    model = OnnxModel(resources.ROOT / "models" / f"{VIEW.network}.onnx")
    model.expose_input_of_convolution(FEATURE_CONVOLUTION)
    return session_of(model.to_bytes())
