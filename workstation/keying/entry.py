"""Parse what a clerk keys, and format values as a clerk keys and reads them."""

import datetime as dt
import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache

from babel.numbers import format_currency, format_decimal, get_currency_symbol

from recognizers import Profile
from recognizers.grammars.dates import YEARS_AHEAD, DateOrder
from recognizers.grammars.legal.base import WordsGrammar
from recognizers.profile import NO_CURRENCY

LOOSEST_RISK = 0.1
"""A looser limit than this is more likely a slip of the finger than anyone's wish."""

_TEXTS_KEPT = 256
_INPUT_METHOD_CHARACTERS = {
    **{wide: chr(wide - 0xFEE0) for wide in range(0xFF01, 0xFF5F)},
    **dict.fromkeys(map(ord, "\u200b\u200e\u200f\ufeff"), ""),
    **dict.fromkeys(map(ord, "।。"), "."),
}
"""Maps full-width forms and Hindi and Chinese full stops to ASCII, and drops invisible marks."""


def parse_amount(text: str, profile: Profile) -> Decimal:
    """Parse an amount in figures, written as the profile's country writes it.

    Raise ValueError for zero, for too large an amount, and for a separator that is out of place,
    which is more likely a slip of the finger than something to guess at.
    """
    notation = profile.figures
    group = f"[{re.escape(notation.group_separator)} ]"
    symbol = get_currency_symbol(profile.currency, profile.locale)
    currency = profile.currency.lower(), symbol.lower()
    match = re.fullmatch(
        rf"(?:{_any_of((*notation.signs, *notation.opening_marks, *currency))})? ?"
        rf"(?P<whole>\d+|\d{{1,3}}(?:{group}\d{{2,3}})*{group}\d{{3}})"
        rf"(?:{re.escape(notation.decimal_marks[0])}(?P<tenths>\d)"
        rf"|(?:{_any_of(notation.decimal_marks)})(?P<hundredths>\d\d))?"
        rf" ?(?:{_any_of((*notation.closing_marks, *currency))})?",
        normalize_text(text).lower(),
    )
    if not match:
        raise ValueError(text)
    fraction = match["tenths"] or match["hundredths"] or ""
    amount = Decimal(f"{re.sub(group, '', match['whole'])}.{fraction:0<2}")
    if not 0 < amount <= profile.largest_amount:
        raise ValueError(text)
    return amount


def parse_date(text: str, profile: Profile, today: dt.date) -> dt.date:
    """Parse an ISO date, or a day, month and year in the country's order.

    Six or eight digits need no separators. Raise ValueError for any other text.
    """
    text = normalize_text(text)
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return dt.date.fromisoformat(text)
    match = re.fullmatch(r"(\d\d)(\d\d)(\d\d|\d{4})", text) or re.fullmatch(
        r"(\d\d?)[-/. ](\d\d?)[-/. ](\d\d|\d{4})", text
    )
    if not match:
        raise ValueError(text)
    first, second, year = map(int, match.groups())
    if len(match[3]) == 2:
        latest = today.year + YEARS_AHEAD
        year = latest - (latest - year) % 100
    if not profile.years[0] <= year <= profile.years[1]:
        raise ValueError(text)
    return dt.date(year, second, first) if is_day_first(profile) else dt.date(year, first, second)


def parse_code_line(text: str, profile: Profile) -> str:
    """Parse a keyed MICR code line into its stored form, or raise ValueError.

    A clerk keys only the digits, except in formats where the digits do not fix the symbols.
    """
    value = profile.code_line.from_keyed(normalize_text(text))
    if value is None:
        raise ValueError(text)
    return value


def parse_account(text: str, profile: Profile) -> str:
    """Return the account that the text names as a code line, or else the text as a free name."""
    return profile.code_line.account_from(text) or " ".join(text.split())


def parse_risk(text: str) -> float:
    """Parse a limit on the risk, as 0.002, 0.2%, 1/500 or "1 in 500", or raise ValueError."""
    text = normalize_text(text).lower()
    if match := re.fullmatch(r"1 ?(?:/|in|:) ?([1-9]\d*|[1-9]\d{0,2}(?:[,. ]\d{3})+)", text):
        risk = 1 / int(re.sub(r"\D", "", match[1]))
    else:
        risk = float(text.removesuffix("%").replace(",", ".")) / (100 if "%" in text else 1)
    if not 0 < risk <= LOOSEST_RISK:
        raise ValueError(text)
    return risk


def risk_as_keyed(risk: float) -> str:
    """Format a risk as a fraction, such as 1/500."""
    return f"1/{round(1 / risk)}"


@lru_cache(_TEXTS_KEPT)
def amount_in_words(amount: Decimal, grammar: WordsGrammar) -> str:
    """Spell an amount, or raise ValueError if no cheque can carry it."""
    return grammar.spell(amount)


@lru_cache(_TEXTS_KEPT)
def amount_as_keyed(amount: Decimal, profile: Profile) -> str:
    """Format an amount for an entry box: grouped, with no currency, and with no zero cents."""
    text = format_decimal(amount // 1, locale=profile.locale)
    hundredths = int(amount % 1 * 100)
    return f"{text}{profile.figures.decimal_marks[0]}{hundredths:02}" if hundredths else text


@lru_cache(_TEXTS_KEPT)
def format_money(amount: Decimal, profile: Profile) -> str:
    """Format an amount for display, with two decimals and the profile's currency if it has one."""
    if profile.currency == NO_CURRENCY:
        return format_decimal(amount, "#,##0.00", locale=profile.locale)
    return format_currency(amount, profile.currency, locale=profile.locale)


def date_as_keyed(date: dt.date, profile: Profile) -> str:
    """Format a date for an entry box, in the country's order of day and month."""
    return f"{date:%d/%m/%Y}" if is_day_first(profile) else f"{date:%m/%d/%Y}"


@lru_cache(_TEXTS_KEPT)
def code_line_as_keyed(value: str, profile: Profile, unread: tuple[int, ...] = ()) -> str:
    """Format a code line for an entry box, with a question mark at each `unread` position."""
    return profile.code_line.as_keyed(value, unread)


def is_day_first(profile: Profile) -> bool:
    """Return whether dates are keyed day first, which is assumed unless the month comes first."""
    return profile.date_order is not DateOrder.MONTH


def normalize_text(text: str) -> str:
    """Return the text with single spaces, ASCII punctuation and the digits 0 to 9."""
    digits = re.sub(r"\d", lambda digit: str(unicodedata.decimal(digit[0])), text)
    return " ".join(digits.translate(_INPUT_METHOD_CHARACTERS).split())


def minor_units(amount: Decimal | None) -> int | None:
    """Convert an amount to a whole number of hundredths, as it is stored. None stays None."""
    return None if amount is None else int(amount.scaleb(2))


def from_minor_units(minor: int | None) -> Decimal | None:
    """Convert a stored number of hundredths to an amount. None stays None."""
    return None if minor is None else Decimal(minor).scaleb(-2)


def _any_of(marks: Iterable[str]) -> str:
    return "|".join(re.escape(mark) for mark in marks)
