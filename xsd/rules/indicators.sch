<?xml version="1.0" encoding="UTF-8"?>
<!-- Indicators that say what the subfields of their own field contradict. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:x="urn:marcxml-tools:schematron">
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>

  <!-- Since 2011, $h may repeat the language of an item that is no translation. -->
  <pattern id="translation" x:formats="bibliographic community" x:position="ind1" x:reads="field">
    <rule context="marc:datafield[@tag = '041'][marc:subfield[@code = 'h']][marc:subfield[contains('ad', @code)]]">
      <let name="first" value="string(marc:subfield[contains('ad', @code)][1])"/>
      <let name="original" value="string(marc:subfield[@code = 'h'][not(contains($first, .))]
          [not(. = ../marc:subfield[contains('adegj', @code)])][. != 'und' and . != 'mul'][1])"/>
      <assert test="@ind1 != '0' or not($original) or $first = 'mul'" flag="indicatorMismatch"
        x:value="@ind1" x:suggestion="'1'" diagnostics="findings.translated"/>
      <assert test="@ind1 != '1' or marc:subfield[not(number(@code) >= 0)][. != $first]
          or $first = 'mul' or $first = 'und' or string-length($first) != 3"
        flag="indicatorMismatch" x:value="@ind1" diagnostics="findings.not-translated"/>
    </rule>
  </pattern>

  <pattern id="access-method" x:position="ind1" x:reads="field">
    <rule context="marc:datafield[@tag = '856']
        [not(@ind1 = '4' and marc:subfield[starts-with(., 'http')])][number(@ind1) &lt; 5]">
      <let name="scheme" value="substring-before(marc:subfield[@code = 'u'][1], ':')"/>
      <let name="right" value="substring(substring-after(' mailto:0 ftp:1 telnet:2 http:4 https:4',
          concat(' ', $scheme, ':')), 1, 1)"/>
      <assert test="not($right) or @ind1 = $right or marc:subfield[@code = 'u'][2]" flag="indicatorMismatch"
        x:value="@ind1" x:suggestion="$right" diagnostics="findings.access-method"/>
    </rule>
  </pattern>

  <pattern id="display-text" x:formats="bibliographic" x:position="ind2" x:reads="shape">
    <rule context="marc:datafield[@tag = '246'][marc:subfield[@code = 'i']]">
      <assert test="not(number(@ind2) &lt; 9)" flag="indicatorMismatch" x:value="@ind2" x:suggestion="' '"
        diagnostics="findings.display-text"/>
    </rule>
  </pattern>

  <pattern id="contents-level" x:formats="bibliographic" x:position="ind2" x:reads="shape">
    <rule context="marc:datafield[@tag = '505']">
      <let name="enhanced" value="boolean(marc:subfield[@code = 'g' or @code = 'r' or @code = 't'])"/>
      <let name="basic" value="boolean(marc:subfield[@code = 'a'])"/>
      <assert test="not(@ind2 = ' ' and $enhanced) or $basic" flag="indicatorMismatch" x:value="@ind2"
        x:suggestion="'0'" diagnostics="findings.enhanced-contents"/>
      <assert test="not(@ind2 = '0' and $basic) or $enhanced" flag="indicatorMismatch" x:value="@ind2"
        x:suggestion="' '" diagnostics="findings.basic-contents"/>
    </rule>
  </pattern>

  <pattern id="citation-location" x:formats="bibliographic" x:position="ind1" x:reads="shape">
    <rule context="marc:datafield[@tag = '510'][marc:subfield[@code = 'c']]">
      <assert test="not(number(@ind1) &lt; 4)" flag="indicatorMismatch" x:value="@ind1" x:suggestion="'4'"
        diagnostics="findings.citation-location"/>
    </rule>
  </pattern>

  <pattern id="copyright-statement" x:formats="bibliographic" x:reads="shape">
    <rule context="marc:datafield[@tag = '264'][@ind2 = '4'][marc:subfield[@code = 'a' or @code = 'b']]">
      <let name="alone" value="not(marc:subfield[@code = 'b' or @code = 'c'])"/>
      <assert test="$alone" flag="indicatorMismatch" x:position="ind2" x:value="@ind2"
        diagnostics="findings.copyright-statement"/>
      <assert test="not($alone)" flag="miscodedSubfield" diagnostics="findings.uncoded-copyright"/>
    </rule>
  </pattern>

  <!-- 0 is for one date, 1 for several, and 2 for the two ends of a range. -->
  <pattern id="number-of-dates" x:formats="bibliographic" x:position="ind1" x:reads="shape">
    <rule context="marc:datafield[@tag = '033' or @tag = '045'][number(@ind1) &lt; 3]">
      <let name="count" value="count(marc:subfield[@code = 'a' and ../@tag = '033'
          or contains('bc', @code) and ../@tag = '045'])"/>
      <assert test="$count = 0 or @ind1 = '0' and $count = 1 or @ind1 != '0' and $count > 1"
        flag="indicatorMismatch" x:value="@ind1" diagnostics="findings.number-of-dates"/>
    </rule>
  </pattern>
</schema>
