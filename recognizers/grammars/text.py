"""Defines the grammars of fields whose value is simply their text."""

import string
import unicodedata
from collections.abc import Iterable

from recognizers.grammars.base import Grammar
from recognizers.grammars.graph import Match, WordGraph
from recognizers.grammars.pattern import Repeat, Word, any_of
from recognizers.grammars.scripts import Script, unaccented

_DEVANAGARI_LETTERS = "".join(map(chr, range(0x901, 0x94E)))


class TextGrammar(Grammar):
    """Accepts the texts of a pattern, each as its own value."""

    def value_of(self, match: Match) -> str | None:
        """Return the matched text."""
        return "".join(match.words)

    def graph_of(self, value: str) -> WordGraph:
        """Return the graph of this one text, or raise ValueError if the grammar forbids it."""
        if not self.graph.parse(value.lower()):
            raise ValueError(f"{value!r} cannot be written in this field")
        return WordGraph.of(Word(value.lower()))


class NameGrammar(TextGrammar):
    """Accepts any name in Latin letters."""

    ignored = "_,'\""

    def __init__(self) -> None:
        super().__init__(Repeat(any_of(string.ascii_lowercase + string.digits + " .&/-")))

    def value_of(self, match: Match) -> str | None:
        """Return the name in title case with tidy spaces, or None if it is only punctuation."""
        words = "".join(match.words).replace(".", ". ").strip(" ./-").split()
        return " ".join(words).title() or None


class NameLetters(TextGrammar):
    """Accepts the letters and digits of any name in one script, without its punctuation."""

    ignored = " .,-/_'\"()"

    def __init__(self, script: Script) -> None:
        latin = string.ascii_lowercase + string.digits + "&"
        super().__init__(Repeat(any_of(latin if script is Script.LATIN else _DEVANAGARI_LETTERS)))


def name_letters(name: str) -> str:
    """Return a name as it is compared, without case, accents, spaces or punctuation.

    >>> name_letters("D'Souza and Söhne, Ltd.")
    'dsouza&sohneltd'
    """
    words = unicodedata.normalize("NFC", name).casefold().split()
    joined = "".join("&" if word == "and" else word for word in words)
    # The vowel signs of Devanagari are marks, and not letters.
    kept = (each for each in joined if each == "&" or unicodedata.category(each)[0] in "LNM")
    return unaccented("".join(kept))


class LabelGrammar(TextGrammar):
    """Accepts one of some labels, ignoring case, accents and punctuation."""

    ignored = " -.,'"

    def __init__(self, labels: Iterable[str]) -> None:
        self._labels = {self._spelling(label): label for label in labels}
        super().__init__(any_of(filter(None, self._labels)))

    def value_of(self, match: Match) -> str | None:
        """Return the label as it was given."""
        return self._labels["".join(match.words)]

    def graph_of(self, value: str) -> WordGraph:
        """Return the graph of one label, or raise ValueError if it is unknown."""
        return super().graph_of(self._spelling(value))

    def text_of(self, words: tuple[str, ...]) -> str:
        """Return the label as it was given, or the bare text if it is no label."""
        return self._labels.get("".join(words), "".join(words))

    def _spelling(self, label: str) -> str:
        return "".join(letter for letter in unaccented(label.lower()) if letter not in self.ignored)
