"""The baselines that are drawn under real figures, against those of baselines.csv.

Usage: python tests/benchmarks/baselines.py DATA

The labels are model-labelled, in pixels of the scan. Each is the straight line that best fits the
digits' feet, from the first digit to the last. A baseline is right if it is within a stroke's width
of both ends. That width was measured on the ink. Exits with 1 if a set is under the target.
"""

import csv
import sys
from collections import defaultdict
from pathlib import Path

import click
import cv2
import numpy as np
from measuring import show

from recognizers import Field, Reader, load_profile
from recognizers.inspection.stages import PreprocessingStep
from recognizers.model.trace import Layer

FIELD, TARGET = Field.COURTESY_AMOUNT, 0.95


def drawn_baselines(image, profile):
    """The ends of each baseline on the scan. An image with no profile is a crop of the figures."""
    reader, to_scan = Reader(load_profile(profile or "brazil")), np.eye(3)
    if profile:
        reading = reader.read_cheque(image, trace=True)
        trace = reading.fields[FIELD].trace
        to_scan = np.linalg.inv(np.reshape(reading.placement.matrix, (3, 3)))
    else:
        trace = reader.inspect_crop(image, FIELD).steps[PreprocessingStep.LINES].trace
    lines = (np.array([each.points], float) for each in trace if each.layer is Layer.BASELINES)
    return [cv2.perspectiveTransform(ends, to_scan)[0] for ends in lines]


def distance(label, baseline):
    """The distance of the label's farther end from the baseline, in stroke widths."""
    ends = np.array([[label["x0"], label["y0"]], [label["x1"], label["y1"]]], float)
    (across, down), start = baseline[1] - baseline[0], baseline[0]
    pixels = np.abs((ends - start) @ (-down, across)).max() / np.hypot(across, down)
    return pixels / float(label["stroke"])


@click.command(help=__doc__)
@click.argument("data", type=click.Path(exists=True, file_okay=False, path_type=Path))
def main(data):
    distances = defaultdict(list)
    with Path(__file__).with_suffix(".csv").open(encoding="utf-8") as labels:
        for label in csv.DictReader(labels):
            path = data / label["set"].split("/")[0] / "images" / label["image"]
            drawn = drawn_baselines(cv2.imread(str(path), cv2.IMREAD_GRAYSCALE), label["profile"])
            distances[label["set"]].append(
                min((distance(label, each) for each in drawn), default=np.inf)
            )
    table = [
        (name, len(found), *(int(np.less_equal(found, most).sum()) for most in (1, 2)))
        for name, found in distances.items()
    ]
    show("Baselines of real figures", ("set", "count", "within a stroke", "within two"), table)
    sys.exit(0 if all(right >= TARGET * count for _, count, right, _ in table) else 1)


if __name__ == "__main__":
    main()
