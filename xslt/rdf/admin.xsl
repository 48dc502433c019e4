<?xml version="1.0" encoding="UTF-8"?>
<!-- The record's own history, as BIBFRAME's AdminMetadata. MADS/RDF has no class for it, and takes any. -->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:p="urn:marcxml-tools:private"
    xmlns:r="urn:marcxml-tools:private:rdf"
    xmlns:bf="http://id.loc.gov/ontologies/bibframe/"
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:bflc="http://id.loc.gov/ontologies/bflc/"
    xmlns:madsrdf="http://www.loc.gov/mads/rdf/v1#"
    xmlns:skos="http://www.w3.org/2004/02/skos/core#"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    exclude-result-prefixes="#all">

  <xsl:template name="r:admin">
    <xsl:param name="said" as="element(r:field)*"/>
    <xsl:param name="further" as="element()*"/>
    <xsl:param name="iri" as="xs:string?"/>
    <xsl:variable name="status" select="substring(marc:leader[1], 6, 1)"/>
    <xsl:variable name="id" select="normalize-space(r:control(., '001'))"/>
    <bf:AdminMetadata>
      <xsl:sequence select="r:about-attribute($iri)"/>
      <xsl:if test="$id">
        <bf:identifiedBy>
          <bf:Local>
            <rdf:value><xsl:value-of select="$id"/></rdf:value>
            <xsl:sequence select="r:agency('bf:assigner', r:control(., '003'))"/>
          </bf:Local>
        </bf:identifiedBy>
      </xsl:if>
      <xsl:sequence select="
          r:literal('bf:creationDate', r:entered(.), r:datatype('date')),
          r:literal('bf:changeDate', r:changed(.), r:datatype('dateTime')),
          r:resource('bf:status', 'bf:Status', $status[. = ('n', 'c')] ! r:code-iri('mstatus', .), r:leader-name(., 5)),
          $further"/>
      <xsl:copy-of copy-namespaces="no" select="r:about($said, 'Admin')"/>
    </bf:AdminMetadata>
  </xsl:template>

  <!-- The name of the code at a position of the leader. -->
  <xsl:function name="r:leader-name" as="xs:string?">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:param name="position" as="xs:integer"/>
    <xsl:sequence select="r:leader-name(m:format($record), $position, substring($record/marc:leader[1], $position + 1, 1))"/>
  </xsl:function>

  <xsl:function name="r:leader-name" as="xs:string?" _cache="{$p:memo}">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="position" as="xs:integer"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="p:definition($kind, 'LDR')/position[@start = string($position)]/value[@code = $code][1]/string(@name)"/>
  </xsl:function>

  <xsl:variable name="r:vocabularies" as="document-node()" select="doc('../generated/vocabularies.xml')"/>

  <xsl:variable name="r:sources" as="map(xs:string, xs:string)" select="
      map:merge($r:vocabularies/*/sources ! map:entry(string(@id), concat(' ', @codes, ' ')))"/>

  <!-- The IRI of a code, if this list of id.loc.gov is known to have it. -->
  <xsl:function name="r:registered" as="xs:string?" _cache="{$p:memo}">
    <xsl:param name="list" as="xs:string"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="lower-case($code)[not(contains(., ' '))][contains($r:sources($list), concat(' ', ., ' '))]
        ! r:code-iri($list, .)"/>
  </xsl:function>

  <!-- Records use the codes of many lists, and local ones, so few give an IRI. -->
  <xsl:function name="r:organization-iri" as="xs:string?">
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="
        if (starts-with($code, 'DE-')) then $code[matches(., '^DE-[A-Za-z0-9-]+$')] ! ('https://ld.zdb-services.de/resource/organisations/' || .)
        else r:registered('organizations', $code)"/>
  </xsl:function>

  <!-- An organization by its code. -->
  <xsl:function name="r:agency" as="element()?" _cache="{$p:memo}">
    <xsl:param name="property" as="xs:string"/>
    <xsl:param name="code" as="xs:string?"/>
    <xsl:for-each select="normalize-space($code)[.]">
      <xsl:element name="{$property}">
        <bf:Agent>
          <xsl:sequence select="r:about-attribute(r:organization-iri(.))"/>
          <bf:code><xsl:value-of select="."/></bf:code>
        </bf:Agent>
      </xsl:element>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="r:about-attribute" as="attribute(rdf:about)?">
    <xsl:param name="iri" as="xs:string?"/>
    <xsl:if test="$iri"><xsl:attribute name="rdf:about" select="$iri"/></xsl:if>
  </xsl:function>

  <!-- A property whose value is known by a code alone, which is no label. -->
  <xsl:function name="r:coded" as="element()">
    <xsl:param name="property" as="xs:string"/>
    <xsl:param name="class" as="xs:string"/>
    <xsl:param name="iri" as="xs:string?"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:element name="{$property}">
      <xsl:element name="{$class}">
        <xsl:sequence select="r:about-attribute($iri)"/>
        <bf:code><xsl:value-of select="$code"/></bf:code>
      </xsl:element>
    </xsl:element>
  </xsl:function>

  <!-- Who or what a term is, by its $0 and $1. An authority identifies a place or a body, and is not it. -->
  <xsl:function name="r:real-identity" as="node()*">
    <xsl:param name="term" as="element(marc:subfield)"/>
    <xsl:variable name="iris" select="r:term-iris($term)"/>
    <xsl:variable name="things" select="$iris[r:names-a-thing(.) or . = r:subfields($term/.., '1') ! r:subfield-iri(.)]"/>
    <xsl:sequence select="
        if (count($iris) eq count($things)) then r:identity($things, 'owl:sameAs')
        else (r:property('owl:sameAs', $things), r:identified-by($iris[not(. = $things)]))"/>
  </xsl:function>

  <!-- FAST's IRIs have no leading zeros. LC's converter keeps those of the control number, and its
       graphs join ours only through this. -->
  <xsl:function name="r:alias" as="element()?">
    <xsl:param name="iri" as="xs:string"/>
    <xsl:sequence select="substring-after($iri, 'http://id.worldcat.org/fast/')[p:is-digits(.)][string-length() lt 8]
        ! r:property('owl:sameAs', concat('http://id.worldcat.org/fast/', substring('00000000', string-length() + 1), .))"/>
  </xsl:function>

  <xsl:function name="r:identified-by" as="element()*">
    <xsl:param name="authorities" as="xs:string*"/>
    <xsl:sequence select="r:identified-by($authorities, ())"/>
  </xsl:function>

  <!-- LC's converter names a work by its $0 as $written, even with https. -->
  <xsl:function name="r:identified-by" as="element()*">
    <xsl:param name="authorities" as="xs:string*"/>
    <xsl:param name="written" as="xs:string*"/>
    <xsl:if test="exists($authorities)">
      <rdf:type rdf:resource="http://www.loc.gov/mads/rdf/v1#RWO"/>
      <xsl:for-each select="$authorities">
        <madsrdf:isIdentifiedByAuthority>
          <madsrdf:Authority rdf:about="{.}">
            <xsl:sequence select="r:alias(.), r:property('owl:sameAs', concat('https', substring(., 5))[. = $written])"/>
          </madsrdf:Authority>
        </madsrdf:isIdentifiedByAuthority>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

  <!-- A property whose value is a code of a list that both id.loc.gov and labels/ have. -->
  <xsl:function name="r:listed" as="element()?" _cache="{$p:memo}">
    <xsl:param name="property" as="xs:string"/>
    <xsl:param name="class" as="xs:string"/>
    <xsl:param name="list" as="xs:string"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:variable name="name" select="p:code-name($list, $code)"/>
    <xsl:sequence select="
        if ($name) then r:resource($property, $class, r:code-iri(($r:list-paths($list), $list)[1], $code), $name)
        else r:coded($property, $class, (), $code)"/>
  </xsl:function>

  <xsl:variable name="r:list-paths" as="map(xs:string, xs:string)" select="map {
      'carrier-types': 'carriers', 'content-types': 'contentTypes', 'media-types': 'mediaTypes',
      'description-conventions': 'descriptionConventions'}"/>

  <xsl:template match="origin" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="
        r:subfields($field, 'a') ! (r:agency('bf:agent', .), r:agency('bf:assigner', .)),
        distinct-values(r:subfields($field, 'cd')[not(@code = 'c' and . = r:subfields($field, 'a'))])
          ! r:agency('bf:descriptionModifier', .),
        r:values($field, 'b') ! r:listed('bf:descriptionLanguage', 'bf:Language', 'languages', .),
        r:values($field, 'e') ! r:listed('bf:descriptionConventions', 'bf:DescriptionConventions', 'description-conventions', .)"/>
  </xsl:template>

  <xsl:template match="authentication" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="r:values($field, 'a')
        ! r:coded('bf:descriptionAuthentication', 'bf:DescriptionAuthentication', r:registered('marcauthen', .), .)"/>
  </xsl:template>

  <!-- 045. With first indicator 2, its two dates are the ends of one span. -->
  <xsl:template match="times" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="property" select="string(@property)"/>
    <xsl:variable name="dates" select="r:subfields($field, 'cb') ! r:era-date(.)"/>
    <xsl:sequence select="(r:values($field, 'a') ! r:time-period(.),
        if ($field/@ind1 = '2' and count($dates) eq 2) then string-join($dates, '/') else $dates) ! r:edtf($property, .)"/>
  </xsl:template>

  <xsl:template match="areas" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:for-each select="r:subfields($field, 'abc')">
      <xsl:variable name="code" select="replace(normalize-space(), '-+$', '')"/>
      <xsl:variable name="name" select=".[@code = 'a'] ! p:code-name('geographic-areas', substring($code || '------', 1, 7))"/>
      <xsl:sequence select="
          if ($name) then r:resource('bf:geographicCoverage', 'bf:GeographicCoverage', r:code-iri('geographicAreas', $code), $name)
          else $code[.] ! r:coded('bf:geographicCoverage', 'bf:GeographicCoverage', (), .)"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="coordinates" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <bf:cartographicAttributes>
      <bf:Cartographic>
        <bf:coordinates><xsl:value-of select="r:values($field, @codes)"/></bf:coordinates>
      </bf:Cartographic>
    </bf:cartographicAttributes>
  </xsl:template>

  <!-- <node property="" class="">: the field as one resource with a label. It takes form="prose". -->
  <xsl:template match="node" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="row" select="."/>
    <xsl:variable name="labels" select="r:scripts($field) ! r:literal('rdfs:label',
        if ($row/@form) then r:text(., $row/@codes) else r:label(., $row/@codes), r:script(.))"/>
    <xsl:if test="$labels">
      <xsl:element name="{@property}">
        <xsl:element name="{@class}">
          <xsl:sequence select="$labels, r:scope($field)"/>
        </xsl:element>
      </xsl:element>
    </xsl:if>
  </xsl:template>

  <!-- Where more can be read ($u), which part ($3) and whose copy is meant ($5). -->
  <xsl:function name="r:scope" as="element()*">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="r:subfields($field, 'u35') ! (
        if (@code = '5') then r:agency('bflc:applicableInstitution', .)
        else if (@code = '3') then r:resource('bflc:appliesTo', 'bflc:AppliesTo', (), m:trim(.))
        else r:property('bf:electronicLocator', r:uri(.)))"/>
  </xsl:function>

</xsl:stylesheet>
