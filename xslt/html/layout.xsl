<?xml version="1.0" encoding="UTF-8"?>
<!-- Which fields the reading view shows, where and how. All others are in the tagged view alone.

     section   "name" picks the phrase section.*; "side" puts it in the narrow column
     fields    "tags" may end in X or XX, which stands for the tags that the format defines; the
               most exact entry wins. "as" names a way of values.xsl. "each" lists the subfields
               that get a line of their own, under their own name.

     A phrase format.tag or format.tag.code is a shorter label than the name in the standard. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:p="urn:marcxml-tools:private"
  xmlns:h="urn:marcxml-tools:private:html"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:variable name="h:layout" as="element(format)+">
    <format name="bibliographic">
      <section name="online"><fields tags="856 857" as="online"/></section>
      <section name="lead"><fields tags="520"/></section>
      <section name="description">
        <fields tags="100 110 111 130 700 710 711 730 440 800 810 811 830" as="heading"/>
        <fields tags="222 24X 25X 26X 270 300 306 307 310 321 351 362 382 383 384 490 720 740"/>
      </section>
      <section name="subjects">
        <fields tags="600 610 611 630 647 648 650 651 655 751" as="heading"/>
        <fields tags="6XX 690 691 752"/>
      </section>
      <section name="notes">
        <fields tags="505" as="parts"/>
        <fields tags="5XX 590"/>
      </section>
      <section name="related"><fields tags="76X 77X 78X"/></section>
      <section name="holdings"><fields tags="850 852 863 864 865 866 867 868"/></section>
      <section name="identifiers" side="yes"><fields tags="010 020 022 023 024 027 028 030 074 088"/></section>
      <section name="classes" side="yes"><fields tags="050 055 060 070 080 082 084 086"/></section>
      <section name="form" side="yes">
        <fields tags="041" each="ah"/>
        <fields tags="336 337 338 34X 380 385 386"/>
      </section>
    </format>

    <format name="authority">
      <section name="lead"><fields tags="678 680 682"/></section>
      <section name="variants"><fields tags="4XX" as="variant"/></section>
      <section name="references">
        <fields tags="5XX" as="reference"/>
        <fields tags="260 360 663 664 665 666"/>
      </section>
      <section name="equivalents">
        <fields tags="7XX" as="reference"/>
        <fields tags="788"/>
      </section>
      <section name="about">
        <fields tags="046" each="fgklopqrst"/>
        <fields tags="370" each="abcefg"/>
        <fields tags="377" each="al"/>
        <fields tags="3XX 64X"/>
      </section>
      <section name="sources"><fields tags="67X 68X"/></section>
      <section name="online"><fields tags="856 857" as="online"/></section>
      <section name="identifiers" side="yes">
        <fields tags="010 016 020 022 023 035"/>
        <fields tags="024" as="identifier"/>
      </section>
      <section name="classes" side="yes">
        <fields tags="043" each="a"/>
        <fields tags="05X 06X 070 072 08X"/>
      </section>
    </format>

    <format name="holdings">
      <section name="statements"><fields tags="863 864 865 866 867 868"/></section>
      <section name="location"><fields tags="852" as="location" each="abcehjlptz3"/></section>
      <section name="online"><fields tags="856 857" as="online"/></section>
      <section name="items"><fields tags="876 877 878" as="item"/></section>
      <section name="notes"><fields tags="5XX 361 655 842 843 844 845"/></section>
      <section name="identifiers" side="yes"><fields tags="010 014 02X 030 035"/></section>
      <section name="form" side="yes"><fields tags="337 338 347"/></section>
    </format>

    <format name="classification">
      <section name="notes"><fields tags="253 353 68X 761 762 763 764 768" as="class-note"/></section>
      <section name="references"><fields tags="453 553" as="class"/></section>
      <section name="terms" side="yes"><fields tags="7XX"/></section>
      <section name="online"><fields tags="856" as="online"/></section>
      <section name="scheme" side="yes"><fields tags="084" each="abc"/></section>
    </format>

    <format name="community">
      <section name="lead"><fields tags="520"/></section>
      <section name="hours" side="yes">
        <fields tags="046" each="fghij"/>
        <fields tags="301 307"/>
      </section>
      <section name="contact" side="yes">
        <fields tags="270 271 275" as="address" each="ajklmnpqrz"/>
        <fields tags="856" as="online"/>
      </section>
      <section name="about">
        <fields tags="041" each="a"/>
        <fields tags="531" each="abcdef"/>
        <fields tags="100 110 111 440" as="heading"/>
        <fields tags="246 247 303 31X 5XX"/>
      </section>
      <section name="subjects">
        <fields tags="600 610 611 630 648 650 651" as="heading"/>
        <fields tags="6XX"/>
      </section>
      <section name="related">
        <fields tags="700 710 711 730" as="heading"/>
        <fields tags="7XX"/>
      </section>
    </format>
  </xsl:variable>

  <!-- One for each format, so that only the labels of the formats at hand are read. -->
  <xsl:variable name="h:bibliographic-places" select="h:places-of('bibliographic')"/>
  <xsl:variable name="h:authority-places" select="h:places-of('authority')"/>
  <xsl:variable name="h:holdings-places" select="h:places-of('holdings')"/>
  <xsl:variable name="h:classification-places" select="h:places-of('classification')"/>
  <xsl:variable name="h:community-places" select="h:places-of('community')"/>

  <xsl:function name="h:places" as="map(*)">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:sequence select="
      if ($kind eq 'bibliographic') then $h:bibliographic-places
      else if ($kind eq 'authority') then $h:authority-places
      else if ($kind eq 'holdings') then $h:holdings-places
      else if ($kind eq 'classification') then $h:classification-places
      else $h:community-places"/>
  </xsl:function>

  <!-- By tag: all that the table says of it and of its section, its name and its shorter label. -->
  <xsl:function name="h:places-of" as="map(*)">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:variable name="entries" select="map:merge(
      for $entry in $h:layout[@name = $kind]/section/fields return tokenize($entry/@tags) ! map:entry(., $entry))"/>
    <xsl:map>
      <xsl:for-each select="distinct-values((p:labels($kind)/labels/field/string(@tag), map:keys($entries)[not(ends-with(., 'X'))]))">
        <xsl:variable name="tag" select="."/>
        <xsl:for-each select="((., substring(., 1, 2) || 'X', substring(., 1, 1) || 'XX') ! $entries(.))[1]">
          <xsl:map-entry key="$tag" select="map {
            'section': string(../@name),
            'title': h:word('section.' || ../@name),
            'rank': count(../preceding-sibling::section),
            'side': exists(../@side),
            'as': string(@as),
            'each': string(@each),
            'name': (p:definition($kind, $tag)/string(@name), p:phrase('display', 'undefined'))[1],
            'short': (h:word($kind || '.' || $tag), h:word('any.' || $tag)[$kind ne 'authority'])[1] }"/>
        </xsl:for-each>
      </xsl:for-each>
    </xsl:map>
  </xsl:function>

</xsl:stylesheet>
