<?xml version="1.0" encoding="UTF-8"?>
<!--
  What every RDF model stands on. It writes the rdf:RDF element and hands each record to the model.

  A model imports this stylesheet and has:

    $r:table                    which fields give which statements: see table.xsl
    a template in mode r:record that writes the resources of a record from what r:said() gathers

  Alone, it takes the document for the whole batch. The marcxml command gives it one part of a batch
  at a time and sets r:run. Each record then comes out in an rdf:RDF of its own, with its r:key and
  r:link elements, which the command settles once it has seen every record.

  What was left out is told in processing instructions, which RDF parsers pass over.
-->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:d="urn:marcxml-tools:private:display"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:r="urn:marcxml-tools:private:rdf"
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    exclude-result-prefixes="#all">

  <xsl:import href="../display/library.xsl"/>
  <xsl:import href="library.xsl"/>
  <xsl:include href="records.xsl"/>
  <xsl:include href="positions.xsl"/>
  <xsl:include href="links.xsl"/>

  <xsl:output method="xml" encoding="UTF-8"/>

  <!-- The constant before $v, $x, $y and $z, as id.loc.gov writes it. -->
  <xsl:param name="dash" as="xs:string" select="'--'"/>

  <!-- JSON. "formats" narrows what the model covers; "twins" are the positions of the records
       whose IRI an earlier record has taken. -->
  <xsl:param name="r:run" as="xs:string" select="''"/>
  <xsl:variable name="r:batch" as="map(*)?" select="$r:run[.] ! parse-json(.)"/>

  <xsl:variable name="r:records" as="element(marc:record)*" select="/descendant::marc:record"/>
  <!-- Records are mostly of one format, which spares each field a look at its leader. -->
  <xsl:variable name="d:only-format" as="xs:string" select="
      if ($format) then $format else string(distinct-values($r:records ! d:stated-format(.))[last() eq 1])"/>
  <xsl:variable name="r:formats" as="xs:string*" select="
      distinct-values($r:table/tokenize(@formats))[empty($r:batch?formats) or . = $r:batch?formats?*]"/>

  <xsl:variable name="r:controls" as="map(xs:string, xs:string*)" select="map:merge(
      for $kind in $r:formats return map:entry($kind, $r:table[tokenize(@formats) = $kind]/tokenize(@controls)))"/>

  <xsl:mode name="r:record" on-no-match="fail"/>

  <xsl:template match="/">
    <rdf:RDF>
      <xsl:sequence select="$r:declarations"/>
      <xsl:choose>
        <xsl:when test="exists($r:batch)">
          <xsl:for-each select="$r:records">
            <rdf:RDF r:position="{position()}">
              <xsl:if test="m:format(.) = $r:formats">
                <xsl:attribute name="r:iri" select="r:iri(.)"/>
                <xsl:attribute name="r:content" select="r:content(.)"/>
              </xsl:if>
              <xsl:call-template name="r:record"/>
            </rdf:RDF>
          </xsl:for-each>
        </xsl:when>
        <xsl:otherwise>
          <xsl:call-template name="r:settle">
            <xsl:with-param name="graph">
              <!-- Only the repeats of a record share its IRI. -->
              <xsl:for-each-group select="$r:records" group-by="r:iri(.)">
                <xsl:call-template name="r:record"/>
              </xsl:for-each-group>
            </xsl:with-param>
          </xsl:call-template>
        </xsl:otherwise>
      </xsl:choose>
    </rdf:RDF>
  </xsl:template>

  <xsl:template name="r:record">
    <xsl:choose>
      <xsl:when test="m:format(.) = $r:formats">
        <xsl:apply-templates select="r:with-lone-880s-retagged(., r:iri(.))" mode="r:record"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:processing-instruction name="marcxml" select="'uncovered', m:format(.)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- What stands beside a record's resources: its links, and word of what gave nothing. -->
  <xsl:template name="r:rest">
    <xsl:param name="said" as="element(r:field)*"/>
    <xsl:param name="positions" as="xs:string*" select="r:fixed-fields(.) ! r:unread-positions(m:format(current()), .)"/>
    <xsl:variable name="kind" select="m:format(.)"/>
    <xsl:variable name="read" as="xs:string*" select="$r:controls($kind)"/>
    <xsl:variable name="unused" select="$positions,
        for $each in $said ! r:unused[not(r:is-silent(..))] return tokenize($each/@codes) ! concat($each/../@tag, '$', .)"/>
    <xsl:copy-of select="$said ! ((. | m:about)/(r:link | r:key))"/>
    <xsl:for-each select="marc:controlfield[not(@tag = $read)], $said[r:is-silent(.)]">
      <xsl:processing-instruction name="marcxml" select="
          if (@private) then 'private' else 'unmapped', $kind, encode-for-uri(@tag)"/>
    </xsl:for-each>
    <xsl:if test="exists($unused)">
      <xsl:processing-instruction name="marcxml" select="'unused', $kind, $unused"/>
    </xsl:if>
    <xsl:if test="$r:template and empty(r:templated(., $kind))">
      <xsl:processing-instruction name="marcxml" select="'untemplated'"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="r:is-silent" as="xs:boolean">
    <xsl:param name="field" as="element(r:field)"/>
    <xsl:sequence select="empty($field/*[not(self::r:unused)][* or not(self::m:about)])"/>
  </xsl:function>

</xsl:stylesheet>
