<?xml version="1.0" encoding="UTF-8"?>
<!-- Parts of a record that must agree with each other. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:x="urn:marcxml-tools:schematron">
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>

  <pattern id="main-entry" x:formats="bibliographic" x:reads="tags 100 110 111 130">
    <rule context="marc:datafield[@tag = '245'][@ind1 = '1']">
      <assert test="../marc:datafield[@tag = '100' or @tag = '110' or @tag = '111' or @tag = '130'][1]"
        flag="mainEntryMismatch" x:position="ind1" x:value="@ind1" x:suggestion="0"
        diagnostics="findings.no-main-entry"/>
    </rule>
  </pattern>

  <pattern id="traced-series" x:formats="bibliographic" x:reads="tags 800 810 811 830">
    <rule context="marc:datafield[@tag = '490'][@ind1 = '1']">
      <assert test="../marc:datafield[@tag = '800' or @tag = '810' or @tag = '811' or @tag = '830'][1]"
        flag="seriesMismatch" x:position="ind1" x:value="@ind1" diagnostics="findings.untraced-series"/>
    </rule>
  </pattern>

  <!-- The language of a sound recording is in $d. Codes that name no one language agree with any. -->
  <pattern id="language" x:formats="bibliographic" x:reads="041">
    <rule context="marc:controlfield[@tag = '008'][string-length() = 40]
        [../marc:datafield[@tag = '041']]">
      <let name="language" value="substring(., 36, 3)"/>
      <let name="given" value="../marc:datafield[@tag = '041'][@ind2 != '7']
          /marc:subfield[@code = 'a' or @code = 'd']"/>
      <let name="first" value="substring($given, 1, 3)"/>
      <let name="exempt" value="contains(';mul;zxx;und;sgn;', $language)
          or not(contains($languages, concat(';', $language, ';')))
          or not(contains($languages, concat(';', $first, ';')))"/>
      <let name="among" value="$given[contains(., $language)]"/>
      <assert test="$among or $exempt" flag="languageMismatch" x:position="35-37" x:value="$language"
        diagnostics="findings.language-not-in-041"/>
      <assert test="$first = $language or not($among) or $exempt" flag="languageMismatch" role="notice"
        x:position="35-37" x:value="$language" diagnostics="findings.language-not-first"/>
    </rule>
  </pattern>

  <!-- A date that is malformed, or not coded, is not compared. -->
  <pattern id="dates" x:formats="bibliographic" x:reads="field">
    <rule context="marc:controlfield[@tag = '008'][string-length() = 40]
        [translate(substring(., 7, 9), '123456789', '000000000') != 's0000    ']">
      <let name="type" value="substring(., 7, 1)"/>
      <let name="first" value="substring(., 8, 4)"/>
      <let name="second" value="substring(., 12, 4)"/>
      <let name="has-first" value="translate($first, '0123456789u', '') = ''"/>
      <let name="has-second" value="translate($second, '0123456789u', '') = ''"/>
      <assert test="$first != '    ' or not(contains('cdeikmpqrstu', $type))" flag="dateMismatch"
        x:position="07-10" x:value="$first" diagnostics="findings.date-needed"/>
      <assert test="not($type = 'b' and $has-first)" flag="dateMismatch"
        x:position="07-10" x:value="$first" diagnostics="findings.date-unwanted"/>
      <assert test="not($type = 'n' and $has-first) or $first = 'uuuu'" flag="dateMismatch"
        x:position="07-10" x:value="$first" diagnostics="findings.date-unknown"/>
      <assert test="$second != '    ' or $first = '    ' or not(contains('deikmpqrt', $type))"
        flag="dateMismatch" x:position="11-14" x:value="$second" diagnostics="findings.date-needed"/>
      <assert test="not($type = 's' and $has-second)" flag="dateMismatch"
        x:position="11-14" x:value="$second" diagnostics="findings.date-unwanted"/>
      <assert test="not($type = 'c' and ($has-second or $second = '    ')) or $second = '9999'"
        flag="dateMismatch" x:position="11-14" x:value="$second" diagnostics="findings.date-current"/>
      <assert test="not($type = 'd' and $second = '9999')" flag="dateMismatch"
        x:position="11-14" x:value="$second" diagnostics="findings.date-ceased"/>
      <assert test="not($type = 'u' and ($has-second or $second = '    ')) or $second = 'uuuu'"
        flag="dateMismatch" x:position="11-14" x:value="$second" diagnostics="findings.date-unknown"/>
      <assert test="not($type = 'e' and (substring($second, 1, 2) > 12 or substring($second, 3) > 31))"
        flag="dateMismatch" x:position="11-14" x:value="$second" diagnostics="findings.date-detailed"/>
      <assert test="not(contains('dikmq', $type) and $has-second
          and translate($first, 'u', '0') > translate($second, 'u', '9'))"
        flag="dateMismatch" x:position="11-14" x:value="$second" diagnostics="findings.date-order"/>
    </rule>
  </pattern>

  <!-- Terms are known in English and French; one in another language passes. -->
  <pattern id="type-terms" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '336' or @tag = '337' or @tag = '338']
        [marc:subfield[@code = '2'][starts-with(., 'rda')]]/marc:subfield[@code = 'a' or @code = 'b']">
      <let name="terms" value="concat(
          substring($content-types-terms, 1 div (../@tag = '336')),
          substring($media-types-terms, 1 div (../@tag = '337')),
          substring($carrier-types-terms, 1 div (../@tag = '338')))"/>
      <let name="codes" value="../marc:subfield[@code = 'b'][contains($terms, concat('=', ., ';'))]"/>
      <let name="term" value="concat(';', translate(normalize-space(), $upper, $lower), '=')"/>
      <let name="expected" value="substring-before(substring-after($terms, $term), ';')"/>
      <assert test="@code = 'a' or contains($terms, concat('=', ., ';')) or not(normalize-space())"
        flag="undefinedCode" role="warning" diagnostics="findings.type-code"/>
      <assert test="@code = 'b' or not($expected) or count($codes) &lt; count(../marc:subfield[@code = 'a'])
          or $codes[contains($terms, concat($term, ., ';'))]"
        flag="termMismatch" diagnostics="findings.term-and-code"/>
    </rule>
  </pattern>

  <pattern id="type-source" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '336' or @tag = '337' or @tag = '338']
        /marc:subfield[@code = '2'][. = 'rdacontent' or . = 'rdamedia' or . = 'rdacarrier']">
      <let name="expected" value="substring-before(
          substring-after('336rdacontent;337rdamedia;338rdacarrier;', ../@tag), ';')"/>
      <assert test=". = $expected" flag="termMismatch" x:suggestion="$expected"
        diagnostics="findings.type-source"/>
    </rule>
  </pattern>

  <pattern id="kind-of-record" x:formats="authority"
    x:reads="100 110 111 130 147 148 150 151 155 162 180 181 182 185">
    <rule context="marc:controlfield[@tag = '008'][string-length() = 40]">
      <let name="kind" value="substring(., 10, 1)"/>
      <let name="heading" value="string(../marc:datafield[contains(
          ';100;110;111;130;147;148;150;151;155;162;180;181;182;185;', concat(';', @tag, ';'))]/@tag)"/>
      <assert test="not(contains('abcefg', $kind) and $heading >= 180)" flag="kindOfRecordMismatch"
        x:position="09" x:value="$kind" x:suggestion="'d'" diagnostics="findings.kind-established"/>
      <assert test="not(contains('efg', $kind) and $heading &lt; 147)" flag="kindOfRecordMismatch"
        x:position="09" x:value="$kind" diagnostics="findings.kind-subject"/>
      <assert test="not($kind = 'd' and $heading &lt; 180)" flag="kindOfRecordMismatch"
        x:position="09" x:value="$kind" diagnostics="findings.kind-subdivision"/>
    </rule>
  </pattern>
</schema>
