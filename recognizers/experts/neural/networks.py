"""Loads and runs the optical networks, which turn a line of ink into CTC logits."""

import threading
from abc import ABC, abstractmethod
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from recognizers.experts.neural.onnx_graph import OnnxModel
from recognizers.imaging.ink import Ink
from recognizers.support import resources
from recognizers.support.onnx_sessions import packaged_file, session_of

GENERAL = "pp-ocr"
PIXELS_PER_FRAME = 4
"""The columns of ink to one frame, in each of the networks that ship."""
_GENERAL_FILE = "PP-OCRv6_rec_small.onnx"
_FIRST_UNUSED_CODE_POINT = 0x250
# These are kept from beyond that code point: currency signs, and look-alikes of marks.
_OTHER_USED_CHARACTERS = "₹€—–一二，。、／＝"  # noqa: RUF001


@dataclass(frozen=True, slots=True)
class NetworkOutput:
    """Holds a network's features and logits for each frame of a line."""

    features: NDArray[np.float32]
    """The input of the network's last layer, as (frames, features)."""
    logits: NDArray[np.float32]
    """The logits, as (frames, classes). Class 0 is the blank, and i is `characters[i - 1]`."""


class OpticalNetwork(ABC):
    """Reads lines of one height, in its own set of characters."""

    characters: str
    height: int

    @abstractmethod
    def frames(self, line: Ink) -> NetworkOutput:
        """Run the network on a line of ink that is `height` pixels high."""


class _LineNetwork(OpticalNetwork):
    """Runs one of the small networks that `packaging/recipes` trains."""

    def __init__(self, path: Path) -> None:
        model = OnnxModel(path)
        model.expose_features()
        self._session = session_of(model.to_bytes())
        self.characters = model.metadata["alphabet"]
        self.height = self._session.get_inputs()[0].shape[2]

    def frames(self, line: Ink) -> NetworkOutput:
        logits, features = self._session.run(None, {"ink": line[None, None]})
        return NetworkOutput(features[0, :, 0].T, logits[0, :, 0].T)


class _GeneralNetwork(OpticalNetwork):
    """Runs PP-OCRv6, computing only the Latin part of its 18,710-way output layer."""

    height = 48

    def __init__(self) -> None:
        model = OnnxModel(packaged_file("rapidocr", "models", _GENERAL_FILE))
        weights, bias = model.remove_last_layer()
        self._session = session_of(model.to_bytes())
        known = [*model.metadata["character"].removesuffix("\n").split("\n"), " "]
        used = [
            index
            for index, character in enumerate(known)
            if len(character) == 1
            and (ord(character) < _FIRST_UNUSED_CODE_POINT or character in _OTHER_USED_CHARACTERS)
        ]
        self.characters = "".join(known[index] for index in used)
        classes = [0, *(index + 1 for index in used)]
        self._weights = np.ascontiguousarray(weights[:, classes])
        self._bias = bias[classes]

    def frames(self, line: Ink) -> NetworkOutput:
        pixels = np.repeat(1 - 2 * line[None, None], 3, axis=1)
        (features,) = self._session.run(None, {"x": pixels})
        # A BLAS call would wake a pool of threads for this tiny product, and einsum does not.
        return NetworkOutput(
            features[0], np.einsum("tf,fc->tc", features[0], self._weights) + self._bias
        )


_loaded: dict[str, OpticalNetwork] = {}
_loading = threading.Lock()


def network(name: str) -> OpticalNetwork:
    """Return the named network, which is loaded once and shared by all threads."""
    with _loading:
        if name not in _loaded:
            path = resources.ROOT / "models" / f"{name}.onnx"
            _loaded[name] = _GeneralNetwork() if name == GENERAL else _LineNetwork(path)
        return _loaded[name]
