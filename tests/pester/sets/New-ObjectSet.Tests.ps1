BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'New-ObjectSet' {
    BeforeEach {
        $abc, $bcd = (New-ObjectSet a, b, c), (New-ObjectSet b, c, d)
        $ann, $twin, $bob = 'Name,Mail', 'ann,a@example.test', 'ann,', 'bob,' | ConvertFrom-Csv
    }

    It 'holds literal strings:<Call>' -ForEach @(
        @{ Call = { (New-ObjectSet 'a-c', 'a,b;c', 'foo bar').Size }; Expected = '3' }
        @{ Call = { New-ObjectSet b, B, a, A, 10, 9 -CaseSensitive }; Expected = '10,9,A,B,a,b' }
        @{ Call = { (New-ObjectSet a, A).Size }; Expected = '1' }
        @{ Call = { (New-ObjectSet 1, '1').Size }; Expected = '1' }
        @{ Call = { New-ObjectSet 007, 1.10 }; Expected = '007,1.10' }
        @{ Call = { (New-ObjectSet '', $null).Size }; Expected = '1' }
        @{ Call = { New-ObjectSet "b`r`na" -Separator ([regex] '[\r\n]') }; Expected = 'a,b' }
        @{ Call = { New-ObjectSet ([Collections.Generic.List[int]] (1, 2)) }; Expected = '1,2' }
        @{ Call = { New-ObjectSet (New-RangeSet web8-web9) }; Expected = 'web8,web9' }
        @{ Call = { (New-ObjectSet).Size, (New-ObjectSet @()).Size }; Expected = '0,0' }
        @{ Call = { (New-ObjectSet (New-ObjectSet a, A -CaseSensitive)).Size }; Expected = '2' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'counts objects by identity or by a property:<Call>' -ForEach @(
        @{ Call = { ($ann, $twin, $ann | New-ObjectSet).Size }; Expected = '2' }
        @{ Call = { (New-ObjectSet $ann).Contains($twin) }; Expected = 'False' }
        @{ Call = { (New-ObjectSet @{ a = 1 }, @{ a = 1 }).Size }; Expected = '2' }
        @{ Call = { $ann, $twin, $bob | New-ObjectSet -Property Name }; Expected = 'ann,bob' }
        @{ Call = { ($ann, $twin | New-ObjectSet -Property Name).Find('ANN').Mail }; Expected = 'a@example.test' }
        @{ Call = { ($ann, $bob | New-ObjectSet -Property { $_.Name.Length }).Size }; Expected = '1' }
        @{ Call = { (@{ Tags = 1, 2 }, @{ Tags = 1, 3 }, @{ Tags = 1, 2 }, @{ Tags = , '1, 2' } | New-ObjectSet -Property Tags).Size }; Expected = '3' }
        @{ Call = { (@{ Boss = @{} }, @{ Boss = @{} } | New-ObjectSet -Property Boss).Size }; Expected = '2' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'has the algebra:<Call>' -ForEach @(
        @{ Call = { $abc + $bcd }; Expected = 'a,b,c,d' }
        @{ Call = { $abc * $bcd }; Expected = 'b,c' }
        @{ Call = { $abc - $bcd }; Expected = 'a' }
        @{ Call = { $abc % $bcd }; Expected = 'a,d' }
        @{ Call = { $abc.Union($bcd, 'z') }; Expected = 'a,b,c,d,z' }
        @{ Call = { $abc.Intersect(@('a', 'b', 'z')) }; Expected = 'a,b' }
        @{ Call = { $abc.Intersect('a', 'b') }; Expected = 'a,b' }
        @{ Call = { $abc.Intersect(('a', 'b'), ('b', 'c')) }; Expected = 'b' }
        @{ Call = { $abc.Intersect(@($bcd, (New-ObjectSet c))) }; Expected = 'c' }
        @{ Call = { $abc.Intersect(@()).Size }; Expected = '0' }
        @{ Call = { $abc.SymmetricDifference($bcd, (New-ObjectSet c)) }; Expected = 'a,b,d' }
        @{ Call = { $abc.Complement($bcd) }; Expected = 'd' }
        @{ Call = { $abc -eq (New-ObjectSet c, b, a); $abc -eq $bcd; $abc -ne $bcd }; Expected = 'True,False,True' }
        @{ Call = { $abc.IsSubsetOf($abc + $bcd), $abc.IsSubsetOf($bcd), $abc.IsSupersetOf('a'), $abc.IsSupersetOf($bcd) }; Expected = 'True,False,True,False' }
        @{ Call = { $abc, ($abc + 'z'), ($abc - 'a'), $bcd, 'z' | ForEach-Object { $abc.Relation($_) } }; Expected = 'Equal,ProperSubset,ProperSuperset,Overlapping,Disjoint' }
        @{ Call = { $abc.Contains('a', 'b'), $abc.Contains('a', 'z'), $abc.Contains(), $abc.Contains($null), $abc.Overlaps('a', 'z') }; Expected = 'True,False,True,False,True' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'changes in place:<Call>' -ForEach @(
        @{ Call = { $abc.Add('c', 'd', 'd'); $abc }; Expected = '1,a,b,c,d' }
        @{ Call = { $abc.Remove('a', 'a', 'z'); $abc }; Expected = '1,b,c' }
        @{ Call = { $abc.Toggle('a', 'z'); $abc }; Expected = 'b,c,z' }
        @{ Call = { $copy = $abc.Clone(); $abc.Clear(); $abc.IsEmpty, $copy }; Expected = 'True,a,b,c' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { New-ObjectSet $null }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { $ann | New-ObjectSet -Property Phone }; Id = 'ColumnNotFound'; Message = '*Name*Mail*' }
        @{ Call = { $twin, $bob | New-ObjectSet -Property Mail }; Id = 'ColumnNotFound'; Message = '*blank*' }
        @{ Call = { $ann | New-ObjectSet -Property { throw 'broken' } }; Id = 'ScriptFailed'; Message = '*broken*' }
        @{ Call = { New-ObjectSet (New-IntSpan 1-4000000000) }; Id = 'LimitExceeded'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }

    It 'changes nothing when one item has no key' {
        $set = New-ObjectSet -Property Mail
        Assert-RangeError ColumnNotFound { $set.Add($ann, $bob) }
        $set.Size | Should -Be 0
    }

    It 'lets the objects of a weak set go, and keeps those of a strong one' {
        $sizes = Invoke-InNewProcess {
            $kept = [pscustomobject] @{ Name = 'kept' }
            $weak, $strong = (New-ObjectSet $kept, 'text' -Weak), (New-ObjectSet -Weak)
            $strong.Strengthen()
            & { foreach ($i in 1..200) { $null = $weak.Add([object]::new()), $strong.Add([object]::new()) } }
            [GC]::Collect()
            $weak.Size -lt 10; $weak.Contains($kept, 'text'); $strong.Size; $weak.IsWeak; $strong.IsWeak
        }
        $sizes | Get-Text | Should -BeExactly 'True,True,200,True,False'
    }
}
