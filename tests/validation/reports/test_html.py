"""``marcxml validate --to html``"""

import re
import subprocess
import sys

import lxml.html
import pytest

from marcxml_tools.standard.guidance import guidance
from tests.browser import axe_violations, nu_errors, overflow
from tests.sample_records import collection, record

RULES = "invalidIndicator,undefinedSubfield,undefinedCode,missingField,deprecatedField"


def book(*lines):
    return record("bibliographic", *lines)


@pytest.fixture(scope="module")
def report(marcxml, tmp_path_factory):
    def make(source, *words):
        folder = tmp_path_factory.mktemp("report")
        (folder / "batch.xml").write_bytes(source)
        done = marcxml("validate", "batch.xml", "-o", "report.html", *words, cwd=folder)
        assert done.returncode in (0, 1), done.stderr
        return folder / "report.html"

    return make


@pytest.fixture(scope="module")
def small(report):
    source = collection(
        book("001 sound"),
        book("001 one", "245 80 $aÉté <script>x</script>.$wodd", "500 ## $aA sound note."),
        book("001 two", "008 240115s2024####quc###########000#0#fre#!", "440 #0 $aSeries"),
    )
    return report(source, "--select", RULES)


@pytest.fixture(scope="module")
def crowded(report):
    """Thirty thousand findings of one kind, and then one of another."""
    crowd = (book(*["500 55 $aNote."] * 75) for _ in range(200))
    return report(collection(*crowd, book("001 last", "440 #0 $aSeries")), "--select", RULES)


def text_of(path, name):
    return " ".join(lxml.html.parse(path).getroot().find_class(name)[0].text_content().split())


def status(page):
    return page.get_by_role("status").inner_text()


def test_the_report_opens_with_the_share_of_clean_records(small):
    said = text_of(small, "summary")
    assert said.startswith("33.3% of the records are clean")
    assert "Records with no finding: 1 of 3." in said


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_a_faulty_field_has_a_note_on_what_it_is_for(in_process, tmp_path, lang):
    made = book("688 #7 $aLighthouses", "500 ## $aSound.", "298 5# $aLocal.", "014 ## $aUndefined.")
    (tmp_path / "in.xml").write_bytes(collection(made))
    page = in_process("validate", "in.xml", "--to", "html", "--lang", lang).stdout
    (note,) = lxml.html.fromstring(page).find_class("scope")
    assert note.findtext("p").strip() == guidance("bibliographic", "688", lang).scope
    assert note.find("p/a").get("href").endswith("688.html")


def test_other_reports_never_load_the_notes(samples):
    code = "import sys, marcxml_tools.cli.main as m; m.main(sys.argv[1:]); print(*sys.modules)"
    words = [sys.executable, "-c", code, "validate", samples[0], "--to", "summary"]
    loaded = subprocess.run(words, capture_output=True, text=True, check=True).stdout
    assert "reports.summary" in loaded
    assert "guidance" not in loaded


def test_a_batch_with_one_fault_is_never_all_clean(report):
    source = collection(*(book() for _ in range(2500)), book("500 55 $aNote."))
    assert text_of(report(source, "--select", RULES), "summary").startswith("99.9%")


def test_a_clean_batch_has_no_chart(report):
    path = report(collection(book()), "--select", RULES, "--lang", "fr")
    assert text_of(path, "summary").startswith("100 % des notices")
    assert lxml.html.parse(path).getroot().find_class("chart") == []


def test_each_fault_is_marked_in_its_record(visit, small):
    page = visit(small, java_script_enabled=False)
    assert page.locator("mark").all_inner_texts() == ["8", "$w", "odd", "!", "440"]
    assert "Été <script>x</script>." in page.locator("#r1 h3").inner_text()
    assert "This page shows every finding." in page.inner_text("#findings")
    assert page.get_by_text("A sound note.").is_hidden()
    page.locator("#r1").get_by_label("Whole record").check()
    assert page.get_by_text("A sound note.").is_visible()


def test_a_record_that_cannot_be_read_counts_and_shows(report):
    path = report(collection(book(), book())[:-80], "--select", f"{RULES},unreadableRecord")
    assert "Unreadable 1" in text_of(path, "legend")
    assert "unreadableRecord" in text_of(path, "card")


def test_the_filters_narrow_the_findings(visit, small):
    page = visit(small)
    assert status(page) == "Findings shown: 4 of 4"
    page.locator("[name=severity]").select_option("warning")
    assert page.locator(".card:visible mark:visible").all_inner_texts() == ["440"]
    page.get_by_role("button", name="Clear").click()
    page.get_by_role("searchbox").fill("ETE one")
    assert status(page) == "Findings shown: 2"
    page.locator(".chart").get_by_role("link", name="008").click()
    assert status(page) == "Findings shown: 1 of 1"
    assert page.locator(".finding:visible").get_attribute("data-rule") == "undefinedCode"


def test_a_long_report_counts_everything_and_says_what_it_leaves_out(visit, crowded):
    assert crowded.stat().st_size < 3_000_000
    page = visit(crowded)
    shown = page.locator(".finding").count()
    said = f"shows {shown:,} of the 30,001 findings and leaves out {30_001 - shown:,}."
    assert said in page.inner_text(".left-out")
    assert "Findings of this record that are not shown: 50." in page.inner_text("#r1")
    assert page.locator(".bar b").all_inner_texts() == ["30,000", "1"]
    page.locator(".chart a", has_text="deprecatedField").click()
    header = page.locator(".card:not([hidden]) header p")
    # A card that far down has content-visibility, and no rendered text until a later frame.
    expect = pytest.importorskip("playwright.sync_api").expect
    expect(header).to_have_text(re.compile("record 201 · last$"), use_inner_text=True)


@pytest.mark.parametrize(("lang", "scheme", "width"), [("en", "light", 1280), ("fr", "dark", 360)])
def test_axe_and_the_nu_checker_find_nothing(visit, report, samples, lang, scheme, width):
    path = report(samples[0].with_name("vendor-batch.xml").read_bytes(), "--lang", lang)
    page = visit(path, width=width, color_scheme=scheme)
    page.locator(".whole input").first.check()
    assert (axe_violations(page), nu_errors(path)) == ([], [])
    assert overflow(page) <= 0
