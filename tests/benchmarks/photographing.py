"""Simulated photographs of a cheque on a desk: perspective, uneven light, shadow, blur, noise."""

import cv2
import numpy as np

SIZE = (2400, 1800)
COARSE = (240, 180)
"""Light and shade are smooth, so they are made at this size."""


def dark_desk(random):
    return _plain(random.uniform(20, 90) + random.uniform(-12, 12, 3), random)


def light_desk(random):
    return _plain(random.uniform(175, 225) + random.uniform(-8, 8, 3), random)


def white_desk(random):
    """As light as the paper, whose edges cannot be seen on it."""
    return _plain(random.uniform(236, 252) + random.uniform(-2, 2, 3), random)


def wooden_desk(random):
    grain = sum(_noise(random, size) for size in ((5, 40), (12, 200), (40, 700)))
    grain[:: random.integers(400, 700)] -= 12
    turn = cv2.getRotationMatrix2D((SIZE[0] / 2, SIZE[1] / 2), random.uniform(-30, 30), 1.2)
    grain = cv2.warpAffine(grain, turn, SIZE, borderMode=cv2.BORDER_REFLECT)
    tone = np.array([150, 105, 65]) * random.uniform(0.7, 1.35)
    return cv2.merge([cv2.convertScaleAbs(grain, alpha=0.08 * each, beta=each) for each in tone])


def photograph(scan, desk, random):
    height, width = scan.shape[:2]
    corners = _corners(width / height, random)
    reduced = cv2.resize(scan, None, fx=0.85, fy=0.85, interpolation=cv2.INTER_AREA)
    flat = np.float32([(0, 0), (1, 0), (1, 1), (0, 1)]) * np.float32(reduced.shape[1::-1])
    picture = desk(random)
    matrix = cv2.getPerspectiveTransform(flat, corners)
    cv2.warpPerspective(reduced, matrix, SIZE, picture, borderMode=cv2.BORDER_TRANSPARENT)
    lit = cv2.multiply(picture, _light(random), dtype=cv2.CV_32F)
    blurred = cv2.GaussianBlur(lit, (0, 0), random.uniform(0.5, 1.3))
    grain = random.standard_normal(SIZE[::-1], np.float32) * np.float32(random.uniform(2, 6))
    return cv2.add(blurred, cv2.merge([grain] * 3), dtype=cv2.CV_8U)


def _corners(aspect, random):
    """Seen through a phone's lens, up to 25 degrees off the vertical and 15 askew."""
    paper = np.array([(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0)]) * (0.5, 0.5 / aspect, 0)
    tilt = cv2.Rodrigues(np.radians(random.uniform(-1, 1, 3) * (25, 15, 15)))[0]
    seen = paper @ tilt.T + (0, 0, 1.1)
    corners = seen[:, :2] / seen[:, 2:]
    corners -= corners.min(axis=0)
    corners *= random.uniform(0.65, 0.92) * SIZE[0] / corners[:, 0].max()
    return np.float32(corners + (SIZE - corners.max(axis=0)) * random.uniform(0.25, 0.75, 2))


def _light(random):
    x, y = np.meshgrid(*(np.linspace(-1, 1, side) for side in COARSE))
    across, down = random.uniform(-0.15, 0.15, 2)
    light = 1 + across * x + down * y - random.uniform(0, 0.12) * (x**2 + y**2)
    angle = random.uniform(0, 2 * np.pi)
    shaded = np.float32(x * np.cos(angle) + y * np.sin(angle) > random.uniform(0, 0.6))
    light *= 1 - random.uniform(0.1, 0.45) * cv2.GaussianBlur(shaded, (0, 0), random.uniform(1, 8))
    warmth = np.array([1, random.uniform(0.93, 1), random.uniform(0.8, 1)])
    exposed = light[..., None] / light.max() * warmth * random.uniform(0.85, 1.05)
    return cv2.resize(np.float32(exposed), SIZE)


def _plain(colour, random):
    mottle = _noise(random, (300, 225))
    return cv2.merge([cv2.convertScaleAbs(mottle, alpha=2, beta=each) for each in colour])


def _noise(random, size):
    return cv2.resize(random.standard_normal(size[::-1], np.float32), SIZE)
