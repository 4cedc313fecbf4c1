BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Find-RangeOverlap' {
    BeforeAll {
        $rows = 'Site,User,Start,Count', 'x,a,100000,65536', 'y,b,165535,10', 'x,c,165545,10' | ConvertFrom-Csv
        filter Format-Pair { "$_=$($_.Left)&$($_.Right)" }
    }

    It 'pairs what shares a value:<Call>' -ForEach @(
        @{ Call = { Find-RangeOverlap '3-9,1-5,9-10,11' | Format-Pair }; Expected = '3-5=1-5&3-9,9=3-9&9-10' }
        @{ Call = { Find-RangeOverlap '1-5,1-5' | Format-Pair }; Expected = '1-5=1-5&1-5' }
        @{ Call = { Find-RangeOverlap '1-5,2-6' -With '6-7,7-8' | Format-Pair }; Expected = '6=2-6&6-7' }
        @{ Call = { Find-RangeOverlap 1-5 4-9 | Format-Pair }; Expected = '4-5=1-5&4-9' }
        @{ Call = { '1-5', '2-3' | Find-RangeOverlap 4-9 | Format-Pair }; Expected = '4-5=1-5&4-9' }
        @{ Call = { Find-RangeOverlap '1-5,2-3' -With '' }; Expected = '' }
        @{ Call = { Find-RangeOverlap 10.0.0.0/24, 10.0.0.7, ::/0 }; Expected = '10.0.0.7' }
        @{ Call = { $rows | Find-RangeOverlap | ForEach-Object { $_.Start, $_.Size, $_.Left.Data.User, $_.Right.Data.User } }; Expected = '165535,1,a,b' }
        @{ Call = { $rows | Find-RangeOverlap -GroupBy Site }; Expected = '' }
        @{ Call = { ($rows | Find-RangeOverlap -With @{ Lo = 165550; Hi = 165560 } -WithStartProperty Lo -WithEndProperty Hi).Left.Data.User }; Expected = 'c' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'emits each overlapped range once:<Call>' -ForEach @(
        @{ Call = { Find-RangeOverlap 1-10 -With '2-3,6-7' -Unique }; Expected = '1-10' }
        @{ Call = { Find-RangeOverlap '1-10,2-3,6-7,20' -Unique }; Expected = '1-10,2-3,6-7' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { Find-RangeOverlap 1-5 -With $null }; Id = 'InvalidRange'; Message = '*-With*' }
        @{ Call = { Find-RangeOverlap 1-5 -With 10.0.0.1 }; Id = 'KindMismatch'; Message = '*' }
        @{ Call = { Find-RangeOverlap 1-5 -With 1 -WithGroupBy Site }; Id = 'InvalidArgument'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }
}
