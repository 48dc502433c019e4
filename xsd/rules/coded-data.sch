<?xml version="1.0" encoding="UTF-8"?>
<!-- Data that is coded for programs to read: coordinates, spans of time and runs of codes. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:x="urn:marcxml-tools:schematron">
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>

  <!-- A field that repeats one of them has that one finding. -->
  <pattern id="four-coordinates" x:formats="bibliographic authority" x:reads="shape">
    <rule context="marc:datafield[@tag = '034'][marc:subfield[@code and contains('defg', @code)]]">
      <assert test="count(marc:subfield[@code and contains('defg', @code)]) >= 4" flag="incompleteField"
        diagnostics="findings.four-coordinates"/>
    </rule>
  </pattern>

  <!-- MARC 21 leaves the form open, so only values that begin with a hemisphere are judged. Without
       a decimal point, they have three digits of degrees, and then two each of minutes and seconds. -->
  <pattern id="coordinate" x:formats="bibliographic authority" x:reads="field">
    <rule context="marc:datafield[@tag = '034']/marc:subfield[@code = 'd' or @code = 'e' or @code = 'f' or @code = 'g']
        [contains('EWNS', substring(., 1, 1))][number(substring(., 2)) >= 0]">
      <let name="is-latitude" value="@code = 'f' or @code = 'g'"/>
      <let name="digits" value="normalize-space(substring-before(concat(substring(., 2), '.'), '.'))"/>
      <let name="placed" value="contains('NS', substring(., 1, 1)) = $is-latitude"/>
      <let name="whole" value="string-length($digits) = 7 or string-length($digits) = 5 or string-length($digits) = 3"/>
      <assert test="$placed" flag="patternMismatch" role="warning" diagnostics="findings.hemisphere"/>
      <assert test="not($placed) or not($whole) and contains(., '.') or $whole
          and not(number(substring($digits, 1, 3)) > 360 - 270 * number($is-latitude)
            or number(substring($digits, 4, 2)) > 60 or number(substring($digits, 6, 2)) > 60)"
        flag="patternMismatch" role="warning" diagnostics="findings.coordinate"/>
    </rule>
  </pattern>

  <!-- A map may cross the 180th meridian, so its longitudes are not compared. -->
  <pattern id="latitudes" x:formats="bibliographic authority" x:reads="field">
    <rule context="marc:datafield[@tag = '034']/marc:subfield[@code = 'f'][1][string-length() = 8]">
      <let name="south" value="string(../marc:subfield[@code = 'g'][1][string-length() = 8])"/>
      <assert test="contains(concat(., $south), '.')
          or not(number(translate(., 'NS', '0-')) &lt; number(translate($south, 'NS', '0-')))"
        flag="miscodedSubfield" role="warning" diagnostics="findings.latitudes"/>
    </rule>
  </pattern>

  <!-- Birth and death, the start and end of a body, and those of a work or of activity. -->
  <pattern id="coded-span" x:formats="authority" x:reads="field">
    <rule context="marc:datafield[@tag = '046']/marc:subfield[@code = 'g' or @code = 'l' or @code = 'r' or @code = 't']">
      <let name="opening" value="translate(@code, 'glrt', 'fkqs')"/>
      <let name="start" value="string(../marc:subfield[@code = $opening][1])"/>
      <assert test="not(translate(concat(substring(., 1, 4), substring($start, 1, 4)), '123456789', '000000000') = '00000000'
          and number(substring(., 1, 4)) &lt; number(substring($start, 1, 4)))"
        flag="dateMismatch" diagnostics="findings.coded-span"/>
    </rule>
  </pattern>

  <pattern id="doubled-code" x:reads="field">
    <rule context="marc:datafield[@tag = '041' or @tag = '043' or @tag = '044']
        /marc:subfield[position() > 1][normalize-space()]">
      <let name="code" value="string(@code)"/>
      <assert test="not(preceding-sibling::*[@code = $code] = .)" flag="duplicateField" role="notice"
        diagnostics="findings.doubled-code"/>
    </rule>
  </pattern>

  <!-- Books have two runs of up to four codes, for their illustrations and the nature of their contents. -->
  <rule abstract="true" id="check-code-run">
    <let name="codes" value="translate($run, ' ', '')"/>
    <let name="packed" value="substring(concat($codes, '    '), 1, 4)"/>
    <assert test="$run = $packed or translate($codes, 'abcdefghijklmnopqrstuvwxyz256', '')" flag="codeMismatch" role="notice"
      x:value="$run" x:suggestion="$packed" diagnostics="findings.code-run"/>
  </rule>

  <pattern id="illustration-codes" x:formats="bibliographic" x:position="18-21" x:reads="field">
    <rule context="marc:controlfield[@tag = '008'][string-length() = 40]
        [../marc:leader[1][contains('at', substring(., 7, 1)) and contains('acdm', substring(., 8, 1))]]">
      <let name="run" value="substring(., 19, 4)"/>
      <extends rule="check-code-run"/>
    </rule>
  </pattern>

  <pattern id="contents-codes" x:formats="bibliographic" x:position="24-27" x:reads="field">
    <rule context="marc:controlfield[@tag = '008'][string-length() = 40]
        [../marc:leader[1][contains('at', substring(., 7, 1)) and contains('acdm', substring(., 8, 1))]]">
      <let name="run" value="substring(., 25, 4)"/>
      <extends rule="check-code-run"/>
    </rule>
  </pattern>
</schema>
