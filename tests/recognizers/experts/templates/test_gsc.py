from collections import Counter
from math import sqrt

import cv2
import numpy as np
import pytest

from recognizers.experts.templates.gsc import (
    counts_in_cells,
    dissimilarities,
    equimass_grid,
    gsc_features,
    gsc_features_at_each_bend,
)
from recognizers.imaging.upright import upright_word

BITS = [
    *(f"contour {22.5 * step:g}" for step in range(1, 8)),
    *("segment 90", "segment 45", "segment 135"),
    *("top left corner", "bottom left corner", "top right corner", "bottom right corner"),
    *("junction", "end", "loop", "open up", "open down", "open left", "open right"),
]


def features(*strokes):
    canvas = np.zeros((48, 48), np.uint8)
    cv2.polylines(canvas, [np.array(stroke) for stroke in strokes], False, 1, 2)
    present = gsc_features(canvas > 0).reshape(32, 21).any(axis=0)
    return {name for name, bit in zip(BITS, present, strict=True) if bit}


@pytest.mark.parametrize("seed", range(5))
def test_the_dissimilarity_is_the_papers_equation(seed):
    first, second = np.random.default_rng(seed).random((2, 672)) < [[0.2], [0.5]]
    pairs = Counter(zip(first.tolist(), second.tolist(), strict=True))
    s00, s01, s10, s11 = (pairs[i, j] for i in (0, 1) for j in (0, 1))
    root = sqrt((s10 + s11) * (s01 + s00) * (s11 + s01) * (s00 + s10))
    expected = [0.5 - (s11 * s00 - s10 * s01) / (2 * root), 0, 1, 0.5]
    references = np.array([second, first, ~first, np.zeros(672, bool)])
    assert dissimilarities(first, references) == pytest.approx(expected)


def test_the_grid_has_four_rows_and_eight_columns_of_nearly_equal_ink(scribe):
    mask = upright_word(scribe.ink("सत्तासी")).mask
    counts = counts_in_cells(mask[None], mask)[..., 0]
    assert counts.shape == (4, 8)
    for sums in (counts.sum(axis=0), counts.sum(axis=1)):
        assert sums == pytest.approx(sums.mean(), rel=0.4)


def test_a_stroke_near_the_edge_of_a_cell_counts_in_its_neighbour_too():
    mask, stroke = np.ones((40, 80), bool), np.zeros((1, 40, 80), bool)
    stroke[..., 29] = True
    own, beside = counts_in_cells(stroke, mask).sum(axis=(0, 2))[2:4]
    assert own > beside > 0.7 * own


def test_a_bent_grid_fits_a_word_whose_first_half_is_written_wider(scribe):
    mask = upright_word(scribe.ink("सत्तासी")).mask
    half = mask.shape[1] // 2
    wider = np.hstack([mask[:, np.arange(0, half, 0.75).astype(int)], mask[:, half:]])
    reference = gsc_features(mask)[None]
    unbent, *bent = (dissimilarities(bits, reference) for bits in gsc_features_at_each_bend(wider))
    assert unbent == dissimilarities(gsc_features(wider), reference)
    assert min(bent) < 0.8 * unbent


def test_a_feature_that_fills_its_row_is_set_only_where_it_is_strongest():
    mask = np.zeros((40, 160), bool)
    mask[:, ::10] = mask[:, 1::10] = mask[:, 80::5] = mask[:, 81::5] = True
    mask[:, :80] &= np.arange(80) % 40 < 2
    has_stems = gsc_features(mask).reshape(4, 8, 21)[1, :, BITS.index("segment 90")]
    assert (has_stems[0], has_stems[-1]) == (False, True)


def test_the_grid_is_narrow_where_the_ink_is_dense():
    mask = np.zeros((8, 80), bool)
    mask[:, :8] = mask[0, 16:] = True
    widths = np.diff(equimass_grid(mask)[1])
    assert widths.sum() == 80
    assert 3 * widths[0] < widths[-1]


@pytest.mark.parametrize(
    ("strokes", "present", "absent"),
    [
        ([[(24, 2), (24, 45)]], {"contour 90", "segment 90", "end"}, {"segment 45", "junction"}),
        ([[(2, 45), (45, 2)]], {"contour 45", "segment 45"}, {"segment 135", "segment 90"}),
        ([[(2, 2), (45, 45)]], {"contour 135", "segment 135"}, {"segment 45", "loop"}),
        ([[(4, 4), (44, 4)], [(24, 4), (24, 44)]], {"junction"}, {"loop"}),
        ([[(4, 4), (44, 4), (44, 44), (4, 44), (4, 4)]], {"loop"}, {"end", "open up"}),
        ([[(4, 4), (4, 44), (44, 44), (44, 4)]], {"open up"}, {"loop", "open down"}),
        ([[(44, 4), (4, 4), (4, 44), (44, 44)]], {"open right"}, {"open left"}),
        ([[(4, 4), (4, 44), (44, 44)]], {"bottom left corner"}, {"top right corner"}),
    ],
)
def test_each_bit_answers_to_its_own_shape(strokes, present, absent):
    found = features(*strokes)
    assert present <= found
    assert not absent & found
