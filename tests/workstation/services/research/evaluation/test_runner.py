from dataclasses import replace

import numpy as np
import pytest

from recognizers import Field, FindingKind, InkFinding, Learned, decide
from tests.workstation.measured import SOUND, confirmed, listed, reads_as
from tests.workstation.support import INDIA, TODAY, add_cheque, reading_of
from workstation.errors import ConflictError, ListError, WorkstationError
from workstation.files.images.png import Png
from workstation.records.accounts import Provenance, TemplateInfo
from workstation.services.accounts.template_sets import add_template
from workstation.services.common.cases import stamp_now
from workstation.services.research.evaluation import storage
from workstation.services.research.evaluation.examples import listed_examples
from workstation.services.research.evaluation.runner import EvaluationPlan, evaluate_at
from workstation.services.research.evaluation.runs import LeakageCause
from workstation.services.research.evaluation.series import series_of
from workstation.services.research.training import roll_back


def evaluated(session, *plan, **more):
    return evaluate_at(session, EvaluationPlan(*plan, **more), lambda _: None)


def teach_a_word(store, item):
    sample = TemplateInfo(
        None, Field.WORD, "two", Provenance.VERDICT, "", stamp_now(""), item.verdict_id
    )
    add_template(store, sample, Png.of(np.eye(8, dtype=np.uint8)))


def test_only_a_persons_verdict_is_a_truth(session, monkeypatch):
    readings = reads_as(monkeypatch, map(reading_of, range(4)))
    confirmed(session, readings[0])
    add_cheque(session.store, readings[1])
    confirmed(session, readings[2], return_code="01")
    confirmed(session, readings[3], return_code="34")
    run = evaluated(session)
    assert [each.amount for each in run.examples] == [SOUND, ""]
    assert series_of(run, INDIA)[0].metrics.error.count == 1


def test_cheques_that_taught_the_readers_are_left_out_and_counted(session, monkeypatch):
    readings = reads_as(monkeypatch, map(reading_of, (0, 1, 1, 3)))
    store = session.store
    confirmed(session, readings[0])
    store.learning.add_state("india", Learned({}).to_bytes(), "", (), stamp_now("clerk"))
    items = [confirmed(session, reading) for reading in readings[1:]]
    teach_a_word(store, items[0])
    run = evaluated(session)
    assert [each.file for each in run.examples] == [items[-1].origin.file]
    assert run.left_out == {LeakageCause.LEARNED: 1, LeakageCause.TEMPLATES: 2}

    roll_back(session)
    store.templates.set_retired(store.templates.words("two")[0].id, True)
    assert len(evaluated(session).examples) == 4


def test_a_cheque_that_teaches_during_the_run_is_left_out(session, monkeypatch):
    item = confirmed(session, *reads_as(monkeypatch, [reading_of()]))
    run = evaluate_at(session, EvaluationPlan(), lambda _: teach_a_word(session.store, item))
    assert (run.examples, run.left_out) == ((), {LeakageCause.TEMPLATES: 1})


def test_a_crop_that_is_itself_a_template_is_left_out(session, tmp_path):
    path = listed(tmp_path, "value", "two")
    sample = TemplateInfo(None, Field.WORD, "two", Provenance.LIST, "", stamp_now(""))
    add_template(session.store, sample, Png.of(np.full((190, 400), 255, np.uint8)))
    assert evaluated(session, path, Field.WORD).left_out == {LeakageCause.TEMPLATES: 1}


def test_labels_are_taken_as_a_spreadsheet_leaves_them(tmp_path):
    header = "Legal Amount,courtesy_amount,date"
    path = listed(tmp_path, header, '270000,"₹2,70,000/-",13/06/2025', ",5,?", "4,5,")
    sound, malformed, differing = listed_examples(path, INDIA, TODAY).examples
    assert (sound.amount, sound.truths[Field.DATE]) == (SOUND, "2025-06-13")
    assert malformed.truths == {Field.LEGAL_AMOUNT: "", Field.COURTESY_AMOUNT: "5.00"}
    assert (malformed.amount, differing.amount) == ("", "")


@pytest.mark.parametrize(
    ("header", "cells", "cause"),
    [
        ("date", "31/02/2025", "line 2, column 'date': '31/02/2025' is no date"),
        ("legal_amount", "1.234", "line 2, column 'legal_amount': '1.234' is no amount"),
        ("legal_amount", "1,250", "line 2: there are more cells than columns"),
        ("micr", "?083654?5", "line 2, column 'micr': .* is no code line"),
        ("signature", "yes", "line 2, column 'signature': 'yes' is neither"),
        ("date,page", ",back", "line 2: 'back' is not the number of a page"),
        ("date,date", ",", "two columns are headed 'date'"),
        ("value", "5", "no column is named after a field"),
    ],
)
def test_a_bad_list_is_refused_with_the_place(tmp_path, header, cells, cause):
    with pytest.raises(ListError, match=f"list.csv.*{cause}"):
        listed_examples(listed(tmp_path, header, cells), INDIA, TODAY)


def test_a_saved_threshold_is_the_one_that_decides(session, monkeypatch, tmp_path):
    [doubtful] = reads_as(monkeypatch, [reading_of(score=0.7)])
    run = evaluated(session, listed(tmp_path, "legal_amount", SOUND))
    amount = series_of(run, INDIA)[0]
    point = next(each for each in amount.curve.points if each.read_rate.count)
    assert not decide(doubtful, INDIA, TODAY).amount_accepted
    storage.adopt_threshold(session, amount, point.threshold)
    assert decide(doubtful, session.site_profile("india"), TODAY).amount_accepted
    with pytest.raises(ConflictError):
        storage.adopt_threshold(session, amount, 0.2)


def test_one_experts_curve_sets_no_threshold(session, monkeypatch, tmp_path):
    reads_as(monkeypatch, [reading_of()])
    run = evaluated(session, listed(tmp_path, "legal_amount", SOUND), expert="dtw")
    with pytest.raises(WorkstationError, match="not of the reader that the desk uses"):
        storage.adopt_threshold(session, series_of(run, INDIA)[0], 0.2)


def test_the_newest_runs_are_kept_whole(session, monkeypatch, tmp_path):
    monkeypatch.setattr(storage, "MAX_RUNS_KEPT", 2)
    reads_as(monkeypatch, [reading_of()])
    run = evaluated(session, listed(tmp_path, "date", "2025-06-13"))
    runs = [replace(run, made_at=run.made_at.replace(year=year)) for year in (2020, 2024, 2028)]
    for each in runs:
        storage.save_run(session, each)
    assert storage.saved_runs(session) == [runs[2], runs[1]]


def test_an_amount_is_accepted_only_if_the_desk_would_accept_it(session, tmp_path, monkeypatch):
    def with_finding(field, kind):
        cheque = reading_of()
        marked = replace(cheque.fields[field], findings=(InkFinding(kind, ()),))
        return replace(cheque, fields={**cheque.fields, field: marked})

    readings = [
        with_finding(Field.COURTESY_AMOUNT, FindingKind.OVERWRITTEN),
        with_finding(Field.DATE, FindingKind.STRUCK_THROUGH),
        with_finding(Field.LEGAL_AMOUNT, FindingKind.ADDED_INK),
    ]
    reads_as(monkeypatch, readings)
    path = listed(tmp_path, "legal_amount,courtesy_amount", *[f"{SOUND},{SOUND}"] * 3)
    storage.write_run(evaluated(session, path), saved := tmp_path / "run.json")
    amount = series_of(storage.read_run(saved), INDIA)[0]
    at_the_desk = [decide(each, INDIA, TODAY).amount_accepted for each in readings]
    assert [each.accepted for each in amount.grades.values()] == at_the_desk == [False, True, True]
    assert (amount.metrics.first.count, amount.curve.points[-1].read_rate.count) == (3, 2)
