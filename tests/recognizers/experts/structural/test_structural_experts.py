from dataclasses import replace

import numpy as np
import pytest

from recognizers import Field, load_profile
from recognizers.experts.base import Abstention, Question
from recognizers.experts.registry import expert_named
from recognizers.experts.structural.word.analysis import WordStructure
from recognizers.imaging.typesetting import typeset
from recognizers.model.templates import Template, TemplateSet
from recognizers.model.trace import Layer

ITALIAN = load_profile("italy").languages[0].grammar
ENGLISH = load_profile("india").languages[0].grammar


@pytest.fixture(params=["singularities", "analytical", "mixed", "global"])
def read(request):
    return expert_named(request.param).read


@pytest.fixture(scope="module")
def whole_words():
    return templates(["due", "mila", "quattro", "cento", "quattordici", "cinque", "euro"])


@pytest.fixture(params=["singularities", "analytical", "mixed", "global"])
def read_freely(request, whole_words):
    """The global reader needs whole words in a like hand, unless it is given a few values."""
    shared = whole_words if request.param == "global" else TemplateSet()
    return lambda question: expert_named(request.param).read(replace(question, shared=shared))


def written(text, family="kalam", size=56):
    return np.pad(typeset(text, size, family).coverage, 10).astype(np.float32) / 255


def amount(*lines, **more):
    return Question(Field.LEGAL_AMOUNT, [written(line) for line in lines], ITALIAN, **more)


def templates(words, sizes=(44, 50, 60, 70)):
    return TemplateSet(
        Template(word, (255 - 255 * written(word, size=size)).astype(np.uint8))
        for word in words
        for size in sizes
    )


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("cinquemilaquattrocento", "5400.00"),
        ("centottantacinque", "185.00"),
        ("quindicimiliardi", "15000000000.00"),
    ],
)
@pytest.mark.parametrize("name", ["singularities", "analytical", "mixed"])
def test_an_amount_is_read_with_the_shipped_words_alone(name, text, value):
    candidates = expert_named(name).read(amount(text)).candidates
    assert (candidates[0].value, candidates[0].text) == (value, text)
    scores = [each.score for each in candidates]
    assert scores == sorted(scores, reverse=True)
    assert sum(scores) <= 1


def test_an_amount_may_run_on_to_a_second_line(read_freely):
    opinion = read_freely(amount("quattordicimila", "cinquecento", trace=True))
    assert opinion.candidates[0].value == "14500.00"
    shown = ["".join(span.label for span in trace) for trace in opinion.traces]
    assert shown == ["quattordicimila", "cinquecento"]
    assert {span.layer for trace in opinion.traces for span in trace} == {Layer.GROUPS}


def test_only_the_given_values_are_ranked(read):
    among = ["2500.00", "2400", "400.00", "nonsense"]
    values = [each.value for each in read(amount("duemilaquattrocento", among=among)).candidates]
    assert values[0] == "2400.00"
    assert sorted(values) == ["2400.00", "2500.00", "400.00"]


def test_values_that_are_all_wrong_are_not_believed(read):
    right = read(amount("duemilaquattrocento", among=["2400.00", "17.00"])).candidates[0]
    wrong = read(amount("duemilaquattrocento", among=["66.00", "17.00"])).candidates[0]
    assert wrong.score < 0.1 < 0.7 < right.score


def test_cents_in_figures_are_left_out_and_lower_the_score(read_freely):
    whole = read_freely(amount("duemilaquattrocento")).candidates[0]
    with_cents = read_freely(amount("duemilaquattrocento /50")).candidates[0]
    assert with_cents.value == "2400.00"
    assert with_cents.score < whole.score / 2


def test_values_that_differ_only_in_unread_cents_tie(read):
    among = ["2500.50", "2400.50", "2400.80"]
    first, second, _ = read(amount("duemilaquattrocento /50", among=among)).candidates
    assert {first.value, second.value} == {"2400.50", "2400.80"}
    assert first.score == second.score


def test_singularities_part_separators_from_core_groups():
    question = amount("quindicimilaquattrocento", trace=True)
    opinion = expert_named("singularities").read(question)
    [spans] = opinion.traces
    assert [(span.kind, span.label) for span in spans] == [
        ("core group", "quindici"),
        ("separator", "mila"),
        ("core group", "quattrocento"),
    ]
    (left, _), (right, _) = spans[1].points
    assert left == pytest.approx(written("quindici").shape[1] - 10, abs=20)
    assert right == pytest.approx(written("quindicimila").shape[1] - 10, abs=20)
    assert [row[2].text for row in opinion.table.rows[:3]] == ["qd", "l", "qttt"]
    assert [row[0].text for row in opinion.table.rows if row[0].stands_out] == ["sub-category 3.1"]


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("duemilioniquindicimilacento", "1.1"),
        ("unmilionecentomila", "1.4"),
        ("duemilionimille", "2.2"),
        ("quindicimila", "3.2"),
        ("millequattrocento", "4.1"),
        ("quattrocento", "none"),
    ],
)
def test_the_sub_category_is_that_of_table_2(text, number):
    opinion = expert_named("singularities").read(amount(text, trace=True))
    assert opinion.candidates[0].text == text
    [chosen] = [row[0].text for row in opinion.table.rows if row[0].stands_out]
    assert chosen == f"sub-category {number}"


def test_only_the_n_best_sub_categories_are_matched():
    question = amount("quindicimilacento", trace=True)
    for n in (1, 3):
        rows = expert_named("singularities", n=n).read(question).table.rows
        assert sum(row[0].text.startswith("sub-category") for row in rows) == n


def test_without_singularities_no_separator_is_found(monkeypatch):
    read, question = expert_named("singularities").read, amount("quindicimilacento")
    assert read(question).candidates[0].value == "15100.00"
    monkeypatch.setattr(WordStructure, "singularities", ())
    assert all(float(each.value) < 1000 for each in read(question).candidates)


def test_a_core_group_is_matched_only_with_the_prototypes_of_consistent_classes():
    opinion = expert_named("singularities").read(amount("quattordici", trace=True))
    assert 0 < int(opinion.table.rows[0][3].text) < 300
    assert all("q" in each.text for each in opinion.candidates)


def test_the_word_euro_may_follow_the_amount(read_freely):
    assert read_freely(amount("duemilaquattrocento euro")).candidates[0].value == "2400.00"


def test_the_global_reader_knows_whole_words_and_the_analytical_one_letters():
    shared = templates(["seven", "eight", "nine"])
    question = Question(
        Field.WORD, [written("nineteen")], None, ["nineteen", "seven"], shared=shared
    )
    assert expert_named("analytical").read(question).candidates[0].value == "nineteen"
    assert "nineteen" not in [
        each.value for each in expert_named("global").read(question).candidates
    ]


@pytest.mark.parametrize(("word", "rival"), [("sei", "nove"), ("nove", "sei")])
def test_the_mixed_reader_tells_words_without_singularities_by_their_minima(word, rival):
    question = Question(Field.WORD, [written(word)], None, [word, rival])
    first, *others = expert_named("mixed").read(question).candidates
    assert first.value == word
    assert all(each.score < first.score / 4 for each in others)


def test_a_word_is_one_of_the_references_or_of_those_given(read):
    question = Question(Field.WORD, [written("quattordici")], None)
    assert read(question).candidates[0].value == "quattordici"
    given = read(replace(question, among=["sei", "quindici"])).candidates
    assert given[0].value == "quindici"


def test_another_language_is_read_from_the_references_at_hand(read):
    question = Question(Field.LEGAL_AMOUNT, [written("eight thousand")], ENGLISH)
    assert read(question).abstention is Abstention.NO_REFERENCES
    shared = templates(["eight", "thousand", "hundred", "seven", "fifty", "पचास"])
    taught = replace(question, shared=shared, own=templates(["eight", "two"], [48]))
    assert read(taught).candidates[0].value == "8000.00"


def test_blank_and_blotted_references_do_no_harm(read):
    blank, dot = np.full((2, 40, 90), 255, np.uint8)
    dot[18:22, 40:44] = 0
    odd = TemplateSet([Template("seven", blank), Template("seventeen", dot), Template("a", dot)])
    opinion = read(Question(Field.WORD, [written("seven")], None, shared=odd))
    assert all(each.score < 0.5 for each in opinion.candidates)


@pytest.mark.parametrize("size", [(1, 1), (2, 400), (60, 500), (600, 4000)])
def test_ink_that_is_no_writing_is_not_believed(read, size):
    noise = np.random.default_rng(0).random(size, np.float32)
    for ink in (0 * noise, noise, 0 * noise + 1, (noise > 0.9).astype(np.float32)):
        opinion = read(Question(Field.LEGAL_AMOUNT, [ink], ITALIAN, trace=True))
        assert all(each.score < 0.3 for each in opinion.candidates)


@pytest.mark.parametrize("seed", range(4))
def test_speckle_is_no_writing(read, seed):
    speckle = (np.random.default_rng(seed).random((80, 400)) > 0.9).astype(np.float32)
    assert read(Question(Field.LEGAL_AMOUNT, [speckle], ITALIAN)).candidates == ()


def test_an_english_amount_is_read_once_the_site_has_references(read):
    shared = templates(["two", "eight", "sixty", "hundred", "thousand", "lakh", "only"])
    question = Question(Field.LEGAL_AMOUNT, [written("eight thousand")], ENGLISH, shared=shared)
    assert read(question).candidates[0].value == "8000.00"
