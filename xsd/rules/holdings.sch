<?xml version="1.0" encoding="UTF-8"?>
<!-- Captions (853-855), the enumeration that they explain (863-865), and items (876-878).
     $8 ties them: the captions have a link number, the others that number and a sequence number. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:x="urn:marcxml-tools:schematron">
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>

  <pattern id="holdings-link" x:formats="holdings bibliographic" x:reads="shape">
    <rule context="marc:datafield[contains(';853;854;855;863;864;865;', concat(';', @tag, ';'))][marc:subfield]">
      <assert test="marc:subfield[contains('8', @code)]" flag="incompleteField" x:subfield="8"
        diagnostics="findings.no-holdings-link"/>
    </rule>
  </pattern>

  <!-- Captions that have no $8 are the one fault, so what may belong to them passes. -->
  <pattern id="captions" x:formats="holdings bibliographic" x:reads="853$8 854$8 855$8">
    <rule context="marc:datafield[@tag = '863' or @tag = '864' or @tag = '865']
        /marc:subfield[@code = '8'][1][number(substring(., 1, 1)) >= 0]">
      <let name="tag" value="concat('85', substring(../@tag, 3))"/>
      <let name="link" value="substring-before(concat(translate(., '\', '.'), '.'), '.')"/>
      <let name="typed" value="concat($link, '\')"/>
      <let name="linked" value="boolean(../../marc:datafield[@tag = $tag]
          [marc:subfield[@code = '8'][. = $link or starts-with(., $typed)]][1])"/>
      <assert test="$linked or ../../marc:datafield[@tag = $tag][not(marc:subfield[@code = '8'])][1]"
        flag="brokenLinkage" diagnostics="findings.no-captions"/>
      <assert test="contains(., '.') or not($linked)" flag="brokenLinkage" role="warning"
        diagnostics="findings.no-sequence"/>
    </rule>
  </pattern>

  <pattern id="uncaptioned-level" x:formats="holdings bibliographic" x:reads="853$8 854$8 855$8 863$8 864$8 865$8">
    <rule context="marc:datafield[@tag = '863' or @tag = '864' or @tag = '865']
        /marc:subfield[@code and contains('abcdefghijklm', @code)]">
      <let name="tag" value="concat('85', substring(../@tag, 3))"/>
      <let name="link" value="substring-before(../marc:subfield[@code = '8'][1], '.')"/>
      <let name="code" value="string(@code)"/>
      <assert test="not(../../marc:datafield[@tag = $tag][marc:subfield[@code = '8'] = $link][1]
          [not(marc:subfield[@code = $code])])"
        flag="incompleteField" diagnostics="findings.no-caption"/>
    </rule>
  </pattern>

  <pattern id="doubled-link" x:formats="holdings bibliographic" x:reads="853$8 854$8 855$8">
    <rule context="marc:datafield[@tag = '853' or @tag = '854' or @tag = '855']/marc:subfield[@code = '8'][1]">
      <let name="tag" value="string(../@tag)"/>
      <let name="link" value="string()"/>
      <assert test="not(../preceding-sibling::marc:datafield[@tag = $tag][marc:subfield[@code = '8'] = $link][1])"
        flag="brokenLinkage" role="warning" diagnostics="findings.doubled-link"/>
    </rule>
  </pattern>

  <pattern id="doubled-sequence" x:formats="holdings bibliographic" x:reads="863$8 864$8 865$8">
    <rule context="marc:datafield[@tag = '863' or @tag = '864' or @tag = '865']
        /marc:subfield[@code = '8'][1][contains(., '.')]">
      <let name="tag" value="string(../@tag)"/>
      <let name="link" value="string()"/>
      <assert test="not(../preceding-sibling::marc:datafield[@tag = $tag][1][marc:subfield[@code = '8'] = $link])"
        flag="brokenLinkage" role="warning" diagnostics="findings.doubled-sequence"/>
    </rule>
  </pattern>

  <pattern id="chronology" x:formats="holdings bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '863' or @tag = '864' or @tag = '865']
        /marc:subfield[@code = 'i'][string-length() = 9]">
      <assert test="not(number(substring-after(., '-')) &lt; number(substring(., 1, 4)))" flag="dateMismatch"
        diagnostics="findings.years-reversed"/>
    </rule>
  </pattern>

  <!-- In a bibliographic record, library systems use the $8 of an item for their own numbers. -->
  <pattern id="item-link" x:formats="holdings" x:reads="863$8 864$8 865$8 866$8 867$8 868$8 876$8 877$8 878$8">
    <rule context="marc:datafield[@tag = '876' or @tag = '877' or @tag = '878']
        /marc:subfield[@code = '8'][1][contains(., '.')]">
      <let name="tag" value="concat('86', translate(substring(../@tag, 3), '678', '345'))"/>
      <let name="textual" value="concat('86', substring(../@tag, 3))"/>
      <let name="link" value="substring-before(concat(., '\'), '\')"/>
      <assert test="../../marc:datafield[@tag = $tag or @tag = $textual][not(marc:subfield[@code = '8'])
            or marc:subfield[@code = '8'][starts-with(concat($link, '.'),
              concat(substring-before(concat(., '\'), '\'), '.'))]][1]"
        flag="brokenLinkage" diagnostics="findings.no-enumeration"/>
    </rule>
  </pattern>

  <pattern id="item-information" x:formats="holdings" x:position="18" x:reads="876# 877# 878#">
    <rule context="marc:leader[substring(., 19, 1) = 'n'][string-length() = 24]">
      <let name="item" value="string(../marc:datafield[@tag = '876' or @tag = '877' or @tag = '878'][1]/@tag)"/>
      <assert test="not($item)" flag="codeMismatch" x:value="'n'" x:suggestion="'i'"
        diagnostics="findings.item-information"/>
    </rule>
  </pattern>
</schema>
