<?xml version="1.0" encoding="UTF-8"?>
<!-- Plain strings: tidying them, and taking off the punctuation that closes them. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:marc="http://www.loc.gov/MARC21/slim"
  xmlns:m="urn:marcxml-tools:public"
  xmlns:p="urn:marcxml-tools:private"
  xmlns:d="urn:marcxml-tools:private:display"
  exclude-result-prefixes="#all">

  <xsl:function name="p:clean" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="normalize-unicode(normalize-space(
      if (contains($text, '&#x9C;') or contains($text, '&#x98;') or contains($text, '&#x89;')
          or contains($text, '&lt;&lt;'))
      then d:without-sorting-marks($text) else $text))"/>
  </xsl:function>

  <!-- MARC 21 has U+0098 and U+009C, once U+0088 and U+0089. Aleph and Alma write << and >>. -->
  <xsl:function name="d:without-sorting-marks" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      replace(translate($text, '&#x98;&#x9C;&#x88;&#x89;', ''), '&lt;&lt;([^&lt;&gt;]*)&gt;&gt;', '$1')"/>
  </xsl:function>

  <xsl:function name="d:last" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="substring($text, string-length($text))"/>
  </xsl:function>

  <!-- With the Arabic comma and semicolon, and the full-width forms. -->
  <xsl:variable name="d:separators" as="xs:string" static="yes" select="',:;/=&#x60C;&#x61B;&#xFF0C;&#xFF1A;&#xFF1B;&#xFF0F;'"/>
  <!-- Spaces, and the direction marks that right-to-left records put around punctuation. -->
  <xsl:variable name="d:padding" as="xs:string" static="yes" select="' &#xA0;&#x200E;&#x200F;&#x202A;&#x202B;'"/>
  <!-- The last characters of all that d:trim may shorten. -->
  <xsl:variable name="d:endings" as="xs:string" static="yes" select="'.+-' || $d:separators || $d:padding"/>

  <!-- Given a subfield and not just its text, it can tell whether a closing period is data. -->
  <xsl:function name="m:trim" as="xs:string">
    <xsl:param name="text" as="item()?"/>
    <xsl:variable name="clean" select="p:clean(string($text))"/>
    <xsl:sequence select="
      if (not(contains($d:endings, substring($clean, string-length($clean))))) then $clean
      else p:trim($clean, if ($text instance of element(marc:subfield)) then $text else ())"/>
  </xsl:function>

  <!-- The same for a display string that ends with the subfield $last. -->
  <xsl:function name="p:trim" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="last" as="element()?"/>
    <xsl:variable name="end" select="substring($text, string-length($text))"/>
    <xsl:sequence select="
      if ($end ne '.') then (if (contains($d:endings, $end)) then d:trim($text) else $text)
      else if ($last and d:takes-no-period($last)) then $text
      else d:without-full-stop($text, substring($text, 1, string-length($text) - 1))"/>
  </xsl:function>

  <!-- No period is put before a subdivision, nor at the end of a field that takes no final mark. -->
  <xsl:function name="d:takes-no-period" as="xs:boolean">
    <xsl:param name="subfield" as="element()"/>
    <xsl:variable name="style" select="d:style-of($subfield/..)"/>
    <xsl:variable name="next" select="$subfield/following-sibling::*[not(contains($style?hidden, @code))][1]"/>
    <xsl:sequence select="
      if ($next) then $style?open eq 'subfields' or $style?marks(string($next/@code)) = 'dash'
      else $style?open ne '' or d:omits-punctuation($subfield/../..)"/>
  </xsl:function>

  <!-- A period that a separator follows is not the closing mark, and stays. -->
  <xsl:function name="d:trim" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="length" select="string-length($text)"/>
    <xsl:variable name="last" select="substring($text, $length)"/>
    <xsl:sequence select="
      if ($last eq '.') then d:without-full-stop($text, substring($text, 1, $length - 1))
      else if ($length eq 0) then $text
      else if ($last eq '/' and contains($text, '://') and not(contains($text, ' '))) then $text
      else if (contains($d:padding, $last)) then d:trim(replace($text, $d:padding-run, ''))
      else if (contains($d:separators, $last))
      then d:without-separators(substring($text, 1, $length - 1)) ! (if (ends-with(., '.')) then . else d:trim(.))
      else if (($last eq '+' and ends-with($text, ' +')) or ($last eq '-' and ends-with($text, ' --')))
      then replace($text, '( \+| --)+$', '') ! (if ($last eq '+' and ends-with(., '.')) then . else d:trim(.))
      else $text"/>
  </xsl:function>

  <!-- Regular expressions are slow, so the usual endings go without one. -->
  <xsl:function name="d:without-separators" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="bare" select="if (ends-with($text, ' ')) then substring($text, 1, string-length($text) - 1) else $text"/>
    <xsl:variable name="last" select="d:last($bare)"/>
    <xsl:sequence select="
      if (contains($d:separators, $last) or contains($d:padding, $last)) then replace($bare, $d:closing-run, '') else $bare"/>
  </xsl:function>

  <!-- Static, so that they are compiled once. -->
  <xsl:variable name="d:padding-run" as="xs:string" static="yes" select="'[' || $d:padding || ']+$'"/>
  <xsl:variable name="d:closing-run" as="xs:string" static="yes" select="'[' || $d:separators || $d:padding || ']+$'"/>

  <xsl:function name="d:without-full-stop" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="rest" as="xs:string"/>
    <xsl:variable name="last" select="substring($rest, string-length($rest))"/>
    <xsl:sequence select="
      if (contains('0123456789)]', $last)) then $rest
      else if ($last eq '.' and ends-with($rest, '..')) then $text
      else if ($last eq ' ' or $last eq ',') then d:without-separators($rest)
      else if (d:is-abbreviation(tokenize(substring($rest, string-length($rest) - 7))[last()])) then $text
      else $rest"/>
  </xsl:function>

  <!-- An initial, a word with a period inside or with no vowel, or a word on the list.
       Eight characters of a word are enough to tell. -->
  <xsl:function name="d:is-abbreviation" as="xs:boolean" _cache="{$p:memo}">
    <xsl:param name="word" as="xs:string"/>
    <xsl:sequence select="exists($d:abbreviations(lower-case($word))) or (not(d:ends-in-syllable($word)) and
      matches($word, '(^|[^\p{L}\p{M}\p{N}''’])([\p{Lu}\p{Ll}]\p{M}*|[B-DF-HJ-NP-TV-XZb-df-hj-np-tv-xz][b-df-hj-np-tv-xz]{1,4})$|\p{L}\.\p{L}{1,2}$'))"/>
  </xsl:function>

  <!-- Most words do, and are thereby no initial and have a vowel. Telling so is far quicker than the
       regular expression above. -->
  <xsl:function name="d:ends-in-syllable" as="xs:boolean">
    <xsl:param name="word" as="xs:string"/>
    <xsl:variable name="sounds" select="translate($word,
      'aeiouyAEIOUYbcdfghjklmnpqrstvwxzBCDFGHJKLMNPQRSTVWXZ', 'vvvvvvvvvvvvcccccccccccccccccccccccccccccccccccccccc')"/>
    <xsl:sequence select="not(contains($word, '.')) and (ends-with($sounds, 'vc') or ends-with($sounds, 'cv')
      or ends-with($sounds, 'vcc') or ends-with($sounds, 'vv') or ends-with($sounds, 'vccc') or ends-with($sounds, 'vcccc'))"/>
  </xsl:function>

  <xsl:function name="p:is-digits" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="$text ne '' and translate($text, '0123456789', '') eq ''"/>
  </xsl:function>

  <!-- A web address with nothing to escape or repair, as most are. -->
  <xsl:function name="p:is-plain-address" as="xs:boolean">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:variable name="rest" select="substring-after($text, '://')"/>
    <xsl:variable name="labels" select="concat('.', substring-before($rest, '/'), '.')"/>
    <xsl:sequence select="(starts-with($text, 'http://') or starts-with($text, 'https://'))
      and translate($labels, 'abcdefghijklmnopqrstuvwxyz0123456789.-', '') eq ''
      and not(contains($labels, '..') or contains($labels, '.-'))
      and translate($rest, 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789/._~?=&amp;-', '') eq ''"/>
  </xsl:function>

</xsl:stylesheet>
