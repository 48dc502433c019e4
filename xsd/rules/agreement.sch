<?xml version="1.0" encoding="UTF-8"?>
<!-- Parts of a bibliographic record that must agree with each other. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:x="urn:marcxml-tools:schematron">
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>

  <pattern id="main-entry" x:formats="bibliographic" x:reads="tags 100 110 111 130">
    <rule context="marc:datafield[@tag = '245'][@ind1 = '1']">
      <assert test="../marc:datafield[@tag = '100' or @tag = '110' or @tag = '111' or @tag = '130'][1]"
        flag="mainEntryMismatch" x:position="ind1" x:value="@ind1" x:suggestion="0"
        diagnostics="findings.no-main-entry"/>
    </rule>
  </pattern>

  <pattern id="uniform-title" x:formats="bibliographic" x:reads="tags 100 110 111 130">
    <rule context="marc:datafield[@tag = '240']">
      <let name="doubled" value="boolean(../marc:datafield[@tag = '130'][1])"/>
      <assert test="not($doubled)" flag="mainEntryMismatch" diagnostics="findings.two-uniform-titles"/>
      <assert test="$doubled or ../marc:datafield[@tag = '100' or @tag = '110' or @tag = '111'][1]"
        flag="mainEntryMismatch" diagnostics="findings.uniform-title-alone"/>
    </rule>
  </pattern>

  <pattern id="traced-series" x:formats="bibliographic" x:reads="tags 800 810 811 830">
    <rule context="marc:datafield[@tag = '490'][@ind1 = '1']">
      <assert test="../marc:datafield[@tag = '800' or @tag = '810' or @tag = '811' or @tag = '830'][1]"
        flag="seriesMismatch" x:position="ind1" x:value="@ind1" diagnostics="findings.untraced-series"/>
    </rule>
  </pattern>

  <!-- A note may justify the entry too, as may the series of a reproduction or of its original.
       One with a $5 names a library's own collection. -->
  <pattern id="series-entry" x:formats="bibliographic"
    x:reads="440# 490# 500# 533# 534# 800$ 810$ 811$ 830$">
    <rule context="marc:datafield[@tag = '800' or @tag = '810' or @tag = '811' or @tag = '830']
        [not(marc:subfield[@code = '5'])]">
      <let name="justified" value="boolean(../marc:datafield[@tag = '490' and @ind1 != '0' or @tag = '440'
          or @tag = '500' or @tag = '533' or @tag = '534'][1])
          or boolean(preceding-sibling::marc:datafield[contains('800 810 811 830', @tag)][1])"/>
      <let name="stated" value="boolean(../marc:datafield[@tag = '490'][1])"/>
      <assert test="$justified or $stated" flag="seriesMismatch" role="notice"
        diagnostics="findings.unstated-series"/>
      <assert test="$justified or not($stated)" flag="seriesMismatch" role="notice"
        diagnostics="findings.traced-series"/>
    </rule>
  </pattern>

  <pattern id="host-item" x:formats="bibliographic" x:reads="LDR/05 773# 580#">
    <rule context="marc:leader[substring(., 8, 1) = 'a' or substring(., 8, 1) = 'b']">
      <assert test="../marc:datafield[@tag = '773' or @tag = '580'][1] or substring(., 6, 1) = 'd'"
        flag="incompleteRecord" x:position="07" x:value="substring(., 8, 1)" diagnostics="findings.no-host"/>
    </rule>
  </pattern>

  <!-- The language of a sound recording is in $d. Codes that name no one language agree with any. -->
  <pattern id="language" x:formats="bibliographic" x:reads="008/35-37 041">
    <rule context="marc:controlfield[@tag = '008'][string-length() = 40]
        [../marc:datafield[@tag = '041']]">
      <let name="language" value="substring(., 36, 3)"/>
      <let name="first" value="substring((../marc:datafield[@tag = '041'][@ind2 != '7']
          /marc:subfield[@code = 'a' or @code = 'd'])[1], 1, 3)"/>
      <let name="exempt" value="contains(';mul;zxx;und;sgn;', $language)
          or not(contains($languages, concat(';', $language, ';')))
          or not(contains($languages, concat(';', $first, ';')))"/>
      <let name="among" value="boolean(../marc:datafield[@tag = '041'][@ind2 != '7']
          /marc:subfield[@code = 'a' or @code = 'd'][contains(., $language)])"/>
      <assert test="$among or $exempt" flag="languageMismatch" x:position="35-37" x:value="$language"
        diagnostics="findings.language-not-in-041"/>
      <assert test="$first = $language or not($among) or $exempt" flag="languageMismatch" role="notice"
        x:position="35-37" x:value="$language" diagnostics="findings.language-not-first"/>
    </rule>
  </pattern>

  <!-- The code of a country, such as xxc, agrees with that of any of its parts, such as quc. -->
  <pattern id="place" x:formats="bibliographic" x:reads="008/15-17 044">
    <rule context="marc:controlfield[@tag = '008'][string-length() = 40]
        [../marc:datafield[@tag = '044']]">
      <let name="place" value="normalize-space(substring(., 16, 3))"/>
      <let name="first" value="normalize-space((../marc:datafield[@tag = '044']/marc:subfield[@code = 'a'])[1])"/>
      <let name="exempt" value="$place = 'xx' or $place = 'vp'
          or $place = concat('xx', substring($first, 3)) or $first = concat('xx', substring($place, 3))
          or not(contains($countries, concat(';', $place, ';')))
          or not(contains($countries, concat(';', $first, ';')))"/>
      <assert test="$place = $first or $exempt" flag="placeMismatch" x:position="15-17" x:value="$place"
        diagnostics="findings.place-not-first"/>
    </rule>
  </pattern>

  <!-- Only a frequency of one plain word is compared. -->
  <pattern id="frequency" x:formats="bibliographic" x:reads="008/18 310$a">
    <rule context="marc:datafield[@tag = '310']
        [../marc:leader[1][substring(., 7, 2) = 'as' or substring(., 7, 2) = 'ai']]">
      <let name="stated" value="normalize-space(translate(marc:subfield[@code = 'a'][1], '.,', ''))"/>
      <let name="expected" value="substring(substring-after(concat(
          ';Annual=a;Annuel=a;Semiannual=f;Semestriel=f;Quarterly=q;Trimestriel=q;Monthly=m;Mensuel=m',
          ';Weekly=w;Hebdomadaire=w;Daily=d;Quotidien=d;Biennial=g;Triennial=h'),
          concat(';', $stated, '=')), 1, 1)"/>
      <let name="coded" value="substring(../marc:controlfield[@tag = '008'][string-length() = 40][1], 19, 1)"/>
      <assert test="not($expected) or $coded = $expected or not($coded and contains('abcdefghijmqstw', $coded))
          or ../marc:datafield[@tag = '310'][2]"
        flag="codeMismatch" diagnostics="findings.frequency"/>
    </rule>
  </pattern>

  <pattern id="description-rules" x:formats="bibliographic" x:reads="LDR/08 040$e">
    <rule context="marc:datafield[@tag = '040']/marc:subfield[@code = 'e']">
      <let name="leader" value="string(../../marc:leader[1][string-length() = 24])"/>
      <assert test=". != 'rda' or substring($leader, 19, 1) != 'a'" flag="conventionMismatch"
        diagnostics="findings.rda-and-aacr"/>
      <assert test="not(. = 'rad' or . = 'dacs' or . = 'appm') or substring($leader, 7, 3) != 'am '
          or ../marc:subfield[@code = 'e'][2]"
        flag="conventionMismatch" role="notice" diagnostics="findings.archival-rules"/>
    </rule>
  </pattern>

  <!-- RDA has no general material designation, and spells out what AACR 2 abbreviated. -->
  <pattern id="rda-practice" x:formats="bibliographic" x:reads="040$e">
    <rule context="marc:datafield[@tag = '245' or @tag = '260' or @tag = '264' or @tag = '300']
        [../marc:datafield[@tag = '040']/marc:subfield[@code = 'e'] = 'rda']/marc:subfield">
      <let name="text" value="concat(' ', translate(., '[(S', '  s'))"/>
      <let name="latin" value="contains($text, ' s.l.') or contains($text, ' s.n.')"/>
      <let name="short" value="contains($text, ' p.') or contains($text, ' ill.') or contains($text, ' col.')"/>
      <assert test="not(../@tag = '245' and @code = 'h')" flag="earlierPractice" diagnostics="findings.rda-medium"/>
      <assert test="not(starts-with(../@tag, '26') and $latin)" flag="earlierPractice"
        diagnostics="findings.rda-latin"/>
      <assert test="not(../@tag = '300' and $short)" flag="earlierPractice" diagnostics="findings.rda-abbreviation"/>
    </rule>
  </pattern>

  <pattern id="index-note" x:formats="bibliographic" x:reads="008/31">
    <rule context="marc:datafield[@tag = '500' or @tag = '504']/marc:subfield[@code = 'a']
        [starts-with(., 'Includes index') or starts-with(., 'Includes bibliograph') and contains(., ' and index')
          or starts-with(., 'Comprend un index') or starts-with(., 'Comprend des r') and contains(., ' et un index')]">
      <assert test="not(../../marc:leader[1][substring(., 7, 2) = 'am' or substring(., 7, 2) = 'tm'])
          or substring(../../marc:controlfield[@tag = '008'][string-length() = 40][1], 32, 1) != '0'"
        flag="contentMismatch" diagnostics="findings.index-note"/>
    </rule>
  </pattern>

  <!-- Before ISBD, illustrations could stand in $a. The reverse is not checked, nor a 504 against
       008/24-27: many catalogues leave those positions blank. -->
  <pattern id="illustrations" x:formats="bibliographic" x:position="18-21" x:reads="008/18 300$">
    <rule context="marc:controlfield[@tag = '008'][string-length() = 40][substring(., 19, 1) = 'a']">
      <assert test="not(../marc:leader[1][substring(., 7, 2) = 'am' or substring(., 7, 2) = 'tm']
            [substring(., 19, 1) != ' '])
          or not(../marc:datafield[@tag = '300'][marc:subfield[@code = 'c']])
          or ../marc:datafield[@tag = '300'][marc:subfield[@code = 'b']]"
        flag="contentMismatch" x:value="'a'" diagnostics="findings.illustrations"/>
    </rule>
  </pattern>

  <!-- A set may hold several kinds of disc, with a 007 and a note for each or for only some. -->
  <pattern id="video-format" x:formats="bibliographic" x:position="04" x:reads="007/00 007/04 538$a">
    <rule context="marc:controlfield[@tag = '007'][substring(., 1, 1) = 'v'][contains('bsv', substring(., 5, 1))]
        [string-length() = 9]">
      <let name="coded" value="substring-before(
          substring-after(';bVHS;sBlu;vDVD;', concat(';', substring(., 5, 1))), ';')"/>
      <let name="note" value="string((../marc:datafield[@tag = '538']/marc:subfield[@code = 'a'])[1])"/>
      <assert test="not(starts-with($note, 'VHS') or starts-with($note, 'Blu') or starts-with($note, 'DVD'))
          or ../marc:datafield[@tag = '538']/marc:subfield[@code = 'a'][contains(., $coded)]
          or count(../marc:controlfield[@tag = '007'][substring(., 1, 1) = 'v']) > 1"
        flag="contentMismatch" x:value="substring(., 5, 1)" diagnostics="findings.video-format"/>
    </rule>
  </pattern>
</schema>
