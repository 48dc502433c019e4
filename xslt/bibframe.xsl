<?xml version="1.0" encoding="UTF-8"?>
<!--
  Bibliographic and holdings records as BIBFRAME, in RDF/XML.

  Parameters: base, iri, prefixes, dash, lang, format. Override a field in the mode m:rdf: its properties
  go to the Work (in a holdings record, the Item), or within m:about to the part "Instance", "Item"
  or "Admin".
-->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    exclude-result-prefixes="#all">

  <xsl:import href="rdf/base.xsl"/>
  <xsl:include href="rdf/admin.xsl"/>
  <xsl:include href="bibframe/table.xsl"/>
  <xsl:include href="bibframe/resources.xsl"/>
  <xsl:include href="bibframe/coded.xsl"/>
  <xsl:include href="bibframe/identifiers.xsl"/>
  <xsl:include href="bibframe/classes.xsl"/>
  <xsl:include href="bibframe/titles.xsl"/>
  <xsl:include href="bibframe/agents.xsl"/>
  <xsl:include href="bibframe/provision.xsl"/>
  <xsl:include href="bibframe/description.xsl"/>
  <xsl:include href="bibframe/notes.xsl"/>
  <xsl:include href="bibframe/music.xsl"/>
  <xsl:include href="bibframe/subjects.xsl"/>
  <xsl:include href="bibframe/relations.xsl"/>
  <xsl:include href="bibframe/links.xsl"/>
  <xsl:include href="bibframe/locations.xsl"/>
  <xsl:include href="bibframe/items.xsl"/>

</xsl:stylesheet>
