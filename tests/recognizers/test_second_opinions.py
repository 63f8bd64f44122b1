from dataclasses import replace

import cv2
import numpy as np
import pytest

from recognizers import ConfigurationError, Field, Reader, Wiring, load_profile
from recognizers.experts.structural.word.analysis import WordStructure
from recognizers.flow import editing
from recognizers.flow.wiring_validation import check
from recognizers.imaging.typesetting import typeset
from recognizers.model.wiring import SOURCE, Node

ITALY, WORDS = load_profile("italy"), Field.LEGAL_AMOUNT


def written(text, width=1.0):
    image = 255 - np.pad(typeset(text, 56, "kalam").coverage, 12)
    return cv2.resize(image, None, fx=width, fy=1, interpolation=cv2.INTER_AREA)


def test_singularities_put_right_a_sprawling_amount_that_the_network_misreads(monkeypatch):
    sprawling = written("quattrocento", 4)
    assert Reader(ITALY, "neural").read_field(sprawling, WORDS).best.value != "400.00"
    assert Reader(ITALY).read_field(sprawling, WORDS).best.value == "400.00"
    monkeypatch.setattr(WordStructure, "singularities", ())
    assert Reader(ITALY).read_field(sprawling, WORDS).best.value != "400.00"


def test_the_second_opinion_ranks_only_the_networks_values_and_so_keeps_the_cents():
    inspection = Reader(ITALY).inspect_crop(written("cinquemila/50"), WORDS)
    first, second, pooled = (
        [each.value for each in inspection.stage(inspection.wiring, name).candidates]
        for name in ("neural", "singularities", inspection.wiring.output)
    )
    assert sorted(second) == sorted(first)
    assert pooled[0] == "5000.50"


def test_a_shortlist_takes_ink_first_and_then_opinions():
    nodes = {
        "neural": Node("neural"),
        "shortlist": Node("shortlist", (SOURCE, SOURCE)),
        "mixed": Node("mixed", ("shortlist",)),
    }
    wiring = Wiring(WORDS, "mixed", nodes)
    with pytest.raises(ConfigurationError, match="it takes opinion, but 'ink' gives ink"):
        check(wiring)
    assert editing.can_feed(wiring, "neural", "shortlist", first=False)
    assert not editing.can_feed(wiring, "neural", "shortlist", first=True)


def test_an_expert_behind_a_shortlist_is_still_to_be_shown_reading_freely():
    wiring = Reader(ITALY).inspect_crop(written("mille"), WORDS).wiring
    assert editing.unrestricted_operators(wiring) == {"neural"}


def test_an_expert_behind_a_shortlist_has_no_vote_in_a_borda_count():
    doubtful = written("quattrocento", 4)
    assert list(Reader(replace(ITALY, fusion="borda")).read_field(doubtful, WORDS).lists) == [
        "neural"
    ]
