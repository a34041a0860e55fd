"""Knowledge that names columns which a search leaves out."""

import pytest

from pyblitz import InputError, Knowledge
from pyblitz.discovery.knowledge.subset import restricted


def without_m(**parts):
    return restricted(Knowledge(**parts), ["a", "b", "c", "m1", "m2"], ["a", "b", "c"])


def test_other_knowledge_is_untouched():
    assert without_m(tiers=[["*"]]) == (Knowledge(tiers=[["*"]]), None)


def test_tiers_keep_their_order_and_their_rules():
    found, note = without_m(tiers=[["a"], ["m*"], ["b", "c"]], forbid_within_tiers=[2])
    assert found == Knowledge(tiers=[["a"], [], ["b", "c"]], forbid_within_tiers=[2])
    assert "about 'm1', 'm2' is skipped" in note


def test_a_chain_becomes_an_edge():
    chain = [("a", "m2"), ("m2", "m1"), ("m1", "b")]
    found, note = without_m(required=chain, forbidden=[("a", "b"), ("c", "m1"), ("c", "a")])
    assert found == Knowledge(required=[("a", "b")], forbidden=[("c", "a")])
    assert "become 'a' -> 'b'" in note


def test_a_tier_binds_the_causes_and_effects_of_its_members():
    found, _ = without_m(tiers=[["a"], ["m1"]], required=[("m1", "b")])
    assert found.forbidden == (("b", "a"),)
    found, _ = without_m(tiers=[["m1"], ["m2"]], required=[("c", "m1"), ("m2", "b")])
    assert found.forbidden == (("b", "c"),)


def test_a_name_that_the_file_lacks_is_still_a_mistake():
    with pytest.raises(InputError, match="no column 'm3'"):
        without_m(tiers=[["m1"], ["m3"]])
