BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Get-Gapfiller' {
    It 'fills 1-17,25-42,44-50 from <Lower> to <Upper>' -ForEach @(
        @{ Lower = 12; Upper = 62; Gaps = '18-24,43,51-62'; Needed = '12-17,18-24,25-42,43,44-50,51-62'; All = '1-17,18-24,25-42,43,44-50,51-62' }
        @{ Lower = -12; Upper = 43; Gaps = '-12-0,18-24,43'; Needed = '-12-0,1-17,18-24,25-42,43'; All = '-12-0,1-17,18-24,25-42,43' }
        @{ Lower = 12; Upper = 30; Gaps = '18-24'; Needed = '12-17,18-24,25-30'; All = '1-17,18-24,25-42' }
        @{ Lower = 20; Upper = 30; Gaps = '20-24'; Needed = '20-24,25-30'; All = '20-24,25-42' }
        @{ Lower = 3; Upper = 9; Gaps = ''; Needed = '3-9'; All = '1-17' }
        @{ Lower = 45; Upper = 46; Gaps = ''; Needed = '45-46'; All = '44-50' }
        @{ Lower = 19; Upper = 22; Gaps = '19-22'; Needed = '19-22'; All = '19-22' }
        @{ Lower = -9; Upper = -2; Gaps = '-9--2'; Needed = '-9--2'; All = '-9--2' }
        @{ Lower = 60; Upper = 70; Gaps = '60-70'; Needed = '60-70'; All = '60-70' }
    ) {
        $call = @{ Range = '25-42,1-17,44-50'; Lower = $Lower; Upper = $Upper }
        Get-Gapfiller @call | Get-Text | Should -BeExactly $Gaps
        Get-Gapfiller @call -Segment Needed | Get-Text | Should -BeExactly $Needed
        Get-Gapfiller @call -Segment All | Get-Text | Should -BeExactly $All
    }

    It 'finds:<Call>' -ForEach @(
        @{ Call = { Get-Gapfiller '5-6,1-2,7,10-12' }; Expected = '3-4,8-9' }
        @{ Call = { Get-Gapfiller 3-5 -Lower 1 }; Expected = '1-2' }
        @{ Call = { Get-Gapfiller 3-5 -Upper 9 }; Expected = '6-9' }
        @{ Call = { Get-Gapfiller 3-5 -Within '1-4,8-9' }; Expected = '1-2,8-9' }
        @{ Call = { Get-Gapfiller '1-5,5-8' -Lower 0 -Upper 9 }; Expected = '0,9' }
        @{ Call = { Get-Gapfiller '1-4,5-9' -Lower 2 -Upper 8 }; Expected = '' }
        @{ Call = { Get-Gapfiller '' -Lower -5 -Upper 5 }; Expected = '-5-5' }
        @{ Call = { Get-Gapfiller 2-3 -Lower 0 -Upper 6 -Expand }; Expected = '0,1,4,5,6' }
        @{ Call = { Get-Gapfiller 1 -Lower 1 -Upper inf -Expand | Select-Object -First 2 }; Expected = '2,3' }
        @{ Call = { Get-Gapfiller '1,3' -Segment All | ForEach-Object { $_.IsMissing, $_.IsGenerated } }; Expected = 'False,False,True,True,False,False' }
        @{ Call = { ('Owner,Range', 'ann,1-5' | ConvertFrom-Csv | Get-Gapfiller -Lower 3 -Upper 4 -Segment Needed).Data.Owner }; Expected = 'ann' }
        @{ Call = { 'Site,Range', 'a,1', 'b,2' | ConvertFrom-Csv | Get-Gapfiller -Within 1-2 -GroupBy Site | ForEach-Object { $_.Group, $_ } }; Expected = 'a,2,b,1' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'stays within each series:<Call>' -ForEach @(
        @{ Call = { Get-Gapfiller web8, web12, db01, db04 }; Expected = 'db[02-03],web[9-11]' }
        @{ Call = { Get-Gapfiller web01.dc2, web04.dc2 }; Expected = 'web[02-03].dc2' }
        @{ Call = { Get-Gapfiller 10.0.0.1, 10.0.0.5, ::1, ::4 }; Expected = '10.0.0.2-10.0.0.4,::2-::3' }
        @{ Call = { Get-Gapfiller 2026-02-10 -Lower 2026-02 -Upper 2026-02 }; Expected = '2026-02-01/2026-02-09,2026-02-11/2026-02-28' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { Get-Gapfiller 1 -Lower 9 -Upper 3 }; Id = 'ReversedRange'; Message = '*' }
        @{ Call = { Get-Gapfiller 1 -Lower 1.5 -Upper 3 }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { Get-Gapfiller 1 -Lower $null -Upper 3 }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { Get-Gapfiller $null -Lower 1 -Upper 3 }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { Get-Gapfiller 1 -Lower 1 -Within 1-3 }; Id = 'InvalidArgument'; Message = '*' }
        @{ Call = { Get-Gapfiller 1 -Within 10.0.0.0/24 }; Id = 'KindMismatch'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }

    It 'agrees with Set::Integer::Gapfillers from <Case.lower> to <Case.upper>' -ForEach @((Get-Content "$PSScriptRoot/../../cases/gapfillers.json" -Raw | ConvertFrom-Json).cases | ForEach-Object { @{ Case = $_ } }) {
        $rows = @($Case.sets | ForEach-Object { @{ Start = $_[0]; End = $_[1] } })
        $actual = foreach ($segment in 'Gaps', 'Needed', 'All') {
            $rows | Get-Gapfiller -Lower $Case.lower -Upper $Case.upper -Segment $segment -Consolidate Overlap | ForEach-Object { "$($_.Start) $($_.End)" } | Get-Text
        }
        $expected = foreach ($name in 'gapfillers', 'segments_needed', 'all_segments') { $Case.$name | Get-Text }
        $actual -join '|' | Should -BeExactly ($expected -join '|')
    }
}
