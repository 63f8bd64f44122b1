"""The oracle is num2words."""

import re
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st
from num2words import num2words

from recognizers import load_profile

GRAMMAR = load_profile("brazil").languages[0].grammar
amounts = (st.integers(100, 10**6) | st.integers(100, 10**11 - 1)).map(lambda n: Decimal(n) / 100)


def values(text):
    return [meaning.value for meaning in GRAMMAR.parse(re.sub("[ ,]", "", text))]


@given(amounts)
def test_reads_what_the_oracle_writes(amount):
    assert values(num2words(amount, lang="pt_BR", to="currency")) == [f"{amount:.2f}"]


@given(amounts)
def test_reads_back_what_it_spells(amount):
    assert values(GRAMMAR.spell(amount)) == [f"{amount:.2f}"]


@pytest.mark.parametrize(
    ("amount", "words"),
    [
        ("1", "um real"),
        ("0.01", "um centavo"),
        ("100", "cem reais"),
        ("1100", "mil e cem reais"),
        ("1103.03", "mil cento e três reais e três centavos"),
        ("2000000", "dois milhões de reais"),
        ("1500000", "um milhão e quinhentos mil reais"),
    ],
)
def test_spells_the_standard_wording(amount, words):
    assert GRAMMAR.spell(Decimal(amount)) == words


@pytest.mark.parametrize(
    ("text", "value"),
    [("hum mil reais", "1000.00"), ("cincoenta reais", "50.00"), ("quatorze", "14.00")],
)
def test_reads_common_variants(text, value):
    assert values(text) == [value]


@pytest.mark.parametrize("text", ["cem e um reais", "dois milhão", "mil mil reais", "reais"])
def test_refuses_what_is_no_amount(text):
    assert values(text) == []


def test_the_printed_phrase_leaves_out_only_cents_that_are_not_written():
    assert GRAMMAR.leaves_out_cents("três reais e centavos acima")
    assert not GRAMMAR.leaves_out_cents("três reais e dez centavos e centavos acima")
    assert not GRAMMAR.leaves_out_cents("três reais")
