<?xml version="1.0" encoding="UTF-8"?>
<!-- The text of fields, and the property elements that hold it. Their prefixes are declared here. -->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:p="urn:marcxml-tools:private"
    xmlns:r="urn:marcxml-tools:private:rdf"
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
    xmlns:bf="http://id.loc.gov/ontologies/bibframe/"
    xmlns:bflc="http://id.loc.gov/ontologies/bflc/"
    xmlns:dcterms="http://purl.org/dc/terms/"
    xmlns:foaf="http://xmlns.com/foaf/0.1/"
    xmlns:madsrdf="http://www.loc.gov/mads/rdf/v1#"
    xmlns:owl="http://www.w3.org/2002/07/owl#"
    xmlns:schema="https://schema.org/"
    xmlns:skos="http://www.w3.org/2004/02/skos/core#"
    exclude-result-prefixes="#all">

  <!-- The subfields that have one of these codes, and some text. -->
  <xsl:function name="r:subfields" as="element(marc:subfield)*">
    <xsl:param name="field" as="element()?"/>
    <xsl:param name="codes" as="xs:string"/>
    <xsl:sequence select="$field/marc:subfield[contains($codes, @code) and string(@code) and normalize-space()]"/>
  </xsl:function>

  <!-- Their texts, each without its closing punctuation. -->
  <xsl:function name="r:values" as="xs:string*">
    <xsl:param name="field" as="element()?"/>
    <xsl:param name="codes" as="xs:string"/>
    <xsl:sequence select="$field/marc:subfield[contains($codes, @code) and string(@code)] ! m:trim(.)[.]"/>
  </xsl:function>

  <xsl:function name="r:control" as="xs:string">
    <xsl:param name="record" as="element()?"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:sequence select="string($record/marc:controlfield[@tag = $tag][1])"/>
  </xsl:function>

  <!-- The display string of the subfields with these codes, or of the whole field. -->
  <xsl:function name="r:text" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="codes" as="xs:string?"/>
    <xsl:sequence select="
        if (not($codes)) then m:text($field)
        else let $subfields := r:subfields($field, $codes)
             return if ($subfields[2]) then m:text($field, $subfields) else p:clean($subfields[1])"/>
  </xsl:function>

  <xsl:function name="r:label" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="codes" as="xs:string?"/>
    <xsl:sequence select="
        if (not($codes)) then p:trimmed($field)
        else let $subfields := r:subfields($field, $codes)
             return if (empty($subfields)) then '' else if ($subfields[2]) then p:trimmed($field, $subfields) else m:trim($subfields)"/>
  </xsl:function>

  <!-- Part of a qualifier, such as "(Boston, Mass. :", without the parentheses around the whole. -->
  <xsl:function name="r:unbracketed" as="xs:string">
    <xsl:param name="text" as="item()?"/>
    <xsl:variable name="bare" select="m:trim($text)"/>
    <xsl:variable name="open" select="if (starts-with($bare, '(')) then substring($bare, 2) else $bare"/>
    <xsl:sequence select="
        if (ends-with($open, ')') and count(tokenize($open, '\)')) gt count(tokenize($open, '\(')))
        then substring($open, 1, string-length($open) - 1) ! (if (ends-with(., '.')) then . else m:trim(.))
        else if (matches($bare, '^\([^(]*\)')) then $bare else $open"/>
  </xsl:function>

  <!-- One pair of square brackets may enclose several subfields. Each gets its own. -->
  <xsl:function name="r:balanced" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
        if (contains($text, '[')) then $text || ']'[not(contains($text, ']'))]
        else '['[contains($text, ']')] || $text"/>
  </xsl:function>

  <!-- What a cataloguer writes for a place, a publisher or a date that is not known. -->
  <xsl:function name="r:is-placeholder" as="xs:boolean" _cache="{$p:memo}">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="bare" select="lower-case(translate($text, '[]().?: ', ''))"/>
    <xsl:sequence select="
        $bare = ('sl', 'sn', 'sd', 'sa', 'np', 'nd', 'oo', 'ov', 'oj', 'slsn', 'sineloco', 'sinenomine', 'unknown',
                 'бм', 'би', 'دم', 'دن', 'دت', 'חמ', 'חמו״ל', 'חמו&quot;ל')
        or (some $end in ('notidentified', 'nonidentifié', 'nonidentifiée', 'nichtermittelbar', 'noidentificado',
                          'noidentificada', 'publisherunknown', '不明', '不詳') satisfies ends-with($bare, $end))"/>
  </xsl:function>

  <!-- A statement of publication also holds sellers, distributors and printers, with words that say so. -->
  <xsl:function name="r:may-publish" as="xs:boolean" _cache="{$p:memo}">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="words" select="lower-case($text)"/>
    <xsl:sequence select="
        not(some $sign in ('for sale', 'sold by', 'distribut', 'available from', 'printed by', 'diffus', 'en vente', 'vertrieb', '発売', '販売')
            satisfies contains($words, $sign))
        or (some $sign in ('published', 'publishers', 'éditeur') satisfies contains($words, $sign))"/>
  </xsl:function>

  <!-- A property such as 'rdfs:label', with the text of a field and of each of its 880s. -->
  <xsl:function name="r:labels" as="item()*">
    <xsl:param name="property" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="codes" as="xs:string?"/>
    <xsl:if test="not($codes) or $field/marc:subfield[contains($codes, @code) or @code = '6']">
      <xsl:sequence select="r:scripts($field) ! r:literal($property, r:label(., $codes), r:script(.))"/>
    </xsl:if>
  </xsl:function>

  <!-- The same, once for each subfield. -->
  <xsl:function name="r:each" as="item()*">
    <xsl:param name="property" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="codes" as="xs:string"/>
    <xsl:if test="$field/marc:subfield[contains($codes, @code) or @code = '6']">
      <xsl:sequence select="r:scripts($field) ! r:subfields(., $codes) ! r:literal($property, m:trim(.), r:script(..))"/>
    </xsl:if>
  </xsl:function>

  <!-- A property with text for its value, or nothing where there is no text. -->
  <xsl:function name="r:literal" as="element()?">
    <xsl:param name="property" as="xs:string"/>
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="language-or-datatype" as="attribute()?"/>
    <xsl:if test="$text">
      <xsl:element name="{$property}">
        <xsl:sequence select="$language-or-datatype"/>
        <xsl:value-of select="$text"/>
      </xsl:element>
    </xsl:if>
  </xsl:function>

  <!-- A property with an IRI or a node element for its value, once for each. -->
  <xsl:function name="r:property" as="element()*">
    <xsl:param name="property" as="xs:string"/>
    <xsl:param name="values" as="item()*"/>
    <xsl:for-each select="$values">
      <xsl:element name="{$property}">
        <xsl:choose>
          <xsl:when test=". instance of element()"><xsl:sequence select="."/></xsl:when>
          <xsl:otherwise><xsl:attribute name="rdf:resource" select="."/></xsl:otherwise>
        </xsl:choose>
      </xsl:element>
    </xsl:for-each>
  </xsl:function>

  <!-- A property whose value is a resource of which we give the type, and perhaps a label. -->
  <xsl:function name="r:resource" as="element()?">
    <xsl:param name="property" as="xs:string"/>
    <xsl:param name="class" as="xs:string"/>
    <xsl:param name="iri" as="xs:string?"/>
    <xsl:param name="label" as="xs:string?"/>
    <xsl:if test="$iri or $label">
      <xsl:element name="{$property}">
        <xsl:element name="{$class}">
          <xsl:if test="$iri"><xsl:attribute name="rdf:about" select="$iri"/></xsl:if>
          <xsl:if test="$label"><rdfs:label><xsl:value-of select="$label"/></rdfs:label></xsl:if>
        </xsl:element>
      </xsl:element>
    </xsl:if>
  </xsl:function>

  <xsl:function name="r:types" as="element(rdf:type)*">
    <xsl:param name="classes" as="xs:string*"/>
    <xsl:for-each select="$classes">
      <rdf:type rdf:resource="{r:expand(.)}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- One IRI names the resource. With several, the resource is ours and points at each:
       to say that they are the same would be a statement about someone else's IRI. -->
  <xsl:function name="r:identity" as="node()*">
    <xsl:param name="iris" as="xs:string*"/>
    <xsl:param name="property" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="count($iris) eq 1"><xsl:attribute name="rdf:about" select="$iris"/></xsl:when>
      <xsl:otherwise><xsl:sequence select="r:property($property, $iris)"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
