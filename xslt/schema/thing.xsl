<?xml version="1.0" encoding="UTF-8"?>
<!--
  The thing that a record describes: its class, and what control fields say of it.

  The model makes every property with r:literal, r:property, r:types or s:node, and never looks
  inside one: it is an element, or under json-members.xsl a string. Hence the type item().
-->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:r="urn:marcxml-tools:private:rdf"
    xmlns:s="urn:marcxml-tools:private:schema"
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    exclude-result-prefixes="#all">

  <xsl:include href="table.xsl"/>
  <xsl:include href="headings.xsl"/>
  <xsl:include href="values.xsl"/>
  <xsl:include href="community.xsl"/>

  <!-- By Leader/06 and /07, or by Leader/06 alone. -->
  <xsl:variable name="s:work-classes" as="map(xs:string, xs:string)" select="map {
      'am': 'Book', 'as': 'Periodical', 'aa': 'Article', 'ab': 'Article', 'ac': 'Collection',
      'c': 'SheetMusic', 'd': 'SheetMusic', 'e': 'Map', 'f': 'Map', 'g': 'Movie', 'i': 'AudioObject',
      'j': 'MusicAlbum', 'ja': 'MusicRecording',
      'k': 'VisualArtwork', 'm': 'SoftwareApplication', 'p': 'Collection', 't': 'Manuscript'}"/>
  <!-- By Leader/07 of community information, or by the kind of a heading. -->
  <xsl:variable name="s:classes" as="map(xs:string, xs:string)" select="map {
      'n': 'Person', 'o': 'Organization', 'p': 'Service', 'q': 'Event',
      'person': 'Person', 'family': 'Organization', 'organization': 'Organization',
      'meeting': 'Event', 'event': 'Event', 'place': 'Place', 'title': 'CreativeWork'}"/>

  <xsl:template match="marc:record" mode="r:class" as="xs:string">
    <xsl:variable name="kind" select="m:format(.)"/>
    <xsl:variable name="type" select="substring(marc:leader[1], 7, 2)"/>
    <xsl:choose>
      <xsl:when test="$kind eq 'bibliographic'">
        <xsl:sequence select="(
            'Dataset'[starts-with($type, 'm')][substring(r:control(current(), '008'), 27, 1) = ('a', 'e')],
            (: Filmstrips, slides and transparencies are projected too. :)
            'ImageObject'[starts-with($type, 'g')][substring(r:control(current(), '008'), 34, 1) = ('f', 's', 't')],
            $s:work-classes($type), $s:work-classes(substring($type, 1, 1)), 'CreativeWork')[1]"/>
      </xsl:when>
      <xsl:when test="$kind eq 'authority'">
        <xsl:sequence select="(r:heading-field(.) ! s:heading-class(.), 'DefinedTerm')[1]"/>
      </xsl:when>
      <xsl:otherwise>
        <!-- A meeting is an event, unless the record is of a service that it offers. -->
        <xsl:sequence select="(
            r:heading-field(.)[@tag = '111' and not($type eq 'qp')] ! 'Event',
            $s:classes(substring($type, 2)), r:heading-field(.) ! $s:classes(r:kind(.)), 'Service')[1]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="s:thing" as="element()">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:param name="said" as="element(r:field)*"/>
    <xsl:param name="iri" as="xs:string?"/>
    <xsl:variable name="class" select="r:class($record)"/>
    <xsl:element name="schema:{$class}" namespace="https://schema.org/">
      <xsl:if test="$iri"><xsl:attribute name="rdf:about" select="$iri"/></xsl:if>
      <xsl:copy-of copy-namespaces="no" select="r:about($said)"/>
      <xsl:sequence select="s:coded($record, $class)"/>
    </xsl:element>
  </xsl:function>

  <!-- The properties that 008 gives. -->
  <xsl:function name="s:coded" as="item()*">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:param name="class" as="xs:string"/>
    <xsl:variable name="kind" select="m:format($record)"/>
    <xsl:variable name="fixed" select="r:control($record, '008')"/>
    <xsl:sequence select="
        if ($kind eq 'bibliographic')
        then (s:languages('schema:inLanguage', substring($fixed, 36, 3)), r:literal('schema:datePublished', s:coded-year($record), ()))
        else if ($kind eq 'community')
        then s:spoken($class, substring($fixed, 13, 3)[not($record/marc:datafield/@tag = '041')])
        else ()"/>
  </xsl:function>

  <xsl:function name="s:coded-year" as="xs:string?">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:sequence select="r:control($record, '008')[not(substring(., 7, 1) = ('b', 'q'))]
        ! substring(., 8, 4)[matches(., '^[012][0-9]{3}$')][. ne '0000']"/>
  </xsl:function>

  <!-- A property whose value is a node with these properties, if there are any. -->
  <xsl:function name="s:node" as="element()?">
    <xsl:param name="property" as="xs:string"/>
    <xsl:param name="class" as="xs:string"/>
    <xsl:param name="properties" as="element()*"/>
    <xsl:if test="$properties">
      <xsl:element name="{$property}" namespace="https://schema.org/">
        <xsl:element name="schema:{$class}" namespace="https://schema.org/"><xsl:sequence select="$properties"/></xsl:element>
      </xsl:element>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
