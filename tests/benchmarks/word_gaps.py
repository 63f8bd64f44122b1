"""Chooses the gaps and the beam of the `templates` expert, on enrol and learn lists alone.

Usage: python -m tests.benchmarks.word_gaps DATA

The amounts are composed of real words from the enrol list of words-hindi and the learn list of
months-brazil, and no word is read against its own image. Those lists do not have one word twice by
a known writer, so the words that are most like their templates stand in for the writer's own. The
gaps are real ones, from the names of two words in the learn list of words-german.

The settings are chosen in turn, from the middle of their ranges, by the mean log score of the true
amounts. Of a limit on the search, the cheapest value that is nearly as good as the best is taken.
"""

from collections import defaultdict
from pathlib import Path
from unittest import mock

import click
import numpy as np

from recognizers import Field, TemplateSet, load_profile
from recognizers.experts.base import Question
from recognizers.experts.shared.template_ink import template_ink
from recognizers.experts.templates import beam_search, expert, word_segmentation
from recognizers.experts.templates.descriptors import word_descriptor
from recognizers.pipeline.locator import lines_in_crop
from tests.benchmarks.composed_amounts import amounts_of, laid_out, relabelled
from tests.benchmarks.enrolled import by_account, listed
from tests.benchmarks.measuring import show

GAPS = {
    (word_segmentation, "THRESHOLD_SHARE"): (0.3, 0.4, 0.5, 0.6, 0.7),
    (word_segmentation, "WORD_GAPS"): ((0.1, 0.4), (0.2, 0.5), (0.3, 0.6), (0.4, 0.7), (0.5, 0.8)),
    (word_segmentation, "GAP_SCALE"): (0.03, 0.05, 0.07, 0.1, 0.15),
    (word_segmentation, "DEEPEST_OVERLAP"): (0.0, 0.15, 0.3),
}
LIMITS = {
    (word_segmentation, "LEAST_PROBABILITY"): (0.02, 0.002, 0.0002),
    (word_segmentation, "MOST_SPANS"): (24, 48),
    (beam_search, "BEAM"): (3, 6, 12, 24),
    (beam_search, "WORDS_PER_SPAN"): (2, 4, 8, 16),
    (beam_search, "FAINTEST_RIVAL"): (1e-3, 1e-4, 1e-5),
}
"""The cheapest value of each comes first. The unit tests rule out fewer spans, which lose a word
that has a wide gap in it, and a higher bar for rivals, which leaves a malformed line no value."""
NEARLY_AS_GOOD, LEAST_SCORE = 0.005, 1e-3
AMOUNTS_AN_ACCOUNT, MONTH_ACCOUNTS = 6, 23
FAIR_SCORE = 0.2


def real_gaps(data):
    """The widest gap in each name of two words, in heights of the writing."""
    rows = listed(data / "words-german" / "learn.csv", 4)
    inks = (template_ink(row["template"]) for row in rows if len(row["value"].split()) == 2)
    return [max([0, *word_segmentation.ComponentGroups(ink).gaps()]) for ink in inks]


def hindi_accounts(data):
    """Each account's templates, and the like images of the same words that only others have."""
    accounts = by_account(listed(data / "words-hindi" / "enrol.csv")).values()
    everyone = dict.fromkeys(each for own in accounts for each in own)
    for own in accounts:
        labels, templates = {each.label for each in own}, TemplateSet(own)
        others = (each for each in everyone if each.label in labels and each not in own)
        yield own, [each for each in others if like_own_writing(each, templates)]


def month_accounts(data):
    """For each account a pair of like images of each month, the closest pairs being used."""
    months, pairs = defaultdict(list), []
    for row in listed(data / "months-brazil" / "learn.csv"):
        months[row["value"]].append(row["template"])
    for images in months.values():
        sketches = np.array([word_descriptor(template_ink(each)).sketch for each in images])
        likeness = np.triu(sketches @ sketches.T, 1)
        closest = np.argsort(-likeness.max(axis=1))[:MONTH_ACCOUNTS]
        pairs.append([(images[row], images[likeness[row].argmax()]) for row in closest])
    for account in zip(*pairs, strict=True):
        yield tuple(zip(*account, strict=True))


def like_own_writing(word, templates):
    """Whether a word alone gives its label a fair score. Most by other writers do not."""
    question = Question(Field.WORD, [template_ink(word)], None, own=templates)
    found = expert.TemplateExpert().read(question).candidates
    return any(each.value == word.label and each.score >= FAIR_SCORE for each in found)


def composed(accounts, language_name, gaps, random):
    language = load_profile("india").language(language_name)
    for templates, queries in accounts:
        own, shown = relabelled(language, templates, queries, random)
        own = TemplateSet(own)
        for amount in amounts_of(language, "", shown, AMOUNTS_AN_ACCOUNT, random):
            lines, _ = lines_in_crop(laid_out(amount.sources, random, gaps), Field.LEGAL_AMOUNT)
            inks = [line.ink for line in lines]
            yield Question(Field.LEGAL_AMOUNT, inks, language.grammar, own=own), amount.value


def remembering(odds_of):
    """Match each piece of ink once, since no setting changes how well it fits the templates."""
    known = {}

    def odds(inks, references):
        keys = [(ink.shape, hash(ink.tobytes()), id(references.parts[0][0])) for ink in inks]
        if new := {key: ink for key, ink in zip(keys, inks, strict=True) if key not in known}:
            known.update(zip(new, odds_of(list(new.values()), references), strict=True))
        return [known[key] for key in keys]

    return odds


def figures(amounts):
    """The mean log score of the true amounts, the share read first, and the sure errors."""
    rows = []
    for question, truth in amounts:
        found = expert.TemplateExpert().read(question).candidates
        score = next((each.score for each in found if each.value == truth), 0)
        is_first = bool(found) and found[0].value == truth
        is_sure = bool(found) and found[0].score > 0.9
        rows.append((np.log(max(score, LEAST_SCORE)), is_first, is_sure and not is_first))
    log_scores, firsts, errors = np.transpose(rows)
    return log_scores.mean(), firsts.mean(), int(errors.sum())


def choose(setting, values, amounts):
    """Leave a setting at its best value, and return a row for each value that was tried."""
    tried = {}
    for value in values:
        setattr(*setting, value)
        tried[value] = figures(amounts)
    enough = max(tried.values())[0] - (NEARLY_AS_GOOD if setting in LIMITS else 0)
    chosen = next(value for value in values if tried[value][0] >= enough)
    setattr(*setting, chosen)
    return [
        (setting[1], str(value), f"{log_score:.3f}", *rest, "chosen" if value == chosen else "")
        for value, (log_score, *rest) in tried.items()
    ]


@click.command(help=__doc__)
@click.argument("data", type=click.Path(exists=True, file_okay=False, path_type=Path))
def main(data):
    gaps, random = real_gaps(data), np.random.default_rng(0)
    amounts = [
        *composed(hindi_accounts(data), "hindi", gaps, random),
        *composed(month_accounts(data), "english", gaps, random),
    ]
    with mock.patch.object(expert, "_odds", remembering(expert._odds)):
        log_score, *rest = figures(amounts)
        table = [("all", "as shipped", f"{log_score:.3f}", *rest, "")]
        for setting, values in (GAPS | LIMITS).items():
            setattr(*setting, values[len(values) // 2])
        for setting, values in (GAPS | LIMITS).items():
            table += choose(setting, values, amounts)
    columns = "setting", "value", "mean log score", "first", "wrong over 0.9", ""
    show(f"{len(amounts)} composed amounts", columns, table)


if __name__ == "__main__":
    main()
