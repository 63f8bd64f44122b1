"""Meta-classes: the digits that can stand in each place of a day or a year."""

import string
from collections.abc import Iterable, Sequence

ANY_DIGIT = string.digits
DAYS = range(1, 32)

Places = tuple[str, ...]
"""For each place of a number, its meta-class."""


def places_of(texts: Iterable[str]) -> Places:
    """The texts must be of one length."""
    return tuple("".join(sorted(set(digits))) for digits in zip(*texts, strict=True))


def day_places() -> tuple[Places, Places]:
    """Of a day in one digit, and in two."""
    return (ANY_DIGIT,), places_of(f"{day:02}" for day in DAYS)


def year_places(years: range) -> tuple[Places, Places]:
    """Of a year in two digits, and in four."""
    places = places_of(f"{year:04}" for year in years)
    return places[2:], places


def meta_classes(years: range) -> tuple[str, ...]:
    used = {each for places in (*day_places(), *year_places(years)) for each in places}
    return tuple(sorted(used, key=lambda digits: (len(digits), digits)))


def served_by(places: Places, known: Sequence[str]) -> Places:
    """For each place, the smallest of the known meta-classes that has all its digits."""
    return tuple(
        min((each for each in known if set(digits) <= set(each)), key=len) for digits in places
    )
