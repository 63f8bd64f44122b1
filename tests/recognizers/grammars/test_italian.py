"""The oracle is the spell-out rules of the Unicode CLDR."""

import re
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st
from unicode_rbnf import RbnfEngine

from recognizers import load_profile

ITALIAN = load_profile("italy").languages[0]
GRAMMAR = ITALIAN.grammar
ORACLE = RbnfEngine.for_language("it")


def values(text):
    return [meaning.value for meaning in GRAMMAR.parse(re.sub("[ \xad]", "", text))]


@given(st.integers(1, 999) | st.integers(1, 10**6) | st.integers(1, 10**12 - 1))
def test_reads_what_the_oracle_writes(number):
    assert values(ORACLE.format_number(number).text) == [f"{number}.00"]


@given(st.integers(1, 10**14 - 1))
def test_reads_back_what_it_spells(cents):
    amount = Decimal(cents) / 100
    assert values(GRAMMAR.spell(amount)) == [f"{amount:.2f}"]


@pytest.mark.parametrize(
    ("amount", "words"),
    [
        ("3520.50", "tremilacinquecentoventi/50"),
        ("180", "centottanta"),
        ("23003", "ventitremilatré"),
        ("1001000", "unmilionemille"),
        ("2000000028", "duemiliardiventotto"),
    ],
)
def test_spells_one_joined_word(amount, words):
    assert GRAMMAR.spell(Decimal(amount)) == words


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("centoottanta", "180.00"),
        ("centottanta", "180.00"),
        ("centuno", "101.00"),
        ("ventunmila", "21000.00"),
        ("ventunomila", "21000.00"),
        ("centounmilioni", "101000000.00"),
        ("ventitre", "23.00"),
        ("ventitré", "23.00"),
        ("mille/00", "1000.00"),
        ("mille e 50 centesimi", "1000.50"),
        ("mille euro e cinquanta centesimi", "1000.50"),
        ("euro duecento/05", "200.05"),
        ("zero/75", "0.75"),
    ],
)
def test_reads_the_forms_of_today(text, value):
    assert values(text) == [value]


@pytest.mark.parametrize(
    "text",
    [
        "mila",
        "unomila",
        "duemille",
        "unocento",
        "centdue",
        "ventun",
        "millemilioni",
        "cento/5",
        "/50",
    ],
)
def test_refuses_what_is_no_amount(text):
    assert values(text) == []


def test_tells_the_basic_words_of_a_text():
    assert GRAMMAR.words_of("sedicimilaottocentotré") == ("sedici", "mila", "otto", "cento", "tre")


def test_the_form_asks_for_the_papers_lexicon_and_miliardi():
    assert len([word for word in ITALIAN.words if word.number]) == 48 + 2
