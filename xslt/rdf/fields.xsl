<?xml version="1.0" encoding="UTF-8"?>
<!-- Hands a record's fields to the model, and gathers what it says of them. -->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:p="urn:marcxml-tools:private"
    xmlns:r="urn:marcxml-tools:private:rdf"
    exclude-result-prefixes="#all">

  <!--
    A field's property elements. Import a model and match a field in this mode to remap it.
    Where a record gives several resources, <m:about part="Instance"> sends properties to another.
  -->
  <xsl:mode name="m:rdf" on-no-match="deep-skip"/>

  <!-- An 880 goes with its partner. -->
  <xsl:function name="r:mapped-fields" as="element(marc:datafield)*">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:sequence select="$record/marc:datafield[not(@tag = '880') or @r:lone]"/>
  </xsl:function>

  <!-- An r:field for each of those. The result may hold a node twice, and need not be in document
       order, so it is read with ! and not with /. -->
  <xsl:function name="r:said" as="element(r:field)*">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:sequence select="r:said-of(r:mapped-fields($record))"/>
  </xsl:function>

  <!-- Each has the field's properties, and the institution in its $5. One tree is cheaper than many. -->
  <xsl:function name="r:said-of" as="element(r:field)*">
    <xsl:param name="fields" as="element(marc:datafield)*"/>
    <xsl:variable name="all" as="element(r:said)">
      <r:said>
        <xsl:for-each select="$fields">
          <r:field tag="{@tag}">
            <xsl:if test="marc:subfield[@code = '5'] and p:definition(.)[subfield/@code = '5']">
              <xsl:attribute name="holder" select="normalize-space(marc:subfield[@code = '5'][1])"/>
            </xsl:if>
            <xsl:choose>
              <xsl:when test="@ind1 = '0' and r:may-be-private(.)">
                <xsl:attribute name="private"/>
              </xsl:when>
              <xsl:otherwise>
                <xsl:apply-templates select="." mode="m:rdf"/>
              </xsl:otherwise>
            </xsl:choose>
          </r:field>
        </xsl:for-each>
      </r:said>
    </xsl:variable>
    <xsl:sequence select="$all/r:field"/>
  </xsl:function>

  <!-- Whether a first indicator 0 means that the field is private. -->
  <xsl:function name="r:may-be-private" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="$field/@tag = ('361', '541', '542', '561', '583')
        and ($field/@tag = '361' or m:format($field/..) = ('bibliographic', 'holdings'))"/>
  </xsl:function>

  <!-- The properties of the record's main resource. -->
  <xsl:function name="r:about" as="element()*">
    <xsl:param name="said" as="element(r:field)*"/>
    <xsl:sequence select="$said ! *[not(self::m:about or self::r:*)]"/>
  </xsl:function>

  <!-- The properties of another of its resources. -->
  <xsl:function name="r:about" as="element()*">
    <xsl:param name="said" as="element(r:field)*"/>
    <xsl:param name="part" as="xs:string"/>
    <xsl:sequence select="$said ! m:about[@part = $part] ! *[not(self::r:*)]"/>
  </xsl:function>

  <!-- A field, then its 880s. -->
  <xsl:function name="r:scripts" as="element()+">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="if ($field/marc:subfield[@code = '6']) then ($field, m:alternates($field)) else $field"/>
  </xsl:function>

  <!-- The record, or a copy in which each 880 that no field claims is an ordinary field. -->
  <xsl:function name="r:with-lone-880s-retagged" as="element(marc:record)">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:param name="iri" as="xs:string"/>
    <xsl:variable name="lone" as="element()*" select="$record/marc:datafield[@tag = '880'][not(p:partner(.))]"/>
    <xsl:choose>
      <xsl:when test="$lone">
        <xsl:variable name="copy">
          <marc:record r:iri="{$iri}" r:original="{generate-id($record)}">
            <xsl:copy-of select="$record/@type, $record/* except $lone"/>
            <xsl:for-each select="$lone">
              <marc:datafield tag="{m:tag(.)}" r:lone="">
                <xsl:copy-of select="@ind1, @ind2, *"/>
              </marc:datafield>
            </xsl:for-each>
          </marc:record>
        </xsl:variable>
        <xsl:sequence select="$copy/*"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$record"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
