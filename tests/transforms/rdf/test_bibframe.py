import pytest

from tests.sample_records import record
from tests.transforms.rdf.graphs import graph
from tests.transforms.rdf.vocabularies import foreign_statements

WORK, INSTANCE = "bibliographic/r1#Work", "bibliographic/r1#Instance"
RELATORS = "http://id.loc.gov/vocabulary/relators/"


def book(*lines, **options):
    return graph(record("bibliographic", *lines), **options)


def test_a_title_comes_apart_and_loses_its_isbd_punctuation():
    g = book("245 10 $aPhares.$nTome 2,$pLe golfe :$bune histoire /$cG. H. Roy.")
    names = ("mainTitle", "partNumber", "partName", "subtitle")
    parts = [g.one(INSTANCE, f"bf:title bf:{name}") for name in names]
    assert parts == ["Phares", "Tome 2", "Le golfe", "une histoire"]
    assert g.at(INSTANCE, "bf:responsibilityStatement") == {"G. H. Roy"}
    assert g.at(INSTANCE, "bf:instanceOf bf:title bf:mainTitle") == {"Phares"}


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_roles_come_from_codes_uris_and_terms(lang):
    g = book("100 1# $aRoy, G. H.,$eauthor,$egardien.$4ill$4http://example.com/role", lang=lang)
    roles = g.at(WORK, "bf:contribution bf:role")
    assert {f"{RELATORS}aut", f"{RELATORS}ill", "http://example.com/role"} < roles
    assert "gardien" in g.at(WORK, "bf:contribution bf:role rdfs:label")
    assert g.at(WORK, "bf:contribution bf:agent rdfs:label") == {"Roy, G. H."}


def test_an_x11_is_a_meeting_whose_e_is_a_unit_and_whose_j_is_a_role():
    g = book("711 2# $aColloque$d(1990 :$cLévis).$eComité,$jeditor.")
    meeting = g.one(WORK, "bf:contribution bf:agent")
    assert "bf:Meeting" in g.at(meeting, "rdf:type")
    assert g.at(meeting, "rdfs:label") == {"Colloque (1990 : Lévis). Comité"}
    assert (g.one(meeting, "bf:date"), g.one(meeting, "bf:place rdfs:label")) == ("1990", "Lévis")
    assert g.at(WORK, "bf:contribution bf:role") == {f"{RELATORS}edt"}


def test_an_880_adds_a_label_to_the_same_agent():
    g = book("100 1# $6880-01$aYam, Miryam.", "880 1# $6100-01/(2/r$aים, מרים.")
    agent = g.one(WORK, "bf:contribution bf:agent")
    assert g.at(agent, "rdfs:label") == {"Yam, Miryam", "ים, מרים@und-hebr"}


def test_an_880_with_no_partner_is_the_field_that_it_names():
    g = book("880 30 $6246-00$a灯台", "880 ## $aNo linkage")
    assert "灯台@und-hani" in g.at(INSTANCE, "bf:title bf:mainTitle")
    assert g.summary.unmapped == {("bibliographic", "880"): 1}


def test_a_688_is_a_subject_with_no_type():
    g = book("688 #7 $aVenus$2gbd$edepicted$3Plate 1$0(DE-2581)TH01")
    subject = g.one(WORK, "bf:subject")
    assert g.at(subject, "rdf:type") == set()
    assert g.at(subject, "rdfs:label") == {"Venus"}
    assert g.at(subject, "bf:source bf:code") == {"gbd"}
    assert g.at(subject, "bf:identifiedBy rdf:value") == {"TH01"}
    assert g.at(subject, "bflc:appliesTo rdfs:label") == {"Plate 1"}
    assert g.at(WORK, "bf:relation bf:associatedResource") == {subject}


def test_an_iri_between_a_term_and_its_subdivision_is_not_that_of_the_whole():
    g = book("650 #0 $aLighthouses$0http://example.com/l$zQuébec.")
    assert g.one(WORK, "bf:subject").startswith("_:")
    assert g.items(WORK, "bf:subject madsrdf:componentList")[0] == "http://example.com/l"


def test_a_heading_with_several_iris_points_at_each_and_says_nothing_of_them():
    g = book("100 1# $aRoy$0(DLC)n  79000001$1http://example.com/roy")
    agent = g.one(WORK, "bf:contribution bf:agent")
    assert g.at(agent, "owl:sameAs") == {
        "http://example.com/roy",
        "http://id.loc.gov/rwo/agents/n79000001",
    }
    authority = "http://id.loc.gov/authorities/names/n79000001"
    assert g.at(agent, "madsrdf:isIdentifiedByAuthority") == {authority}
    assert not foreign_statements(g)


@pytest.mark.parametrize(
    ("coded", "date"),
    [
        ("s2024####", "2024"),
        ("s19uu####", "19XX"),
        ("c19909999", "1990/.."),
        ("d19901995", "1990/1995"),
        ("u1990uuuu", "1990/"),
        ("e19900615", "1990-06-15"),
    ],
)
def test_the_dates_of_008_are_edtf_and_go_with_the_publication(coded, date):
    g = book(f"008 240115{coded}quc{'#' * 17}fre#d", "264 #1 $a[Lévis :$bRoy],$c1990.")
    activity = g.one(INSTANCE, "bf:provisionActivity")
    assert g.at(activity, "bf:date") == {date}
    assert g.at(activity, "bflc:simplePlace") == {"[Lévis]"}
    assert g.at(activity, "bf:place") == {"http://id.loc.gov/vocabulary/countries/quc"}


def test_the_leader_and_008_are_read_by_kind_of_material():
    g = book("LDR 00000nas#a2200000#i#4500", f"008 240115c20249999qucmr#p#o{'#' * 11}fre#d")
    assert g.at(WORK, "rdf:type") == {"bf:Work", "bf:Text", "bf:Serial"}
    assert g.at(INSTANCE, "rdf:type") == {"bf:Instance", "bf:Electronic"}
    assert g.at(INSTANCE, "bf:frequency rdfs:label") == {"Monthly", "Regular"}


def test_an_isbn_is_parted_from_its_qualifier_and_a_cancelled_one_is_marked():
    g = book("020 ## $a0123456789 (pbk.) :$c{dollar}5", "020 ## $z9876543210")
    numbers = {g.one(each, "rdf:value"): each for each in g.at(INSTANCE, "bf:identifiedBy")}
    assert g.at(numbers["0123456789"], "bf:qualifier") == {"pbk."}
    assert g.at(numbers["9876543210"], "bf:status") and not g.at(numbers["0123456789"], "bf:status")


def test_a_linking_entry_names_its_relationship_and_its_target():
    g = book("785 00 $tFeux$x1234-5679$w(OCoLC)42")
    assert g.at(WORK, "bf:continuedBy bf:title bf:mainTitle") == {"Feux"}
    numbers = g.at(WORK, "bf:continuedBy bf:hasInstance bf:identifiedBy rdf:value")
    assert numbers == {"1234-5679", "42"}


def test_a_series_keeps_its_record_number_and_its_numbering():
    g = book("830 #0 $w(OCoLC)42$v3")
    assert g.at(WORK, "bf:hasSeries bf:identifiedBy rdf:value") == {"42"}
    assert g.at(WORK, "bf:relation bf:seriesEnumeration") == {"3"}


def test_private_notes_are_withheld_and_counted():
    lines = ["541 0# $6880-01$aSecret", "880 0# $6541-01$aSecret", "852 ## $aHere$xSecret"]
    g = book(*lines, "583 1# $aKept$xSecret", "856 40 $xSecret")
    assert not any("Secret" in str(quad) for quad in g.quads)
    assert g.summary.private == {("bibliographic", "541"): 1}


def test_holdings_are_an_item_of_the_instance_that_004_names():
    lines = ["852 0# $aCaQQLA$bStacks$hVK1000$i.R6$p3900", "853 20 $81$av.", "863 40 $81.1$a1-5"]
    g = graph(record("holdings", "004 r1", *lines), record("bibliographic", "003 ZzA"))
    item = g.one("bibliographic/ZzA/r1#Instance", "bf:hasItem")
    assert g.at(item, "bf:shelfMark rdfs:label") == {"VK1000 .R6"}
    assert g.at(item, "bf:identifiedBy rdf:value") == {"3900"}
    assert g.one(item, "bf:enumerationAndChronology rdfs:label").startswith("v.")


def test_holdings_alone_point_at_the_iri_that_their_instance_would_have():
    item = "holdings/r1#Item"
    assert graph(record("holdings")).at(item, "bf:itemOf") == {"bibliographic/b1#Instance"}


def test_a_record_gives_the_same_beside_one_with_the_same_fields_as_alone():
    lines = ["040 ## $aA", "650 #0 $aX$vY", "650 #0 $aX$edepicted", "830 #0 $aS$v1", "740 02 $aT"]

    def made(id):
        return record("bibliographic", f"001 {id}", *lines)

    assert graph(made("a"), made("b")).quads == graph(made("a")).quads | graph(made("b")).quads


def test_the_same_enumeration_in_two_records_takes_the_captions_of_each():
    def made(id, caption):
        return record("bibliographic", f"001 {id}", f"853 20 $81$a{caption}", "863 40 $81.1$a7")

    g = graph(made("a", "v."), made("b", "no."))
    path = "bf:enumerationAndChronology rdfs:label"
    assert [g.one(f"bibliographic/{id}#Item", path) for id in "ab"] == ["v.7", "no.7"]
