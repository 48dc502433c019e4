<?xml version="1.0" encoding="UTF-8"?>
<!--
  A record's schema.org description as JSON-LD, for a web page. Import ../display/library.xsl beside it.
  It has no template for the document, and mints no IRI: the page is the description's address.
-->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:p="urn:marcxml-tools:private"
    xmlns:r="urn:marcxml-tools:private:rdf"
    xmlns:s="urn:marcxml-tools:private:schema"
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:schema="https://schema.org/"
    exclude-result-prefixes="#all">

  <xsl:import href="../rdf/library.xsl"/>
  <xsl:include href="thing.xsl"/>

  <!-- Nothing for a record that the model doesn't cover. The text holds no <, > or &, and so is
       safe within a script element. -->
  <xsl:function name="p:json-ld" as="xs:string?">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:if test="m:format($record) = ('bibliographic', 'authority', 'community')">
      <xsl:variable name="whole" select="r:with-lone-880s-retagged($record, '')"/>
      <xsl:variable name="class" select="r:class($whole)"/>
      <xsl:sequence select="concat('{&quot;@context&quot;:&quot;https://schema.org&quot;,',
          s:merged($class, s:members($whole, $class)), '}')"/>
    </xsl:if>
  </xsl:function>

  <!-- What is said of a record's thing. A member is the JSON text of one statement: "name":value. -->
  <xsl:function name="s:members" as="xs:string*">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:param name="class" as="xs:string"/>
    <xsl:sequence select="(r:about(r:said($record)), s:coded($record, $class)) ! s:member(.)"/>
  </xsl:function>

  <!-- schema.org's context reads the strings of url and sameAs as IRIs. -->
  <xsl:function name="s:member" as="xs:string?">
    <xsl:param name="property" as="element()"/>
    <xsl:sequence select="$property ! (
        if (self::rdf:type) then tokenize(@rdf:resource, '/')[last()] ! s:text-member('@type', ., ())
        else if (not(self::schema:*)) then ()
        else if (*) then s:object-member(local-name(), local-name(*[1]), *[1]/* ! s:member(.))
        else if (@xml:lang) then s:text-member(local-name(), ., @xml:lang)
        else s:text-member(local-name(), (@rdf:resource, .)[1], ()))"/>
  </xsl:function>

  <xsl:function name="s:text-member" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="language" as="attribute()?"/>
    <xsl:sequence select="
        if ($language)
        then concat('&quot;', $name, '&quot;:{&quot;@value&quot;:&quot;', s:escaped($text),
                    '&quot;,&quot;@language&quot;:&quot;', s:escaped($language), '&quot;}')
        else concat('&quot;', $name, '&quot;:&quot;', s:escaped($text), '&quot;')"/>
  </xsl:function>

  <xsl:function name="s:object-member" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="class" as="xs:string"/>
    <xsl:param name="members" as="xs:string*"/>
    <!-- Most objects have only a name, and so nothing to merge. -->
    <xsl:sequence select="
        if (count($members) eq 1 and not(starts-with($members, '&quot;@')))
        then concat('&quot;', $name, '&quot;:{&quot;@type&quot;:&quot;', $class, '&quot;,', $members, '}')
        else concat('&quot;', $name, '&quot;:{', s:merged($class, $members), '}')"/>
  </xsl:function>

  <!-- The inside of an object. The values of one name make an array. -->
  <xsl:function name="s:merged" as="xs:string">
    <xsl:param name="class" as="xs:string"/>
    <xsl:param name="members" as="xs:string*"/>
    <xsl:variable name="merged" as="xs:string+">
      <xsl:for-each-group select="concat('&quot;@type&quot;:&quot;', $class, '&quot;'), $members"
          group-by="substring-before(., ':')">
        <xsl:sequence select="
            if (empty(current-group()[2])) then .
            else let $values := distinct-values(current-group()) ! substring-after(., ':')
                 return if ($values[2]) then concat(current-grouping-key(), ':[', string-join($values, ','), ']') else ."/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="string-join($merged, ',')"/>
  </xsl:function>

  <!-- xml-to-json would leave < as it is. Of the controls, XML has only those that become spaces. -->
  <xsl:function name="s:escaped" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="normalize-space($text)
        ! (if (contains(., '&quot;') or contains(., '\')) then replace(., '[\\&quot;]', '\\$0') else .)
        ! (if (contains(., '&amp;')) then replace(., '&amp;', '\\u0026') else .)
        ! (if (contains(., '&lt;') or contains(., '&gt;')) then replace(replace(., '&lt;', '\\u003c'), '&gt;', '\\u003e') else .)"/>
  </xsl:function>

</xsl:stylesheet>
