"""Compiles a word graph into a deterministic automaton over characters."""

import numpy as np
from numpy.typing import NDArray

from recognizers.grammars.graph import END, START, WordGraph
from recognizers.numerics.automaton import Automaton

_UNREACHABLE = 1 << 20

_NfaState = tuple[str, int]
"""The characters that are left of the current word, and the state that follows the word."""


def determinised(graph: WordGraph, alphabet: str) -> Automaton:
    """Return the graph's automaton, by the subset construction.

    The alphabet must include every character of the graph.
    """
    closures: dict[int, frozenset[_NfaState]] = {}

    def closure(state: int) -> frozenset[_NfaState]:
        if state not in closures:
            nfa_states = {("", END)} if state == END else set()
            for word, target in graph.leaving(state):
                nfa_states |= {(word.text, target)} if word.text else closure(target)
            closures[state] = frozenset(nfa_states)
        return closures[state]

    subsets = [closure(START)]
    numbers = {subsets[0]: 0}
    rows = []
    for subset in subsets:
        steps: dict[str, set[_NfaState]] = {}
        for letters, target in subset:
            if letters:
                onward = {(letters[1:], target)} if letters[1:] else closure(target)
                steps.setdefault(letters[0], set()).update(onward)
        row = [-1] * len(alphabet)
        for character in sorted(steps):
            reached = frozenset(steps[character])
            if reached not in numbers:
                numbers[reached] = len(subsets)
                subsets.append(reached)
            row[alphabet.index(character)] = numbers[reached]
        rows.append(row)
    transitions = np.array(rows, np.int32)
    accepting = np.array([("", END) in subset for subset in subsets])
    return Automaton(alphabet, transitions, _letters_to_end(transitions, accepting))


def _letters_to_end(
    transitions: NDArray[np.int32], accepting: NDArray[np.bool_]
) -> NDArray[np.int32]:
    distances = np.where(accepting, 0, _UNREACHABLE).astype(np.int32)
    while True:
        onward = np.where(transitions >= 0, distances[transitions], _UNREACHABLE)
        shorter = np.minimum(distances, onward.min(axis=1) + 1)
        if np.array_equal(shorter, distances):
            return distances
        distances = shorter
