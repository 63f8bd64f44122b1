"""Rebuilds resources/models/hmm_mlp.npz from real month words and composed dates."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

import numpy as np
from numpy.random import Generator
from synthesis import handwritten_figures
from synthesis.date_lines import DateComposer, Part, RealWord, real_words
from synthesis.european_digits import digit_forms
from synthesis.pen_paths import Forms

from hmm_mlp import hmms, perceptrons
from hmm_mlp.hmms import CodebookPlan
from hmm_mlp.perceptrons import Examples
from hmm_mlp.samples import Sample, distorted, lone_month, parts_of_a_line, printed
from recognizers import load_profile
from recognizers.experts.dates.discrete_hmms import DiscreteHmms
from recognizers.experts.dates.features import CONTEXT, GLOBAL, LOCAL
from recognizers.experts.dates.meta_classes import day_digit_sets, meta_classes, year_digit_sets
from recognizers.experts.dates.model import SHIPPED, HmmMlpModel, topologies
from recognizers.experts.dates.topology import HmmTopology
from recognizers.grammars.scripts import unaccented
from recognizers.numerics.hmm import Hmm
from recognizers.numerics.mlp import Mlp

LINES, PRINTED_COPIES = 5000, 60
SHARE_DISTORTED = 0.6
_ALONE = np.r_[GLOBAL, LOCAL]
_ROUGH = CodebookPlan(_ALONE, 20, 128), CodebookPlan(CONTEXT, 20, 128)
_FINE = (
    CodebookPlan(_ALONE, 32, 768),
    CodebookPlan(CONTEXT, 32, 768),
    CodebookPlan(np.r_[_ALONE, CONTEXT], 40, 768),
)
STAGES = _ROUGH, _ROUGH, _FINE


def lone_months(random: Generator, words: Sequence[RealWord]) -> list[Sample]:
    """Return samples of each real word, of distorted copies of some, and of months in fonts."""
    samples: list[Sample] = []
    for word in words:
        samples += lone_month(word.text, word.ink)
        if random.random() < SHARE_DISTORTED:
            samples += lone_month(word.text, distorted(random, word))
    for month in sorted({word.text for word in words}) * PRINTED_COPIES:
        cased, word = printed(random, month)
        samples += lone_month(cased, distorted(random, word), cased=True)
    return samples


def markov_models(
    random: Generator, topology: HmmTopology, samples: Sequence[Sample], years: range
) -> DiscreteHmms:
    """Return the HMMs of a topology, trained on the samples."""

    @cache
    def network(part: Part, text: str, cased: bool) -> Hmm:
        if part in (Part.DAY, Part.YEAR):
            forms = day_digit_sets() if part is Part.DAY else year_digit_sets(years)
            return topology.number(next(each for each in forms if len(each) == len(text)))
        return topology.city() if part is Part.PLACE else topology.word(text, cased)

    def network_of(sample: Sample) -> Hmm:
        any_digits = "0" * len(sample.text)
        texts = {Part.PLACE: "", Part.DAY: any_digits, Part.YEAR: any_digits}
        return network(sample.part, texts.get(sample.part, sample.text), sample.cased)

    return hmms.fitted(topology, samples, network_of, STAGES, random)


def fitted_perceptrons(
    random: Generator,
    forms: tuple[Forms, Forms],
    composer: DateComposer,
    years: range,
) -> tuple[dict[str, Mlp], Mlp]:
    """Return the digit reader of each meta-class, and the digit-string verifier."""
    strings, wrong_cuts = perceptrons.strings(random, composer)
    digits = perceptrons.lone_digits(random, *forms)
    examples = Examples.joined([digits, wrong_cuts, perceptrons.letters(random, composer)])
    readers = {each: perceptrons.reader_of(random, each, examples) for each in meta_classes(years)}
    return readers, perceptrons.string_verifier(strings)


def rebuild(data: Path) -> None:
    """Train the line recogniser, the word verifier and the perceptrons, and write the model."""
    random, profile = np.random.default_rng(0), load_profile("brazil")
    assert profile.date_words
    months, link = tuple(map(unaccented, profile.date_words.months)), profile.date_words.link
    years = range(profile.years[0], profile.years[1] + 1)
    words, places = real_words(data / "months-brazil"), real_words(data / "words-german")
    forms = digit_forms(data / "digits" / "mnist.npz", random)
    composer = DateComposer(words, places, handwritten_figures.HandwritingComposer(*forms))

    alone = lone_months(random, words)
    lines = (parts_of_a_line(random, composer, years) for _ in range(LINES))
    in_lines = [sample for line in lines for sample in line]
    of_lines, of_words = topologies(months, link, meta_classes(years))
    model = HmmMlpModel(
        months,
        link,
        markov_models(random, of_lines, alone + in_lines, years),
        markov_models(random, of_words, alone, years),
        *fitted_perceptrons(random, forms, composer, years),
    )
    np.savez_compressed(SHIPPED, allow_pickle=False, **model.to_arrays())
