BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'The results of Set::IntSpan::Fast' {
    It 'agree for <Case.a> and <Case.b>' -ForEach @((Get-Content "$PSScriptRoot/../../cases/intspan.json" -Raw | ConvertFrom-Json).cases | ForEach-Object { @{ Case = $_ } }) {
        $a, $b = (New-IntSpan $Case.a), (New-IntSpan $Case.b)
        $results = ($Case.union, $Case.intersection, $Case.diff, $Case.xor) -join '|'
        $byCmdlet = foreach ($operation in 'Union', 'Intersect', 'Except', 'SymmetricDifference') { Join-RangeSet $Case.a $Case.b -Operation $operation }
        "$($a + $b)|$($a * $b)|$($a - $b)|$($a % $b) $($byCmdlet -join '|') $($a.Size) $($b.Size) $($a.IsSubsetOf($b)) $($a.IsSupersetOf($b))" |
            Should -BeExactly "$results $results $($Case.cardinality_a) $($Case.cardinality_b) $($Case.a_subset_of_b) $($Case.b_subset_of_a)"
    }
}
