# The Word letter's markup. Styles go by the names that Word stores, which are the same in every language. One that is `custom`
# is not Word's own. Only the code style names a font, so the others inherit a template's.
styles:
  Title:
    kind: paragraph
    xml: <w:qFormat/><w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="0" w:after="240"/></w:pPr><w:rPr><w:b/><w:sz w:val="32"/></w:rPr>
  heading 1:
    kind: paragraph
    xml: <w:qFormat/><w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="240" w:after="80"/><w:outlineLvl w:val="0"/></w:pPr><w:rPr><w:b/><w:sz w:val="24"/></w:rPr>
  Body Text:
    kind: paragraph
    xml: <w:qFormat/><w:pPr><w:spacing w:before="0" w:after="160"/></w:pPr><w:rPr></w:rPr>
  Date:
    kind: paragraph
    xml: <w:qFormat/><w:pPr><w:spacing w:before="0" w:after="240"/></w:pPr><w:rPr></w:rPr>
  Inside Address:
    kind: paragraph
    custom: 'true'
    xml: <w:qFormat/><w:pPr><w:spacing w:before="0" w:after="240"/><w:contextualSpacing/></w:pPr><w:rPr></w:rPr>
  Subject Line:
    kind: paragraph
    custom: 'true'
    xml: <w:qFormat/><w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="0" w:after="240"/></w:pPr><w:rPr><w:b/></w:rPr>
  Salutation:
    kind: paragraph
    xml: <w:qFormat/><w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="0" w:after="160"/></w:pPr><w:rPr></w:rPr>
  Closing:
    kind: paragraph
    xml: <w:qFormat/><w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="80" w:after="720"/></w:pPr><w:rPr></w:rPr>
  Signature:
    kind: paragraph
    xml: <w:qFormat/><w:pPr><w:spacing w:before="0" w:after="240"/><w:contextualSpacing/></w:pPr><w:rPr></w:rPr>
  List Number:
    kind: paragraph
    xml: <w:qFormat/><w:pPr><w:spacing w:before="120" w:after="60"/></w:pPr><w:rPr></w:rPr>
  List Bullet:
    kind: paragraph
    xml: <w:qFormat/><w:pPr><w:spacing w:before="80" w:after="60"/></w:pPr><w:rPr></w:rPr>
  List Bullet 2:
    kind: paragraph
    xml: <w:qFormat/><w:pPr><w:spacing w:before="0" w:after="60"/></w:pPr><w:rPr></w:rPr>
  Letter Note:
    kind: paragraph
    custom: 'true'
    xml: <w:qFormat/><w:pPr><w:spacing w:before="80" w:after="160"/></w:pPr><w:rPr><w:sz w:val="18"/></w:rPr>
  Table Text:
    kind: paragraph
    custom: 'true'
    xml: <w:qFormat/><w:pPr><w:spacing w:before="40" w:after="40"/></w:pPr><w:rPr><w:sz w:val="20"/></w:rPr>
  Letter Table:
    kind: table
    custom: 'true'
    xml: <w:tblPr><w:tblBorders><w:top w:val="single" w:sz="8" w:space="0" w:color="404040"/><w:bottom w:val="single" w:sz="8" w:space="0" w:color="404040"/><w:insideH w:val="single" w:sz="4" w:space="0" w:color="BFBFBF"/></w:tblBorders><w:tblCellMar><w:left w:w="100" w:type="dxa"/><w:right w:w="100" w:type="dxa"/></w:tblCellMar></w:tblPr><w:tblStylePr w:type="firstRow"><w:rPr><w:b/></w:rPr><w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="EDEDED"/></w:tcPr></w:tblStylePr>
  Strong:
    kind: character
    xml: <w:qFormat/><w:rPr><w:b/></w:rPr>
  Emphasis:
    kind: character
    xml: <w:qFormat/><w:rPr><w:i/></w:rPr>
  Code:
    kind: character
    custom: 'true'
    xml: <w:rPr><w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" w:cs="Courier New"/><w:noProof/><w:sz w:val="18"/></w:rPr>

# The document that a letter is written on when there is no template: US Letter, with page numbers. Without the settings, Word
# opens the file in its compatibility mode.
paper:
  document: |-
    <w:body><w:sectPr><w:footerReference w:type="default" r:id="footer"/>
    <w:pgSz w:w="12240" w:h="15840"/>
    <w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="720" w:footer="720" w:gutter="0"/>
    <w:titlePg/></w:sectPr></w:body>
  styles: |-
    <w:docDefaults><w:rPrDefault><w:rPr>
    <w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:cs="Times New Roman"/>
    <w:sz w:val="22"/><w:szCs w:val="22"/><w:lang w:val="en-US"/></w:rPr></w:rPrDefault>
    <w:pPrDefault><w:pPr><w:widowControl/></w:pPr></w:pPrDefault></w:docDefaults>
    <w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>
    <w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/></w:style>
    <w:style w:type="paragraph" w:styleId="Footer"><w:name w:val="footer"/><w:basedOn w:val="Normal"/>
    <w:pPr><w:jc w:val="center"/></w:pPr><w:rPr><w:sz w:val="18"/></w:rPr></w:style>
  settings: |-
    <w:compat><w:compatSetting w:name="compatibilityMode"
     w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>
  footer: |-
    <w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr>
    <w:r><w:t xml:space="preserve">Page </w:t></w:r>
    <w:fldSimple w:instr="PAGE"><w:r><w:t>2</w:t></w:r></w:fldSimple></w:p>
