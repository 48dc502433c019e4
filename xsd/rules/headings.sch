<?xml version="1.0" encoding="UTF-8"?>
<!-- The input conventions of headings. A field's definition lists those that it follows.
     They are conventions of the Latin script, so an 880 is left alone. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:x="urn:marcxml-tools:schematron">
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>

  <let name="upper" value="'ABCDEFGHIJKLMNOPQRSTUVWXYZÀÂÄÇÉÈÊËÎÏÔÖÙÛÜ'"/>
  <let name="lower" value="'abcdefghijklmnopqrstuvwxyzàâäçéèêëîïôöùûü'"/>

  <rule abstract="true" id="read-omitted">
    <let name="omitted" value="contains($punctuation-omitted,
        concat(';', substring(ancestor::marc:record[1]/marc:leader[1], 19, 1), ';'))"/>
  </rule>

  <!-- How a subfield ends, spaces and direction marks aside. MeSH has its own punctuation. -->
  <rule abstract="true" id="read-ending">
    <extends rule="read-omitted"/>
    <let name="text" value="normalize-space(translate(., '&#xA0;&#x202F;&#x200E;&#x200F;&#x202C;', '  '))"/>
    <let name="last" value="substring($text, string-length($text))"/>
    <let name="shortened" value="normalize-space(substring($text, 1, string-length($text) - 1))"/>
    <let name="last-but-one" value="substring($shortened, string-length($shortened))"/>
    <let name="entry" value="string(../marc:subfield[@code = 'a'][1])"/>
    <let name="latin" value="contains($lower, $last) or contains($upper, $last)
        or translate($entry, 'aeiouyAEIOUY', '') != $entry"/>
    <let name="mesh" value="starts-with(../@tag, '65') and ../@ind2 = '2'"/>
  </rule>

  <!-- Whether a final period belongs to the last word. XPath 1.0 can't search backwards, so the
       word's length is the number of the text's endings that hold no space. -->
  <rule abstract="true" id="read-last-word">
    <extends rule="read-ending"/>
    <let name="words" value="concat('          ', translate(translate($shortened, $upper, $lower),
        concat('-([,/’', &quot;'&quot;, '&#x300;&#x301;&#x302;&#x303;&#x304;&#x306;&#x307;&#x308;&#x30A;&#x30C;&#x323;&#x327;&#x328;&#xFE20;&#xFE21;&#x361;'),
        '       '))"/>
    <let name="tail" value="substring($words, string-length($words) - 8)"/>
    <let name="up-to-five" value="number(not(contains(substring($tail, 9), ' ')))
        + number(not(contains(substring($tail, 8), ' '))) + number(not(contains(substring($tail, 7), ' ')))
        + number(not(contains(substring($tail, 6), ' '))) + number(not(contains(substring($tail, 5), ' ')))"/>
    <let name="beyond-five" value="number(not(contains(substring($tail, 4), ' ')))
        + number(not(contains(substring($tail, 3), ' '))) + number(not(contains(substring($tail, 2), ' ')))
        + number(not(contains($tail, ' ')))"/>
    <let name="word" value="substring($tail, 10 - $up-to-five - $beyond-five)"/>
    <let name="shortened-word" value="string-length($word) = 1
        or contains($word, '.') and not(contains('0123456789', $last-but-one))
        or contains($abbreviations, concat(';', $word, ';'))
        or $word and translate($word, 'aeiouyàâäéèêëîïôöùûüáíóú0123456789', '') = $word"/>
    <let name="abbreviated"
      value="$last = '.' and not(contains(')]&quot;»”', $last-but-one)) and $shortened-word"/>
  </rule>

  <!-- $i, $w and the numbered subfields are about the heading, not part of it. -->
  <pattern abstract="true" id="unpunctuated-end" x:reads="field">
    <rule context="$own-fields/marc:subfield[contains('abcdefghjklmnopqrstuvxyz', @code)][last()]
        [contains('.,;: ', substring(., string-length()))]">
      <extends rule="read-last-word"/>
      <assert test="not($last and contains('.,;:', $last)) or $abbreviated or $omitted"
        flag="terminalPunctuation" x:suggestion="$shortened"
        diagnostics="findings.needless-end-mark"/>
    </rule>
  </pattern>

  <!-- Outside subject fields, $x is an ISSN, which follows the final mark. In a bibliographic
       record, a term from the vocabulary in $2 is punctuated as that vocabulary has it. -->
  <pattern abstract="true" id="punctuated-end" x:reads="field">
    <rule context="$own-fields/marc:subfield[contains('abcdefghjklmnopqrstuvyz', @code)
          or @code = 'x' and starts-with(../@tag, '6')][last()]
        [not(contains('.)', substring(., string-length())))]">
      <extends rule="read-ending"/>
      <let name="exempt" value="$omitted or $mesh or not($latin)"/>
      <assert test="../marc:subfield[@code = '2'] and $format = 'bibliographic'
          or contains('.?!)]-,;:…。．）؟،', $last) or $exempt
          or contains(concat('&quot;»”’', &quot;'&quot;), $last) and contains('.?!)', $last-but-one)"
        flag="terminalPunctuation"
        x:suggestion="substring(concat($text, '.'), 1 div number(not(contains('&quot;»”/=', $last))))"
        diagnostics="findings.no-end-mark"/>
      <assert test="../marc:subfield[@code = '2'] and $format = 'bibliographic'
          or not($last and contains(',;:', $last)) or $exempt
          or following-sibling::marc:subfield[@code = 'x']"
        flag="terminalPunctuation" diagnostics="findings.dangling-mark"
        x:suggestion="concat($shortened, substring('.', 1, number(not(contains('.?!)]-', $last-but-one)))))"/>
    </rule>
  </pattern>

  <!-- The subordinate unit is $b of a corporate name and $e of a meeting name. -->
  <pattern abstract="true" id="name-portion" x:reads="field">
    <rule context="$own-fields/marc:subfield[position() &lt; last()]
        [following-sibling::marc:subfield[not(number(@code) >= 0)][1][@code = 't'
          or @code = 'b' and substring(../@tag, 2) = '10'
          or @code = 'e' and substring(../@tag, 2) = '11']]
        [contains('abcdefghjklmnopqrsuv', @code)]
        [substring(., string-length()) != '.' or translate(., '&quot;»”', '') != .]">
      <extends rule="read-ending"/>
      <let name="quoted" value="$last and contains('&quot;»”', $last)"/>
      <assert test="contains('.?!-,;:…。．؟،', $last) or $quoted and contains('.?!,', $last-but-one)
          or $omitted"
        flag="namePunctuation" x:suggestion="substring(concat($text, '.'), 1 div number(not($quoted)))"
        diagnostics="findings.no-mark-after-name"/>
      <assert test="not($last = '.' and $last-but-one and contains('&quot;»”', $last-but-one))
          or $omitted"
        flag="namePunctuation" diagnostics="findings.mark-outside-quote"/>
    </rule>
  </pattern>

  <pattern abstract="true" id="before-subdivision" x:reads="field">
    <rule context="$own-fields/marc:subfield[position() &lt; last()]
        [contains('.,;: ', substring(., string-length()))]
        [following-sibling::marc:subfield[1][@code and contains('vxyz', @code)]]
        [contains('abcdefghjklmnopqrstuvxyz', @code)]">
      <extends rule="read-last-word"/>
      <assert test="not($last and contains('.,;:', $last)) or $abbreviated or $omitted or $mesh"
        flag="subdivisionPunctuation" x:suggestion="$shortened"
        diagnostics="findings.mark-before-subdivision"/>
    </rule>
  </pattern>

  <!-- One hyphen that ends a date, or stands before a year, is an open date and no dash. A span that
       has both its years is not open. -->
  <pattern abstract="true" id="subdivision-dash" x:reads="field">
    <rule context="$own-fields[contains(., '-') or contains(., '–') or contains(., '—')]
        /marc:subfield[@code and contains('vxyz', @code)]">
      <extends rule="read-omitted"/>
      <let name="before" value="concat('      ',
          translate(normalize-space(preceding-sibling::*[1]), '–—123456789', '--000000000'))"/>
      <let name="ending" value="substring($before, string-length($before) - 5)"/>
      <let name="start" value="translate(substring(normalize-space(), 1, 2), '–—123456789', '--000000000')"/>
      <let name="is-date" value="contains('dfy', preceding-sibling::*[1]/@code)
          or contains('0?', substring($ending, 5, 1))"/>
      <let name="open-date" value="$is-date and substring($ending, 5) != '--'
          and substring($ending, 4) != '- -' and $ending != '-0000-'"/>
      <assert test="not(starts-with($start, '-') and $start != '-0') and substring($ending, 6) != '-'
          or $open-date and not(starts-with($start, '-') and $start != '-0') or $omitted"
        flag="subdivisionDash" diagnostics="findings.stored-dash"/>
    </rule>
  </pattern>

  <!-- Hyphens may stand for the unknown digits of a year. The name of a body or a title may have a dash
       of its own (University of Wisconsin—Madison), so there a common subdivision must follow it, as
       one must follow a short dash anywhere. -->
  <pattern abstract="true" id="typed-subdivision" x:reads="field">
    <rule context="$own-fields[contains(., '-') or contains(., '–') or contains(., '—')]
        /marc:subfield[contains(., '--') or contains(., '—') or contains(., '–') or contains(., ' - ')]
        [contains('abcdqvxyz', @code)]">
      <extends rule="read-omitted"/>
      <let name="long" value="contains(., '--') or contains(., '—')"/>
      <let name="dash" value="substring-before(concat(substring('--;', 1, 3 * number(contains(., '--'))),
          substring('—;', 1, 2 * number($long)), substring('–;', 1, 2 * number(contains(., '–'))), ' - ;'), ';')"/>
      <let name="subdivision" value="normalize-space(substring-after(., $dash))"/>
      <let name="in-name" value="contains('abcdq', @code) and contains(' 10 11 30', substring(../@tag, 2))"/>
      <let name="common" value="contains($common-subdivisions,
          concat(';', substring-before(concat(translate($subdivision, '-—.,', '    '), ' '), ' '), ';'))"/>
      <assert test="contains('-?.,:)]', substring($subdivision, 1, 1))
          or not(normalize-space(substring-before(., $dash))) or $omitted
          or ($in-name or not($long)) and not($common)"
        flag="subdivisionDash" diagnostics="findings.typed-subdivision"/>
    </rule>
  </pattern>

  <!-- By their first word. -->
  <let name="common-subdivisions" value="concat(
      ';Appropriations;Archives;Bibliography;Biography;Buildings;Catalogs;Commentaries;Congresses;Criticism',
      ';Directories;Employees;Exhibitions;Fiction;Finance;Guidebooks;Handbooks;History;Juvenile;Management',
      ';Maps;Officials;Periodicals;Pictorial;Rules;Statistics;Study;Bibliographie;Biographies;Cartes',
      ';Catalogues;Commentaires;Congrès;Critique;Expositions;Guides;Histoire;Périodiques;Répertoires;')"/>

  <!-- In a name, any data after an open date calls for the space; elsewhere, a subdivision. -->
  <pattern abstract="true" id="open-date" x:reads="field">
    <rule context="$own-fields/marc:subfield[substring(., string-length()) = '-']
        [contains('0123456789?', substring(., string-length() - 1, 1))][not(number(@code) >= 0)]">
      <let name="next"
        value="string(following-sibling::marc:subfield[not(number(@code) >= 0 or @code = 'w')][1]/@code)"/>
      <let name="in-name" value="contains(';00;10;11;', concat(';', substring(../@tag, 2), ';'))"/>
      <assert test="not($next) or not(contains('vxyz', $next) or $in-name)
          or translate(substring(., string-length() - 5), '123456789', '000000000') = '-0000-'"
        flag="openDateSpacing" x:suggestion="concat(., ' ')" diagnostics="findings.open-date"/>
    </rule>
  </pattern>

  <!-- The text with every capital as A and every small letter as a shows its initials. -->
  <rule abstract="true" id="read-initials">
    <let name="outline" value="concat(' ', translate(., concat(&quot;([’'&quot;, $upper, $lower), concat('    ',
        'AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA', 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa')))"/>
    <let name="spaced" value="contains(translate(concat($outline, ' '), '),', '  '), ' A. A. ')
        or contains($outline, ' A. A.-')"/>
  </rule>

  <pattern abstract="true" id="initials" x:reads="field">
    <rule context="$own-fields/marc:subfield[contains(substring-after(., '.'), '.')]
        [contains('abcdefghjklmnopqrstuvxyz', @code)]">
      <extends rule="read-initials"/>
      <assert test="not($spaced)" flag="initialsSpacing" diagnostics="findings.spaced-initials"/>
      <let name="long-then-short" value="contains($outline, 'Aa.A.') or contains($outline, 'aa.A.')"/>
      <let name="then-long" value="contains($outline, '.Aa.') or contains($outline, '.Aaa.')
          or contains($outline, '.Aaaa.')"/>
      <assert test="$spaced or not($long-then-short or $then-long)"
        flag="initialsSpacing" diagnostics="findings.unspaced-abbreviation"/>
    </rule>
  </pattern>

  <!-- A personal or place name keeps its article, and so does a title whose indicator skips it.
       Where a count of 0 is sure to be wrong, that is the one fault. A word in capitals, such as UN,
       is an acronym. -->
  <pattern abstract="true" id="initial-article" x:reads="field">
    <rule context="$own-fields/marc:subfield[@code = 't' or @code = 'p' or @code = 'a'
        and (substring(../@tag, 2) = '30' or substring(../@tag, 2, 1) = '1' and ../@ind1 = '2'
          or ../@tag = '246')]">
      <let name="start" value="translate(substring(normalize-space(), 1, 9), &quot;'&quot;, '’')"/>
      <let name="text" value="translate($start, $upper, $lower)"/>
      <extends rule="read-first-word"/>
      <extends rule="read-language"/>
      <let name="least" value="number(not($certain))"/>
      <let name="counted" value="@code = 'a' and substring(../@tag, 2) = '30'
          and (number(../@ind1) >= $least and ../@tag != '830'
            or number(../@ind2) >= $least and contains(';130;430;530;830;', ../@tag))"/>
      <let name="acronym" value="$word != 'the' and not(starts-with(substring($start, 2), substring($word, 2)))"/>
      <assert test="not($word and contains($heading-articles, concat(' ', $word, ' ')))
          or $acronym or $phrase or $counted"
        flag="initialArticle" diagnostics="findings.initial-article"/>
    </rule>
  </pattern>

  <!-- Those that are seldom anything but an article, whatever the heading's language. -->
  <let name="heading-articles" value="concat(
      ' the a an le la les l’ un une der die das ein eine el los las una unos unas ',
      'il lo gli gl’ un’ uno os um uma het een els az ett yr al- ha- ')"/>

  <!-- Brackets pair up over the whole field. A title may number its parts as 1) and 2), an open date leaves
       its bracket open, and before ISBD one pair could span several fields of the description.
       The context lets single pairs through, as counting is slow. -->
  <pattern abstract="true" id="brackets" x:reads="field">
    <rule context="$own-fields[contains(., '(') or contains(., ')') or contains(., '[') or contains(., ']')]
        [contains(., '(') != contains(., ')') or contains(., '[') != contains(., ']')
          or contains(substring-after(., '('), '(') or contains(substring-after(., ')'), ')')
          or contains(substring-after(., '['), '[') or contains(substring-after(., ']'), ']')]">
      <extends rule="read-omitted"/>
      <let name="round" value="string-length(translate(., ')）', '')) - string-length(translate(., '(（', ''))"/>
      <let name="square" value="string-length(translate(., ']', '')) - string-length(translate(., '[', ''))"/>
      <let name="lacking" value="substring(concat(substring(')', 1, $round), substring('(', 1, 0 - $round),
          substring(']', 1, $square), substring('[', 1, 0 - $square)), 1, 1)"/>
      <assert test="$round = 0 and $square = 0 or $omitted or $lacking = '(' and @tag = '245'
          or $lacking = ']' and marc:subfield[@code = 'c'][contains(., '-')] and starts-with(@tag, '26')
          or $round = 0 and number(@tag) >= 245 and number(@tag) &lt; 500 and $format = 'bibliographic'
            and not(../marc:leader[1][substring(., 19, 1) = 'a' or substring(., 19, 1) = 'i'])"
        flag="unpairedBracket" diagnostics="findings.unpaired-bracket"/>
    </rule>
  </pattern>
</schema>
