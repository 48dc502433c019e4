<?xml version="1.0" encoding="UTF-8"?>
<!-- The tagged view: every field as it is stored.

     Each tag links to its entry in the key (key.xsl), so a page says once what 245 $a means, however
     many records it holds. explain.js copies those words beside the data when the view is opened. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:marc="http://www.loc.gov/MARC21/slim"
  xmlns:m="urn:marcxml-tools:public"
  xmlns:p="urn:marcxml-tools:private"
  xmlns:h="urn:marcxml-tools:private:html"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- The page that has the key, if it is not this one. -->
  <xsl:param name="p:key-page" as="xs:string" select="''"/>

  <xsl:template name="h:tagged">
    <xsl:context-item as="element(marc:record)" use="required"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:variable name="entry" as="xs:string" select="$p:key-page || '#' || $h:initials($kind)"/>
    <details class="tagged">
      <summary>{h:word('tagged')}</summary>
      <ol>
        <xsl:for-each select="marc:leader | marc:controlfield | marc:datafield">
          <li>
            <xsl:choose>
              <xsl:when test="self::marc:datafield">
                <xsl:variable name="tag" select="string(@tag)"/>
                <!-- Nearly every tag is a number, which needs no escaping. -->
                <xsl:variable name="is-plain" select="$tag ne '880' and p:is-digits($tag)"/>
                <a href="{concat($entry, if ($is-plain) then $tag else h:safe(m:tag(.)))}">{
                  if ($is-plain or normalize-space($tag)) then $tag else '???'}</a>
                <i>{concat(h:indicator(string(@ind1)), h:indicator(string(@ind2)))}</i>
                <xsl:for-each select="marc:subfield"><b>${@code}</b>{.}</xsl:for-each>
              </xsl:when>
              <xsl:otherwise>
                <a href="{$entry}{h:fixed-term(., $kind)}">{(self::marc:leader ! 'LDR', @tag[normalize-space()], '???')[1]}</a>
                <code>{.}</code>
              </xsl:otherwise>
            </xsl:choose>
          </li>
        </xsl:for-each>
      </ol>
    </details>
  </xsl:template>

  <xsl:variable name="h:initials" as="map(xs:string, xs:string)" select="map {
    'authority': 'a', 'bibliographic': 'b', 'community': 'c', 'holdings': 'h', 'classification': 'k' }"/>

  <xsl:function name="h:indicator" as="xs:string">
    <xsl:param name="given" as="xs:string"/>
    <xsl:sequence select="if ($given eq ' ') then '#' else if ($given) then $given else '?'"/>
  </xsl:function>

  <!-- A tag as part of an id. The hyphen is kept for a material. -->
  <xsl:function name="h:safe" as="xs:string">
    <xsl:param name="tag" as="xs:string"/>
    <xsl:sequence select="if (contains($tag, '-')) then replace(encode-for-uri($tag), '-', '%2D') else encode-for-uri($tag)"/>
  </xsl:function>

  <!-- The tag of a fixed field, with the material whose positions it has: 008-books. -->
  <xsl:function name="h:fixed-term" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:variable name="tag" select="if ($field instance of element(marc:leader)) then 'LDR' else string($field/@tag)"/>
    <xsl:choose>
      <xsl:when test="$tag eq '008' or $tag eq '007' or $tag eq '006'">
        <xsl:variable name="leader" select="string($field/../marc:leader[1])"/>
        <xsl:variable name="type" select="if ($tag eq '008') then substring($leader, 7, 1) else substring($field, 1, 1)"/>
        <xsl:variable name="material" select="p:definition($kind, $tag)[$type]/material
          [contains(@types, $type) and (not(@levels) or contains(@levels, substring($leader, 8, 1)))][1]"/>
        <xsl:sequence select="if ($material/@id) then concat($tag, '-', $material/@id) else $tag"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="h:safe($tag)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- What the key must hold for these records: entries, and the codes taken from long lists. -->
  <xsl:function name="h:terms" as="xs:string*">
    <xsl:param name="records" as="element()*"/>
    <xsl:for-each-group select="$records[$h:tagged]" group-by="m:format(.)">
      <xsl:variable name="kind" select="current-grouping-key()"/>
      <xsl:variable name="stored" select="distinct-values(current-group() ! marc:datafield ! string(@tag))"/>
      <xsl:variable name="tags" select="distinct-values(($stored,
        current-group()[$stored = '880'] ! marc:datafield[@tag = '880'] ! m:tag(.)))"/>
      <xsl:variable name="coded" select="current-group() ! marc:controlfield[@tag = '008']"/>
      <xsl:variable name="fixed-terms" as="xs:string*">
        <!-- By all that h:fixed-term reads. -->
        <xsl:for-each-group select="current-group()" group-by="substring(marc:leader[1], 7, 2)">
          <xsl:for-each-group select="current-group() ! (marc:leader, marc:controlfield)" composite="yes"
            group-by="local-name(), string(@tag), substring(., 1, 1)">
            <xsl:sequence select="h:fixed-term(., $kind)"/>
          </xsl:for-each-group>
        </xsl:for-each-group>
      </xsl:variable>
      <xsl:sequence select="distinct-values(($tags ! h:safe(.), $fixed-terms)) ! ($h:initials($kind) || .)"/>
      <xsl:for-each select="p:definition($kind, '008')/position[@list]">
        <xsl:variable name="position" select="."/>
        <xsl:sequence select="
          distinct-values($coded ! normalize-space(substring(., $position/@start + 1, $position/@length)))
          ! concat(':', $position/@list, ':', encode-for-uri(.))"/>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
