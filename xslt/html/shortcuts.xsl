<?xml version="1.0" encoding="UTF-8"?>
<!-- html.xsl, with shortcuts that change no result but are sound only when nothing is overridden.
     The Python package runs this unless it is given a user's stylesheet. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:marc="http://www.loc.gov/MARC21/slim"
  xmlns:d="urn:marcxml-tools:private:display"
  exclude-result-prefixes="#all">

  <xsl:import href="../html.xsl"/>

  <xsl:include href="../schema/json-members.xsl"/>
  <xsl:include href="repeats.xsl"/>

  <!-- Our templates see no record but those of the input, and most inputs are of one format. -->
  <xsl:variable name="d:only-format" as="xs:string" select="
    if ($format) then $format else string(distinct-values(/*/marc:record ! d:stated-format(.))[last() eq 1])"/>

</xsl:stylesheet>
