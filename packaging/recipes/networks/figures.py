"""Rebuilds resources/models/figures.onnx from composed handwritten amounts and dates."""

from pathlib import Path

from synthesis import inking, pen_paths
from synthesis.handwritten_figures import ALPHABET, HandwritingComposer, synthetic_forms

from networks.training import Architecture, rebuild_network

STEPS = 12000


def rebuild(data: Path) -> None:
    """Train the network, and write it to `resources/models`."""
    composer = HandwritingComposer(
        pen_paths.from_digits(data / "digits" / "mnist.npz"), synthetic_forms()
    )
    shape = Architecture(inking.HEIGHT, (16, 48, 64, 160), (1, 2, 3))
    rebuild_network("figures", shape, composer, ALPHABET, STEPS)
