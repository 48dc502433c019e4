<?xml version="1.0" encoding="UTF-8"?>
<!-- The Work, Instance and Item of a record, and what its leader says of them. -->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:r="urn:marcxml-tools:private:rdf"
    xmlns:b="urn:marcxml-tools:private:bibframe"
    xmlns:bf="http://id.loc.gov/ontologies/bibframe/"
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:bflc="http://id.loc.gov/ontologies/bflc/"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    exclude-result-prefixes="#all">

  <!-- By Leader/06, and by Leader/07. Outside an archive, a subunit is one piece of a collection. -->
  <xsl:variable name="b:content-classes" as="map(xs:string, xs:string+)" select="map {
      'a': 'bf:Text', 'c': 'bf:NotatedMusic', 'd': ('bf:NotatedMusic', 'bf:Manuscript'),
      'e': 'bf:Cartography', 'f': ('bf:Cartography', 'bf:Manuscript'), 'g': 'bf:MovingImage',
      'i': 'bf:NonMusicAudio', 'j': 'bf:MusicAudio', 'k': 'bf:StillImage', 'm': 'bf:Multimedia',
      'o': 'bf:Kit', 'p': 'bf:MixedMaterial', 'r': 'bf:Object', 't': ('bf:Text', 'bf:Manuscript')}"/>
  <xsl:variable name="b:level-classes" as="map(xs:string, xs:string)" select="map {
      'a': 'bf:Monograph', 'm': 'bf:Monograph', 'b': 'bf:Serial', 's': 'bf:Serial',
      'c': 'bf:Collection', 'd': 'bf:Collection', 'i': 'bf:Integrating'}"/>

  <xsl:template match="marc:record" mode="r:record">
    <xsl:variable name="said" select="r:said(.)"/>
    <xsl:variable name="leader" select="string(marc:leader[1])"/>
    <xsl:variable name="work" select="r:iri(., 'Work')"/>
    <xsl:variable name="instance" select="r:iri(., 'Instance')"/>
    <xsl:variable name="admin" select="r:iri(., 'AdminMetadata')"/>
    <xsl:variable name="coded" select="$b:coded-records((@r:original, generate-id())[1])"/>
    <bf:Work rdf:about="{$work}">
      <xsl:sequence select="r:types(($b:content-classes(substring($leader, 7, 1)),
          $b:level-classes(substring($leader, 8, 1))[substring($leader, 8, 1) ne 'd' or b:is-archival(current())]))"/>
      <xsl:copy-of copy-namespaces="no" select="r:about($said)"/>
      <xsl:sequence select="b:language(substring(r:control(., '008'), 36, 3)), $coded?Work"/>
      <bf:hasInstance rdf:resource="{$instance}"/>
      <bf:adminMetadata>
        <xsl:call-template name="r:admin">
          <xsl:with-param name="said" select="$said"/>
          <xsl:with-param name="iri" select="$admin"/>
          <xsl:with-param name="further" select="$coded?Admin,
              .[not(marc:datafield[@tag = '040']/marc:subfield/@code = 'a')] ! r:agency('bf:assigner', r:control(., '003'))"/>
        </xsl:call-template>
      </bf:adminMetadata>
    </bf:Work>
    <bf:Instance rdf:about="{$instance}">
      <xsl:sequence select="r:types(('bf:Archival'[substring($leader, 9, 1) eq 'a'], b:form-class(.)))"/>
      <bf:instanceOf rdf:resource="{$work}"/>
      <xsl:copy-of copy-namespaces="no" select="r:about($said, 'Instance')"/>
      <xsl:call-template name="b:coded-provision"/>
      <xsl:sequence select="$coded?Instance"/>
      <xsl:call-template name="b:copies">
        <xsl:with-param name="said" select="$said"/>
      </xsl:call-template>
      <bf:adminMetadata rdf:resource="{$admin}"/>
    </bf:Instance>
    <xsl:sequence select="r:keys(b:record-key(., '001'), $instance)"/>
    <xsl:call-template name="r:rest">
      <xsl:with-param name="said" select="$said"/>
      <xsl:with-param name="positions" select="$coded?unused"/>
    </xsl:call-template>
  </xsl:template>

  <!-- The record's own Item, and one for each other institution that a $5 names. -->
  <xsl:template name="b:copies">
    <xsl:param name="said" as="element(r:field)*"/>
    <xsl:variable name="record" select="."/>
    <xsl:variable name="ours" select="marc:datafield[@tag = '852'][last() eq 1] ! r:values(., 'a')"/>
    <xsl:for-each-group select="$said ! m:about[@part = 'Item'][*[not(self::r:*)]]" group-by="string(../@holder[not(. = $ours)])">
      <bf:hasItem>
        <bf:Item rdf:about="{r:iri($record, string-join(('Item', current-grouping-key()[.]), '-'))}">
          <bf:itemOf rdf:resource="{r:iri($record, 'Instance')}"/>
          <xsl:sequence select="r:agency('bf:heldBy', current-grouping-key())"/>
          <xsl:copy-of copy-namespaces="no" select="current-group() ! *[not(self::r:*)]"/>
        </bf:Item>
      </bf:hasItem>
    </xsl:for-each-group>
  </xsl:template>

  <!-- The key of the bibliographic record whose number is in this control field. -->
  <xsl:function name="b:record-key" as="xs:string?">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:sequence select="r:key('instance', normalize-space(r:control($record, '003')), normalize-space(r:control($record, $tag)))"/>
  </xsl:function>

  <xsl:template match="marc:record[m:format(.) eq 'holdings']" mode="r:record">
    <xsl:variable name="said" select="r:said(.)"/>
    <xsl:variable name="item" select="r:iri(., 'Item')"/>
    <xsl:variable name="number" select="normalize-space(r:control(., '004'))"/>
    <xsl:variable name="coded" select="b:coded('holdings', r:fixed-fields(.)[?tag eq '008'], ())"/>
    <bf:Item rdf:about="{$item}">
      <xsl:copy-of copy-namespaces="no" select="r:about($said), r:about($said, 'Item')"/>
      <xsl:sequence select="$coded?Item"/>
      <bf:adminMetadata>
        <xsl:call-template name="r:admin">
          <xsl:with-param name="said" select="$said"/>
          <xsl:with-param name="further" select="r:resource('bflc:encodingLevel', 'bflc:EncodingLevel', (), r:leader-name(., 17))"/>
        </xsl:call-template>
      </bf:adminMetadata>
    </bf:Item>
    <xsl:if test="$number">
      <r:link from="{$item}" tag="004" label="{$number}">
        <xsl:sequence select="r:keys(b:record-key(., '004'), ())"/>
        <r:forth><bf:itemOf rdf:resource=""/></r:forth>
        <r:back><bf:hasItem rdf:resource="{$item}"/></r:back>
        <r:stand-in>
          <xsl:variable name="known" select="r:mint('bibliographic', r:control(., '003'), $number)"/>
          <bf:Instance>
            <xsl:sequence select="
                if ($known) then r:about-attribute(r:part-iri($known, 'Instance'))
                else b:identifier('Local', $number, r:agency('bf:assigner', r:control(., '003')))"/>
          </bf:Instance>
        </r:stand-in>
      </r:link>
    </xsl:if>
    <xsl:call-template name="r:rest">
      <xsl:with-param name="said" select="$said"/>
      <xsl:with-param name="positions" select="$coded?unused"/>
    </xsl:call-template>
  </xsl:template>

  <!-- An IRI for what one field describes, where several statements must point at it. -->
  <xsl:function name="b:field-iri" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="r:iri($field/.., concat($name, $field/@tag, '-',
        ($b:ordinals(generate-id($field)), count($field/preceding-sibling::*[@tag = $field/@tag]) + 1)[1]))"/>
  </xsl:function>

  <!-- Counting for each field would be quadratic in a record with thousands of items. -->
  <xsl:variable name="b:ordinals" as="map(xs:string, xs:integer)">
    <xsl:map>
      <xsl:for-each-group select="$r:records[*[200]]/marc:datafield" group-by="generate-id(..) || @tag">
        <xsl:sequence select="current-group() ! map:entry(generate-id(), position())"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:variable>

  <!-- A property whose value is a blank node with these properties, if there are any. -->
  <xsl:function name="b:node" as="element()?">
    <xsl:param name="property" as="xs:string"/>
    <xsl:param name="class" as="xs:string"/>
    <xsl:param name="properties" as="element()*"/>
    <xsl:if test="$properties">
      <xsl:element name="{$property}">
        <xsl:element name="{$class}"><xsl:sequence select="$properties"/></xsl:element>
      </xsl:element>
    </xsl:if>
  </xsl:function>

  <!-- Which part of the resource ($3), and whose copy ($5), a field is about. -->
  <xsl:function name="b:limits" as="element()*">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="$field/marc:subfield[@code = '3' or @code = '5'] ! (
        if (@code = '5') then r:agency('bflc:applicableInstitution', .)
        else r:resource('bflc:appliesTo', 'bflc:AppliesTo', (), m:trim(.)))"/>
  </xsl:function>

</xsl:stylesheet>
