"""The lexicon check: which strings of digits are a day or a year, and which triples a date."""

from collections.abc import Mapping
from datetime import date

from recognizers.experts.dates.meta_classes import DAYS
from recognizers.grammars.dates import WrittenDateGrammar

YEARS_A_CENTURY = 100


def admitted_days(found: Mapping[str, float]) -> dict[str, float]:
    return {text: score for text, score in found.items() if int(text) in DAYS}


def admitted_years(found: Mapping[str, float], grammar: WrittenDateGrammar) -> dict[str, float]:
    return {
        text: score - grammar.year_cost(year)
        for text, score in found.items()
        if (year := year_of(text, grammar))
    }


def year_of(text: str, grammar: WrittenDateGrammar) -> int | None:
    if len(text) == 2:
        return grammar.century[(int(text) - grammar.century.start) % YEARS_A_CENTURY]
    return int(text) if int(text) in grammar.years else None


def date_of(day: str, month: int, year: str, grammar: WrittenDateGrammar) -> str | None:
    """In ISO form; None if the calendar has no such day."""
    try:
        return date(year_of(year, grammar) or 0, month, int(day)).isoformat()
    except ValueError:
        return None
