"""The American code line, in which only the routing number has a fixed shape.

From the left: perhaps a serial number between ⑈ (auxiliary on-us), perhaps one digit (the external
processing code), the routing number between ⑆, whatever the paying bank likes (on-us), and perhaps
the amount between ⑇.
"""

import re
import string
from dataclasses import dataclass
from typing import Self

from recognizers.grammars.pattern import Pattern, Repeat, Word, any_of, chain, optional

ROUTING_DIGITS = 9
AMOUNT_DIGITS = 10
_SYMBOLS, _KEYS = "⑆⑇⑈⑉", ":$/-"
_LINE = re.compile(
    "(?:⑈([0-9⑉]{1,15})⑈)?([0-9])?⑆([0-9]{9})⑆((?=[⑈⑉]*[0-9])[0-9⑈⑉]{1,20})(?:⑇([0-9]{10})⑇)?"
)
_SERIAL_FIRST = re.compile("([0-9]{3,4})⑉([0-9⑉]{9,})")
_RARE_COST = 4.0
"""In nats, of an external processing code, which a speck before the line would pass for."""


@dataclass(frozen=True, slots=True)
class OnUsLine:
    auxiliary: str
    processing_code: str
    routing: str
    on_us: str
    amount: str = ""

    @classmethod
    def parse(cls, value: str) -> Self | None:
        """None unless it has this structure and its routing number checks."""
        match = _LINE.fullmatch(value)
        return cls(*match.groups("")) if match and is_routing_number(match[3]) else None

    @property
    def printed(self) -> str:
        """With a space between its fields."""
        fields = (
            self.auxiliary and f"⑈{self.auxiliary}⑈",
            f"{self.processing_code}⑆{self.routing}⑆",
            self.on_us,
            self.amount and f"⑇{self.amount}⑇",
        )
        return " ".join(filter(None, fields))

    def account_and_serial(self) -> tuple[str, str]:
        """Banks order these as they like. The account is taken to be the longest group."""
        groups = [group for group in self.on_us.split("⑈") if group.strip("⑉")]
        account = max(groups, key=len)
        groups.remove(account)
        serial = self.auxiliary or max(groups, key=len, default="")
        if not serial and (joined := _SERIAL_FIRST.fullmatch(account)):
            serial, account = joined.groups()
        return account.replace("⑉", ""), serial.replace("⑉", "")


def is_routing_number(text: str) -> bool:
    if not re.fullmatch("[0-9]" * ROUTING_DIGITS, text) or not int(text):
        return False
    return routing_check_digit(text) == text[-1]


def routing_check_digit(digits: str) -> str:
    """Of the first eight digits, which weigh 3, 7 and 1 in turn."""
    return str(-sum(int(digits[place]) * (3, 7, 1)[place % 3] for place in range(8)) % 10)


def with_keys(text: str) -> str:
    """With characters of a keyboard for the symbols. X9 files write ⑈ and ⑉ so too."""
    return text.translate(str.maketrans(_SYMBOLS, _KEYS))


def with_symbols(text: str) -> str:
    return text.translate(str.maketrans(_KEYS, _SYMBOLS, " "))


def line_pattern() -> Pattern:
    figure = any_of(string.digits)
    return chain(
        optional(chain(Word("⑈"), Repeat(any_of(string.digits + "⑉")), Word("⑈"))),
        optional(figure, cost=_RARE_COST),
        chain(Word("⑆"), *[figure] * ROUTING_DIGITS, Word("⑆")),
        Repeat(any_of(string.digits + "⑈⑉")),
        optional(chain(Word("⑇"), *[figure] * AMOUNT_DIGITS, Word("⑇"))),
    )
