"""XPath that is compiled to Python gives what libxml2 gives."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from marcxml_tools import validate
from marcxml_tools.records.marcxml import FORMATS, NAMESPACE
from marcxml_tools.standard.rule_contexts import literal
from marcxml_tools.standard.schematron_names import REGEXP, SCH
from marcxml_tools.validation import job
from marcxml_tools.validation.excerpt import field_of
from marcxml_tools.validation.field_rules import FieldRules, Record, plan
from marcxml_tools.validation.field_rules.syntax import UnsupportedError, parse
from marcxml_tools.validation.schemas import schematron
from marcxml_tools.validation.schematron.checker import Checker, collection
from marcxml_tools.validation.schematron.schema import Schema
from tests import sample_records
from tests.sample_records import bare_record, record

LEADER = "00000nam a2200000 i 4500"
CONTROLS = [("001", "r1"), ("008", "240115s2024")]
FIELDS = [
    "245 10 $aLe  phare :$b 12 $c-3.5$aÉté/𝄞$n1e2$p",
    "245 0# $a.",
    "245 4# $x\u00a0b\t$a7$x$b.5",
]
WORDS = ["", " ", "a", "b", "1", "12", " :", "é", "aÉé1", "\\", "'\"", "x" * 200 + "a;1"]
PATHS = [
    *[".", "..", "@code", "@tag", "../@ind1", "../@ind2", "../*", "*", "../*/*", "../*/@code"],
    *["../text()", "current()/@code", "ancestor-or-self::*/@tag", "../../marc:leader[1]"],
    *["ancestor::marc:record[1]/marc:controlfield[@tag = '008'][1]", "../../marc:controlfield"],
    "ancestor-or-self::marc:datafield",
]
AXES = ["../marc:subfield", "preceding-sibling::*", "following-sibling::marc:subfield"]
POSITIONS = ["", "[1]", "[2]", "[last()]", "[position() < last()]", "[position() > 1][1]"]
CALLS = [
    *(
        f"({{}} {each} {{}})"
        for each in ["or", "and", "=", "!=", "<", "<=", ">", ">=", "+", "-", "*", "div", "mod"]
    ),
    *(f"{each}({{}})" for each in ["not", "boolean", "string", "number", "string-length"]),
    *(f"{each}({{}}, {{}})" for each in ["contains", "starts-with", "concat", "substring"]),
    *["substring-before({}, {})", "substring-after({}, {})", "normalize-space({})"],
    *["substring({}, {}, {})", "translate({}, {}, {})", "translate({}, 'a1 é', 'éb')"],
    *["translate({}, 'a1e', 'x')", "translate({}, 'é\u00a0', 'e')", "({} or {} and {} = {})"],
    *["substring({0}, string-length({0}))", "substring({0}, string-length({0}) - 2)"],
    *["substring({}, 2, 1 + string-length({}))", "({} - {} * {} - 1)"],
]


def combined(inner):
    calls = st.builds(str.format, st.sampled_from(CALLS), inner, inner, inner, inner)
    paths = st.builds(
        "{}{}[boolean({})]{}{}".format,
        *map(st.sampled_from, (AXES, POSITIONS)),
        inner,
        st.sampled_from(POSITIONS),
        st.sampled_from(["", "/@code"]),
    )
    return calls | paths | paths.map("count({})".format)


EXPRESSIONS = st.recursive(
    st.sampled_from([*map(literal, WORDS), *PATHS, "0", "1", "3", "1.5", "$word", "$upper"])
    | st.builds(str.__add__, st.sampled_from(AXES), st.sampled_from(POSITIONS)),
    combined,
    max_leaves=12,
)


def schema_of(context, test, select="."):
    root = etree.Element(f"{SCH}schema")
    for prefix, uri in (("marc", NAMESPACE), ("re", REGEXP)):
        etree.SubElement(root, f"{SCH}ns", prefix=prefix, uri=uri)
    etree.SubElement(root, f"{SCH}let", name="upper", value="translate('abc', 'abc', 'ABC')")
    rule = etree.SubElement(etree.SubElement(root, f"{SCH}pattern"), f"{SCH}rule", context=context)
    etree.SubElement(rule, f"{SCH}let", name="word", value="substring(., 1, 2)")
    assertion = etree.SubElement(rule, f"{SCH}assert", test=test, flag="rule", role="error")
    etree.SubElement(assertion, f"{SCH}value-of", select=select)
    return Schema(root)


def compiled(schema, line, controls=CONTROLS):
    field = field_of(sample_records.field(line))
    found = plan(field, [FieldRules(schema, next(schema.patterns()).rules)])
    texts = [text for _, text in field.subfields]
    return found.check([texts], Record(LEADER, controls)).get(0, []) if found else []


def assert_same_as_libxml2(schema, line):
    made = bare_record(f"LDR {LEADER}", *map(" ".join, CONTROLS), line)
    failures = Checker(schema, next(schema.patterns()).rules)(collection([etree.tostring(made)]))
    expected = [(each.spot.subfield, each.values) for each in failures]
    assert [(at, values) for at, _, values in compiled(schema, line)] == expected
    return expected


@settings(max_examples=400)
@given(EXPRESSIONS, st.sampled_from(FIELDS))
def test_an_expression_has_the_same_value(expression, line):
    context = "marc:datafield[@tag = '245']/marc:subfield"
    assert assert_same_as_libxml2(schema_of(context, "false()", expression), line)


@settings(max_examples=200)
@given(
    EXPRESSIONS.filter(lambda each: "$word" not in each and "current()" not in each),
    st.sampled_from(["", "[@code != 'b']"]),
    st.sampled_from(POSITIONS),
    st.sampled_from(FIELDS),
)
def test_a_context_has_the_same_subfields(expression, codes, position, line):
    context = f"marc:datafield[@tag = '245']/marc:subfield{codes}{position}[boolean({expression})]"
    assert_same_as_libxml2(schema_of(context, "@code = 'c' or $word = '.'"), line)


def test_a_regular_expression_is_sought_anywhere_in_the_text():
    schema = schema_of("marc:subfield", r"re:test(., '\d\s|^É')", "@code")
    assert [code for _, (code,) in assert_same_as_libxml2(schema, FIELDS[0])] == [*"acnp"]


def test_a_rule_that_needs_control_fields_says_so():
    schema = schema_of("marc:datafield[@tag = '245']", "../marc:controlfield[@tag = '001']")
    assert compiled(schema, FIELDS[1], controls=None) == [None]
    assert compiled(schema, FIELDS[1]) == []


def test_the_text_of_a_schema_is_never_code():
    text = "'\"\\\n) or exit() or ({0}"
    schema = schema_of("marc:datafield[@tag = '245']", "false()", literal(text))
    assert [values for *_, values in compiled(schema, FIELDS[1])] == [(text,)]


@pytest.mark.parametrize(
    "test", ["../marc:datafield", "//marc:leader", "* | ..", "sum(*)", "*[1 + 1]", "*/..", "1 +"]
)
def test_what_cannot_be_compiled_is_refused(test):
    with pytest.raises(UnsupportedError):
        compiled(schema_of("marc:datafield[@tag = '245']", test), FIELDS[0])


@pytest.mark.parametrize("format", FORMATS)
def test_every_rule_that_reads_one_field_can_be_compiled(format):
    schema = schematron(format)
    patterns = [e for e in schema.patterns() if e.note("reads") in ("field", "characters")]
    rules = FieldRules(schema, [rule for each in patterns for rule in each.rules])
    every = {each for alike in rules._by_tag.values() for each in alike}
    assert len(every) == sum(len(each.rules) for each in patterns)
    for each in every:
        assert callable(each.places) and callable(each.run)
        for expression in each._rule.expressions():
            each._write(parse(expression))


def test_threads_may_be_the_first_to_need_a_rule_together():
    lines = ["020 ## $a0306406153", "245 10 $aThe phare$bone$cRoy", "650 #0 $aBuoys--Tests"]
    xml = sample_records.collection(record("bibliographic", *lines))
    expected = list(validate(xml))
    job._engines.cache_clear()
    list(validate(sample_records.collection(bare_record(f"LDR {LEADER}"))))
    with ThreadPoolExecutor(8) as threads:
        assert [*threads.map(lambda _: list(validate(xml)), range(8))] == [expected] * 8
    assert len(expected) > 3
