BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"
    $table = @(@('Owner', 'Start', 'End'), @('ann', 10, 19), @('bo', 30, 39))
    $other = @(@('Start', 'End'), @(70, 79))
    $notes = @(@('Exported by Contoso'), @('Ask the help desk'))
}

Describe 'A workbook' {
    It 'is read with <Case>' -ForEach @(
        @{ Case = 'number cells'; Rows = @(@('Start', 'End'), @(10, 19), @(30, 39)) }
        @{ Case = 'numbers as text'; Rows = @(@(' start', 'END '), @('10', ' 19'), @('30.0', 39)) }
        @{ Case = 'a title and an offset'; Rows = @(@('Range'), @(), @($null, 'Start', 'End'), @($null, 10, 19), @(), @($null, 30, 39)) }
        @{ Case = 'a table far down'; Rows = @(, @()) * 300 + @(@('Start', 'End'), @(10, 19), @(30, 39)) }
        @{ Case = 'a first column called #'; Rows = @(@('#', 'Start', 'End'), @(1, 10, 19), @(2, 30, 39)) }
        @{ Case = 'a comment and a repeated header'; Rows = @(@('Start', 'End'), @(10, 19), @('# next'), @('Start', 'End'), @(30, 39)) }
        @{ Case = 'no header'; Rows = @(@('#ops', 10, 19), @('bo', 30, 39)) }
        @{ Case = 'one column'; Rows = @(@('Ports'), @('10-19'), @('30-39')) }
        @{ Case = 'formulas'; Rows = @(@('Start', 'End'), @(10, @{ Xml = '><f>A2+9</f><v>19</v>' }), @(30, 39, @{ Xml = 't="str"><f>""</f><v></v>' })) }
        @{ Case = 'a size that is stated too small'; Rows = @(@('Start', 'End'), @(10, 19), @(30, 39)); Dimension = 'A1' }
        @{ Case = 'too few rows in its stated size'; Rows = @(@('Start', 'End'), @(10, 19), @(30, 39)); Dimension = 'A1:B2' }
    ) {
        Import-Text (New-Workbook @{ Data = $Rows } -Dimension $Dimension) | Should -Be '10-19,30-39'
    }

    It 'has date cells, in the <Case> system' -ForEach @(
        @{ Case = 1900; Properties = ''; Day = 46085 }
        @{ Case = 1904; Properties = 'date1904="1"'; Day = 44623 }
    ) {
        Import-Text (New-Workbook @{ Data = @(@('From', 'To'), @(@{ Date = $Day }, @{ Date = $Day + 30 })) } $Properties) | Should -Be '2026-03-04/2026-04-03'
        Import-Text (New-Workbook @{ Data = @(@('From', 'To'), @(@{ Date = $Day }, @{ Date = "$Day.708333333336" })) } $Properties) | Should -Be '2026-03-04T00:00:00/2026-03-04T17:00:00'
        Import-Text (New-Workbook @{ Data = @(@('From', 'To'), @(@{ Time = '0.375' }, @{ Time = '0.70833333333333304' })) } $Properties) | Should -Be '09:00/17:00'
    }

    It 'blames the spreadsheet for a date among numbers' {
        $path = New-Workbook @{ Data = @(@('Ports'), @(80), @(443), @(@{ Date = 46032 })) }
        { Import-Range $path } | Should -Throw "*row 4, column 'Ports'*spreadsheet*"
    }

    It 'refuses <Case>' -ForEach @(
        @{ Case = 'a number that has lost digits'; Cell = @{ Xml = '><v>1.23456789012346E+17</v>' }; Message = '*row 5*Digits*' }
        @{ Case = 'an error cell'; Cell = @{ Xml = 't="e"><v>#REF!</v>' }; Message = '*row 5*#REF!*' }
    ) {
        Assert-RangeError InvalidRange { Import-Range (New-Workbook @{ Data = @(@('Ports'), @(80), @(), @(443), @($Cell)) }) } $Message
    }

    It 'warns of a formula with no saved result, as <_>' -ForEach '><f>B2+1</f>', '><f>B2+1</f><v></v>', '><f>B2+1</f><v/>' {
        $path = New-Workbook @{ Data = @(@('Start', 'End'), @(10, 19), @(@{ Xml = $_ }, @{ Xml = $_ })) }
        Import-Range $path -WarningVariable warnings -WarningAction SilentlyContinue | Get-Text | Should -Be '10-19'
        "$warnings" | Should -BeLike '*cell A3*no saved result*'
    }

    It 'warns of a row of totals' {
        $null = Import-Range (New-Workbook @{ Data = $table + , @('Total', 40, 58) }) -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike "*row 4 starts with 'Total'*"
    }

    It 'is known by its content' {
        Import-Text (New-ByteFile ([IO.File]::ReadAllBytes((New-Workbook @{ Data = $table }))) 'download.csv') | Should -Be '10-19,30-39'
    }

    It 'keeps the types of its cells when it sorts on disk' {
        $range = Import-Range (New-Workbook @{ Data = @(@('Range', 'Since', 'Cost'), @('1-5', @{ Date = 46085 }, '2.5')) }) -Sorted -MemoryLimit 1
        $range.Data.Since | Should -Be ([datetime]'2026-03-04')
        $range.Data.Since | Should -BeOfType datetime
    }
}

Describe 'The worksheet' {
    It 'is the first with ranges, past notes, empty sheets and hidden ones' {
        Import-Text (New-Workbook ([ordered]@{ Empty = @(); Notes = $notes; Old = $other; Data = $table }) -Hidden Old) | Should -Be '10-19,30-39'
    }

    It 'comes with a warning if another has ranges too' {
        Import-Range (New-Workbook ([ordered]@{ North = $table; South = $other })) -WarningVariable warnings -WarningAction SilentlyContinue | Get-Text | Should -Be '10-19,30-39'
        "$warnings" | Should -BeLike "*'North'*not 'South'*-Worksheet*"
    }

    It 'is chosen as <_>' -ForEach 'south', 2 {
        Import-Text (New-Workbook ([ordered]@{ North = $table; South = $other })) @{ Worksheet = $_ } | Should -Be '70-79'
    }

    It 'must exist' {
        Assert-RangeError NotFound { Import-Range (New-Workbook @{ North = $table }) -Worksheet West } "*'West'*'North'*"
        Assert-RangeError InvalidFile { Import-Range (New-TextFile '1-5') -Worksheet West } '*no workbook*'
    }

    It 'may be empty, with a warning' {
        Import-Range (New-Workbook @{ Data = @() }) -WarningVariable warnings -WarningAction SilentlyContinue | Should -BeNullOrEmpty
        "$warnings" | Should -BeLike '*empty*'
    }
}
