"""Words and amounts against the writer's templates: the targets, and the paper's tables.

Usage: python tests/benchmarks/words.py DATA [--tables] [--amounts] [--leave-one-out]

DATA holds words-hindi and words-washington, each with enrol.csv and test.csv, which have the
columns file, value and account. Exits with 1 if a target is missed.
"""

import sys
import time
from dataclasses import replace
from functools import cache
from itertools import permutations
from pathlib import Path

import click
import numpy as np
from composed_amounts import amounts_of, laid_out, relabelled
from enrolled import Site, by_account, listed
from measuring import figures_of, measured, scoring, show, wrong_of

from recognizers import Candidate, Field, Reader, load_profile
from recognizers.experts.base import Question
from recognizers.experts.registry import expert_named
from recognizers.experts.shared.template_ink import template_ink
from recognizers.experts.templates.jayadevan import DtwExpert, GscDtwExpert, GscExpert
from recognizers.experts.templates.syntax import without_misplaced
from recognizers.model.templates import TemplateSet, Writer
from recognizers.pipeline.locator import lines_in_crop

LANGUAGES = {"words-hindi": "hindi", "words-washington": "english"}
TARGETS = {
    ("words-hindi", "default"): 0.92,
    ("words-hindi", "gsc-dtw"): 0.77,
    ("words-washington", "default"): 0.75,
}
TARGET_MILLISECONDS = 10
COMPOSED_AMOUNTS = 92
PAPER = {
    "gsc": GscExpert(),
    "dtw": DtwExpert(),
    **{f"gsc-dtw, n = {n}": GscDtwExpert(n) for n in range(3, 9)},
}
EXPERTS = "templates", "gsc", "dtw", "gsc-dtw"
SUMMARY = "first", "mean score", "right over 0.9", "wrong over 0.5", "wrong over 0.9"
OUTCOMES = "correct", "error", "rejection", "reliability"


def site_of(templates):
    return Site({account: Writer(TemplateSet(own)) for account, own in templates.items()})


def summary(figures):
    sure, likely = scoring(figures, 0.9), scoring(figures, 0.5)
    counts = sure.first.count, wrong_of(likely), wrong_of(sure)
    return figures.first.value, figures.mean_score, *counts


def outcomes(read, truths):
    """A word that is None was rejected."""
    rankings = ([Candidate(word, word, 1.0)] if word else [] for word in read)
    figures = figures_of(Field.WORD, truths, rankings)
    shares = figures.recognition, figures.error, figures.rejection, figures.reliability
    return [share.value for share in shares]


def milliseconds(read, inputs):
    """The median processor time of a reading, the templates' features being known by then."""
    times = []
    for each in inputs:
        start = time.process_time()
        read(each)
        times.append(time.process_time() - start)
    return 1000 * np.median(times)


def word_reader(expert, site):
    @cache
    def read(word, account):
        question = Question(Field.WORD, [template_ink(word)], None, own=site.writer(account).words)
        return next((found.value for found in expert.read(question).candidates), None)

    return read


def report_words(name, templates, list_path):
    site = site_of(templates)
    results = {
        expert or "default": measured(list_path, "india", Field.WORD, expert, knowledge=site)
        for expert in (None, "neural", *EXPERTS)
    }
    figures = {expert: summary(series[Field.WORD].metrics) for expert, series in results.items()}
    columns = "expert", *SUMMARY, "target"
    table = [(each, *cells, TARGETS.get((name, each), "")) for each, cells in figures.items()]
    show(f"{name}: {results['default'][Field.WORD].metrics.count} real words", columns, table)
    is_best = figures["default"][0] >= max(cells[0] for cells in figures.values())
    return is_best and all(
        cells[0] >= TARGETS.get((name, each), 0) for each, cells in figures.items()
    )


def report_speed(templates, rows):
    everyone = list(dict.fromkeys(each for own in templates.values() for each in own))
    images = [row["template"].image for row in rows]
    reader = Reader(load_profile("india"), knowledge=site_of({"A": everyone[:114]}))
    taken = milliseconds(lambda image: reader.read_field(image, Field.WORD, account="A"), images)
    print(f"A word against 114 templates: {taken:.1f} ms (target: {TARGET_MILLISECONDS})")
    return taken < TARGET_MILLISECONDS


def report_tables(name, templates, rows):
    site, table = site_of(templates), []
    for title, expert in PAPER.items():
        read = word_reader(expert, site)
        words = [read(row["template"], row["account"]) for row in rows]
        table.append((title, *outcomes(words, [row["value"] for row in rows])))
    show(f"{name}: real words", ("method", *OUTCOMES), table)


def own_writer_trials(templates, rows):
    """Each image of a word that a writer wrote twice or more, with another as its template.

    An account enrols one image of a word, so the further images are those of the test list.
    """
    for account, tests in by_account(rows).items():
        for enrolled in templates[account]:
            others = [each for each in templates[account] if each is not enrolled]
            images = [enrolled, *(each for each in tests if each.label == enrolled.label)]
            for word, template in permutations(images, 2):
                yield word, TemplateSet([*others, template])


def other_writer_trials(templates):
    """Each enrolled word, with every account that has another writer's image of that word."""
    everyone = list(dict.fromkeys(each for own in templates.values() for each in own))
    for own in map(TemplateSet, templates.values()):
        labels = {each.label for each in own}
        yield from ((word, own) for word in everyone if word.label in labels and word not in own)


def report_left_out(title, trials):
    table, inks = [], {word: template_ink(word) for word, _ in trials}
    experts = {name: expert_named(name) for name in EXPERTS}
    for name, expert in (experts | {"by evidence": GscDtwExpert(by_ranks=False)}).items():
        questions = (Question(Field.WORD, [inks[word]], None, own=own) for word, own in trials)
        rankings = (expert.read(each).candidates for each in questions)
        words = [found[0].value if found else None for found in rankings]
        table.append((name, *outcomes(words, [word.label for word, _ in trials])))
    show(f"{len(trials)} words left out, against {title}", ("method", *OUTCOMES), table)


def report_syntax(name, language, site, amounts):
    truths, table = [word for amount in amounts for word in amount.words], []
    for title, expert in PAPER.items():
        read = word_reader(expert, site)
        words = [[read(source, amount.account) for source in amount.sources] for amount in amounts]
        free = [word for each in words for word in each]
        checked = [word for each in words for word in without_misplaced(each, language.lexicon)]
        table.append((title, *outcomes(free, truths), *outcomes(checked, truths)))
    title = f"{name}: {len(truths)} words of composed amounts, without and with syntax"
    show(title, ("method", *OUTCOMES, *OUTCOMES), table)


def report_amounts(name, templates, rows):
    """The experts are asked directly: the words are not of the language that they stand for."""
    language, random = load_profile("india").language(LANGUAGES[name]), np.random.default_rng(0)
    own, amounts, queries = {}, [], by_account(rows)
    for account, words in queries.items():
        own[account], shown = relabelled(language, templates[account], words, random)
        amounts += amounts_of(language, account, shown, COMPOSED_AMOUNTS // len(queries), random)
    site = site_of(own)
    report_syntax(name, language, site, amounts)

    def asked(amount, sources):
        lines, _ = lines_in_crop(laid_out(sources, random), Field.LEGAL_AMOUNT)
        inks, words = [line.ink for line in lines], site.writer(amount.account).words
        return Question(Field.LEGAL_AMOUNT, inks, language.grammar, own=words)

    questions = [asked(amount, amount.sources) for amount in amounts]

    def keeping(kept):
        return [
            replace(question, own=TemplateSet(kept(question.own, amount.words)))
            for question, amount in zip(questions, amounts, strict=True)
        ]

    def row(title, questions, expert="templates"):
        rankings = (expert_named(expert).read(question).candidates for question in questions)
        truths = [amount.value for amount in amounts]
        return title, *summary(figures_of(Field.LEGAL_AMOUNT, truths, rankings))

    lacking = keeping(lambda own, words: [each for each in own if each.label != words[0]])
    foreign = keeping(lambda own, words: [each for each in own if each.label not in words][:3])
    doubled = [asked(amount, [*amount.sources, *amount.sources]) for amount in amounts]
    table = [
        *(row(expert, questions, expert) for expert in EXPERTS),
        row("templates, none of the first word", lacking),
        row("templates, only three other words", foreign),
        row("templates, written twice", doubled),
    ]
    show(f"{name}: {len(amounts)} composed amounts", ("expert", *SUMMARY), table)

    pool = [each for words in own.values() for each in words]
    shared = TemplateSet(random.choice(pool, 1000))
    read = expert_named("templates").read
    taken = milliseconds(lambda question: read(replace(question, shared=shared)), lacking)
    print(f"An amount against the writer's and 1,000 shared templates: {taken:.0f} ms")


@click.command(help=__doc__)
@click.argument("data", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--tables", is_flag=True, help="The paper's tables, on single words.")
@click.option("--amounts", is_flag=True, help="Composed amounts, without and with syntax.")
@click.option("--leave-one-out", is_flag=True, help="Hindi words, each left out in turn.")
def main(data, tables, amounts, leave_one_out):
    met = []
    for name in LANGUAGES:
        templates = by_account(listed(data / name / "enrol.csv"))
        rows = listed(data / name / "test.csv")
        met.append(report_words(name, templates, data / name / "test.csv"))
        if name == "words-hindi":
            met.append(report_speed(templates, rows))
            if leave_one_out:
                report_left_out("the writer", list(own_writer_trials(templates, rows)))
                report_left_out("others", list(other_writer_trials(templates)))
        if tables:
            report_tables(name, templates, rows)
        if amounts:
            report_amounts(name, templates, rows)
    sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
