<?xml version="1.0" encoding="UTF-8"?>
<!-- The ISBD marks between the elements of a description, which Leader/18 a and i promise. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:x="urn:marcxml-tools:schematron">
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>

  <!-- The mark that ends the subfield before this one. Other scripts have marks of their own. -->
  <rule abstract="true" id="read-mark-before">
    <let name="previous" value="string(preceding-sibling::*[1])"/>
    <let name="previous-code" value="string(preceding-sibling::*[1]/@code)"/>
    <let name="before"
      value="normalize-space(translate($previous, '&#xA0;&#x202F;&#x200E;&#x200F;&#x202C;', '  '))"/>
    <let name="mark" value="substring($before, string-length($before))"/>
    <let name="spaced-mark" value="substring($before, string-length($before) - 1)"/>
    <let name="unjudged" value="not($before) or number($previous-code) >= 0 or not(normalize-space())
        or translate($previous, '؛،：／＝；。，、', '') != $previous"/>
  </rule>

  <!-- $marks has an entry for each pair of subfields: their two codes, then the mark between them.
       An equals sign brings in a parallel element, in the place of any mark. -->
  <rule abstract="true" id="check-isbd-mark">
    <extends rule="read-mark-before"/>
    <let name="wanted" value="substring(substring-after($marks, concat(' ', $previous-code, @code)), 1, 1)"/>
    <let name="sound" value="$spaced-mark = concat(' ', $wanted) or $before = $wanted or $spaced-mark = ' ='
        or $unjudged"/>
    <assert test="$wanted != ':' or $sound" flag="isbdPunctuation" diagnostics="findings.isbd-colon"/>
    <assert test="$wanted != ';' or $sound" flag="isbdPunctuation" diagnostics="findings.isbd-semicolon"/>
    <assert test="$wanted != '+' or $sound" flag="isbdPunctuation" diagnostics="findings.isbd-plus"/>
    <assert test="$wanted != ',' or $mark = ',' or $sound" flag="isbdPunctuation"
      diagnostics="findings.isbd-comma"/>
  </rule>

  <pattern id="edition-marks" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '250']
        [../marc:leader[1][substring(., 19, 1) = 'a' or substring(., 19, 1) = 'i']]
        /marc:subfield[@code = 'b']">
      <extends rule="read-mark-before"/>
      <!-- A comma brings in a named revision. -->
      <assert test="$spaced-mark = ' /' or $spaced-mark = ' =' or $mark = ',' or $unjudged"
        flag="isbdPunctuation" diagnostics="findings.isbd-edition"/>
    </rule>
  </pattern>

  <!-- Each context lets the commonest sound cases through at once. -->
  <pattern id="imprint-marks" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '260' or @tag = '264']
        [../marc:leader[1][substring(., 19, 1) = 'a' or substring(., 19, 1) = 'i']]
        /marc:subfield[position() > 1]
        [not(@code = 'b' and preceding-sibling::*[1][substring(., string-length() - 1) = ' :']
          or @code = 'c' and preceding-sibling::*[1][substring(., string-length()) = ','])]">
      <let name="marks" value="' aa; ba; ab: bb: ac, bc, ef: eg, fg,'"/>
      <extends rule="check-isbd-mark"/>
    </rule>
  </pattern>

  <!-- A record made before publication has “p. cm.”, with no mark. -->
  <pattern id="extent-marks" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '300']
        [../marc:leader[1][substring(., 19, 1) = 'a' or substring(., 19, 1) = 'i']]
        /marc:subfield[position() > 1]
        [not(@code = 'b' and preceding-sibling::*[1][substring(., string-length() - 1) = ' :']
          or @code = 'c' and preceding-sibling::*[1][substring(., string-length() - 1) = ' ;'])]
        [not(starts-with(., 'cm'))]">
      <let name="marks" value="' ab: fb: ac; bc; fc; ae+ be+ ce+'"/>
      <extends rule="check-isbd-mark"/>
    </rule>
  </pattern>

  <pattern id="series-marks" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '440' or @tag = '490']
        [../marc:leader[1][substring(., 19, 1) = 'a' or substring(., 19, 1) = 'i']]
        /marc:subfield[@code = 'x'
          or @code = 'v' and preceding-sibling::*[1][substring(., string-length() - 1) != ' ;']]">
      <let name="marks" value="' av; nv; pv; xv; ax, nx, px,'"/>
      <extends rule="check-isbd-mark"/>
    </rule>
  </pattern>

  <pattern id="series-entry-marks" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '800' or @tag = '810' or @tag = '811' or @tag = '830']
        [../marc:leader[1][substring(., 19, 1) = 'a' or substring(., 19, 1) = 'i']]
        /marc:subfield[@code = 'v'][preceding-sibling::*[1][substring(., string-length() - 1) != ' ;']]">
      <let name="marks" value="' av; tv; nv; pv; lv; fv;'"/>
      <extends rule="check-isbd-mark"/>
    </rule>
  </pattern>

  <!-- The imprint of a serial may end with a comma, and the extent of one with any mark, until more is known. -->
  <pattern id="area-end" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '250' or @tag = '260' or @tag = '264' or @tag = '300' or @tag = '490']
        /marc:subfield[last()][contains(':;/+=,', substring(., string-length()))][contains('abcev', @code)]">
      <let name="last" value="substring(., string-length())"/>
      <assert test="not($last) or $last = ',' and starts-with(../@tag, '26') and @code != 'c'
          or $last != ',' and substring(., string-length() - 1, 1) != ' '
          or not(../../marc:leader[1][substring(., 19, 1) = 'a' or substring(., 19, 1) = 'i'])
          or ../../marc:leader[1][substring(., 8, 1) = 's' or substring(., 8, 1) = 'i']"
        flag="isbdPunctuation" diagnostics="findings.isbd-dangling"/>
    </rule>
  </pattern>

  <!-- A field that describes several things repeats $a, and may then go through its elements again. -->
  <pattern id="area-order" x:formats="bibliographic" x:reads="shape">
    <rule context="marc:datafield[@tag = '250' or @tag = '260' or @tag = '264' or @tag = '300']
        [not(marc:subfield[@code = 'a'][2] or marc:subfield[@code = 'b'][2] or marc:subfield[@code = 'c'][2])]
        /marc:subfield[@code = 'a' or @code = 'b']">
      <let name="earlier" value="string(preceding-sibling::*[1]/@code)"/>
      <assert test="not($earlier = 'c' or $earlier = 'b' and @code = 'a')" flag="misplacedSubfield"
        role="notice" diagnostics="findings.area-order"/>
    </rule>
  </pattern>

  <!-- An ISBD mark inside a subfield, where the field lacks the subfield that the mark brings in. -->
  <pattern id="uncoded-element" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '245' or @tag = '260' or @tag = '264' or @tag = '300']
        [not(marc:subfield[@code = 'b'] and marc:subfield[@code = 'c'])]
        /marc:subfield[contains(., ' : ') or contains(., ' / ') or contains(., ' ; ')]
        [@code = 'a' or @code = 'b']">
      <let name="text" value="substring-before(concat(., '('), '(')"/>
      <let name="mark" value="substring(substring-after('245/ 300;', ../@tag), 1, 1)"/>
      <let name="lacks-b" value="contains($text, ' : ') and not(../marc:subfield[@code = 'b'])"/>
      <assert test="not($lacks-b)" flag="miscodedSubfield" diagnostics="findings.uncoded-b"/>
      <assert test="$lacks-b or not($mark and contains($text, concat(' ', $mark, ' ')))
          or ../marc:subfield[@code = 'c']"
        flag="miscodedSubfield" diagnostics="findings.uncoded-c"/>
    </rule>
  </pattern>

  <!-- A note may end with an address, or be a word or code alone. -->
  <pattern id="note-end" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '500' or @tag = '504' or @tag = '508' or @tag = '511'
        or @tag = '520' or @tag = '546']
        [../marc:leader[1][substring(., 19, 1) = 'a' or substring(., 19, 1) = 'i']]
        /marc:subfield[contains('ab', @code)][last()][contains(., ' ')][not(contains(., '://'))]">
      <let name="text" value="normalize-space()"/>
      <assert test="not($text and contains($tag-characters, substring($text, string-length($text))))
          or ../@tag = '504' and @code = 'b'"
        flag="closingPeriod" x:suggestion="concat($text, '.')" diagnostics="findings.note-end"/>
    </rule>
  </pattern>

  <pattern id="statement-end" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '250' or @tag = '260' or @tag = '264']
        [../marc:leader[1][substring(., 19, 1) = 'a' or substring(., 19, 1) = 'i']]
        /marc:subfield[not(number(@code) >= 0)][last()][@code = 'c' or ../@tag = '250']">
      <let name="text" value="normalize-space()"/>
      <let name="ending" value="translate(substring($text, string-length($text) - 1), '123456789', '000000000')"/>
      <let name="copyright" value="../@tag = '264' and ../@ind2 = '4'"/>
      <assert test="$copyright or not($text and contains($tag-characters, substring($text, string-length($text))))"
        flag="closingPeriod" x:suggestion="concat($text, '.')" diagnostics="findings.statement-end"/>
      <assert test="not($copyright and $ending = '0.')" flag="closingPeriod"
        x:suggestion="substring($text, 1, string-length($text) - 1)" diagnostics="findings.copyright-end"/>
    </rule>
  </pattern>

  <!-- A short word may be an abbreviation that no list has. 490 is left out, since one that fix makes
       of a 440 keeps that field's period. -->
  <pattern id="open-end" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '246']
        [../marc:leader[1][substring(., 19, 1) = 'a' or substring(., 19, 1) = 'i']]
        /marc:subfield[not(number(@code) >= 0)][last()][substring(., string-length()) = '.'][contains('abp', @code)]">
      <extends rule="read-last-word"/>
      <assert test="$abbreviated or string-length($word) &lt; 6 or translate($word, $lower, '')"
        flag="closingPeriod" x:suggestion="$shortened" diagnostics="findings.open-end"/>
    </rule>
  </pattern>
</schema>
