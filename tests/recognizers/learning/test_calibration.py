import pytest

from recognizers.experts.shared.scores import Hypotheses, Hypothesis
from recognizers.learning.calibration import (
    CalibrationCase,
    is_clear_loss,
    is_gain,
    least_site_temperature,
)
from recognizers.model.calibration import Calibration


def cases(right, lead):
    """A hundred cases, of which some are right by this lead, and the rest just wrong."""

    def case(truth, lead):
        ranked = Hypothesis("a", "a", 0.0), Hypothesis("b", "b", -lead)
        return CalibrationCase.of(Hypotheses(ranked, None), lambda found: found.value == truth)

    return [case("a", lead)] * right + [case("b", 0.1)] * (100 - right)


@pytest.mark.parametrize(
    ("right", "lead", "expected"),
    [(96, 2, True), (95, 2, False), (94, 5, True), (94, 1, False), (90, 9, False)],
    ids=["more", "the same", "surer", "less sure", "surer but clearly fewer"],
)
def test_a_gain_is_reading_more_or_being_surer_without_reading_clearly_fewer(right, lead, expected):
    assert is_gain(cases(95, 2), cases(right, lead), Calibration(1, 20, 20, 0)) is expected


@pytest.mark.parametrize(("right", "expected"), [(97, False), (95, False), (92, False), (90, True)])
def test_a_loss_is_clear_only_beyond_chance(right, expected):
    assert is_clear_loss(cases(95, 2), cases(right, 2)) is expected


def test_the_caution_of_a_sites_scores_fades_as_its_lessons_grow():
    shipped = Calibration(1.0, 6, 8, 0.2)
    few, more, many = (least_site_temperature(shipped, count) for count in (30, 300, 3000))
    assert few == more > many > shipped.temperature
