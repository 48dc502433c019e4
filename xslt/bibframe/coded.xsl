<?xml version="1.0" encoding="UTF-8"?>
<!--
  The coded positions of the leader, 006, 007 and 008, and the languages of 041 and 377.
  What each code says is in the definitions, from which ../generated/vocabularies.xml is made.
-->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:p="urn:marcxml-tools:private"
    xmlns:r="urn:marcxml-tools:private:rdf"
    xmlns:b="urn:marcxml-tools:private:bibframe"
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    exclude-result-prefixes="#all">

  <xsl:key name="b:value" match="position/value" use="for $code in @code return ../in/concat(@material, '|', @at, '|', $code)"/>
  <xsl:key name="b:term" match="list/term" use="concat(../@id, '|', @id)"/>

  <!-- The words of an "unless" that hold for a record. -->
  <xsl:function name="b:circumstances" as="xs:string*">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:variable name="leader" select="string($record/marc:leader[1])"/>
    <xsl:variable name="fields" select="$record/marc:datafield[starts-with(@tag, '3')]"/>
    <xsl:variable name="physical" select="$record/marc:controlfield[@tag = '007'] ! substring(., 1, 2)"/>
    <xsl:sequence select="
        distinct-values($fields ! string(@tag)[. = ('334', '336', '337', '338')]),
        '300c'[$fields[@tag = '300']/marc:subfield/@code = 'c'],
        if (substring($leader, 20, 1) eq 'a' and substring($leader, 8, 1) eq 'm') then 'set' else 'no-set',
        'archive'[b:is-archival($record)], 'electronic'[b:form-class($record) = 'bf:Electronic'],
        'played'[contains('gij', substring($leader, 7, 1))],
        'medium'[$physical[contains('cghmsv', substring(., 1, 1))][.][1]],
        'carrier'[$physical[contains('cghmsv', substring(., 1, 1))][not(contains(' uz|', substring(., 2)))][1]],
        'cylinder'[$physical = 'se'],
        'unbound'[not($fields/@tag = '338')][contains('dt', substring($leader, 7, 1)) or contains('abcd', substring($leader, 8, 1))
          or (some $extent in $fields[@tag = '300']/marc:subfield[@code = 'a'] ! lower-case(.),
                   $word in ('sheet', 'broadside', 'card', 'poster', 'feuille ', 'blatt') satisfies contains($extent, $word))]"/>
  </xsl:function>

  <xsl:function name="b:is-archival" as="xs:boolean">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:sequence select="substring($record/marc:leader[1], 7, 1) eq 'p' or substring($record/marc:leader[1], 9, 1) eq 'a'"/>
  </xsl:function>

  <!-- What the leader, 008, and each 006 and 007 say together, by the id of their record: the same keys
       as b:coded has. Neighbouring records share most of it, so each record and field is worked out once. -->
  <xsl:variable name="b:coded-records" as="map(xs:string, map(*))">
    <xsl:variable name="kinds" as="map(*)*">
      <xsl:for-each-group select="$r:records[m:format(.) eq 'bibliographic']" composite="yes" group-by="
          string-join(b:circumstances(.), ' '), b:codes('LDR', marc:leader[1]), b:codes('008', r:control(., '008')),
          marc:controlfield[@tag = '006' or @tag = '007'] ! (string(@tag), string())">
        <xsl:variable name="circumstances" select="tokenize(current-grouping-key()[1])"/>
        <xsl:sequence select="map {'records': current-group(), 'fields': r:fixed-fields(.) ! map {'field': ., 'circumstances': $circumstances,
            'key': string-join((?tag, ?id, $circumstances, '', b:codes(?tag, ?text)), '|')}}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="results" as="map(xs:string, map(*))">
      <xsl:map>
        <xsl:for-each-group select="$kinds?fields" group-by="?key">
          <xsl:map-entry key="current-grouping-key()" select="b:coded('bibliographic', ?field, ?circumstances)"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:map>
      <xsl:for-each select="$kinds">
        <xsl:variable name="own" select="?fields ! $results(?key)"/>
        <xsl:variable name="all" select="
            map {'Work': b:distinct($own?Work), 'Instance': b:distinct($own?Instance), 'Admin': $own?Admin, 'unused': $own?unused}"/>
        <xsl:sequence select="?records ! map:entry(generate-id(), $all)"/>
      </xsl:for-each>
    </xsl:map>
  </xsl:variable>

  <!-- All of a fixed field that b:coded looks at. -->
  <xsl:function name="b:codes" as="xs:string+">
    <xsl:param name="tag" as="xs:string"/>
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="
        if ($tag eq 'LDR') then (substring($text, 7, 3), substring($text, 18, 3))
        else if ($tag eq '008') then (substring($text, 19, 17), substring($text, 39)) else string($text)"/>
  </xsl:function>

  <!-- 006, 007 and 008 often say the same. -->
  <xsl:function name="b:distinct" as="element()*">
    <xsl:param name="properties" as="element()*"/>
    <xsl:for-each-group select="$properties" group-by="concat(name(), (*/@rdf:about, .)[1])">
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- What one of r:fixed-fields says: the properties of each part, and the positions that gave nothing. -->
  <xsl:function name="b:coded" as="map(*)">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="field" as="map(*)"/>
    <xsl:param name="circumstances" as="xs:string*"/>
    <xsl:variable name="id" as="xs:string" select="$field?id"/>
    <xsl:variable name="text" as="xs:string" select="$field?text"/>
    <xsl:variable name="hits" as="map(*)*" select="$field?positions[value] ! b:hits($id, ., substring($text, @start + 1, @length))"/>
    <xsl:variable name="read" select="$hits ! r:position-name($field?tag, ?position)"/>
    <xsl:variable name="times" select="$field[?id = 'visual-materials'] ! substring(?text, 19, 3)[p:is-digits(.)][. ne '000']
        ! r:literal('bf:duration', concat('PT', xs:integer(.), 'M'), r:datatype('duration'))"/>
    <xsl:variable name="parts" as="map(*)*">
      <xsl:for-each-group select="$hits[not(?unless = $circumstances)]" group-by="?part">
        <xsl:variable name="properties" as="element()*">
          <xsl:for-each-group select="current-group()" group-by="?statement">
            <xsl:sequence select="b:coded-statement(?value, ?name)"/>
          </xsl:for-each-group>
        </xsl:variable>
        <xsl:sequence select="map {string(current-grouping-key()): $properties}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="map:merge(($parts, map {'Work': $times, 'Instance': $times,
        'unused': r:unread-positions($kind, $field)[not(. = $read or $times and . = ('006/01', '008/18'))]}),
        map {'duplicates': 'combine'})"/>
  </xsl:function>

  <!-- The values in the definitions that fit the text at one position of a material. -->
  <xsl:function name="b:hits" as="map(*)*" _cache="{$p:memo}">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="position" as="element(position)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
        for $code in if ($position/@each) then string-to-codepoints($text)[. ne 32] ! codepoints-to-string(.) else $text[.],
            $value in key('b:value', ($code, '*'[translate($code, ' |nuz', '')]) ! concat($id, '|', $position/@start, '|', .), $r:vocabularies)
        return map {'value': $value, 'position': $position, 'name': $position/value[@code = $code][1]/string(@name),
          'unless': tokenize($value/../@unless), 'part': string($value/../@part),
          'statement': $value/../@property || ($value/@term, generate-id($position) || $code)[1]}"/>
  </xsl:function>

  <xsl:variable name="b:rda-lists" as="map(xs:string, xs:string)" select="map {
      'carriers': 'carrier-types', 'contentTypes': 'content-types', 'mediaTypes': 'media-types'}"/>

  <!-- $name is that of the code. It labels a term in French, or one that has no label of its own. -->
  <xsl:function name="b:coded-statement" as="element()?" _cache="{$p:memo}">
    <xsl:param name="value" as="element(value)"/>
    <xsl:param name="name" as="xs:string?"/>
    <xsl:variable name="row" select="$value/.."/>
    <xsl:variable name="list" select="string($row/@list)"/>
    <xsl:variable name="own" select="$value/@term ! key('b:term', $list || '|' || .)[1]/string(@label)"/>
    <xsl:variable name="label" select="
        if (not($value/@term)) then $name
        else ($b:rda-lists($list) ! p:code-name(., $value/@term), $own[$lang eq 'en' or $list eq 'genreForms'],
              $name[not($value/@shared)], $own)[1]"/>
    <xsl:variable name="statement" select="
        if ($row/@class) then r:resource($row/@property, $row/@class, $value/@term ! b:term-iri($list, .), $label)
        else r:literal($row/@property, $label, ())"/>
    <xsl:sequence select="
        if ($row/@within) then b:node(tokenize($row/@within)[1], tokenize($row/@within)[2], $statement) else $statement"/>
  </xsl:function>

  <xsl:function name="b:term-iri" as="xs:string">
    <xsl:param name="list" as="xs:string"/>
    <xsl:param name="term" as="xs:string"/>
    <xsl:sequence select="concat('http://id.loc.gov/', if ($list eq 'genreForms') then 'authorities/' else 'vocabulary/', $list, '/', $term)"/>
  </xsl:function>

  <!-- A property whose value is a term of one of the lists, with its label. -->
  <xsl:function name="b:term" as="element()" _cache="{$p:memo}">
    <xsl:param name="property" as="xs:string"/>
    <xsl:param name="class" as="xs:string"/>
    <xsl:param name="list" as="xs:string"/>
    <xsl:param name="term" as="xs:string"/>
    <xsl:sequence select="
        r:resource($property, $class, b:term-iri($list, $term), key('b:term', $list || '|' || $term, $r:vocabularies)[1]/@label)"/>
  </xsl:function>

  <xsl:variable name="b:statuses" as="map(xs:string, element())" select="map:merge(
      $r:vocabularies/*/list[@id = 'mstatus']/term ! map:entry(string(@id), b:term('bf:status', 'bf:Status', 'mstatus', @id)))"/>

  <xsl:variable name="b:form-classes" as="map(xs:string, xs:string)" select="map {
      'a': 'bf:Microform', 'b': 'bf:Microform', 'c': 'bf:Microform', 'd': 'bf:Print', 'r': 'bf:Print',
      'f': 'bf:Tactile', 'o': 'bf:Electronic', 'q': 'bf:Electronic', 's': 'bf:Electronic'}"/>

  <!-- The form of item in 008. -->
  <xsl:function name="b:form" as="xs:string">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:sequence select="
        substring(r:control($record, '008'), if (contains('efgkor', substring($record/marc:leader[1], 7, 1))) then 30 else 24, 1)"/>
  </xsl:function>

  <xsl:function name="b:form-class" as="xs:string?">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:sequence select="$b:form-classes(b:form($record))"/>
  </xsl:function>

  <xsl:function name="b:language" as="element()*" _cache="{$p:memo}">
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:sequence select="r:language-codes($texts) ! r:listed('bf:language', 'bf:Language', 'languages', .)"/>
  </xsl:function>

  <!-- Codes from another list than MARC's, which $2 names. -->
  <xsl:function name="b:language-of" as="element()*">
    <xsl:param name="subfield" as="element(marc:subfield)"/>
    <xsl:sequence select="
        if (not($subfield/../@ind2 = '7')) then b:language($subfield)
        else b:node('bf:language', 'bf:Language', (r:literal('bf:code', m:trim($subfield), ()), b:source(r:values($subfield/.., '2')[1], ())))"/>
  </xsl:function>

  <xsl:key name="b:language-name" match="list[@id = 'languages']/value" use="lower-case(@name)"/>

  <!-- Languages by name, as in a heading's $l. -->
  <xsl:function name="b:named-languages" as="element()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:for-each select="tokenize($text, ' &amp; ')">
      <xsl:variable name="codes" select="key('b:language-name', lower-case(.), $b:english-codes)/@code"/>
      <xsl:sequence select="r:resource('bf:language', 'bf:Language', $codes[count($codes) eq 1] ! r:code-iri('languages', .), .)"/>
    </xsl:for-each>
  </xsl:function>

  <!-- By subfield of 041: the term of resourceComponents, and whether that accompanies the Work. -->
  <xsl:variable name="b:components" as="map(xs:string, xs:string)" select="map {
      'b': 'sum', 'e': 'lib', 'f': 'toc', 'g': 'amt', 'h': 'otx', 'i': 'int', 'j': 'sub', 'k': 'itr',
      'm': 'amt', 'n': 'olb', 'p': 'cap', 'q': 'aud', 'r': 'vis', 't': 'tav', 'd': 'stx'}"/>

  <!-- The language of a summary, a libretto or the original is not that of the Work itself. -->
  <xsl:template match="languages" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="r:subfields($field, 'ad') ! b:language-of(.)"/>
    <xsl:for-each select="r:subfields($field, 'bdefghijkmnpqrt')[b:language-of(.)]">
      <xsl:variable name="details" select="
          r:property('rdf:type', r:code-iri('resourceComponents', $b:components(string(@code)))), b:language-of(.)"/>
      <xsl:sequence select="
          .[@code != 'd'] ! b:node('bf:note', 'bf:Note', ($details, r:literal('bf:noteType', b:subfield-name($field, @code), ()))),
          .[contains('bdefgt', @code)] ! b:node('bf:accompaniedBy', 'bf:Work', $details)"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="associated-languages" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="r:subfields($field, 'a') ! b:language-of(.), r:values($field, 'l') ! b:named-languages(.)"/>
  </xsl:template>

</xsl:stylesheet>
