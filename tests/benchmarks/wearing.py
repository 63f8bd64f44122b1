"""A code line as a telephone would photograph it and a bank's software binarise and crop it.

It shares no code with the wear that the network is trained on.
"""

import cv2
import numpy as np

HEIGHT = 54
"""Of a character, in pixels. A thin stroke is a ninth of it."""
WEARS = ("plain", "fattened", "broken", "strayed", "severe")


def worn(random, ink, wear):
    """Black on white, 30 to 80 pixels high."""
    severe = wear == "severe"
    line = np.pad(ink, ((HEIGHT, HEIGHT), (HEIGHT, HEIGHT)))
    ink = line
    if wear == "fattened" or (severe and random.random() < 0.5):
        ink = cv2.dilate(ink, _disc(random.integers(4, 10)))
    elif wear in ("broken", "severe"):
        ink = cv2.erode(ink, _disc(random.integers(2, 4)))
        ink = ink * (_clouds(random, ink.shape, 2.2) < random.uniform(0.8, 1.5))
    if wear in ("strayed", "severe") or random.random() < 0.2:
        ink = np.maximum(ink, _strays(random, ink.shape))
    photo, line = _bowed(random, [ink, line])
    top, bottom = np.flatnonzero(line.max(axis=1) > 0.5)[[0, -1]]
    above, below = random.uniform(0, random.choice([0.1, 0.3, 0.7]), 2) * HEIGHT
    left, right = random.integers(1, HEIGHT, 2)
    photo = photo[max(round(top - above), 0) : round(bottom + below) + 1, left:-right]
    smallest = min(max(30, 17 * len(photo) / HEIGHT), 79)
    return _binarised(random, photo, random.uniform(smallest, 80) / len(photo), severe)


def _disc(size):
    return cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (int(size),) * 2)


def _clouds(random, shape, size):
    field = cv2.GaussianBlur(random.standard_normal(shape, np.float32), (0, 0), size)
    return field / field.std()


def _strays(random, shape):
    """A signature's loops, its line, a border, a caption and dirt."""
    height, width = shape
    layer = np.zeros(shape, np.uint8)
    for _ in range(random.integers(1, 4)):
        turns = np.linspace(0, random.uniform(4, 18), 120)
        sway, depth = random.uniform(8, 45), random.uniform(0.3, 1.5) * HEIGHT
        x = random.uniform(0, width) + turns * random.uniform(4, 22) + sway * np.cos(turns)
        y = 0.5 * HEIGHT + depth * np.sin(turns) * np.sin(turns / random.uniform(3, 7))
        path = np.column_stack([x, y]).astype(np.int32)
        cv2.polylines(layer, [path], False, 255, int(random.integers(2, 6)))
    if random.random() < 0.5:
        row = round(HEIGHT - random.uniform(5, 30))
        cv2.line(layer, (int(random.integers(width)), row), (width, row), 255, 3)
    if random.random() < 0.4:
        row = round(height - HEIGHT + random.uniform(8, 30))
        layer[row : row + random.integers(2, 14)] = 255
    if random.random() < 0.4:
        at = int(random.integers(width)), round(HEIGHT - random.uniform(6, 25))
        cv2.putText(
            layer, "MEMO 2041 AUTHORIZED SIGNATURE", at, 0, random.uniform(0.7, 1.2), 255, 2
        )
    for x, y in random.uniform(0, (width, height), (random.integers(width // 12), 2)):
        cv2.circle(layer, (int(x), int(y)), int(random.integers(1, 4)), 255, -1)
    return layer / np.float32(255)


def _bowed(random, layers):
    """Tilted, curved, slanted, and nearer to the lens at one end."""
    height, width = layers[0].shape
    rows, columns = np.indices((height, width), np.float32)
    along = 2 * columns / width - 1
    tilt, bow, nearness, slant = random.normal(0, (0.16 * HEIGHT, 0.12 * HEIGHT, 0.03, 0.04))
    rows = (rows - height / 2) * (1 + nearness * along) + tilt * along + bow * (along**2 - 0.4)
    maps = (columns + slant * rows).astype(np.float32), (rows + height / 2).astype(np.float32)
    return [cv2.remap(layer.astype(np.float32), *maps, cv2.INTER_LINEAR) for layer in layers]


def _binarised(random, photo, scale, severe):
    photo = cv2.GaussianBlur(photo, (0, 0), random.uniform(0.6, 2.6 if severe else 2))
    size = round(photo.shape[1] * scale * random.uniform(0.88, 1.12)), round(len(photo) * scale)
    photo = cv2.resize(photo, size, interpolation=cv2.INTER_AREA)
    grey = 210 - 160 * photo + _clouds(random, photo.shape, 0.7) * random.uniform(2, 9 + 7 * severe)
    _, jpeg = cv2.imencode(
        ".jpg", grey.clip(0, 255).astype(np.uint8), [cv2.IMWRITE_JPEG_QUALITY, 50]
    )
    grey = cv2.imdecode(jpeg, cv2.IMREAD_GRAYSCALE)
    if random.random() < 0.4:
        return cv2.adaptiveThreshold(
            grey, 255, cv2.ADAPTIVE_THRESH_MEAN_C, cv2.THRESH_BINARY, 41, 24
        )
    level, _ = cv2.threshold(grey, 0, 255, cv2.THRESH_OTSU)
    drift = np.linspace(*random.normal(0, 8, 2), size[0])
    return np.where(grey > level + drift, 255, 0).astype(np.uint8)
