"""The cache saves work, and changes no finding."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from marcxml_tools import validate
from marcxml_tools.records.marcxml import NAMESPACE
from marcxml_tools.standard.rules import rules
from marcxml_tools.validation import job, outline
from marcxml_tools.validation.schematron import checker, long_fields
from marcxml_tools.validation.verdict_cache import cut_records, parts, room, shapes
from tests.sample_records import SOUND, bare_record, collection, field, record

PER_RECORD = [id for id, rule in rules().items() if not rule.batch]
FIELDS = [
    *(line for rule in rules().values() for line in rule.example),
    *(line for lines in SOUND.values() for line in lines),
    "100 1# $6880-01$aRoy, G.",
    "880 1# $6100-01$aРуа",
    "830 #0 $aCahiers & <revues>.",
    "LDR 00000nam#a2200000#c#4500",
    "650 #0 $aLighthouses",
]
INTRUDERS = [*".,:/([ \t\u00a0\ufeff\ufffd‡", "--", " : ", "Ã©", "&amp;", "<br>", "Les "]
EDITS = [
    (b"", b""),
    (b"&gt;", b">"),
    (b"Roy", b"&#82;oy"),
    (b' ind1=" "', b""),
    (b'code="a"', b"code='a'"),
    (b'code="a"', b'code="a" id="x"'),
    (b"</subfield>", b"<b/></subfield>"),
    (b"</datafield>", b"text</datafield>"),
    (b"</datafield>", b"</datafield><note/>"),
    (b"</record>", b"text</record>"),
    (b"<record>", b'<record type="Authority">'),
    (b"<leader>0", b"<leader>"),
    (b"240115s", b"24&#48;115s"),
    (b'<controlfield tag="001">', b'<controlfield tag="LDR">'),
    (b'tag="650" ind1=" "', b'ind1=" " tag="650"'),
]


def assert_same_uncached(source):
    cached = list(validate(source, select=PER_RECORD))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(
            cut_records, "_outline", lambda batch, index, _: outline.Outline(batch, index)
        )
        assert cached == list(validate(source, select=PER_RECORD))


@given(
    st.lists(st.lists(st.sampled_from(FIELDS), max_size=8), min_size=1, max_size=6),
    st.sampled_from(EDITS),
    st.booleans(),
)
def test_any_records_give_the_same_findings_uncached(records, edit, is_tidy):
    made = (
        record("bibliographic", *each) if is_tidy else bare_record(*each) for each in records * 2
    )
    assert_same_uncached(collection(*made).replace(*edit, 1))


@pytest.mark.parametrize(
    "name",
    [
        "bibliographic/princeton-multiscript.xml.gz",
        "bibliographic/hbz-alma.xml.gz",
        "bibliographic/gpo-serials.mrc.gz",
        "authority/folio-qa-edited-all-headings.mrc",
        "holdings/rochester.xml.gz",
        "wild/many-libraries-many-errors.mrc",
    ],
)
def test_real_records_give_the_same_findings_uncached(corpus, name):
    assert_same_uncached(corpus / name)


@given(
    st.lists(
        st.tuples(st.sampled_from(FIELDS), st.integers(1, 40), st.sampled_from(INTRUDERS)),
        min_size=10,
        max_size=20,
    )
)
def test_any_text_put_into_a_field_gives_the_same_findings_uncached(edits):
    made = []
    for line, back, text in edits:
        made.append(each := record("bibliographic"))
        each.insert(1 if line[:2] == "00" else len(each), edited := field(line))
        last = edited[-1] if len(edited) else edited
        last.text = (last.text or "")[:-back] + text + (last.text or "")[-back:]
    assert_same_uncached(collection(*made))


@pytest.mark.parametrize("text", ["Ã©", "\ufffd"])
def test_a_misdecoded_control_number_is_found(text):
    found = validate(collection(record("bibliographic", f"001 r{text}1")))
    assert [(each.rule, each.tag) for each in found] == [("misdecodedText", "001")]


def test_a_field_that_passed_in_one_record_is_judged_again_under_another_leader():
    omitted = record("bibliographic", "LDR 00000nam#a2200000#c#4500", "650 #0 $aBuoys")
    assert list(validate(collection(omitted))) == []
    assert len(list(validate(collection(record("bibliographic", "650 #0 $aBuoys"))))) == 1


@pytest.mark.parametrize("format", SOUND)
def test_a_change_at_any_fixed_position_gives_the_same_findings_uncached(format):
    lines = [line for line in SOUND[format] if line[:3] in ("LDR", "008")]
    if format == "bibliographic":
        lines += ["005 20240229143000.0", "006 m#####o##d########", "007 cr#mn||||a||||"]
    changed = [
        line[:at] + character + line[at + 1 :]
        for line in lines
        for at in range(4, len(line) + 1)
        for character in ("", *"#09aem|é&")
    ]
    made = [record(format, each) for each in [*lines, *changed] * 2]
    assert_same_uncached(collection(*made))


def test_an_008_that_passed_for_a_book_is_judged_again_for_a_map():
    fixed = "008 240115s2024####qucf##########000#0#fre#d"
    book, map = (
        record("bibliographic", f"LDR 00000n{kind}m#a2200000#i#4500", fixed) for kind in "ae"
    )
    assert {each.record for each in validate(collection(book, map))} == {2}


def test_a_title_that_passed_in_one_language_is_judged_again_in_another():
    fixed = "008 240115s2024####quc###########000#0#{}#d"
    title = "245 00 $aLes phares."
    made = (record("bibliographic", fixed.format(each), title) for each in ("eng", "fre"))
    assert [(e.record, e.rule) for e in validate(collection(*made))] == [(2, "nonfilingMismatch")]


def test_the_same_tags_are_judged_again_with_another_indicator_or_status():
    series = (record("bibliographic", f"490 {each}# $aPhares") for each in "011")
    bare = (bare_record(f"LDR 00000{each}am#a2200000#i#4500", "001 r1") for each in "dnn")
    found = validate(collection(*series, *bare))
    assert [(each.record, each.tag) for each in found] == [
        *[(2, "490"), (3, "490")],
        *[(5, "008"), (5, "245"), (6, "008"), (6, "245")],
    ]


def test_findings_are_the_same_while_memory_fills_and_tags_trickle_in(monkeypatch):
    made = [collection(record("bibliographic", line, "650 #0 $aBuoys")) for line in FIELDS * 2]
    expected = list(validate(made))
    job._engines.cache_clear()
    monkeypatch.setattr(room, "_BYTES", 50_000)
    monkeypatch.setattr(checker, "_LAYERS", 4)
    assert list(validate(made)) == expected != []
    job._engines.cache_clear()


def test_twins_are_found_however_their_text_is_escaped():
    xml = collection(record("bibliographic", "500 ## $aA > B.", "500 ## $aA > B."))
    for other in (b">", b"&#62;", b"&#x3E;"):
        assert [each.rule for each in validate(xml.replace(b"&gt;", other, 1))] == [
            "duplicateField"
        ]


@pytest.mark.parametrize(
    "text", [b"a & b", b"a ]]> b", b"a \x01 b", b"a \xe9 b", b"a &x; b", b"a \xef\xbf\xbf"]
)
def test_broken_xml_is_noticed_in_a_field_that_no_rule_reads(text):
    sound = collection(*(record("bibliographic", f"500 ## $aNote {n}.") for n in range(3)))
    assert list(validate(sound)) == []
    found = list(validate(sound.replace(b"Note 1.", text), select="undefinedField"))
    assert [(each.record, each.severity) for each in found] == [(2, "error")]


def test_a_finding_has_the_line_and_occurrence_of_its_field():
    fields = ["500 ## $aOne.", "650 #0 $aBuoys.", "650 #0 $aLights.$ax$zQuebec.", "005 1"]
    xml = collection(record("bibliographic"), record("bibliographic", *fields))
    lines = xml.decode().split("\n")
    found = list(validate(xml))
    assert [(e.record, e.tag, e.occurrence, e.subfield) for e in found] == [
        (2, "005", 1, None),
        (2, "650", 2, "a"),
    ]
    assert [lines[e.line - 1].strip() for e in found] == [
        '<controlfield tag="005">1</controlfield>',
        '<subfield code="a">x</subfield>',
    ]


def test_a_record_checked_in_slices_gives_the_same_findings_uncached(monkeypatch):
    monkeypatch.setattr(parts, "_MOST", 30)
    monkeypatch.setattr(parts, "_SLICE", 30)
    kinds = ["245 10 $aT{}", "490 1# $aS{}", "650 #0 $aT{}", "500 1# $aSame.", "020 ## $a{}"]
    lines = [kind.format(number) for number in range(70) for kind in kinds]
    fields = ["LDR 00000nam#a2200000Ii#4500", "041 0# $aeng", "830 #0 $aS.", *lines]
    assert_same_uncached(collection(record("bibliographic", *fields)))


@pytest.mark.parametrize(
    ("format", "kinds"),
    [
        ("bibliographic", ["500 ## $6880-{:02}$aNote.", "880 ## $6500-{}/(N$aНота."]),
        ("holdings", ["853 20 $8{}$av.", "863 40 $8{}.1$a1$b2", "876 ## $8{}.1$a7"]),
        ("holdings", ["853 20 $81$av.", "863 40 $81.{}\\p$a1", "876 ## $81.{}$a7"]),
    ],
)
def test_links_between_slices_give_the_same_findings_uncached(monkeypatch, format, kinds):
    monkeypatch.setattr(parts, "_MOST", 30)
    monkeypatch.setattr(parts, "_SLICE", 10)
    # Each kind lacks some numbers that the others have.
    lines = [kind.format(n) for gap, kind in enumerate(kinds, 5) for n in range(90) if n % gap]
    made = collection(record(format, *lines))
    assert_same_uncached(made)
    assert "brokenLinkage" in {each.rule for each in validate(made, select="all")}


def test_long_fields_checked_in_slices_give_the_same_findings(monkeypatch):
    fields = [
        "041 0# $aeng" + "$azzz$hfre" * 6,
        "245 00 $6880-01$aTitle" + "$n1$pPart $c" * 7,
        "650 #0 $aBuoys" + "$x--Tests.$k$zGaspé" * 9 + "$aLights",
        "880 00 $6245-01$aTitle.",
    ]
    made = collection(*(record("bibliographic", *each) for each in (fields[:1], [], fields)))
    expected = list(validate(made, select=PER_RECORD))
    job._engines.cache_clear()
    monkeypatch.setattr(checker, "has_long_field", lambda records: True)
    monkeypatch.setattr(checker, "LEAST_BYTES", 0)
    monkeypatch.setattr(long_fields, "MOST_SUBFIELDS", 10)
    monkeypatch.setattr(shapes, "MOST_SUBFIELDS", 10)
    monkeypatch.setattr(long_fields, "_SLICE", 4)
    assert list(validate(made, select=PER_RECORD)) == expected
    assert len(expected) > 50
    job._engines.cache_clear()


def test_every_fault_of_a_huge_field_is_found():
    found = validate(record("bibliographic", "500 ## " + "$aNote." * 1200))
    assert [each.rule for each in found] == ["nonrepeatableSubfield"] * 1199


def test_every_fault_of_a_huge_record_is_found():
    huge = record("bibliographic")
    huge.extend(field(f"876 1# $a{number}") for number in range(20_000))
    root = etree.Element(f"{{{NAMESPACE}}}collection", nsmap={None: NAMESPACE})
    root.append(huge)
    found = list(validate(etree.tostring(root, pretty_print=True), ignore="tooLong"))
    assert [each.occurrence for each in found] == list(range(1, 20_001))
