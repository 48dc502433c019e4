"""IRIs from a library's own template."""

import pytest

from marcxml_tools import Transformer, UsageError, rdf
from tests.sample_records import collection, record
from tests.transforms.rdf.graphs import Graph, graph

NUMBERS = [
    *("001 a/1", "003 ZzA", "010 ## $ash 85000001 ", "024 7# $a0000$2isni"),
    *("024 7# $ahttp://example.com/c1$2uri", "035 ## $a(ZzB)7", "035 ## $a(OCoLC)42"),
]


def concepts(result):
    return {node for node, values in result.nodes.items() if values["skos:inScheme"]}


@pytest.mark.parametrize(
    ("template", "iri"),
    [
        ("urn:x:{001}", "urn:x:a%2F1"),
        ("urn:x:{format}:{003}:{001}", "urn:x:authority:ZzA:a%2F1"),
        ("urn:x:{010}#it", "urn:x:sh85000001#it"),
        ("urn:x:{024}", "urn:x:0000"),
        ("{024}", "http://example.com/c1"),
        ("{024:URI}#it", "http://example.com/c1#it"),
        ("urn:x:{035}", "urn:x:7"),
        ("urn:x:{035:OCoLC}", "urn:x:42"),
    ],
)
def test_a_template_gives_the_iri_with_the_command_and_the_stylesheet_alone(template, iri):
    made = collection(record("authority", *NUMBERS))
    alone = Graph(Transformer("skos", parameters={"iri": template})(made), "rdfxml")
    result = graph(record("authority", *NUMBERS), model="skos", iri=template)
    assert concepts(result) == concepts(alone) == {iri}
    assert iri not in result.at(iri, "skos:exactMatch")


def test_links_lead_to_the_iris_of_the_template_within_the_batch_and_beyond():
    lines = ["001 a", "003 ZzA", "150 ## $aA", "550 ## $wg$aB", "550 ## $aC$0(ZzA)c"]
    made = record("authority", *lines), record("authority", "001 b", "150 ## $aB")
    g = graph(*made, model="skos", iri="urn:x:{001}")
    assert g.at("urn:x:a", "skos:broader") == {"urn:x:b"}
    assert g.at("urn:x:b", "skos:narrower") == {"urn:x:a"}
    assert g.at("urn:x:a", "skos:related") == {"urn:x:c"}


def test_holdings_find_their_instance_and_no_iri_is_guessed_for_one_that_is_absent():
    book = record("bibliographic", "001 b", "035 ## $a(OCoLC)42")
    copies = [record("holdings", f"001 h{id}", f"004 {id}") for id in "bc"]
    g = graph(book, *copies, iri="urn:x:{035:OCoLC}")
    assert g.at("holdings/hb#Item", "bf:itemOf") == {"urn:x:42#Instance"}
    assert g.at("holdings/hc#Item", "bf:itemOf bf:identifiedBy rdf:value") == {"c"}
    assert g.summary.untemplated == 2


def test_two_records_with_one_number_are_kept_apart():
    made = [record("authority", f"001 {id}", "035 ## $a1") for id in "ab"]
    g = graph(*made, model="skos", iri="urn:x:{035}")
    assert (len(concepts(g)), g.summary.twins) == (2, 1)


@pytest.mark.parametrize(
    "template",
    ["", "urn:x", "id/{001}", "urn:x:{245}{001}", "urn:x:{003}", "urn:x:{001", "urn:x: {001}"],
)
def test_a_template_that_gives_no_iri_of_each_record_is_refused(template):
    with pytest.raises(UsageError, match="template"):
        graph(record("authority"), iri=template)


def test_a_later_record_with_a_taken_iri_keeps_its_place_and_its_own_statements():
    titles = [("a", "One"), ("b", "Two"), ("a", "Three"), ("c", "Four"), ("b", "Five")]
    records = (record("bibliographic", f"001 {id}", f"245 00 $a{title}") for id, title in titles)
    pieces = [*rdf(collection(*records), to="ntriples")]
    for piece, (_, title), is_twin in zip(pieces, titles, [0, 0, 1, 0, 1], strict=True):
        assert f'"{title}"'.encode() in piece
        assert (b"@" in piece.partition(b" ")[0]) == is_twin
