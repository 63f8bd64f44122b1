"""Runs the networks on a field's ink, and maps their outputs onto a grammar's alphabet."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from recognizers.experts.base import Question
from recognizers.experts.neural.networks import NetworkOutput, network
from recognizers.experts.neural.views import View, shipped_views
from recognizers.experts.shared.alphabet_map import AlphabetMap
from recognizers.experts.shared.ctc_decoding import Posteriors
from recognizers.grammars.base import Grammar
from recognizers.imaging.ink import Ink
from recognizers.imaging.lines import evenly_inked, framed, levelled, slope_of, with_contrast
from recognizers.imaging.slant import deslanted
from recognizers.model.adaptation import Adaptation, AdapterHead


@dataclass(frozen=True, slots=True)
class ViewFrames:
    """Holds one view's network output for all the lines of a field, joined end to end."""

    view: View
    frames: NetworkOutput
    line: NDArray[np.intp]
    """For each frame, the index of the line that it comes from."""
    column: NDArray[np.float64]
    """For each frame, its column in that line."""
    shown: Sequence[Ink] = ()
    """The images that the network was given."""


def task_of(question: Question) -> str:
    """Return the task, such as "latin.date", which selects the views and the calibration."""
    return f"{question.script}.{(question.grammar and question.grammar.task) or question.field}"


def adaptation_for(question: Question) -> Adaptation | None:
    """Return what the site has learned for the question's task, if anything."""
    return question.learned.adaptations.get(task_of(question)) if question.learned else None


def views_for(question: Question) -> list[View]:
    """Return the task's views, or the retired ones if the site's heads were fitted to those."""
    views, adaptation = shipped_views(task_of(question)), adaptation_for(question)
    retired = [view for view in views if view.retired]
    if adaptation and adaptation.heads.keys() == {view.network for view in retired}:
        return retired
    return [view for view in views if not view.retired]


def run_views(question: Question, views: Sequence[View] | None = None) -> list[ViewFrames]:
    """Run each view's network on the question's lines, by default for all the task's views."""
    lines = [
        levelled(line, slope_of(line)) if guide.baseline is None else line
        for line, guide in question.guided()
    ]
    return [run_view(lines, view) for view in views or views_for(question)]


def run_view(lines: Sequence[Ink], view: View) -> ViewFrames:
    """Frame some deskewed lines as the view asks, and run its network on them."""
    reader = network(view.network)
    inked = map(evenly_inked if view.evenly_inked else with_contrast, lines)
    shown = [
        framed(deslanted(line) if view.deslanted else line, reader.height, view.fill, view.stretch)
        for line in inked
    ]
    read = [reader.frames(each.ink) for each in shown]
    counts = [len(each.logits) for each in read]
    columns = [
        each.columns[((np.arange(count) + 0.5) * len(each.columns) / count).astype(int)]
        for each, count in zip(shown, counts, strict=True)
    ]
    logits = np.concatenate([each.logits for each in read])
    logits[:, 0] -= view.blank_cost
    frames = NetworkOutput(np.concatenate([each.features for each in read]), logits)
    numbers = np.repeat(np.arange(len(lines)), counts)
    return ViewFrames(view, frames, numbers, np.concatenate(columns), [each.ink for each in shown])


def posteriors_of(
    view_frames: Sequence[ViewFrames], grammar: Grammar, adaptation: Adaptation | None
) -> list[Posteriors]:
    """Return each view's probabilities in the grammar's alphabet, after any adapter heads."""
    total = sum(seen.view.weight for seen in view_frames)
    posteriors = []
    for seen in view_frames:
        head = adaptation.heads.get(seen.view.network) if adaptation else None
        folded = alphabet_map_for(seen.view, grammar).apply(_corrected(seen.frames, head))
        posteriors.append(Posteriors(*folded, seen.view.weight / total))
    return posteriors


@lru_cache(maxsize=64)
def alphabet_map_for(view: View, grammar: Grammar) -> AlphabetMap:
    """Return the cached map from the view's network to the grammar's alphabet."""
    return AlphabetMap(network(view.network).characters, grammar, view.alike)


def _corrected(frames: NetworkOutput, head: AdapterHead | None) -> NDArray[np.float32]:
    return frames.logits + head.correction(frames.features) if head else frames.logits
