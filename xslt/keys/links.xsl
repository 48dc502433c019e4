<?xml version="1.0" encoding="UTF-8"?>
<!-- The key under which a heading links to its authority record. It needs display/library.xsl.

     A key is "type|vocabulary|heading", such as "50|lcsh|blood/analysis". The heading is under NACO
     normalization, with / before each subdivision and before the title of a name/title heading, so
     that what comes before a / is a heading too. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:m="urn:marcxml-tools:public"
  xmlns:p="urn:marcxml-tools:private"
  xmlns:d="urn:marcxml-tools:private:display"
  xmlns:k="urn:marcxml-tools:private:keys"
  exclude-result-prefixes="#all">

  <!-- What a field does with its heading, if it has one:
       established   the 1XX of a live authority record that establishes it
       variant       a 4XX, or the 1XX of a reference record
       related       a 5XX
       used          an access point of a bibliographic or community record -->
  <xsl:function name="p:link-role" as="xs:string?">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="tag" select="string($field/@tag)"/>
    <xsl:variable name="kind" select="m:format($field/..)"/>
    <xsl:sequence select="
      if ($kind eq 'authority') then k:authority-role($field, substring($tag, 1, 1))[k:is-heading-type(substring($tag, 2))]
      else 'used'[map:contains($k:access-points, $tag)][$kind = ('bibliographic', 'community')]"/>
  </xsl:function>

  <xsl:function name="k:is-heading-type" as="xs:boolean">
    <xsl:param name="type" as="xs:string"/>
    <xsl:sequence select="$type = ('00', '10', '11', '30', '47', '48', '50', '51', '55', '62', '80', '81', '82', '85')"/>
  </xsl:function>

  <xsl:function name="k:authority-role" as="xs:string?">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="block" as="xs:string"/>
    <xsl:sequence select="
      if (p:is-deleted($field/..)) then ()
      else if ($block eq '4') then 'variant'
      else if ($block eq '5') then 'related'[not(k:is-date($field))]
      else if ($block ne '1') then ()
      else if (substring(d:siblings($field, '008')[1], 10, 1) = ('b', 'c', 'g')) then 'variant'
      else 'established'"/>
  </xsl:function>

  <!-- The GND records dates of birth and of creation as a 548 with a relationship. They have no records. -->
  <xsl:function name="k:is-date" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="$field/@tag = '548' and d:control($field, 0) eq 'r'"/>
  </xsl:function>

  <!-- Leader/05 is d; in an authority record, also s (split) or x (replaced). -->
  <xsl:function name="p:is-deleted" as="xs:boolean">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="status" select="substring(d:leader($record), 6, 1)"/>
    <xsl:sequence select="$status eq 'd' or ($status = ('s', 'x') and m:format($record) eq 'authority')"/>
  </xsl:function>

  <xsl:variable name="k:access-points" as="map(xs:string, xs:boolean)" select="map:merge(
    tokenize('100 110 111 130 440 600 610 611 630 647 648 650 651 655 700 710 711 730 751 800 810 811 830')
    ! map:entry(., true()))"/>

  <!-- Nothing if the field has no heading. -->
  <xsl:function name="p:link-key" as="xs:string?">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="substring(string-join(p:link-parts($field)), 2)[.]
      ! concat(p:link-type($field), '|', k:vocabulary($field, m:tag($field)), '|', .)"/>
  </xsl:function>

  <xsl:function name="k:subfields" as="element()*">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="p:heading-subfields($field)[not(@code = 'h')]"/>
  </xsl:function>

  <!-- The normalized subfields of the heading, each after its / or $. -->
  <xsl:function name="p:link-parts" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="k:subfields($field) ! (
      let $key := d:subfield-key(., if (position() eq 1) then k:nonfiling($field, m:tag($field)) else 0)
      return if ($key) then concat(if (contains('tvxyz', @code)) then '/' else '$', $key) else ())"/>
  </xsl:function>

  <!-- The last two digits of the authority tag. A jurisdiction alone is an X10 that a 151 establishes. -->
  <xsl:function name="p:link-type" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="tag" select="m:tag($field)"/>
    <xsl:sequence select="
      if ($tag eq '440') then '30'
      else if (ends-with($tag, '10') and $field/@ind1 = '1' and empty(k:subfields($field)[2])) then '51'
      else substring($tag, 2)"/>
  </xsl:function>

  <!-- Empty when any vocabulary will do. A subject that names none (?) belongs to no named one. -->
  <xsl:function name="k:vocabulary" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:variable name="code" select="translate(substring-before(p:thesaurus($field) || '/', '/'), '|', '')"/>
    <xsl:sequence select="
      if ($code = ('naf', 'lcnaf')) then 'lcsh'
      else if ($code eq 'lcshac') then 'cyac'
      else if ($code eq '' and starts-with($tag, '6')) then '?'
      else $code"/>
  </xsl:function>

  <xsl:function name="k:nonfiling" as="xs:integer">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:sequence select="
      if (ends-with($tag, '30') or $tag eq '440')
      then let $indicator := if ($tag = ('830', '440') or m:format($field/..) eq 'authority') then $field/@ind2 else $field/@ind1
        return if (matches($indicator, '^[1-9]$')) then xs:integer($indicator) else 0
      else 0"/>
  </xsl:function>

</xsl:stylesheet>
