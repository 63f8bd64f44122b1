"""Fields whose value is their text."""

import string
from collections.abc import Iterable

from recognizers.grammars.base import Grammar
from recognizers.grammars.graph import Match, WordGraph
from recognizers.grammars.pattern import Repeat, Word, any_of
from recognizers.grammars.scripts import unaccented


class TextGrammar(Grammar):
    def value_of(self, match: Match) -> str | None:
        return "".join(match.words)

    def graph_of(self, value: str) -> WordGraph:
        if not self.graph.parse(value.lower()):
            raise ValueError(f"{value!r} cannot be written in this field")
        return WordGraph.of(Word(value.lower()))


class NameGrammar(TextGrammar):
    """Any name in Latin letters."""

    ignored = "_,'\""

    def __init__(self) -> None:
        super().__init__(Repeat(any_of(string.ascii_lowercase + string.digits + " .&/-")))

    def value_of(self, match: Match) -> str | None:
        words = "".join(match.words).replace(".", ". ").strip(" ./-").split()
        return " ".join(words).title() or None


class LabelGrammar(TextGrammar):
    """One of some labels, whose spelling is taken to be what is written."""

    ignored = " -.,'"

    def __init__(self, labels: Iterable[str]) -> None:
        self._labels = {self._spelling(label): label for label in labels}
        super().__init__(any_of(filter(None, self._labels)))

    def value_of(self, match: Match) -> str | None:
        return self._labels["".join(match.words)]

    def graph_of(self, value: str) -> WordGraph:
        return super().graph_of(self._spelling(value))

    def text_of(self, words: tuple[str, ...]) -> str:
        return self._labels.get("".join(words), "".join(words))

    def _spelling(self, label: str) -> str:
        return "".join(letter for letter in unaccented(label.lower()) if letter not in self.ignored)
