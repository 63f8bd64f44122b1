"""Ranks a field's values by the likelihood of their texts under several views of the ink."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from recognizers.experts.base import Abstention, Opinion, Question
from recognizers.experts.neural.digit_templates import has_digit_templates, rescored
from recognizers.experts.neural.inference import (
    ViewFrames,
    adaptation_for,
    posteriors_of,
    run_views,
    task_of,
    views_for,
)
from recognizers.experts.neural.overlays import frame_plots
from recognizers.experts.neural.views import SURE_AT_FIRST
from recognizers.experts.shared.ctc_decoding import (
    LOOSE_BEAM,
    decode,
    search_texts,
)
from recognizers.experts.shared.scores import Hypotheses, Hypothesis, calibrated_opinion
from recognizers.grammars.base import Grammar
from recognizers.grammars.scripts import script_of
from recognizers.grammars.text import LabelGrammar
from recognizers.model.calibration import shipped_calibration
from recognizers.model.records import AMOUNTS, PlacedCharacter
from recognizers.model.templates import TemplateSet
from recognizers.numerics import ctc

CLOSE_FIT_COST, CLOSE_FIT_COST_PER_LETTER = 6.0, 0.95
"""A text fits closely if it is at most this many nats, plus so many for each letter, behind the
best unconstrained reading."""
ADAPTED_DOUBT = 0.25
"""The factor on 1 - `sure` where a site has fitted adapter heads. With those, the first views
alone are more confident than they should be."""


@dataclass(frozen=True, slots=True)
class NeuralExpert:
    """Reads with the first views alone, and adds the others and any digit templates if in doubt."""

    sure: float = SURE_AT_FIRST
    """The score at which the first views settle the reading. At 1, all views are always used."""

    def read(self, question: Question) -> Opinion:
        """Rank the values of any field except a signature."""
        if not question.grammar:
            return self._read_word(question)
        views = views_for(question)
        first = [view for view in views if view.first and self.sure < 1 and not question.among]
        view_frames = run_views(question, first)
        by_templates = has_digit_templates(question)
        opinion, evidence = _opinion(
            question, question.grammar, view_frames, by_templates and not first
        )
        most_doubt = (1 - self.sure) * (ADAPTED_DOUBT if adaptation_for(question) else 1)
        is_sure = opinion.candidates and opinion.candidates[0].score >= 1 - most_doubt
        if not first or (is_sure and _fits_closely(evidence.ranked[0])):
            return opinion
        view_frames += run_views(question, [view for view in views if not view.first])
        return _opinion(question, question.grammar, view_frames, by_templates)[0]

    def _read_word(self, question: Question) -> Opinion:
        """Read a single word, with the templates' labels as the lexicon but not their images."""
        templates = question.own or question.shared
        grammar = LabelGrammar(question.among) if question.among else templates.derived(_lexicon)
        if not grammar.alphabet:
            return Opinion((), abstention=Abstention.NO_REFERENCES)
        script = script_of(grammar.alphabet)
        opinion = self.read(replace(question, grammar=grammar, among=(), script=script))
        candidates = tuple(replace(found, text=found.value) for found in opinion.candidates)
        return Opinion(candidates, plots=opinion.plots)


def likeliest_text(question: Question, most_cost: float) -> str:
    """Return the likeliest text under the grammar, by a quick and narrow search.

    The text is empty if even the best unconstrained path costs over `most_cost` nats a character.
    """
    assert question.grammar
    posteriors = posteriors_of(run_views(question), question.grammar, None)
    text = next(iter(search_texts(posteriors, [question.grammar.automaton], LOOSE_BEAM, 1)), "")
    return (
        text
        if text and -posteriors[0].unconstrained_log_likelihood / len(text) <= most_cost
        else ""
    )


def _opinion(
    question: Question, grammar: Grammar, view_frames: Sequence[ViewFrames], by_templates: bool
) -> tuple[Opinion, Hypotheses]:
    adaptation = adaptation_for(question)
    posteriors = posteriors_of(view_frames, grammar, adaptation)
    calibration = adaptation.calibration if adaptation else shipped_calibration(task_of(question))
    evidence = decode(posteriors, grammar, question.among)
    if by_templates:
        evidence = rescored(evidence, question)
    plots = frame_plots(view_frames, posteriors, grammar.alphabet) if question.plots else ()
    opinion = replace(calibrated_opinion(evidence, calibration), plots=tuple(plots))
    if question.field in AMOUNTS and opinion.candidates:
        text = grammar.bare(opinion.candidates[0].text)
        frames = ctc.frames_of_text(posteriors[0].probabilities, text, grammar.alphabet)
        places = view_frames[0].line[frames].tolist(), view_frames[0].column[frames].tolist()
        opinion = replace(opinion, characters=tuple(map(PlacedCharacter, text, *places)))
    return opinion, evidence


def _fits_closely(best: Hypothesis) -> bool:
    """Return whether the text fits the ink closely.

    One view can be sure of a text that fits badly, only because every other fits worse.
    """
    return best.evidence > -CLOSE_FIT_COST - CLOSE_FIT_COST_PER_LETTER * len(best.text)


def _lexicon(templates: TemplateSet) -> LabelGrammar:
    return LabelGrammar(template.label for template in templates)
