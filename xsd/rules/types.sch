<?xml version="1.0" encoding="UTF-8"?>
<!-- Content, media and carrier types (336 to 338): in themselves, and against the leader, 007 and 008.
     Terms are known in English and French; one in another language passes. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:x="urn:marcxml-tools:schematron">
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>

  <!-- A list of terms has entries such as ;text=txt; -->
  <rule abstract="true" id="read-term">
    <let name="terms" value="concat(
        substring($content-types-terms, 1, 99999 * number(../@tag = '336')),
        substring($media-types-terms, 1, 99999 * number(../@tag = '337')),
        substring($carrier-types-terms, 1, 99999 * number(../@tag = '338')))"/>
    <let name="term" value="concat(';', translate(normalize-space(), $upper, $lower), '=')"/>
    <let name="expected" value="substring-before(substring-after($terms, $term), ';')"/>
  </rule>

  <pattern id="type-terms" x:formats="bibliographic holdings" x:reads="field">
    <rule context="marc:datafield[@tag = '336' or @tag = '337' or @tag = '338']
        [marc:subfield[@code = '2'][starts-with(., 'rda')]]/marc:subfield[@code = 'a' or @code = 'b']">
      <extends rule="read-term"/>
      <let name="codes" value="count(../marc:subfield[@code = 'b'][contains($terms, concat('=', ., ';'))])"/>
      <assert test="@code = 'a' or contains($terms, concat('=', ., ';')) or not(normalize-space())"
        flag="undefinedCode" role="warning" diagnostics="findings.type-code"/>
      <assert test="@code = 'b' or not($expected) or $codes &lt; count(../marc:subfield[@code = 'a'])
          or ../marc:subfield[@code = 'b'][contains($terms, concat($term, ., ';'))]"
        flag="termMismatch" diagnostics="findings.term-and-code"/>
    </rule>
  </pattern>

  <!-- Where 040 names no language, a term beside a code is doubted only if it begins as one of ours. -->
  <pattern id="unlisted-term" x:formats="bibliographic holdings" x:reads="040$b">
    <rule context="marc:datafield[@tag = '336' or @tag = '337' or @tag = '338']
        [marc:subfield[@code = '2'][. = 'rdacontent' and ../@tag = '336' or . = 'rdamedia' and ../@tag = '337'
          or . = 'rdacarrier' and ../@tag = '338']]/marc:subfield[@code = 'a'][normalize-space()]">
      <extends rule="read-term"/>
      <let name="language" value="string((../../marc:datafield[@tag = '040']/marc:subfield[@code = 'b'])[1])"/>
      <let name="english" value="$language = 'eng' or not($language)
          and (contains($terms, substring($term, 1, 4)) or not(../marc:subfield[@code = 'b']))"/>
      <assert test="$expected or $term = ';other=' or not($english)" flag="termMismatch"
        diagnostics="findings.unlisted-term"/>
    </rule>
  </pattern>

  <pattern id="type-source" x:formats="bibliographic holdings" x:reads="field">
    <rule context="marc:datafield[@tag = '336' or @tag = '337' or @tag = '338']
        /marc:subfield[@code = '2'][. = 'rdacontent' or . = 'rdamedia' or . = 'rdacarrier']">
      <let name="expected" value="substring-before(
          substring-after('336rdacontent;337rdamedia;338rdacarrier;', ../@tag), ';')"/>
      <assert test=". = $expected" flag="termMismatch" x:suggestion="$expected"
        diagnostics="findings.type-source"/>
    </rule>
  </pattern>

  <!-- A URI names its own list. -->
  <pattern id="sourceless-type" x:formats="bibliographic holdings" x:reads="shape">
    <rule context="marc:datafield[@tag = '336' or @tag = '337' or @tag = '338']
        [marc:subfield[@code = 'a' or @code = 'b']]">
      <let name="expected" value="substring-before(
          substring-after('336rdacontent;337rdamedia;338rdacarrier;', @tag), ';')"/>
      <assert test="marc:subfield[contains('012', @code)]" flag="incompleteField" role="notice" x:subfield="2"
        diagnostics="findings.sourceless-type"/>
    </rule>
  </pattern>

  <pattern id="rda-types" x:formats="bibliographic" x:reads="LDR/05 040$e 336# 337# 338#">
    <rule context="marc:datafield[@tag = '040']/marc:subfield[@code = 'e'][. = 'rda'][1]">
      <let name="lacking" value="substring(concat(
          substring(', 336', 1, 5 * number(not(../../marc:datafield[@tag = '336']))),
          substring(', 337', 1, 5 * number(not(../../marc:datafield[@tag = '337']))),
          substring(', 338', 1, 5 * number(not(../../marc:datafield[@tag = '338'])))), 3)"/>
      <assert test="not($lacking) or substring(../../marc:leader[1], 6, 1) = 'd'" flag="incompleteRecord"
        diagnostics="findings.rda-types"/>
    </rule>
  </pattern>

  <!-- After each code of Leader/06 stand the content types of which the record should have one. -->
  <pattern id="content-type" x:formats="bibliographic" x:reads="336">
    <rule context="marc:datafield[@tag = '336'][not(preceding-sibling::marc:datafield[@tag = '336'][1])]">
      <let name="type" value="substring(../marc:leader[1], 7, 1)"/>
      <let name="usual" value="substring-before(substring-after(concat(
          '|a txt tct sti |t txt tct sti |c ntm tcm |d ntm tcm |g tdi tdm sti |i spw snd |j prm |k sti tci ',
          '|e crd cri crm crt crn crf |f crd cri crm crt crn crf |m cod cop crd tdi tdm |r tdf tcf |'),
          concat('|', $type, ' ')), '|')"/>
      <let name="fitting" value="concat(' ', $usual, 'xxx zzz ')"/>
      <let name="fits" value="boolean(../marc:datafield[@tag = '336']/marc:subfield[
          @code = 'b' and contains($fitting, concat(' ', ., ' ')) or @code = 'a' and contains($fitting,
            concat(' ', substring(substring-after($content-types-terms, concat(';', ., '=')), 1, 3), ' '))])"/>
      <let name="unknown" value="boolean(../marc:datafield[@tag = '336'][not(marc:subfield[
          @code = 'b' and contains($content-types, concat(';', ., ';'))
          or @code = 'a' and contains($content-types-terms, concat(';', ., '='))])])"/>
      <assert test="not($usual) or $fits or $unknown" flag="typeMismatch" diagnostics="findings.content-type"/>
    </rule>
  </pattern>

  <!-- The code of a 338's carrier type, if the field agrees with itself. -->
  <rule abstract="true" id="read-carrier">
    <let name="coded" value="string(marc:subfield[@code = 'b'][1])"/>
    <let name="named" value="substring(substring-after($carrier-types-terms,
        concat(';', marc:subfield[@code = 'a'][1], '=')), 1, 2)"/>
    <let name="carrier" value="substring(concat($coded, $named), 1,
        2 * number($coded = $named or not($coded and $named)))"/>
  </rule>

  <!-- A carrier's code begins with that of its media type, but for film (m), which is projected (g). -->
  <pattern id="media-type" x:formats="bibliographic holdings" x:reads="337">
    <rule context="marc:datafield[@tag = '338'][../marc:datafield[@tag = '337']]">
      <extends rule="read-carrier"/>
      <let name="media" value="translate(substring($carrier, 1, 1), 'm', 'g')"/>
      <let name="fits" value="boolean(../marc:datafield[@tag = '337']/marc:subfield[@code = 'b' and . = $media
          or @code = 'a' and contains($media-types-terms, concat(';', ., '=', $media, ';'))])"/>
      <let name="unknown" value="boolean(../marc:datafield[@tag = '337'][not(marc:subfield[
          @code = 'b' and contains(';s;c;h;p;g;e;n;v;', concat(';', ., ';'))
          or @code = 'a' and . != 'unspecified' and contains($media-types-terms, concat(';', ., '='))])])"/>
      <assert test="$fits or $unknown or $media = 'z' or not(contains($carrier-types, concat(';', $carrier, ';')))"
        flag="typeMismatch" diagnostics="findings.media-type"/>
    </rule>
  </pattern>

  <!-- After each carrier stand the forms of item that go with it, the usual one first. -->
  <rule abstract="true" id="read-form">
    <let name="type" value="substring(../marc:leader[1], 7, 1)"/>
    <let name="position" value="23 + 6 * number(contains('efgkor', $type))"/>
    <let name="form" value="translate(
        substring(../marc:controlfield[@tag = '008'][string-length() = 40][1], $position + 1, 1), ' ', '#')"/>
    <let name="fitting" value="substring-before(substring-after(
        '|cr os|he b|hf b|hb a|hc a|hd a|hj a|hg c|nc #dfr|nb #dfr|', concat('|', $carrier, ' ')), '|')"/>
    <let name="expected" value="substring($fitting, 1, 1)"/>
  </rule>

  <!-- A record with several carriers may code any of them, and the form of a computer file may be blank. -->
  <pattern id="form-of-item" x:formats="bibliographic" x:reads="008/23 008/29">
    <rule context="marc:datafield[@tag = '338'][not(../marc:datafield[@tag = '338'][2])]
        [not(marc:subfield[@code = 'a'][2] or marc:subfield[@code = 'b'][2] or marc:subfield[@code = '3'])]">
      <extends rule="read-carrier"/>
      <extends rule="read-form"/>
      <assert test="not($fitting) or contains($fitting, $form) or not(contains('#abcdfoqrs', $form))
          or $type = 'm' and $form = '#'"
        flag="typeMismatch" diagnostics="findings.form-of-item"/>
    </rule>
  </pattern>

  <!-- For discs, cassettes and microforms, 007/00-01 is the code of the carrier type. -->
  <pattern id="physical-carrier" x:formats="bibliographic" x:reads="007/00-01">
    <rule context="marc:datafield[@tag = '338'][../marc:controlfield[@tag = '007']]
        [not(../marc:datafield[@tag = '338'][2] or marc:subfield[@code = 'a'][2] or marc:subfield[@code = 'b'][2])]">
      <extends rule="read-carrier"/>
      <let name="kinds" value="' hd he sd ss st vd vf '"/>
      <let name="other" value="substring(../marc:controlfield[@tag = '007']
          [starts-with(., substring($carrier, 1, 1))][contains($kinds, concat(' ', substring(., 1, 2), ' '))][1], 1, 2)"/>
      <assert test="not(contains($kinds, concat(' ', $carrier, ' '))) or not($other)
          or ../marc:controlfield[@tag = '007'][starts-with(., $carrier)]"
        flag="typeMismatch" diagnostics="findings.physical-carrier"/>
    </rule>
  </pattern>

  <!-- Any material may be on a computer or a microform, or have a text with it. -->
  <pattern id="category-of-material" x:formats="bibliographic" x:position="00" x:reads="007/00">
    <rule context="marc:controlfield[@tag = '007'][contains('adgkmqrsv', substring(., 1, 1))]
        [not(preceding-sibling::marc:controlfield[@tag = '007'][1])][string()]">
      <let name="type" value="substring(../marc:leader[1], 7, 1)"/>
      <let name="fitting" value="substring-before(substring-after(
          '|e adr|f adr|g gmv|i s|j s|k kg|', concat('|', $type, ' ')), '|')"/>
      <assert test="not($fitting) or ../marc:controlfield[@tag = '007'][contains($fitting, substring(., 1, 1))]"
        flag="typeMismatch" x:value="substring(., 1, 1)" diagnostics="findings.category-of-material"/>
    </rule>
  </pattern>

  <!-- After each code of Leader/06 stand the types of visual material that go with it. A picture may be
       projected, and an original or a copy of art may be flat or not. -->
  <pattern id="visual-material" x:formats="bibliographic" x:position="33" x:reads="field">
    <rule context="marc:controlfield[@tag = '008'][string-length() = 40]
        [contains('abcdfgiklmnopqrstvw', substring(., 34, 1))]">
      <let name="type" value="substring(../marc:leader[1][string-length() = 24], 7, 1)"/>
      <let name="fitting" value="substring-before(substring-after(
          '|g f m s t v|k a c g i k l n o|r a c d g p q r w|o b g|', concat('|', $type, ' ')), '|')"/>
      <assert test="not($fitting) or contains($fitting, substring(., 34, 1))" flag="typeMismatch"
        x:value="substring(., 34, 1)" diagnostics="findings.visual-material"/>
    </rule>
  </pattern>

  <!-- Databases, loose-leafs and web sites are integrating resources; series, newspapers and periodicals
       are serials. -->
  <pattern id="continuing-resource" x:formats="bibliographic" x:position="21" x:reads="field">
    <rule context="marc:controlfield[@tag = '008'][string-length() = 40][contains('dlwmnp', substring(., 22, 1))]">
      <let name="kind" value="substring(../marc:leader[1][string-length() = 24], 7, 2)"/>
      <let name="expected" value="translate(substring(., 22, 1), 'dlwmnp', 'iiisss')"/>
      <assert test="not($kind = 'as' or $kind = 'ai') or $kind = concat('a', $expected)" flag="typeMismatch"
        x:value="substring(., 22, 1)" diagnostics="findings.continuing-resource"/>
    </rule>
  </pattern>

  <!-- A record with several 007s may code the form of any. One with a 338 is held against that. -->
  <pattern id="physical-form" x:formats="bibliographic" x:position="00-01" x:reads="007/00-01 008/23 008/29 338#">
    <rule context="marc:controlfield[@tag = '007'][starts-with(., 'h') or starts-with(., 'cr')]
        [not(../marc:controlfield[@tag = '007'][2] or ../marc:datafield[@tag = '338'])]">
      <let name="carrier" value="substring(., 1, 2)"/>
      <extends rule="read-form"/>
      <assert test="not($fitting) or contains($fitting, $form) or not(contains('abcoq', $form))"
        flag="typeMismatch" x:value="$carrier" diagnostics="findings.physical-form"/>
    </rule>
  </pattern>
</schema>
