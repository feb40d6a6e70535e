<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:settings xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:mirrorMargins/>
  <w:trackRevisions/>
  <w:updateFields w:val="true"/>
  <w:footnotePr><w:footnote w:id="0"/></w:footnotePr>
</w:settings>
