import pytest

from recognizers import load_profile
from recognizers.grammars.dates import DateWords, MonthGrammar, WrittenDateGrammar

WORDS = load_profile("brazil").date_words
GRAMMAR = WrittenDateGrammar(range(1980, 2070), 2026, WORDS)


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("…5demarcode2024", "… 5 de março de 2024"),
        ("05marco24", "05 março 24"),
        ("5demarco2024", "5 de março 2024"),
        ("5/mar/24", "5 / mar / 24"),
        ("…5/3/2024", "… 5/3/2024"),
        ("05032024", "05032024"),
    ],
)
def test_reads_a_date_with_or_without_place_and_links(text, shown):
    assert [(each.value, each.text) for each in GRAMMAR.parse(text)] == [("2024-03-05", shown)]


@pytest.mark.parametrize("text", ["30fevereiro2024", "demarco2024", "5marco", "5marco2024…"])
def test_refuses_what_is_no_date(text):
    assert GRAMMAR.parse(text) == []


def test_a_month_keeps_its_accent():
    grammar = MonthGrammar(WORDS)
    assert [each.value for each in grammar.parse("marco")] == ["março"]
    assert grammar.canonical("Março") == "março"


def test_a_year_of_eleven_months_is_refused():
    with pytest.raises(ValueError, match="12 months"):
        DateWords(WORDS.months[1:])
