<?xml version="1.0" encoding="UTF-8"?>
<!--
  bibframe.xsl, with shortcuts that change no result but are sound only when nothing is overridden.
  The Python package runs this unless it is given a user's stylesheet.

  Neighbouring records share half their fields word for word (040, 336, notes, subjects), and the
  statements of such a field are made once. Fields are mapped tag by tag and not record by record,
  which keeps the processor's caches warm.
-->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:d="urn:marcxml-tools:private:display"
    xmlns:r="urn:marcxml-tools:private:rdf"
    xmlns:b="urn:marcxml-tools:private:bibframe"
    exclude-result-prefixes="#all">

  <xsl:import href="../bibframe.xsl"/>

  <!-- The kinds of row that read nothing outside their field but the leader. -->
  <xsl:variable name="b:self-contained" as="xs:string+" select="tokenize('acquisition added-entry areas
      authentication class contribution extent frequency identifier capture-note scale cartography keywords languages node note origin place-class policy
      rda-type subject terms text title values')"/>

  <!-- The r:field of each field of the bibliographic records, by the field's id. -->
  <xsl:variable name="b:said" as="map(xs:string, element(r:field))">
    <xsl:map>
      <xsl:for-each-group select="$r:records[m:format(.) eq 'bibliographic']" group-by="substring(marc:leader[1], 19, 1)">
        <xsl:for-each-group select="current-group() ! r:mapped-fields(.)" group-by="string(@tag)">
          <xsl:choose>
            <!-- A holdings statement takes its captions from another field. -->
            <xsl:when test="d:style-of(.)?builder ne 'holdings'
                and (every $row in $r:rows('bibliographic' || @tag) satisfies name($row) = $b:self-contained)">
              <xsl:sequence select="b:shared(current-group())"/>
            </xsl:when>
            <xsl:otherwise><xsl:sequence select="b:separate(current-group())"/></xsl:otherwise>
          </xsl:choose>
        </xsl:for-each-group>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:variable>

  <xsl:function name="b:separate" as="map(*)*">
    <xsl:param name="fields" as="element(marc:datafield)*"/>
    <xsl:for-each select="r:said-of($fields)">
      <xsl:variable name="n" select="position()"/>
      <xsl:sequence select="map:entry(generate-id($fields[$n]), .)"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A field with a $6 has its own 880s, and a relation points at an IRI that is minted for one record. -->
  <xsl:function name="b:shared" as="map(*)*">
    <xsl:param name="fields" as="element(marc:datafield)*"/>
    <xsl:variable name="groups" as="array(*)*">
      <xsl:for-each-group select="$fields" composite="yes" group-by="string(@ind1), string(@ind2), marc:subfield ! (string(@code), string())">
        <xsl:sequence select="[current-group()]"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:for-each select="r:said-of($groups ! .(1)[1])">
      <xsl:variable name="n" select="position()"/>
      <xsl:variable name="alike" select="$groups[$n](1)"/>
      <xsl:variable name="said" select="."/>
      <xsl:sequence select="
          if ($alike[2] and ($alike[1]/marc:subfield[@code = '6'] or *:relation or *:expressionOf))
          then (map:entry(generate-id($alike[1]), .), b:separate(tail($alike)))
          else $alike ! map:entry(generate-id(), $said)"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A record that was copied for the sake of its 880s is not among those. -->
  <xsl:function name="r:said" as="element(r:field)*">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:sequence select="
        if ($record/@r:original or m:format($record) ne 'bibliographic')
        then r:said-of(r:mapped-fields($record))
        else r:mapped-fields($record) ! $b:said(generate-id())"/>
  </xsl:function>

</xsl:stylesheet>
