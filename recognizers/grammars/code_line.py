"""The magnetic code line: its structure in a country, and what it says of the cheque."""

import re
import string
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from recognizers.code_fonts import CodeFont
from recognizers.doubts import UNREAD
from recognizers.grammars.graph import Match, WordGraph
from recognizers.grammars.on_us import (
    AMOUNT_DIGITS,
    OnUsLine,
    is_routing_number,
    line_pattern,
    routing_check_digit,
    with_keys,
    with_symbols,
)
from recognizers.grammars.pattern import Pattern, Repeat, Word, any_of, chain, choice
from recognizers.grammars.text import TextGrammar

_PARTS = "ncbrathk"
LONE_AMOUNT_SYMBOL_COST = 4.0
"""In nats. The symbol comes in pairs, around ten digits."""


@dataclass(frozen=True, slots=True)
class CodeLine:
    number: str
    bank: str
    account: str | None
    """City, bank and branch, a hyphen and the account's number; None if the line has no number."""
    identity: str | None
    """Equal for two presentations of one cheque, and for no two cheques; None if the line has
    no cheque number."""


@dataclass(frozen=True)
class Check:
    """A Luhn digit. Places count the line's digits from 1."""

    place: int
    first: int
    last: int

    def digit_for(self, digits: str) -> str:
        covered = [int(digit) for digit in reversed(digits[self.first - 1 : self.last])]
        doubled = sum(sum(divmod(2 * digit, 10)) for digit in covered[::2])
        return str(-(doubled + sum(covered[1::2])) % 10)


@dataclass(frozen=True)
class CodeLineFormat:
    """Templates such as "⑈nnnnnn⑈ cccbbbrrr⑆ tt", in which a letter stands for a digit.

    n is the cheque number, c the city, b the bank, r the branch, a the account, t the type,
    h the clearing house and k a check digit. The value of a CMC-7 line is its digits alone.
    """

    font: CodeFont
    templates: tuple[str, ...]
    checks: tuple[Check, ...] = ()
    on_us: bool = False
    """Any line of the American kind is read, whether or not it fits a template."""

    def __post_init__(self) -> None:
        for template in self.templates:
            if unknown := set(template) - {*_PARTS, *string.digits, *self.font.symbols, " "}:
                raise ValueError(f"the template {template!r} has {min(unknown)!r} in it")
            count = len(re.findall("[a-z0-9]", template))
            for check in self.checks:
                if not (1 <= check.place <= count and 1 <= check.first <= check.last <= count):
                    raise ValueError(f"a check reaches outside the {count} digits of {template!r}")

    def parse(self, value: str) -> CodeLine | None:
        """None unless the value fits a template and passes the checks."""
        if self.on_us:
            return _parse_on_us(value)
        for template in self._packed:
            if re.fullmatch(re.sub("[a-z]", "[0-9]", template), value) and self._passes(value):
                parts: dict[str, str] = defaultdict(str)
                for letter, character in zip(template, value, strict=True):
                    parts[letter] += character
                identity = "-".join(parts[letter] for letter in "cbran")
                branch = "".join(parts[letter] for letter in "cbr")
                account = f"{branch}-{parts['a']}" if parts["a"] else None
                return CodeLine(parts["n"], parts["b"], account, identity)
        return None

    def account_from(self, text: str) -> str | None:
        """The account in what a person keyed: a code line, or its branch and account digits."""
        digits = "".join(str(int(character)) for character in text if character.isdecimal())
        if any(map(str.isalpha, text)):
            return None
        if self.on_us:
            return _on_us_account(text)
        for template in self._packed:
            wanted = re.findall("[cbra]", template)
            if "a" in wanted and len(digits) == len(wanted):
                branch = len(wanted) - wanted.count("a")
                return f"{digits[:branch]}-{digits[branch:]}"
        parsed = self.parse(self.from_digits(digits) or "")
        return parsed.account if parsed else None

    def from_digits(self, digits: str) -> str | None:
        """The value with these digits; None if no template has as many, or a check fails."""
        printed = self.printed(digits)
        return self._pack(printed) if printed and self._passes(digits) else None

    def from_keyed(self, text: str) -> str | None:
        """The value of what `as_keyed` gives, however it is spaced; None if it is no line."""
        if self.on_us:
            return value if self.parse(value := with_symbols(text)) else None
        return self.from_digits(re.sub(f"[ {self.font.symbols}]", "", text))

    def as_keyed(self, value: str, unread: Collection[int] = ()) -> str:
        """Groups of digits, since no keyboard has the symbols between them. Where the symbols
        cannot be told from the digits, keys stand in. The value's `unread` places are marked."""
        if self.on_us:
            line = OnUsLine.parse(value)
            keyed, places = with_keys(line.printed if line else value), iter(range(len(value)))
        else:
            keyed = " ".join(re.findall("[0-9]+", self.printed(value) or value))
            places = (place for place, character in enumerate(value) if character.isdecimal())
        return re.sub(r"\S", lambda key: UNREAD if next(places) in unread else key[0], keyed)

    def printed(self, digits: str) -> str | None:
        """The digits with the symbols and spaces of the template that has as many."""
        for template in self.templates:
            if re.fullmatch("[0-9]" * len(re.findall("[a-z]", template)), digits):
                return re.sub("[a-z]", "{}", template).format(*digits)
        return None

    def with_checks(self, digits: str) -> str:
        """The digits, each check digit set to what it should be."""
        if self.on_us:
            return digits[:8] + routing_check_digit(digits) + digits[9:]
        for check in self.checks:
            digits = digits[: check.place - 1] + check.digit_for(digits) + digits[check.place :]
        return digits

    @cached_property
    def grammar(self) -> TextGrammar:
        if self.on_us:
            return _StructuredGrammar(line_pattern(), self)
        figure = any_of(string.digits)
        lines = (
            chain(*(figure if letter in _PARTS else Word(letter) for letter in template))
            for template in self._packed
        )
        return _StructuredGrammar(choice(*lines), self)

    def _passes(self, value: str) -> bool:
        digits = _digits_of(value)
        return self.with_checks(digits) == digits

    def _pack(self, printed: str) -> str:
        return re.sub(r"\W" if self.font is CodeFont.CMC7 else " ", "", printed)

    @property
    def _packed(self) -> list[str]:
        return [self._pack(template) for template in self.templates]


class _StructuredGrammar(TextGrammar):
    """A text that fails a check has no value, so the checks choose among the readings."""

    def __init__(self, pattern: Pattern, structure: CodeLineFormat) -> None:
        super().__init__(pattern)
        self._structure = structure
        if structure.font is CodeFont.CMC7:
            self.task, self.ignored = structure.font.value, f" {structure.font.symbols}"

    def value_of(self, match: Match) -> str | None:
        value = "".join(match.words)
        return value if self._structure.parse(value) else None

    def text_of(self, words: tuple[str, ...]) -> str:
        text = "".join(words)
        return (self.task and self._structure.printed(text)) or text


class _AnyCmc7Grammar(TextGrammar):
    task = CodeFont.CMC7.value

    def value_of(self, match: Match) -> str | None:
        return _digits_of("".join(match.words)) or None

    def graph_of(self, value: str) -> WordGraph:
        super().graph_of(value)
        gap = choice(Word(""), any_of(CodeFont.CMC7.symbols))
        digits = (part for digit in _digits_of(value) for part in (Word(digit), gap))
        return WordGraph.of(chain(gap, *digits))


class _GlanceGrammar(TextGrammar):
    task = "micr_glance"

    def __init__(self) -> None:
        # ⑇ is the same upside down, so it must not vouch for a row being the right way up.
        self.ignored = " ⑇"
        super().__init__(Repeat(any_of(string.digits + "⑆⑈⑉")))


def as_printed(font: CodeFont, at_a_glance: bool = False) -> TextGrammar:
    """Any run of the font's characters. A glance takes one view only."""
    if font is CodeFont.CMC7:
        return _AnyCmc7Grammar(Repeat(any_of(string.digits + font.symbols)))
    if at_a_glance:
        return _GlanceGrammar()
    amount = chain(Word("⑇"), *[any_of(string.digits)] * AMOUNT_DIGITS, Word("⑇"))
    lone = Word("⑇", cost=LONE_AMOUNT_SYMBOL_COST)
    return TextGrammar(Repeat(choice(any_of(string.digits + "⑆⑈⑉"), amount, lone)))


def _parse_on_us(value: str) -> CodeLine | None:
    line = OnUsLine.parse(value)
    if line is None:
        return None
    account, serial = line.account_and_serial()
    identity = f"{line.routing}-{int(account)}-{int(serial)}" if serial else None
    return CodeLine(serial, line.routing, f"{line.routing}-{account}", identity)


def _on_us_account(text: str) -> str | None:
    if parsed := _parse_on_us(with_symbols(text)):
        return parsed.account
    match = re.fullmatch("([0-9]{9})[ -]([0-9]{4,17})", text.strip())
    return "-".join(match.groups()) if match and is_routing_number(match[1]) else None


def _digits_of(text: str) -> str:
    return re.sub("[^0-9]", "", text)
