<?xml version="1.0" encoding="UTF-8"?>
<!-- What an electronic location leads to, and whether an IRI names a thing or its authority. -->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns:m="urn:marcxml-tools:public"
    xmlns:p="urn:marcxml-tools:private"
    xmlns:r="urn:marcxml-tools:private:rdf"
    exclude-result-prefixes="#all">

  <!--
    'resource', 'part', 'contents', 'about' or 'holders'. Older records give a table of contents or a
    blurb the indicator of the resource itself, and only the words of $3, $y or $z tell it apart.
    An address for "(paper)" or "(MF)", or in GPO's locator, lists the libraries that hold it.
  -->
  <xsl:function name="r:destination" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="words" select="r:subfields($field, '3yz') ! lower-case(p:clean(.))"/>
    <xsl:variable name="signs" select="$words ! r:told(.)[.]"/>
    <xsl:variable name="told" select="if ($signs = 'whole') then () else $signs"/>
    <xsl:variable name="address" select="string($field/marc:subfield[@code = 'u'][1])"/>
    <xsl:variable name="catalogued" select="substring-after($address, 'loc.gov/catdir/')"/>
    <xsl:sequence select="
        if (not(m:format($field/..) = ('bibliographic', 'holdings'))) then (if ($field/@ind2 = '2') then 'about' else 'resource')
        else if (contains($address, '/fdlpdir/locate') or $words = ('(paper)', '(mf)', '(microfiche)')) then 'holders'
        else if ($told = 'contents' or starts-with($catalogued, 'toc')) then 'contents'
        else if ($field/@ind2 = '2' or $catalogued or exists($told)) then 'about'
        else if ($field/@ind2 = ('3', '4')) then 'part'
        else 'resource'"/>
  </xsl:function>

  <!-- These expressions are slow, and a file uses the same few words throughout. -->
  <xsl:function name="r:told" as="xs:string" _cache="{$p:memo}">
    <xsl:param name="words" as="xs:string"/>
    <xsl:sequence select="
        if (matches($words, 'full.?text|volltext|texte intégral')) then 'whole'
        else if (matches($words, $r:contents-words)) then 'contents'
        else if (matches($words, $r:about-words)) then 'about' else ''"/>
  </xsl:function>

  <xsl:variable name="r:link-words" as="xs:string" static="yes" select="
      '^\W*((click( here)?|link|connect|go) (to|for) )?((view|see|access|read) )?(the )?(online )?'"/>
  <xsl:variable name="r:contents-words" as="xs:string" static="yes" select="$r:link-words
      || '(tables? of contents?|contents|toc|inhaltsverzeichnis|tables? des matières|sommaire|[ií]ndice|sum[aá]rio'
      || '|inhoudsopgave|innholdsfortegnelse|目次)(\W|$)'"/>
  <xsl:variable name="r:about-words" as="xs:string" static="yes" select="$r:link-words
      || '((publisher|book|product)\S* (description|information|summary)|description|(contributor|author)\S* (biograph|information)\w*'
      || '|sample( \w+)?|excerpts?|preview|(book |front |back )?(cover|jacket)|thumbnail|abstract|(book )?reviews?|finding aid'
      || '|summary\W*$|inhaltstext|klappentext|leseprobe|rezension|umschlag\w*|verlags\w+|zusammenfassung'
      || '|(page |image |quatrième )?(de )?couverture|résumé|extrait|compte rendu|instrument de recherche)(\W|$)'"/>

  <!-- These registries identify people, bodies and places. The others of $0 identify records of them. -->
  <xsl:function name="r:names-a-thing" as="xs:boolean" _cache="{$p:memo}">
    <xsl:param name="iri" as="xs:string"/>
    <xsl:sequence select="
        some $start in ('d-nb.info/gnd/', 'id.loc.gov/rwo/', 'id.loc.gov/resources/', 'isni.org/', 'orcid.org/', 'viaf.org/',
                        'wikidata.org/entity/', 'ror.org/', 'sws.geonames.org/', 'id.oclc.org/worldcat/entity/')
        satisfies contains($iri, $start)"/>
  </xsl:function>

</xsl:stylesheet>
