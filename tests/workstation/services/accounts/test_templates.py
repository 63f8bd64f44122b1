"""The sets that templates are kept in, as the readers see them."""

import gc
import weakref

import numpy as np
import PIL.Image
import pytest

from recognizers import Field
from tests.workstation.paperwork import ACCOUNT, enrol, signed
from tests.workstation.support import session_at
from workstation.errors import AccountError
from workstation.files.sources import Source
from workstation.records.accounts import Provenance
from workstation.services.accounts import management
from workstation.services.accounts.bulk_enrolment import enrol_crops
from workstation.services.accounts.template_sets import (
    MAX_LEARNED_PER_WORD,
    MAX_SHARED_PER_WORD,
    set_retired,
)

LEARNED = Provenance.VERDICT


def noise(seed, side=12):
    return np.random.default_rng(seed).integers(0, 256, (side, side), np.uint8)


def labels(templates):
    return sorted(template.label for template in templates)


@pytest.fixture
def knowledge(session):
    return session.readers.knowledge


def test_a_set_is_cached_and_a_changed_one_reuses_its_templates(store, knowledge):
    enrol(store, "one")
    before = knowledge.writer(ACCOUNT).words
    assert knowledge.writer(ACCOUNT).words is before
    enrol(store, "two")
    after = knowledge.writer(ACCOUNT).words
    assert labels(after) == ["one", "two"]
    assert set(before) < set(after) == set(knowledge.shared_words())
    assert knowledge.writer("nobody") is None


def test_a_retired_template_is_in_no_set_until_it_is_used_again(store, knowledge):
    enrol(store, "one")
    [template] = store.templates.of_account(ACCOUNT)
    set_retired(store, template, True)
    assert not enrol(store, "one")
    assert not knowledge.writer(ACCOUNT).words
    assert not knowledge.shared_words()
    set_retired(store, template, False)
    assert labels(knowledge.shared_words()) == ["one"]


def test_learned_words_push_out_older_ones_but_never_the_enrolled(store, knowledge):
    enrol(store, "lakh", noise(0))
    for seed in range(1, 20):
        enrol(store, "lakh", noise(seed), how=LEARNED)
    kept = [template.image.tolist() for template in knowledge.writer(ACCOUNT).words]
    assert kept == [noise(seed).tolist() for seed in (0, *range(20 - MAX_LEARNED_PER_WORD, 20))]
    assert len(store.templates.of_account(ACCOUNT)) == MAX_SHARED_PER_WORD + 1


def test_one_busy_customer_does_not_take_over_the_shared_set(store):
    for seed in range(MAX_SHARED_PER_WORD + 2):
        enrol(store, "lakh", noise(seed), account=f"customer {seed}")
    for seed in range(100, 110):
        enrol(store, "lakh", noise(seed), how=LEARNED)
    writers = [each.sample.account for each in store.templates.shared_of("lakh")]
    assert len(writers) == len(set(writers)) == MAX_SHARED_PER_WORD
    assert ACCOUNT in writers


def test_signatures_follow_their_holder_and_are_never_shared(session, store, knowledge):
    for attempt, holder in enumerate(("Modle Dairy", "Sample Textiles")):
        enrol(store, holder, signed(attempt=attempt), field=Field.SIGNATURE)
    misspelt, leaving = store.accounts.get(ACCOUNT).holders
    with pytest.raises(AccountError, match="Sample Textiles is a holder already"):
        management.change_account(session, ACCOUNT, None, {misspelt: "Sample  Textiles"}, [])
    management.change_account(session, ACCOUNT, None, {misspelt: "Model Dairy", leaving: ""}, [])
    assert labels(knowledge.writer(ACCOUNT).signatures) == ["Model Dairy"]
    assert store.accounts.names("dairy ५००००२") == [ACCOUNT]
    assert not store.accounts.names("textiles")
    assert not knowledge.shared_words()


def test_coverage_counts_the_lexicon_in_any_spelling(session, store):
    for seed, label in enumerate(("one", "fourty", "forty", "7", "dairy")):
        enrol(store, label, noise(seed))
    coverage = management.coverage_of(session, store.accounts.get(ACCOUNT))
    assert (coverage.language.name, coverage.words, coverage.digits) == ("english", 2, 1)
    assert "two" in coverage.missing


def test_erasing_leaves_nothing_in_the_file_or_in_memory(db, session, store, knowledge):
    # Many sizes among another customer's, so that rows move from page to page.
    with store.transaction():
        for seed in range(400):
            account = ACCOUNT if seed % 3 else "another"
            how = LEARNED if seed % 2 else Provenance.FORM
            enrol(store, f"word {seed % 20}", noise(seed, 8 + seed % 70), account, how=how)
        enrol(store, "Model Dairy", noise(400, 90), field=Field.SIGNATURE)
    images = store.templates.images([each.id for each in store.templates.of_account(ACCOUNT)])
    # A PNG's header and its end are like those of any other.
    pieces = [png[at : at + 16] for png in images.values() for at in (60, len(png) // 2, -40)]
    before = db.read_bytes()
    assert sum(piece in before for piece in pieces) > 0.9 * len(pieces)
    held = [weakref.ref(each) for each in knowledge.writer(ACCOUNT).words]
    knowledge.shared_words()
    others = store.templates.of_account("another")

    assert management.erase_account(session, ACCOUNT) == len(images)
    after = b"".join(file.read_bytes() for file in db.parent.glob(f"{db.name}*"))
    gc.collect()
    assert not [piece for piece in pieces if piece in after]
    assert not [template for template in held if template()]
    assert len(knowledge.shared_words()) == sum(each.shared for each in others)
    assert store.templates.of_account("another") == others


def test_a_listed_word_of_an_erased_account_is_reported_and_not_called_known(
    session, store, tmp_path
):
    enrol(store, "one")
    management.erase_account(session, ACCOUNT)
    PIL.Image.fromarray(noise(1)).save(tmp_path / "two.png")
    source = Source(tmp_path / "two.png", "two.png", value="two", account=ACCOUNT)
    report = enrol_crops(session, [source], Field.WORD, Provenance.LEARNED_LIST, lambda _: None)
    assert (report.added, report.known) == (0, 0)
    assert "its account was erased" in str(report.problems[0])


def test_an_erased_account_learns_nothing_until_it_is_enrolled_again(session, store):
    other_desk = session_at(store).readers.knowledge
    enrol(store, "one")
    assert other_desk.shared_words()
    management.erase_account(session, ACCOUNT)
    assert not enrol(store, "two", how=LEARNED)
    assert not other_desk.shared_words()
    assert enrol(store, "one")
    assert enrol(store, "two", how=LEARNED)
