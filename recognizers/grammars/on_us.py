"""Parses the North American code line, in which only the routing number has a fixed shape.

From the left, it has perhaps a serial number between ⑈ (auxiliary on-us), perhaps one digit (the
external processing code), the routing number between ⑆, whatever the paying bank likes (on-us), and
perhaps the amount between ⑇. In the on-us field, a space may be all that separates two numbers.
"""

import re
import string
from dataclasses import dataclass
from typing import Self

from recognizers.grammars.pattern import (
    Pattern,
    Repeat,
    Word,
    any_of,
    chain,
    choice,
    optional,
    penalty,
)

ROUTING_DIGITS = 9
AMOUNT_DIGITS = 10
ON_US_WIDTH = 20
_SYMBOLS, _KEYS = "⑆⑇⑈⑉", ":$/-"
_DASHED_ROUTINGS = ((5, 3), (4, 4))
"""The digits on each side of the dash in Canadian and in old American routing numbers."""
_LINE = re.compile(
    "(?:⑈([0-9⑉]{1,15})⑈)?([0-9])?⑆([0-9]{9}|[0-9]{5}⑉[0-9]{3}|[0-9]{4}⑉[0-9]{4})⑆"
    f"((?=[⑈⑉]*[0-9])[0-9⑈⑉]{{1,{ON_US_WIDTH}}})(?:⑇([0-9]{{{AMOUNT_DIGITS}}})⑇)?"
)
_SERIAL_FIRST = (
    re.compile("([0-9]{4,6}) ((?:[ ⑉]*[0-9]){6,})"),
    re.compile("([0-9]{3}) ((?:[ ⑉]*[0-9]){7,})"),
    re.compile("([0-9]{3,4})⑉([0-9⑉]{9,})"),
)
_FEWEST_SERIAL_DIGITS = 3
"""A shorter number is more likely a transaction code."""
_RARE_COST = 4.0
"""Cost, in nats, of rare forms. A speck passes for an external processing code, and a worn digit
passes for the dash of a routing number that has no check digit."""


@dataclass(frozen=True, slots=True)
class OnUsLine:
    """Holds the fields of a North American code line."""

    auxiliary: str
    processing_code: str
    routing: str
    on_us: str
    """The on-us field, with a space wherever one separates two digits."""
    amount: str = ""

    @classmethod
    def parse(cls, line: str) -> Self | None:
        """Return the line's fields, or None if its structure or its routing number is wrong."""
        match = _LINE.fullmatch(line.replace(" ", ""))
        if not match or not (is_routing_number(match[3]) or "⑉" in match[3]):
            return None
        auxiliary, processing_code, routing, _, amount = match.groups("")
        on_us = tidy_spaces(line.split("⑆")[2].partition("⑇")[0])
        return cls(auxiliary, processing_code, routing, on_us, amount)

    @property
    def printed(self) -> str:
        """Return the line with a space between its fields."""
        fields = (
            self.auxiliary and f"⑈{self.auxiliary}⑈",
            f"{self.processing_code}⑆{self.routing}⑆",
            self.on_us,
            self.amount and f"⑇{self.amount}⑇",
        )
        return " ".join(filter(None, fields))

    def account_and_serial(self) -> tuple[str, str]:
        """Return the digits of the account, and of the serial number if there is one.

        Banks order these as they like. The account is taken to be the longest group that a ⑈
        closes, or a still longer number after the last ⑈.
        """
        *closed, rest = self.on_us.split("⑈")
        groups = [group for group in (*closed, *rest.split()) if group.strip("⑉")]
        account = max(groups, key=lambda group: len(group.replace(" ", "")))
        groups.remove(account)
        serial = self.auxiliary or max(groups, key=len, default="")
        if not self.auxiliary and len(serial) < _FEWEST_SERIAL_DIGITS:
            matches = (pattern.fullmatch(account) for pattern in _SERIAL_FIRST)
            if joined := next(filter(None, matches), None):
                serial, account = joined.groups()
        return digits_of(account), digits_of(serial)


def is_routing_number(text: str) -> bool:
    """Return whether the text is nine digits, not all zero, with a correct check digit."""
    if not re.fullmatch("[0-9]" * ROUTING_DIGITS, text) or not int(text):
        return False
    return routing_check_digit(text) == text[-1]


def routing_check_digit(digits: str) -> str:
    """Return the check digit of the first eight digits, which weigh 3, 7 and 1 in turn."""
    return str(-sum(int(digits[place]) * (3, 7, 1)[place % 3] for place in range(8)) % 10)


def digits_of(text: str) -> str:
    """Return the ASCII digits of a text."""
    return re.sub("[^0-9]", "", text)


def tidy_spaces(line: str) -> str:
    """Keep one space between digits that spaces separate, and drop any space beside a symbol."""
    return re.sub(f" ?([{_SYMBOLS}]) ?", r"\1", " ".join(line.split()))


def with_keys(text: str) -> str:
    """Replace the E-13B symbols with keyboard characters, as X9 files do for ⑈ and ⑉."""
    return text.translate(str.maketrans(_SYMBOLS, _KEYS))


def with_symbols(text: str) -> str:
    """Replace the keyboard characters of `with_keys` with E-13B symbols, and tidy the spaces."""
    return tidy_spaces(text.translate(str.maketrans(_KEYS, _SYMBOLS)))


def line_pattern() -> Pattern:
    """Return the pattern of a North American code line, without its checks."""
    digit = any_of(string.digits)
    dashed = (
        chain(penalty(_RARE_COST), *[digit] * before, Word("⑉"), *[digit] * after)
        for before, after in _DASHED_ROUTINGS
    )
    return chain(
        optional(chain(Word("⑈"), Repeat(any_of(string.digits + "⑉")), Word("⑈"))),
        optional(digit, cost=_RARE_COST),
        chain(Word("⑆"), choice(chain(*[digit] * ROUTING_DIGITS), *dashed), Word("⑆")),
        Repeat(any_of(string.digits + "⑈⑉")),
        optional(chain(Word("⑇"), *[digit] * AMOUNT_DIGITS, Word("⑇"))),
    )
