"""``bibframe/shortcuts.xsl`` changes no result: the graph is that of ``bibframe.xsl``."""

import random
from copy import deepcopy

import pytest
from lxml import etree

import marcxml_tools
from marcxml_tools.records.marcxml import DATAFIELD
from marcxml_tools.runtime.paths import XSLT
from tests.sample_records import bare_record, collection, field
from tests.transforms.html.test_shortcuts import one_field_of_each_tag

LINKED = ["700 1# $6880-01$aTanaka, Ken", "880 1# $6700-01$a田中健", "880 1# $6700-01$aТанака"]


def assert_same_graph(source, **options):
    short, long = (
        [*marcxml_tools.rdf(source, model="bibframe", stylesheet=stylesheet, **options)]
        for stylesheet in (None, XSLT / "bibframe.xsl")
    )
    assert len(short) > 1
    for ours, theirs in zip(short, long, strict=True):
        assert ours == theirs


@pytest.mark.parametrize("seed", range(2))
def test_what_is_made_once_for_a_field_holds_in_each_record_that_has_it(samples, seed):
    """The same fields go into records that differ in all else, some of them twice."""
    chance = random.Random(seed)
    varied = (each for _ in range(3) for each in one_field_of_each_tag(chance))
    fields = [*varied, *etree.parse(samples[0]).iter(DATAFIELD)]
    records = []
    for number in range(12):
        kind, rules = chance.choice(["am", "am", "as", "mm", "tm"]), chance.choice("ic")
        year, language = chance.choice(["2024", "uuuu"]), chance.choice(["fre", "ara"])
        each = bare_record(
            f"LDR 00000n{kind}#a2200000#{rules}#4500",
            f"001 r{number}",
            f"008 240115s{year}####quc########a##000#0#{language}#d",
        )
        # A record with an 880 that has no partner takes the long way.
        own = (one for one in fields if one.get("tag") != "880" or number > 9)
        each.extend(deepcopy(one) for one in chance.choices([*own], k=len(fields) // 2))
        each.extend(map(field, [LINKED[0], chance.choice(LINKED[1:])]))
        records.append(each)
    assert_same_graph(collection(*records))


@pytest.mark.parametrize("options", [{"lang": "fr"}, {"to": "rdfxml"}, {"format": "holdings"}])
def test_formats_may_be_mixed_in_one_chunk(samples, options):
    assert_same_graph(b"".join(marcxml_tools.convert(samples)), **options)


@pytest.mark.parametrize("part", ["holdings/*.mrc", "bibliographic/princeton-*"])
def test_real_records_make_the_same_graph(corpus, part):
    assert_same_graph(sorted(corpus.glob(part)))
