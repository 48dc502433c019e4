<?xml version="1.0" encoding="UTF-8"?>
<!-- Initial articles, and the count of non-filing characters. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:x="urn:marcxml-tools:schematron">
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>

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
      ';a to z;a is fo;a and b;a b c ;a &amp; ;a priori;a posteri;a la ;a cappel;a propos;il y a;',
      'un de ;un des ;une de ;une des ;los angel;los alamo;las vegas;el salvad;el paso;el niñ;',
      'la salle;la paz;la plata;la trobe;la jolla;la crosse;')"/>
  <let name="openers" value="concat('[(«“„‘¿¡.…*&lt; &quot;', &quot;'&quot;)"/>

  <!-- The first word of $text, which is in small letters, with the apostrophe or hyphen that joins
       it to the next; and whether it begins a phrase in which it is no article. -->
  <rule abstract="true" id="read-first-word">
    <let name="stem" value="substring-before(translate($text, '’-', '  '), ' ')"/>
    <let name="word" value="normalize-space(substring($text, 1, string-length($stem) + number($stem != '')))"/>
    <let name="short-phrase" value="contains($not-articles, concat(';', substring($text, 1, 4), ';'))
        or contains($not-articles, concat(';', substring($text, 1, 5), ';'))
        or contains($not-articles, concat(';', substring($text, 1, 6), ';'))"/>
    <let name="phrase" value="$short-phrase
        or contains($not-articles, concat(';', substring($text, 1, 7), ';'))
        or contains($not-articles, concat(';', substring($text, 1, 8), ';'))
        or contains($not-articles, concat(';', substring($text, 1, 9), ';'))"/>
  </rule>

  <!-- Whether $word is sure to be an article, in the record's language. -->
  <rule abstract="true" id="read-language">
    <let name="fixed" value="string(ancestor::marc:record[1]/marc:controlfield[@tag = '008'][1])"/>
    <let name="language" value="substring(concat(
        substring($fixed, 36, 3 * number($format = 'bibliographic')),
        substring($fixed, 13, 3 * number($format = 'community')), 'und'), 1, 3)"/>
    <let name="own" value="substring-before(substring-after($articles, concat('|', $language)), '|')"/>
    <let name="certain" value="$word = 'the' or $word and contains($own, concat(' ', $word, ' '))"/>
  </rule>

  <!-- The count covers the article and all marks and spaces before the first filing character.
       A record that brackets its articles with non-sorting marks needs no count. -->
  <rule abstract="true" id="check-nonfiling">
    <let name="title" value="substring(marc:subfield[@code = 'a'][1], 1, 18)"/>
    <!-- No article that a count must skip is longer than four letters. -->
    <let name="short" value="contains(substring($title, 1, 5), ' ') or contains(substring($title, 1, 3), '-')
        or contains($openers, substring($title, 1, 1)) or contains($title, '’')
        or contains($title, &quot;'&quot;)"/>
    <let name="lead" value="string-length(substring-before($title,
        substring(translate($title, $openers, ''), 1, 1)))"/>
    <let name="text" value="translate(substring($title, $lead + 1),
        concat(&quot;'&quot;, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'), '’abcdefghijklmnopqrstuvwxyz')"/>
    <extends rule="read-first-word"/>
    <let name="rest" value="substring($title, $lead + string-length($word) + 1)"/>
    <let name="right" value="$lead + string-length($word) + string-length(substring-before($rest,
        substring(translate($rest, $openers, ''), 1, 1)))"/>
    <!-- Libraries differ on whether an ayn or alif after the article counts. -->
    <let name="fits" value="$count = $right or contains($word, '-') and (
        $count = $right + 1 and contains('ʻʼ’', substring($title, $count, 1))
        or $count = $right - 1 and contains(concat('‘', &quot;'&quot;), substring($title, $right, 1)))"/>
    <extends rule="read-language"/>
    <let name="possible" value="$word
        and contains(concat($articles, $doubtful-articles), concat(' ', $word, ' '))"/>
    <let name="exempt" value="contains($title, '&#x98;') or contains($title, '&#x88;')
        or starts-with($title, '&lt;&lt;') or not($title)"/>
    <!-- Before a capital the word may begin a name (Le Corbusier), and 008 gives the language of
         no title but the item's own. -->
    <let name="plain" value="$word = 'the' or @tag = '245'
        and (contains($word, '-') or contains($lower, substring($title, $right + 1, 1))
          and contains(' a an le la les l’ el los las il gli het ', concat(' ', $word, ' ')))"/>
    <let name="unskipped" value="$certain and $right &lt;= 9 and not($phrase or $exempt)"/>
    <!-- The commonest counts are let through at once. -->
    <let name="usual" value="($count = 4 and starts-with($title, 'The ') or $count = 2 and starts-with($title, 'A '))
        and not(contains($openers, substring($title, $count + 1, 1)))"/>
    <assert test="$count != 0 or not($short) or not($possible) or not($certain) or not($plain)
        or not($unskipped)"
      flag="nonfilingMismatch" x:value="$count" x:suggestion="$right"
      diagnostics="findings.article-not-skipped"/>
    <assert test="$count != 0 or not($short) or not($possible) or not($certain) or $plain or not($unskipped)"
      flag="nonfilingMismatch" role="notice" x:value="$count" x:suggestion="$right"
      diagnostics="findings.possible-article"/>
    <assert test="$count = 0 or $usual or not($possible) or $fits or $right > 9 or $exempt"
      flag="nonfilingMismatch" x:value="$count" x:suggestion="$right"
      diagnostics="findings.nonfiling-count"/>
    <!-- In a language whose articles we don't know, any whole word may be one. 9 may be local. -->
    <assert test="$count = 0 or $usual or $count = 9 or $possible or $exempt
        or not($own) and $count > $lead
          and contains(concat($openers, '’-ʻʼ'), substring($title, $count, 1))
        or $lead = 1 and $count = 3 and contains($doubtful-articles, concat(' ’', $word, ' '))"
      flag="nonfilingMismatch" x:value="$count" x:suggestion="substring('0', 1, number(boolean($own)))"
      diagnostics="findings.no-article"/>
  </rule>

  <pattern abstract="true" id="nonfiling-second" x:position="ind2" x:reads="field">
    <rule context="$own-fields[number(@ind2) >= 0]">
      <let name="count" value="number(@ind2)"/>
      <extends rule="check-nonfiling"/>
    </rule>
  </pattern>

  <pattern abstract="true" id="nonfiling-first" x:position="ind1" x:reads="field">
    <rule context="$own-fields[number(@ind1) >= 0]">
      <let name="count" value="number(@ind1)"/>
      <extends rule="check-nonfiling"/>
    </rule>
  </pattern>
</schema>
