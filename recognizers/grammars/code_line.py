"""The magnetic code line: its structure in a country, and what it says of the cheque."""

import re
import string
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from recognizers.code_fonts import CodeFont
from recognizers.grammars.graph import Match, WordGraph
from recognizers.grammars.pattern import Pattern, Repeat, Word, any_of, chain, choice
from recognizers.grammars.text import TextGrammar

_PARTS = "ncbrathk"


@dataclass(frozen=True, slots=True)
class CodeLine:
    number: str
    bank: str
    account: str | None
    """City, bank and branch, a hyphen and the account's number; None if the line has no number."""
    identity: str
    """Equal for two presentations of one cheque, and for no two cheques."""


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

    def printed(self, digits: str) -> str | None:
        """The digits with the symbols and spaces of the template that has as many."""
        for template in self.templates:
            if re.fullmatch("[0-9]" * len(re.findall("[a-z]", template)), digits):
                return re.sub("[a-z]", "{}", template).format(*digits)
        return None

    def with_checks(self, digits: str) -> str:
        """The digits, each check digit set to what it should be."""
        for check in self.checks:
            digits = digits[: check.place - 1] + check.digit_for(digits) + digits[check.place :]
        return digits

    @cached_property
    def grammar(self) -> TextGrammar:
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


def as_printed(font: CodeFont) -> TextGrammar:
    """Any run of the font's characters."""
    kind = _AnyCmc7Grammar if font is CodeFont.CMC7 else TextGrammar
    return kind(Repeat(any_of(string.digits + font.symbols)))


def _digits_of(text: str) -> str:
    return re.sub("[^0-9]", "", text)
