from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest

from recognizers import Box, ConfigurationError, Field, Layer, Marker, Reader, load_profile
from recognizers.specimens import Specimen, render

ITALY = load_profile("italy")
AMOUNT = Decimal("16800.00")


@pytest.fixture(scope="module")
def reader():
    return Reader(ITALY)


@pytest.fixture(scope="module")
def page():
    return render(Specimen(AMOUNT, date(2026, 3, 2), profile="italy"))


@pytest.fixture(scope="module")
def reading(reader, page):
    return reader.read_cheque(page)


@pytest.fixture(scope="module")
def inspection(reader, page, reading):
    return reader.inspect(page, reading, Field.LEGAL_AMOUNT)


def test_the_structure_lies_on_the_fields_ink(inspection, reading):
    box = reading.fields[Field.LEGAL_AMOUNT].box
    nodes = [shape.points[0] for shape in inspection.structure if isinstance(shape, Marker)]
    assert len(nodes) > 40
    assert all(box.x <= x <= box.right and box.y <= y <= box.bottom for x, y in nodes)


def test_each_expert_gives_its_own_list(inspection):
    assert inspection.experts["neural"].candidates[0].value == str(AMOUNT)
    for name in ("singularities", "analytical", "mixed", "global"):
        assert inspection.experts[name].candidates
    assert Layer.GROUPS in {shape.layer for shape in inspection.experts["singularities"].trace}


def test_a_candidates_words_follow_each_other_along_the_ink(inspection):
    spans = inspection.words_of(AMOUNT)
    assert [span.label for span in spans][:4] == ["sedici", "mila", "otto", "cento"]
    columns = [x for span in spans for x, _ in span.points]
    assert columns == sorted(columns)
    assert {span.kind for span in spans} == {"word that fits"}


def test_the_word_that_a_wrong_candidate_gets_wrong_is_marked(inspection):
    spans = inspection.words_of(Decimal(16400))
    assert [span.label for span in spans if span.kind == "word that fits badly"] == ["quattro"]


def test_a_confirmed_amount_is_cut_into_reference_words(reader, page, reading):
    words = reader.align(page, reading, AMOUNT)
    assert [word.label for word in words] == ["sedici", "mila", "otto", "cento"]
    among = [word.label for word in words]
    alone = Reader(ITALY, "neural")
    assert [alone.read_field(w.image, Field.WORD, among).best.value for w in words] == among


def test_under_borda_the_rankers_rank_the_figures_but_leave_the_words_alone(page, reading):
    rules = replace(ITALY.borda, rankers=("mixed",))
    fields = Reader(replace(ITALY, fusion="borda", borda=rules)).read_cheque(page).fields
    ranked, figures = fields[Field.LEGAL_AMOUNT].lists["mixed"], fields[Field.COURTESY_AMOUNT]
    assert {each.value for each in ranked} <= {each.value for each in figures.candidates}
    assert ranked
    assert fields[Field.LEGAL_AMOUNT].candidates == reading.fields[Field.LEGAL_AMOUNT].candidates


def test_an_expert_for_a_field_that_it_cannot_read_is_refused():
    with pytest.raises(ConfigurationError, match="'mixed' does not read the date"):
        Reader(replace(ITALY, experts={Field.DATE: {"mixed": 1.0}}))


def test_rankings_do_not_outlive_the_figures_that_they_ranked(page):
    reader = Reader(replace(ITALY, fusion="borda", borda=replace(ITALY.borda, rankers=("mixed",))))
    blank = Box(900, 440, 150, 60)
    again = reader.reread(page, reader.read_cheque(page), Field.COURTESY_AMOUNT, blank)
    assert not again.fields[Field.COURTESY_AMOUNT].candidates
    assert not again.fields[Field.LEGAL_AMOUNT].lists["mixed"]
