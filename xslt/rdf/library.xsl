<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the RDF models share, short of minting IRIs and writing a document.
  Import ../display/library.xsl beside it.
-->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:p="urn:marcxml-tools:private"
    xmlns:r="urn:marcxml-tools:private:rdf"
    exclude-result-prefixes="#all">

  <xsl:include href="identifiers.xsl"/>
  <xsl:include href="addresses.xsl"/>
  <xsl:include href="literals.xsl"/>
  <xsl:include href="languages.xsl"/>
  <xsl:include href="dates.xsl"/>
  <xsl:include href="headings.xsl"/>
  <xsl:include href="fields.xsl"/>
  <xsl:include href="table.xsl"/>

  <xsl:variable name="r:namespaces" as="map(xs:string, xs:string)" select="map {
      'bf': 'http://id.loc.gov/ontologies/bibframe/',
      'bflc': 'http://id.loc.gov/ontologies/bflc/',
      'dcterms': 'http://purl.org/dc/terms/',
      'foaf': 'http://xmlns.com/foaf/0.1/',
      'madsrdf': 'http://www.loc.gov/mads/rdf/v1#',
      'owl': 'http://www.w3.org/2002/07/owl#',
      'rdf': 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
      'rdfs': 'http://www.w3.org/2000/01/rdf-schema#',
      'schema': 'https://schema.org/',
      'skos': 'http://www.w3.org/2004/02/skos/core#'}"/>

  <xsl:variable name="r:declarations" as="namespace-node()+">
    <xsl:for-each select="map:keys($r:namespaces)">
      <xsl:sort select="."/>
      <xsl:namespace name="{.}" select="$r:namespaces(.)"/>
    </xsl:for-each>
  </xsl:variable>

  <!-- The namespace of a name such as 'skos:broader'. -->
  <xsl:function name="r:namespace" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="$r:namespaces(substring-before($name, ':'))"/>
  </xsl:function>

  <xsl:function name="r:expand" as="xs:string" _cache="{$p:memo}">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="r:namespace($name) || substring-after($name, ':')"/>
  </xsl:function>

</xsl:stylesheet>
