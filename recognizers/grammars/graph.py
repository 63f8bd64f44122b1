"""Compiles a pattern into a weighted graph of words, which parses and generates texts."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from itertools import count, pairwise
from typing import Self

from recognizers.grammars.pattern import Alternation, Concatenation, Pattern, Repeat, Word

START, END = 0, 1
_STATE_SET_CACHE_SIZE = 4096

Arc = tuple[int, Word, int]


@dataclass(frozen=True, slots=True)
class Match:
    """Holds the words of one path through a graph, and the sums of their numbers and costs."""

    number: int
    words: tuple[str, ...]
    cost: float

    def after(self, word: Word) -> "Match":
        """Return the match with one more word at its start."""
        words = (word.text, *self.words) if word.text else self.words
        return Match(word.number + self.number, words, word.cost + self.cost)


_EMPTY = Match(0, (), 0.0)


class WordGraph:
    """Joins states by words, so that every path from `START` to `END` is a text of a language."""

    def __init__(self, arcs: Iterable[Arc]) -> None:
        self._leaving: dict[int, list[tuple[Word, int]]] = defaultdict(list)
        self._known_steps: dict[int, dict[str, list[tuple[Word, int]]]] = {}
        for source, word, target in arcs:
            self._leaving[source].append((word, target))

    @classmethod
    def of(cls, pattern: Pattern) -> Self:
        """Return the graph of a pattern, by Thompson's construction."""
        arcs: list[Arc] = []
        fresh = count(END + 1)

        def join(source: int, part: Pattern, target: int) -> None:
            match part:
                case Word():
                    arcs.append((source, part, target))
                case Alternation(options):
                    for option in options:
                        join(source, option, target)
                case Concatenation(parts):
                    links = [link for link in parts if link != Word("")] or [Word("")]
                    states = [source, *(next(fresh) for _ in links[1:]), target]
                    for link, (before, after) in zip(links, pairwise(states), strict=True):
                        join(before, link, after)
                case Repeat(repeated):
                    first, last = next(fresh), next(fresh)
                    for before, after in ((source, first), (last, first), (last, target)):
                        arcs.append((before, Word(""), after))
                    join(first, repeated, last)

        join(START, pattern, END)
        return cls(arcs)

    def leaving(self, state: int) -> list[tuple[Word, int]]:
        """Return each word that leaves a state, with the state that it leads to."""
        return self._leaving.get(state, [])

    @cached_property
    def alphabet(self) -> str:
        """Return the characters of all the graph's words, sorted."""
        words = (word for arcs in self._leaving.values() for word, _ in arcs)
        return "".join(sorted({character for word in words for character in word.text}))

    def parse(self, text: str) -> list[Match]:
        """Return the cheapest match for each number that the text can stand for."""
        # For each position, the cheapest way to each state and number: its cost and its words.
        reached: list[dict[tuple[int, int], tuple[float, tuple[str, ...]]]]
        reached = [{} for _ in range(len(text) + 2)]
        reached[0][START, 0] = 0.0, ()
        live = [*self._backwards.live_states(text), 1 << END]
        for position in range(len(text) + 1):
            initial = text[position : position + 1]
            for (state, number), (cost, words) in reached[position].items():
                for word, target in self._steps(state).get(initial, ()):
                    after = position + (len(word.text) or 1)
                    if text.startswith(word.text, position) and live[after] >> target & 1:
                        ways = reached[after]
                        key, total = (target, number + word.number), cost + word.cost
                        if key not in ways or total < ways[key][0]:
                            ways[key] = total, (*words, word.text)
        return [
            Match(number, words[:-1], cost) for (_, number), (cost, words) in reached[-1].items()
        ]

    def cheapest(self) -> Match | None:
        """Return the lowest-cost path of an acyclic graph. A tie goes to the first one defined."""

        @cache
        def best(state: int) -> Match | None:
            if state == END:
                return _EMPTY
            onward = (rest.after(word) for word, to in self.leaving(state) if (rest := best(to)))
            return min(onward, key=lambda match: match.cost, default=None)

        return best(START)

    def restricted(self, number: int) -> "WordGraph":
        """Return the part of an acyclic graph whose texts stand for this number."""
        arcs: list[Arc] = []
        names = {(START, number): START, (END, 0): END}

        @cache
        def can_end(state: int, remaining: int) -> bool:
            if not 0 <= remaining <= self._largest_sum_from[state]:
                return False
            live = [
                arc for arc in self.leaving(state) if can_end(arc[1], remaining - arc[0].number)
            ]
            for word, target in live:
                source = names.setdefault((state, remaining), len(names))
                arcs.append((source, word, names[target, remaining - word.number]))
            return state == END or bool(live)

        can_end(START, number)
        return WordGraph(arcs)

    def _steps(self, state: int) -> dict[str, list[tuple[Word, int]]]:
        """Return the next words by their first character, looking through empty words.

        The steps under "" end the text.
        """
        if state not in self._known_steps:
            steps = {"": [(Word(""), END)]} if state == END else {}
            for word, target in self.leaving(state):
                if word.text:
                    steps.setdefault(word.text[0], []).append((word, target))
                    continue
                for initial, onward in self._steps(target).items():
                    steps.setdefault(initial, []).extend(
                        (Word(to.text, word.number + to.number, word.cost + to.cost), after)
                        for to, after in onward
                    )
            self._known_steps[state] = steps
        return self._known_steps[state]

    @cached_property
    def _backwards(self) -> "_ReverseReachability":
        leaving = self._leaving.items()
        return _ReverseReachability((source, *arc) for source, arcs in leaving for arc in arcs)

    @cached_property
    def _largest_sum_from(self) -> dict[int, int]:
        most: dict[int, int] = {}

        def visit(state: int) -> int:
            if state not in most:
                gains = (word.number + visit(target) for word, target in self.leaving(state))
                most[state] = max(gains, default=0)
            return most[state]

        visit(START)
        return most


class _ReverseReachability:
    """Finds the states from which the rest of a text can be parsed, to prune the parse.

    From the left, a number's first digit may have any place value, but from the right it has only
    one. Sets of states are the bits of an integer.
    """

    def __init__(self, arcs: Iterable[Arc]) -> None:
        self._arcs: dict[str, list[tuple[int, int]]] = defaultdict(list)
        self._epsilon_sources: dict[int, list[int]] = defaultdict(list)
        for source, word, target in arcs:
            if word.text:
                self._arcs[word.text].append((source, target))
            else:
                self._epsilon_sources[target].append(source)
        self._by_initial: dict[str, list[str]] = defaultdict(list)
        for text in self._arcs:
            self._by_initial[text[0]].append(text)
        self._before = lru_cache(_STATE_SET_CACHE_SIZE)(self._states_before)
        self._at_end = self._closure([END])

    def live_states(self, text: str) -> list[int]:
        """Return for each position the states from which the rest of the text leads to the end."""
        live = [0] * len(text) + [self._at_end]
        for position in reversed(range(len(text))):
            for word in self._by_initial.get(text[position], ()):
                if text.startswith(word, position):
                    live[position] |= self._before(word, live[position + len(word)])
        return live

    def _states_before(self, word: str, after: int) -> int:
        return self._closure([source for source, target in self._arcs[word] if after >> target & 1])

    def _closure(self, pending: list[int]) -> int:
        states = 0
        while pending:
            if not states >> (state := pending.pop()) & 1:
                states |= 1 << state
                pending += self._epsilon_sources.get(state, ())
        return states
