BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Ranges.Range' {
    BeforeAll {
        $range, $empty = (New-Range 1 5), [Ranges.Range]::Empty
        function New-Stranded([string] $Strand) { New-Range 3 8 -Strand $Strand }
    }

    It 'moves and resizes:<Call>' -ForEach @(
        @{ Call = { (New-Range 1 3).Offset(-5) }; Expected = '-4--2' }
        @{ Call = { $range.Inset(2) }; Expected = '3' }
        @{ Call = { $range.Inset(3).IsEmpty }; Expected = 'True' }
        @{ Call = { $range.Inset(-2) }; Expected = '-1-7' }
        @{ Call = { (New-Range 2026-01-30 2026-01-31).Offset((New-TimeSpan -Days 2)) }; Expected = '2026-02-01/2026-02-02' }
        @{ Call = { (New-Range web8 web9).Offset(1) }; Expected = 'web[9-10]' }
        @{ Call = { (New-Range 1 5 -Data 'kept').Offset(1).Data }; Expected = 'kept' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'covers and intersects:<Call>' -ForEach @(
        @{ Call = { (New-Range 1 2).Cover((New-Range 8 9)) }; Expected = '1-9' }
        @{ Call = { $range.Cover('8', '-2-0') }; Expected = '-2-8' }
        @{ Call = { $range.Cover() }; Expected = '1-5' }
        @{ Call = { $range.Intersect((New-Range 5 9)) }; Expected = '5' }
        @{ Call = { $range.Intersect('6-9').IsEmpty }; Expected = 'True' }
        @{ Call = { $range.Intersect(@('2-9', '0-3')) }; Expected = '2-3' }
        @{ Call = { $range.Intersect((New-IntSpan '2-3,20')) }; Expected = '2-3' }
        @{ Call = { $range.Intersect('').IsEmpty }; Expected = 'True' }
        @{ Call = { (New-Range web8 web9).Cover('web12') }; Expected = 'web[8-12]' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'answers:<Call>' -ForEach @(
        @{ Call = { $range.Contains(5), $range.Contains('2-5'), $range.Contains('2-6'), $range.Contains('') }; Expected = 'True,True,False,False' }
        @{ Call = { $range.Overlaps('5-9'), $range.Overlaps('6-9') }; Expected = 'True,False' }
        @{ Call = { $range.IsAdjacentTo('6-9'), $range.IsAdjacentTo('-3-0'), $range.IsAdjacentTo('5-9'), $range.IsAdjacentTo('7-9') }; Expected = 'True,True,False,False' }
        @{ Call = { $range -eq (New-Range 1 5 -Data 'x'); $range -eq '1-5'; $range -eq (New-Range 1 6) }; Expected = 'True,True,False' }
        @{ Call = { $range -lt (New-Range 2 3); $range -lt (New-Range 1 4) }; Expected = 'True,False' }
        @{ Call = { Get-RangeItem '10-11,9-20,9-10' | Sort-Object }; Expected = '9-10,9-20,10-11' }
        @{ Call = { @($range.PSObject.Properties.Name -match '^(Count|Length)$').Count }; Expected = '0' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'may be empty:<Call>' -ForEach @(
        @{ Call = { $empty.Size, ($null -eq $empty.Start), ($null -eq $empty.End) }; Expected = '0,True,True' }
        @{ Call = { $empty.Offset(1).IsEmpty, $empty.Inset(-2).IsEmpty, $empty.Cover($empty).IsEmpty, $range.Intersect($empty).IsEmpty }; Expected = 'True,True,True,True' }
        @{ Call = { $empty.Cover((New-Range 8 9)) }; Expected = '8-9' }
        @{ Call = { $empty -eq (New-Range 5 -Size 0) }; Expected = 'True' }
        @{ Call = { @($empty | Expand-Range).Count }; Expected = '0' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { $range.Intersect((New-IntSpan '1-2,4')) }; Id = 'InvalidRange'; Message = '*more than one range*' }
        @{ Call = { $range.Offset(2.5) }; Id = 'InvalidArgument'; Message = '*' }
        @{ Call = { $range.Offset([long]::MaxValue) }; Id = 'LimitExceeded'; Message = '*' }
        @{ Call = { $range.Cover('2026-01-01') }; Id = 'KindMismatch'; Message = '*' }
        @{ Call = { (New-Range 10.0.0.1 10.0.0.2).Cover('::1') }; Id = 'KindMismatch'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }

    It 'tests the strands <First> and <Second>' -ForEach @(
        @{ First = '+'; Second = '+'; Passes = 'True,True,True'; Strand = 1 }
        @{ First = '-'; Second = '-'; Passes = 'True,True,True'; Strand = -1 }
        @{ First = '+'; Second = '-'; Passes = 'True,False,False'; Strand = 0 }
        @{ First = '+'; Second = '.'; Passes = 'True,True,False'; Strand = 0 }
        @{ First = '.'; Second = '-'; Passes = 'True,True,False'; Strand = 0 }
        @{ First = '.'; Second = '.'; Passes = 'True,True,False'; Strand = 0 }
    ) {
        $a, $b = (New-Stranded $First), (New-Stranded $Second)
        foreach ($test in { $a.Overlaps($b, $_) }, { $a.Contains($b, $_) }, { $a.Equals($b, $_) }, { -not $a.Intersect($b, $_).IsEmpty }) {
            'Ignore', 'Weak', 'Strong' | ForEach-Object $test | Get-Text | Should -BeExactly $Passes
        }
        $a.Cover($b).Strand, $a.Intersect($b).Strand, ($a, $b | Merge-Range).Strand | Should -Be $Strand, $Strand, $Strand
    }

    It 'finds no weak intersection of opposite strands, in any order:<Call>' -ForEach @(
        @{ Call = { (New-Stranded '+').Intersect(@((New-Stranded '.'), (New-Stranded '-')), 'Weak').IsEmpty }; Expected = 'True' }
        @{ Call = { (New-Stranded '.').Intersect(@((New-Stranded '+'), (New-Stranded '-')), 'Weak').IsEmpty }; Expected = 'True' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'gives the results of the Bio::Range synopsis' {
        $a, $b = (New-Range 10 30 -Strand 1), (New-Range 15 200 -Strand 1)
        $a.Cover($b), $a.Intersect($b), $a.Overlaps($b), $a.Contains($b) | Get-Text | Should -BeExactly '10-200,15-30,True,False'
    }
}
