BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Get-RangeValue' {
    BeforeAll { $map = New-RangeMap @{ '0-5' = 'a'; '8-9' = 'b' } -Default 'none' }

    It 'looks up:<Call>' -ForEach @(
        @{ Call = { Get-RangeValue $map 3 }; Expected = 'a' }
        @{ Call = { Get-RangeValue -Map $map -Key 3, 6, 8 }; Expected = 'a,none,b' }
        @{ Call = { 3, '', $null, 8 | Get-RangeValue $map }; Expected = 'a,none,none,b' }
        @{ Call = { Get-RangeValue $map 2-4 }; Expected = 'a' }
        @{ Call = { @(1, 2 | Get-RangeValue (New-RangeMap)).Count }; Expected = '2' }
        @{ Call = { 3, 6 | Get-RangeValue $map -Entry | ForEach-Object { $_, $_.Value, $_.IsMissing } }; Expected = '0-5,a,False,6-7,none,True' }
        @{ Call = { 'Name,Uid', 'ann,8' | ConvertFrom-Csv | Get-RangeValue $map -Property Uid -As Team | ForEach-Object { $_.Name, $_.Team } }; Expected = 'ann,b' }
        @{ Call = { 'Uid,Team', '8,old' | ConvertFrom-Csv | Get-RangeValue $map -Property Uid -As Team | ForEach-Object Team }; Expected = 'b' }
        @{ Call = { 3 | Get-RangeValue $map -As Team | ForEach-Object { $_.Key, $_.Team } }; Expected = '3,a' }
        @{ Call = { (@{ Uid = 3 } | Get-RangeValue $map -Property Uid -As Team).Team }; Expected = 'a' }
        @{ Call = { Get-RangeValue (New-RangeMap @{ '2026-01' = 'jan' }) ([datetime] '2026-01-31 12:00') }; Expected = 'jan' }
        @{ Call = { Get-RangeValue (New-RangeMap @{ 'web[8-12]' = 'a' }) 'WEB9', 'web[9-10]' }; Expected = 'a,a' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { Get-RangeValue $map 5-8 }; Id = 'AmbiguousValue'; Message = '*' }
        @{ Call = { Get-RangeValue $map '5,8' }; Id = 'AmbiguousValue'; Message = '*' }
        @{ Call = { Get-RangeValue $map 10.0.0.1 }; Id = 'KindMismatch'; Message = '*' }
        @{ Call = { Get-RangeValue (New-IntSpan 1) 1 }; Id = 'InvalidArgument'; Message = '*' }
        @{ Call = { Get-RangeValue $map }; Id = 'InvalidArgument'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }

    It 'reports a bad key and goes on' {
        3, 'x', 8 | Get-RangeValue $map -ErrorVariable errors -ErrorAction SilentlyContinue | Get-Text | Should -BeExactly 'a,b'
        $errors.FullyQualifiedErrorId | Should -BeLike 'InvalidRange,*'
    }
}
