BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'ForEach-Object -Parallel' -Skip:($PSVersionTable.PSVersion.Major -lt 7) {
    It 'reads one set and one map' {
        $set = 1..500 | ForEach-Object { 2 * $_ } | New-IntSpan
        $map = $set | Get-RangeItem | New-RangeMap -ValueProperty { 'even' }
        1..4 | ForEach-Object -Parallel {
            $set, $map = $using:set, $using:map
            @(1..1000 | Where-Object { $set.Contains($_) -and $map[$_] -eq 'even' }).Count
        } | Get-Text | Should -BeExactly '500,500,500,500'
    }

    It 'loses no change' {
        $set, $map, $objects = (New-IntSpan), (New-RangeMap), (New-ObjectSet)
        0..3 | ForEach-Object -Parallel {
            $set, $map, $objects = $using:set, $using:map, $using:objects
            for ($i = $_; $i -lt 2000; $i += 4) { $set.Add($i); $map.Set($i, 'a'); $null = $objects.Add($i) }
        }
        "$set $map $($objects.Size)" | Should -BeExactly '0-1999 0-1999=a 2000'
    }

    It 'runs the script blocks that a kind, a map or an object set keeps' {
        $letters = 'abcde'
        $kind = New-RangeKind -ToOrdinal { if ($_.Length -eq 1) { $letters.IndexOf($_) } } -FromOrdinal { [string] $letters[$_] } -Minimum 0 -Maximum 4
        $set = New-RangeSet b-d -Kind $kind
        $map = New-RangeMap @{ 'b..d' = 'in' } -Comparer { $letters.IndexOf($a) - $letters.IndexOf($b) }
        $objects = New-ObjectSet 'Ann' -Property { $_.Substring(0, 1) }
        1..4 | ForEach-Object -Parallel {
            $set, $map, $objects = $using:set, $using:map, $using:objects
            @(1..20 | Where-Object { $set.Contains('d') -and -not $set.Contains('e') -and $map['c'] -and -not $map['d'] -and $objects.Contains('Al') }).Count
        } | Get-Text | Should -BeExactly '20,20,20,20'
    }

    It 'refuses a script block whose variables it cannot carry over' {
        $script:sign = 1
        $map = New-RangeMap @{ '1..5' = 'in' } -Comparer { $script:sign * ($a - $b) }
        1 | ForEach-Object -Parallel { try { ($using:map).GetValue(3) } catch { $_.Exception.InnerException.ErrorId } } | Should -BeExactly 'ScriptFailed'
    }
}
