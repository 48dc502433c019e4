<?xml version="1.0" encoding="UTF-8"?>
<!-- Display strings for any stylesheet: bring this module in with xsl:import.

     m:format($record)            bibliographic, authority, holdings, classification or community
     m:tag($field)                its tag; for an 880, the tag that it stands for
     m:alternates($field)         its 880s
     m:is-public($field)          false if it is private, suppressed or not to be displayed
     m:label($field)              its display constant, reference phrase or name, with no colon
     m:text($field)               its display string
     m:text($field, $subfields)   that of some of its subfield elements
     m:heading($field)            the heading alone: no relator, $i, volume or closing punctuation
     m:heading-key($field)        the heading under NACO normalization, for comparing
     m:reference($field)          the cross reference that an authority 4XX or 5XX generates
     m:trim($text)                without closing ISBD punctuation; an initial keeps its period, and
                                  so does a subfield element that no period closes by convention

     The modes m:text, m:label and m:is-public override the functions of those names.

     For the other stylesheets of this package:
     p:shown($field)              the subfields that m:text shows
     p:trimmed($field), p:trimmed($field, $subfields)  m:text, trimmed as its last subfield would be
     p:heading-subfields($field)  the subfields that m:heading shows
     p:words($subfield), p:subfield-name($subfield), p:code-list($subfield), p:source-name($code)
                                  see words.xsl
     p:clean($text)               composed, spaces collapsed, no non-sorting marks
     p:partner($field)            the regular field of an 880
     p:name($field)               the name of the field
     p:is-private($field), p:public-subfields($field)  see visibility.xsl
     p:constant($field)           the label, if it is more than the name of the field
     p:thesaurus($field)          the source code of the vocabulary of a heading
     p:link-role($field), p:link-key($field), p:link-type($field), p:link-parts($field)
                                  for the heading index: see ../keys/links.xsl
     p:is-digits($text), p:is-plain-address($text)  quick tests that spare a regular expression
     p:naco($text)                any text under NACO normalization
     p:phrase($area, $key), p:definition($format, $tag), p:definition($field),
     p:code-name($list, $code), p:labels($name)      see names.xsl -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:p="urn:marcxml-tools:private"
  exclude-result-prefixes="#all">

  <!-- Whether a function whose few arguments come again and again keeps its results. Saxon-HE 9 warns that it can't. -->
  <xsl:variable name="p:memo" as="xs:boolean" static="yes" select="not(contains(system-property('xsl:product-version'), 'HE 9.'))"/>

  <xsl:include href="records.xsl"/>
  <xsl:include href="names.xsl"/>
  <xsl:include href="strings.xsl"/>
  <xsl:include href="styles.xsl"/>
  <xsl:include href="tables.xsl"/>
  <xsl:include href="text.xsl"/>
  <xsl:include href="words.xsl"/>
  <xsl:include href="punctuation.xsl"/>
  <xsl:include href="headings.xsl"/>
  <xsl:include href="naco.xsl"/>
  <xsl:include href="labels.xsl"/>
  <xsl:include href="references.xsl"/>
  <xsl:include href="visibility.xsl"/>
  <xsl:include href="holdings.xsl"/>
  <xsl:include href="../keys/links.xsl"/>

  <!-- The language of labels: the name of a folder under labels/. -->
  <xsl:param name="lang" as="xs:string" select="'en'"/>
  <!-- The format of every record. When it is empty, each record's Leader/06 decides. -->
  <xsl:param name="format" as="xs:string" select="''"/>
  <!-- The display constant before $v, $x, $y and $z in a heading. -->
  <xsl:param name="dash" as="xs:string" select="'-'"/>

</xsl:stylesheet>
