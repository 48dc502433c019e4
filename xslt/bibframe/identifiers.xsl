<?xml version="1.0" encoding="UTF-8"?>
<!-- Standard numbers and control numbers, and the lists that they and other values are from. -->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:p="urn:marcxml-tools:private"
    xmlns:r="urn:marcxml-tools:private:rdf"
    xmlns:b="urn:marcxml-tools:private:bibframe"
    xmlns:bf="http://id.loc.gov/ontologies/bibframe/"
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
    exclude-result-prefixes="#all">

  <!-- By tag and first indicator, or by $2. -->
  <xsl:variable name="b:identifier-classes" as="map(xs:string, xs:string)" select="map {
      '0240': 'Isrc', '0241': 'Upc', '0242': 'Ismn', '0243': 'Ean', '0244': 'Sici',
      '0280': 'AudioIssueNumber', '0281': 'MatrixNumber', '0282': 'MusicPlate', '0283': 'MusicPublisherNumber',
      '0284': 'VideoRecordingNumber', '0285': 'PublisherNumber', '0286': 'MusicDistributorNumber',
      'ansi': 'Ansi', 'doi': 'Doi', 'eidr': 'Eidr', 'gtin-14': 'Gtin14Number', 'hdl': 'Hdl', 'isan': 'Isan',
      'isni': 'Isni', 'iso': 'Iso', 'istc': 'Istc', 'iswc': 'Iswc', 'urn': 'Urn'}"/>

  <!-- valid and invalid are the codes of the numbers, if not $a and $z. assigner is the code of
       the subfield that names who gave the number, and agency is who always does. -->
  <xsl:template match="identifier" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="row" select="."/>
    <xsl:variable name="invalid" select="string((@invalid, 'z')[1])"/>
    <xsl:variable name="source" select="r:values($field[not(@tag = ('022', '023'))], '2')[1]"/>
    <xsl:for-each select="r:subfields($field, (@valid, 'a')[1] || $invalid)">
      <xsl:variable name="text" select="p:clean(.)"/>
      <xsl:variable name="details" as="element()*">
        <xsl:sequence select="
            .[contains($invalid, @code)] ! $b:statuses(if (@code = 'y') then 'incorrect' else 'cancinv'),
            r:subfields($field, 'q') ! r:literal('bf:qualifier', r:unbracketed(.), ()),
            $row/@assigner ! r:values($field, .) ! r:resource('bf:assigner', 'bf:Agent', (), .),
            $row/@agency ! r:agency('bf:assigner', .),
            $field[@tag = ('020', '024')] ! r:values(., 'c') ! r:literal('bf:acquisitionTerms', ., ()),
            $field[@tag = '024'] ! r:values(., 'd') ! r:resource('bf:note', 'bf:Note', (), .),
            $field[@tag = '017'] ! r:subfields(., 'd') ! r:literal('bf:date', r:coded-date(.), ()),
            if ($field/@tag = '016') then r:agency('bf:assigner', ($source, 'CaOONL'[$field/@ind1 = ' '])[1]) else (),
            b:source($source, 'nationalbibschemes'[$field/@tag = '015'])"/>
      </xsl:variable>
      <xsl:sequence select="
          if ($field/@tag = ('014', '035') or $field/@tag = '016' and not($row/@class)) then b:control-number($text, $details)
          else if ($field/@tag = '020') then b:isbn($text, $details)
          else b:identifier(($row/@class, $b:identifier-classes($field/@tag || $field/@ind1),
                             $b:identifier-classes(lower-case($source)), 'Identifier')[1], m:trim($text), $details)"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="b:identifier" as="element(bf:identifiedBy)?">
    <xsl:param name="class" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="details" as="element()*"/>
    <xsl:if test="$value">
      <bf:identifiedBy>
        <xsl:element name="bf:{$class}">
          <rdf:value><xsl:value-of select="$value"/></rdf:value>
          <xsl:sequence select="$details"/>
        </xsl:element>
      </bf:identifiedBy>
    </xsl:if>
  </xsl:function>

  <!-- Before there was a $q, what qualifies an ISBN followed it in $a, or stood there alone. -->
  <xsl:function name="b:isbn" as="element()?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="details" as="element()*"/>
    <xsl:variable name="number" select="replace($text, '^([0-9][0-9-]{7,}[0-9Xx])[ (.:;].*$', '$1')"/>
    <xsl:sequence select="
        if (starts-with($text, '(') and not(matches($text, '[0-9]{4}'))) then r:resource('bf:note', 'bf:Note', (), $text)
        else b:identifier('Isbn', m:trim($number),
          (r:literal('bf:qualifier', r:unbracketed(substring-after($text, $number)), ()), $details))"/>
  </xsl:function>

  <!-- A number after the code of its agency, as in 035 and $w. -->
  <xsl:function name="b:control-number" as="element()?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="details" as="element()*"/>
    <xsl:variable name="agency" select="$text[starts-with(., '(')] ! substring-before(substring(., 2), ')')[.]"/>
    <xsl:variable name="number" select="normalize-space(if ($agency) then substring-after($text, ')') else $text)"/>
    <xsl:sequence select="
        b:identifier(if ($agency = 'OCoLC') then 'OclcNumber' else if ($agency = 'DLC') then 'Lccn' else 'Local',
                     $number, (r:agency('bf:assigner', $agency), $details))"/>
  </xsl:function>

  <xsl:template match="fingerprint" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="b:identifier('Fingerprint', r:text($field, @codes), b:source(r:values($field, '2')[1], ()))"/>
  </xsl:template>

  <!-- 037: where to get the resource, and by what number. -->
  <xsl:template match="acquisition" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="details" select="r:labels('rdfs:label', $field, 'b'),
        r:values($field, 'a') ! b:identifier('StockNumber', ., ()), r:each('bf:acquisitionTerms', $field, 'c'),
        r:values($field, 'fgn') ! r:resource('bf:note', 'bf:Note', (), .)"/>
    <xsl:sequence select="if (empty($details)) then () else b:node('bf:acquisitionSource', 'bf:AcquisitionSource', ($details, b:limits($field)))"/>
  </xsl:template>

  <!-- The list or vocabulary with this code: by the prefix table, and by one of the lists of id.loc.gov. -->
  <xsl:function name="b:source" as="element(bf:source)*" _cache="{$p:memo}">
    <xsl:param name="code" as="xs:string?"/>
    <xsl:param name="list" as="xs:string?"/>
    <xsl:if test="$code">
      <xsl:variable name="known" select="r:known-scheme($code)"/>
      <xsl:variable name="listed" select="$list ! r:registered(., $code)[
          if ($list eq 'subjectSchemes') then not($known or r:registered('genreFormSchemes', $code)) else not(. = $known)]"/>
      <xsl:for-each select="if ($known or $listed) then ($known, $listed) else ''">
        <bf:source>
          <bf:Source>
            <xsl:sequence select="r:about-attribute(.), $known ! r:literal('rdfs:label', (p:code-name('term-sources', $code), $code)[1], ())"/>
            <bf:code><xsl:value-of select="$code"/></bf:code>
          </bf:Source>
        </bf:source>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

  <!-- The vocabulary of a field's terms. -->
  <xsl:function name="b:term-source" as="element(bf:source)*">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="r:source($field) ! b:term-source(., $field/@tag)"/>
  </xsl:function>

  <xsl:function name="b:term-source" as="element(bf:source)*">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:sequence select="b:source($code,
        if ($tag = ('380', '655', '755') and r:registered('genreFormSchemes', $code)) then 'genreFormSchemes' else 'subjectSchemes')"/>
  </xsl:function>

</xsl:stylesheet>
