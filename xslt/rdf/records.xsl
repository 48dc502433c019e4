<?xml version="1.0" encoding="UTF-8"?>
<!--
  The IRIs that we mint: {base}{format}/{003}/{001}, or those of the template in $iri.

  Each part is percent-encoded, so the "/", "@" and "#" that we put between parts can't come from
  a record. A record with no 001, or with the 001 of an earlier and different record, ends in "@"
  and a fingerprint of its content.
-->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:r="urn:marcxml-tools:private:rdf"
    exclude-result-prefixes="#all">

  <!-- Where IRIs are minted. -->
  <xsl:param name="base" as="xs:string" select="'http://example.org/'"/>

  <xsl:variable name="r:base" as="xs:string" select="
      if (matches($base, '^[A-Za-z][A-Za-z0-9+.-]*:[^\s&lt;>&quot;{}|\\^`]*$'))
      then $base || '/'[not(matches($base, '[/#:=]$'))]
      else error(QName('urn:marcxml-tools:public', 'm:base'),
                 'The base is not an absolute IRI: ' || $base)"/>

  <!-- A template for the IRIs of records, with {001}, {003}, {010}, {024}, {035} or {format}.
       {024:uri} takes the number whose $2 is uri, and {035:OCoLC} the one after (OCoLC). -->
  <xsl:param name="iri" as="xs:string" select="''"/>

  <!-- Its texts and its placeholders in turn, a text first. -->
  <xsl:variable name="r:template-parts" as="xs:string*" select="tokenize($iri, '[{}]')"/>
  <xsl:variable name="r:template" as="xs:boolean" select="
      if (not($iri)) then false()
      else if (matches($iri, '^([^{}]|\{(001|003|010|format|(024|035)(:[^{}]+)?)\})+$') and matches($iri, '\{0(01|10|24|35)')
               and matches($iri, '^([A-Za-z][A-Za-z0-9+.-]*:|\{[^{}]+\}(#[^{}]*)?$)')) then true()
      else error(QName('urn:marcxml-tools:public', 'm:iri'), 'This is no template of an absolute IRI: ' || $iri)"/>

  <!-- The template with a record's numbers, if it has them all. A placeholder at the start stands for a whole IRI. -->
  <xsl:function name="r:templated" as="xs:string?">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:variable name="parts" as="xs:string*" select="
        for $n in 1 to count($r:template-parts), $part in $r:template-parts[$n] return
          if ($n mod 2 eq 1) then $part
          else if ($part eq 'format') then $kind
          else (r:numbers($record, substring($part, 1, 3), lower-case(substring($part, 5)))[.]
                ! (if ($n eq 2 and not($r:template-parts[1])) then r:uri(.) else r:segment(.)))[1]"/>
    <xsl:sequence select="string-join($parts)[count($parts) eq count($r:template-parts)]
        [not(contains(substring-after(., '#'), '#'))]"/>
  </xsl:function>

  <xsl:function name="r:numbers" as="xs:string*">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:param name="source" as="xs:string"/>
    <xsl:variable name="numbers" select="$record/marc:datafield[@tag = $tag] ! r:subfields(., 'a')"/>
    <xsl:sequence select="
        if ($tag eq '003') then normalize-space(r:control($record, '003'))
        else if ($tag eq '001') then r:unpadded(r:control($record, '003'), r:control($record, '001'))
        else if ($tag eq '010') then $numbers ! translate(substring-before(. || '/', '/'), ' ', '')
        else if ($tag eq '024') then $numbers[not($source) or r:values(.., '2') ! lower-case(.) = $source] ! normalize-space()
        else $numbers ! normalize-space()[not($source) or starts-with(lower-case(.), '(' || $source || ')')]
             ! (if (starts-with(., '(')) then r:unpadded(substring-before(substring(., 2), ')'), substring-after(., ')')) else .)"/>
  </xsl:function>

  <!-- The IRI of the resource that a record describes. -->
  <xsl:function name="m:iri" as="xs:string">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:sequence select="r:iri($record)"/>
  </xsl:function>

  <xsl:function name="r:iri" as="xs:string">
    <xsl:param name="record" as="element(marc:record)"/>
    <!-- A copy of a record carries the IRI of its original. -->
    <xsl:sequence select="
        if ($record/@r:iri) then string($record/@r:iri)
        else ($r:iris(generate-id($record)), r:plain-iri($record))[1]"/>
  </xsl:function>

  <!-- The IRI of one of several resources that come from a record, such as its 'Work'. -->
  <xsl:function name="r:iri" as="xs:string">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:param name="part" as="xs:string"/>
    <xsl:sequence select="r:part-iri(r:iri($record), $part)"/>
  </xsl:function>

  <xsl:function name="r:part-iri" as="xs:string">
    <xsl:param name="iri" as="xs:string"/>
    <xsl:param name="part" as="xs:string"/>
    <!-- An IRI has one fragment at most, and the base may have opened it. -->
    <xsl:sequence select="concat($iri, if (contains($iri, '#')) then '!' else '#', encode-for-uri($part))"/>
  </xsl:function>

  <!-- The blanks in a Library of Congress control number are padding. -->
  <xsl:function name="r:unpadded" as="xs:string">
    <xsl:param name="source" as="xs:string?"/>
    <xsl:param name="id" as="xs:string?"/>
    <xsl:sequence select="
        if (normalize-space($source) eq 'DLC' and matches(normalize-space($id), '^[a-z]{1,3} \d+$'))
        then translate(normalize-space($id), ' ', '') else normalize-space($id)"/>
  </xsl:function>

  <xsl:function name="r:based" as="xs:string">
    <xsl:param name="format" as="xs:string"/>
    <xsl:param name="source" as="xs:string?"/>
    <xsl:param name="id" as="xs:string?"/>
    <xsl:sequence select="
        $r:base || $format || '/' || normalize-space($source)[.] ! (r:segment(.) || '/') || r:segment(r:unpadded($source, $id))"/>
  </xsl:function>

  <!-- The IRI of the record that has this 003 and 001, whether or not it is in the batch.
       There is none if the template needs more of the record than that. -->
  <xsl:function name="r:mint" as="xs:string?">
    <xsl:param name="format" as="xs:string"/>
    <xsl:param name="agency" as="xs:string?"/>
    <xsl:param name="id" as="xs:string?"/>
    <xsl:variable name="known" as="element(marc:record)">
      <marc:record>
        <marc:controlfield tag="001"><xsl:value-of select="$id"/></marc:controlfield>
        <marc:controlfield tag="003"><xsl:value-of select="$agency"/></marc:controlfield>
        <xsl:if test="$format eq 'authority' and normalize-space($agency) eq 'DLC'">
          <marc:datafield tag="010"><marc:subfield code="a"><xsl:value-of select="$id"/></marc:subfield></marc:datafield>
        </xsl:if>
        <xsl:if test="contains($iri, '{035:')">
          <marc:datafield tag="035">
            <marc:subfield code="a"><xsl:value-of select="concat('(', normalize-space($agency), ')', $id)"/></marc:subfield>
          </marc:datafield>
        </xsl:if>
      </marc:record>
    </xsl:variable>
    <xsl:sequence select="if ($r:template) then r:templated($known, $format) else r:based($format, $agency, $id)"/>
  </xsl:function>

  <!-- The IRI of a vocabulary. One that the table doesn't list is minted. -->
  <xsl:function name="r:scheme-iri" as="xs:string">
    <xsl:param name="source" as="xs:string"/>
    <xsl:sequence select="(r:known-scheme($source), $r:base || 'scheme/' || r:segment(lower-case($source)))[1]"/>
  </xsl:function>

  <!-- The IRI of a record, unless an earlier one has taken it. -->
  <xsl:function name="r:plain-iri" as="xs:string">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:variable name="id" as="xs:string" select="normalize-space($record/marc:controlfield[@tag = '001'][1])"/>
    <xsl:sequence select="($record[$r:template] ! r:templated(., m:format(.)),
        r:based(m:format($record), $record/marc:controlfield[@tag = '003'][1], $id)
        || (if ($id) then '' else '@' || r:fingerprint(r:content($record))))[1]"/>
  </xsl:function>

  <xsl:variable name="r:iris" as="map(xs:string, xs:string)">
    <xsl:map>
      <xsl:for-each-group select="1 to count($r:records)" group-by="
          let $n := . return r:plain-iri($r:records[$n])">
        <xsl:variable name="first" as="xs:integer" select="."/>
        <xsl:for-each select="current-group()">
          <xsl:variable name="n" as="xs:integer" select="."/>
          <xsl:variable name="record" as="element(marc:record)" select="$r:records[$n]"/>
          <xsl:variable name="taken" as="xs:boolean" select="
              if (exists($r:batch)) then $n = $r:batch?twins?*
              else $n ne $first and r:content($record) ne r:content($r:records[$first])"/>
          <xsl:map-entry key="generate-id($record)" select="
              if ($taken) then current-grouping-key() || '@' || r:fingerprint(r:content($record))
              else current-grouping-key()"/>
        </xsl:for-each>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:variable>

  <!-- All that a record says, less the lengths and the character coding of its serialization. -->
  <xsl:function name="r:content" as="xs:string">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:sequence select="normalize-unicode(string-join(tail((
        $record/marc:leader ! ('&#xA;', substring(., 6, 4), substring(., 18, 3)),
        $record/marc:controlfield ! ('&#xA;', @tag, .),
        $record/marc:datafield ! ('&#xA;', @tag, @ind1, @ind2, marc:subfield ! ('&#xA;&#x9;', @code, .))))))"/>
  </xsl:function>

  <!--
    XPath has no digest. Two polynomial hashes give 72 bits, and their products stay under 2^53,
    within which JavaScript counts exactly.
  -->
  <xsl:function name="r:fingerprint" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:iterate select="string-to-codepoints($text)">
      <xsl:param name="high" as="xs:integer" select="1"/>
      <xsl:param name="low" as="xs:integer" select="1"/>
      <xsl:on-completion select="r:base-32($high * 16 + $low mod 16, 8) || r:base-32($low idiv 16, 7)"/>
      <xsl:next-iteration>
        <xsl:with-param name="high" select="($high * 92821 + .) mod 68719476731"/>
        <xsl:with-param name="low" select="($low * 118799 + .) mod 68719476719"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="r:base-32" as="xs:string">
    <xsl:param name="number" as="xs:integer"/>
    <xsl:param name="digits" as="xs:integer"/>
    <xsl:sequence select="
        if ($digits eq 0) then ''
        else r:base-32($number idiv 32, $digits - 1)
             || substring('0123456789abcdefghjkmnpqrstvwxyz', $number mod 32 + 1, 1)"/>
  </xsl:function>

</xsl:stylesheet>
