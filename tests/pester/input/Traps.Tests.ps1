BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Under <Culture>' -ForEach @('en-US', 'de-DE', 'sv-SE', 'tr-TR' | ForEach-Object { @{ Culture = $_ } }) {
    BeforeAll {
        $before = [cultureinfo]::CurrentCulture
        [cultureinfo]::CurrentCulture = $Culture
        function Read-Cell([string] $Text) { 'Start;End', "$Text;$Text" | ConvertFrom-Csv -Delimiter ';' | New-IntSpan }
    }
    AfterAll { [cultureinfo]::CurrentCulture = $before }

    It 'is the culture in force' {
        [cultureinfo]::CurrentCulture.Name | Should -Be $Culture
    }

    It 'reads integers:<Call>' -ForEach @(
        @{ Call = { New-IntSpan '1-3,4,5-6' }; Expected = '1-6' }
        @{ Call = { $set = New-IntSpan '-7--5,-1-1'; $set.Size; New-IntSpan "$set" }; Expected = '6,-7--5,-1-1' }
        @{ Call = { New-IntSpan "10$([char] 0x2013)12" }; Expected = '10-12' }
        @{ Call = { New-IntSpan "$([char] 0x2212)5" }; Expected = '-5' }
        @{ Call = { New-IntSpan "1,$([char] 0xA0)3" }; Expected = '1,3' }
        @{ Call = { New-IntSpan '5 7 to 9 12' }; Expected = '5,7-9,12' }
        @{ Call = { New-IntSpan '5 TO INF' }; Expected = '5-9223372036854775807' }
        @{ Call = { (New-IntSpan '14255550100..14255550102').Size }; Expected = '3' }
        @{ Call = { Expand-Range '9223372036854775806-9223372036854775807' }; Expected = '9223372036854775806,9223372036854775807' }
        @{ Call = { Get-Gapfiller '9223372036854775806-9223372036854775807' -Upper inf }; Expected = '' }
        @{ Call = { (New-IntSpan '1,5').Size }; Expected = '2' }
        @{ Call = { New-IntSpan '990,992-996' }; Expected = '990,992-996' }
        @{ Call = { New-IntSpan '010' 3> $null }; Expected = '10' }
        @{ Call = { New-IntSpan 0xFFFFFFFF }; Expected = '4294967295' }
        @{ Call = { New-RangeSet 007,008 -Kind Label }; Expected = '007-008' }
        @{ Call = { New-RangeSet web[01-03,07] }; Expected = 'web[01-03,07]' }
        @{ Call = { @(New-IntSpan 1-4000000000 | Out-String).Count }; Expected = '1' }
        @{ Call = { (Measure-Range '7,8' -Within 7-8).PercentUsed; Get-Gapfiller '7,8' -Within 7-8 }; Expected = '100' }
        @{ Call = { @() | Get-Gapfiller -Lower 1 -Upper 9 }; Expected = '1-9' }
        @{ Call = { Compare-RangeList '1-5', '1-9' }; Expected = '1-5,6-9' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses what is no list of integers:<Call>' -ForEach @(
        @{ Call = { New-IntSpan '90-80' }; Id = 'ReversedRange'; Message = '*80-90*' }
        @{ Call = { New-IntSpan '1,000-2,000' }; Id = 'AmbiguousValue'; Message = '*' }
        @{ Call = { New-IntSpan 1,000-2,000 }; Id = 'AmbiguousValue'; Message = '*' }
        @{ Call = { New-IntSpan 2.5 }; Id = 'InvalidRange'; Message = '*2.5*' }
        @{ Call = { New-IntSpan '1e3x' }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-IntSpan '2*3' }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-IntSpan '5-' }; Id = 'InvalidRange'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }

    It 'reads cells:<Call>' -ForEach @(
        @{ Call = { '1000.0', ' 1000 ', '1 000', "1'000", '1,000' | ForEach-Object { Read-Cell $_ } }; Expected = '1000,1000,1000,1000,1000' }
        @{ Call = { 'Uid', '1000.0', '" 1000 "', '1 000', "1'000" | ConvertFrom-Csv | New-IntSpan }; Expected = '1000' }
        @{ Call = { '', $null, 5 | ForEach-Object { [pscustomobject] @{ Uid = $_ } } | New-IntSpan }; Expected = '5' }
        @{ Call = { '', $null, 5 | ForEach-Object { [pscustomobject] @{ Start = $_; End = $_ } } | New-IntSpan }; Expected = '5' }
        @{ Call = { 'Day', '03/04/2026', '13/04/2026' | ConvertFrom-Csv | New-RangeSet }; Expected = '2026-04-03,2026-04-13' }
        @{ Call = { 'Day', '03/04/2026' | ConvertFrom-Csv | New-RangeSet -Culture en-US }; Expected = '2026-03-04' }
        @{ Call = { 'Day', '03/04/2026' | ConvertFrom-Csv | New-RangeSet -DateFormat dd/MM/yyyy }; Expected = '2026-04-03' }
        @{ Call = { 'Start,End', '1.000,2.000' | ConvertFrom-Csv | New-IntSpan -Culture de-DE }; Expected = '1000-2000' }
        @{ Call = { 'FIRST_ID,LAST_ID', '1,2' | ConvertFrom-Csv | New-RangeSet -Kind INTEGER }; Expected = '1-2' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses damaged cells:<Call>' -ForEach @(
        @{ Call = { 'Ports', '80', '10-Jan' | ConvertFrom-Csv | New-IntSpan }; Id = 'InvalidRange'; Message = '*row 2, column ''Ports''*10-Jan*spreadsheet*' }
        @{ Call = { 'Ports', '80', '10-Jan' | ConvertFrom-Csv | Merge-Range }; Id = 'InvalidRange'; Message = '*row 2, column ''Ports''*10-Jan*spreadsheet*' }
        @{ Call = { 'Ports', '80', '1/10/2026' | ConvertFrom-Csv | New-IntSpan }; Id = 'InvalidRange'; Message = '*row 2, column ''Ports''*spreadsheet*' }
        @{ Call = { Read-Cell '1.42556E+10' }; Id = 'InvalidRange'; Message = '*digits have been lost*' }
        @{ Call = { Read-Cell '1.000' }; Id = 'AmbiguousValue'; Message = '*-Culture*' }
        @{ Call = { 'Day', '03/04/2026' | ConvertFrom-Csv | New-RangeSet }; Id = 'AmbiguousValue'; Message = '*-Culture*-DateFormat*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }

    It 'reads other kinds:<Call>' -ForEach @(
        @{ Call = { Expand-Range 'pc7,pc07,pc008' }; Expected = 'pc7,pc07,pc008' }
        @{ Call = { Test-InRange WIKI01 'wiki[01-03]' }; Expected = 'True' }
        @{ Call = { New-RangeSet 10.0.0.010 3> $null }; Expected = '10.0.0.10' }
        @{ Call = { New-RangeSet 192.0.2.77/24 -WarningVariable warnings 3> $null | ConvertTo-RangeString -Format Cidr; $warnings.Count }; Expected = '192.0.2.0/24,1' }
        @{ Call = { (New-RangeSet 0.0.0.0/0).Size, (New-RangeSet ::/0).Size }; Expected = '4294967296,340282366920938463463374607431768211456' }
        @{ Call = { Expand-Range 255.255.255.253-255.255.255.255 }; Expected = '255.255.255.253,255.255.255.254,255.255.255.255' }
        @{ Call = { Test-InRange ([datetime] '2026-01-31 12:00') 2026-01-01/2026-01-31 }; Expected = 'True' }
        @{ Call = { New-RangeSet 'tel:+14255550100;ext=11' }; Expected = '+14255550100' }
        @{ Call = { New-RangeSet '09:00-17:00' }; Expected = '09:00/17:00' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses a short address:<Call>' -ForEach @(
        @{ Call = { New-RangeSet '10.1' -Kind IPAddress }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-RangeSet '10.1' }; Id = 'InvalidRange'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }
}
