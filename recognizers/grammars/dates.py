"""Dates, in boxes and on a line."""

import string
from dataclasses import dataclass
from datetime import date

from recognizers.grammars.base import Grammar
from recognizers.grammars.graph import Match, WordGraph
from recognizers.grammars.pattern import Pattern, Word, any_of, chain, choice, optional, penalty
from recognizers.grammars.scripts import unaccented
from recognizers.grammars.text import LabelGrammar

SEPARATORS = "/-."
SEPARATED_COST = 2.0
"""In nats. Most cheques have a box for each digit, and a 1 looks like a slash."""
SHORT_YEAR_COST = 6.0
"""Of DDMMYY without separators, which is also what DDMMYYYY is with two digits lost."""
YEARS_AHEAD = 20
"""A two-digit year is the latest such year that is at most this far after the business date."""

PLACE = "…"
"""Stands for the name of any town."""
PLACE_COST = 3.0
"""Or it would be seen in bare paper, and in a day's first digit."""
RECENT_YEARS = 7
FAR_YEAR_COST = 3.5
"""Of a year before those, or after the next. A free hand's 2 is often a 1, and its 4 a 9. All the
recent years cost the same, so that a stale date is not drawn towards a valid one."""
SHORT_MONTH_COST = 4.0
"""Of "nov" for "novembro"."""
ORDINALS = ("st", "nd", "rd", "th")

_MONTH, _YEAR = 100, 10_000


@dataclass(frozen=True)
class DateWords:
    """How a country writes a date out."""

    months: tuple[str, ...]
    link: str = ""
    """May stand before the month and before the year."""
    month_first: bool = False

    def __post_init__(self) -> None:
        if len(self.months) != 12:
            raise ValueError(f"a year has 12 months, not {len(self.months)}")


class DateGrammar(Grammar):
    """Its numbers are YYYYMMDD."""

    def __init__(self, years: range, this_year: int) -> None:
        self.years = years
        self.century = range(this_year + YEARS_AHEAD - 99, this_year + YEARS_AHEAD + 1)
        """The years that two digits stand for."""
        self.this_year = this_year
        self._long_year = choice(*(self._year(str(year), year) for year in years))
        self._short_year = choice(*(self._year(f"{year % 100:02}", year) for year in self.century))
        super().__init__(self._date())

    def year_cost(self, year: int) -> float:
        return 0.0

    def _year(self, text: str, year: int) -> Word:
        return Word(text, year * _YEAR, self.year_cost(year))

    def _date(self) -> Pattern:
        return choice(self._boxed(), chain(penalty(SEPARATED_COST), self._separated()))

    def _boxed(self) -> Pattern:
        year = choice(self._long_year, chain(penalty(SHORT_YEAR_COST), self._short_year))
        return chain(_numbers(31, 1, "02"), _numbers(12, _MONTH, "02"), year)

    def _separated(self) -> Pattern:
        separator = any_of(SEPARATORS)
        month = choice(_numbers(12, _MONTH, "02"), _numbers(9, _MONTH, ""))
        return chain(_day(), separator, month, separator, choice(self._long_year, self._short_year))

    def value_of(self, match: Match) -> str | None:
        year, rest = divmod(match.number, _YEAR)
        try:
            return date(year, *divmod(rest, _MONTH)).isoformat()
        except ValueError:
            return None

    def graph_of(self, value: str) -> WordGraph:
        try:
            day = date.fromisoformat(value)
        except ValueError:
            raise ValueError(f"{value!r} is not a date like 2016-03-15") from None
        graph = self.graph.restricted(day.year * _YEAR + day.month * _MONTH + day.day)
        if not graph.alphabet:
            raise ValueError(f"{value!r} is outside the years that the profile admits")
        return graph


class WrittenDateGrammar(DateGrammar):
    """A date on a line: perhaps a place, then "18 de junho de 2023" or "18/06/2023"."""

    task = "written_date"
    ignored = " ,"
    wildcard = PLACE

    def __init__(self, years: range, this_year: int, words: DateWords) -> None:
        self.words = words
        self._accented = {unaccented(month): month for month in words.months}
        super().__init__(years, this_year)

    def text_of(self, words: tuple[str, ...]) -> str:
        if any(word.isalpha() for word in words):
            return " ".join(self._accented.get(word, word) for word in words)
        return "".join(words).replace(PLACE, f"{PLACE} ")

    def year_cost(self, year: int) -> float:
        return 0.0 if -1 <= self.this_year - year <= RECENT_YEARS else FAR_YEAR_COST

    def vocabulary(self) -> Pattern:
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


class MonthFirstDateGrammar(WrittenDateGrammar):
    """As "June 18, 2023", "Jun. 18th 2023" or "6/18/23". No place stands before it."""

    ignored = " ,'"
    wildcard = ""

    def vocabulary(self) -> Pattern:
        return choice(super().vocabulary(), any_of(sorted({*self._short_names(), *ORDINALS})))

    def _date(self) -> Pattern:
        names = {name: number for number, name in enumerate(self._accented, 1)}
        spellings = names | self._short_names()
        name = choice(*(Word(text, number * _MONTH) for text, number in spellings.items()))
        gap, separator = optional(any_of(SEPARATORS), cost=SEPARATED_COST), any_of(SEPARATORS)
        day = chain(_day(), optional(any_of(ORDINALS), cost=SEPARATED_COST))
        # With the month in words, the day may come first.
        in_words = choice(chain(name, gap, day), chain(penalty(SEPARATED_COST), day, gap, name))
        month = choice(_numbers(12, _MONTH, "02"), _numbers(9, _MONTH, ""))
        return chain(
            choice(
                chain(in_words, gap),
                chain(month, separator, _day(), separator),
                chain(penalty(SHORT_YEAR_COST), _numbers(12, _MONTH, "02"), _numbers(31, 1, "02")),
            ),
            choice(self._long_year, self._short_year),
        )

    def _short_names(self) -> dict[str, int]:
        names = {name[:3]: number for number, name in enumerate(self._accented, 1)}
        return names | {list(self._accented)[8][:4]: 9}


class MonthGrammar(LabelGrammar):
    def __init__(self, words: DateWords) -> None:
        self.words = words
        super().__init__(words.months)


def _day() -> Pattern:
    return choice(_numbers(31, 1, "02"), _numbers(9, 1, ""))


def _numbers(highest: int, worth: int, padding: str) -> Pattern:
    return choice(*(Word(format(n, padding), n * worth) for n in range(1, highest + 1)))
