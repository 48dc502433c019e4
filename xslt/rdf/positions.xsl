<?xml version="1.0" encoding="UTF-8"?>
<!-- The leader, 006, 007 and 008, position by position. -->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:p="urn:marcxml-tools:private"
    xmlns:r="urn:marcxml-tools:private:rdf"
    exclude-result-prefixes="#all">

  <!-- Before a 006, it puts each code where 008 has it. -->
  <xsl:variable name="r:gap" as="xs:string" select="string-join((1 to 17) ! ' ')"/>

  <!-- The others give lengths and the character coding. -->
  <xsl:variable name="r:leader-positions" as="map(xs:string, element()*)" select="map:merge(
      distinct-values($r:records ! m:format(.)) ! map:entry(., p:definition(., 'LDR')/position[@start = ('5', '6', '7', '8', '17', '18', '19')]))"/>

  <!-- Of each: its tag and text, the id of its material, and the definitions of its positions.
       Some systems write # or ^ for a blank. -->
  <xsl:function name="r:fixed-fields" as="map(*)*">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:variable name="kind" select="m:format($record)"/>
    <xsl:variable name="leader" select="translate($record/marc:leader[1], '#^', '  ')"/>
    <xsl:variable name="general" select="p:definition($kind, '008')"/>
    <xsl:variable name="material" select="r:material($kind, substring($leader, 7, 1), substring($leader, 8, 1))"/>
    <xsl:sequence select="
        map {'tag': 'LDR', 'text': $leader, 'id': 'leader',
             'positions': $r:leader-positions($kind)},
        map {'tag': '008', 'text': translate(r:control($record, '008'), '#^', '  '), 'id': string(($material/@id, $kind)[1]),
             'positions': ($general, $material) ! position}"/>
    <xsl:for-each select="$record/marc:controlfield[@tag = ('006', '007')][string()]">
      <xsl:variable name="definition" select="p:definition($kind, @tag)"/>
      <xsl:variable name="own" select="$definition/material[contains(@types, substring(current(), 1, 1))][1]"/>
      <xsl:sequence select="
          if (@tag = '007')
          then map {'tag': '007', 'text': translate(., '#^', '  '), 'id': string($own/@id), 'positions': ($definition, $own) ! position}
          else map {'tag': '006', 'text': $r:gap || translate(., '#^', '  '), 'id': string($own/@id), 'positions': $general/material[@id = $own/@id]/position}"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="r:material" as="element()?" _cache="{$p:memo}">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="type" as="xs:string"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:sequence select="p:definition($kind, '008')/material[$type][contains(@types, $type)][not(@levels) or contains(@levels, $level)][1]"/>
  </xsl:function>

  <!-- A position as MARC writes it: 008/06. -->
  <xsl:function name="r:position-name" as="xs:string" _cache="{$p:memo}">
    <xsl:param name="tag" as="xs:string"/>
    <xsl:param name="position" as="element(position)"/>
    <xsl:variable name="start" select="xs:integer($position/@start) - (if ($tag eq '006') then 17 else 0)"/>
    <xsl:sequence select="concat($tag, if ($start lt 10) then '/0' else '/', $start)"/>
  </xsl:function>

  <xsl:variable name="r:positions" as="map(xs:string, xs:string*)" select="map:merge(
      for $kind in $r:formats return map:entry($kind, $r:table[tokenize(@formats) = $kind]/tokenize(@positions)))"/>

  <!-- The positions that say something and that the table does not read. Blanks, the fill character
       and the codes for "no", "not applicable" and "unknown" say nothing. -->
  <xsl:function name="r:unread-positions" as="xs:string*">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="field" as="map(*)"/>
    <xsl:variable name="tag" as="xs:string" select="$field?tag"/>
    <xsl:variable name="text" as="xs:string" select="$field?text"/>
    <xsl:if test="$tag eq 'LDR' or $tag = $r:controls($kind)">
      <xsl:sequence select="$field?positions[translate(substring($text, @start + 1, @length), ' |nu0-', '')]
          ! r:position-name($tag, .)[not(. = $r:positions($kind))]"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
