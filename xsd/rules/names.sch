<?xml version="1.0" encoding="UTF-8"?>
<!-- The parts of personal, corporate and meeting names: their marks, their dates, and their type. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:x="urn:marcxml-tools:schematron">
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>

  <!-- The marks within a name come from the cataloguing rules, which a bibliographic record tells
       by Leader/18. A name from the vocabulary in $2 is punctuated as that vocabulary has it. -->
  <rule abstract="true" id="read-name-mark">
    <extends rule="read-mark-before"/>
    <extends rule="read-omitted"/>
    <let name="form" value="substring(../../marc:leader[1], 19, 1)"/>
    <let name="exempt" value="$unjudged or $omitted or $format = 'bibliographic' and $form != 'a' and $form != 'i'
        or boolean(../marc:subfield[@code = '2']) or boolean(preceding-sibling::*[@code = 't'][1])"/>
  </rule>

  <!-- An open date takes no comma, nor does an addition in parentheses. -->
  <pattern abstract="true" id="personal-name" x:reads="field">
    <rule context="$own-fields[@ind1 != '3']/marc:subfield[@code = 'q' or contains('cde', @code)
        and preceding-sibling::*[1][substring(., string-length()) != ',']]">
      <extends rule="read-name-mark"/>
      <assert test="@code = 'q' or $mark = ',' or $mark = '-' or starts-with(normalize-space(), '(')
          or $spaced-mark = ',&quot;'
          or not(contains('abcdeq', $previous-code)) or $exempt"
        flag="namePunctuation" diagnostics="findings.name-comma"/>
      <assert test="@code != 'q' or contains(., '(') or contains(., ')') or $exempt"
        flag="namePunctuation" diagnostics="findings.fuller-form"/>
    </rule>
  </pattern>

  <!-- The relator term is $e of a corporate name and $j of a meeting name. -->
  <pattern abstract="true" id="corporate-name" x:reads="field">
    <rule context="$own-fields/marc:subfield[contains('cdej', @code)]
        [preceding-sibling::*[1][substring(., string-length()) != ',']]">
      <extends rule="read-name-mark"/>
      <let name="relator" value="contains(' 10e 11j', concat(' ', substring(../@tag, 2), @code))"/>
      <assert test="not($relator) or $mark = ',' or $mark = '-' or $exempt"
        flag="namePunctuation" diagnostics="findings.name-comma"/>
      <assert test="not(contains(' nd nc dc', concat(' ', $previous-code, @code)))
          or $spaced-mark = ' :' or $mark = ',' or $mark = ')' or $exempt"
        flag="namePunctuation" diagnostics="findings.meeting-colon"/>
    </rule>
  </pattern>

  <pattern abstract="true" id="personal-dates" x:reads="field">
    <rule context="$own-fields/marc:subfield[@code = 'd'
        or @code = 'a' and (contains(., ', 1') or contains(., ', 2'))]">
      <let name="birth" value="substring-before(., '-')"/>
      <let name="death" value="translate(substring-after(., '-'), '.,', '')"/>
      <assert test="@code = 'a' or not(number($death) &lt; number($birth) and number($death) > 999)"
        flag="dateMismatch" diagnostics="findings.life-dates"/>
      <assert test="@code = 'd' or ../marc:subfield[@code = 'd']
          or not(contains(translate(., '123456789', '000000000'), ', 0000-'))"
        flag="miscodedSubfield" diagnostics="findings.uncoded-dates"/>
    </rule>
  </pattern>

  <pattern id="period-after-dates" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '100' or @tag = '600' or @tag = '700' or @tag = '800']
        /marc:subfield[@code = 'd'][contains(., '.,')]">
      <assert test="not(number(substring-after(substring-before(., '.,'), '-')) > 0)"
        flag="doubledPunctuation" diagnostics="findings.period-after-dates"/>
    </rule>
  </pattern>

  <!-- Names in other scripts are inverted with no comma, so an 880 is left alone. -->
  <pattern abstract="true" id="personal-name-type" x:position="ind1" x:reads="field">
    <rule context="$own-fields[@ind1 = '0' or @ind1 = '1']
        [@ind1 = '0' or marc:subfield[@code = 'b' or @code = 'a' and not(contains(., ', '))]]">
      <let name="name" value="normalize-space(marc:subfield[@code = 'a'][1])"/>
      <let name="inverted" value="substring-after($name, ', ')
          and contains($upper, substring(substring-after($name, ', '), 1, 1))"/>
      <let name="numbered" value="boolean(marc:subfield[@code = 'b'])"/>
      <assert test="@ind1 = '0' or not($numbered)" flag="indicatorMismatch" x:value="@ind1"
        diagnostics="findings.numeration"/>
      <assert test="@ind1 = '1' or $numbered or not($inverted) or contains(substring-before($name, ', '), ' ')"
        flag="indicatorMismatch" x:value="@ind1" x:suggestion="'1'" diagnostics="findings.inverted-forename"/>
      <assert test="$numbered or $inverted or not(contains(concat(translate($name, '.,', ''), ';'), ' family;'))"
        flag="indicatorMismatch" x:value="@ind1" x:suggestion="'3'" diagnostics="findings.family-name"/>
      <!-- A surname of two words may stand alone, but then as a rule with a title in $c.
           A see-from form is given as it was found. -->
      <assert test="@ind1 = '0' or $numbered or contains($name, ',') or not(contains($name, ' '))
          or marc:subfield[@code = 'c'] or @tag = '400' or contains($name, ' family') or contains($name, '(')
          or not(contains($upper, substring($name, 1, 1)))
          or not(contains($upper, substring(substring-after($name, ' '), 1, 1)))"
        flag="indicatorMismatch" role="notice" x:value="@ind1" diagnostics="findings.direct-order"/>
    </rule>
  </pattern>

  <pattern abstract="true" id="corporate-name-type" x:position="ind1" x:reads="field">
    <rule context="$own-fields[@ind1 = '0' or @ind1 = '2' and marc:subfield[@code = 'q' or @code = 'b']]">
      <let name="name" value="normalize-space(translate(marc:subfield[@code = 'a'][1], '.', ''))"/>
      <let name="under-place" value="substring(@tag, 2) = '11' and boolean(marc:subfield[@code = 'q'])"/>
      <assert test="not($under-place)" flag="indicatorMismatch" x:value="@ind1" x:suggestion="'1'"
        diagnostics="findings.meeting-under-place"/>
      <assert test="@ind1 = '2' or $under-place
          or not(marc:subfield[@code = 'a'][not(contains(., ',') or contains(., '('))])"
        flag="indicatorMismatch" x:value="@ind1" diagnostics="findings.not-inverted"/>
      <assert test="@ind1 = '0' or $under-place or not($name = 'Great Britain'
          or contains($countries-terms, concat(';', translate($name, $upper, $lower), '=')))"
        flag="indicatorMismatch" x:value="@ind1" x:suggestion="'1'" diagnostics="findings.jurisdiction"/>
    </rule>
  </pattern>
</schema>
