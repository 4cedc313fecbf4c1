BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Unquoted arguments' {
    It 'mean what was typed:<Call>' -ForEach @(
        @{ Call = { New-IntSpan 1,200,300 }; Expected = '1,200,300' }
        @{ Call = { New-IntSpan 0xFFFFFFFF,1 }; Expected = '1,4294967295' }
        @{ Call = { New-IntSpan 1kb,5L }; Expected = '5,1024' }
        @{ Call = { New-IntSpan 10,1d,1e3 -Radix 16 }; Expected = '16,29,483' }
        @{ Call = { New-IntSpan -Radix 16 -SkipInvalid 10 }; Expected = '16' }
        @{ Call = { New-RangeSet +14255550100,+14255550101 }; Expected = '+14255550100-+14255550101' }
        @{ Call = { New-RangeSet -Range:007,008 -Kind Label }; Expected = '007-008' }
        @{ Call = { New-RangeSet -Kin Label -Range @(007, 008) }; Expected = '007-008' }
        @{ Call = { New-RangeSet web[01,02,07],db[1,2] }; Expected = 'db[1-2],web[01-02,07]' }
        @{ Call = { New-RangeSet 001155000010 -Kind MacAddress }; Expected = '00:11:55:00:00:10' }
        @{ Call = { Get-Gapfiller 1500 -Lower 1,000 -Upper 2,000 }; Expected = '1000-1499,1501-2000' }
        @{ Call = { Compare-RangeList @{ a = 007,008; b = 007 } -Kind Label }; Expected = '007,008' }
        @{ Call = { Compare-RangeList (007,008), (008,009) -Kind Label -Show Common }; Expected = '008' }
        @{ Call = { $options = @{ Kind = 'Label' }; New-RangeSet @options 007,008 }; Expected = '007-008' }
        @{ Call = { & { param($Value) New-RangeSet $Value -Kind Label } 007 }; Expected = '007' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'are never confused with another argument:<Call>' -ForEach @(
        @{ Call = { $id = 16; New-IntSpan $id -Radix 16 }; Expected = '16' }
        @{ Call = { $ids = 7, 8; Test-InRange $ids 007,008 -Kind Label }; Expected = 'False' }
        @{ Call = { (Compare-RangeSet 7,8 007,008 -Kind Label).Relation }; Expected = 'Disjoint' }
        @{ Call = { $ids = 1, 0; New-IntSpan $ids }; Expected = '0-1' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'leave the cells of a row as they are' {
        (Get-RangeItem @{ Start = 1; End = 2; Code = 007 }).Data.Code | Should -BeOfType ([int])
    }

    It 'work through a proxy function' {
        $function:proxy = [Management.Automation.ProxyCommand]::Create((Get-Command New-RangeSet))
        "$(proxy 1, 2, 4 -Kind Integer)" | Should -BeExactly '1-2,4'
    }
}
