<?xml version="1.0" encoding="UTF-8"?>
<!-- Dates, from control fields, coded subfields and headings. -->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:p="urn:marcxml-tools:private"
    xmlns:r="urn:marcxml-tools:private:rdf"
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    exclude-result-prefixes="#all">

  <!-- 008/00-05 as an xsd:date. MARC began in 1968, which settles the century. -->
  <xsl:function name="r:entered" as="xs:string?">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:sequence select="r:control($record, '008')
        ! concat(if (substring(., 1, 2) ge '68') then '19' else '20',
                 substring(., 1, 2), '-', substring(., 3, 2), '-', substring(., 5, 2))[. castable as xs:date]"/>
  </xsl:function>

  <!-- 005 as an xsd:dateTime. -->
  <xsl:function name="r:changed" as="xs:string?">
    <xsl:param name="record" as="element(marc:record)"/>
    <xsl:sequence select="r:control($record, '005')
        ! concat(substring(., 1, 4), '-', substring(., 5, 2), '-', substring(., 7, 2), 'T', substring(., 9, 2),
                 ':', substring(., 11, 2), ':', substring(., 13, 2))[. castable as xs:dateTime]"/>
  </xsl:function>

  <!-- rdf:datatype for an XML Schema type, such as 'date'. -->
  <xsl:function name="r:datatype" as="attribute(rdf:datatype)" _cache="{$p:memo}">
    <xsl:param name="type" as="xs:string"/>
    <xsl:attribute name="rdf:datatype" select="'http://www.w3.org/2001/XMLSchema#' || $type"/>
  </xsl:function>

  <!-- A coded date, with the hyphens that the basic form of ISO 8601 leaves out. -->
  <xsl:function name="r:coded-date" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="replace(replace(m:trim($text),
        '^([0-9]{4})(0[1-9]|1[0-2])([0-3][0-9])$', '$1-$2-$3'), '^([0-9]{4})(0[1-9]|1[0-2])$', '$1-$2')"/>
  </xsl:function>

  <!-- The same, only if it is a plain year, month or day. -->
  <xsl:function name="r:iso-date" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="$text ! r:coded-date(.)
        [. castable as xs:date or . castable as xs:gYearMonth or matches(., '^-?[0-9]{4}$')]"/>
  </xsl:function>

  <!-- The first and the last year of "1861-1865", "1914-18", "79" or "1971-". Words such as "B.C."
       or "approximately" change the meaning, and give none. -->
  <xsl:function name="r:years" as="xs:string*">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:analyze-string select="r:unbracketed($text)" regex="^([0-9]{{1,4}})( ?[-–] ?([0-9]{{1,4}})?)?$">
      <xsl:matching-substring>
        <xsl:variable name="first" select="format-integer(xs:integer(regex-group(1)), '0000')"/>
        <xsl:variable name="last" select="regex-group(3)"/>
        <xsl:sequence select="$first,
            if (not(regex-group(2))) then $first
            else $last[.] ! (substring($first, 1, 4 - string-length(.)) || .)[. ge $first]"/>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <!-- A property with a date in the Extended Date/Time Format, which writes an unknown digit as X. -->
  <xsl:function name="r:edtf" as="element()?">
    <xsl:param name="property" as="xs:string"/>
    <xsl:param name="date" as="xs:string?"/>
    <xsl:sequence select="r:literal($property, $date, $r:edtf-type)"/>
  </xsl:function>

  <xsl:variable name="r:edtf-type" as="attribute()">
    <xsl:attribute name="rdf:datatype" select="'http://id.loc.gov/datatypes/edtf'"/>
  </xsl:variable>

  <!-- yyyymmddhhmm+hhmm, or the start of it, with hyphens for unknown digits, in EDTF. -->
  <xsl:function name="r:formatted-date" as="xs:string?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string select="$text" regex="{'^([0-9][0-9-]{3})(0[1-9]|1[0-2]|--)?(0[1-9]|[12][0-9]|3[01]|--)?'
        || '(([01][0-9]|2[0-3])([0-5][0-9])?(([+-][01][0-9])([0-5][0-9]))?)?-*$'}">
      <xsl:matching-substring>
        <xsl:variable name="day" select="replace(
            string-join(((1 to 3) ! regex-group(.))[.] ! translate(., '-', 'X'), '-'), '(-XX)+$', '')"/>
        <xsl:sequence select="$day || concat('T', regex-group(5), ':', (regex-group(6)[.], '00')[1], ':00',
            regex-group(8), regex-group(9)[.] ! (':' || .))[regex-group(4) and $day castable as xs:date]"/>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <!-- A $b or $c of 045. EDTF has a year 0, so 300 B.C. is -0299. -->
  <xsl:function name="r:era-date" as="xs:string?">
    <xsl:param name="subfield" as="element(marc:subfield)"/>
    <xsl:variable name="text" select="m:trim($subfield)"/>
    <xsl:variable name="date" select="r:formatted-date(substring($text, 2))"/>
    <xsl:sequence select="
        if ($subfield/@code = 'c') then $text[matches(., '^[1-9][0-9]{4,14}$')] ! ('Y-' || xs:integer(.) - 1)
        else if (starts-with($text, 'd')) then $date
        else $date[starts-with($text, 'c')][matches(., '^[0-9]{4}')]
             ! (format-number(1 - xs:integer(substring(., 1, 4)), '0000') || substring(., 5))"/>
  </xsl:function>

  <!-- Two codes of 045 $a, as a span. From e on, a letter is a century and a digit a decade.
       b, c and d are the millennia before, and their digits count centuries down. -->
  <xsl:function name="r:time-period" as="xs:string?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:if test="matches($text, '^([a-y][0-9-]){2}$')">
      <xsl:variable name="ends" select="
          for $code in (substring($text, 1, 2), substring($text, 3)) return
            let $letter := string-to-codepoints(substring($code, 1, 1)) - 101, $digit := substring($code, 2) return
            if ($letter ge 0) then format-integer($letter, '00') || translate($digit, '-', 'X') || 'X'
            else if ($letter eq -4) then ''
            else concat('-', -1 - $letter, translate($digit, '0123456789-', '9876543210X'), 'XX')"/>
      <xsl:sequence select="string-join(distinct-values($ends), '/')[.]"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
