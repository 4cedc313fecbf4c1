BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Join-RangeSet' {
    BeforeAll { $a, $b, $c = (New-IntSpan 1-5), (New-IntSpan 3-7), (New-IntSpan 5-9) }

    It 'joins any number of sets:<Call>' -ForEach @(
        @{ Call = { Join-RangeSet $a $b $c }; Expected = '1-9' }
        @{ Call = { Join-RangeSet $a $b $c -Operation Intersect }; Expected = '5' }
        @{ Call = { Join-RangeSet 1-9 2 5-6 -Operation Except }; Expected = '1,3-4,7-9' }
        @{ Call = { Join-RangeSet $a $b $c -Operation SymmetricDifference }; Expected = '1-4,6-9' }
        @{ Call = { Join-RangeSet 10.0.0.0/24 10.0.0.128/25 -Operation Except }; Expected = '10.0.0.0-10.0.0.127' }
        @{ Call = { Join-RangeSet 007, 008 009 -Kind Label }; Expected = '007-009' }
        @{ Call = { Join-RangeSet 10 11 -Radix 16 }; Expected = '16-17' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'knows which values make one set:<Call>' -ForEach @(
        @{ Call = { Join-RangeSet $a, $b -Operation Intersect }; Expected = '3-5' }
        @{ Call = { Join-RangeSet -Range '1-5', '3-7' -Operation Intersect }; Expected = '3-5' }
        @{ Call = { Join-RangeSet 1, 2, 3 2, 3, 4 -Operation Intersect }; Expected = '2-3' }
        @{ Call = { $a, $b | Join-RangeSet -Operation Intersect }; Expected = '3-5' }
        @{ Call = { '1-5', '3-7' | Join-RangeSet -Operation Except }; Expected = '1-2' }
        @{ Call = { $a | Join-RangeSet $b -Operation Except }; Expected = '1-2' }
        @{ Call = { $a | Join-RangeSet $b, $c -Operation Intersect }; Expected = '5' }
        @{ Call = { $a | Join-RangeSet 3-7 5-9 -Operation Intersect }; Expected = '5' }
        @{ Call = { $a | Join-RangeSet 2, 4, 8 -Operation Intersect }; Expected = '2,4' }
        @{ Call = { $a | Join-RangeSet @('2', '4') -Operation Intersect }; Expected = '2,4' }
        @{ Call = { $a | Join-RangeSet ([Collections.Generic.List[object]] (2, 4)) -Operation Intersect }; Expected = '2,4' }
        @{ Call = { $a | Join-RangeSet ('Port', '2', '4' | ConvertFrom-Csv) -Operation Intersect }; Expected = '2,4' }
        @{ Call = { 1, 2, 3, 4 | Join-RangeSet $b -Operation Intersect }; Expected = '3-4' }
        @{ Call = { ($a | Join-RangeSet @() -Operation Intersect).Size }; Expected = '0' }
        @{ Call = { (@() | Join-RangeSet $a -Operation Except).Size }; Expected = '0' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { Join-RangeSet $a $null }; Id = 'InvalidRange'; Message = '*set 2*' }
        @{ Call = { $a | Join-RangeSet $null }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { Join-RangeSet $a 2026-01-01 }; Id = 'KindMismatch'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }

    It 'gives a set of its own' {
        (Join-RangeSet $a '').Add(20)
        "$a" | Should -BeExactly '1-5'
    }
}
