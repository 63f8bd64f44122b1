"""Describes a country's cheques: how they are written, when they are valid, why they return."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from decimal import Decimal
from functools import cache, cached_property, lru_cache
from typing import Annotated, Literal

import msgspec
from dateutil.relativedelta import relativedelta

from recognizers.errors import ConfigurationError
from recognizers.grammars.base import MINOR_UNITS
from recognizers.grammars.code_line import CodeLine, CodeLineFormat
from recognizers.grammars.dates import DateOrder, DateWords
from recognizers.grammars.figures import Notation
from recognizers.grammars.legal.language import Language, Lexicon
from recognizers.model.layout import Layout, shipped_layouts
from recognizers.model.records import Field, ReasonCode
from recognizers.model.wiring import Wiring
from recognizers.support import resources, toml_files

NO_CURRENCY = "XXX"
"""The code of ISO 4217 for a profile whose currency each site sets."""

Fusion = Literal["agreement", "borda"]
Trust = Annotated[float, msgspec.Meta(gt=0, le=1)]


@dataclass(frozen=True)
class ReturnCode:
    """A reason for returning a cheque unpaid, as the country's clearing system numbers it.

    Examples
    --------
    >>> [each.title for each in load_profile("india").return_codes if each.code == "31"]
    ['Stale']
    """

    code: str
    title: str
    reasons: tuple[ReasonCode, ...] = ()
    """The reasons for review to which this code is the natural answer."""
    field: Field | None = None
    """The one field for which those reasons count, or None for any."""
    follows: tuple[str, ...] = ()
    """The earlier return codes after which this one is suggested, if the cheque comes again."""


@dataclass(frozen=True)
class PaperFormat:
    """The size of a cheque and where its code line starts, in millimetres."""

    width: float
    height: float
    code_line_left: float
    code_line_middle: float


Risk = Annotated[float, msgspec.Meta(gt=0, lt=1)]

USUAL_AMOUNT_FIELD, USUAL_AMOUNT_DOUBT = 0.5, 0.05


@dataclass(frozen=True)
class RiskLimit:
    """A stricter limit on the risk, for amounts of at least `amount`."""

    amount: Decimal
    risk: Risk


@dataclass(frozen=True)
class Thresholds:
    """Scores, from 0 to 1, that a reading must reach to need no person."""

    amount_field: float
    """The least score of the amount in the words, and again in the figures."""
    amount_doubt: float
    """The most that (1 - the words' score) x (1 - the figures' score) may be."""
    date: float
    code_line: float
    signature: float
    amount_risk: Risk | None = None
    """The most risk at which an amount is accepted. See `limits_risk` for when this is the rule."""
    large_amounts: tuple[RiskLimit, ...] = ()

    @property
    def limits_risk(self) -> bool:
        """Whether amounts are judged by their risk, and not by `amount_field` and `amount_doubt`.

        Whoever has given those two other values than the usual ones means them to be the rule.
        """
        usual = USUAL_AMOUNT_FIELD, USUAL_AMOUNT_DOUBT
        return self.amount_risk is not None and (self.amount_field, self.amount_doubt) == usual

    def most_risk_for(self, amount: Decimal) -> float:
        """Return the strictest of the limits on the risk that apply to an amount."""
        stricter = (each.risk for each in self.large_amounts if amount >= each.amount)
        return min([self.amount_risk or 1.0, *stricter])

    def with_risk(self, risk: float, large_amounts: tuple[RiskLimit, ...] = ()) -> "Thresholds":
        """Return the thresholds with these limits on the risk as the rule for amounts."""
        return replace(
            self,
            amount_field=USUAL_AMOUNT_FIELD,
            amount_doubt=USUAL_AMOUNT_DOUBT,
            amount_risk=risk,
            large_amounts=large_amounts,
        )


@dataclass(frozen=True)
class BordaRules:
    """The rules of Dimauro et al.'s amount validation. Borda counts run from 0 to 1."""

    rankers: tuple[str, ...] = ()
    """The experts that rank the candidates of the figures by how well the words fit each."""
    least_confidence: float = 0.5
    """A list counts if its first score is at least this."""
    fewest_lists: int = 2
    least_count: float = 0.95
    least_lead: float = 0.05


@dataclass(frozen=True)
class Profile:
    """The grammars, paper format, validity rules, thresholds and return codes of one country.

    Each attribute is a key of the profile's file, which docs/reference/profiles.md describes.
    A profile is frozen, so use `dataclasses.replace` to change one.

    Examples
    --------
    >>> india = load_profile("india")
    >>> india.spell(Decimal(270000))
    'two lakh seventy thousand'
    >>> india.last_valid_day(date(2026, 1, 15))
    datetime.date(2026, 4, 15)
    """

    name: str
    title: str
    locale: str
    currency: str
    years: tuple[int, int]
    """The first and the last year that a date in four digits may have."""
    paper: PaperFormat
    figures: Notation
    thresholds: Thresholds
    code_line: CodeLineFormat
    general_layout: str
    """The layout for a bank that has none."""
    lexicons: tuple[str, ...]
    """The names of its languages. Amounts are spelt for the clerk in the first."""
    validity_months: int | None = None
    """The age in months beyond which a cheque is stale, and stops."""
    presentment_days: int | None = None
    """The age in days beyond which a cheque is late, which is only a warning."""
    pays_post_dated: bool = False
    experts: Mapping[Field, Mapping[str, Trust]] = field(default_factory=dict)
    """The experts that give a second opinion on a field, each with the weight of its scores."""
    fusion: Fusion = "agreement"
    """How the words and the figures settle the amount."""
    borda: BordaRules = BordaRules()
    date_words: DateWords | None = None
    """The words of a written date. Without them, a date is digits alone."""
    return_codes: tuple[ReturnCode, ...] = ()
    layouts: tuple[Layout, ...] = ()
    """A site's own layouts, which are tried before the shipped ones of the same bank."""
    wirings: Mapping[Field, Wiring] = field(default_factory=dict)
    """A site's own readers, each in place of the default one of its field."""
    captions: tuple[str, ...] = ("english",)
    """The languages in which its cheques are printed."""
    validity_days: int = 0
    """The days that pass before `validity_months` begin to run."""
    local_validity_days: int | None = None
    """The same for a cheque that was drawn in the town where it is paid, if they differ."""
    crossing_degrees: float | None = None
    """Two parallel lines across the face that are at least this steep are a crossing, and in order.
    Without it, only lines across the top left corner are."""
    second_pen_from: Decimal = Decimal(0)
    """The least amount for which another ink stops a cheque. Under it, that is only a warning."""

    def __hash__(self) -> int:
        return hash(self.name)

    @property
    def largest_amount(self) -> Decimal:
        """The largest amount that the figures have enough digits for."""
        return Decimal(MINOR_UNITS * 10**self.figures.most_digits - 1) / MINOR_UNITS

    @property
    def date_order(self) -> DateOrder:
        """Whether the day or the month comes first in a date of digits."""
        return self.date_words.order if self.date_words else DateOrder.DAY

    @cached_property
    def languages(self) -> tuple[Language, ...]:
        """The languages in which its amounts are written, in the order of `lexicons`."""
        return tuple(
            Language(name, toml_files.load("lexicons", name, Lexicon)) for name in self.lexicons
        )

    def language(self, name: str) -> Language:
        """Return one of its languages by name, or raise ConfigurationError."""
        if name not in self.lexicons:
            known = ", ".join(self.lexicons)
            raise ConfigurationError(f"{name!r} is not a language of {self.title}: {known}")
        return self.languages[self.lexicons.index(name)]

    def check_reads(self, field: Field) -> None:
        """Raise ConfigurationError if the profile lacks the grammar of this field."""
        if field is Field.MONTH and not self.date_words:
            raise ConfigurationError(f"the profile {self.name!r} does not read the field {field}")

    def with_wiring(self, wiring: Wiring) -> "Profile":
        """Return the profile with a wiring in place of the default reader of its field."""
        return replace(self, wirings={**self.wirings, wiring.field: wiring})

    def is_late(self, written: date, today: date) -> bool:
        """Return whether a cheque of this date is past the term of presentment."""
        return self.presentment_days is not None and (today - written).days > self.presentment_days

    def last_valid_day(self, written: date, is_local: bool = False) -> date | None:
        """Return the last day on which a cheque of this date is not stale, if there is one."""
        if not self.validity_months:
            return None
        local = self.local_validity_days if is_local else None
        start = written + timedelta(self.validity_days if local is None else local)
        return start + relativedelta(months=self.validity_months)

    def is_stale_if_local(self, written: date, today: date) -> bool:
        """Return whether a cheque of this date is valid only if it was drawn in another town."""
        local, other = (self.last_valid_day(written, is_local) for is_local in (True, False))
        return bool(local and other and local < today <= other)

    def spell(self, amount: Decimal) -> str:
        """Return the amount in words. Raise ValueError unless 0 < amount <= `largest_amount`."""
        return self.languages[0].spell(amount)

    def parse_code_line(self, value: str) -> CodeLine | None:
        """Return the fields of a code line, or None if it does not fit this country's forms."""
        return _parsed_line(self.code_line, value)

    def code_line_from_digits(self, digits: str) -> str | None:
        """Return the code line with these digits and its symbols put in, if they fit and check."""
        return self.code_line.from_digits(digits)


@lru_cache(maxsize=64)
def _parsed_line(line_format: CodeLineFormat, value: str) -> CodeLine | None:
    """Parse a code line. Each of the checks on one cheque asks for the same line."""
    return line_format.parse(value)


def profile_names() -> tuple[str, ...]:
    """Return the names that `load_profile` takes, in alphabetical order.

    Examples
    --------
    >>> "india" in profile_names()
    True
    """
    return toml_files.names_in("profiles")


@cache
def load_profile(name: str) -> Profile:
    """Load a profile that ships, or one from the folder that `CHEQUEDESK_SITE` names.

    Parameters
    ----------
    name : str
        One of `profile_names()`. Each is read once, so a change to its file needs a restart.

    Raises
    ------
    ConfigurationError
        If the name is unknown, or the file is wrong.

    Examples
    --------
    >>> load_profile("brazil").currency
    'BRL'
    """
    profile = toml_files.load("profiles", name, Profile, name=name)
    layouts = [each.name for each in (*profile.layouts, *shipped_layouts(name))]
    for key, named, known in (
        ("general_layout", [profile.general_layout], layouts),
        ("lexicons", profile.lexicons or [""], toml_files.names_in("lexicons")),
        ("captions", profile.captions, toml_files.names_in("captions")),
    ):
        if unknown := [each for each in named if each not in known]:
            raise ConfigurationError(
                f"{toml_files.path_of('profiles', name)}: `{key}` names {unknown[0]!r},"
                f" which is not among: {', '.join(known)}"
            )
    is_shipped = toml_files.path_of("profiles", name).is_relative_to(resources.ROOT)
    if not (is_shipped or _is_locale(profile.locale)):
        raise ConfigurationError(
            f"{toml_files.path_of('profiles', name)}: `locale` names {profile.locale!r},"
            " which is unknown. Write a language and a country, as in 'en_KE'"
        )
    return profile


def _is_locale(name: str) -> bool:
    # Reading needs nothing else of Babel, so it is loaded only for a site's own profile.
    from babel import localedata

    return localedata.exists(name)
