"""A site whose writers' 7 is the font's 4 and whose 4 is its 7 must be taught so."""

import io
from dataclasses import replace

import numpy as np
import pytest

from recognizers import ConfigurationError, Field, Learned, Reader
from recognizers.experts.neural.inference import task_of
from recognizers.experts.neural.views import shipped_views
from recognizers.learning import learn
from recognizers.learning.neural import SHRUNK_CORRECTION, fit_adaptation
from recognizers.model.calibration import shipped_calibration
from recognizers.specimens.writer import HandwritingSamples

TASK = "latin.courtesy_amount"
SWAPPED = str.maketrans("47", "74")


def crop(digits, attempt):
    return HandwritingSamples(attempt % 6).word(digits.translate(SWAPPED), attempt)


@pytest.fixture(scope="module")
def lessons(reader):
    random = np.random.default_rng(0)
    labels = ["".join(random.choice(list("234747589"), 3)) for _ in range(70)]
    return [
        reader.lesson(crop(label, n), Field.COURTESY_AMOUNT, label)
        for n, label in enumerate(labels)
    ]


@pytest.fixture(scope="module")
def outcome(lessons):
    return learn(lessons, None, lambda share: None)


# Seventy lessons teach the digit experts the swap in some hands only.
@pytest.mark.parametrize(("expert", "fewest"), [("neural", 12), ("digit-experts", 2)])
def test_what_was_learned_survives_storage_and_reads_new_crops(india, outcome, expert, fewest):
    (result,) = (each for each in outcome.results if each.expert == expert)
    assert result.kept
    assert result.after > result.before
    taught = Reader(india, expert, learned=Learned.from_bytes(outcome.learned.to_bytes()))

    def right(reader):
        crops = ((label, crop(label, n)) for label in ("725", "524") for n in range(500, 506))
        return sum(
            reader.read_field(image, Field.COURTESY_AMOUNT).best.value == f"{label}.00"
            for label, image in crops
        )

    assert right(Reader(india, expert)) == 0
    assert right(taught) >= fewest


def test_a_state_that_reads_worse_is_not_kept(lessons, outcome, monkeypatch):
    monkeypatch.setattr("recognizers.learning.neural.MOST_COPIES", 0)
    monkeypatch.setattr("recognizers.learning.heads.LEARNING_RATE", 0.0)
    again = learn(lessons, outcome.learned, lambda share: None)
    assert not again.results[0].kept
    assert (again.learned or outcome.learned).adaptations[TASK] is outcome.learned.adaptations[TASK]
    assert again.results[0].after < again.results[0].before


def test_examples_with_no_error_do_not_make_the_scores_bolder(outcome):
    assert outcome.results[0].after == 1
    fitted = outcome.learned.adaptations[TASK].calibration
    assert fitted.temperature > shipped_calibration(TASK).temperature


def test_a_correction_is_shrunk_unless_the_held_out_examples_need_all_of_it(
    reader, lessons, outcome, monkeypatch
):
    heads = outcome.learned.adaptations[TASK].heads
    monkeypatch.setattr("recognizers.learning.neural._heads", lambda *_: heads)
    labels = "23", "589", "35", "92"
    easy = [reader.lesson(crop(each, 0), Field.COURTESY_AMOUNT, each) for each in labels]
    for held_out, share in ((easy, SHRUNK_CORRECTION), (lessons, 1)):
        trial = fit_adaptation(easy, held_out, None, 0, lambda share: None)
        kept = trial.adaptation.heads["figures"].output
        assert np.allclose(kept, share * heads["figures"].output)


@pytest.mark.parametrize(("count", "kept"), [(0, False), (55, False), (20, True)])
def test_a_fit_that_reads_as_well_is_kept_only_if_it_has_far_more_lessons(
    lessons, outcome, monkeypatch, count, kept
):
    old = replace(outcome.learned.adaptations[TASK], lessons=count)
    monkeypatch.setattr("recognizers.learning.neural._heads", lambda *_: old.heads)
    trial = fit_adaptation(lessons[:60], lessons[60:], old, 0, lambda share: None)
    assert (trial.is_gain, trial.adaptation.lessons) == (kept, 60)


def test_a_state_is_stored_with_its_count_of_lessons_and_opens_without_it(outcome):
    stored = outcome.learned.to_bytes()
    assert 50 < Learned.from_bytes(stored).adaptations[TASK].lessons < 70
    arrays = dict(np.load(io.BytesIO(stored)))
    del arrays[f"{TASK}/lessons"]
    assert Learned.from_bytes(archive(**arrays)).adaptations[TASK].lessons == 0


def test_a_handful_of_examples_teaches_nothing(lessons):
    few = learn(lessons[:5], None, lambda share: None)
    assert (few.learned, few.results[0].note) == (None, "too few examples")
    assert learn([], None, lambda share: None).results == ()


def test_raising_from_progress_cancels(lessons):
    def cancel(share):
        raise InterruptedError

    with pytest.raises(InterruptedError):
        learn(lessons, None, cancel)


def archive(**arrays):
    data = io.BytesIO()
    np.savez(data, **arrays)
    return data.getvalue()


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "damaged"),
        (archive(format=1)[:-30], "damaged"),
        (archive(format=1, x=np.array([{}])), "damaged"),
        (archive(format=2), "newer"),
    ],
    ids=["empty", "cut off", "pickled", "newer"],
)
def test_a_state_that_cannot_be_used_is_refused(data, cause):
    with pytest.raises(ConfigurationError, match=cause):
        Learned.from_bytes(data)


@pytest.mark.parametrize(
    ("field", "value", "cause"),
    [(Field.PAYEE, "x", "only these fields"), (Field.COURTESY_AMOUNT, "ten", "not an amount")],
)
def test_a_lesson_that_cannot_be_learned_is_refused(reader, field, value, cause):
    with pytest.raises(ConfigurationError, match=cause):
        reader.lesson(crop("12", 0), field, value)


def test_a_state_that_was_learned_on_the_retired_views_still_teaches(india, lessons, monkeypatch):
    def retired(question):
        return [view for view in shipped_views(task_of(question)) if view.retired]

    with monkeypatch.context() as earlier_release:
        for module in ("experts.neural.inference", "learning.neural"):
            earlier_release.setattr(f"recognizers.{module}.views_for", retired)
        state = Learned(learn(lessons, None, lambda share: None).learned.adaptations)
    assert set(state.adaptations["latin.courtesy_amount"].heads) == {"figures", "pp-ocr"}
    reading = Reader(india, "neural", learned=state).read_field(crop("724", 99), "courtesy_amount")
    assert reading.best.value == "724.00"


def test_a_few_examples_are_all_measured_on_by_cross_validation(outcome):
    assert {(each.examples, each.set_aside) for each in outcome.results} == {(70, 70)}
