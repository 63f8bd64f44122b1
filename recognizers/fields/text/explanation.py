"""Says, for a person, which lines were chosen for a field and why."""

from recognizers.fields.text.face import FieldHypothesis
from recognizers.fields.text.finder import TextFields
from recognizers.fields.text.phrases import Phrase
from recognizers.model.records import Field
from recognizers.model.trace import Cell, Layer, Polyline, Table, Trace, mapped

CHOSEN, PASSED_OVER, SECOND = "chosen", "passed over", "second amount"
OTHER_FIELD, PRINT, UNUSED = "another field", "caption or notice", "other text"


def outlines(text: TextFields, field: Field) -> Trace:
    """Return the outline of every phrase that was read, in the upright page."""
    outcomes = {
        phrase: (outcome, _reasons(hypothesis))
        for hypothesis, outcome in reversed(_considered(text, field))
        for phrase in hypothesis.phrases
    }
    for other, hypothesis in text.chosen.items():
        if other is not field:
            outcomes = {**dict.fromkeys(hypothesis.phrases, (OTHER_FIELD, other.value)), **outcomes}

    def outline(phrase: Phrase) -> Polyline:
        unused = (UNUSED, "") if phrase.is_writing else (PRINT, phrase.role.replace("_", " "))
        (kind, why), corners = outcomes.get(phrase, unused), phrase.strip.corners
        note = ": ".join(filter(None, (f"“{phrase.text}”", why)))
        return Polyline(Layer.TEXT_LINES, (*corners, corners[0]), kind, note)

    return mapped(tuple(map(outline, text.face.phrases)), text.sheet.point_on_page)


def reasons_table(text: TextFields, field: Field) -> Table:
    """Return a row for each hypothesis that was considered, and under it one for each reason."""
    rows: list[tuple[Cell, ...]] = []
    for hypothesis, outcome in _considered(text, field):
        heading = Cell(outcome, stands_out=outcome == SECOND)
        rows.append((heading, Cell(f"{hypothesis.score:.1f}"), Cell(f"“{hypothesis.text}”")))
        rows += [
            (Cell(""), Cell(f"{weight:+.1f}"), Cell(why))
            for why, weight in hypothesis.evidence.items()
        ]
    nothing = Cell("blank"), Cell(""), Cell("no line has enough evidence")
    return Table(("", "merit", "text and reasons"), tuple(rows) or (nothing,))


def _considered(text: TextFields, field: Field) -> list[tuple[FieldHypothesis, str]]:
    if field not in text.chosen:
        return []
    seconds = text.second_amounts.get(field, ())
    rest = text.passed_over[field]
    others = ((each, SECOND if each in seconds else PASSED_OVER) for each in rest)
    return [(text.chosen[field], CHOSEN), *others]


def _reasons(hypothesis: FieldHypothesis) -> str:
    return "; ".join(f"{why} ({weight:+.1f})" for why, weight in hypothesis.evidence.items())
