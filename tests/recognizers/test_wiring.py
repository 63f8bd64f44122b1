from datetime import date
from decimal import Decimal

import cv2
import numpy as np
import pytest

from recognizers import Box, ConfigurationError, Field, Layer, Polyline, Reader, Wiring
from recognizers.experts.digits.classifiers import CLASSIFIERS
from recognizers.flow import editing
from recognizers.flow.digits import CLASSIFIER_NAMES
from recognizers.flow.field_ink import WorkingLine
from recognizers.flow.toolboxes import operator_named, operators_for
from recognizers.flow.wiring_validation import faults_of
from recognizers.inspection.stages import PreprocessingStep
from recognizers.model.wiring import SOURCE, Node
from recognizers.specimens import Specimen, render

FIGURES, WORDS = Field.COURTESY_AMOUNT, Field.LEGAL_AMOUNT
DIGITS_ALONE = Wiring(FIGURES, "digits", {"digits": Node("digit-experts")})


@pytest.fixture(scope="module")
def page():
    return render(Specimen(Decimal(270500), date(2026, 3, 2)))


@pytest.fixture(scope="module")
def reading(reader, page):
    return reader.read_cheque(page)


@pytest.fixture(scope="module")
def figures(reader, page, reading):
    return reader.inspect(page, reading, FIGURES)


@pytest.fixture(scope="module")
def crop(page, reading):
    return reading.placement.upright(page)[reading.fields[FIGURES].box.grown(8).slices]


def read(inspection, wiring):
    return inspection.stage(wiring, wiring.output)


def test_the_default_reader_is_a_wiring(india, page, reading, figures, tmp_path):
    assert read(figures, figures.wiring).candidates == reading.fields[FIGURES].candidates
    (tmp_path / "figures.toml").write_text(figures.wiring.to_toml())
    assert Wiring.load(tmp_path / "figures.toml") == figures.wiring


def test_a_profiles_wiring_reads_its_field(india, reader, crop):
    wired = Reader(india.with_wiring(DIGITS_ALONE)).read_field(crop, FIGURES)
    assert wired == Reader(india, "digit-experts").read_field(crop, FIGURES)
    assert wired != reader.read_field(crop, FIGURES)


def test_the_digit_experts_read_the_same_when_taken_apart(figures):
    parts = editing.taken_apart(DIGITS_ALONE)
    assert len(parts.nodes) == 5
    whole, apart = read(figures, DIGITS_ALONE), read(figures, parts)
    assert (apart.candidates, apart.trace) == (whole.candidates, whole.trace)
    assert tuple(CLASSIFIERS) == CLASSIFIER_NAMES


@pytest.mark.parametrize("operator", operators_for(FIGURES), ids=lambda each: each.name)
def test_every_operator_can_be_put_in_and_still_reads_clean_figures(figures, operator):
    after = {"ink": SOURCE, "pieces": "components", "votes": "digit-classifiers"}
    wiring = editing.taken_apart(DIGITS_ALONE)
    wiring, name = editing.added(wiring, operator, after.get(operator.takes, wiring.output))
    stage = figures.stage(wiring, name)
    assert stage.pictures
    assert (stage.candidates or read(figures, wiring).candidates)[0].value == "270500.00"
    assert editing.removed(wiring, name).nodes.keys() == wiring.nodes.keys() - {name}


def test_a_change_runs_only_what_depends_on_it(figures):
    wiring, name = editing.added(DIGITS_ALONE, operator_named("trust"), "digits")
    first = read(figures, wiring).candidates[0].score
    seconds = figures.stage(wiring, "digits").seconds
    halved = editing.with_parameter(wiring, name, "share", 0.25)
    assert read(figures, halved).candidates[0].score == pytest.approx(first / 2)
    assert figures.stage(halved, "digits").seconds == seconds


def test_ink_that_is_wiped_reads_as_blank(figures):
    wiring, name = editing.added(figures.wiring, operator_named("threshold"), SOURCE)
    assert read(figures, editing.with_parameter(wiring, name, "faint", 1.0)).candidates == ()


def test_shapes_found_on_sheared_ink_are_drawn_on_the_ink_as_it_lies(figures):
    wiring, name = editing.added(DIGITS_ALONE, operator_named("stretch"), SOURCE)
    wiring = editing.with_parameter(wiring, name, "factor", 1.3)
    ends = [read(figures, each).trace[-1].points[1][0] for each in (wiring, DIGITS_ALONE)]
    assert figures.stage(wiring, name).is_moved
    assert ends[0] == pytest.approx(ends[1], abs=8)


@pytest.mark.parametrize(
    ("nodes", "message"),
    [
        ('[nodes.a]\noperator = "nueral"', "node 'a': 'nueral' is not among the operators"),
        ('[nodes.a]\noperator = "bars"', "node 'a': bars does not read the courtesy_amount"),
        ('[nodes.a]\noperator = "smooth"', "node 'a': it gives ink, but the output must be"),
        ('[nodes.a]\noperator = "trust"', "node 'a': it takes opinion, but 'ink' gives ink"),
        ('[nodes.a]\noperator = "trust"\ninputs = ["a"]', "node 'a': it feeds itself"),
        ('[nodes.a]\noperator = "neural"\ninputs = ["b"]', "node 'a': its input 'b' is no node"),
        ('[nodes.b]\noperator = "neural"', "the output 'a' is no node"),
        ('[nodes.a]\noperator = "neural"\nparameters.sure = 99', "sure must be from 0 to 1"),
        ('[nodes.a]\noperator = "neural"\nparameters.view = 1', "has no parameter 'view'"),
        ('[nodes.a]\noperator = "neural"\ninput = ["ink"]', "the key `nodes.a.input` is unknown"),
        ("[nodes.a]\noperator = 3", "at `nodes.a.operator`"),
        ("[nodes.a\n", "line 3"),
    ],
)
def test_a_bad_wiring_is_refused_with_its_file_and_place(tmp_path, nodes, message):
    path = tmp_path / "mine.toml"
    path.write_text(f'field = "courtesy_amount"\noutput = "a"\n{nodes}')
    with pytest.raises(ConfigurationError, match=r"mine\.toml") as caught:
        Wiring.load(path)
    assert message in str(caught.value)


def test_wires_are_made_and_broken():
    nodes = {"a": Node("neural"), "b": Node("digit-experts"), "mean": Node("mean", ("a",))}
    wiring = editing.connected(Wiring(FIGURES, "mean", nodes), "b", "mean", first=False)
    assert wiring.nodes["mean"].inputs == ("a", "b")
    assert editing.connected(wiring, "b", "mean", first=True).nodes["mean"].inputs == ("b",)
    assert not editing.can_feed(wiring, "mean", "mean")
    assert not editing.can_feed(wiring, "a", "b")
    cut = editing.disconnected(editing.disconnected(wiring, "a", "mean"), "b", "mean")
    assert [str(fault) for fault in faults_of(cut)] == ["node 'mean': it is given no opinion"]


def test_every_step_has_its_image_on_a_cheque_and_on_a_crop(reader, figures, crop):
    assert list(figures.steps) == [
        PreprocessingStep.PAGE,
        PreprocessingStep.INK,
        PreprocessingStep.FORM,
        PreprocessingStep.TEXT,
        PreprocessingStep.LINES,
    ]
    loose = reader.inspect_crop(crop, FIGURES)
    assert all(stage.pictures for each in (figures, loose) for stage in each.steps.values())
    assert read(loose, loose.wiring).candidates == reader.read_field(crop, FIGURES).candidates
    assert "Row profile" in [plot.title for plot in loose.steps[PreprocessingStep.LINES].plots]


def test_the_frames_spell_the_figures_along_the_ink(figures):
    frames = figures.alone("neural").plots[0]
    assert [row for row in frames.rows if row in "275"][:3] == ["2", "7", "5"]
    assert frames.ink is not None


def test_a_box_is_fed_back(reader, page, reading, figures):
    spans = [each for each in figures.alone("digit-experts").trace if getattr(each, "label", "")]
    box, left = reading.fields[FIGURES].box, next(s for s in spans if s.label == "7").points[0][0]
    without_first = Box.from_edges(left + 6, box.y, box.right, box.bottom)
    again = reader.inspect(page, reading, FIGURES, without_first)
    assert read(again, again.wiring).candidates[0].value == "70500.00"


def test_a_drawn_cut_is_the_only_one_through_the_ink(reader):
    touching = np.full((70, 130), 255, np.uint8)
    for x in (40, 64, 88):
        cv2.ellipse(touching, (x, 35), (12, 20), 0, 0, 360, 0, 3)
    cut = Polyline(Layer.DIGIT_CUTS, ((52, 5), (52, 65)))
    figures, marked = (reader.inspect_crop(touching, FIGURES, marks=each) for each in ((), (cut,)))
    cuts = [
        [shape for shape in each.alone("digit-experts").trace if isinstance(shape, Polyline)]
        for each in (figures, marked)
    ]
    assert cuts[0]
    assert not cuts[1]
    assert PreprocessingStep.MARKS in marked.steps


def test_a_drawn_baseline_becomes_the_lower_basic_line(reader, page, reading):
    box = reading.fields[WORDS].box

    def lower_line(marks):
        structure = reader.inspect(page, reading, WORDS, marks=marks).structure
        return np.array(next(each for each in structure if each.kind == "lower line").points)

    row = lower_line(())[:, 1].mean() + 6
    drawn = Polyline(Layer.BASELINES, ((box.x, row - 4), (box.right, row + 4)))
    x, y = lower_line((drawn,)).T
    assert y == pytest.approx(np.interp(x, (box.x, box.right), (row - 4, row + 4)), abs=2)


def test_parted_ink_keeps_every_pixel_and_the_way_back():
    ink = np.ones((10, 40), np.float32)
    parted = WorkingLine(ink).parted([((8, 0), (12, 9)), ((30, 0), (30, 9))])
    assert parted.ink.sum() == ink.sum()
    assert [parted.ink[:, round(x)].max() for x in parted.guide.word_cuts] == [0, 0]
    assert parted.back((parted.ink.shape[1] - 1, 5)) == (39, 5)
