BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Ranges.RangeSet' {
    BeforeEach { $set = [Ranges.RangeSet] '1-5,8-12' }

    It 'describes itself:<Call>' -ForEach @(
        @{ Call = { $set.Kind, $set.Size, $set.Count, $set.RangeCount, $set.Minimum, $set.Maximum, $set.IsEmpty }; Expected = 'Integer,10,10,2,1,12,False' }
        @{ Call = { $empty = New-IntSpan; $empty.IsEmpty, ($null -eq $empty.Minimum), $empty.RangeCount }; Expected = 'True,True,0' }
        @{ Call = { $set.Size.GetType().Name, (New-RangeSet ::/0).Size.GetType().Name }; Expected = 'Int64,BigInteger' }
        @{ Call = { @($set | ForEach-Object { 'one' }) }; Expected = 'one' }
        @{ Call = { $set.GetRanges(), $set.GetRanges('4-9') | ForEach-Object { $_ } }; Expected = '1-5,8-12,4-5,8-9' }
        @{ Call = { $set.IndexOf(1), $set.IndexOf(8), $set.IndexOf(6) }; Expected = '0,5,-1' }
        @{ Call = { $set.ElementAt(0), $set.ElementAt(5), $set.ElementAt(-1) }; Expected = '1,8,12' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'changes in place:<Call>' -ForEach @(
        @{ Call = { $set.Add(6, 7); $set }; Expected = '1-12' }
        @{ Call = { $set.Add('20-30', '25-40'); $set }; Expected = '1-5,8-12,20-40' }
        @{ Call = { $set.Add((New-IntSpan 0), (New-IntSpan 13)); $set }; Expected = '0-5,8-13' }
        @{ Call = { $set.Remove(3, 99); $set }; Expected = '1-2,4-5,8-12' }
        @{ Call = { $set.Toggle('5-8'); $set }; Expected = '1-4,6-7,9-12' }
        @{ Call = { $copy = $set.Clone(); $set.Clear(); $set.Size, $copy }; Expected = '0,1-5,8-12' }
        @{ Call = { $set.Clone().Add(6); ($set + '').Add(6); $set }; Expected = '1-5,8-12' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'has the algebra:<Call>' -ForEach @(
        @{ Call = { $set + '6-7' }; Expected = '1-12' }
        @{ Call = { $set - 3 }; Expected = '1-2,4-5,8-12' }
        @{ Call = { $set * '4-9' }; Expected = '4-5,8-9' }
        @{ Call = { $set % '4-9' }; Expected = '1-3,6-7,10-12' }
        @{ Call = { $set * ('2', '9') }; Expected = '2,9' }
        @{ Call = { $set.Union('6', '20') }; Expected = '1-6,8-12,20' }
        @{ Call = { $set.Except('2', '9-20') }; Expected = '1,3-5,8' }
        @{ Call = { $set.Intersect('1-9', '4-20') }; Expected = '4-5,8-9' }
        @{ Call = { $set.Intersect(@(2, 9, 20)) }; Expected = '2,9' }
        @{ Call = { $set.Intersect(@('2', '9', '20')) }; Expected = '2,9' }
        @{ Call = { $set.SymmetricDifference(@('5', '6')) }; Expected = '1-4,6,8-12' }
        @{ Call = { (New-IntSpan 1-5).SymmetricDifference('3-7', '5-9') }; Expected = '1-4,6-9' }
        @{ Call = { $set.Complement('0-13') }; Expected = '0,6-7,13' }
        @{ Call = { (New-IntSpan).Complement() }; Expected = '-9223372036854775808-9223372036854775807' }
        @{ Call = { (New-IntSpan '1-inf').Complement() }; Expected = '-9223372036854775808-0' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'answers:<Call>' -ForEach @(
        @{ Call = { $set.Contains(1), $set.Contains(6), $set.Contains(1, 8), $set.Contains(1, 6), $set.Contains('2-4'), $set.Contains('4-8') }; Expected = 'True,False,True,False,True,False' }
        @{ Call = { $set.Contains(), $set.Overlaps(), $set.Contains(''), $set.Contains($null) }; Expected = 'True,False,False,False' }
        @{ Call = { $set.Overlaps(6, 8), $set.Overlaps('6-7'), $set.Overlaps('7-8') }; Expected = 'True,False,True' }
        @{ Call = { $set.IsSubsetOf($set), $set.IsSubsetOf('1-11'), $set.IsSupersetOf(''), $set.IsSupersetOf('5-6') }; Expected = 'True,False,True,False' }
        @{ Call = { $set.Relation('1-12'), $set.Relation(6) }; Expected = 'ProperSubset,Disjoint' }
        @{ Call = { $set -eq '8-12,1-5'; $set -eq (New-IntSpan 1-5); $set -ne $set.Clone(); $set -eq 'junk' }; Expected = 'True,False,False,False' }
        @{ Call = { (New-RangeSet '7' -Kind Label) -eq (New-IntSpan 7) }; Expected = 'False' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'is left as it was by <Call>' -ForEach @(
        @{ Call = { $set.Add(6, 'x') }; Id = 'InvalidRange' }
        @{ Call = { $set.Add(2.5) }; Id = 'InvalidRange' }
        @{ Call = { $set.Add($null) }; Id = 'InvalidRange' }
        @{ Call = { $set.Remove('1,9-8') }; Id = 'ReversedRange' }
        @{ Call = { $set.Toggle(1, '10.0.0.1') }; Id = 'KindMismatch' }
        @{ Call = { $set.Add((New-RangeSet 2026-01)) }; Id = 'KindMismatch' }
        @{ Call = { $set + (New-RangeSet 2026-01) }; Id = 'KindMismatch' }
        @{ Call = { $set.ElementAt(10) }; Id = 'NotFound' }
    ) {
        Assert-RangeError $Id $Call
        "$set" | Should -BeExactly '1-5,8-12'
    }
}
