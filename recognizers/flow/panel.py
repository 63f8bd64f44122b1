"""Chooses the experts and the grammar for a field's ink, and pools the experts' opinions."""

import dataclasses
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property

from recognizers.decision.pooling import best_of_each_value
from recognizers.detection.code_line.pitch import with_spaces
from recognizers.errors import ConfigurationError
from recognizers.experts.base import (
    BARS,
    NEURAL,
    SIGNATURES,
    TEMPLATES,
    UNCOMPARED_SIGNATURE,
    Opinion,
    Question,
)
from recognizers.experts.registry import expert_named, fields_read_by
from recognizers.fields.fractions import (
    in_one_row,
    with_cents_lowered,
    without_asterisks,
    without_fillers,
)
from recognizers.flow.defaults import panel_wiring
from recognizers.flow.editing import unrestricted_operators
from recognizers.flow.field_ink import FieldInk
from recognizers.flow.running import WiringRun
from recognizers.flow.toolboxes import is_expert_node
from recognizers.flow.wiring_validation import check
from recognizers.grammars.base import Grammar
from recognizers.grammars.code_line import as_printed
from recognizers.grammars.dates import (
    DateGrammar,
    EnglishDateGrammar,
    MonthGrammar,
    WrittenDateGrammar,
)
from recognizers.grammars.figures import FiguresGrammar
from recognizers.grammars.legal.language import Language
from recognizers.grammars.scripts import Script, script_of
from recognizers.grammars.text import NameGrammar
from recognizers.imaging.ink import Ink
from recognizers.model.learned import Learned
from recognizers.model.micr_fonts import CodeFont
from recognizers.model.records import AMOUNTS, Candidate, Field, TranscribedCharacter
from recognizers.model.templates import NO_TEMPLATES, Knowledge, Writer, shared_digits_of
from recognizers.model.wiring import Wiring
from recognizers.profile import Profile

MOST_GLANCE_COST = {CodeFont.E13B: 1.2, CodeFont.CMC7: math.inf}
"""The most cost of a code line, in nats a character. Worn E-13B has under 0.6, and noise 1.5."""
SURE_IN_LATIN = 0.6
"""Beside Latin words, digits that look Devanagari count as Latin if so read with this score."""
SURE_IN_BOXES = 0.7
"""If the two best dates in digits score less than this together, a month in words is tried too."""


@dataclass(frozen=True, slots=True)
class PanelAnswer:
    """The pooled opinion of a field, with the language in which it was read."""

    opinion: Opinion
    language: Language | None = None
    lists: Mapping[str, tuple[Candidate, ...]] = dataclasses.field(default_factory=dict)
    """Each expert's own candidates, unless it only ranked another's."""


class ExpertPanel:
    """The experts and grammars of one profile, with a site's templates and learned state."""

    def __init__(
        self,
        profile: Profile,
        expert: str | None,
        today: date,
        knowledge: Knowledge | None,
        learned: Learned | None,
    ) -> None:
        self._profile, self._today = profile, today
        self._knowledge, self._learned = knowledge, learned
        self._sole_expert = dict.fromkeys(fields_read_by(expert), expert) if expert else {}
        for field, names in (*profile.experts.items(), (Field.LEGAL_AMOUNT, profile.borda.rankers)):
            if unable := [name for name in names if field not in fields_read_by(name)]:
                raise ConfigurationError(f"the expert {unable[0]!r} does not read the {field}")
        for field, wiring in profile.wirings.items():
            check(wiring, f"the wiring of the {field}")
        self._years = range(profile.years[0], profile.years[1] + 1)
        self._scripts = {language.script for language in profile.languages}

    def ask(
        self,
        field: Field,
        lines: Sequence[Ink],
        account: str | None = None,
        among: Sequence[str] = (),
        trace: bool = False,
        language: str | None = None,
    ) -> PanelAnswer:
        """Read the lines of one field.

        `account` names the writer, `among` limits the values that are ranked, and `language` is
        that of the cheque's words if they have been read.
        """
        if not lines:
            return PanelAnswer(Opinion(()))
        asked = [
            (replace(question, among=among, trace=trace), asked_in)
            for question, asked_in in self.questions(field, lines, account, language)
        ]
        first = asked[0][0]
        if self._may_be_latin(first, language):
            latin = self._answer(replace(first, script=Script.LATIN))
            if _top_scores(latin, 1) >= SURE_IN_LATIN:
                return latin
        answers = [self._answer(question, asked_in) for question, asked_in in asked]
        is_boxed = field is Field.DATE and self._boxed_date and not among
        if is_boxed and _top_scores(answers[0], 2) < SURE_IN_BOXES:
            on_a_line = replace(first, grammar=self._written_date, script=Script.LATIN)
            answers.append(self._answer(on_a_line))
        answers.sort(key=lambda answer: -sum(found.score for found in answer.opinion.candidates))
        return replace(
            answers[0], opinion=best_of_each_value([answer.opinion for answer in answers])
        )

    def rankings(
        self, lines: Sequence[Ink], account: str | None, language: str | None, among: Sequence[str]
    ) -> dict[str, tuple[Candidate, ...]]:
        """Return each Borda ranker's list of the figures' candidates, by how well the words fit."""
        if not lines or not among:
            return dict.fromkeys(self._profile.borda.rankers, ())
        asked = self.questions(Field.LEGAL_AMOUNT, lines, account, language)
        question = next((each for each, its in asked if its and its.name == language), asked[0][0])
        return {
            name: expert_named(name).read(replace(question, among=among)).candidates
            for name in self._profile.borda.rankers
        }

    def as_printed(self, lines: Sequence[Ink], among: Sequence[str] = ()) -> Opinion:
        """Read a code line character by character, whatever its structure."""
        if not lines:
            return Opinion(())
        return self._answer(replace(self.about_print(lines), among=among)).opinion

    def about_print(self, lines: Sequence[Ink]) -> Question:
        """Return the question that asks for a code line of any structure."""
        return Question(Field.MICR, lines, self._any_code_line)

    def glance_at(self, row: Ink) -> str:
        """Return what a row of print says if it is a code line, by the network alone."""
        from recognizers.experts.neural.expert import likeliest_text

        most_cost = MOST_GLANCE_COST[self._profile.code_line.font]
        return likeliest_text(Question(Field.MICR, [row], self._glance), most_cost)

    def transcribe(self, line: Ink) -> list[TranscribedCharacter]:
        """Return the characters of any line of text, under no grammar."""
        from recognizers.experts.neural.transcription import transcribe

        return transcribe(line, self._scripts)

    def questions(
        self, field: Field, lines: Sequence[Ink], account: str | None, language: str | None
    ) -> list[tuple[Question, Language | None]]:
        """Return the question for a field or, for words, one in each language that they may be in.

        `language` is that of the cheque's words, where they have been read.
        """
        knowledge = self._knowledge
        writer = (knowledge.writer(account) if knowledge and account else None) or Writer()
        if field is Field.SIGNATURE:
            return [(Question(field, lines, None, own=writer.signatures), None)]
        script = self._script(field, lines, language or writer.language)
        if script is Script.LATIN:
            lines = [self._in_reading_order(field, line) for line in lines]
        grammar = self._grammars.get(field)
        question = Question(field, lines, grammar, script=script, learned=self._learned)
        if field is Field.COURTESY_AMOUNT:
            question = replace(question, own=writer.digits, shared=shared_digits_of(knowledge))
        if field not in (Field.WORD, Field.LEGAL_AMOUNT):
            return [(question, None)]
        shared = knowledge.shared_words() if knowledge else NO_TEMPLATES
        question = replace(question, own=writer.words, shared=shared)
        if field is Field.WORD:
            return [(question, None)]
        languages = [each for each in self._profile.languages if each.script is question.script]
        known = [each for each in languages if each.name == writer.language]
        return [(replace(question, grammar=each.grammar), each) for each in known or languages]

    def wiring(self, question: Question) -> Wiring:
        """Return the wiring of the named expert, or else the site's, or else the default."""
        field, profile = question.field, self._profile
        if chosen := self._sole_expert.get(field):
            return panel_wiring(field, [chosen], {})
        if field in profile.wirings:
            return profile.wirings[field]
        seconds, is_borda = profile.experts.get(field, {}), profile.fusion == "borda"
        first = self._first_experts(question)
        if field is Field.WORD and NEURAL not in first:
            seconds = {NEURAL: 1.0, **seconds}
        # In a Borda count the rankers vote on the words, so a second opinion is not needed there.
        always = is_borda and field is not Field.LEGAL_AMOUNT
        return panel_wiring(field, first, seconds, always)

    def check(self, field: Field, values: Sequence[str]) -> None:
        """Raise ConfigurationError unless the profile reads the field, and allows the values."""
        self._profile.check_reads(field)
        like = Field.COURTESY_AMOUNT if field is Field.LEGAL_AMOUNT else field
        grammar = self._any_code_line if field is Field.MICR else self._grammars.get(like)
        try:
            for value in values:
                if grammar:
                    grammar.graph_of(value)
        except ValueError as error:
            raise ConfigurationError(str(error)) from error

    def _answer(self, question: Question, language: Language | None = None) -> PanelAnswer:
        if question.field is Field.SIGNATURE and not question.own:
            return PanelAnswer(Opinion((UNCOMPARED_SIGNATURE,)))
        wiring = self.wiring(question)
        run = WiringRun(wiring, FieldInk.of(question))
        opinion, voters = run.opinion(), unrestricted_operators(wiring)
        lists = {
            name: run.result(name).value.candidates
            for name, node in wiring.nodes.items()
            if is_expert_node(node) and node.operator in voters and run.has_run(name)
        }
        if question.field in (Field.COURTESY_AMOUNT, Field.DATE):
            written = question.script.with_own_digits
            candidates = (replace(each, text=written(each.text)) for each in opinion.candidates)
            opinion = replace(opinion, candidates=tuple(candidates))
        if question.field is Field.MICR and self._profile.code_line.is_free_form:
            opinion = replace(opinion, candidates=with_spaces(opinion.candidates, question.lines))
        return PanelAnswer(opinion, language, lists)

    def _may_be_latin(self, question: Question, language: str | None) -> bool:
        """Return whether digits that look Devanagari stand beside words in Latin letters."""
        is_digits = question.field in (Field.COURTESY_AMOUNT, Field.DATE)
        if not (is_digits and language and question.script is Script.DEVANAGARI):
            return False
        return self._profile.language(language).script is Script.LATIN

    def _in_reading_order(self, field: Field, line: Ink) -> Ink:
        """Return an amount's line with nothing above anything else, and no filler strokes."""
        is_figures = field is Field.COURTESY_AMOUNT
        has_fractions = field in AMOUNTS and self._profile.figures.over_hundred
        if is_figures:
            line = without_asterisks(line)
        if has_fractions or field is Field.LEGAL_AMOUNT:
            line = without_fillers(line)
        if has_fractions:
            line = in_one_row(line)
        return with_cents_lowered(line) if has_fractions and is_figures else line

    def _first_experts(self, question: Question) -> list[str]:
        if question.field is Field.SIGNATURE:
            return [SIGNATURES]
        if question.field is Field.WORD:
            # Only the Devanagari network is quick enough to ask about every word.
            labels = question.among or [each.label for each in question.own or question.shared]
            spelt = script_of("".join(labels)) is Script.DEVANAGARI
            return [TEMPLATES, NEURAL] if spelt else [TEMPLATES]
        names = [NEURAL]
        if question.field is Field.MICR and self._profile.code_line.font is CodeFont.CMC7:
            names.append(BARS)
        # Templates are matched word by word, which takes gaps between the words.
        if (question.own or question.shared) and question.grammar and question.grammar.word_gap:
            names.append(TEMPLATES)
        return names

    def _script(self, field: Field, lines: Sequence[Ink], language: str | None) -> Script:
        if Script.DEVANAGARI not in self._scripts or field not in _IN_EITHER_SCRIPT:
            return Script.LATIN
        from recognizers.experts.neural.script_identification import identify_script

        beside = (each.script for each in self._profile.languages if each.name == language)
        return identify_script(lines, field, next(beside, Script.LATIN))

    @cached_property
    def _any_code_line(self) -> Grammar:
        return as_printed(self._profile.code_line.font)

    @cached_property
    def _glance(self) -> Grammar:
        return as_printed(self._profile.code_line.font, at_a_glance=True)

    @cached_property
    def _grammars(self) -> dict[Field, Grammar]:
        profile = self._profile
        grammars: dict[Field, Grammar] = {
            Field.MICR: profile.code_line.grammar,
            Field.COURTESY_AMOUNT: FiguresGrammar(profile.figures),
            Field.DATE: self._boxed_date or self._written_date,
            Field.PAYEE: NameGrammar(),
        }
        if profile.date_words:
            grammars[Field.MONTH] = MonthGrammar(profile.date_words)
        return grammars

    @cached_property
    def _boxed_date(self) -> Grammar | None:
        """The grammar of a date in digit boxes, if the profile tries that before a written date."""
        words = self._profile.date_words
        if not (words and words.in_boxes):
            return None
        return DateGrammar(self._years, self._today.year, words.order)

    @cached_property
    def _written_date(self) -> Grammar:
        words = self._profile.date_words
        if not words:
            return DateGrammar(self._years, self._today.year)
        written = WrittenDateGrammar if words.town_first else EnglishDateGrammar
        return written(self._years, self._today.year, words)


def _top_scores(answer: PanelAnswer, count: int) -> float:
    """Return the sum of the scores of the first candidates."""
    return sum(found.score for found in answer.opinion.candidates[:count])


_IN_EITHER_SCRIPT = frozenset({Field.LEGAL_AMOUNT, Field.COURTESY_AMOUNT, Field.DATE})
