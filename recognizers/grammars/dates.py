"""Defines the grammars of dates, written in boxes or on a line.

Costs are in nats.
"""

import string
from dataclasses import dataclass
from datetime import date
from enum import StrEnum

from recognizers.grammars.base import Grammar
from recognizers.grammars.graph import Match, WordGraph
from recognizers.grammars.pattern import Pattern, Word, any_of, chain, choice, optional, penalty
from recognizers.grammars.scripts import unaccented
from recognizers.grammars.text import LabelGrammar

SEPARATORS = "/-."
SEPARATED_COST = 2.0
"""Cost of separators. Most cheques have a box for each digit, and a 1 looks like a slash."""
SHORT_YEAR_COST = 6.0
"""Cost of DDMMYY without separators, which is also DDMMYYYY with two digits lost."""
YEARS_AHEAD = 20
"""A two-digit year is the latest such year that is at most this far after the business date."""

PLACE = "…"
"""The wildcard that stands for the name of any town."""
PLACE_COST = 3.0
"""Cost of a town. Without it, the wildcard would match bare paper and a day's first digit."""
RECENT_YEARS = 7
FAR_YEAR_COST = 3.5
"""Cost of a year before the recent ones, or after the next. A handwritten 2 often looks like a 1,
and a 4 like a 9. All recent years cost the same, so that a stale date is not drawn towards a valid
one."""
SHORT_MONTH_COST = 4.0
"""Cost of an abbreviated month, such as "nov" for "novembro"."""
YEAR_FIRST_COST = 3.0
"""Cost of the order 2016-03-11, which Canada asks for and some programs print."""
ORDINALS = ("st", "nd", "rd", "th")
OF = "of"

_MONTH, _YEAR = 100, 10_000
"""The place values of the month and the year in the number YYYYMMDD."""


class DateOrder(StrEnum):
    """Says whether the day or the month comes first in a date of digits."""

    DAY = "day"
    MONTH = "month"
    EITHER = "either"
    """Both readings are candidates, so that a date such as 5/6/2026 goes to a person."""


@dataclass(frozen=True)
class DateWords:
    """Describes how a country writes a date on a line."""

    months: tuple[str, ...]
    link: str = ""
    """A word, such as "de", that may stand before the month and before the year."""
    order: DateOrder = DateOrder.DAY
    town_first: bool = True
    """Whether a town's name may stand before the date. If not, the date has an English form."""
    in_boxes: bool = False
    """Whether most cheques have a box for each digit."""

    def __post_init__(self) -> None:
        if len(self.months) != 12:
            raise ValueError(f"a year has 12 months, not {len(self.months)}")


class DateGrammar(Grammar):
    """Parses dates of digits, with or without separators, as numbers of the form YYYYMMDD."""

    def __init__(self, years: range, this_year: int, order: DateOrder = DateOrder.DAY) -> None:
        self.years, self.order = years, order
        self.century = range(this_year + YEARS_AHEAD - 99, this_year + YEARS_AHEAD + 1)
        """The years that two digits stand for."""
        self.this_year = this_year
        self._long_year = choice(*(self._year(str(year), year) for year in years))
        self._short_year = choice(*(self._year(f"{year % 100:02}", year) for year in self.century))
        super().__init__(self._date())

    def year_cost(self, year: int) -> float:
        """Return how unusual a year is, in nats, which for a date in boxes is always 0."""
        return 0.0

    def _year(self, text: str, year: int) -> Word:
        return Word(text, year * _YEAR, self.year_cost(year))

    def _date(self) -> Pattern:
        separated = chain(penalty(SEPARATED_COST), self._separated())
        return choice(self._boxed(), separated, self._year_first())

    def _boxed(self) -> Pattern:
        year = choice(self._long_year, chain(penalty(SHORT_YEAR_COST), self._short_year))
        return chain(self._in_order(_numbers(31, 1, "02"), Word(""), _padded_month()), year)

    def _separated(self) -> Pattern:
        separator, year = any_of(SEPARATORS), choice(self._long_year, self._short_year)
        return chain(self._in_order(_day(), separator, _month()), separator, year)

    def _year_first(self) -> Pattern:
        separator = any_of(SEPARATORS)
        boxed = chain(_padded_month(), _numbers(31, 1, "02"))
        separated = chain(separator, _month(), separator, _day())
        return chain(penalty(YEAR_FIRST_COST), self._long_year, choice(boxed, separated))

    def _in_order(self, day: Pattern, separator: Pattern, month: Pattern) -> Pattern:
        day_first, month_first = chain(day, separator, month), chain(month, separator, day)
        if self.order is DateOrder.EITHER:
            return choice(day_first, month_first)
        return day_first if self.order is DateOrder.DAY else month_first

    def value_of(self, match: Match) -> str | None:
        """Return the date in ISO form, or None if the calendar has no such day."""
        year, rest = divmod(match.number, _YEAR)
        try:
            return date(year, *divmod(rest, _MONTH)).isoformat()
        except ValueError:
            return None

    def graph_of(self, value: str) -> WordGraph:
        """Return the graph of every way to write an ISO date, or raise ValueError if none."""
        try:
            day = date.fromisoformat(value)
        except ValueError:
            raise ValueError(f"{value!r} is not a date like 2016-03-15") from None
        graph = self.graph.restricted(day.year * _YEAR + day.month * _MONTH + day.day)
        if not graph.alphabet:
            raise ValueError(f"{value!r} is outside the years that the profile admits")
        return graph


class WrittenDateGrammar(DateGrammar):
    """Parses a date on a line: perhaps a town, then "18 de junho de 2023" or "18/06/2023"."""

    task = "written_date"
    ignored = " ,"
    wildcard = PLACE

    def __init__(self, years: range, this_year: int, words: DateWords) -> None:
        self.words = words
        self._accented = {unaccented(month): month for month in words.months}
        super().__init__(years, this_year, words.order)

    def text_of(self, words: tuple[str, ...]) -> str:
        """Return the date as it is shown, with the month's accents restored."""
        if any(word.isalpha() for word in words):
            return " ".join(self._accented.get(word, word) for word in words)
        return "".join(words).replace(PLACE, f"{PLACE} ")

    def year_cost(self, year: int) -> float:
        """Return no cost for recent years and the next one, and `FAR_YEAR_COST` for others."""
        return 0.0 if -1 <= self.this_year - year <= RECENT_YEARS else FAR_YEAR_COST

    def vocabulary(self) -> Pattern:
        """Return a pattern for any digit, separator, month or linking word."""
        return any_of(filter(None, [*string.digits, *SEPARATORS, *self._accented, self.words.link]))

    def _date(self) -> Pattern:
        names = [(name, number * _MONTH) for number, name in enumerate(self._accented, 1)]
        month = choice(
            *(Word(name, number) for name, number in names),
            *(Word(name[:3], number, SHORT_MONTH_COST) for name, number in names),
        )
        link = choice(Word(""), Word(self.words.link), any_of(SEPARATORS, SHORT_MONTH_COST))
        in_words = chain(_day(), link, month, link, choice(self._long_year, self._short_year))
        boxed = chain(penalty(SHORT_YEAR_COST), self._boxed())
        return chain(
            optional(Word(PLACE), cost=PLACE_COST), choice(in_words, self._separated(), boxed)
        )


class EnglishDateGrammar(WrittenDateGrammar):
    """Parses dates like "June 18, 2023", "18th of Jun 2023", "2023 JUN 18" and "6/18/23"."""

    ignored = " ,'"
    wildcard = ""

    def vocabulary(self) -> Pattern:
        """Return the vocabulary of a written date, with abbreviations, ordinals and "of"."""
        words = sorted({*self._short_names(), *ORDINALS, OF})
        return choice(super().vocabulary(), any_of(words))

    def _date(self) -> Pattern:
        names = {name: number for number, name in enumerate(self._accented, 1)}
        spellings = names | self._short_names()
        name = choice(*(Word(text, number * _MONTH) for text, number in spellings.items()))
        gap = optional(any_of(SEPARATORS), cost=SEPARATED_COST)
        day = chain(_day(), optional(any_of(ORDINALS), cost=SEPARATED_COST))
        # With the month in words, either order is clear.
        day_first = chain(day, choice(gap, Word(OF, cost=SEPARATED_COST)), name)
        in_words = choice(chain(name, gap, day), day_first)
        return choice(
            chain(in_words, gap, choice(self._long_year, self._short_year)),
            chain(self._long_year, gap, name, gap, day),
            self._separated(),
            self._year_first(),
            chain(penalty(SHORT_YEAR_COST), self._boxed()),
        )

    def _short_names(self) -> dict[str, int]:
        """Return the months' numbers by their first three letters, and 9 for "sept" too."""
        names = {name[:3]: number for number, name in enumerate(self._accented, 1)}
        return names | {list(self._accented)[8][:4]: 9}


class MonthGrammar(LabelGrammar):
    """Accepts the name of one month."""

    def __init__(self, words: DateWords) -> None:
        self.words = words
        super().__init__(words.months)


def _day() -> Pattern:
    return choice(_numbers(31, 1, "02"), _numbers(9, 1, ""))


def _month() -> Pattern:
    return choice(_padded_month(), _numbers(9, _MONTH, ""))


def _padded_month() -> Pattern:
    return _numbers(12, _MONTH, "02")


def _numbers(highest: int, place_value: int, padding: str) -> Pattern:
    return choice(*(Word(format(n, padding), n * place_value) for n in range(1, highest + 1)))
