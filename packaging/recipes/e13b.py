"""Rebuilds resources/models/e13b.onnx from drawn code lines. It needs no data."""

import cv2
import line_network
import numpy as np
import torch
import wear
from line_network import Ink

import resources
from recognizers.specimens.e13b import HEIGHT_UNITS, draw_code_line

ALPHABET = "0123456789⑆⑇⑈⑉"
HEIGHT = 24
STEPS = 4000
LENGTH = 11
SAME_UPSIDE_DOWN = "025"
PIXELS_PER_UNIT = 4
SHARE_OF_OTHER_PRINT = 0.08
SHARE_UPSIDE_DOWN = 0.08


def sample(random: np.random.Generator) -> tuple[Ink, str]:
    """A worn code line, or print that must not read as one."""
    characters = random.choice([*ALPHABET, "0", " ", " "], LENGTH)
    text = "".join(np.repeat(characters, random.geometric(0.75, LENGTH)))[:LENGTH]
    ink: Ink = np.divide(draw_code_line(text, PIXELS_PER_UNIT), 255, dtype=np.float32)
    kind = random.random()
    if kind < SHARE_OF_OTHER_PRINT:
        ink, text = wear.other_print(random, ink.shape), ""
    elif kind < SHARE_OF_OTHER_PRINT + SHARE_UPSIDE_DOWN:
        ink = np.ascontiguousarray(ink[::-1, ::-1])
        text = "".join(character for character in text[::-1] if character in SAME_UPSIDE_DOWN)
    ink = _printed(random, wear.framed(random, ink, HEIGHT_UNITS * PIXELS_PER_UNIT))
    for _ in range(random.poisson(0.5)):
        wear.stray_stroke(random, ink, reach=1.0)
    if random.random() < 0.1:
        ink[random.choice([0, 3, -5, -2]) :][:2] = 1
    return wear.scanned(random, ink, HEIGHT), text.replace(" ", "")


def _printed(random: np.random.Generator, ink: Ink) -> Ink:
    """Strokes fattened towards blobs or thinned until they break, with ragged edges."""
    soft = cv2.GaussianBlur(ink, (0, 0), random.uniform(0.8, 2.2))
    ragged = soft + wear.smooth_noise(random, ink.shape, 3) * random.uniform(0, 0.2) * (soft > 0.05)
    level = np.clip(random.normal(0.42, 0.15), 0.12, 0.68)
    return np.asarray(ragged > level, np.float32)


def main() -> None:
    torch.manual_seed(0)
    network = line_network.build(HEIGHT, (16, 32, 32, 64), (1, 2), len(ALPHABET) + 1)
    line_network.train(network, sample, ALPHABET, STEPS)
    line_network.export(network, HEIGHT, ALPHABET, resources.ROOT / "models" / "e13b.onnx")


if __name__ == "__main__":
    main()
