<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:ftr xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <!-- None of these fields is the title block's. -->
  <w:p>
    <w:r><w:t xml:space="preserve">Diffusion </w:t></w:r><w:fldSimple w:instr="DOCPROPERTY Diffusion"><w:r><w:t xml:space="preserve">restreinte</w:t></w:r></w:fldSimple>
    <w:r><w:t xml:space="preserve">, </w:t></w:r><w:fldSimple w:instr="DATE"><w:r><w:t xml:space="preserve">01/01/2020</w:t></w:r></w:fldSimple>
    <w:r><w:t xml:space="preserve">, page </w:t></w:r><w:fldSimple w:instr="PAGE"><w:r><w:t xml:space="preserve">1</w:t></w:r></w:fldSimple>
  </w:p>
</w:ftr>
