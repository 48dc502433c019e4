<?xml version="1.0" encoding="UTF-8"?>
<!-- Titles: the punctuation of 245, and the count of non-filing characters. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:x="urn:marcxml-tools:schematron">
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>

  <!-- The marks between the parts of a title are ISBD's, so Leader/18 must be a or i.
       The context lets the two commonest sound cases through at once. -->
  <pattern id="title-parts" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '245']
        [../marc:leader[1][substring(., 19, 1) = 'a' or substring(., 19, 1) = 'i']]
        /marc:subfield[@code = 'b' or @code = 'c' or @code = 'n' or @code = 'p']
        [not(contains(';b :;c /;', concat(';', @code,
          substring(preceding-sibling::*[1], string-length(preceding-sibling::*[1]) - 1), ';')))]">
      <let name="previous" value="preceding-sibling::marc:subfield[not(@code >= 0)][1]"/>
      <let name="before" value="normalize-space(
          translate($previous, '&#xA0;&#x202F;&#x200E;&#x200F;&#x202C;؛،', '  '))"/>
      <let name="mark" value="substring($before, string-length($before))"/>
      <let name="spaced-mark" value="substring($before, string-length($before) - 1)"/>
      <let name="exempt" value="not($before) or translate($previous, '؛،：／＝；。', '') != $previous
          or @code = preceding-sibling::marc:subfield/@code[. = 'b' or . = 'c']"/>
      <assert test="@code != 'c' or $spaced-mark = ' /' or $exempt" flag="titlePunctuation"
        diagnostics="findings.before-responsibility"/>
      <!-- A period parts the titles of works by different people. -->
      <assert test="@code != 'b' or $spaced-mark = ' :' or $spaced-mark = ' ;'
          or $spaced-mark = ' =' or $mark = '.' or $exempt"
        flag="titlePunctuation" diagnostics="findings.before-other-title"/>
      <assert test="@code != 'n' or contains('.?!', $mark) or $exempt
          or $mark = ',' and $previous/@code = 'n'"
        flag="titlePunctuation" diagnostics="findings.before-part"/>
      <assert test="@code != 'p' or $previous/@code = 'n' or contains('.?!=', $mark) or $exempt"
        flag="titlePunctuation" diagnostics="findings.before-part"/>
      <assert test="@code != 'p' or not($previous/@code = 'n') or $mark = ',' or $exempt"
        flag="titlePunctuation" diagnostics="findings.before-part-name"/>
    </rule>
  </pattern>

  <pattern id="title-medium" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '245']/marc:subfield[@code = 'h'][normalize-space()]
        [../../marc:leader[1][substring(., 19, 1) = 'a' or substring(., 19, 1) = 'i']]">
      <let name="previous" value="preceding-sibling::marc:subfield[1]"/>
      <assert test="starts-with(normalize-space(), '[') and contains(., ']')" flag="titlePunctuation"
        diagnostics="findings.medium-brackets"/>
      <assert test="not(substring($previous, string-length($previous)) = ' ')"
        flag="titlePunctuation" diagnostics="findings.space-before-medium"/>
    </rule>
  </pattern>

  <pattern id="title-end" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '245']/marc:subfield[not(@code >= 0)][last()]
        [substring(., string-length()) != '.']">
      <extends rule="read-ending"/>
      <assert test="contains('.?!…。．؟', $last) or $omitted or not($latin)
          or contains(concat('&quot;»”’', &quot;'&quot;), $last) and contains('.?!', $last-but-one)
          or $last = '-' and contains('fg', @code)"
        flag="titlePunctuation" diagnostics="findings.title-end"
        x:suggestion="substring(concat($text, '.'), 1 div not(contains('&quot;»”/:;=,', $last)))"/>
    </rule>
  </pattern>

  <pattern id="title-order" x:formats="bibliographic" x:reads="shape">
    <rule context="marc:datafield[@tag = '245']/marc:subfield[@code = 'a'][1]">
      <assert test="not(preceding-sibling::marc:subfield[@code = 'b' or @code = 'c' or @code = 'h'
          or @code = 'n' or @code = 'p'])"
        flag="misplacedSubfield" diagnostics="findings.title-not-first"/>
    </rule>
  </pattern>

  <pattern id="title-initials" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '245']
        /marc:subfield[@code = 'c'][contains(substring-after(., '. '), '.')]">
      <extends rule="read-initials"/>
      <assert test="not($spaced)" flag="initialsSpacing" diagnostics="findings.spaced-initials"/>
    </rule>
  </pattern>

  <!-- Each language's articles, after its MARC code. Those that are as often a numeral, pronoun or
       other word are in $doubtful-articles: a count may skip them, and none is asked for. -->
  <let name="articles" value="concat(
      '|eng the a an |fre le la les l’ un une |ger der die das ein eine ',
      '|spa el la los las un una |ita il lo la i gli le l’ un una un’ ',
      '|por o a os as um uma |dut de het een |cat el la els les l’ un una ',
      '|hun a az |ara al- |heb ha- |')"/>
  <let name="doubtful-articles" value="concat(
      ' den dem des einem einen einer eines uno unos unas gl’ d’ ’t ’n ’s eene en et ett ei det dei ',
      'egy el- he- ho hē hoi hai ta to tō ye y yr ’r na an t- ang mga ka ke te nga ngā ha he di dos ',
      'unha lu li lou lis los yn ny bir yek hin hinn hið du ')"/>
  <let name="not-articles" value="concat(
      ';a to z;a is fo;a and b;a b c ;a &amp; ;a priori;a posteri;a la ;a cappel;a propos;',
      'un de ;un des ;une de ;une des ;los angel;los alamo;las vegas;el salvad;el paso;el niñ;',
      'la salle;la paz;la plata;')"/>
  <let name="openers" value="concat('[(«“„‘¿¡.…*&lt; &quot;', &quot;'&quot;)"/>

  <!-- The count covers the article and all marks and spaces before the first filing character.
       A record that brackets its articles with non-sorting marks needs no count. -->
  <rule abstract="true" id="check-nonfiling">
    <let name="title" value="substring(marc:subfield[@code = 'a'], 1, 18)"/>
    <!-- No article that a count must skip is longer than four letters. -->
    <let name="short" value="contains(substring($title, 1, 5), ' ') or contains(substring($title, 1, 3), '-')
        or contains($openers, substring($title, 1, 1)) or contains($title, '’')
        or contains($title, &quot;'&quot;)"/>
    <let name="lead" value="string-length(substring-before($title,
        substring(translate($title, $openers, ''), 1, 1)))"/>
    <let name="text" value="translate(substring($title, $lead + 1),
        concat(&quot;'&quot;, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'), '’abcdefghijklmnopqrstuvwxyz')"/>
    <!-- The first word, with the apostrophe or hyphen that joins it to the next. -->
    <let name="stem" value="substring-before(translate($text, '’-', '  '), ' ')"/>
    <let name="word" value="normalize-space(substring($text, 1, string-length($stem) + 1))"/>
    <let name="rest" value="substring($title, $lead + string-length($word) + 1)"/>
    <let name="right" value="$lead + string-length($word) + string-length(substring-before($rest,
        substring(translate($rest, $openers, ''), 1, 1)))"/>
    <!-- Libraries differ on whether an ayn or alif after the article counts. -->
    <let name="fits" value="$count = $right or contains($word, '-') and (
        $count = $right + 1 and contains('ʻʼ’', substring($title, $count, 1))
        or $count = $right - 1 and contains(concat('‘', &quot;'&quot;), substring($title, $right, 1)))"/>
    <let name="language" value="substring(../marc:controlfield[@tag = '008'], 36, 3)"/>
    <let name="own" value="substring-before(substring-after($articles, concat('|', $language)), '|')"/>
    <let name="certain" value="$word = 'the' or string-length($language) = 3 and $word
        and contains($own, concat(' ', $word, ' '))"/>
    <let name="possible" value="$word
        and contains(concat($articles, $doubtful-articles), concat(' ', $word, ' '))"/>
    <let name="exempt" value="contains($title, '&#x98;') or contains($title, '&#x88;')
        or starts-with($title, '&lt;&lt;') or not($title)"/>
    <let name="phrase" value="contains($not-articles, concat(';', substring($text, 1, 4), ';'))
        or contains($not-articles, concat(';', substring($text, 1, 5), ';'))
        or contains($not-articles, concat(';', substring($text, 1, 6), ';'))
        or contains($not-articles, concat(';', substring($text, 1, 7), ';'))
        or contains($not-articles, concat(';', substring($text, 1, 8), ';'))
        or contains($not-articles, concat(';', substring($text, 1, 9), ';'))"/>
    <assert test="$count != 0 or not($short) or not($certain) or $right > 9 or $phrase or $exempt"
      flag="nonfilingMismatch" x:value="$count" x:suggestion="$right"
      diagnostics="findings.article-not-skipped"/>
    <assert test="$count = 0 or not($possible) or $fits or $right > 9 or $exempt"
      flag="nonfilingMismatch" x:value="$count" x:suggestion="$right"
      diagnostics="findings.nonfiling-count"/>
    <!-- In a language whose articles we don't know, any whole word may be one. -->
    <assert test="$count = 0 or $possible or $exempt or not($own) and $count > $lead
          and contains(concat($openers, '’-ʻʼ'), substring($title, $count, 1))
        or $lead = 1 and $count = 3 and contains($doubtful-articles, concat(' ’', $word, ' '))"
      flag="nonfilingMismatch" x:value="$count" x:suggestion="substring('0', 1, boolean($own))"
      diagnostics="findings.no-article"/>
  </rule>

  <pattern id="nonfiling-second" x:formats="bibliographic" x:position="ind2" x:reads="008">
    <rule context="marc:datafield[@tag = '222' or @tag = '240' or @tag = '243'
        or @tag = '245' or @tag = '440' or @tag = '830'][@ind2 >= 0]">
      <let name="count" value="number(@ind2)"/>
      <extends rule="check-nonfiling"/>
    </rule>
  </pattern>

  <pattern id="nonfiling-first" x:formats="bibliographic" x:position="ind1" x:reads="008">
    <rule context="marc:datafield[@tag = '130' or @tag = '630' or @tag = '730' or @tag = '740'][@ind1 >= 0]">
      <let name="count" value="number(@ind1)"/>
      <extends rule="check-nonfiling"/>
    </rule>
  </pattern>
</schema>
