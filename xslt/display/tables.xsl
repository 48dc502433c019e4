<?xml version="1.0" encoding="UTF-8"?>
<!-- All that is known of a tag, gathered from styles.xsl and the labels into one map, so that a
     field costs one look-up. A format's table is built on first use. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:m="urn:marcxml-tools:public"
  xmlns:p="urn:marcxml-tools:private"
  xmlns:d="urn:marcxml-tools:private:display"
  exclude-result-prefixes="#all">

  <!-- A caller that runs stylesheets many times calls the template of this name once, and hands
       its result to each run. -->
  <xsl:param name="p:prepared" as="map(*)" select="map {}"/>
  <!-- The label files that the template keeps parsed. -->
  <xsl:param name="p:label-names" as="xs:string" select="''"/>

  <xsl:template name="p:prepared" as="map(*)">
    <xsl:sequence select="map {
      'folder': $d:label-folder,
      'documents': map:merge(tokenize($p:label-names) ! map:entry(., p:labels(.))),
      'abbreviations': $d:abbreviations,
      'bibliographic': $d:bibliographic, 'authority': $d:authority, 'holdings': $d:holdings,
      'classification': $d:classification, 'community': $d:community }"/>
  </xsl:template>

  <!-- What was made from other labels than this stylesheet's is of no use to it. -->
  <xsl:variable name="d:prepared" as="map(*)" select="if ($p:prepared?folder = $d:label-folder) then $p:prepared else map {}"/>

  <xsl:variable name="d:bibliographic" as="map(*)" select="d:table('bibliographic', 'b')"/>
  <xsl:variable name="d:authority" as="map(*)" select="d:table('authority', 'a')"/>
  <xsl:variable name="d:holdings" as="map(*)" select="d:table('holdings', 'h')"/>
  <xsl:variable name="d:classification" as="map(*)" select="d:table('classification', 'k')"/>
  <xsl:variable name="d:community" as="map(*)" select="d:table('community', 'c')"/>

  <xsl:function name="d:style-of" as="map(*)">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="table" select="
      if ($d:only-format) then $d:only-table else d:table-of(d:stated-format($field/parent::*))"/>
    <xsl:variable name="style" select="$table(if ($field/@tag = '880') then m:tag($field) else string($field/@tag))"/>
    <xsl:sequence select="if (exists($style)) then $style else $table?undefined"/>
  </xsl:function>

  <xsl:variable name="d:only-table" as="map(*)" select="d:table-of($d:only-format)"/>

  <xsl:function name="d:table-of" as="map(*)">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:sequence select="
      if ($kind eq 'bibliographic') then $d:bibliographic
      else if ($kind eq 'authority') then $d:authority
      else if ($kind eq 'holdings') then $d:holdings
      else if ($kind eq 'classification') then $d:classification
      else $d:community"/>
  </xsl:function>

  <xsl:function name="d:table" as="map(*)">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="initial" as="xs:string"/>
    <xsl:sequence select="if (map:contains($d:prepared, $kind)) then $d:prepared($kind) else d:build-table($kind, $initial)"/>
  </xsl:function>

  <xsl:function name="d:build-table" as="map(*)">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="initial" as="xs:string"/>
    <xsl:variable name="plain" select="d:style((), $kind, '')"/>
    <xsl:variable name="undefined" select="p:phrase('display', 'undefined')"/>
    <xsl:map>
      <xsl:map-entry key="'undefined'" select="map:put($plain, 'name', $undefined)"/>
      <xsl:for-each-group group-by="d:tags(., $initial)" select="
        $d:style-table[tokenize(@in) = $initial], p:labels($kind)/labels/field,
        p:labels('display')/phrases/phrase[substring-before(@key, '.') = ($kind, 'any')]">
        <xsl:variable name="group" select="current-group()"/>
        <xsl:variable name="style" select="
          if ($group[not(self::field)]) then d:style($group, $kind, current-grouping-key()) else $plain"/>
        <xsl:map-entry key="current-grouping-key()"
          select="map:put($style, 'name', ($group[self::field]/string(@name), $undefined)[1])"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- The tags that a row of styles, a field of labels or a phrase is about. -->
  <xsl:function name="d:tags" as="xs:string*">
    <xsl:param name="row" as="element()"/>
    <xsl:param name="initial" as="xs:string"/>
    <!-- Only in an authority record are 4XX and 5XX headings; there, 6XX and 8XX are not. -->
    <xsl:variable name="not-headings" select="if ($initial eq 'a') then ('6', '8') else ('4', '5')"/>
    <xsl:sequence select="
      if ($row/self::field) then string($row/@tag)
      else if ($row/self::phrase) then substring(substring-after($row/@key, '.'), 1, 3)
      else (tokenize($row/@tags),
        for $block in tokenize($row/@blocks)[not(. = $not-headings)] return tokenize($row/@family) ! ($block || .))"/>
  </xsl:function>

  <xsl:function name="d:style" as="map(*)">
    <xsl:param name="sources" as="element()*"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:variable name="rows" select="$sources[self::style]"/>
    <xsl:variable name="phrases" select="$sources[self::phrase]"/>
    <!-- $3 is no control subfield: it says which materials the field is about, and it shows. -->
    <xsl:variable name="control" select="string-join(('012456789', $rows/@hidden))"/>
    <xsl:variable name="hidden" select="string-join(($control, $rows/@nonpublic))"/>
    <xsl:variable name="marks" select="d:pairs($rows/@marks)"/>
    <xsl:variable name="omitted" select="d:pairs(($rows/@marks, $rows/@omitted))"/>
    <xsl:variable name="forms" select="d:pairs($rows/@forms)"/>
    <xsl:variable name="constants" select="map:merge((
      $phrases ! map:entry(substring(substring-after(@key, '.'), 5), string()),
      for $codes in $rows/(@first, @second)
      return $sources/indicator[@number = (if (name($codes) eq 'first') then '1' else '2')]
        /value[contains($codes, translate(@code, ' ', '_'))]
        ! map:entry(concat(name($codes), '-', translate(@code, ' ', '_')), string(@name))))"/>
    <xsl:variable name="names" select="map:merge($sources/subfield[contains(string-join($rows/@named), @code)]
      ! map:entry(string(@code), ($constants('$' || @code), string(@name))[1]))"/>
    <xsl:variable name="tracing" select="
      if ($kind eq 'authority') then contains('457', substring($tag, 1, 1)) and contains($control, 'w')
      else $kind eq 'classification' and $tag = ('453', '553')"/>
    <xsl:sequence select="map {
      'control': $control,
      'hidden': $hidden,
      'nonpublic': string-join($rows/@nonpublic),
      'spare': string-join(($hidden, $rows/@spare)),
      'aside': string-join(($control, $rows/@aside)),
      'marks': $marks,
      'omitted': $omitted,
      'dashed': string-join(('v', 'x', 'y', 'z')[$marks(.) = 'dash' and $omitted(.) = 'dash'] ! concat(' ', ., ' ')),
      'marked': if (map:contains($marks, '*')) then '*'
        else string-join(('3', map:keys($marks) ! d:last(translate(., '*', '')))),
      'leading': string-join(('3', map:keys($marks)[ends-with(., '*')] ! substring(., 1, 1))),
      'open': string($rows[@open][last()]/@open),
      'forms': $forms,
      'names': $names,
      'worded': string-join((map:keys($forms), map:keys($names))),
      'builder': string(($rows/@builder, $rows/(@forms, @named, @spare) ! 'words')[1]),
      'sourced': exists($rows/@sourced),
      'tracing': $tracing,
      'labelled': $tracing or map:size($constants) gt 0 or contains($control, 'i') or exists($rows/(@named, @sourced)),
      'constants': $constants }"/>
  </xsl:function>

  <xsl:function name="d:pairs" as="map(*)">
    <xsl:param name="lists" as="attribute()*"/>
    <xsl:sequence select="map:merge(
      for $entry in $lists ! tokenize(.) return map:entry(substring-before($entry, '='), substring-after($entry, '=')),
      map { 'duplicates': 'use-last' })"/>
  </xsl:function>

  <xsl:variable name="d:abbreviations" as="map(*)" select="
    if (map:contains($d:prepared, 'abbreviations')) then $d:prepared?abbreviations
    else map:merge(p:labels('codes')/codes/list[@id = 'abbreviations']/value ! map:entry(string(@code), true()))"/>

</xsl:stylesheet>
