<?xml version="1.0" encoding="UTF-8"?>
<!-- Language tags. -->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:p="urn:marcxml-tools:private"
    xmlns:r="urn:marcxml-tools:private:rdf"
    exclude-result-prefixes="#all">

  <!-- xml:lang for a cataloguer's words: the field's own, or else the language of cataloguing. -->
  <xsl:function name="r:lang" as="attribute(xml:lang)?">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="r:xml-lang((r:own-language($field), r:cataloguing-language($field/..))[1])"/>
  </xsl:function>

  <!-- xml:lang for transcribed words: only what the field itself tells, such as und-Hebr. -->
  <xsl:function name="r:script" as="attribute(xml:lang)?">
    <xsl:param name="field" as="element()"/>
    <xsl:if test="$field/@tag = '880' or $field/@r:lone or $field/marc:subfield[@code = '7']">
      <xsl:sequence select="r:xml-lang(r:own-language($field))"/>
    </xsl:if>
  </xsl:function>

  <!-- xml:lang for an authority's heading. English records hold variants in other scripts with no
       880, and those are not English. A linking entry is in the language of its own thesaurus. -->
  <xsl:function name="r:heading-lang" as="attribute(xml:lang)?">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="expected" as="xs:string?" select="
        if (starts-with(m:tag($field), '7') and m:format($field/..) eq 'authority')
        then r:source($field) ! $r:thesaurus-languages(.) else r:cataloguing-language($field/..)"/>
    <xsl:variable name="text" select="string-join(p:heading-subfields($field))"/>
    <!-- A Greek letter doesn't make "α-synuclein" Greek. -->
    <xsl:variable name="script" select="r:script-of($text)[not(matches($text, '[A-Za-z]{3}') and @code = 'Grek')]"/>
    <xsl:sequence select="r:xml-lang((r:own-language($field),
        $script[not(tokenize(@languages) = $expected)] ! ('und-' || @code), $expected)[1])"/>
  </xsl:function>

  <xsl:variable name="r:thesaurus-languages" as="map(xs:string, xs:string)" select="map {
      'lcsh': 'en', 'cyac': 'en', 'mesh': 'en', 'nal': 'en', 'cash': 'en', 'fast': 'en', 'lcgft': 'en',
      'rvm': 'fr', 'ram': 'fr', 'gnd': 'de'}"/>

  <xsl:function name="r:xml-lang" as="attribute(xml:lang)?">
    <xsl:param name="tag" as="xs:string?"/>
    <xsl:if test="$tag"><xsl:attribute name="xml:lang" select="$tag"/></xsl:if>
  </xsl:function>

  <!-- The tag that $7 states, or for an 880 its script. -->
  <xsl:function name="r:own-language" as="xs:string?">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="(
        $field/marc:subfield[@code = '7'][matches(., '^\((bcp47|dpeloe)[/)]')]
          ! r:language-tag(substring-after(., ')')),
        $field[@tag = '880' or @r:lone] ! r:script-code(.) ! ('und-' || .))[1]"/>
  </xsl:function>

  <!-- The ISO 15924 code in $6, or that of the letters: $6 is often bare, and has one code for CJK. -->
  <xsl:function name="r:script-code" as="xs:string?">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="(
        tokenize($field/marc:subfield[@code = '6'][1], '/')[2][matches(., '^[A-Z][a-z]{3}$')],
        r:script-of(string-join($field/marc:subfield[not(@code = '6')]))/string(@code),
        'Latn'[contains($field/marc:subfield[@code = '6'][1], '/(B')])[1]"/>
  </xsl:function>

  <!-- The script of a text's letters, unless all are Latin. -->
  <xsl:function name="r:script-of" as="element(script)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:if test="matches($text, '[&#x370;-&#x1DBF;&#x1F00;-&#x1FFF;&#x3040;-&#xD7FF;]')">
      <xsl:sequence select="$r:languages/script[matches($text, @letters)][1]"/>
    </xsl:if>
  </xsl:function>

  <xsl:variable name="r:languages" as="element(languages)" select="doc('languages.xml')/languages"/>
  <xsl:key name="r:language" match="languages/language" use="tokenize(@marc)"/>

  <!-- A MARC language code, or a BCP 47 tag, as a BCP 47 tag; or nothing. -->
  <xsl:function name="r:language-tag" as="xs:string?">
    <xsl:param name="code" as="xs:string?"/>
    <xsl:variable name="lower" as="xs:string" select="lower-case(normalize-space($code))"/>
    <xsl:sequence select="(
        key('r:language', $lower, $r:languages) ! string(@tag),
        normalize-space($code)[not($lower = ('und', 'mul', 'zxx'))][matches($lower, $r:language-syntax)]
          ! (if (contains(., '-')) then . else $lower))[1]"/>
  </xsl:function>

  <xsl:variable name="r:language-syntax" as="xs:string" select="
      '^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|[0-9]{3}))?(-([a-z0-9]{5,8}|[0-9][a-z0-9]{3}))*'
      || '(-[a-wyz](-[a-z0-9]{2,8})+)*(-x(-[a-z0-9]{1,8})+)?$'"/>

  <xsl:key name="r:stated-language" use="generate-id(../..)" match="
      marc:datafield[@tag = '040']/marc:subfield[@code = 'b']
      | marc:datafield[@tag = '084']/marc:subfield[@code = 'e'][m:format(../..) eq 'classification']"/>

  <!-- 040 $b, or the language of a classification's edition. Older authority records have
       neither, but name a catalogue or a thesaurus in 008. -->
  <xsl:function name="r:cataloguing-language" as="xs:string?">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="stated" as="element()?" select="
        key('r:stated-language', generate-id($record), root($record))[last()]"/>
    <xsl:sequence select="
        if ($stated) then r:language-tag($stated)
        else $record[m:format(.) eq 'authority'] ! r:control(., '008') ! (
          if (substring(., 9, 1) eq 'f' or substring(., 12, 1) eq 'v') then 'fr'
          else if (substring(., 9, 1) eq 'e' or substring(., 12, 1) = ('a', 'b', 'c', 'd', 'k', 'r', 's')) then 'en'
          else ())"/>
  </xsl:function>

  <!-- The MARC codes in some subfields. Older records run several together: "engfre". -->
  <xsl:function name="r:language-codes" as="xs:string*">
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:sequence select="distinct-values(
        for $text in $texts ! lower-case(translate(., ' .,;', ''))[matches(., '^([a-z]{3})+$')]
        return (0 to string-length($text) idiv 3 - 1) ! substring($text, 3 * . + 1, 3))"/>
  </xsl:function>

</xsl:stylesheet>
