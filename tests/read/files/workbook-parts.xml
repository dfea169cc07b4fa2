<parts><workbookPr date1904="0"/><sheet name="Wind" id="a"/><Relationship Id="a" Target="worksheets/sheet1.xml"/>
<numFmt numFmtId="164" formatCode="[h]:mm"/><cellXfs><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs>
<si><t>speed</t><rPh><t>x</t></rPh></si>
<row r="2"><c r="A2" t="s"><v>0</v></c><c r="C2" s="0"><v>43831.5</v></c><c s="1"><v>0.25</v></c></row></parts>
