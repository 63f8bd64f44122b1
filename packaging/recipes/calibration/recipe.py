"""Rebuilds resources/models/calibration.toml."""

from collections.abc import Callable, Sequence
from dataclasses import asdict
from functools import partial
from itertools import islice
from pathlib import Path

import numpy as np
from numpy.random import Generator

from calibration import example_sets as sets
from calibration.composed_lines import italian_amounts, month_names, written_dates
from calibration.examples import CalibrationExample, Examples
from recognizers import Field
from recognizers.experts.base import Question
from recognizers.experts.neural.inference import posteriors_of, run_views
from recognizers.experts.shared.ctc_decoding import decode
from recognizers.experts.shared.scores import probabilities
from recognizers.grammars.scripts import Script
from recognizers.learning.calibration import CalibrationCase, fit_calibration
from recognizers.model.calibration import Calibration, shipped_calibration
from recognizers.model.micr_fonts import CodeFont
from recognizers.support import resources

EXAMPLES = 600
PRIOR = Calibration(temperature=1.2, malformed_cost=6.0, other_cost=8.0, other_cost_per_letter=0.2)
PRIOR_SPREAD = Calibration(1.0, 3.0, 5.0, 0.3)

SETS: dict[str, tuple[Field, Callable[[Path, Generator], Examples]]] = {
    "latin.micr": (Field.MICR, partial(sets.code_lines, CodeFont.E13B)),
    "latin.cmc7": (Field.MICR, partial(sets.code_lines, CodeFont.CMC7)),
    "latin.courtesy_amount": (Field.COURTESY_AMOUNT, sets.courtesy_amounts),
    "latin.legal_amount": (Field.LEGAL_AMOUNT, sets.latin_amounts),
    "latin.joined_amount": (Field.LEGAL_AMOUNT, italian_amounts),
    "latin.date": (Field.DATE, partial(sets.dates, sets.cvl_digits)),
    "latin.written_date": (Field.DATE, written_dates),
    "latin.month": (Field.MONTH, month_names),
    "latin.payee": (Field.PAYEE, sets.payees),
    "latin.word": (Field.WORD, sets.latin_words),
    "devanagari.courtesy_amount": (Field.COURTESY_AMOUNT, sets.devanagari_amounts),
    "devanagari.legal_amount": (Field.LEGAL_AMOUNT, partial(sets.lines_of_words, sets.hindi_words)),
    "devanagari.date": (Field.DATE, partial(sets.dates, sets.calam_digits)),
    "devanagari.word": (Field.WORD, partial(sets.single_words, sets.hindi_words)),
}
"""The field and the source of examples for each task."""


def case_of(script: Script, field: Field, example: CalibrationExample) -> CalibrationCase:
    """Read an example with the neural expert, and return the case for calibration."""
    view_frames = run_views(Question(field, example.lines, example.grammar, script=script))
    evidence = decode(posteriors_of(view_frames, example.grammar, None), example.grammar)
    return CalibrationCase.of(evidence, example.is_right, example.malformed)


def report(cases: list[CalibrationCase], calibration: Calibration) -> str:
    """Return the accuracy, the mean score and the expected calibration error over ten bins."""
    scores = np.array([probabilities(case.evidence, calibration)[0] for case in cases])
    right = np.array([case.first_is_right for case in cases])
    tenths = np.minimum(scores * 10, 9).astype(int)
    error = np.abs(np.bincount(tenths, scores - right)).sum() / len(cases)
    return f"{right.mean():.1%} right, mean score {scores.mean():.1%}, error {error:.1%}"


def fitted(task: str, data: Path) -> Calibration:
    """Return a task's calibration, after printing how one does on a held-out third."""
    (field, examples), script = SETS[task], Script(task.split(".")[0])
    chosen = islice(examples(data, np.random.default_rng(2)), EXAMPLES)
    cases = [case for each in chosen if (case := case_of(script, field, each)).evidence.ranked]
    cut = len(cases) * 2 // 3
    trial = fit_calibration(cases[:cut], PRIOR, PRIOR_SPREAD)
    print(f"{task}, on a third set aside: {report(cases[cut:], trial)}", flush=True)
    return fit_calibration(cases, PRIOR, PRIOR_SPREAD)


def rebuild(data: Path, wanted: Sequence[str] = ()) -> None:
    """Fit the `wanted` tasks, or all of them, and keep the numbers of the others."""
    lines = ["# Written by packaging/recipes/rebuild.py."]
    for task in SETS:
        found = fitted(task, data) if task in (wanted or SETS) else shipped_calibration(task)
        lines += ["", f"[{task}]", *(f"{key} = {value}" for key, value in asdict(found).items())]
    (resources.ROOT / "models" / "calibration.toml").write_text("\n".join([*lines, ""]))
