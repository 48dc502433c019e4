<?xml version="1.0" encoding="UTF-8"?>
<!-- Subjects, genres and places, from 6XX and 75X. -->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:p="urn:marcxml-tools:private"
    xmlns:r="urn:marcxml-tools:private:rdf"
    xmlns:b="urn:marcxml-tools:private:bibframe"
    xmlns:madsrdf="http://www.loc.gov/mads/rdf/v1#"
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
    xmlns:bf="http://id.loc.gov/ontologies/bibframe/"
    xmlns:bflc="http://id.loc.gov/ontologies/bflc/"
    exclude-result-prefixes="#all">

  <!-- A 688 says that the type of its entity is not known, so it has none. -->
  <xsl:function name="b:subject-class" as="xs:string?">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="is-subdivided" as="xs:boolean"/>
    <xsl:sequence select="
        if ($field/@tag = '688') then ()
        else if ($field/@tag = ('655', '755')) then 'bf:GenreForm'
        else if ($field/@tag = ('662', '751', '752')) then 'bf:Place'
        else if ($is-subdivided) then 'bf:Topic'
        else if (r:is-name-title($field)) then 'bf:Hub'
        else if (r:is-name($field)) then b:agent-class($field)
        else ($b:classes(r:kind($field)), 'bf:Topic')[1]"/>
  </xsl:function>

  <!-- A heading is also a term of MADS/RDF, unless it names an agent, who is no term. -->
  <xsl:template match="subject" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="subfields" select="p:heading-subfields($field)"/>
    <xsl:variable name="subdivisions" select="tail($subfields)[@code = ('v', 'x', 'y', 'z')][normalize-space()]"/>
    <xsl:variable name="class" select="b:subject-class($field, exists($subdivisions))"/>
    <xsl:variable name="is-plain" as="xs:boolean" select="empty($field/marc:subfield[contains('ej01345', @code)])"/>
    <xsl:variable name="limits" select="if ($is-plain) then () else b:limits($field)"/>
    <xsl:variable name="identity" select="if ($is-plain) then () else b:identity($field, $class, exists($limits) or $class = 'bf:Hub')"/>
    <xsl:variable name="foreign" select="$identity[1][. instance of attribute()]"/>
    <xsl:variable name="roles" select="if ($is-plain) then () else b:relationships($field)"/>
    <xsl:variable name="own" select="if ($roles and not($foreign)) then b:field-iri($field, 'Subject') else ()"/>
    <xsl:variable name="scripts" select="r:scripts($field)"/>
    <xsl:variable name="headings" as="xs:string+" select="$scripts ! r:heading(.)"/>
    <xsl:variable name="type" select="
        if ($subdivisions) then 'ComplexSubject'
        else if ($field/@tag = ('662', '752')) then 'HierarchicalGeographic'
        else if (r:is-name($field)) then 'NameTitle'[$class = 'bf:Hub']
        else $class ! $r:mads-types(r:kind($field))"/>
    <xsl:if test="$headings != '' or $identity">
      <xsl:element name="{@property}">
        <xsl:element name="{($class, 'rdf:Description')[1]}">
          <xsl:if test="$own"><xsl:attribute name="rdf:about" select="$own"/></xsl:if>
          <xsl:sequence select="$identity, $limits"/>
          <xsl:for-each select="$scripts">
            <xsl:variable name="n" select="position()"/>
            <xsl:variable name="script" select="r:script(.)"/>
            <xsl:for-each select="$headings[$n][.]">
              <rdfs:label><xsl:sequence select="$script"/><xsl:value-of select="."/></rdfs:label>
              <xsl:if test="$type">
                <madsrdf:authoritativeLabel><xsl:sequence select="$script"/><xsl:value-of select="."/></madsrdf:authoritativeLabel>
              </xsl:if>
            </xsl:for-each>
          </xsl:for-each>
          <!-- Records give the IRI of a term to its subdivided headings too. -->
          <xsl:if test="$type and not($foreign and $subdivisions)"><rdf:type rdf:resource="http://www.loc.gov/mads/rdf/v1#{$type}"/></xsl:if>
          <xsl:variable name="vocabulary" select="r:source($field) ! b:vocabulary(., $field/@tag)"/>
          <xsl:sequence select="if ($type) then $vocabulary else $vocabulary[not($foreign)][self::bf:source]"/>
          <xsl:choose>
            <xsl:when test="$foreign"/>
            <xsl:when test="$subdivisions">
              <xsl:call-template name="b:components">
                <xsl:with-param name="main" select="$subfields[. &lt;&lt; $subdivisions[1]]"/>
                <xsl:with-param name="subdivisions" select="$subdivisions"/>
              </xsl:call-template>
            </xsl:when>
            <xsl:when test="$type = 'HierarchicalGeographic'"><xsl:sequence select="b:hierarchy($field)"/></xsl:when>
            <xsl:when test="$class = ('bf:Event', 'bf:Meeting')"><xsl:sequence select="b:occasion($field)"/></xsl:when>
            <xsl:when test="$class = 'bf:Hub'"><xsl:sequence select="b:hub-details($field, $field[r:is-name(.)])"/></xsl:when>
          </xsl:choose>
        </xsl:element>
      </xsl:element>
      <xsl:if test="$roles"><xsl:sequence select="b:relation($roles, ($own, string($foreign))[1])"/></xsl:if>
    </xsl:if>
  </xsl:template>

  <!-- The source of a heading, and the scheme that it is a member of. -->
  <xsl:function name="b:vocabulary" as="element()*" _cache="{$p:memo}">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:variable name="sources" select="b:term-source($code, $tag)"/>
    <xsl:sequence select="$sources,
        $sources/*/@rdf:about[contains(., '/authorities/')] ! r:resource('madsrdf:isMemberOfMADSScheme', 'madsrdf:MADSScheme', ., ())"/>
  </xsl:function>

  <xsl:variable name="b:place-types" as="map(xs:string, xs:string)" select="map {
      'a': 'Country', 'b': 'State', 'c': 'County', 'd': 'City', 'f': 'CitySection', 'g': 'Region', 'h': 'ExtraterrestrialArea'}"/>

  <xsl:function name="b:hierarchy" as="element(madsrdf:componentList)">
    <xsl:param name="field" as="element()"/>
    <madsrdf:componentList rdf:parseType="Collection">
      <xsl:for-each select="r:subfields($field, 'abcdfgh')">
        <xsl:element name="madsrdf:{$b:place-types(string(@code))}">
          <rdfs:label><xsl:value-of select="m:trim(.)"/></rdfs:label>
        </xsl:element>
      </xsl:for-each>
    </madsrdf:componentList>
  </xsl:function>

  <!-- A $0 right after a part is that part's, unless the only one stands at the end. -->
  <xsl:template name="b:components">
    <xsl:param name="main" as="element()+"/>
    <xsl:param name="subdivisions" as="element()+"/>
    <xsl:variable name="field" select="$main[1]/.."/>
    <xsl:variable name="parts-have-iris" select="
        exists($field/marc:subfield[@code = '0'][. >> $main[1] and . &lt;&lt; $subdivisions[last()]])"/>
    <madsrdf:componentList rdf:parseType="Collection">
      <xsl:for-each select="$main[last()], $subdivisions">
        <xsl:element name="madsrdf:{if (position() gt 1) then $r:mads-types(string(@code))
            else if (r:is-name-title($field)) then 'NameTitle' else $r:mads-types(r:kind($field))}">
          <xsl:if test="$parts-have-iris">
            <xsl:sequence select="r:about-attribute(following-sibling::*[1][@code = '0'] ! r:subfield-iri(.))"/>
          </xsl:if>
          <xsl:variable name="label" select="if (position() eq 1 and $main[2]) then p:trimmed($field, $main) else m:trim(.)"/>
          <rdfs:label><xsl:value-of select="$label"/></rdfs:label>
          <madsrdf:authoritativeLabel><xsl:value-of select="$label"/></madsrdf:authoritativeLabel>
        </xsl:element>
      </xsl:for-each>
    </madsrdf:componentList>
  </xsl:template>

  <!-- By the second indicator of 653. -->
  <xsl:variable name="b:keyword-classes" as="map(xs:string, xs:string)" select="map {
      '1': 'bf:Person', '2': 'bf:Organization', '3': 'bf:Meeting', '4': 'bf:Temporal', '5': 'bf:Place', '6': 'bf:GenreForm'}"/>

  <xsl:template match="keywords" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="alternates" select="m:alternates($field)"/>
    <xsl:for-each select="r:subfields($field, 'a')">
      <xsl:variable name="n" select="position()"/>
      <xsl:element name="{if ($field/@ind2 = '6') then 'bf:genreForm' else 'bf:subject'}">
        <xsl:element name="{($b:keyword-classes(string($field/@ind2)), 'bf:Topic')[1]}">
          <xsl:sequence select="r:types('bflc:Uncontrolled'),
              (., $alternates ! r:subfields(., 'a')[$n]) ! r:literal('rdfs:label', m:trim(.), r:script(..)), b:limits($field)"/>
        </xsl:element>
      </xsl:element>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
