<?xml version="1.0" encoding="UTF-8"?>
<!-- Publication, production, distribution and manufacture, from 26X, 008 and 044. -->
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
    exclude-result-prefixes="#all">

  <!-- The class and the statement for each second indicator of 264. -->
  <xsl:variable name="b:activities" as="map(xs:string, xs:string)" select="map {
      '0': 'Production', '1': 'Publication', '2': 'Distribution', '3': 'Manufacture'}"/>

  <xsl:function name="b:activity" as="xs:string?">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="
        if ($field/@tag = '260') then (if (r:subfields($field, 'b')) then 'Publication' else b:origin($field/..))
        else $field[not(@ind2 = '4')] ! ($b:activities(string(@ind2)), 'Publication')[1]"/>
  </xsl:function>

  <!-- A manuscript was made, and not published. -->
  <xsl:function name="b:origin" as="xs:string">
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="if (substring($record/marc:leader[1], 7, 1) = ('d', 'f', 't')) then 'Production' else 'Publication'"/>
  </xsl:function>

  <!-- The field that the date and place of 008 go with. -->
  <xsl:function name="b:main-provision" as="element()?" _cache="{$p:memo}">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:variable name="all" select="$record/marc:datafield[@tag = '260' or @tag = '264' and not(@ind2 = '4')][r:subfields(., 'abc')]"/>
    <xsl:sequence select="
        if (not($all[2])) then $all
        else let $fit := $all[not(b:is-of-original(.))] return ($fit[b:activity(.) eq 'Publication'], $fit, $all)[1]"/>
  </xsl:function>

  <!-- Where 008 dates a reproduction or a release, a field with some other year tells of the original. -->
  <xsl:function name="b:is-of-original" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="text" select="r:control($field/.., '008')"/>
    <xsl:sequence select="substring($text, 7, 1) = ('p', 'r')
        and not(contains($field, substring-before(substring($text, 8, 4) || 'u', 'u')))
        and exists(r:subfields($field, 'c')[matches(., $b:any-year)])"/>
  </xsl:function>

  <!-- The years that can't be of the Islamic, Jewish or Thai calendar. -->
  <xsl:variable name="b:any-year" as="xs:string" static="yes" select="'(1[5-9]|20)[0-9]{2}'"/>

  <!-- What 008 and 044 add to that field. If they give it no date, a plain year in $c does. -->
  <xsl:function name="b:main-details" as="element()*">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="dated" select="$field[not(b:is-of-original(.))] ! b:coded-date(..)"/>
    <xsl:sequence select="$dated, b:coded-places($field/..),
        $field[not($dated/self::bf:date)] ! r:values(., 'c')[1] ! translate(., '[]', '')[matches(., '^' || $b:any-year || '$')] ! r:edtf('bf:date', .)"/>
  </xsl:function>

  <xsl:template match="provision" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="activity" select="b:activity($field)"/>
    <xsl:choose>
      <xsl:when test="$activity">
        <xsl:sequence select="b:provision($field, $activity, 'abc',
            $field[. is b:main-provision(..)] ! b:main-details(.))"/>
        <xsl:sequence select="$field[@tag = '260'] ! b:provision(., 'Manufacture', 'efg', ())"/>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="r:each('bf:copyrightDate', $field, 'c')"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- $codes are those of the place, the agent and the date. -->
  <xsl:function name="b:provision" as="element()*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="class" as="xs:string"/>
    <xsl:param name="codes" as="xs:string"/>
    <xsl:param name="coded" as="element()*"/>
    <xsl:if test="r:subfields($field, $codes)">
      <bf:provisionActivity>
        <bf:ProvisionActivity>
          <xsl:sequence select="r:types('bf:' || $class), $coded"/>
          <xsl:for-each select="r:scripts($field) ! r:subfields(., $codes)">
            <xsl:variable name="text" as="xs:string" select="
                if ($codes eq 'efg' or contains(., '(') ne contains(., ')')) then r:unbracketed(.) else m:trim(.)"/>
            <xsl:if test="$text and not(r:is-placeholder($text))">
              <xsl:variable name="n" select="string-length(substring-before($codes, @code)) + 1"/>
              <xsl:sequence select="r:literal(('bflc:simplePlace', 'bflc:simpleAgent', 'bflc:simpleDate')[$n], r:balanced($text), r:script(..)),
                  .[$n eq 2 and .. is $field][$class ne 'Publication' or r:may-publish($text)]
                    ! r:resource('bf:agent', 'bf:Agent', (), translate($text, '[]', ''))"/>
            </xsl:if>
          </xsl:for-each>
          <xsl:sequence select="b:limits($field), $b:statuses?current[$field/@ind1 = '3' and not($coded/self::bf:status)]"/>
        </bf:ProvisionActivity>
      </bf:provisionActivity>
      <xsl:sequence select="r:labels(concat('bf:', lower-case($class), 'Statement'), $field, $codes)"/>
    </xsl:if>
  </xsl:function>

  <!-- A year of 008 in EDTF, which writes an unknown digit as X. -->
  <xsl:function name="b:year" as="xs:string?" _cache="{$p:memo}">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="translate($text, 'u', 'X')[matches(., '^[0-9][0-9X]{3}$')][not(. = ('9999', '0000'))]"/>
  </xsl:function>

  <!-- The date in 008. In an EDTF interval, ".." is an open end and nothing an unknown one. -->
  <xsl:function name="b:coded-date" as="element()*">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:variable name="text" select="r:control($record, '008')"/>
    <xsl:variable name="type" select="substring($text, 7, 1)"/>
    <xsl:variable name="first" select="b:year(substring($text, 8, 4))"/>
    <xsl:variable name="second" select="substring($text, 12, 4)"/>
    <xsl:sequence select="
        r:edtf('bf:date',
          if ($type = ('c', 'd', 'i', 'k', 'm', 'q', 'u') and ($first or b:year($second)) and not($first eq $second))
          then concat($first, '/', if ($second eq '9999') then '..' else b:year($second))
          else if ($type eq 'e') then (r:iso-date($first || $second), r:iso-date($first || substring($second, 1, 2)), $first)[1]
          else $first[$type ne 'b']),
        $b:statuses?current[$type eq 'c'], $b:statuses?ceased[$type eq 'd']"/>
  </xsl:function>

  <xsl:function name="b:coded-places" as="element()*">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:sequence select="b:country(substring(r:control($record, '008'), 16, 3)), $record/marc:datafield[@tag = '044'] ! b:countries(.)"/>
  </xsl:function>

  <xsl:function name="b:countries" as="element()*">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="r:subfields($field, 'abc')
        ! (.[@code = 'a'] ! b:country(.), m:trim(.)[. ne 'xx'] ! r:coded('bf:place', 'bf:Place', (), .))[1]"/>
  </xsl:function>

  <xsl:function name="b:country" as="element()?" _cache="{$p:memo}">
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="normalize-space(translate($code, '#^', ''))[p:code-name('countries', .)][. ne 'xx']
        ! r:listed('bf:place', 'bf:Place', 'countries', .)"/>
  </xsl:function>

  <!-- What 008 says that no 26X has taken. -->
  <xsl:template name="b:coded-provision">
    <xsl:variable name="text" select="r:control(., '008')"/>
    <xsl:variable name="type" select="substring($text, 7, 1)"/>
    <xsl:variable name="second" select="b:year(substring($text, 12, 4))"/>
    <xsl:variable name="main" select="b:main-provision(.)"/>
    <xsl:sequence select="
        .[not($main) or b:is-of-original($main)] ! b:bare-provision(b:origin(.), (b:coded-date(.), .[not($main)] ! b:coded-places(.))),
        r:edtf('bf:copyrightDate', $second[$type eq 't']),
        b:bare-provision('Production', r:edtf('bf:date', $second[$type eq 'p']))"/>
    <xsl:if test="$type eq 'r' and $second">
      <bf:reproductionOf>
        <bf:Instance><xsl:sequence select="b:bare-provision('Publication', r:edtf('bf:date', $second))"/></bf:Instance>
      </bf:reproductionOf>
    </xsl:if>
  </xsl:template>

  <xsl:function name="b:bare-provision" as="element(bf:provisionActivity)?">
    <xsl:param name="class" as="xs:string"/>
    <xsl:param name="details" as="element()*"/>
    <xsl:if test="$details">
      <bf:provisionActivity>
        <bf:ProvisionActivity><xsl:sequence select="r:types('bf:' || $class), $details"/></bf:ProvisionActivity>
      </bf:provisionActivity>
    </xsl:if>
  </xsl:function>

  <!-- The countries of 044 stand beside that of 008. -->
  <xsl:template match="countries" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:if test="b:countries($field)"><r:used/></xsl:if>
  </xsl:template>

  <!-- 263 is yyyymm, and was once yymm. -->
  <xsl:template match="projected" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="r:values($field, 'a') ! r:literal('bflc:projectedProvisionDate',
        (r:formatted-date(replace(., '^[7-9][0-9](0[1-9]|1[0-2])$', '19$0')), .)[1], ())"/>
  </xsl:template>

  <!-- codes are those of the first and of the last date. -->
  <xsl:template match="period" mode="r:row">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="first" select="r:subfields($field, substring(@codes, 1, 1))[1] ! r:coded-date(.)"/>
    <xsl:variable name="last" select="r:subfields($field, substring(@codes, 2))[1] ! r:coded-date(.)"/>
    <xsl:sequence select="r:literal(@property, $first || $last ! ('/' || .), ())"/>
  </xsl:template>

</xsl:stylesheet>
