"""Run one reader or several over a set of examples."""

import datetime as dt
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from pathlib import Path

from recognizers import Field, Profile, Reader, RecognitionError, Wiring, decide
from recognizers.decision.reasons import contradicts_amount
from recognizers.experts.registry import experts_for, fields_read_by
from recognizers.model.geometry import Image
from recognizers.model.records import AMOUNTS, FRAUD_REASONS
from recognizers.profile import Fusion
from workstation.errors import ScanError, StoreError
from workstation.services.accounts.positive_pay import Expectations
from workstation.services.common.pipeline import OnProgress, parallel_map
from workstation.services.common.roles import Permission
from workstation.services.common.session import Session
from workstation.services.common.site import site_profile
from workstation.services.intake.cheque_pages import cheque_at
from workstation.services.research.evaluation.examples import (
    ExampleSet,
    decided_examples,
    listed_examples,
    scan_of,
)
from workstation.services.research.evaluation.leakage import LeakageCheck
from workstation.services.research.evaluation.runs import (
    OWN_READER,
    WIRED_READER,
    EvaluationRun,
    Example,
    FieldAnswer,
    LeakageCause,
    ReaderAttempt,
    ReaderTrial,
)
from workstation.store.database import Store


@dataclass(frozen=True, slots=True)
class EvaluationPlan:
    """A plan says what to evaluate on, and with which reader."""

    list_path: Path | None = None
    """The list of examples, or None to use the verdicts."""
    crop_of: Field | None = None
    expert: str | None = None
    wiring: Wiring | None = None
    every_expert: bool = False
    """Also evaluate each expert alone."""
    fusion: Fusion | None = None
    """The rule that settles the amount, if it is not the site's."""


@dataclass(frozen=True, slots=True)
class ReaderUnderTest:
    """A reader under test has a name in the results, and the fields that are its own work."""

    name: str
    reader: Callable[[dt.date], Reader]
    """Makes the reader for a business date."""
    fields: Collection[Field] = tuple(Field)


@dataclass(frozen=True, slots=True)
class _ExampleResult:
    example: Example
    attempts: tuple[ReaderAttempt, ...] = ()
    leak: LeakageCause | None = None
    cause: str | None = None


def evaluate_at(session: Session, plan: EvaluationPlan, advance: OnProgress) -> EvaluationRun:
    """Evaluate with the site's settings and learned state, leaving out what they were fitted on."""
    session.require(Permission.RESEARCH)
    store, today = session.store, session.business_date
    profile = site_profile(store, session.profile.name)
    if plan.list_path:
        examples = listed_examples(plan.list_path, profile, today, plan.crop_of)
    else:
        examples = decided_examples(store, profile)
    contenders = _contenders(plan, profile, examples, session.readers.reader_under)
    return run_on(examples, profile, contenders, advance, store)


def evaluate_shipped(
    profile: Profile, today: dt.date, plan: EvaluationPlan, advance: OnProgress
) -> EvaluationRun:
    """Evaluate the shipped readers on a list, with no database."""
    assert plan.list_path
    examples = listed_examples(plan.list_path, profile, today, plan.crop_of)
    contenders = _contenders(
        plan, profile, examples, lambda under, day, expert: Reader(under, expert, today=day)
    )
    return run_on(examples, profile, contenders, advance)


def run_on(
    examples: ExampleSet,
    profile: Profile,
    contenders: Sequence[ReaderUnderTest],
    advance: OnProgress = lambda _: None,
    store: Store | None = None,
) -> EvaluationRun:
    """Read every example with every reader, in parallel.

    A page on which no cheque is found counts against the reader. A file that cannot be decoded is
    left out. Both are listed among the run's problems.
    """
    leakage = LeakageCheck(store, profile) if store else None
    read = partial(_outcome, examples, contenders, Expectations(store, profile), leakage)
    outcomes: list[_ExampleResult] = []
    with closing(parallel_map(read, examples.examples)) as coming:
        for outcome in coming:
            outcomes.append(outcome)
            advance(len(outcomes) / len(examples.examples))
    if store and not examples.crop_of:
        # The desk goes on making templates while this runs.
        since = LeakageCheck(store, profile)
        outcomes = [replace(o, leak=o.leak or since.of_cheque(o.example)) for o in outcomes]
    kept = [each for each in outcomes if each.attempts and not each.leak]
    trials = (
        ReaderTrial(
            contender.name,
            tuple(field for field in Field if field in contender.fields),
            tuple(each.attempts[place] for each in kept),
        )
        for place, contender in enumerate(contenders)
    )
    return EvaluationRun(
        profile.name,
        examples.source,
        dt.datetime.now(dt.UTC),
        tuple(each.example for each in kept),
        tuple(trials),
        examples.crop_of,
        examples.by_digits,
        dict(Counter(each.leak for each in outcomes if each.leak)),
        bool(leakage and leakage.learned_from(examples.source)),
        tuple(f"{each.example.file}: {each.cause}" for each in outcomes if each.cause),
        notes=examples.notes,
    )


def _contenders(
    plan: EvaluationPlan,
    profile: Profile,
    examples: ExampleSet,
    make: Callable[[Profile, dt.date, str | None], Reader],
) -> list[ReaderUnderTest]:
    def contender(name: str, under: Profile, expert: str | None) -> ReaderUnderTest:
        reader = lru_cache(maxsize=4)(lambda today: make(under, today, expert))
        if examples.examples:
            # Make one reader now, so that a bad wiring or expert fails once, not for each example.
            reader(examples.examples[0].today)
        return ReaderUnderTest(name, reader, fields_read_by(expert) if expert else tuple(Field))

    profile = replace(profile, fusion=plan.fusion or profile.fusion)
    if plan.crop_of:
        profile.check_reads(plan.crop_of)
    known = [field for field in Field if field in examples.fields]
    if plan.expert and known and not fields_read_by(plan.expert).intersection(known):
        raise RecognitionError(f"the expert {plan.expert!r} does not read {', '.join(known)}")
    wired = profile.with_wiring(plan.wiring) if plan.wiring else profile
    name = plan.expert or (WIRED_READER if plan.wiring else OWN_READER)
    experts = dict.fromkeys(e for field in known if plan.every_expert for e in experts_for(field))
    others = (contender(each, profile, each) for each in experts if each != name)
    return [contender(name, wired, plan.expert), *others]


def _outcome(
    examples: ExampleSet,
    contenders: Sequence[ReaderUnderTest],
    expectations: Expectations,
    leakage: LeakageCheck | None,
    example: Example,
) -> _ExampleResult:
    crop_of = examples.crop_of
    try:
        scan = scan_of(example, expectations.store)
        example = replace(example, sha256=example.sha256 or scan.sha256)
        if leakage and not crop_of and (leak := leakage.of_cheque(example)):
            return _ExampleResult(example, leak=leak)
        if example.page > scan.count_pages():
            raise ScanError(f"the file has no page {example.page}")
        image = scan.page(example.page)
    except ScanError as error:
        return _ExampleResult(example, cause=str(error))
    if leakage and crop_of and leakage.is_template(example, crop_of, image):
        return _ExampleResult(example, leak=LeakageCause.TEMPLATES)
    attempts, causes = [], []
    for contender in contenders:
        try:
            reader = contender.reader(example.today)
            attempts.append(_attempt(reader, example, image, crop_of, expectations))
        except StoreError:
            raise
        except Exception as error:
            # A fault that one odd page brings out in one expert must not cost the whole run.
            expected = isinstance(error, RecognitionError)
            causes.append(str(error) if expected else f"the reader failed: {error!r}")
            attempts.append(ReaderAttempt())
    return _ExampleResult(example, tuple(attempts), cause=next(iter(causes), None))


def _attempt(
    reader: Reader,
    example: Example,
    image: Image,
    crop_of: Field | None,
    expectations: Expectations,
) -> ReaderAttempt:
    if crop_of:
        reading = reader.read_field(image, crop_of, example.among, example.account)
        return ReaderAttempt({crop_of: FieldAnswer.of(reading)})
    cheque = cheque_at(example.position, image, reader, example.account)
    wanted = {*example.truths, *AMOUNTS}
    answers = {
        field: FieldAnswer.of(each) for field, each in cheque.fields.items() if field in wanted
    }
    # The payee's answer stays as it was read, without the help of the expected name.
    verified = expectations.verified(cheque, image, reader)
    decision = decide(
        verified, expectations.profile, example.today, expected=expectations.of(cheque)
    )
    codes = {each.code for each in (*decision.reasons, *decision.warnings)}
    frauds = tuple(each for each in FRAUD_REASONS if each in codes)
    is_contradicted = any(map(contradicts_amount, decision.reasons))
    return ReaderAttempt(answers, cheque.placement, frauds, is_contradicted)
