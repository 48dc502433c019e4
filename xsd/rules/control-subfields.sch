<?xml version="1.0" encoding="UTF-8"?>
<!-- The syntax of $0, $1, $4, $6, $8, $u and $w, and the pairing of 880s. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:x="urn:marcxml-tools:schematron">
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>

  <!-- A URI is a scheme, a colon and something more, with no space inside. -->
  <rule abstract="true" id="read-uri">
    <let name="text" value="normalize-space()"/>
    <let name="scheme" value="substring-before($text, ':')"/>
    <let name="is-uri" value="string-length($scheme) > 1 and substring-after($text, ':')
        and translate($scheme, concat($tag-characters, '+.-'), '') = ''
        and translate($text, ' &lt;>&quot;', '') = $text
        and (substring-after($text, '://') or not(starts-with($scheme, 'http')))"/>
  </rule>

  <!-- Most values are plain web addresses, which the contexts let through at once. -->
  <pattern abstract="true" id="control-number" x:reads="field">
    <rule context="$subfields[not(starts-with(., 'http://') or starts-with(., 'https://'))
        or contains(., ' ')]">
      <extends rule="read-uri"/>
      <assert test="starts-with($text, '(') and not(starts-with($text, '()'))
          and substring-after($text, ')') or $is-uri or not($text)"
        flag="patternMismatch" diagnostics="findings.control-number"/>
    </rule>
  </pattern>

  <pattern abstract="true" id="uri" x:reads="field">
    <rule context="$subfields[not(starts-with(., 'http://') or starts-with(., 'https://'))
        or contains(., ' ') or not(substring-after(., '//'))]">
      <extends rule="read-uri"/>
      <assert test="$is-uri or not($text)" flag="patternMismatch"
        x:suggestion="substring-after($text, '(uri)')" diagnostics="findings.uri"/>
    </rule>
  </pattern>

  <pattern abstract="true" id="record-number" x:reads="field">
    <rule context="$subfields[not(starts-with(., '(') and substring-after(., ')'))][normalize-space()]">
      <extends rule="read-uri"/>
      <assert test="$is-uri or starts-with($text, '(') and substring-after($text, ')')"
        flag="patternMismatch" role="warning" diagnostics="findings.record-number"/>
    </rule>
  </pattern>

  <!-- Where the code may come from any list, only its form can be checked. -->
  <pattern abstract="true" id="relationship" x:reads="field">
    <rule context="$subfields[contains(., ' ')]">
      <assert test="not(contains(normalize-space(), ' '))" flag="patternMismatch"
        diagnostics="findings.relationship"/>
    </rule>
  </pattern>

  <pattern abstract="true" id="field-link" x:reads="field">
    <rule context="$subfields[normalize-space()]">
      <let name="numbers" value="substring-before(concat(., '\'), '\')"/>
      <let name="type" value="substring-after(., '\')"/>
      <let name="sequence" value="substring-after($numbers, '.')"/>
      <let name="well-formed" value="translate($numbers, '0123456789.', '') = ''
          and substring-before(concat($numbers, '.'), '.')
          and (not(contains($numbers, '.')) or $sequence and not(contains($sequence, '.')))
          and (not(contains(., '\')) or string-length($type) = 1)"/>
      <assert test="$well-formed" flag="patternMismatch" diagnostics="findings.field-link"/>
      <assert test="contains('acprux', $type) or not($well-formed)" flag="undefinedCode"
        x:value="$type" diagnostics="findings.field-link-type"/>
    </rule>
  </pattern>

  <pattern abstract="true" id="linkage" x:reads="$6">
    <rule context="$subfields[normalize-space()]">
      <!-- Editors for right-to-left scripts leave direction marks here; they do no harm. -->
      <let name="text" value="translate(., '&#x200E;&#x200F;', '')"/>
      <let name="tag" value="substring($text, 1, 3)"/>
      <let name="number" value="substring-before(concat(substring($text, 5), '/'), '/')"/>
      <let name="rest" value="substring-after($text, '/')"/>
      <let name="script" value="substring-before(concat($rest, '/'), '/')"/>
      <!-- A script is a MARC-8 escape such as (3 or $1, or an ISO 15924 code. -->
      <let name="is-script" value="string-length($script) = 2 and contains('()$', substring($script, 1, 1))
          or string-length($script) = 3 and translate($script, '0123456789', '') = ''
          or string-length($script) = 4 and translate($script, $tag-characters, '') = ''"/>
      <let name="well-formed" value="substring($text, 4, 1) = '-'
          and translate($tag, $tag-characters, '') = ''
          and string-length($number) >= 2 and translate($number, '0123456789', '') = ''
          and (not($script) or $rest = 'r' or $is-script)
          and (not(contains($rest, '/')) or substring-after($rest, '/') = 'r')"/>
      <let name="first" value="not(preceding-sibling::marc:subfield[@code = '6'][1])"/>
      <let name="alternate" value="../@tag = '880'"/>
      <let name="judged" value="$well-formed and $first"/>
      <let name="digits" value="string(number($number))"/>
      <let name="paired" value="boolean(../../marc:datafield[@tag = $tag]
          /marc:subfield[@code = '6'][contains(., $digits)][number($number) = number(substring-before(
            concat(translate(substring-after(., '-'), '&#x200E;&#x200F;', ''), '/'), '/'))])"/>
      <assert test="$well-formed" flag="patternMismatch" diagnostics="findings.linkage"/>
      <assert test="not($judged and preceding-sibling::marc:subfield[@code != '8'])"
        flag="misplacedSubfield" diagnostics="findings.linkage-not-first"/>
      <assert test="not($judged) or $alternate or $tag = '880'" flag="brokenLinkage"
        diagnostics="findings.link-not-to-880"/>
      <assert test="not($judged and $alternate and $tag = '880')" flag="brokenLinkage"
        diagnostics="findings.link-to-880"/>
      <!-- An 880 that has the number but names the wrong tag is reported there, not here too. -->
      <assert test="not($judged) or $alternate or $tag != '880' or $paired"
        flag="brokenLinkage" diagnostics="findings.no-880"/>
      <assert test="not($judged and $alternate) or $tag = '880' or number($number) = 0 or $paired"
        flag="brokenLinkage" diagnostics="findings.no-partner"/>
    </rule>
  </pattern>
</schema>
