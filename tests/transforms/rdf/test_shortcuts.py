"""``bibframe/shortcuts.xsl`` changes no result: the graph is that of ``bibframe.xsl``."""

import pytest

import marcxml_tools
from marcxml_tools.runtime.paths import XSLT
from tests.sample_records import collection, field
from tests.transforms.shared_fields import records_that_share_fields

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
    records = records_that_share_fields(samples[0], seed)
    for number, each in enumerate(records):
        # A record with an 880 that has no partner takes the long way, so most must have none.
        for alternate in each.findall("*[@tag='880']") if number < 10 else ():
            each.remove(alternate)
        each.extend(map(field, [LINKED[0], LINKED[1 + number % 2]]))
    assert_same_graph(collection(*records))


@pytest.mark.parametrize("options", [{"lang": "fr"}, {"to": "rdfxml"}, {"format": "holdings"}])
def test_formats_may_be_mixed_in_one_chunk(samples, options):
    assert_same_graph(b"".join(marcxml_tools.convert(samples)), **options)


@pytest.mark.parametrize("part", ["holdings/*.mrc", "bibliographic/princeton-*"])
def test_real_records_make_the_same_graph(corpus, part):
    assert_same_graph(sorted(corpus.glob(part)))
