<?xml version="1.0" encoding="UTF-8"?>
<!-- Faults that any field's text can have. Local fields and $9 are left alone. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:x="urn:marcxml-tools:schematron">
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>

  <!-- The C1 controls, apart from those that MARC uses as non-sorting marks and joiners. -->
  <let name="c1-controls"
    value="'&#x80;&#x81;&#x82;&#x83;&#x84;&#x85;&#x86;&#x87;&#x8A;&#x8B;&#x8C;&#x8F;&#x90;&#x91;&#x92;&#x93;&#x94;&#x95;&#x96;&#x97;&#x99;&#x9A;&#x9B;&#x9D;&#x9E;&#x9F;'"/>

  <rule abstract="true" id="read-owner">
    <let name="local" value="@code = '9'
        or not(contains($defined-tags, concat(';', ancestor-or-self::*[@tag][1]/@tag, ';')))"/>
  </rule>

  <!-- UTF-8 read as Latin-1 or Windows-1252 shows each character as a lead (2 or 3 in the outline,
       or A for the commonest) and one or two followers. Some followers (w) also stand after an
       accented letter in sound text; the others (s) hardly do. -->
  <rule abstract="true" id="check-characters">
    <extends rule="read-owner"/>
    <let name="outline" value="translate(., concat('Asw23', 'ÂÃ&#x303;', 'ÄÅÆÉÊËÌÎÏÐÑ×ØÙ', 'àáâãäåæçèéêëìíï',
        '¡¢£¤¥¦§¨©ª¬¯°±²³´µ¶·¸¹º¼½¾€‚ƒ†‡ˆ‰˜™', $c1-controls,
        '«»‘’“”„…–—‹›•®¿ŠšŒœŽžŸ&#xA0;&#xAD;&#x88;&#x89;&#x8D;&#x8E;&#x98;&#x9C;'), concat(
        '.....', 'AA2', '22222222222222', '333333333333333',
        'sssssssssssssssssssssssssssssssssss', 'ssssssssssssssssssssssssss',
        'wwwwwwwwwwwwwwwwwwwwwwwwwwwwww'))"/>
    <!-- Read as Mac OS Roman, an accented letter becomes a radical sign and a follower. -->
    <let name="mac" value="contains(., '√') and contains(
        translate(., '®™´†¢§ßÆØ¥∂ºª°≠≥∫±£•∏üÄÑÖáâñú', '©©©©©©©©©©©©©©©©©©©©©©©©©©©©©'), '√©')"/>
    <!-- Read as MARC-8, it becomes ©, ℗, ♯, ¿ or ¡ and one of that set's special characters. -->
    <let name="marc8" value="translate(., '℗♯¿¡ŁØĐÞÆŒʹ·♭®±ƠƯʼʻłøđþæœʺı£ðơư',
        '©©©©ŁŁŁŁŁŁ♭♭♭♭♭ŁŁ♭♭♭♭♭♭♭♭♭♭♭♭♭♭')"/>
    <let name="as-marc8" value="contains($marc8, '©♭') and not(contains(., '♯♭') or contains(., '©®'))
        or contains($marc8, '©Ł') and not(contains(concat(' ', $marc8), ' ©Ł'))"/>
    <let name="as-latin" value="$mac or contains($outline, 'As') or contains($outline, 'Aw')
        or contains($outline, '2s') or contains($outline, '3ss') or contains($outline, '3sw')
        or contains($outline, '3ws')"/>
    <let name="garbled" value="$as-latin or $as-marc8"/>
    <assert test="not($as-latin) or $local" flag="misdecodedText" diagnostics="findings.misdecoded"/>
    <assert test="not($as-marc8) or $as-latin or $local" flag="misdecodedText"
      diagnostics="findings.read-as-marc8"/>
    <assert test="not(contains(., '&#xFFFD;')) or $garbled or $local" flag="misdecodedText"
      diagnostics="findings.replacement-character"/>
    <assert test="translate(., concat('&#9;&#10;&#13;&#x7F;', $c1-controls), '') = . or $garbled
        or $local or not(normalize-space())"
      flag="controlCharacter" diagnostics="findings.control-character"/>
  </rule>

  <!-- 886 $b begins with the indicators of a foreign field, which may be two blanks. -->
  <pattern id="subfield-characters" x:reads="characters"
    x:watches="'℗♯ÂÃ√¡¢£¤¥¦§¨©ª¬¯°±²³´µ¶·¸¹º¼½¾€‚ƒ†‡ˆ‰˜™&#xFFFD;&#x80;&#x81;&#x82;&#x83;&#x84;&#x85;&#x86;&#x87;&#x8A;&#x8B;&#x8C;&#x8F;&#x90;&#x91;&#x92;&#x93;&#x94;&#x95;&#x96;&#x97;&#x99;&#x9A;&#x9B;&#x9D;&#x9E;&#x9F;'">
    <rule context="marc:subfield">
      <extends rule="check-characters"/>
      <assert test="normalize-space() or * or $local or ../@tag = '886' and @code = 'b' and . = '  '"
        flag="emptySubfield" diagnostics="findings.empty-subfield"/>
    </rule>
  </pattern>

  <!-- The other control fields are checked position by position. -->
  <pattern id="control-field-characters" x:reads="characters"
    x:watches="'℗♯ÂÃ√¡¢£¤¥¦§¨©ª¬¯°±²³´µ¶·¸¹º¼½¾€‚ƒ†‡ˆ‰˜™&#xFFFD;&#x80;&#x81;&#x82;&#x83;&#x84;&#x85;&#x86;&#x87;&#x8A;&#x8B;&#x8C;&#x8F;&#x90;&#x91;&#x92;&#x93;&#x94;&#x95;&#x96;&#x97;&#x99;&#x9A;&#x9B;&#x9D;&#x9E;&#x9F;'">
    <rule context="marc:controlfield[@tag = '001' or @tag = '003' or @tag = '004']">
      <extends rule="check-characters"/>
    </rule>
  </pattern>

  <!-- The double of a field that may not repeat is reported as a repeat. -->
  <pattern id="doubled-fields" x:reads="twins">
    <rule context="marc:datafield[*]">
      <let name="tag" value="string(@tag)"/>
      <let name="text" value="string()"/>
      <let name="layout" value="concat(@ind1, @ind2, string(count(*)), *[1]/@code, *[1],
          *[2]/@code, *[2], *[3]/@code, *[4]/@code, *[5]/@code, *[last()]/@code)"/>
      <assert test="not(contains($repeatable-tags, concat(';', @tag, ';')))
          or not(preceding-sibling::marc:datafield[@tag = $tag and . = $text
            and $layout = concat(@ind1, @ind2, string(count(*)), *[1]/@code, *[1],
              *[2]/@code, *[2], *[3]/@code, *[4]/@code, *[5]/@code, *[last()]/@code)][1])"
        flag="duplicateField" diagnostics="findings.duplicate-field"/>
    </rule>
  </pattern>

  <!-- An ampersand, three to six small letters and a semicolon make an entity; the capital of an
       accented letter's name counts as small. 887 is made to hold markup. -->
  <pattern id="web-markup" x:reads="characters" x:watches="'&amp;&lt;'">
    <rule context="marc:subfield[contains(substring-after(., '&amp;'), ';') or contains(., '&lt;/')
        or contains(., '&lt;br') or contains(., '&lt;p>')][../@tag != '887']">
      <extends rule="read-owner"/>
      <let name="outline" value="translate(., 'bcdefghijklmnopqrstuvwxyzACEIOU123456789',
          'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa000000000')"/>
      <let name="named" value="contains(., '&amp;lt;') or contains(., '&amp;gt;')
          or contains($outline, '&amp;aaa;') or contains($outline, '&amp;aaaa;')
          or contains($outline, '&amp;aaaaa;') or contains($outline, '&amp;aaaaaa;')"/>
      <let name="entity" value="$named or contains($outline, '&amp;#0') or contains(., '&amp;#x')"/>
      <assert test="not($entity) or $local" flag="strayMarkup" diagnostics="findings.entity"/>
      <assert test="$entity or $local or not(contains($outline, '&lt;/a') or contains(., '&lt;p>')
          or contains(translate(., '/ ', ''), '&lt;br>'))"
        flag="strayMarkup" diagnostics="findings.html-tag"/>
    </rule>
  </pattern>

  <!-- A delimiter is a sign and a code at the start of a word. A dollar sign must also follow a mark or
       stand apart, and not enclose a formula. Cataloguers' notes speak of subfields on purpose. -->
  <pattern id="typed-delimiter" x:reads="characters" x:watches="'$‡ǂ'">
    <rule context="marc:subfield[translate(., '$‡ǂ', '') != .][@code != 'u' and @code != '6']
        [not(contains(';031;066;667;670;675;680;681;682;688;886;887;', ../@tag))]">
      <extends rule="read-owner"/>
      <let name="outline" value="translate(., 'ǂ,:;/=+bcdefghijklmnopqrstuvwxyz',
          '‡......aaaaaaaaaaaaaaaaaaaaaaaaa')"/>
      <let name="dollar" value="contains($outline, '.$a') or contains($outline, '. $a') or contains($outline, ' $a ')"/>
      <let name="formula" value="contains($outline, 'a$ ') or contains($outline, '}$') or contains($outline, '$.')
          or contains($outline, ')$')"/>
      <assert test="not(contains($outline, ' ‡a') or contains($outline, '.‡a') or $dollar and not($formula))
          or $local"
        flag="strayMarkup" diagnostics="findings.typed-delimiter"/>
    </rule>
  </pattern>

  <!-- A byte order mark or a zero-width space comes in with pasted text, and keeps a search from matching.
       Thai, Lao, Khmer and Burmese part their words with the space, so it is sought beside ASCII alone. -->
  <pattern id="invisible" x:reads="characters" x:watches="'&#xFEFF;&#x200B;'">
    <rule context="marc:subfield[contains(., '&#xFEFF;') or contains(., '&#x200B;')]">
      <extends rule="read-owner"/>
      <let name="beside" value="concat(substring(substring-after(., '&#x200B;'), 1, 1),
          substring(., string-length(substring-before(., '&#x200B;')), 1))"/>
      <assert test="$local or not(contains(., '&#xFEFF;')) and translate($beside, concat($tag-characters, ' .,:;/-'), '')"
        flag="controlCharacter" diagnostics="findings.invisible-character"/>
    </rule>
  </pattern>

  <!-- The ligature and the double tilde are each written as two halves, one on each letter. -->
  <pattern id="ligature" x:reads="characters" x:watches="'&#xFE20;&#xFE21;&#xFE22;&#xFE23;'">
    <rule context="marc:subfield[contains(., '&#xFE20;') or contains(., '&#xFE21;')
        or contains(., '&#xFE22;') or contains(., '&#xFE23;')]">
      <extends rule="read-owner"/>
      <assert test="string-length(translate(., '&#xFE20;&#xFE22;', ''))
          = string-length(translate(., '&#xFE21;&#xFE23;', '')) or $local"
        flag="misdecodedText" diagnostics="findings.half-ligature"/>
    </rule>
  </pattern>

  <!-- Only the commonest accented letters are looked for, and only marks that they could have taken. -->
  <pattern id="normalization" x:watches="'éèàáíóúüöäêôâçñ &#x300;&#x301;&#x302;&#x303;&#x308;&#x327;'">
    <rule context="marc:record">
      <let name="text" value="string()"/>
      <let name="acute" value="contains($text, 'e&#x301;') or contains($text, 'a&#x301;')
          or contains($text, 'i&#x301;') or contains($text, 'o&#x301;') or contains($text, 'u&#x301;')"/>
      <let name="other" value="contains($text, 'e&#x300;') or contains($text, 'a&#x300;')
          or contains($text, 'a&#x308;') or contains($text, 'o&#x308;') or contains($text, 'u&#x308;')
          or contains($text, 'e&#x302;') or contains($text, 'o&#x302;') or contains($text, 'c&#x327;')
          or contains($text, 'n&#x303;')"/>
      <let name="tag" value="string(marc:datafield[translate(., 'éèàáíóúüöäêôâçñ', '') != .][1]/@tag)"/>
      <assert test="not($acute or $other) or not($tag)" flag="mixedNormalization"
        diagnostics="findings.mixed-normalization"/>
    </rule>
  </pattern>

  <!-- Blanks have a meaning in control numbers and coded subfields, after an open date, and where a run
       of them is held open for a number or date that is still to come. -->
  <pattern id="whitespace">
    <rule context="marc:subfield[starts-with(., ' ') or substring(., string-length()) = ' ' or contains(., '  ')]
        [normalize-space()][not(number(@code) >= 0 or @code = 'w' or number(../@tag) &lt; 100 or ../@tag = '841')]">
      <extends rule="read-owner"/>
      <let name="text" value="normalize-space()"/>
      <let name="held-open" value="contains(., '  ') and (contains(., '-  ') or contains(., '  -')
          or contains(., '&lt;') or contains(';260;264;300;362;490;', concat(';', ../@tag, ';')))"/>
      <let name="unpadded" value="substring-after(., substring($text, 1, 1))"/>
      <let name="at-edge" value="starts-with(., ' ')
          or substring(., string-length()) = ' ' and substring($text, string-length($text)) != '-'"/>
      <assert test="not($at-edge) or $held-open or $local" flag="strayWhitespace"
        diagnostics="findings.stray-space"/>
      <assert test="not(normalize-space(substring-after($unpadded, '  '))) or $held-open or $local
          or translate(., '&#9;&#10;&#13;', '') != ."
        flag="doubledPunctuation" x:suggestion="$text" diagnostics="findings.doubled-space"/>
    </rule>
  </pattern>

  <!-- Three periods are an ellipsis. -->
  <pattern id="doubled-marks">
    <rule context="marc:subfield[contains(., ',,') or contains(., '..') and not(contains(., '...'))]
        [not(number(@code) >= 0 or @code = 'u' or number(../@tag) &lt; 100 or contains(., '://'))]">
      <extends rule="read-owner"/>
      <assert test="$local" flag="doubledPunctuation" diagnostics="findings.doubled-mark"/>
    </rule>
  </pattern>

  <!-- A blank before a comma may be held open for a number, so only one between words counts. -->
  <pattern id="floating-comma" x:formats="bibliographic authority">
    <rule context="marc:subfield[contains(., ' , ')][not(number(@code) >= 0 or number(../@tag) &lt; 100)]">
      <extends rule="read-owner"/>
      <let name="outline" value="translate(., concat($upper, $lower),
          'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa')"/>
      <assert test="not(contains($outline, 'aa , a')) or $local" flag="doubledPunctuation"
        diagnostics="findings.floating-comma"/>
    </rule>
  </pattern>
</schema>
