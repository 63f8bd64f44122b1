from dataclasses import replace

import numpy as np
import pytest

from recognizers.experts.base import Abstention
from recognizers.experts.templates import jayadevan
from recognizers.experts.templates.header_line import header_row
from recognizers.experts.templates.jayadevan import DtwExpert, GscDtwExpert, GscExpert, by_rank_sum
from recognizers.experts.templates.projection import profile_of
from recognizers.experts.templates.syntax import without_misplaced

KNOWN = "एक दो चार पाँच सात पचास सौ हज़ार लाख रुपये मात्र"


@pytest.mark.parametrize(
    ("by_gsc", "by_dtw", "n", "expected"),
    [
        ("abcd", "bcad", 3, "bac"),
        ("abcd", "bacd", 2, "ab"),
        ("abcd", "dcba", 3, "bc"),
        ("abcd", "dcba", 2, ""),
    ],
)
def test_the_common_words_are_ordered_by_rank_sum_and_then_by_gsc(by_gsc, by_dtw, n, expected):
    assert by_rank_sum(list(by_gsc), list(by_dtw), n) == list(expected)


@pytest.mark.parametrize(
    ("words", "kept"),
    [
        ("two lakh five hundred rupees only", "two lakh five hundred rupees only"),
        ("thousand five", "- five"),
        ("only", "-"),
        ("five only hundred", "five - hundred"),
        ("two lakh five lacs", "two - five -"),
        ("rupees five rs", "- five -"),
        ("two lakh thousand six", "two - - six"),
        ("two - thousand", "two - thousand"),
    ],
)
def test_the_syntax_rules_reject_misplaced_words(english, words, kept):
    read = [None if word == "-" else word for word in words.split()]
    assert [word or "-" for word in without_misplaced(read, english.lexicon)] == kept.split()


@pytest.mark.parametrize(("by_ranks", "expected"), [(False, "एक"), (True, "दो")])
def test_a_clear_lead_by_gsc_outweighs_a_slight_one_by_dtw_except_by_ranks(
    scribe, monkeypatch, by_ranks, expected
):
    def giving(*values):
        evidence = np.array(values)
        return lambda _, references: (references.ranking(-evidence), evidence)

    monkeypatch.setattr(jayadevan, "_by_gsc", giving(9.0, 2.0, 1.0))
    monkeypatch.setattr(jayadevan, "_by_dtw", giving(3.0, 3.2, 3.1))
    opinion = GscDtwExpert(by_ranks=by_ranks).read(scribe.word_question("एक", "एक दो चार"))
    assert opinion.candidates[0].value == expected


def test_a_word_on_which_the_two_methods_differ_is_rejected(scribe):
    questions = [scribe.word_question(word, KNOWN) for word in ("नौ", "तेरह", "करोड़", "अस्सी")]
    firsts = [
        [expert.read(question).candidates[0].value for expert in (GscExpert(), DtwExpert())]
        for question in questions
    ]
    rejected = [not GscDtwExpert(n=1).read(question).candidates for question in questions]
    assert any(rejected)
    assert rejected == [by_gsc != by_dtw for by_gsc, by_dtw in firsts]


@pytest.mark.parametrize(
    "text", ["हज़ार दो", "दो मात्र सौ", "दो हज़ार चार हज़ार", "दो लाख हज़ार"], ids=list("1234")
)
def test_an_amount_that_breaks_a_syntax_rule_is_rejected_for_that_reason(scribe, hindi, text):
    opinion = GscExpert().read(scribe.amount_question(hindi, text, KNOWN))
    assert (opinion.candidates, opinion.abstention) == ((), Abstention.BREAKS_SYNTAX)


@pytest.mark.parametrize("expert", [GscExpert(), DtwExpert()])
def test_a_header_line_that_overhangs_its_word_does_not_change_the_reading(scribe, expert):
    question = scribe.word_question("सौ", KNOWN)
    ink = np.pad(question.lines[0], ((0, 0), (50, 0)))
    row = header_row(ink > 0.3)
    ink[row - 1 : row + 1, 5:70] = ink.max()
    best = expert.read(replace(question, lines=[ink])).candidates[0]
    assert (best.value, best.score > 0.1) == ("सौ", True)


def comb(*stems, width=60):
    word = np.zeros((40, width), bool)
    word[14:17] = True
    for column, top, bottom in stems:
        word[top:bottom, column : column + 3] = True
    return profile_of(word)


def test_the_profile_tells_a_mark_above_the_header_line_from_one_below():
    body = (10, 14, 34), (45, 14, 34)
    above, below = comb(*body, (28, 2, 14)), comb(*body, (28, 22, 34))
    assert above.distance(below) > 0.1


def test_warping_forgives_a_small_shift_of_a_stem_and_not_a_large_one():
    word, near, far = (comb((column, 14, 38)) for column in (10, 15, 45))
    assert 4 * word.distance(near) < word.distance(far)


def test_the_width_of_a_word_counts_though_its_profile_is_resampled():
    word = comb((10, 14, 38))
    assert word.distance(replace(word, log_width=word.log_width + 1)) > 0.05
