BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Maps whose keys have no successor' {
    BeforeEach {
        $words = New-RangeMap -Kind Text
        Set-RangeValue $words apple..peach 1
        Set-RangeValue $words banana, cherry 2
    }

    It 'exclude the end of a range:<Call>' -ForEach @(
        @{ Call = { $words }; Expected = 'apple..banana=1; banana..cherry=2; cherry..peach=1' }
        @{ Call = { 'apple', 'BANANA', 'cherry', 'peach' | Get-RangeValue $words }; Expected = '1,2,1,' }
        @{ Call = { $entry = $words.GetEntry('mango'); $entry.Value, $entry.Start, $entry.End }; Expected = '1,cherry,peach' }
        @{ Call = { $entry = $words.GetEntry('zebra'); $entry.IsMissing, $entry.Start, ($null -eq $entry.End) }; Expected = 'True,peach,True' }
        @{ Call = { $words.IsFree('peach..plum'), $words.IsFree('pea..plum') }; Expected = 'True,False' }
        @{ Call = { $words.GetEntries('c', $true) }; Expected = 'banana..cherry,apple..banana,..apple' }
        @{ Call = { 'From,To,Desk', 'a,m,1', 'm,z,2' | ConvertFrom-Csv | New-RangeMap -Kind Text -ValueProperty Desk }; Expected = 'a..m=1; m..z=2' }
        @{ Call = { (@{ Name = 'cedar' } | Get-RangeValue $words -Property Name -As Desk).Desk }; Expected = '2' }
        @{ Call = { (New-RangeMap @{ 'Acme Inc...Zenith' = 1 } -Kind Text | Get-RangeItem).Start }; Expected = 'Acme Inc.' }
        @{ Call = { 'From,To,Value', 'a,c,1', 'z,b,2' | ConvertFrom-Csv | New-RangeMap -Kind Text -SkipInvalid -WarningVariable warnings 3> $null; $warnings.Count }; Expected = 'a..c=1,1' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'are ordered by a comparer:<Call>' -ForEach @(
        @{ Call = { $map = New-RangeMap -Comparer ([version]); Set-RangeValue $map 1.2, 1.10 old; Get-RangeValue $map 1.9, 1.10, 1.1 }; Expected = 'old,,' }
        @{ Call = { $map = New-RangeMap -Comparer { param($x, $y) $x - $y }; $map.Set((0.5, 0.75), 'in'); $map[0.6], $map[0.75] }; Expected = 'in,' }
        @{ Call = { $map = New-RangeMap -Comparer { $a.Length - $b.Length }; $map.Set('zz..aaaa', 'in'); $map['mmm'], $map['m'] }; Expected = 'in,' }
        @{ Call = { $map = New-RangeMap @{ 'a..c' = 'in' } -Comparer ([StringComparer]::Ordinal); $map['b'], $map['B'] }; Expected = 'in,' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuse:<Call>' -ForEach @(
        @{ Call = { Set-RangeValue $words peach..apple 1 }; Id = 'ReversedRange'; Message = '*' }
        @{ Call = { Set-RangeValue $words apple..apple 1 }; Id = 'ReversedRange'; Message = '*' }
        @{ Call = { Set-RangeValue $words apple 1 }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { Set-RangeValue $words 'a-c', 'x-z' 1 }; Id = 'AmbiguousValue'; Message = '*' }
        @{ Call = { Set-RangeValue $words a..b 1 -NoClobber }; Id = 'RangeConflict'; Message = '*' }
        @{ Call = { $words | New-RangeSet }; Id = 'KindMismatch'; Message = '*' }
        @{ Call = { Get-RangeValue $words @{ Start = 'b'; End = 'z' } }; Id = 'ColumnNotFound'; Message = '*single keys*' }
        @{ Call = { 'From,To,Desk', ',,1' | ConvertFrom-Csv | New-RangeMap -Kind Text }; Id = 'ColumnNotFound'; Message = '*' }
        @{ Call = { New-RangeMap @{ 'one..two' = 1 } -Comparer ([version]) }; Id = 'InvalidRange'; Message = '*one*' }
        @{ Call = { (New-RangeMap @{ '3..5' = 1 } -Comparer ([int])).GetValue(2.6) }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-RangeMap @{ 'a..b' = 1 } -Comparer { -1 } }; Id = 'ScriptFailed'; Message = '*contradicts*' }
        @{ Call = { New-RangeMap @{ 'a..b' = 1 } -Comparer { $a -lt $b } }; Id = 'ScriptFailed'; Message = '*' }
        @{ Call = { (New-RangeMap @{ 'a..b' = 1 } -Comparer ([Collections.Comparer]::DefaultInvariant)).GetValue(1) }; Id = 'ScriptFailed'; Message = '*' }
        @{ Call = { New-RangeMap -Comparer 'text' }; Id = 'InvalidArgument'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }

    It 'stay whole when the comparer throws halfway' {
        $map = New-RangeMap @{ 'a..c' = 1 } -Comparer { if ($a -eq 'x' -and $b -ne 'z') { throw 'broken' }; [string]::CompareOrdinal($a, $b) }
        Assert-RangeError ScriptFailed { $map.Set(('b..d', 'x..z'), 2) } '*broken*'
        "$map" | Should -BeExactly 'a..c=1'
    }
}
