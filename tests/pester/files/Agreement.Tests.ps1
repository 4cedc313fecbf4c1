BeforeDiscovery {
    $hasBedtools = [bool](Get-Command bedtools -CommandType Application -ErrorAction Ignore)
    $hasRegistry = $env:RANGES_TEST_DATA -and (Test-Path "$env:RANGES_TEST_DATA/service-names-port-numbers.csv")
}

BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"
}

# The fixtures are laid out like those in the cookbook of Data::Range::Compare::Stream: unsorted, aligned and with no header.
Describe 'The custom file formats of Data::Range::Compare::Stream' {
    BeforeAll {
        $one, $two = "$PSScriptRoot/fixtures/features.src", "$PSScriptRoot/fixtures/regions.src"
        $expected = '412_#2          2       13   W4       208        219        2       1.7', '410_#3          1       4    K2       655        690        3       2.5'
    }

    It 'give the overlapped lines by column number, with -MemoryLimit <_>' -ForEach 256MB, 1 {
        $found = Find-RangeOverlap -Path $one -StartProperty 5 -EndProperty 6 -WithPath $two -WithStartProperty 3 -WithEndProperty 4 -Unique -MemoryLimit $_
        $found | ForEach-Object { "$($_.Data)" } | Should -BeExactly $expected
    }

    It 'give them through -Parser' {
        $regions = Import-Range $two -Parser { (-split $_)[2, 3] }
        Import-Range $one -Parser { (-split $_)[4, 5] } | Find-RangeOverlap -With $regions -Unique | ForEach-Object { "$($_.Data)" } | Should -BeExactly $expected
    }
}

Describe "IANA's registry of ports" -Skip:(-not $hasRegistry) {
    BeforeAll { $path = "$env:RANGES_TEST_DATA/service-names-port-numbers.csv" }

    It 'merges to 0-49151' {
        Merge-Range -Path $path -Property 'Port Number' -WarningAction Stop | Get-Text | Should -Be '0-49151'
    }

    It 'keeps its delimiter when the column is given by number, with -Format <_>' -ForEach 'Auto', 'Csv' {
        Import-Range $path -Property 2 -Format $_ -WarningAction Stop | Merge-Range | Get-Text | Should -Be '0-49151'
    }

    It 'gives by -Path what it gives through Import-Csv' {
        $rows = Import-Csv $path
        $direct, $piped = (Import-Range $path -Property 'Port Number'), ($rows | Get-RangeItem -Property 'Port Number')
        $direct.Count | Should -BeGreaterThan 10000
        $direct.Text -join ',' | Should -BeExactly ($piped.Text -join ',')
        $direct.Data.'Service Name' -join ',' | Should -BeExactly ($piped.Data.'Service Name' -join ',')

        $options = @{ Property = 'Port Number'; GroupBy = 'Transport Protocol' }
        $direct, $piped = (Merge-Range -Path $path @options), ($rows | Merge-Range @options)
        "$($direct.Text) $($direct.Group)" | Should -BeExactly "$($piped.Text) $($piped.Group)"
    }
}

Describe 'Beside bedtools, with seed <Seed> and -MemoryLimit <Limit>' -Skip:(-not $hasBedtools) -ForEach @(
    @{ Seed = 1; Limit = 256MB; Count = 300; Span = 4000; Longest = 30 }
    @{ Seed = 2; Limit = 1; Count = 3000; Span = 40000; Longest = 30 }
    @{ Seed = 3; Limit = 20KB; Count = 150; Span = 150; Longest = 3 }
) {
    BeforeAll {
        $random = [Random]::new($Seed)
        $unsorted, $sorted = @(), @()
        foreach ($name in 'a', 'b', 'c') {
            $lines = foreach ($i in 1..$Count) { $start = $random.Next($Span); "chr$($random.Next(1, 4))`t$start`t$($start + 1 + $random.Next($Longest))`t$name$i" }
            $unsorted += New-TextFile "$($lines -join "`n")`n" "$name.bed"
            $sorted += New-TextFile "$((bedtools sort -i $unsorted[-1]) -join "`n")`n" "$name.bed"
        }

        # BED leaves the end out.
        $bed = @{ GroupBy = 1; StartProperty = 2; EndProperty = 3; EndExclusive = $true; MemoryLimit = $Limit }

        function Assert-SameLine([string[]] $Ours, [string[]] $Theirs) {
            $Theirs.Count | Should -BeGreaterThan 20
            [Array]::Sort($Ours, [StringComparer]::Ordinal)
            [Array]::Sort($Theirs, [StringComparer]::Ordinal)
            $Ours -join "`n" | Should -BeExactly ($Theirs -join "`n")
        }

        filter ConvertTo-Bed { "$($_.Group)`t$($_.Start)`t$($_.End + 1)" }
    }

    It 'Merge-Range is merge' {
        Assert-SameLine (Merge-Range -Path $unsorted[0] @bed | ConvertTo-Bed) (bedtools merge -i $sorted[0])
        Assert-SameLine (Merge-Range -Path $unsorted[0] @bed -MaxGap 2 | ConvertTo-Bed) (bedtools merge -d 2 -i $sorted[0])
    }

    It 'Get-Gapfiller is complement' {
        $size = $Span + 100
        $genome = New-TextFile "chr1`t$size`nchr2`t$size`nchr3`t$size`n" 'genome.txt'
        Assert-SameLine (Get-Gapfiller -Path $unsorted[0] @bed -Lower 0 -Upper ($size - 1) | ConvertTo-Bed) (bedtools complement -i $sorted[0] -g $genome)
    }

    It 'Compare-RangeList is multiinter' {
        $ours = foreach ($row in Compare-RangeList -Path $unsorted @bed) { "$($row.Group)`t$($row.Start)`t$($row.End + 1)`t$($row.Present.Count)`t$($row.Present -join ',')" }
        Assert-SameLine $ours ((bedtools multiinter -i @sorted -names a b c) -replace '(\t[01]){3}$')
    }

    It 'Find-RangeOverlap is intersect' {
        $ours = foreach ($pair in Find-RangeOverlap -Path $unsorted[0] -WithPath $unsorted[1] @bed) { "$($pair.Left.Data)`t$($pair.Right.Data)`t$($pair.Size)" }
        Assert-SameLine $ours (bedtools intersect -wo -a $unsorted[0] -b $unsorted[1])
        $ours = foreach ($range in Find-RangeOverlap -Path $unsorted[0] -WithPath $unsorted[1] @bed -Unique) { "$($range.Data)" }
        Assert-SameLine $ours (bedtools intersect -u -a $unsorted[0] -b $unsorted[1])
    }
}
