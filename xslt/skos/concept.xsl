<?xml version="1.0" encoding="UTF-8"?>
<!-- The concept of a record, and what authority and classification records have in common. -->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:p="urn:marcxml-tools:private"
    xmlns:r="urn:marcxml-tools:private:rdf"
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
    xmlns:skos="http://www.w3.org/2004/02/skos/core#"
    xmlns:foaf="http://xmlns.com/foaf/0.1/"
    exclude-result-prefixes="#all">

  <xsl:template match="marc:record" mode="r:record">
    <xsl:variable name="is-collection" select="r:is-node-label(.)"/>
    <xsl:variable name="said" as="element(r:field)*">
      <xsl:choose>
        <xsl:when test="$is-collection">
          <xsl:variable name="fields"><xsl:apply-templates select="r:said(.)" mode="r:collection"/></xsl:variable>
          <xsl:sequence select="$fields/*"/>
        </xsl:when>
        <xsl:otherwise><xsl:sequence select="r:said(.)"/></xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:variable name="properties" select="r:about($said)"/>
    <xsl:variable name="is-class" select="m:format(.) eq 'classification'"/>
    <xsl:variable name="labels" select="$properties[self::skos:prefLabel or self::skos:altLabel or self::skos:hiddenLabel]"/>
    <xsl:variable name="scheme" select="
        if ($is-class) then r:class-scheme(.) else r:scheme('skos:inScheme', 'skos:ConceptScheme', r:own-source(.))"/>
    <xsl:variable name="is-withdrawn" select="p:is-deleted(.) or $is-class and substring(r:control(., '008'), 9, 1) = ('d', 'e')"/>
    <xsl:element name="skos:{if ($is-collection) then 'Collection' else 'Concept'}">
      <xsl:attribute name="rdf:about" select="r:iri(.)"/>
      <xsl:sequence select="r:sound-labels($labels)"/>
      <xsl:copy-of copy-namespaces="no" select="$properties except $labels"/>
      <xsl:sequence select="$scheme,
          r:literal('dcterms:identifier', normalize-space(r:control(., '001')), ()),
          r:literal('dcterms:created', r:entered(.), r:datatype('date')),
          r:literal('dcterms:modified', r:changed(.), r:datatype('dateTime')),
          $r:true[$is-withdrawn]"/>
    </xsl:element>
    <xsl:if test="not($is-withdrawn or $is-collection or $said ! r:link[@rank = 'above']) and r:may-be-top(.)">
      <r:link from="{r:iri(.)}" rank="top">
        <r:forth><skos:topConceptOf rdf:resource=""/></r:forth>
        <r:stand-in>
          <skos:ConceptScheme rdf:about="{$scheme/*/@rdf:about}"><skos:hasTopConcept rdf:resource="{r:iri(.)}"/></skos:ConceptScheme>
        </r:stand-in>
      </r:link>
    </xsl:if>
    <xsl:sequence select=".[not($is-class)] ! r:authority-keys(.)"/>
    <xsl:call-template name="r:rest">
      <xsl:with-param name="said" select="$said"/>
    </xsl:call-template>
  </xsl:template>

  <!-- Names and subdivided headings make no hierarchy. A tree number with steps has something above it. -->
  <xsl:function name="r:may-be-top" as="xs:boolean">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:variable name="trees" select="$record/marc:datafield[@tag = '072']"/>
    <xsl:sequence select="exists(r:heading-field($record)[
        if (m:format($record) eq 'classification') then @tag = '153' and not(r:subfields(., 'ky')) and r:number(.)
        else @tag = ('148', '150', '155', '162') and r:is-simple(.) and p:link-role(.) = 'established'
             and (empty($trees) or $trees[not(r:subfields(., 'x'))])])"/>
  </xsl:function>

  <!-- A collection has members. The relations and mappings of SKOS would make it a concept. -->
  <xsl:mode name="r:collection" on-no-match="shallow-copy"/>

  <xsl:template match="r:link/@rank | r:link/r:back | r:instead | r:field/foaf:focus" mode="r:collection"/>

  <xsl:template match="r:link[@rank = 'below']/r:if-collection" mode="r:collection"/>

  <xsl:template match="r:forth/skos:narrower" mode="r:collection">
    <skos:member rdf:resource=""/>
  </xsl:template>

  <xsl:template match="r:forth/skos:broader | r:forth/skos:related | skos:*[ends-with(local-name(), 'Match')]" mode="r:collection">
    <rdfs:seeAlso><xsl:copy-of select="@*, *"/></rdfs:seeAlso>
  </xsl:template>

  <!-- SKOS allows one preferred label in a language, and no text in two roles. -->
  <xsl:function name="r:sound-labels" as="element()*">
    <xsl:param name="labels" as="element()*"/>
    <xsl:variable name="preferred" as="element()*">
      <xsl:for-each-group select="$labels[self::skos:prefLabel]" group-by="lower-case(@xml:lang)">
        <xsl:sequence select="."/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:for-each-group group-by="lower-case(@xml:lang) || ' ' || ." select="
        $preferred, $labels[not(self::skos:hiddenLabel)], $labels[self::skos:hiddenLabel]">
      <xsl:sequence select="
          if (self::skos:prefLabel except $preferred) then r:literal('skos:altLabel', ., @xml:lang) else ."/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:template match="identifier" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="
        r:subfields($field, 'a') ! r:literal('dcterms:identifier', normalize-space(), ()),
        r:property('skos:exactMatch', r:own-iris($field)),
        r:property('foaf:focus', r:thing-iris($field))"/>
  </xsl:template>

  <xsl:variable name="r:ranks" as="map(xs:string, xs:string)" select="map {
      'broader': 'above', 'narrower': 'below', 'related': 'beside',
      'broadMatch': 'above', 'narrowMatch': 'below', 'relatedMatch': 'beside'}"/>

  <!-- An r:link by a property of SKOS, such as 'broader'. $target is its attributes and keys. -->
  <xsl:function name="r:semantic-link" as="element(r:link)">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="target" as="node()*"/>
    <xsl:param name="further" as="element()*"/>
    <xsl:param name="stand-in" as="element()"/>
    <r:link rank="{$r:ranks($name)}">
      <xsl:sequence select="$target"/>
      <r:forth><xsl:sequence select="r:property('skos:' || $name, ''), $further"/></r:forth>
      <xsl:if test="$name = ('broader', 'narrower')">
        <r:back>
          <xsl:sequence select="r:property(if ($name eq 'broader') then 'skos:narrower' else 'skos:broader',
              $target[self::attribute(from)] ! string())"/>
        </r:back>
      </xsl:if>
      <xsl:if test="$r:ranks($name) = 'beside'">
        <r:instead><rdfs:seeAlso rdf:resource=""/><xsl:sequence select="$further"/></r:instead>
      </xsl:if>
      <xsl:sequence select="r:if-collection(
          r:property('skos:member', $target[self::attribute(from)][$name eq 'broader'] ! string()), 'dcterms:isPartOf')"/>
      <r:stand-in><xsl:sequence select="$stand-in"/></r:stand-in>
    </r:link>
  </xsl:function>

  <!-- The concept that a heading refers to. Its owner chooses the preferred label of one that has an IRI. -->
  <xsl:function name="r:concept" as="element(skos:Concept)">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="iri" as="xs:string?"/>
    <skos:Concept>
      <xsl:choose>
        <xsl:when test="$iri">
          <xsl:attribute name="rdf:about" select="$iri"/>
          <xsl:sequence select="r:tagged-headings('rdfs:label', $field)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="
              r:sound-labels(r:tagged-headings('skos:prefLabel', $field)),
              r:values($field, '0') ! r:literal('dcterms:identifier', ., ()),
              r:property('foaf:focus', r:thing-iris($field)),
              r:scheme('skos:inScheme', 'skos:ConceptScheme', r:source($field))"/>
        </xsl:otherwise>
      </xsl:choose>
    </skos:Concept>
  </xsl:function>

</xsl:stylesheet>
