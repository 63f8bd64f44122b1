"""Recognises the captions, number words and months in the transcription of a line.

Transcriptions have errors, so each comparison allows a few edits.
"""

import re
from collections.abc import Iterable
from enum import StrEnum
from functools import cache

from rapidfuzz import fuzz, process
from rapidfuzz.distance import Levenshtein

from recognizers.grammars.scripts import Script, script_of, unaccented
from recognizers.profile import Profile
from recognizers.support import toml_files

LETTERS_PER_EDIT = {Script.LATIN: 5, Script.DEVANAGARI: 3}
"""A caption may have one error for so many letters after its first."""
LEAST_WORD_SIMILARITY = 72
LEAST_NOTICE_SIMILARITY = 88
"""Both are RapidFuzz's ratios, from 0 to 100."""
SHORTEST_FUZZY_WORD = 5
SIGNS = "$£€₹¥"


class PhraseRole(StrEnum):
    """What a phrase is. All but `WRITING` are print, and name the keys of a captions file."""

    WRITING = "writing"
    PAYEE = "payee"
    AFTER_PAYEE = "after_payee"
    WORDS = "words"
    AFTER_WORDS = "after_words"
    CURRENCY = "currency"
    """Its name, which may stand before or after the words, or before the figures."""
    SIGN = "sign"
    FIGURES = "figures"
    DATE = "date"
    DATE_CELLS = "date_cells"
    SIGNATURE = "signature"
    MEMO = "memo"
    NUMBER = "number"
    """The caption of a number that is no amount."""
    OTHER_AMOUNT = "other_amount"
    NOTICE = "notice"
    """A whole line that says something of the cheque, such as the most that it may be for."""
    CANCELLING = "cancelling"
    """A word that cancels a cheque when it is written or stamped on it. It is no caption."""
    OTHER_DOCUMENT = "other_document"
    """A whole line that belongs on a letter, an invoice or the back of a cheque."""


WHOLE_LINES = (PhraseRole.NOTICE, PhraseRole.OTHER_DOCUMENT)


def normalized(text: str) -> str:
    """Return the text in lower case without accents, spaces or punctuation."""
    return re.sub(f"[^0-9a-z&\u0900-\u0963\u0966-\u096f{SIGNS}]", "", unaccented(text.lower()))


class ChequeVocabulary:
    """The captions and the words of one profile."""

    def __init__(self, profile: Profile) -> None:
        lexicons = [language.lexicon for language in profile.languages]
        listed: dict[str, PhraseRole] = {}
        self.cancelling_words: tuple[str, ...] = ()
        for name in profile.captions:
            table = toml_files.load("captions", name, dict[PhraseRole, tuple[str, ...]])
            self.cancelling_words += table.pop(PhraseRole.CANCELLING, ())
            listed |= {normalized(text): role for role, texts in table.items() for text in texts}
        self._whole_lines = {text: role for text, role in listed.items() if role in WHOLE_LINES}
        captions = {
            **dict.fromkeys(_word_set(each.currency for each in lexicons), PhraseRole.CURRENCY),
            **dict.fromkeys(_word_set([profile.figures.signs, SIGNS]), PhraseRole.SIGN),
            **{text: role for text, role in listed.items() if role not in WHOLE_LINES},
        }
        self._captions = [
            (caption, role, (len(caption) - 1) // LETTERS_PER_EDIT[script_of(caption)])
            for caption, role in sorted(captions.items(), key=lambda item: -len(item[0]))
        ]
        """Each with its role, and with the number of edits that it is allowed."""
        entries = [entry for lexicon in lexicons for entry in lexicon.entries]
        rare = [word for lexicon in lexicons for word in lexicon.rare_words]
        self._numbers = _word_set([*(word for word, number in entries if number), *rare])
        self._others = _word_set(word for word, number in entries if not number)
        self._amount_word = _any_of(self._numbers | self._others)
        self.has_town = bool(profile.date_words and profile.date_words.town_first)
        """Whether a town may stand before the date."""
        self.months = _word_set([profile.date_words.months if profile.date_words else ()])

    def role_of_line(self, text: str) -> PhraseRole | None:
        """Return the role of a line that holds a notice, or a phrase of another document."""
        line = normalized(text).replace("&", "and")
        for phrase, role in self._whole_lines.items():
            may_differ = len(line) >= len(phrase) > 2 * LETTERS_PER_EDIT[Script.LATIN]
            if phrase in line or (
                may_differ and fuzz.partial_ratio(phrase, line) >= LEAST_NOTICE_SIMILARITY
            ):
                return role
        return None

    def captions_at(self, letters: str, at_end: bool) -> list[tuple[PhraseRole, int]]:
        """Return the role and length of each caption that normalized text begins or ends with.

        The one that matches the most letters is first.
        """
        found = []
        for caption, role, allowed in self._captions:
            shortest, longest = len(caption) - allowed, min(len(caption) + allowed, len(letters))
            for length in range(shortest, longest + 1):
                part = letters[-length:] if at_end else letters[:length]
                edits = Levenshtein.distance(caption, part, score_cutoff=allowed)
                if edits <= allowed:
                    found.append((len(caption) - 2 * edits, role, length))
        return [(role, length) for _, role, length in sorted(found, key=lambda each: -each[0])]

    def amount_letters(self, text: str) -> tuple[float, float]:
        """Return how many letters belong to number words, and to any word of an amount."""
        numbers = known = 0.0
        for token in filter(None, map(normalized, re.split(r"[\s\d\-/*.,]+", text))):
            parts = self._amount_word.findall(token)
            if sum(map(len, parts)) >= (0.6 if len(token) > 9 else 0.75) * len(token):
                numbers += sum(len(part) for part in parts if part in self._numbers)
                known += sum(map(len, parts))
            elif similarity := self._similarity(token, self._numbers):
                numbers, known = numbers + similarity * len(token), known + similarity * len(token)
            else:
                known += self._similarity(token, self._others) * len(token)
        return numbers, known

    def has_month(self, text: str) -> bool:
        """Return whether a word is the name of a month, or its first three letters or more."""
        tokens = re.findall("[a-z]{3,}", unaccented(text.lower()))
        return any(
            any(month.startswith(token) for month in self.months)
            or self._similarity(token, self.months)
            for token in tokens
        )

    def _similarity(self, token: str, words: frozenset[str]) -> float:
        if len(token) < SHORTEST_FUZZY_WORD:
            return 0.0
        best = process.extractOne(
            token, words, scorer=fuzz.ratio, score_cutoff=LEAST_WORD_SIMILARITY
        )
        return best[1] / 100 if best else 0.0


@cache
def _any_of(words: frozenset[str]) -> re.Pattern[str]:
    return re.compile("|".join(map(re.escape, sorted(words, key=lambda word: (-len(word), word)))))


def _word_set(groups: Iterable[Iterable[str]]) -> frozenset[str]:
    return frozenset(filter(None, (normalized(word) for group in groups for word in group)))
