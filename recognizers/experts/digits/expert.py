"""The multi-expert reader of courtesy amounts, after Dimauro et al."""

from dataclasses import replace

from recognizers.experts.base import Opinion, Question
from recognizers.experts.digits.model import model_of
from recognizers.experts.digits.overlays import table_of, trace_of
from recognizers.experts.digits.reading import readings_of, segmented, with_votes
from recognizers.experts.digits.verifier import measured
from recognizers.experts.neural.scores import Evidence, judged
from recognizers.grammars.scripts import Script


class DigitExperts:
    def read(self, question: Question) -> Opinion:
        """It has no opinion of other scripts, or of figures on several lines."""
        readable = question.script is Script.LATIN and len(question.lines) == 1
        if not (readable and question.grammar and (graph := segmented(question.lines[0]))):
            return Opinion(())
        model = model_of(question.learned)
        scores = with_votes(graph, model.verifier.scores(measured(graph)), model.committee)
        readings = readings_of(graph, scores, question.grammar, question.among)
        evidence = Evidence(tuple(reading.hypothesis for reading in readings), None)
        opinion = judged(evidence, model.calibration)
        if not (question.trace and readings):
            return opinion
        path = readings[0].path
        table = table_of(graph, path, model.committee)
        return replace(opinion, traces=(trace_of(graph, path),), table=table)
