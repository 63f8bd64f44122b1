"""The lexicon check: which strings of digits are a day or a year, and which triples a date."""

from collections.abc import Mapping
from datetime import date

from recognizers.experts.dates.meta_classes import DAYS
from recognizers.grammars.dates import YEARS_AHEAD, WrittenDateGrammar

YEARS_A_CENTURY = 100
COST_OF_A_YEAR, MOST_COST_OF_A_YEAR = 0.15, 2.5
"""In nats, for each year from the business date. The paper admits only the decades around its own;
here all are admitted, and nearness settles a close call. Clear digits outweigh it."""


def admitted_days(found: Mapping[str, float]) -> dict[str, float]:
    return {text: score for text, score in found.items() if int(text) in DAYS}


def admitted_years(found: Mapping[str, float], grammar: WrittenDateGrammar) -> dict[str, float]:
    this_year = grammar.century[-1] - YEARS_AHEAD
    return {
        text: score - min(COST_OF_A_YEAR * abs(year - this_year), MOST_COST_OF_A_YEAR)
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
