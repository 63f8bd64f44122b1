"""Parses the magnetic (MICR) code line by a country's format.

A *value* is a code line without spaces. A *line* is a value with a space wherever one separates
two digits, in a format that gives such a space a meaning.
"""

import re
import string
from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property

from recognizers.grammars.code_line_doubts import UNREAD
from recognizers.grammars.graph import Match, WordGraph
from recognizers.grammars.on_us import (
    OnUsLine,
    digits_of,
    is_routing_number,
    line_pattern,
    routing_check_digit,
    tidy_spaces,
    with_keys,
    with_symbols,
)
from recognizers.grammars.pattern import Pattern, Repeat, Word, any_of, chain, choice, optional
from recognizers.grammars.text import TextGrammar
from recognizers.model.micr_fonts import CodeFont
from recognizers.model.records import Candidate

_LETTERS = "ncbrathkm"
"""The letters that stand for digits in a template. `CodeLineFormat` says what each means."""
AMOUNT_DIGITS = range(10, 14)
"""The lengths that an encoded amount has in one country or another."""
LONE_AMOUNT_SYMBOL_COST = 4.0
"""Cost, in nats, of a single amount symbol. It should come in pairs, around the amount."""
_ENCODED_AMOUNT = re.compile(f"⑇([0-9]{{{AMOUNT_DIGITS[0]},{AMOUNT_DIGITS[-1]}}})⑇$")
_SERIAL_AND_SORT_CODE = re.compile(
    "(?:⑈?[0-9]{1,2}⑈?)??⑈(?P<serial>[0-9]{3,10})⑈⑆?(?P<bank>[0-9][0-9⑉ ]{3,13})⑆(?P<rest>[^⑆]*)"
)
"""The order of fields in Britain, Australia, Canada, Nigeria and most of the Commonwealth."""
_FEWEST_ACCOUNT_DIGITS = 6
_FEWEST_AMERICAN_ACCOUNT_DIGITS = 4
_FEWEST_DIGITS = 12


@dataclass(frozen=True, slots=True)
class CodeLine:
    """Holds what a code line says about its cheque."""

    number: str
    bank: str
    """The bank's code. This and the cheque's number are empty if the line does not give them."""
    account: str | None
    """The city, bank and branch, a hyphen and the account number, if the line has one."""
    identity: str | None
    """A key that is equal for two presentations of one cheque, and differs between cheques. It is
    None if the line has no cheque number."""
    amount: Decimal | None = None
    """The amount that a bank has encoded at the end of the line."""


def line_of(candidate: Candidate) -> str:
    """Return a candidate's value with the spaces that were seen between its digits."""
    is_spaced = candidate.text.replace(" ", "") == candidate.value
    return tidy_spaces(candidate.text) if is_spaced else candidate.value


@dataclass(frozen=True)
class LuhnCheck:
    """Describes a Luhn check digit at `place`, over the digits from `first` to `last`.

    Positions count the line's digits from 1.
    """

    place: int
    first: int
    last: int

    def digit_for(self, digits: str) -> str:
        """Return the check digit that the line's digits should have."""
        covered = [int(digit) for digit in reversed(digits[self.first - 1 : self.last])]
        doubled = sum(sum(divmod(2 * digit, 10)) for digit in covered[::2])
        return str(-(doubled + sum(covered[1::2])) % 10)


@dataclass(frozen=True)
class CodeLineFormat:
    """Describes a country's code lines by templates such as "⑈nnnnnn⑈ cccbbbrrr⑆ tt".

    Each letter stands for a digit: n is the cheque number, c the city, b the bank, r the branch, a
    the account, t the type, h the clearing house, k a check digit and m the amount in minor units.
    The value of a CMC-7 line is its digits alone. With no templates, an E-13B line is read as it is
    printed.
    """

    font: CodeFont
    templates: tuple[str, ...]
    checks: tuple[LuhnCheck, ...] = ()
    on_us: bool = False
    """Whether any North American line is read, even if it fits no template."""
    leaf_digits: Mapping[str, int] = field(default_factory=dict, hash=False)
    """For each bank, how many leading digits of the account change from cheque to cheque."""

    def __post_init__(self) -> None:
        if not self.templates and self.font is not CodeFont.E13B:
            raise ValueError("a CMC-7 line needs a template, since its value has no symbols")
        for template in self.templates:
            if unknown := set(template) - {*_LETTERS, *string.digits, *self.font.symbols, " "}:
                raise ValueError(f"the template {template!r} has {min(unknown)!r} in it")
            count = len(re.findall("[a-z0-9]", template))
            for check in self.checks:
                if not (1 <= check.place <= count and 1 <= check.first <= check.last <= count):
                    raise ValueError(f"a check reaches outside the {count} digits of {template!r}")

    @property
    def is_free_form(self) -> bool:
        """Return whether each bank places symbols and spaces as it likes, so they are keyed."""
        return self.on_us or not self.templates

    def parse(self, line: str) -> CodeLine | None:
        """Return what the line says, or None unless it fits the format and passes the checks."""
        if self.is_free_form:
            return _parse_on_us(line) if self.on_us else _parse_as_printed(line)
        for template in self._packed:
            if re.fullmatch(re.sub("[a-z]", "[0-9]", template), line) and self._passes(line):
                parts: dict[str, str] = defaultdict(str)
                for letter, character in zip(template, line, strict=True):
                    parts[letter] += character
                identity = "-".join(parts[letter] for letter in "cbran")
                branch = "".join(parts[letter] for letter in "cbr")
                account = self._account(parts["b"], branch, parts["a"]) if parts["a"] else None
                return CodeLine(parts["n"], parts["b"], account, identity, _amount(parts["m"]))
        return None

    def is_fragment(self, line: str) -> bool:
        """Return whether a line that the format allows still lacks what every real line has."""
        if not self.is_free_form:
            return False
        if self.on_us and (fields := OnUsLine.parse(line)):
            account, _ = fields.account_and_serial()
            return "⑈" not in fields.on_us or len(account) < _FEWEST_AMERICAN_ACCOUNT_DIGITS
        return len(digits_of(line)) < _FEWEST_DIGITS or not re.search("[⑆⑈]", line)

    def account_from(self, text: str) -> str | None:
        """Return the account in a keyed code line, or in keyed branch and account digits."""
        digits = "".join(str(int(character)) for character in text if character.isdecimal())
        if any(map(str.isalpha, text)):
            return None
        if self.is_free_form:
            parsed = self.parse(with_symbols(text))
            return (parsed and parsed.account) or self._free_form_account(text.strip())
        # A lone hyphen says where the account begins. Another country's may have as many digits.
        hyphenated = re.fullmatch(r"(\d+)-\d+", text.strip())
        for template in self._packed:
            wanted = re.findall("[cbra]", template)
            branch = len(wanted) - wanted.count("a")
            if hyphenated and len(hyphenated[1]) != branch:
                return None
            if "a" in wanted and len(digits) == len(wanted):
                bank = (
                    digit for letter, digit in zip(wanted, digits, strict=True) if letter == "b"
                )
                return self._account("".join(bank), digits[:branch], digits[branch:])
        parsed = self.parse(self.from_digits(digits) or "")
        return parsed.account if parsed else None

    @property
    def bank_digits(self) -> tuple[int, int]:
        """Return the least and the greatest number of digits in a bank's code."""
        return (count := self.templates[0].count("b"), count) if self.templates else (4, 14)

    def from_digits(self, digits: str) -> str | None:
        """Return the value with these digits, or None if no template fits or a check fails."""
        printed = self.printed(digits)
        return self._pack(printed) if printed and self._passes(digits) else None

    def from_keyed(self, text: str) -> str | None:
        """Return the line for what `as_keyed` gives, or None if the text is no line."""
        if self.is_free_form:
            return line if self.parse(line := with_symbols(text)) else None
        return self.from_digits(re.sub(f"[ {self.font.symbols}]", "", text))

    def as_keyed(self, line: str, unread: Collection[int] = ()) -> str:
        """Return a line as a person keys it, with "?" at the value's `unread` positions.

        A fixed format is keyed as groups of digits, since no keyboard has the symbols. In a free
        format, punctuation stands in for the symbols.
        """
        value = line.replace(" ", "")
        if self.is_free_form:
            fields = OnUsLine.parse(line) if self.on_us else None
            keyed, places = with_keys(fields.printed if fields else line), iter(range(len(value)))
        else:
            keyed = " ".join(re.findall("[0-9]+", self.printed(value) or value))
            places = (place for place, character in enumerate(value) if character.isdecimal())
        return re.sub(r"\S", lambda key: UNREAD if next(places) in unread else key[0], keyed)

    def printed(self, digits: str) -> str | None:
        """Return the digits with the symbols and spaces of the template that fits them, if any."""
        for template in self.templates:
            if re.fullmatch("[0-9]" * len(re.findall("[a-z]", template)), digits):
                return re.sub("[a-z]", "{}", template).format(*digits)
        return None

    def with_checks(self, digits: str) -> str:
        """Return the digits with each check digit set to what it should be."""
        if self.on_us:
            return digits[:8] + routing_check_digit(digits) + digits[9:]
        for check in self.checks:
            digits = digits[: check.place - 1] + check.digit_for(digits) + digits[check.place :]
        return digits

    @cached_property
    def grammar(self) -> TextGrammar:
        """Return the grammar of the lines that fit this format and pass its checks."""
        if self.on_us:
            return _StructuredGrammar(line_pattern(), self)
        if not self.templates:
            return _StructuredGrammar(_any_line_pattern(), self)
        digit = any_of(string.digits)
        lines = (
            chain(*(digit if letter in _LETTERS else Word(letter) for letter in template))
            for template in self._packed
        )
        return _StructuredGrammar(choice(*lines), self)

    def _account(self, bank: str, branch: str, number: str) -> str:
        """Return an account's key, with zeros for the digits that change with each leaf."""
        return f"{branch}-{number[self.leaf_digits.get(bank, 0) :].zfill(len(number))}"

    def _free_form_account(self, text: str) -> str | None:
        if not self.on_us:
            return text if re.fullmatch("[0-9]{4,14}-[0-9]{6,20}", text) else None
        match = re.fullmatch("([0-9]{9})[ -]([0-9]{4,17})|([0-9]{8})-([0-9]{4,17})", text)
        if match and (match[3] or is_routing_number(match[1])):
            return "-".join(filter(None, match.groups()))
        return None

    def _passes(self, value: str) -> bool:
        digits = digits_of(value)
        return self.with_checks(digits) == digits

    def _pack(self, printed: str) -> str:
        return re.sub(r"\W" if self.font is CodeFont.CMC7 else " ", "", printed)

    @property
    def _packed(self) -> list[str]:
        return [self._pack(template) for template in self.templates]


class _StructuredGrammar(TextGrammar):
    """Gives no value to a text that fails a check, so that the checks choose among readings."""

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
        return digits_of("".join(match.words)) or None

    def graph_of(self, value: str) -> WordGraph:
        super().graph_of(value)
        gap = choice(Word(""), any_of(CodeFont.CMC7.symbols))
        digits = (part for digit in digits_of(value) for part in (Word(digit), gap))
        return WordGraph.of(chain(gap, *digits))


class _GlanceGrammar(TextGrammar):
    task = "micr_glance"

    def __init__(self) -> None:
        # ⑇ is the same upside down, so it must not vouch for a row being the right way up.
        self.ignored = " ⑇"
        super().__init__(Repeat(any_of(string.digits + "⑆⑈⑉")))


def as_printed(font: CodeFont, at_a_glance: bool = False) -> TextGrammar:
    """Return the grammar of any run of the font's characters.

    With `at_a_glance`, E-13B is read by one view only, which is enough to find the line.
    """
    if font is CodeFont.CMC7:
        return _AnyCmc7Grammar(Repeat(any_of(string.digits + font.symbols)))
    if at_a_glance:
        return _GlanceGrammar()
    return TextGrammar(_any_line_pattern())


def _any_line_pattern() -> Pattern:
    digit = any_of(string.digits)
    further = [optional(digit)] * (len(AMOUNT_DIGITS) - 1)
    amount = chain(Word("⑇"), *[digit] * AMOUNT_DIGITS[0], *further, Word("⑇"))
    lone = Word("⑇", cost=LONE_AMOUNT_SYMBOL_COST)
    return Repeat(choice(any_of(string.digits + "⑆⑈⑉"), amount, lone))


def _parse_on_us(text: str) -> CodeLine | None:
    line = OnUsLine.parse(text)
    if line is None:
        return None
    bank, (account, serial) = digits_of(line.routing), line.account_and_serial()
    identity = f"{bank}-{int(account)}-{int(serial)}" if serial else None
    return CodeLine(serial, bank, f"{bank}-{account}", identity, _amount(line.amount))


def _parse_as_printed(text: str) -> CodeLine | None:
    """Accept any run of E-13B that has a digit, and report only what its symbols make plain."""
    line = tidy_spaces(text)
    if not re.fullmatch("(?=.*[0-9])[0-9 ⑆⑇⑈⑉]+", line):
        return None
    if (american := _parse_on_us(line)) and is_routing_number(american.bank):
        return american
    encoded = _ENCODED_AMOUNT.search(line)
    amount = _amount(encoded[1]) if encoded else None
    parts = _SERIAL_AND_SORT_CODE.fullmatch(line.partition("⑇")[0])
    if parts is None:
        return CodeLine("", "", None, None, amount)
    serial, bank = parts["serial"], digits_of(parts["bank"])
    account = max(map(digits_of, parts["rest"].split("⑈")), key=len)
    # Two customers of a branch may hold one serial number, and zeros stand in on a specimen.
    if len(account) < _FEWEST_ACCOUNT_DIGITS or not int(account):
        return CodeLine(serial, bank, None, None, amount)
    identity = f"{bank}-{digits_of(parts['rest'])}-{serial}" if int(serial) else None
    return CodeLine(serial, bank, f"{bank}-{account}", identity, amount)


def _amount(minor_units: str) -> Decimal | None:
    return Decimal(minor_units).scaleb(-2) if minor_units.strip("0") else None
