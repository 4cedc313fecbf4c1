BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"

    function New-Sheet([string] $Rows, [hashtable] $Parts = @{}) {
        New-Workbook @{ Data = @() } -Replaced ($Parts + @{ 'xl/worksheets/sheet1.xml' = "<worksheet><sheetData>$Rows</sheetData></worksheet>" })
    }

    $header = '<row r="1"><c r="A1" t="str"><v>Start</v></c><c r="B1" t="str"><v>End</v></c></row>'
}

Describe 'The cells of a worksheet' {
    It 'are placed by their column in <_>' -ForEach 'wrong-dimension.xlsx', 'no-cell-references.xlsx', 'odd-part-name.xlsx' {
        Import-Text "$Repository/tests/fixtures/misreads/$_" | Should -Be '10-19,20-29'
    }

    It 'are only those that are there, whatever size the sheet states' {
        $ranges = Import-Range "$Repository/tests/fixtures/misreads/declared-wide.xlsx"
        $ranges.Count | Should -Be 200
        "$($ranges[1].Data)" | Should -Be "10`t15`to1"
    }

    It 'are read with <Case>' -ForEach @(
        @{ Case = 'cells out of order'; Rows = '<row r="2"><c r="B2"><v>19</v></c><c r="A2"><v>10</v></c></row><row r="3"><c r="A3"><v>30</v></c><c r="B3"><v>39</v></c></row>' }
        @{ Case = 'rows out of order'; Rows = '<row r="9"><c><v>30</v></c><c><v>39</v></c></row><row r="2"><c><v>10</v></c><c><v>19</v></c></row>' }
        @{ Case = 'no row numbers'; Rows = '<row><c><v>10</v></c><c><v>19</v></c></row><row/><row><c r="A4"><v>30</v></c><c><v>39</v></c></row>' }
        @{ Case = 'a row in two parts'; Rows = '<row r="2"><c r="A2"><v>10</v></c></row><row r="3"><c><v>30</v></c><c><v>39</v></c></row><row r="2"><c r="B2"><v>19</v></c></row>' }
        @{ Case = 'a styled blank in the last corner'; Rows = '<row><c><v>10</v></c><c><v>19</v></c></row><row><c><v>30</v></c><c><v>39</v></c></row><row r="1048576"><c r="XFD1048576" s="1"/></row>' }
        @{ Case = 'runs of text and a hint'; Rows = '<row><c t="inlineStr"><is><r><t>1</t></r><r><t>0</t></r><rPh><t>7</t></rPh></is></c><c><v>19</v></c></row><row><c><v>30</v></c><c><v>3.9E1</v></c></row>' }
    ) {
        Import-Text (New-Sheet "$header$Rows") | Should -Be '10-19,30-39'
    }

    It 'may be shared text' {
        $shared = @{ 'xl/sharedStrings.xml' = '<sst><si><t>Ports</t></si><si/><si><r><t>1</t></r><r><t>-5</t></r></si></sst>' }
        Import-Text (New-Sheet '<row><c t="s"><v>0</v></c></row><row><c t="s"><v>1</v></c></row><row><c t="s"><v>2</v></c></row>' $shared) | Should -Be '1-5'
    }

    It 'may be in the last column' {
        $rows = '<row><c t="str"><v>Start</v></c><c r="XFD1" t="str"><v>End</v></c></row><row><c><v>10</v></c><c r="XFD2"><v>19</v></c></row>'
        Import-Text (New-Sheet $rows) | Should -Be '10-19'
        Import-Text (New-Sheet $rows) @{ StartProperty = 1; EndProperty = 16384 } | Should -Be '10-19'
    }

    It 'get a warning at <Cell>, right of the header' -ForEach @(@{ Cell = 'C2' }, @{ Cell = 'XFD1048576' }) {
        $path = New-Sheet "$header<row><c><v>10</v></c><c><v>19</v></c><c r=`"$Cell`"><v>77</v></c></row>"
        Import-Range $path -WarningVariable warnings -WarningAction SilentlyContinue | Get-Text | Should -Be '10-19'
        "$warnings" | Should -BeLike "*cell ${Cell}: '77'*right of the table*"
    }

    It 'may not stand twice' {
        Assert-RangeError InvalidFile { Import-Range (New-Sheet "$header<row><c r=`"A2`"><v>1</v></c><c r=`"A2`"><v>2</v></c></row>") } '*A2 twice*'
    }

    It 'are <Expected> in the format <Code>' -ForEach @(
        @{ Code = 'dd\.mm\.yyyy'; Expected = '2026-03-04' }
        @{ Code = '[$-409]mmm d, yyyy;@'; Expected = '2026-03-04' }
        @{ Code = '0 &quot;days&quot;'; Expected = '46085' }
        @{ Code = '[Red]General'; Expected = '46085' }
        @{ Code = '#,##0_);\(#,##0\)'; Expected = '46085' }
    ) {
        $styles = @{ 'xl/styles.xml' = "<styleSheet><numFmts><numFmt numFmtId=`"164`" formatCode=`"$Code`"/></numFmts><cellXfs><xf numFmtId=`"164`"/></cellXfs></styleSheet>" }
        Import-Text (New-Sheet '<row><c><v>46085</v></c></row>' $styles) | Should -Be $Expected
    }
}

Describe 'An option that a workbook has no use for' {
    It 'gets a warning: <Name>' -ForEach @(@{ Name = 'Delimiter'; Value = ';' }, @{ Name = 'Format'; Value = 'Csv' }, @{ Name = 'Parser'; Value = { $_ } }) {
        $option = @{ $Name = $Value }
        Import-Range (New-Workbook @{ Data = @(@('Ports'), @(80)) }) @option -WarningVariable warnings -WarningAction SilentlyContinue | Get-Text | Should -Be '80'
        "$warnings" | Should -BeLike "-$Name*no effect*workbook*"
    }
}
