<?xml version="1.0" encoding="UTF-8"?>
<!-- Words in the language asked for, from the files under labels/. Each is read on first use. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:marc="http://www.loc.gov/MARC21/slim"
  xmlns:m="urn:marcxml-tools:public"
  xmlns:p="urn:marcxml-tools:private"
  xmlns:d="urn:marcxml-tools:private:display"
  exclude-result-prefixes="#all">

  <!-- labels/$lang/$name.xml, where $name is a format, an area of phrases, or "codes". -->
  <xsl:function name="p:labels" as="document-node()">
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="parsed" select="$d:documents($name)"/>
    <xsl:sequence select="if (exists($parsed)) then $parsed else doc($d:label-folder || $name || '.xml')"/>
  </xsl:function>

  <xsl:variable name="d:documents" as="map(*)" select="($d:prepared?documents, map {})[1]"/>
  <xsl:variable name="d:label-folder" as="xs:string"
    select="string(resolve-uri('../generated/labels/' || encode-for-uri($lang) || '/', static-base-uri()))"/>

  <xsl:key name="d:phrase" match="phrase" use="string(@key)"/>
  <xsl:key name="d:definition" match="labels/field" use="string(@tag)"/>
  <xsl:key name="d:code" match="list/value" use="concat(../@id, ' ', @code)"/>

  <!-- The empty string if there is no such phrase. -->
  <xsl:function name="p:phrase" as="xs:string">
    <xsl:param name="area" as="xs:string"/>
    <xsl:param name="key" as="xs:string"/>
    <xsl:sequence select="string(key('d:phrase', $key, p:labels($area)))"/>
  </xsl:function>

  <!-- The names of a field and of its indicators, subfields and positions. The leader is LDR. -->
  <xsl:function name="p:definition" as="element(field)?" _cache="{$p:memo}">
    <xsl:param name="format" as="xs:string"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:sequence select="key('d:definition', $tag, p:labels($format))"/>
  </xsl:function>

  <xsl:function name="p:definition" as="element(field)?">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="p:definition(m:format($field/parent::*),
      if ($field/self::marc:leader) then 'LDR' else m:tag($field))"/>
  </xsl:function>

  <!-- $list is the id of a list in codes.xml: languages, countries, relators... -->
  <xsl:function name="p:code-name" as="xs:string?" _cache="{$p:memo}">
    <xsl:param name="list" as="xs:string"/>
    <xsl:param name="code" as="xs:string?"/>
    <xsl:sequence select="key('d:code', concat($list, ' ', $code), p:labels('codes'))[1]/@name/string()"/>
  </xsl:function>

</xsl:stylesheet>
