<?xml version="1.0" encoding="UTF-8"?>
<!-- Other people's IRIs, from $0, $1, $2 and $4. What these functions return is a valid IRI. -->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:p="urn:marcxml-tools:private"
    xmlns:r="urn:marcxml-tools:private:rdf"
    exclude-result-prefixes="#all">

  <!-- A table like prefixes.xml, whose entries come before ours: its URI, or its text. -->
  <xsl:param name="prefixes" as="xs:string" select="''"/>

  <xsl:variable name="r:tables" as="element(prefixes)+">
    <xsl:for-each select="
        $prefixes[.] ! (if (starts-with(., '&lt;')) then parse-xml(.) else doc(.)), doc('prefixes.xml')">
      <xsl:sequence select="
          if (prefixes/@version = '1') then prefixes
          else error(QName('urn:marcxml-tools:public', 'm:prefixes'),
                     'A prefix table is a prefixes element with version=&quot;1&quot;.')"/>
    </xsl:for-each>
  </xsl:variable>

  <xsl:key name="r:prefix" match="prefixes/prefix" use="tokenize(lower-case(@code))"/>
  <xsl:key name="r:scheme" match="prefixes/scheme" use="tokenize(lower-case(@code))"/>

  <!-- Text as an absolute IRI, with what an IRI can't hold percent-encoded; or nothing. -->
  <xsl:function name="r:uri" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="
        if (p:is-plain-address($text)) then $text
        else r:repaired-uri(replace(normalize-space($text), '^\(uri\) ?|^&lt;(.*)>$', '$1', 'i'))"/>
  </xsl:function>

  <xsl:function name="r:repaired-uri" as="xs:string?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string select="$text" flags="ix" regex="{'
        ^( [a-z][a-z0-9+.-]*://
           ( ([a-z0-9._~:-]*@)? ([a-z0-9._~&#xC0;-&#x1FFF;&#x3040;-&#xD7FF;-]+) (:[0-9]*)? )
           | urn: | info: | doi: | ark: | tag: | geo: | mailto: | tel: )
         ([^#]*) (#.*)? $'}">
      <xsl:matching-substring>
        <!-- After a host comes a path, a query or nothing. A script is no address. -->
        <xsl:if test="(if (regex-group(2)) then matches(regex-group(6), '^([/?]|$)') else regex-group(6))
                      and not(matches(., '^(javascript|vbscript|data):', 'i'))">
          <xsl:sequence select="
              regex-group(1) || r:escaped(regex-group(6))
              || regex-group(7)[.] ! ('#' || r:escaped(substring(., 2)))"/>
        </xsl:if>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <!-- Keeps escapes, the ASCII that RFC 3987 allows, and the letters and digits of any script. -->
  <xsl:function name="r:escaped" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$text" regex="{'%[0-9A-Fa-f]{2}|[A-Za-z0-9._~!$&amp;''()*+,;=:@/?-]+'
          || '|[\p{L}\p{M}\p{N}-[&#xE0000;-&#xE0FFF;]]+'}">
        <xsl:matching-substring><xsl:value-of select="."/></xsl:matching-substring>
        <xsl:non-matching-substring><xsl:value-of select="encode-for-uri(.)"/></xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <!-- A URI, or "(source)identifier" where the table knows the source, as an IRI.
       id.loc.gov serves its pages by https, but its IRIs begin with http. -->
  <xsl:function name="r:identifier-iri" as="xs:string?" _cache="{$p:memo}">
    <xsl:param name="text" as="xs:string?"/>
    <!-- A period after a digit ends the field, not the identifier. -->
    <xsl:variable name="value" as="xs:string" select="
        let $spaced := normalize-space($text)
        return if (ends-with($spaced, '.')) then replace($spaced, '([0-9])\.$', '$1') else $spaced"/>
    <xsl:sequence select="
        if (starts-with($value, '('))
        then r:identifier-iri(substring-before(substring($value, 2), ')'), substring-after($value, ')'))
        else if (starts-with($value, 'https://id.loc.gov/')) then r:uri('http' || substring($value, 6))
        else r:uri($value)"/>
  </xsl:function>

  <!-- The same for an identifier whose source is given apart, as in 024 $2. -->
  <xsl:function name="r:identifier-iri" as="xs:string?" _cache="{$p:memo}">
    <xsl:param name="source" as="xs:string?"/>
    <xsl:param name="identifier" as="xs:string?"/>
    <xsl:variable name="id" as="xs:string" select="translate(normalize-space($identifier), ' ', '')"/>
    <xsl:variable name="entry" as="element(prefix)?" select="
        ($r:tables ! key('r:prefix', lower-case(normalize-space($source)), .))
        [$id][not(@match) or matches($id, '^(' || @match || ')$')][1]"/>
    <xsl:sequence select="
        if (not($entry) or contains($id, '://')) then r:uri($identifier)
        else r:uri($entry/@iri || encode-for-uri(
               if ($entry/@drop) then replace($id, $entry/@drop, '') else $id)
             ! (if (contains(., '%2F')) then replace(., '%2F', '/') else .))"/>
  </xsl:function>

  <!-- The IRI in a $0 or $1. An identifier with no prefix belongs to the field's vocabulary. -->
  <xsl:function name="r:subfield-iri" as="xs:string?">
    <xsl:param name="subfield" as="element()"/>
    <xsl:sequence select="
        if (contains($subfield, ':') or contains($subfield, '(')) then r:identifier-iri($subfield)
        else r:identifier-iri(r:source($subfield/..), $subfield)"/>
  </xsl:function>

  <!-- The $0 or $1 of a whole heading. One between a term and its subdivision is the term's alone. -->
  <xsl:function name="r:heading-iris" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:variable name="given" select="$field/marc:subfield[@code = $code]"/>
    <xsl:if test="$given">
      <xsl:variable name="start" select="$field/marc:subfield[@code = 'a'][1]"/>
      <xsl:variable name="end" select="$field[$start]/marc:subfield[@code = ('v', 'x', 'y', 'z')][last()]
          [. = r:subdivisions($field)]"/>
      <!-- Where the parts have IRIs of their own, that at the end is the last part's. -->
      <xsl:sequence select="
          if ($given[1]/following-sibling::*[contains('vxyz', @code)] and $given[. >> $start and . &lt;&lt; $end])
          then r:distinct-iris($given[. &lt;&lt; $start] ! r:subfield-iri(.))
          else if (count($given) eq 1) then r:subfield-iri($given)
          else r:distinct-iris(($given[contains(., '://')], $given[not(contains(., '://'))]) ! r:subfield-iri(.))"/>
    </xsl:if>
  </xsl:function>

  <!-- The authorities that a field's $0 name. -->
  <xsl:function name="r:authority-iris" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="r:heading-iris($field, '0')"/>
  </xsl:function>

  <!-- The things that a field's $1 name. -->
  <xsl:function name="r:thing-iris" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="r:heading-iris($field, '1')"/>
  </xsl:function>

  <!-- The IRIs of one of a field's terms: the $0 and $1 that follow it, or all if it is alone.
       After a run of terms, nothing says which is meant. -->
  <xsl:function name="r:term-iris" as="xs:string*">
    <xsl:param name="term" as="element(marc:subfield)"/>
    <xsl:variable name="given" select="$term/../marc:subfield[@code = ('0', '1')]"/>
    <xsl:if test="$given">
      <xsl:variable name="terms" select="r:subfields($term/.., 'abcdefgmnp')"/>
      <xsl:variable name="n" select="count($terms[. &lt;&lt; $term]) + 1"/>
      <xsl:sequence select="r:distinct-iris((
          if (empty($terms[2])) then $given
          else if (count($given) eq count($terms) and $given[1] >> $terms[last()]) then $given[$n]
          else if ($n gt 1 and empty($given[. >> $terms[$n - 1] and . &lt;&lt; $term])) then ()
          else $given[. >> $term and not(. >> $terms[$n + 1])]) ! r:subfield-iri(.))"/>
    </xsl:if>
  </xsl:function>

  <!-- Records give an identifier and its URI side by side, which may differ by http and https. -->
  <xsl:function name="r:distinct-iris" as="xs:string*">
    <xsl:param name="iris" as="xs:string*"/>
    <xsl:for-each-group select="$iris" group-by="substring-after(., ':')">
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The relationships that a field's $4 name, by a URI or by a relator code. -->
  <xsl:function name="r:relator-iris" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="distinct-values($field/marc:subfield[@code = '4'] ! r:relator-iri(.))"/>
  </xsl:function>

  <xsl:function name="r:relator-iri" as="xs:string?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
        if (contains($text, ':')) then r:identifier-iri($text)
        else lower-case(translate($text, ' .,', ''))[p:code-name('relators', .)] ! r:code-iri('relators', .)"/>
  </xsl:function>

  <!-- A code in one of the lists of id.loc.gov: 'languages', 'countries', 'relators'. -->
  <xsl:function name="r:code-iri" as="xs:string" _cache="{$p:memo}">
    <xsl:param name="list" as="xs:string"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="'http://id.loc.gov/vocabulary/' || $list || '/' || r:segment($code)"/>
  </xsl:function>

  <!--
    The code of the vocabulary that a field's term is from: its $2, less any edition or language,
    or else the second indicator of a subject (6XX) or of an authority's linking entry (7XX).
  -->
  <xsl:function name="r:source" as="xs:string?">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="stated" as="xs:string" select="normalize-space($field/marc:subfield[@code = '2'][1])"/>
    <xsl:sequence select="
        if ($stated) then r:stated-source($stated)
        else if (matches(m:tag($field), '^6([0-4].|5[015])$')
                 or starts-with(m:tag($field), '7') and $field/parent::marc:record ! m:format(.) = 'authority')
        then $r:thesauri(string($field/@ind2))
        else ()"/>
  </xsl:function>

  <xsl:function name="r:stated-source" as="xs:string?" _cache="{$p:memo}">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="($text[contains(., '://')] ! r:uri(.), replace($text, '\s*/.*|[.,;]$', '')[.])[1]"/>
  </xsl:function>

  <xsl:variable name="r:thesauri" as="map(xs:string, xs:string)" select="map {
      '0': 'lcsh', '1': 'cyac', '2': 'mesh', '3': 'nal', '5': 'cash', '6': 'rvm'}"/>

  <!-- The IRI of a vocabulary, if the table lists it or $2 gives it. -->
  <xsl:function name="r:known-scheme" as="xs:string?" _cache="{$p:memo}">
    <xsl:param name="source" as="xs:string"/>
    <xsl:variable name="code" as="xs:string" select="lower-case($source)"/>
    <xsl:sequence select="(
        ($r:tables ! key('r:scheme', $code, .))[1] ! r:uri((@iri, @under || $code)[1]),
        $source[contains(., ':')] ! r:uri(.))[1]"/>
  </xsl:function>

  <!-- Text as one step of a path. Parsers would take "." and ".." as orders to stay or go up. -->
  <xsl:function name="r:segment" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="encode-for-uri($text) || '@'[$text = ('.', '..')]"/>
  </xsl:function>

</xsl:stylesheet>
