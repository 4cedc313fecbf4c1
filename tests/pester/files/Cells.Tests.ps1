BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"

    function Read-Row([string] $Through, [string] $Rows, [hashtable] $Options) {
        if (-not $Options) { $Options = @{} }
        $path = New-TextFile "Start;End`n$Rows`n"
        if ($Through -eq 'Import-Csv') { Import-Csv $path -Delimiter ';' -Encoding UTF8 | Get-RangeItem @Options } else { Import-Range $path @Options }
    }
}

Describe 'Cells read through <Through>' -ForEach @(@{ Through = 'Import-Range' }, @{ Through = 'Import-Csv' }) {
    It 'takes <Rows> as <Expected>' -ForEach @(
        @{ Rows = '1000.0;1999.00'; Expected = '1000-1999' }
        @{ Rows = ' 1000 ; 1999 '; Expected = '1000-1999' }
        @{ Rows = '1 000;1 999'; Expected = '1000-1999' }
        @{ Rows = "1'000;1'999"; Expected = '1000-1999' }
        @{ Rows = '1,000;1,999'; Expected = '1000-1999' }
        @{ Rows = "1.000;1.999`n1.000.000;2.000.000"; Expected = '1000-1999,1000000-2000000' }
        @{ Rows = '1.000;1.999'; Expected = '1000-1999'; Options = @{ Culture = 'de-DE' } }
        @{ Rows = ";`n1;2"; Expected = '1-2' }
        @{ Rows = '5;10'; Expected = '5-9'; Options = @{ EndExclusive = $true } }
        @{ Rows = '2026/01/05;20 Jan 2026'; Expected = '2026-01-05/2026-01-20' }
        @{ Rows = 'January 5, 2026;20-Jan-2026'; Expected = '2026-01-05/2026-01-20' }
        @{ Rows = "03/04/2026;05/04/2026`n13/04/2026;14/04/2026"; Expected = '2026-04-03/2026-04-05,2026-04-13/2026-04-14' }
        @{ Rows = '03/04/2026;03/05/2026'; Expected = '2026-03-04/2026-03-05'; Options = @{ Culture = 'en-US' } }
        @{ Rows = '03/04/2026;05/04/2026'; Expected = '2026-04-03/2026-04-05'; Options = @{ DateFormat = 'dd/MM/yyyy' } }
    ) {
        Read-Row $Through $Rows $Options | Get-Text | Should -Be $Expected
    }

    It 'refuses <Rows> as <Id>' -ForEach @(
        @{ Rows = "1;2`n10-Jan;20"; Id = 'InvalidRange'; Message = "*row *, column 'Start'*'10-Jan'*spreadsheet*" }
        @{ Rows = "1;2`n5;1/10/2026"; Id = 'InvalidRange'; Message = "*row *, column 'End'*spreadsheet*" }
        @{ Rows = '1;1.42556E+10'; Id = 'InvalidRange'; Message = "*column 'End'*Digits have been lost*" }
        @{ Rows = '1;2.5'; Id = 'InvalidRange'; Message = "*'2.5'*" }
        @{ Rows = ';5'; Id = 'InvalidRange'; Message = '*start is blank*' }
        @{ Rows = '9;5'; Id = 'ReversedRange'; Message = '*row *' }
        @{ Rows = '1.000;1.999'; Id = 'AmbiguousValue'; Message = '*-Culture*' }
        @{ Rows = '03/04/2026;05/04/2026'; Id = 'AmbiguousValue'; Message = '*-Culture*-DateFormat*' }
        @{ Rows = "1;2`n10.0.0.1;10.0.0.2"; Id = 'KindMismatch'; Message = '*-Kind*' }
    ) {
        Assert-RangeError $Id { Read-Row $Through $Rows } $Message
    }

    It 'takes a start with a blank end as one value, with one warning' {
        $output = Read-Row $Through "5;`n7;`n9;12" 3>&1
        @($output | Where-Object { $_ -is [Management.Automation.WarningRecord] }).Count | Should -Be 1
        $output | Where-Object { $_ -is [Ranges.Range] } | Get-Text | Should -Be '5,7,9-12'
    }
}

Describe 'A bad row in a file' {
    It 'is numbered as a spreadsheet numbers it' {
        $path = New-TextFile "Blocks`n`nNote,Start,End`n`"two`nlines`",1,2`n`n# comment`nx,3,oops`n" 'blocks.csv'
        Assert-RangeError InvalidRange { Import-Range $path } "*blocks.csv, row 7, column 'End': 'oops'*"
    }

    It 'is left out by -SkipInvalid, with one warning' {
        Merge-Range -Path (New-TextFile "Start,End`n1,2`nx,3`n9,5`n7,8`n") -SkipInvalid -WarningVariable warnings -WarningAction SilentlyContinue | Get-Text | Should -Be '1-2,7-8'
        @($warnings).Count | Should -Be 1
        "$warnings" | Should -BeLike '2 bad rows*row 3*row 4*'
    }

    It 'includes a column that is blank all the way down' {
        Assert-RangeError ColumnNotFound { Get-Gapfiller -Path (New-TextFile "Name,Uid`nann,`nbo,`n") -Property Uid -Lower 1 -Upper 9 } "*'Uid' is blank*"
    }
}
