<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:hdr xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"
  xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"
  xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture">
  <w:p>
    <w:r><w:drawing><wp:inline><wp:extent cx="180000" cy="180000"/><wp:docPr id="2" name="Logo"/>
      <a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>
        <pic:nvPicPr><pic:cNvPr id="2" name="Logo"/><pic:cNvPicPr/></pic:nvPicPr>
        <pic:blipFill><a:blip r:embed="rId1"/><a:stretch/></pic:blipFill><pic:spPr><a:prstGeom prst="rect"/></pic:spPr>
      </pic:pic></a:graphicData></a:graphic>
    </wp:inline></w:drawing></w:r>
    <w:r><w:t xml:space="preserve">Forges du Nord</w:t></w:r>
  </w:p>
  <!-- Typed, and cut into runs by the spelling checker. -->
  <w:p><w:r><w:t xml:space="preserve">{</w:t></w:r><w:r><w:t xml:space="preserve">{ Tit</w:t></w:r><w:proofErr w:type="spellStart"/><w:r><w:t xml:space="preserve">re }} ({{référence}})</w:t></w:r></w:p>
  <!-- Word's fields: simple, without a result, and with one. -->
  <w:p><w:r><w:t xml:space="preserve">Établi par </w:t></w:r><w:fldSimple w:instr=" AUTHOR \* MERGEFORMAT "><w:r><w:t xml:space="preserve">Ancien</w:t></w:r></w:fldSimple></w:p>
  <w:p><w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText xml:space="preserve">DOCPROPERTY "Vérificateur"</w:instrText></w:r><w:r><w:fldChar w:fldCharType="end"/></w:r></w:p>
  <w:p>
    <w:r><w:t xml:space="preserve">Indice </w:t></w:r><w:r><w:fldChar w:fldCharType="begin"/></w:r>
    <w:r><w:instrText xml:space="preserve"> DOCPROP</w:instrText></w:r><w:r><w:instrText xml:space="preserve">ERTY  Indice </w:instrText></w:r>
    <w:r><w:fldChar w:fldCharType="separate"/></w:r><w:r><w:t xml:space="preserve">Anc</w:t></w:r><w:r><w:t xml:space="preserve">ien</w:t></w:r><w:r><w:fldChar w:fldCharType="end"/></w:r>
  </w:p>
  <!-- Content controls: bound to a property, tagged and still showing its prompt, and titled. -->
  <w:p><w:sdt>
    <w:sdtPr><w:dataBinding w:xpath="/ns1:coreProperties[1]/ns0:subject[1]" w:storeItemID="{6C3C8BC8-F283-45AE-878A-BAB7291924A1}"/><w:text/></w:sdtPr>
    <w:sdtContent><w:r><w:t xml:space="preserve">Ancien</w:t></w:r></w:sdtContent>
  </w:sdt></w:p>
  <w:sdt>
    <w:sdtPr><w:tag w:val="societe"/><w:showingPlcHdr/></w:sdtPr>
    <w:sdtContent><w:p><w:r><w:rPr><w:rStyle w:val="Textedelespacerserv"/></w:rPr><w:t>Cliquez ici</w:t></w:r></w:p></w:sdtContent>
  </w:sdt>
  <w:p><w:sdt><w:sdtPr><w:alias w:val="Date"/></w:sdtPr><w:sdtContent/></w:sdt></w:p>
</w:hdr>
