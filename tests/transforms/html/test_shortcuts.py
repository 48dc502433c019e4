"""``html/shortcuts.xsl`` changes no result: the page is that of ``html.xsl``, to the byte."""

import pytest

import marcxml_tools
from marcxml_tools.runtime.paths import XSLT
from tests.sample_records import collection
from tests.transforms.shared_fields import records_that_share_fields


def assert_same_page(source, **options):
    short, long = (
        "".join(marcxml_tools.html(source, stylesheet=stylesheet, **options)).split("<article")
        for stylesheet in (None, XSLT / "html.xsl")
    )
    assert len(short) > 1
    for ours, theirs in zip(short, long, strict=True):
        assert ours == theirs


@pytest.mark.parametrize("seed", range(2))
def test_what_is_worked_out_for_a_tag_holds_for_each_of_its_fields(samples, seed):
    """The same fields go into records that differ in all else."""
    assert_same_page(collection(*records_that_share_fields(samples[0], seed)))


@pytest.mark.parametrize("options", [{"lang": "fr"}, {"json_ld": False}, {"format": "authority"}])
def test_formats_may_be_mixed_in_one_chunk(samples, awkward, options):
    mixed = b"".join(marcxml_tools.convert([*samples, awkward] * 2))
    assert_same_page(mixed, **options)


@pytest.mark.parametrize("part", ["holdings", "bibliographic/princeton-*"])
def test_real_records_make_the_same_page(corpus, part):
    assert_same_page(sorted(corpus.glob(part)))
