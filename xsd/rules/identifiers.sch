<?xml version="1.0" encoding="UTF-8"?>
<!-- The other standard numbers (024), system control numbers (035) and class numbers. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:x="urn:marcxml-tools:schematron">
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>

  <!-- A UPC is an EAN less its leading 0, and the M of an old ISMN stands for 9790. -->
  <pattern id="article-number" x:formats="bibliographic holdings" x:reads="field">
    <rule context="marc:datafield[@tag = '024'][@ind1 = '1' or @ind1 = '2' or @ind1 = '3']
        /marc:subfield[@code = 'a'][normalize-space()]">
      <let name="given" value="translate(substring-before(concat(., '('), '('), '- :.', '')"/>
      <let name="kind" value="substring-before(substring-after('1UPC;2ISMN;3EAN;', ../@ind1), ';')"/>
      <let name="old" value="number($kind = 'ISMN' and starts-with($given, 'M'))"/>
      <let name="n" value="concat(substring('0', 1, number($kind = 'UPC')), substring('9790', 1, 4 * $old),
          substring($given, 1 + $old))"/>
      <let name="well-formed" value="translate($n, '123456789', '000000000') = '0000000000000'
          and ($kind != 'ISMN' or starts-with($n, '9790'))"/>
      <extends rule="read-ean"/>
      <assert test="$well-formed or $kind != 'UPC'" flag="invalidIdentifier" diagnostics="findings.upc-form"/>
      <assert test="$well-formed or $kind != 'ISMN'" flag="invalidIdentifier" diagnostics="findings.ismn-form"/>
      <assert test="$well-formed or $kind != 'EAN'" flag="invalidIdentifier" diagnostics="findings.ean-form"/>
      <assert test="not($well-formed) or $ean-holds" flag="invalidIdentifier"
        diagnostics="findings.identifier-check"/>
    </rule>
  </pattern>

  <pattern id="isrc" x:formats="bibliographic holdings" x:reads="field">
    <rule context="marc:datafield[@tag = '024'][@ind1 = '0']/marc:subfield[@code = 'a'][normalize-space()]">
      <let name="n" value="translate(substring-before(concat(., '('), '('), '- :.', '')"/>
      <assert test="string-length($n) = 12 and translate(substring($n, 6), '0123456789', '') = ''
          and translate(substring($n, 1, 5), $tag-characters, '') = ''"
        flag="invalidIdentifier" diagnostics="findings.isrc-form"/>
    </rule>
  </pattern>

  <!-- An ORCID is an ISNI. Both are checked by ISO 7064 MOD 11-2, whose weights are powers of 2. -->
  <pattern id="isni" x:formats="bibliographic authority holdings" x:reads="field">
    <rule context="marc:datafield[@tag = '024'][marc:subfield[@code = '2'][. = 'isni' or . = 'orcid']]
        /marc:subfield[@code = 'a'][normalize-space()]">
      <let name="given" value="translate(., '- ', '')"/>
      <let name="n" value="substring($given, 1 + (string-length($given) - 16) * number(contains(., '://')))"/>
      <let name="kind" value="translate(../marc:subfield[@code = '2'][1], 'cdinors', 'CDINORS')"/>
      <let name="well-formed" value="translate(substring($n, 1, 15), '123456789', '000000000') = '000000000000000'
          and string-length($n) = 16 and contains('0123456789X', substring($n, 16))"/>
      <let name="first-five" value="10 * number(substring($n, 1, 1)) + 5 * number(substring($n, 2, 1))
          + 8 * number(substring($n, 3, 1)) + 4 * number(substring($n, 4, 1))
          + 2 * number(substring($n, 5, 1))"/>
      <let name="next-five" value="number(substring($n, 6, 1)) + 6 * number(substring($n, 7, 1))
          + 3 * number(substring($n, 8, 1)) + 7 * number(substring($n, 9, 1))
          + 9 * number(substring($n, 10, 1))"/>
      <let name="last-five" value="10 * number(substring($n, 11, 1)) + 5 * number(substring($n, 12, 1))
          + 8 * number(substring($n, 13, 1)) + 4 * number(substring($n, 14, 1))
          + 2 * number(substring($n, 15, 1))"/>
      <assert test="$well-formed" flag="invalidIdentifier" diagnostics="findings.isni-form"/>
      <assert test="not($well-formed)
          or substring($n, 16) = substring('10X98765432', 1 + ($first-five + $next-five + $last-five) mod 11, 1)"
        flag="invalidIdentifier" diagnostics="findings.identifier-check"/>
    </rule>
  </pattern>

  <!-- The address of the resolver may stand before it. -->
  <pattern id="doi" x:formats="bibliographic authority holdings" x:reads="field">
    <rule context="marc:datafield[@tag = '024'][marc:subfield[@code = '2'] = 'doi']
        /marc:subfield[@code = 'a'][normalize-space()]">
      <let name="text" value="normalize-space()"/>
      <let name="name" value="concat(substring-after($text, 'doi.org/'),
          substring($text, 1, 9999 * number(not(contains($text, 'doi.org/')))))"/>
      <let name="registrant" value="substring(substring-before($name, '/'), 4)"/>
      <assert test="starts-with($name, '10.') and $registrant and translate($registrant, '0123456789.', '') = ''
          and substring-after($name, '/')"
        flag="invalidIdentifier" diagnostics="findings.doi-form"/>
    </rule>
  </pattern>

  <pattern id="system-number" x:reads="field">
    <rule context="marc:datafield[@tag = '035'][@ind1 != '9']/marc:subfield[@code = 'a'][normalize-space()]">
      <let name="text" value="normalize-space()"/>
      <assert test="starts-with($text, '(') and not(starts-with($text, '()')) and substring-after($text, ')')"
        flag="missingOrganization" diagnostics="findings.system-number"/>
    </rule>
  </pattern>

  <!-- Systems put ocm, ocn, on or ocl7 before an OCLC number, and some a date after it. -->
  <pattern id="oclc-number" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[contains(';035;760;762;765;767;770;772;773;774;775;776;777;780;785;786;787;800;810;811;830;',
        concat(';', @tag, ';'))]/marc:subfield[@code = 'a' or @code = 'w'][starts-with(., '(OCoLC)')]
        [translate(substring(., 8), '0123456789', '') or not(substring(., 8))]">
      <let name="number" value="normalize-space(translate(substring(., 8), 'clmno.', ''))"/>
      <assert test="not(translate($number, '0123456789 ', '')) and $number or @code = 'w' and not(substring(., 8))"
        flag="invalidIdentifier" role="warning" diagnostics="findings.oclc-number"/>
    </rule>
  </pattern>

  <!-- Slashes and primes mark where a number may be cut. A letter may stand before it (j for juvenile,
       C for Canadian literature); 92, or a few letters alone, stand for biography and fiction. -->
  <rule abstract="true" id="read-dewey">
    <let name="word" value="substring-before(concat(normalize-space(translate(.,
        concat('/[]()*′’+', &quot;'&quot;), '')), ' '), ' ')"/>
    <let name="digits" value="translate($word, '123456789', '000000000')"/>
    <let name="number" value="substring($digits,
        1 + number(contains($tag-characters, substring($digits, 1, 1)) and not(starts-with($digits, '0'))))"/>
    <let name="is-dewey" value="$number = '000'
        or starts-with($number, '000.') and not(translate(substring($number, 5), '0s', ''))"/>
  </rule>

  <!-- $z makes it a number of a table, and the German subject groups in $2 have their own form. -->
  <pattern id="dewey" x:formats="bibliographic authority" x:reads="field">
    <rule context="marc:datafield[@tag = '082' or @tag = '083'][not(marc:subfield[@code = 'z'])]
        /marc:subfield[@code = 'a'][normalize-space()]">
      <extends rule="read-dewey"/>
      <assert test="$is-dewey or $word = '92' or string-length($word) &lt;= 3 and not(contains($digits, '0'))
          or ../marc:subfield[@code = '2'][contains(., 'sdnb')]"
        flag="invalidClassNumber" diagnostics="findings.dewey"/>
    </rule>
  </pattern>

  <!-- Shelf marks of many forms stand in 050 too, but each begins with a letter. -->
  <pattern id="lc-class" x:formats="bibliographic" x:reads="field">
    <rule context="marc:datafield[@tag = '050']/marc:subfield[@code = 'a'][number(substring(., 1, 3)) >= 0]">
      <extends rule="read-dewey"/>
      <assert test="not($is-dewey)" flag="invalidClassNumber" diagnostics="findings.dewey-in-050"/>
    </rule>
  </pattern>
</schema>
