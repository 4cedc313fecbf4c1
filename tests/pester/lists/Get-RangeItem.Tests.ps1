BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Get-RangeItem' {
    It 'emits ranges unmerged:<Call>' -ForEach @(
        @{ Call = { Get-RangeItem '5-9,1-6,1-6' }; Expected = '5-9,1-6,1-6' }
        @{ Call = { New-IntSpan '5-9,1-6,20' | Get-RangeItem }; Expected = '1-9,20' }
        @{ Call = { Get-RangeItem '1-10,20-30' -Within '3-4,8-21' }; Expected = '3-4,8-10,20-21' }
        @{ Call = { Get-RangeItem 1-5 -Within '' }; Expected = '' }
        @{ Call = { ('Owner,Start,End', 'ann,1,9' | ConvertFrom-Csv | Get-RangeItem -Within '2,4').Data.Owner }; Expected = 'ann,ann' }
        @{ Call = { New-RangeMap @{ '1-5' = 'a'; '8-9' = 'b' } | Get-RangeItem -Within 5-8 | ForEach-Object { $_, $_.Value } }; Expected = '5,a,8,b' }
        @{ Call = { Get-RangeItem (New-RangeMap @{ 'a..c' = 1 } -Kind Text) | ForEach-Object { $_, $_.Value } }; Expected = 'a..c,1' }
        @{ Call = { 'Site,Range', 'a,9', 'b,5', 'a,1' | ConvertFrom-Csv | Get-RangeItem -GroupBy Site -Order Presentation | ForEach-Object { $_.Group, $_ } }; Expected = 'a,1,a,9,b,5' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'sorts in the order <Order>, with ties as they came' -ForEach @(
        @{ Order = 'Presentation'; Expected = '0-4,1-2,1-5,2-9,3-4,3-9' }
        @{ Order = 'Consolidate'; Expected = '0-4,1-5,1-2,2-9,3-9,3-4' }
        @{ Order = 'StartAscending'; Expected = '0-4,1-5,1-2,2-9,3-4,3-9' }
        @{ Order = 'StartDescending'; Expected = '3-4,3-9,2-9,1-5,1-2,0-4' }
        @{ Order = 'EndAscending'; Expected = '1-2,3-4,0-4,1-5,3-9,2-9' }
        @{ Order = 'EndDescending'; Expected = '3-9,2-9,1-5,3-4,0-4,1-2' }
    ) {
        Get-RangeItem '3-4,1-5,3-9,1-2,2-9,0-4' -Order $Order | Get-Text | Should -BeExactly $Expected
    }

    It 'sorts by number:<Call>' -ForEach @(
        @{ Call = { Get-RangeItem web10, web9, web100 -Order Presentation }; Expected = 'web9,web10,web100' }
        @{ Call = { Get-RangeItem 10.0.0.10, ::1, 10.0.0.9 -Order Presentation }; Expected = '10.0.0.9,10.0.0.10,::1' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'streams once the kind is known' {
        $seen = [Collections.Generic.List[int]]::new()
        $null = 1..5000 | ForEach-Object { $seen.Add($_); $_ } | Get-RangeItem -Kind Integer | Select-Object -First 2
        $seen.Count | Should -Be 2
    }
}
