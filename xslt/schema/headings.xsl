<?xml version="1.0" encoding="UTF-8"?>
<!-- The people, bodies, events, works and subjects that headings name. Their IRIs go in sameAs. -->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:r="urn:marcxml-tools:private:rdf"
    xmlns:s="urn:marcxml-tools:private:schema"
    exclude-result-prefixes="#all">

  <xsl:function name="s:heading-class" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="
        if ($field/@tag = '688') then 'Thing'
        else if ($field/@tag = '181' or r:subdivisions($field)) then 'DefinedTerm'
        else if (r:is-name-title($field)) then 'CreativeWork'
        else ($s:classes(r:kind($field)), 'DefinedTerm')[1]"/>
  </xsl:function>

  <xsl:function name="s:same" as="item()*">
    <xsl:param name="field" as="element()"/>
    <xsl:if test="$field/marc:subfield[@code = '0' or @code = '1']">
      <xsl:sequence select="r:property('schema:sameAs', (r:thing-iris($field), r:authority-iris($field)))"/>
    </xsl:if>
  </xsl:function>

  <!-- What the subfields of a name say of its bearer. -->
  <xsl:function name="s:particulars" as="item()*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="class" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="$class eq 'Event'">
        <xsl:variable name="main" select="r:main-subfields($field)"/>
        <!-- A date in 046 is exact, where that of the heading is a year. -->
        <xsl:variable name="years" select="r:years($main[@code = 'd'][1])
            [not(starts-with($field/@tag, '1') and $field/../marc:datafield[@tag = '046']/r:subfields(., 'hs'))]"/>
        <xsl:sequence select="
            $main[@code = 'c'] ! s:node('schema:location', 'Place', r:literal('schema:name', r:unbracketed(.), ())),
            r:literal('schema:startDate', $years[1], ()), r:literal('schema:endDate', $years[2], ()),
            s:node('schema:organizer', 'Organization', r:each('schema:name', $field, 'u'))"/>
      </xsl:when>
      <xsl:when test="$class eq 'Person'">
        <xsl:variable name="name" select="$field[@ind1 = '1']/r:values(., 'a')[1][contains(., ', ')]"/>
        <xsl:sequence select="
            $name ! (r:literal('schema:familyName', substring-before(., ', '), ()),
                     r:literal('schema:givenName', substring-after(., ', '), ())),
            s:node('schema:affiliation', 'Organization', r:each('schema:name', $field, 'u'))"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <xsl:template match="heading" mode="r:row" name="s:heading">
    <xsl:param name="field" as="element()"/>
    <xsl:if test="$field is r:heading-field($field/..)">
      <xsl:sequence select="r:headings('schema:name', $field), s:same($field), s:particulars($field, r:class($field/..))"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="variant" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="$field[m:is-public(.)] ! r:headings('schema:alternateName', .)"/>
  </xsl:template>

  <!-- A linking entry that names another relationship is not the same thing. -->
  <xsl:template match="same" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:if test="every $code in r:values($field, '4') satisfies matches($code, '(EQ|(exact|close)Match)$')">
      <xsl:sequence select="r:headings('schema:alternateName', $field), s:same($field)"/>
    </xsl:if>
  </xsl:template>

  <!-- A meeting that acts is an Organization as well, for only those and people can. -->
  <xsl:function name="s:agent" as="item()?">
    <xsl:param name="property" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="is-free" select="$field/@tag = '720'"/>
    <xsl:variable name="class" select="
        if ($is-free) then (if ($field/@ind1 = '2') then 'Organization' else 'Person') else $s:classes(r:kind($field))"/>
    <xsl:variable name="names" select="if ($is-free) then r:labels('schema:name', $field, 'a') else r:names('schema:name', $field)"/>
    <xsl:sequence select="$names[1] ! s:node($property, $class,
        (r:types('schema:Organization'[$class eq 'Event']), $names, s:same($field), s:particulars($field, $class)))"/>
  </xsl:function>

  <!-- By format and relator, as a code or an English term. -->
  <xsl:variable name="s:roles" as="map(xs:string, map(xs:string, xs:string))" select="map {
      'bibliographic': map {
        'aut': 'author', 'author': 'author', 'cre': 'creator', 'creator': 'creator', 'cmp': 'creator', 'composer': 'creator',
        'edt': 'editor', 'editor': 'editor', 'trl': 'translator', 'translator': 'translator',
        'pbl': 'publisher', 'publisher': 'publisher', 'pro': 'producer', 'producer': 'producer',
        'spn': 'sponsor', 'sponsor': 'sponsor', 'fnd': 'funder', 'funder': 'funder'},
      'community': map {
        'orm': 'organizer', 'organizer': 'organizer', 'spn': 'sponsor', 'sponsor': 'sponsor',
        'fnd': 'funder', 'funder': 'funder', 'prf': 'performer', 'performer': 'performer',
        'spk': 'performer', 'speaker': 'performer'}}"/>

  <!-- A name with a title is a work, and only a second indicator 2 tells how it relates. -->
  <xsl:template match="agent" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="roles" select="distinct-values(.[not(@for = 'Service')]
        ! r:values($field, if (ends-with($field/@tag, '11')) then '4j' else '4e')
        ! $s:roles(m:format($field/..))(lower-case(if (contains(., '/')) then tokenize(., '/')[last()] else .)))
        [. ne 'editor' or r:kind($field) eq 'person']"/>
    <xsl:sequence select="
        if (r:is-name-title($field) and starts-with($field/@tag, '7') and not(@for))
        then $field[@ind2 = '2'] ! s:work('schema:hasPart', 'CreativeWork', .)
        else (if (exists($roles)) then $roles ! ('schema:' || .) else @property) ! s:agent(., $field)"/>
  </xsl:template>

  <xsl:function name="s:work" as="item()?">
    <xsl:param name="property" as="xs:string"/>
    <xsl:param name="class" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="s:node($property, $class, (r:headings('schema:name', $field), s:same($field)))"/>
  </xsl:function>

  <xsl:template match="work" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="s:work(@property, (@class, 'CreativeWork')[1], $field)"/>
  </xsl:template>

  <!-- A subdivided heading is a term, which is about the meeting or event that it starts with. -->
  <xsl:template match="subject" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="class" select="s:heading-class($field)"/>
    <xsl:sequence select="s:node(@property, $class, (
        r:headings('schema:name', $field), s:same($field), s:particulars($field, $class),
        $field[$class eq 'DefinedTerm' and @tag = ('611', '647')]
          ! s:node('schema:about', 'Event', (r:names('schema:name', .), s:particulars(., 'Event')))))"/>
  </xsl:template>

</xsl:stylesheet>
