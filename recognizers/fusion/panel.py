"""Puts a field's ink to the right experts, under the right grammar, and joins what they say."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property

from recognizers.errors import ConfigurationError
from recognizers.experts.base import UNCOMPARED_SIGNATURE, Opinion, Question
from recognizers.experts.registry import NEURAL, SIGNATURES, TEMPLATES, expert_named, fields_read_by
from recognizers.fusion.pooling import either, pooled
from recognizers.grammars.base import Grammar
from recognizers.grammars.code_line import as_printed
from recognizers.grammars.dates import DateGrammar, MonthGrammar, WrittenDateGrammar
from recognizers.grammars.figures import FiguresGrammar
from recognizers.grammars.italian import ItalianGrammar
from recognizers.grammars.scripts import Script, script_of
from recognizers.grammars.text import NameGrammar
from recognizers.imaging.ink import Ink
from recognizers.language import Language
from recognizers.learned import Learned
from recognizers.profile import Profile
from recognizers.records import Field
from recognizers.templates import NO_TEMPLATES, Knowledge, Writer


@dataclass(frozen=True, slots=True)
class Answer:
    opinion: Opinion
    language: Language | None = None


class Panel:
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
        self._alone = dict.fromkeys(fields_read_by(expert), expert) if expert else {}
        self._scripts = {language.script for language in profile.languages}

    def ask(
        self,
        field: Field,
        lines: Sequence[Ink],
        account: str | None = None,
        among: Sequence[str] = (),
        trace: bool = False,
        language: str | None = None,
    ) -> Answer:
        if not lines:
            return Answer(Opinion(()))
        answers = [
            Answer(self._opinion(replace(question, among=among, trace=trace)), asked_in)
            for question, asked_in in self.questions(field, lines, account, language)
        ]
        answers.sort(key=lambda answer: -sum(found.score for found in answer.opinion.candidates))
        return Answer(either([answer.opinion for answer in answers]), answers[0].language)

    def as_printed(self, lines: Sequence[Ink], among: Sequence[str] = ()) -> Opinion:
        """A code line, whatever its structure."""
        if not lines:
            return Opinion(())
        return self._opinion(Question(Field.MICR, lines, self._any_code_line, among))

    def questions(
        self, field: Field, lines: Sequence[Ink], account: str | None, language: str | None
    ) -> list[tuple[Question, Language | None]]:
        """One question, or for words one in each language that they may be in.

        `language` is that of the cheque's words, where they have been read.
        """
        knowledge = self._knowledge
        writer = (knowledge.writer(account) if knowledge and account else None) or Writer()
        if field is Field.SIGNATURE:
            return [(Question(field, lines, None, own=writer.signatures), None)]
        question = Question(
            field,
            lines,
            self._grammars.get(field),
            script=self._script(field, lines, language or writer.language),
            learned=self._learned,
        )
        if field not in (Field.WORD, Field.LEGAL_AMOUNT):
            return [(question, None)]
        shared = knowledge.shared_words() if knowledge else NO_TEMPLATES
        question = replace(question, own=writer.words, shared=shared)
        if field is Field.WORD:
            return [(question, None)]
        languages = [each for each in self._profile.languages if each.script is question.script]
        own = [each for each in languages if each.name == writer.language]
        return [(replace(question, grammar=each.grammar), each) for each in own or languages]

    def check(self, field: Field, values: Sequence[str]) -> None:
        """Raises ConfigurationError unless the profile reads the field, and it can have them."""
        self._profile.check_reads(field)
        like = Field.COURTESY_AMOUNT if field is Field.LEGAL_AMOUNT else field
        grammar = self._any_code_line if field is Field.MICR else self._grammars.get(like)
        try:
            for value in values:
                if grammar:
                    grammar.graph_of(value)
        except ValueError as error:
            raise ConfigurationError(str(error)) from error

    def _opinion(self, question: Question) -> Opinion:
        if question.field is Field.SIGNATURE and not question.own:
            return Opinion((UNCOMPARED_SIGNATURE,))
        opinion = pooled([expert_named(name).read(question) for name in self._experts(question)])
        if question.field in (Field.COURTESY_AMOUNT, Field.DATE):
            written = question.script.with_own_digits
            candidates = tuple(
                replace(each, text=written(each.text)) for each in opinion.candidates
            )
            return replace(opinion, candidates=candidates)
        return opinion

    def _experts(self, question: Question) -> list[str]:
        if chosen := self._alone.get(question.field):
            return [chosen]
        if question.field is Field.SIGNATURE:
            return [SIGNATURES]
        if question.field is Field.WORD:
            # Only the Devanagari network is quick enough to ask about every word.
            labels = question.among or [each.label for each in question.own or question.shared]
            spelt = script_of("".join(labels)) is Script.DEVANAGARI
            return [TEMPLATES, NEURAL] if spelt else [TEMPLATES]
        # Templates are matched word by word, which takes gaps between the words.
        matchable = (question.own or question.shared) and not isinstance(
            question.grammar, ItalianGrammar
        )
        return [NEURAL, TEMPLATES] if matchable else [NEURAL]

    def _script(self, field: Field, lines: Sequence[Ink], language: str | None) -> Script:
        if Script.DEVANAGARI not in self._scripts or field not in _IN_EITHER_SCRIPT:
            return Script.LATIN
        from recognizers.experts.neural.script import script_in

        beside = (each.script for each in self._profile.languages if each.name == language)
        return script_in(lines, field, next(beside, Script.LATIN))

    @cached_property
    def _any_code_line(self) -> Grammar:
        return as_printed()

    @cached_property
    def _grammars(self) -> dict[Field, Grammar]:
        profile = self._profile
        years = range(profile.years[0], profile.years[1] + 1)
        grammars: dict[Field, Grammar] = {
            Field.MICR: profile.code_line_format.grammar,
            Field.COURTESY_AMOUNT: FiguresGrammar(profile.figures),
            Field.DATE: DateGrammar(years, self._today.year),
            Field.PAYEE: NameGrammar(),
        }
        if words := profile.date_words:
            grammars[Field.DATE] = WrittenDateGrammar(years, self._today.year, words)
            grammars[Field.MONTH] = MonthGrammar(words)
        return grammars


_IN_EITHER_SCRIPT = frozenset({Field.LEGAL_AMOUNT, Field.COURTESY_AMOUNT, Field.DATE})
