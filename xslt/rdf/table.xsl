<?xml version="1.0" encoding="UTF-8"?>
<!--
  Applies a model's table. $r:table is a sequence of <rows formats="" controls="" positions="">,
  which names the formats covered, and the control fields and positions that the model reads. Each
  row says what some data fields give. Every row that fits a field applies.

    tags        the fields
    ind1, ind2  only where the indicator is one of these characters; # is a blank
    codes       only where there is one of these subfields, which are then the ones used
    for         only where the record describes one of these classes, which the mode r:class tells
    part        the resource that it is about, if not the main one
    uses        further subfields that it reads

  <reads kinds="" codes=""> lists the subfields that every row of some kinds reads. Among them, * is
  all that the field displays, unless the row has codes, and ^ is all of its heading. The summary
  counts the subfields that no row reads.

  A row's name picks its template in the mode r:row. These kinds of row serve all models:

    <text property="">            the field as one literal
    <values property="">          a literal for each subfield
    <span property="">            the class numbers from $a to $b
    <page property="">            the IRI in each $u
    <things property="">          the IRI in each $1
    <terms property="" class="">  a resource for each subfield, named by $0 and $1 where they are given

  With form="prose", text keeps its closing punctuation; with form="note" it also has a language.
-->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:r="urn:marcxml-tools:private:rdf"
    xmlns:bf="http://id.loc.gov/ontologies/bibframe/"
    xmlns:bflc="http://id.loc.gov/ontologies/bflc/"
    xmlns:dcterms="http://purl.org/dc/terms/"
    xmlns:madsrdf="http://www.loc.gov/mads/rdf/v1#"
    xmlns:skos="http://www.w3.org/2004/02/skos/core#"
    xmlns:p="urn:marcxml-tools:private"
    exclude-result-prefixes="#all">

  <xsl:variable name="r:rows" as="map(xs:string, element()+)">
    <xsl:map>
      <xsl:for-each-group select="$r:table/*" group-by="
          for $kind in tokenize(../@formats) return tokenize(@tags) ! ($kind || .)">
        <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:variable>

  <xsl:mode name="r:row" on-no-match="fail"/>

  <xsl:template match="marc:datafield" mode="m:rdf" name="r:apply-rows">
    <xsl:variable name="field" select="."/>
    <xsl:variable name="own" as="array(*)" select="r:rows-of(m:format(..), string(@tag))"/>
    <xsl:variable name="known" as="xs:string?" select="$own(2)"/>
    <xsl:variable name="rows" as="element()*" select="if ($known) then $own(1) else $own(1)[
        (not(@ind1) or r:is-among($field/@ind1, @ind1)) and (not(@ind2) or r:is-among($field/@ind2, @ind2))
        and (not(@codes) or r:subfields($field, @codes)) and (not(@for) or tokenize(@for) = r:class($field/..))]"/>
    <xsl:for-each select="$rows">
      <xsl:choose>
        <xsl:when test="@part">
          <m:about part="{@part}">
            <xsl:apply-templates select="." mode="r:row">
              <xsl:with-param name="field" select="$field"/>
            </xsl:apply-templates>
          </m:about>
        </xsl:when>
        <xsl:otherwise>
          <xsl:apply-templates select="." mode="r:row">
            <xsl:with-param name="field" select="$field"/>
          </xsl:apply-templates>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <xsl:if test="$rows and (not($known) or marc:subfield[not(contains($known, @code))])">
      <xsl:sequence select="r:unused($field, $rows)"/>
    </xsl:if>
  </xsl:template>

  <xsl:variable name="r:reads" as="map(xs:string, xs:string)">
    <xsl:map>
      <xsl:for-each-group select="$r:table/reads" group-by="tokenize(@kinds)">
        <xsl:map-entry key="current-grouping-key()" select="string-join(current-group()/@codes)"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:variable>

  <!-- $6 and $8 only tie fields together. What a field displays, or has in its heading, includes its $a. -->
  <xsl:function name="r:read" as="xs:string" _cache="{$p:memo}">
    <xsl:param name="rows" as="element()*"/>
    <xsl:sequence select="string-join(('68', $rows ! (@codes, @uses, $r:reads(name()),
        .[not(@codes)] ! $r:reads(name())[contains(., '*') or contains(., '^')] ! 'a')))"/>
  </xsl:function>

  <!-- The rows of a tag and, if they have no conditions, what they read. -->
  <xsl:function name="r:rows-of" as="array(*)" _cache="{$p:memo}">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:variable name="rows" select="$r:rows($kind || $tag)"/>
    <xsl:sequence select="[$rows, if ($rows[@ind1 or @ind2 or @codes or @for]) then () else r:read($rows)]"/>
  </xsl:function>

  <!-- The codes of the subfields that these rows leave. -->
  <xsl:function name="r:unused" as="element(r:unused)?">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="rows" as="element()*"/>
    <xsl:variable name="read" select="r:read($rows)"/>
    <xsl:variable name="others" select="$field/marc:subfield[not(contains($read, @code))]"/>
    <xsl:variable name="left" select="
        if (empty($others)) then ()
        else if (contains($read, '^')) then $others except p:heading-subfields($field)
        else if ($rows[not(@codes)][contains($r:reads(name()), '*')]) then $others except p:shown($field)
        else $others"/>
    <xsl:if test="$left[normalize-space()]">
      <r:unused codes="{$left[normalize-space()] ! encode-for-uri(@code)}"/>
    </xsl:if>
  </xsl:function>

  <xsl:mode name="r:class" on-no-match="fail"/>

  <xsl:function name="r:class" as="xs:string">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:apply-templates select="$record" mode="r:class"/>
  </xsl:function>

  <!-- An indicator that is missing, or is no digit, counts as a blank. -->
  <xsl:function name="r:is-among" as="xs:boolean">
    <xsl:param name="indicator" as="xs:string?"/>
    <xsl:param name="values" as="xs:string"/>
    <xsl:sequence select="contains($values, if ($indicator ge '0' and $indicator le '9') then $indicator else '#')"/>
  </xsl:function>

  <xsl:template match="text" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="row" select="."/>
    <xsl:sequence select="r:scripts($field) ! r:literal($row/@property,
        if ($row/@form) then r:text(., $row/@codes) else r:label(., $row/@codes),
        if ($row/@form = 'note') then r:lang(.) else r:script(.))"/>
  </xsl:template>

  <xsl:template match="values" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="r:each(@property, $field, @codes)"/>
  </xsl:template>

  <xsl:template match="span" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="r:literal(@property, string-join(r:values($field, 'ab'), '-'), ())"/>
  </xsl:template>

  <xsl:template match="things" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="r:property(@property, r:thing-iris($field))"/>
  </xsl:template>

  <xsl:template match="page" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="r:property(@property, r:subfields($field, 'u') ! r:uri(.))"/>
  </xsl:template>

  <!-- "label" is the property for the term, and "identity" that for its several IRIs. -->
  <xsl:template match="terms" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="row" select="."/>
    <xsl:variable name="terms" select="r:subfields($field, @codes)"/>
    <xsl:variable name="alternates" select="m:alternates($field)"/>
    <xsl:for-each select="$terms">
      <xsl:variable name="n" select="position()"/>
      <xsl:variable name="iris" select="r:term-iris(.)"/>
      <xsl:element name="{$row/@property}">
        <xsl:element name="{$row/@class}">
          <xsl:sequence select="r:identity($iris, ($row/ancestor-or-self::*/@identity)[last()])"/>
          <xsl:sequence select="(., $alternates ! r:subfields(., $row/@codes)[$n])
              ! r:literal(($row/ancestor-or-self::*/@label)[last()], m:trim(.), r:script(..))"/>
        </xsl:element>
      </xsl:element>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
